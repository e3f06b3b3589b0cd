"""The ordinary nbgrader course folder in which `grade` does its work, and what it remembers there."""

import json
import secrets
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from pathlib import Path

import filelock
import nbformat
from nbgrader.converters import GenerateAssignment

from ..errors import UncertaintyError
from ..files.disk import digest, write_together, write_whole
from ..marking.variants import normalize_id
from .converters import run_step
from .gradebook_file import SPARE, create_gradebook, is_sound
from .paper import Paper, Source, paper_from
from .pipeline.restore import grade_id
from .records import SETTINGS, Record, folder_name, record_file
from .settings import GRADEBOOK, RELEASE, SOURCE, database_url

FORMAT = 4
EARLIER = "earlier"
_CONFIG = '''"""Lets nbgrader's commands and its formgrader work in this folder."""

from pathlib import Path

from uncertainty_kit.classroom import configure

configure(get_config(), Path(__file__).parent)
'''


@dataclass
class Memory:
    """marking.json: what holds for the whole class."""

    assignment: str
    format: int = FORMAT
    key: str = ""  # the version that is installed
    edition: str = ""  # that the class sat, if the instructor has said
    due: float | None = None
    column: str = ""  # of the roster
    no_run: bool = False
    salt: str = field(default_factory=secrets.token_hex)  # of the codes in the anonymous sheets
    overrides: dict[str, str] = field(default_factory=dict)  # what each line was about when it was first read
    sheet_rows: dict[str, list] = field(default_factory=dict)  # as last taken in
    reported: dict[str, dict[str, str]] = field(default_factory=dict)  # the marks at the end of the last run
    outputs: dict[str, str] = field(default_factory=dict)  # digests of files as we wrote them
    students: dict[str, dict] = field(default_factory=dict)  # format 1 only, until it is migrated


