"""The class list, which is the LMS's own export and becomes the upload."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import UncertaintyError
from ..files.tables.csv_writing import filled
from ..files.tables.grids import Grid, lone_grid
from ..marking.variants import normalize_id
from .intake.senders import CANVAS, MOODLE
from .lateness import Submission, read_submission
from .roster_layouts import Layout, choose_column, layout_of, number_in

MAX_ROSTER_BYTES = 10_000_000
EXCUSED = "EX"  # in Canvas
HIDDEN = "N/A"  # in Canvas, until an anonymous assignment is posted
_TEST_STUDENT = ("Student, Test", "Test Student")
_HEADER_WITHIN = 20  # rows


@dataclass(frozen=True)
class Person:
    """`ids` are those that a student knows, and `account` is the LMS's own. `row` counts from 0."""

    row: int
    name: str
    account: str
    ids: tuple[str, ...]
    group: str = ""
    submission: Submission = field(default_factory=Submission)

    @property
    def label(self) -> str:
        return self.ids[0] if self.ids else f"{self.name[:60]}_{self.account.partition(':')[2]}"

    def spellings(self) -> list[set[str]]:
        """What they may be called, the surest first."""
        ids = {normalize_id(one) for one in self.ids}
        loose = {_without_zeros(one.partition("@")[0]) for one in ids}
        return [ids, loose, {self.account.partition(":")[2], normalize_id(self.label)}, {normalize_id(self.name)}]


def _without_zeros(typed: str) -> str:
    """A spreadsheet drops the zeros in front of a number."""
    return typed.lstrip("0") if typed.isdigit() else typed


def _as_in_a_folder(name: str) -> str:
    """Moodle escapes a name as HTML, and then drops what a file's name cannot hold."""
    return " ".join(re.sub(r"""(?:amp|lt|gt);|[&<>"`|':\\/]""", "", normalize_id(name)).replace("_", " ").split())


def _words(name: str) -> set[str]:
    return set(re.findall(r"[^\W\d]+", _as_in_a_folder(name)))


