"""`uncertainty-kit grade`: from a notebook or a folder of them, to marks and feedback pages."""

import json
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path

import nbformat

from ..budget.messages import nearest_match
from ..gum.errors import UncertaintyError
from ..marking.key import load_key
from ..marking.variants import normalize_id
from .course_folder import CourseFolder, digest
from .grades import Grade, read_grades, write_grades
from .intake import Submission, find_submissions
from .marker import MARKED, NO_ID, outcome_of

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
        is_shared = bool(submission.typed_id) and typed[submission.typed_id] > 1
        _mark(folder, submission, is_alone=path.is_file(), is_shared=is_shared)

    statuses = {student: entry["status"] for student, entry in folder.record["students"].items()}
    questions = folder.questions()
    with folder.gradebook() as gradebook:
        grades = read_grades(gradebook, assignment, questions, statuses)
    write_grades(grades, questions, folder.root / "grades.csv")
    return grades


def _mark(folder: CourseFolder, submission: Submission, is_alone: bool, is_shared: bool) -> None:
    students = folder.record["students"]
    student = next(
        (name for name in students if normalize_id(name) == normalize_id(submission.student)), submission.student
    )
    before, text = students.get(student, {}), json.dumps(submission.notebook, indent=1)
    entry = {"work": digest(text), "key": folder.record["key"], "alone": is_alone, "file": submission.anonymous_file}
    is_same_work = before.get("work") == entry["work"]
    if submission.anonymous_file and before and not is_same_work and before["file"] != entry["file"]:
        raise UncertaintyError(
            f"{folder.root} already holds other work under the id that this notebook gives, {student}. "
            f"If it should replace that work, rename it {student}.ipynb."
        )
    autograded = folder.notebook("autograded", student)
    # Marking unchanged work again would put its written answers back among the unmarked.
    stands = is_same_work and before["status"].startswith((MARKED, NO_ID)) and autograded.is_file()
    entry["alone"] = is_alone or (stands and before["alone"])  # the instructor has settled whose it is
    try:
        if submission.notebook is None:
            entry["status"] = f"unreadable: {submission.problem}"
        else:
            if not stands or before["key"] != entry["key"] or (is_shared and not entry["alone"]):
                shared_ids = [submission.typed_id] if is_shared else []
                folder.autograde(student, text, {"match_id": not entry["alone"], "shared_ids": shared_ids})
            folder.write_feedback(student)
            entry["status"] = outcome_of(nbformat.read(autograded, as_version=4))
    except UncertaintyError as error:
        entry["status"] = f"failed: {str(error)[:200]}"
    if entry["status"].startswith(("unreadable", "failed")):  # an earlier page would show marks that no longer stand
        folder.notebook("feedback", student).with_suffix(".html").unlink(missing_ok=True)
    students[student] = entry
    folder.save()
