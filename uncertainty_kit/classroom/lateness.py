"""Due dates, and how late work is. Times are seconds since the epoch."""

import math
import re
from contextlib import suppress
from datetime import UTC, date, datetime, time

from ..errors import UncertaintyError
from ..messages import quoted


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
