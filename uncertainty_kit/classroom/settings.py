"""How nbgrader is set up for a course folder."""

import os
import re
import shutil
import sysconfig
from fnmatch import fnmatch
from pathlib import Path

import nbformat
from nbgrader import utils
from sqlalchemy.engine import URL
from traitlets.config import Config

from ..kernels import can_encrypt
from ..marking.form.handout import UNWRITTEN
from . import released_editions
from .records import SETTINGS

COURSE, SOURCE, RELEASE = "uncertainty", "solutions", "exercises"
GRADEBOOK = "gradebook.db"
_KEPT_BACK = (".ipynb_checkpoints", "*.pyc", "__pycache__", "feedback", "key.py", "*.md", released_editions.FILE)
# In a key, in a solution, or among the names in an archive
_OF_THE_KEY = re.compile(rb"\bQUESTIONS\b[^\n=]*= ?\{|###\s*BEGIN\s+SOLUTION|(?s:\APK.*key\.py)")


def configure(config: Config, root: Path) -> None:
    """Point nbgrader at the course in `root`, and put our marker into its pipeline."""
    root = Path(root).resolve()
    config.CourseDirectory.root = str(root)
    config.CourseDirectory.course_id = COURSE
    config.CourseDirectory.source_directory = SOURCE
    config.CourseDirectory.release_directory = RELEASE
    # Whatever lies beside a source notebook reaches students, unless it is ignored.
    config.CourseDirectory.ignore = list(_KEPT_BACK)
    if (root / SETTINGS).is_file():  # any other course may have a database of its own choosing
        config.CourseDirectory.db_url = database_url(root / GRADEBOOK)
    config.Exchange.root = str(root / ".exchange")

    # Each answer cell brings its own starter, so the solution is replaced by nothing.
    config.ClearSolutions.code_stub = {"python": ""}
    config.ClearSolutions.text_stub = UNWRITTEN
    # Hand-outs are committed, and without force nbgrader would skip them and leave its gradebook empty.
    config.GenerateAssignment.force = not any(map(has_been_worked, (root / RELEASE).glob("*/*.ipynb")))

    ours, stock = "uncertainty_kit.classroom.pipeline.", "nbgrader.preprocessors."
    config.GenerateAssignment.preprocessors.append(ours + "folding.FoldAnswerCells")
    config.Execute.skip_cells_with_tag = ""
    config.Autograde.sanitize_preprocessors = [
        ours + "restore.RestoreCells",
        *(stock + name for name in ("ClearOutput", "OverwriteKernelspec")),
        ours + "restore.OverwriteLockedCells",
        stock + "CheckCellMetadata",
    ]
    config.Autograde.autograde_preprocessors = [
        ours + "execution.RunCells" if (root / SETTINGS).is_file() else stock + "Execute",
        ours + "sanitize.MakeInert",
        ours + "marker.MarkAnswers",
        "nbconvert.preprocessors.ClearMetadataPreprocessor",
        stock + "LimitOutput",
        ours + "marker.SaveMarks",
        *(stock + name for name in ("AssignLatePenalties", "CheckCellMetadata")),
    ]
    config.GenerateFeedback.preprocessors = [
        ours + "pages.PrepareFeedback",
        "nbconvert.preprocessors.CSSHTMLHeaderPreprocessor",
    ]
    if can_encrypt():
        config.KernelManager.transport_encryption = "auto"
    _put_scripts_on_path()


def database_url(path: Path) -> str:
    """A folder's name may hold ? or %, which mean something else in a URL."""
    return URL.create("sqlite", database=str(path)).render_as_string()


def _put_scripts_on_path() -> None:
    """A new gradebook runs `alembic` from PATH, which lacks it when the environment was never activated."""
    if not shutil.which("alembic"):
        os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])


def copies_of_the_key(source: Path) -> list[Path]:
    """Among the files that nbgrader would hand out. An editor or a file manager may have left one there."""
    return [
        path
        for path in sorted(source.rglob("*"))
        if path.is_file() and path != source / f"{source.name}.ipynb"
        if not any(fnmatch(part, one) for part in path.relative_to(source).parts for one in _KEPT_BACK)
        if _OF_THE_KEY.search(path.read_bytes().replace(b"\0", b""))
    ]


def has_been_worked(handout: Path) -> bool:
    """Whether someone has typed an answer into this hand-out, so that rebuilding it would lose their work."""
    try:
        cells = nbformat.read(handout, as_version=4).cells
    except (OSError, ValueError):
        return False
    return any(
        utils.is_solution(cell) and cell.metadata.nbgrader.get("checksum") != utils.compute_checksum(cell)
        for cell in cells
    )
