"""Figures for chapter 02, and the scenes that its explorers move."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba
from matplotlib.patches import Rectangle
from matplotlib.text import Text
from matplotlib.ticker import NullLocator

from ...display import style
from ...display.lettering import fitted, text_width
from ...display.picture import Picture, Scene, finish
from ...display.scale import Scale, room_around, round_steps
from ...gum import type_a
from ...gum.type_a import Floats, coded, summarize
from ...messages import explains_bad_calls
from ...quantities.printing import counted, last_place, power_of_ten, written
from ..shared.readings import few_readings, pile_up

# Readings on a beam that balances at their mean.

_BEAM_WIDTH, _INNER, _HEIGHT = 580, 556, 272  # pixels; heights on the axes are in pixels too
_BEAM, _S_BAR, _RANGE_BAR, _PILE = 165, 74, 22, 68


class BalanceScene(Scene):
    """All the readings hold still but the last, which can go anywhere from `low` to `high`."""

    def __init__(self, readings: Sequence[Decimal], label: str, low: Decimal, high: Decimal, place: int) -> None:
        self._readings, self._label, self._place = list(readings), label, place
        ends = []
        for last in (low, high):
            values = coded([*readings[:-1], last], readings[0])
            summary = summarize(values)
            ends += [values[-1], summary.mean - summary.s, summary.mean + summary.s]
        margin = 0.03 * (max(ends) - min(ends))
        self._scale = Scale(readings[0], min(ends) - margin, max(ends) + margin)
        self._pixel = (self._scale.high - self._scale.low) / _INNER
        super().__init__(_BEAM_WIDTH, _HEIGHT + 50)

    def build(self) -> None:
        box = (12 / _BEAM_WIDTH, 48 / (_HEIGHT + 50), _INNER / _BEAM_WIDTH, _HEIGHT / (_HEIGHT + 50))
        axes = style.number_line(self.figure.add_axes(box, ylim=(0, _HEIGHT), xlabel=fitted(self._label, _INNER)))
        self._scale.along(axes)
        axes.axhline(_BEAM, color=style.MUTED, lw=3)
        self._edges = self.moving(axes.plot([], [], ":", color=style.MUTED, lw=0.9)[0])
        self._pointer = self.moving(axes.plot([], [], color=style.INK, lw=0.9)[0])
        self._dots = self.moving(axes.plot([], [], "o", color=style.READING, mec=style.RESULT)[0])
        self._moved = self.moving(axes.plot([], [], "o", color=style.SOURCE, mec=style.INK, mew=2)[0])
        self._pivot = self.moving(axes.plot([], [], "^", color=style.RESULT, ms=16, mew=0)[0])
        self._s = self.moving(axes.plot([], [], "-|", color=style.RESULT, lw=2.5, ms=11, mew=1.5)[0])
        self._middle = self.moving(axes.plot([], [], "D", color=style.RESULT, ms=7, mec="white")[0])
        self._range = self.moving(axes.plot([], [], "-|", color=style.INK, lw=1.5, ms=11, mew=1.5)[0])
        backing = {"fc": "white", "lw": 0, "pad": 1.5}
        self._words = [
            self.moving(axes.text(0, y, "", ha="center", color=colour, bbox=backing))
            for y, colour in (
                (_HEIGHT - 18, style.INK),
                (_BEAM - 42, style.RESULT),
                (_S_BAR + 14, style.RESULT),
                (_RANGE_BAR + 13, style.INK),
            )
        ]

    def _say(self, text: Text, words: str, at: float) -> None:
        half = text_width(words) / 2 * self._pixel
        text.set(text=words, x=min(max(at, self._scale.low + half), self._scale.high - half))

    def figures(self, last: Decimal) -> tuple[str, str, str]:
        """The mean, s and the range, as they are written."""
        values = coded([*self._readings[:-1], last], self._scale.origin)
        summary, fine = summarize(values), self._place - 1
        return (
            written(self._scale.value(summary.mean), fine),
            written(summary.s, fine),
            written(np.ptp(values), self._place),
        )

    def show(self, last: Decimal) -> Picture:
        values = coded([*self._readings[:-1], last], self._scale.origin)
        summary, low, high = summarize(values), values.min(), values.max()
        # The others are piled first, so that they hold still while the last one passes over them.
        levels, diameter = pile_up(values[:-1] / self._pixel, room=_PILE - 15, largest=15)
        beneath = levels[np.abs(values[:-1] - values[-1]) < 0.9 * diameter * self._pixel]
        levels = np.append(levels, beneath.max(initial=0) + 1)
        heights = _BEAM + 2 + (levels - 0.5) * min(diameter + 1, _PILE / levels.max())
        self._dots.set(data=(values[:-1], heights[:-1]), ms=0.72 * diameter)
        self._moved.set(data=(values[-1:], heights[-1:]), ms=0.72 * max(diameter, 10))
        self._pointer.set_data([values[-1]] * 2, [heights[-1], _HEIGHT - 24])
        self._pivot.set_data([summary.mean], [_BEAM - 13])
        self._s.set_data([summary.mean - summary.s, summary.mean + summary.s], [_S_BAR] * 2)
        self._middle.set_data([summary.mean], [_S_BAR])
        self._range.set_data([low, high], [_RANGE_BAR] * 2)
        self._edges.set_data([low, low, np.nan, high, high], [_RANGE_BAR, _BEAM, np.nan, _RANGE_BAR, _BEAM])
        mean, s, spread = self.figures(last)
        moved = written(last, self._place)
        lines = f"last reading = {moved}", f"mean = {mean}", f"mean ± s, with s = {s}", f"range = {spread}"
        for text, words, at in zip(
            self._words, lines, (values[-1], summary.mean, summary.mean, (low + high) / 2), strict=True
        ):
            self._say(text, words, at)
        return self.frame(
            f"{summary.n} readings as dots on a beam, which balances at their mean. {self._label}: with the last at "
            f"{moved}, the mean is {mean}. Bars below show the mean ± s, with s = {s}, and the range, {spread}."
        )


# How far readings lie from their mean, and the squares of those distances.

TRUE_CENTRE, TRUE_SPREAD = 17.0, 2.0  # cm: the catches of a falling ruler, in every simulation
_MOST_READINGS = 24
_WIDTH = 660
_BANDS_SEED = 11331


def _signed(number: Decimal | float, place: int) -> str:
    text = written(number, place)
    return text if text.startswith("−") or not text.strip("0. ") else f"+{text}"


def _working(gaps: Floats) -> tuple[list[str], list[str], str, int, int]:
    """The deviations, their squares and the sum as text, the power of ten taken out, and the last place."""
    largest = Decimal(f"{np.abs(gaps).max():.9e}")
    size = largest.adjusted() if largest else 0
    power = 0 if -1 <= size <= 1 else size
    small = [Decimal(f"{gap / 10.0**power:.9f}") for gap in gaps]
    place = min(max(min(map(last_place, small)), size - power - 2), 0)
    square_place = min(max(2 * place, 2 * (size - power) - 2), 0)
    squares = [written(float(gap) ** 2, square_place) for gap in small]
    total = written(sum(float(gap) ** 2 for gap in small), square_place)
    return [_signed(gap, place) for gap in small], squares, total, power, place + power


@explains_bad_calls
def deviations(readings: Iterable[object], label: str) -> Picture:
    """The readings in the order taken, each joined to the mean, with its deviation and the square of that."""
    numbers = few_readings(readings, _MOST_READINGS)
    values, gaps = coded(numbers, numbers[0]), type_a.deviations(numbers)
    summary, order = summarize(values), np.arange(1, len(numbers) + 1)
    signed, squares, total, power, place = _working(gaps)
    span = np.ptp(values) or room_around(numbers[0])
    inside = Scale(numbers[0], values.min() - 0.15 * span, values.max() + 0.15 * span)
    ticks = inside.ticks(next(round_steps(span / 5)))
    mean = written(inside.value(summary.mean), place if summary.s else None)
    caption = fitted(label, 230, lines=2)
    left = max(max(map(text_width, ticks.values())) + 36 + 17 * caption.count("\n"), 76)
    beside = f"mean,\n{mean}" if text_width(mean) < 130 else "mean"
    inner = _WIDTH - left - max(text_width(beside), text_width(f"sum: {total}") + 8) - 16
    # Where the columns are too narrow for their numbers, the numbers stand on end.
    upright = max(text_width(text, 9.5) for text in signed + squares) + 3 > inner / len(order)
    roomy = max(map(text_width, signed + squares)) + 6 < inner / len(order)
    lettering: dict = {"ha": "center", "rotation": 90 * upright, "size": 10.5 if roomy else 9.5}
    row, note, margin = 48 if upright else 28, 22 * bool(power), (0.55 if upright else 0.2) * span
    height = 290 + row + note
    with style.course_style():
        figure = style.new_figure(_WIDTH, height)
        xlim = (0.5, len(order) + 0.5)
        axes = figure.add_axes((left / _WIDTH, (row + note + 54) / height, inner / _WIDTH, 230 / height), xlim=xlim)
        axes.set_yticks(list(ticks), list(ticks.values()))
        axes.set(ylabel=caption, xlabel="Reading number", ylim=(values.min() - margin, values.max() + margin))
        axes.set_xticks(order if inner / len(order) > 22 else order[::2])
        axes.axhline(summary.mean, color=style.RESULT, lw=1.5)
        axes.text(
            1 + 8 / inner, summary.mean, beside, transform=axes.get_yaxis_transform(), va="center", color=style.RESULT
        )
        axes.vlines(order, summary.mean, values, color=style.SOURCE, lw=3.5)
        axes.plot(order, values, "o", ms=10 if roomy else 8, color=style.READING, mec=style.RESULT)
        table = figure.add_axes((left / _WIDTH, (note + 5) / height, inner / _WIDTH, row / height), xlim=xlim)
        table.axis("off")
        table.axhspan(0, 1, color=style.SOURCE, alpha=0.2, lw=0)
        for at, value, gap, text, square in zip(order, values, gaps, signed, squares, strict=True):
            offset, va = ((0, -9), "top") if gap < 0 else ((0, 7), "bottom")
            axes.annotate(text, (at, value), offset, textcoords="offset points", va=va, **lettering)
            table.text(float(at), 0.5, square, va="center", **lettering)
        table.text(-8 / inner, 0.5, "squared", transform=table.transAxes, ha="right", va="center")
        table.text(1 + 8 / inner, 0.5, f"sum: {total}", transform=table.transAxes, va="center", weight="bold")
        table.set_ylim(0, 1)
        units = f" Deviations are in units of {power_of_ten(power)}, and squares in units of {power_of_ten(2 * power)}."
        if power:
            figure.text(0.5, 7 / height, units.strip(), ha="center", size=9.5, color=style.MUTED)
        return finish(
            figure,
            f"{summary.n} readings in the order taken, each joined to a line at their mean. {label}: the mean is "
            f"{mean}. The deviations are {', '.join(signed)}. Their squares add up to {total}.{units * bool(power)}",
        )


def within_s() -> Picture:
    """Two hundred catches, and how many fall within one and two standard deviations of their mean."""
    catches = np.random.RandomState(_BANDS_SEED).normal(TRUE_CENTRE, TRUE_SPREAD, 200)
    summary, order = summarize(catches), np.arange(1, len(catches) + 1)
    mean, s, n = summary.mean, summary.s, summary.n
    away = np.abs(catches - mean) / s
    with style.course_style():
        figure = style.new_figure(660, 330)
        axes = figure.add_axes((0.085, 0.15, 0.6, 0.83), xlim=(-2, n + 3), ylim=(10, 24))
        axes.set(xlabel="Catch number", ylabel="Catch (cm)", xticks=[1, 50, 100, 150, 200], yticks=range(11, 24, 2))
        axes.axhline(mean, color=style.RESULT, lw=1.5)
        axes.plot(order[away <= 2], catches[away <= 2], "o", ms=4.5, color=style.READING, mec=style.RESULT, mew=0.7)
        axes.plot(order[away > 2], catches[away > 2], "o", ms=4.5, color="white", mec=style.RESULT, mew=1.2)
        said = []
        for times, name, x in ((1, "s", 209), (2, "2s", 262)):
            low, high, count = mean - times * s, mean + times * s, int((away <= times).sum())
            axes.axhspan(low, high, color=style.READING, alpha=0.17, lw=0)
            axes.hlines([low, high], -2, x, color=style.RESULT, lw=0.8, ls="--", clip_on=False)
            span = {"arrowstyle": "<->", "color": style.RESULT, "shrinkA": 0, "shrinkB": 0, "lw": 1.5}
            axes.annotate("", (x, low), (x, high), arrowprops=span, annotation_clip=False)
            axes.text(x + 3, mean + 0.85, f"mean ± {name}", color=style.RESULT, size=9.5)
            axes.text(x + 3, mean, f"{100 * count / n:.0f} %", va="center", size=14, weight="bold")
            axes.text(x + 3, mean - 1.2, f"{count} of {n}", size=9.5)
            said.append(f"{count} of them, or {100 * count / n:.0f} %, lie within {name} of the mean")
        return finish(
            figure,
            f"{n} catches in order, with a mean of {mean:.1f} cm and s = {s:.1f} cm, over two bands: "
            f"{' and '.join(said)}. The others are empty circles.",
        )


def own_mean() -> Picture:
    """The same three catches, measured from the true centre and from their own mean, with the squares drawn."""
    catches, places = np.array([16.0, 18.0, 20.0]), (0.35, 2.85, 4.35)
    panels = [
        ("the true centre", TRUE_CENTRE, style.TRUTH, "--"),
        ("their own mean", catches.mean(), style.RESULT, "-"),
    ]
    with style.course_style():
        figure = style.new_figure(660, 288)
        said = []
        for panel, (name, centre, colour, dashes) in enumerate(panels):
            box = ((54 + 306 * panel) / 660, 40 / 288, 7.6 * 38 / 660, 5.5 * 38 / 288)
            axes = figure.add_axes(box, xlim=(0, 7.6), ylim=(15.2, 20.7), xticks=[], yticks=range(16, 21))
            axes.spines["bottom"].set_visible(False)
            axes.set_ylabel("" if panel else "Catch (cm)")
            axes.tick_params(labelleft=not panel)
            axes.set_title(f"Measured from {name}", size=10.5, weight="bold", color=colour)
            axes.axhline(centre, color=colour, ls=dashes, lw=1.5)
            axes.text(7.6, centre - 0.15, f"{name.split(' ', 1)[1]}, {centre:g}", ha="right", va="top", color=colour)
            for x, gap in zip(places, catches - centre, strict=True):
                axes.add_patch(Rectangle((x, centre), abs(gap), gap, fc=to_rgba(style.SOURCE, 0.35), ec=style.SOURCE))
                axes.vlines(x, centre, centre + gap, color=style.SOURCE, lw=3.5)
                middle = (x + abs(gap) / 2, centre + (gap / 2 or 0.5))
                axes.text(*middle, f"{gap**2:g}", ha="center", va="center", size=12)
            axes.plot(places, catches, "o", ms=10, color=style.READING, mec=style.RESULT)
            squares = (catches - centre) ** 2
            added = f"{' + '.join(f'{square:g}' for square in squares)} = {squares.sum():g}"
            axes.text(3.8, 14.55, f"Sum of squares: {added}", ha="center", size=11.5)
            said.append(f"Measured from {name}, {centre:g} cm, the squares are {added}.")
        return finish(
            figure, f"Catches of 16, 18 and 20 cm, each with a square drawn on its deviation. {' '.join(said)}"
        )


# Averages that settle as the readings, or the samples, pile up.

MOST_SAMPLES, MOST_READINGS = 10_000, 100
_NEAR = 0.1 * TRUE_SPREAD


class SmallSamplesScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 360)

    def build(self) -> None:
        axes = self.figure.add_axes(
            (0.165, 0.14, 0.615, 0.76), xscale="log", xlim=(0.85, 1.2 * MOST_SAMPLES), ylim=(0, 8)
        )
        counts, truth = [10**power for power in range(5)], TRUE_SPREAD**2
        axes.set_xticks(counts, map(counted, counts))
        axes.xaxis.set_minor_locator(NullLocator())
        axes.set_yticks([0, 2, truth, 6, 8], ["0", "2", f"true: {truth:g}", "6", "8"])
        axes.get_yticklabels()[2].set_fontweight("bold")
        axes.set(xlabel="Samples taken so far", ylabel="Average variance (cm²)")
        axes.axhline(truth, color=style.TRUTH, lw=1.2)
        self._title = self.moving(self.figure.text(0.165, 0.94, "", size=11.5))
        self._tracks = []
        for colour, marker, name in ((style.RESULT, "D", "÷ (n − 1)"), (style.OUTSIDE, "o", "÷ n")):
            leader = axes.plot([], [], ":", color=colour, lw=1, clip_on=False)[0]
            line = axes.plot([], [], color=colour, lw=2.2, marker=marker, ms=7, mec="white", markevery=[-1])[0]
            words = axes.text(2.1 * MOST_SAMPLES, 0, "", color=colour, va="center", size=11.5)
            self._tracks.append((name, self.moving(leader), self.moving(line), self.moving(words)))

    def show(self, n: int, s_squared: Floats, sigma_n_squared: Floats) -> Picture:
        """The running average of each, over as many samples as have been drawn."""
        samples = len(s_squared)
        # On a logarithmic axis, most of ten thousand points would share a pixel.
        counts = np.unique(np.geomspace(1, samples, 700).round().astype(int))
        upper = float(np.clip(max(s_squared[-1], (s_squared[-1] + sigma_n_squared[-1]) / 2 + 0.65), 1.8, 7.5))
        heights = upper, max(min(sigma_n_squared[-1], upper - 1.3), 0.5)
        for (name, leader, line, words), track, height in zip(
            self._tracks, (s_squared, sigma_n_squared), heights, strict=True
        ):
            line.set_data(counts, track[counts - 1])
            leader.set_data([samples, 1.2 * MOST_SAMPLES, 1.9 * MOST_SAMPLES], [track[-1], track[-1], height])
            words.set(y=height, text=f"{name}\ngives {track[-1]:.2f}")
        drawn = f"{counted(samples)} sample{'s' * (samples > 1)} of {n} catches"
        self._title.set_text(drawn + " each" * (samples > 1))
        return self.frame(
            f"Two running averages beside the true variance of {TRUE_SPREAD**2:g} cm². After {drawn}, dividing by "
            f"n − 1 averages {s_squared[-1]:.2f} cm², and dividing by n averages {sigma_n_squared[-1]:.2f} cm²."
        )


class SettlingScene(Scene):
    """Each track holds a value for 2, 3, 4, … readings. The other people's stop where yours does."""

    def __init__(self, other_means: Floats, other_spreads: Floats) -> None:
        self._others = other_means, other_spreads
        super().__init__(580, 400)

    def build(self) -> None:
        panels = (
            (0.57, "Mean (cm)", TRUE_CENTRE, (12.5, 21.5), [14, 17, 20]),
            (0.12, "s (cm)", TRUE_SPREAD, (0, 5), [0, 2, 4]),
        )
        self._tracks, counts = [], [2, 4, 10, 20, 50, MOST_READINGS]
        for bottom, name, truth, limits, ticks in panels:
            # Logarithmic, or the first ten readings would have a tenth of the width.
            axes = self.figure.add_axes((0.095, bottom, 0.79, 0.365), xscale="log", xlim=(1.9, 106), ylim=limits)
            axes.set(ylabel=name, yticks=ticks)
            axes.set_xticks(counts, map(str, counts))
            axes.xaxis.set_minor_locator(NullLocator())
            axes.yaxis.set_label_coords(-0.06, 0.5)
            axes.tick_params(labelbottom=truth == TRUE_SPREAD)
            axes.axhline(truth, color=style.TRUTH, ls="--", lw=1.2)
            axes.text(112, truth, f"true:\n{truth:g} cm", va="center")
            others = LineCollection([], color=style.MUTED, alpha=0.3, lw=0.8)
            axes.add_collection(others, autolim=False)
            ends = axes.plot([], [], "o", color=style.MUTED, ms=3, mew=0)[0]
            line = axes.plot([], [], color=style.RESULT, lw=2.5, marker="D", ms=7, mec="white", markevery=[-1])[0]
            words = axes.text(0, 1.04, "", transform=axes.transAxes, color=style.RESULT, weight="bold")
            self._tracks.append((self.moving(others), self.moving(ends), self.moving(line), self.moving(words)))
        axes.set_xlabel("Readings taken")
        axes.axhspan(TRUE_SPREAD - _NEAR, TRUE_SPREAD + _NEAR, color=style.SOURCE, alpha=0.3, lw=0)
        self._near = self.moving(axes.text(105, 4.4, "", ha="right"))
        self.figure.text(0.88, 0.89, f"grey: {len(self._others[0])} other people", ha="right", color=style.MUTED)

    def show(self, means: Floats, spreads: Floats) -> Picture:
        n = len(means) + 1
        counts = np.arange(2, n + 1)
        for (others, ends, line, words), name, track, theirs in zip(
            self._tracks, ("mean", "s"), (means, spreads), self._others, strict=True
        ):
            others.set_segments([np.column_stack([counts, one[: n - 1]]) for one in theirs])
            ends.set_data([n] * len(theirs), theirs[:, n - 2])
            line.set_data(counts, track)
            words.set_text(f"Your {name} after {n} readings: {track[-1]:.1f} cm")
        near = np.abs(self._others[1][:, n - 2] - TRUE_SPREAD) <= _NEAR
        self._near.set_text(f"{near.sum()} of the {len(near)} are in the shaded band")
        return self.frame(
            f"The mean and s as readings are added. After {n}, yours are {means[-1]:.1f} cm and {spreads[-1]:.1f} cm; "
            f"the true values are {TRUE_CENTRE:g} cm and {TRUE_SPREAD:g} cm. Of {len(near)} other people, "
            f"{near.sum()} have an s within {_NEAR:g} cm of the true value."
        )
