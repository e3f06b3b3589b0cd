"""The result's unit, and each row's sensitivity in it. Sheets often leave both half said."""

import math
import re
from collections import Counter
from contextlib import suppress

from ....errors import UncertaintyError
from ....messages import quoted
from ....quantities.units import NO_UNIT, Unit, crosses_radians_and_cycles, parse_unit
from ...tables.numbers import Numeral
from ..stated import naming, printed
from .entries import Entry


def _above_the_line(unit: str) -> Unit | None:
    """The mL of mL/°C."""
    found = re.fullmatch(r"\((.+)\) ?/.+|([^/]+)/[^/]+", unit)
    with suppress(UncertaintyError):
        return parse_unit(found[1] or found[2]) if found else None
    return None


def _unit_led_to(entry: Entry) -> Unit | None:
    c = entry.sensitivity
    if c is None or (abs(c.number) == 1 and not c.unit):
        return entry.unit
    if not c.unit or not entry.unit.dimension:
        return _above_the_line(c.unit) or (parse_unit(c.unit) if c.unit else None)
    above, whole = _above_the_line(c.unit), parse_unit(c.unit)
    is_right = above and above.dimension == whole.dimension * entry.unit.dimension
    return above if is_right else None


def result_unit(entries: list[Entry], totals: list[Numeral]) -> Unit:
    """What the contributions or the totals are in, or else what most rows lead to."""
    led_to = [unit for entry in entries if (unit := _unit_led_to(entry)) and unit != NO_UNIT]
    stated = [parse_unit(entry.contribution.unit) for entry in entries if entry.contribution]
    of_totals = [parse_unit(total.unit) for total in totals]
    if any(unit.dimension for unit in led_to) and not any("ratio" in unit.tags for unit in led_to):
        of_totals = [unit for unit in of_totals if "ratio" not in unit.tags]  # U is also given as a percentage
    for units in (stated, of_totals, led_to):
        if named := [unit for unit in units if unit != NO_UNIT]:
            return Counter(named).most_common(1)[0][0]
    return NO_UNIT


def _with_its_own_unit(c: Numeral, given: Unit, result: Unit) -> float:
    whole, above = parse_unit(c.unit), _above_the_line(c.unit)
    if given == NO_UNIT and above and above.dimension == result.dimension:
        return float(c) * float(above.factor / result.factor)
    if whole.dimension * given.dimension == result.dimension:
        return float(c) * float(whole.factor * given.factor / result.factor)
    raise UncertaintyError(
        f"A value in {given.described} times a sensitivity in {c.unit} does not give {result.described}. "
        "Check those units."
    )


def slope_of(entry: Entry, result: Unit) -> float:
    """In the result's unit, for each of the row's own."""
    c, given = entry.sensitivity, entry.unit
    if not entry.exact_u and not (c and c.unit):
        return float(c) if c else 1.0
    if c and c.unit:
        return _with_its_own_unit(c, given, result)
    number = float(c) if c else 1.0
    if NO_UNIT in (given, result):
        return number
    is_ratio = "ratio" in given.tags
    if given.dimension == result.dimension and not crosses_radians_and_cycles(given, result):
        factor = float(given.factor / result.factor)
        if factor == 1 or abs(number) == 1:
            return number * factor
        if math.isclose(abs(number), factor):  # the sensitivity is the change of unit
            return number
    elif c is None or (is_ratio and abs(number) == 1 and not entry.contribution):
        advice = "Give the amount itself" if is_ratio else "Give its sensitivity"
        raise UncertaintyError(
            f"The value is in {given.text}, but the result is in {result.text}.",
            advice=advice + ". If the sheet has a column of sensitivities, name it, as in {}.",
            options=[naming("sensitivity", "Its heading")],
        )
    elif is_ratio:
        factor = float(given.factor)
    else:
        return number
    # Whether the number includes the change of unit shows only in the row's contribution.
    stated = printed(entry.contribution or entry.u, result)
    fitting = [one for one in (number, number * factor) if stated and stated.is_rounded_from(one * entry.exact_u)]
    if len(fitting) != 1:
        raise UncertaintyError(
            f"The value is in {given.text} and the result in {result.text}, so the sensitivity could mean two things. "
            f"Give its unit, as in {quoted(f'{number:g} {result.text}/{given.text}')}."
        )
    return fitting[0]
