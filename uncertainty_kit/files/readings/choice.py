"""Which column holds the readings, as opposed to the rows' own numbers or the time."""

import re

from ...errors import UncertaintyError
from ...messages import nearest_match, quoted, some_of
from ...quantities.numerals import Marks, split_number
from ..tables.cells import tidy
from ..tables.headings import CLOCK, NOTE, STATUS, places_of
from ..tables.kinds import FAILED_READING, NUMBER, is_counter, kind_of
from .layout import Layout


def choose_column(layout: Layout, column: str | int | None) -> int:
    grid, texts = layout.grid, [one.text for one in layout.headings]
    width = layout.width
    if isinstance(column, str):
        if len(places := places_of(texts, column)) == 1:
            return places[0]
        problem = (
            f"Several columns are headed {quoted(column)}."
            if places
            else f"No column of {grid.name} is headed {quoted(column)}."
        )
        if advice := "" if places else nearest_match(column, filter(None, texts)):
            raise UncertaintyError(problem + advice)
        raise UncertaintyError(problem, advice="Give its number, counting from 1, as in {}.", options=[{"column": 2}])
    if column is not None:
        if isinstance(column, bool) or not isinstance(column, int) or not 1 <= column <= width:
            raise UncertaintyError(f"column is a heading, or a number from 1 to {width}, but it is {quoted(column)}.")
        return column - 1
    # A column that is mostly blank or spoilt still has a claim, or a cleaner one would be read in its place.
    fits = [
        at
        for at in range(width)
        if NUMBER in layout.kinds[at : at + 1]
        or sum(kind_of(cell) == NUMBER for cell in layout.sample(at)) > 1
        or (layout.heading(at).text and kind_of(grid.cell(layout.first, at)) == NUMBER)
        or (
            at < len(layout.kinds)
            and FAILED_READING.fullmatch(grid.cell(layout.first, at))
            and not layout.heading(at).means(STATUS, NOTE)
        )
    ]
    for is_other in (counts_rows, _is_clock):
        fits = [at for at in fits if not is_other(layout, at)] or fits
    if len(fits) > 1:
        names = [layout.heading(at).text or at + 1 for at in fits]
        raise UncertaintyError(
            f"In {grid.name}, the columns {some_of(list(map(quoted, names)))} could each be the readings.",
            advice="Say which, as in {}.",
            options=[{"column": names[0]}],
        )
    if width > 1 and fits[0] == 0 and counts_rows(layout, 0):
        problem = "Only the rows' own numbers can be read."
        raise grid.fault(layout.first, problem, "Look at the readings, or give {}.", {"column": 2})
    return fits[0]


def counts_rows(layout: Layout, column: int) -> bool:
    return is_counter(layout.heading(column), layout.sample(column))


def _is_clock(layout: Layout, column: int) -> bool:
    """A time may be what was measured, unless it only ever rises."""
    heading = layout.heading(column)
    if not heading.means(CLOCK) or heading.unit not in ("", "s", "ms", "min", "h", "d", "sec"):
        return False
    plain = filter(re.compile(r"\d+[.,]?\d*(?:[eE][-+]?\d\d?)?").fullmatch, map(tidy, layout.sample(column)))
    times = [split_number(cell, Marks.BOTH_DECIMAL)[0] for cell in plain]
    return len(times) > 1 and times == sorted(times) and times[0] < times[-1]
