"""Whose each file is, going by the names that Moodle, Canvas, Blackboard and nbgrader give them."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import takewhile

from ...errors import UncertaintyError
from ...marking.variants import normalize_id
from ..lateness import read_stamp
from .downloads import Entry

MOODLE, CANVAS, ANONYMOUS = "moodle", "canvas", "anon"
_MOODLE = re.compile(r"(?P<name>.*?)_?(?<!\d)(?P<id>\d{1,18})_assignsubmission_(?P<kind>file|onlinetext)(?P<rest>_.*)?")
_CANVAS = re.compile(r"(?P<name>.*?)_(?P<late>LATE_|late_)?(?P<id>\d{1,18})_(?P<attempt>\d{1,18})_(?P<file>.+)")
_CANVAS_LINK = re.compile(r"(?P<name>.*?)_(?P<late>LATE_|late_)?(?P<id>\d{1,18})_(?P<attempt>)(?P<file>link\.html)")
_CANVAS_ANONYMOUS = re.compile(r"(?P<late>LATE_)?(?P<name>anon)_(?P<id>[^_]+)_(?:(?P<attempt>\d{1,18})_)?(?P<file>.+)")
_BLACKBOARD = re.compile(r"(?P<head>.+?_.+?)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?:_(?P<file>.+)|\.txt)")
_NOTEBOOK_NAME = re.compile(r"(?P<stem>.*?)\.ipynb(?:\.json|\.txt|\.ipynb)?", re.IGNORECASE | re.DOTALL)
_COPY = re.compile(r"(?: ?\(\d+\)|-Copy\d+|-checkpoint)+$")


@dataclass(frozen=True)
class Attempt:
    """One file. A higher `number` is a later attempt. `stated_time` is from the LMS or from nbgrader."""

    entry: Entry
    file: str
    number: int = 0
    stated_time: float | None = None
    is_late: bool = False
    is_expected: bool = False  # named just as nbgrader wants
    place: str = ""  # where the LMS wants this student's feedback, in a zip

    @property
    def time(self) -> float | None:
        return self.stated_time or self.entry.time


@dataclass
class Sender:
    """`account`, such as "moodle:12", is an id that the student never sees. Without one, `name` is their id."""

    name: str
    account: str = ""
    attempts: list[Attempt] = field(default_factory=list)


IsKnown = Callable[[str], bool]
_Found = Iterator[tuple[str, str, Attempt | None]]  # a name, an account, and a file if there is one


def notebook_stem(file: str) -> str | None:
    found = _NOTEBOOK_NAME.fullmatch(file)
    return found["stem"] if found else None


def find_senders(entries: list[Entry], assignment: str, is_known: IsKnown) -> list[Sender]:
    """`is_known` says whether a name is a student's, which settles names that can be read in two ways."""
    while entries:
        found = list(_from_an_lms(entries, is_known))
        used = {attempt.entry.parts for *_, attempt in found if attempt}
        rest = [entry for entry in entries if entry.parts not in used]
        found += [*_named_files(rest, is_known), *_nbgrader_folders(rest, assignment)]
        tops = {entry.parts[0] for entry in entries if len(entry.parts) > 1}
        if not found and (len(tops) != 1 or is_known(min(tops))):
            found += _own_folders(rest)
        if found:
            return _gathered(found)
        top = "submitted" if "submitted" in tops else min(tops, default="")  # the folder that wraps a whole download
        entries = [replace(one, parts=one.parts[1:]) for one in entries if one.parts[0] == top and one.parts[1:]]
    return []


def _gathered(found: list[tuple[str, str, Attempt | None]]) -> list[Sender]:
    senders: dict[tuple[str, str], Sender] = {}
    for name, account, attempt in found:
        # On Windows and macOS, Ann and ann would share one folder.
        sender = senders.setdefault((account, "" if account else normalize_id(name)), Sender(name, account))
        sender.attempts += [attempt] if attempt else []
    return list(senders.values())


def _from_an_lms(entries: list[Entry], is_known: IsKnown) -> _Found:
    heads = {found["head"] for entry in entries if (found := _BLACKBOARD.fullmatch(entry.parts[-1]))}
    shared = takewhile(lambda letters: len(set(letters)) == 1, zip(*heads, strict=False))
    title_length = "".join(letters[0] for letters in shared).rfind("_") + 1
    for entry in entries:
        file = entry.parts[-1]
        if moodle := next(filter(None, map(_MOODLE.fullmatch, entry.parts)), None):
            is_flat = moodle.string == file
            place = file[: moodle.end("kind")] + "_" if is_flat else moodle.string + "/"
            attempt = Attempt(entry, file.removeprefix(place), place=place)
            yield moodle["name"], f"{MOODLE}:{moodle['id']}", attempt if moodle["kind"] == "file" else None
        elif blackboard := _BLACKBOARD.fullmatch(file):
            # Titles and usernames may both hold underscores.
            head, time = blackboard["head"], None
            endings = [head[place + 1 :] for place, letter in enumerate(head) if letter == "_"]
            name = next(filter(is_known, endings), head[title_length:] if title_length else endings[-1])
            with suppress(ValueError, OverflowError, OSError):
                time = datetime.strptime(blackboard["time"], "%Y-%m-%d-%H-%M-%S").timestamp()
            yield name, "", Attempt(entry, blackboard["file"] or "", int(time or 0), time)
        elif len(entry.parts) == 1 and (
            canvas := _CANVAS_ANONYMOUS.fullmatch(file) or _CANVAS.fullmatch(file) or _CANVAS_LINK.fullmatch(file)
        ):
            place = file[: canvas.start("file")] if canvas["attempt"] else ""
            attempt = Attempt(
                entry, canvas["file"], int(canvas["attempt"] or 0), is_late=bool(canvas["late"]), place=place
            )
            if not is_known(notebook_stem(file) or ""):
                yield canvas["name"], f"{CANVAS}:{canvas['id']}", attempt


def _named_files(entries: list[Entry], is_known: IsKnown) -> _Found:
    for entry in entries:
        if len(entry.parts) == 1 and (stem := notebook_stem(entry.parts[0])):
            yield stem if is_known(stem) else _COPY.sub("", stem) or stem, "", Attempt(entry, entry.parts[0])


def _nbgrader_folders(entries: list[Entry], assignment: str) -> _Found:
    theirs = [entry for entry in entries if entry.parts[1:2] == (assignment,) and entry.parts[2:]]
    stamps = {entry.parts[0]: entry for entry in theirs if entry.parts[2:] == ("timestamp.txt",)}
    for entry in theirs:
        student, file, time = entry.parts[0], entry.parts[-1], None
        with suppress(KeyError, UncertaintyError):
            time = read_stamp(stamps[student].read())
        file = "" if entry is stamps.get(student) else file
        is_expected = entry.parts[2:] == (f"{assignment}.ipynb",)
        yield student, "", Attempt(entry, file, int(time or 0), time, is_expected=is_expected)


def _own_folders(entries: list[Entry]) -> _Found:
    for entry in entries:
        if len(entry.parts) == 2 and notebook_stem(entry.parts[1]):
            yield entry.parts[0], "", Attempt(entry, entry.parts[1])
