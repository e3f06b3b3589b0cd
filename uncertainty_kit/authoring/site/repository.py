"""Where a reader gets the course, to run it on their own computer."""

import os
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from ...workspace import material
from .home_folder import handouts

ARCHIVE = "uncertainty-course.zip"
_TO_INSTALL = ("run.py", "pyproject.toml", "constraints.txt", "README.md", "LICENSE")


def repository_link(root: Path, html: Path) -> str:
    """Only whoever publishes the site knows the repository's address. Without it, the site has a copy with no keys."""
    if address := os.environ.get("COURSE_REPOSITORY"):
        return f"[the course's repository]({address})"
    chapters = (name for name in material(root) if name.endswith(".ipynb") or name.startswith("course/data/"))
    paths = [*(root / name for name in (*_TO_INSTALL, *chapters) if not name.startswith("exercises/")), *handouts(root)]
    paths += (path for path in sorted(root.glob("uncertainty_kit/**/*")) if "__pycache__" not in path.parts)
    html.mkdir(parents=True, exist_ok=True)
    with ZipFile(html / ARCHIVE, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in filter(Path.is_file, paths):
            archive.write(path, Path(ARCHIVE).stem / path.relative_to(root))
    return f'<a href="{ARCHIVE}" class="reference download" download>the course</a>, and unpack it'
