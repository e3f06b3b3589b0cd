"""Reading the column of readings. Every row is a reading, a total, a closing note, or a refusal."""

import re
from decimal import Decimal

from ...budget.readings import ReadingsInUnit
from ...errors import UncertaintyError
from ...gum.type_a import EXACT
from ...messages import quoted
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, parse_unit
from ..tables.cells import MERGED, as_unit, require_same_capitals, tidy, without_remarks
from ..tables.grids import Grid, only_worksheet, open_grids
from ..tables.kinds import FAILED_READING, FOOTNOTE_LINE, NUMBER, TEXT, TIME, is_summary, kind_of
from ..tables.numbers import Numbers
from .choice import choose_column, is_counter
from .layout import Layout, find_layout, has_numbers

MAX_BYTES = 100_000_000
_PLAIN = re.compile(
    r"(?P<number>[-+]?\d{1,30}(?:(?P<mark>[.,])(?P<places>\d{1,30}))?(?:[eE][-+]?[0-2]?\d)?)(?P<unit>| [^\d(\[]{1,9})",
    re.ASCII,
)
_ONLY_A_TOTAL = re.compile(
    r"(?i)mean|average|avg|median|total|sum|(?:std?|standard)\W*(?:dev|err|unc).*|平均値?|(?:実験)?標準偏差|合計"
)
_OVERLOAD = Decimal("9.9e37")
_OF_THE_COLUMN = re.compile(
    r"=.*\b(AVERAGE|STDEV|SUM|MIN|MAX|COUNT|MEDIAN|VAR)[\w.]*\(\$?([A-Z]+)\$?\d+:\$?\2\$?\d", re.I
)


def readings_in(given: object, column: str | int | None, decimal: str | None, sheet: str | None) -> ReadingsInUnit:
    grid = only_worksheet(open_grids(given, MAX_BYTES), sheet, has_numbers, "the readings")
    layout = find_layout(grid, column, decimal)
    if column is None and not layout.headings and len(layout.kinds) > 1 and _is_one_row(layout):
        grid = Grid(grid.name, [[cell] for cell in layout.grid.rows[layout.first] if cell.strip()])
        layout = Layout(grid, 0, (NUMBER,), [])
    return _Column(layout, choose_column(layout, column), decimal, is_chosen=column is not None).read()


def _is_one_row(layout: Layout) -> bool:
    return set(layout.kinds) == {NUMBER} and not any(
        any(map(str.strip, row)) for row in layout.grid.rows[layout.first + 1 :]
    )


