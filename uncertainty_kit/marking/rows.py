"""Marking one row of a budget, entry by entry.

An entry is right if it agrees with the key, or with what the student's own earlier entries give.
Each entry that does neither is one slip.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..budget.quantities import Quantity
from ..budget.units import NO_UNIT, Unit, parse_unit
from ..gum.errors import UncertaintyError
from .entries import agrees, read_entry, respelled
from .marks import Remark
from .mistakes import Mistake, powers_of_ten, remark_on
from .sections import Section
from .table import read_distribution

_DIVISORS = {"normal": (1, 2, 3), "rectangular": (3**0.5, 12**0.5), "triangular": (6**0.5,), "U-shaped": (2**0.5,)}
_UNEXPLAINED = {
    "amount": "The amount is not the one that the records give for this source.",
    "divisor": "The divisor does not go with this amount and its distribution.",
    "u": "u should be the amount over the divisor. Check the arithmetic.",
    "sensitivity": "The sensitivity should be the change in the result for one unit of this row's u.",
    "contribution": "The contribution should be u times the sensitivity. Check the arithmetic.",
}


@dataclass(frozen=True)
class Working:
    """One defensible way to fill in a row. `whole` is what a percentage is taken of, in the result's unit."""

    amount: float
    unit: str
    divisor: float
    sensitivity: float = 1.0
    whole: float = math.nan

    @property
    def contribution(self) -> float:
        return self.amount / self.divisor * self.sensitivity


@dataclass(frozen=True)
class RowKey:
    """The first working is the usual one. `aliases` are other words that a student may call the source."""

    name: str
    distribution: str
    workings: Sequence[Working]
    section: Section
    mistakes: Sequence[Mistake] = ()
    aliases: Sequence[str] = ()


@dataclass(frozen=True)
class MarkedRow:
    slips: list[Remark]
    contribution: float | None  # the student's own, in the result's unit
    is_grounded: bool  # its amount is the records', or is a known slip


def mark_row(key: RowKey, entries: dict[str, str], result_unit: str) -> MarkedRow:
    """Mark against each working, and keep the kindest: fewest slips, then the most that have a name."""
    attempts = []
    for working in key.workings:
        attempts.append(_RowMarker(key, working, entries, parse_unit(result_unit)).mark())
        if not attempts[-1].slips:
            break
    return min(attempts, key=lambda row: (len(row.slips), sum(not slip.mistakes for slip in row.slips)))


def _size_in(quantity: Quantity, unit: Unit, result: Unit, whole: float) -> float:
    """The entry's size in `unit`. One that is relative, such as 0.3 % or 0.05 %/°C, is taken of `whole`."""
    is_relative = quantity.unit != NO_UNIT and quantity.unit.dimension * result.dimension == unit.dimension
    if is_relative and result.dimension and not math.isnan(whole):
        return abs(float(quantity.number)) * float(quantity.unit.factor * result.factor / unit.factor) * whole
    return abs(float(quantity.difference_in(unit)))


class _RowMarker:
    def __init__(self, key: RowKey, working: Working, entries: dict[str, str], result: Unit) -> None:
        self.key, self.working, self.entries, self.result = key, working, entries, result
        self.slips: list[Remark] = []

    def mark(self) -> MarkedRow:
        working, own = self.working, parse_unit(self.working.unit)
        per_unit = Unit(
            f"{self.result.text} per {own.text}" if own.text and own.text != self.result.text else self.result.text,
            self.result.factor / own.factor,
            self.result.dimension * own.dimension**-1,
        )
        amount = self._entry("amount", own, working.amount)
        amount_slips = list(self.slips)
        divisor = self._distribution_and_divisor()
        u = self._entry("u", own, working.amount / working.divisor, amount / divisor)
        c = self._entry("sensitivity", per_unit if per_unit.dimension else NO_UNIT, working.sensitivity)
        contribution = self._entry("contribution", self.result, working.contribution, u * c)
        own_contribution = next((size for size in (contribution, u * c) if size < math.inf), None)
        is_named = any(slip.mistakes for slip in amount_slips)
        is_grounded = not amount_slips or is_named
        if not is_grounded and not 0.1 <= amount / working.amount <= 10 and not math.isnan(amount):
            self.slips.append(Remark("The amount is too far off for the rest of the row to count."))
        return MarkedRow(self.slips, own_contribution, is_grounded)

    def _read(self, entry: str, unit: Unit) -> float:
        if not self.entries[entry]:
            if entry == "sensitivity":  # a dash, where there is nothing to convert
                return 1.0
            raise UncertaintyError("It is empty.")
        quantity = read_entry(respelled(self.entries[entry], self.result.text, self.key.workings[0].unit))
        try:
            return _size_in(quantity, unit, self.result, self.working.whole)
        except UncertaintyError:
            if self.slips and entry in ("u", "contribution"):  # a wrong unit that follows from an earlier slip
                return abs(float(quantity.number))
            wanted = f"in {unit.text}" if unit.text else "a plain number"
            raise UncertaintyError(f"It is in {quantity.unit.text}, and it should be {wanted}.") from None

    def _entry(self, entry: str, unit: Unit, right: float, followed: float = math.nan) -> float:
        """Mark an entry, and return the student's value for the next step: NaN if there is none to follow."""
        try:
            typed = self._read(entry, unit)
        except UncertaintyError as error:
            self.slips.append(Remark(f"The {entry} cannot be marked. {error}", self.key.section))
            # Its number may still be the one that the student went on with.
            return _bare_number(self.entries[entry])
        expected = [value for value in (followed, right) if value > 0]
        if not any(agrees(typed, value) for value in expected):
            fitting = self._fitting(entry, typed, expected)
            self.slips.append(remark_on(fitting) if fitting else Remark(_UNEXPLAINED[entry], self.key.section))
        return typed or math.nan

    def _fitting(self, entry: str, typed: float, expected: list[float]) -> list[Mistake]:
        power = -1 if entry == "divisor" else 1
        for mistakes in (self.key.mistakes, powers_of_ten(1, self.key.section, (entry,))):
            fitting = [
                mistake
                for mistake in mistakes
                if entry in mistake.entries and any(agrees(typed, value * mistake.value**power) for value in expected)
            ]
            if fitting:
                return fitting
        return []

    def _distribution_and_divisor(self) -> float:
        """A wrong distribution and the divisor that goes with it are one slip."""
        problem = ""
        usual: tuple[float, ...] = ()
        try:
            typed = read_distribution(self.entries["distribution"])
            if typed != self.key.distribution:
                problem, usual = (
                    f"The evidence for this source does not suggest a {typed} distribution.",
                    _DIVISORS[typed],
                )
        except UncertaintyError as error:
            problem = str(error) if self.entries["distribution"] else "The distribution is empty."
        before = len(self.slips)
        divisor = self._entry("divisor", NO_UNIT, self.working.divisor)
        if problem:
            follows = len(self.slips) > before and any(agrees(divisor, value) for value in usual)
            named = self.slips.pop() if follows else Remark("")
            text = f"{problem} {named.text}" if named.mistakes else problem
            self.slips.insert(before, Remark(text, self.key.section, named.mistakes))
        return divisor


def _bare_number(text: str) -> float:
    try:
        return abs(float(read_entry(text).number)) or math.nan
    except UncertaintyError:
        return math.nan
