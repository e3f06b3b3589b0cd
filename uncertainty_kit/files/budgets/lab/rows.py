"""Sorting a sheet's rows. Each is a source, a total, a heading or a note, or else the sheet is refused."""

import re
from dataclasses import dataclass, field

from ....errors import UncertaintyError
from ....messages import quoted
from ...tables.cells import tidy
from ...tables.grids import Grid
from ...tables.headings import CONTRIBUTION, DISTRIBUTION, DIVISOR, SENSITIVITY, SOURCE, SYMBOL, VALUE, U
from ...tables.kinds import FOOTNOTE_LINE, NUMBER, TEXT, kind_of
from ...tables.numbers import Numbers, is_numeral, is_unworked
from ..divisors import kind_named
from ..stated import COMBINED, EXPANDED, FACTOR, MAX_SOURCES, is_sign_off
from .columns import Chosen, Columns, is_header
from .totals import Total, TotalReader
from .words import CORRELATION, SUM, perhaps_total, total_labelled

_GROUP_HEADING = re.compile(r"(?i)(?:type [ab]|タイプ ?[ab]|[ab] ?タイプ)\b.{0,30}|タイプ[AB]評価")


@dataclass
class Sorted:
    """`headings` are rows with a name and nothing else, which may be sources that nobody finished."""

    sources: list[int] = field(default_factory=list)
    totals: list[Total] = field(default_factory=list)
    headings: list[int] = field(default_factory=list)


