"""nbgrader's gradebook, which holds every mark that a person has given. We never erase one."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from nbgrader import api

from .gradebook_file import keep_spare
from .paper import Paper, Question
from .records import Record
from .settings import COURSE, GRADEBOOK, database_url


@dataclass(frozen=True)
class Mark:
    """`score` is None while it is pending. `earlier` is then a person's mark for an answer that has since changed."""

    score: float | None
    earlier: float | None
    comment: str
    by_hand: bool


@contextmanager
def open_ledger(root: Path, paper: Paper) -> Iterator["Ledger"]:
    with api.Gradebook(database_url(root / GRADEBOOK), COURSE) as gradebook, warnings.catch_warnings():
        # nbgrader's own use of SQLAlchemy draws these, and an instructor can do nothing about them.
        warnings.filterwarnings("ignore", "Object of type .* not in session")
        yield Ledger(gradebook, paper)
    keep_spare(root)


class Ledger:
    def __init__(self, gradebook: api.Gradebook, paper: Paper) -> None:
        self._gradebook, self._paper = gradebook, paper

    def _notebook(self, student: str) -> api.SubmittedNotebook | None:
        try:
            return self._gradebook.find_submission_notebook(self._paper.name, self._paper.name, student)
        except api.MissingEntry:
            return None

    def enter(self, record: Record, is_held: bool) -> None:
        """Enter the automatic marks, and put back to pending each person's mark whose answer has changed."""
        result, name = record.result, self._paper.name
        assert result
        notebook = self._notebook(record.student)
        if notebook is None:
            self._gradebook.update_or_create_student(record.student)
            (notebook,) = self._gradebook.add_submission(name, record.student).notebooks
        if record.time:
            notebook.assignment.timestamp = datetime.fromtimestamp(record.time, UTC).replace(tzinfo=None)
        grades = {grade.name: grade for grade in notebook.grades}
        for question in self._paper.questions:
            grade = grades[question.name]
            needs_a_person = is_held or question.name in result.written or question.name in result.waiting
            grade.auto_score = None if needs_a_person else result.scores.get(question.name, 0)
            is_same = (
                record.booked_work in ("", result.work)
                or record.booked.get(question.name) == result.digests[question.name]
            )
            if grade.manual_score is None:
                grade.needs_manual_grade = grade.auto_score is None
            elif not is_same or grade.manual_score > question.points:
                grade.needs_manual_grade = True
        self._gradebook.db.commit()
        record.booked_work, record.booked = result.work, dict(result.digests)

    def marks(self, student: str) -> dict[str, Mark]:
        notebook = self._notebook(student)
        if notebook is None:
            return {}
        grades = {grade.name: grade for grade in notebook.grades}
        comments = {comment.name: comment.manual_comment or "" for comment in notebook.comments}
        marks = {}
        for question in self._paper.questions:
            grade = grades[question.name]
            said = "\n".join(filter(None, map(comments.get, question.cells)))
            if grade.needs_manual_grade:
                marks[question.name] = Mark(None, grade.manual_score, said, False)
            else:
                marks[question.name] = Mark(grade.score, None, said, grade.score != grade.auto_score)
        return marks

    def give(self, student: str, question: Question, score: float | None, comment: str | None) -> None:
        """As the formgrader would. None leaves that part as it is."""
        place = (question.name, self._paper.name, self._paper.name, student)
        if score is not None:
            grade = self._gradebook.find_grade(*place)
            grade.manual_score, grade.extra_credit, grade.needs_manual_grade = score, None, False
        if comment is not None and question.cells:  # nbgrader keeps a comment with an answer cell
            self._gradebook.find_comment(question.cells[-1], *place[1:]).manual_comment = comment
        self._gradebook.db.commit()
