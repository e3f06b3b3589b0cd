"""Coverage intervals read from simulated results (JCGM 101, clause 7.7)."""

import math

import numpy as np

from .errors import UncertaintyError, require_probability
from .type_a import Floats

MIN_TRIALS_OUTSIDE = 10


def coverage_interval(results: Floats, p: float, shortest: bool = False) -> tuple[float, float]:
    """The interval that holds a fraction p: with equal tails, or the shortest there is.

    >>> coverage_interval(np.arange(1.0, 1001.0), 0.95)
    (25.0, 975.0)
    """
    trials = len(results)
    inside = math.floor(require_probability(p) * trials + 0.5)
    outside = trials - inside
    if outside < MIN_TRIALS_OUTSIDE:
        needed = math.ceil(MIN_TRIALS_OUTSIDE / (1 - p))
        raise UncertaintyError(f"{trials} trials are too few to find the ends at p = {p}. Use {needed} or more.")
    if shortest:
        ordered = np.sort(results)
        first = int(np.argmin(ordered[inside:] - ordered[:outside]))
    else:
        first = (outside + 1) // 2 - 1
        ordered = np.partition(results, [first, first + inside])
    return float(ordered[first]), float(ordered[first + inside])
