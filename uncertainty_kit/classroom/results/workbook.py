"""The layout of one question's sheet of written answers, as an XLSX file."""

import io
import math
import re
import secrets
import warnings
import zipfile
from dataclasses import dataclass
from pathlib import Path

from openpyxl import Workbook, load_workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from ...errors import UncertaintyError
from ..paper import Question

# The last three are hidden. They hold the mark and the comment as we wrote them, and which writing of the sheet it is.
_WIDTHS = {
    "Code": 15,
    "Answer": 70,
    "Mark": 8,
    "Comment": 34,
    "Note": 44,
    "Their other answers": 70,
    "Mark was": 8,
    "Comment was": 8,
    "Sheet was": 8,
}
_LONGEST_CELL, _TALLEST_ROW, _LINE = 32_000, 409, 15  # Excel's limits, and the height of a line in points
_MAX_UNPACKED_BYTES = 200_000_000
_BOLD, _SMALL = Font("Calibri", 11, bold=True), Font("Calibri", 9)
_TO_FILL = PatternFill("solid", fgColor="FFF4CC")


@dataclass(frozen=True)
class Row:
    code: str
    answer: str
    mark: float | None
    comment: str
    note: str
    other_answers: str


@dataclass(frozen=True)
class Edited:
    """A row as the marker left it, with each field as text."""

    row: int
    code: str
    mark: str
    comment: str
    mark_was: str
    comment_was: str
    writing: str


def _put(sheet: Worksheet, row: int, column: int, value: str | float | None) -> None:
    cell = sheet.cell(row, column)
    cell.alignment = Alignment(wrap_text=True, vertical="top")
    if isinstance(value, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", re.sub("[\ufffe\uffff]", " ", value))[:_LONGEST_CELL]
        cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))  # never a formula
    else:
        cell.value = value


def _lines(text: str, width: int) -> int:
    # A Japanese character is as wide as two of ours.
    return sum(max(1, math.ceil((len(line) + len(line.encode())) / 2 / width)) for line in text.split("\n"))


def _unwrapped(markdown: str) -> str:
    plain = re.sub(r"(?<![\w*])(\*\*?)(\w[^*\n]*)\1(?![\w*])", r"\2", markdown)
    return re.sub(r"(?<=\S)\n(?![-*\n]|\d\.) *", " ", plain)


def as_workbook(question: Question, rows: list[Row]) -> bytes:
    book, writing = Workbook(), f"W{secrets.token_hex(4)}"
    sheet = book.active
    sheet.title = "Answers"
    for letter, (heading, width) in zip("ABCDEFGHI", _WIDTHS.items(), strict=True):
        sheet.column_dimensions[letter].width = width
        sheet.column_dimensions[letter].hidden = heading.endswith(" was")
    how = f"Type a mark from 0 to {question.points:g} in each yellow cell. Then save, and run grade again."
    above = [
        (question.name, question.title),
        ("To do", how),
        ("Rubric", question.rubric),
        ("Model answer", question.model),
    ]
    for number, (label, text) in enumerate(above, 1):
        _put(sheet, number, 1, label)
        _put(sheet, number, 2, _unwrapped(text))
        sheet.merge_cells(start_row=number, start_column=2, end_row=number, end_column=5)
        sheet.cell(number, 1).font = _BOLD
        sheet.row_dimensions[number].height = min(_TALLEST_ROW, _LINE * _lines(_unwrapped(text), 130) + 5)
    top = len(above) + 2
    for column, heading in enumerate(_WIDTHS, 1):
        _put(sheet, top, column, heading)
        sheet.cell(top, column).font = _BOLD
    in_range = DataValidation("decimal", "0", str(question.points), allow_blank=True, showErrorMessage=True)
    in_range.error = f"Give a mark from 0 to {question.points:g}."
    for number, row in enumerate(rows, top + 1):
        values: tuple = (row.code, row.answer, row.mark, row.comment, row.note, row.other_answers)
        values += (row.mark, row.comment, writing)
        for column, value in enumerate(values, 1):
            _put(sheet, number, column, value if value != "" else None)
            sheet.cell(number, column).border = Border(top=Side("thin", color="999999"))
        sheet.cell(number, 3).fill = _TO_FILL
        sheet.cell(number, 6).font = _SMALL
        lines = max(
            _lines(row.answer, 68), _lines(row.comment, 32), _lines(row.note, 42), 0.8 * _lines(row.other_answers, 80)
        )
        sheet.row_dimensions[number].height = min(_TALLEST_ROW, _LINE * lines + 8)
    if rows:
        in_range.add(f"C{top + 1}:C{top + len(rows)}")
        sheet.add_data_validation(in_range)
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _as_text(value: object) -> str:
    return "" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value).strip()


def read_workbook(path: Path) -> list[Edited]:
    """Rows may be sorted or deleted, and columns moved or added."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(info.file_size for info in archive.infolist()) > _MAX_UNPACKED_BYTES:
                raise ValueError
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(path.read_bytes()), data_only=True)
        sheets = [[list(map(_as_text, row)) for row in sheet.iter_rows(values_only=True)] for sheet in book.worksheets]
    except PermissionError:
        raise
    except Exception:  # openpyxl lets out whatever its parsers raise
        raise UncertaintyError(
            f"{path} cannot be read. Save it again as XLSX, or move it away to get a new one."
        ) from None
    wanted = ("Code", "Mark", "Comment", "Mark was", "Comment was", "Sheet was")
    for rows in sheets:
        for top, header in enumerate(rows):
            if set(wanted[:3]) <= set(header):
                return [
                    Edited(number, *(row[header.index(name)] if name in header else "" for name in wanted))
                    for number, row in enumerate(rows[top + 1 :], top + 2)
                ]
    raise UncertaintyError(f'{path} has lost its row of headings. It needs "Code", "Mark" and "Comment".')