class _Column:
    def __init__(self, layout: Layout, place: int, decimal: str | None, is_chosen: bool) -> None:
        self._layout, self._grid, self._place, self._is_chosen = layout, layout.grid, place, is_chosen
        self._rows = range(layout.first, len(layout.grid.rows))
        cells = (self._grid.cell(row, place) for row in self._rows)
        numbers = (cell for cell in cells if cell[:1].isdigit() or kind_of(cell) == NUMBER)
        self._numbers = Numbers(numbers, decimal)
        self._heading = layout.heading(place)
        self._unit = parse_unit(self._heading.unit)
        named = [at for at, one in enumerate(layout.headings) if one.words in ("unit", "units", "単位")]
        if not named and layout.kinds[place + 1 : place + 2] == (TEXT,):
            beside = {tidy(self._grid.cell(row, place + 1)) for row in self._rows[:20]} - {""}
            named = [place + 1] * all(
                as_unit(text) and not re.fullmatch(r"[A-UW-Z]|[a-z]{4,}", text) for text in beside
            )
        self._unit_place = min(named, key=lambda at: (at < place, abs(at - place)), default=None)
        self._unknown_unit: str | None = None
        if place and {tidy(self._grid.cell(row, place - 1)) for row in self._rows[:300]} in ({"+", "-"}, {"", "-"}):
            raise UncertaintyError(
                f"In {self._grid.name}, the signs are in a column of their own. Join them to the numbers."
            )
        # A total's label stands where a number, a time or a name usually does.
        self._label_place = next((at for at, kind in enumerate(layout.kinds) if kind and at != place), None)
        self._is_numbered = place > 0 and is_counter(layout, 0) and layout.kinds[0] == NUMBER
        self._mark, self._labels = self._numbers.sure_mark, set[str]()
        self._own_units = set[tuple[str, str]]()  # in the cell and beside it, that need no converting
        self._width = max(len(layout.kinds), len(layout.headings))

    def read(self) -> ReadingsInUnit:
        readings: list[float | Decimal] = []
        gap: int | None = None
        closing: int | None = None
        rows = self._grid.rows
        for row in self._rows:
            cell = self._grid.cell(row, self._place)
            if gap is None and closing is None and (plain := self._plain_reading(row, cell)) is not None:
                readings.append(plain)
            elif not any(map(str.strip, rows[row])):
                continue
            elif self._is_a_total_or_a_note(row, cell, closing is not None):
                closing = row if closing is None else closing
            elif not cell or cell.endswith(MERGED):
                gap = row if gap is None else gap
            elif gap is not None:
                raise self._no_reading(gap)
            elif closing is not None:
                raise self._grid.fault(
                    closing, "This looks like a total or a note, but more numbers follow it. Delete it, or them."
                )
            else:
                readings.append(self._reading(row, cell))
        if gap is not None and not self._may_end_early(gap):
            raise self._no_reading(gap)
        if not readings:
            raise UncertaintyError(f"There are no readings in that column of {self._grid.name}.")
        return ReadingsInUnit(readings, self._unit)

    def _plain_reading(self, row: int, cell: str) -> float | Decimal | None:
        """The quick way, for a row that is like one which has been read with care. None for any other."""
        grid, found = self._grid, _PLAIN.fullmatch(cell)
        if not found or any(grid.rows[row][len(self._layout.kinds) :]) or (row, self._place) in grid.formulas:
            return None
        label = grid.cell(row, self._label_place)
        is_known = label in self._labels or label[:1].isdigit() or label[-1:].isdigit()
        if not is_known or (found["unit"], grid.cell(row, self._unit_place)) not in self._own_units:
            return None
        if found["mark"] not in (None, self._mark) and len(found["places"]) == 3:
            return None
        digits = found["number"].replace(",", ".")
        return float(digits) if len(digits) < 16 else _float_if_exact(Decimal(digits))

    def _no_reading(self, row: int) -> UncertaintyError:
        return self._grid.fault(row, "There is no reading. If none was taken, delete the row.")

    def _may_end_early(self, gap: int) -> bool:
        """One series of several may be shorter, and a form may have numbered rows to spare."""
        counters = [at for at in range(self._width) if is_counter(self._layout, at)]
        is_spare = not any(self._grid.cell(gap, at) for at in range(self._width) if at not in counters)
        others = [at for at, kind in enumerate(self._layout.kinds) if kind == NUMBER and at not in counters]
        return is_spare or (
            self._is_chosen and TIME not in self._layout.kinds and any(self._grid.cell(gap, at) for at in others)
        )

    def _is_a_total_or_a_note(self, row: int, cell: str, is_closed: bool) -> bool:
        filled = [text.strip() for text in self._grid.rows[row] if text.strip()]
        labels = [text for text in self._grid.rows[row][: self._place + 1] if text.strip()][:2]
        has_names = TEXT in self._layout.kinds[: self._place]
        label = next((text.strip() for text in labels if is_summary(text) and (text.strip()[1:] or not has_names)), "")
        is_set_apart = is_closed or not "".join(self._grid.rows[row - 1]).strip()
        if label and has_names and not is_set_apart and not _ONLY_A_TOTAL.search(label):
            raise self._grid.fault(
                row, f"{quoted(label)} could name a reading or a total. Rename it, or put an empty row above it."
            )
        if label or any(map(_ONLY_A_TOTAL.fullmatch, [*filled[1:] * (len(filled) == 2), *without_remarks(cell)[1]])):
            return True
        formula = _OF_THE_COLUMN.match(self._grid.formulas.get((row, self._place), ""))
        if formula and formula[2].upper() == chr(ord("A") + self._place):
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

    def _unit_named(self, text: str) -> str:
        """A unit that is not known does no harm, so long as it never changes."""
        unknown = "" if as_unit(text) else text
        if text and self._unknown_unit not in (None, unknown):
            raise UncertaintyError(f"The unit changes here, and {quoted(unknown or self._unknown_unit)} is not known.")
        self._unknown_unit = unknown if text else self._unknown_unit
        return as_unit(text)

    def _reading(self, row: int, cell: str) -> float | Decimal:
        grid, kinds = self._grid, self._layout.kinds
        try:
            extra = [text for text in grid.rows[row][self._width :] if kind_of(text) == NUMBER]
            if extra and grid.delimiter:
                raise UncertaintyError(
                    "It has more numbers than the other rows. Decimal commas need quotes, or semicolons between cells."
                )
            label = grid.cell(row, self._label_place)
            if (
                self._label_place is not None
                and self._label_place < self._place
                and kinds[self._label_place] != TEXT
                and kind_of(label) == TEXT
                and not re.search(r"\d", label)
            ):
                raise UncertaintyError(f"{quoted(label)} is not like the other rows. If this is no reading, delete it.")
            if self._is_numbered and not grid.cell(row, 0):
                raise UncertaintyError("It has a figure but no number of its own. If it is a total, label it.")
            if kind_of(cell) == TIME:
                raise UncertaintyError(f"{quoted(cell)} is a date or a time, not a reading.")
            numeral = self._numbers.read(cell)
            beside = tidy(grid.cell(row, self._unit_place))
            unit = parse_unit(numeral.unit or self._unit_named(beside))
            if abs(numeral.number) == _OVERLOAD:
                raise UncertaintyError(f"{quoted(cell)} is how an instrument says that it was overloaded.")
            self._unit = unit if self._unit is NO_UNIT else self._unit
            require_same_capitals(unit, self._unit)
            number = Quantity(EXACT.multiply(numeral.number, self._heading.scale), unit).value_in(self._unit)
        except UncertaintyError as error:
            raise grid.fault(row, error) from None
        self._labels.add(label)
        if self._heading.scale == 1 and (unit is NO_UNIT or unit == self._unit) and (found := _PLAIN.fullmatch(cell)):
            self._own_units.add((found["unit"], grid.cell(row, self._unit_place)))
        return _float_if_exact(number)


def _float_if_exact(number: Decimal) -> float | Decimal:
    return float(number) if Decimal(repr(float(number))) == number else number
