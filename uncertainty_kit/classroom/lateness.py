"""Due dates, and how late work is. Times are seconds since the epoch."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time

from ..errors import UncertaintyError
from ..messages import quoted

# Moodle's own words.
_SUBMITTED, _DRAFT = "Submitted for grading", "Draft (not submitted)"
_DRAFTS = {_DRAFT, "Entwurf (nicht abgegeben)", "Brouillon (non remis)", "Borrador (no enviado)", "下書き (未提出)"}
_SECONDS = {"sec": 1, "min": 60, "hour": 3600, "day": 86_400, "year": 365 * 86_400}


@dataclass(frozen=True)
class Submission:
    """What Moodle's worksheet says of a student's work. `late` is None if it does not say, or is not in English."""

    late: str | None = None
    time: float | None = None
    is_draft: bool = False


def read_submission(status: str, modified: str) -> Submission:
    """From the worksheet's "Status" and "Last modified (submission)".

    >>> read_submission("Draft (not submitted) - 1 day 4 hours late - Graded", "-")
    Submission(late='late by 28 h', time=None, is_draft=True)
    """
    state, *rest = status.split(" - ")
    if state not in (_SUBMITTED, _DRAFT):
        return Submission(is_draft=state in _DRAFTS)
    delay, handed_in = next((part for part in rest if part.endswith(" late")), ""), None
    seconds = sum(int(count) * _SECONDS[unit] for count, unit in re.findall(rf"(\d+) ({'|'.join(_SECONDS)})", delay))
    for day in ("%d %B %Y", "%B %d, %Y"):
        with suppress(ValueError, OverflowError, OSError):
            handed_in = datetime.strptime(modified, f"%A, {day}, %I:%M %p").timestamp()
    return Submission(lateness(seconds, 0, bool(delay)), handed_in, state == _DRAFT)


def read_due(typed: str) -> float:
    """In this computer's time zone, unless it gives another. A day, or a minute, lasts to its end.

    >>> read_due("2027/1/5 9:30") == read_due("2027-01-05T09:30")
    True
    """
    # Only a date that starts with its year can be read in one way alone.
    text = re.sub(r"(?<![\d.])\d(?![\d.])", r"0\g<0>", typed.strip().replace("/", "-"))
    try:
        with suppress(ValueError):
            return datetime.combine(date.fromisoformat(text), time.max).timestamp()
        due = datetime.fromisoformat(text)
        return due.timestamp() + (0 if due.second else 59.999)
    except (ValueError, OverflowError, OSError):
        raise UncertaintyError(
            f'{quoted(typed)} is not a date that starts with its year. Write it like "2027-01-15T17:00", '
            "which a spreadsheet leaves alone."
        ) from None


def read_stamp(content: bytes) -> float | None:
    """nbgrader's timestamp.txt, which is in UTC unless it gives an offset."""
    with suppress(ValueError, OverflowError):
        stamp = datetime.fromisoformat(content.decode().strip().removesuffix("UTC").strip())
        return (stamp if stamp.tzinfo else stamp.replace(tzinfo=UTC)).timestamp()
    return None


def lateness(handed_in: float | None, due: float | None, is_flagged: bool) -> str:
    """Words for a status, or none. `is_flagged` if the LMS calls it late.

    >>> lateness(100_000, 0, False), lateness(61, 0, False), lateness(None, 0, True), lateness(0, 0, False)
    ('late by 28 h', 'late by 2 min', 'late', '')
    """
    if handed_in is None or due is None or handed_in <= due:
        return "late" if is_flagged else ""
    minutes = math.ceil((handed_in - due) / 60)
    if minutes < 120:
        return f"late by {minutes} min"
    return f"late by {minutes / 60:.0f} h" if minutes < 48 * 60 else f"late by {minutes / 1440:.0f} days"
