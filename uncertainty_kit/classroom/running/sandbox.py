"""Bubblewrap, set up so that a notebook sees Python, its libraries and its own files, and nothing else."""

import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]
_SYSTEM = ("/usr", "/bin", "/lib", "/lib32", "/lib64", "/etc/ld.so.cache", "/etc/alternatives", "/etc/fonts")
_APPARMOR = Path("/proc/sys/kernel/apparmor_restrict_unprivileged_userns")
_HOME = "/tmp/student"
_SCRATCH_BYTES = 200_000_000
_OFTEN_IMPORTED = {
    "uncertainty_kit.marking": "marking/assignment.py",
    "IPython": "__init__.py",
    "matplotlib.pyplot": "pyplot.py",
    "scipy.stats": "stats/__init__.py",
    "sympy": "__init__.py",
    "pint": "__init__.py",
}


class NoSandbox(Exception):
    """Its message says why there is none."""

    def __init__(self, reason: str, is_installed: bool = False) -> None:
        super().__init__(reason)
        self.is_installed = is_installed


def library_folders() -> list[Path]:
    return [Path(entry) for entry in sys.path if Path(entry).name in ("site-packages", "dist-packages")]


def _python_folders() -> set[Path]:
    """Only these parts of an environment, whose own folder may hold the course or be the instructor's home."""
    prefixes = {Path(sys.prefix), Path(sys.base_prefix)}
    link = Path(sys.executable)
    while link.is_symlink():
        link = Path(os.path.normpath(link.parent / link.readlink()))
        prefixes.add(link.parent.parent)
    prefixes |= {prefix.resolve() for prefix in prefixes}
    return {prefix / part for prefix in prefixes for part in ("bin", "lib", "lib64", "pyvenv.cfg")}


class Sandbox:
    """`private` is what must stay out of sight even if it lies inside a folder that has to be shown."""

    FILES = Path("/handout")
    environment: dict[str, str]
    _command: list[str]

    def __init__(self, private: Iterable[Path]) -> None:
        if sys.platform != "linux":
            raise NoSandbox("it needs Linux")
        program = shutil.which("bwrap")
        if not program:
            raise NoSandbox("bubblewrap is not installed")
        offered = subprocess.run([program, "--help"], capture_output=True, text=True, check=False).stdout
        self.environment = {"HOME": _HOME, "LANG": "C.UTF-8", "PATH": f"{Path(sys.executable).parent}:/usr/bin:/bin"}
        self._command = [
            *(program, "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL"),
            *("--proc", "/proc", "--dev", "/dev", "--remount-ro", "/dev"),
            *(("--size", str(_SCRATCH_BYTES)) if "--size" in offered else ()),
            *("--tmpfs", "/tmp", "--dir", _HOME, "--chdir", _HOME),
            *_mounts([*private, Path.home(), Path.cwd(), _PACKAGE.parent / "solutions"]),
        ]
        # Without namespaces of its own, a notebook cannot mount more scratch space. A setuid bwrap refuses this.
        plain = self._command
        for stricter in (["--unshare-user", "--disable-userns"], []):
            self._command = [*plain, *stricter]
            if not (complaint := self._try()):
                _compile_libraries()
                return
        if _APPARMOR.is_file() and _APPARMOR.read_bytes().strip() == b"1":
            raise NoSandbox(
                "AppArmor stops bubblewrap here, as it does on Ubuntu 24.04. To lift that until the next restart, run "
                '"sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0", and mark again',
                is_installed=True,
            )
        raise NoSandbox(f'bubblewrap does not work here ("{complaint}")', is_installed=True)

    def command(self, files: Path) -> list[str]:
        """The words to put before a command. It finds `files` at FILES."""
        return [*self._command, "--ro-bind", str(files), str(self.FILES), "--remount-ro", "/", "--"]

    def _try(self) -> str:
        with tempfile.TemporaryDirectory() as empty:
            trial = [*self.command(Path(empty)), sys.executable, "-I", "-c", "import json, zlib"]
            result = subprocess.run(trial, env=self.environment, capture_output=True, check=False)
        return (result.stderr.decode(errors="replace").strip()[-200:] or "it failed") if result.returncode else ""


def _compile_libraries() -> None:
    """Nothing can be cached from inside, so a library that was never imported would be compiled for each student."""
    uncompiled = []
    for module, file in _OFTEN_IMPORTED.items():
        package = importlib.util.find_spec(module.partition(".")[0])
        source = Path(package.origin).parent / file if package and package.origin else None
        if source and os.access(source, os.W_OK) and not Path(importlib.util.cache_from_source(str(source))).exists():
            uncompiled.append(module)
    if uncompiled:
        command = [sys.executable, "-I", "-c", f"import {', '.join(uncompiled)}"]
        subprocess.run(command, capture_output=True, check=False)


def _mounts(private: list[Path]) -> list[str]:
    shown = {path for path in {*map(Path, _SYSTEM), *_python_folders(), *library_folders(), _PACKAGE} if path.exists()}
    # A private path can show through under another name, as where /lib is a link to /usr/lib.
    hidden = {
        folder / secret.relative_to(folder.resolve())
        for secret in (path.resolve() for path in private if path.exists())
        for folder in shown
        if folder.resolve() in secret.parents
    } - shown
    words: list[str] = []
    for path in sorted(shown | hidden, key=lambda path: (len(path.parts), path)):
        outer = next((parent for parent in path.parents if parent in shown | hidden), None)
        if path in shown and outer not in shown:
            words += ["--ro-bind", str(path), str(path)]
        elif path in hidden and outer in shown:
            words += ["--tmpfs", str(path)] if path.is_dir() else ["--ro-bind", os.devnull, str(path)]
    covers = [words[place + 1] for place, word in enumerate(words) if word == "--tmpfs"]
    return words + [word for cover in covers for word in ("--remount-ro", cover)]
