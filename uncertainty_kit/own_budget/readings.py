"""An input's readings, from its box or its file, through the kit's one reader."""

import base64
import functools
import re
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..budget.readings import ReadingsInUnit
from ..errors import UncertaintyError
from ..files.budgets.saved.readings import MOST
from ..files.readings.column import Wishes
from ..files.readings.layout import find_layout, has_numbers
from ..files.readings.reading import MAX_BYTES, readings_in
from ..files.tables.grids import only_worksheet, open_grids
from ..messages import quoted
from ..quantities.numerals import normalized
from .work import InputEntry

LABELS = {
    "unit": "Unit of the readings",
    "column": "Column",
    "sheet": "Sheet",
    "decimal": "Decimal mark",
    "encoding": "Encoding",
    "skip": "Rows to skip",
}
_MOST_PACKED = 1_000_000  # characters
_TOO_MANY = f"The form takes up to {MOST:,} readings. For a longer log, use Python, as in section 2.8."


@dataclass
class Found:
    """The readings or the refusal, with the file's sheets and its columns' headings to choose from."""

    readings: ReadingsInUnit | None = None
    refusal: UncertaintyError | None = None
    sheets: list[str] = field(default_factory=list)
    columns: list[str] = field(default_factory=list)


def packed(name: str, content: bytes) -> str:
    text = base64.b64encode(zlib.compress(content)).decode()
    if len(text) > _MOST_PACKED:
        raise UncertaintyError(f"{name} is too large for the form. Copy only the readings, and paste them.")
    return text


@contextmanager
def on_disk(name: str, content: bytes) -> Iterator[Path]:
    """The readers take a path, and their messages give its name."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, re.sub(r'[\\/:*?"<>|\x00-\x1f]', "_", name)[-60:].strip(". ") or "file")
        path.write_bytes(content)
        yield path


def _skipped(text: str) -> Iterator[int | str]:
    """
    >>> list(_skipped("3 5, 7-9; no value"))
    [3, 5, 7, 8, 9, 'no value']
    """
    for piece in filter(None, map(str.strip, re.split("[,;、]", normalized(text)))):
        if run := re.fullmatch(r"([0-9]{1,5}) ?(?:-|to) ?([0-9]{1,5})", piece):
            first, last = sorted(map(int, run.groups()))
            yield from range(first, last + 1)
        else:
            yield from map(int, piece.split()) if re.fullmatch(r"[0-9]{1,9}( +[0-9]{1,9})*", piece) else [piece]


def options_of(entry: InputEntry) -> dict[str, Any]:
    """As `read_readings` takes them."""
    options: dict[str, Any] = {name: getattr(entry, name).strip() for name in LABELS}
    options |= {"column": entry.column.isdecimal() and int(entry.column), "skip": tuple(_skipped(entry.skip))}
    return {name: one for name, one in options.items() if one}


def find(entry: InputEntry) -> Found:
    try:
        return _find(entry.file_name, entry.file or entry.pasted, bool(entry.file), **options_of(entry))
    except UncertaintyError as error:
        return Found(refusal=error)


@functools.lru_cache(maxsize=32)  # every key that is pressed works the whole form out again
def _find(name: str, text: str, is_file: bool, **options: Any) -> Found:
    if not is_file:
        return _read(text + "\n", **options)  # with a line's end, it is never taken for a file's name
    try:
        content = zlib.decompress(base64.b64decode(text))
    except (ValueError, zlib.error):
        raise UncertaintyError(f"The saved copy of {name} is damaged. Open the file again.") from None
    with on_disk(name, content) as path:
        return _read(path, **options)


def _read(given: str | Path, **options: Any) -> Found:
    found, (sheet, encoding, column, decimal) = Found(), map(options.get, ("sheet", "encoding", "column", "decimal"))
    with suppress(UncertaintyError):  # the reader gives the same refusal below
        grids = open_grids(given, MAX_BYTES, encoding)
        found.sheets = [grid.worksheet for grid in grids if grid.worksheet]
        layout = find_layout(only_worksheet(grids, sheet, has_numbers, "the readings"), column, decimal)
        found.columns = [layout.heading(at).text for at in range(layout.width)]
    try:
        wishes = Wishes(column, decimal, options.get("unit", ""), options.get("skip", ()))
        readings = readings_in(given, sheet, encoding, wishes)
        if len(readings) > MOST:
            raise UncertaintyError(f"There are {len(readings):,} readings. {_TOO_MANY}")
        found.readings = readings
    except UncertaintyError as error:
        found.refusal = error
        # The reader may see a further column where a comma could be a decimal mark.
        offered = [one for option in error.options if isinstance(one := option.get("column"), int)]
        found.columns += [""] * (
            max([*offered, len(found.columns), 2 * ("column" in asked_by(error))]) - len(found.columns)
        )
    return found


def asked_by(refusal: UncertaintyError | None) -> list[str]:
    """The options that would settle it."""
    return list(dict.fromkeys(name for option in refusal.options for name in option)) if refusal else []


def in_the_forms_words(refusal: UncertaintyError) -> UncertaintyError:
    """The reader's advice names Python's arguments. This names the form's boxes."""
    steps = [_step(name, [one[name] for one in refusal.options if name in one]) for name in asked_by(refusal)]
    return refusal.advising(f"Please {', or '.join(steps)}.") if steps else refusal


def _step(name: str, values: list[object]) -> str:
    if name not in ("skip", "unit"):
        return f"choose from the list {quoted(LABELS[name])}"
    typing = f"type {' or '.join(map(quoted if name == 'unit' or values[0] == 'blank' else str, values))}"
    if name == "skip":
        return f"correct that row. Or, to leave it out, {typing} in the box {quoted(LABELS[name])}"
    return f"{typing} in the box {quoted(LABELS[name])}"
