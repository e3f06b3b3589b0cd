"""Writing CSV: a new file, or new values in one column of a file that is otherwise kept as it came."""

import csv
import io
import re
from collections.abc import Iterable, Mapping

from .delimited import fields_of
from .grids import Grid

_LIKE_A_FORMULA = re.compile(r"'*\s*[=+\-@]")


def filled(grid: Grid, values: Mapping[tuple[int, int], str]) -> bytes:
    """The file with new text in one field a row, by (row, column). A workbook becomes CSV."""
    text, delimiter = grid.text, grid.delimiter or ","
    if not grid.delimiter:
        csv.writer(stream := io.StringIO()).writerows(grid.rows)
        text = stream.getvalue()
    rows, pieces, done = list(fields_of(text, delimiter)), [], 0
    for (row, column), value in sorted(values.items()):
        field, missing = rows[row][min(column, len(rows[row]) - 1)], max(0, column + 1 - len(rows[row]))
        if field[2] is not None or delimiter in value:
            value = '"' + value.replace('"', '""') + '"'
        pieces += [text[done : field.end(1) if missing else field.start()], delimiter * missing, value]
        done = field.end(1)
    return "".join([*pieces, text[done:]]).encode(grid.encoding)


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
