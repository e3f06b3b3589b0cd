"""`build` and `release`: from an author's text to executed notebooks and hand-outs.

Seeds are fixed, and no time or version is stored, so unchanged text gives no diff.
"""

import json
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from shutil import copytree

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode
from nbgrader.converters import GenerateAssignment

from ..classroom.converters import run_step
from ..classroom.pipeline.restore import edition_in, set_edition
from ..classroom.released_editions import note_release, released_editions
from ..classroom.settings import RELEASE, SOURCE, copies_of_the_key, has_been_worked
from ..errors import UncertaintyError
from ..files.disk import digest, write_whole
from ..kernels import can_encrypt
from ..marking.editions import in_edition
from ..marking.key import numbers_code
from ..marking.variants import Draw
from .source import METADATA, from_text

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_BUILT_FROM = "uncertainty_kit_built_from"


def texts_and_notebooks(root: Path) -> dict[Path, Path]:
    """Each text that an author edits, and the notebook that is built from it."""
    texts = root / "course" / "text"
    chapters = {
        text: texts.parent / text.relative_to(texts).with_suffix(".ipynb")
        for text in sorted([*texts.glob("*.md"), *texts.glob("*/*.md")])
    }
    solutions = (text for text in sorted(root.glob(f"{SOURCE}/*/*.md")) if text.stem == text.parent.name)
    return chapters | {text: text.with_suffix(".ipynb") for text in solutions}


def _fingerprint(notebook: NotebookNode) -> str:
    return digest(*(cell.source for cell in notebook.cells))[:16]


@contextmanager
def _place_to_run(folder: Path) -> Iterator[Path]:
    """A chapter may save files, so it runs beside a copy of its data. An assignment needs its key."""
    if (folder / "key.py").is_file():
        yield folder
        return
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        if (folder / "data").is_dir():
            copytree(folder / "data", Path(scratch, "data"))
        yield Path(scratch)


def executed(text: Path, folder: Path) -> NotebookNode:
    """Run a text, and keep what a reader with no kernel can use: the stills, not the widgets."""
    notebook = from_text(text)
    client = NotebookClient(notebook, timeout=300, record_timing=False, store_widget_state=False, coalesce_streams=True)
    if can_encrypt():
        client.config.KernelManager.transport_encryption = "auto"
    try:
        with _place_to_run(folder) as place:
            client.execute(cwd=str(place))
    except CellExecutionError as error:
        raise UncertaintyError(f"A cell of {text} failed.\n{error}") from None
    notebook.metadata = nbformat.from_dict({**METADATA, _BUILT_FROM: _fingerprint(notebook)})
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [output for output in cell.outputs if WIDGET_VIEW not in output.get("data", {})]
            for data in (output.get("data", {}) for output in cell.outputs):
                if "image/png" in data:  # its HTML twin would double the file's size
                    data.pop("text/html", None)
    return notebook


def handout(source: Path, edition: str = "") -> dict[Path, bytes]:
    """What nbgrader releases from an assignment's folder: the notebook, and any data beside it."""
    with tempfile.TemporaryDirectory() as scratch:
        copytree(source, Path(scratch, SOURCE, source.name))
        settings = {"GenerateAssignment": {"no_database": True}, "SaveCells": {"enabled": False}}
        run_step(GenerateAssignment, Path(scratch), source.name, **settings)
        folder = Path(scratch, RELEASE, source.name)
        files = {path.relative_to(folder): path.read_bytes() for path in sorted(folder.rglob("*")) if path.is_file()}
        name = Path(f"{source.name}.ipynb")
        notebook = nbformat.read(folder / name, as_version=4)
    set_edition(notebook, edition or edition_in(notebook))
    return files | {name: _as_bytes(notebook)}


def _as_bytes(notebook: NotebookNode) -> bytes:
    return (nbformat.writes(notebook) + "\n").encode("utf-8")


