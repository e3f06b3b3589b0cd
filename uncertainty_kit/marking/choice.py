"""A question with lettered options, in which each wrong option has its own explanation."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ..errors import UncertaintyError
from ..messages import listed, quoted
from ..quantities.numerals import normalized
from .marks import Marked, Remark, one_line


def is_hedged(after: str) -> bool:
    """Whether the words after a letter only offer more letters, as in "or maybe b" and "/c/d"."""
    return bool(re.fullmatch(r"(\W*\b(or|and|maybe|perhaps|case|option|[a-z])\b)+\W*", after))


def read_letter(answer: str) -> str:
    match = re.fullmatch(
        r"(?:option )?\(?([a-z])((?:[).:]|\s+[-–(]).*)?", normalized(answer).strip().rstrip("。").lower()
    )
    if not match or is_hedged(match[2] or ""):
        raise UncertaintyError(f'{quoted(answer)} is not one letter. Give the letter of your choice, such as "a".')
    return match[1]


@dataclass(frozen=True)
class ChoiceQuestion:
    """`right` is a letter, and `why_not` maps each other letter to its feedback."""

    label: str
    right: str
    why_not: Mapping[str, str]
    section: str = ""
    points: float = 1
    kinds = ("choice",)

    def mark(self, answer: str) -> Marked:
        letter = read_letter(answer)
        if letter == self.right:
            return one_line(self, self.points, carried=letter)
        if letter not in self.why_not:
            raise UncertaintyError(
                f"There is no option {letter}. The options are {listed(sorted({self.right, *self.why_not}))}."
            )
        return one_line(self, 0, Remark(self.why_not[letter], self.section, (f"option-{letter}",)), carried=letter)
