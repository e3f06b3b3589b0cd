"""Coverage factors: how many standard uncertainties it takes to cover a probability p."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import UncertaintyError
from .checks import require_probability
from .type_b import NORMAL, RECTANGULAR, Shape

DOMINANT_SHARE = 0.8
_GRID = np.linspace(-8, 8, 8001)  # in units of u_c


@dataclass(frozen=True)
class Term:
    """One independent contribution to u_c."""

    u: float
    shape: Shape


def whole_dof(dof: float) -> float:
    """ν truncated. The 1e-9 keeps a computed 6.999 999 999 999 at 7."""
    return dof if math.isinf(dof) else math.floor(dof + 1e-9)


def k_from_t(p: float, dof: float = math.inf) -> float:
    """Student's t for a two-sided probability p, at the truncated ν.

    >>> round(k_from_t(0.95, 4), 2), round(k_from_t(0.95), 2)
    (2.78, 1.96)
    """
    tail = (1 - require_probability(p)) / 2
    if math.isinf(dof):
        from statistics import NormalDist

        return -NormalDist().inv_cdf(tail)
    if whole_dof(dof) < 1:
        raise UncertaintyError(f"Student's t needs at least one degree of freedom, but there are {dof:g}.")
    from scipy.special import stdtrit

    return -float(stdtrit(float(whole_dof(dof)), tail))


def p_from_t(k: float, dof: float = math.inf) -> float:
    """The probability that ±k covers, at the truncated ν."""
    if math.isinf(dof):
        return math.erf(k / math.sqrt(2))
    from scipy.special import stdtr

    return 1 - 2 * float(stdtr(float(whole_dof(dof)), -k))


def dominant_terms(terms: Sequence[Term]) -> list[int]:
    """The places of the fewest largest terms that hold at least 80 % of u_c²."""
    u_c = math.hypot(*(term.u for term in terms))
    chosen: list[int] = []
    share = 0.0
    for index in sorted(range(len(terms)), key=lambda place: -abs(terms[place].u)):
        if not u_c or share >= DOMINANT_SHARE - 1e-12:
            break
        chosen.append(index)
        share += (terms[index].u / u_c) ** 2
    return chosen


def k_from_shape(shape: Shape, p: float) -> float:
    """k for one term alone. A trapezoid's is (1 − √((1 − p)(1 − β²))) / √((1 + β²)/6).

    >>> round(k_from_shape(RECTANGULAR, 0.95), 2)
    1.65
    """
    if shape == NORMAL:
        return k_from_t(p)
    if shape.name == "U-shaped":
        return shape.divisor * math.sin(p * math.pi / 2)
    if shape.beta > p / (2 - p):  # the interval ends on the flat top
        return shape.divisor * p * (1 + shape.beta) / 2
    return shape.divisor * (1 - math.sqrt((1 - p) * (1 - shape.beta**2)))


def dominant_shape(dominant: Sequence[Term]) -> Shape | None:
    """The shape that the dominant-term rule gives the result, or None where no rule fits.

    One term lends its own shape. Two rectangles make a trapezoid with β = |a₁ − a₂| / (a₁ + a₂).
    """
    if len(dominant) == 1 and dominant[0].shape != NORMAL:
        return dominant[0].shape
    if len(dominant) == 2 and all(term.shape == RECTANGULAR for term in dominant):
        first, second = (abs(term.u) for term in dominant)
        return Shape("trapezoidal", abs(first - second) / (first + second))
    return None


def exact_coverage(terms: Sequence[Term], k: float, p: float) -> tuple[float, float]:
    """With no rule of thumb, by convolving the terms: what ±k·u_c covers, and the k that covers p."""
    u_c = math.hypot(*(term.u for term in terms))
    step = _GRID[1] - _GRID[0]
    edges = np.append(_GRID - step / 2, _GRID[-1] + step / 2)
    spectrum = np.ones(len(_GRID) // 2 + 1, dtype=complex)
    for term in terms:
        if abs(term.u) > 1e-9 * u_c:
            chances = np.diff(term.shape.fraction_below(edges * (u_c / abs(term.u))))
            spectrum *= np.fft.rfft(np.fft.ifftshift(chances))
    chances = np.maximum(np.fft.irfft(spectrum, len(_GRID))[: len(spectrum)], 0)
    covered, half_widths = 2 * np.cumsum(chances) - chances[0], edges[-len(spectrum) :]
    return float(np.interp(k, half_widths, covered)), float(np.interp(p, covered, half_widths))
