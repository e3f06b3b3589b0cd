"""The numbers in a typed budget row, in the units of the working that they are set against."""

import functools
import math
from contextlib import suppress
from decimal import Decimal

from ...errors import Code, UncertaintyError
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, Unit, parse_unit
from .quantities import Entry, quantity_in

_WITH_UNITS = ("amount", "u", "sensitivity", "contribution")


@functools.cache
def _unit_of(entry: str, own: str, result: str) -> Unit:
    """The unit of an entry, in a row whose amount is in `own`."""
    given, wanted = parse_unit(own), parse_unit(result)
    if entry != "sensitivity":
        return {"divisor": NO_UNIT, "contribution": wanted}.get(entry, given)
    text = f"{wanted.text} per {given.text}" if given.text else wanted.text
    per_unit = Unit(text, wanted.factor / given.factor, wanted.dimension * given.dimension**-1)
    return per_unit if per_unit.dimension or per_unit.factor != 1 else NO_UNIT


@functools.lru_cache(maxsize=1024)
def _conversion(typed: str, entry: str, own: str, result: str) -> tuple[float, bool]:
    """The factor from a typed unit, or NaN, and whether the unit is relative, as % and %/°C are."""
    given, unit, wanted = parse_unit(typed), _unit_of(entry, own, result), parse_unit(result)
    if typed and wanted.dimension and given.dimension * wanted.dimension == unit.dimension:
        return float(given.factor * wanted.factor / unit.factor), True
    try:
        return float(Quantity(Decimal(1), given).difference_in(unit)), False
    except UncertaintyError:
        return math.nan, False


def _number_and_unit(text: Entry, *likely_units: str) -> tuple[float, str]:
    quantity = quantity_in(text, *likely_units)
    return abs(float(quantity.number)), quantity.unit.text


def size_of(text: Entry, entry: str, own: str, result: str, usual: str, whole: float) -> float:
    """An entry's size, with no sign. One that is relative is taken of `whole`. `usual` is the row's usual unit."""
    number, typed = _number_and_unit(text, result, usual)
    factor, is_relative = _conversion(typed, entry, own, result)
    if is_relative:
        factor *= whole
    if math.isnan(factor):
        unit = _unit_of(entry, own, result).text
        raise UncertaintyError(
            f"It is in {typed}, and it should be {f'in {unit}' if unit else 'a plain number'}.", code=Code.WRONG_UNIT
        )
    return number * factor


def own_size(text: Entry, own: str, result: str, estimate: float) -> float:
    """An amount or a u in its input's unit, where a percentage is of that input's estimate."""
    number, typed = _number_and_unit(text, result, own)
    if "ratio" in (unit := parse_unit(typed)).tags:
        return number * float(unit.factor) * abs(estimate)
    return size_of(text, "u", own, result, own, math.nan)


def bare_number(text: Entry) -> float:
    try:
        return abs(float(quantity_in(text).number)) or math.nan
    except UncertaintyError:
        return math.nan


def readings_of(entries: dict[str, Entry], result: str) -> list[dict[str, Entry]]:
    """A bare number is in the question's unit, or else in the unit that its neighbours in the row give it."""
    readings = [entries]
    with suppress(UncertaintyError):
        amount, u, c, contribution = (quantity_in(entries[one]) for one in _WITH_UNITS)
        own, wanted = u.unit.text or amount.unit.text, contribution.unit.text or result
        filled = dict(entries)
        if own and not u.unit.text:
            filled["u"] = Quantity(u.number, amount.unit)
        if own and wanted and not c.unit.text and own != wanted:
            filled["sensitivity"] = Quantity(c.number, parse_unit(f"({wanted})/({own})"))
        if 0 < (divisor := bare_number(entries["divisor"])) < 1:  # 1/√3, written as what to multiply by
            filled["divisor"] = Quantity(Decimal(1 / divisor))
        readings += [filled] * (filled != entries)
        if "angle" in parse_unit(own).tags and not c.unit.text:  # the slope of a sine or a tangent, as it comes
            per_radian = parse_unit(f"({wanted})/rad" if wanted else "1/rad")
            readings.append(filled | {"sensitivity": Quantity(c.number, per_radian)})
    return readings
