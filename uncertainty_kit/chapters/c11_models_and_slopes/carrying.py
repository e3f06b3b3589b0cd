"""Up and across: how every picture shows ±u(x) rising to a curve, and crossing to the y axis as ±u(y)."""

from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.patches import FancyArrowPatch, Polygon
from numpy.typing import ArrayLike

from ...display import style

CURVE: dict[str, Any] = {"color": style.INK, "lw": 2.2, "zorder": 3}
# A colour of its own, so that the dashes still show where they lie on the curve.
TANGENT: dict[str, Any] = {"color": "#CC79A7", "lw": 1.8, "ls": (0, (3.5, 2.5)), "zorder": 4}
INPUT_TAG: dict[str, Any] = {
    "color": style.INK,
    "weight": "bold",
    "bbox": {"boxstyle": "round,pad=0.25", "fc": style.SOURCE, "lw": 0},
}
OUTPUT_TAG: dict[str, Any] = INPUT_TAG | {"color": "white", "bbox": INPUT_TAG["bbox"] | {"fc": style.RESULT}}
_SHORTEST_ARROW = 18  # screen pixels


class Carry:
    """Two bands that meet on a line, each with its arrow, and a bar where it stands on its axis.

    In a `Scene`, pass its `moving`, and call `place` for each frame.
    """

    def __init__(self, axes: Axes, moving: Callable[[Artist], object] | None = None) -> None:
        self._axes = axes
        colours = (style.SOURCE, style.RESULT)
        self._bands = [Polygon([(0, 0)], fc=colour, alpha=0.3, lw=0) for colour in colours]
        self._arrows = [
            FancyArrowPatch((0, 0), (1, 1), arrowstyle="-|>", mutation_scale=15, color=colour, lw=1.2, zorder=2)
            for colour in colours
        ]
        for patch in (*self._bands, *self._arrows):
            axes.add_artist(patch).set_clip_on(patch in self._bands)
        self._bars = [axes.plot([], [], color=colour, lw=5, clip_on=False, zorder=3)[0] for colour in colours]
        if moving:
            for artist in (*self._bands, *self._arrows, *self._bars):
                moving(artist)

    def place(self, xs: ArrayLike, ys: ArrayLike, across: bool = True) -> None:
        """Give the line from x − u to x + u, at an odd number of points so that the estimate is the middle one."""
        line = np.column_stack([xs, ys])
        (left, right), (bottom, top) = self._axes.get_xlim(), self._axes.get_ylim()
        (x0, y0), (x, y), (x1, y1) = line[0], line[len(line) // 2], line[-1]
        self._bands[0].set_xy([(x0, bottom), *line, (x1, bottom)])
        self._bands[1].set_xy([(left, y0), *line, (left, y1)])
        self._bars[0].set_data(np.clip([x0, x1], left, right), [bottom, bottom])
        self._bars[1].set_data([left, left], np.clip([y0, y1], bottom, top))
        self._bands[1].set_visible(across)
        self._bars[1].set_visible(across)
        point = (x, np.clip(y, bottom, top))
        self._aim(self._arrows[0], (x, bottom), point, True)
        self._aim(self._arrows[1], point, (left, point[1]), across and bottom <= y <= top)

    def _aim(self, arrow: FancyArrowPatch, start: tuple, end: tuple, wanted: bool) -> None:
        """Stop short of both ends, so that the head hides neither the point nor the bar."""
        first, last = self._axes.transData.transform([start, end]) * 100 / style.DPI
        length = float(np.hypot(*(last - first)))
        arrow.set_visible(wanted and length > _SHORTEST_ARROW)
        arrow.set_positions(start, end)
        arrow.shrinkA = arrow.shrinkB = min(10, length / 10)


def carry(axes: Axes, f: Callable[[Any], Any], x: float, u: float) -> None:
    """Draw x ± u going up to f and across, in a figure that holds still. Set the axes' limits first."""
    xs = np.linspace(x - u, x + u, 21)
    Carry(axes).place(xs, f(xs))
    axes.plot(x, f(x), "o", color=style.INK, ms=5, zorder=5)
