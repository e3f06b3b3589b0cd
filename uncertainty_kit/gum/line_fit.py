"""The least-squares straight line y = a + bx, for exact x and equally uncertain y."""

import math
from dataclasses import dataclass

from ..errors import UncertaintyError
from .type_a import Readings, deviations, mean, root_sum_of_squares


@dataclass(frozen=True)
class Line:
    """The line passes through (x̄, ȳ). s is the scatter of the n points about it, with ν = n − 2."""

    n: int
    slope: float
    s: float
    x_mean: float
    y_mean: float
    x_spread: float  # √Σ(xᵢ − x̄)²

    @property
    def intercept(self) -> float:
        return self.y_mean - self.slope * self.x_mean

    @property
    def u_slope(self) -> float:
        return self.s / self.x_spread

    @property
    def u_intercept(self) -> float:
        return u_of_line(self, 0.0)

    @property
    def correlation(self) -> float:
        """Of the intercept with the slope."""
        return correlation_at(self, 0.0)


def correlation_at(line: Line, x: float) -> float:
    """Of the line's height at x with its slope: (x − x̄) / √((x − x̄)² + Σ(xᵢ − x̄)²/n)."""
    return (x - line.x_mean) / math.hypot(x - line.x_mean, line.x_spread / math.sqrt(line.n))


def u_of_line(line: Line, x: float) -> float:
    """The uncertainty of the line's height at x: s √(1/n + (x − x̄)² / Σ(xᵢ − x̄)²)."""
    return line.s * math.hypot(1 / math.sqrt(line.n), (x - line.x_mean) / line.x_spread)


def fit(x: Readings, y: Readings) -> Line:
    """b = Σ(xᵢ − x̄)(yᵢ − ȳ) / Σ(xᵢ − x̄)²."""
    n = len(x)
    if len(y) != n:
        raise UncertaintyError(f"Each x needs its y, but there are {n} values of x and {len(y)} of y.")
    if n < 3:
        raise UncertaintyError("A line needs at least three points: two fix it, and the rest show its uncertainty.")
    dx, dy = deviations(x), deviations(y)
    spread = root_sum_of_squares(dx)
    if not spread:
        raise UncertaintyError("All the values of x are the same, so they cannot show a slope.")
    slope = math.fsum(dx * dy) / math.fsum(dx * dx)
    return Line(n, slope, root_sum_of_squares(dy - slope * dx) / math.sqrt(n - 2), mean(x), mean(y), spread)
