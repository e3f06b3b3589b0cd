"""`uncertainty-kit grade`: from a notebook or a folder of them, to marks and feedback pages."""

import json
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path

import nbformat

from ..budget.messages import nearest_match
from ..gum.errors import UncertaintyError
from ..marking.key import load_key
from .course_folder import CourseFolder, digest
from .grades import Grade, read_grades, write_grades
from .intake import Submission, find_submissions
from .marker import outcome_of

Progress = Callable[[list[Submission]], Iterable[Submission]]


def grade(assignment: str, path: Path, out: Path, source: Path, progress: Progress = iter) -> list[Grade]:
    """Mark what is new or changed, and write grades.csv for everyone marked in `out` so far."""
    available = [key.parent.name for key in source.glob("*/key.py")]
    if assignment not in available:
        advice = nearest_match(assignment, available) or " Run this in the repository's root, or give --source."
        raise UncertaintyError(f'There is no key for "{assignment}" in {source}.{advice}')
    load_key(source / assignment)
    submissions = find_submissions(path, assignment)
    folder = CourseFolder(out, assignment)
    folder.install(source / assignment)

    typed = Counter(submission.typed_id for submission in submissions)
    for submission in progress(submissions):
        is_shared = submission.typed_id and typed[submission.typed_id] > 1
        _mark(folder, submission, {"match_id": path.is_dir(), "shared_ids": [submission.typed_id] if is_shared else []})

    statuses = {student: entry["status"] for student, entry in folder.record["students"].items()}
    with folder.gradebook() as gradebook:
        grades = read_grades(gradebook, assignment, folder.questions(), statuses)
    write_grades(grades, folder.questions(), folder.root / "grades.csv")
    return grades


def _mark(folder: CourseFolder, submission: Submission, settings: dict) -> None:
    student, students = submission.student, folder.record["students"]
    if submission.notebook is None:
        students[student] = {"status": f"unreadable: {submission.problem}", "marked": ""}
        folder.save()
        return
    text = json.dumps(submission.notebook, indent=1)
    fingerprint = digest(text, folder.record["key"], json.dumps(settings))
    autograded = folder.notebook("autograded", student)
    try:
        # Marking unchanged work again would put its written answers back among the unmarked.
        if students.get(student, {}).get("marked") != fingerprint or not autograded.is_file():
            folder.autograde(student, text, settings)
        folder.write_feedback(student)
        students[student] = {"status": outcome_of(nbformat.read(autograded, as_version=4)), "marked": fingerprint}
    except UncertaintyError as error:
        students[student] = {"status": f"failed: {str(error)[:200]}", "marked": ""}
    folder.save()
