"""Figures for chapter 06, and the scenes that its explorers move."""

from dataclasses import dataclass

import numpy as np
from matplotlib.patches import FancyArrowPatch, Rectangle

from ...display import style
from ...display.picture import Picture, Scene, finish
from ...gum.type_a import Floats, pooled, summarize
from ...gum.type_b import RECTANGULAR
from ...quantities.printing import signed

# How means scatter, within a day and from day to day, for the multimeter of chapter 06.

REPEATABILITY = 0.6  # mV
TRIALS = 2000


def five_days() -> Floats:
    """A row of ten readings for each day, in mV above 5 V, to the meter's last digit."""
    random = np.random.RandomState(879)
    return np.round(random.normal(3, 1, (5, 1)) + random.normal(0, REPEATABILITY, (5, 10)), 1)


def day_to_day() -> Picture:
    """Each day's s/√n knows nothing of what changes overnight."""
    readings = five_days()
    days = [summarize(day) for day in readings]
    between = summarize(np.array([day.mean for day in days]))
    within = pooled([day.s for day in days], [day.n for day in days])[0]
    with style.course_style():
        figure = style.new_figure(660, 340)
        axes = figure.add_axes((0.08, 0.09, 0.79, 0.89), xlim=(0.5, 5.5), ylim=(0, 6), ylabel="Reading (mV above 5 V)")
        axes.set_xticks(range(1, 6), [f"Day {day}" for day in range(1, 6)])
        axes.tick_params(bottom=False)
        axes.axhline(between.mean, color=style.MUTED, ls="--", lw=1.2, zorder=1)
        axes.text(5.55, between.mean, "mean of\nall five\ndays", va="center", color=style.MUTED)
        for place, (values, day) in enumerate(zip(readings, days, strict=True), start=1):
            if place % 2 == 0:
                axes.axvspan(place - 0.5, place + 0.5, fc=style.FAINT, alpha=0.45, lw=0, zorder=0)
            axes.plot(place + np.linspace(-0.36, 0.1, day.n), values, "o", ms=5.5, color=style.READING, mew=0)
            axes.errorbar(place + 0.28, day.mean, day.u_mean, fmt="D", ms=5, color=style.RESULT, capsize=6, lw=2)
        leader = {"arrowstyle": "-", "color": style.RESULT, "lw": 0.8, "shrinkB": 9, "relpos": (0, 0.5)}
        label = f"the day's mean ± s/√{days[0].n}"
        axes.annotate(label, (1.28, days[0].mean), (1.7, 5.25), color=style.RESULT, arrowprops=leader)
        axes.text(0.58, readings[0].max() + 0.25, "ten readings", color=style.MUTED)
        missed = sum(abs(day.mean - between.mean) > day.u_mean for day in days)
        return finish(
            figure,
            f"Ten readings on each of five days. Within a day, s is {within:.2f} mV, so each day's mean has a bar of "
            f"about ±{within / days[0].n ** 0.5:.2f} mV. The means are {', '.join(f'{day.mean:.2f}' for day in days)} "
            f"mV above 5 V, with an s of {between.s:.2f} mV. "
            f"{missed} of the bars do not cover the mean of all five days.",
        )


