"""The learner's folder, as a page's Python finds it."""

import json
from pathlib import Path

from ...classroom.settings import RELEASE, SOURCE, copies_of_the_key, has_been_worked
from ...errors import UncertaintyError
from ...progress.store import FOLDER_RECORD
from ...workspace import material
from .bundles import Files


def require_blank(handout: Path) -> None:
    if has_been_worked(handout):
        raise UncertaintyError(
            f"Someone has typed answers into {handout}, so it cannot go on the site. "
            "Move it elsewhere, and run `python run.py build`."
        )


def handouts(root: Path) -> list[Path]:
    return [path for path in sorted(root.glob(f"{RELEASE}/*/*.ipynb")) if path.stem == path.parent.name]


def assignment_files(handout: Path, source: Path) -> Files:
    """The hand-out, and the data that was released with it. Anything else in its folder may be someone's work."""
    require_blank(handout)
    beside = (path.relative_to(source) for path in sorted(source.rglob("*")))
    private = {
        Path("key.py"),
        Path(f"{handout.stem}.md"),
        *(one.relative_to(source) for one in copies_of_the_key(source)),
    }
    names = [Path(handout.name), *(name for name in beside if name not in private and name.suffix != ".ipynb")]
    public = (name for name in names if not any(part.startswith((".", "__")) for part in name.parts))
    files = {name.as_posix(): handout.parent / name for name in public}
    place = f"{RELEASE}/{handout.stem}"
    return {FOLDER_RECORD: b"{}"} | {
        f"{place}/{name}": one.read_bytes() for name, one in files.items() if one.is_file()
    }


def _without_outputs(path: Path) -> bytes:
    """The home page reads only a chapter's headings and questions."""
    cells = json.loads(path.read_bytes())["cells"]
    return json.dumps({"cells": [{key: cell[key] for key in ("cell_type", "source")} for cell in cells]}).encode()


def course_files(root: Path) -> Files:
    files = {FOLDER_RECORD: b"{}"}
    for name in material(root):
        if name.startswith("course/data/"):
            files[name] = (root / name).read_bytes()
        elif name.endswith(".ipynb") and Path(name).parent in (Path("course"), Path("course", "templates")):
            files[name] = _without_outputs(root / name)
    for handout in handouts(root):
        files |= assignment_files(handout, root / SOURCE / handout.stem)
    return files


def keys(root: Path) -> dict[Path, Path]:
    """Each hand-out whose key is in the repository, with that key."""
    return {path: key for path in handouts(root) if (key := root / SOURCE / path.stem / "key.py").is_file()}


def key_files(root: Path) -> Files:
    """Laid out as in the repository, where a form looks. The hand-out stands in for the worked solution."""
    files = {"nbgrader_config.py": b""}
    for handout, key in keys(root).items():
        files[f"{SOURCE}/{handout.stem}/key.py"] = key.read_bytes()
        files[f"{SOURCE}/{handout.stem}/{handout.name}"] = handout.read_bytes()
    return files
