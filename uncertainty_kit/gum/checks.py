"""The checks that most of the mathematics shares."""

import math

from ..errors import UncertaintyError


def require_probability(p: float) -> float:
    """Return p if it lies strictly between 0 and 1."""
    if not 0 < p < 1:
        hint = f" For {p:g} %, write p={p / 100:g}." if 1 < p < 100 else ""
        raise UncertaintyError(f"The probability p must lie between 0 and 1, but it is {p:g}.{hint}")
    return p


def require_positive(value: float, what: str) -> float:
    """Return the value if it is finite and above zero."""
    if not 0 < value < math.inf:
        raise UncertaintyError(f"{what} must be a number above zero, but it is {value:g}.")
    return value


def require_a_limit(lower: object, upper: object) -> None:
    if lower is None and upper is None:
        raise UncertaintyError("There is no limit to judge against. Give lower=, upper= or both.")


def limits_swapped(lower: object, upper: object) -> UncertaintyError:
    return UncertaintyError(f"The lower limit, {lower}, is above the upper limit, {upper}. Swap them.")
