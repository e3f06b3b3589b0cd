"""Why the average square of a rectangle's errors is one third of the worst, for chapter 05."""

from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.patches import Polygon, Rectangle

from ..display import style
from ..display.picture import Picture, finish
from ..gum.type_a import Floats


def mean_square() -> Picture:
    """The squares of 5, 10 and 100 evenly spread errors. Their average closes on a²/3."""
    said = []
    with style.course_style():
        figure = style.new_figure(660, 285)
        for place, (slices, digits) in enumerate(((5, 2), (10, 2), (100, 4))):
            errors = (2 * np.arange(slices) + 1) / slices - 1  # with a = 1
            average = float(np.mean(errors**2))
            axes = figure.add_axes(
                (0.078 + 0.318 * place, 0.17, 0.265, 0.72), xlim=(-1, 1), ylim=(0, 1), xlabel="Error"
            )
            axes.set_title(f"{slices} slices", size=10.5, weight="bold")
            axes.set_xticks([-1, 0, 1], ["−a", "0", "+a"])
            axes.set_yticks([0, 1], ["", ""] if place else ["0", "a²"])
            axes.set_ylabel("" if place else "The error's square")
            axes.add_patch(Rectangle((-1, 0), 2, 1, fill=False, ec=style.MUTED, lw=0.8, clip_on=False))
            axes.vlines(errors, 0, errors**2, color=style.SOURCE, lw=3.5 if slices < 100 else 0.7)
            axes.plot(errors, errors**2, "s", color=style.INK, ms=5 if slices < 100 else 1.5, clip_on=False)
            axes.axhline(average, color=style.RESULT, lw=2.2)
            said.append(f"{average:.{digits}f} a²")
            axes.text(0, average + 0.04, f"average:\n{said[-1]}", ha="center", color=style.RESULT, weight="bold")
        return finish(
            figure,
            "Three panels, with a stalk for the square of each of 5, 10 and 100 errors, evenly spread from −a to +a. "
            f"The stalks are short in the middle and reach towards a² at the ends. They average {', '.join(said)}.",
        )


_TURN, _TILT = np.radians([58, 22])
_ACROSS = np.array([-np.sin(_TURN), np.cos(_TURN), 0])
_TO_EYE = np.array([np.cos(_TURN) * np.cos(_TILT), np.sin(_TURN) * np.cos(_TILT), np.sin(_TILT)])
_PAGE = np.array([_ACROSS, np.cross(_TO_EYE, _ACROSS)]).T  # from space to the page
_CUBE = np.array([(x, y, z) for x in (0, 1) for y in (0, 1) for z in (0, 1)], dtype=float)
_APEX = np.array([1.0, 0, 1])


def _draw_solid(axes: Axes, corners: Floats, colour: str, at: tuple[float, float]) -> None:
    """The faces of a convex solid that are turned to the eye, the upward ones lightest."""
    from scipy.spatial import ConvexHull

    for *normal, offset in np.unique(ConvexHull(corners).equations.round(6), axis=0):
        if np.dot(normal, _TO_EYE) > 0:
            face = corners[np.abs(corners @ normal + offset) < 1e-4] @ _PAGE + at
            shade = np.array(to_rgb(colour)) * (0.8 + np.dot(normal, (0, 0.1, 0.17)))
            axes.add_patch(Polygon(face[ConvexHull(face).vertices], fc=tuple(shade), ec=style.INK, lw=0.7))


def _pyramids() -> list[Floats]:
    """Three like pyramids share one corner of a cube. Each stands on one of the faces that do not touch it."""
    return [np.vstack([_CUBE[_CUBE[:, axis] != _APEX[axis]], _APEX]) for axis in (2, 0, 1)]


def _draw_edges(axes: Axes, corners: Floats, edges: Iterable[tuple[int, int]], at: tuple[float, float]) -> None:
    for edge in edges:
        axes.plot(*(corners[list(edge)] @ _PAGE + at).T, "--", color=style.MUTED, lw=0.7)


def pyramid() -> Picture:
    """The squares, stacked, make a pyramid, and three such pyramids make the cube."""
    cards, colours = 10, (style.SOURCE, "white", "#CCCCCC")
    with style.course_style():
        figure = style.new_figure(660, 300)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(-1.3, 5.3), ylim=(-1.45, 1.55), aspect="equal")
        axes.axis("off")
        for card in range(cards):
            side = 1 - (card + 0.5) / cards
            _draw_solid(axes, _CUBE * (side, side, 1 / cards) + (1 - side, 0, card / cards), style.SOURCE, (0, 0))
        in_front = [(1, 3), (1, 5), (2, 3), (3, 7), (5, 7), (6, 7)]
        _draw_edges(axes, _CUBE, in_front, (0, 0))
        for x, y in np.array([(1.2, 0.5, -0.05), (0.5, 1.2, -0.03)]) @ _PAGE:
            axes.text(x, y, "a", ha="center", va="center", size=12)
        every_edge = [(0, 1), (0, 2), (1, 3), (2, 3), *((corner, 4) for corner in range(4))]
        for solid, colour, at in zip(_pyramids(), colours, ((1.65, -0.35), (2.1, 0.45), (2.6, -0.3)), strict=True):
            _draw_solid(axes, 0.75 * solid, colour, at)
            _draw_edges(axes, 0.75 * solid, every_edge, at)
            _draw_solid(axes, solid, colour, (4.45, 0))
        for middle, title, words in (
            (-0.16, "1. Stack the squares", "They make a pyramid,\ninside a cube."),
            (2.05, "2. Make two copies", "Turn them on their sides."),
            (4.29, "3. Fit them together", "Three fill the cube."),
        ):
            axes.text(middle, 1.3, title, ha="center", weight="bold")
            axes.text(middle, -1.0, words, ha="center", va="top")
        return finish(
            figure,
            "Left: square cards, from side a at the bottom to nothing at the top, are stacked into one corner of a "
            "cube, and make a pyramid. Middle: that pyramid and two copies, turned on their sides, with their tips "
            "towards one corner. Right: pushed together, the three fill the cube exactly.",
        )
