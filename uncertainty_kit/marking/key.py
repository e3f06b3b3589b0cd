"""An assignment's key: its numbers, and its questions."""

import json
import runpy
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import UncertaintyError
from .marks import Marked
from .script import Job, MakeQuestion, Script
from .variants import Draw

NUMBERS_CELL = "numbers"


@dataclass(frozen=True)
class Key:
    """`questions` maps each test cell's id to its answers. Each is a function named after its variable.

    `sensible` is the author's own test of a student's numbers, which `check` runs.
    """

    name: str
    draw_numbers: Callable[[Draw], dict[str, object]]
    questions: Mapping[str, list[MakeQuestion]]
    sensible: Callable[[Job], None] | None = None

    @property
    def makers(self) -> list[MakeQuestion]:
        """Every answer's function, in the order of marking."""
        return [make for makers in self.questions.values() for make in makers]

    def job(self, student_id: str) -> Job:
        return Job(**self.draw_numbers(Draw(self.name, student_id)))

    def mark(self, student_id: str, answers: Mapping[str, object]) -> dict[str, list[Marked]]:
        script = Script(self.job(student_id))
        return {
            cell: [script.mark(make, answers.get(make.__name__)) for make in makers]
            for cell, makers in self.questions.items()
        }


def load_key(folder: Path) -> Key:
    """Read `key.py`, and the code that draws the numbers from the instructor's own copy of the notebook."""
    notebook = folder / f"{folder.name}.ipynb"
    if not notebook.is_file():
        raise UncertaintyError(f"The assignment {folder.name} cannot be marked, because {notebook} is missing.")
    return key_for(folder, json.loads(notebook.read_text(encoding="utf-8"))["cells"])


def numbers_code(name: str, cells: Sequence[Mapping]) -> Callable[[Draw], dict[str, object]]:
    """The function that a notebook's `numbers` cell defines."""
    found = [cell for cell in cells if cell["metadata"].get("nbgrader", {}).get("grade_id") == NUMBERS_CELL]
    namespace: dict[str, Any] = {}
    if len(found) == 1:  # the instructor's code, like key.py
        exec(compile("".join(found[0]["source"]), f"the cell {NUMBERS_CELL}", "exec"), namespace)
    if "draw_numbers" not in namespace:
        raise UncertaintyError(f'{name} needs one cell with the nbgrader id "{NUMBERS_CELL}", defining draw_numbers.')
    return namespace["draw_numbers"]


def key_for(folder: Path, cells: Sequence[Mapping]) -> Key:
    key_file = folder / "key.py"
    if not key_file.is_file():
        raise UncertaintyError(f"The assignment {folder.name} cannot be marked, because {key_file} is missing.")
    names = runpy.run_path(str(key_file))
    if not isinstance(names.get("QUESTIONS"), dict):
        raise UncertaintyError(f"{key_file} needs QUESTIONS, which maps each test cell's id to a list of functions.")
    return Key(folder.name, numbers_code(folder.name, cells), names["QUESTIONS"], names.get("sensible"))
