"""upload.csv: the roster, filled in."""

import re
from collections import defaultdict

from ...messages import listed, some_of
from ..identity_check import ABSENT
from ..intake.senders import CANVAS, MOODLE
from ..roster import EXCUSED, HIDDEN, Person, Roster
from .grades import Grade

FILE = "upload.csv"


def upload_csv(grades: list[Grade], roster: Roster, max_score: float) -> tuple[bytes, list[str]]:
    """The file, and what the instructor should know of it."""
    rows: dict[Person, list[Grade]] = defaultdict(list)
    for grade in grades:
        if grade.person:
            rows[grade.person].append(grade)
    scores: dict[Person, float | None] = {}
    notices, kept, replaced, stale = [], [], list[str](), list[str]()
    for person, theirs in rows.items():
        scored, present = [grade for grade in theirs if grade.score is not None], roster.present_mark(person)
        if theirs[0].kind == ABSENT or (present == EXCUSED and not scored):  # or it may be for work on paper
            kept += [theirs[0].student] if present not in ("", HIDDEN) else []
            continue
        scores[person] = scored[0].score if len({grade.score for grade in scored}) == 1 else None
        if scored and scores[person] is None:
            notices.append(
                f"{listed([grade.student for grade in scored])} are one person on the roster, and their scores differ, "
                f"so {FILE} has a blank there. Give each the score that should count, in overrides.csv."
            )
        if roster.holds_another_mark(person, scores[person], max_score):
            is_skipped = roster.lms == MOODLE and scores[person] is None
            (stale if is_skipped else replaced).append(theirs[0].student)
    if strangers := [grade.student for grade in grades if grade.score is not None and not grade.person]:
        notices.append(f"Marked, but not on the roster, and so not in {FILE}: {some_of(strangers)}.")
    if kept:
        notices.append(f"The roster has a mark for these students with no score, which {FILE} keeps: {some_of(kept)}.")
    if replaced:
        notices.append(f"The roster has another mark for these students, which {FILE} replaces: {some_of(replaced)}.")
    if stale:
        notices.append(
            f"Moodle skips a blank, so these students with no score will keep their old mark there: {some_of(stale)}."
        )
    if roster.lms == CANVAS and any(roster.present_mark(person) == HIDDEN for person in roster.people):
        notices.append(f"Canvas hides this assignment's marks, and will ignore {FILE} until you post the assignment.")
    if re.search(r"\[.*Percentage\]", roster.column):
        notices.append(
            f"Blackboard shows this column as a percentage, but {FILE} has points. Check one mark after you upload it."
        )
    return roster.filled(scores, max_score), notices
