"""A question whose answer is one quantity."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..budget.units import NO_UNIT, parse_unit
from ..gum.errors import UncertaintyError
from .entries import agrees, read_entry, respelled
from .marks import Marked, Remark, one_line
from .mistakes import Mistake, powers_of_ten, remark_on
from .sections import Section


@dataclass(frozen=True)
class QuantityQuestion:
    """A bare number is read in `unit`, which the question's text must name.

    `within` is an absolute tolerance, for a value such as a mean, where 1 % would hide a missing correction.
    """

    label: str
    right: float
    unit: str
    section: Section
    points: float = 1
    mistakes: Sequence[Mistake] = ()
    within: float | None = None

    def _agrees(self, typed: float, expected: float) -> bool:
        return agrees(typed, expected) if self.within is None else abs(typed - expected) <= self.within

    def mark(self, answer: str) -> Marked:
        quantity, unit = read_entry(respelled(answer, self.unit)), parse_unit(self.unit)
        if unit == NO_UNIT and quantity.unit != NO_UNIT:
            raise UncertaintyError(f"This answer is a plain number, but yours is in {quantity.unit.text}.")
        typed = float(quantity.difference_in(unit))
        if self._agrees(typed, self.right):
            return one_line(self, self.points, carried=typed)
        fitting = [
            mistake for mistake in self.mistakes if self._agrees(typed, mistake.value) and agrees(typed, mistake.value)
        ]
        fitting = fitting or [one for one in powers_of_ten(self.right, self.section) if agrees(typed, one.value)]
        if fitting:
            return one_line(self, 0, remark_on(fitting), carried=typed or None)
        remark = Remark("This is not right, and it fits none of the usual slips. Check the arithmetic.", self.section)
        furthest = 10 if self.within is None else 2
        plausible = self.right and 1 / furthest <= typed / self.right <= furthest
        return one_line(self, 0, remark, carried=typed if plausible else None)
