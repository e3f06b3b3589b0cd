"""One source's row, cell by cell."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from ....budget.sources import SIZES, Source
from ....errors import UncertaintyError
from ....messages import quoted
from ....quantities.amounts import both_sides, two_limits
from ....quantities.units import Unit, parse_unit
from ...tables.cells import MERGED, NOTHING, respelled, tidy, without_footnotes, without_remarks
from ...tables.grids import Grid
from ...tables.headings import CONTRIBUTION, DISTRIBUTION, DIVISOR, DOF, ESTIMATE, SENSITIVITY, SOURCE, SYMBOL, VALUE, U
from ...tables.kinds import NUMBER, kind_of
from ...tables.numbers import Numbers, Numeral
from ..divisors import (
    WHOLE_WIDTH,
    Distribution,
    K,
    first_number,
    read_distribution,
    read_divisor,
    source_for,
    source_with_u,
)
from ..stated import freedom_in, naming, says_nothing, worked_numeral
from .columns import Columns

_NOT_AVAILABLE = re.compile(r"n[/.]? ?a\b", re.IGNORECASE)
_NO_UNIT = re.compile(rf"^.$| |{K.pattern}|{WHOLE_WIDTH.pattern}|result|half", re.IGNORECASE)


@dataclass(frozen=True)
class Entry:
    """The source's amount is a bare number in `unit`. `given` is that figure, from the column `rests_on`."""

    place: int
    source: Source
    unit: Unit
    rests_on: str
    given: Numeral
    symbol: str
    divisor: Numeral | None
    u: Numeral | None
    sensitivity: Numeral | None
    contribution: Numeral | None
    is_bare: bool  # it has no distribution, divisor or sensitivity
    estimate: Numeral | None
    remarks: list[str]
    findings: list[str]

    @property
    def exact_u(self) -> float:
        return float(self.source.amount.parts[0].size.number) / self.source.divisor


