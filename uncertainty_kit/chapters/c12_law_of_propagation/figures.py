"""Figures for chapter 12, and the scenes that its explorers move."""

import math
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Arc, Circle, Polygon, Rectangle, Wedge

from ...budget.budget import Budget
from ...budget.inputs import Input
from ...budget.sources import normal, repeatability, resolution
from ...display import style
from ...display.lettering import U_C
from ...display.picture import Picture, Scene, finish
from ...gum.type_a import Floats, summarize
from ..shared.sketch import CENTRED, dimension, sketch

# A mug's capacity, found by filling it from a measuring cylinder.

TANAKAS_LIQUID, WATER = 5.23e-3, 2.1e-4  # γ, per kelvin
_FILLED_AT = {TANAKAS_LIQUID: "5 °C", WATER: "20 °C"}  # water's γ is far smaller at 5 °C


@dataclass(frozen=True)
class Mug:
    """Volumes are in mL. The `study` gives s, and `result` is the mean of `averaged` fills."""

    study: tuple[int, ...]
    result: float
    averaged: int
    gamma: float
    certificate: float = 3.0
    step: float = 1.0  # °C

    @property
    def s(self) -> float:
        return summarize(np.array(self.study, dtype=float)).s

    def budget(self) -> Budget:
        x = Input(
            f"{self.result} mL",
            repeatability(self.s, n=len(self.study), averaged=self.averaged),
            normal(self.certificate, k=2, name="Cylinder"),
        )
        t = Input(_FILLED_AT[self.gamma], resolution(self.step, name="Thermometer"))
        inputs = {"x": x, "t": t, "t0": _FILLED_AT[self.gamma], "gamma": f"{self.gamma} /K"}
        return Budget("V = x - gamma * x * (t - t0)", inputs, "mL")


TEN_FILLS = Mug((632, 629, 639, 635, 627, 636, 633, 637, 634, 633), 633.5, averaged=10, gamma=TANAKAS_LIQUID)
_ONE_FILL = Mug((520, 522, 518, 516, 516, 521, 520, 520, 524, 521), 522, averaged=1, gamma=WATER)


def _draw_mug(axes: Axes, title: str, mug: Mug) -> str:
    budget = mug.budget()
    sizes = [abs(row.contribution) for row in budget.rows]
    axes.set(xlim=(0, 4), xticks=range(5), ylim=(4.1, -1.1), xlabel="Size of the contribution (mL)")
    axes.set_title(title, loc="left", weight="bold", size=10.5)
    axes.barh(0, mug.s, 0.6, fill=False, ec=style.INK, ls="--", lw=0.9)
    axes.text(mug.s, -0.45, f"s = {mug.s:.2f}", ha="center")
    bars = axes.barh([0, 1, 2], sizes, 0.6, color=style.SOURCE, zorder=0)
    working = f"{mug.s:.2f}/√{mug.averaged} = {sizes[0]:.2f}"
    axes.bar_label(bars, ["", *(f"{size:.2f}" for size in sizes[1:])], padding=4)
    x = sizes[0] + 0.1 if mug.averaged > 1 else 0.1  # a single fill's bar leaves no room in the outline
    axes.text(x, 0.02, working, va="center", weight="bold")
    axes.axhline(2.7, color=style.FAINT)
    axes.bar_label(axes.barh(3.4, budget.u, 0.6, color=style.RESULT), fmt="%.2f", padding=4)
    axes.set_yticks([0, 1, 2, 3.4], [*(row.name for row in budget.rows), f"Combined, {U_C}"], parse_math=True)
    axes.tick_params(left=False)
    others = f"cylinder {sizes[1]:.2f}, thermometer {sizes[2]:.2f}"
    return f"{title}: repeatability {working}, {others}, combined {budget.u:.2f}."


def two_mugs() -> Picture:
    """The mug with the smaller s has the larger repeatability row, because its result is a single fill."""
    with style.course_style():
        figure = style.new_figure(680, 300)
        left, right = (figure.add_axes((x, 0.165, 0.375, 0.73)) for x in (0.18, 0.605))
        described = (
            _draw_mug(left, "Hers: the mean of ten fills", TEN_FILLS),
            _draw_mug(right, "His: one fill", _ONE_FILL),
        )
        right.tick_params(labelleft=False)
        return finish(figure, f"Two budgets as bars on one scale, in mL. {' '.join(described)}")


# Angles: the radian, and the sine bar that makes an angle from two lengths.

_LENGTH = 100.0  # mm, between the rollers' centres
STEEPEST = 80  # degrees
_ROLLER, _THICKNESS = 6.0, 11.0  # mm


def _towards(degrees: float) -> Floats:
    return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])


