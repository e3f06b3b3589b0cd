"""Figures of repeated readings."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from typing import cast

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...budget.readings import as_list, parse_readings
from ...display import style
from ...display.lettering import fitted, text_width
from ...display.picture import Picture, finish
from ...display.scale import Scale, room_around
from ...errors import UncertaintyError
from ...gum.type_a import EXACT, Floats, Summary, coded, summarize
from ...messages import explains_bad_calls
from ...quantities.printing import last_place, written

_WIDTH, _BELOW = 620, 50  # pixels
_MOST_DOTS = 1000
_BINS = 40


def stack_heights(readings: Floats) -> Floats:
    """1 for the first reading of each value, 2 for the second, and so on."""
    seen: Counter[float] = Counter()
    heights = []
    for reading in readings.tolist():
        seen[reading] += 1
        heights.append(seen[reading])
    return np.array(heights, dtype=float)


def pile_up(places: Floats, room: float, largest: float = 18) -> tuple[Floats, float]:
    """Each dot's level, from 1, so that none hides another, and a diameter that fits the pile in. All in pixels."""
    diameter = largest
    while True:
        levels, last_on_level = np.zeros(len(places)), np.full(len(places), -np.inf)
        for index in np.argsort(places, kind="stable"):
            level = np.argmax(places[index] - last_on_level >= 0.9 * diameter)
            levels[index], last_on_level[level] = level + 1, places[index]
        if levels.max() * diameter <= room or diameter < 5:
            return levels, diameter
        diameter *= 0.85


def few_readings(readings: Iterable[object], most: int) -> list[Decimal]:
    """The readings for a figure that draws every one of them."""
    items = as_list(readings, "The readings")
    if len(items) > most:
        raise UncertaintyError(
            f"There are {len(items)} readings, and this picture has room for {most}. Use fewer, or draw a histogram."
        )
    numbers = list(parse_readings(items)[0])
    summarize(numbers)  # refuses fewer than two
    return numbers


def place_of(s: float, reading: Decimal) -> int:
    """The last place worth writing: the second digit of s, or with no spread, the reading's own."""
    return Decimal(f"{s:.1e}").adjusted() - 1 if s else last_place(reading)


def _axes(label: str, scale: Scale, left: int, height: int, finest: float = 0) -> Axes:
    caption = fitted(label, _WIDTH - left - 10, lines=2)
    extra = 17 * caption.count("\n")
    box = np.array([left, _BELOW + extra, _WIDTH - left - 5, height - _BELOW - 8]) / ([_WIDTH, height + extra] * 2)
    axes = style.new_figure(_WIDTH, height + extra).add_axes(tuple(box), xlabel=caption)
    scale.along(axes, finest)
    return axes


def _mark_mean(axes: Axes, mean: float, s: float | None, bar_height: float, label_height: float) -> None:
    axes.errorbar(mean, bar_height, xerr=s, fmt="D", color=style.RESULT, capsize=5, lw=2)
    low, high = axes.get_xlim()
    pixel = (high - low) / (axes.get_position().width * _WIDTH)
    labels = {"mean ± s" if s else "mean": mean}
    if s and s > 64 * pixel:  # or the three would run together
        labels = {"mean − s": mean - s, "mean": mean, "mean + s": mean + s}
    for text, at in labels.items():
        half = text_width(text) / 2 * pixel
        axes.text(min(max(at, low + half), high - half), label_height, text, ha="center", color=style.RESULT)


def _scale(origin: Decimal, values: Floats, mean: float, s: float) -> Scale:
    low, high = min(values.min(), mean - s), max(values.max(), mean + s)
    margin = 0.08 * (high - low) or room_around(origin)
    return Scale(origin, low - margin, high + margin)


def _described(origin: Decimal, values: Floats, summary: Summary, spread: bool) -> str:
    place = place_of(summary.s, origin)
    fine = min(place, 0) if place < 6 else place  # so that a far outlier does not round 16 to 20
    low, high, mean = (
        written(EXACT.add(origin, Decimal(at)), fine) for at in (values.min(), values.max(), summary.mean)
    )
    s = f" and a standard deviation of {written(summary.s, place)}" if spread else ""
    return f"from {low} to {high}, with a mean of {mean}{s}."


@explains_bad_calls
def dot_plot(readings: Iterable[object], label: str, spread: bool = True) -> Picture:
    """One dot for each reading, with the mean and, unless `spread` is False, one standard deviation either side."""
    numbers = few_readings(readings, _MOST_DOTS)
    values = coded(numbers, numbers[0])
    summary = summarize(values)
    scale = _scale(numbers[0], values, summary.mean, summary.s if spread else 0)
    levels, diameter = pile_up(values / (scale.high - scale.low) * (_WIDTH - 10), room=95)
    top = max(levels.max(), 3)
    finest = 10.0 ** min(0, *map(last_place, numbers))  # whole readings get whole ticks
    with style.course_style():
        axes = style.number_line(_axes(label, scale, left=5, height=210, finest=finest))
        axes.set_ylim(min(0.4, 1 - 0.05 * top), 1.75 * top)
        axes.plot(values, levels, "o", ms=0.72 * diameter, color=style.READING, mec=style.RESULT, mew=diameter / 18)
        if not spread:
            axes.vlines(summary.mean, axes.get_ylim()[0], 1.3 * top, color=style.RESULT, ls=":", lw=1.2, zorder=0)
        _mark_mean(axes, summary.mean, summary.s if spread else None, 1.3 * top, 1.5 * top)
        described = _described(numbers[0], values, summary, spread)
        return finish(cast(Figure, axes.figure), f"Dot plot of {summary.n} readings. {label}: {described}")


@explains_bad_calls
def histogram(values: Iterable[object], label: str) -> Picture:
    """How many of the values fall into each of forty equal bins, with the mean and ±s."""
    numbers = parse_readings(values)[0]
    origin = Decimal(str(numbers[0])) if len(numbers) else Decimal(0)
    small = coded(numbers, origin)
    summary = summarize(small)
    scale = _scale(origin, small, summary.mean, summary.s)
    # Identical values get one narrow bar of their own, centred on them.
    half = 0 if summary.s else scale.high / 2
    counts, edges = np.histogram(small, _BINS if summary.s else 21, (small.min() - half, small.max() + half))
    with style.course_style():
        axes = _axes(label, scale, left=round(text_width(str(2 * counts.max()))) + 38, height=220)
        axes.set(ylabel="How many", ylim=(0, 1.6 * counts.max()))
        axes.yaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        axes.ticklabel_format(axis="y", style="plain")
        axes.bar(edges[:-1], counts, np.diff(edges), align="edge", color=style.SOURCE, ec="white", lw=0.5)
        _mark_mean(axes, summary.mean, summary.s, 1.18 * counts.max(), 1.36 * counts.max())
        described = _described(origin, small, summary, spread=True)
        return finish(cast(Figure, axes.figure), f"Histogram of {summary.n} values. {label}: {described}")
