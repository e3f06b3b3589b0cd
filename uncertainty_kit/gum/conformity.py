"""Conformity: does a result, with its uncertainty, meet a specification?"""

import math
from dataclasses import dataclass
from decimal import Decimal, localcontext

from .checks import limits_swapped, require_a_limit, require_positive
from .type_a import EXACT


@dataclass(frozen=True)
class Conformity:
    """The case, and the probability that the true value lies within the limits.

    a: the result and its interval are inside, so it conforms.
    b: the result is inside, but the interval crosses a limit.
    c: the result is outside, but the interval crosses a limit.
    d: all of it is outside, so it does not conform.
    """

    case: str
    probability: float


def normal_between(low: float, high: float) -> float:
    """The area of the standard normal curve between two points, accurate in either tail."""
    if low > 0:
        low, high = -high, -low
    return (math.erfc(-high / math.sqrt(2)) - math.erfc(-low / math.sqrt(2))) / 2


def assess(value: Decimal, U: Decimal, lower: Decimal | None, upper: Decimal | None, k: float) -> Conformity:
    """Compare value ± U with the limits. A point on a limit is inside; u = U/k, taken as normal.

    >>> assess(Decimal("0.1"), Decimal("0.2"), None, Decimal("0.3"), k=2).case
    'a'
    """
    require_positive(k, "The coverage factor k")
    require_a_limit(lower, upper)
    low = Decimal("-Infinity") if lower is None else lower
    high = Decimal("Infinity") if upper is None else upper
    if low > high:
        raise limits_swapped(low, high)
    with localcontext(EXACT):
        inside = low <= value <= high
        if inside:
            case = "a" if low <= value - U and value + U <= high else "b"
        else:
            case = "c" if low <= value + U and value - U <= high else "d"
        if not U:
            return Conformity(case, float(inside))
        return Conformity(case, normal_between(float((low - value) / U) * k, float((high - value) / U) * k))
