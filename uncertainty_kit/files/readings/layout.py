"""Where the readings are in a logger's export: where they start, and under which header."""

import re
from collections import Counter
from dataclasses import dataclass

from ...errors import UncertaintyError
from ...messages import quoted
from ..tables.cells import as_unit, plain_words, tidy
from ..tables.grids import Grid
from ..tables.headings import CLOCK, UNIT, Heading, is_row_of_units, means, places_of, read_heading, with_units
from ..tables.kinds import FAILED_READING, NUMBER, TEXT, TIME, counts_up, is_mistyped, kind_of, labels
from .splitting import SAMPLE, as_one_column, split_at_spaces

_SHORT_NAME = re.compile(r"[SOI]+\d\d?")


@dataclass(frozen=True)
class Layout:
    """`first` is the first row of data, and `kinds` says what each column usually holds.

    `top` is the first row of the headings, or `first` if there are none.
    """

    grid: Grid
    first: int
    kinds: tuple[str, ...]
    headings: list[Heading]
    top: int = 0

    @property
    def width(self) -> int:
        return max(len(self.kinds), len(self.headings))

    def heading(self, column: int) -> Heading:
        return self.headings[column] if column < len(self.headings) else read_heading("")

    def sample(self, column: int) -> list[str]:
        return [self.grid.cell(row, column) for row in range(self.first, len(self.grid.rows))[:SAMPLE]]


def _kinds(row: list[str]) -> tuple[str, ...]:
    kinds = list(map(kind_of, row[:500]))
    while kinds and not kinds[-1]:
        kinds.pop()
    return tuple(kinds)


def has_numbers(grid: Grid) -> bool:
    return sum(NUMBER in _kinds(row) for row in grid.rows[:SAMPLE]) > 1


def find_layout(grid: Grid, column: str | int | None, decimal: str | None) -> Layout:
    grid = split_at_spaces(grid, decimal)
    layout = _layout(grid, column)
    data = [
        ",".join(row).strip() for row in grid.rows[layout.first : layout.first + SAMPLE] if NUMBER in _kinds(row[:1])
    ]
    split = [text for text in data if "," in text]
    if grid.delimiter != "," or not split or not all(re.fullmatch(r"\W?[\d. ]+,\d[^,]*", text) for text in split):
        return layout
    if len(layout.kinds) == 1 and all(len(row) < 2 for row in grid.rows[layout.first : layout.first + SAMPLE]):
        return layout  # the commas are inside quotes
    if any("." in text.partition(",")[2] or re.search(r"\.\d\d?,", text) for text in split) and len(split) == len(data):
        return layout
    headings = sum(bool(one.text) for one in layout.headings)
    if headings == 2 and len(last := layout.headings[-1].text) > 1 and as_unit(last):
        headings = 1  # as in "Length, mm"
    is_numbered = counts_up([text.partition(",")[0] for text in data])
    if decimal or (headings == 1 and not is_numbered and not isinstance(column, int)):
        if decimal == "." and (headings > 1 or column is not None):
            return layout
        return _layout(as_one_column(grid), column)
    if headings > 1 or column is not None:
        return layout
    raise grid.fault(
        layout.first,
        f"{quoted(split[0])} could be one reading or two columns.",
        "Give {} if that is a decimal comma, {} if it marks thousands, or {} for the second column.",
        *({"decimal": ","}, {"decimal": "."}, {"column": 2}),
    )


