"""The limits on a point's error: a ± amount, two unequal limits, or one limit alone."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from ..errors import UncertaintyError, refusals_in
from ..gum.checks import limits_swapped
from ..gum.conformity import assess
from ..messages import quoted
from ..quantities.amounts import PLUS_MINUS, as_text, is_sum, lone_limit, two_limits
from ..quantities.quantity import Quantity, parse_quantity
from ..quantities.units import Unit
from .row import TableRow, Typed, given_at

_BOUND = re.compile(r"(?:(?P<upper>≤|≦|<=)|≥|≧|>=)\s*(?P<limit>.+)")
_NOT_AROUND_ZERO = (
    "The lower limit of the tolerance is above zero, so an error of zero is outside it. If you meant a limit below "
    'zero, give it a minus sign. If it is right, write it in quotes with a + sign, as in "+0.2".'
)
_BELOW_ZERO = (
    "The point is below zero, and the limits are not equal. The upper limit was taken to be for a reading that is too "
    "high, which here means nearer to zero. Check that the specification means this."
)


@dataclass(frozen=True)
class Tolerance:
    """Each limit has its sign, and is in the error's unit. None is no limit on that side."""

    lower: Decimal | None
    upper: Decimal | None
    cautions: tuple[str, ...] = ()

    @property
    def values(self) -> list[Decimal]:
        return [limit for limit in (self.lower, self.upper) if limit is not None]

    @property
    def is_symmetric(self) -> bool:
        return self.lower is not None and self.lower.copy_negate() == self.upper

    def case(self, error: Decimal, U: Decimal, k: float) -> str:
        return assess(error, U, self.lower, self.upper, k).case


@dataclass(frozen=True)
class _Limit:
    """One limit, as its sign and its size. `sign` is empty if none was typed."""

    sign: str
    size: Typed
    value: Decimal


def _limit(typed: Typed, error_unit: Unit) -> _Limit:
    if (text := as_text(typed.given)) is None:
        quantity = parse_quantity(typed.given)
        sign = "-" * (quantity.number < 0)
        size = replace(typed, given=replace(quantity, number=quantity.number.copy_abs()))
    else:
        if PLUS_MINUS.search(text) or text.startswith("-+") or two_limits(text):
            raise UncertaintyError(f'{quoted(text)} is two limits. Here, give one, with a sign: "-" or "+".')
        sign = text[:1] if text.startswith(("+", "-")) else ""
        rest = text.removeprefix(sign).strip()
        is_in_brackets = rest.startswith("(") and rest.endswith(")")
        if sign == "-" and is_sum(rest) and not is_in_brackets:
            raise UncertaintyError(
                f"In {quoted(text)}, the minus sign may be for the first part or for the whole. "
                f'For the whole, write "-({rest})".'
            )
        size = replace(typed, given=rest[1:-1] if is_in_brackets else rest)
    value = size.size_in(error_unit)
    return _Limit(sign, size, value.copy_negate() if sign == "-" and value else value)


def _require_sign(limit: _Limit) -> None:
    """People write the size of a limit as often as its place, and the two give opposite verdicts."""
    if limit.value and not limit.sign and isinstance(text := limit.size.given, str):
        text = f"({text})" if is_sum(text) else text
        raise UncertaintyError(f'This limit needs its sign. Write "-{text}" if it is below zero, or "+{text}" if not.')


def _doubts(tolerance: Tolerance, lower: _Limit | None, upper: _Limit | None, row: TableRow) -> Iterator[str]:
    if lower and lower.value > 0 and not lower.sign:  # a Python number, which cannot show that its + was meant
        yield _NOT_AROUND_ZERO
    if row.point < 0 and not tolerance.is_symmetric and any(one and one.size.is_relative for one in (lower, upper)):
        yield _BELOW_ZERO


def _between(lower: _Limit | None, upper: _Limit | None, row: TableRow, error_unit: Unit) -> Tolerance | None:
    if lower:
        _require_sign(lower)
    if lower and upper:
        low, high = (Quantity(Decimal(f"{one.value.normalize():f}"), error_unit) for one in (lower, upper))
        if low.number > high.number:
            raise limits_swapped(low, high)
        if low.number == high.number != 0:
            raise UncertaintyError(f"Both limits are {low}, so there is no room between them. Check their signs.")
    tolerance = Tolerance(lower.value if lower else None, upper.value if upper else None)
    return replace(tolerance, cautions=tuple(_doubts(tolerance, lower, upper, row))) if tolerance.values else None


def _side(given: object, no_limit: float, pair: Typed, error_unit: Unit) -> _Limit | None:
    typed = given_at(given, "tolerance", pair.row, error_unit) if callable(given) else replace(pair, given=given)
    if typed.is_nothing or (isinstance(typed.given, float) and typed.given == no_limit):
        return None
    return _limit(typed, error_unit)


def _one_side_only(sign: str, size: str) -> UncertaintyError:
    span, alone, other = (f"0 to +{size}", "<=", "lower") if sign == "+" else (f"-{size} to 0", ">=", "upper")
    return UncertaintyError(
        f'"{sign}{size}" gives only one limit. If the other limit is zero, write "{span}". If there is no {other} '
        f'limit, write "{alone} {sign}{size}". If the limits are equal on both sides, write "±{size}".'
    )


def _read(typed: Typed, error_unit: Unit) -> Tolerance | None:
    given, row = typed.given, typed.row
    if isinstance(given, tuple | list):
        if len(given) != 2:
            raise UncertaintyError(f"Give two limits, as (lower, upper), but this is {quoted(given)}.")
        lower, upper = (_side(*side, typed, error_unit) for side in zip(given, (-math.inf, math.inf), strict=True))
        return _between(lower, upper, row, error_unit)
    if (text := as_text(given)) is None:
        text = str(parse_quantity(given))
    if bound := _BOUND.fullmatch(text):
        limit = _limit(replace(typed, given=bound["limit"]), error_unit)
        if limit.value and not limit.sign and bound["upper"]:  # on a data sheet, this often limits the error's size
            raise UncertaintyError(
                f'{quoted(text)} has two meanings. If there is no lower limit, write "<= +{bound["limit"]}". '
                f'If the limits are equal on both sides, write "±{bound["limit"]}".'
            )
        return _between(None, limit, row, error_unit) if bound["upper"] else _between(limit, None, row, error_unit)
    if texts := two_limits(text):
        first, second = (_limit(replace(typed, given=one), error_unit) for one in texts)
        in_order = (first, second) if first.value <= second.value else (second, first)
        return _between(*in_order, row, error_unit)
    if lone := lone_limit(text):
        _limit(typed, error_unit)  # any other fault comes first, so that the advice will work
        raise _one_side_only(*lone)
    size = typed.size_in(error_unit)
    return Tolerance(size.copy_negate(), size)


def tolerance_at(given: object, row: TableRow, error_unit: Unit) -> Tolerance | None:
    """From the argument or from the table's column. None if the point has no limit."""
    typed = given_at(given, "tolerance", row, error_unit)
    with refusals_in("The tolerance cannot be read."):
        return None if typed.is_nothing else _read(typed, error_unit)