class Roster:
    def __init__(
        self, content: bytes, name: str, assignment: str, column: str = "", last_column: str = "", encoding: str = ""
    ) -> None:
        self.content, self.encoding, self._table = content, encoding, lone_grid(content, name, encoding)
        self._top, layout = _find_header(self._table, name)
        self.lms, self._header = layout.lms, self._table.texts(self._top)
        self.people = self._read_people(layout, name)
        rows = [self._table.texts(person.row, len(self._header)) for person in self.people]
        chosen = choose_column(layout, self._header, rows, assignment, column, last_column)
        self._column = len(self._header) if chosen is None else chosen
        self.column = "score" if chosen is None else self._header[chosen]
        full = layout.scores.get(self._column, ("", ""))[1]
        self.full_marks, self._has_decimal_comma = number_in(full), bool(re.search(r",(?:\d\d?|\d{4,})$", full))
        # Canvas takes every cell that differs as a change, so an old export would undo marks in other columns.
        others = range(min(layout.scores), len(self._header)) if self.lms == CANVAS else range(0)
        self._dropped = set(others) - {self._column, *layout.ids}
        self._accounts = {person.account: person for person in self.people if person.account}
        self._layout, self._groups = layout, dict[str, list[Person]]()
        for person in self.people:
            if person.group:
                self._groups.setdefault(_as_in_a_folder(person.group), []).append(person)
        self._known: dict[str, list[Person]] = {}
        for tier in zip(*(person.spellings() for person in self.people), strict=True):
            surer = set(self._known) | {""}
            for person, spellings in zip(self.people, tier, strict=True):
                for spelling in spellings - surer:
                    self._known.setdefault(spelling, []).append(person)

    def _read_people(self, layout: Layout, name: str) -> list[Person]:
        people = []
        for row in range(self._top + 1, len(self._table.rows)):
            texts = self._table.texts(row, len(self._header))
            if any(texts[len(self._header) :]):
                raise UncertaintyError(
                    f"In {name}, row {row + 1} has more fields than the header. A name with a comma needs quotes."
                )
            number = "" if layout.account is None else re.sub(r"\.0+$|\D", "", normalize_id(texts[layout.account]))
            ids = tuple(dict.fromkeys(filter(None, (texts[at] for at in layout.ids))))
            called = " ".join(filter(None, (texts[at] for at in layout.names)))
            is_enrolled = any(texts[at] for at in layout.ids if "login" not in self._header[at].casefold())
            if layout.lms == CANVAS and called in _TEST_STUDENT and not is_enrolled:
                continue
            if number or (ids and layout.account is None):
                group, *said = (
                    "" if at is None else texts[at] for at in (layout.group, layout.status, layout.modified)
                )
                account = number and f"{layout.lms}:{number}"
                people.append(Person(row, called, account, ids, group, read_submission(*said)))
            elif ids or (called and layout.account is None):
                raise UncertaintyError(f"In {name}, row {row + 1} has no id. Give it one, or delete the row.")
        if not people:
            raise UncertaintyError(f"{name} has a header, but no students.")
        counts = Counter(person.account or normalize_id(person.label) for person in people)
        twice = [person for person in people if counts[person.account or normalize_id(person.label)] > 1]
        if twice:
            rows = [person.row + 1 for person in twice if person.label.casefold() == twice[0].label.casefold()]
            raise UncertaintyError(f"In {name}, rows {rows[0]} and {rows[-1]} are the same student. Delete one.")
        return people

    def owners(self, typed: str) -> list[Person]:
        typed = normalize_id(typed)
        return self._known.get(typed) or self._known.get(_without_zeros(typed), [])

    def named(self, typed: str) -> Person | None:
        owners = self.owners(typed)
        return owners[0] if len(owners) == 1 else None

    def has_accounts_like(self, account: str) -> bool:
        return account.startswith(f"{self.lms}:")

    def person(self, account: str, name: str) -> Person | None:
        """Whoever handed in under this account, or else under this name."""
        if self.has_accounts_like(account):
            person = self._accounts.get(account)
            if person and self._layout.has_groups:  # the number may be a group's, even one that has a new name now
                identifier = self._table.texts(person.row)[self._layout.account or 0]
                person = person if _words(name) & _words(f"{identifier} {person.name}") or not name else None
            return None if self.members(account, name) else person
        return self.named(name) if not account or account.startswith(MOODLE) else None

    def members(self, account: str, name: str) -> list[Person]:
        """Of the group that handed in under this account and name. Moodle numbers groups apart from students."""
        person, name = self._accounts.get(account), _as_in_a_folder(name)
        is_one_student = person and _as_in_a_folder(person.name) == name
        return self._groups.get(name, []) if self.has_accounts_like(account) and not is_one_student else []

    def authors(self, account: str, name: str) -> list[Person]:
        """Those whose ids will do for a group's work. An older Moodle gives each member a copy, as "Group-Member"."""
        person = self.person(account, name)
        if person and person.group and _as_in_a_folder(name).startswith(_as_in_a_folder(f"{person.group}-")):
            return self._groups[_as_in_a_folder(person.group)]
        return self.members(account, name)

    def present_mark(self, person: Person) -> str:
        return self._table.texts(person.row, self._column + 1)[self._column]

    def holds_another_mark(self, person: Person, score: float | None, max_score: float) -> bool:
        present = self.present_mark(person)
        is_mark = number_in(present) is not None or present == EXCUSED
        return is_mark and (score is None or number_in(present) != number_in(self._on_its_scale(score, max_score)))

    def _on_its_scale(self, score: float, max_score: float) -> str:
        scaled = score * self.full_marks / max_score if self.full_marks else score
        text = f"{scaled + 1e-9:.2f}".rstrip("0").rstrip(".")  # a tie goes to the student
        return text.replace(".", ",") if self._has_decimal_comma else text

    def filled(self, scores: Mapping[Person, float | None], max_score: float) -> bytes:
        """The file as it came, with these scores on its own scale. None makes a blank."""
        values = {
            (person.row, self._column): "" if score is None else self._on_its_scale(score, max_score)
            for person, score in scores.items()
        }
        if self._column == len(self._header):
            values[self._top, self._column] = self.column
        return filled(self._table, values, self._dropped)


def _find_header(table: Grid, name: str) -> tuple[int, Layout]:
    widest = max(map(len, table.rows), default=0)
    rows = [table.texts(row, widest) for row in range(len(table.rows))]
    for top in range(min(_HEADER_WITHIN, len(rows))):
        header = table.texts(top)
        if any(header) and (layout := layout_of(header, [row for row in rows[top + 1 :] if any(row)])):
            return top, layout
    raise UncertaintyError(
        f"{name} is not a roster that can be read. Give Moodle's grading worksheet, Canvas's or Blackboard's "
        'gradebook export, or a CSV file with a column headed "student".'
    )


def read_roster(path: Path, assignment: str, column: str, last_column: str, encoding: str = "") -> Roster:
    if not path.is_file():
        raise UncertaintyError(f"There is no roster at {path}.")
    if path.stat().st_size > MAX_ROSTER_BYTES:
        raise UncertaintyError(f"{path} is larger than the limit of {MAX_ROSTER_BYTES // 10**6} MB for a roster.")
    return Roster(path.read_bytes(), path.name, assignment, column, last_column, encoding)
