"""One student's answers, marked in order, with the follow-through that makes a slip cost once."""

import itertools
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import replace
from types import SimpleNamespace
from typing import Any

from ..errors import UncertaintyError
from .budget_question import BudgetQuestion
from .marks import AGAIN, Line, Marked, Question, Remark, one_line
from .mistakes.mistake import FRACTION_FOR_PERCENT
from .quantity import QuantityQuestion
from .reading.budgets import handed_in
from .reading.names import is_blank
from .reading.own_data import PARTNERS


class Earlier:
    """The values of earlier answers, by name. It notes which of them a question asks for."""

    def __init__(self, values: Mapping[str, object]) -> None:
        self._values = values
        self._asked: set[str] = set()

    def __getattr__(self, name: str) -> Any:
        self._asked.add(name)
        if name not in self._values:
            raise AttributeError(f"No answer before this one is called {name}.")
        return self._values[name]


Job = SimpleNamespace
MakeQuestion = Callable[[Job, Earlier], Question]
NOT_RUN = "This answer is worked out by code, which was not run."
_MOST_SELECTIONS = 64
_RESTS_ON_ONE_THAT_WAITS = Remark("This may follow from an earlier answer, which could not be marked.")


def named(name: str, make: MakeQuestion) -> MakeQuestion:
    """An answer is known by its function's name."""

    def asking(job: Job, earlier: Earlier) -> Question:
        return make(job, earlier)

    asking.__name__ = name
    return asking


class NotRun(str):
    """The code of an answer, where none of a student's code may be run."""


def answer_text(answer: object) -> str:
    """An answer as it was handed in: text, or a note of the type that could not be turned into text."""
    answer = handed_in(answer)
    if answer == {"type": "Budget"}:
        raise UncertaintyError("This answer is a Budget. Here, type the figures that are asked for between the quotes.")
    if isinstance(answer, dict) and isinstance(answer.get("type"), str):
        raise UncertaintyError(f"This answer is a {answer['type'][:40]}. Give it as text in quotes, with any unit.")
    if not isinstance(answer, str) or not answer.strip():
        raise UncertaintyError("There is no answer here. If you typed one, run its cell and look for an error.")
    return answer


def mark_answer(question: Question, answer: object) -> Marked:
    """Mark anything at all. What cannot be read gets a sentence, and waits for a person if it may hold a result."""
    if isinstance(answer, NotRun):
        return one_line(question, 0, Remark(NOT_RUN), waits=bool(question.points))
    if question.kinds == (PARTNERS,) and is_blank(answer):
        return one_line(question, 0, read="none")
    text = ""
    try:
        return question.mark(text := answer_text(answer))
    except UncertaintyError as error:
        waits = bool(text) and question.may_hold_a_result(text, error)
        return one_line(question, 0, Remark(str(error)), unread=text.strip(), waits=waits)


