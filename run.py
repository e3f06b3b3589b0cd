"""Set up the course and open it. Needs nothing but Python.

python run.py            open the course in JupyterLab
python run.py test       run the quick tests
python run.py site       build the website in _site
python run.py benchmark  time the kit beside its peers
python run.py WORDS      run `uncertainty-kit WORDS`
"""

# This file must still start on an old Python, in order to say that it is too old.
from __future__ import annotations

import ast
import hashlib
import io
import os
import shutil
import signal
import subprocess
import sys
from itertools import takewhile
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
PIP = [str(PYTHON), "-m", "pip"]
PIP_INSTALL = [*PIP, "install", "--quiet", "--disable-pip-version-check"]
UV = "uv==0.14.*"  # an installer that is several times quicker than pip
UV_VARIABLES = {
    "index-url": ["UV_INDEX_URL"],
    "extra-index-url": ["UV_EXTRA_INDEX_URL"],
    "find-links": ["UV_FIND_LINKS"],
    "trusted-host": ["UV_INSECURE_HOST"],
    "proxy": ["HTTP_PROXY", "HTTPS_PROXY"],
    "cert": ["SSL_CERT_FILE"],
    "client-cert": ["SSL_CLIENT_CERT"],
}  # uv does not read pip's settings, so it is given each one under its own name
TRY_AGAIN = "Then run the same command again. The set-up will start again, and your work is safe."


class SetupError(Exception):
    pass


