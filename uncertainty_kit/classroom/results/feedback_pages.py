"""Each student's page, which needs no other file, and the zip of them all."""

import io
import re
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from ...display.markup import render
from ..identity_check import FAILED, HELD, NO_ID, UNREADABLE
from ..intake.senders import MOODLE
from ..ledger import Mark
from ..paper import Paper, Question
from ..pipeline.marker import HELD_NOTICE, NO_ID_NOTICE
from ..records import Record, folder_name
from .grades import Grade

ZIP = "feedback.zip"
_NOTICES = {
    HELD: HELD_NOTICE,
    NO_ID: NO_ID_NOTICE,
    UNREADABLE: "What you handed in could not be marked, because {reason}. Please ask your instructor.",
    FAILED: "Your work has not been marked yet. Please ask your instructor.",
}


@dataclass(frozen=True)
class _Part:
    question: Question
    score: float | None
    answers: dict[str, str]
    feedback: Markup
    errors: list[str]
    comment: str
    is_adjusted: bool


def _part(question: Question, grade: Grade, record: Record, mark: Mark, paper: Paper) -> _Part:
    result, score = record.result, grade.questions[question.name]
    assert result
    names = [make.__name__ for make in paper.key.questions.get(question.name, [])]
    answers = {name: result.answers.get(name, "") for name in names} or {"": result.written.get(question.name, "")}
    return _Part(
        question,
        score,
        answers,
        Markup(result.feedback.get(question.name, "")),
        [error for cell in question.cells for error in result.errors.get(cell, [])],
        "" if mark.earlier is not None else mark.comment,  # that one was about an earlier answer
        score is not None
        and not question.is_written
        and (question.name in result.waiting or score != result.scores.get(question.name, 0)),
    )


def feedback_page(grade: Grade, record: Record, marks: Mapping[str, Mark], paper: Paper) -> bytes:
    has_marks = any(score is not None for score in grade.questions.values())
    parts = [_part(one, grade, record, marks[one.name], paper) for one in paper.questions] if has_marks else []
    result = record.result if has_marks else None
    page = render(
        "classroom",
        "feedback.html",
        paper=paper,
        grade=grade,
        parts=parts,
        notice=_NOTICES.get(grade.kind, "").format(reason="".join(grade.remarks[:1])),
        note=record.note if has_marks else "",
        typed_id="".join(result.typed_ids)[:100] if result else "",
        paperwork=Markup(result.paperwork if result else ""),
    )
    return page.encode()


def _place_in_zip(grade: Grade, record: Record, assignment: str, is_by_group: bool) -> str:
    """Moodle gives a file to the student whose folder it is in, and Canvas goes by the start of its name."""
    person, place = grade.person, record.place
    if person and is_by_group:  # Moodle would take the student's number for that of a group
        place = ""
    elif not place and person and person.account.startswith(MOODLE):
        place = f"{person.name}_{person.account.partition(':')[2]}_assignsubmission_file/"
    if not place:
        return f"{folder_name(grade.label)}.html"
    return re.sub(r"[/\\:\x00-\x1f]", " ", place[:-1]) + place[-1] + f"{assignment}-feedback.html"


def feedback_zip(pages: list[tuple[Grade, Record, bytes]], assignment: str, is_by_group: bool = False) -> bytes:
    # Where two pieces of work are one person's, the one with a score comes last, and stays.
    ranked = sorted(pages, key=lambda page: page[0].score is not None)
    files = {_place_in_zip(grade, record, assignment, is_by_group): page for grade, record, page in ranked}
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, page in sorted(files.items()):
            entry = zipfile.ZipInfo(name)  # with no date, so that the same pages make the same file
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, page, zipfile.ZIP_DEFLATED)
    return content.getvalue()
