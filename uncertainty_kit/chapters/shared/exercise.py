"""A practice question: the marker's question, with the words that go round it. All text is Markdown."""

import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from string import ascii_lowercase
from typing import TypeVar

from ...errors import UncertaintyError
from ...marking.choice import ChoiceQuestion
from ...marking.marks import Question
from ...marking.quantity import QuantityQuestion
from ...marking.sorting import SortingQuestion
from ...messages import nearest_match
from .finding import modules

T = TypeVar("T")
THREE = "Give three significant digits."


@dataclass(frozen=True)
class Exercise:
    """`options` maps letters to what is offered under them, where the answer is a letter.

    A quantity is taken to be one that cannot be below zero, such as an uncertainty or a count. For one that can,
    give its question `signed` or `within`. If only its size matters, as for a contribution, say `either_sign`.
    """

    prompt: str
    question: Question
    hints: Sequence[str]
    solution: str
    options: dict[str, str] = field(default_factory=dict)
    either_sign: bool = False

    def __post_init__(self) -> None:
        if isinstance(self.question, QuantityQuestion) and not (self.question.sign_counts or self.either_sign):
            object.__setattr__(self, "question", replace(self.question, positive=True))


class Pick:
    """Chooses an exercise's numbers. Round 0 takes the first of each, which is what the saved chapter shows."""

    def __init__(self, round_number: int) -> None:
        self._random = random.Random(round_number) if round_number else None
        self.has_choices = False

    def __call__(self, first: T, *others: T) -> T:
        self.has_choices = True
        return self._random.choice((first, *others)) if self._random else first


MakeExercise = Callable[[Pick], Exercise]
_EXERCISES: dict[str, MakeExercise] = {}


def exercise(name: str) -> Callable[[MakeExercise], MakeExercise]:
    """Give a question the name by which a chapter asks it."""
    return lambda make: _EXERCISES.setdefault(name, make)


def exercises(chapter: str = "") -> dict[str, MakeExercise]:
    """Load the questions of the chapter with this number, such as "07", or of every chapter."""
    for kind in ("questions", "problems"):
        modules(kind, chapter)
    return _EXERCISES


def find_exercise(name: str) -> MakeExercise:
    if name not in exercises(str(name)):
        raise UncertaintyError(f'There is no question "{name}".{nearest_match(str(name), exercises())}')
    return _EXERCISES[name]


def choice(prompt: str, options: dict[str, str | None], section: str, hints: Sequence[str], solution: str) -> Exercise:
    """`options` maps each option to why it is wrong, and the right one to None."""
    reasons = dict(zip(ascii_lowercase, options.values(), strict=False))
    (right,) = (letter for letter, reason in reasons.items() if reason is None)
    why_not = {letter: reason for letter, reason in reasons.items() if reason}
    question = ChoiceQuestion("Your choice", right, why_not, section)
    lettered = dict(zip(reasons, options, strict=True))
    return Exercise(prompt, question, hints, f"*{lettered[right]}* {solution}", lettered)


def sorting(prompt: str, groups: list[str], items: Mapping[str, tuple[str, str]], section: str, hint: str) -> Exercise:
    """`items` maps each item to its group and the reason, which serve as the solution too."""
    solution = "\n".join(f"- {item}: **{group}**. {why}" for item, (group, why) in items.items())
    return Exercise(prompt, SortingQuestion("Sorting", groups, items, section), [hint], "\n\n" + solution)
