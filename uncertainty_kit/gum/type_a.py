"""Type A evaluation: what repeated readings say about themselves."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext

import numpy as np
from numpy.typing import NDArray

from ..errors import UncertaintyError

Floats = NDArray[np.float64]
Readings = Sequence[Decimal] | Floats

# Our own context, so that a user's decimal settings cannot change a result.
EXACT = Context(prec=700)


@dataclass(frozen=True)
class Summary:
    """n readings: their mean, s (divides by n − 1), σₙ (divides by n) and u of the mean, s/√n."""

    n: int
    mean: float
    s: float
    sigma_n: float
    u_mean: float


def coded(readings: Readings, origin: Decimal | float) -> Floats:
    """Subtract an origin before anything becomes a float, so that long readings keep their last digits.

    >>> coded([Decimal("1.00000003"), Decimal("1.00000012")], Decimal(1)).tolist()
    [3e-08, 1.2e-07]
    """
    if isinstance(readings, np.ndarray):
        return readings - float(origin)
    with localcontext(EXACT):
        start = Decimal(origin)
        return np.array([float(reading - start) for reading in readings])


def mean(readings: Readings) -> float:
    """x̄ = Σxᵢ / n."""
    if isinstance(readings, np.ndarray):
        return float(readings[0] + np.mean(readings - readings[0]))
    with localcontext(EXACT):
        return float(sum(readings) / Decimal(len(readings)))


def deviations(readings: Readings) -> Floats:
    """xᵢ − x̄ for each reading."""
    small = coded(readings, readings[0])
    return small - small.mean()


def root_sum_of_squares(values: Floats) -> float:
    """√(Σvᵢ²), scaled first so that no square overflows or vanishes."""
    largest = float(np.max(np.abs(values), initial=0.0))
    return largest * math.sqrt(np.sum((values / largest) ** 2)) if largest else 0.0


def summarize(readings: Readings) -> Summary:
    """s = √(Σ(xᵢ − x̄)² / (n − 1)).

    >>> summary = summarize(np.array([16.0, 19, 18, 16, 17, 19, 20, 15, 17, 13]))
    >>> summary.mean, round(summary.s, 5), round(summary.sigma_n, 5)
    (17.0, 2.10819, 2.0)
    """
    n = len(readings)
    if n < 2:
        found = "is only one reading" if n else "are no readings"
        raise UncertaintyError(f"There {found}. A spread needs at least two, and ten are better.")
    spread = root_sum_of_squares(deviations(readings))
    s = spread / math.sqrt(n - 1)
    return Summary(n, mean(readings), s, spread / math.sqrt(n), s / math.sqrt(n))


def pooled(spreads: Sequence[float], counts: Sequence[int]) -> tuple[float, int]:
    """One s and its ν from several series taken alike: s² = Σνᵢsᵢ² / Σνᵢ, with νᵢ = nᵢ − 1."""
    dof = sum(counts) - len(counts)
    weighted = [s * math.sqrt((n - 1) / dof) for s, n in zip(spreads, counts, strict=True)]
    return math.hypot(*weighted), dof


def paired_correlation(p: Readings, q: Readings) -> float:
    """r = Σ(pⱼ − p̄)(qⱼ − q̄) / √(Σ(pⱼ − p̄)² Σ(qⱼ − q̄)²), for the readings and for their means alike."""
    if len(p) != len(q):
        raise UncertaintyError(f"Paired readings come in pairs, but there are {len(p)} and {len(q)}.")
    dp, dq = deviations(p), deviations(q)
    if not (dp.any() and dq.any()):
        return 0.0
    return float(np.clip((dp / root_sum_of_squares(dp)) @ (dq / root_sum_of_squares(dq)), -1, 1))
