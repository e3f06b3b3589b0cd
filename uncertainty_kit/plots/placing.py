"""What the placing of calibration points does to the line through them, for chapter 17."""

import numpy as np
from matplotlib.patches import Polygon

from ..display import style
from ..display.end_labels import name_ends
from ..display.picture import Picture, Scene
from ..gum.line_fit import Line
from ..gum.type_a import Floats
from .bands import band, u_along
from .lines import draw_points, height_at

IN_USE = np.linspace(0, 100, 101)  # °C


class PlacingScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 380)

    def build(self) -> None:
        axes = self.figure.add_axes((0.12, 0.13, 0.73, 0.85), xlim=(-3, 102), ylim=(-0.2, 1.0))
        axes.set(xlabel="Reading (°C)", ylabel="Correction (°C)")
        self._band = self.moving(axes.add_patch(Polygon([(0, 0)], fc=style.RESULT, alpha=0.22, lw=0)))
        self._truth = self.moving(axes.plot([], [], "--", color=style.TRUTH, lw=1.5)[0])
        self._line = self.moving(axes.plot([], [], color=style.RESULT, lw=2)[0])
        draw_points(axes, np.zeros(0), np.zeros(0), 6)
        self._points = self.moving(axes.lines[-1])
        self._truth_name = self.moving(axes.text(103, 0, "truth\n(dashed)", va="center"))
        self._line_name = self.moving(axes.text(103, 0, "fitted line\n±2u", va="center", color=style.RESULT))

    def show(self, points: Floats, found: Floats, line: Line, truth: Floats) -> Picture:
        middle, reach = height_at(line, IN_USE), 2 * u_along(line, IN_USE)
        self._band.set(xy=band(IN_USE, middle, reach))
        self._truth.set_data(IN_USE, truth)
        self._line.set_data(IN_USE, middle)
        self._points.set_data(points, found)
        name_ends({self._truth_name: truth[-1], self._line_name: middle[-1]}, gap=0.15)
        return self.frame(
            f"{len(points)} calibration points from {points[0]:g} to {points[-1]:g} °C, their fitted line and the true "
            f"correction. The band of ±2u reaches {reach.min():.2f} °C either side in the middle, and "
            f"{reach.max():.2f} °C at the ends. It holds the truth over "
            f"{100 * np.mean(np.abs(middle - truth) <= reach):.0f} % of the range."
        )
