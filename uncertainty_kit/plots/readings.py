"""Figures of repeated readings."""

from collections import Counter
from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from ..budget.readings import parse_readings
from ..gum.type_a import Floats, Summary, summarize
from . import style
from .picture import Picture, finish


def stack_heights(readings: Floats) -> Floats:
    """1 for the first reading of each value, 2 for the second, and so on."""
    seen: Counter[float] = Counter()
    heights = []
    for reading in readings.tolist():
        seen[reading] += 1
        heights.append(seen[reading])
    return np.array(heights, dtype=float)


def _mark_spread(axes: Axes, summary: Summary, bar_height: float, label_height: float) -> None:
    axes.errorbar(summary.mean, bar_height, xerr=summary.s, fmt="D", color=style.RESULT, capsize=5, lw=2)
    ends = {"mean − s": -summary.s, "mean + s": summary.s} if summary.s else {}
    for text, offset in {"mean": 0.0, **ends}.items():
        axes.text(summary.mean + offset, label_height, text, ha="center", color=style.RESULT)


def dot_plot(readings: Iterable[object], label: str) -> Picture:
    """One dot for each reading, with the mean and one standard deviation either side of it."""
    numbers = parse_readings(readings)[0]
    summary, values = summarize(numbers), np.array(numbers, dtype=float)
    heights = stack_heights(values)
    top = max(heights.max(), 3)
    with style.course_style():
        figure = style.new_figure(620, 210, automatic_layout=True)
        axes = style.number_line(figure.add_subplot(xlabel=label, ylim=(0.4, 1.75 * top)))
        axes.xaxis.set_major_locator(MaxNLocator(8, integer=True))
        axes.plot(values, heights, "o", ms=13, color=style.READING, mec=style.RESULT)
        _mark_spread(axes, summary, 1.3 * top, 1.5 * top)
        axes.margins(x=0.08)
        return finish(
            figure,
            f"Dot plot of {summary.n} readings. {label}: from {values.min():.10g} to {values.max():.10g}, "
            f"with a mean of {summary.mean:.10g} and a standard deviation of {summary.s:.2g}.",
        )


def histogram(values: Iterable[object], label: str) -> Picture:
    """How many of the values fall into each of forty equal bins, with the mean and ±s."""
    numbers = parse_readings(values)[0]
    summary = summarize(numbers)
    counts, edges = np.histogram(np.array(numbers, dtype=float), bins=40)
    with style.course_style():
        figure = style.new_figure(620, 220, automatic_layout=True)
        axes = figure.add_subplot(xlabel=label, ylabel="How many", ylim=(0, 1.6 * counts.max()))
        axes.bar(edges[:-1], counts, np.diff(edges), align="edge", color=style.SOURCE, ec="white", lw=0.5)
        _mark_spread(axes, summary, 1.18 * counts.max(), 1.36 * counts.max())
        return finish(
            figure,
            f"Histogram of {summary.n} values. {label}: from {edges[0]:.3g} to {edges[-1]:.3g}, "
            f"with a standard deviation of {summary.s:.2g}.",
        )
