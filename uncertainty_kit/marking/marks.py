"""What marking gives back, and what every kind of question offers."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Protocol

from ..errors import Code, UncertaintyError
from .reading.quantities import with_thousands


@dataclass(frozen=True)
class Remark:
    """One slip, in a sentence, and what to reread. `mistakes` names the known mistakes that fit it, if any do."""

    text: str
    section: str = ""
    mistakes: tuple[str, ...] = ()


AGAIN = Remark("This is the same slip as before, so it is not charged again.")


@dataclass(frozen=True)
class Line:
    """One line of feedback: an answer, or a row of a table. `follows` if it leans on an earlier slip.

    `read` is how the answer was read, and `unread` is its text if it could not be.
    `waits` if a person must decide on it. Its score is then the least that it can earn.
    `is_grounded` says whether its figure is right or a known slip. It is None if no figure was read.
    """

    label: str
    score: float
    points: float
    remarks: tuple[Remark, ...] = ()
    follows: bool = False
    read: str = ""
    unread: str = ""
    waits: bool = False
    is_grounded: bool | None = None


@dataclass(frozen=True)
class Marked:
    """`carried` is the student's own value for later questions, or None if it is nonsense."""

    lines: tuple[Line, ...]
    carried: object = None

    @property
    def score(self) -> float:
        return max(0.0, sum(line.score for line in self.lines))

    @property
    def points(self) -> float:
        return sum(line.points for line in self.lines)

    @property
    def is_right(self) -> bool:
        return self.score == self.points

    @property
    def waits(self) -> bool:
        return any(line.waits for line in self.lines)

    @property
    def mistakes(self) -> list[str]:
        return [name for line in self.lines for remark in line.remarks for name in remark.mistakes]


class Question(Protocol):
    @property
    def label(self) -> str: ...

    @property
    def points(self) -> float: ...

    @property
    def right(self) -> object:
        """The right value, in the same form as `Marked.carried`."""

    @property
    def kinds(self) -> tuple[str, ...]:
        """The ways in which a notebook may declare this answer. The first is the usual one."""

    def mark(self, answer: str) -> Marked:
        """Mark text that is not blank. Raises UncertaintyError if it cannot be read."""

    def may_hold_a_result(self, answer: str, error: UncertaintyError) -> bool:
        """Whether a person should look at an answer that `mark` has refused."""


def one_line(question: Question, score: float, *remarks: Remark, carried: object = None, **notes: Any) -> Marked:
    """`notes` are the other fields of its Line."""
    return Marked((Line(question.label, score, question.points, remarks, **notes),), carried)


def kindest(mark: Callable[[str], Marked], answer: str, *rewordings: Callable[[str], str]) -> Marked:
    """An answer that has two meanings is marked on the one that earns more. In half the world, 1,234 is 1.234."""
    try:
        best = mark(answer)
    except UncertaintyError as error:  # "1,234 g or 1.234 kg" is a hedge only if its comma is decimal
        if error.code is not Code.NO_ANSWER or with_thousands(answer) == answer:
            raise
        best = mark(with_thousands(answer))
    if best.is_right:
        return best
    for other in sorted({reword(answer) for reword in (with_thousands, *rewordings)} - {answer}):
        with suppress(UncertaintyError):
            best = max(best, mark(other), key=_promise)
    return best


def _promise(marked: Marked) -> tuple[float, bool, bool, bool]:
    return marked.score, marked.waits, "power-of-ten" not in marked.mistakes, marked.carried is not None