class Script:
    """One student's answers, marked in order. Each is set against the right values, then against their own.

    Unless it `is_anchored`, no figure is followed through, and a row earns nothing if its amount is not the records'.
    """

    def __init__(self, job: Job, is_anchored: bool = True) -> None:
        self._job, self._is_anchored = job, is_anchored
        self.marks: dict[str, Marked] = {}
        self._right: dict[str, object] = {}
        self._own: dict[str, object] = {}
        self._slipped: set[str] = set()
        self._empty: set[str] = set()  # blank, or nonsense
        self._methods: frozenset[str] = frozenset()  # the named slips so far
        self._wrong: tuple[object, ...] = ()
        self._guesses: tuple[object, ...] = ()  # wrong, and no known slip
        self._asked: dict[str, tuple[Question, set[str]]] = {}

    def copy(self) -> "Script":
        """The same student so far, who may go on differently."""
        twin = copy(self)
        twin._own, twin._slipped, twin._empty = dict(self._own), set(self._slipped), set(self._empty)
        twin.marks = dict(self.marks)
        return twin

    def question(self, make: MakeQuestion) -> Question:
        """The question as it stands if everything before it is right."""
        if make.__name__ not in self._asked:
            earlier = Earlier(self._right)
            question = make(self._job, earlier)
            if not hasattr(question, "mark"):
                raise UncertaintyError(f"In the key, {make.__name__} must return a question.")
            self._asked[make.__name__], self._right[make.__name__] = (question, earlier._asked), question.right
        return self._asked[make.__name__][0]

    def _followed(self, make: MakeQuestion) -> Iterator[tuple[Question, tuple[str, ...]]]:
        """The question on each choice of the student's own earlier answers."""
        self.question(make)
        differing = [
            name for name in self._asked[make.__name__][1] & self._own.keys() if self._own[name] != self._right[name]
        ]
        for chosen in itertools.islice(_selections(sorted(differing), self._slipped), _MOST_SELECTIONS):
            # A key need not foresee every wrong value, such as one that it would divide by.
            with suppress(ArithmeticError, LookupError, ValueError):
                question = make(self._job, Earlier(self._right | {name: self._own[name] for name in chosen}))
                _ = question.right
                yield question, chosen

    def own_question(self, make: MakeQuestion) -> Question:
        """The question as it looks to this student, who trusts their earlier answers."""
        return next((question for question, _ in self._followed(make)), self.question(make))

    def mark(self, make: MakeQuestion, answer: object) -> Marked:
        best = first = mark_answer(self.question(make), answer)
        if not self.question(make).points and self.question(make).right is None:  # their own data is no guess
            self.marks[make.__name__] = first
            return first
        for question, chosen in () if first.is_right else self._followed(make):
            marked = mark_answer(question, answer)
            if marked.score > first.score and answer in self._guesses:
                continue  # to repeat a number that came from nowhere is no work
            if _merit(marked) > _merit(best):
                best = marked if self._slipped.isdisjoint(chosen) else _with_gains_noted(marked, first)
            if best.is_right:
                break
        best = self._with_a_repeat_forgiven(self.question(make), best)
        if not self._is_anchored and isinstance(self.question(make), QuantityQuestion | BudgetQuestion):
            best = Marked(tuple(replace(one, score=0) if one.is_grounded is False else one for one in best.lines))
        if any(self.marks[name].waits for name in self._asked[make.__name__][1] & self.marks.keys()):
            best = replace(best, lines=tuple(map(_in_doubt, best.lines)))
        self._remember(make, answer, best)
        return best

    def _with_a_repeat_forgiven(self, question: Question, marked: Marked) -> Marked:
        """To work two quantities by the same wrong method is one slip."""
        if not isinstance(question, QuantityQuestion):
            self._methods |= {"not-a-source"}.intersection(marked.mistakes)  # a later total may have that row again
            return marked
        methods = {"not-a-source", FRACTION_FOR_PERCENT, *(slip.name for slip in question.mistakes)}
        made = methods.intersection(marked.mistakes)
        is_repeat, self._methods = made & self._methods, self._methods | made
        if not is_repeat:
            return marked
        (line,) = marked.lines
        return replace(marked, lines=(replace(line, score=line.points, remarks=(*line.remarks, AGAIN), follows=True),))

    def _remember(self, make: MakeQuestion, answer: object, marked: Marked) -> None:
        name, is_guess = make.__name__, not marked.score and not marked.mistakes
        rests_on, self.marks[name] = self._asked[name][1], marked
        is_made_up = (is_guess and rests_on and rests_on <= self._empty) or self._wrong.count(answer) > 1
        if marked.carried is None or (is_made_up and not marked.score):
            # They may well have gone on from the value that their earlier answers give.
            self._own[name] = self.own_question(make).right
            self._empty.add(name)
        else:
            self._own[name] = marked.carried
        if not (marked.is_right or marked.waits) or any(line.follows for line in marked.lines):
            self._slipped.add(name)
        if not marked.score:
            self._wrong += (answer,)
        if is_guess:
            self._guesses += (answer,)


def _in_doubt(line: Line) -> Line:
    if line.score >= line.points or not line.read:
        return line
    return replace(line, waits=True, remarks=(_RESTS_ON_ONE_THAT_WAITS, *(one for one in line.remarks if one.mistakes)))


def _with_gains_noted(followed: Marked, first: Marked) -> Marked:
    before = {line.label: line.score for line in first.lines}
    lines = (replace(line, follows=line.score > before.get(line.label, 0)) for line in followed.lines)
    return replace(followed, lines=tuple(lines))


def _selections(names: list[str], slipped: set[str]) -> Iterator[tuple[str, ...]]:
    """Every choice of the student's own answers to follow, all of them first.

    Where there are many, those that differ only by rounding are followed together, or the choices would be too many.
    """
    together = tuple(name for name in names if name not in slipped and len(names) > 4)
    groups = [(name,) for name in names if name not in together] + [together] * bool(together)
    for count in range(len(groups), 0, -1):
        yield from (sum(chosen, ()) for chosen in itertools.combinations(groups, count))


def _merit(marked: Marked) -> tuple[float, int]:
    unexplained = sum(not remark.mistakes for line in marked.lines for remark in line.remarks)
    return marked.score, -unexplained
