"""An instructor's desk: a marking folder, and the things that they do to it."""

import csv
import html
from contextlib import contextmanager, suppress
from unittest import mock

from nbgrader.api import Gradebook
from openpyxl import load_workbook
from ps3_student import save
from repository import PS3, ROOT

from uncertainty_kit.classroom import grading
from uncertainty_kit.classroom.running.runner import Run

ESSAY = "q7-foreman"


def cell(worked, cell_id):
    return next(one for one in worked.cells if one.get("id") == cell_id)


def grades_in(out):
    with (out / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["student"]: row for row in csv.DictReader(file)}


def raw_page(root, student):
    return (root / "feedback" / student / PS3 / f"{PS3}.html").read_text(encoding="utf-8")


def page(root, student):
    return html.unescape(raw_page(root, student))


class InProcess:
    """A runner for our own well-behaved notebooks, which saves starting Python for each."""

    def run(self, cells, files, limits):
        namespace, run = {}, Run()

        def display(data, raw):
            run.outputs[-1].append({"output_type": "display_data", "data": data})

        with (
            mock.patch("uncertainty_kit.marking.assignment.display", display),
            mock.patch.dict("os.environ", NBGRADER_EXECUTION="autograde"),
        ):
            for one in cells:
                run.outputs.append([])
                with suppress(Exception):  # as a notebook goes on after an error
                    exec(one.source, namespace)
        return run

    def stop(self):
        pass


class Desk:
    def __init__(self, folder):
        self.folder, self.inbox, self.out = folder, folder / "in", folder / "out"
        self.source = ROOT / "solutions"

    def hand_in(self, **notebooks):
        for student, worked in notebooks.items():
            save(worked, self.inbox / f"{student}.ipynb")

    def grade(self, path=None, roster=None, **options):
        if roster:
            (self.folder / "class.csv").write_bytes(roster)
            options["roster"] = self.folder / "class.csv"
        with mock.patch.object(grading, "safest_runner", lambda private: (InProcess(), "")):
            return grading.grade(PS3, path or self.inbox, self.out, self.source, grading.Options(jobs=1, **options))

    def column(self, name):
        return {student: row[name] for student, row in grades_in(self.out).items()}

    def override(self, *lines):
        (self.out / "overrides.csv").write_text("\n".join(["student,change,value,note", *lines]), encoding="utf-8")

    @contextmanager
    def gradebook(self):
        with Gradebook(f"sqlite:///{self.out / 'gradebook.db'}", "uncertainty") as gradebook:
            yield gradebook
            gradebook.db.commit()

    def formgrade(self, student, score, question=ESSAY):
        with self.gradebook() as gradebook:
            grade = gradebook.find_grade(question, PS3, PS3, student)
            grade.manual_score, grade.needs_manual_grade = score, False

    @property
    def sheet(self):
        return self.out / "written" / f"{ESSAY}.xlsx"

    def type_marks(self, marks, book=None, column=3):
        """Type beside the answers that have these texts, and save. `book` is a sheet that was opened earlier."""
        book = book or load_workbook(self.sheet)
        for answer, mark in marks.items():
            (row,) = (row for row in book.active.iter_rows() if row[1].value == answer)
            row[column - 1].value = mark
        book.save(self.sheet)
        return book
