"""The room's readings, as a teacher types or pastes them. A typo is pointed out, and never dropped."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from decimal import Decimal

from ..errors import UncertaintyError
from ..files.tables.cells import require_clear_capitals, respelled
from ..files.tables.headings import (
    CLOCK,
    COUNTER,
    GROUP,
    NOTE,
    SUMMARY,
    TOTAL,
    UNIT,
    Heading,
    is_row_of_units,
    read_heading,
    with_units,
)
from ..files.tables.kinds import NUMBER, TIME, counts_up, is_counter, kind_of, labels
from ..files.tables.numbers import Numbers
from ..messages import quoted
from ..quantities.units import NO_UNIT, Unit, parse_unit
from .letter_slips import not_a_number, require_no_slip
from .typed_lines import Line, is_name, lines_in, mending

_MAX_READINGS, _MAX_TEXT = 500, 20_000
_NO_HEADING = read_heading("")


@dataclass(frozen=True)
class Reading:
    line: int
    group: str
    number: Decimal
    text: str


@dataclass(frozen=True)
class Pasted:
    """`passed_over` names the columns and lines that had numbers, but no readings. `unread` may be units."""

    readings: list[Reading]
    unit: Unit
    passed_over: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)

    @property
    def label(self) -> str:
        return f"Reading ({self.unit.text})" if self.unit.text else "Reading"

    @property
    def numbers(self) -> list[Decimal]:
        return [reading.number for reading in self.readings]

    @property
    def groups(self) -> dict[str, list[Decimal]]:
        groups = defaultdict(list)
        for reading in self.readings:
            groups[reading.group].append(reading.number)
        return dict(groups)


def _are_headings(line: Line) -> bool:
    """Words, or else a word such as Name, followed by the numbers of the trials."""
    names, numbers = [cell for cell in line.cells if is_name(cell)], [cell for cell in line.cells if not is_name(cell)]
    numbers = list(filter(None, numbers))
    is_numbered = bool(names) and read_heading(names[0]).means(GROUP, COUNTER) and counts_up(numbers)
    return line.name is None and (not numbers or (is_numbered and numbers[0] == "1"))


class _Reader:
    def __init__(self, text: str, unit: Unit) -> None:
        self._unit, self._group, self._lines = unit, "", lines_in(text)
        self._headings: list[Heading] = []
        if self._lines and _are_headings(self._lines[0]):
            names = self._lines.pop(0).cells
            if self._lines and self._lines[0].name is None and is_row_of_units(self._lines[0].cells):
                names = with_units(names, self._lines.pop(0).cells)
            self._headings = list(map(read_heading, names))
        self._has_columns = len(self._headings) > 1
        numbers = [cell for line in self._lines for cell in line.cells if kind_of(cell) == NUMBER]
        self._numbers = Numbers(numbers)
        self._all_have_units = len(numbers) > 1 and not any(cell[-1].isdecimal() for cell in numbers)
        self._passed_over: list[str] = []
        self._group_place, self._unit_place = self._place_of(GROUP), self._place_of(UNIT)
        self._others = {at for at in range(len(self._headings)) if self._holds_no_readings(at)}

    def _place_of(self, meaning: str) -> int | None:
        return next((at for at, one in enumerate(self._headings) if self._has_columns and one.means(meaning)), None)

    def _holds_no_readings(self, at: int) -> bool:
        heading, cells = self._headings[at], [line.cell(at) for line in self._lines]
        # Where each column is a group, S and Max may be people.
        is_by_row = self._group_place is not None or all(line.name or is_name(line.cells[0]) for line in self._lines)
        if self._has_columns and (heading.means(TOTAL) or (is_by_row and heading.means(SUMMARY))):
            self._passed_over.append(f"the column {quoted(heading.text)}")
            return True
        is_beside = heading.means(NOTE, GROUP) or (heading.means(CLOCK) and TIME in map(kind_of, cells))
        counts = (
            at == 0
            and any(cells)
            and is_counter(heading, cells)
            and all(kind_of(one) == NUMBER or labels(one) for one in cells if one)
        )
        return self._has_columns and (is_beside or counts or at in (self._group_place, self._unit_place))

    def read(self) -> Pasted:
        units = [one.unit for at, one in enumerate(self._headings) if one.unit and at not in self._others]
        self._unit = parse_unit(units[0]) if units else self._unit
        self._require_groups_marked()
        readings = []
        for line in self._lines:
            if (label := line.name or line.cell(0)) and labels(label, TOTAL):
                self._passed_over.append(f"line {line.number}, {quoted(label)}")
                continue
            with mending(line.number):
                readings += [self._reading(line, at, group) for at, group in self._places_of_readings(line)]
        if len(readings) > _MAX_READINGS:
            raise UncertaintyError(f"There are more readings than the limit of {_MAX_READINGS}.")
        if any(one.group for one in readings) and (stray := next((one for one in readings if not one.group), None)):
            raise UncertaintyError(f"Line {stray.line} has no group, though others have. Start it with a name.")
        unread = [one.unread for one in self._headings if one.unread in one.remarks and not units]
        return Pasted(readings, self._unit, self._passed_over, unread)

    def _require_groups_marked(self) -> None:
        """In "1 120.3", the 1 may be a group or a reading."""
        rows = [line.cells for line in self._lines if line.name is None and len(line.cells) > 1]
        if len({row[0] for row in rows}) == 1 and is_name(rows[0][0]):  # as in "Student 1 120.3"
            rows = [row[1:] for row in rows if row[2:]]
        if (
            self._has_columns
            or len(rows) < max(2, len(self._lines))
            or not all(re.fullmatch(r"\d\d?", row[0]) for row in rows)
        ):
            return
        if rows[0][0] == "1" and not all(re.fullmatch(r"\d", cell) for row in rows for cell in row[1:]):
            raise UncertaintyError(
                'Is the first number on each line a group? Then put a colon after it, as in "1: 25.3".'
            )

    def _places_of_readings(self, line: Line) -> list[tuple[int, str]]:
        """The place of each reading on a line, with its group."""
        places = [
            at for at, cell in enumerate(line.cells) if cell and (line.name is not None or at not in self._others)
        ]
        if line.name is not None:
            self._group = line.name
        elif self._group_place is not None:
            self._group = line.cell(self._group_place) or self._group
        elif places[1:] and is_name(line.cells[places[0]]):
            self._group = line.cells[places.pop(0)]
        elif len(self._headings) - len(self._others) > 1:  # a column for each group
            if any(line.cells[len(self._headings) :]):
                raise UncertaintyError("It has more cells than there are headings.")
            return [(at, self._headings[at].text) for at in places]
        return [(at, self._group) for at in places]

    def _reading(self, line: Line, at: int, group: str) -> Reading:
        cell, is_in_columns = line.cells[at], line.name is None and self._has_columns
        if kind_of(cell) != NUMBER:
            advice = " Type a time in seconds, and a space after a group's colon." * (kind_of(cell) == TIME)
            raise UncertaintyError(not_a_number(cell) + advice)
        if not self._all_have_units:
            require_no_slip(cell, self._unit)
        if is_in_columns:
            heading = self._headings[at] if at < len(self._headings) else _NO_HEADING
        else:
            heading = self._headings[0] if len(self._headings) == 1 else _NO_HEADING
        beside = line.cell(self._unit_place) if is_in_columns and self._unit_place is not None else ""
        numeral = self._numbers.read(cell)
        quantity = replace(numeral, unit=numeral.unit or respelled(beside)).under(heading).quantity
        require_clear_capitals(quantity.unit.text, f"{heading.text} {cell}")
        self._unit = quantity.unit if self._unit is NO_UNIT else self._unit
        return Reading(line.number, group, quantity.value_in(self._unit), cell)


def read_pasted(text: str, unit: str) -> Pasted:
    """One reading to a line or several, each line with or without its group's name; or a column for each group.

    >>> read_pasted("Ana: 12,1 12,3\\nBo 121 mm", "cm").groups
    {'Ana': [Decimal('12.1'), Decimal('12.3')], 'Bo': [Decimal('12.1')]}
    """
    if len(text) > _MAX_TEXT:
        raise UncertaintyError(f"That is more than the limit of {_MAX_READINGS} readings, or {_MAX_TEXT} characters.")
    return _Reader(text, parse_unit(unit)).read()
