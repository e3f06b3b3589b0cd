"""The lines in the room's box. Unlike a table's, they may have a name and a colon, and spaces between readings."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ..errors import UncertaintyError
from ..files.tables.cells import tidy
from ..files.tables.grids import pasted_grid
from ..files.tables.headings import GROUP_WORD
from ..files.tables.kinds import NUMBER, is_mistyped, kind_of
from ..messages import quoted
from ..quantities.numerals import normalized

# The colon of 00:40 or 120:1 ends no name, but that of "Group 1:12.3" does.
_NAMED = re.compile(rf"^([^:]*?(?<!\d)|[^:]*?(?=:(?!\d))|\s*(?:{GROUP_WORD} ?|[^\W\d]{{2,}})\d+):", re.IGNORECASE)
_NAME = re.compile(rf"(?:{GROUP_WORD} ?\d+\b|\d\d?(?=\D*[班組]))?(?:[^\W\d]\w*|[^\w\s]|\s)*\d*\W*", re.IGNORECASE)
_LIKE_A_NUMBER = re.compile(r"^[-+]?\d|[.,]\d|\d[.,]")
# Here a space or a comma parts two readings, so one that might part the digits of one reading is refused.
_IN_GROUPS = re.compile(
    r"""[.,]\d{3}\ \d{1,4}(?![\d.,]) | \d\ 0\d\d
      | (?<![\w.,^]) (?<![\^eE][-+]) (?: \d\ \d{3}(?!\d) | \d\d(?:\ \d{3})+[.,]\d )
      | (?<![\w.,]) \d{1,3} (?: (?:,\d{3})+\.\d | (?:\.\d{3})+,\d++(?!\.) )""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Line:
    """`name` is what stands before its colon."""

    number: int
    name: str | None
    cells: list[str]


@contextmanager
def mending(line: int) -> Iterator[None]:
    try:
        yield
    except UncertaintyError as error:  # the room has no options to offer
        raise error.within(f"Line {line}:").advising("Please mend it: nothing is left out.") from None


def is_name(cell: str) -> bool:
    return bool(cell) and not _LIKE_A_NUMBER.search(cell) and not is_mistyped(cell)


def _words(line: str, has_points: bool) -> list[str]:
    """A comma between digits is a decimal mark if it can be. A unit or a remark stays with what it follows."""
    text = re.sub(r" ?[×x*] ?(?=10\^)", "×", " ".join(normalized(line).split()))
    if _IN_GROUPS.search(re.sub(rf"(?i)^{GROUP_WORD} \d+", "", text)):
        raise UncertaintyError(
            f"{quoted(text)} may have a gap inside a number. Put ; between readings, or close it up."
        )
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
            )
            if is_unit or is_more_of_a_name or (cells and piece.startswith(("(", "["))):
                cells[-1] += f" {piece}"
            else:
                cells.append(piece)
    return cells


def lines_in(text: str) -> list[Line]:
    typed = text.replace("：", ":").splitlines()
    names = [found[1].strip() if (found := _NAMED.match(line)) else None for line in typed]
    rests = [_NAMED.sub("", line) for line in typed]
    grid, lines = pasted_grid("\n".join(rests) + "\n"), []
    if len(grid.rows) != len(rests) and text:
        raise UncertaintyError("A quotation mark is not closed on its own line. Please mend it.")
    for row, (name, rest) in enumerate(zip(names, rests, strict=True)):
        with mending(row + 1):
            if name and not _NAME.fullmatch(tidy(name)):
                raise UncertaintyError(f"{quoted(name)}, before the colon, may hold readings. Give each group a line.")
            is_table = len(grid.rows[row]) > 1 and (grid.delimiter != "," or '"' in rest or not re.search(r"\d", rest))
            cells = list(map(tidy, grid.rows[row])) if is_table or '"' in rest else _words(rest, "." in text)
        if name is not None or any(cells):
            lines.append(Line(row + 1, name, cells))
    return lines
