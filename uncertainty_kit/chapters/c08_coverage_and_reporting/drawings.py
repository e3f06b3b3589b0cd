"""Chapter 8's apparatus, and the totals that one source dominates."""

import numpy as np
from matplotlib.patches import Arc, Polygon, Rectangle

from ...display import style
from ...display.lettering import U_C
from ...display.picture import Picture, finish
from ...gum.coverage import Term, exact_coverage, p_from_t
from ...gum.type_b import NORMAL, RECTANGULAR, U_SHAPED
from ..shared.chances import as_percent
from ..shared.sketch import label, sketch
from .figures import GRID, sum_of_rectangles


def trophy() -> Picture:
    with sketch(480, 260, xlim=(-170, 310)) as (figure, axes):
        for side in (-1, 1):
            axes.add_patch(Arc((side * 44, 208), 52, 50, color=style.MUTED, lw=3))
        half = [(30, 98), (30, 106), (7, 116), (6, 152), (24, 162), (39, 182), (47, 210), (50, 246)]
        axes.add_patch(Polygon([*half, *((-x, y) for x, y in reversed(half))], fc=style.FAINT, ec=style.INK, zorder=2))
        axes.add_patch(Rectangle((-12, 76), 24, 14, fc=style.MUTED, ec=style.INK))
        axes.add_patch(Rectangle((-90, 90), 180, 8, fc=style.MUTED, ec=style.INK))
        axes.add_patch(Polygon([(-125, 12), (125, 12), (112, 76), (-112, 76)], fc="white", ec=style.INK))
        axes.add_patch(Rectangle((-62, 26), 124, 36, fc=style.READING, ec=style.INK))
        axes.text(0, 43, "248.7 g", ha="center", va="center", size=16, weight="bold")
        for name, point in (("silver trophy", (74, 208)), ("balance", (92, 94)), ("one reading", (64, 44))):
            label(axes, name, point, 155, size=14)
        return finish(figure, "A silver trophy stands on the pan of a digital balance. The display shows 248.7 g.")


def dominant_sources() -> Picture:
    k, sizes, described = 2, (5, 1, 1), []
    cases = (("Rectangular", RECTANGULAR), ("U-shaped", U_SHAPED), ("Normal, as from a certificate", NORMAL))
    with style.course_style():
        figure = style.new_figure(520, 430)
        for row, (name, shape) in enumerate(cases):
            terms = [Term(sizes[0], shape), *(Term(size, RECTANGULAR) for size in sizes[1:])]
            covered = as_percent(exact_coverage(terms, k, p_from_t(k))[0], places=1)
            density = sum_of_rectangles(sizes, first=shape)
            axes = figure.add_axes((0.03, 0.71 - 0.295 * row, 0.94, 0.21), xlim=(-3.5, 3.5), ylim=(0, 0.44))
            style.number_line(axes).tick_params(labelbottom=shape is NORMAL)
            axes.fill_between(GRID, density, where=np.abs(GRID) <= k, color=style.READING, lw=0)
            axes.plot(GRID, density, color=style.RESULT, lw=2)
            axes.vlines([-k, k], 0, 0.42, color=style.RESULT, lw=1.2, ls=":")
            axes.text(-3.5, 0.47, name, size=12, weight="bold")
            axes.text(3.5, 0.47, f"k = {k} covers {covered}", ha="right", size=12, color=style.RESULT)
            described.append(f"{name}: {covered}.")
        axes.set_xlabel(f"Total error, in multiples of {U_C}", parse_math=True, size=12)
        return finish(
            figure,
            "Three distributions of a total error. Each has almost the shape of its dominant source. "
            f"The part that k = {k} covers is shaded. {' '.join(described)}",
        )
