"""Set up the course and open it. Needs nothing but Python.

python run.py            open the course in JupyterLab
python run.py test       run all the tests
python run.py site       build the website in _site
python run.py benchmark  time the kit beside its peers
python run.py WORDS      run `uncertainty-kit WORDS`
"""

# This file must still start on an old Python, in order to say that it is too old.
from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
STAMP = VENV / "uncertainty-kit-install"
OURS = VENV / "made-by-run-py"
OLDEST_PYTHON = (3, 11)
EXTRAS = {
    "benchmark": {"benchmark", "site", "test"},
    "site": {"site"},
    "test": {"site", "test"},
}  # what each command needs besides the course
TRY_AGAIN = "Then run the same command again: the set-up starts afresh, and your work is not touched."


class SetupError(Exception):
    pass


def fingerprint() -> str:
    """Changes whenever the installation would: new dependencies, or a folder that has been moved."""
    files = [(ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt")]
    return hashlib.sha256(b"".join([*files, os.fsencode(ROOT)])).hexdigest()


def succeeds(command: list[str], quiet: bool = False) -> bool:
    output = subprocess.DEVNULL if quiet else None
    try:
        return subprocess.call(command, cwd=ROOT, stdout=output, stderr=output) == 0
    except OSError:
        return False


def python_works() -> bool:
    return succeeds([str(PYTHON), "-c", f"import sys; sys.exit(sys.version_info < {OLDEST_PYTHON})"], quiet=True)


def make_environment(uv: str | None) -> None:
    if VENV.exists() and any(VENV.iterdir()) and not (OURS.exists() or (VENV / "pyvenv.cfg").exists()):
        raise SetupError(f"{VENV} is in the way, and is not a Python environment. Move it elsewhere.")
    shutil.rmtree(VENV, ignore_errors=True)
    VENV.mkdir(exist_ok=True)
    OURS.touch()
    # If the old environment was activated, its own Python has just gone.
    if not succeeds(
        [getattr(sys, "_base_executable", sys.executable), "-m", "venv", *(["--without-pip"] if uv else []), str(VENV)]
    ):
        raise SetupError("Python could not make an environment. On Debian or Ubuntu, install python3-venv.")


def install(extras: str, uv: str | None) -> None:
    # Relative paths, because installers split a constraints path at its spaces.
    wanted = ["--constraint", "constraints.txt", "--editable", f".[{extras}]" if extras else "."]
    if uv:
        if succeeds([uv, "pip", "install", "--python", str(PYTHON), *wanted]):
            return
        print("uv could not install the course. Trying pip.", flush=True)
    if not succeeds([str(PYTHON), "-m", "pip", "--version"], quiet=True):
        succeeds([str(PYTHON), "-m", "ensurepip"])
    if not succeeds([str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", *wanted]):
        raise SetupError(
            "The packages could not be installed; the installer's own reason is just above. "
            "The usual causes are no internet connection, a proxy, or a full disk."
        )


def set_up(needed: set[str]) -> None:
    stamp, _, installed = (STAMP.read_text(encoding="utf-8") if STAMP.exists() else "").partition(" ")
    works, current = python_works(), stamp == fingerprint()
    if works and current and needed <= set(installed.split(",")):
        return
    print("Setting up. This takes a few minutes the first time, and is quick after that.", flush=True)
    uv = shutil.which("uv")
    # Half an installation cannot be trusted, nor can one that was moved. Someone else's is only added to.
    if not works or (OURS.exists() and not current):
        make_environment(uv)
    STAMP.unlink(missing_ok=True)
    extras = ",".join(sorted(needed))
    install(extras, uv)
    STAMP.write_text(f"{fingerprint()} {extras}", encoding="utf-8")


def hand_over(arguments: list[str]) -> int:
    environment = {**os.environ, "PATH": os.pathsep.join([str(SCRIPTS), os.environ.get("PATH", "")])}
    command = [str(PYTHON), *arguments]
    if os.name == "posix":  # so that Ctrl+C and kill reach the program itself
        os.execve(command[0], command, environment)
    try:
        return subprocess.call(command, env=environment)
    except KeyboardInterrupt:
        return 130


def main(words: list[str]) -> int | str:
    if sys.version_info < OLDEST_PYTHON:
        return f"The course needs Python 3.11 or newer, and this is {sys.version.split()[0]}. Get it from python.org."
    testing = words[:1] == ["test"]
    try:
        makes_a_page = any(word.partition("=")[0] == "--page" for word in words)
        set_up(EXTRAS.get("site" if makes_a_page else words[0], set()) if words else set())
    except (SetupError, OSError) as error:
        return f"\nThe set-up failed. {error}\nPut that right. {TRY_AGAIN}"
    except KeyboardInterrupt:
        return "\nThe set-up was interrupted. Run the same command again, and it will start afresh."
    if testing:
        os.chdir(ROOT)
        return hand_over(["-m", "pytest", *words[1:]])
    if words[:1] == ["benchmark"]:
        return hand_over([str(ROOT / "benchmarks" / "run.py"), *words[1:]])
    if words[:1] in ([], ["--"]):
        words = ["lab", *words]
    if words[0] == "lab" and words[1:2] in ([], ["--"]):  # the same folder, wherever this is run from
        words.insert(1, str(ROOT / "my-work"))
    return hand_over(["-m", "uncertainty_kit", *words])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
