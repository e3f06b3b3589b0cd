"""The libraries that the site takes from npm. It has its own copies, so a browser asks no other server for anything."""

import shutil
import subprocess
from pathlib import Path

from ...errors import UncertaintyError

# Of MathJax's ready-made bundles we use one. The folders hold its fonts, and what its menu loads on demand.
_MATHJAX_PARTS = ("tex-chtml.js", "a11y", "input", "output", "sre", "ui")


def run_tool(name: str, words: list[str], folder: Path, failure: str) -> None:
    """Run npm or node."""
    program = shutil.which(name)
    if program is None:
        raise UncertaintyError(
            f"The site is built with {name}, and {name} is not on your PATH. It comes with Node.js, from nodejs.org."
        )
    result = subprocess.run(
        [program, *words], cwd=folder, capture_output=True, encoding="utf-8", errors="replace", check=False
    )
    if result.returncode:
        raise UncertaintyError(f"{failure}\n{result.stderr.strip()[-2000:]}")


def install_packages(root: Path, folder: Path, *options: str) -> Path:
    """Install what website/package-lock.json pins, away from the repository, and return the packages' folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for name in ("package.json", "package-lock.json"):
        shutil.copyfile(root / "website" / name, folder / name)
    plainly = ["--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier"]
    failure = "npm could not fetch the site's libraries. The first build needs an internet connection."
    run_tool("npm", ["ci", *plainly, *options], folder, failure)
    return folder / "node_modules"


def copy_mathjax(packages: Path, target: Path) -> None:
    package = packages / "mathjax"
    target.mkdir(parents=True)
    for part in [package / "LICENSE", *(package / "es5" / name for name in _MATHJAX_PARTS)]:
        shutil.copytree(part, target / part.name) if part.is_dir() else shutil.copyfile(part, target / part.name)
