"""A file or pasted text, as one grid of cells for each of its worksheets. Every table is read through here."""

import os
import re
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import Option, UncertaintyError, refusals_in
from ...messages import nearest_match, quoted, some_of
from .delimited import delimiter_of, split_text

_PASTED = "the pasted text"
WORKBOOK = b"PK\x03\x04"
_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp932")


@dataclass(frozen=True)
class Grid:
    """Row n of the spreadsheet is rows[n - 1]. A worksheet has no `delimiter` and no `text`, and may have formulas."""

    name: str
    rows: Sequence[list[str]]
    delimiter: str = ""
    text: str = ""
    encoding: str = "utf-8-sig"
    content: bytes = b""
    worksheet: str = ""
    formulas: dict[tuple[int, int], str] = field(default_factory=dict)

    def cell(self, row: int, column: int | None) -> str:
        cells = self.rows[row]
        return cells[column].strip() if column is not None and column < len(cells) else ""

    def texts(self, row: int, width: int = 0) -> list[str]:
        """A row's cells, trimmed, and made up to `width` with blanks."""
        return [cell.strip() for cell in self.rows[row]] + [""] * (width - len(self.rows[row]))

    def place(self, row: int) -> str:
        return f"In {self.name}, row {row + 1}:"

    def fault(self, row: int, cause: str, advice: str = "", *options: Option) -> UncertaintyError:
        return UncertaintyError(cause, advice=advice, options=options).within(self.place(row))

    def faults_in(self, row: int) -> AbstractContextManager[None]:
        return refusals_in(self.place(row))


def _is_pasted(given: object) -> bool:
    return isinstance(given, str) and bool(re.search(r"[\n\r\t]|^[-+\d.,; ]+\d[,; ]*$", given))


def pasted_grid(text: str, delimiter: str = "") -> Grid:
    text = text.removeprefix("\ufeff").replace("｜", "|")
    delimiter = delimiter or delimiter_of(text)
    return Grid(_PASTED, split_text(text, delimiter, _PASTED, is_typed=True), delimiter, text)


def open_grids(given: object, most_bytes: int, encoding: str | None = None) -> list[Grid]:
    if _is_pasted(given):
        _require_small(_PASTED, len(str(given)), most_bytes)
        return [pasted_grid(str(given))]
    if not isinstance(given, str | os.PathLike):
        raise UncertaintyError(f'Give the name of a file in quotes, such as "fills.csv", but this is {quoted(given)}.')
    path = Path(given).expanduser()
    if not os.path.isfile(path):  # noqa: PTH113  (Path.is_file raises if the name is too long)
        beside = [one.name for one in path.parent.iterdir()] if os.path.isdir(path.parent) else []  # noqa: PTH112
        advice = nearest_match(path.name, beside) or f" It was looked for in {path.absolute().parent}."
        raise UncertaintyError(f"There is no file {quoted(path.name)}.{advice}")
    _require_small(path.name, path.stat().st_size, most_bytes)
    return _grids_in(path.read_bytes(), path.name, encoding)


def _require_small(name: str, size: int, most_bytes: int) -> None:
    if size > most_bytes:
        raise UncertaintyError(f"The size of {name} is past the limit of {most_bytes // 10**6} MB.")


def encoding_of(content: bytes) -> str | None:
    import chardet

    return chardet.detect(content, max_bytes=len(content) + 1, include_encodings=_ENCODINGS)["encoding"]


def _grids_in(content: bytes, name: str, encoding: str | None) -> list[Grid]:
    if content.startswith(WORKBOOK):
        from .workbooks import read_worksheets

        found = read_worksheets(content, name)
        return [
            Grid(f'{name}, sheet "{title}"' if len(found) > 1 else name, rows, worksheet=title, formulas=formulas)
            for title, (rows, formulas) in found.items()
        ]
    if content.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")) or re.match(rb"\W{0,5}<(!doctype|html|\?xml)", content, re.I):
        raise UncertaintyError(f"{name} is not CSV or XLSX. If it is an older workbook, save it as one of those.")
    try:  # chardet names nothing for a short log with control bytes, which released programs read
        text = content.decode(encoding := encoding or encoding_of(content) or "utf-8").removeprefix("\ufeff")
    except (LookupError, TypeError, ValueError):
        raise UncertaintyError(
            f"{name} cannot be read as text in the encoding {quoted(encoding)}.",
            advice="Save it as CSV in UTF-8, or name its encoding, as in {} for Shift-JIS.",
            options=[{"encoding": "cp932"}],
        ) from None
    delimiter = delimiter_of(text)
    return [Grid(name, split_text(text, delimiter, name), delimiter, text, encoding, content)]


def lone_grid(content: bytes, name: str, encoding: str | None = None) -> Grid:
    """Of a file that holds one table."""
    grids = [grid for grid in _grids_in(content, name, encoding) if grid.delimiter or grid.rows]
    if len(grids) != 1:
        raise UncertaintyError(f"{name} has {len(grids)} sheets with something in them. Save the right one as CSV.")
    return grids[0]


def only_worksheet(grids: list[Grid], title: str | None, holds_it: Callable[[Grid], bool], what: str) -> Grid:
    """The one that was asked for, or else the one that holds `what`."""
    if title is not None:
        named = [
            grid for grid in grids if grid.worksheet and grid.worksheet.casefold() == str(title).strip().casefold()
        ]
        if not named:
            offer = (
                f"The sheets are {_titles(grids)}." if grids and grids[0].worksheet else "Only a workbook has sheets."
            )
            raise UncertaintyError(f"There is no sheet {quoted(title)}. {offer}")
        return named[0]
    fitting = grids if len(grids) == 1 else list(filter(holds_it, grids))
    if len(fitting) > 1:
        raise UncertaintyError(
            f"The sheets {_titles(fitting)} could each hold {what}.",
            advice="Say which, as in {}.",
            options=[{"sheet": fitting[0].worksheet}],
        )
    return fitting[0] if fitting else max(grids, key=lambda grid: len(grid.rows), default=Grid("the workbook", []))


def _titles(grids: list[Grid]) -> str:
    return some_of([quoted(grid.worksheet) for grid in grids], 20)
