"""Reading a number that a student typed, and deciding whether it agrees with ours."""

import functools
import math
import re

from ...errors import UncertaintyError
from ...formulas.hand_work import read_entry
from ...quantities.quantity import Quantity

# Three digits carried through two or three steps stay within this.
HAND_WORK = 0.01

_AFTER_A_PLAIN_NUMBER = re.compile(r"(?<=\d)\s*(:\s*1|to 1|[a-z]{5,})\s*$", re.IGNORECASE)  # 4:1, 12 steps


@functools.cache
def _loose_spelling(unit: str) -> re.Pattern[str] | None:
    if not re.fullmatch("°?[a-zA-Z][a-zA-Z·]*", unit):
        return None
    spelling = r"[\s.·•・*-]?".join(re.findall("[a-zA-Z]", unit))
    if unit == "°C":
        spelling = r"(?:(?:°|deg(?:rees?)?)\s*)?C(?:elsius)?|(?:°|deg(?:rees?)?)(?!\s*[FK])"
    return re.compile(rf"(?<=[\d/)])\s*(?:{spelling})(?![a-zA-Z·])", re.IGNORECASE)


def respelled(text: str, *units: str) -> str:
    """Where only one unit can be meant, nm and NM are N·m, and C is °C."""
    for unit in units:
        if spelling := _loose_spelling(unit):
            text = spelling.sub(f" {unit}", text)
            text = text.replace(f"/ {unit}", f"/({unit})") if "·" in unit else text
    return text


def read_answer(text: str, unit: str) -> Quantity:
    """A whole answer, where the question asks for `unit`.

    >>> [float(read_answer(text, "").number) for text in ("2.9:1", "about 20 results", "2 (95 %)")]
    [2.9, 20.0, 2.0]
    """
    try:
        return read_entry(respelled(text, unit))
    except UncertaintyError:
        if unit:
            raise
        return read_entry(_AFTER_A_PLAIN_NUMBER.sub("", text))


def agrees(typed: float, expected: float) -> bool:
    """Within the error of hand work, or correctly rounded to two digits.

    >>> agrees(0.289, 0.28868), agrees(0.12, 0.1235), agrees(0.3, 0.28868)
    (True, True, False)
    """
    if not math.isclose(typed, expected, rel_tol=0.05):  # most comparisons end here
        return False
    if math.isclose(typed, expected, rel_tol=HAND_WORK):
        return True
    return any(math.isclose(typed, float(f"{expected * tie:.2g}")) for tie in (1 - 1e-9, 1 + 1e-9))
