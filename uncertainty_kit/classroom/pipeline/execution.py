"""Running a rebuilt notebook, in place of nbgrader's Execute."""

import json
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from nbformat import NotebookNode
from nbgrader import utils
from nbgrader.preprocessors import NbGraderPreprocessor

from ...errors import UncertaintyError
from ..records import SETTINGS
from ..running.process import ProcessRunner
from ..running.recovery import plain_assignments, plainly, run_to_the_end
from ..running.runner import Cell, Limits, Runner
from ..running.sandbox import NoSandbox, Sandbox
from .failure import ending_autograde_on_error
from .gathering import assigned_in
from .restore import course_folder, grade_id
from .sanitize import answers_in, inert_outputs, is_test

_RISK = (
    "There is no sandbox, because {reason}. Each notebook's code runs with your rights: it could read the keys and "
    "other students' work, change marks, alter your files or use the network. For work that you do not trust, mark on "
    "{place}, or at least in a spare account. Or stop now with Ctrl+C, and give --no-run."
)
STOPPED = "Stopped"


def safest_runner(private: Iterable[Path]) -> tuple[Runner, str]:
    """The runner, and a warning if it has no sandbox."""
    try:
        return ProcessRunner(Sandbox(private)), ""
    except NoSandbox as reason:
        where = "a machine where bubblewrap works" if reason.is_installed else "Linux with bubblewrap installed"
        return ProcessRunner(None), _RISK.format(reason=reason, place=f"{where} (WSL 2 or a virtual machine will do)")


def execute(notebook: NotebookNode, runner: Runner, files: Path, limits: Limits) -> list[str]:
    """Give each code cell its outputs, made inert. One that ended a run gets an error that says how.

    Returns the test cells that the student's code had broken, which got only their plain answers.
    """
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    ours = assigned_in("\n".join(cell.source for cell in cells if utils.is_locked(cell)))
    code = [
        Cell(cell.source, False)
        if utils.is_locked(cell)
        else Cell(cell.source, True, plain_assignments(cell.source, ours))
        for cell in cells
    ]
    run = run_to_the_end(runner, code, files, limits)
    for place, (cell, outputs) in enumerate(zip(cells, run.outputs, strict=True)):
        stop = [{"output_type": "error", "ename": STOPPED, "evalue": f"The notebook {run.stops.get(place)} here."}]
        cell.outputs, cell.execution_count = inert_outputs(stop * (place in run.stops) + outputs, cell), place + 1
    broken = [place for place, cell in enumerate(cells) if is_test(cell) and not answers_in(cell)]
    if broken:
        plain = runner.run(plainly(code), files, replace(limits, seconds=limits.statement_seconds))
        for place, outputs in enumerate(plain.outputs):
            if place in broken:
                cells[place].outputs = inert_outputs(outputs, cells[place])
    return [str(grade_id(cells[place])) for place in broken]


class RunCells(NbGraderPreprocessor):
    """So that the formgrader's own Autograde button, in a marking folder, obeys the sandbox and --no-run."""

    @ending_autograde_on_error()
    def preprocess(self, nb: NotebookNode, resources: dict) -> tuple[NotebookNode, dict]:
        root = Path(self.config.CourseDirectory.root)
        if json.loads((root / SETTINGS).read_bytes()).get("no_run"):
            raise UncertaintyError(
                "This folder was marked with --no-run, so no student's code is run in it.",
                advice="Run grade again to restore this notebook's page. To run the code, give grade --run.",
            )
        files = course_folder(self, "release_directory", resources["nbgrader"]["assignment"])
        runner, warning = safest_runner([root])
        if warning:
            self.log.warning(warning)
        execute(nb, runner, files, Limits())
        return nb, resources
