"""A budget as a student types it: lines of text, with | between the columns."""

import functools
import re
from dataclasses import dataclass

from ...budget.budget import Budget, view_of
from ...budget.sheet import lay_out
from ...errors import UncertaintyError
from ...formulas.hand_work import read_entry
from ...messages import quoted
from ...quantities.numerals import normalized
from .names import table_lines

ENTRIES = ("amount", "distribution", "divisor", "u", "sensitivity", "contribution")
OPTIONAL = ("divisor", "sensitivity")  # a dash is 1, where there is nothing to divide or convert
_EMPTY = re.compile(r"[-–—:.?]*|n/?a", re.IGNORECASE)
_NOT_A_ROW = re.compile(  # a heading, a total or a note
    r"(source|total|sum|u_?c|u|(combined|expanded)( standard)?( uncertainty)?(,? \(?(u_?c|u)\)?)?)$|notes?:",
    re.IGNORECASE,
)
_DISTRIBUTIONS = {
    "normal": r"norm|gauss|bell|student|^t(?![a-z])|^n$|正規|ガウス",
    "rectangular": r"rect|uniform|flat|square|^r$|矩形|一様",
    "triangular": r"\btri|三角",
    "U-shaped": r"^u\b|u.?shape|arcsin|u字",
}


@dataclass(frozen=True)
class TypedRow:
    """`problem` says why the line could not be split into its entries, if it could not."""

    source: str
    entries: dict[str, str]
    last_entry: str  # the contribution, even in a line that has lost a column
    problem: str = ""
    has_columns: bool = True

    @property
    def adds_nothing(self) -> bool:
        """No u and no contribution, or a contribution of zero, says that the row does not count."""
        try:
            return not read_entry(self.last_entry).number
        except UncertaintyError:
            return not (self.last_entry or self.entries.get("u"))


@functools.lru_cache(maxsize=64)
def read_distribution(text: str) -> str:
    for name, pattern in _DISTRIBUTIONS.items():
        if re.search(pattern, normalized(text).casefold()):
            return name
    raise UncertaintyError(f"{quoted(text)} is not a distribution. Write normal, rectangular, triangular or U-shaped.")


@functools.lru_cache(maxsize=256)
def _read_row(line: str) -> TypedRow | None:
    source, *cells = (cell.strip() for cell in line.removeprefix("|").split("|"))
    cells = ["" if _EMPTY.fullmatch(cell) else cell for cell in cells]
    has_no_number = cells and not re.search("[1-9１-９]", "".join(cells))
    if _NOT_A_ROW.match(source) or has_no_number or not (cells or re.search(r"\d", source)):
        return None
    while len(cells) > len(ENTRIES) and not cells[-1]:
        cells.pop()
    if len(cells) == len(ENTRIES):
        return TypedRow(source, dict(zip(ENTRIES, cells, strict=True)), cells[-1])
    advice = "Leave out any column that is not in the heading." if len(cells) > len(ENTRIES) else "Put | between them."
    problem = f"This line has {len(cells) + 1} columns, and it needs {len(ENTRIES) + 1}. {advice}"
    return TypedRow(source, {}, next(filter(None, reversed(cells)), ""), problem, bool(cells))


def read_table(text: str) -> list[TypedRow]:
    """The rows that have been filled in. A row with no number above zero counts as left out."""
    rows = [row for row in map(_read_row, table_lines(text)) if row]
    if not rows:
        raise UncertaintyError("No row of the table is filled in yet.")
    return rows


def as_table(budget: Budget) -> str:
    """The kit's own sheet, as a student would have typed it."""
    lines = (line for block in lay_out(view_of(budget)).blocks for line in block.lines if not line.is_subtotal)
    return "\n".join(" | ".join(line.cells[: len(ENTRIES) + 1]) for line in lines)


def describe_table(text: str) -> list[str]:
    """How each row was read. A gap or an unreadable entry is refused. This needs no key."""
    lines, problems = [], []
    for row in read_table(text):
        if row.problem:
            problems.append(f"{row.source}: {row.problem}")
        elif row.adds_nothing:
            lines.append(f"{row.source}: no contribution, so it is left out")
        else:
            parts = []
            for entry, typed in row.entries.items():
                try:
                    parts.append(f"{entry} {_as_read(entry, typed)}")
                except UncertaintyError as error:
                    problems.append(f"{row.source}, {entry}: {error}")
            lines.append(f"{row.source}: {', '.join(parts)}")
    if problems:
        raise UncertaintyError(" ".join(problems[:4]))
    return lines


def _as_read(entry: str, typed: str) -> str:
    if not typed and entry not in OPTIONAL:
        raise UncertaintyError("This entry is empty.")
    if entry == "distribution":
        return read_distribution(typed)
    number = read_entry(typed or "1").number
    # The unit stays as typed, since only the key knows whether nm means N·m.
    return typed if re.match(r"[-+±−]?[\d.,]+(?![\d.,]|\s*[-+*/x×√])", typed) else f"{float(number):.4g}"
