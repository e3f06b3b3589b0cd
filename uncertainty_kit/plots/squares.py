"""The geometry of combining: a right triangle, small terms and a carpet, for chapter 07."""

import math

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from ..display import style
from ..display.picture import Picture, Scene, finish

U_C = r"$\mathregular{u_c}$"  # for a text with parse_math=True


class TriangleScene(Scene):
    def __init__(self, u_1: float) -> None:
        self._u_1 = u_1
        super().__init__(580, 400)

    def build(self) -> None:
        u_1 = self._u_1
        axes = self.figure.add_axes((0, 0, 1, 1), xlim=(-8.44, 12.44), ylim=(-4.2, 10.2), aspect="equal")
        axes.axis("off")
        axes.add_patch(Rectangle((0, -u_1), u_1, u_1, fc=style.SOURCE, ec=style.INK))
        axes.text(u_1 / 2, -0.25, f"u₁ = {u_1:g} µm", ha="center", va="top", size=9.5)
        axes.text(u_1 / 2, -0.6 * u_1, f"area\n{u_1**2:g} µm²", ha="center", va="center", size=9.5)
        self._second = self.moving(axes.add_patch(Rectangle((0, 0), 0, 0, fc=style.SOURCE, ec=style.INK)))
        self._combined = self.moving(axes.add_patch(Polygon([(0, 0)], fc=style.RESULT, ec=style.INK)))
        self._corner = self.moving(axes.plot([0, 0.4, 0.4], [0.4, 0.4, 0], color=style.INK, lw=0.8)[0])
        self._u_2, self._area_2 = (self.moving(axes.text(0, 0, "", va="center", size=9.5)) for _ in range(2))
        on_blue = {"ha": "center", "va": "center", "color": "white", "size": 9.5}
        self._u_c = self.moving(axes.text(0, 0, "", on_blue, parse_math=True, rotation_mode="anchor"))
        self._area_c = self.moving(axes.text(0, 0, "", on_blue))
        axes.text(5.2, -1.6, "The areas add:", color=style.MUTED)
        self._sum = self.moving(axes.text(5.2, -2.5, "", size=12))

    def show(self, u_2: float) -> Picture:
        u_1, u_c = self._u_1, math.hypot(self._u_1, u_2)
        area_2, area_c = f"{u_2**2:.2f}".removesuffix(".00"), f"{u_c**2:.2f}".removesuffix(".00")
        self._second.set(x=-u_2, width=u_2, height=u_2)
        self._combined.set(xy=[(u_1, 0), (0, u_2), (u_2, u_2 + u_1), (u_1 + u_2, u_1)])
        self._corner.set_visible(u_2 >= 0.7)
        self._u_2.set_text(f"u₂ = {u_2:g} µm")
        if u_2 >= 3:
            self._u_2.set(position=(-0.35, u_2 / 2), ha="center", rotation=90)
            self._area_2.set(position=(-u_2 / 2 - 0.3, u_2 / 2), ha="center", text=f"area\n{area_2} µm²")
        else:  # the square is too small to hold its labels
            self._u_2.set(position=(-u_2 - 0.25, u_2 / 2 + 0.35), ha="right", rotation=0)
            self._area_2.set(position=(-u_2 - 0.25, u_2 / 2 - 0.35), ha="right", text=f"area {area_2} µm²")
        middle, outwards = np.array([u_1, u_2]) / 2, np.array([u_2, u_1]) / u_c
        slope = -math.degrees(math.atan2(u_2, u_1))
        self._u_c.set(position=middle + 0.5 * outwards, rotation=slope, text=f"{U_C} = {u_c:.2f} µm")
        self._area_c.set(position=middle + 0.63 * u_c * outwards, text=f"area\n{area_c} µm²")
        self._sum.set_text(f"{u_1**2:g} + {area_2} = {area_c}")
        return self.frame(
            f"A right triangle with short sides of {u_1:g} µm and {u_2:g} µm, and a square on each side. The areas "
            f"{u_1**2:g} and {area_2} add up to {area_c}, so the long side is {u_c:.2f} µm."
        )


