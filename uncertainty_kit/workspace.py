"""A learner's own copy of the course, and the step that brings it up to date."""

import hashlib
import itertools
import json
import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from .errors import UncertaintyError
from .files.disk import write_whole
from .progress.store import FILE, FOLDER_RECORD

RECORD, RECORD_FORMAT = FOLDER_RECORD, 1
OLD_COPIES = "old-copies"
_PACKAGE = Path(__file__).resolve().parent


@dataclass
class Copied:
    """Paths inside the learner's folder. `outdated` are those of which the course now has a newer version."""

    added: list[str] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)


def material_root() -> Path:
    """Where course/ and exercises/ are: inside an installed wheel, or else in the checkout."""
    for root in (_PACKAGE / "_material", _PACKAGE.parent):
        if (root / "course").is_dir():
            return root
    raise UncertaintyError("This installation has no chapters in it. Install uncertainty-kit again.")


def material(root: Path) -> list[str]:
    paths = (
        path.relative_to(root) for top in ("course", "exercises") for path in (root / top).rglob("*") if path.is_file()
    )
    return sorted(
        path.as_posix()
        for path in paths
        if path.parts[:2] != ("course", "text")
        and not (path.name == FILE or "-hand-in" in path.name)  # from running a notebook where it stands
        and not any(part.startswith((".", "__")) for part in path.parts)
    )


def _editions_copied(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / RECORD).read_text(encoding="utf-8"))["files"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}  # the record only feeds a notice, so losing it must not stop a learner


def _edition(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _record(folder: Path, editions: dict[str, str]) -> None:
    if editions != _editions_copied(folder):
        with suppress(OSError):
            write_whole(folder / RECORD, json.dumps({"format": RECORD_FORMAT, "files": editions}, indent=1).encode())


def _not_yet_run(path: Path) -> bytes:
    """A notebook keeps its pictures but loses its [1], [2]…, so that a learner can see which cells they have run."""
    content = path.read_bytes()
    # Inside a string the quotes are escaped, so only the notebook's own keys match.
    return re.sub(rb'(?<!\\)("execution_count": )\d+', rb"\1null", content) if path.suffix == ".ipynb" else content


def newer_files(root: Path, folder: Path) -> list[str]:
    """Those of which the course has another edition than the learner was given."""
    editions = _editions_copied(folder)
    return [name for name in material(root) if name in editions and editions[name] != _edition(root / name)]


def copy_course(root: Path, folder: Path) -> Copied:
    """A file that is already there is never touched."""
    if folder.resolve() == root.resolve():
        raise UncertaintyError(f"{folder} holds the course's originals. Choose another folder for your own copy.")
    editions, copied = _editions_copied(folder), Copied()
    try:
        for name in material(root):
            edition, target = _edition(root / name), folder / name
            if not (target.exists() or target.is_symlink()):
                write_whole(target, _not_yet_run(root / name))
                editions[name] = edition
                copied.added.append(name)
            elif editions.setdefault(name, edition) != edition:
                copied.outdated.append(name)
    finally:
        _record(folder, editions)
    return copied


def take_newer(root: Path, folder: Path) -> Path:
    """Move each outdated file to a new folder, which is returned, and copy the course's in its place."""
    places = (folder / OLD_COPIES / f"{date.today()}{f' ({n})' * (n > 1)}" for n in itertools.count(1))
    kept = next(place for place in places if not place.exists())
    try:
        for name in newer_files(root, folder):
            if (folder / name).exists():
                (kept / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).rename(kept / name)
    finally:  # so that a file which is locked leaves no gaps where the others were
        copy_course(root, folder)
    return kept


def home() -> None:
    """Show the home page, from course/home.ipynb."""
    from .progress.home import Home, Update

    root, folder = material_root(), Path.cwd().parent
    newer = newer_files(root, folder)
    Home(folder, Update(newer, lambda: take_newer(root, folder)) if newer else None).show()
