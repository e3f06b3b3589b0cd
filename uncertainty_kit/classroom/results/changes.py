"""The marks that have moved since the last run."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from ...files.disk import write_whole
from .grades import Grade, as_csv

FILE = "changes.csv"
PENDING, TOTAL = "pending", "score"


@dataclass(frozen=True)
class Change:
    """`what` is a question, or TOTAL. Where there is no score, `before` or `after` is the status."""

    student: str
    what: str
    before: str
    after: str


def as_reported(grade: Grade) -> dict[str, str]:
    if grade.score is None:
        return {TOTAL: grade.kind}
    marks = {} if grade.is_set_by_hand else grade.questions
    return {TOTAL: f"{grade.score:g}"} | {
        name: PENDING if mark is None else f"{mark:g}" for name, mark in marks.items()
    }


def changes_since(reported: Mapping[str, Mapping[str, str]], grades: list[Grade]) -> list[Change]:
    return [
        Change(grade.student, what, before, after)
        for grade in grades
        for what, after in as_reported(grade).items()
        if (before := reported.get(grade.student, {}).get(what, after)) != after
    ]


def log_changes(changes: list[Change], root: Path) -> None:
    """The file only grows, so that a mark that is queried later can be traced."""
    path, now = root / FILE, f"{datetime.now():%Y-%m-%d %H:%M}"
    if changes:
        rows = as_csv((now, one.student, one.what, one.before, one.after) for one in changes)
        if path.is_file():
            write_whole(path, path.read_bytes() + rows.encode())
        else:
            write_whole(path, (as_csv([("run", "student", "what", "before", "after")]) + rows).encode("utf-8-sig"))