class MeansScene(Scene):
    """Single readings above means, on one axis."""

    _BINS = np.linspace(-4, 4, 33) * REPEATABILITY

    def __init__(self) -> None:
        super().__init__(580, 390)

    def build(self) -> None:
        self._rows = []
        for bottom, colour in ((0.575, style.READING), (0.125, style.RESULT)):
            axes = self.figure.add_axes((0.11, bottom, 0.87, 0.41), xlim=(-2.4, 2.4), ylim=(0, 350))
            axes.set(ylabel="How many", yticks=[0, 100, 200])
            axes.spines["left"].set_bounds(0, 220)
            axes.yaxis.set_label_coords(-0.085, 0.32)
            axes.tick_params(labelbottom=colour == style.RESULT)
            bars = axes.stairs(np.zeros(32), self._BINS, fill=True, color=colour, lw=0)
            spread = axes.plot([], [], "-|", color=style.INK, lw=2, ms=9, mew=1.8)[0]
            title, size = axes.text(-2.4, 305, "", weight="bold"), axes.text(0, 255, "", va="center")
            self._rows.append((self.moving(bars), self.moving(spread), self.moving(title), self.moving(size)))
        axes.set_xlabel("Distance from the centre (mV)")

    def show(self, singles: Floats, means: Floats, n: int) -> Picture:
        titles = [f"{TRIALS} single readings", f"{TRIALS} means, each of {n} reading{'s (narrower bars)' * (n > 1)}"]
        described = []
        # Narrower bins for the means keep both histograms equally tall, so that only their widths differ.
        for row, values, edges, text in zip(
            self._rows, (singles, means), (self._BINS, self._BINS / n**0.5), titles, strict=True
        ):
            bars, spread, title, size = row
            s = summarize(values).s
            bars.set_data(np.histogram(values, edges)[0], edges)
            spread.set_data([-s, s], [255, 255])
            title.set_text(text)
            size.set(x=s + 0.1, text=f"±{s:.2f} mV")
            described.append(f"{text}: a standard deviation of {s:.2f} mV.")
        return self.frame(f"Two histograms on one axis. {' '.join(described)}")


# What the multimeter's paperwork says, for chapter 06: its old certificates, and its data sheet.

_OF_READING, _OF_RANGE = 0.02, 0.005  # %


def drift_history() -> Picture:
    """The largest change in any past year is a fair limit for the coming one."""
    errors = np.array([0.9, 0.5, 1.2, 0.7, 1.2, 0.9])
    changes = np.diff(errors)
    largest, last, years = np.abs(changes).max(), errors[-1], np.arange(1, len(errors) + 1)
    with style.course_style():
        figure = style.new_figure(660, 340)
        axes = figure.add_axes((0.11, 0.15, 0.87, 0.83), xlim=(0.6, 7.95), ylim=(0, 1.9))
        axes.set(xlabel="Yearly certificate", ylabel="The meter's error at 5 V (mV)")
        axes.set_xticks([*years, 7], [*map(str, years), "next"])
        axes.set_yticks([0, 0.5, 1, 1.5], ["0", "+0.5", "+1.0", "+1.5"])
        for year, before, change in zip(years[1:], errors[:-1], changes, strict=True):
            picked = abs(change) == largest
            axes.hlines(before, year - 1, year, color=style.MUTED, ls=":", lw=1.2, zorder=1)
            step = FancyArrowPatch((year, before), (year, before + change), arrowstyle="-|>", shrinkA=0, shrinkB=5)
            colour = style.SOURCE if picked else style.MUTED
            axes.add_patch(step).set(color=colour, linewidth=3.5 if picked else 1.3, mutation_scale=13)
            words = f"{'up' if change > 0 else 'down'} {abs(change):.1f}"
            if picked:
                axes.text(year - 0.08, before + change / 2, words, ha="right", va="center", weight="bold")
            else:
                axes.text(year - 0.08, before + change / 2, words, ha="right", va="center", size=9.5)
        axes.plot(years, errors, "o", ms=8, color=style.RESULT)
        for year, error, change in zip(years, errors, [1, *changes], strict=True):
            y = error + np.copysign(0.13, change)
            axes.text(
                year - 0.2 * (year == years[-1]), y, signed(error, 1), ha="center", va="center", color=style.RESULT
            )
        axes.add_patch(Rectangle((6.1, last - largest), 0.9, 2 * largest, fc=style.SOURCE, alpha=0.3, lw=0))
        axes.hlines(last, 6, 7, color=style.MUTED, ls=":", lw=1.2, zorder=1)
        axes.errorbar(7, last, largest, color=style.SOURCE, lw=2.5, capsize=5, capthick=2.5)
        axes.text(6.55, last + largest + 0.09, "the coming year", ha="center")
        axes.text(7.08, last, f"±{largest:.1f} mV", va="center", weight="bold")
        return finish(
            figure,
            f"The meter's error on six yearly certificates: {', '.join(signed(error, 1) for error in errors)} mV. "
            f"The changes are {', '.join(signed(change, 1) for change in changes)} mV. The largest, {largest:.1f} mV, "
            f"gives the coming year a band from {signed(last - largest, 1)} to {signed(last + largest, 1)} mV.",
        )


