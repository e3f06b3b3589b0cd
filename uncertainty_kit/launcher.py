"""Starting JupyterLab for a learner, with no news pop-up and no instructor's menus, and Voilà for a teacher."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from .errors import UncertaintyError
from .kernels import can_encrypt

FIRST_CHAPTER, HOME = "course/00-start-here.ipynb", "course/home.ipynb"
_CONFIG = Path(__file__).resolve().parent / "lab_config"
_OUR_KERNEL = {"JUPYTER_PREFER_ENV_PATH": "1"}  # not one that the user once registered as python3


def open_lab(folder: Path, jupyter_args: Sequence[str]) -> int:
    """Run JupyterLab until it is shut down, and return its exit code."""
    first = HOME if (folder / HOME).is_file() else FIRST_CHAPTER  # an older folder that is read-only has no home page
    command = [sys.executable, "-m", "jupyterlab", f"--LabApp.default_url=/lab/tree/{first}"]
    command.append(f"--LabApp.extra_labextensions_path={_CONFIG / 'extensions'}")
    if hasattr(os, "geteuid") and os.geteuid() == 0 and "--allow-root" not in jupyter_args:
        command.append("--allow-root")  # in a container there is often no other user
    if can_encrypt():
        command.append("--MappingKernelManager.transport_encryption=auto")
    environment = (
        os.environ | _before("JUPYTER_CONFIG_PATH") | _OUR_KERNEL | {"PYTHONSTARTUP": str(_CONFIG / "startup.py")}
    )
    return _hand_over([*command, *jupyter_args], folder, environment)


def find_lesson(typed: str, lessons: Path) -> Path:
    """By its number or its name, or a teacher's own notebook."""
    if typed.endswith(".ipynb"):
        if not Path(typed).is_file():
            raise UncertaintyError(f"There is no notebook at {typed}.")
        _cells(Path(typed))  # so that a damaged notebook is named here, and not in front of the class
        return Path(typed).resolve()
    paths = sorted(lessons.glob("*.ipynb"))
    wanted = typed.zfill(2) if typed.isdigit() else typed
    for path in paths:
        if wanted in (path.stem, path.stem.partition("-")[0]):
            return path
    raise UncertaintyError(f'There is no lesson "{typed}". To see the list, give present with nothing after it.')


def list_lessons(lessons: Path) -> str:
    """Each with the word that opens it."""
    lines: dict[bool, list[str]] = {True: [], False: []}
    for path in sorted(lessons.glob("*.ipynb")):
        word, cells = path.stem.partition("-")[0], json.loads(path.read_bytes())["cells"]  # nbformat is slow to import
        text = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
        heading = re.search(r"^# (?:\d+\. )?(.+)", text, re.MULTILINE)
        title = "The class's own readings, alone" if word == "class" else heading[1] if heading else path.stem
        lines[word.isdigit() or word == "class"].append(f"  {word.lstrip('0'):<14}{title}")
    return "\n".join(
        [
            *("Lessons", *lines[True], "", "Plans", *lines[False]),
            f"  {'7 8':<14}Any lessons, in your order, as one deck. The manual's page Plans has 6 classes, or 14.",
            "\nGive one after the command, as in: present 9",
        ]
    )


def _cells(lesson: Path) -> list[Any]:
    import nbformat

    try:
        return list(nbformat.read(lesson, 4).cells)
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise UncertaintyError(f"{lesson} cannot be read as a notebook. Open it in JupyterLab, and save it.") from None


def join_lessons(lessons: Sequence[Path]) -> list[Any]:
    """Their cells, in order."""
    cells = [cell for lesson in lessons for cell in _cells(lesson)]
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"  # two lessons may use the same id
    return cells


def host_of(lessons: Sequence[Path], ours: Path) -> Path:
    """The one in whose folder the deck runs. Ours need no files, but a teacher's own may."""
    own = [lesson for lesson in lessons if lesson.parent != ours]
    if len({lesson.parent for lesson in own}) > 1:
        raise UncertaintyError("Your own notebooks must be in one folder, if they are to be one deck.")
    return (own or lessons)[0]


def open_lessons(lessons: Sequence[Path], host: Path, voila_args: Sequence[str]) -> None:
    """Show them as one deck, to this computer alone, until Ctrl+C."""
    os.environ.update(_before("JUPYTER_PATH") | _OUR_KERNEL)
    os.chdir(host.parent)
    from traitlets.config import Config
    from voila.app import Voila  # type: ignore[import-untyped]

    def whole_deck(_request: object, notebook: Any, cwd: str) -> None:
        notebook.cells, notebook.nbformat_minor = join_lessons(lessons), 5  # afresh, so that a reload shows an edit
        notebook.metadata.title = ", ".join(lesson.stem for lesson in lessons)  # the tab keeps its place by this

    settings = Config()  # any option in voila_args overrides these
    settings.Voila.ip = "127.0.0.1"
    settings.VoilaConfiguration.template = "lesson"
    if len(lessons) > 1:
        settings.VoilaConfiguration.prelaunch_hook = whole_deck
    # A teacher's mistake should show on its own slide, and leave the others standing.
    settings.VoilaConfiguration.show_tracebacks = settings.VoilaExecutor.allow_errors = True
    # A page that is closed while it loads cannot stop its own kernel. One with a page is never culled.
    settings.MappingKernelManager.cull_idle_timeout, settings.MappingKernelManager.cull_interval = 180, 30
    if can_encrypt():
        settings.MappingKernelManager.transport_encryption = "auto"
    Voila.launch_instance([str(host), *voila_args], config=settings)


def _before(variable: str) -> dict[str, str]:
    """Our settings, ahead of any on that search path."""
    return {variable: os.pathsep.join(filter(None, [str(_CONFIG), os.environ.get(variable)]))}


def _hand_over(command: list[str], folder: Path, environment: dict[str, str]) -> int:
    if os.name == "posix":  # so that Ctrl+C and kill reach the server itself
        sys.stdout.flush()
        os.chdir(folder)
        os.execve(sys.executable, command, environment)
    server = subprocess.Popen(command, cwd=folder, env=environment)
    while True:
        # Ctrl+C reaches the server too. subprocess.call would kill it before it had stopped its kernels.
        with suppress(KeyboardInterrupt):
            return server.wait()
