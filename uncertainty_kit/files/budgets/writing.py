"""Saving a budget, or a calibration with its budgets, in the form that the file's name asks for."""

import os
from pathlib import Path

from markupsafe import Markup

from ...budget import sheet
from ...budget.budget import Budget, view_of
from ...calibration.calibration import Calibration
from ...display.markup import render
from ...errors import UncertaintyError
from ...messages import quoted
from ..tables.csv_writing import as_csv
from . import seals
from .saved import form, readings_sheet
from .saved.form import About, Cell, Rows
from .saved.layout import format_of, lay_out
from .workbook import as_workbook, worksheet_title


def _csv(budget: Budget | Calibration) -> bytes:
    if isinstance(budget, Calibration):
        raise UncertaintyError(
            "A CSV file holds one budget. Save the calibration as .xlsx or .html, or save one point, from .at(point)."
        )
    rows = [[cell.value for cell in row] for row in lay_out(budget, seals.BLANK)]
    width = max(map(len, rows))
    # Excel needs the byte-order mark to read ± and µ.
    return as_csv(row + [""] * (width - len(row)) for row in rows).encode("utf-8-sig", "replace")


def _certificate_rows(calibration: Calibration) -> Rows:
    certificate = calibration._certificate()
    note = "This table is as the kit printed it. It does not follow changes to the budgets on the other sheets."
    return [
        [Cell("Calibration results", style="title")],
        [Cell(text, style="heading" if at else "text heading") for at, text in enumerate(certificate.headings)],
        *([Cell(name), *(Cell(text, style="number") for text in rest)] for name, *rest in certificate.cells),
        [],
        *([Cell("Note", style="label"), Cell(text, style="prose")] for text in [*certificate.notes, note]),
        *([Cell(form.CAUTION, style="label"), Cell(text, style="caution")] for text in certificate.cautions),
    ]


def as_xlsx(budget: Budget | Calibration, about: About = ()) -> bytes:
    if isinstance(budget, Budget):
        behind = readings_sheet.lay_out(budget)
        return as_workbook(
            {"Budget": lay_out(budget, about=about)} | ({readings_sheet.TITLE: behind} if behind else {})
        )
    sheets = {"Results": _certificate_rows(budget)}
    for point in budget.rows:
        sheets[worksheet_title(point._printed.name, sheets)] = lay_out(point.budget)
    return as_workbook(sheets)


def as_html(budget: Budget | Calibration, name: str, about: About = ()) -> bytes:
    if isinstance(budget, Budget):
        title, parts = "Uncertainty budget", [("", sheet.lay_out(view_of(budget), with_findings=False).as_html())]
    else:
        title, parts = "Calibration results", [("", budget._repr_html_())]
        for point in budget.rows:
            aside = ", before U is raised to the CMC" * point._printed.is_cmc
            parts.append((f"The budget at {point._printed.name}{aside}", point.budget._repr_html_()))
    page = render(
        "files/budgets",
        "budget.html",
        title=f"{title}: {name}" if name else title,
        about=about,
        readings=readings_sheet.for_a_page(budget) if isinstance(budget, Budget) else [],
        parts=[(heading, Markup(html)) for heading, html in parts],
        version=format_of(*([budget] if isinstance(budget, Budget) else [point.budget for point in budget.rows])),
        seal=seals.BLANK,
    )
    return page.encode(errors="replace")


def write(budget: object, given: object) -> None:
    if not isinstance(budget, Budget | Calibration):
        raise UncertaintyError(
            f'Give the budget first, as in write_budget(mug, "mug.xlsx"), but this is {quoted(budget)}.'
        )
    path = Path(given).expanduser() if isinstance(given, str | os.PathLike) else Path()
    forms = {".xlsx": as_xlsx, ".csv": _csv} | dict.fromkeys((".html", ".htm"), lambda one: as_html(one, path.stem))
    if path.suffix.lower() not in forms:
        raise UncertaintyError(f"The file's name must end in .xlsx, .csv or .html, but it is {quoted(str(given))}.")
    content = seals.sealed(forms[path.suffix.lower()](budget))
    try:
        kept = seals.save(path, content)
    except (OSError, ValueError) as error:
        advice = " If it is open in a spreadsheet, close it." if isinstance(error, PermissionError) else ""
        raise UncertaintyError(f"{path} cannot be written ({getattr(error, 'strerror', error)}).{advice}") from None
    if kept:
        print(f"{path.name} had someone's work in it, which is kept as {kept.name}.")
