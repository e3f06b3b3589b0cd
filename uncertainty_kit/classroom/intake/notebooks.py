"""Reading a notebook that was handed in."""

import json
import re

import nbformat
from nbformat import NotebookNode

from ...errors import Code, UncertaintyError
from ..pipeline.restore import ID_CELL, grade_id, noted_edition
from ..pipeline.sanitize import pictures_in, well_formed

MAX_CELLS, MAX_SOURCE = 2_000, 2_000_000
# Parsed, each list, object and line takes many times its size in the file.
_MAX_BRACKETS, _MAX_COMMAS = 500_000, 4_000_000
_STRING_OR_SIGN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|(?P<bracket>[\[{])|(?P<comma>,)', re.DOTALL)
_ASSIGNMENT_NAME = re.compile(r"\bAssignment\(\s*[\"']([\w.-]{1,100})[\"']")


def read_notebook(content: bytes) -> NotebookNode:
    """Only its edition and its cells' text and pictures are kept, since the rest counts for nothing."""
    try:
        text = content.decode(json.detect_encoding(content), "surrogatepass")
        is_huge = _has_too_many_parts(text)
        whole = {"cells": []} if is_huge else json.loads(text)
        cells: dict[str, dict] = {}
        for place, typed in enumerate(whole["cells"][: MAX_CELLS + 1]):
            name = str(typed.get("id", ""))
            if not re.fullmatch(r"[\w-]{1,64}", name, re.ASCII) or name in cells or name.startswith("handed-in-"):
                name = f"handed-in-{place}"
            cells[name] = {"id": name, **_cell(typed)}
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise UncertaintyError("it is not a Jupyter notebook, or it was cut short") from None
    if is_huge:
        raise UncertaintyError("it holds millions of lines; clear its outputs, and mark it alone")
    if len(cells) > MAX_CELLS or sum(len(cell["source"]) for cell in cells.values()) > MAX_SOURCE:
        raise UncertaintyError(f"it has more than {MAX_CELLS:,} cells, or {MAX_SOURCE:,} characters in them")
    kept = {"metadata": noted_edition(whole.get("metadata")), "cells": list(cells.values())}
    return nbformat.from_dict({"nbformat": 4, "nbformat_minor": 5, **kept})


def _has_too_many_parts(text: str) -> bool:
    if text.count("{") + text.count("[") <= _MAX_BRACKETS and text.count(",") <= _MAX_COMMAS:
        return False
    brackets = commas = 0
    for count, part in enumerate(_STRING_OR_SIGN.finditer(text)):  # those inside strings cost nothing
        brackets, commas = brackets + (part.lastgroup == "bracket"), commas + (part.lastgroup == "comma")
        if brackets > _MAX_BRACKETS or commas > _MAX_COMMAS or count > 3 * _MAX_COMMAS:
            return True
    return False


def _cell(typed: dict) -> dict:
    name = grade_id(typed)
    cell: dict = {
        "source": well_formed("".join(typed["source"])).replace("\r\n", "\n"),
        "metadata": {"nbgrader": {"grade_id": well_formed(name[:100])}} if name else {},
    }
    if typed["cell_type"] == "code":
        return cell | {"cell_type": "code", "outputs": [], "execution_count": None}
    if isinstance(attached := typed.get("attachments"), dict):
        cell["attachments"] = {well_formed(name): pictures_in(bundle) for name, bundle in attached.items()}
    return cell | {"cell_type": "markdown"}


def as_bytes(notebook: NotebookNode) -> bytes:
    return json.dumps(notebook, indent=1, sort_keys=True).encode()


def require_copy_of(assignment: str, notebook: NotebookNode) -> None:
    named = {name for cell in notebook.cells for name in _ASSIGNMENT_NAME.findall(cell.source)}
    if named and assignment not in named:
        raise UncertaintyError(f"it is a copy of {min(named)}, not of {assignment}", code=Code.ANOTHER_ASSIGNMENT)
    if not named and not any(
        ID_CELL in (grade_id(cell), cell.id) or cell.source.startswith("student_id") for cell in notebook.cells
    ):
        raise UncertaintyError(f"it is not a copy of {assignment}")
