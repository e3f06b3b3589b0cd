"""A notebook as it should read to someone who cannot run it."""

import re
from collections.abc import Iterator

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_output

_STILLS = (
    "The pictures here are stills. Run the course, with `python run.py`, and they come alive: "
    "sliders move, and the questions check your answers."
)
_SAVED = "This is a saved copy. To put in your own figures, run the course, with `python run.py`."
_CAPTION = '<p class="still-caption">A still picture. Its controls appear when you run the course.</p>'
_ONLY_A_QUESTION = re.compile(r"practice\.ask\([^()]*\)")
_EXPLORER = re.compile(r"\bexplorers\.\w+\(")
_SOLUTION = re.compile(r"<summary>Solution\b[^<]*</summary>")


def _adapt(cell: NotebookNode) -> None:
    if _ONLY_A_QUESTION.fullmatch(cell.source.strip()):
        cell.metadata.tags = [*cell.metadata.get("tags", []), "remove-input"]
    for data in (output.get("data", {}) for output in cell.outputs):
        if "text/html" in data:
            data["text/html"] = _SOLUTION.sub("<summary>Show the solution</summary>", data["text/html"])
    if _EXPLORER.search(cell.source):
        cell.outputs.append(new_output("display_data", {"text/html": _CAPTION}))


def _described(cell: NotebookNode) -> Iterator[NotebookNode]:
    """myst-nb takes alt text from a cell, not from an output, so each further picture gets a cell of its own."""
    outputs, cell.outputs = cell.outputs, []
    for output in outputs:
        if alt := output.get("metadata", {}).get("image/png", {}).get("alt"):
            if "mystnb" in cell.metadata:
                yield cell
                cell = new_code_cell(metadata={"tags": sorted({*cell.metadata.get("tags", []), "remove-input"})})
            cell.metadata["mystnb"] = {"image": {"alt": alt}}
        cell.outputs.append(output)
    yield cell


def describe_pictures(notebook: NotebookNode) -> None:
    notebook.cells = [part for cell in notebook.cells for part in (_described(cell) if "outputs" in cell else [cell])]


def put_under_the_title(notebook: NotebookNode, markdown: str) -> None:
    title, _, rest = notebook.cells[0].source.partition("\n")
    notebook.cells[0].source = f"{title}\n\n{markdown}\n{rest}"


def adapt_for_reading(notebook: NotebookNode, front_page: str) -> None:
    """Show questions without the code that asks them, and say under the title what running would add."""
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for cell in code:
        _adapt(cell)
    describe_pictures(notebook)
    if code:
        words = _STILLS if any(_EXPLORER.search(cell.source) for cell in code) else _SAVED
        note = f"```{{container}} reading-note\n{words} [How to run it]({front_page}#run-the-course).\n```"
        put_under_the_title(notebook, note)
