"""The site's own copy of MathJax, so that a reader's browser asks no other server for anything."""

import shutil
import subprocess
from pathlib import Path

from ...errors import UncertaintyError

# Of MathJax's ready-made bundles we use one. The folders hold its fonts, and what its menu loads on demand.
_MATHJAX_PARTS = ("tex-chtml.js", "a11y", "input", "output", "sre", "ui")


def install_packages(root: Path, folder: Path, *options: str) -> Path:
    """Install what website/package.json pins, away from the repository, and return the packages' folder."""
    npm = shutil.which("npm")
    if npm is None:
        raise UncertaintyError(
            "The site gets MathJax through npm, and npm is not on your PATH. It comes with Node.js, from nodejs.org."
        )
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(root / "website" / "package.json", folder / "package.json")
    plainly = ["--prefer-offline", "--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund"]
    result = subprocess.run(
        [npm, "install", *plainly, "--no-update-notifier", *options],
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if result.returncode:
        raise UncertaintyError(
            f"npm could not fetch MathJax. The first build needs an internet connection.\n{result.stderr.strip()}"
        )
    return folder / "node_modules"


def fetch_mathjax(root: Path, scratch: Path, target: Path) -> None:
    package = install_packages(root, scratch, "--omit=dev") / "mathjax"
    target.mkdir(parents=True)
    for part in [package / "LICENSE", *(package / "es5" / name for name in _MATHJAX_PARTS)]:
        shutil.copytree(part, target / part.name) if part.is_dir() else shutil.copyfile(part, target / part.name)
