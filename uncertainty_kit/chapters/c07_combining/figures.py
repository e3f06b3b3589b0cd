"""Figures for chapter 07, and the scenes that its explorers move."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patches import Polygon, Rectangle

from ...display import style
from ...display.lettering import U_C
from ...display.picture import Picture, Scene, finish
from ...gum.propagation import combine
from ...gum.type_a import Floats
from ...quantities.printing import counted
from ..shared.sketch import CENTRED

# Why independent errors add up to less than their sum: stacked gauge blocks and fences.

STACKS = 10_000
_REACH = 22.0  # µm
_EDGES = np.linspace(-_REACH, _REACH, 56)  # an odd number of bins, so that one is centred on zero
_ROWS = np.array([332.0, 284.0, 236.0, 188.0])  # heights are in pixels
_FLOOR, _PEAK = 92.0, 52.0


def _arrow(start: float, end: float, height: float) -> list[tuple[float, float]]:
    neck = end - np.clip(end - start, -0.9, 0.9)
    side = [(start, 2.6), (neck, 2.6), (neck, 6.5)]
    return [(x, height + y) for x, y in (*side, (end, 0), *((x, -y) for x, y in reversed(side)))]


class StacksScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        axes = self.figure.add_axes((0.02, 0.115, 0.96, 0.885), xlim=(-_REACH, _REACH), ylim=(46, 400))
        style.number_line(axes).set(xlabel="Error in the height of the stack (µm)", xticks=range(-20, 21, 5))
        axes.hlines([_ROWS[0] + 24, *(_ROWS - 24), _FLOOR], -_REACH, _REACH, color=style.FAINT, lw=0.8)
        axes.vlines(0, _ROWS[-1] - 24, _ROWS[0] + 24, color=style.TRUTH, lw=0.8)
        for number, row in enumerate(_ROWS, 1):
            axes.text(-_REACH, row, f"Stack {number}", va="center", weight="bold")
        self._arrows = []
        for block, x, fill, edge in (("A", -18, style.SOURCE, style.SOURCE), ("B", -2, "white", style.INK)):
            axes.add_patch(Polygon(_arrow(x, x + 2.5, 378), fc=fill, ec=edge))
            axes.text(x + 3, 378, f"block {block}'s error", va="center", size=11)
            self._arrows.append(self.moving(axes.add_collection(PolyCollection([], fc=fill, ec=edge), autolim=False)))
        mark: dict[str, Any] = {"marker": "|", "ls": "", "color": style.RESULT, "mew": 2.5}
        axes.plot(14, 378, ms=14, **mark)
        axes.text(14.7, 378, "total", va="center", size=11, color=style.RESULT)
        self._totals = self.moving(axes.plot([], [], ms=24, **mark)[0])
        self._signs = [
            self.moving(axes.text(_REACH, row, "", ha="right", va="center", color=style.MUTED)) for row in _ROWS
        ]
        self._histogram = self.moving(
            axes.stairs(np.full(len(_EDGES) - 1, _FLOOR), _EDGES, baseline=_FLOOR, fill=True, color=style.RESULT)
        )
        axes.text(-_REACH, _FLOOR + 40, f"{counted(STACKS)} totals", weight="bold")
        self._bars = []
        for height, name, colour, dashes in (
            (79, "standard deviation", style.RESULT, "-"),
            (59, "simple sum", style.MUTED, "--"),
        ):
            bar = axes.plot([], [], marker="|", ls=dashes, color=colour, lw=2.2, ms=9, mew=2)[0]
            left = axes.text(0, height, name, ha="right", va="center", color=colour)
            right = axes.text(0, height, "", va="center", color=colour)
            self._bars.append((height, self.moving(bar), self.moving(left), self.moving(right)))

    def show(self, errors: Floats, examples: Floats, u_a: float, u_b: float) -> Picture:
        """`errors` has a row for each stack and a column for each block. `examples` are the rows to draw."""
        totals = errors.sum(axis=1)
        s = float(totals.std(ddof=1))
        shown = list(zip(examples, _ROWS, strict=True))
        self._arrows[0].set(verts=[_arrow(0, a, row + 8) for (a, _), row in shown if a])
        self._arrows[1].set(verts=[_arrow(a, a + b, row - 8) for (a, b), row in shown if b])
        self._totals.set_data(examples.sum(axis=1), _ROWS)
        products = examples.prod(axis=1)
        for label, product in zip(self._signs, products, strict=True):
            label.set(text="opposite signs" if product < 0 else "same sign", visible=bool(product))
        counts = np.histogram(totals, _EDGES)[0]
        self._histogram.set_data(_FLOOR + _PEAK * counts / counts.max())
        texts = f"{s:.1f} µm", f"{u_a + u_b:.1f} µm"
        for (height, bar, left, right), size, text in zip(self._bars, (s, u_a + u_b), texts, strict=True):
            bar.set_data([-size, size], [height, height])
            left.set_x(-size - 0.6)
            right.set(x=size + 0.6, text=f"±{text}")
        return self.frame(
            f"Arrows show the errors of the two blocks in {len(examples)} stacks. In {np.sum(products < 0)} of them, "
            f"the errors have opposite signs. Below, a histogram of all the totals has a standard deviation "
            f"of {texts[0]}. The simple sum is {texts[1]}."
        )


def _draw_fences(axes: Axes, errors: Floats, correlation: Floats, u: float) -> float:
    """The running error of each fence, between lines at ± its standard uncertainty. Returns the last of these."""
    along = np.arange(errors.shape[1] + 1)
    envelope = np.array([combine(np.full(count, u), correlation[:count, :count]) for count in along])
    axes.fill_between(along, -envelope, envelope, color=style.FAINT, lw=0)
    axes.plot(along, np.pad(errors.cumsum(axis=1), ((0, 0), (1, 0))).T, color=style.SOURCE, lw=0.9)
    for sign, text in ((1, "+"), (-1, "−")):
        axes.plot(along, sign * envelope, color=style.RESULT, lw=2.2)
        label = f"{text}{envelope[-1]:.0f} mm"
        axes.text(along[-1] + 0.3, sign * envelope[-1], label, va="center", color=style.RESULT, weight="bold")
    axes.set(xlim=(0, along[-1]), xticks=along[::4], xlabel="Number of panels")
    return float(envelope[-1])


def fences() -> Picture:
    """How the error grows along a fence when each panel has its own error, and when all share one."""
    count, panels, u = 30, 16, 5.0
    random = np.random.RandomState(134)
    own = random.normal(0, u, (count, panels))
    shared = random.normal(0, u, (count, 1)).repeat(panels, axis=1)
    with style.course_style():
        figure = style.new_figure(660, 350)
        left = figure.add_axes((0.115, 0.14, 0.31, 0.72), ylim=(-180, 180), ylabel="Error in the length so far (mm)")
        right = figure.add_axes((0.565, 0.14, 0.31, 0.72), sharey=left)
        left.set_yticks(range(-160, 161, 80))
        right.tick_params(labelleft=False)
        for axes, title, effect in (
            (left, "Each panel has its own error", "They partly cancel"),
            (right, "All panels share one error", "Nothing cancels"),
        ):
            axes.text(0, 1.11, title, weight="bold", transform=axes.transAxes)
            axes.text(0, 1.04, effect, transform=axes.transAxes)
        u_own = _draw_fences(left, own, np.eye(panels), u)
        u_shared = _draw_fences(right, shared, np.ones((panels, panels)), u)
        pointer = {"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 0}
        highest = own.cumsum(axis=1)[:, 11].max()
        left.annotate(f"{count} fences,\none line each", (12, highest), (12, 90), ha="center", arrowprops=pointer)
        left.annotate(
            "± the standard\nuncertainty",
            (6, -u * 6**0.5),
            (6, -115),
            ha="center",
            color=style.RESULT,
            arrowprops=pointer | {"color": style.RESULT},
        )
        return finish(
            figure,
            f"The total error along {count} fences of {panels} panels. Each panel has u = {u:g} mm. With "
            f"independent errors, the lines go up and down, and the standard uncertainty reaches {u_own:.0f} mm. "
            f"With one shared error, the lines are straight, and it reaches {u_shared:.0f} mm.",
        )


def fences_from_two_saws() -> Picture:
    """Each half of a fence shares one error."""
    count, half, u = 30, 8, 5.0
    errors = np.random.RandomState(134).normal(0, u, (count, 2)).repeat(half, axis=1)
    with style.course_style():
        figure = style.new_figure(520, 330)
        axes = figure.add_axes((0.15, 0.15, 0.69, 0.82), ylim=(-180, 180), ylabel="Error in the length so far (mm)")
        axes.set_yticks(range(-160, 161, 80))
        axes.axvline(half, color=style.MUTED, lw=1, ls=":")
        for middle, name in ((half / 2, "First saw"), (1.5 * half, "Second saw")):
            axes.text(middle, 160, name, ha="center", weight="bold")
        total = _draw_fences(axes, errors, np.eye(2).repeat(half, axis=0).repeat(half, axis=1), u)
        return finish(
            figure,
            f"The total error along {count} fences. Each line is straight for {half} panels, and then changes "
            f"direction where the second saw begins. The standard uncertainty reaches {total:.0f} mm.",
        )


# The geometry of combining: a right triangle, small terms and a carpet.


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
    second, marked = np.linspace(0, 1, 101), [0.2, 0.5, 1.0]
    with style.course_style():
        figure = style.new_figure(620, 340)
        axes = figure.add_axes((0.11, 0.145, 0.86, 0.83), xlim=(0, 1.07), ylim=(0.86, 2.04))
        axes.set(xlabel="The second term, when the first is 1", xticks=[0, *marked])
        axes.set_xticklabels([f"{x:g}" for x in (0, *marked)])
        axes.set_ylabel(f"Combined, {U_C}", parse_math=True)
        axes.hlines(1, 0, 1, color=style.MUTED, lw=0.8)
        axes.text(1, 0.98, "the first term alone", ha="right", va="top", color=style.MUTED)
        axes.plot(second, 1 + second, "--", color=style.MUTED, lw=1.6)
        axes.text(0.66, 1.7, "simple sum", ha="right", color=style.MUTED)
        axes.plot(second, np.hypot(1, second), color=style.RESULT, lw=2.5)
        axes.text(0.88, 1.36, "root sum of squares", ha="right", color=style.RESULT)
        for x in marked:
            u_c = math.hypot(1, x)
            axes.plot(x, u_c, "o", color=style.RESULT, ms=8, mec="white")
            axes.text(x, u_c + 0.04, f"{u_c:.3f}", ha="center", color=style.RESULT, weight="bold")
        described = ", ".join(f"{x:g} gives {math.hypot(1, x):.3f}" for x in marked)
        return finish(
            figure,
            "The root sum of squares of 1 and a second term begins almost flat, far below their simple sum. "
            f"A second term of {described}.",
        )


_ENLARGED = 10  # a real 1 % would be too thin to see


def _draw_strips(axes: Axes, length: float, width: float, wider: float, names: tuple[str, str], inside: str) -> None:
    """A rectangle that becomes 1 % longer and `wider` % wider. If that is negative, the rectangle loses a strip."""
    right, top = _ENLARGED * length / 100, _ENLARGED * width * wider / 100
    axes.set(xlim=(-1.6, 8), aspect="equal")
    axes.axis("off")
    axes.add_patch(Rectangle((0, 0), length, width + min(top, 0), fc=style.FAINT, ec=style.INK))
    axes.add_patch(Rectangle((length, 0), right, width + min(top, 0), fc=style.SOURCE, ec=style.INK))
    axes.text(length + right / 2, (width + min(top, 0)) / 2, "1 % longer: 1 % more", CENTRED, rotation=90, size=9.5)
    if wider > 0:
        strip = f"{wider:g} % wider: {wider:g} % more"
        axes.add_patch(Rectangle((0, width), length, top, fc=style.SOURCE, ec=style.INK))
        axes.add_patch(Rectangle((length, width), right, top, fc="white", ec=style.INK, hatch="/////"))
        axes.text(length + right + 0.12, width + top / 2, f"corner: only\n{wider / 100:g} %", va="center", size=9.5)
    else:
        strip = f"{-wider:g} % narrower: {-wider:g} % less"
        axes.add_patch(Rectangle((0, width), length, top, fill=False, ec=style.INK, ls="--"))
    axes.text(length / 2, width + top / 2 - 0.02, strip, CENTRED, size=9.5)
    axes.text(length / 2, -0.3, names[0], CENTRED)
    axes.text(-0.12, width / 2, names[1], ha="right", va="center")
    axes.text(length / 2, (width + min(top, 0)) / 2, inside, CENTRED)


def _note_the_scale(axes: Axes, middle: float) -> None:
    axes.text(middle, -0.85, f"The strips are drawn {_ENLARGED} times too thick.", CENTRED, color=style.MUTED, size=9.5)


def carpet() -> Picture:
    """A percentage error in a side is the same percentage of the area. Two such errors may add, or partly cancel."""
    with style.course_style():
        figure = style.new_figure(480, 550)
        upper = figure.add_axes((0, 0.5, 1, 0.5), ylim=(-0.5, 5))
        lower = figure.add_axes((0, 0, 1, 0.5), ylim=(-1.15, 4.35))
        _draw_strips(upper, 5, 4, 2, ("5 m", "4 m"), "The errors add:\n3 % more area")
        _draw_strips(lower, 5, 4, -2, ("5 m", "4 m"), "The errors partly cancel:\n1 % less area")
        _note_the_scale(lower, 2.5)
        return finish(
            figure,
            "Two carpets of 5 m by 4 m. The upper one is 1 % longer and 2 % wider, so it gains two strips, and has "
            "3 % more area. The corner where they meet is only 0.02 %. The lower one is 1 % longer but 2 % narrower. "
            "It gains one strip and loses the other, so it has 1 % less area.",
        )


def tile() -> Picture:
    """A square has its one error twice."""
    with style.course_style():
        figure = style.new_figure(480, 315)
        axes = figure.add_axes((0, 0, 1, 1), ylim=(-1.15, 5.15))
        _draw_strips(axes, 4, 4, 1, ("x", "x"), "One 1 % error adds\nboth strips together:\n2 % more area")
        _note_the_scale(axes, 2)
        return finish(
            figure,
            "A square tile of side x. One 1 % error in x adds a strip along two sides. Together they are 2 %.",
        )
