"""Which lines of the overrides file still hold. A line is about the work that was there when it was first read."""

from collections.abc import Collection, Mapping

from ..errors import UncertaintyError
from ..files.disk import digest, write_whole
from ..messages import nearest_match, quoted
from .course_folder import CourseFolder
from .intake.notebooks import read_notebook
from .overrides import DUE, FILE, HEADER, ID, PENALTY, SCORE, Override, Overrides, read_overrides
from .paper import Paper
from .pipeline.restore import id_cell, rebuild
from .records import Record, folder_name
from .roster import Person, Roster


def pin_new_lines(folder: CourseFolder, paper: Paper, roster: Roster | None) -> None:
    """Before a download is taken in, since a line was written about the work that the instructor had seen."""
    settlements = Settlements(folder, paper, roster, may_be_new=True)
    for student in settlements.students():
        record = settlements.work_of(student)
        is_absent = not record and roster and roster.named(student)
        if is_absent or (record and (record.result or not record.received)):
            settlements.marks(student, record)
    folder.save_memory()


def row_name(person: Person, folder: CourseFolder, taken: Collection[str]) -> str:
    """In grades.csv, for someone who has no work of their own."""
    name = folder_name(person.label)
    while folder.record_named(name) or name in taken:
        name += "_"
    return name


class Settlements:
    """With `may_be_new`, lines about students who are not yet known are left for later.

    A line about a group holds for each member who has no such line of their own.
    """

    def __init__(self, folder: CourseFolder, paper: Paper, roster: Roster | None, may_be_new: bool = False) -> None:
        self._folder, self._paper, self._roster, self._may_be_new = folder, paper, roster, may_be_new
        if not (folder.root / FILE).is_file():
            write_whole(folder.root / FILE, ",".join(HEADER).encode() + b"\r\n")
        self.members = self._members(roster) if roster else {}
        self._lines: Overrides = read_overrides(folder.root / FILE, paper, self._student_called)
        self._lapsed: dict[int, Override] = {}
        self.ids: dict[str, str] = {}
        for student, lines in self._lines.items():
            work = record.student if (record := self.work_of(student)) else student
            is_settled = ID in lines and (typed := self._typed_id(work)) and self._holds(lines[ID], typed)
            if is_settled and self.ids.setdefault(work, lines[ID].value) != lines[ID].value:
                raise UncertaintyError(f"Row {lines[ID].row} of {FILE} gives the group {work} a second id. Keep one.")

    def _members(self, roster: Roster) -> dict[str, tuple[Record, Person]]:
        """Those who are marked on their group's work, by their names in grades.csv. Their own work comes first."""
        records, members = self._folder.records.values(), dict[str, tuple[Record, Person]]()
        have_their_own = set(map(self._person, records))
        for record in records:
            for person in roster.members(record.account, record.lms_name):
                if person not in have_their_own:
                    members[row_name(person, self._folder, members)] = record, person
        return members

    def work_of(self, student: str) -> Record | None:
        return self.members[student][0] if student in self.members else self._folder.records.get(student)

    def _lines_for(self, student: str) -> dict[str, Override]:
        record = self.work_of(student)
        return self._lines.get(record.student if record else student, {}) | self._lines.get(student, {})

    def students(self) -> list[str]:
        return list(self._lines)

    def _person(self, record: Record) -> Person | None:
        return self._roster.person(record.account, record.lms_name or record.student) if self._roster else None

    def _student_called(self, typed: str) -> str:
        names = (typed, typed.removeprefix("'"))  # grades.csv puts that before a name that looks like a formula
        record = next(filter(None, map(self._folder.record_named, names)), None)
        person = self._roster.named(typed) if self._roster else None
        if record and person and (other := self._person(record)) not in (None, person):
            raise UncertaintyError(
                f"{quoted(typed)} is {person.name} on the roster, but {other and other.name} in grades.csv. "
                "Give their full name or their email address."
            )
        rows = (name for name, (_, member) in self.members.items() if member == person or name in names)
        if member := next(rows, None):
            return member
        if record and person and self._roster and self._roster.members(record.account, record.lms_name):
            record = None  # earlier releases named a group's work after the student who has the same number
        if record:
            return record.student
        if person:
            theirs = (one.student for one in self._folder.records.values() if self._person(one) == person)
            return next(theirs, row_name(person, self._folder, self.members))
        if self._may_be_new:
            return typed
        advice = nearest_match(typed, self._folder.records)
        raise UncertaintyError(f"There is no student {quoted(typed)}. Use the name in grades.csv.{advice}")

    def _typed_id(self, student: str) -> str:
        path = self._folder.notebook("submitted", student)
        if not path.is_file():
            return ""
        return digest(id_cell(rebuild(read_notebook(path.read_bytes()), self._paper.handout)).source.strip())

    def _holds(self, line: Override, subject: str) -> bool:
        if self._folder.memory.overrides.setdefault(line.fingerprint, subject) == subject:
            return True
        self._lapsed[line.row] = line
        return False

    def number(self, student: str, change: str) -> float | None:
        """Of a penalty or a due date, which do not depend on the work."""
        assert change in (PENALTY, DUE)
        line = self._lines_for(student).get(change)
        return line.number if line else None

    def marks(self, student: str, record: Record | None) -> dict[str, float | None]:
        """By question, or under SCORE for the whole. None where the answer has changed since."""
        digests = record.result.digests if record and record.result else {}
        subjects = {**digests, SCORE: digest(*(digests[name] for name in sorted(digests)))}
        return {
            change: line.number if self._holds(line, subjects[change]) else None
            for change, line in self._lines_for(student).items()
            if change in subjects
        }

    def notices(self, unscored: Mapping[str, str]) -> list[str]:
        """`unscored` has the status of each student whose work has no marks."""
        idle = [
            f"Row {line.row} of {FILE} has no effect while {student} is {unscored[student]}."
            for student, lines in self._lines.items()
            for line in lines.values()
            if student in unscored and line.change != DUE and line.row not in self._lapsed
        ]
        return idle + [
            f"Row {row} of {FILE} is set aside, because the work of {line.student} has changed since it was written. "
            "Delete the row, or edit its note to confirm it."
            for row, line in sorted(self._lapsed.items())
        ]

    def forget_deleted_lines(self) -> None:
        present = {line.fingerprint for lines in self._lines.values() for line in lines.values()}
        memory = self._folder.memory
        memory.overrides = {line: subject for line, subject in memory.overrides.items() if line in present}