@dataclass(frozen=True)
class Specification:
    """The data sheet's limits at one reading on one range. Those two are in V, and all the rest in mV."""

    reading: float
    full_range: float

    @property
    def parts(self) -> tuple[float, float]:
        return 1000 * self.reading * _OF_READING / 100, 1000 * self.full_range * _OF_RANGE / 100

    @property
    def a(self) -> float:
        return sum(self.parts)

    @property
    def u(self) -> float:
        return self.a / RECTANGULAR.divisor


class DataSheetScene(Scene):
    """The two parts, their sum and u, each with its arithmetic beside it."""

    def __init__(self) -> None:
        super().__init__(580, 330)

    def build(self) -> None:
        # The bars reach only 7 mV. The axis has room for every choice in the prediction, so that it rules none out.
        axes = self.figure.add_axes((0.39, 0.15, 0.59, 0.72), xlim=(0, 16.2), ylim=(3.55, -0.5))
        axes.set(xlabel="Size (mV)", xticks=range(0, 17, 2), yticks=[])
        axes.grid(axis="x", color=style.FAINT, lw=0.6)
        heading = f"The data sheet says ±({_OF_READING} % of reading + {_OF_RANGE} % of range)"
        self.figure.text(0.5, 0.93, heading, ha="center")
        beside, self._sums = axes.get_yaxis_transform(), []
        for row, name in enumerate(["Reading part", "Range part", "Half-width, a", "Standard uncertainty, u"]):
            axes.text(-0.03, row - 0.06, name, transform=beside, ha="right", weight="bold", size=10)
            self._sums.append(self.moving(axes.text(-0.03, row + 0.26, "", transform=beside, ha="right", size=10)))
        plain: dict = {"fc": style.SOURCE, "ec": style.INK, "lw": 0.8}
        hatched = plain | {"fc": "white", "hatch": "////"}
        looks = [(0, plain), (1, hatched), (2, plain), (2, hatched), (3, plain | {"fc": style.RESULT})]
        self._joins = self.moving(axes.plot([], [], ":", color=style.INK, lw=1)[0])
        self._bars = [self.moving(axes.add_patch(Rectangle((0, row - 0.26), 0, 0.52, **look))) for row, look in looks]

    def show(self, limits: Specification) -> Picture:
        (first, second), a, u = limits.parts, limits.a, limits.u
        spans = [(0, first), (first, second), (0, first), (first, second), (0, u)]
        for bar, (start, width) in zip(self._bars, spans, strict=True):
            bar.set(x=start, width=width)
        self._joins.set_data([first, first, np.nan, a, a], [0, 2, np.nan, 1, 2])
        sums = [
            f"{_OF_READING} % of {limits.reading:g} V = {first:.1f} mV",
            f"{_OF_RANGE} % of {limits.full_range:g} V = {second:.1f} mV",
            f"{first:.1f} + {second:.1f} = {a:.1f} mV",
            f"{a:.1f}/√3 = {u:.2f} mV",
        ]
        for label, text in zip(self._sums, sums, strict=True):
            label.set_text(text)
        return self.frame(
            f"Two bars, one after the other: {sums[0]}, and {sums[1]}. They make the half-width, a = {sums[2]}. "
            f"A shorter bar below is u = {sums[3]}."
        )