def _read_built(path: Path, text: Path, fresh: NotebookNode) -> NotebookNode | None:
    """The last build, if there is one. A notebook that was edited by hand is somebody's work, and stays."""
    if not path.exists():
        return None
    try:
        built = nbformat.read(path, as_version=4)
        known = (built.metadata.get(_BUILT_FROM), _fingerprint(fresh))
        built.cells = [cell for cell in built.cells if cell.source.strip()]
        if _fingerprint(built) in known:
            return built
    except (ValueError, AttributeError, nbformat.ValidationError):
        pass
    raise UncertaintyError(
        f"{path} has been edited, and it is built from {text.name}. "
        "Carry your changes over to that text, delete the notebook, and try again."
    )


def _require_same_numbers(folder: Path, built: NotebookNode, fresh: NotebookNode) -> None:
    """New numbers may be added, but a student who has the old hand-out must still be marked on theirs."""
    name, editions = folder.name, sorted({edition_in(built), *released_editions(folder)})
    before, after = numbers_code(name, built.cells), numbers_code(name, fresh.cells)
    for edition, place in product(editions, range(200)):
        old, new = (in_edition(edition, code)(Draw(name, f"s{place}")) for code in (before, after))
        if changed := [
            key for key in old if json.dumps(old[key], default=str) != json.dumps(new.get(key), default=str)
        ]:
            raise UncertaintyError(
                f'The students\' {changed[0]} would differ from edition "{edition}" of {name}, so work on that '
                "hand-out would be marked wrongly. Make the change only for a new edition, by testing draw.edition. "
                f"Or, if nobody has the hand-out yet, delete {name}.ipynb beside key.py, and try again."
            )


def release(text: Path, out: Path, edition: str = "") -> Iterator[Path]:
    """Build an assignment's worked notebook beside its text, and its hand-out in `out`."""
    worked, folder = text.with_suffix(".ipynb"), out / text.stem
    if folder.resolve().is_relative_to(text.parent.resolve()):
        raise UncertaintyError(f"{folder} is with the key. Give --out another folder.")
    if (folder / worked.name).exists() and has_been_worked(folder / worked.name):
        raise UncertaintyError(
            f"Someone has typed answers into {folder / worked.name}. Move it elsewhere, and try again."
        )
    if copies := copies_of_the_key(text.parent):
        raise UncertaintyError(
            f"{copies[0]} holds the key or the solution, and it would be handed out to students.",
            advice="Move it out of this folder, and try again.",
        )
    fresh = from_text(text)
    if built := _read_built(worked, text, fresh):
        _require_same_numbers(text.parent, built, fresh)
        if edition_in(built) != edition_in(fresh):
            note_release(text.parent, edition_in(built))
    write_whole(worked, _as_bytes(fresh))  # the worked solution marks itself with the numbers in this file
    try:
        write_whole(worked, _as_bytes(executed(text, text.parent)))
    except BaseException:
        write_whole(worked, _as_bytes(built)) if built else worked.unlink()
        raise
    yield worked
    if edition:
        note_release(text.parent, edition)
    for name, content in handout(text.parent, edition).items():
        write_whole(folder / name, content)
        yield folder / name


def build(root: Path, only: str = "") -> Iterator[Path]:
    """Rebuild each of the course's notebooks whose name starts with `only`, and yield its path when it is written."""
    pairs = {text: path for text, path in texts_and_notebooks(root).items() if text.stem.startswith(only)}
    if not pairs:
        which = f' that starts with "{only}"' if only else ". Run this in the repository's root"
        raise UncertaintyError(f"There is no text in course/text/ or {SOURCE}/{which}.")
    for text, path in pairs.items():
        if path.parent.parent.name == SOURCE:
            yield from release(text, root / RELEASE)
        else:
            path.parent.mkdir(exist_ok=True)
            write_whole(path, _as_bytes(executed(text, path.parent)))
            yield path
