"""The room's readings, as a teacher types or pastes them. A typo is pointed out, and never dropped."""

import re
import statistics
from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from ..errors import UncertaintyError
from ..files.tables.cells import as_unit, plain_words, read_heading, tidy
from ..files.tables.kinds import NUMBER, kind_of
from ..files.tables.numbers import Numbers
from ..messages import quoted
from ..quantities.numerals import normalized
from ..quantities.quantity import Quantity
from ..quantities.units import NO_UNIT, Unit, parse_unit

MAX_READINGS, MAX_TEXT = 500, 20_000
_FAR = 6  # times the usual distance from the middle
_GROUP_WORD = r"(?:group|team|bench|table|pair|班|グループ)"
_GROUP_HEADING = re.compile(rf"{_GROUP_WORD}s?|name|student|who|operator|person|氏名|名前")
_ROW_HEADING = re.compile(r"no|#|n|trial|run|回|番号")
_LIKE_A_NUMBER = re.compile(r"^[-+]?\d|[.,]\d|\d[.,]|^[lIOoS]\d\d")


@dataclass(frozen=True)
class Reading:
    line: int
    group: str
    number: Decimal
    text: str


@dataclass(frozen=True)
class Pasted:
    readings: list[Reading]
    unit: Unit

    @property
    def numbers(self) -> list[Decimal]:
        return [reading.number for reading in self.readings]

    @property
    def groups(self) -> dict[str, list[Decimal]]:
        groups = defaultdict(list)
        for reading in self.readings:
            groups[reading.group].append(reading.number)
        return dict(groups)

    @property
    def suspects(self) -> list[Reading]:
        """Those far from the rest. Medians are used, since a typo would drag the mean and s along with it."""
        numbers = self.numbers
        if len(numbers) < 3:
            return []
        middle = statistics.median(numbers)
        step = Decimal(1).scaleb(statistics.median_low(int(number.as_tuple().exponent) for number in numbers))
        distances = sorted(abs(number - middle) for number in numbers)
        usual = max(distances[(3 * len(numbers) - 1) // 4 - (len(numbers) == 3)], step)
        return [reading for reading in self.readings if abs(reading.number - middle) > _FAR * usual]


def _cells(line: str, has_points: bool) -> list[str]:
    """A tab or a semicolon keeps an empty cell's place. A comma between digits is a decimal mark if it can be."""
    if re.search("[\t;]", line):
        return [tidy(cell) for cell in re.split("[\t;]", line)]
    cells: list[str] = []
    for word in re.split(r"[\s、]+|,(?!\d)|(?<!\d),", normalized(line)):
        pieces = word.split(",") if word.count(",") > 1 or (has_points and "." in word) else [word]
        for piece in filter(None, map(tidy, pieces)):
            is_unit = cells and kind_of(cells[-1]) == NUMBER and as_unit(piece) and piece != "A"
            is_name = cells and kind_of(cells[-1]) != NUMBER and not _LIKE_A_NUMBER.search(cells[-1])
            is_more_of_it = is_name and (re.fullmatch(_GROUP_WORD, cells[-1], re.I) or not _LIKE_A_NUMBER.search(piece))
            if (
                is_unit
                or (is_more_of_it and re.search(r"\d", line) and len(cells) == 1)
                or (cells and piece.startswith(("(", "[")))
            ):
                cells[-1] += f" {piece}"
            else:
                cells.append(piece)
    return cells


def _is_name(cell: str) -> bool:
    return bool(cell) and not _LIKE_A_NUMBER.search(cell)


class _Reader:
    def __init__(self, text: str, unit: Unit) -> None:
        self._unit, self._group, self._headings = unit, "", list[str]()
        self._lines = []
        for number, line in enumerate(text.replace("：", ":").splitlines(), 1):
            name, colon, rest = line.rpartition(":")
            if line.strip():
                self._lines.append((number, name.strip() if colon else None, _cells(rest, "." in text)))
        self._numbers = Numbers(cell for _, _, cells in self._lines for cell in cells if kind_of(cell) == NUMBER)

    def read(self) -> Pasted:
        _, name, cells = self._lines[0]
        if name is None and all(_is_name(cell) for cell in cells if cell):
            self._headings = cells
            units = [unit for cell in cells if (unit := read_heading(cell).unit)]
            self._unit = parse_unit(units[0]) if units else self._unit
            del self._lines[0]
        self._require_groups_marked()
        readings = []
        for number, name, cells in self._lines:
            try:
                readings += [
                    Reading(number, group, self._number(cell), cell) for group, cell in self._sorted(name, cells)
                ]
            except UncertaintyError as error:
                cause = str(error).partition(" Give decimal")[0]
                raise UncertaintyError(f"Line {number}: {cause} Please mend it: nothing is left out.") from None
        if len(readings) > MAX_READINGS:
            raise UncertaintyError(f"There are more readings than the limit of {MAX_READINGS}.")
        if any(one.group for one in readings) and (stray := next((one for one in readings if not one.group), None)):
            raise UncertaintyError(f"Line {stray.line} has no group, though others have. Start it with a name.")
        return Pasted(readings, self._unit)

    def _first_heading(self, pattern: re.Pattern[str]) -> bool:
        return len(self._headings) > 1 and bool(pattern.fullmatch(plain_words(self._headings[0])))

    def _require_groups_marked(self) -> None:
        """In "1 120.3", the 1 may be a group or a reading."""
        rows = [cells for _, name, cells in self._lines if name is None and len(cells) > 1]
        if (
            self._headings
            or len(rows) < max(2, len(self._lines))
            or not all(re.fullmatch(r"\d\d?", row[0]) for row in rows)
        ):
            return
        if rows[0][0] == "1" and not all(re.fullmatch(r"\d", cell) for row in rows for cell in row[1:]):
            raise UncertaintyError(
                'Is the first number on each line a group? Then put a colon after it, as in "1: 25.3".'
            )

    def _sorted(self, name: str | None, cells: list[str]) -> list[tuple[str, str]]:
        """Each reading on a line, with its group."""
        if name is not None:
            self._group = name
        elif self._first_heading(_GROUP_HEADING):
            self._group, cells = cells[0] or self._group, cells[1:]
        elif len(self._headings) > 1 and not _is_name(cells[0]):  # a column for each group
            if any(cells[len(self._headings) :]):
                raise UncertaintyError("It has more cells than there are headings.")
            pairs = list(zip(self._headings, cells, strict=False))[self._first_heading(_ROW_HEADING) :]
            return [(group, cell) for group, cell in pairs if cell]
        elif _is_name(cells[0]) and any(cells[1:]):
            self._group, cells = cells[0], cells[1:]
        return [(self._group, cell) for cell in cells if cell]

    def _number(self, cell: str) -> Decimal:
        if kind_of(cell) != NUMBER:
            raise UncertaintyError(f"{quoted(cell)} is not a number.")
        numeral = self._numbers.read(cell)
        unit = parse_unit(numeral.unit)
        self._unit = unit if self._unit is NO_UNIT else self._unit
        return Quantity(numeral.number, unit).value_in(self._unit)


def read_pasted(text: str, unit: str) -> Pasted:
    """One reading to a line or several, each line with or without its group's name; or a column for each group.

    >>> read_pasted("Ana: 12,1 12,3\\nBo 121 mm", "cm").groups
    {'Ana': [Decimal('12.1'), Decimal('12.3')], 'Bo': [Decimal('12.1')]}
    """
    if len(text) > MAX_TEXT:
        raise UncertaintyError(f"That is more than the limit of {MAX_READINGS} readings, or {MAX_TEXT:,} characters.")
    return _Reader(text, parse_unit(unit)).read() if text.strip() else Pasted([], parse_unit(unit))
