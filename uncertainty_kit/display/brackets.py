"""Intervals about zero, in rows under a distribution."""

from collections.abc import Mapping

from matplotlib.axes import Axes

from . import style


def brackets_below(axes: Axes, reaches: Mapping[str, float], row: float) -> None:
    """A bracket for each reach, under its words. Each takes the height `row` from below the curve's base."""
    axes.axhline(0, color=style.MUTED, lw=0.8)
    for place, (words, reach) in enumerate(reaches.items(), start=1):
        height = -place * row
        axes.plot([-reach, reach], [height, height], "-|", color=style.RESULT, lw=2, ms=10, mew=2)
        axes.vlines([-reach, reach], height, 0, color=style.MUTED, lw=0.8, ls=":", zorder=1)
        axes.text(0, height + 0.22 * row, words, ha="center", color=style.RESULT)
    axes.set_ylim(bottom=-(len(reaches) + 0.5) * row)
