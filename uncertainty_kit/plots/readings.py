"""Figures of repeated readings."""

from collections import Counter
from collections.abc import Iterable

import numpy as np
from matplotlib.ticker import MaxNLocator

from ..budget.readings import parse_readings
from ..gum.type_a import Floats, summarize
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
        axes.errorbar(summary.mean, 1.3 * top, xerr=summary.s, fmt="D", color=style.RESULT, capsize=5, lw=2)
        marks = {
            "mean − s": summary.mean - summary.s,
            "mean": summary.mean,
            "mean + s": summary.mean + summary.s,
        }
        for text, x in marks.items() if summary.s else [("mean", summary.mean)]:
            axes.text(x, 1.5 * top, text, ha="center", color=style.RESULT)
        axes.margins(x=0.08)
        return finish(
            figure,
            f"Dot plot of {summary.n} readings. {label}: from {values.min():.10g} to {values.max():.10g}, "
            f"with a mean of {summary.mean:.10g} and a standard deviation of {summary.s:.2g}.",
        )
