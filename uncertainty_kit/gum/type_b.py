"""Type B evaluation: from limits ±a and a shape to a standard uncertainty, u = a / divisor."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from .type_a import Floats


@dataclass(frozen=True)
class Shape:
    """A symmetric distribution. β is a trapezoid's top over its base: 1 is a rectangle, 0 a triangle."""

    name: Literal["normal", "rectangular", "triangular", "trapezoidal", "U-shaped"]
    beta: float = 1.0

    @property
    def divisor(self) -> float:
        """a/u: √3 for a rectangle, √6 for a triangle, √2 for a U. A normal shape has no limits, so 1.

        >>> round(TRIANGULAR.divisor**2, 9)
        6.0
        """
        if self.name == "normal":
            return 1.0
        if self.name == "U-shaped":
            return math.sqrt(2)
        return math.sqrt(6 / (1 + self.beta**2))

    def draw(self, generator: "np.random.Generator", count: int) -> Floats:
        """Random errors of this shape, with a standard deviation of 1."""
        if self.name == "normal":
            return generator.standard_normal(count)
        return self.errors_from(generator.random(count) for _ in range(self.rectangles))

    @property
    def rectangles(self) -> int:
        """A trapezoid is the sum of two rectangles, and a U is the sine of one."""
        return 2 if self.beta < 1 and self.name != "U-shaped" else 1

    def errors_from(self, fractions: Iterator[Floats]) -> Floats:
        """From random numbers between 0 and 1, which are overwritten."""
        errors = next(fractions)
        errors *= 2
        errors -= 1
        if self.name == "U-shaped":
            errors = np.sin(errors * (math.pi / 2))
        elif self.beta < 1:
            errors = ((1 + self.beta) * errors + (1 - self.beta) * (2 * next(fractions) - 1)) / 2
        errors *= self.divisor
        return errors

    def fraction_below(self, z: Floats) -> Floats:
        """The probability that an error is less than z standard deviations."""
        if self.name == "normal":
            return np.array([0.5 * math.erfc(-value / math.sqrt(2)) for value in z])
        x = np.minimum(np.abs(z) / self.divisor, 1)
        if self.name == "U-shaped":
            half = np.arcsin(x) / math.pi
        else:
            cut_corner = np.maximum(x - self.beta, 0) ** 2 / (2 * (1 - self.beta)) if self.beta < 1 else 0
            half = (x - cut_corner) / (1 + self.beta)
        return 0.5 + np.sign(z) * half


NORMAL = Shape("normal")
RECTANGULAR = Shape("rectangular", beta=1.0)
TRIANGULAR = Shape("triangular", beta=0.0)
U_SHAPED = Shape("U-shaped")
