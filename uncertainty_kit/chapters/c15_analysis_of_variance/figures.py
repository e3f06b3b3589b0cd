"""Figures for chapter 15, and the scenes that its explorers move."""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...budget.readings import Groups, parse_groups
from ...display import style
from ...display.lettering import fitted, text_width
from ...display.picture import Picture, Scene, finish
from ...display.scale import Scale, room_around
from ...errors import UncertaintyError
from ...gum.type_a import EXACT, Floats, Summary, coded, summarize
from ...messages import explains_bad_calls, listed, quoted
from ...quantities.printing import written
from ..shared.chances import as_percent
from ..shared.readings import few_readings, pile_up, place_of

# Readings that come in groups, a row for each.

_WIDTH, _ABOVE, _BELOW = 660, 28, 50  # pixels
_MOST_GROUPS, _MOST_DOTS = 20, 2000


def shade_rows(axes: Axes, names: list[str]) -> None:
    """Rows at 0, 1, 2, … from the top down, with every other one shaded."""
    axes.set_yticks(range(len(names)), names)
    axes.set_ylim(len(names) - 0.5, -0.5)
    axes.tick_params(left=False)
    axes.spines["left"].set_visible(False)
    for row in range(0, len(names), 2):
        axes.axhspan(row - 0.5, row + 0.5, fc=style.FAINT, alpha=0.45, lw=0, zorder=0)


def _parsed(readings: Groups) -> tuple[list[str], list[list[Decimal]]]:
    named, _ = parse_groups(readings)
    if not 2 <= len(named) <= _MOST_GROUPS:
        raise UncertaintyError(f"This picture compares 2 to {_MOST_GROUPS} groups, but was given {len(named)}.")
    if empty := [name for name, group in named.items() if not len(group)]:
        raise UncertaintyError(f"Group {quoted(empty[0])} has no readings.")
    parsed = [list(group) for group in named.values()]
    few_readings([number for group in parsed for number in group], _MOST_DOTS)  # refuses too many
    return list(map(str, named)), parsed


def _place_of_means(rows: list[Floats], whole: Summary, origin: Decimal) -> int:
    """Enough digits to tell the means apart, as far as the readings can."""
    between = summarize(np.array([row.mean() for row in rows])).s
    place = place_of(min(whole.s, max(between, whole.u_mean)), origin)
    return min(place, 0) if place < 6 else place  # so that one far group does not round the others away


