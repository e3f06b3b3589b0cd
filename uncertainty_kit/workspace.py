"""A learner's own copy of the course. A file that is already there is never touched."""

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path

from .errors import UncertaintyError
from .files.disk import write_whole

RECORD, RECORD_FORMAT = ".uncertainty-kit.json", 1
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
        if path.parts[:2] != ("course", "text") and not any(part.startswith((".", "__")) for part in path.parts)
    )


def _editions_copied(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / RECORD).read_text(encoding="utf-8"))["files"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}  # the record only feeds a notice, so losing it must not stop a learner


def copy_course(root: Path, folder: Path) -> Copied:
    if folder.resolve() == root.resolve():
        raise UncertaintyError(f"{folder} holds the course's originals. Choose another folder for your own copy.")
    editions, copied = _editions_copied(folder), Copied()
    for name in material(root):
        content, target = (root / name).read_bytes(), folder / name
        edition = hashlib.sha256(content).hexdigest()
        if not (target.exists() or target.is_symlink()):
            write_whole(target, content)
            editions[name] = edition
            copied.added.append(name)
        elif editions.setdefault(name, edition) != edition:
            copied.outdated.append(name)
    write_whole(folder / RECORD, json.dumps({"format": RECORD_FORMAT, "files": editions}, indent=1).encode())
    return copied
