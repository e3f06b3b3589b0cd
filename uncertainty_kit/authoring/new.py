"""`new`: start an assignment from a small one that already works."""

import re
from pathlib import Path

from ..errors import UncertaintyError
from ..files.disk import write_whole

_TEMPLATES = Path(__file__).parent / "templates"


def new(name: str, source: Path) -> list[Path]:
    # nbgrader puts the name into file patterns and web addresses.
    if not re.fullmatch(r"[A-Za-z0-9][\w-]{0,49}", name, re.ASCII):
        raise UncertaintyError(
            'An assignment\'s name has up to 50 letters, digits and hyphens, such as "week3-balance".'
        )
    folder = source / name
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise UncertaintyError(f"{folder} already exists. Choose another name, so that nothing is lost.")
    files = {folder / f"{name}.md": "assignment.txt", folder / "key.py": "key.txt"}
    for path, template in files.items():
        write_whole(path, (_TEMPLATES / template).read_text(encoding="utf-8").replace("@NAME@", name).encode("utf-8"))
    return list(files)
