"""The numbers in a student's sentence, each with its unit and the words around it."""

import re
from dataclasses import dataclass
from decimal import Decimal

from ...errors import UncertaintyError
from ...quantities.numerals import Marks, numbers_in
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, Unit, parse_unit

_IN_A_UNIT = re.compile(r"(?<=[a-zA-Z]/)10+[a-zA-Z]|(?<=\d )1/[^\W\d]")
_UNIT = re.compile(
    r"[\s()\[]*((?:[/·]\([^()]+\)|[a-zA-Z°μΩÅ%‰/^· *-]|\.(?=[a-zA-Z])|(?<=[a-z^-])\d|(?<=/)10+|1(?=/))*)"
)
_PERCENT = re.compile(r"\s*(?:%|per ?cent)", re.IGNORECASE)


@dataclass(frozen=True)
class Mention:
    """A number in the text. It has a unit only if one of the right kind follows it."""

    start: int
    number: Decimal
    unit: Unit
    is_percent: bool
    before: str
    after: str

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.number, self.unit)

    @property
    def follows_plus_minus(self) -> bool:
        return self.before.endswith("±")

    def is_next_to(self, later: "Mention") -> bool:
        return 0 < len(later.before) - self.start < 30

    def size_beside(self, other: "Mention") -> Decimal:
        """In the other's unit, if it has one."""
        return self.number if other.unit == NO_UNIT else self.quantity.difference_in(other.unit)


Pair = tuple[Mention, Mention]  # a value and its U


def unit_after(text: str, like: Unit) -> Unit:
    """The unit that the text starts with: "N m at k = 2" starts with N·m, if that is the kind wanted."""
    latin = _UNIT.match(text)
    words = latin[1].split()[:3] if latin else []
    spellings = [" ".join(words[:count]) for count in range(1, len(words) + 1)]
    for spelling in (*spellings, *(one.lower() for one in spellings if len(one) > 4)):  # Newton metres
        try:
            unit = parse_unit(spelling)
        except UncertaintyError:
            continue
        if unit.dimension == like.dimension and (unit.dimension or unit.tags == like.tags):
            return unit
    return NO_UNIT


def mentions_in(text: str, unit: Unit) -> list[Mention]:
    return [
        Mention(
            found.start(),
            number,
            unit_after(text[found.end() :], unit),
            bool(_PERCENT.match(text, found.end())),
            text[: found.start()].rstrip(),
            text[found.end() :],
        )
        for found, number in numbers_in(text, Marks.BOTH_DECIMAL)
        if not _IN_A_UNIT.match(text, found.start())
    ]
