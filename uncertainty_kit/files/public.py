"""The three functions that users call. Each loads its machinery when it is first needed."""

import os
from collections.abc import Mapping

from ..budget.budget import Budget
from ..budget.readings import ReadingsInUnit
from ..calibration.calibration import Calibration
from ..messages import explains_bad_calls


@explains_bad_calls
def read_readings(
    path: str | os.PathLike[str],
    column: str | int | None = None,
    *,
    decimal: str | None = None,
    sheet: str | None = None,
) -> ReadingsInUnit:
    """One column of readings, from a CSV, TSV or XLSX file or from pasted text, as a list with a `.unit`.

    `column` is a heading, or a number counted from 1. Like `decimal` ("." or ",") and `sheet`, it is
    needed only where the file could be read in two ways, and the message then says so.

    >>> fills = read_readings("No.;Volume [mL]\\n1;632,0\\n2;629,5")
    >>> fills, fills.unit
    ([632.0, 629.5], 'mL')
    """
    from .readings.column import readings_in

    return readings_in(path, column, decimal, sheet)


@explains_bad_calls
def read_budget(
    path: str | os.PathLike[str],
    columns: Mapping[str, object] | None = None,
    *,
    decimal: str | None = None,
    sheet: str | None = None,
) -> Budget:
    """The budget in a spreadsheet, worked out afresh. Where the sheet's own figures disagree, a caution says so.

    `columns` says what a heading means, as in {"value": "Toleranz", "ignore": "Cost"}.

    >>> read_budget("Source,Value,Distribution\\nScale,0.6 mm,normal (k=2)\\nGap,0.4 mm,normal (k=1)").u
    0.5
    """
    from .budgets.reading import budget_in

    return budget_in(path, columns, decimal, sheet)


@explains_bad_calls
def write_budget(budget: Budget | Calibration, path: str | os.PathLike[str]) -> None:
    """Save a budget as .xlsx with live formulas, as .csv, or as .html to print. The first two can be read back.

    A calibration is saved as .xlsx or .html, with its table and the budget at each point.
    A file that anyone else has written or changed is kept under another name, never lost.
    """
    from .budgets.writing import write

    write(budget, path)
