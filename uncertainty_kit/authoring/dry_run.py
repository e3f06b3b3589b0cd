"""Running an assignment's cells for one id in this process, which is far quicker than in a kernel."""

import io
import re
from contextlib import chdir, redirect_stdout
from pathlib import Path
from types import CodeType

from nbformat import NotebookNode

from ..classroom.pipeline.restore import ID_CELL
from ..errors import UncertaintyError
from ..marking.assignment import Assignment
from .source import role_of

_SOLUTION = re.compile(r"^[ \t]*### BEGIN SOLUTION.*?### END SOLUTION", re.DOTALL | re.MULTILINE)
_MAGIC = re.compile(r"^[%!].*", re.MULTILINE)


def _compiled(cell: NotebookNode, solved: bool) -> CodeType:
    source = cell.source
    if not solved and role_of(cell).get("solution"):  # with no markers, nbgrader clears the whole cell
        source = _SOLUTION.sub("", source) if _SOLUTION.search(source) else ""
    return compile(_MAGIC.sub("", source), f"the cell {cell.id}", "exec")


class DryRun:
    """The worked solution if `solved`, or else the hand-out with only an id typed into it."""

    def __init__(self, notebook: NotebookNode, folder: Path, solved: bool) -> None:
        cells = [cell for cell in notebook.cells if cell.cell_type == "code" and cell.id != ID_CELL]
        self._code = [_compiled(cell, solved) for cell in cells if not role_of(cell).get("grade")]
        self._folder = folder

    def run(self, student_id: str) -> Assignment:
        namespace: dict[str, object] = {"student_id": student_id, "display": print}
        with redirect_stdout(io.StringIO()), chdir(self._folder):
            for code in self._code:
                exec(code, namespace)  # the author's own code
        for value in namespace.values():
            if isinstance(value, Assignment):
                return value
        raise UncertaintyError("No cell makes the job. One must say: job = Assignment(name, draw_numbers, …).")
