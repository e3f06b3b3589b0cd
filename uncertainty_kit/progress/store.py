"""progress.json, which holds all that a learner has typed outside a notebook's cells.

It has sections, such as "practice", of named entries. Each entry has the time at which it was put.
Every change reads the file afresh, so two open notebooks keep each other's entries.
"""

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

import filelock

from ..errors import UncertaintyError
from ..files.disk import digest, write_whole

FILE, FORMAT = "progress.json", 1
FOLDER_RECORD = ".uncertainty-kit.json"  # marks the top of a learner's folder
MAX_BYTES = 20_000_000
Entry = dict[str, Any]
Sections = dict[str, dict[str, Entry]]
Record = TypeVar("Record")


class _Newer(UncertaintyError):
    pass


def learners_folder() -> Path:
    """A notebook that stands alone, such as a private hand-out, keeps its progress beside it."""
    here = Path.cwd()
    return next((one for one in (here, *here.parents) if (one / FOLDER_RECORD).is_file()), here)


def read_sections(content: bytes) -> Sections:
    try:
        stored = json.loads(content) if len(content) <= MAX_BYTES else {}
        if stored["format"] > FORMAT:
            raise _Newer("This progress was saved by a newer version of the course. Update the course to use it.")
        if all(0 <= one["time"] < 1e12 for part in stored["sections"].values() for one in part.values()):
            return stored["sections"]
    except _Newer:
        raise
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        pass
    raise UncertaintyError("This is not a file of progress from this course, or it is damaged.")


def as_record(kind: type[Record], entry: object) -> Record:
    """A dataclass from an entry. A field that is missing, or of another type than its default, takes that default."""
    given: Entry = entry if isinstance(entry, dict) else {}
    fields = {}
    for name, default in vars(kind()).items():
        value, wanted = given.get(name, default), type(default)
        if {wanted, type(value)} <= {int, float}:
            fields[name] = wanted(value) if 0 <= value < 1e12 else default
        elif type(value) is wanted:
            fields[name] = value
    return kind(**fields)


def as_bytes(sections: Sections) -> bytes:
    return json.dumps({"format": FORMAT, "sections": sections}, indent=1).encode()


class Store:
    """Nothing here raises. `trouble` is a sentence to show when the last change could not be saved."""

    def __init__(self, folder: Path | None = None) -> None:
        self.path = (folder or learners_folder()) / FILE
        self._spare = self.path.with_name(f".{FILE}.spare")
        self._unsaved: Sections = {}
        self.trouble = ""

    def sections(self) -> Sections:
        stored: Sections = {}
        with suppress(OSError, _Newer):
            stored = self._read()
        return _merged(stored, self._unsaved)

    def section(self, name: str) -> dict[str, Entry]:
        return self.sections().get(name, {})

    def warning(self) -> str:
        """Why the progress that is shown may not be all that the learner expects."""
        try:
            read_sections(self.path.read_bytes())
        except FileNotFoundError:
            pass
        except (OSError, _Newer) as error:
            return f"{FILE} cannot be used, so new answers are not saved. {getattr(error, 'strerror', None) or error}"
        except UncertaintyError:
            if self.sections():
                return f"{FILE} was damaged. Your progress has been taken from its spare copy."
            return f"{FILE} was damaged, and so was its spare copy. If you have exported your progress, import it."
        return ""

    def put(self, section: str, name: str, entry: Entry) -> None:
        """Replace one entry, whatever the clock says."""
        before = self.section(section).get(name, {}).get("time", 0)
        self.take_in({section: {name: entry | {"time": max(time.time(), before + 0.001)}}})

    def take_in(self, sections: Sections) -> None:
        """Of two entries with one name, the later stays."""
        self._unsaved = _merged(self._unsaved, sections)
        try:
            with filelock.FileLock(self.path.with_name(f".{FILE}.lock"), timeout=5):
                content = as_bytes(_merged(self._read(), self._unsaved))
                if len(content) > MAX_BYTES:  # it would be taken for a damaged file from then on
                    self._unsaved = {}
                    raise OSError("It would make the file too large.")
                self._keep_if_damaged()
                write_whole(self.path, content)
                write_whole(self._spare, content)
        except (OSError, _Newer) as error:
            self.trouble = f"Your work is not being saved in {self.path}. {getattr(error, 'strerror', None) or error}"
        else:
            self._unsaved, self.trouble = {}, ""

    def _read(self) -> Sections:
        """A file that was deleted is a fresh start. One that is damaged gives way to its spare."""
        for path in (self.path, self._spare) if self.path.exists() else ():
            with _unless_damaged():
                return read_sections(path.read_bytes())
        return {}

    def _keep_if_damaged(self) -> None:
        if self.path.exists():
            with _unless_damaged():
                read_sections(self.path.read_bytes())
                return
            content = self.path.read_bytes()
            write_whole(self.path.with_name(f"progress-damaged-{digest(content)[:8]}.json"), content)


@contextmanager
def _unless_damaged() -> Iterator[None]:
    try:
        yield
    except _Newer:
        raise
    except (UncertaintyError, FileNotFoundError):
        pass


def _merged(first: Sections, second: Sections) -> Sections:
    merged = {name: dict(entries) for name, entries in first.items()}
    for section, entries in second.items():
        kept = merged.setdefault(section, {})
        kept |= {name: one for name, one in entries.items() if name not in kept or one["time"] >= kept[name]["time"]}
    return merged
