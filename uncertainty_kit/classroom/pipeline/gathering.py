"""Gathering an answer that was split, turned into another kind of cell, or typed beside its own."""

import re
from difflib import SequenceMatcher

from nbformat import NotebookNode

from ..running.recovery import is_python

_ASSIGNED = re.compile(r"^[ \t]*([^\W\d]\w*)[ \t]*=(?!=)", re.MULTILINE)
_MOST_PIECES = 6
Cells = list[NotebookNode]


def new_cell(cell_type: str, *parts: NotebookNode) -> NotebookNode:
    """With the text and the pictures of `parts`, and none of their labels."""
    cell = NotebookNode(cell_type="markdown", metadata=NotebookNode())
    if cell_type == "code":
        cell.update(cell_type="code", outputs=[], execution_count=None)
    fill(cell, *parts)
    return cell


def fill(cell: NotebookNode, *parts: NotebookNode) -> None:
    attachments = {name: bundle for part in parts for name, bundle in part.get("attachments", {}).items()}
    cell.source = ("\n" if cell.cell_type == "code" else "\n\n").join(part.source for part in parts)
    if attachments and cell.cell_type == "markdown":
        cell.attachments = attachments


def assigned_in(source: str) -> set[str]:
    return set(_ASSIGNED.findall(source))


def _remove(cells: Cells, gaps: list[Cells]) -> None:
    gone = set(map(id, cells))
    for gap in gaps:
        gap[:] = [cell for cell in gap if id(cell) not in gone]


def gather_text(answer: NotebookNode, is_answered: bool, before: list[Cells], after: list[Cells], prose: Cells) -> None:
    """The gaps hold the student's cells around the answer, among which may be an older wording of our `prose`."""

    def is_writing(cell: NotebookNode) -> bool:
        if cell.cell_type == "code":  # a new cell is a code cell until someone changes it
            return not (is_python(cell.source) or cell.source.startswith(("%", "!")) or assigned_in(cell.source))
        words = cell.source.split()[:500]
        return bool(words) and all(SequenceMatcher(None, words, one.source.split()).ratio() < 0.7 for one in prose)

    if is_answered:
        before, after = before[-1:], after[:1]
    above, below = ([cell for gap in gaps for cell in gap if is_writing(cell)] for gaps in (before, after))
    if above or below:
        fill(answer, *above, *([answer] if is_answered else []), *below)
        _remove([*above, *below], [*before, *after])


def gather_code(answer: NotebookNode, state: str, before: list[Cells], after: Cells, in_code: set[str]) -> None:
    """`state` is "answered", "untouched" or "missing". `in_code` are the names that their code cells assign."""
    starter = "|".join(sorted(assigned_in(answer.source)))
    if state == "answered":
        _mend([*(cell for gap in before for cell in gap), answer, *after], answer, [*before, after], in_code)
        return
    _mend([cell for gap in (*before, after) for cell in gap], None, [*before, after], in_code)
    code = [cell for gap in (*before, after) for cell in gap if cell.cell_type == "code"]
    sets_an_answer = re.compile(rf"\b(?:{starter})\b[^\n=]{{0,200}}=(?!=)")
    first = next((at for at, cell in enumerate(code) if starter and sets_an_answer.search(cell.source)), None)
    if first is not None:  # their code moves below the starter, which would otherwise blank it again
        _remove(code[first:], [*before, after])
        fill(answer, *([answer] if state == "untouched" else []), code[first])
        after[:0] = code[first + 1 :]


def _mend(pieces: Cells, answer: NotebookNode | None, gaps: list[Cells], in_code: set[str]) -> None:
    """Join pieces that are Python only together, as when a table is split, and turn Markdown that is code into code."""
    at = 0
    while at < len(pieces):
        names, count = assigned_in(pieces[at].source), 1
        for size in range(1, _MOST_PIECES + 1) if names else ():
            group = pieces[at : at + size]
            if is_python(source := "\n".join(piece.source for piece in group)):
                # A note such as "k = 2" must not take the place of what their code gives.
                if size > 1 or not names & in_code:
                    whole = next((piece for piece in group if piece is answer), group[0])
                    whole.pop("attachments", None)
                    whole.update(cell_type="code", source=source, outputs=[], execution_count=None)
                    _remove([piece for piece in group if piece is not whole], gaps)
                count = size
                break
        at += count
