"""A question whose answer is one quantity."""

import math
import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from decimal import Decimal
from functools import partial

from ..errors import Code, UncertaintyError
from ..quantities.quantity import Quantity
from ..quantities.units import parse_unit
from .agreement import agrees
from .marks import Marked, Remark, kindest, one_line
from .mistakes.mistake import Mistake, fraction_for_percent, power_of_ten, remark_on, sign_lost
from .reading.quantities import as_read, holds_a_figure, read_answer, without_conditions


def _ends_in_a_zero(quantity: Quantity) -> bool:
    """1.90 has been given to two places, and is not 1.9."""
    _, digits, place = quantity.number.as_tuple()
    return int(place) < 0 and not digits[-1]


def _rounds_to(exact: float, typed: float, fewest_digits: int = 2) -> bool:
    return any(math.isclose(float(f"{exact:.{digits}g}"), typed) for digits in range(min(fewest_digits, 12), 13))


@dataclass(frozen=True)
class QuantityQuestion:
    """A bare number is read in `unit`, which the question's text must name.

    `within` is an absolute tolerance, for a value such as a mean, where 1 % would hide a missing correction.
    The sign counts for such a value, for a negative one, and wherever `signed` asks for it.
    `given` says that the answer may be one of the figures printed in the question.
    `reach` is how far off an unexplained answer may be, and still be followed through.
    `positive` says that a value below zero is impossible, and the feedback then says so too.
    """

    label: str
    right: float
    unit: str = ""
    section: str = ""
    points: float = 1
    mistakes: Sequence[Mistake] = ()
    within: float | None = None
    _: KW_ONLY
    signed: bool = False
    given: bool = False
    reach: float | None = None
    positive: bool = False

    @property
    def kinds(self) -> tuple[str, ...]:
        return (f"quantity: {self.unit}", "quantity") if self.unit else ("quantity",)

    @property
    def sign_counts(self) -> bool:
        return self.signed or self.positive or self.within is not None or self.right < 0

    def _agrees(self, typed: float, expected: float) -> bool:
        return agrees(typed, expected) if self.within is None else abs(typed - expected) <= self.within

    def _fits(self, typed: float, mistake: Mistake) -> bool:
        """A slip that lands far away is recognised from three digits, however many the right answer needs."""
        is_far = abs(mistake.value - self.right) > 0.05 * max(abs(mistake.value), abs(self.right))
        if agrees(typed, mistake.value):
            return is_far or self._agrees(typed, mistake.value)
        return bool(typed) and is_far and self._agrees(typed, mistake.value)  # as coarsely as the answer may be

    def _meanings(self, quantity: Quantity) -> list[float]:
        """What the answer may mean in our unit, the plainest first."""
        unit = parse_unit(self.unit)
        if not unit.text and (quantity.unit.dimension or quantity.unit.tags - {"ratio"}):  # m/m and % will do
            raise UncertaintyError(
                f"This answer is a plain number, but yours is in {quantity.unit.text}.", code=Code.WRONG_UNIT
            )
        if "/°" in unit.text and not unit.text.endswith(("C", "F")) and re.fullmatch(r"[^\W\d]+", quantity.unit.text):
            raise UncertaintyError(
                f"This answer is in {unit.text}, but yours is in {quantity.unit.text}.", code=Code.WRONG_UNIT
            )
        plain = float(quantity.difference_in(unit))
        meanings = [plain if self.sign_counts else abs(plain)]
        if self.within is not None and quantity.unit.text and quantity.unit.zero != unit.zero:  # 298.15 K
            meanings.append(plain + float((quantity.unit.zero - unit.zero) / unit.factor))
        return meanings

    def _is_right_as_a_fraction(self, quantity: Quantity) -> bool:
        """As 0.05 is, where 5 % is wanted."""
        if self.unit != "%" or quantity.unit.text or abs(quantity.number) >= 1:
            return False
        typed = self._meanings(quantity)[0]
        return self._agrees(100 * typed, self.right) and not self._agrees(typed, self.right)

    def mark(self, answer: str) -> Marked:
        return kindest(lambda text: self._mark(read_answer(text, self.unit)), answer, without_conditions)

    def may_hold_a_result(self, answer: str, error: UncertaintyError) -> bool:
        return holds_a_figure(answer, error)

    def _mark(self, quantity: Quantity) -> Marked:
        if self._is_right_as_a_fraction(quantity) and (self.within or 0) >= 0.5:  # no whole percentage is 0.84
            quantity = Quantity(Decimal(f"{quantity.number.scaleb(2):f}"), parse_unit("%"))
        marked = partial(one_line, self, read=as_read(quantity, self.unit))
        if quantity.unit.text == "%" and parse_unit(self.unit).dimension:
            text = f"This is a percentage. Work out what it is a percentage of, and give that in {self.unit}."
            return marked(0, Remark(text, self.section, ("relative-for-absolute",)))
        meanings = self._meanings(quantity)
        for meaning in meanings:
            if self._agrees(meaning, self.right):
                return marked(self.points, carried=meaning, is_grounded=True)
        typed = meanings[0]
        impossible = f"{self.label} cannot be below zero. " * (self.positive and typed < 0)
        if fitting := self._slips_in(quantity, typed):
            remark = remark_on(fitting, self.section)
            return marked(0, replace(remark, text=impossible + remark.text), carried=typed, is_grounded=True)
        text = impossible + "This is not right, and it is not one of the usual slips. Check your method and arithmetic."
        is_coarse = self.within is not None and _rounds_to(self.right, typed) and not _ends_in_a_zero(quantity)
        if typed and is_coarse:
            text = "This is close, but it has been rounded too far. Give as many decimal places as the question asks."
        furthest = 10 if self.within is None else 2
        plausible = self.right and 1 / furthest <= typed / self.right <= furthest
        if self.reach is not None:
            plausible = typed and abs(typed - self.right) <= self.reach
        return marked(0, Remark(text, self.section), carried=typed if plausible else None, is_grounded=False)

    def _slips_in(self, quantity: Quantity, typed: float) -> list[Mistake]:
        """The known mistakes that give this answer. `typed` is its size in our unit."""
        sizes = (typed, -typed) if self.positive and typed < 0 else (typed,)  # a slip may be listed by its size
        fitting = [mistake for mistake in self.mistakes if any(self._fits(one, mistake) for one in sizes)]
        if any(math.isclose(typed, one.value) for one in fitting):  # 1.69 is exactly one slip, and so is not 1.7
            fewest = len(quantity.number.as_tuple().digits) if _ends_in_a_zero(quantity) else 2  # 14.0 is not 14.4
            fitting = [one for one in fitting if _rounds_to(one.value, typed, fewest)]
        if self.sign_counts and self._agrees(-typed, self.right):
            fitting.append(sign_lost(typed))
        if self._is_right_as_a_fraction(quantity):
            fitting.append(fraction_for_percent(typed))
        return fitting or [
            one
            for one in power_of_ten(typed, self.right)
            if agrees(typed, one.value)
            if self._agrees(typed * self.right / one.value, self.right) or self._agrees(typed, one.value)
        ]
