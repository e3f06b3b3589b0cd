"""The cells of an XLSX file, as text that says what the spreadsheet shows, with every digit."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import range_boundaries
from openpyxl.utils.escape import unescape

from ...errors import UncertaintyError
from ...quantities.printing import counted
from ...quantities.units import superscript
from .cells import MERGED

MAX_UNPACKED_BYTES, MAX_CELLS = 400_000_000, 20_000_000
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_ESCAPES = r'["\\]'
_CONTROL = re.compile("_x00[01][0-9A-F]_")  # as a workbook spells a carriage return
_RAISED_RUN = re.compile(rb'(<vertAlign val="superscript"(?:(?!</r>|<t[ >]).){0,500}<t[^>]*>)([^<&]*)', re.DOTALL)
Formulas = dict[tuple[int, int], str]


def read_worksheets(content: bytes, name: str) -> dict[str, tuple[list[list[str]], Formulas]]:
    """By each visible sheet's title. A formula that has never been worked out reads as itself."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(info.file_size for info in archive.infolist())
            if size > MAX_UNPACKED_BYTES:
                raise UncertaintyError(f"{name} unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6} MB.")
            has_formulas, merges = False, {}
            for part in (part for part in archive.namelist() if part.startswith("xl/worksheets/")):
                xml = archive.read(part)
                has_formulas = has_formulas or bool(re.search(rb"<(?:\w+:)?f[ >]", xml))
                merges[part] = _MERGE.findall(xml)
                del xml  # which may be most of the memory in use
            content = _with_superscripts(archive) or content
        with warnings.catch_warnings(action="ignore"):
            typed = dict(_sheets(content, False, name)) if has_formulas else {}
            sheets = {title: _with_formulas(rows, typed.get(title, [])) for title, rows in _sheets(content, True, name)}
            for title, part in _parts_by_title(content) if any(merges.values()) else ():
                if title in sheets:
                    _fill_merged(sheets[title][0], merges.get(part, []), name)
    except UncertaintyError:
        raise
    except Exception:  # openpyxl lets out whatever its parsers raise
        raise UncertaintyError(f"{name} cannot be read as a workbook. Save it again as XLSX or as CSV.") from None
    return sheets


def _with_superscripts(archive: zipfile.ZipFile) -> bytes:
    """Raised digits as characters of their own, or 10² would read as 102. Empty if there are none."""

    def raised(found: re.Match[bytes]) -> bytes:
        return found[1] + superscript(found[2].decode().replace("−", "-")).encode()

    parts = {name: _RAISED_RUN.subn(raised, archive.read(name)) for name in archive.namelist()}
    if not any(count for _, count in parts.values()):
        return b""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as copy:
        for name, (part, _) in parts.items():
            copy.writestr(name, part)
    return content.getvalue()


def _sheets(content: bytes, as_values: bool, name: str) -> Iterator[tuple[str, list[list[str]]]]:
    room = MAX_CELLS
    for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=as_values).worksheets:
        if sheet.sheet_state == "visible":
            sheet.reset_dimensions()  # some programs state a wrong size
            rows = []
            for cells in sheet.iter_rows():
                if (room := room - len(cells) - 1) < 0:
                    raise UncertaintyError(f"{name} has more cells than the limit of {counted(MAX_CELLS)}.")
                rows.append(list(map(_text, cells)))
            yield sheet.title, rows


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        # Only a formula may start with "=", so that the two can be told apart.
        text = _CONTROL.sub(lambda found: unescape(found[0]), value or "")
        return text if cell.data_type == "f" else re.sub("^=", "\u200b=", text)
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    style = cell.number_format
    if style == "General":
        return repr(value)
    if "%" in re.sub(r'"[^"]*"|\\.', "", style):
        return f"{value * 100:.15g} %"
    if "√" in style:
        return f"√{value!r}"
    shown_after = re.fullmatch(r'[^";]*[0#]((?:\\.|"[^"]*"| )+)', style)  # as in 0.0 "mm"
    return f"{value!r} {re.sub(_ESCAPES, '', shown_after[1]).strip()}" if shown_after else repr(value)


def _with_formulas(rows: list[list[str]], typed: list[list[str]]) -> tuple[list[list[str]], Formulas]:
    formulas = {(y, x): text for y, row in enumerate(typed) for x, text in enumerate(row) if text.startswith("=")}
    for (y, x), formula in formulas.items():
        rows[y][x] = rows[y][x] or ("" if '""' in formula else formula)
    return [[text.removeprefix("\u200b") for text in row] for row in rows], formulas


def _parts_by_title(content: bytes) -> list[tuple[str, str]]:
    """Each sheet's file in the archive. openpyxl itself reads merges only if it loads every cell at once."""
    reader = ExcelReader(io.BytesIO(content), read_only=True)
    reader.read_manifest()
    reader.read_workbook()
    return [(sheet.name, relation.target) for sheet, relation in reader.parser.find_sheets()]


def _fill_merged(rows: list[list[str]], ranges: list[bytes], name: str) -> None:
    """A cell that is merged down a column belongs to each of its rows, unless that row has nothing of its own."""
    spans = [(left - 1, top - 1, bottom) for left, top, _, bottom in map(range_boundaries, map(bytes.decode, ranges))]
    if sum((x + 1) * max(0, min(bottom, len(rows)) - top - 1) for x, top, bottom in spans) > MAX_CELLS:
        raise UncertaintyError(f"{name} has too many merged cells. Unmerge them.")
    for x, top, bottom in spans:
        first, *others = rows[top:bottom] or [[]]
        for row in (row for row in others if any(row) and any(first[x : x + 1])):
            row += [""] * (x + 1 - len(row))
            row[x] = first[x] + MERGED
