"""The ordinary nbgrader course folder in which `grade` does its work."""

import hashlib
import json
import logging
import shutil
import warnings
from importlib.metadata import version
from pathlib import Path

import nbformat
from nbgrader import utils
from nbgrader.api import Gradebook
from nbgrader.converters import Autograde, GenerateAssignment, GenerateFeedback, NbGraderException
from nbgrader.coursedir import CourseDirectory
from traitlets.config import Config

from ..files import write_whole
from ..gum.errors import UncertaintyError
from .restore import grade_id
from .settings import RELEASE, SOURCE, configure

RECORD, RECORD_FORMAT = "marking.json", 1
_CONFIG = '''"""Lets nbgrader's commands and its formgrader work in this folder."""

from pathlib import Path

from uncertainty_kit.classroom import configure

configure(get_config(), Path(__file__).parent)
'''


def run_step(step: type, root: Path, assignment: str, student: str = "*", **settings: dict) -> None:
    """Run one of nbgrader's converters, and raise its own account of a failure."""
    config = Config(settings)
    configure(config, root)
    config[step.__name__].force = True
    course = CourseDirectory(config=config)
    course.assignment_id, course.student_id = assignment, student
    errors = _Errors()
    log = logging.Logger("nbgrader")  # not in the global tree, so the user's logging is left alone
    log.addHandler(errors)
    try:
        with warnings.catch_warnings():
            # nbgrader's own use of SQLAlchemy draws these, and an instructor can do nothing about them.
            warnings.filterwarnings("ignore", "Object of type .* not in session", module="nbgrader")
            step(coursedir=course, config=config, log=log).start()
    except NbGraderException as error:
        raise UncertaintyError(errors.cause or str(error)) from None


class _Errors(logging.Handler):
    cause = ""

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno >= logging.ERROR and record.getMessage().startswith("Traceback"):
            self.cause = record.getMessage().strip().splitlines()[-1]


class CourseFolder:
    """One assignment's marking. Its record holds each student's status, and a fingerprint of what was marked."""

    def __init__(self, root: Path, assignment: str) -> None:
        self.root, self.assignment = root.resolve(), assignment
        self.record: dict = {"format": RECORD_FORMAT, "assignment": assignment, "key": "", "students": {}}
        if (self.root / RECORD).is_file():
            self.record = self._read_record()
        elif self.root.exists() and (not self.root.is_dir() or any(p.name[0] != "." for p in self.root.iterdir())):
            raise UncertaintyError(
                f"{root} already holds other files. Give --out a new folder, so that nothing is lost."
            )

    def _read_record(self) -> dict:
        try:
            record = json.loads((self.root / RECORD).read_text(encoding="utf-8"))
            is_newer, other = record["format"] > RECORD_FORMAT, record["assignment"]
        except (ValueError, KeyError, TypeError):
            raise UncertaintyError(f"{self.root / RECORD} is damaged. Give --out a new folder.") from None
        if is_newer:
            raise UncertaintyError(f"{self.root} was written by a newer uncertainty-kit. Update this one.")
        if other != self.assignment:
            raise UncertaintyError(f"{self.root} holds the marks for {other}. Give each assignment its own --out.")
        return record

    def save(self) -> None:
        write_whole(self.root / RECORD, json.dumps(self.record, indent=1).encode())

    def notebook(self, step: str, student: str = ".") -> Path:
        return self.root / step / student / self.assignment / f"{self.assignment}.ipynb"

    def gradebook(self) -> Gradebook:
        config = Config()
        configure(config, self.root)
        course = CourseDirectory(config=config)
        return Gradebook(course.db_url, course.course_id)

    def questions(self) -> list[str]:
        return _graded_cells(self.notebook(SOURCE))

    def install(self, source: Path) -> None:
        """Copy the assignment in, and build its hand-out and its entries in the gradebook."""
        files = sorted(
            path for path in source.rglob("*") if path.is_file() and not _is_clutter(path.relative_to(source))
        )
        fingerprint = digest(version("uncertainty-kit"), *(path.read_bytes() for path in files))
        if fingerprint == self.record["key"] and self.notebook(RELEASE).is_file():
            return
        if self.record["students"] and _graded_cells(source / f"{self.assignment}.ipynb") != self.questions():
            raise UncertaintyError(
                f"The questions of {self.assignment} have changed since the last run. Give --out a new folder."
            )
        self.save()
        if not (self.root / "nbgrader_config.py").exists():
            (self.root / "nbgrader_config.py").write_text(_CONFIG, encoding="utf-8")
        (self.root / ".exchange").mkdir(exist_ok=True)
        for path in files:
            copy = self.notebook(SOURCE).parent / path.relative_to(source)
            if copy.resolve() != path.resolve():
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, copy)
        run_step(GenerateAssignment, self.root, self.assignment)
        self.record["key"] = fingerprint
        self.save()

    def autograde(self, student: str, text: str, marker_settings: dict) -> None:
        submitted = self.notebook("submitted", student)
        submitted.parent.mkdir(parents=True, exist_ok=True)
        submitted.write_text(text, encoding="utf-8")
        try:
            run_step(Autograde, self.root, self.assignment, student, MarkAnswers=marker_settings)
        except UncertaintyError:  # on a busy machine a kernel can fail to start, through no fault of the student's
            run_step(Autograde, self.root, self.assignment, student, MarkAnswers=marker_settings)

    def write_feedback(self, student: str) -> None:
        run_step(GenerateFeedback, self.root, self.assignment, student)


def _is_clutter(path: Path) -> bool:
    return any(part.startswith((".", "__pycache__")) for part in path.parts)


def _graded_cells(notebook: Path) -> list[str]:
    cells = nbformat.read(notebook, as_version=4).cells
    return [str(grade_id(cell)) for cell in cells if utils.is_grade(cell)]


def digest(*parts: str | bytes) -> str:
    hashes = (hashlib.sha256(part.encode() if isinstance(part, str) else part).digest() for part in parts)
    return hashlib.sha256(b"".join(hashes)).hexdigest()
