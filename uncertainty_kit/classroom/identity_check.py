"""Whether each piece of work belongs to whoever handed it in, and which row of the roster that is."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from .intake.senders import ANONYMOUS
from .pipeline.marker import doubt_about_id, is_named, wrong_id
from .records import Record
from .roster import Person, Roster

MARKED, NO_ID, HELD, UNREADABLE, FAILED, ABSENT = "marked", "no id", "held", "unreadable", "failed", "absent"


@dataclass(frozen=True)
class Standing:
    """`kind` is the first word of a status. `is_unchecked` if there was nothing to check the typed id against."""

    kind: str
    reason: str = ""
    person: Person | None = None
    is_unchecked: bool = False


def standings(
    records: Mapping[str, Record],
    roster: Roster | None,
    settled: Collection[str],
    scored: Collection[str],
    editions: Collection[str],
) -> dict[str, Standing]:
    """The instructor has vouched for the work of those in `settled` or marked alone, and has decided on `scored`."""
    vouched = {student for student, record in records.items() if record.is_alone or student in settled}
    typists = {
        (one, tuple(roster.authors(record.account, record.lms_name) if roster else ()) or student)
        for student, record in records.items()
        if record.result and student not in vouched and student not in scored
        for one in record.result.typed_ids
    }
    shared = {one for one, count in Counter(one for one, _ in typists).items() if count > 1}
    found = {student: _standing(record, roster, student in vouched, shared) for student, record in records.items()}
    for student, one in found.items():
        result = records[student].result
        if one.kind == MARKED and result and result.edition not in editions and student not in vouched:
            found[student] = replace(one, kind=HELD, reason=f'it is on edition "{result.edition}" of the hand-out')
    return found


def _standing(record: Record, roster: Roster | None, is_vouched: bool, shared: set[str]) -> Standing:
    person = roster.person(record.account, record.lms_name or record.student) if roster else None
    result = record.result
    if not record.received:
        return Standing(UNREADABLE, record.note, person)
    if record.failure or not result:
        return Standing(FAILED, record.failure, person)
    if doubt := doubt_about_id(result.typed_ids, result.has_answers):
        return Standing(HELD, doubt, person)
    if not result.typed_ids:
        return Standing(NO_ID, "", person)
    (typed,) = result.typed_ids
    owners = roster.owners(typed) if roster else []
    by_id = roster.named(typed) if roster else None
    authors = roster.authors(record.account, record.lms_name) if roster else []
    if is_vouched and authors:
        return Standing(MARKED, "", person)
    if is_vouched:
        is_moved = by_id and not person and record.lms_name != ANONYMOUS
        return Standing(
            MARKED, f"counted as {by_id.label} on the roster" if by_id and is_moved else "", person or by_id
        )

    is_unchecked = False
    if not record.account:
        reason = "" if is_named(record.student, typed) or person in owners else wrong_id(typed)
    elif theirs := authors or ([person] if person else []):
        is_unchecked = not all(one.ids for one in theirs) and not owners
        reason = "" if set(theirs) & set(owners) or is_unchecked else wrong_id(typed)
    elif roster and roster.has_accounts_like(record.account) and record.lms_name != ANONYMOUS:
        reason = "whoever handed it in is not on the roster"
    else:  # only the typed id can say whose it is
        person, is_unchecked = by_id, True
        reason = f"{wrong_id(typed)}, which is not on the roster" if roster and not by_id else ""
    if not reason and typed in shared:
        reason = "another student typed this id too"
    if not reason and person and roster and roster.named(record.student) not in (None, person):
        return Standing(MARKED, f"this is now {person.label} on the roster", person)
    return Standing(HELD if reason else MARKED, reason, person, is_unchecked)
