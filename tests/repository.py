"""Where things are, and how to run our commands as a user would."""

import os
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PS3 = "ps3-first-budget"
HANDOUT = ROOT / "exercises" / PS3 / f"{PS3}.ipynb"
SOLUTION = ROOT / "solutions" / PS3 / f"{PS3}.ipynb"


def run(*words, cwd=ROOT, **environment):
    """Run `python -m WORDS`."""
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    return subprocess.run(
        [sys.executable, "-m", *map(str, words)],
        cwd=cwd,
        env=os.environ | {"PATH": path, "PYTHONUTF8": "1"} | environment,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
