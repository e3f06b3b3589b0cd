"""Which column holds the readings, as opposed to the rows' own numbers or the time."""

import re
from itertools import islice

from ...errors import UncertaintyError
from ...messages import nearest_match, quoted, some_of
from ..tables.cells import tidy
from ..tables.kinds import FAILED_READING, NUMBER, kind_of, places_of
from ..tables.numbers import Numbers
from .layout import CLOCK, SAMPLE, Layout, counts_up

_COUNTER = re.compile(
    r"#|no|nr|n|i|index|number|(trial|run|sample|reading|record|row|scan)( no| number| #)|id|record|scan|番号|回数?"
)


def choose_column(layout: Layout, column: str | int | None) -> int:
    grid, texts = layout.grid, [one.text for one in layout.headings]
    width = max(len(layout.kinds), len(texts))
    if isinstance(column, str):
        if len(places := places_of(texts, column)) == 1:
            return places[0]
        problem = (
            f"Several columns are headed {quoted(column)}."
            if places
            else f"No column of {grid.name} is headed {quoted(column)}."
        )
        advice = "" if places else nearest_match(column, filter(None, texts))
        raise UncertaintyError(f"{problem}{advice or ' Give its number, counting from 1, as in column=2.'}")
    if column is not None:
        if isinstance(column, bool) or not isinstance(column, int) or not 1 <= column <= width:
            raise UncertaintyError(f"column is a heading, or a number from 1 to {width}, but it is {quoted(column)}.")
        return column - 1
    # A column that is mostly blank or spoilt still has a claim, or a cleaner one would be read in its place.
    rows = range(layout.first, min(len(grid.rows), layout.first + SAMPLE))
    fits = [
        at
        for at in range(width)
        if NUMBER in layout.kinds[at : at + 1]
        or sum(kind_of(grid.cell(row, at)) == NUMBER for row in rows) > 1
        or (layout.heading(at).text and any(kind_of(grid.cell(row, at)) == NUMBER for row in rows[:1]))
        or (
            at < len(layout.kinds)
            and FAILED_READING.fullmatch(grid.cell(layout.first, at))
            and not re.search(r"(?i)status|alarm|note|result", layout.heading(at).text)
        )
    ]
    for is_other in (is_counter, _is_clock):
        fits = [at for at in fits if not is_other(layout, at)] or fits
    if len(fits) > 1:
        names = [quoted(layout.heading(at).text) if layout.heading(at).text else str(at + 1) for at in fits]
        raise UncertaintyError(
            f"In {grid.name}, the columns {some_of(names)} could each be the readings. "
            f"Say which, as in column={names[0]}."
        )
    if width > 1 and fits[0] == 0 and is_counter(layout, 0):
        raise grid.fault(layout.first, "Only the rows' own numbers can be read. Look at the readings, or give column=.")
    return fits[0]


def _sample(layout: Layout, column: int) -> list[str]:
    cells = (layout.grid.cell(row, column) for row in range(layout.first, len(layout.grid.rows)))
    return [tidy(cell) for cell in islice(cells, SAMPLE) if kind_of(cell) == NUMBER]


def is_counter(layout: Layout, column: int) -> bool:
    heading, cells = layout.heading(column), [re.sub(r"\.0*$", "", cell) for cell in _sample(layout, column)]
    if _COUNTER.fullmatch(heading.words) and not heading.unit:
        return all(map(str.isdecimal, cells))
    return not heading.unit and counts_up(cells) and cells[0] in ("0", "1")


def _is_clock(layout: Layout, column: int) -> bool:
    """A time may be what was measured, unless it only ever rises."""
    heading, numbers = layout.heading(column), Numbers([], ",")
    if not CLOCK.fullmatch(heading.words) or heading.unit not in ("", "s", "ms", "min", "h", "d", "sec"):
        return False
    times = [
        numbers.read(cell.replace(".", ",", 1)).number
        for cell in _sample(layout, column)
        if re.fullmatch(r"\d+[.,]?\d*(?:[eE][-+]?\d\d?)?", cell)
    ]
    return len(times) > 1 and times == sorted(times) and times[0] < times[-1]
