"""The lines in the room's box. Unlike a table's, they may have a name and a colon, and spaces between readings."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ..errors import UncertaintyError
from ..files.tables.cells import as_unit, tidy
from ..files.tables.grids import pasted_grid
from ..files.tables.headings import GROUP_WORD
from ..files.tables.kinds import FAILED_READING, NUMBER, is_mistyped, kind_of
from ..messages import quoted
from ..quantities.numerals import Marks, normalized, numbers_in
from .letter_slips import not_a_number

# The colon of 00:40 or 120:1 ends no name, but that of "Group 1:12.3" does.
_NAMED = re.compile(rf"^([^:]*?(?<!\d)|[^:]*?(?=:(?!\d))|\s*(?:{GROUP_WORD} ?|[^\W\d]{{2,}})\d+):", re.IGNORECASE)
_READINGS_IN_A_NAME = re.compile(r"\d[.,]\d|\d,? \d|\d:")
_NUMBER_THEN_A_WORD = re.compile(r"(\w*) ?(?<![\w.])\d+,? ([^\W\d]+)$")
_LIST_MARK = re.compile(r"^\s*\d\d?[.)]\s+")
_LIKE_A_NUMBER = re.compile(r"^[-+]?\d|[.,]\d|\d[.,]")
# A comma beside a letter parts two cells, so 7S,1 would become the readings 7 S and 1.
_LETTER_AT_A_COMMA = re.compile(r"(?<![\w.,])[-+]?\d+(?:[^\W\d_],\d+|,[^\W\d_]\d*)(?![\w.]|,\d)")
# Here a space or a comma parts two readings, so one that might part the digits of one reading is refused.
_IN_GROUPS = re.compile(
    r"""[.,]\d{3}\ \d{1,4}(?![\d.,])
      | (?<![\w.,^]) (?<![\^eE][-+]) (?: \d\ \d{3}(?!\d) | \d\d(?:\ \d{3})+[.,]\d )
      | (?<![\w.,]) (?<![eE][-+]) \d{1,3} (?: (?:,\d{3})+\.\d | (?:\.\d{3})+,\d++(?!\.) )""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Line:
    """`name` is what stands before its colon."""

    number: int
    name: str | None
    cells: list[str]

    def cell(self, at: int) -> str:
        """A short line ends in empty cells."""
        return self.cells[at] if at < len(self.cells) else ""


@contextmanager
def mending(line: int) -> Iterator[None]:
    try:
        yield
    except UncertaintyError as error:  # the room has no options to offer
        raise error.within(f"Line {line}:").advising("Please correct it. No reading is ever skipped.") from None


def is_name(cell: str) -> bool:
    return bool(cell) and not _LIKE_A_NUMBER.search(cell) and not is_mistyped(cell)


def _holds_readings(name: str) -> bool:
    """As "Ana 16 Ben" does, but not "Group 3 Ben" or "Ruler 30 cm"."""
    found = _NUMBER_THEN_A_WORD.search(name)
    is_run_on = found and not re.fullmatch(GROUP_WORD, found[1], re.IGNORECASE) and not as_unit(found[2])
    return bool(is_run_on or _READINGS_IN_A_NAME.search(name))


def _has_a_gap_in_a_number(text: str) -> bool:
    """98 101.5 might, but not if 99.5 follows it."""
    numbers = [found[0] for found, _ in numbers_in(text, Marks.BOTH_DECIMAL)]
    is_all_alike = all(" " in one or len(re.findall("[.,]", one)) > 1 for one in numbers)
    return bool(re.search(r"\d 0\d\d", text) or (is_all_alike and _IN_GROUPS.search(text)))


def _words(line: str, has_points: bool) -> list[str]:
    """A comma between digits is a decimal mark if it can be. A unit or a remark stays with what it follows."""
    text = re.sub(r" ?[×x*] ?(?=10\^)", "×", " ".join(normalized(line).split()))
    if _has_a_gap_in_a_number(re.sub(rf"(?i)^{GROUP_WORD} \d+", "", text)):
        raise UncertaintyError(
            f"{quoted(text)} may have a gap inside a number. Put ; between readings, or close it up."
        )
    if slip := _LETTER_AT_A_COMMA.search(text):
        raise UncertaintyError(not_a_number(slip[0]))
    cells: list[str] = []
    for word in re.split(r"[\s、]+|,(?!\d)|(?<!\d),", text):
        is_one = word.count(",") == 1 and not (has_points and "." in word)
        for piece in filter(None, map(tidy, [word] if is_one else word.split(","))):
            is_unit = cells and kind_of(cells[-1]) == NUMBER and is_name(piece) and piece != "A"
            is_unit = is_unit and kind_of(f"{cells[-1]} {piece}") == NUMBER
            is_more_of_a_name = (
                len(cells) == 1
                and is_name(cells[0])
                and (re.fullmatch(GROUP_WORD, cells[0], re.I) or is_name(piece))
                and re.search(r"(?<!\w)\d", text)
                and not FAILED_READING.fullmatch(piece)
            )
            if is_unit or is_more_of_a_name or (cells and piece.startswith(("(", "["))):
                cells[-1] += f" {piece}"
            else:
                cells.append(piece)
    return cells


def lines_in(text: str) -> list[Line]:
    typed = text.replace("：", ":").splitlines()
    names = [found[1].strip() if (found := _NAMED.match(line)) else None for line in typed]
    rests = [_LIST_MARK.sub("", _NAMED.sub("", line)) for line in typed]
    if "." not in text and re.search(r"\d,\d+,\d", text) and (lone := re.search(r"(?<![\w,])\d+,\d+(?![\d,])", text)):
        raise UncertaintyError(f"{quoted(lone[0])} could be one reading or two. Put spaces between readings.")
    grid, lines = pasted_grid("\n".join(rests) + "\n"), []
    if len(grid.rows) != len(rests) and text:
        raise UncertaintyError("A quotation mark is not closed on its own line. Please correct it.")
    for row, (name, rest) in enumerate(zip(names, rests, strict=True)):
        with mending(row + 1):
            if name and _holds_readings(tidy(name)):
                raise UncertaintyError(f"{quoted(name)}, before the colon, may hold readings. Give each group a line.")
            # Commas part cells, and are no decimal marks, in a line that is as wide as the headings.
            is_as_wide = len(grid.rows[row]) == len(grid.rows[0]) and all(is_name(tidy(one)) for one in grid.rows[0])
            is_table = len(grid.rows[row]) > 1 and (grid.delimiter != "," or is_as_wide or not re.search(r"\d", rest))
            cells = list(map(tidy, grid.rows[row])) if is_table or '"' in rest else _words(rest, "." in text)
        if name is not None or any(cells):
            lines.append(Line(row + 1, name, cells))
    return lines
