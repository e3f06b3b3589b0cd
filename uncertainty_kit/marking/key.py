"""An assignment's key, and the follow-through that makes a slip cost once."""

import itertools
import json
import runpy
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from ..gum.errors import UncertaintyError
from .marks import Marked, Question, Remark, one_line
from .variants import Draw

NUMBERS_CELL = "numbers"


class Earlier:
    """The values of earlier answers, by name. It notes which of them a question asks for."""

    def __init__(self, values: Mapping[str, object]) -> None:
        self._values = values
        self._asked: set[str] = set()

    def __getattr__(self, name: str) -> Any:
        self._asked.add(name)
        return self._values[name]


Job = SimpleNamespace
MakeQuestion = Callable[[Job, Earlier], Question]


def answer_text(answer: object) -> str:
    """An answer as it was handed in: text, or a note of the type that could not be turned into text."""
    if isinstance(answer, dict) and isinstance(answer.get("type"), str):
        raise UncertaintyError(f'This answer is a {answer["type"][:40]}. Give it as text in quotes, like "2.5 mm".')
    if not isinstance(answer, str) or not answer.strip():
        raise UncertaintyError("There is no answer yet. If you have typed one, run its cell and look for an error.")
    return answer


def mark_answer(question: Question, answer: object) -> Marked:
    """Mark anything at all: what cannot be read gets a sentence and no marks."""
    try:
        return question.mark(answer_text(answer))
    except UncertaintyError as error:
        return one_line(question, 0, Remark(str(error)))


@dataclass(frozen=True)
class Key:
    """`questions` maps each test cell's id to its answers. Each is a function named after its variable."""

    name: str
    draw_numbers: Callable[[Draw], dict[str, object]]
    questions: Mapping[str, list[MakeQuestion]]

    def job(self, student_id: str) -> Job:
        return Job(**self.draw_numbers(Draw(self.name, student_id)))

    def mark(self, student_id: str, answers: Mapping[str, object]) -> dict[str, list[Marked]]:
        """Mark each answer against the right values, then against the student's own, and keep the best."""
        job = self.job(student_id)
        right: dict[str, object] = {}
        own: dict[str, object] = {}
        slipped: set[str] = set()
        results: dict[str, list[Marked]] = {}
        for cell, makers in self.questions.items():
            for make in makers:
                name, earlier = make.__name__, Earlier(right)
                question = make(job, earlier)
                best = first = mark_answer(question, answers.get(name))
                for chosen in _selections(sorted(earlier._asked & own.keys())):
                    if best.score == best.points:
                        break
                    followed = make(job, Earlier(right | {one: own[one] for one in chosen}))
                    marked = mark_answer(followed, answers.get(name))
                    if _merit(marked) > _merit(best):
                        gained = marked.score > first.score and not slipped.isdisjoint(chosen)
                        best = replace(marked, followed_through=gained)
                right[name] = question.right
                if best.carried is not None:
                    own[name] = best.carried
                if best.score < best.points or best.followed_through:
                    slipped.add(name)
                results.setdefault(cell, []).append(best)
        return results


def _selections(names: list[str]) -> Iterator[tuple[str, ...]]:
    """Every choice of the student's own answers to follow, all of them first."""
    for count in range(len(names), 0, -1):
        yield from itertools.combinations(names, count)


def _merit(marked: Marked) -> tuple[float, int]:
    unexplained = sum(not remark.mistakes for line in marked.lines for remark in line.remarks)
    return marked.score, -unexplained


def load_key(folder: Path) -> Key:
    """Read `key.py`, and the code that draws the numbers from the instructor's own copy of the notebook."""
    key_file, notebook = folder / "key.py", folder / f"{folder.name}.ipynb"
    for needed in (key_file, notebook):
        if not needed.is_file():
            raise UncertaintyError(f"The assignment {folder.name} cannot be marked, because {needed} is missing.")
    cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
    sources = [
        "".join(cell["source"])
        for cell in cells
        if cell["metadata"].get("nbgrader", {}).get("grade_id") == NUMBERS_CELL
    ]
    if len(sources) != 1:
        raise UncertaintyError(f'{notebook} needs exactly one cell with the nbgrader id "{NUMBERS_CELL}".')
    namespace: dict[str, Any] = {}
    exec(compile(sources[0], str(notebook), "exec"), namespace)  # the instructor's code, like key.py
    return Key(folder.name, namespace["draw_numbers"], runpy.run_path(str(key_file))["QUESTIONS"])
