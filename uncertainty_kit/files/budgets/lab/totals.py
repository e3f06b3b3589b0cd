"""The totals that a sheet states, in its table or beside a label above it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...tables.cells import as_unit, tidy, without_remarks
from ...tables.grids import Grid
from ...tables.headings import CONTRIBUTION, DIVISOR, DOF, VALUE, U, read_heading
from ...tables.kinds import NUMBER, kind_of
from ...tables.numbers import Numbers, Numeral, is_numeral
from ..divisors import K, first_number
from ..stated import COMBINED, EXPANDED, FACTOR, FREEDOM, worked_numeral
from .columns import Columns
from .words import ASIDE, perhaps_total, total_labelled


@dataclass(frozen=True)
class Total:
    kind: str
    place: int
    numeral: Numeral | None
    k: float | None = None


class TotalReader:
    def __init__(self, grid: Grid, columns: Columns, numbers: Numbers) -> None:
        self._grid, self._columns, self._numbers = grid, columns, numbers

    def _cell(self, row: int, role: str) -> str:
        return self._grid.cell(row, self._columns.places.get(role))

    def _numeral(self, row: int, place: int, label: str) -> Numeral | None:
        """With the unit that stands beside it, in its label, or in a column of units."""
        numeral = worked_numeral(self._grid.cell(row, place), self._numbers)
        if numeral is None or numeral.unit:
            return numeral
        places = [place + 1, *(self._columns.units.values() if row > self._columns.header else [])]
        units = [as_unit(tidy(self._grid.cell(row, at))) for at in places]
        return replace(numeral, unit=next(filter(None, [units[0], read_heading(label).unit, *units]), ""))

    def k_in(self, cells: list[str]) -> float | None:
        texts = (tidy(cell) for cell in cells)
        return next(
            (first_number(K, self._numbers.resolved(one)) for one in texts if re.search(r"(?i)\bk ?=|σ", one)), None
        )

    def beside_labels(self, row: int) -> Iterator[Total]:
        """Each label takes the number in its own cell, or the next one to its right."""
        cells = self._grid.rows[row]
        filled = [at for at, cell in enumerate(cells) if cell.strip()]
        # A K after a number is kelvin, and after "Type" it is a thermocouple's.
        kinds = {
            at: total_labelled(cells[at])
            or (perhaps_total(cells[at]) if at == filled[0] or cells[at].strip() == "k" else "")
            for at in filled
        }
        labels = [(at, kind) for at, kind in kinds.items() if kind and not is_numeral(cells[at])]
        # In "Expanded uncertainty | k = 2 | 0.4", the second cell belongs to the first.
        labels = [(at, kind) for at, kind in labels if not (K.match(tidy(cells[at])) and (at, kind) != labels[0])]
        for (at, kind), (end, _) in zip(labels, [*labels[1:], (len(cells), "")], strict=False):
            inside = re.split(
                "[=:]", K.sub("", without_remarks(tidy(cells[at]))[0]) if kind != FACTOR else tidy(cells[at])
            )[-1]
            place = next((place for place in range(at + 1, end) if is_numeral(cells[place])), None)
            numeral = None if place is None else self._numeral(row, place, cells[at])
            if place is None and kind_of(inside) == NUMBER:
                numeral = self._numbers.read(inside)
            yield Total(kind, row, numeral, self.k_in(cells[at:end]) if kind in (EXPANDED, FACTOR) else None)

    def in_table(self, row: int, label: str, kind: str) -> Iterator[Total]:
        roles = {FACTOR: (DIVISOR, CONTRIBUTION, U, VALUE), FREEDOM: (DOF, CONTRIBUTION, U, VALUE)}
        places = (self._columns.places.get(role) for role in roles.get(kind, (CONTRIBUTION, U, VALUE)))
        place = next((at for at in places if is_numeral(self._grid.cell(row, at))), None)
        if kind == ASIDE:
            return
        if place is None:
            yield from self.beside_labels(row)
            return
        k = self.k_in(self._grid.rows[row])
        if kind == EXPANDED and not k:
            beside = [self._cell(row, role) for role in (DIVISOR, VALUE) if self._columns.places.get(role) != place]
            factors = (self._numbers.read(cell) for cell in beside if kind_of(cell) == NUMBER)
            k = next(
                (
                    float(one)
                    for one in factors
                    if not one.unit and one.number >= 1 and (self._cell(row, DIVISOR) or one.number in (2, 3))
                ),
                None,
            )
        numeral, heading = self._numeral(row, place, label), self._columns.headings[place]
        if numeral and kind not in roles:
            numeral = numeral.under(heading)
        yield Total(kind, row, numeral, k if kind == EXPANDED else None)
        if kind == COMBINED and kind_of(self._cell(row, DOF)) == NUMBER:
            yield Total(FREEDOM, row, self._numbers.read(self._cell(row, DOF)))
