"""From a file to a budget and the findings on it, whichever form it is in."""

from collections.abc import Mapping

from ...budget.budget import Budget, amended
from ..tables.grids import only_worksheet, open_grids
from .audit import audit
from .lab.columns import chosen_columns, has_header
from .lab.reading import read_lab_budget
from .saved.reading import is_saved, read_saved
from .saved.readings_sheet import is_readings

MAX_BYTES = 5_000_000


def budget_in(
    given: object, columns: Mapping[str, object] | None, decimal: str | None, sheet: str | None, encoding: str | None
) -> Budget:
    chosen = chosen_columns(columns)
    grids = [grid for grid in open_grids(given, MAX_BYTES, encoding) if not is_readings(grid)]
    grid = only_worksheet(grids, sheet, lambda one: is_saved(one) or has_header(one, chosen), "a budget")
    budget, stated = read_saved(grid, decimal) if is_saved(grid) else read_lab_budget(grid, chosen, decimal)
    return amended(budget, findings=tuple(audit(budget, stated)))
