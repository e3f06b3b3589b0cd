"""Reading the column of readings. Each row is a reading, is listed as passed over, or is refused."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from ...budget.readings import ReadingsInUnit
from ...errors import Caution, UncertaintyError
from ...gum.type_a import EXACT
from ...messages import quoted, some_of
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT
from ..tables.cells import MERGED, tidy, without_remarks
from ..tables.headings import TOTAL
from ..tables.kinds import FAILED_READING, FOOTNOTE_LINE, NUMBER, TEXT, TIME, kind_of, labels
from ..tables.numbers import Numbers
from .choice import counts_rows
from .doubts import about_dashes, usual_statuses
from .layout import Layout
from .shapes import Shortcuts, float_if_exact
from .units import ColumnUnit

_NO_READING = "blank"  # as `skip` names such a row
_OVERLOAD = 9e37, 1.01e38  # meters send 9.9e37, or as near to 1e38 as their digits go
_OF_THE_COLUMN = re.compile(
    r"=.*\b(AVERAGE|STDEV|SUM|MIN|MAX|COUNT|MEDIAN|VAR)[\w.]*\(\$?([A-Z]+)\$?\d+:\$?\2\$?\d", re.I
)


def _is_of_the_column(formula: str, place: int) -> bool:
    """Whether it is worked out from its own column, as a mean under the readings is."""
    from openpyxl.utils import get_column_letter

    found = _OF_THE_COLUMN.match(formula)
    return bool(found and found[2].upper() == get_column_letter(place + 1))


@dataclass(frozen=True)
class Wishes:
    """The options of `read_readings` that are about the column."""

    column: str | int | None
    decimal: str | None
    unit: str
    skip: tuple[str | int, ...]

    def __post_init__(self) -> None:
        if odd := [one for one in self.skip if isinstance(one, bool) or not isinstance(one, str | int)]:
            raise UncertaintyError(
                f'skip takes row numbers, "{_NO_READING}" or the text of a cell, not {quoted(odd[0])}.'
            )

    @property
    def skipped_rows(self) -> set[int]:
        return {one - 1 for one in self.skip if isinstance(one, int)}


class Column:
    def __init__(self, layout: Layout, place: int, wishes: Wishes) -> None:
        self._layout, self._grid, self._place, self._wishes = layout, layout.grid, place, wishes
        self._heading = layout.heading(place)
        self._worked_out = {
            row
            for (row, at), formula in self._grid.formulas.items()
            if at == place and _is_of_the_column(formula, place)
        }
        self._shortcuts = Shortcuts(layout, place, self._worked_out)
        cells = layout.sample(place) + self._shortcuts.each_kind_in(place)
        self._numbers = Numbers(cells, wishes.decimal, not self._grid.delimiter)
        self._units = ColumnUnit(layout, place, wishes.unit, self._shortcuts.each_kind_in)
        if place and set(map(tidy, layout.sample(place - 1))) in ({"+", "-"}, {"", "-"}):
            raise UncertaintyError(
                f"In {self._grid.name}, the signs are in a column of their own. Join them to the numbers."
            )
        # A total's label stands where a number, a time or a name usually does.
        self._label_place = next((at for at, kind in enumerate(layout.kinds) if kind and at != place), None)
        self._is_numbered = place > 0 and counts_rows(layout, 0) and layout.kinds[0] == NUMBER
        self._statuses = usual_statuses(layout, place, self._units.place)
        self._shortcuts.allow_any_text({place, self._units.place, *self._statuses})
        self._odd_statuses: dict[tuple[str, str], int] = {}  # with the first row that has each
        self._passed_over = dict.fromkeys(wishes.skipped_rows, "skipped, as you asked")
        self._skipped = {one.strip().casefold() for one in wishes.skip if isinstance(one, str)}
        self._gap: int | None = None  # the first row with no reading
        self._closing: int | None = None  # the first total or note

    def read(self) -> ReadingsInUnit:
        readings: list[float | Decimal] = []
        quick, first, usual = self._shortcuts, self._layout.first, _OVERLOAD[0]
        for row, (line, shape) in enumerate(zip(quick.lines[first:], quick.shapes[first:], strict=True), first):
            way = quick.by_shape.get(shape) or quick.find(row)
            if way and -usual < (number := way[1](line[way[0]].replace(",", "."))) < usual:
                readings.append(number)
            elif self._is_a_reading(row):
                readings.append(self._reading(row))
            elif self._gap is not None or self._closing is not None:
                quick.forget()  # any later reading is refused
        if self._gap is not None and not self._may_end_early(self._gap):
            raise self._no_reading(self._gap)
        if not readings:
            raise UncertaintyError(f"There are no readings in that column of {self._grid.name}.")
        above = {row: "above the readings" for row in range(first) if quick.lines[row].strip(" \t,;|")}
        passed_over = {row + 1: why for row, why in sorted((above | self._passed_over).items())}
        column = self._heading.text or self._place + 1
        return ReadingsInUnit(readings, self._units.unit, column, passed_over, list(self._cautions()))

    def _is_a_reading(self, row: int) -> bool:
        cell = self._grid.cell(row, self._place)
        if not any(self._grid.texts(row)):
            self._passed_over.setdefault(row, "empty")
        elif (cell.casefold() or _NO_READING) in self._skipped:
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

    def _refusal(self, row: int, cause: str, advice: str = "Correct it") -> UncertaintyError:
        return self._grid.fault(row, cause, advice + ", or leave it out with {}.", {"skip": row + 1})

    def _no_reading(self, row: int) -> UncertaintyError:
        return self._grid.fault(
            row, "There is no reading.", "To pass over every such row, give {}.", {"skip": _NO_READING}
        )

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

    def _require_like_the_others(self, row: int, cell: str) -> None:
        grid, label = self._grid, self._grid.cell(row, self._label_place)
        after = self._place + 1  # where the rest of 1,001.2 would land
        is_cut = grid.delimiter == "," and cell.lstrip("+-").isdigit() and NUMBER not in self._layout.kinds[after:][:1]
        extra = [*grid.rows[row][self._layout.width :], grid.cell(row, after) * is_cut]
        if grid.delimiter and any(kind_of(text) == NUMBER for text in extra):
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
            numeral = self._numbers.read(cell)
            unit = self._units.of(row, numeral)
            if _OVERLOAD[0] <= abs(numeral.number) < _OVERLOAD[1]:
                raise UncertaintyError(f"{quoted(cell)} is how an instrument says that it was overloaded.")
            number = Quantity(EXACT.multiply(numeral.number, self._heading.scale), unit).value_in(self._units.unit)
        except UncertaintyError as error:
            if (
                not self._layout.headings
                and {kind_of(text) for text in self._grid.rows[row] if text} == {TEXT}
                and self._place
            ):
                error = error.advising("If it is the heading, give {}. If not, mend it.", {"column": cell})
            raise (error.within(self._grid.place(row)) if error.options else self._refusal(row, str(error))) from None
        if (
            self._heading.scale == 1
            and unit in (NO_UNIT, self._units.unit)
            and not re.search(r"\d", "".join(self._skipped))
        ):
            self._shortcuts.learn(row, lambda text: self._numbers.read(text).number)
        for at, usual in self._statuses.items():
            if (status := self._grid.cell(row, at)) != usual:
                self._odd_statuses.setdefault((status, usual), row)
        return float_if_exact(number)

    def _cautions(self) -> Iterator[str]:
        name = self._grid.name
        if odd := self._odd_statuses:
            rows = [f"row {row + 1} has {quoted(status) if status else 'nothing'}" for (status, _), row in odd.items()]
            (_, usual), row = next(iter(odd.items()))
            yield Caution(
                f"In {name}, {some_of(rows, 3)} where most rows have {quoted(usual) if usual else 'nothing'}. "
                "Every such reading is counted.",
                f"If one is unsound, leave it out, as in skip={row + 1}.",
                skip=row + 1,
            )
        yield from self._units.cautions()
        yield from about_dashes(self._layout, self._place)
