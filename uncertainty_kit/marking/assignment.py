"""The student's side of an assignment: showing their numbers, and handing in their answers.

The student's kernel never sets a mark. It displays the answers, and the marker reads them in another process.
"""

import numbers
import os
from collections.abc import Callable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from IPython.display import display

from ..budget.budget import Budget
from ..display.markup import from_markdown, render
from ..errors import UncertaintyError
from .answer_preview import echo
from .editions import edition_of
from .feedback import Bundle, feedback_bundle, notice_bundle
from .key import load_key
from .reading.budgets import budget_record
from .script import answer_text
from .variants import FIRST_EDITION, Draw, normalize_id

ANSWERS_MIME = "application/vnd.uncertainty-kit.answers+json"
ANSWERS_FORMAT = 2  # in format 1, a Budget was only its text
MAX_ANSWER = 20_000  # characters


_NO_ID = "Type your student id between the quotes in the first cell. Then run that cell and the ones below it."


def as_handed_in(answer: Any, kind: str) -> object:
    if answer is None or answer is ...:
        return None
    if isinstance(answer, Budget) and kind == "table or Budget":
        return budget_record(answer)
    if kind.startswith(("sorting", "cases")) and isinstance(answer, dict):
        return "\n".join(f"{item} | {group}" for item, group in answer.items())[:MAX_ANSWER]
    if kind.startswith("formula") and hasattr(answer, "free_symbols"):  # from SymPy
        return str(getattr(answer, "rhs", answer))[:MAX_ANSWER]
    if hasattr(answer, "magnitude") and hasattr(answer, "units"):
        return f"{answer.magnitude} {answer.units:~P}"[:MAX_ANSWER]
    is_number = isinstance(answer, numbers.Real | Decimal) or getattr(answer, "is_number", False) is True
    if isinstance(answer, str) or (is_number and not isinstance(answer, bool)):
        return str(answer)[:MAX_ANSWER]
    return {"type": type(answer).__name__}


def _key_folder(name: str) -> Path | None:
    """The assignment's key, for its author, or a learner who works inside the repository or installed from it."""
    if (Path.cwd() / "key.py").is_file() and (Path.cwd() / f"{name}.ipynb").is_file() and Path.cwd().name == name:
        return Path.cwd()
    for root in (Path.cwd(), *Path.cwd().parents, Path(__file__).resolve().parents[2]):
        folder = root / "solutions" / name
        if (folder / "key.py").is_file() and (root / "nbgrader_config.py").is_file():
            return folder
    return None


class Assignment:
    """One student's copy of an assignment. Their numbers are its attributes, such as `job.readings`.

    `questions` maps each test cell's id to the variables that it hands in, and the kind of each.
    `namespace` is the notebook's `globals()`.
    """

    def __init__(
        self,
        name: str,
        draw_numbers: Callable[[Draw], dict[str, object]],
        questions: Mapping[str, Mapping[str, str]],
        namespace: Mapping[str, object],
    ) -> None:
        self._name, self._questions, self._namespace = name, questions, namespace
        self._edition = edition_of(draw_numbers)
        self._shown: list[str] = []
        self._id = normalize_id(namespace.get("student_id"))
        self._numbers = draw_numbers(Draw(name, self._id)) if self._id else {}

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("_") and not self._id:
            raise UncertaintyError(_NO_ID)
        if name.startswith("_") or name not in self._numbers:
            raise AttributeError(f"The job has no number called {name}.")
        return self._numbers[name]

    def show(self, *documents: str) -> None:
        """Show the job's paperwork: Markdown, with the student's numbers in its {placeholders}."""
        if not self._id:
            display(notice_bundle("caution", _NO_ID), raw=True)
            return
        try:
            texts = [document.format(**self._numbers) for document in documents]
        except (KeyError, IndexError, ValueError) as error:
            raise UncertaintyError(
                f"The records cannot be filled in ({error}). Braces must hold the name of a drawn number, "
                "with no arithmetic. Double any other brace, as in LaTeX."
            ) from None
        self._shown += texts
        edition = "" if self._edition == FIRST_EDITION else self._edition
        html = render(
            "marking", "paperwork.html", student_id=self._id, edition=edition, documents=map(from_markdown, texts)
        )
        display({"text/html": str(html), "text/plain": "\n".join(texts)}, raw=True)

    def hand_in(self, question: str) -> None:
        """Display a question's answers for the marker, with feedback if the key is at hand."""
        answers = self._answers(question)
        mode = os.environ.get("NBGRADER_EXECUTION")
        record = {"format": ANSWERS_FORMAT, "assignment": self._name, "student_id": self._id, "answers": answers}
        if mode == "autograde":
            display({ANSWERS_MIME: record}, raw=True)
            # Or nbgrader would give full marks to a cell that merely ran.
            raise UncertaintyError(
                "These answers were not marked, because nbgrader ran without the uncertainty_kit marker. "
                "Run it beside the course's nbgrader_config.py, or use: uncertainty-kit grade"
            )
        echoes, problems = self._read(question, answers)
        display({**self._response(question, echoes, problems, marks=mode is None), ANSWERS_MIME: record}, raw=True)
        if mode == "validate" and problems:
            raise UncertaintyError(" ".join(problems))

    def _answers(self, *questions: str) -> dict[str, object]:
        kinds = {name: kind for one in questions for name, kind in self._questions[one].items()}
        return {name: as_handed_in(self._namespace.get(name), kind) for name, kind in kinds.items()}

    def _read(self, question: str, answers: Mapping[str, object]) -> tuple[list[str], list[str]]:
        """What could be read, and what could not."""
        if not self._id:
            return [], [_NO_ID]
        echoes, problems = [], []
        for name, kind in self._questions[question].items():
            try:
                echoes.append(f"{name}: {echo(kind, answer_text(answers[name]))}")
            except UncertaintyError as error:
                problems.append(f"{name}: {error}")
        return echoes, problems

    def _response(self, question: str, echoes: list[str], problems: list[str], marks: bool) -> Bundle:
        if marks and normalize_id(self._namespace.get("student_id")) != self._id:
            return notice_bundle("caution", "Your id has changed. Run the notebook again from the top for its numbers.")
        folder = _key_folder(self._name) if marks and self._id else None
        if folder:
            key = load_key(folder).in_edition(self._edition)
            return feedback_bundle(key.mark(self._id, self._answers(*self._questions))[question])
        if problems:
            return notice_bundle("caution", *problems, *(f"Read as {one}" for one in echoes))
        return notice_bundle("info", "Read as follows. It will be marked with the rest of the notebook.", *echoes)
