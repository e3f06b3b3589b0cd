"""Finding a budget's row of headings, and what each column holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ....errors import UncertaintyError
from ....messages import listed, nearest_match, quoted, some_of
from ...tables.cells import NOTHING, as_unit, plain_words, tidy
from ...tables.grids import Grid
from ...tables.headings import (
    CONTRIBUTION,
    DISTRIBUTION,
    DOF,
    ESTIMATE,
    IGNORE,
    NOTE,
    SENSITIVITY,
    SOURCE,
    SYMBOL,
    UNIT,
    VALUE,
    Heading,
    U,
    is_row_of_units,
    places_of,
    read_heading,
    with_units,
)
from ...tables.kinds import NUMBER, kind_of
from ...tables.numbers import is_numeral
from ..divisors import kind_named
from ..stated import INFINITE, naming
from .words import ROLES, role_of

_HEADER_WITHIN, MAX_COLUMNS = 100, 100
_WITH_UNITS = (VALUE, U, SENSITIVITY, CONTRIBUTION, ESTIMATE)
Chosen = list[tuple[str, str | int]]  # a role, and the heading or the number of its column


@dataclass(frozen=True)
class Columns:
    """`places` and `units` are by role. `unknown` are the columns of numbers that have none."""

    header: int
    first: int
    headings: list[Heading]
    places: dict[str, int]
    units: dict[str, int]
    notes: list[int]
    unknown: list[int]
    chosen: set[str]
    is_relative: bool = False

    def called(self, place: int) -> str | int:
        """As it would be given in `columns`."""
        text = self.headings[place].text
        return text if text and [one.text for one in self.headings].count(text) == 1 else place + 1


def chosen_columns(columns: object) -> Chosen:
    example = '{"value": "Its heading"}'
    if columns is not None and not isinstance(columns, Mapping):
        raise UncertaintyError(f"columns is written like {example}, but this is {quoted(columns)}.")
    chosen: Chosen = []
    for typed, given in (columns or {}).items():
        role = IGNORE if typed == IGNORE else role_of(read_heading(str(typed)))
        if not role:
            raise UncertaintyError(
                f"In columns, {quoted(typed)} is not one of {', '.join(ROLES)}. Write it like {example}."
            )
        for column in given if isinstance(given, list | tuple) else [given]:
            if isinstance(column, bool) or not isinstance(column, str | int):
                raise UncertaintyError(f"A column is a heading, or a number counted from 1, not {quoted(column)}.")
            chosen.append((role, column))
    return chosen


def _roles(row: list[str], chosen: Chosen) -> list[str]:
    roles = [role_of(read_heading(cell)) if 0 < len(cell) < 200 else "" for cell in row[:MAX_COLUMNS]]
    for at in (at for at, role in enumerate(roles) if not role and 0 < len(row[at]) < 200):
        roles[at] = role if (role := role_of(read_heading(row[at]).without_its_symbol())) not in roles else ""
    given = {role for role, _ in chosen} - {IGNORE, NOTE, UNIT}
    roles = [IGNORE if role in given else role for role in roles]
    for role, column in chosen:
        for place in places_of(row, column) if isinstance(column, str) else [column - 1]:
            if 0 <= place < len(roles):
                roles[place] = role
    return roles


def is_header(row: list[str], chosen: Chosen) -> bool:
    if sum(bool(cell.strip()) for cell in row) < 2 or any(kind_of(cell) == NUMBER for cell in row[:MAX_COLUMNS]):
        return False
    roles = set(_roles(row, chosen)) - {"", IGNORE}
    return len(roles) > 1 and bool(roles & {VALUE, U, CONTRIBUTION})


def _header(grid: Grid, chosen: Chosen) -> int | None:
    """The first row that has most headings, since a title such as "Quantity, Uncertainty" may stand above it."""
    rows = [at for at, row in enumerate(grid.rows[:_HEADER_WITHIN]) if is_header(row, chosen)]
    return max(rows, key=lambda at: min(len(set(_roles(grid.rows[at], chosen)) - {"", IGNORE}), 3), default=None)


def has_header(grid: Grid, chosen: Chosen) -> bool:
    return _header(grid, chosen) is not None


def _no_header(grid: Grid) -> UncertaintyError:
    rows = list(enumerate(grid.rows[:_HEADER_WITHIN]))
    at, row = max(rows, key=lambda one: sum(kind_of(cell) not in ("", NUMBER) for cell in one[1][:20]), default=(0, []))
    texts = [cell.strip()[:60] for cell in row if cell.strip()]
    if not texts:
        return UncertaintyError(f"There is nothing in {grid.name}.")
    return UncertaintyError(
        f"In {grid.name}, no row has a budget's headings, such as Source, Value, Distribution and Divisor. "
        f"They may be in row {at + 1} ({some_of(list(map(quoted, texts)))}).",
        advice="If so, say which is which, as in {}.",
        options=[{"columns": {SOURCE: texts[0], VALUE: texts[min(1, len(texts) - 1)]}}],
    )


def _require_found(grid: Grid, header: int, chosen: Chosen) -> None:
    row = grid.rows[header]
    for _, column in chosen:
        count = len(places_of(row, column)) if isinstance(column, str) else int(1 <= column <= len(row))
        if count != 1:
            problem = "Several columns are headed" if count else "There is no column"
            advice = "" if count else nearest_match(str(column), filter(None, row))
            raise grid.fault(header, f"{problem} {quoted(column)}.{advice or ' Give its number, counting from 1.'}")


def _role_by_content(cells: list[str]) -> str:
    """Of a column whose heading is not known. NUMBER if it has numbers that could matter."""
    filled = [text for text in map(tidy, cells) if not NOTHING.fullmatch(text)]
    if any(map(INFINITE.fullmatch, filled)):
        return DOF
    numbers = list(filter(is_numeral, filled))
    if {"false", "no"} & set(map(plain_words, filled)) and {"true", "yes"} & set(map(plain_words, filled)):
        return NUMBER  # it may switch rows off
    if numbers and 2 * len(numbers) >= len(filled):
        counts = len(numbers) > 2 and numbers == [str(count + 1) for count in range(len(numbers))]
        return IGNORE if counts else NUMBER
    if set(map(plain_words, filled)) <= {"a", "b"}:
        return IGNORE
    if all(map(kind_named, filled)) and max(map(len, filled)) > 1:
        return DISTRIBUTION
    return UNIT if 2 * sum(bool(as_unit(text)) for text in filled) > len(filled) else ""


def _settle_repeats(roles: list[str], headings: list[Heading], given: set[str]) -> None:
    """The repeats that have one usual meaning."""

    def where(role: str) -> list[int]:
        return [at for at, one in enumerate(roles) if one == role and role not in given]

    for at in where(U):
        if VALUE not in roles and headings[at].words == "u" and headings[at].text.startswith("U"):
            roles[at] = VALUE if {"divisor", DISTRIBUTION} & set(roles) or roles.count(U) > 1 else U
    is_one_job = SENSITIVITY in roles or not any(re.search(r"\d", headings[at].text) for at in where(U))
    if len(where(U)) == 2 and CONTRIBUTION not in roles and is_one_job:
        roles[where(U)[1]] = CONTRIBUTION
    for at in where(CONTRIBUTION):  # a share of the variance
        if headings[at].unit == "%" and not any(one.unit == "%" for one in headings[:at]):
            roles[at] = IGNORE
    if len(sources := where(SOURCE)) > 1:
        best = min(sources, key=lambda at: not any(word in headings[at].words for word in ("source", "要因")))
        for at in sources:
            roles[at] = SOURCE if at == best else NOTE if at > best or SYMBOL in roles else SYMBOL


def _owners_of_units(roles: list[str], cells: list[list[str]]) -> dict[str, int]:
    """A column of units belongs to the figures on its left. A lone one is the value's, unless it cannot be."""
    places = [at for at, role in enumerate(roles) if role == UNIT]
    main = next(role for role in (VALUE, U, CONTRIBUTION) if role in roles)
    owners: dict[str, int] = {}
    for at in places:
        owner = next((role for role in reversed(roles[:at]) if role in _WITH_UNITS), main)
        units = set(filter(None, map(as_unit, map(tidy, cells[at]))))
        is_its_own = {SENSITIVITY: any("/" in unit for unit in units), CONTRIBUTION: len(units) == 1, ESTIMATE: True}
        owners.setdefault(owner if len(places) > 1 or is_its_own.get(owner) else main, at)
    return owners


