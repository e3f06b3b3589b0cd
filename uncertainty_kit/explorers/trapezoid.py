"""Widen a second rectangular error, and watch the total go from rectangle to triangle."""

import math

import ipywidgets as widgets

from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..gum.coverage import k_from_shape
from ..gum.type_b import RECTANGULAR, Shape
from ..plots.dominant import TrapezoidScene


class TwoRectangles(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = TrapezoidScene()
        self.second = self.slider("Second half-width, a₂ (a₁ is 1)", 0, 0, 1, 0.05)
        return [labelled(self.second)]

    def draw(self) -> tuple[Picture, str]:
        a = round(self.second.value, 2)
        beta, u_c = (1 - a) / (1 + a), math.hypot(1, a) / RECTANGULAR.divisor
        k, shape = k_from_shape(Shape("trapezoidal", beta), 0.95), {0: "rectangle", 1: "triangle"}.get(a, "trapezoid")
        sentence = f"The total is a {shape}, with β = {round(beta, 2):g} and u_c = {u_c:.3f}. For 95 %, k = {k:.2f}."
        return self.scene.show(a, shape, u_c, k), sentence


def two_rectangles() -> None:
    """The total of two rectangular errors, and the k that covers 95 % of it."""
    TwoRectangles().show()
