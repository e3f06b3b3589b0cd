"""`uncertainty-kit grade`: from what was handed in, to marks, feedback and the upload.

Each step saves as it goes and can be repeated, so a run that is killed goes on from where it was.
"""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ..errors import UncertaintyError
from ..files.disk import write_whole
from ..marking.editions import read_edition
from .autograding import Autograder
from .course_folder import CourseFolder
from .intake.downloads import open_download
from .intake.taking import require_right_download, senders_in, take_in
from .lateness import read_due
from .migration import migrate
from .paper import read_source
from .pipeline.execution import safest_runner
from .records import Record
from .results.publishing import Outcome, publish
from .roster import Roster, read_roster
from .running.runner import Limits, Runner
from .settling import Settlements, pin_new_lines

_MOST_JOBS = 8


@dataclass(frozen=True)
class Options:
    """The roster, its column, its encoding, the due date, the edition and `no_run` are remembered."""

    roster: Path | None = None
    column: str = ""
    due: str = ""
    limits: Limits = Limits()  # noqa: RUF009  (it is frozen)
    jobs: int | None = None
    warn: Callable[[str], None] = print
    progress: Callable[[Iterable[Record], int], Iterable[Record]] = lambda records, count: records
    encoding: str = ""
    edition: str = ""
    no_run: bool | None = None


def grade(assignment: str, path: Path, out: Path, source: Path, options: Options | None = None) -> Outcome:
    """Mark what is new or changed, and write the results for everyone marked in `out` so far."""
    options = options or Options()
    original = read_source(assignment, source)
    due = read_due(options.due) if options.due else None
    edition = read_edition(options.edition) if options.edition else ""
    with open_download(path) as entries:
        folder = CourseFolder(out, assignment)
        roster = _roster(folder, options)
        # Checked first, so that a bad request leaves no folder behind.
        require_right_download(path, senders_in(path, entries, folder, roster), assignment)
        with folder.opened():
            for notice in folder.mend_gradebook():
                options.warn(notice)  # at once, in case this run goes no further
            paper = folder.install(original)
            migrate(folder, paper)
            _remember(folder, roster, due, edition, options.no_run)
            pin_new_lines(folder, paper, roster)
            notices = take_in(path, entries, folder, paper, roster)
            settlements = Settlements(folder, paper, roster)
            autograder = Autograder(folder, paper, options.limits, settlements.ids, not folder.memory.no_run)
            if outstanding := autograder.outstanding():
                marking = autograder.mark(
                    outstanding, partial(_runner, options, out, source, path), options.jobs or _cores()
                )
                for _ in options.progress(marking, len(outstanding)):
                    pass
            outcome = publish(folder, paper, roster, settlements)
    outcome.ran, outcome.executed = len(outstanding), len(autograder.to_run)
    outcome.notices[:0] = notices
    return outcome


def _runner(options: Options, *private: Path) -> Runner:
    runner, warning = safest_runner([*private, *filter(None, [options.roster])])
    if warning:
        options.warn(warning)
    return runner


def _cores() -> int:
    return min(_MOST_JOBS, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def _roster(folder: CourseFolder, options: Options) -> Roster | None:
    path = options.roster or (folder.roster if folder.roster.is_file() else None)
    if (options.column or options.encoding) and not path:
        raise UncertaintyError("--column and --encoding are about the roster, so give --roster too.")
    is_named = not options.roster and folder.roster_encoding.is_file()
    encoding = options.encoding or (folder.roster_encoding.read_text(encoding="utf-8") if is_named else "")
    return read_roster(path, folder.assignment, options.column, folder.memory.column, encoding) if path else None


def _remember(
    folder: CourseFolder, roster: Roster | None, due: float | None, edition: str, no_run: bool | None
) -> None:
    if roster:
        write_whole(folder.roster, roster.content)
        write_whole(folder.roster_encoding, roster.encoding.encode())
        folder.memory.column = roster.column
    folder.memory.due, folder.memory.edition = due or folder.memory.due, edition or folder.memory.edition
    if no_run is not None:
        folder.memory.no_run = no_run
    folder.save_memory()
