"""Tracing any curve over a range: a window that a pole cannot wreck, and a line that is never joined across one."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...errors import UncertaintyError
from ...formulas.curve import Curve
from ...gum.type_a import Floats
from ...quantities.printing import plain

_STEPS, _MARGIN = 800, 40  # across the range, and beyond each end of it
_FAR = 1e4  # windows away. The renderer cannot fill a shape that reaches much further.


@dataclass(frozen=True)
class Window:
    """The stretch of one axis that is in view."""

    low: float
    high: float

    @property
    def span(self) -> float:
        return self.high - self.low

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high

    def place(self, values: ArrayLike) -> Floats:
        """From 0 at one edge to 1 at the other."""
        with np.errstate(over="ignore"):
            return np.clip((np.asarray(values, float) - self.low) / self.span, -_FAR, _FAR)

    def written(self, value: float) -> str:
        """With enough digits to tell the value from its neighbours on this axis."""
        return plain(value, max(4, 3 + math.ceil(math.log10(max(abs(value) / self.span, 1)))))


@dataclass(frozen=True)
class Trace:
    """A curve's points, with NaN at each gap, and the windows that show them."""

    curve: Curve
    xs: Floats
    ys: Floats
    across: Window
    up: Window


def _highest(curve: Curve, xs: Floats, ys: Floats, sign: int) -> float:
    """How high the window must reach (or how low, for a sign of −1): to the peak, unless that is a pole."""
    heights = sign * ys
    middle, most, nearly_all = np.nanpercentile(heights, [50, 90, 99])
    closer, peak = heights, np.nanmax(heights)
    for _ in range(8):  # a pole goes on growing as we close in
        best = int(np.nanargmax(closer))
        xs = np.linspace(xs[max(best - 1, 0)], xs[min(best + 1, len(xs) - 1)], 21)
        closer = sign * np.array([curve.value(x) for x in xs])
        if np.isnan(closer).all():
            break
        peak = max(peak, np.nanmax(closer))
    is_pole = peak - middle > 20 * (nearly_all - middle) > 0
    return sign * float(most if is_pole else np.nanmax(heights))


def _jumps(curve: Curve, left: float, right: float) -> bool:
    """Whether the curve breaks between two points. If it is only steep, halving the gap soon shrinks the rise."""
    first, last = curve.value(left), curve.value(right)
    rise = abs(last - first)
    for _ in range(30):
        x = (left + right) / 2
        y = curve.value(x)
        if math.isnan(y):
            break
        if abs(y - first) > abs(last - y):
            right, last = x, y
        else:
            left, first = x, y
        if abs(last - first) < rise / 4:
            return False
    return True


def trace(curve: Curve, low: float, high: float) -> Trace:
    xs = low + (high - low) * np.arange(-_MARGIN, _STEPS + _MARGIN + 1) / _STEPS
    ys = np.array([curve.value(x) for x in xs])
    inside = slice(_MARGIN, -_MARGIN)
    if np.isnan(np.diff(ys[inside])).all():
        given = Window(low, high)
        raise UncertaintyError(
            f"The formula has no value that can be drawn from {given.written(low)} to {given.written(high)}. "
            "Try another range."
        )
    bottom, top = (_highest(curve, xs[inside], ys[inside], sign) for sign in (-1, 1))
    height = top - bottom
    if height <= max(1e-12 * abs(top), 1e-150):  # level, but for rounding
        height = 10 * max(abs(top), 1)
    steep = np.flatnonzero(np.abs(np.diff(ys)) > height / 100)
    gaps = [place + 1 for place in steep if _jumps(curve, xs[place], xs[place + 1])]
    across, up = Window(float(xs[0]), float(xs[-1])), Window(bottom - 0.1 * height, top + 0.06 * height)
    return Trace(curve, np.insert(xs, gaps, np.nan), np.insert(ys, gaps, np.nan), across, up)
