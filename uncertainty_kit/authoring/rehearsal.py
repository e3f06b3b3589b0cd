"""`rehearse`: a made-up class, in the files that Moodle gives, for an instructor to try marking on. Nobody is real."""

import copy
import csv
import io
import json
import zipfile
from datetime import datetime
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbgrader import utils

from ..classroom.paper import read_source
from ..classroom.pipeline.gathering import assigned_in
from ..classroom.pipeline.restore import ID_CELL, grade_id
from ..classroom.pipeline.sanitize import is_test
from ..errors import UncertaintyError
from ..files.disk import write_together
from ..marking.key import Key
from ..marking.sample_students import worked_answers
from .notebooks import handout

DUE = "2027-01-15 17:00"
GIVEN = ["Ada", "Bram", "Chloé", "Dmitri", "Efua", "Farid", "Greta", "花子", "Iñigo", "Jun", "Kavya", "Liam", "Mei"]
FAMILY = ["Abara", "Bäcker", "Costa", "de Wit", "Eriksen", "山田", "Gill", "O'Hara", "Иванова", "Nguyễn", "Park"]
_ESSAYS = ["This is a made-up answer.", "A longer made-up answer.\n\nIt has two paragraphs.", "I do not know.", ""]
_HEADER = [
    *("Identifier", "Full name", "ID number", "Email address", "Status", "Grade", "Maximum Grade"),
    *("Grade can be changed", "Last modified (submission)", "Last modified (grade)"),
]
_SLIPS_IN_100 = 10
# Whose accident is which, by their place in the class
_ABSENT, _LATE, _WRONG_ID, _PDF, _COPIER, _IN_WORDS, _IN_PYTHON = 7, 11, 19, 23, 29, 31, 37


def filled_in(blank: NotebookNode, key: Key, student_id: str, answers: dict[str, str], essay: str) -> NotebookNode:
    notebook, names = copy.deepcopy(blank), list[str]()
    for cell in reversed(notebook.cells):  # each test cell says what the answer cells above it must give
        if grade_id(cell) == ID_CELL:
            cell.source = f"student_id = {student_id!r}"
        elif is_test(cell):
            names += [make.__name__ for make in key.questions[str(grade_id(cell))]]
        elif utils.is_solution(cell) and cell.cell_type == "markdown":
            cell.source = essay or cell.source
        elif utils.is_solution(cell):
            here = [name for name in names if name in assigned_in(cell.source)] or names
            cell.source = "\n".join(f'{name} = """{answers.get(name, "")}"""' for name in here)
            names = [name for name in names if name not in here]
    return notebook


def _work(place: int, blank: NotebookNode, key: Key) -> NotebookNode:
    student_id = "s1091x" if place == _WRONG_ID else f"s{1000 + place}"
    answers = worked_answers(key, "s1028" if place == _COPIER else student_id, _SLIPS_IN_100)
    quantities = [name for name, kind in key.kinds.items() if kind.startswith("quantity")]
    if place == _IN_WORDS and quantities:
        answers[quantities[-1]] = f"I make it {answers[quantities[-1]]} on my 2nd try"
    notebook = filled_in(blank, key, student_id, answers, _ESSAYS[place % len(_ESSAYS)])
    if place == _IN_PYTHON:
        last = [cell for cell in notebook.cells if cell.cell_type == "code" and utils.is_solution(cell)][-1]
        last.source += ".strip()"
    return notebook


def _handed_in(place: int) -> tuple[datetime | None, str]:
    """When, if at all, and the status that Moodle gives it."""
    if place % 50 == _ABSENT:
        return None, "No submission"
    if place % 50 == _LATE:
        return datetime(2027, 1, 16, 9, 12), "Submitted for grading - 16 hours 12 mins late"
    return datetime(2027, 1, 14, place % 24, 30), "Submitted for grading"


def rehearse(name: str, source: Path, out: Path, count: int) -> list[Path]:
    """Writes the download and the grading worksheet."""
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise UncertaintyError(f"{out} already holds files. Give --out a new folder, so that nothing is lost.")
    original = read_source(name, source)
    blank = nbformat.reads(handout(original.folder)[Path(f"{name}.ipynb")].decode(), as_version=4)
    download, rows = io.BytesIO(), [_HEADER]
    with zipfile.ZipFile(download, "w") as archive:
        for place in range(count):
            person, account = f"{GIVEN[place % len(GIVEN)]} {FAMILY[place % len(FAMILY)]}", 70_000 + place
            time, status = _handed_in(place)
            who = [f"Participant {account}", person, f"s{1000 + place}", f"u{place}@example.org"]
            rows.append([*who, status, "", "100.00", "Yes", f"{time:%A, %d %B %Y, %I:%M %p}" if time else "-", "-"])
            if time is None:
                continue
            file, content = "work.pdf", "%PDF-1.7"
            if place != _PDF:
                file, content = f"{name}.ipynb", json.dumps(_work(place, blank, original.key))
            entry = zipfile.ZipInfo(f"{person}_{account}_assignsubmission_file/{file}", time.timetuple()[:6])
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    worksheet = io.StringIO()
    csv.writer(worksheet).writerows(rows)  # our own writer would put a quote before Moodle's "-"
    files = {out / "download.zip": download.getvalue(), out / "worksheet.csv": worksheet.getvalue().encode("utf-8-sig")}
    write_together(files)
    return list(files)
