"""Reading the column of readings. Each row is a reading, is listed as passed over, or is refused."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from ...budget.readings import ReadingsInUnit
from ...errors import UncertaintyError
from ...gum.type_a import EXACT
from ...messages import quoted, some_of
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, Unit, parse_unit
from ..tables.cells import MERGED, as_unit, require_clear_capitals, require_same_capitals, tidy, without_remarks
from ..tables.headings import TOTAL, UNIT
from ..tables.kinds import FAILED_READING, FOOTNOTE_LINE, NUMBER, TEXT, TIME, kind_of, labels
from ..tables.numbers import Numbers
from .choice import counts_rows
from .doubts import about_dashes, possible_units, usual_statuses
from .layout import Layout
from .shapes import Shortcut, float_if_exact, shapes_of, shortcut
from .splitting import lines_of

BLANK = "blank"
_OVERLOAD = 9e37, 1.01e38  # meters send 9.9e37, or as near to 1e38 as their digits go
_OF_THE_COLUMN = re.compile(
    r"=.*\b(AVERAGE|STDEV|SUM|MIN|MAX|COUNT|MEDIAN|VAR)[\w.]*\(\$?([A-Z]+)\$?\d+:\$?\2\$?\d", re.I
)


@dataclass(frozen=True)
class Wishes:
    """The options of `read_readings` that are about the column."""

    column: str | int | None
    decimal: str | None
    unit: str
    skip: tuple[str | int, ...]

    def __post_init__(self) -> None:
        if odd := [one for one in self.skip if isinstance(one, bool) or not isinstance(one, str | int)]:
            raise UncertaintyError(f'skip takes row numbers, "{BLANK}" or the text of a cell, not {quoted(odd[0])}.')

    @property
    def skipped_rows(self) -> set[int]:
        return {one - 1 for one in self.skip if isinstance(one, int)}


class Column:
    def __init__(self, layout: Layout, place: int, wishes: Wishes) -> None:
        self._layout, self._grid, self._place, self._wishes = layout, layout.grid, place, wishes
        self._heading, self._lines = layout.heading(place), lines_of(layout.grid)
        self._shapes = shapes_of(self._lines)
        self._worked_out = {
            row
            for (row, at), formula in self._grid.formulas.items()
            if at == place and (found := _OF_THE_COLUMN.match(formula)) and found[2].upper() == chr(ord("A") + place)
        }
        for row in self._worked_out:
            self._shapes[row] = None
        one_of_each = dict(zip(self._shapes, range(len(self._lines)), strict=False)).values()
        cells = [*layout.sample(place), *(self._grid.cell(row, place) for row in one_of_each if row >= layout.first)]
        self._numbers = Numbers((cell for cell in cells if kind_of(cell) == NUMBER), wishes.decimal)
        self._unit_place = self._column_of_units()
        self._unknown_unit: str | None = None
        self._unit = self._unit_of_the_heading()
        if place and set(map(tidy, layout.sample(place - 1))) in ({"+", "-"}, {"", "-"}):
            raise UncertaintyError(
                f"In {self._grid.name}, the signs are in a column of their own. Join them to the numbers."
            )
        # A total's label stands where a number, a time or a name usually does.
        self._label_place = next((at for at, kind in enumerate(layout.kinds) if kind and at != place), None)
        self._is_numbered = place > 0 and counts_rows(layout, 0) and layout.kinds[0] == NUMBER
        self._statuses = usual_statuses(layout, place, self._unit_place)
        self._odd_statuses: dict[tuple[str, str], int] = {}  # with the first row that has each
        self._passed_over = dict.fromkeys(wishes.skipped_rows, "skipped, as you asked")
        self._skipped = {one.strip().casefold() for one in wishes.skip if isinstance(one, str)}
        self._gap: int | None = None  # the first row with no reading
        self._closing: int | None = None  # the first total or note

    def _column_of_units(self) -> int | None:
        layout, place = self._layout, self._place
        named = [at for at, one in enumerate(layout.headings) if one.means(UNIT) and at != place]
        if not named and layout.kinds[place + 1 : place + 2] == (TEXT,):
            beside = set(map(tidy, layout.sample(place + 1)[:20])) - {""}
            named = [place + 1] * all(
                as_unit(text) and not re.fullmatch(r"[A-UW-Z]|[a-z]{4,}", text) for text in beside
            )
        return min(named, key=lambda at: (at < place, abs(at - place)), default=None)

    def _unit_of_the_heading(self) -> Unit:
        given = parse_unit(self._wishes.unit)
        with self._grid.faults_in(self._layout.top):
            own = self._unit_typed(self._heading.unit)
            if NO_UNIT not in (given, own) and not given.same_as(own):
                raise UncertaintyError(f"The heading gives {own.text}, but unit is {given.text}. Leave unit out.")
        return own if given is NO_UNIT else given

    def _unit_typed(self, text: str) -> Unit:
        if text.casefold() == str(self._wishes.unit).casefold():
            return parse_unit(self._wishes.unit)
        try:
            require_clear_capitals(text, " ".join(self._lines[: self._layout.first + 1]))
        except UncertaintyError as error:
            raise error.advising("Give {} or {}.", {"unit": text.replace("M", "m", 1)}, {"unit": text}) from None
        return parse_unit(text)

    def read(self) -> ReadingsInUnit:
        readings: list[float | Decimal] = []
        shortcuts: dict[bytes | None, Shortcut] = {}
        first, usual = self._layout.first, _OVERLOAD[0]
        for row, (line, shape) in enumerate(zip(self._lines[first:], self._shapes[first:], strict=True), first):
            if (way := shortcuts.get(shape)) and -usual < (number := way[1](line[way[0]].replace(",", "."))) < usual:
                readings.append(number)
            elif self._is_a_reading(row):
                readings.append(self._reading(row))
                if shape and (way := self._shortcut(row)):
                    shortcuts[shape] = way
            elif self._gap is not None or self._closing is not None:
                shortcuts.clear()
        if self._gap is not None and not self._may_end_early(self._gap):
            raise self._no_reading(self._gap)
        if not readings:
            raise UncertaintyError(f"There are no readings in that column of {self._grid.name}.")
        above = {row: "above the readings" for row in range(first) if self._lines[row].strip(" \t,;|")}
        passed_over = {row + 1: why for row, why in sorted((above | self._passed_over).items())}
        column = self._heading.text or self._place + 1
        return ReadingsInUnit(readings, self._unit, column, passed_over, list(self._cautions()))

    def _shortcut(self, row: int) -> Shortcut | None:
        cells = self._grid.rows[row][: self._place + 1]
        is_as_printed = self._heading.scale == 1 and self._unit_in(row) in (NO_UNIT, self._unit)
        with suppress(UncertaintyError):
            if is_as_printed and not any(map(str.isdigit, "".join(self._skipped))):
                return shortcut(self._lines[row], cells, lambda text: self._numbers.read(text).number)
        return None

    def _is_a_reading(self, row: int) -> bool:
        cell = self._grid.cell(row, self._place)
        if not any(self._grid.texts(row)):
            self._passed_over.setdefault(row, "empty")
        elif (cell.casefold() or BLANK) in self._skipped:
            self._passed_over[row] = "skipped, as you asked"
        elif self._is_a_total_or_a_note(row, cell):
            self._passed_over[row], self._closing = "a total or a note", row if self._closing is None else self._closing
        elif not cell or cell.endswith(MERGED):
            self._passed_over[row], self._gap = "with no reading", row if self._gap is None else self._gap
        elif self._gap is not None:
            raise self._no_reading(self._gap)
        elif self._closing is not None:
            raise self._refusal(self._closing, "This looks like a total or a note, but more numbers follow it.")
        return row not in self._passed_over

    def _refusal(self, row: int, cause: str, advice: str = "Mend it") -> UncertaintyError:
        return self._grid.fault(row, cause, advice + ", or leave it out with {}.", {"skip": row + 1})

    def _no_reading(self, row: int) -> UncertaintyError:
        return self._grid.fault(row, "There is no reading.", "To pass over every such row, give {}.", {"skip": BLANK})

    def _may_end_early(self, gap: int) -> bool:
        """One series of several may be shorter, and a form may have numbered rows to spare."""
        layout = self._layout
        counters = [at for at in range(layout.width) if counts_rows(layout, at)]
        is_spare = not any(self._grid.cell(gap, at) for at in range(layout.width) if at not in counters)
        others = [at for at, kind in enumerate(layout.kinds) if kind == NUMBER and at not in counters]
        is_chosen = self._wishes.column is not None
        return is_spare or (is_chosen and TIME not in layout.kinds and any(self._grid.cell(gap, at) for at in others))

    def _is_a_total_or_a_note(self, row: int, cell: str) -> bool:
        filled = list(filter(None, self._grid.texts(row)))
        first_two = list(filter(None, self._grid.texts(row)[: self._place + 1]))[:2]
        has_names = TEXT in self._layout.kinds[: self._place]
        label = next((text for text in first_two if labels(text) and (text[1:] or not has_names)), "")
        is_set_apart = self._closing is not None or not any(self._grid.texts(row - 1))
        if (
            label
            and has_names
            and not is_set_apart
            and not any(labels(word, TOTAL) for word in [label, *label.split()])
        ):
            raise self._refusal(row, f"{quoted(label)} could name a reading or a total.", "Rename it")
        beside = [*filled[1:] * (len(filled) == 2), *without_remarks(cell)[1]]
        if label or row in self._worked_out or any(labels(text, TOTAL) for text in beside):
            return True
        is_prose = not cell[:1].isdigit() or bool(FOOTNOTE_LINE.match(cell))
        is_prose = (
            is_prose and kind_of(filled[0]) == TEXT and not any(kind_of(text) in (NUMBER, TIME) for text in filled)
        )
        return (
            is_prose
            and not FAILED_READING.fullmatch(cell)
            and bool(FOOTNOTE_LINE.match(filled[0]) or (not cell and len(filled[0].split()) > 2))
        )

    def _unit_in(self, row: int) -> Unit:
        """In the cell or beside it. One that is not known draws only a caution, so long as it never changes."""
        if own := self._numbers.read(self._grid.cell(row, self._place)).unit:
            return self._unit_typed(own)
        text = tidy(self._grid.cell(row, self._unit_place))
        unknown = "" if as_unit(text) else text
        if text and self._unknown_unit not in (None, unknown):
            raise UncertaintyError(f"The unit changes here, and {quoted(unknown or self._unknown_unit)} is not known.")
        self._unknown_unit = unknown if text else self._unknown_unit
        return self._unit_typed(as_unit(text))

    def _require_like_the_others(self, row: int, cell: str) -> None:
        grid, label = self._grid, self._grid.cell(row, self._label_place)
        if grid.delimiter and any(kind_of(text) == NUMBER for text in grid.rows[row][self._layout.width :]):
            raise UncertaintyError(
                "It has more numbers than the other rows. Decimal commas need quotes, or semicolons between cells."
            )
        if (
            self._label_place is not None
            and self._label_place < self._place
            and self._layout.kinds[self._label_place] != TEXT
            and kind_of(label) == TEXT
            and not re.search(r"\d", label)
        ):
            raise UncertaintyError(f"{quoted(label)} is not like the other rows.")
        if self._is_numbered and not grid.cell(row, 0):
            raise UncertaintyError("It has a figure but no number of its own. If it is a total, label it.")
        if kind_of(cell) == TIME:
            raise UncertaintyError(f"{quoted(cell)} is a date or a time, not a reading.")

    def _reading(self, row: int) -> float | Decimal:
        cell = self._grid.cell(row, self._place)
        try:
            self._require_like_the_others(row, cell)
            number, unit = self._numbers.read(cell).number, self._unit_in(row)
            if _OVERLOAD[0] <= abs(number) < _OVERLOAD[1]:
                raise UncertaintyError(f"{quoted(cell)} is how an instrument says that it was overloaded.")
            self._unit = unit if self._unit is NO_UNIT else self._unit
            require_same_capitals(unit, self._unit)
            number = Quantity(EXACT.multiply(number, self._heading.scale), unit).value_in(self._unit)
        except UncertaintyError as error:
            raise (error.within(self._grid.place(row)) if error.options else self._refusal(row, str(error))) from None
        for at, usual in self._statuses.items():
            if (status := self._grid.cell(row, at)) != usual:
                self._odd_statuses.setdefault((status, usual), row)
        return float_if_exact(number)

    def _cautions(self) -> Iterator[str]:
        name = self._grid.name
        if odd := self._odd_statuses:
            rows = [f"row {row + 1} has {quoted(status) if status else 'nothing'}" for (status, _), row in odd.items()]
            (_, usual), row = next(iter(odd.items()))
            yield (
                f"In {name}, {some_of(rows, 3)} where most rows have {quoted(usual) if usual else 'nothing'}. "
                f"Every such reading is counted. If one is unsound, leave it out, as in skip={row + 1}."
            )
        doubts = [(self._layout.first, self._unknown_unit)] if self._unknown_unit and not self._wishes.unit else []
        for row, text in (doubts + list(possible_units(self._layout, self._place) if self._unit is NO_UNIT else ()))[
            :1
        ]:
            taken = "in whatever unit you give them" if self._unit is NO_UNIT else f"in {self._unit.text}"
            yield (
                f"In {name}, row {row + 1}, {quoted(text)} was not read as a unit, so the figures are taken {taken}. "
                f'If it is one, say so, as in unit="{as_unit(text) or "mg"}".'
            )
        yield from about_dashes(self._layout, self._place)
