"""Slopes and curvature found by nudging the inputs."""

import math
import sys
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from .type_a import Floats


def central_difference(f: Callable[[float], float], x: float, u: float, size: float = 0.0) -> float:
    """c = (f(x + u) − f(x − u)) / 2u.

    A tiny u on a huge value drowns in rounding. The step then grows, for as long as each wider chord
    agrees with the last to within that rounding. `size` is the largest number that f handles inside.

    >>> central_difference(lambda x: x**2, 2.0, 0.5)
    4.0
    """

    def chord(step: float) -> tuple[float, float]:
        high, low = f(x + step), f(x - step)
        width = (x + step) - (x - step)  # the step that the floats really took
        return (high - low) / width, 4 * sys.float_info.epsilon * max(abs(high), abs(low), size) / width

    step = max(u, 4 * math.ulp(x))
    slope, noise = chord(step)
    for _ in range(20):
        if not noise > 1e-10 * abs(slope):
            break
        step *= 8
        wider, wider_noise = chord(step)
        if not abs(wider - slope) <= noise or wider_noise >= noise:
            break
        slope, noise = wider, wider_noise
    return slope


def second_order_variance(slopes: Callable[[Floats], Floats], count: int, steps: Sequence[float]) -> float:
    """What curvature adds to u_c² (GUM 5.1.2): ΣΣ [½(∂²f/∂zᵢ∂zⱼ)² + ∂f/∂zᵢ · ∂³f/∂zᵢ∂zⱼ²].

    The zᵢ are independent errors with u = 1. `slopes` gives every ∂f/∂zᵢ at each column of z.
    Each of `steps` is half the one before, and the results are extrapolated to a step of zero.
    """
    centre = slopes(np.zeros((count, 1)))
    estimates = []
    for step in steps:
        above, below = slopes(step * np.eye(count)), slopes(-step * np.eye(count))
        estimates.append(np.array([(above - below) / (2 * step), (above - 2 * centre + below) / step**2]))
    for order in range(1, len(steps)):  # Richardson's extrapolation
        estimates = [fine + (fine - coarse) / (4**order - 1) for coarse, fine in pairwise(estimates)]
    second, third = estimates[0]
    return float(np.sum(second**2) / 2 + np.sum(centre * third))
