"""A file or pasted text, as one grid of cells for each of its sheets."""

import codecs
import csv
import io
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import UncertaintyError
from ...messages import nearest_match, quoted, some_of
from .delimited import Delimited, read_delimited, split_text

PASTED = "the pasted text"
WORKBOOK = b"PK\x03\x04"


@dataclass(frozen=True)
class Grid:
    """Row n of the spreadsheet is rows[n - 1]. `delimiter` is empty for a workbook's sheet."""

    name: str
    rows: list[list[str]]
    delimiter: str = ""
    sheet: str = ""
    formulas: dict[tuple[int, int], str] = field(default_factory=dict)

    def cell(self, row: int, column: int | None) -> str:
        return self.rows[row][column].strip() if column is not None and column < len(self.rows[row]) else ""

    def fault(self, row: int, problem: object) -> UncertaintyError:
        return UncertaintyError(f"In {self.name}, row {row + 1}: {problem}")

    @contextmanager
    def faults_in(self, row: int) -> Iterator[None]:
        try:
            yield
        except UncertaintyError as error:
            raise self.fault(row, error) from None


def is_pasted(given: object) -> bool:
    return isinstance(given, str) and bool(re.search(r"[\n\r\t]|^[-+\d.,; ]+\d[,; ]*$", given))


def open_grids(given: object, most_bytes: int) -> list[Grid]:
    if is_pasted(given):
        text = str(given).removeprefix("\ufeff")
        _require_small(PASTED, len(text), most_bytes)
        return [_text_grid(split_text(text, PASTED), PASTED)]
    if not isinstance(given, str | os.PathLike):
        raise UncertaintyError(f'Give the name of a file in quotes, such as "fills.csv", but this is {quoted(given)}.')
    path = Path(given).expanduser()
    if not os.path.isfile(path):  # noqa: PTH113  (Path.is_file raises if the name is too long)
        beside = [one.name for one in path.parent.iterdir()] if os.path.isdir(path.parent) else []  # noqa: PTH112
        advice = nearest_match(path.name, beside) or f" It was looked for in {path.absolute().parent}."
        raise UncertaintyError(f"There is no file {quoted(path.name)}.{advice}")
    _require_small(path.name, path.stat().st_size, most_bytes)
    return grids_in(path.read_bytes(), path.name)


def _require_small(name: str, size: int, most_bytes: int) -> None:
    if size > most_bytes:
        raise UncertaintyError(f"The size of {name} is past the limit of {most_bytes // 10**6} MB.")


def grids_in(content: bytes, name: str) -> list[Grid]:
    if content.startswith(WORKBOOK):
        from .workbooks import read_worksheets

        sheets = read_worksheets(content, name)
        return [
            Grid(f'{name}, sheet "{title}"' if len(sheets) > 1 else name, rows, "", title, formulas)
            for title, (rows, formulas) in sheets.items()
        ]
    return [_text_grid(read_table(content, name), name)]


def read_table(content: bytes, name: str) -> Delimited:
    """One table that can be filled in and written again. A workbook's becomes CSV."""
    if content.startswith(WORKBOOK):
        grids = [grid for grid in grids_in(content, name) if grid.rows]
        if len(grids) != 1:
            raise UncertaintyError(f"{name} has {len(grids)} sheets with something in them. Save the right one as CSV.")
        text = io.StringIO()
        csv.writer(text).writerows(grids[0].rows)
        return Delimited(text.getvalue(), ",", grids[0].rows, mark=codecs.BOM_UTF8)
    if content.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")) or re.match(rb"\W{0,5}<(!doctype|html|\?xml)", content, re.I):
        raise UncertaintyError(f"{name} is not CSV or XLSX. If it is an older workbook, save it as one of those.")
    return read_delimited(content, name)


def _text_grid(table: Delimited, name: str) -> Grid:
    if table.delimiter == "|":  # Markdown, which has a line of dashes under its header
        return Grid(name, [[] if re.fullmatch(r"[-:\s]*", "".join(row)) else row for row in table.rows], "|")
    if table.delimiter == "," and re.search(r"^\W?\d+,\d+, +\W?\d+,\d", table.text[:1000], re.MULTILINE):
        table = split_text(re.sub(", +", ";", table.text), name)  # as in 10,1, 10,3
    return Grid(name, table.rows, table.delimiter)


def only_worksheet(grids: list[Grid], sheet: str | None, holds_it: Callable[[Grid], bool], what: str) -> Grid:
    """The sheet that was asked for, or else the one that holds `what`."""
    titles = some_of([quoted(grid.sheet) for grid in grids], 20) if grids else "none"
    if sheet is not None:
        named = [grid for grid in grids if grid.sheet and grid.sheet.casefold() == str(sheet).strip().casefold()]
        if not named:
            offer = f"The sheets are {titles}." if grids and grids[0].sheet else "Only a workbook has sheets."
            raise UncertaintyError(f"There is no sheet {quoted(sheet)}. {offer}")
        return named[0]
    fitting = grids if len(grids) == 1 else list(filter(holds_it, grids))
    if len(fitting) > 1:
        titles = some_of([quoted(grid.sheet) for grid in fitting], 20)
        raise UncertaintyError(
            f"The sheets {titles} could each hold {what}. Say which, as in sheet={quoted(fitting[0].sheet)}."
        )
    return fitting[0] if fitting else max(grids, key=lambda grid: len(grid.rows), default=Grid("the workbook", []))
