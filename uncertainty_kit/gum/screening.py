"""Three tests of what s/√n takes for granted: that readings are independent, and scatter about one steady value.

Each takes the readings' deviations from their mean, in the order in which they were taken, and `least`: the
scatter that the display's rounding can hide. Each wrongly fires on at most about 1 in 400 sound sets.
"""

import math

import numpy as np

from .coverage import k_from_t
from .type_a import Floats

_SURE = 1 - 1 / 400
_MATTERS = 0.1  # a lag-1 correlation of 0.1 makes s/√n a tenth too small


def hidden_scatter(deviations: Floats, mean: float) -> float:
    """Half the display's step, which is at most the smallest gap between two readings, or between one and zero.

    >>> hidden_scatter(np.array([-1.0, -1.0, 2.0]), 21)
    1.5
    """
    gaps = np.diff(np.unique(np.append(deviations, -mean)))
    gaps = gaps[gaps > 1e-9 * np.ptp(deviations)]  # a reading of zero may miss it by a float's last digit
    return float(gaps.min()) / 2


def outlier(deviations: Floats, least: float) -> int | None:
    """Grubbs's test: the place of the furthest reading, if t = |x − x̄′| / (s′√(1 + 1/(n − 1))) is too large.

    x̄′ and s′ are those of the other readings. Any of the n could have been the furthest, so the risk is shared.
    """
    n, place = len(deviations), int(np.argmax(np.abs(deviations)))
    others = np.delete(deviations, place)
    spread = max(float(np.std(others, ddof=1)), least) * math.sqrt(n / (n - 1))
    return place if abs(deviations[place] - others.mean()) > k_from_t(1 - (1 - _SURE) / n, n - 2) * spread else None


def drift(deviations: Floats, least: float) -> float:
    """The change from the first reading to the last along a fitted line, if t = slope/u(slope) is too large, or 0."""
    n = len(deviations)
    order = np.arange(n) - (n - 1) / 2
    slope = float(order @ deviations / (order @ order))
    spread = max(math.sqrt(np.sum((deviations - slope * order) ** 2) / (n - 2)), least / math.sqrt(3))
    return slope * (n - 1) if abs(slope) * math.sqrt(order @ order) > k_from_t(_SURE, n - 2) * spread else 0.0


def following(deviations: Floats, least: float) -> float:
    """Von Neumann's test: r = 1 − Σ(xᵢ₊₁ − xᵢ)² / 2Σ(xᵢ − x̄)², if it is well above zero, or else 0.

    For independent readings, r has a mean of 0 and a variance of (n − 2)/(n² − 1).
    """
    n, squares = len(deviations), float(deviations @ deviations)
    r = 1 - float(np.sum(np.diff(deviations) ** 2)) / (2 * squares)
    # Where the display seldom moves, two moves in a row would pass for a strong correlation.
    shown = min(1.0, squares / (n * least**2))
    limit = k_from_t(2 * _SURE - 1) * math.sqrt((n - 2) / (n**2 - 1))
    return r if r * shown > max(limit, _MATTERS) else 0.0
