"""Bringing an older marking folder up to date. Its gradebook and its notebooks are not touched."""

from contextlib import suppress

from ..errors import UncertaintyError
from ..files.disk import digest
from .assessing import written_digests
from .autograding import work_digest
from .course_folder import FORMAT, CourseFolder
from .intake.notebooks import as_bytes, read_notebook
from .ledger import open_ledger
from .paper import Paper
from .pipeline.restore import rebuild
from .results.changes import as_reported
from .results.grades import marked_grade


def migrate(folder: CourseFolder, paper: Paper) -> None:
    """The records of format 2 are brought up to date as they are read."""
    if folder.memory.format == 1:
        _record_students(folder, paper)
    if folder.memory.format == 3:  # it did not note --no-run, but nothing else leaves a notebook that needs running
        folder.memory.no_run = any(one.result and one.result.needs_running for one in folder.records.values())
    folder.memory.format, folder.memory.students = FORMAT, {}
    folder.save_memory()


def _record_students(folder: CourseFolder, paper: Paper) -> None:
    """Format 1 kept a status for each student in marking.json, and did not record their answers."""
    with open_ledger(folder.root, paper) as ledger:
        for student, old in folder.memory.students.items():
            record = folder.record_named(student) or folder.new_record(student)
            record.is_alone, record.anonymous_file = old["alone"], old["file"]
            if old["status"].startswith("unreadable"):
                record.note = old["status"].partition(": ")[2]
            with suppress(OSError, UncertaintyError):
                content = folder.notebook("submitted", student).read_bytes()
                notebook = read_notebook(content)
                record.received, record.note = digest(as_bytes(notebook)), ""
                record.booked_work = work_digest(content, "")
                record.booked = written_digests(rebuild(notebook, paper.handout), paper)
            folder.save(record)
            if old["status"].startswith(("marked", "no id")) and (marks := ledger.marks(student)):
                scores = {question: mark.score for question, mark in marks.items()}
                folder.memory.reported[student] = as_reported(marked_grade(student, "marked", paper, scores))
