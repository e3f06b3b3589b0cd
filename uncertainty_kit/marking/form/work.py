"""A student's answers, from the form and from Python, and which of the two counts."""

import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ...display.accidents import failed_names
from ...errors import UncertaintyError
from ...files.disk import digest
from ...progress.store import Entry, Store
from ..answer_preview import echo
from ..key import Key
from ..marks import Marked
from ..reading.names import is_blank
from ..reading.own_data import PARTNERS
from ..script import answer_text
from ..variants import normalize_id
from .handout import Handout, find_handout, hand_in_name, read_handout, save_hand_in

if TYPE_CHECKING:
    from ..assignment import Assignment

_WRITTEN = "written"


@dataclass(frozen=True)
class Answer:
    """`value` is what counts, as it is handed in. `is_in_cell` if it comes from the notebook's own cell."""

    value: object
    kind: str
    is_in_cell: bool = False
    has_failed: bool = False

    @property
    def is_given(self) -> bool:
        return bool(self.value)

    @property
    def is_wanted(self) -> bool:
        """A student who worked alone has no partners to name."""
        return self.is_given or self.kind != PARTNERS

    @cached_property
    def reading(self) -> tuple[bool, str]:
        """Whether it can be read, and as what or why not."""
        if self.kind == _WRITTEN:
            return True, str(self.value)
        try:
            return True, echo(self.kind, answer_text(self.value))
        except UncertaintyError as error:
            return False, str(error)


