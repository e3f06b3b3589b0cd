"""A question with lettered options, in which each wrong option has its own explanation."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..errors import Code, UncertaintyError
from ..messages import listed
from .marks import Marked, Remark, one_line
from .reading.choices import holds_a_choice, read_letter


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
            return one_line(self, self.points, carried=letter, read=letter)
        if letter not in self.why_not:
            raise UncertaintyError(
                f"There is no option {letter}. The options are {listed(sorted({self.right, *self.why_not}))}.",
                code=Code.NO_ANSWER,
            )
        return one_line(
            self, 0, Remark(self.why_not[letter], self.section, (f"option-{letter}",)), carried=letter, read=letter
        )

    def may_hold_a_result(self, answer: str, error: UncertaintyError) -> bool:
        return holds_a_choice(answer, error)
