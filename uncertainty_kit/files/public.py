"""The three functions that users call. Each loads its machinery when it is first needed."""

import os
import warnings
from collections.abc import Iterable, Mapping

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
    encoding: str | None = None,
    unit: str = "",
    skip: str | int | Iterable[str | int] = (),
) -> ReadingsInUnit:
    """One column of readings, from a CSV, TSV or XLSX file or from pasted text, as a list with a `.unit`.

    `column` is a heading, or a number counted from 1. Like every other option, it is needed only where
    the file could be read in two ways, and the message then says so. `.describe()` says what was read.
    `skip` leaves out rows: by their numbers, by the text in place of their reading, or "blank" for those with none.

    >>> fills = read_readings("No.;Volume [mL]\\n1;632,0\\n2;629,5")
    >>> fills, fills.unit
    ([632.0, 629.5], 'mL')
    """
    from .readings.reading import Wishes, readings_in

    skipped = tuple(skip) if isinstance(skip, Iterable) and not isinstance(skip, str) else (skip,)
    readings = readings_in(path, sheet, encoding, Wishes(column, decimal, unit, skipped))
    readings.cautions = list(map(str, readings.cautions))
    for caution in readings.cautions:  # at once, since they may never reach a budget
        warnings.warn(caution, stacklevel=3)
    return readings


@explains_bad_calls
def read_budget(
    path: str | os.PathLike[str],
    columns: Mapping[str, object] | None = None,
    *,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Budget:
    """The budget in a spreadsheet, worked out afresh. Where the sheet's own figures disagree, a caution says so.

    `columns` says what a heading means, as in {"value": "Toleranz", "ignore": "Cost"}.

    >>> read_budget("Source,Value,Distribution\\nScale,0.6 mm,normal (k=2)\\nGap,0.4 mm,normal (k=1)").u
    0.5
    """
    from .budgets.reading import budget_in

    return budget_in(path, columns, decimal, sheet, encoding)


@explains_bad_calls
def write_budget(budget: Budget | Calibration, path: str | os.PathLike[str]) -> None:
    """Save a budget as .xlsx with live formulas, as .csv, or as .html to print. The first two can be read back.

    A calibration is saved as .xlsx or .html, with its table and the budget at each point.
    A file that anyone else has written or changed is kept under another name, never lost.
    """
    from .budgets.writing import write

    write(budget, path)
