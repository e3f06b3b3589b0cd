"""Starting JupyterLab for a learner: on the first chapter, with no news pop-up and no instructor's menus."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from .kernels import can_encrypt

FIRST_CHAPTER = "course/00-start-here.ipynb"
_CONFIG = Path(__file__).resolve().parent / "lab_config"


def open_lab(folder: Path, jupyter_args: Sequence[str]) -> int:
    """Run JupyterLab until it is shut down, and return its exit code."""
    command = [sys.executable, "-m", "jupyterlab", f"--LabApp.default_url=/lab/tree/{FIRST_CHAPTER}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0 and "--allow-root" not in jupyter_args:
        command.append("--allow-root")  # in a container there is often no other user
    if can_encrypt():
        command.append("--MappingKernelManager.transport_encryption=auto")
    environment = os.environ | {
        "JUPYTER_CONFIG_PATH": os.pathsep.join(filter(None, [str(_CONFIG), os.environ.get("JUPYTER_CONFIG_PATH")])),
        "JUPYTER_PREFER_ENV_PATH": "1",  # our kernel, not one that the user once registered as python3
    }
    command += jupyter_args
    if os.name == "posix":  # hand over the process, so that Ctrl+C and kill reach JupyterLab itself
        sys.stdout.flush()
        os.chdir(folder)
        os.execve(sys.executable, command, environment)
    try:
        return subprocess.call(command, cwd=folder, env=environment)
    except KeyboardInterrupt:
        return 0
