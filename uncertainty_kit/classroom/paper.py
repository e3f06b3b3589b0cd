"""An assignment as its marker sees it: the key, the hand-out and the questions."""

import json
import re
import sys
from dataclasses import dataclass
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbgrader import utils

from ..errors import UncertaintyError
from ..files.disk import digest
from ..marking.key import Key, load_key
from ..messages import nearest_match
from . import released_editions
from .pipeline.restore import grade_id
from .settings import copies_of_the_key

_PACKAGE = Path(__file__).resolve().parents[1]
_CAN_MOVE_A_MARK = (
    *("gum", "quantities", "formulas", "budget", "files/tables", "marking"),
    *("classroom/running", "classroom/pipeline"),
)
_HEADING = re.compile(r"^#+ (.*?)(?: \([\d.]+ marks?\))?$", re.MULTILINE)
_SOLUTION_MARKER = re.compile(r"^.*### (?:BEGIN|END) SOLUTION.*$\n?", re.MULTILINE)


@dataclass(frozen=True)
class Question:
    """`cells` are its answer cells. A written one has a `rubric`, and a `model` that students never see."""

    name: str
    title: str
    points: float
    cells: tuple[str, ...]
    is_written: bool
    rubric: str
    model: str


@dataclass(frozen=True)
class Source:
    """The instructor's copy. `version` changes with its files, and with any code that could move a mark."""

    name: str
    folder: Path
    files: list[Path]
    version: str
    key: Key
    notebook: NotebookNode


@dataclass(frozen=True)
class Paper:
    name: str
    title: str
    version: str
    key: Key
    handout: NotebookNode
    questions: list[Question]
    editions: set[str]  # that are known to have been handed out

    @property
    def max_score(self) -> float:
        return sum(question.points for question in self.questions)


def read_source(name: str, source: Path) -> Source:
    available = [key.parent.name for key in source.glob("*/key.py")]
    if name not in available:
        advice = nearest_match(name, available) or " Run this in the repository's root, or give --source each time."
        raise UncertaintyError(f'There is no key for "{name}" in {source}.{advice}')
    folder = source / name
    if not (folder / f"{name}.ipynb").is_file():
        raise UncertaintyError(f'{name} has not been built. Run: uncertainty-kit release {name} --source "{source}"')
    try:
        key = load_key(folder)
        points = {cell: sum(one.points for one in marked) for cell, marked in key.mark("example", {}).items()}
        notebook = nbformat.read(folder / f"{name}.ipynb", as_version=4)
    except UncertaintyError:
        raise
    except Exception as error:  # the instructor's own code
        raise UncertaintyError(
            f"The key of {name} fails ({type(error).__name__}: {error}). Try: uncertainty-kit check {name}"
        ) from None
    if points != {question.name: question.points for question in _questions(notebook) if not question.is_written}:
        raise UncertaintyError(f"The questions or the marks in {name}.ipynb are not those in its key.py.")
    files = sorted(path for path in folder.rglob("*") if path.is_file() and not _is_clutter(path.relative_to(folder)))
    files = sorted(set(files) - {*copies_of_the_key(folder), folder / released_editions.FILE})  # not for students' eyes
    code = sorted(path for part in _CAN_MOVE_A_MARK for path in (_PACKAGE / part).rglob("*.py"))
    version = digest(json.dumps(sys.version_info[:2]), *(path.read_bytes() for path in [*files, *code]))
    return Source(name, folder, files, version, key, notebook)


def paper_from(source: Source, handout: Path) -> Paper:
    titles = _HEADING.findall(source.notebook.cells[0].source)
    notebook = nbformat.read(handout, as_version=4)
    title = [*titles, source.name][0]
    editions = {source.key.edition, *released_editions.released_editions(source.folder)}
    return Paper(source.name, title, source.version, source.key, notebook, _questions(source.notebook), editions)


def _is_clutter(path: Path) -> bool:
    return any(part.startswith((".", "__pycache__")) for part in path.parts)


def _questions(notebook: NotebookNode) -> list[Question]:
    questions: list[Question] = []
    title, prose = "", ""
    cells: list[str] = []
    for cell in notebook.cells:
        name, is_solution = str(grade_id(cell)), utils.is_solution(cell)
        if is_solution:
            cells.append(name)
        if utils.is_grade(cell):
            rubric, model = (prose, _SOLUTION_MARKER.sub("", cell.source).strip()) if is_solution else ("", "")
            points = float(cell.metadata.nbgrader.points)
            questions.append(Question(name, title or name, points, tuple(cells), is_solution, rubric, model))
            title, cells = "", []
        elif cell.cell_type == "markdown" and not is_solution:
            title = [title, *_HEADING.findall(cell.source)][-1]
            paragraphs = _HEADING.split(cell.source)[-1].strip().split("\n\n")
            prose = "\n\n".join(text for text in paragraphs if not text.startswith("Double-click"))
    return questions
