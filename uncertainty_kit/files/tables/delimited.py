"""Text as rows of cells: CSV and its relatives, as spreadsheets and instruments write them."""

import functools
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ...errors import UncertaintyError

_SAMPLE = 50_000  # characters
_NOTE = re.compile(r"^[ \t]*#[ #]*[^\W\d].*", re.MULTILINE)
_RULE = re.compile(r"[-:|\s]*")  # under the headings, in Markdown
_DECIMAL_COMMAS_IN_A_LIST = re.compile(r"(?<![^\s:])[-+]?\d+,\d+, +[-+]?\d+,\d")


class Lines(Sequence[list[str]]):
    """Rows that are split only when they are looked at. Most of a long log's never are."""

    def __init__(self, lines: list[str], split: Callable[[str], list[str]]) -> None:
        self.lines, self.split = lines, functools.lru_cache(maxsize=4096)(split)

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, at: Any) -> Any:
        return list(map(self.split, self.lines[at])) if isinstance(at, slice) else self.split(self.lines[at])


def fields_of(text: str, delimiter: str) -> Iterator[list[re.Match[str]]]:
    """Each row's fields: the whole of one is group 1, and what is inside its quotes is group 2."""
    mark, row = re.escape(delimiter), []
    for found in re.finditer(rf'( *"((?:[^"]|"")*+)" *|[^{mark}\r\n]*)({mark}|\r\n|\r|\n|\Z)', text):
        row.append(found)
        if found[3] != delimiter:
            yield row
            row = []
        if not found[3]:
            return


def _cells(line: str, delimiter: str, has_quotes: bool) -> list[str]:
    if not line or (delimiter == "|" and _RULE.fullmatch(line)):
        return []
    if '"' not in line:
        return line.split(delimiter)
    if not has_quotes:
        return [re.sub(r'^\s*"(.*)"\s*$', r"\1", cell) for cell in line.split(delimiter)]
    return [field[1] if field[2] is None else field[2].replace('""', '"') for field in next(fields_of(line, delimiter))]


def split_text(text: str, delimiter: str, name: str, is_typed: bool = False) -> Lines:
    """A cell in quotes may run over several lines, except in a table that is typed with | between its cells."""
    text = text.removesuffix("\x1a")  # an old logger's end of file
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    has_quotes = '"' in text and not (is_typed and delimiter == "|")
    if has_quotes and any(line.count('"') % 2 for line in lines):
        lines = []
        for number, fields in enumerate(fields_of(text, delimiter), 1):
            # A quote that is never closed, or is closed by a later row's opening one, would swallow rows.
            if any(field[2] is None and field[1].lstrip(" ").startswith('"') for field in fields):
                raise UncertaintyError(f"In {name}, row {number} has a quotation mark that is not closed.")
            lines.append(text[fields[0].start() : fields[-1].end(1)])
    if not lines[-1]:
        lines.pop()
    return Lines(lines, functools.partial(_cells, delimiter=delimiter, has_quotes=has_quotes))


def _regularity(text: str, delimiter: str) -> tuple[int, int]:
    """How many rows agree on having several fields, and how many fields that is."""
    widths = Counter(len(row) for row in fields_of(text, delimiter) if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def delimiter_of(text: str) -> str:
    r"""
    >>> [delimiter_of(text) for text in ("a,b\n1,2", "a;b\n1,5;2,5", "# a, b\nc, d | e\n1|2|3", "10,1, 10,3")]
    [',', ';', '|', ', ']
    """
    sample = _NOTE.sub("", text[:_SAMPLE])
    lines = [line.strip() for line in re.sub(r'"[^"]*"', "x", sample).splitlines()[:50] if line.strip()]
    fewest_commas = min((len(re.findall(r"(?<!\d),|,(?!\d)", line)) for line in lines), default=0)
    for mark in "|\t;":
        if min((line.count(mark) for line in lines), default=0) > fewest_commas:
            return mark
    other = max(";\t|", key=lambda delimiter: _regularity(sample, delimiter))
    theirs, commas = _regularity(sample, other), _regularity(sample, ",")
    if theirs[0] and theirs[0] >= 0.6 * commas[0]:  # the commas between digits may then be decimal marks
        commas = _regularity(re.sub(r"(?<=\d),(?=\d)", "", sample), ",")
    if theirs > commas:
        return other
    return ", " if _DECIMAL_COMMAS_IN_A_LIST.search(sample[:1000]) and '"' not in text else ","
