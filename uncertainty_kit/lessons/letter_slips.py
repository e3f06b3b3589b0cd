"""A letter typed for a digit, as in 7S,1. Many letters are units too, so the slip could pass for a quantity."""

import re

from ..errors import UncertaintyError
from ..files.tables.cells import as_unit
from ..messages import quoted
from ..quantities.lone_units import LIKE_DIGITS
from ..quantities.units import NO_UNIT, Unit, parse_unit

_WITH_ONE_LETTER = re.compile(r"[-+±]?(?=.*\d)[\d.,]*([^\W\d_])[\d.,]*")


def _letter_in(text: str) -> str:
    found = _WITH_ONE_LETTER.fullmatch(text)
    return found[1] if found else ""


def not_a_number(text: str) -> str:
    """The refusal's sentences, which name the letter if there is just one."""
    refusal = f"{quoted(text)} is not a number."
    if letter := _letter_in(text):
        return f"{refusal} It looks like a typing slip, with the letter {letter} in place of a digit."
    return refusal


def require_no_slip(text: str, unit: Unit) -> None:
    """A letter that touches the digits must end them, and be a unit of the same kind as `unit`.

    If there is no `unit`, only a letter that looks like a digit is refused.
    """
    letter = _letter_in(text)
    if letter in ("", unit.text, "C", "F", "e", "E"):  # 20C is told how to write °C, and 1e3 is a number
        return
    if not (text.endswith(letter) and as_unit(letter)):
        raise UncertaintyError(not_a_number(text))
    if letter in LIKE_DIGITS if unit is NO_UNIT else parse_unit(letter).dimension != unit.dimension:
        raise UncertaintyError(f"{not_a_number(text)} If {letter} is the unit, type it in the box Unit.")
