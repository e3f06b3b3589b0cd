"""A calibration's table of readings, from a CSV or XLSX file."""

from ..errors import UncertaintyError
from ..files.tables.cells import read_heading, tidy
from ..files.tables.grids import Grid, open_grids
from ..files.tables.kinds import NUMBER, kind_of
from ..files.tables.numbers import Numbers, is_unworked

MAX_BYTES = 1_000_000


def _header(grid: Grid) -> int | None:
    rows = (at for at, row in enumerate(grid.rows[:100]) if sum(map(bool, row)) > 1)
    return next(
        (at for at in rows if any(read_heading(cell).words in ("point", "points") for cell in grid.rows[at])), None
    )


def cells_in(path: object) -> list[list[str]]:
    """The headings, then each point's line. Titles above them, empty rows and notes that start with # are left out."""
    tables = [(grid, top) for grid in open_grids(path, MAX_BYTES) if (top := _header(grid)) is not None]
    if len(tables) != 1:
        raise UncertaintyError(f'{path} must hold one table with "point" among its headings, but it has {len(tables)}.')
    ((grid, top),) = tables
    rows = [at for at in range(top, len(grid.rows)) if "".join(grid.rows[at]).strip()[:1] not in ("", "#")]
    if len(rows) < 2:
        raise grid.fault(top, "There are no points under these headings.")
    numbers = Numbers(cell for at in rows for cell in grid.rows[at] if kind_of(cell) == NUMBER)
    left = min(next(place for place, cell in enumerate(grid.rows[at]) if cell.strip()) for at in rows)

    def plain(cell: str) -> str:
        if is_unworked(cell):
            numbers.read(cell)  # which says what is wrong
        try:
            return numbers.resolved(tidy(cell)) if kind_of(cell) == NUMBER else cell.strip()
        except UncertaintyError as error:
            raise UncertaintyError(f"{str(error).partition(' Give')[0]} Save the file as XLSX.") from None

    lines = []
    for at in rows:
        with grid.faults_in(at):
            lines.append(list(map(plain, grid.rows[at][left:])))
    return lines
