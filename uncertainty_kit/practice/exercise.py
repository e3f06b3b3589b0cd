"""A practice question: the marker's question, with the words that go round it. All text is Markdown."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase

from ..marking.choice import ChoiceQuestion
from ..marking.marks import Question
from ..marking.sections import Section


@dataclass(frozen=True)
class Exercise:
    prompt: str
    question: Question
    hints: Sequence[str]
    solution: str
    options: dict[str, str] = field(default_factory=dict)


def choice(
    prompt: str, options: dict[str, str | None], section: Section, hints: Sequence[str], solution: str
) -> Exercise:
    """`options` maps each option to why it is wrong, and the right one to None."""
    reasons = dict(zip(ascii_lowercase, options.values(), strict=False))
    (right,) = (letter for letter, reason in reasons.items() if reason is None)
    why_not = {letter: reason for letter, reason in reasons.items() if reason}
    lettered = dict(zip(ascii_lowercase, options, strict=False))
    return Exercise(prompt, ChoiceQuestion("Your choice", right, why_not, section), hints, solution, lettered)