class EntryReader:
    def __init__(self, grid: Grid, columns: Columns, numbers: Numbers, row: int) -> None:
        self._grid, self._columns, self._numbers, self._row = grid, columns, numbers, row

    def _cell(self, role: str) -> str:
        return self._grid.cell(self._row, self._columns.places.get(role))

    def _unit_beside(self, role: str) -> str:
        text, remarks = without_remarks(tidy(self._grid.cell(self._row, self._columns.units.get(role))))
        text = text or "".join(remarks[:1])  # as in [mm]
        return "" if NOTHING.fullmatch(text) else parse_unit(respelled(text)).text

    def _with_unit(self, numeral: Numeral | None, role: str) -> Numeral | None:
        if numeral is None:
            return None
        beside = self._unit_beside(role)
        if (
            numeral.unit
            and beside
            and not parse_unit(numeral.unit).same_as(parse_unit(beside))
            and "%" not in numeral.unit
        ):
            raise UncertaintyError(f"{quoted(numeral.text)} has one unit, and {quoted(beside)} beside it is another.")
        unit = parse_unit(numeral.unit or beside).text
        return replace(numeral, unit=unit).under(self._columns.headings[self._columns.places[role]])

    def _given(self, role: str) -> Numeral | None:
        cell = self._cell(role)
        if role == VALUE and cell.endswith(MERGED):
            raise UncertaintyError(
                "It shares its value with the row above. Give each source its own, or join the rows."
            )
        if role == VALUE and two_limits(tidy(cell)):
            cell = both_sides(tidy(cell))
        is_blank = NOTHING.fullmatch(tidy(cell)) if role == SENSITIVITY else says_nothing(cell)  # "negligible" is not 1
        return None if is_blank else self._with_unit(self._numbers.read(cell), role)

    def _worked(self, role: str) -> Numeral | None:
        return self._with_unit(worked_numeral(self._cell(role), self._numbers), role)

    def _absolute(self, amount: Numeral, sensitivity: Numeral | None, u: Numeral | None) -> Numeral:
        """A percentage is of the row's estimate, if it has one and the sheet does not go on in percentages."""
        estimate, unit = self._given(ESTIMATE), parse_unit(amount.unit)
        if estimate is None:
            return amount
        goes_on = any(one and unit.text in one.unit for one in (sensitivity, u, self._worked(CONTRIBUTION), estimate))
        if "ratio" in unit.tags and not goes_on:
            words = f"{self._cell(VALUE)} {self._grid.cell(self._row, self._columns.units.get(VALUE))}"
            if not estimate.number or re.search(r"(?i)\bF\.?S\b|range|span|scale|of \d", words):
                raise UncertaintyError(
                    f"{quoted(amount.text)} does not seem to be a part of this row's estimate. Give the amount itself."
                )
            share = Decimal(unit.factor.numerator) / unit.factor.denominator
            return replace(amount, number=amount.number * share * abs(estimate.number), unit=estimate.unit)
        return replace(amount, unit=amount.unit or estimate.unit)

    def _require_standard(self, divisor: Numeral | None) -> None:
        place = self._columns.places.get(U, 0)
        is_bare = VALUE not in self._columns.places and self._columns.headings[place].words == "u"
        if divisor and divisor.number != 1 and is_bare and U not in self._columns.chosen:
            name = self._columns.called(place)
            raise UncertaintyError(
                f"The figure under {quoted(name)} may or may not have been divided.",
                advice="Give {} if it has, or {} if not.",
                options=[naming(role, name) for role in (U, VALUE)],
            )

    def _note(self) -> str:
        notes = [self._grid.cell(self._row, place) for place in self._columns.notes]
        estimate, value = self._cell(ESTIMATE), self._cell(VALUE)
        notes += [f"estimate {estimate} {self._unit_beside(ESTIMATE)}".strip()] if re.search(r"\d", estimate) else []
        return "; ".join(filter(None, [*notes, value if says_nothing(value) and len(value) > 1 else ""]))

    def _distribution(self) -> Distribution:
        """With what the value's own cell or its heading says of it, such as "(k=2)"."""
        distribution = read_distribution(self._cell(DISTRIBUTION), self._numbers)
        heading = self._columns.headings[self._columns.places[VALUE]].text if VALUE in self._columns.places else ""
        remarks = self._numbers.resolved(" ".join(without_remarks(tidy(self._cell(VALUE)))[1]))
        k = first_number(K, remarks) or (
            None if self._cell(DIVISOR) else first_number(K, self._numbers.resolved(tidy(heading)))
        )
        if k and not distribution.k and distribution.name in ("", "normal"):
            distribution = replace(distribution, name="normal", k=k)
        is_whole = distribution.is_whole_width or bool(WHOLE_WIDTH.search(f"{remarks} {heading}"))
        return replace(distribution, is_whole_width=is_whole)

    def _about_an_unread_unit(self, amount: Numeral, role: str) -> list[str]:
        if amount.unread and not amount.unit:
            return [f"In row {self._row + 1} of the sheet, {quoted(amount.unread)} was not read as a unit. Check it."]
        heading = self._columns.headings[self._columns.places[role]] if amount.text else None
        if not heading or amount.unit or heading.unread not in heading.remarks or _NO_UNIT.search(heading.unread):
            return []
        return [f"In the heading {quoted(heading.text)}, {quoted(heading.unread)} was not read as a unit. Check it."]

    def _about_a_missing_figure(self, name: str) -> list[str]:
        return [
            f"Row {self._row + 1}, {quoted(name)}: its figure is {cell}, so it adds nothing to the result. "
            "If it is negligible, write 0. If it is not known yet, U is too small."
            for cell in map(self._cell, (VALUE, U, CONTRIBUTION))
            if _NOT_AVAILABLE.match(tidy(cell))
        ][:1]

    def read(self) -> Entry:
        distribution = self._distribution()
        divisor, dof = read_divisor(self._cell(DIVISOR), self._numbers), freedom_in(self._cell(DOF), self._numbers)
        amount, sensitivity = self._given(VALUE), self._given(SENSITIVITY)
        u, contribution = self._worked(U), self._worked(CONTRIBUTION)
        if amount:
            amount, rests_on = self._absolute(amount, sensitivity, u), VALUE
            is_standard = u and (u.number, u.unit or amount.unit) == (amount.number, amount.unit)
            assumed = 1.0 if not amount.number or (is_standard and not distribution.p) else None
            source = source_for(amount.number, distribution, float(divisor) if divisor else assumed, dof)
            if source.kind not in SIZES:
                both_sides(tidy(self._cell(VALUE)))  # the number alone has lost its +
        elif amount := u or contribution:
            self._require_standard(divisor if u else None)
            rests_on, divisor = U if u else CONTRIBUTION, None
            amount = replace(amount, unit=amount.unit or (self._unit_beside(VALUE) if u else ""))
            amount = self._absolute(amount, sensitivity, None) if u else amount
            source, sensitivity = source_with_u(amount, distribution, dof), sensitivity if u else None
        elif any(self._cell(role) and says_nothing(self._cell(role)) for role in (VALUE, U, CONTRIBUTION)):
            amount, rests_on, divisor = Numeral(Decimal(0), "", 0, ""), VALUE, None
            source = source_with_u(amount, distribution, dof)
        else:
            raise UncertaintyError("It has no value. Give it one, or 0 if it is negligible.")
        name = without_footnotes(self._cell(SOURCE) or self._cell(SYMBOL)) or f"Row {self._row + 1}"
        source, symbol = replace(source, name=name, note=self._note()), tidy(self._cell(SYMBOL))
        u = u if rests_on == VALUE else None
        return Entry(
            self._row,
            source,
            parse_unit(amount.unit),
            rests_on,
            amount,
            symbol,
            divisor,
            u,
            sensitivity,
            contribution,
            not any(map(self._cell, (DISTRIBUTION, DIVISOR, SENSITIVITY))),
            self._given(ESTIMATE) if kind_of(self._cell(ESTIMATE)) == NUMBER and self._columns.is_relative else None,
            [*distribution.remarks(self._row), *self._about_an_unread_unit(amount, rests_on)],
            [] if amount.text else self._about_a_missing_figure(name),
        )
