"""From a file or a paste to its readings."""

from dataclasses import replace

from ...budget.readings import ReadingsInUnit
from ...errors import UncertaintyError
from ..tables.delimited import Lines
from ..tables.grids import Grid, only_worksheet, open_grids
from ..tables.kinds import NUMBER
from .choice import choose_column
from .column import Column, Wishes
from .layout import Layout, find_layout, has_numbers

MAX_BYTES = 100_000_000


def readings_in(given: object, sheet: str | None, encoding: str | None, wishes: Wishes) -> ReadingsInUnit:
    grid = only_worksheet(open_grids(given, MAX_BYTES, encoding), sheet, has_numbers, "the readings")
    skipped = wishes.skipped_rows
    layout = find_layout(_without(grid, skipped) if grid.rows[1:2] else grid, wishes.column, wishes.decimal)
    if wishes.column is None and not layout.headings and len(layout.kinds) > 1 and _is_one_row(layout):
        cells = [cell for cell in layout.grid.rows[layout.first] if cell.strip()]
        as_column = replace(layout.grid, rows=[[cell] for cell in cells], formulas={})
        # In a lone line, `skip` counts its cells.
        layout = Layout(as_column if grid.rows[1:2] else _without(as_column, skipped), 0, (NUMBER,), [])
    return Column(layout, choose_column(layout, wishes.column), wishes).read()


def _without(grid: Grid, rows: set[int]) -> Grid:
    """They are left empty, so that every other row keeps its number."""
    if missing := [row for row in rows if not 0 <= row < len(grid.rows)]:
        raise UncertaintyError(f"There is no row {min(missing) + 1} to skip: {grid.name} has {len(grid.rows)}.")
    if rows and isinstance(old := grid.rows, Lines):
        return replace(grid, rows=Lines(["" if at in rows else line for at, line in enumerate(old.lines)], old.split))
    return replace(grid, rows=[[] if at in rows else row for at, row in enumerate(grid.rows)]) if rows else grid


def _is_one_row(layout: Layout) -> bool:
    later = range(layout.first + 1, len(layout.grid.rows))
    return set(layout.kinds) == {NUMBER} and not any(any(layout.grid.texts(row)) for row in later)
