"""Getting every answer out of a notebook that crashes, hangs or is not valid Python."""

import ast
import re
import time
import warnings
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from .runner import Cell, Limits, Runner

_TRIES = 3
_ASSIGNMENT = re.compile(r"^[ \t]*(?=[^\W\d]\w*[ \t]*=(?!=))", re.MULTILINE)
_PLAIN_VALUE = re.compile(
    r"""\w+[ \t]*=[ \t]*(?:r?(?:\"{3}.*?\"{3}|'{3}.*?'{3}|"[^"\n]*"|'[^'\n]*')|[-+.\deE]+)(?=[ \t]*(?:\#|\r?\n|\Z))""",
    re.DOTALL,
)
_LONGEST_VALUE = 25_000
_LONGEST_PARSED = 2 * _LONGEST_VALUE  # the syntax tree of a longer text could fill the memory


@dataclass(frozen=True)
class Recovered:
    """The outputs of every cell. `stops` says, for each cell that ended a run, what happened."""

    outputs: list[list[dict]]
    stops: dict[int, str]


def parsed(source: str) -> ast.Module | None:
    """None if it is not Python, or is too long for any answer."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(source) if len(source) <= _LONGEST_PARSED else None
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def is_python(source: str) -> bool:
    """Text too long for any answer is passed without a look."""
    return len(source) > _LONGEST_PARSED or parsed(source) is not None


def plain_assignments(source: str, reserved: Collection[str] = ()) -> str:
    """The lines that give a name a plain value, which can stand even where the cell as a whole cannot run.

    >>> plain_assignments('mean = "5 mm"\\ns = 0.2 mm\\n  k = 2  # as usual')
    'mean = "5 mm"\\nk = 2'
    """
    plain = (piece for piece, is_plain in plain_pieces(source) if is_plain)
    return "\n".join(piece for piece in plain if piece.partition("=")[0].strip() not in reserved)


def plain_pieces(source: str) -> Iterator[tuple[str, bool]]:
    """The whole cell in order, with whether each piece is a plain assignment."""
    end = 0
    for start in [found.end() for found in _ASSIGNMENT.finditer(source)][:200]:
        found = _PLAIN_VALUE.match(source, start, start + _LONGEST_VALUE) if start >= end else None
        if found and is_python(found[0]):
            yield source[end:start], False
            yield found[0], True
            end = found.end()
    yield source[end:], False


def plainly(cells: Sequence[Cell]) -> list[Cell]:
    """The same notebook, with only the student's plain assignments."""
    return [Cell(cell.fallback, True) if cell.is_students else cell for cell in cells]


def run_to_the_end(runner: Runner, cells: Sequence[Cell], files: Path, limits: Limits) -> Recovered:
    """After a crash, start again without the statement at fault. What came out before it is kept.

    When the tries or the time are used up, one short run takes only the student's plain assignments.
    """
    outputs: list[list[dict]] = []
    stops: dict[int, str] = {}
    cells, deadline = list(cells), time.monotonic() + limits.seconds
    last_of_ours = max((place for place, cell in enumerate(cells) if not cell.is_students), default=-1)
    for tried in range(_TRIES + 1):
        is_last = tried == _TRIES or deadline - time.monotonic() < limits.statement_seconds
        if is_last:
            cells = plainly(cells)
        seconds = limits.statement_seconds if is_last else min(limits.seconds, deadline - time.monotonic())
        run = runner.run(cells, files, replace(limits, seconds=seconds) if tried else limits)
        outputs += run.outputs[len(outputs) :]
        if not run.stop:
            break
        stops.setdefault(len(run.outputs), run.stop)
        if is_last or len(outputs) > last_of_ours:
            break
        for place, statement in run.stuck:
            cells[place] = replace(cells[place], skipped=(*cells[place].skipped, statement))
    return Recovered(outputs + [[] for _ in cells[len(outputs) :]], stops)
