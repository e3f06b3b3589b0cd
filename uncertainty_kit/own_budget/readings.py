"""An input's readings, from its box or its file, through the kit's one reader."""

import base64
import functools
import re
import zlib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..errors import Caution, UncertaintyError
from ..files.budgets.saved.readings_sheet import MAX_READINGS
from ..files.readings.finding import Found, asked_by, find_readings, on_disk
from ..messages import quoted
from ..quantities.numerals import normalized
from ..quantities.printing import counted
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
_TOO_MANY = f"The form takes up to {counted(MAX_READINGS)} readings. For a longer log, use Python, as in section 2.8."


def packed(name: str, content: bytes) -> str:
    text = base64.b64encode(zlib.compress(content)).decode()
    if len(text) > _MOST_PACKED:
        raise UncertaintyError(f"{name} is too large for the form. Copy only the readings, and paste them.")
    return text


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
    found = find_readings(given, **options)
    if found.readings and len(found.readings) > MAX_READINGS:
        too_many = UncertaintyError(f"There are {counted(len(found.readings))} readings. {_TOO_MANY}")
        return replace(found, readings=None, refusal=too_many)
    if found.readings:
        found.readings.cautions = list(map(_naming_the_box, found.readings.cautions))
    return found


def _naming_the_box(caution: str) -> str:
    if isinstance(caution, Caution) and (row := caution.fields.get("skip")):
        return f"{caution.cause} If one is unsound, type its row, such as {row}, in the box {quoted(LABELS['skip'])}."
    return caution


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
