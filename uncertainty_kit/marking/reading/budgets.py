"""A budget as a student hands it in: lines of text with | between the columns, or the kit's own Budget."""

import functools
import re
from dataclasses import dataclass

from ...budget.budget import Budget, view_of
from ...budget.sheet import lay_out, stated_rows
from ...errors import Code, UncertaintyError
from ...formulas.hand_work import read_entry
from ...messages import quoted
from ...quantities.distributions import distribution_named
from ...quantities.numerals import to_decimal
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, Unit, parse_unit
from .names import MAX_LINES, table_rows
from .quantities import Entry, quantity_in

ENTRIES = ("amount", "distribution", "divisor", "u", "sensitivity", "contribution")
OPTIONAL = ("divisor", "sensitivity")  # a dash is 1, where there is nothing to divide or convert
_EMPTY = re.compile(r"[-–—:.?]*|n/?a", re.IGNORECASE)
_NOT_A_ROW = re.compile(  # a heading, a total or a note
    r"(source|total|sum|u_?c|u|(combined|expanded)( standard)?( uncertainty)?(,? \(?(u_?c|u)\)?)?)$|notes?:",
    re.IGNORECASE,
)
_NUMBERS = tuple(entry for entry in ENTRIES if entry != "distribution")


@dataclass(frozen=True)
class TypedRow:
    """`problem` says why the line could not be split into its entries, if it could not."""

    source: str
    entries: dict[str, Entry]
    last_entry: Entry  # the contribution, even in a line that has lost a column
    problem: str = ""
    has_columns: bool = True

    @property
    def adds_nothing(self) -> bool:
        """No u and no contribution, or a contribution of zero, says that the row does not count."""
        try:
            return not quantity_in(self.last_entry).number
        except UncertaintyError:
            return not (self.last_entry or self.entries.get("u"))

    @functools.cached_property
    def as_read(self) -> str:
        parts = []
        for entry, typed in self.entries.items():
            try:
                parts.append(f"{entry} {_as_read(entry, typed)}")
            except UncertaintyError:
                parts.append(f"{entry} {quoted(str(typed))}")
        return ", ".join(parts)


class HandedBudget(str):
    """A Budget that was handed in. It is marked by its `rows`. Its text is for people, and to tell if it has changed.

    Each row is its source, its distribution, then a number and a unit for each of the other entries.
    """

    rows: list[list[str]]


def read_distribution(text: str) -> str:
    if name := distribution_named(text):
        return name
    raise UncertaintyError(f"{quoted(text)} is not a distribution. Write normal, rectangular, triangular or U-shaped.")


@functools.lru_cache(maxsize=256)
def _read_row(source: str, *typed: str) -> TypedRow | None:
    cells = ["" if _EMPTY.fullmatch(cell) else cell for cell in typed]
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
    if isinstance(text, HandedBudget):
        if len(text.rows) > MAX_LINES:
            raise UncertaintyError(f"The Budget has more rows than the limit of {MAX_LINES}.")
        return list(map(_from_values, text.rows))
    rows = [row for cells in table_rows(text) if (row := _read_row(*cells))]
    if not rows:
        raise UncertaintyError("No row of the table is filled in yet.", code=Code.NO_ANSWER)
    return rows


def budget_record(budget: Budget) -> dict[str, object]:
    """What the student's side displays for a Budget."""
    view = view_of(budget)
    lines = (line for block in lay_out(view).blocks for line in block.lines if not line.is_subtotal)
    rows = [
        [name, distribution, *(part for number, unit in numbers for part in (repr(number), unit))]
        for name, distribution, numbers in stated_rows(view)
    ]
    text = "\n".join(" | ".join(line.cells[: len(ENTRIES) + 1]) for line in lines)
    return {"type": "Budget", "text": text, "rows": rows}


def handed_in(answer: object) -> object:
    """An answer from its displayed record, in which only a Budget is more than text."""
    if not (isinstance(answer, dict) and answer.get("rows")):
        return answer
    budget = HandedBudget(answer["text"])
    budget.rows = answer["rows"]
    return budget


def _unit(text: str) -> Unit:
    try:
        return parse_unit(text)
    except UncertaintyError:  # a slope's unit is put together from two others, and may be none at all, as dBm/dB is
        return NO_UNIT


def _from_values(row: list[str]) -> TypedRow:
    if len(row) != 2 + 2 * len(_NUMBERS):
        raise UncertaintyError("This Budget cannot be read. Run its cell again.")
    source, distribution, *parts = row
    numbers = (Quantity(to_decimal(number), _unit(unit)) for number, unit in zip(parts[::2], parts[1::2], strict=True))
    entries: dict[str, Entry] = {"distribution": distribution, **dict(zip(_NUMBERS, numbers, strict=True))}
    return TypedRow(source, {name: entries[name] for name in ENTRIES}, entries["contribution"])


def describe_table(text: str) -> list[str]:
    """How each row was read. A gap or an unreadable entry is refused. This needs no key."""
    lines, problems = [], []
    for row in read_table(text):
        if row.problem:
            problems.append(f"{row.source}: {row.problem}")
        elif row.adds_nothing:
            lines.append(f"{row.source}: no contribution, so it is left out")
        else:
            for entry, typed in row.entries.items():
                try:
                    _as_read(entry, typed)
                except UncertaintyError as error:
                    problems.append(f"{row.source}, {entry}: {error}")
            lines.append(f"{row.source}: {row.as_read}")
    if problems:
        raise UncertaintyError(" ".join(problems[:4]))
    return lines


def _as_read(entry: str, typed: Entry) -> str:
    if not typed and entry not in OPTIONAL:
        raise UncertaintyError("This entry is empty.")
    if entry == "distribution":
        return read_distribution(str(typed))
    if isinstance(typed, Quantity):
        return typed.unit.attach(f"{float(typed.number):.4g}")
    number = read_entry(typed or "1").number
    if not (found := re.match(r"([-+±−]?)([\d.,]+)(?![\d.,]|\s*[-+*/x×√])", typed)):
        return f"{float(number):.4g}"
    digits = f"{read_entry(found[2]).number}" if re.search(r"\d,\d", found[2]) else found[2]
    return found[1] + digits + typed[found.end() :]  # only the key knows whether nm means N·m