def _layout(grid: Grid, column: str | int | None) -> Layout:
    kinds = list(map(_kinds, grid.rows[:SAMPLE]))
    named = (at for at, row in enumerate(grid.rows[:SAMPLE]) if isinstance(column, str) and places_of(row, column))
    starts = [at + 1 for at in named if any(NUMBER in below for below in kinds[at + 1 :])]
    start = next((at for at in starts if NUMBER not in kinds[at - 1][1:]), min(starts, default=0))
    numeric = [at for at in range(start, len(kinds)) if NUMBER in kinds[at]]
    numeric = [at for at in numeric if not any(map(labels, grid.rows[at][:2]))] or numeric
    if not numeric:
        raise UncertaintyError(
            f"There are no readings in the first {SAMPLE} rows of {grid.name}."
            if kinds[SAMPLE - 1 :]
            else f"There are no readings in {grid.name}."
        )
    # A logger's settings stand above its data, as a label and a number.
    counts = Counter(kinds[at] for at in reversed(numeric))
    usual = max(counts, key=lambda one: (counts[one] > 1 and one[0] in (NUMBER, TIME), counts[one]))
    first = next(at for at in numeric if kinds[at] == usual)
    header: list[int] = []
    for at in reversed(range(first)):
        row = grid.rows[at]
        fits = [kind == expected != TEXT for kind, expected in zip(kinds[at], usual, strict=False) if kind]
        has_failed = bool(kinds[at]) and _is_a_failed_reading(grid, at, usual)
        is_rule = re.fullmatch(r"[-=_ ]{4,}", "".join(row))
        if (any(fits) or has_failed) and not (
            header or is_rule or at < start or (at == 0 and _is_a_header(row, usual))
        ):
            first = at
        elif kinds[at] and not is_rule:
            header.insert(0, at)
            if len(header) == 2 or not is_row_of_units(row):
                _require_no_readings_above(grid, at, kinds, usual)
                break
    if start and header and not places_of(grid.rows[header[0]], str(column)) and first - start < 5:
        # The named row has more under it. A short name, such as V, comes before the unit.
        under = [at for at in range(start, first) if any(as_unit(tidy(cell).strip("[]()")) for cell in grid.rows[at])]
        header = [start - 1, *([at for at in under if is_row_of_units(grid.rows[at])][-1:] or under[:1])]
    if len(header) == 2 and (
        not any(grid.texts(header[0])[len(usual) - 1 :]) or means(plain_words(grid.cell(header[0], 0)), UNIT)
    ):
        header.pop(0)  # a title or a setting, over headings like V and I
    names, *units = [grid.rows[at] for at in header] or [[]]
    if not units and is_row_of_units(names) and tidy(names[0]).startswith(("[", "(")):
        names, units = [], [names]
    headings = list(map(read_heading, with_units(names, *units) if units else names))
    return Layout(grid, first, usual, headings, min(header, default=first))


def _is_a_failed_reading(grid: Grid, at: int, usual: tuple[str, ...]) -> bool:
    """Of the row above the first good one, which would otherwise be taken for the header."""
    for place in (place for place, kind in enumerate(usual) if kind == NUMBER):
        cell, above = grid.cell(at, place), grid.cell(at - 1, place) if at else ""
        is_under_header = at > 0 and len(_kinds(grid.rows[at - 1])) == len(usual) and kind_of(above) == TEXT
        is_under_a_unit = is_under_header and read_heading(above).unit
        # S1 and SO2 are headings too, unless the real one is above them.
        if FAILED_READING.fullmatch(cell) or (
            is_mistyped(cell) and (is_under_a_unit or not _SHORT_NAME.fullmatch(cell))
        ):
            return True
        is_blank = (
            not cell and len(_kinds(grid.rows[at])) <= place and not tidy(grid.cell(at, 0)).startswith(("[", "("))
        )
        is_spoilt = 2 * sum(map(str.isdigit, cell)) > len(cell) and is_under_a_unit
        if re.fullmatch("[-=]+", cell) or (is_under_header and (kind_of(cell) == TIME or is_blank or is_spoilt)):
            return True
    return False


def _require_no_readings_above(grid: Grid, header: int, kinds: list[tuple[str, ...]], usual: tuple[str, ...]) -> None:
    if usual[0] != TEXT and any(one[: len(usual)] == usual for one in kinds[:header]):
        raise grid.fault(
            header,
            "This is not a reading, but there are readings above and below it.",
            "Delete it, or give {}.",
            {"skip": header + 1},
        )


def _is_a_header(row: list[str], usual: tuple[str, ...]) -> bool:
    """Of a first row with numbers in it, as in "Time, 101, 102" for a logger's channels."""
    return len(usual) > 1 and kind_of(row[0]) == TEXT != usual[0] and means(plain_words(row[0]), CLOCK)
