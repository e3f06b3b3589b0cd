"""Lines whose commas are not between cells, or whose cells are parted by spaces."""

import re
from collections.abc import Callable
from dataclasses import replace

from ...messages import quoted
from ..tables.delimited import Lines
from ..tables.grids import Grid
from ..tables.kinds import NUMBER, TIME, counts_up, kind_of

SAMPLE = 300  # rows
_WHOLE_TIME = re.compile(r"[-\d/.]+[ T]+\d\d?:[\d:.]+(?: ?[AP]M)?")
_WIDE_GAP, _GAP = re.compile(r"(?<![\s+-])\s{2,}"), re.compile(r"\s+")
_AFTER_A_STATUS = re.compile(r"(\D*?[^\s\d+-])\s+([-+]?\s*[.,]?\d.*)")  # S S 50.0002 g


def lines_of(grid: Grid) -> list[str]:
    return grid.rows.lines if isinstance(grid.rows, Lines) else list(map("\t".join, grid.rows))


def _resplit(grid: Grid, split: Callable[[str], list[str]]) -> Grid:
    rows = Lines(lines_of(grid), lambda line: split(line.replace('"', " ").strip()))
    return replace(grid, rows=rows, delimiter=" ")


def as_one_column(grid: Grid) -> Grid:
    return _resplit(grid, lambda line: [re.sub(r",(?=[^\d ])", ", ", line)])


def _after_a_status(line: str) -> list[str]:
    found = _AFTER_A_STATUS.fullmatch(line)
    return list(found.groups()) if found and kind_of(found[2]) == NUMBER else ["", line]


def split_at_spaces(grid: Grid, decimal: str | None) -> Grid:
    """Some loggers line up their columns with spaces, and some balances put a status before each reading."""
    lines = [",".join(row).strip() for row in grid.rows[:SAMPLE]]
    if grid.delimiter != "," or any(re.search(r"[^\d],|,[^\d]", line) for line in lines[len(lines) // 2 :]):
        return grid
    if any(row[1:] and _WHOLE_TIME.fullmatch(row[0].strip()) for row in grid.rows[:SAMPLE]):
        return grid
    filled = list(filter(None, lines))
    for gap in (_WIDE_GAP, _GAP):
        cut = [gap.split(line) for line in filled]
        numeric = [cells for cells in cut if cells[1:] and set(map(kind_of, cells)) <= {NUMBER, TIME}]
        grouped = [
            cells for cells in numeric if re.fullmatch(r"\W?\d{1,3}( \d{3})*([.,](\d{3} )*\d+)?", " ".join(cells))
        ]
        if 2 * len(numeric) >= len(cut) and (len(grouped) < len(numeric) or gap is _WIDE_GAP) and numeric:
            return _resplit(grid, gap.split)
        is_a_block = (
            all(len(cell) == 3 for cells in numeric for cell in cells) and len({cells[0] for cells in numeric}) > 1
        )
        if numeric and (len(cut) == 1 or is_a_block or counts_up([cells[0] for cells in numeric])):
            raise grid.fault(
                lines.index(" ".join(numeric[0])) if " ".join(numeric[0]) in lines else 0,
                f"{quoted(' '.join(numeric[0]))} could be one number or several. Put commas or tabs between numbers.",
            )
    wordy = [line for line in filled if kind_of(line) != NUMBER]
    if len(filled) - len(wordy) > 1:  # they are titles and totals, round a plain column
        return grid
    for split in (_WIDE_GAP.split, _after_a_status):
        if 2 * sum(NUMBER in map(kind_of, split(line)[1:]) for line in wordy) > max(len(filled), 2):
            commas = [line.partition(",")[0] for line in filled if "," in line]
            if len(commas) == len(filled) and not re.search(r"\d,\d", filled[0]):  # the headings have columns too
                return grid
            if not commas or decimal == "," or (split is not _after_a_status and '"' not in grid.text):
                return _resplit(grid, split)
            if len(set(commas)) < len(commas) == len(wordy) and not decimal:  # Run 1,12 would not be repeated
                problem = f"{quoted(wordy[0])} could be one reading or two columns."
                advice = "Give {} if that is a decimal comma, or {} if it is not."
                raise grid.fault(lines.index(wordy[0]), problem, advice, {"decimal": ","}, {"decimal": "."})
    return grid