class CourseFolder:
    """One assignment's marking. Making one checks the folder, and changes nothing."""

    def __init__(self, root: Path, assignment: str) -> None:
        self.root, self.assignment = root.resolve(), assignment
        self.roster = self.root / "records" / "roster.csv"
        self.roster_encoding = self.roster.with_suffix(".encoding")  # empty, or missing, unless --encoding named it
        self.records: dict[str, Record] = {}
        self._by_id: dict[str, Record] = {}
        self._saved: dict[str, bytes] = {}
        self.memory = self._read_memory()

    def _read_memory(self) -> Memory:
        if not (self.root / SETTINGS).is_file():
            if self.root.exists() and (not self.root.is_dir() or any(p.name[0] != "." for p in self.root.iterdir())):
                raise UncertaintyError(
                    f"{self.root} already holds other files. Give --out a new folder, so that nothing is lost."
                )
            return Memory(self.assignment)
        try:
            stored = json.loads((self.root / SETTINGS).read_bytes())
            memory = None if stored["format"] > FORMAT else Memory(**stored)
        except (ValueError, KeyError, TypeError):
            raise UncertaintyError(f"{self.root / SETTINGS} is damaged. Restore it from a backup.") from None
        if memory is None:
            raise UncertaintyError(f"{self.root} was written by a newer uncertainty-kit. Update this one.")
        if memory.assignment != self.assignment:
            raise UncertaintyError(
                f"{self.root} holds the marks for {memory.assignment}. Give each assignment its own --out."
            )
        return memory

    @contextmanager
    def opened(self) -> Iterator[None]:
        """Take the folder for this run alone, and read its records. The lock goes with the process."""
        self.root.mkdir(parents=True, exist_ok=True)
        lock = filelock.FileLock(self.root / ".lock", timeout=0)
        try:
            lock.acquire()
        except filelock.Timeout:
            raise UncertaintyError(f"Another run is marking into {self.root}. Wait for it to finish.") from None
        try:
            self.memory = self._read_memory()
            for path in sorted(self.root.glob("records/[!.]*.json")):
                self._read_record(path)
            yield
        finally:
            lock.release()

    def _read_record(self, path: Path) -> None:
        content = path.read_bytes()
        try:
            record = self._add(Record.from_json(json.loads(content)))
        except (ValueError, KeyError, TypeError):
            raise UncertaintyError(
                f"{path} is damaged. Delete it, and run again with that student's work: your marks on it will stay."
            ) from None
        self._saved[record.student] = content

    def _add(self, record: Record) -> Record:
        self.records[record.student] = self._by_id[normalize_id(record.student)] = record
        return record

    def new_record(self, student: str) -> Record:
        return self._add(Record(student))

    def record_named(self, name: str) -> Record | None:
        return self._by_id.get(normalize_id(name)) or self._by_id.get(normalize_id(folder_name(name)))

    def save(self, record: Record) -> None:
        content = json.dumps(asdict(record), indent=1).encode()
        if content != self._saved.get(record.student):
            write_whole(record_file(self.root, record.student), content)
            self._saved[record.student] = content

    def save_memory(self) -> None:
        write_whole(self.root / SETTINGS, json.dumps(asdict(self.memory), indent=1).encode())

    def notebook(self, step: str, student: str = ".") -> Path:
        return self.root / step / student / self.assignment / f"{self.assignment}.ipynb"

    def keep_copy(self, path: Path, label: str = "") -> Path:
        """Before a file that someone else wrote is replaced. Returns where the copy is."""
        if not path.is_file():
            return path
        content = path.read_bytes()
        copy = self.root / EARLIER / f"{label or path.stem}-{digest(content)[:8]}{path.suffix}"
        write_whole(copy, content)
        return copy

    def publish(self, results: dict[str, bytes]) -> dict[str, Path]:
        """Write results that must agree. If someone has edited the last of one, returns where theirs was kept."""
        changed, kept = {}, {}
        for name, content in results.items():
            path = self.root / name
            if (before := path.read_bytes() if path.is_file() else None) != content:
                changed[path] = content
                if before is not None and digest(before) != self.memory.outputs.get(name):
                    kept[name] = self.keep_copy(path)
        write_together(changed)
        self.memory.outputs |= {name: digest(content) for name, content in results.items()}
        self.save_memory()  # or after a failure further on, these would look like someone's edits
        return kept

    def mend_gradebook(self) -> list[str]:
        """If it is lost or damaged, go back to its spare copy. Returns what to tell the instructor."""
        path = self.root / GRADEBOOK
        if is_sound(path):
            return []
        cause = f"was damaged, and is kept as {self.keep_copy(path)}" if path.is_file() else "was missing"
        self.memory.key = ""  # so that the assignment is entered in it again
        self.save_memory()
        path.with_name(f"{GRADEBOOK}-journal").unlink(missing_ok=True)
        if is_sound(self.root / SPARE):
            write_whole(path, (self.root / SPARE).read_bytes())
            outcome = "Your marks are back as they were at the last run. Give again any from the formgrader since then."
        else:
            path.unlink(missing_ok=True)
            if not (self.records or self.memory.students):
                return []
            for marks in (self.root / "grades.csv", *self.root.glob("written/*.xlsx")):
                self.keep_copy(marks)
            outcome = f"There is no spare, so the marks that you gave are pending. Copy them from {EARLIER}/."
        return [f"{GRADEBOOK} {cause}. {outcome}"]

    def install(self, source: Source) -> Paper:
        """Copy the assignment in, and have nbgrader build its hand-out and its entries in the gradebook."""
        installed, has_gradebook = self.notebook(SOURCE), (self.root / GRADEBOOK).is_file()
        if source.version != self.memory.key or not (has_gradebook and self.notebook(RELEASE).is_file()):
            has_students = self.records or self.memory.students
            if has_students and installed.is_file() and _cells(nbformat.read(installed, 4)) != _cells(source.notebook):
                raise UncertaintyError(
                    f"Cells have been added to {self.assignment}, or removed, since the last run, and nbgrader's "
                    "gradebook cannot follow that. Put them back, or give --out a new folder."
                )
            self.memory.key = ""
            self.save_memory()
            if not (self.root / "nbgrader_config.py").exists():
                write_whole(self.root / "nbgrader_config.py", _CONFIG.encode())
            (self.root / ".exchange").mkdir(exist_ok=True)
            for path in source.files:
                write_whole(installed.parent / path.relative_to(source.folder), path.read_bytes())
            if not has_gradebook:
                create_gradebook(self.root)
            self._generate()
            self.memory.key = source.version
            self.save_memory()
        return paper_from(source, self.notebook(RELEASE))

    def _generate(self) -> None:
        """Elsewhere, since nbgrader would take [ ] in this folder's name for a pattern."""
        with tempfile.TemporaryDirectory() as scratch:
            shutil.copytree(self.notebook(SOURCE).parent, Path(scratch, SOURCE, self.assignment))
            gradebook = {"db_url": database_url(self.root / GRADEBOOK)}
            run_step(GenerateAssignment, Path(scratch), self.assignment, CourseDirectory=gradebook)
            shutil.rmtree(self.notebook(RELEASE).parent, ignore_errors=True)
            shutil.copytree(Path(scratch, RELEASE, self.assignment), self.notebook(RELEASE).parent)


def _cells(notebook: nbformat.NotebookNode) -> set[str | None]:
    return set(map(grade_id, notebook.cells)) - {None}
