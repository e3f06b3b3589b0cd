"""Rounding a result and its uncertainty, in decimal, as a person would on paper."""

from decimal import ROUND_HALF_EVEN, ROUND_UP, Decimal, localcontext

from ..errors import UncertaintyError
from .type_a import EXACT

RULES = ("five-percent", "up", "nearest")
MAX_DIGITS = 6


def to_digits(number: Decimal, digits: int, mode: str = ROUND_HALF_EVEN) -> Decimal:
    """Round to significant digits. A carry adds none: 0.0996 to two digits is 0.10."""
    with localcontext(EXACT):
        rounded = number.quantize(Decimal(1).scaleb(number.adjusted() - digits + 1), mode)
        return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - digits + 1))


def round_uncertainty(U: Decimal, digits: int = 2, rule: str = "five-percent") -> Decimal:
    """Round U "up", to "nearest", or by "five-percent": to nearest, unless that lowers U by 5 % or more.

    >>> [str(round_uncertainty(Decimal("0.149"), 1, rule)) for rule in RULES]
    ['0.2', '0.2', '0.1']
    """
    if rule not in RULES:
        raise UncertaintyError(f'The rounding rule {rule!r} is unknown. Use "five-percent", "up" or "nearest".')
    if isinstance(digits, bool) or digits not in range(1, MAX_DIGITS + 1):
        raise UncertaintyError(f"digits must be a whole number from 1 to {MAX_DIGITS}. Reports use 1 or 2.")
    if not U:
        return Decimal(0)
    nearest = to_digits(U, int(digits))
    with localcontext(EXACT):
        too_low = nearest <= U * Decimal("0.95")
    if rule == "up" or (rule == "five-percent" and too_low):
        return to_digits(U, int(digits), ROUND_UP)
    return nearest


def round_value(value: Decimal, rounded_U: Decimal) -> Decimal:
    """Round a value to the last place of its rounded U, with ties to even.

    >>> str(round_value(Decimal("2.345"), Decimal("0.12")))
    '2.34'
    """
    rounded = value.quantize(rounded_U, ROUND_HALF_EVEN, EXACT) if rounded_U else value
    return rounded if rounded else rounded.copy_abs()  # never "-0.00"
