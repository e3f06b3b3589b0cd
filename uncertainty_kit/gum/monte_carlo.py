"""Coverage intervals read from simulated results (JCGM 101, clause 7.7)."""

import math

import numpy as np

from ..errors import UncertaintyError
from .checks import require_probability
from .type_a import Floats

MIN_TRIALS_OUTSIDE = 10
_SAMPLE, _BLOCK = 5_000, 64_000


class Tails:
    """A little more than this share of the results at each end, kept as they come. It saves sorting them all."""

    def __init__(self, share: float) -> None:
        self._share = share
        self._kept: list[Floats] = []

    def add(self, block: Floats) -> None:
        if not self._kept:  # the first results say where to cut
            sample = np.sort(block[:_SAMPLE])
            place = min(len(sample) - 1, int(len(sample) * self._share * 1.1) + 40)
            self._below, self._above = sample[place], sample[-1 - place]
        self._kept.append(block.compress((block <= self._below) | (block >= self._above)))

    def ends(self, lowest: int, highest: int) -> tuple[Floats, Floats] | None:
        """That many results from each end, in no order. None if too few were kept."""
        kept = np.concatenate(self._kept)
        low, high = kept.compress(kept <= self._below), kept.compress(kept >= self._above)
        if len(low) < lowest or len(high) < highest:
            return None
        low.partition(lowest - 1)
        high.partition(len(high) - highest)
        return low[:lowest], high[-highest:]


def coverage_interval(
    results: Floats, p: float, shortest: bool = False, tails: Tails | None = None
) -> tuple[float, float]:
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
    first = (outside + 1) // 2 - 1
    wanted = (outside, outside) if shortest else (first + 1, outside - first)
    low, high = (tails and tails.ends(*wanted)) or _ends(results, *wanted)
    if not shortest:
        return float(low.max()), float(high.min())
    low, high = np.sort(low), np.sort(high)
    first = int(np.argmin(high - low))  # an interval that starts at low[i] ends at high[i]
    return float(low[first]), float(high[first])


def _ends(results: Floats, lowest: int, highest: int) -> tuple[Floats, Floats]:
    tails = Tails(max(lowest, highest) / len(results))
    for block in np.array_split(results, 1 + len(results) // _BLOCK):
        tails.add(block)
    if ends := tails.ends(lowest, highest):
        return ends
    ordered = np.sort(results)  # the first results were not typical
    return ordered[:lowest], ordered[-highest:]
