"""Turning handed-in answers into marks, outside the student's process. Nothing that a notebook prints counts."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_output
from nbgrader.preprocessors import NbGraderPreprocessor, SaveAutoGrades

from ...errors import UncertaintyError
from ...marking.feedback import Bundle, feedback_bundle, notice_bundle
from ...marking.key import Key, load_key
from ...marking.marks import Marked
from ...marking.reading.budgets import handed_in
from ...marking.variants import normalize_id
from ..records import folder_name, record_file
from .failure import ending_autograde_on_error
from .restore import course_folder, edition_in, grade_id, id_cell
from .sanitize import answers_in, is_test

NO_ID_NOTICE = "No student id was read from the first cell, so there are no numbers to mark answers against."
HELD_NOTICE = "This work is held until the instructor has looked at it: {reason}."
_ID_LINE = re.compile(r"^student_id\s*=(.{1,200})$", re.MULTILINE)


@dataclass(frozen=True)
class HandIn:
    """What a notebook's test cells displayed. `silent` are those that displayed no answers."""

    typed_ids: list[str]
    answers: dict[str, object]
    silent: list[str]

    @property
    def has_answers(self) -> bool:
        return any(isinstance(answer, str) and any(map(str.isdigit, answer)) for answer in self.answers.values())


def _test_cells(notebook: NotebookNode) -> dict[str, NotebookNode]:
    return {str(grade_id(cell)): cell for cell in notebook.cells if is_test(cell)}


def read_hand_in(notebook: NotebookNode, key: Key) -> HandIn:
    """The outputs must have been made inert, which gives each record its proper form."""
    cells = _test_cells(notebook)
    if cells.keys() != key.questions.keys():
        raise UncertaintyError(f"The test cells of {key.name} are not the questions in its key.py.")
    records = {question: answers_in(cell) for question, cell in cells.items()}
    answers = {
        make.__name__: handed_in(records[question].get("answers", {}).get(make.__name__))
        for question, makers in key.questions.items()
        for make in makers
    }
    typed_ids = {normalize_id(record.get("student_id")) for record in records.values()} - {""}
    return HandIn(sorted(typed_ids), answers, [question for question, record in records.items() if not record])


def doubt_about_id(typed_ids: list[str], has_answers: bool) -> str:
    """Why work cannot be marked for any id."""
    if len(typed_ids) > 1:
        return "the id changes part of the way through the notebook"
    return "it has answers, but no id can be read from its first cell" if has_answers and not typed_ids else ""


def typed_id(notebook: NotebookNode) -> str:
    """As far as it can be read without running anything."""
    lines = _ID_LINE.findall(id_cell(notebook).source)
    try:
        return normalize_id(ast.literal_eval(lines[-1].strip())) if lines else ""
    except (ValueError, SyntaxError, TypeError):
        return ""


def is_named(student: str, typed: str) -> bool:
    return folder_name(typed) == normalize_id(student)


def wrong_id(typed: str) -> str:
    return f'the id typed is "{typed[:60]}"'


def show_marks(notebook: NotebookNode, marks: Mapping[str, list[Marked]]) -> dict[str, Bundle]:
    """Replace each test cell's outputs with feedback and a plain score."""
    bundles = {question: feedback_bundle(marked) for question, marked in marks.items()}
    for question, cell in _test_cells(notebook).items():
        if sum(one.points for one in marks[question]) != cell.metadata.nbgrader.points:
            raise UncertaintyError(f"The marks for {question} differ between the notebook and key.py.")
        _show(cell, bundles[question], sum(one.score for one in marks[question]))
    return bundles


def show_no_marks(notebook: NotebookNode, reason_held: str) -> None:
    tint, text = ("caution", HELD_NOTICE.format(reason=reason_held)) if reason_held else ("bad", NO_ID_NOTICE)
    for cell in _test_cells(notebook).values():
        _show(cell, notice_bundle(tint, text), 0)


def _show(cell: NotebookNode, bundle: Bundle, score: float) -> None:
    cell.outputs = [
        new_output("display_data", bundle),
        new_output("execute_result", {"text/plain": repr(float(score))}, execution_count=cell.execution_count),
    ]


class MarkAnswers(NbGraderPreprocessor):
    @ending_autograde_on_error()
    def preprocess(self, nb: NotebookNode, resources: dict) -> tuple[NotebookNode, dict]:
        names = resources["nbgrader"]
        key = load_key(course_folder(self, "source_directory", names["assignment"]))
        hand_in = read_hand_in(nb, key)
        reason = doubt_about_id(hand_in.typed_ids, hand_in.has_answers)
        # Where `grade` has filed the work, it has the roster and the overrides, and the last word on whose it is.
        is_filed = record_file(Path(self.config.CourseDirectory.root), names["student"]).is_file()
        if hand_in.typed_ids and not (reason or is_filed or is_named(names["student"], hand_in.typed_ids[0])):
            reason = wrong_id(hand_in.typed_ids[0])
        if reason:
            self.log.warning("The work of %s is held: %s.", names["student"], reason)
            names["held"] = True
        if reason or not hand_in.typed_ids:
            show_no_marks(nb, reason)
        else:
            marks = key.in_edition(edition_in(nb)).mark(hand_in.typed_ids[0], hand_in.answers)
            show_marks(nb, marks)
            names["waiting"] = [question for question, marked in marks.items() if any(one.waits for one in marked)]
        return nb, resources


class SaveMarks(SaveAutoGrades):
    """Held work, or an answer that waits for a person, gets no score, and the formgrader shows it as needing one."""

    def _add_score(self, cell: NotebookNode, resources: dict) -> None:
        super()._add_score(cell, resources)
        if resources["nbgrader"].get("held") or grade_id(cell) in resources["nbgrader"].get("waiting", ()):
            grade = self.gradebook.find_grade(grade_id(cell), self.notebook_id, self.assignment_id, self.student_id)
            grade.auto_score, grade.needs_manual_grade = None, True
            self.gradebook.db.commit()
