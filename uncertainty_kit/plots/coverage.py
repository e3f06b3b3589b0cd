"""What a coverage factor covers, and why a sum of errors is close to normal, for chapter 08."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.patches import Polygon

from ..display import style
from ..display.picture import Picture, Scene, finish
from ..gum.coverage import k_from_t, p_from_t
from ..gum.type_a import Floats
from ..gum.type_b import NORMAL, RECTANGULAR
from .squares import U_C

_STEP = 0.005
GRID = _STEP * np.arange(-800, 801)  # in units of u_c
_EDGES = np.append(GRID - _STEP / 2, GRID[-1] + _STEP / 2)


def coverage_curve() -> Picture:
    """The level of confidence that each coverage factor gives, for a normal distribution."""
    factors = np.linspace(0, 3.5, 141)
    marked = [(k, 100 * p_from_t(k)) for k in (1, 2, round(k_from_t(0.99), 2), 3)]
    levels = [f"{level:.{1 if level > 99.5 else 0}f} %" for _, level in marked]
    with style.course_style():
        figure = style.new_figure(620, 330)
        axes = figure.add_axes((0.11, 0.15, 0.87, 0.83), xlim=(0, 3.5), ylim=(0, 113), yticks=range(0, 101, 20))
        axes.set(xlabel="Coverage factor, k", ylabel="Level of confidence (%)")
        axes.set_xticks([0, *(k for k, _ in marked)], ["0", *(f"{k:g}" for k, _ in marked)])
        axes.spines["left"].set_bounds(0, 100)
        axes.axhline(100, color=style.MUTED, lw=0.8, ls="--")
        axes.text(0.05, 102.5, "100 % is never reached", color=style.MUTED)
        axes.plot(factors, [100 * p_from_t(k) for k in factors], color=style.RESULT, lw=2.5)
        for (k, level), text in zip(marked, levels, strict=True):
            axes.vlines(k, 0, level, color=style.MUTED, lw=1, ls=":")
            axes.plot(k, level, "o", color=style.RESULT, ms=9, mec="white")
            axes.text(k + 0.04, level - 4, text, va="top", color=style.RESULT, weight="bold")
        described = ", ".join(f"k = {k:g} gives {text}" for (k, _), text in zip(marked, levels, strict=True))
        return finish(
            figure,
            f"For a normal distribution, confidence rises steeply with k and then levels off: {described}.",
        )


def sum_of_rectangles(widths: Sequence[float]) -> Floats:
    """The density of a sum of independent rectangular errors, at each point of GRID."""
    total = math.hypot(*widths)
    chances, *others = (np.diff(RECTANGULAR.fraction_below(_EDGES * total / width)) for width in widths)
    for other in others:
        chances = np.convolve(chances, other, "same")
    return chances / _STEP


class RectanglesScene(Scene):
    def __init__(self, k: float) -> None:
        self._k = k
        super().__init__(580, 380)

    def build(self) -> None:
        k = self._k
        self.figure.text(0.03, 0.945, "The errors, and how their widths compare", weight="bold")
        row = self.figure.add_axes((0.03, 0.83, 0.94, 0.09), xlim=(-0.05, 17.7), ylim=(-0.05, 1.05))
        row.axis("off")
        self._boxes = PolyCollection([], fc=style.SOURCE, ec=style.INK, lw=0.8)
        self.moving(row.add_collection(self._boxes, autolim=False))
        self._pluses = self.moving(row.plot([], [], "+", color=style.INK, ms=8, mew=1.2)[0])
        self.figure.text(0.03, 0.73, "Their total", weight="bold")
        axes = style.number_line(self.figure.add_axes((0.03, 0.14, 0.94, 0.63), xlim=(-4, 4), ylim=(0, 0.51)))
        axes.set_xlabel(f"Total error, in multiples of {U_C}", parse_math=True)
        self._inside = self.moving(axes.add_patch(Polygon([(0, 0)], fc=style.READING, lw=0)))
        self._tails = [
            self.moving(axes.add_patch(Polygon([(0, 0)], fc="white", ec=style.OUTSIDE, hatch="//////", lw=0)))
            for _ in range(2)
        ]
        self._outline = self.moving(axes.plot([], [], color=style.RESULT, lw=2.2)[0])
        normal = np.diff(NORMAL.fraction_below(_EDGES)) / _STEP
        self.moving(axes.plot(GRID, normal, "--", color=style.INK, lw=1.3)[0])
        axes.annotate(
            "normal curve\n(dashed)",
            (2.6, np.interp(2.6, GRID, normal)),
            (3.1, 0.1),
            ha="center",
            arrowprops={"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 0},
        )
        self.moving(axes.vlines([-k, k], 0, 0.45, color=style.RESULT, lw=1, ls=":"))
        axes.plot([-k, k], [0.445, 0.445], "-|", color=style.RESULT, lw=1.5, ms=9, mew=1.5)
        lettering = {"color": style.RESULT, "weight": "bold", "size": 11.5}
        axes.text(-0.42, 0.465, f" within ±{k:g}{U_C}", lettering, parse_math=True)
        self._share = self.moving(axes.text(-0.42, 0.465, "", lettering, ha="right"))

    def show(self, widths: Sequence[float], shape: str, share: str) -> Picture:
        gap = 0.8
        ends = np.cumsum(np.add(widths, gap)) - gap
        self._boxes.set_verts(
            [[(end - width, 0), (end - width, 1), (end, 1), (end, 0)] for end, width in zip(ends, widths, strict=True)]
        )
        self._pluses.set_data(ends[:-1] + gap / 2, np.full(len(widths) - 1, 0.5))
        density = sum_of_rectangles(widths)
        parts = np.abs(GRID) <= self._k, -self._k >= GRID, self._k <= GRID
        for patch, part in zip((self._inside, *self._tails), parts, strict=True):
            x = GRID[part]
            patch.set(xy=np.column_stack([[x[0], *x, x[-1]], [0, *density[part], 0]]))
        self._outline.set_data(GRID, density)
        self._share.set_text(share)
        return self.frame(
            f"The distribution of the total of {len(widths)} rectangular error{'s' * (len(widths) > 1)} is {shape}. "
            f"A normal curve is dashed over it. {share} of the total lies within {self._k:g} combined standard "
            "uncertainties of zero."
        )