def fingerprint() -> str:
    """Changes whenever the installation would: new dependencies, or a folder that has been moved."""
    files = [(ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt")]
    return hashlib.sha256(b"".join([*files, os.fsencode(ROOT)])).hexdigest()


def attempt(command: list[str], variables: dict[str, str] | None = None) -> tuple[bool, str]:
    """Whether it worked, and what it said. It has no keyboard, because nobody would see its questions."""
    try:
        result = subprocess.run(
            command,
            cwd=ROOT,
            env={**os.environ, "PYTHONIOENCODING": "utf-8", **(variables or {})},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        return False, str(error)
    return result.returncode == 0, result.stdout.strip()


def require(command: list[str], problem: str) -> None:
    worked, said = attempt(command)
    if not worked:
        print(f"\n{said}", file=sys.stderr)
        raise SetupError(problem)


def python_works() -> bool:
    return attempt([str(PYTHON), "-c", f"import sys; sys.exit(sys.version_info < {OLDEST_PYTHON})"])[0]


def make_environment(with_pip: bool) -> None:
    if VENV.exists() and any(VENV.iterdir()) and not (OURS.exists() or (VENV / "pyvenv.cfg").exists()):
        raise SetupError(f"{VENV} is in the way, and is not a Python environment. Move it elsewhere.")
    try:
        STAMP.unlink(missing_ok=True)
        shutil.rmtree(VENV, ignore_errors=True)
    finally:  # after Ctrl+C too, or the next run would not know whose files are left
        VENV.mkdir(exist_ok=True)
        OURS.touch()
    python = getattr(sys, "_base_executable", sys.executable)  # an activated environment's Python has just gone
    require(
        [python, "-m", "venv", *([] if with_pip else ["--without-pip"]), str(VENV)],
        "Python could not make an environment. On Debian or Ubuntu, install python3-venv.",
    )


def ensure_pip() -> None:
    if not attempt([*PIP, "--version"])[0]:
        require([str(PYTHON), "-m", "ensurepip"], "This Python has no pip. On Debian or Ubuntu, install python3-venv.")


def pip_settings() -> dict[str, str]:
    """Those that `pip install` obeys: a variable comes before [install], and [install] before [global]."""
    lines = attempt([*PIP, "config", "list"])[1].splitlines()
    settings = {}
    for section in ("global.", "install.", ":env:."):
        for name, _, value in (line[len(section) :].partition("=") for line in lines if line.startswith(section)):
            settings[name] = ast.literal_eval(value).strip()
    return {name: value for name, value in settings.items() if value}


def uv_variables(settings: dict[str, str]) -> dict[str, str]:
    # Like pip, it trusts this computer's certificates, and looks in every index for the version that we ask for.
    variables = {"UV_SYSTEM_CERTS": "true", "UV_INDEX_STRATEGY": "unsafe-best-match"}
    for name in settings.keys() & UV_VARIABLES.keys():
        value = settings[name]
        if name in ("extra-index-url", "trusted-host", "find-links"):
            value = ("," if name == "find-links" else " ").join(value.split())
        variables.update(dict.fromkeys(UV_VARIABLES[name], os.path.expanduser(value)))  # noqa: PTH111 (Path spoils a URL)
    if os.name == "posix" and "proxy" in settings:  # here a variable in small letters is another variable
        variables.update(http_proxy=settings["proxy"], https_proxy=settings["proxy"])
    return variables


def install_with_uv(arguments: list[str], own_uv: str | None) -> bool:
    """A uv that the user installed has its own settings. One that we fetch goes where pip would go."""
    arguments = ["pip", "install", "--python", str(PYTHON), *arguments]
    if own_uv:
        return attempt([own_uv, *arguments])[0]
    ensure_pip()
    settings = pip_settings()
    if settings.get("no-index", "").lower() in ("1", "y", "yes", "t", "true", "on"):
        arguments.append("--no-index")
    # One retry, so that a computer with no connection does not wait twice. A wheel, because uv takes long to compile.
    fetched = attempt([*PIP_INSTALL, "--retries", "1", "--only-binary", ":all:", UV])[0]
    return fetched and attempt([str(SCRIPTS / "uv"), *arguments], uv_variables(settings))[0]


def install(extras: str, own_uv: str | None) -> None:
    # Relative paths, because installers split a constraints path at its spaces.
    wanted = ["--constraint", "constraints.txt", "--editable", f".[{extras}]" if extras else "."]
    print("Downloading and installing the packages...", flush=True)
    if install_with_uv(wanted, own_uv):
        return
    print("The quick installer (uv) did not work. Trying pip, which takes a few minutes...", flush=True)
    ensure_pip()
    require(
        [*PIP_INSTALL, *wanted],
        "The packages could not be installed. The installer's own message is above. "
        "The usual causes are no internet connection, a proxy, or a full disk.",
    )


def set_up(needed: set[str]) -> None:
    stamp, _, installed = (STAMP.read_text(encoding="utf-8") if STAMP.exists() else "").partition(" ")
    works, current = python_works(), stamp == fingerprint()
    if works and current and needed <= set(installed.split(",")):
        return
    print("Setting up the course. This takes about a minute, and later starts are quick.", flush=True)
    own_uv = shutil.which("uv")
    if own_uv and Path(own_uv).parent.resolve() == SCRIPTS.resolve():  # the one that we fetched, in an activated .venv
        own_uv = None
    # Half an installation cannot be trusted, nor can one that was moved. Someone else's is only added to.
    if not works or (OURS.exists() and not current):
        print(f"Making a folder for the packages: {VENV}", flush=True)
        make_environment(with_pip=not own_uv)
    STAMP.unlink(missing_ok=True)
    extras = ",".join(sorted(needed))
    install(extras, own_uv)
    STAMP.write_text(f"{fingerprint()} {extras}", encoding="utf-8")
    print("The set-up is finished.", flush=True)


def hand_over(arguments: list[str]) -> int:
    environment = {**os.environ, "PATH": os.pathsep.join([str(SCRIPTS), os.environ.get("PATH", "")])}
    command = [str(PYTHON), *arguments]
    if os.name == "posix":  # so that Ctrl+C and kill reach the program itself
        os.execve(command[0], command, environment)
    # Windows sends Ctrl+C to the program too. It needs time to stop, and an interrupted `call` would kill it.
    signal.signal(signal.SIGINT, lambda number, frame: None)
    return subprocess.call(command, env=environment)


def main(words: list[str]) -> int | str:
    if sys.version_info < OLDEST_PYTHON:
        return f"The course needs Python 3.11 or newer, and this is {sys.version.split()[0]}. Get it from python.org."
    if isinstance(sys.stdout, io.TextIOWrapper):  # redirected on Windows, it may lack a letter of the folder's name
        sys.stdout.reconfigure(errors="backslashreplace")
    testing = words[:1] == ["test"]
    try:
        makes_a_page = any(word.partition("=")[0] == "--page" for word in words)
        set_up(EXTRAS.get("site" if makes_a_page else words[0], set()) if words else set())
    except (SetupError, OSError) as error:
        return f"\nThe set-up failed. {error}\nCorrect the problem. {TRY_AGAIN}"
    except KeyboardInterrupt:
        return "\nThe set-up was interrupted. To start it again, run the same command."
    if testing:
        os.chdir(ROOT)
        return hand_over(["-m", "pytest", *words[1:]])
    if words[:1] == ["benchmark"]:
        return hand_over([str(ROOT / "benchmarks" / "run.py"), *words[1:]])
    if words[:1] in ([], ["--"]):
        words = ["lab", *words]
    ours = takewhile(lambda word: word != "--", words[1:])  # the rest are JupyterLab's
    if words[0] == "lab" and all(word.startswith("-") for word in ours):  # the same folder, wherever this is run from
        words.insert(1, str(ROOT / "my-work"))
    return hand_over(["-m", "uncertainty_kit", *words])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
