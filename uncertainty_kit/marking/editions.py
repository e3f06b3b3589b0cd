"""Editions of an assignment: the same questions, with numbers drawn afresh.

A hand-out says which it is in the code that draws its numbers, so no kit can draw another edition's by mistake.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass

from ..errors import UncertaintyError
from ..messages import quoted
from .variants import FIRST_EDITION, Draw, normalize_id

DrawNumbers = Callable[[Draw], dict[str, object]]

_LABEL = r"[^\W_][\w-]{0,29}"
_STATED = re.compile(rf"""(?<=^draw_numbers = in_edition\(["']){_LABEL}(?=["'], draw_numbers\))""", re.MULTILINE)
_STATEMENT = '\n\n\nfrom uncertainty_kit.marking import in_edition\n\ndraw_numbers = in_edition("{}", draw_numbers)'


def read_edition(typed: str) -> str:
    """
    >>> read_edition(" Resit-2027 ")
    'resit-2027'
    """
    if not re.fullmatch(_LABEL, label := normalize_id(typed)):
        raise UncertaintyError(
            f'{quoted(typed)} cannot name an edition. Use up to 30 letters, digits and hyphens, such as "resit-2027".'
        )
    return label


@dataclass(frozen=True)
class _InEdition:
    edition: str
    draw_numbers: DrawNumbers

    def __call__(self, draw: Draw) -> dict[str, object]:
        return self.draw_numbers(Draw(draw._assignment, draw._id, self.edition))


def in_edition(edition: str, draw_numbers: DrawNumbers) -> DrawNumbers:
    """The same draws, for this edition."""
    plain = draw_numbers.draw_numbers if isinstance(draw_numbers, _InEdition) else draw_numbers
    return _InEdition(read_edition(edition), plain)


def edition_of(draw_numbers: DrawNumbers) -> str:
    return draw_numbers.edition if isinstance(draw_numbers, _InEdition) else FIRST_EDITION


def stated_edition(code: str) -> str:
    """Without running it. Empty if the code does not say."""
    return normalize_id([None, *_STATED.findall(code)][-1])


def with_edition(code: str, edition: str) -> str:
    """The code of a `numbers` cell, changed to draw this edition."""
    if stated_edition(code):
        return _STATED.sub(edition, code)
    return code if edition == FIRST_EDITION else code.rstrip() + _STATEMENT.format(edition)
