"""What the form hands out: a page to sign, and a workbook that it can open again."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ..budget.budget import Budget, view_of
from ..budget.chains import Chain
from ..budget.inputs import InputView, input_view
from ..budget.sources import Source
from ..errors import UncertaintyError
from ..files.budgets.reading import MAX_BYTES, budget_in
from ..files.budgets.saved.reading import is_saved
from ..files.budgets.saved.readings_sheet import cells_in, is_readings
from ..files.budgets.writing import as_html, as_xlsx
from ..files.tables.grids import Grid, open_grids
from ..gum.type_a import summarize
from ..quantities.printing import to_read_back
from . import readings
from .calls import budget_call, input_call
from .kinds import KINDS
from .work import READINGS, VALUE, InputEntry, SourceEntry, Work

# Labels in the workbook. Files in people's hands hold them.
_TITLE, _NOTES, _ORIGIN = "Measured", "Notes", "Origin of {}"


def _about(work: Work) -> Iterator[tuple[str, str]]:
    for entry in (entry for entry in work.inputs if entry.given == READINGS):
        found, label = readings.find(entry).readings, _ORIGIN.format(entry.name.strip())
        lines = [] if entry.file else [entry.origin]
        if found and (entry.file or found.passed_over or found.cautions):
            sheet = f", sheet {entry.sheet}" * bool(entry.sheet)
            lines.append(f"{entry.file_name + sheet if entry.file else 'Pasted'}: {found.describe()}")
        if text := "\n".join(lines).strip():
            yield label, text
    if work.notes.strip():
        yield _NOTES, work.notes.strip()


def documents(work: Work, budget: Budget) -> dict[str, bytes]:
    """The page and then the workbook, by their names."""
    title, about = work.title.strip(), list(_about(work))
    stem = "-".join(re.findall(r"\w+", title))[:50] or "budget"
    return {
        f"{stem}.html": as_html(budget, title, about),
        f"{stem}.xlsx": as_xlsx(budget, [(_TITLE, title)] * bool(title) + about),
    }


def _source_entry(source: Source, one: InputView) -> SourceEntry:
    if source.kind not in KINDS:
        raise _beyond_the_form(f"a {source.kind} source")
    amount, typed = source.amount.text, source.amount.as_typed(one.estimate)
    if typed and not typed.unit.text and one.estimate.unit.dimension:  # 2 % could be read as a part of the value
        amount = one.estimate.unit.attach(amount)
    entry = SourceEntry(source.kind, source.name, amount, note=source.note)
    averaged = source.divisor**2
    if source.kind == "repeatability" and source.dof.is_integer() and math.isclose(averaged, round(averaged)):
        entry.n, entry.averaged = to_read_back(source.dof + 1), str(round(averaged))
        return entry
    if source.kind in ("normal", "repeatability"):
        entry.kind, entry.k = "normal", to_read_back(source.divisor)
    entry.dof = to_read_back(source.dof) if source.dof < math.inf else ""
    return entry


def _with_readings(entry: InputEntry, one: InputView, cells: list[str]) -> InputEntry | None:
    """The input as readings, if they still give its estimate and its first row."""
    if not entry.sources or entry.sources[0].n != str(len(cells)):
        return None
    scatter, *others = entry.sources
    made = InputEntry(entry.name, READINGS, pasted="\n".join(cells), unit=one.estimate.unit.text or "1", sources=others)
    made.averaged = "" if scatter.averaged == scatter.n else scatter.averaged
    with suppress(UncertaintyError):
        now = input_view(input_call(made).result)
        if now.readings is not None and math.isclose(summarize(now.readings).s, one.amounts[0], rel_tol=1e-9):
            return made if math.isclose(now.number, one.number, rel_tol=1e-14, abs_tol=1e-6 * now.u) else None
    return None


def _beyond_the_form(what: str) -> UncertaintyError:
    return UncertaintyError(f"This budget has {what} that the form cannot hold. Open it in Python, as in section 9.7.")


def _labelled(grid: Grid) -> dict[str, str]:
    return {grid.cell(row, 0): grid.cell(row, 1) for row in reversed(range(len(grid.rows)))}


def opened(name: str, content: bytes) -> tuple[Work, list[str]]:
    """The form for a saved budget, with any changes that were made in a spreadsheet, and what to say about it."""
    with readings.on_disk(name, content) as path:
        grids = open_grids(path, MAX_BYTES)
        if not (saved := next(filter(is_saved, grids), None)):
            raise UncertaintyError(
                f"{name} is not a budget that this course saved.",
                advice='If it holds readings, use the button "Open a file of readings".',
            )
        view = view_of(budget_in(path, None, None, saved.worksheet or None, None))
    if isinstance(view.given.model, Chain):
        raise _beyond_the_form("inner budgets")
    if not isinstance(view.given.model, str):
        raise _beyond_the_form("a model")
    if view.given.correlations:
        raise _beyond_the_form("correlations")
    if view.working.sharing:
        raise _beyond_the_form("rows from a fitted line")
    labelled, notices = _labelled(saved), list(view.findings)
    cells = next((cells_in(grid) for grid in grids if is_readings(grid)), {})
    coverage = to_read_back(view.k) if view.given.p is None else f"{100 * view.given.p:.12g} %"
    work = Work(labelled.get(_TITLE, ""), view.given.model, view.unit.text, coverage, labelled.get(_NOTES, ""), [])
    for symbol, one in view.working.inputs.items():
        value = one.estimate.unit.attach(f"{one.estimate.number:f}")
        entry = InputEntry(symbol, VALUE, value, sources=[_source_entry(source, one) for source in one.sources])
        if with_readings := _with_readings(entry, one, cells.get(symbol, [])):
            entry, with_readings.origin = with_readings, labelled.get(_ORIGIN.format(symbol), "")
        elif cells.get(symbol):
            notices.append(
                f"The readings of {symbol} no longer agree with its value and its repeatability in the budget. "
                "The form has the budget's figures, and not the readings. "
                'To use the readings, choose "Readings", paste them, and remove the source "Repeatability".'
            )
        work.inputs.append(entry)
    try:
        again = budget_call(work).result
    except UncertaintyError:
        return replace(work, notes="\n".join([work.notes, *view.remarks]).strip()), notices  # the form will say why
    if not (math.isclose(again.U, view.U, rel_tol=1e-6) and abs(again.value - view.working.value) < 1e-3 * view.U):
        raise _beyond_the_form("figures")
    # A caution on readings that the file does not hold cannot be worked out again, and must not be lost.
    said = "\n".join([*again.cautions, work.notes, *(one.origin for one in work.inputs)])
    work.notes = "\n".join([work.notes, *(one for one in view.remarks if one not in said)]).strip()
    return work, notices
