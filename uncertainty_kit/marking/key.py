"""An assignment's key: its numbers, and its questions."""

import json
import runpy
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from ..errors import UncertaintyError
from .anchors import Figure, evidence_in, first_hand_figures, without_an_anchor
from .editions import DrawNumbers, edition_of, in_edition
from .marks import Marked
from .script import Earlier as Earlier  # a key may import it from here
from .script import Job, MakeQuestion, Script
from .variants import Draw

NUMBERS_CELL = "numbers"
_JOBS_COMPARED = 15


@dataclass(frozen=True)
class Key:
    """`questions` maps each test cell's id to its answers. Each is a function named after its variable.

    `sensible` is the author's own test of a student's numbers, which `check` runs.
    """

    name: str
    draw_numbers: DrawNumbers
    questions: Mapping[str, list[MakeQuestion]]
    sensible: Callable[[Job], None] | None = None

    @property
    def makers(self) -> list[MakeQuestion]:
        """Every answer's function, in the order of marking."""
        return [make for makers in self.questions.values() for make in makers]

    @property
    def edition(self) -> str:
        return edition_of(self.draw_numbers)

    def in_edition(self, edition: str) -> "Key":
        if edition not in self._editions:
            self._editions[edition] = replace(self, draw_numbers=in_edition(edition, self.draw_numbers))
        return self._editions[edition]

    @cached_property
    def _editions(self) -> dict[str, "Key"]:
        return {self.edition: self}

    @cached_property
    def first_hand(self) -> set[Figure]:
        return first_hand_figures(self.makers, [self.job(f"s{place}") for place in range(_JOBS_COMPARED)])

    @cached_property
    def kinds(self) -> dict[str, str]:
        """The usual way to declare each answer."""
        script = Script(self.job("example"))
        return {make.__name__: script.question(make).kinds[0] for make in self.makers}

    def job(self, student_id: str) -> Job:
        return Job(**self.draw_numbers(Draw(self.name, student_id)))

    def mark(self, student_id: str, answers: Mapping[str, object]) -> dict[str, list[Marked]]:
        """By test cell."""
        marks = self.mark_each(student_id, answers)
        return {cell: [marks[make.__name__] for make in makers] for cell, makers in self.questions.items()}

    def mark_each(self, student_id: str, answers: Mapping[str, object]) -> dict[str, Marked]:
        """By answer."""

        def marks(is_anchored: bool) -> dict[str, Marked]:
            script = Script(self.job(student_id), is_anchored)
            return {make.__name__: script.mark(make, answers.get(make.__name__)) for make in self.makers}

        followed = marks(is_anchored=True)
        if all(one.is_right for one in followed.values()) or evidence_in(followed, self.first_hand).is_anchored:
            return followed
        may_yet_have_one = any(followed[name].waits for name, _ in self.first_hand)
        return {name: without_an_anchor(followed[name], one, may_yet_have_one) for name, one in marks(False).items()}


def load_key(folder: Path) -> Key:
    """Read `key.py`, and the code that draws the numbers from the instructor's own copy of the notebook."""
    notebook = folder / f"{folder.name}.ipynb"
    if not notebook.is_file():
        raise UncertaintyError(f"The assignment {folder.name} cannot be marked, because {notebook} is missing.")
    return key_for(folder, json.loads(notebook.read_text(encoding="utf-8"))["cells"])


def numbers_code(name: str, cells: Sequence[Mapping]) -> DrawNumbers:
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