class Work:
    """What is typed into the form is kept for each id, so a slip in the id loses nothing."""

    def __init__(self, job: "Assignment", key: Key | None) -> None:
        self.job, self.key, self._store = job, key, Store()
        self._path = find_handout(job._name, Path.cwd())
        self.handout: Handout = read_handout(self._path)
        self.file = self._path.with_name(hand_in_name(job._name))
        self.trouble = ""
        self._typed = self._store.section("answers")
        self.settle_id()

    @property
    def id_in_cell(self) -> str:
        return normalize_id(self.job._namespace.get("student_id"))

    def settle_id(self, typed: str = "") -> None:
        if typed:
            self._put(self.job._name, normalize_id(typed))
        self.job._take_id(self.id_in_cell or str(self._typed.get(self.job._name, {}).get("text", "")))

    def _entry(self, name: str) -> str:
        return "/".join([self.job._name, self.job._edition, self.job._id, name])

    def _put(self, entry: str, text: str) -> None:
        self._store.put("answers", entry, {"text": text})
        self._typed = self._store.section("answers")

    def typed(self, name: str) -> str:
        return str(self._typed.get(self._entry(name), {}).get("text", ""))

    def type(self, name: str, text: str) -> None:
        self._put(self._entry(name), text.encode(errors="replace").decode())

    def reread(self) -> None:
        """The notebook as it was last saved, and anything that another open notebook has typed."""
        self._typed = self._store.section("answers")
        try:
            self._path = self._path if self._path.is_file() else find_handout(self.job._name, self._path.parent)
            self.handout = read_handout(self._path)
        except (OSError, UncertaintyError):
            pass  # it is being saved, and the last copy will do

    def answers(self) -> dict[str, dict[str, Answer]]:
        """By question, then by name. An answer in the notebook's own cell counts before one in the form."""
        found: dict[str, dict[str, Answer]] = {}
        for question, kinds in self.job._questions.items():
            in_cells = self.job._answers(question)
            found[question] = {name: self._answer(name, kind, in_cells[name]) for name, kind in kinds.items()}
        written = self.handout.written()
        return found | {name: {name: self._answer(name, _WRITTEN, text)} for name, text in written.items()}

    def _answer(self, name: str, kind: str, in_cell: object) -> Answer:
        if name not in failed_names() and not is_blank(in_cell):
            return Answer(in_cell, kind, is_in_cell=True)
        text = self.typed(name)
        return Answer("" if is_blank(text) else text, kind, has_failed=name in failed_names())

    def _version(self, question: str, answers: dict[str, dict[str, Answer]]) -> str:
        return digest(json.dumps([one.value for one in answers[question].values()]))[:16]

    def check(self, question: str) -> None:
        self.type(f"checked {question}", self._version(question, self.answers()))
        if all(one.is_right for one in self.marks().get(question, [])):
            self.type(f"right {question}", self.typed(f"checked {question}"))

    def overtaken(self, marks: dict[str, list[Marked]]) -> list[str]:
        """The questions that were right when checked, and are not now because an earlier answer has changed."""
        answers = self.answers()
        wrong = (question for question, marked in marks.items() if not all(one.is_right for one in marked))
        return [question for question in wrong if self.typed(f"right {question}") == self._version(question, answers)]

    def marks(self) -> dict[str, list[Marked]]:
        """Of the questions that have been checked since they last changed. Running a Python answer checks it."""
        answers = self.answers()

        def is_checked(question: str) -> bool:
            given = [one for one in answers[question].values() if one.is_given]
            is_python = all(one.is_in_cell for one in given)
            return bool(given) and (is_python or self.typed(f"checked {question}") == self._version(question, answers))

        if not (self.key and self.job._id and (checked := list(filter(is_checked, self.job._questions)))):
            return {}
        values = {name: one.value for theirs in answers.values() for name, one in theirs.items()}
        return {question: one for question, one in self.key.mark(self.job._id, values).items() if question in checked}

    @cached_property
    def points(self) -> float:
        return sum(one.points for one in self.key.mark_each("example", {}).values()) if self.key else 0

    @property
    def uses_the_form(self) -> bool:
        given = [one for theirs in self.answers().values() for one in theirs.values() if one.is_given]
        return bool(given) and not (self.id_in_cell and all(one.is_in_cell for one in given))

    def as_notebook(self) -> bytes:
        """A Budget is no plain value, so its code is handed in."""
        texts = {
            question: {name: one.value for name, one in theirs.items() if isinstance(one.value, str)}
            for question, theirs in self.answers().items()
        }
        written = {name: texts.pop(name)[name] for name in self.handout.written()}
        return self.handout.filled_in(self.job._id, texts, written)

    def save(self, marks: dict[str, list[Marked]]) -> None:
        """Bring the file to hand in, and the home page's line, up to date."""
        if not self.job._id:
            return
        self.trouble = ""
        try:
            if self.uses_the_form or self.file.is_file():
                save_hand_in(self.file, self.as_notebook())
        except (OSError, UncertaintyError) as error:
            self.trouble = f"The file to hand in could not be brought up to date. {error}"
        by_question = {name: [one for one in its.values() if one.is_wanted] for name, its in self.answers().items()}
        answers = [one for theirs in by_question.values() for one in theirs]
        unfinished = [name for name, theirs in by_question.items() if not all(one.is_given for one in theirs)]
        summary = {
            "id": self.job._id,
            "heading": self.handout.title(unfinished[0]) if unfinished else "",
            "answered": sum(one.is_given for one in answers),
            "of": len(answers),
            "score": sum(one.score for marked in marks.values() for one in marked) if marks else None,
            "points": self.points if marks else None,
            "slips": self._slips(marks),
            "is_made": self.download_state == "current",
        }
        if not summary.items() <= self._store.section("assignments").get(self.job._name, {}).items():
            self._store.put("assignments", self.job._name, summary)
        self.trouble = self._store.trouble or self.trouble

    def _slips(self, marks: dict[str, list[Marked]]) -> list[Entry]:
        return [
            {
                "text": remark.text,
                "section": remark.section,
                "mistakes": list(remark.mistakes),
                "heading": self.handout.title(question),
                "answer": line.label,
            }
            for question, marked in marks.items()
            for one in marked
            for line in one.lines
            if line.score < line.points
            for remark in line.remarks
        ]

    def _whole_version(self) -> str:
        answers = self.answers()
        return digest(*(self._version(question, answers) for question in answers))[:16]

    def note_download(self) -> None:
        self.type("made file", self._whole_version())

    @property
    def download_state(self) -> str:
        made = self.typed("made file")
        return made and ("current" if made == self._whole_version() else "stale")
