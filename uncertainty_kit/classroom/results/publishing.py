"""The last step of a run: entering the marks in the gradebook, and writing every result from it."""

from collections import ChainMap, Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...files.disk import write_whole
from ...messages import some_of
from ..course_folder import CourseFolder
from ..identity_check import ABSENT, HELD, MARKED, Standing, standings
from ..lateness import Submission
from ..ledger import Mark, open_ledger
from ..overrides import SCORE
from ..paper import Paper
from ..records import Record
from ..roster import Roster
from ..settling import Settlements, row_name
from . import feedback_pages, own_data, report, similar, upload
from .changes import Change, as_reported, changes_since, log_changes
from .grades import Grade, grade_of, grades_csv
from .written import WrittenWorkbooks


@dataclass
class Outcome:
    """`ran` is how many notebooks this run marked, and `executed` how many of those it ran.

    `notices` are sentences for the instructor.
    """

    grades: list[Grade]
    changes: list[Change]
    roster: Roster | None
    ran: int = 0
    notices: list[str] = field(default_factory=list)
    executed: int = 0


def publish(folder: CourseFolder, paper: Paper, roster: Roster | None, settlements: Settlements) -> Outcome:
    records = folder.records
    scored = [
        student for student, record in records.items() if settlements.marks(student, record).get(SCORE) is not None
    ]
    editions = {folder.memory.edition} if folder.memory.edition else paper.editions
    standing = standings(records, roster, settlements.ids, scored, editions)
    sheets = WrittenWorkbooks(folder, paper)
    marks: dict[str, dict[str, Mark]] = {}
    with open_ledger(folder.root, paper) as ledger:
        sheets.take_in(ledger)
        for student, record in records.items():
            if record.result and not record.failure:
                ledger.enter(record, is_held=standing[student].kind == HELD)
                folder.save(record)
                marks[student] = ledger.marks(student)
    sheets.write(marks)

    groups = {
        name: who for name, one in records.items() if roster and (who := roster.members(one.account, one.lms_name))
    }
    for student, (record, person) in settlements.members.items():
        standing[student] = replace(standing[record.student], person=person)
    standing |= _absent(folder, roster, standing)
    works = {student: work for student in standing if (work := settlements.work_of(student))}
    marks |= {student: marks.get(work.student, {}) for student, work in works.items()}
    due, with_groups = folder.memory.due, []
    for student, one in sorted(standing.items()):
        # All the members read a group's page, so it does not show what holds for only some of them.
        said = {person.submission for person in groups.get(student, [one.person]) if person}
        submission = said.pop() if len(said) == 1 else Submission(late="" if said else None)
        with_groups.append(
            grade_of(student, works.get(student), one, marks.get(student, {}), paper, settlements, due, submission)
        )
    grades = [grade for grade in with_groups if grade.student not in groups]
    outcome = Outcome(grades, changes_since(folder.memory.reported, grades), roster)
    unscored = {grade.student: grade.kind for grade in with_groups if grade.score is None}
    outcome.notices += _about_ids({grade.student: standing[grade.student] for grade in grades}, roster)
    outcome.notices += _about_editions(grades, works, folder.memory.edition, editions)
    outcome.notices += [*_about_times(grades, works, due), *settlements.notices(unscored), *sheets.notices]
    finished = {grade.student for grade in grades if grade.score is not None and not grade.pending}
    outcome.notices += _about_running({name: one for name, one in records.items() if name not in finished})
    measured = own_data.measured_by(records, paper.key)
    if doubted := [student for student, one in measured.items() if one.doubts]:
        outcome.notices.append(f"Data to look at, which cost no marks: {some_of(doubted)}. See {own_data.FILE}.")
    pairs = similar.pairs_in(records, paper, roster, measured)
    outcome.notices += [f"Pairs whose work is alike: {len(pairs)}. See {similar.FILE}."] if pairs else []
    tables = {"grades.csv": grades_csv(grades, [question.name for question in paper.questions if question.points])}
    tables[similar.FILE] = similar.similar_csv(pairs)
    if paper.key.data:
        tables[own_data.FILE] = own_data.data_csv(measured, paper.key)
    if roster:
        tables[upload.FILE], notices = upload.upload_csv(grades, roster, paper.max_score)
        outcome.notices += notices
    for name, kept in folder.publish(tables).items():
        outcome.notices.append(f"{name} had been edited, and edits there count for nothing. Yours is kept as {kept}.")
    _write_pages(folder, paper, with_groups, works, marks, bool(groups))
    drawn = {student: one for student, one in measured.items() if standing[student].kind == MARKED}
    write_whole(folder.root / report.FILE, report.report_page(report.summarise(grades, works, paper), paper, drawn))

    log_changes(outcome.changes, folder.root)
    folder.memory.reported = {grade.student: as_reported(grade) for grade in grades}
    settlements.forget_deleted_lines()
    folder.save_memory()
    return outcome


