"""CSV and its relatives, as spreadsheets save them. One column can be filled in, with every other byte kept."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from charset_normalizer import from_bytes

from ...errors import UncertaintyError

_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
_UNMARKED = ["cp1252", "cp932", "utf_16_le", "utf_16_be"]
_LIKE_A_FORMULA = re.compile(r"'*\s*[=+\-@]")
_SAMPLE = 50_000  # characters


@dataclass(frozen=True)
class Delimited:
    """`rows` has every row of the file, the empty ones too, so row n of a spreadsheet is rows[n - 1]."""

    text: str
    delimiter: str
    rows: list[list[str]]
    encoding: str = "utf-8"
    mark: bytes = b""

    def texts(self, row: int, width: int = 0) -> list[str]:
        """A row's fields, trimmed, and made up to `width` with blanks."""
        return [field.strip() for field in self.rows[row]] + [""] * (width - len(self.rows[row]))

    def filled(self, values: Mapping[tuple[int, int], str]) -> bytes:
        """The file with new text in one field a row, by (row, column)."""
        rows, pieces, done = list(_fields(self.text, self.delimiter)), [], 0
        for (row, column), value in sorted(values.items()):
            field, missing = rows[row][min(column, len(rows[row]) - 1)], max(0, column + 1 - len(rows[row]))
            if field[2] is not None or self.delimiter in value:
                value = '"' + value.replace('"', '""') + '"'
            pieces += [self.text[done : field.end(1) if missing else field.start()], self.delimiter * missing, value]
            done = field.end(1)
        return self.mark + "".join([*pieces, self.text[done:]]).encode(self.encoding)


def guess_encoding(content: bytes) -> str | None:
    """Of text with no byte-order mark."""
    try:
        if content.decode("utf-8").count("\0") * 10 <= len(content):  # or else it is UTF-16
            return "utf-8"
    except UnicodeDecodeError:
        pass
    candidates = _UNMARKED if content.count(0) * 10 > len(content) else _UNMARKED[:2]
    if "utf_16_le" not in candidates:
        # A table has too little prose for the detector, which takes ° and µ for half-width kana.
        words = re.search("[ぁ-ヿ０-ｚ℃√]|[一-龥]{2}", content[:_SAMPLE].decode("cp932", "ignore"))
        candidates = candidates if words else ["cp1252"]
    match = from_bytes(content, cp_isolation=candidates, threshold=1).best()
    return match.encoding if match else None


def read_delimited(content: bytes, name: str) -> Delimited:
    """`name` is what to call the file in a message."""
    mark = next((mark for mark in _MARKS if content.startswith(mark)), b"")
    encoding = _MARKS.get(mark) or guess_encoding(content) or "utf-8"
    try:
        text = content[len(mark) :].decode(encoding)
    except UnicodeDecodeError:
        raise UncertaintyError(f"{name} cannot be read as text. Save it as CSV in UTF-8.") from None
    table = split_text(text, name)
    return Delimited(text, table.delimiter, table.rows, encoding, mark)


def split_text(text: str, name: str) -> Delimited:
    text = text.removesuffix("\x1a")  # an old logger's end of file
    delimiter = _delimiter(text[:_SAMPLE])
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:  # which may only be a space after a closing quote
        rows = []
        for number, fields in enumerate(_fields(text, delimiter), 1):
            # A quote that is never closed, or is closed by a later row's opening one, would swallow rows.
            if any(field[2] is None and field[1].lstrip(" ").startswith('"') for field in fields):
                raise UncertaintyError(f"In {name}, row {number} has a quotation mark that is not closed.") from None
            rows.append([field[1] if field[2] is None else field[2].replace('""', '"') for field in fields])
    return Delimited(text, delimiter, rows)


def _fields(text: str, delimiter: str) -> Iterator[list[re.Match[str]]]:
    """Each row's fields: the whole of one is group 1, and what is inside its quotes is group 2."""
    mark, row = re.escape(delimiter), []
    for found in re.finditer(rf'( *"((?:[^"]|"")*+)" *|[^{mark}\r\n]*)({mark}|\r\n|\r|\n|\Z)', text):
        row.append(found)
        if found[3] != delimiter:
            yield row
            row = []
        if not found[3]:
            return


def _regularity(text: str, delimiter: str) -> tuple[int, int]:
    """How many rows agree on having several fields, and how many fields that is."""
    widths = Counter(len(row) for row in _fields(text, delimiter) if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _delimiter(sample: str) -> str:
    other = max(";\t|", key=lambda delimiter: _regularity(sample, delimiter))
    theirs, commas = _regularity(sample, other), _regularity(sample, ",")
    if theirs[0] and theirs[0] >= 0.6 * commas[0]:  # the commas between digits may then be decimal marks
        commas = _regularity(re.sub(r"(?<=\d),(?=\d)", "", sample), ",")
    return other if theirs > commas else ","


def as_csv(rows: Iterable[Iterable[str | float]]) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe, which `as_written` takes off.

    >>> as_csv([["=1+1", -2.0]])
    "'=1+1,-2\\r\\n"
    """
    text = io.StringIO()
    for row in rows:
        fields = [
            "'" * bool(_LIKE_A_FORMULA.match(one)) + one if isinstance(one, str) else repr(one).removesuffix(".0")
            for one in row
        ]
        # Where the list separator is a semicolon or a tab, Excel would start a new cell there.
        is_risky = any(re.search("[;\t]", field) for field in fields)
        csv.writer(text, quoting=csv.QUOTE_ALL if is_risky else csv.QUOTE_MINIMAL).writerow(fields)
    return text.getvalue()


def as_written(field: str) -> str:
    return field.removeprefix("'") if _LIKE_A_FORMULA.match(field) else field
