"""What may have been missed round a column of readings: a unit, a status, or dashes that mark a list."""

from collections import Counter
from collections.abc import Iterator

from ..tables.cells import plain_words, tidy
from ..tables.headings import STATUS, UNIT, means, read_heading
from ..tables.kinds import BLANK, NUMBER, TEXT, kind_of
from .layout import Layout

_LONGEST_CODE = 8  # characters
_NO_UNITS = {"ok", "pass", "good", "valid", "stable", "st", "true", "yes", "on"}


def usual_statuses(layout: Layout, *taken: int | None) -> dict[int, str]:
    """The columns that say the same in most rows, and what they say. A row that differs may be no sound reading."""
    usual = {}
    for at in (at for at in range(layout.width) if at not in taken):
        cells = [cell for cell in layout.sample(at) if kind_of(cell) in (TEXT, BLANK)]
        for text, count in Counter(cells).most_common(1):
            heading = layout.heading(at)
            is_code = heading.means(STATUS) or (len(text) <= _LONGEST_CODE and not heading.text)
            if is_code and count > 1 and 2 * count >= len(layout.sample(at)):
                usual[at] = text
    return usual


def possible_units(layout: Layout, place: int) -> Iterator[tuple[int, str]]:
    """For a column that has no unit: each text that could be one, with its row."""
    grid = layout.grid
    if unread := layout.heading(place).unread:
        yield layout.top, unread
    beside = set(map(tidy, layout.sample(place + 1))) - {""}
    if len(beside) == 1 and not layout.heading(place + 1).text:
        yield from ((layout.first, text) for text in beside if _could_be_a_unit(text))
    for row in reversed(range(layout.first)):
        cells = [cell for cell in grid.rows[row][:50] if cell.strip()]
        if cells and row < layout.top and means(plain_words(cells[0].partition(":")[0]), UNIT):
            yield row, " ".join([cells[0].partition(":")[2], *cells[1:2]]).strip() or cells[0]
        elif unit := read_heading(grid.cell(row, 0 if len(cells) == 1 else place)).unit:
            yield row, unit


def _could_be_a_unit(text: str) -> bool:
    return kind_of(text) == TEXT and len(text) <= _LONGEST_CODE and text.casefold() not in _NO_UNITS


def about_dashes(layout: Layout, place: int) -> Iterator[str]:
    cells = [cell for cell in layout.sample(place) if kind_of(cell) == NUMBER]
    if cells and all(cell.startswith("- ") and cell[2] != " " for cell in cells):
        yield f"Each dash in {layout.grid.name} was read as a minus sign. If they only mark a list, delete them."
