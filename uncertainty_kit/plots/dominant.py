"""Totals that one or two rectangular errors dominate, for chapter 14."""

import math

import numpy as np
from matplotlib.patches import Polygon, Rectangle

from ..display import style
from ..display.brackets import brackets_below
from ..display.picture import Picture, Scene, finish
from ..gum.coverage import Term, exact_coverage, k_from_shape
from ..gum.type_b import NORMAL, RECTANGULAR
from .coverage import GRID, sum_of_rectangles
from .squares import U_C

_STRING_NORMALS = (2.1 / math.sqrt(10), 2.5)  # u in mm: repeatability, and the tape's calibration
_STRING_RECTANGLES = (0.5, 10)  # half-widths in mm: the tape's divisions, and the bends


class TrapezoidScene(Scene):
    """Two rectangles and their total, all on one scale. The first is ±1, so the total's top is always 0.5 high."""

    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        axes = style.number_line(self.figure.add_axes((0.03, 0.125, 0.94, 0.865), xlim=(-2.2, 2.2), ylim=(0, 1.24)))
        axes.set_xlabel("Error, in the same unit as a₁ and a₂")
        for name, height in (("First error", 1.16), ("Second error", 1.02), ("Their total", 0.84)):
            axes.text(-2.2, height, name, va="center", weight="bold")
        axes.axhline(0.92, color=style.FAINT)
        first, self._second = (Rectangle((-1, y), 2, 0.1, fc=style.SOURCE, ec=style.INK, lw=0.8) for y in (1.11, 0.97))
        axes.add_patch(first)
        self.moving(axes.add_patch(self._second))
        axes.text(1.08, 1.16, "±1", va="center")
        self._width = self.moving(axes.text(1.08, 1.02, "", va="center"))
        self._whole = self.moving(axes.add_patch(Polygon([(0, 0)], fc="white", ec=style.OUTSIDE, hatch="//////", lw=0)))
        self._inside = self.moving(axes.add_patch(Polygon([(0, 0)], fc=style.READING, lw=0)))
        self._outline = self.moving(axes.plot([], [], color=style.RESULT, lw=2.2)[0])
        self._brackets = []
        for height, colour, dashes in ((0.57, style.RESULT, "-"), (0.73, style.INK, "--")):
            line = axes.plot([], [], color=colour, lw=1.3, ls=dashes)[0]
            words = axes.text(0, height + 0.03, "", ha="center", color=colour, parse_math=True)
            self._brackets.append((height, self.moving(line), self.moving(words)))
        self._brackets[0][2].set_fontweight("bold")

    def show(self, a: float, shape: str, u_c: float, k: float) -> Picture:
        self._second.set(x=-a, width=2 * a)
        self._width.set_text(f"±{a:g}" if a else "none")
        corners, heights, reach = [-1 - a, a - 1, 1 - a, 1 + a], [0, 0.5, 0.5, 0], k * u_c
        self._whole.set(xy=np.column_stack([corners, heights]))
        self._outline.set_data(corners, heights)
        x = np.clip(corners, -reach, reach)
        self._inside.set(xy=[(-reach, 0), *zip(x, np.interp(x, corners, heights), strict=True), (reach, 0)])
        labels = {f"95 %: ±{k:.2f}{U_C} = ±{reach:.2f}": reach, f"±2{U_C} = ±{2 * u_c:.2f}": 2 * u_c}
        for (height, line, words), (text, end) in zip(self._brackets, labels.items(), strict=True):
            line.set_data([-end, -end, end, end], [0, height, height, 0])
            words.set_text(text)
        return self.frame(
            f"Rectangular errors of ±1 and ±{a:g}. Their total is a {shape} that reaches ±{1 + a:g}. Its middle 95 % "
            f"is shaded, out to ±{reach:.2f}. Dashed lines mark two combined standard uncertainties, ±{2 * u_c:.2f}."
        )


def string_coverage() -> Picture:
    """The bends dominate the string's budget, but the other terms round off their rectangle."""
    terms = [Term(u, NORMAL) for u in _STRING_NORMALS]
    terms += [Term(a / RECTANGULAR.divisor, RECTANGULAR) for a in _STRING_RECTANGLES]
    u_c = math.hypot(*(term.u for term in terms))
    u_rectangles = math.hypot(*_STRING_RECTANGLES) / RECTANGULAR.divisor
    x = GRID * u_rectangles
    bell = np.exp(-0.5 * (x / math.hypot(*_STRING_NORMALS)) ** 2)
    density = np.convolve(sum_of_rectangles(_STRING_RECTANGLES) / u_rectangles, bell / bell.sum(), "same")
    factors = round(k_from_shape(RECTANGULAR, 0.95), 2), exact_coverage(terms, 2, 0.95)[1], 2
    reaches = {
        f"k = {k:.3g} covers {100 * exact_coverage(terms, k, 0.95)[0]:.1f} %  (±{k * u_c:.1f} mm)": k * u_c
        for k in factors
    }
    edge = RECTANGULAR.divisor * u_c
    with style.course_style():
        figure = style.new_figure(660, 400)
        axes = style.number_line(figure.add_axes((0.03, 0.125, 0.94, 0.865), xlim=(-21, 21), ylim=(0, 0.057)))
        axes.set_xlabel("Total error in the string's length (mm)")
        axes.add_patch(Rectangle((-edge, 0), 2 * edge, 0.5 / edge, fc=style.FAINT, ec=style.MUTED, ls="--", lw=1))
        axes.plot(x, density, color=style.RESULT, lw=2.5)
        axes.text(0, 0.052, "the exact total", ha="center", color=style.RESULT, weight="bold")
        axes.text(edge + 0.5, 0.5 / edge, f"a pure rectangle\nwith the same {U_C}", va="top", parse_math=True)
        brackets_below(axes, reaches, row=0.0105)
        return finish(
            figure,
            "The string's total error has a flat top, rounded shoulders and tails that reach beyond a pure rectangle "
            f"with the same combined standard uncertainty, {u_c:.2f} mm. Brackets below it: {'; '.join(reaches)}.",
        )
