"""A laser meter aimed across a hall, where the tangent is flat and the curve is not, for chapter 16."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Arc, Polygon, Rectangle
from numpy.typing import ArrayLike

from ..display import style
from ..display.lettering import signed
from ..display.picture import Picture, Scene, finish
from ..gum.type_a import Floats
from ..gum.type_b import NORMAL
from .shapes import outline

R = 10_000.0  # mm, the meter's reading
_FLOOR = -520  # mm, where the angle's bell stands
_EDGES = np.linspace(-5, 4, 46)  # in multiples of the simulated u


def effect(degrees: ArrayLike) -> Floats:
    """L − R in mm, where L = R cos θ."""
    return R * (np.cos(np.radians(degrees)) - 1)


def slope(degrees: float) -> float:
    """Of the tangent, in mm per degree."""
    return float(-R * np.sin(np.radians(degrees)) * np.radians(1))


def _draw_hall(axes: Axes) -> None:
    axes.axis("off")
    for left in (-0.5, 10):
        axes.add_patch(Rectangle((left, -5.2), 0.5, 10.4, fc=style.FAINT, ec=style.MUTED, lw=0.8))
    axes.plot([0, 10], [0, 0], color=style.TRUTH, lw=2)
    axes.text(9.7, 0.25, "width, L", ha="right")
    angle = 23
    rise = 10 * np.tan(np.radians(angle))
    for side in (1, -1):
        axes.plot([0, 10], [0, side * rise], color=style.READING, lw=2.5)
        turned = {"rotation": side * angle, "ha": "center", "va": "center"}
        axes.text(5.2, side * (0.52 * rise + 0.75), "beam, R: longer", turned)
        axes.text(3.6, side * 0.72, "θ" if side > 0 else "−θ", ha="center", va="center")
    axes.add_patch(Arc((0, 0), 5.6, 5.6, theta1=-angle, theta2=angle, color=style.MUTED))
    axes.plot(0.3, 0, "s", ms=11, color=style.INK)
    axes.text(0.2, -1.1, "meter", va="top", size=9.5)
    axes.text(5, -5.6, "The hall from above\n(angles exaggerated)", ha="center", va="top", color=style.MUTED)


def cosine_error() -> Picture:
    """A beam that slants either way is too long, so the width against the angle is a hilltop."""
    angles = np.linspace(-3, 3, 121)
    with style.course_style():
        figure = style.new_figure(680, 310)
        _draw_hall(figure.add_axes((0.01, 0.02, 0.38, 0.96), xlim=(-0.7, 10.7), ylim=(-7.4, 5.5), aspect="equal"))
        axes = figure.add_axes((0.5, 0.16, 0.485, 0.81), xlim=(-3.3, 3.3), ylim=(-14.5, 2), yticks=range(-12, 1, 4))
        axes.set(xlabel="Angle, θ (degrees)", ylabel="L − R (mm)", xticks=range(-3, 4))
        axes.plot(angles, effect(angles), color=style.RESULT, lw=2.5)
        axes.plot([-3, 3], [0, 0], "--", color=style.INK, lw=1.3)
        axes.text(0, 0.6, "the tangent is flat", ha="center")
        axes.text(-2.6, -12.5, "L = R cos θ", color=style.RESULT)
        drops = {angle: f"{signed(float(effect(angle)), 1)} mm" for angle in (1, 2)}
        for angle, drop in drops.items():
            height = float(effect(angle))
            axes.plot([-angle, angle], [height] * 2, ":o", color=style.MUTED, lw=1, ms=8, mfc=style.SOURCE)
            axes.text(0, height - 0.4, f"±{angle}°\n{drop}", ha="center", va="top")
        return finish(
            figure,
            "Left: a plan of a hall. A beam that slants to either side is longer than the square path across it. "
            "Right: the width minus the reading, against the angle, is a hilltop with a flat tangent at 0°. "
            f"It is {drops[1]} at ±1° and {drops[2]} at ±2°.",
        )


class TangentScene(Scene):
    """The model with its tangent, and beneath it the results, magnified to the same width at every setting."""

    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        dashed: dict[str, Any] = {"ls": "--", "color": style.INK, "lw": 1.4}
        model = self.figure.add_axes((0.125, 0.595, 0.855, 0.395), xlim=(-8, 17), ylim=(_FLOOR, 130))
        model.set(xlabel="Angle, θ (degrees)", ylabel="L − R (mm)", yticks=[-400, -200, 0])
        model.xaxis.labelpad = 1
        angles = np.linspace(-8, 17, 121)
        model.plot(angles, effect(angles), color=style.RESULT, lw=2.5)
        model.text(-7.6, -185, "L = R cos θ", color=style.RESULT)
        self._angle = self.moving(model.add_patch(Polygon([(0, 0)], fc=style.SOURCE, ec=style.INK, lw=0.6)))
        self._angle_name = self.moving(model.text(0, _FLOOR + 55, "likely angles", ha="right"))
        self._link = self.moving(model.plot([], [], ":o", color=style.MUTED, lw=1, markevery=[1], mfc=style.INK)[0])
        self._tangent = self.moving(model.plot([], [], **dashed)[0])
        self._tangent_name = self.moving(model.text(0, 0, "tangent", va="bottom"))

        axes = style.number_line(self.figure.add_axes((0.125, 0.115, 0.855, 0.355), xlim=(-5, 4), ylim=(0, 1.25)))
        axes.set_xlabel("Distance from the tangent's value, in multiples of the simulated u")
        self._bars = self.moving(axes.stairs(0 * _EDGES[1:], _EDGES, fill=True, fc=style.RESULT, alpha=0.6, lw=0))
        self._bell = self.moving(axes.plot([], [], **dashed)[0])
        self._mean = self.moving(axes.plot([], [], "v", color=style.RESULT, ms=7)[0])
        self._mean_name = self.moving(axes.text(0, 1.1, "mean", ha="right", va="center", color=style.RESULT))
        self._simulated = self.moving(axes.text(-4.95, 0.55, "", color=style.RESULT, weight="bold"))
        self._linear = self.moving(axes.text(1.65, 0.55, ""))

    def show(self, angle: float, u_angle: float, gaps: Floats, u_texts: tuple[str, str]) -> Picture:
        """`gaps` are the simulated results less the tangent's value. `u_texts` give the tangent's u, then theirs."""
        value, u = float(effect(angle)), gaps.std(ddof=1)
        errors, heights = outline(NORMAL, u_angle, 3.5 * u_angle)
        self._angle.set(xy=np.column_stack([angle + errors, _FLOOR + 130 * heights / heights.max()]))
        self._angle_name.set_x(angle - 1.2 * u_angle - 0.3)
        self._link.set_data([angle, angle], [_FLOOR + 130, value])
        reach = np.array([-6.5, 6.5])
        self._tangent.set_data(angle + reach, value + slope(angle) * reach)
        self._tangent_name.set_position((angle + 3, value + 3 * slope(angle) + 12))

        density = np.histogram(gaps / u, _EDGES)[0] / len(gaps) / np.diff(_EDGES)
        width = abs(slope(angle)) * u_angle / u
        # With a flat tangent the bell has no width, and is one upright line.
        across, bell = outline(NORMAL, width, 4 * width) if width else (np.zeros(2), np.array([0, density.max()]))
        tallest = max(density.max(), bell.max())
        self._bars.set_data(density / tallest)
        self._bell.set_data(across, bell / tallest)
        self._mean.set_data([gaps.mean() / u], [1.1])
        self._mean_name.set_x(gaps.mean() / u - 0.15)
        self._linear.set_text(f"tangent (dashed)\nu = {u_texts[0]}")
        self._simulated.set_text(f"simulated\nu = {u_texts[1]}")
        fit = "fits it closely" if angle >= 7 * u_angle else "misses its long tail on the low side"
        return self.frame(
            f"The curve of L − R against the angle, with its tangent at {angle:g}° and a bell of likely angles with "
            f"u = {u_angle:.1f}°. Beneath is a histogram of simulated results, with u = {u_texts[1]}. "
            f"The tangent's {'bell' if width else 'single value'}, with u = {u_texts[0]}, {fit}."
        )
