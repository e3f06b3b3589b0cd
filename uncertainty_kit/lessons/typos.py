"""Which of the room's readings look mistyped. They are pointed out, and still counted."""

import statistics
from decimal import Decimal

from ..messages import quoted, some_of
from .pasted import Pasted, Reading

_FAR = 6  # times the usual distance from the middle
_ANOTHER_UNIT = 2  # no two units of one kind that a class would mix are closer than inches and centimetres


def _step(numbers: list[Decimal]) -> Decimal:
    return Decimal(1).scaleb(statistics.median_low(int(number.as_tuple().exponent) for number in numbers))


def _far_readings(pasted: Pasted) -> list[Reading]:
    """Medians are used, since a typo would drag the mean and s along with it."""
    numbers = pasted.numbers
    if len(numbers) < 3:
        return []
    middle = statistics.median(numbers)
    distances = sorted(abs(number - middle) for number in numbers)
    usual = max(distances[(3 * len(numbers) - 1) // 4 - (len(numbers) == 3)], _step(numbers))
    return [reading for reading in pasted.readings if abs(reading.number - middle) > _FAR * usual]


def _far_groups(pasted: Pasted) -> list[str]:
    """A whole group in another unit is too large a part of the readings to stand out from them."""
    groups = {name: numbers for name, numbers in pasted.groups.items() if len(numbers) > 1}
    middles = {name: statistics.median(numbers) for name, numbers in groups.items()}
    if len(groups) < 2:
        return []
    middle = statistics.median_low(middles.values())
    spread = max(statistics.median_low(max(one) - min(one) for one in groups.values()), _step(pasted.numbers))
    return [
        name
        for name, own in middles.items()
        if abs(own - middle) > _FAR * spread and max(abs(own), abs(middle)) > _ANOTHER_UNIT * min(abs(own), abs(middle))
    ]


def warning_about(pasted: Pasted) -> str:
    if groups := _far_groups(pasted):
        return f"Another unit? Far from the other groups, but still counted: {some_of(list(map(quoted, groups)), 2)}."
    if far := [f"{quoted(one.text)} on line {one.line}" for one in _far_readings(pasted)]:
        return f"A typo? Far from the rest, but still counted: {some_of(far, 2)}."
    if pasted.unread:
        return f"{quoted(pasted.unread[0])} in the headings was not read as a unit."
    return f"Not counted as readings: {some_of(pasted.passed_over, 2)}." if pasted.passed_over else ""
