"""The readings behind a budget, as a worksheet beside it. The budget is read without them, from their mean and s."""

from decimal import Decimal

from ....budget.budget import Budget, view_of
from ....quantities.printing import to_one_place
from ...tables.grids import Grid
from .form import Cell, Rows

TITLE = "Readings"
MAX_READINGS = 10_000  # of one input. A longer log stays in its own file.
_HEADING = "Readings behind the budget"
_NOTE = "The budget does not follow changes to these readings."
_NAMES, _FIRST = 2, 4  # rows, counted from 0


def _listed(budget: Budget) -> dict[str, tuple[str, list[Decimal]]]:
    return {
        name: (one.estimate.unit.text, [Decimal(str(reading)) for reading in one.readings])
        for name, one in view_of(budget).working.inputs.items()
        if one.readings is not None and len(one.readings) <= MAX_READINGS
    }


def for_a_page(budget: Budget) -> list[tuple[str, str, list[str]]]:
    """Each input's name, unit and readings."""
    return [(name, unit, to_one_place(readings)) for name, (unit, readings) in _listed(budget).items()]


def _cell(reading: Decimal) -> Cell:
    """A spreadsheet keeps 15 digits, so a finer number is saved as text."""
    return Cell(float(reading) if Decimal(f"{float(reading):.15g}") == reading else str(reading), style="number")


def lay_out(budget: Budget) -> Rows:
    """A column for each input that has readings, or no rows at all."""
    if not (listed := _listed(budget)):
        return []
    columns = [readings for _, readings in listed.values()]
    return [
        [Cell(_HEADING, style="title")],
        [Cell(_NOTE, style="bare")],
        [Cell(name, style="heading") for name in listed],
        [Cell(unit, style="heading") for unit, _ in listed.values()],
        *([_cell(one[at]) if at < len(one) else Cell() for one in columns] for at in range(max(map(len, columns)))),
    ]


def is_readings(grid: Grid) -> bool:
    return len(grid.rows) > _FIRST and grid.cell(0, 0) == _HEADING


def cells_in(grid: Grid) -> dict[str, list[str]]:
    """By each input's name."""
    return {
        name: [cell for row in range(_FIRST, len(grid.rows)) if (cell := grid.cell(row, at))]
        for at, name in enumerate(grid.texts(_NAMES))
    }