def _arc(axes: Axes, centre: tuple[float, float], radius: float, degrees: float, colour: str, width: float) -> None:
    axes.add_patch(Arc(centre, 2 * radius, 2 * radius, theta2=degrees, color=colour, lw=width))


def radian() -> Picture:
    """An angle in radians is the arc divided by the radius."""
    one, small, drawn = math.degrees(1), 0.001, 11  # the small angle is drawn as 11°
    with sketch(660, 300) as (figure, axes):
        axes.text(15, 278, "One radian", weight="bold")
        centre, radius = (135, 135), 120
        axes.add_patch(Circle(centre, radius, fill=False, ec=style.MUTED, lw=0.8, ls=":"))
        axes.add_patch(Wedge(centre, radius, 0, one, fc=style.FAINT, ec=style.INK, lw=1.5))
        _arc(axes, centre, radius, one, style.RESULT, 4)
        _arc(axes, centre, 24, one, style.INK, 1)
        axes.text(195, 122, "radius", CENTRED)
        axes.text(160, 186, "radius", ha="right")
        axes.text(205, 164, f"1 rad\n= {one:.1f}°", CENTRED, weight="bold")
        axes.text(243, 212, "arc as long\nas the radius", color=style.RESULT)

        axes.text(375, 278, "A small angle", weight="bold")
        pivot, arm = (375, 135), 200
        axes.add_patch(Wedge(pivot, arm, 0, drawn, fc=style.FAINT, ec=style.INK, lw=1.5))
        _arc(axes, pivot, arm, drawn, style.RESULT, 4)
        _arc(axes, pivot, 70, drawn, style.INK, 1)
        axes.plot(*pivot, "o", color=style.INK, ms=6)
        axes.text(475, 122, "arm, 1 m", CENTRED)
        pointer = {"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 0}
        axes.annotate(f"turn by {small} rad", (445, 143), (445, 190), ha="center", weight="bold", arrowprops=pointer)
        axes.text(584, 154, f"the tip\nmoves\n{1000 * small:g} mm", va="center", color=style.RESULT)
        axes.text(375, 72, "arc = radius × angle in radians")
        axes.text(375, 22, "Not to scale: the real angle is far smaller.", color=style.MUTED, size=9.5)
        return finish(
            figure,
            f"Left: a sector of a circle whose arc is as long as its radius. Its angle is 1 rad, or {one:.1f}°. "
            f"Right, not to scale: an arm 1 m long turns by {small} rad, and its tip moves {1000 * small:g} mm.",
        )


class _Apparatus:
    """A sine bar on its plate, in mm. The lower roller's centre is the origin."""

    def __init__(self, axes: Axes, plate: tuple[float, float]) -> None:
        axes.set_aspect("equal")
        axes.axis("off")
        left, right = plate
        axes.add_patch(Rectangle((left, -_ROLLER), right - left, -_THICKNESS, fc=style.FAINT, ec=style.MUTED))
        self._stack = Rectangle((0, -_ROLLER), 2 * _ROLLER, 0, fc=style.SOURCE, ec=style.INK)
        self._body = Polygon([(0, 0)], fc=style.FAINT, ec=style.INK)
        lower, self._upper = (Circle((0, 0), _ROLLER, fc="white", ec=style.INK) for _ in range(2))
        self.parts = [axes.add_patch(part) for part in (self._stack, self._body, lower, self._upper)]

    def tilt(self, degrees: float) -> tuple[float, float]:
        """Returns the upper roller's centre."""
        along, across = _towards(degrees), _towards(degrees + 90)
        x, y = _LENGTH * along
        start, end, top = -_ROLLER, _LENGTH + _ROLLER, _ROLLER + _THICKNESS
        self._body.set_xy(np.array([(start, _ROLLER), (end, _ROLLER), (end, top), (start, top)]) @ [along, across])
        self._upper.set_center((x, y))
        self._stack.set(x=x - _ROLLER, height=y)
        return x, y


def sine_bar() -> Picture:
    """A stack of height E lifts one of two rollers that are L apart."""
    degrees = 30
    with style.course_style():
        figure = style.new_figure(620, 340)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(-36, 150), ylim=(-20, 82))
        x, y = _Apparatus(axes, plate=(-30, 144)).tilt(degrees)
        axes.hlines(y * np.array([0.5, 0.8]) - _ROLLER, x - _ROLLER, x + _ROLLER, color=style.INK, lw=0.8)
        axes.plot([0, x], [0, y], "-o", color=style.INK, lw=1.8, ms=4)
        axes.plot([0, x, x], [0, 0, y], "--", color=style.INK, lw=1.2)
        _arc(axes, (0, 0), 26, degrees, style.RESULT, 2.5)
        symbol = {"weight": "bold", "size": 13, **CENTRED}
        axes.text(30, 8, "a", symbol, color=style.RESULT)
        axes.text(x / 2 + 5, y / 2 - 3, "L", symbol)
        dimension(axes, (x + 11, y - _ROLLER), (x + 11, -_ROLLER))
        axes.hlines(y - _ROLLER, x + _ROLLER + 1, x + 14, color=style.MUTED, lw=0.8)
        axes.text(x + 15, y / 2 - _ROLLER, "E", symbol)
        axes.text(x + 20, y / 2 - _ROLLER, "height of\nthe stack of\ngauge blocks", va="center")
        on_body = _LENGTH / 2 * _towards(degrees) + (_ROLLER + _THICKNESS / 2) * _towards(degrees + 90)
        axes.text(on_body[0], on_body[1], "bar", CENTRED, rotation=degrees)
        axes.text(-8, -1, "roller", ha="right", va="center")
        axes.text(x + 8, y + 1, "roller", va="center")
        axes.text(57, -_ROLLER - _THICKNESS / 2, "surface plate", CENTRED)
        axes.text(-30, 70, "sin a = E/L", color=style.RESULT, weight="bold", size=14)
        axes.text(-30, 65, "L is the distance between\nthe rollers' centres.", va="top")
        return finish(
            figure,
            "A sine bar on a flat surface plate. The bar rests on two rollers whose centres are L apart. One roller "
            "stands on a stack of gauge blocks of height E, which tilts the bar by an angle a, where sin a = E/L.",
        )