def find_columns(grid: Grid, chosen: Chosen) -> Columns:
    header = _header(grid, chosen)
    if header is None:
        raise _no_header(grid)
    _require_found(grid, header, chosen)
    first, width = header + 1, max(map(len, grid.rows[header:]))
    texts = [grid.cell(header, at) for at in range(min(width, MAX_COLUMNS))]
    roles = _roles(texts, chosen)
    below = grid.rows[first] if first < len(grid.rows) else []
    if is_header(below, []) and not any(len(cell) > 5 and kind_named(cell) for cell in below):
        first += 1  # the same again, in symbols
    if first < len(grid.rows) and is_row_of_units(grid.rows[first]):
        texts = with_units(texts, grid.rows[first][: len(texts)])
        first += 1
    headings, given = list(map(read_heading, texts)), {role for role, _ in chosen}
    cells = [[grid.cell(row, at) for row in range(first, len(grid.rows))] for at in range(len(texts))]
    _settle_repeats(roles, headings, given)
    for at in (at for at, role in enumerate(roles) if not role):
        guess = _role_by_content(cells[at])
        roles[at] = NOTE if guess in (DISTRIBUTION, DOF) and guess in roles else guess
    if SOURCE not in roles and SYMBOL not in roles and "" in roles:
        roles[roles.index("")] = SOURCE

    places = {role: roles.index(role) for role in roles if role not in ("", NUMBER, IGNORE, NOTE, UNIT)}
    notes, unknown = ([at for at, role in enumerate(roles) if role == one] for one in (NOTE, NUMBER))
    if not {VALUE, U, CONTRIBUTION} & set(places):
        raise _no_header(grid)
    columns = Columns(header, first, headings, places, _owners_of_units(roles, cells), notes, unknown, given)
    for role in (role for role in places if roles.count(role) > 1):
        names = [columns.called(at) for at, one in enumerate(roles) if one == role]
        raise grid.fault(
            header,
            f"The columns {listed(map(quoted, names))} could each be the {role}.",
            "Say which, as in {}.",
            naming(role, names[-1]),
        )
    return columns
