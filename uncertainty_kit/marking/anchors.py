"""Follow-through needs an anchor in the student's own records, or copied and guessed answers would earn most marks.

A first-hand figure is one that has to be taken from the records, whatever the earlier answers were: a mean, or a
row's amount. It is an anchor if it is right or is a known slip. If it is neither, it is a stray.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from .agreement import agrees
from .budget_question import BudgetQuestion
from .marks import Line, Marked, Question, Remark
from .quantity import QuantityQuestion
from .script import Earlier, Job, MakeQuestion, Script

Figure = tuple[str, str]  # an answer's name, and the name of its row if it is a budget
UNANCHORED = Remark(
    "This agrees with your other figures, but too few of those come from your own records for it to earn the marks. "
    "Check that you worked from the records for your id."
)


def figures_of(name: str, question: Question) -> dict[Figure, float]:
    if isinstance(question, BudgetQuestion):
        return {(name, row.name): row.workings[0].amount for row in question.rows}
    return {(name, ""): question.right} if isinstance(question, QuantityQuestion) else {}


def first_hand_figures(makers: Sequence[MakeQuestion], jobs: Sequence[Job]) -> set[Figure]:
    """Found by trial: they change for most students when the records are swapped and the earlier answers are not."""
    changes: Counter[Figure] = Counter()
    for job, other in zip(jobs, [*jobs[1:], jobs[0]], strict=True):
        script = Script(job)
        earlier: dict[str, object] = {}
        for make in makers:
            name, question = make.__name__, script.question(make)
            if figures := figures_of(name, question):
                swapped = {}
                with suppress(ArithmeticError, LookupError, ValueError):
                    swapped = figures_of(name, make(other, Earlier(earlier)))
                changes.update(one for one in figures if one not in swapped or not agrees(swapped[one], figures[one]))
            earlier[name] = question.right
    return {figure for figure, count in changes.items() if 2 * count > len(jobs)}


@dataclass(frozen=True)
class Evidence:
    """`expected` is how many first-hand figures the assignment has. Those left blank count neither way."""

    anchors: frozenset[Figure]
    strays: frozenset[Figure]
    expected: int

    @property
    def is_anchored(self) -> bool:
        """Half must be anchors. One will do beside two strays, since one misread number can spoil two answers."""
        if self.expected < 2:  # an honest slip in the only one would look just like a copy
            return True
        return bool(self.anchors) and len(self.strays) <= max(2, len(self.anchors))


def evidence_in(marks: Mapping[str, Marked], figures: Collection[Figure]) -> Evidence:
    found = {
        figure: line.is_grounded
        for name, marked in marks.items()
        for line in marked.lines
        for figure in ((name, line.label), (name, ""))
        if figure in figures and line.is_grounded is not None
    }
    anchors = frozenset(figure for figure, is_grounded in found.items() if is_grounded)
    return Evidence(anchors, frozenset(found) - anchors, len(figures))


def without_an_anchor(followed: Marked, alone: Marked, may_yet_have_one: bool) -> Marked:
    """An answer's marks with no follow-through from figures, and a word on each line that loses by it."""
    before = {line.label: line for line in followed.lines}

    def lines() -> Iterator[Line]:
        for line in alone.lines:
            kinder = before.get(line.label, line)
            if kinder.score <= line.score:
                yield line
            elif may_yet_have_one:
                yield replace(kinder, score=line.score, waits=True, follows=False)
            else:
                yield replace(kinder, score=line.score, remarks=(*kinder.remarks, UNANCHORED), follows=False)

    return replace(alone, lines=tuple(lines()))