def angle_parts(degrees: Floats, u_stack: float, u_bar: float) -> Floats:
    """u(a) and its two parts in µrad, a row for each, from u(E) and u(L) in µm.

    For a = asin(E/L), the sensitivities are 1/(L cos a) and −tan a/L.
    """
    a, metres = np.radians(degrees), _LENGTH / 1000
    stack, bar = u_stack / (metres * np.cos(a)), u_bar * np.tan(a) / metres
    return np.array([np.hypot(stack, bar), stack, bar])


class SineBarScene(Scene):
    _CURVES = ("total", style.RESULT, "-"), ("stack", style.SOURCE, "--"), ("bar", style.SOURCE, ":")
    _LINE = 17  # the height of a label, in µrad

    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        axes = self.figure.add_axes((0.105, 0.12, 0.69, 0.865), xlim=(0, STEEPEST), ylim=(0, 335))
        axes.set(xlabel="Angle, a, in degrees", ylabel="Uncertainty of the angle, u(a), in µrad")
        axes.set_xticks(range(0, STEEPEST + 1, 10))
        inset = self.figure.add_axes((0.125, 0.5, 0.35, 0.48), xlim=(-26, 112), ylim=(-18, 112))
        self._apparatus = _Apparatus(inset, plate=(-22, 110))
        for part in self._apparatus.parts:
            self.moving(part)
        self._angle = self.moving(inset.text(44, -29, "", ha="center"))
        self._curves = []
        for name, colour, dashes in self._CURVES:
            total = name == "total"
            curve = axes.plot([], [], "o", ls=dashes, color=colour, lw=2.2, ms=7 if total else 4, markevery=[-1])[0]
            leader = axes.plot([], [], color=style.MUTED, lw=0.7)[0]
            label = axes.text(0, 0, "", va="center", color=colour if total else style.INK)
            label.set_fontweight("bold" if total else "normal")
            for artist in (leader, curve, label):
                self.moving(artist).set_clip_on(False)
            self._curves.append((name, curve, leader, label))

    def show(self, degrees: float, u_stack: float, u_bar: float) -> Picture:
        _, height = self._apparatus.tilt(degrees)
        self._angle.set_text(f"a = {degrees:g}°, E = {height:.1f} mm")
        angles = np.linspace(0, degrees, 81)
        parts = angle_parts(angles, u_stack, u_bar)
        ends = parts[:, -1]
        level = -self._LINE / 2
        for index in np.argsort(ends):  # from the lowest up, so that each label clears the last
            name, curve, leader, label = self._curves[index]
            level = max(ends[index], level + self._LINE)
            curve.set_data(angles, parts[index])
            leader.set_data([degrees, degrees + 3.5], [ends[index], level])
            label.set(position=(degrees + 4, level), text=f"{name} {ends[index]:.1f}")
        return self.frame(
            f"A sine bar tilted to {degrees:g}°, and curves of the angle's standard uncertainty up to that angle. "
            f"There the stack gives {ends[1]:.1f} µrad, the bar {ends[2]:.1f} µrad, and both {ends[0]:.1f} µrad."
        )
