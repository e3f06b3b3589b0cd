"""Explorers for chapter 14."""

import math

import ipywidgets as widgets
import numpy as np

from ...display.explorer import Explorer, labelled
from ...display.picture import Picture
from ...gum.coverage import k_from_shape, p_from_t
from ...gum.type_b import RECTANGULAR, Shape
from ..shared.chances import as_percent
from .figures import LABS, TRUE_SCATTER, TRUE_STRENGTH, LabsScene, TrapezoidScene

# Fifty labs crush a few cubes each. With so rough an s, k = 2 catches less than it promises.

_COUNTS = (2, 3, 4, 5, 7, 10, 20, 50)


class FewReadings(Explorer):
    first_seed = 177

    def controls(self) -> list[widgets.Widget]:
        self.scene = LabsScene()
        self.n = self.steps("Readings in each lab", {str(n): n for n in _COUNTS}, 50)
        self.k = self.slider("Coverage factor, k", 2, 1, 5, 0.05)
        return [labelled(self.n), labelled(self.k)]

    def restarts(self) -> list[widgets.Button]:
        return [self.button("New labs", self.next_seed)]

    def draw(self) -> tuple[Picture, str]:
        n, k = self.n.value, self.k.value
        readings = np.random.RandomState(self.seed).normal(TRUE_STRENGTH, TRUE_SCATTER, (n, LABS))
        means, s = readings.mean(axis=0), readings.std(axis=0, ddof=1)
        reaches = k * s / math.sqrt(n)
        hit = np.abs(means - TRUE_STRENGTH) <= reaches
        rate = as_percent(p_from_t(k, n - 1), places=1)
        sentence = (
            f"With {n} readings and k = {k:.2f}, {hit.sum()} of these {LABS} labs catch the true value. "
            f"In the long run, {rate} do."
        )
        return self.scene.show(means, s, reaches, hit), sentence


def few_readings() -> None:
    """Each lab states its mean ± k·s/√n. Count how many catch the true value."""
    FewReadings().show()


# Widen a second rectangular error, and watch the total go from rectangle to triangle.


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