def _rows(readings: Groups, label: str, above: int = _ABOVE, tallest: int = 400) -> tuple[Figure, str]:
    names, parsed = _parsed(readings)
    origin = parsed[0][0]
    rows = [coded(group, origin) for group in parsed]
    everything = np.concatenate(rows)
    whole = summarize(everything)
    margin = 0.08 * float(np.ptp(everything)) or room_around(origin)
    scale = Scale(origin, everything.min() - margin, everything.max() + margin)
    place = _place_of_means(rows, whole, origin)
    grand, *means = (written(EXACT.add(origin, Decimal(row.mean())), place) for row in (everything, *rows))

    names = [fitted(name, 140) for name in names]
    left, right = 16 + max(map(text_width, names)), 20 + max(map(text_width, ["◆ mean", *means]))
    across, pitch = _WIDTH - left - right, min(64, max(32, tallest // len(rows)))
    caption = fitted(label, across, lines=2)
    below = _BELOW + 17 * caption.count("\n")
    height = above + pitch * len(rows) + below
    figure = style.new_figure(_WIDTH, height)
    axes = figure.add_axes((left / _WIDTH, below / height, across / _WIDTH, pitch * len(rows) / height), xlabel=caption)
    scale.along(axes)
    shade_rows(axes, names)

    pixel, room = (scale.high - scale.low) / across, 0.64 * pitch
    size = min(pile_up(row / pixel, room, largest=13)[1] for row in rows)
    for index, (row, mean) in enumerate(zip(rows, means, strict=True)):
        levels, _ = pile_up(row / pixel, np.inf, largest=size)
        rise = min(size, room / levels.max()) * (levels - 1) + size / 2  # a very tall pile is squeezed into its row
        heights = index + 0.17 - rise / pitch
        axes.plot(row, heights, "o", ms=0.72 * size, color=style.READING, mec=style.RESULT, mew=size / 18)
        axes.plot(row.mean(), index + 0.32, "D", color=style.RESULT, ms=min(7, pitch / 6.5), mew=0)
        axes.text(scale.high + 12 * pixel, index, mean, va="center", color=style.RESULT)
    top = -0.5 - 8 / pitch
    axes.text(scale.high + 12 * pixel, top, "◆ mean", color=style.RESULT)
    axes.axvline(whole.mean, color=style.MUTED, ls="--", lw=1.2, zorder=1)
    words = f"grand mean, {grand}"
    half = text_width(words) / 2 * pixel
    axes.text(min(max(whole.mean, scale.low + half), scale.high - half), top, words, ha="center", color=style.MUTED)
    described = "; ".join(f"{name}, {mean}" for name, mean in zip(names, means, strict=True))
    return figure, (
        f"{whole.n} readings as dots, in a row for each of {len(rows)} groups. {label}: the means are {described}. "
        f"A dashed line marks the grand mean, {grand}."
    )


@explains_bad_calls
def groups(readings: Groups, label: str) -> Picture:
    """A row of dots for each group, with its mean and the grand mean. Give a dict of lists, or a list of lists."""
    with style.course_style():
        return finish(*_rows(readings, label))


def low_groups(readings: Groups, label: str) -> Picture:
    """For a slide, with room left for a table. Up to eight groups fit."""
    with style.course_style():
        return finish(*_rows(readings, label, tallest=256))


def identical_instruments() -> Picture:
    """Three instruments with no bias at all still have three different means."""
    truth, sigma_e, n = 5.3, 0.1, 5
    readings = np.round(np.random.RandomState(1194).normal(truth, sigma_e, (3, n)), 2)
    s = summarize(readings.mean(axis=1)).s
    words = f"No instrument has any bias, but the s of the three means is {s:.3f} mm."
    with style.course_style():
        figure, alt = _rows(dict(zip("ABC", readings, strict=True)), "Reading (mm)", above=_ABOVE + 30)
        figure.text(0.04, 0.935, words, weight="bold")
        return finish(figure, f"{alt} {words}")


def split_deviations() -> Picture:
    """x = μ + α + e: a reading is two steps away from μ."""
    biases = {"A": 2.5, "B": -2.7, "C": 1.0}
    errors = [(-0.9, 0.5, -0.4, -1.2, 1.7), (0.8, -1.1, 0.3, -0.5, 1.2), (0.6, -0.5, 1.4, -1.6, 0.3)]
    heights = np.linspace(-0.12, 0.36, 5)
    arrow = {"arrowstyle": "-|>", "color": style.SOURCE, "lw": 2.5, "shrinkA": 0, "mutation_scale": 14}
    with style.course_style():
        figure = style.new_figure(660, 380)
        axes = figure.add_axes((0.17, 0.07, 0.82, 0.84), xlim=(-5.4, 7), xticks=[], xlabel="Reading, x  →")
        shade_rows(axes, [f"Group {place}" for place, _ in enumerate(biases, start=1)])
        axes.axvline(0, color=style.TRUTH, lw=1.5)
        axes.text(0, -0.58, "μ: the mean of all such instruments", ha="center")
        for row, (alpha, own) in enumerate(zip(biases.values(), errors, strict=True)):
            axes.vlines(alpha, row - 0.42, row + 0.44, color=style.INK, lw=1.2, ls="--")
            axes.annotate("", (alpha, row - 0.3), (0, row - 0.3), arrowprops=arrow | {"shrinkB": 0})
            side = np.sign(alpha)
            axes.text(alpha + 0.12 * side, row - 0.3, "μ + α", va="center", ha="left" if side > 0 else "right")
            axes.plot(alpha + np.array(own), row + heights, "o", ms=8, color=style.READING, mec=style.RESULT, mew=0.7)
        bias, error = biases["A"], errors[0][-1]
        axes.text(-0.15, -0.39, "α: the instrument's own bias,\nthe same in all its readings", ha="right", va="top")
        axes.annotate("", (bias + error, heights[-1]), (bias, heights[-1]), arrowprops=arrow | {"shrinkB": 4})
        axes.text(bias + error + 0.25, 0.43, "e: new in\nevery reading")
        for letter, x, y in (("α", bias / 2, -0.35), ("e", bias + 0.45 * error, heights[-1] - 0.05)):
            axes.text(x, y, letter, ha="center", weight="bold", size=12)
        return finish(
            figure,
            f"A line marks μ. For each of instruments {listed(biases)}, an arrow, α, leads from it to the instrument's "
            "own level, μ + α. That is its bias, the same in all its readings. Five readings scatter about each "
            "level. A second arrow, e, leads from one level to one reading. It is new in every reading.",
        )


# What a study of several instruments finds, and how much that varies from study to study.

INSTRUMENTS, REPEATS, OTHER_STUDIES = 10, 5, 400
_SIGMA_A, _SIGMA_E = r"$\mathregular{\sigma_A}$", r"$\mathregular{\sigma_e}$"  # for a text with parse_math=True
_REACH = 1.4  # mm, either side of μ


@dataclass(frozen=True)
class Estimates:
    """What each of many studies finds, in mm."""

    s_of_means: Floats
    s_between: Floats
    s_within: Floats

    @property
    def zeros(self) -> str:
        """The share of the studies whose variance between instruments was negative."""
        return as_percent(float(np.mean(self.s_between == 0)), places=0)


def most_find(estimates: Floats) -> str:
    """The middle 90 %. If that range starts at zero, it holds the lowest 5 % too."""
    low, high = np.percentile(estimates, [5, 95])
    return f"90 % find {low:.3f} to {high:.3f} mm" if low else f"95 % find {high:.3f} mm or less"


class RecoveryScene(Scene):
    """One study's readings, beside its two estimates of σ_A among those of other studies."""

    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        left = self.figure.add_axes((0.095, 0.125, 0.38, 0.72), xlim=(-_REACH, _REACH), xticks=[-1, 0, 1])
        left.set(xlabel="Reading − μ (mm)", ylabel="Instrument")
        shade_rows(left, [str(number) for number in range(1, INSTRUMENTS + 1)])
        left.axvline(0, color=style.TRUTH, lw=1)
        self.figure.text(0.095, 0.945, "This study", weight="bold", color=style.RESULT)
        self.figure.text(0.095, 0.87, "● readings    ◆ their mean", color=style.RESULT)
        self._readings = self.moving(left.plot([], [], "o", ms=4, color=style.READING, mew=0, clip_on=False)[0])
        self._means = self.moving(left.plot([], [], "D", ms=5, color=style.RESULT, mew=0)[0])

        right = style.number_line(self.figure.add_axes((0.52, 0.125, 0.47, 0.72), xlim=(-0.025, 0.625), ylim=(0, 10)))
        right.set_xlabel(f"Estimate of {_SIGMA_A} (mm)", parse_math=True)
        self.figure.text(0.53, 0.945, f"◆ This study, among {OTHER_STUDIES} others", weight="bold", color=style.RESULT)
        right.axhline(5.85, color=style.FAINT, lw=1)
        self._scatter = np.random.RandomState(0).uniform(-1.1, 1.1, OTHER_STUDIES)
        self._clouds = self.moving(right.plot([], [], "o", ms=2.8, color=style.MUTED, alpha=0.45, mew=0)[0])
        self._zeros = self.moving(right.plot([], [], "x", ms=4, color=style.OUTSIDE, mew=0.8)[0])
        self._truth = self.moving(right.axvline(0, color=style.TRUTH, lw=1.5))
        self._true = self.moving(right.text(0, 10.35, "", parse_math=True))
        self._found = self.moving(right.plot([], [], "D", ms=10, color=style.RESULT, mec="white", mew=1.2)[0])
        lettering = {"ha": "right", "va": "center"}
        self._names = [
            self.moving(right.text(0.62, height, "", lettering, color=style.RESULT, weight="bold"))
            for height in (9.45, 4.85)
        ]
        self._negative = self.moving(right.text(0.62, 1.0, "", lettering, color=style.OUTSIDE, size=9.5))

    def show(self, readings: Floats, sigma_a: float, found: tuple[float, float], others: Estimates) -> Picture:
        rows, middles = np.arange(INSTRUMENTS), (7.6, 3.0)
        heights = rows[:, None] + np.linspace(-0.36, 0.06, REPEATS)
        # The rare reading that is off the axis stays in sight, at its end.
        self._readings.set_data(np.clip(readings, -_REACH, _REACH).ravel(), heights.ravel())
        self._means.set_data(readings.mean(axis=1), rows + 0.28)
        x, y = np.append(others.s_of_means, others.s_between), np.add.outer(middles, self._scatter).ravel()
        self._clouds.set_data(x[x > 0], y[x > 0])
        self._zeros.set_data(x[x == 0], y[x == 0])
        self._truth.set_xdata([sigma_a, sigma_a])
        self._true.set(x=sigma_a - 0.015, text=f"true {_SIGMA_A}, {sigma_a:.2f}")
        self._found.set_data(found, middles)
        for label, name, value in zip(self._names, ("s of the means", "ANOVA"), found, strict=True):
            label.set_text(f"{name}\n{value:.3f}")
        self._negative.set_text("" if x.all() else f"×: {others.zeros} of\nstudies give 0")
        return self.frame(
            f"Left: {REPEATS} readings on each of {INSTRUMENTS} instruments. Right: estimates of the spread between "
            f"instruments, which is truly {sigma_a:.2f} mm. The s of the means is {found[0]:.3f} mm. Of other "
            f"studies, {most_find(others.s_of_means)}. ANOVA gives {found[1]:.3f} mm. Of other studies, "
            f"{most_find(others.s_between)}; {others.zeros} of its estimates are set to 0."
        )


class DesignScene(Scene):
    """The estimates of σ_A over those of σ_e, on one axis. Each histogram is scaled to its own tallest bar."""

    _STEP = 0.004  # mm
    _BINS = _STEP * np.arange(76)

    def __init__(self, truth: float) -> None:
        self._truth = truth
        super().__init__(580, 400)

    def build(self) -> None:
        self._rows = []
        for bottom, name in ((0.55, f"Between instruments, {_SIGMA_A}"), (0.125, f"Within an instrument, {_SIGMA_E}")):
            axes = style.number_line(self.figure.add_axes((0.03, bottom, 0.93, 0.37), xlim=(-0.01, 0.3), ylim=(0, 1.5)))
            axes.tick_params(labelbottom=bottom < 0.5)
            axes.text(0.3, 0.8, name, ha="right", weight="bold", parse_math=True)
            bars = self.moving(axes.stairs(np.zeros(75), self._BINS, fill=True, color=style.READING, lw=0))
            self.moving(axes.axvline(self._truth, color=style.TRUTH, lw=1.5))
            bracket = self.moving(axes.plot([], [], "-|", color=style.RESULT, lw=2, ms=10, mew=2)[0])
            words = self.moving(axes.text(self._truth + 0.004, 1.3, "", color=style.RESULT))
            self._rows.append((bars, bracket, words))
        axes.set_xlabel("What a study finds (mm)")
        upper = self.figure.axes[0]
        upper.text(self._truth, 1.59, f"true value, {self._truth:.2f} mm", ha="center")
        self._zeros = self.moving(upper.bar(0, 0, -self._STEP, align="edge", color=style.OUTSIDE, lw=0)[0])
        self._negative = self.moving(upper.text(-0.006, 1.3, "", color=style.OUTSIDE))

    def show(self, found: Estimates) -> Picture:
        for (bars, bracket, words), values in zip(self._rows, (found.s_between, found.s_within), strict=True):
            counts, zeros = np.histogram(values[values > 0], self._BINS)[0], np.sum(values == 0)
            tallest = max(counts.max(), zeros)
            bars.set_data(counts / tallest)
            bracket.set_data(np.percentile(values, [5, 95]), [1.14, 1.14])
            words.set_text(most_find(values))
            if values is found.s_between:
                self._zeros.set_height(zeros / tallest)
                self._negative.set_text(f"{found.zeros} are set to 0" if zeros else "")
        return self.frame(
            f"Two histograms of what many studies find, where both true values are {self._truth:.2f} mm. Between "
            f"instruments, {most_find(found.s_between)}, and {found.zeros} of the estimates are set to 0. "
            f"Within one, {most_find(found.s_within)}."
        )
