"""Independent runs of one simulation, and how well they agree, for chapter 16."""

from collections.abc import Sequence

import numpy as np
from matplotlib.collections import LineCollection

from ..display import style
from ..display.picture import Picture, Scene
from ..gum.type_a import Floats
from .cosine import R

RUNS = 10
_EDGES = R + np.linspace(-16, 5, 64)


def spaced(count: float) -> str:
    """A whole number, with a space in it from five digits up.

    >>> spaced(1000), spaced(10000)
    ('1000', '10 000')
    """
    return f"{count:,.0f}".replace(",", " " if count >= 10_000 else "")


class RunsScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        span, ticks = (_EDGES[0], _EDGES[-1]), R + np.arange(-16, 5, 4)
        top = style.number_line(self.figure.add_axes((0.09, 0.63, 0.88, 0.35), xlim=span, ylim=(0, 1.05)))
        top.set_xticks(ticks, [""] * len(ticks))
        self._bars = self.moving(top.stairs(0 * _EDGES[1:], _EDGES, fill=True, fc=style.RESULT, alpha=0.6, lw=0))
        self._title = self.moving(self.figure.text(0.09, 0.935, "", weight="bold"))
        self.figure.text(0.09, 0.555, f"The 95 % interval from each of {RUNS} runs", weight="bold")
        axes = self.figure.add_axes((0.09, 0.125, 0.88, 0.41), xlim=span, ylim=(RUNS + 0.8, 0.3))
        axes.set(xlabel="Width of the hall, L (mm)", ylabel="Run", yticks=[1, RUNS // 2, RUNS])
        axes.set_xticks(ticks, [spaced(tick) for tick in ticks])
        axes.grid(axis="x", color=style.FAINT)
        self._intervals = LineCollection([], color=style.RESULT, lw=3)
        self.moving(axes.add_collection(self._intervals, autolim=False))
        self._ends = self.moving(axes.plot([], [], "|", color=style.RESULT, ms=9, mew=2)[0])

    def show(self, first: Floats, intervals: Sequence[tuple[float, float]]) -> Picture:
        counts = np.histogram(first, _EDGES)[0]
        self._bars.set_data(counts / counts.max())
        self._title.set_text(f"Run 1: its {spaced(len(first))} results")
        self._intervals.set_segments([[(low, run), (high, run)] for run, (low, high) in enumerate(intervals, 1)])
        self._ends.set_data(np.ravel(intervals), np.repeat(np.arange(1, RUNS + 1), 2))
        low, high = np.ptp(intervals, axis=0)
        return self.frame(
            f"A histogram of {spaced(len(first))} simulated widths, with a long tail on the low side. Beneath it are "
            f"the 95 % intervals from {RUNS} such runs. Their low ends differ by up to {low:.2f} mm, and their "
            f"high ends by up to {high:.2f} mm."
        )
