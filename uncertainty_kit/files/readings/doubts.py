"""What may have been missed round a column of readings: a status that changes, or dashes that mark a list."""

from collections import Counter
from collections.abc import Iterator

from ..tables.headings import STATUS
from ..tables.kinds import BLANK, NUMBER, TEXT, kind_of
from .layout import Layout

_LONGEST_CODE = 8  # characters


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


def about_dashes(layout: Layout, place: int) -> Iterator[str]:
    cells = [cell for cell in layout.sample(place) if kind_of(cell) == NUMBER]
    if cells and all(cell.startswith("- ") and cell[2] != " " for cell in cells):
        yield f"Each dash in {layout.grid.name} was read as a minus sign. If they only mark a list, delete them."
