"""`uncertainty-kit grade`: from what was handed in, to marks, feedback and the upload.

Each step saves as it goes and can be repeated, so a run that is killed goes on from where it was.
"""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from ..errors import UncertaintyError
from ..files.disk import write_whole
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
from .running.runner import Limits
from .settling import Settlements, pin_new_lines

_MOST_JOBS = 8


@dataclass(frozen=True)
class Options:
    """The roster, its column, its encoding and the due date are remembered for later runs."""

    roster: Path | None = None
    column: str = ""
    due: str = ""
    limits: Limits = Limits()  # noqa: RUF009  (it is frozen)
    jobs: int | None = None
    warn: Callable[[str], None] = print
    progress: Callable[[Iterable[Record], int], Iterable[Record]] = lambda records, count: records
    encoding: str = ""


def grade(assignment: str, path: Path, out: Path, source: Path, options: Options | None = None) -> Outcome:
    """Mark what is new or changed, and write the results for everyone marked in `out` so far."""
    options = options or Options()
    original = read_source(assignment, source)
    due = read_due(options.due) if options.due else None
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
            _remember(folder, roster, due)
            pin_new_lines(folder, paper, roster)
            notices = take_in(path, entries, folder, paper, roster)
            settlements = Settlements(folder, paper, roster)
            autograder = Autograder(folder, paper, options.limits, settlements.ids)
            if outstanding := autograder.outstanding():
                runner, warning = safest_runner([out, source, path, *filter(None, [options.roster])])
                if warning:
                    options.warn(warning)
                marking = autograder.mark(outstanding, runner, options.jobs or _cores())
                for _ in options.progress(marking, len(outstanding)):
                    pass
            outcome = publish(folder, paper, roster, settlements)
    outcome.ran, outcome.notices = len(outstanding), notices + outcome.notices
    return outcome


def _cores() -> int:
    return min(_MOST_JOBS, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def _roster(folder: CourseFolder, options: Options) -> Roster | None:
    path = options.roster or (folder.roster if folder.roster.is_file() else None)
    if (options.column or options.encoding) and not path:
        raise UncertaintyError("--column and --encoding are about the roster, so give --roster too.")
    is_named = not options.roster and folder.roster_encoding.is_file()
    encoding = options.encoding or (folder.roster_encoding.read_text(encoding="utf-8") if is_named else "")
    return read_roster(path, folder.assignment, options.column, folder.memory.column, encoding) if path else None


def _remember(folder: CourseFolder, roster: Roster | None, due: float | None) -> None:
    if roster:
        write_whole(folder.roster, roster.content)
        write_whole(folder.roster_encoding, roster.encoding.encode())
        folder.memory.column = roster.column
    folder.memory.due = due or folder.memory.due
    folder.save_memory()
