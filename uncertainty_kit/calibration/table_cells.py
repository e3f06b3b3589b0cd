"""The cells of a calibration's table, from a file or from text that was typed or pasted."""

import os
import re

from ..errors import UncertaintyError
from ..files.tables.cells import as_unit, require_clear_capitals, tidy
from ..files.tables.grids import Grid, open_grids, pasted_grid
from ..files.tables.headings import is_row_of_units, read_heading, units_above, with_units
from ..files.tables.kinds import NUMBER, kind_of
from ..files.tables.numbers import Numbers, is_unworked
from ..quantities.units import Unit, parse_unit
from .headings import EXAMPLE, REMARKS

MAX_BYTES = 1_000_000
_FILE_NAME = re.compile(r"[^\n\r]+\.(?:csv|tsv|txt|xlsx)", re.IGNORECASE)


def _is_filled(grid: Grid, row: int) -> bool:
    """A line that starts with # is a note, unless that is a spreadsheet's error, such as #REF!."""
    return bool(re.match(r"(?!#(?![A-Z/0]{3,5}[!?\d]|N/A)|```).*[^\s:-]", "".join(grid.texts(row)), re.DOTALL))


def _header(grid: Grid) -> int | None:
    rows = (at for at in range(len(grid.rows))[:100] if _is_filled(grid, at) and sum(map(bool, grid.texts(at))) > 1)
    return next(
        (at for at in rows if any(read_heading(cell).words in ("point", "points") for cell in grid.rows[at])), None
    )


def _grids(table: str | os.PathLike[str], encoding: str | None) -> list[Grid]:
    if not isinstance(table, str) or _FILE_NAME.fullmatch(table):
        return open_grids(table, MAX_BYTES, encoding)
    if len(table) > MAX_BYTES:
        raise UncertaintyError(f"The table is longer than the limit of {MAX_BYTES} characters.")
    return [pasted_grid(table)]


def _only_table(table: str | os.PathLike[str], encoding: str | None) -> tuple[Grid, int]:
    """Its grid, and its row of headings."""
    grids = _grids(table, encoding)
    tables = [(grid, top) for grid in grids if (top := _header(grid)) is not None]
    if len(tables) > 1:
        raise UncertaintyError(
            f'{table} must hold one table with "point" among its headings, but it has {len(tables)}.'
        )
    if not tables:
        raise UncertaintyError(f'A line of the table must hold its headings, with "point" among them, as in {EXAMPLE}.')
    return tables[0]


def _require_clear_units(grid: Grid, top: int, headings: list[str], unit: Unit) -> None:
    for at, text in units_above([row if _is_filled(grid, at) else [] for at, row in enumerate(grid.rows[:top])]):
        stated = parse_unit(as_unit(text))
        if (
            stated.dimension == unit.dimension
            and not stated.same_as(unit)
            and not any(read_heading(one).unit for one in headings)
        ):
            raise grid.fault(
                at, f"This gives {text}, but the table is in {unit.described}. Put the unit in the headings."
            )
    with grid.faults_in(top):
        for heading in headings:
            require_clear_capitals(read_heading(heading).unit, " ".join(headings))


def cells_in(table: str | os.PathLike[str], unit: Unit, encoding: str | None) -> list[list[str]]:
    """The headings, then each point's line, with a point for each decimal mark. Titles and notes are left out."""
    grid, top = _only_table(table, encoding)
    for at in (at for at in range(top) if _is_filled(grid, at)):
        if [kind_of(cell) for cell in grid.texts(at) if cell][:2] == [NUMBER, NUMBER]:
            raise grid.fault(at, "This looks like a point, but it is above the headings. Move it, or start it with #.")
    headings = grid.texts(top)
    as_typed = {
        at for at, one in enumerate(headings) if read_heading(one).words.removesuffix("s") in ("label", *REMARKS)
    }
    rows = [
        at
        for at in range(top + 1, len(grid.rows))
        if _is_filled(grid, at) or (0 in as_typed and re.fullmatch(r"#\d+", grid.cell(at, 0)))
    ]
    if rows and is_row_of_units(grid.rows[rows[0]]):
        headings = with_units(headings, grid.rows[rows.pop(0)])
    if not rows:
        raise grid.fault(top, "There are no points under these headings. The table needs a line for each point.")
    cells = (cell for at in rows for place, cell in enumerate(grid.rows[at]) if place not in as_typed)
    numbers = Numbers(cells, None, not grid.delimiter)
    left = min(next(place for place, cell in enumerate(grid.texts(at)) if cell) for at in (top, *rows))

    def plain(cell: str) -> str:
        if is_unworked(cell):
            numbers.read(cell)  # which says what is wrong
        try:
            return numbers.resolved(tidy(cell)) if kind_of(cell) == NUMBER else cell
        except UncertaintyError as error:
            raise error.advising("Use one decimal mark throughout, and no mark between thousands.") from None

    _require_clear_units(grid, top, headings, unit)
    lines = [headings[left:]]
    for at in rows:
        with grid.faults_in(at):
            lines.append(
                [cell if place in as_typed else plain(cell) for place, cell in enumerate(grid.texts(at))][left:]
            )
    return lines
