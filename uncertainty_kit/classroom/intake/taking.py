"""Taking in a whole download."""

from collections import Counter
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

from ...errors import Code, UncertaintyError
from ...messages import some_of
from ..course_folder import CourseFolder
from ..paper import Paper
from ..roster import Roster
from .attempts import why_no_copy
from .downloads import Entry, is_zip
from .filing import Filing
from .senders import Attempt, Sender, find_senders, notebook_stem

_ONE_MOMENT, _TOO_MANY_TO_BE_CHANCE = 300, 5  # seconds, and students


def _is_one_notebook(path: Path) -> bool:
    return path.is_file() and not is_zip(path.name)


def senders_in(path: Path, entries: list[Entry], folder: CourseFolder, roster: Roster | None) -> list[Sender]:
    def is_known(name: str) -> bool:
        return bool(folder.record_named(name) or (roster and roster.named(name)))

    senders = find_senders(entries, folder.assignment, is_known)
    if not senders and _is_one_notebook(path):
        return [Sender(path.stem, attempts=[Attempt(entries[0], path.name)])]
    if not senders:
        raise UncertaintyError(
            f"There are no notebooks in {path}. It should be a download from Moodle, Canvas or Blackboard, "
            f"or hold STUDENT.ipynb files or STUDENT/{folder.assignment}/ folders."
        )
    return senders


def require_right_download(path: Path, senders: list[Sender], assignment: str) -> None:
    """Another assignment's download would leave a row for each of its students, and nothing can take a row away."""
    reasons = list(takewhile(bool, (why_no_copy(sender, assignment) for sender in senders)))
    if len(reasons) < len(senders):
        return
    (reason, code), count = Counter(filter(None, reasons)).most_common(1)[0]
    if len(senders) >= _TOO_MANY_TO_BE_CHANCE or (count > 1 and code is Code.ANOTHER_ASSIGNMENT):
        raise UncertaintyError(
            f"Nobody in {path} handed in {assignment}: for {count} of {len(senders)}, {reason}. "
            "Is it the right download? Nothing has been changed."
        )


def take_in(path: Path, entries: list[Entry], folder: CourseFolder, paper: Paper, roster: Roster | None) -> list[str]:
    """Returns what the instructor should know of the files."""
    senders, filing = senders_in(path, entries, folder, roster), Filing(folder, paper, roster)
    if _is_one_notebook(path):
        filing.take_alone(senders[0], path)
        return []
    downloaded = _download_time(senders)
    trust_times = downloaded is None or len(senders) < _TOO_MANY_TO_BE_CHANCE
    if path.resolve() in (folder.root, folder.root / "submitted"):  # our own copies, bar any put there by hand
        filing.take([sender for sender in senders if not folder.record_named(sender.name)], trust_times)
        return []
    filing.take(senders, trust_times)
    notices = list(_strays(entries, senders))
    is_on_worksheet = roster and any(person.submission.late is not None for person in roster.people)
    if downloaded and folder.memory.due and downloaded > folder.memory.due and not is_on_worksheet:
        notices.append(
            "All the files have one time. If it is that of the download, they may not be late at all."
            if trust_times
            else "All the files have one time, which must be that of the download, so --due cannot tell who was late."
        )
    return notices


def _download_time(senders: list[Sender]) -> float | None:
    """When the files were downloaded or copied, if that may be all that their times show."""
    attempts = [attempt for sender in senders for attempt in sender.attempts]
    times = [one.entry.time for one in attempts if one.entry.time and not one.stated_time]
    return max(times) if times and max(times) - min(times) < _ONE_MOMENT else None


def _strays(entries: list[Entry], senders: list[Sender]) -> Iterator[str]:
    attempts = [attempt for sender in senders for attempt in sender.attempts]
    used = {attempt.entry.read for attempt in attempts}
    strays = [
        "/".join(entry.parts)
        for entry in entries
        if entry.read not in used and len(entry.parts) < 3  # deeper ones are nbgrader's other assignments
        if notebook_stem(entry.parts[-1]) is not None or entry.parts[-1].lower().endswith((".zip", ".pdf", ".py"))
    ]
    if strays:
        yield f"Passed over, since they are not named as anyone's notebook: {some_of(strays)}."
