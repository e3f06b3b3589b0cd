"""Coverage intervals read from simulated results (JCGM 101, clause 7.7)."""

import math

import numpy as np

from ..errors import UncertaintyError
from .checks import require_probability
from .type_a import Floats

MIN_TRIALS_OUTSIDE = 10
_SAMPLE, _BLOCK = 5_000, 64_000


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
    # Only the tails matter: an interval that starts at low[i] ends at high[i].
    first = (outside + 1) // 2 - 1
    if not shortest:
        low, high = _tails(results, first + 1, outside - first)
        return float(low.max()), float(high.min())
    low, high = map(np.sort, _tails(results, outside, outside))
    first = int(np.argmin(high - low))
    return float(low[first]), float(high[first])


def _tails(results: Floats, lowest: int, highest: int) -> tuple[Floats, Floats]:
    """That many results from each end, in no order. A sample says where to cut, which saves copying them all."""
    sample = np.sort(results[:: 1 + len(results) // _SAMPLE])
    place = min(len(sample) - 1, int(len(sample) * max(lowest, highest) / len(results) * 1.1) + 40)
    below, above = sample[place], sample[-1 - place]
    blocks = np.array_split(results, 1 + len(results) // _BLOCK)
    ends = np.concatenate([block.compress((block <= below) | (block >= above)) for block in blocks])
    low, high = ends.compress(ends <= below), ends.compress(ends >= above)
    if len(low) < lowest or len(high) < highest:  # the sample was unlucky
        low, high = results.copy(), results.copy()
    low.partition(lowest - 1)
    high.partition(len(high) - highest)
    return low[:lowest], high[-highest:]
