"""Writing CSV: a new file, or new values in one column of a file that is otherwise kept as it came."""

import codecs
import csv
import io
import re
from collections.abc import Collection, Iterable, Mapping

from ...quantities.printing import to_read_back
from .delimited import fields_of
from .grids import Grid

_MARKS = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
_LIKE_A_FORMULA = re.compile(r"'*\s*[=+\-@]")


def filled(grid: Grid, values: Mapping[tuple[int, int], str], dropped: Collection[int] = ()) -> bytes:
    """The file with new text by (row, column), and without the `dropped` columns. A workbook becomes CSV."""
    text, content, delimiter = grid.text, grid.content, grid.delimiter or ","
    if not grid.delimiter:
        csv.writer(stream := io.StringIO()).writerows(grid.rows)
        text, content = stream.getvalue(), stream.getvalue().encode("utf-8-sig")
    # The old bytes are kept and not encoded again, so a wrong guess at the encoding can spoil no name.
    codec = _MARKS.get(content[:2]) or codecs.lookup(grid.encoding).name.removesuffix("-sig")
    rows = list(fields_of(text, delimiter))
    edits = [(row[at - 1].end(1), row[at].end(1), "") for row in rows for at in dropped if 0 < at < len(row)]
    for (row, column), value in values.items():
        field, missing = rows[row][min(column, len(rows[row]) - 1)], max(0, column + 1 - len(rows[row]))
        if field[2] is not None or delimiter in value:
            value = '"' + value.replace('"', '""') + '"'
        gaps = sum(at not in dropped for at in range(len(rows[row]), column + 1))
        edits.append((field.end(1) if missing else field.start(), field.end(1), delimiter * gaps + value))
    done, at = 0, len(content) - len(text.encode(codec))  # in the text, and in the bytes after any mark
    pieces = [content[:at]]
    for start, end, value in sorted(edits):
        pieces += [content[at : at + len(text[done:start].encode(codec))], value.encode(codec)]
        done, at = end, at + len(text[done:end].encode(codec))
    return b"".join([*pieces, content[at:]])


def as_csv(rows: Iterable[Iterable[str | float]]) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe, which `as_written` takes off.

    >>> as_csv([["=1+1", -2.0]])
    "'=1+1,-2\\r\\n"
    """
    text = io.StringIO()
    for row in rows:
        fields = [
            "'" * bool(_LIKE_A_FORMULA.match(one)) + one if isinstance(one, str) else to_read_back(one) for one in row
        ]
        # Where the list separator is a semicolon or a tab, Excel would start a new cell there.
        is_risky = any(re.search("[;\t]", field) for field in fields)
        csv.writer(text, quoting=csv.QUOTE_ALL if is_risky else csv.QUOTE_MINIMAL).writerow(fields)
    return text.getvalue()


def as_written(field: str) -> str:
    return field.removeprefix("'") if _LIKE_A_FORMULA.match(field) else field