def small_terms() -> Picture:
    """What a second term adds to a first term of 1."""
    second, marked = np.linspace(0, 1, 101), [0.1, 0.3, 0.5, 1.0]
    with style.course_style():
        figure = style.new_figure(620, 340)
        axes = figure.add_axes((0.11, 0.145, 0.86, 0.83), xlim=(0, 1.07), ylim=(0.86, 2.04))
        axes.set(xlabel="The second term, when the first is 1", xticks=[0, *marked])
        axes.set_xticklabels([f"{x:g}" for x in (0, *marked)])
        axes.set_ylabel(f"Combined, {U_C}", parse_math=True)
        axes.hlines(1, 0, 1, color=style.MUTED, lw=0.8)
        axes.text(1, 0.98, "the first term alone", ha="right", va="top", color=style.MUTED)
        axes.plot(second, 1 + second, "--", color=style.MUTED, lw=1.6)
        axes.text(0.66, 1.7, "plain sum", ha="right", color=style.MUTED)
        axes.plot(second, np.hypot(1, second), color=style.RESULT, lw=2.5)
        axes.text(0.88, 1.36, "root sum of squares", ha="right", color=style.RESULT)
        for x in marked:
            u_c = math.hypot(1, x)
            axes.plot(x, u_c, "o", color=style.RESULT, ms=8, mec="white")
            # Near zero, the dashed line leaves no room above the curve.
            axes.text(
                x, u_c + (0.04 if x > 0.2 else -0.085), f"{u_c:.3f}", ha="center", color=style.RESULT, weight="bold"
            )
        described = ", ".join(f"{x:g} gives {math.hypot(1, x):.3f}" for x in marked)
        return finish(
            figure,
            "The root sum of squares of 1 and a second term starts out flat, far below their plain sum. "
            f"A second term of {described}.",
        )


_ENLARGED = 10  # a real 1 % would be too thin to see


def _grown(length: float, width: float, longer: float, wider: float, names: tuple[str, str], inside: str) -> Figure:
    """A rectangle, with the strips that it gains by growing `longer` % and `wider` %."""
    right, top = _ENLARGED * length * longer / 100, _ENLARGED * width * wider / 100
    figure = style.new_figure(480, 315)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(-1.6, 8), ylim=(-1.15, 5.15), aspect="equal")
    axes.axis("off")
    axes.add_patch(Rectangle((0, 0), length, width, fc=style.FAINT, ec=style.INK))
    axes.add_patch(Rectangle((length, 0), right, width, fc=style.SOURCE, ec=style.INK))
    axes.add_patch(Rectangle((0, width), length, top, fc=style.SOURCE, ec=style.INK))
    axes.add_patch(Rectangle((length, width), right, top, fc="white", ec=style.INK, hatch="/////"))
    centred = {"ha": "center", "va": "center"}
    strip = f"{longer:g} % longer: {longer:g} % more area"
    axes.text(length + right / 2, width / 2 - 0.02, strip, centred, rotation=90, size=9.5)
    axes.text(length / 2, width + top / 2 - 0.02, f"{wider:g} % wider: {wider:g} % more area", centred, size=9.5)
    axes.text(
        length + right + 0.12, width + top / 2, f"corner: only\n{longer * wider / 100:g} %", va="center", size=9.5
    )
    axes.text(length / 2, -0.3, names[0], centred)
    axes.text(-0.12, width / 2, names[1], ha="right", va="center")
    axes.text(length / 2, width / 2, inside, centred)
    axes.text(
        length / 2, -0.85, f"The strips are drawn {_ENLARGED} times too thick.", centred, color=style.MUTED, size=9.5
    )
    return figure


def carpet() -> Picture:
    """A percentage error in a side is the same percentage of the area."""
    with style.course_style():
        return finish(
            _grown(5, 4, 1, 2, ("5 m", "4 m"), "20 m²"),
            "A carpet 5 m by 4 m. 1 % more length adds a strip of 1 % of the area, and 2 % more width adds 2 %. "
            "The corner where they meet is only 0.02 %.",
        )


def tile() -> Picture:
    """A square has its one error twice."""
    with style.course_style():
        return finish(
            _grown(4, 4, 1, 1, ("x", "x"), "One 1 % error adds\nboth strips at once:\n2 % more area"),
            "A square tile of side x. One 1 % error in x adds a strip along two of its sides at once: 2 %.",
        )
