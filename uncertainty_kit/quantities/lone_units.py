"""In 75, 7S, 76 the S is a mistyped 5. It is also the siemens, which bare readings would take for their unit."""

import re
from collections.abc import Iterable

from ..errors import UncertaintyError
from ..messages import quoted

LIKE_DIGITS = "BGIlOoSZ"
_ENDS_IN_ONE = re.compile(rf"[-+−]?\d[\d.,]*([{LIKE_DIGITS}])")


def require_no_mistyped_digit(text: str, readings: Iterable[object]) -> None:
    """For the reading that gives a list its unit. Its letter must not stand where the bare ones have a digit."""
    if not (found := _ENDS_IN_ONE.fullmatch(text := text.strip())):
        return
    others = [one for one in (str(reading).strip() for reading in readings) if one != text and re.search(r"\d", one)]
    if others and all(one[-1].isdigit() for one in others) and len(text) <= max(map(len, others)):
        raise UncertaintyError(
            f"{quoted(text)} looks like a typing slip, with the letter {found[1]} in place of a digit. "
            "If the letter is the unit, put a space before it."
        )