class RowSorter:
    def __init__(self, grid: Grid, columns: Columns, chosen: Chosen, numbers: Numbers) -> None:
        self._grid, self._columns, self._chosen = grid, columns, chosen
        self._totals = TotalReader(grid, columns, numbers)
        self._sorted = Sorted()
        self._closed_at: int | None = None

    def sort(self) -> Sorted:
        for row, cells in enumerate(self._grid.rows):
            with self._grid.faults_in(row):
                if row < self._columns.header:
                    self._take_title(row)
                elif row >= self._columns.first and any(map(str.strip, cells)):
                    self._take(row)
        if not self._sorted.sources:
            raise self._grid.fault(self._columns.header, "There are no sources under these headings.")
        last = self._sorted.sources[-1]
        if self._closed_at is None and total_labelled(name := self._cell(last, SOURCE)) == EXPANDED:
            raise self._grid.fault(
                last,
                f"{quoted(name)} could be a total or a source. Rename it, or put the combined uncertainty above it.",
            )
        return self._sorted

    def _cell(self, row: int, role: str) -> str:
        return self._grid.cell(row, self._columns.places.get(role))

    def _take_title(self, row: int) -> None:
        cells = self._grid.rows[row]
        if (
            any(map(is_numeral, cells))
            and kind_named(self._cell(row, DISTRIBUTION))
            and not any(map(total_labelled, cells))
        ):
            raise UncertaintyError("This looks like a source, but it is above the headings. Move it, or delete it.")
        self._refuse_correlation(cells)
        self._sorted.totals += self._totals.beside_labels(row)
        if (k := self._totals.k_in(cells)) and not FOOTNOTE_LINE.match("".join(cells)):
            self._sorted.totals.append(Total(FACTOR, row, None, k))

    def _refuse_correlation(self, cells: list[str]) -> None:
        labels = [tidy(cell) for cell in cells if kind_of(cell) == TEXT][:1]
        if any(map(CORRELATION.search, labels)):
            numerals = [cell for cell in cells if kind_of(cell) == NUMBER] + re.findall(r"= ?(-?[\d.,]+)", labels[0])
            if any(re.search("[1-9]", tidy(text)) for text in numerals):
                raise UncertaintyError(
                    "This gives a correlation, which cannot be read from such a sheet. "
                    "Build the budget with uk.Budget and correlations=, and save it with write_budget."
                )

    def _take(self, row: int) -> None:
        cells, name = self._grid.rows[row], self._cell(row, SOURCE) or self._cell(row, SYMBOL)
        is_described = bool(kind_named(self._cell(row, DISTRIBUTION)) or self._cell(row, DIVISOR))
        has_numeral = any(is_numeral(self._cell(row, role)) for role in (VALUE, U, CONTRIBUTION))
        is_whole = is_described and is_numeral(self._cell(row, VALUE))
        label = name or next((cell for cell in cells if total_labelled(cell) or perhaps_total(cell)), "")
        kind = total_labelled(label) or (perhaps_total(label) if self._may_be_a_total(row) else "")
        if (is_sign_off(label or "".join(cells[:1])) and not is_whole) or self._is_spare(row):
            return
        if not is_whole:
            self._refuse_correlation(cells)
        if kind and not (is_whole and self._closed_at is None):
            self._sorted.totals += self._totals.in_table(row, label, kind)
            if kind in (COMBINED, EXPANDED, SUM) and self._sorted.sources and self._closed_at is None:
                self._closed_at = row
        elif is_whole and self._closed_at is None and kind in (COMBINED, SUM):
            raise UncertaintyError(f"{quoted(label)} could be a total or a source. Rename it, or empty its value.")
        elif is_header(cells, self._chosen) and not kind_named(self._cell(row, DISTRIBUTION)):
            raise UncertaintyError("A second table starts here. Keep one budget to a sheet, under one row of headings.")
        elif self._closed_at is not None:
            if has_numeral or (is_described and name and self._cell(row, VALUE)):
                raise UncertaintyError(
                    f"This has figures, but it follows the total in row {self._closed_at + 1}. If that is a subtotal, "
                    'label it "Subtotal". If this is no source, delete it.'
                )
        elif has_numeral or is_described or any(self._cell(row, role) for role in (VALUE, U, SENSITIVITY) if name):
            self._take_source(row, bool(name or is_whole))
        else:
            self._take_prose(row)

    def _may_be_a_total(self, row: int) -> bool:
        """It is where no source can be: after the total, or without the cells that all the sources have."""
        roles = [
            role
            for role in (VALUE, SENSITIVITY, DIVISOR)
            if self._sorted.sources and all(self._cell(one, role) for one in self._sorted.sources)
        ]
        return self._closed_at is not None or any(not self._cell(row, role) for role in roles)

    def _is_spare(self, row: int) -> bool:
        """A form's unused row, whose formulas come to nothing."""
        worked = [self._cell(row, role) for role in (U, CONTRIBUTION)]
        is_unused = not any(self._cell(row, role) for role in (SOURCE, SYMBOL, VALUE)) and not any(
            map(total_labelled, self._grid.rows[row])
        )
        return (
            is_unused and any(worked) and all(re.fullmatch(r"[0.,]*|#.*", cell) or is_unworked(cell) for cell in worked)
        )

    def _take_source(self, row: int, is_known: bool) -> None:
        if not is_known:
            raise UncertaintyError('It has a figure but no name. Name the source, or label it "Combined uncertainty".')
        headings = self._grid.rows[self._columns.header]
        if self._grid.delimiter == "," and any(map(str.strip, self._grid.rows[row][len(headings) :])):
            raise UncertaintyError("It has more cells than there are headings. A cell with a comma in it needs quotes.")
        if len(self._sorted.sources) == MAX_SOURCES:
            raise UncertaintyError(f"The sheet has more sources than the limit of {MAX_SOURCES}.")
        self._sorted.sources.append(row)

    def _take_prose(self, row: int) -> None:
        filled = [cell.strip() for cell in self._grid.rows[row] if cell.strip()]
        if any(kind_of(cell) == NUMBER for cell in filled[1:]):
            raise UncertaintyError("It has numbers, but no value. Give it one, or delete the row.")
        if not (
            FOOTNOTE_LINE.match(filled[0]) or "".join(filled).isdigit() or _GROUP_HEADING.fullmatch(tidy(filled[0]))
        ):
            self._sorted.headings.append(row)
