"""`uncertainty-kit build`: from the authors' text to executed notebooks and hand-outs.

Cell ids and seeds are fixed, and no time or version is stored, so unchanged text gives no diff.
"""

import hashlib
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from shutil import copytree

import jupytext
import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode
from nbgrader.converters import GenerateAssignment

from .classroom.course_folder import run_step
from .classroom.restore import grade_id
from .classroom.settings import RELEASE, SOURCE, has_been_worked
from .gum.errors import UncertaintyError
from .kernels import can_encrypt

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


def texts_and_notebooks(root: Path) -> dict[Path, Path]:
    """Each text that an author edits, and the notebook that is built from it."""
    chapters = {text: root / "course" / f"{text.stem}.ipynb" for text in sorted(root.glob("course/text/*.md"))}
    solutions = (text for text in sorted(root.glob(f"{SOURCE}/*/*.md")) if text.stem == text.parent.name)
    return chapters | {text: text.with_suffix(".ipynb") for text in solutions}


def from_text(text: Path) -> NotebookNode:
    notebook = jupytext.reads(text.read_text(encoding="utf-8"), fmt="md")
    notebook.metadata, notebook.nbformat_minor = nbformat.from_dict(_METADATA), 5
    seen: Counter[str] = Counter()
    is_assignment = any(map(grade_id, notebook.cells))
    for place, cell in enumerate(notebook.cells):
        # In an assignment, an id must outlive a rewording, so that work on an older hand-out still lines up.
        anchor = next(filter(None, map(grade_id, notebook.cells[place:])), "end")
        by_place = f"before-{anchor}" if is_assignment else None
        name = grade_id(cell) or by_place or hashlib.sha256(cell.source.encode()).hexdigest()[:8]
        seen[name] += 1
        cell.id = name if seen[name] == 1 else f"{name}-{seen[name]}"
        cell.metadata.pop("lines_to_next_cell", None)
    return notebook


def executed(notebook: NotebookNode, folder: Path) -> NotebookNode:
    """Run a notebook, and keep what a reader with no kernel can use: the stills, not the widgets."""
    client = NotebookClient(notebook, timeout=300, record_timing=False, store_widget_state=False, coalesce_streams=True)
    if can_encrypt():
        client.config.KernelManager.transport_encryption = "auto"
    client.execute(cwd=str(folder))
    notebook.metadata = nbformat.from_dict(_METADATA)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [output for output in cell.outputs if WIDGET_VIEW not in output.get("data", {})]
            for data in (output.get("data", {}) for output in cell.outputs):
                if "image/png" in data:  # its HTML twin would double the file's size
                    data.pop("text/html", None)
    return notebook


def handout(source: Path) -> NotebookNode:
    """What nbgrader releases from an assignment's folder."""
    with tempfile.TemporaryDirectory() as scratch:
        copytree(source, Path(scratch, SOURCE, source.name))
        run_step(
            GenerateAssignment,
            Path(scratch),
            source.name,
            GenerateAssignment={"no_database": True},
            SaveCells={"enabled": False},
        )
        return nbformat.read(Path(scratch, RELEASE, source.name, f"{source.name}.ipynb"), as_version=4)


def _write(notebook: NotebookNode, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")


def build(root: Path, only: str = "") -> Iterator[Path]:
    """Rebuild each notebook whose name starts with `only`, and yield its path when it is written."""
    pairs = {text: path for text, path in texts_and_notebooks(root).items() if text.stem.startswith(only)}
    if not pairs:
        which = f' that starts with "{only}"' if only else ". Run this in the repository's root"
        raise UncertaintyError(f"There is no text in course/text/ or {SOURCE}/{which}.")
    for text, path in pairs.items():
        released = root / RELEASE / path.stem / path.name if path.parent.parent.name == SOURCE else None
        if released and has_been_worked(released):
            raise UncertaintyError(f"Someone has typed answers into {released}. Move it elsewhere, then build again.")
        if released:  # the worked solution marks itself with the numbers in this file
            _write(from_text(text), path)
        try:
            _write(executed(from_text(text), path.parent), path)
        except CellExecutionError as error:
            raise UncertaintyError(f"A cell of {text} failed.\n{error}") from None
        yield path
        if released:
            _write(handout(path.parent), released)
            yield released
