"""overrides.csv, in which the instructor settles ids, marks, penalties and extensions.

It lies over the gradebook and changes nothing in it, so deleting a line undoes that line.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..errors import UncertaintyError, refusals_in
from ..files.disk import digest
from ..files.tables.grids import lone_grid
from ..marking.variants import normalize_id
from ..messages import listed, nearest_match, quoted
from ..quantities.numerals import Marks, split_number
from .lateness import read_due
from .paper import Paper

FILE = "overrides.csv"
HEADER = ["student", "change", "value", "note"]
ID, SCORE, PENALTY, DUE = "id", "score", "penalty", "due"
_MAX_BYTES = 5_000_000


@dataclass(frozen=True)
class Override:
    """`change` is one of the four words above, or a question. `number` is the value in marks, or as a time."""

    row: int
    student: str
    change: str
    value: str
    number: float
    note: str

    @property
    def fingerprint(self) -> str:
        return digest(self.student, self.change, self.value if self.change == ID else str(self.number), self.note)


Overrides = dict[str, dict[str, Override]]  # by student, then by change


def read_mark(typed: str, most: float) -> float:
    with suppress(UncertaintyError):
        number, rest = split_number(typed, Marks.BOTH_DECIMAL)
        if not rest and 0 <= float(number) <= most:
            return float(number)
    raise UncertaintyError(f"{quoted(typed)} is not a mark from 0 to {most:g}.")


def read_overrides(path: Path, paper: Paper, student_called: Callable[[str], str]) -> Overrides:
    """`student_called` gives the name under which someone is marked, and raises if there is no such student."""
    if path.stat().st_size > _MAX_BYTES:
        raise UncertaintyError(f"{path} is larger than the limit of {_MAX_BYTES // 10**6} MB.")
    table = lone_grid(path.read_bytes(), str(path))
    rows = [(row + 1, texts) for row in range(len(table.rows)) if any(texts := table.texts(row, len(HEADER)))]
    headers = [at for at, (_, texts) in enumerate(rows) if set(HEADER[:3]) <= set(map(normalize_id, texts))]
    if rows and (not headers or any(sum(map(bool, texts)) > 1 for _, texts in rows[: headers[0]])):
        raise UncertaintyError(f"The first row of {path} must be: {','.join(HEADER)}")
    overrides: Overrides = {}
    for row, texts in rows[headers[0] + 1 :] if rows else []:
        header = [normalize_id(name) for name in rows[headers[0]][1]]
        cells = dict(zip(header, texts + [""] * len(header), strict=False))
        with refusals_in(f"In {path}, row {row}:"):
            is_split_number = (
                table.delimiter == ","
                and cells["value"].isdigit()
                and re.fullmatch(r"\d\d? ?%?", cells.get("note", ""))
            )
            if is_split_number:
                raise UncertaintyError(
                    f'Write "{cells["value"]},{cells["note"]}" with a point: a comma ends the field.'
                )
            note = ",".join([cells.get("note", ""), *texts[len(header) :]]).strip(",")
            one = _override(row, student_called(cells["student"]), cells["change"], cells["value"], note, paper)
            if (other := overrides.setdefault(one.student, {}).setdefault(one.change, one)) is not one:
                raise UncertaintyError(f"Row {other.row} makes the same change for {one.student}. Delete one of them.")
    return overrides


def _override(row: int, student: str, typed_change: str, value: str, note: str, paper: Paper) -> Override:
    most = {question.name: question.points for question in paper.questions} | {SCORE: paper.max_score}
    changes = {normalize_id(name): name for name in (*most, ID, PENALTY, DUE)}
    change, number = changes.get(normalize_id(typed_change)), 0.0
    if change is None:
        advice = nearest_match(typed_change, changes.values()) or f" The questions are {listed(list(most)[:-1])}."
        raise UncertaintyError(f"{quoted(typed_change)} is not id, score, penalty, due or a question's name.{advice}")
    if change == ID:
        if not (value := normalize_id(value)):
            raise UncertaintyError("Give the id that this work is to be marked for.")
    elif change == DUE:
        number = read_due(value)
    elif change == PENALTY and value.endswith(("%", "％")):
        number = read_mark(value[:-1], 100) / 100 * paper.max_score
    else:
        number = read_mark(value, most.get(change, paper.max_score))
    return Override(row, student, change, value, number, note)
