"""Lists of readings as people give them: numbers, Decimals or text, with or without a unit."""

from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from itertools import islice
from typing import Any

import numpy as np

from ..errors import UncertaintyError, refusals_in
from ..gum import type_a
from ..gum.type_a import Readings, Summary
from ..messages import explains_bad_calls, quoted, some_of
from ..quantities.lone_units import require_no_mistyped_digit
from ..quantities.numerals import MAX_EXPONENT
from ..quantities.quantity import Quantity, parse_quantity
from ..quantities.units import NO_UNIT, Unit

Groups = Iterable[Iterable[object]] | Mapping[object, Iterable[object]]

MAX_READINGS = 10_000_000
_MOST_SHOWN = 20
_MOST_FLOATS_AS_DECIMALS = 20_000  # a longer list of floats stays binary, for speed


class ReadingsInUnit(list):
    """Readings from a file, which remember how they were read. Each is a float, unless that would lose a digit.

    `column` is its heading, or its number. `passed_over` maps the number of each other row to the reason.
    """

    def __init__(
        self,
        readings: Iterable[float | Decimal],
        unit: Unit,
        column: str | int,
        passed_over: dict[int, str],
        cautions: list[str],
    ) -> None:
        super().__init__(readings)
        self._unit, self.column, self.passed_over, self.cautions = unit, column, passed_over, cautions

    @property
    def unit(self) -> str:
        return self._unit.text

    def describe(self) -> str:
        """What was read, to check against the file."""
        unit = f"in {self.unit}" if self.unit else "with no unit"
        lines = [f"{len(self)} reading{'s' * (len(self) != 1)} {unit}, from column {quoted(self.column)}."]
        for reason in dict.fromkeys(self.passed_over.values()):
            rows = [str(row) for row, why in self.passed_over.items() if why == reason]
            lines.append(f"Passed over, {reason}: row{'s' * (len(rows) > 1)} {some_of(rows)}.")
        return "\n".join([*lines, *(f"Caution: {caution}" for caution in self.cautions)])

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        """In a notebook, the first few are shown, and then how they were read."""
        printer.text(
            f"[{', '.join(map(str, self[:_MOST_SHOWN]))}{', …' * (len(self) > _MOST_SHOWN)}]\n{self.describe()}"
        )


def is_list(given: object) -> bool:
    """Several values, where one would also do. A lone pint quantity or NumPy number only looks iterable."""
    lone = getattr(given, "magnitude", given)
    return isinstance(lone, Iterable) and not isinstance(lone, str) and getattr(lone, "ndim", 1) > 0


def as_list(given: object, what: str) -> list:
    """The items of a list, a tuple, an array or any other ordered run of values."""
    ordered = isinstance(given, Iterable) and not isinstance(given, str | bytes | Mapping | Set)
    if not ordered or getattr(given, "ndim", 1) == 0:
        raise UncertaintyError(f"{what} must be a list, such as [16, 19, 18], but this is {quoted(given)}.")
    assert isinstance(given, Iterable)
    too_many = hasattr(given, "__len__") and len(given) > MAX_READINGS  # type: ignore[arg-type]
    items = [] if too_many else list(islice(given, MAX_READINGS + 1))
    if too_many or len(items) > MAX_READINGS:
        raise UncertaintyError(f"There are more readings than the limit of {MAX_READINGS}.")
    return items


def parse_readings(given: object, unit: Unit = NO_UNIT) -> tuple[Readings, Unit]:
    """The readings in one unit: the one given, or else the first that a reading carries."""
    items = as_list(given, "The readings")
    if isinstance(given, ReadingsInUnit) and given._unit is not NO_UNIT:
        if unit is NO_UNIT:
            unit = given._unit
        elif not unit.same_as(given._unit):
            typed = map(parse_quantity, items)
            items = [Quantity(one.number, given._unit) if one.unit is NO_UNIT else one for one in typed]
    if len(items) > _MOST_FLOATS_AS_DECIMALS and set(map(type, items)) <= {float, np.float64}:
        floats = np.array(items)
        if np.all(np.abs(floats) < 10.0**MAX_EXPONENT):
            return floats, unit
    numbers = []
    for place, item in enumerate(items, start=1):
        try:
            quantity = parse_quantity(item)
            if unit is NO_UNIT and quantity.unit is not NO_UNIT:
                require_no_mistyped_digit(str(item), items)
                unit = quantity.unit
            numbers.append(quantity.number if quantity.unit is NO_UNIT else quantity.value_in(unit))
        except UncertaintyError as error:
            raise error.within(f"Reading {place} cannot be used.") from None
    return numbers, unit


def parse_groups(groups: Groups) -> tuple[dict[object, Readings], Unit]:
    """Each group's readings, all in one unit. Groups that have no names are numbered from 1."""
    if hasattr(groups, "columns"):
        raise UncertaintyError("A table may hold its groups in rows or in columns. Give a list of groups.")
    unit, parsed = NO_UNIT, {}
    for name, group in groups.items() if isinstance(groups, Mapping) else enumerate(as_list(groups, "The groups"), 1):
        with refusals_in(f"Group {quoted(name)} cannot be used."):
            parsed[name], unit = parse_readings(group, unit)
    return parsed, unit


@explains_bad_calls
def summarize(readings: Iterable[object]) -> Summary:
    """The count `n`, `mean`, standard deviation `s`, `sigma_n`, and `u_mean`, which is s/√n.

    >>> round(summarize(["1.000 000 03", "1.000 000 06", "1.000 000 12"]).s, 13)
    4.58258e-08
    """
    return type_a.summarize(parse_readings(readings)[0])
