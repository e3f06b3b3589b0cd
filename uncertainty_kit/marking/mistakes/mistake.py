"""What a mistake is, and how those that fit become one remark."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..marks import Remark

ROOT_3 = math.sqrt(3)
IN_AMOUNT = ("amount", "u")
IN_DIVISOR = ("divisor", "u")
IN_SENSITIVITY = ("sensitivity", "contribution")
FRACTION_FOR_PERCENT = "fraction-for-percent"


@dataclass(frozen=True)
class Mistake:
    """`value` is the answer that it leads to. With no `section`, feedback points where its question does."""

    name: str
    value: float
    message: str
    section: str = ""
    entries: tuple[str, ...] = IN_AMOUNT  # where in a budget row it can show


def remark_on(fitting: Sequence[Mistake], section: str) -> Remark:
    """Name every mistake that fits, since the numbers cannot tell them apart."""
    distinct = list({mistake.name: mistake for mistake in fitting}.values())
    text = " Or you made another slip, which gives the same number. ".join(mistake.message for mistake in distinct)
    return Remark(text, distinct[0].section or section, tuple(mistake.name for mistake in distinct))


def sign_lost(value: float) -> Mistake:
    return Mistake("sign-lost", value, "The size is right, but the sign is not. The sign matters here.")


def fraction_for_percent(value: float) -> Mistake:
    message = "It looks as if you gave a fraction. This answer is a percentage, so multiply by 100."
    return Mistake(FRACTION_FOR_PERCENT, value, message)


def power_of_ten(typed: float, right: float) -> list[Mistake]:
    """The slip of a percent sign, ppm or prefix that comes nearest to `typed`, if there is one."""
    power = round(math.log10(typed / right)) if right and 0 < typed / right < math.inf else 0
    if not 0 < abs(power) <= 9:
        return []
    message = "The digits are right but the size is {factor} times too {way}. Check each % and each prefix."
    factor = f"{10 ** abs(power):,}".replace(",", " ")
    text = message.format(factor=factor, way="large" if power > 0 else "small")
    return [Mistake("power-of-ten", right * 10.0**power, text)]
