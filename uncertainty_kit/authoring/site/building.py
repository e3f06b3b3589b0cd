"""`site`: the committed notebooks and the manual as a static website. No notebook is run."""

import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ...errors import UncertaintyError
from .bundles import COMPILED, Files
from .home_folder import assignment_files, course_files, key_files, keys
from .npm import copy_mathjax, install_packages
from .pages import stage, stage_assignment
from .pyodide import NoPyodide, find_libraries
from .runtime import write_runtime

RECEIPT = ".made-by-uncertainty-kit"  # lists what a build put in its folder, which is all that the next may delete
CACHE = ".site-cache"
WritePages = Callable[[Path, Path, bool], None]


@dataclass(frozen=True)
class Site:
    """`why_still` is empty for a live site. `marked` names the assignments whose keys it holds."""

    front_page: Path
    why_still: str
    marked: list[str]


def _require_ours(out: Path) -> None:
    if out.exists() and not (out.is_dir() and ((out / RECEIPT).is_file() or not any(out.iterdir()))):
        raise UncertaintyError(
            f"{out} is in the way, and is not a site that this command made. Give the site a new name."
        )


def _require_tools(root: Path) -> None:
    if not (root / "website" / "conf.py").is_file():
        raise UncertaintyError(f"There is no website/conf.py in {root}. Run this in the repository's root.")
    for module in ("sphinx", "myst_nb", "sphinx_book_theme"):
        if importlib.util.find_spec(module) is None:
            raise UncertaintyError(
                f"The site needs {module}, which is not installed. "
                'Use `python run.py site`, or `pip install --editable ".[site]"`.'
            )


def _run_sphinx(settings: Path, source: Path, html: Path, *more: str) -> None:
    options = [*more, "-q", "-W", "--keep-going", "--no-color", "-c", settings, "-d", source.with_name("doctrees")]
    result = subprocess.run(
        [sys.executable, "-m", "sphinx", *map(str, [*options, source, html])],
        env=os.environ | {"PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if result.returncode:
        # Without the scratch folder in front, the paths are those of the files to mend.
        reasons = (result.stderr or result.stdout).replace(f"{source}{os.sep}", "").strip()
        raise UncertaintyError(f"Sphinx found fault with the site, so nothing was written.\n{reasons}")


def _publish(html: Path, out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    receipt = out / RECEIPT
    ours = receipt.read_text(encoding="utf-8").splitlines() if receipt.exists() else []
    for old in (path for path in list(out.iterdir()) if path.name in ours):
        shutil.rmtree(old) if old.is_dir() else old.unlink()
    # First, so that a copy which is interrupted still counts as ours.
    receipt.write_text("".join(f"{path.name}\n" for path in sorted(html.iterdir())), encoding="utf-8")
    shutil.copytree(html, out, dirs_exist_ok=True)


def _build(
    root: Path, out: Path, pyodide: Path | None, write_pages: WritePages, home: Callable[[], Files], alone: bool = False
) -> str:
    """Return why the site is still, if it is. A page that stands `alone` is of no use still."""
    _require_ours(out)
    _require_tools(root)
    website, cache, why_still = root / "website", root / CACHE, ""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name, ThreadPoolExecutor() as beside:
        scratch = Path(name).resolve()
        source, html = scratch / "source", scratch / "html"
        packages = install_packages(root, scratch / "npm", "--omit=dev")
        copy_mathjax(packages, html / "_static" / "mathjax")
        try:
            names = " ".join(COMPILED.values()).split()
            wheels = find_libraries(names, packages / "pyodide" / "pyodide-lock.json", pyodide, cache)
        except NoPyodide as error:
            if alone:
                raise
            why_still = str(error)
        write_pages(source, html, not why_still)
        packing = None if why_still else beside.submit(write_runtime, website, packages, wheels, home(), cache, html)
        _run_sphinx(website, source, html, *["-t", "alone"] * alone)
        if packing:
            packing.result()
        try:
            _publish(html, out)
        except OSError as error:
            raise UncertaintyError(f"The site could not be written to {out}: {error}.") from None
    return why_still


def build_site(root: Path, out: Path, pyodide: Path | None = None, with_keys: bool = False) -> Site:
    """Build the site of the repository at `root`. A failed build leaves `out` alone."""
    root, out = root.resolve(), out.resolve()

    def home() -> Files:
        return course_files(root) | (key_files(root) if with_keys else {})

    why_still = _build(root, out, pyodide, partial(stage, root), home)
    marked = [path.stem for path in keys(root)] if with_keys and not why_still else []
    return Site(out / "index.html", why_still, marked)


def build_assignment_page(root: Path, handout: Path, source: Path, out: Path, pyodide: Path | None = None) -> Path:
    """One hand-out's form, with no key. `source` is the author's folder, which says what data goes with it."""
    out = out.resolve()
    if out.is_relative_to(source.resolve()):
        raise UncertaintyError(f"{out} is with the key. Give --page another folder.")

    def write_page(staged: Path, _html: Path, _is_live: bool) -> None:
        stage_assignment(handout, root / "website", staged)

    _build(root.resolve(), out, pyodide, write_page, partial(assignment_files, handout, source), alone=True)
    return out / "index.html"
