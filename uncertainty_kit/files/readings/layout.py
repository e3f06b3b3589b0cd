"""Where the readings are in a logger's export: where they start, and under which header."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

from ...errors import UncertaintyError
from ...messages import quoted
from ..tables.cells import Heading, as_unit, plain_words, read_heading, tidy
from ..tables.grids import Grid
from ..tables.kinds import FAILED_READING, NUMBER, TEXT, TIME, is_row_of_units, is_summary, kind_of, places_of

SAMPLE = 300  # rows
_MISTYPED = re.compile(r"\W*[\dOolI]*\d[\dOolI]*[.,'’][\d.,OolI]+\W*|\d+[OolI]\d*|[-=]+|\s*[-+]?\d+[.,]\d.*")
_WHOLE_TIME = re.compile(r"[-\d/.]+[ T]+\d\d?:[\d:.]+(?: ?[AP]M)?")
CLOCK = re.compile(r"(?:elapsed |date ?|unix )?(?:time|date)(?: ?stamp)?|elapsed|t|day|時刻|時間|日付|日時|経過時間")


@dataclass(frozen=True)
class Layout:
    """`first` is the first row of data, and `kinds` says what each column usually holds."""

    grid: Grid
    first: int
    kinds: tuple[str, ...]
    headings: list[Heading]

    def heading(self, column: int) -> Heading:
        return self.headings[column] if column < len(self.headings) else read_heading("")


def _kinds(row: list[str]) -> tuple[str, ...]:
    kinds = list(map(kind_of, row[:500]))
    while kinds and not kinds[-1]:
        kinds.pop()
    return tuple(kinds)


def has_numbers(grid: Grid) -> bool:
    return sum(NUMBER in _kinds(row) for row in grid.rows[:SAMPLE]) > 1


def find_layout(grid: Grid, column: str | int | None, decimal: str | None) -> Layout:
    grid = _split_at_spaces(grid)
    layout = _layout(grid, column)
    data = [",".join(row).strip() for row in grid.rows[layout.first :][:SAMPLE] if NUMBER in _kinds(row[:1])]
    split = [text for text in data if "," in text]
    if grid.delimiter != "," or not split or not all(re.fullmatch(r"\W?[\d. ]+,\d[^,]*", text) for text in split):
        return layout
    if len(layout.kinds) == 1 and all(len(row) < 2 for row in grid.rows[layout.first :][:SAMPLE]):
        return layout  # the commas are inside quotes
    if any("." in text.partition(",")[2] or re.search(r"\.\d\d?,", text) for text in split) and len(split) == len(data):
        return layout
    headings = sum(bool(one.text) for one in layout.headings)
    headings -= (
        headings == 2 and len(layout.headings[-1].text) > 1 and bool(as_unit(layout.headings[-1].text))
    )  # Length, mm
    is_numbered = counts_up([text.partition(",")[0] for text in data])
    if decimal or (headings == 1 and not is_numbered and not isinstance(column, int)):
        if decimal == "." and (headings > 1 or column is not None):
            return layout
        return _layout(
            replace(grid, rows=[[re.sub(r",(?=\D)", ", ", ",".join(row))] for row in grid.rows], delimiter=""), column
        )
    if headings > 1 or column is not None:
        return layout
    raise grid.fault(
        layout.first,
        f'{quoted(split[0])} could be one reading or two columns. Give decimal="," if that is a decimal comma, '
        'decimal="." if it marks thousands, or column=2 for the second column.',
    )


def _split_at_spaces(grid: Grid) -> Grid:
    """Some loggers line up their columns with spaces."""
    lines = [",".join(row).strip() for row in grid.rows[:SAMPLE]]
    if grid.delimiter != "," or any(re.search(r"[^\d],|,[^\d]", line) for line in lines[len(lines) // 2 :]):
        return grid
    if any(row[1:] and _WHOLE_TIME.fullmatch(row[0].strip()) for row in grid.rows[:SAMPLE]):
        return grid
    for gap in (r"\s{2,}", r"\s+"):
        cut = [re.split(gap, line) for line in lines if line]
        numeric = [cells for cells in cut if cells[1:] and set(_kinds(cells)) <= {NUMBER, TIME}]
        grouped = [
            cells for cells in numeric if re.fullmatch(r"\W?\d{1,3}( \d{3})*([.,](\d{3} )*\d+)?", " ".join(cells))
        ]
        if 2 * len(numeric) >= len(cut) and (len(grouped) < len(numeric) or gap != r"\s+") and numeric:
            return replace(grid, rows=[re.split(gap, ",".join(row).strip()) for row in grid.rows], delimiter=" ")
        is_a_block = (
            all(len(cell) == 3 for cells in numeric for cell in cells) and len({cells[0] for cells in numeric}) > 1
        )
        if numeric and (len(cut) == 1 or is_a_block or counts_up([cells[0] for cells in numeric])):
            raise grid.fault(
                lines.index(" ".join(numeric[0])) if " ".join(numeric[0]) in lines else 0,
                f"{quoted(' '.join(numeric[0]))} could be one number or several. Put commas or tabs between numbers.",
            )
    return grid


def counts_up(texts: list[str]) -> bool:
    whole = [int(text) for text in texts if text.strip().isdecimal() and len(text) < 20]
    return 1 < len(whole) == len(texts) and all(after == before + 1 for before, after in pairwise(whole))


def _layout(grid: Grid, column: str | int | None) -> Layout:
    kinds = list(map(_kinds, grid.rows[:SAMPLE]))
    named = (at for at, row in enumerate(grid.rows[:SAMPLE]) if isinstance(column, str) and places_of(row, column))
    starts = [at + 1 for at in named if any(NUMBER in below for below in kinds[at + 1 :])]
    start = next((at for at in starts if NUMBER not in kinds[at - 1][1:]), min(starts, default=0))
    numeric = [at for at in range(start, len(kinds)) if NUMBER in kinds[at]]
    numeric = [at for at in numeric if not any(map(is_summary, grid.rows[at][:2]))] or numeric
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
    header: list[list[str]] = []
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
            header.insert(0, row)
            if len(header) == 2 or not is_row_of_units(row):
                _require_no_readings_above(grid, at, kinds, usual)
                break
    if start and header and not places_of(header[0], str(column)):  # the named row has units or more under it
        under = [row for row in grid.rows[start:first] if any(as_unit(tidy(cell)) for cell in row)]
        header = [grid.rows[start - 1], *under[:1]] if first - start < 4 else header
    if len(header) == 2 and not any(map(str.strip, header[0][len(usual) - 1 :])):  # a title, over headings like V and I
        header.pop(0)
    if len(header) == 2 or (header and is_row_of_units(header[0]) and tidy(header[0][0]).startswith(("[", "("))):
        units = [f"({cell.strip().strip('[]()')})" if cell.strip() else "" for cell in header[-1]]
        above = header[0] if len(header) == 2 else []
        header = [
            [f"{name} {unit}" for name, unit in zip(above + [""] * len(units), units + [""] * len(above), strict=True)]
        ]
    return Layout(grid, first, usual, list(map(read_heading, header[0])) if header else [])


def _is_a_failed_reading(grid: Grid, at: int, usual: tuple[str, ...]) -> bool:
    """Of the row above the first good one, which would otherwise be taken for the header."""
    for place in (place for place, kind in enumerate(usual) if kind == NUMBER):
        cell, above = grid.cell(at, place), grid.cell(at - 1, place) if at else ""
        is_under_header = at > 0 and len(_kinds(grid.rows[at - 1])) == len(usual) and kind_of(above) == TEXT
        if FAILED_READING.fullmatch(cell) or _MISTYPED.fullmatch(cell):
            return True
        is_blank = (
            not cell and len(_kinds(grid.rows[at])) <= place and not tidy(grid.cell(at, 0)).startswith(("[", "("))
        )
        if is_under_header and (kind_of(cell) == TIME or is_blank):
            return True
    return False


def _require_no_readings_above(grid: Grid, header: int, kinds: list[tuple[str, ...]], usual: tuple[str, ...]) -> None:
    if usual[0] != TEXT and any(one[: len(usual)] == usual for one in kinds[:header]):
        raise grid.fault(
            header, "This is not a reading, but there are readings above and below it. Delete it, or them."
        )


def _is_a_header(row: list[str], usual: tuple[str, ...]) -> bool:
    """Of a first row with numbers in it, as in "Time, 101, 102" for a logger's channels."""
    return len(usual) > 1 and kind_of(row[0]) == TEXT != usual[0] and bool(CLOCK.fullmatch(plain_words(row[0])))
