"""`site`: the committed notebooks and the manual as a static website. No notebook is run."""

import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from ...errors import UncertaintyError
from .npm import fetch_mathjax
from .pages import stage

RECEIPT = ".made-by-uncertainty-kit"  # lists what a build put in its folder, which is all that the next may delete


def _require_ours(out: Path) -> None:
    if out.exists() and not (out.is_dir() and ((out / RECEIPT).is_file() or not any(out.iterdir()))):
        raise UncertaintyError(f"{out} is in the way, and is not a site that this command made. Give --out a new name.")


def _require_tools(root: Path) -> None:
    if not (root / "website" / "conf.py").is_file():
        raise UncertaintyError(f"There is no website/conf.py in {root}. Run this in the repository's root.")
    for module in ("sphinx", "myst_nb", "sphinx_book_theme"):
        if importlib.util.find_spec(module) is None:
            raise UncertaintyError(
                f"The site needs {module}, which is not installed. "
                'Use `python run.py site`, or `pip install --editable ".[site]"`.'
            )


def _run_sphinx(settings: Path, source: Path, html: Path) -> None:
    options = ["-q", "-W", "--keep-going", "--no-color", "-c", settings, "-d", source.with_name("doctrees")]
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


def build_site(root: Path, out: Path) -> Path:
    """Build the site of the repository at `root`, and return its front page. A failed build leaves `out` alone."""
    root, out = root.resolve(), out.resolve()
    _require_ours(out)
    _require_tools(root)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        scratch = Path(name).resolve()
        source, html = scratch / "source", scratch / "html"
        stage(root, source, html)
        fetch_mathjax(root, scratch / "npm", html / "_static" / "mathjax")
        _run_sphinx(root / "website", source, html)
        try:
            _publish(html, out)
        except OSError as error:
            raise UncertaintyError(f"The site could not be written to {out}: {error}.") from None
    return out / "index.html"
