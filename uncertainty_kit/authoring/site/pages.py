"""Which pages the site has, in what order. Sphinx is given copies of these alone, and never sees the repository."""

import re
from pathlib import Path

import nbformat

from ...classroom.settings import RELEASE
from ...files.disk import write_whole
from .links import Links
from .notebooks import adapt_for_reading

FRONT_PAGE = Path("website", "index.md")
_HOME = Path("course", "home.ipynb")  # it shows a learner's progress, and the site keeps none
_FIRST_OF_PART_TWO = "11"
# Pages that are not named here follow, in alphabetical order.
_ORDER = [
    *("glossary", "formula-sheet", "reading-list", "micrometer", "balance", "multimeter"),
    *("learners", "install", "teaching", "plans", "experiments", "instructors", "marking", "authoring", "hub"),
    *("kit", "files", "calibration", "validation", "performance", "limits", "website", "contributing"),
]


def contents(root: Path) -> dict[str, list[Path]]:
    """The pages under each heading of the menu, as paths from `root`."""

    def found(pattern: str) -> list[Path]:
        paths = sorted(path.relative_to(root) for path in root.glob(pattern) if not path.name.startswith("."))
        return sorted(paths, key=lambda path: _ORDER.index(path.stem) if path.stem in _ORDER else len(_ORDER))

    chapters = found("course/[0-9][0-9]-*.ipynb")
    return {
        "Part I: a first budget": [path for path in chapters if path.name < _FIRST_OF_PART_TWO],
        "Part II: formulas and calibration": [path for path in chapters if path.name >= _FIRST_OF_PART_TWO],
        "Templates": found("course/templates/*.ipynb"),
        "Reference": [path for path in found("course/*.ipynb") if path not in (*chapters, _HOME)],
        "Manual": found("docs/*.md"),
    }


def _menu(sections: dict[str, list[Path]]) -> str:
    return "\n".join(
        "\n".join(["```{toctree}", f":caption: {caption}", ":maxdepth: 1", "", *map(Path.as_posix, paths), "```\n"])
        for caption, paths in sections.items()
        if paths
    )


def _assignments(root: Path) -> str:
    items = []
    for path in sorted(root.glob(f"{RELEASE}/*/*.ipynb")):
        if path.stem == path.parent.name:
            heading = re.match(r"# (.+)", nbformat.read(path, as_version=4).cells[0].source)
            items.append(f"- [{heading[1] if heading else path.stem}](<../{path.relative_to(root).as_posix()}>)")
    return "\n".join(items)


def stage(root: Path, source: Path, html: Path) -> None:
    """Write the pages for Sphinx in `source`, and the files that they offer straight into `html`."""
    sections = contents(root)
    places = {path: path for paths in sections.values() for path in paths} | {FRONT_PAGE: Path("index.md")}
    links = Links(root, places, source, html)
    for page, place in places.items():
        if page.suffix == ".ipynb":
            notebook = nbformat.read(root / page, as_version=4)
            for cell in notebook.cells:
                if cell.cell_type == "markdown":
                    cell.source = links.rewritten(cell.source, page)
            adapt_for_reading(notebook, front_page="../" * len(place.parent.parts) + "index.md")
            text = nbformat.writes(notebook)
        else:
            text = (root / page).read_text(encoding="utf-8-sig")
            if page == FRONT_PAGE:
                text = text.replace("<!-- contents -->", _menu(sections))
                text = text.replace("<!-- assignments -->", _assignments(root))
            text = links.rewritten(text, page)
        write_whole(source / place, text.encode("utf-8"))
