"""The unit of a column of readings: in its heading, in each cell, or in a column beside it."""

import re
from collections.abc import Callable, Iterator

from ...errors import UncertaintyError
from ...messages import quoted
from ...quantities.lone_units import require_no_mistyped_digit
from ...quantities.units import NO_UNIT, Unit, parse_unit
from ..tables.cells import as_unit, require_clear_capitals, require_same_capitals, tidy
from ..tables.headings import UNIT, read_heading, units_above
from ..tables.kinds import TEXT, kind_of
from ..tables.numbers import Numeral
from .layout import Layout
from .splitting import lines_of

_COULD_BE_A_WORD = re.compile(r"[A-UW-Z]|(?!mbar|kohm|torr)[a-z]{4,}")
_A_STATUS = re.compile(r"(?i)ok|pass|good|valid|stable|st|true|yes|on|.{9,}")


def _column_of_units(layout: Layout, place: int, each_kind_in: Callable[[int], list[str]]) -> int | None:
    if named := [at for at, one in enumerate(layout.headings) if one.means(UNIT) and at != place]:
        return min(named, key=lambda at: (at < place, abs(at - place)))
    for at in (at for at in (place + 1, place - 1) if at >= 0 and layout.kinds[at : at + 1] == (TEXT,)):
        cells = list(filter(None, map(tidy, layout.sample(at))))
        if 4 * sum(map(bool, map(as_unit, cells))) > 3 * len(cells) and (at > place or not layout.heading(place).unit):
            units = filter(as_unit, map(tidy, each_kind_in(at)[:100]))
            if not all(map(_COULD_BE_A_WORD.fullmatch, units)):  # A and B may be grades, but mA and A are units
                return at
    return None


class ColumnUnit:
    """`unit` is the one that the readings are brought to. `given` is the user's own word for it."""

    def __init__(self, layout: Layout, place: int, given: str, each_kind_in: Callable[[int], list[str]]) -> None:
        self._layout, self._readings, self._given = layout, place, given
        self.place = _column_of_units(layout, place, each_kind_in)
        self._top = " ".join(lines_of(layout.grid)[: layout.first + 1])
        self._unknown: str | None = None
        self._in_brackets: list[tuple[int, str]] = []
        self.unit = parse_unit(given)
        with layout.grid.faults_in(layout.top):
            own = self._typed(layout.heading(place).unit)
            if NO_UNIT not in (self.unit, own) and not self.unit.same_as(own):
                raise UncertaintyError(f"The heading gives {own.text}, but unit is {given}. Leave unit out.")
        self.unit = own if self.unit is NO_UNIT else self.unit

    def _typed(self, text: str) -> Unit:
        if text.casefold() == str(self._given).casefold():
            return parse_unit(self._given)
        try:
            require_clear_capitals(text, self._top)
        except UncertaintyError as error:
            raise error.advising("Give {} or {}.", {"unit": text.replace("M", "m", 1)}, {"unit": text}) from None
        return parse_unit(text)

    def of(self, row: int, numeral: Numeral) -> Unit:
        """One beside the cell that is not known draws only a caution, so long as it never changes."""
        in_the_cell = numeral.unit
        if numeral.unread and not self._layout.heading(self._readings).unit and self.place is None:
            self._in_brackets.append((row, numeral.unread))
        if not in_the_cell and (text := tidy(self._layout.grid.cell(row, self.place))):
            in_the_cell, unknown = as_unit(text), "" if as_unit(text) else text
            if self._unknown not in (None, unknown):
                raise UncertaintyError(f"The unit changes here, and {quoted(unknown or self._unknown)} is not known.")
            self._unknown = unknown
        unit = self._typed(in_the_cell)
        if self.unit is NO_UNIT and unit is not NO_UNIT:
            require_no_mistyped_digit(self._layout.grid.cell(row, self._readings), self._layout.sample(self._readings))
            self.unit = unit
        require_same_capitals(unit, self.unit)
        return unit

    def _unread(self) -> Iterator[tuple[int, str]]:
        """Each text that could be the unit, with its row."""
        layout, place = self._layout, self._readings
        if self._unknown:
            yield layout.first, self._unknown
        yield from self._in_brackets
        if self.unit is NO_UNIT:
            yield layout.top, layout.heading(place).unread
            if layout.top and layout.width > 1 and len(layout.heading(place).text) < 6:
                # The headings may be a row of units, of which this one is not known.
                others = [one.text for at, one in enumerate(layout.headings) if at != place]
                if layout.grid.cell(layout.top - 1, place) and all(as_unit(one) or not one for one in others):
                    yield layout.top, layout.heading(place).text
            beside = set(map(tidy, layout.sample(place + 1))) - {""}
            if len(beside) == 1 and not layout.heading(place + 1).text:
                yield from (
                    (layout.first, one) for one in beside if kind_of(one) == TEXT and not _A_STATUS.fullmatch(one)
                )
            yield from ((row, read_heading(layout.grid.cell(row, place)).unit) for row in range(layout.first))
            yield from units_above(layout.grid.rows[: layout.top])

    def cautions(self) -> list[str]:
        taken = "in whatever unit you give them" if self.unit is NO_UNIT else f"in {self.unit.text}"
        return [
            f"In {self._layout.grid.name}, row {row + 1}, {quoted(text)} was not read as a unit, so the figures are "
            f'taken {taken}. If it is one, say so, as in unit="{"°" * (text in "CF")}{as_unit(text) or "mm"}". '
            'If they have no unit, give unit="1".'
            for row, text in self._unread()
            if text and not self._given
        ][:1]
