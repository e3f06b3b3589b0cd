"""A student's own data as they hand it in. Readings are one text: the numbers, then lines such as "unit: mm"."""

import functools
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from decimal import Decimal

from ...budget.readings import ReadingsInUnit
from ...errors import Code, UncertaintyError, refusals_in
from ...files.readings.reading import Wishes, readings_in
from ...messages import quoted
from ...quantities.numerals import normalized, to_decimal
from ...quantities.printing import written
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, Unit, parse_unit
from .quantities import as_read, read_answer, respelled_unit

READINGS, FACT, PARTNERS = "readings", "fact", "partners"  # the kinds of answer
UNIT, LEFT_OUT, WHY = NOTES = ("unit", "left out", "why")
MAX_READINGS_TEXT = 15_000  # characters, which is less than an answer is cut to
_NOTE = re.compile(rf"^[ \t]*({'|'.join(NOTES)})[ \t]*:(.*)\n?", re.IGNORECASE | re.MULTILINE)
_MOST_SHOWN = 12


class Taken(list[float]):
    """The readings that count, in the unit that was asked for. The student has set aside those in `left_out`."""

    def __init__(self, readings: Iterable[float], left_out: Iterable[float] = (), why: str = "") -> None:
        super().__init__(readings)
        self.left_out, self.why, self.as_read = list(left_out), why, ""

    @property
    def furthest(self) -> float:
        mean = sum(self) / len(self)
        return max(self, key=lambda one: abs(one - mean))

    def without_the_furthest(self) -> "Taken":
        others = Taken(self)
        others.remove(self.furthest)
        return others


def with_notes(numbers: str, notes: Mapping[str, str]) -> str:
    lines = (f"{name}: {' '.join(text.split())}" for name, text in notes.items() if text.strip())
    return "\n".join([numbers, *lines])


def without_notes(text: str) -> tuple[str, dict[str, str]]:
    """
    >>> without_notes("5.1\\n5.2\\nUnit: mm")
    ('5.1\\n5.2', {'unit': 'mm'})
    """
    notes = {name: " ".join(b.strip() for a, b in _NOTE.findall(text) if a.lower() == name) for name in NOTES}
    notes = {name: words for name, words in notes.items() if words}
    numbers = _NOTE.sub("", text)
    return numbers.removesuffix("\n") if notes else numbers, notes


def as_text(readings: Iterable[object]) -> str:
    """Of a list in Python, or from a file."""
    return with_notes("\n".join(map(str, readings)), {UNIT: str(getattr(readings, "unit", ""))})


def _column(text: str, unit: str, advice: str) -> ReadingsInUnit:
    """The box has one column, so 40,02 on a line is one reading."""

    def read(decimal: str | None) -> ReadingsInUnit:
        return readings_in(text + "\n", None, None, Wishes(None, decimal, unit, ()))  # a line is never a file's name

    try:
        return read(None)
    except UncertaintyError as error:
        found = []
        for mark in (option["decimal"] for option in error.options if "decimal" in option):
            with suppress(UncertaintyError):
                found.append(read(str(mark)))
        if not found:
            raise error.advising(advice) from None
    if found[0] != found[-1]:
        cause = "A comma before three digits could be a decimal mark, or could mark thousands."
        raise UncertaintyError(cause, advice="Write 1,234 either as 1.234 or as 1234.")
    return found[0]


def _listing(numbers: list[Decimal], unit: Unit) -> str:
    shown = [written(number) for number in numbers[:_MOST_SHOWN]] + ["…"] * (len(numbers) > _MOST_SHOWN)
    return unit.attach(", ".join(shown))


def _set_aside(text: str, readings: list[Decimal], unit: Unit) -> list[Decimal]:
    if not any(map(str.isdigit, text)):  # such as "none"
        return []
    with refusals_in("The readings that you leave out cannot be read."):
        found = _column(text, unit.text, "Give only their values there, with a semicolon between them.")
    left_out = [to_decimal(one) for one in found]
    for one in left_out:
        if one not in readings and one in range(1, len(readings) + 2):
            raise UncertaintyError(f"No reading is {written(one)}. To leave one out, give its value, not its place.")
    return left_out


@functools.lru_cache(maxsize=256)
def _read(text: str, wanted: str) -> Taken:
    if len(text) > MAX_READINGS_TEXT:
        raise UncertaintyError(f"The readings are past the limit of {MAX_READINGS_TEXT} characters. Give fewer.")
    numbers, notes = without_notes(text)
    if not (numbers := numbers.strip(" \r\n")):
        raise UncertaintyError("There are no readings here yet.", code=Code.NO_ANSWER)
    said = respelled_unit(notes.get(UNIT, ""), wanted)
    unit, target = parse_unit(said), parse_unit(wanted)
    found = _column(numbers, said, "Put one reading on each line, with a decimal point, and nothing else.")
    unit = parse_unit(found.unit) if found.unit else target
    typed = [to_decimal(one) for one in found]
    kept, left_out = list(typed), _set_aside(notes.get(LEFT_OUT, ""), typed, unit)
    for one in left_out:
        if one in kept:  # or they have taken it from the list themselves
            kept.remove(one)
    if len(kept) < 2:
        raise UncertaintyError("At least two readings must count, or they cannot show any scatter.")

    def converted(readings: list[Decimal]) -> list[float]:
        return [float(Quantity(one, unit).value_in(target)) for one in readings]

    taken = Taken(converted(kept), converted(left_out), notes.get(WHY, ""))
    lines = enumerate(numbers.splitlines(), start=1)
    passed = [quoted(line) for row, line in lines if row in found.passed_over and any(map(str.isdigit, line))]
    taken.as_read = " ".join(
        [
            f"{len(kept)} readings count: {_listing(kept, unit)}.",
            *[f"Left out: {_listing(left_out, unit)}."] * bool(left_out),
            *(f"The line {line} was not taken as a reading." for line in passed[:3]),
        ]
    )
    return taken


def read_own_readings(text: str, unit: str) -> Taken:
    """A bare number is in `unit`, unless the text names another.

    >>> taken = read_own_readings("1203; 1205; 1250\\nunit: mm\\nleft out: 1250", "cm")
    >>> taken, taken.left_out, taken.as_read
    ([120.3, 120.5], [125.0], '2 readings count: 1203, 1205 mm. Left out: 1250 mm.')
    """
    shared = _read(text, unit)
    taken = Taken(shared, shared.left_out, shared.why)  # a key may sort its own
    taken.as_read = shared.as_read
    return taken


def read_fact(text: str, unit: str) -> tuple[float, str]:
    """Its size in `unit`, and how it was read."""
    quantity, wanted = read_answer(text, unit), parse_unit(unit)
    size = float(quantity.difference_in(wanted))
    if quantity.unit != NO_UNIT and quantity.unit.zero != wanted.zero:
        raise UncertaintyError(f"This could be a temperature or a difference, so give it in {unit}.")
    return size, as_read(quantity, unit)


def names_in(partners: str, ids: Iterable[str]) -> bool:
    """Whether a list of partners has any of these ids.

    >>> names_in("S1024 and Mei Park", ["s1024"]), names_in("s1024", ["s102"])
    (True, False)
    """
    typed = normalized(partners).casefold()
    return any(re.search(rf"(?<![a-z0-9]){re.escape(one.casefold())}(?![a-z0-9])", typed) for one in ids if one)