def _absent(folder: CourseFolder, roster: Roster | None, present: dict[str, Standing]) -> dict[str, Standing]:
    seen, absent = {one.person for one in present.values()}, dict[str, Standing]()
    for person in roster.people if roster else []:
        if person not in seen:
            absent[row_name(person, folder, ChainMap(absent, present))] = Standing(ABSENT, person=person)
    return absent


def _about_ids(standing: dict[str, Standing], roster: Roster | None) -> Iterator[str]:
    if count := sum(one.is_unchecked for one in standing.values()):
        cause = "the roster does not say which id is whose" if roster else "there is no --roster"
        yield f"For {count} of the students, the id typed could not be checked as their own, because {cause}."
    present = [one for one in standing.values() if one.kind != ABSENT]
    if roster and len(present) > 2 and not any(one.person for one in present):
        yield "Nobody who handed work in is on the roster. If it is another class's, run again with the right one."


def _about_running(records: dict[str, Record]) -> Iterator[str]:
    if unrun := [
        name for name, one in records.items() if one.result and one.result.needs_running and one.result.waiting
    ]:
        yield (
            f"These notebooks have code that was not run, so some of their answers are pending: {some_of(unrun)}. "
            "This folder remembers --no-run. Mark those answers by hand, or give --run where there is a sandbox."
        )


def _about_editions(grades: list[Grade], works: dict[str, Record], sat: str, accepted: set[str]) -> Iterator[str]:
    results = [(one, result) for one in grades if one.student in works and (result := works[one.student].result)]
    counts = Counter(result.edition for _, result in results)
    is_any_held = any(one.kind == HELD and result.edition not in accepted for one, result in results)
    if is_any_held or (len(counts) > 1 and not sat):
        found = some_of([f'{count} on "{edition}"' for edition, count in counts.most_common()])
        advice = f'You gave --edition "{sat}".' if sat else "Say which one the class sat with --edition."
        yield f"Editions of the hand-out: {found}. {advice}"


def _about_times(grades: list[Grade], works: dict[str, Record], due: float | None) -> Iterator[str]:
    doubted = [
        one.student
        for one in grades
        if due and one.person and one.person.submission.late == "" and one.student in works
        if max(works[one.student].time or 0, one.person.submission.time or 0) > due
    ]
    if doubted:
        yield (
            f"The worksheet does not call these students late, but the work is dated after --due: {some_of(doubted)}. "
            "They count as on time. Check that the worksheet is as new as the download, and that Moodle has a due date."
        )


def _write_pages(
    folder: CourseFolder,
    paper: Paper,
    grades: list[Grade],
    works: dict[str, Record],
    marks: dict[str, dict[str, Mark]],
    is_by_group: bool,
) -> None:
    pages = []
    for grade in grades:
        if record := works.get(grade.student):
            page = feedback_pages.feedback_page(grade, record, marks.get(grade.student, {}), paper)
            write_whole(folder.notebook("feedback", grade.student).with_suffix(".html"), page)
            pages += [] if grade.group else [(grade, record, page)]  # Moodle gives the group's page to each member
    write_whole(folder.root / feedback_pages.ZIP, feedback_pages.feedback_zip(pages, paper.name, is_by_group))
