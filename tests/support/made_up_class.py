"""A seeded class for ps3, and its files as each LMS gives them. Nobody here is real."""

import csv
import io
import json
import random
import zipfile
from dataclasses import dataclass

from ps3_student import notebook, work

from uncertainty_kit.authoring.rehearsal import FAMILY, GIVEN

# Each costs one mark, by the rule that a slip costs once. The number is the share of the class that makes it.
SLIPS = {
    "calibration_divisor": (0.3, lambda k, _: 1),
    "resolution_amount": (0.4, lambda half, _: 2 * half),
    "repeatability_divisor": (0.15, lambda root, _: 1),
    "s": (0.1, lambda s, _: s * 0.9**0.5),
}
ESSAYS = [
    "More clicks only shrink the repeatability row, by the root of n.",
    "Ten thousand clicks would make the scatter row about 32 times smaller. The tester's calibration, drift and the "
    "room are the same for every click, so they stay. With no scatter at all, U = 2*sqrt(rest) is still about 0.5 Nm.",
    "He is right, since the errors average out.",
    "Only the random part goes down.\n\nThe certificate's error is in every click, so it does not average away.",
]


@dataclass
class Student:
    number: int
    name: str
    slips: tuple
    essay: str

    @property
    def id(self):
        return f"s{1000 + self.number}"

    @property
    def account(self):
        return 70_000 + self.number

    @property
    def automatic_marks(self):
        return 22 - len(self.slips)

    def notebook(self, typed=None):
        answers = work(typed or self.id, **{name: SLIPS[name][1] for name in self.slips})
        return notebook(typed or self.id, answers, self.essay)

    def moodle_folder(self):
        return f"{self.name}_{self.account}_assignsubmission_file"


def students(count):
    chance = random.Random(7)
    return [
        Student(
            number,
            f"{GIVEN[number % len(GIVEN)]} {FAMILY[number % len(FAMILY)]}",
            tuple(name for name, (share, _) in SLIPS.items() if chance.random() < share),
            chance.choice(ESSAYS),
        )
        for number in range(count)
    ]


def write_zip(path, files):
    """`files` maps each name to its content, or to (content, (year, month, day, hour, minute, second))."""
    with zipfile.ZipFile(path, "w") as archive:
        for place, (name, content) in enumerate(files.items()):
            content, time = content if isinstance(content, tuple) else (content, (2027, 1, 14, place % 24, 0, 0))
            content = json.dumps(content) if isinstance(content, dict) else content
            archive.writestr(zipfile.ZipInfo(name, time), content, zipfile.ZIP_DEFLATED)
    return path


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def moodle_roster(people):
    header = "Identifier,Full name,ID number,Email address,Status,Grade,Maximum Grade,Last modified (grade)"
    rows = [
        [f"Participant {one.account}", one.name, one.id, f"u{one.number}@example.org", "Submitted", "", "100.00", "-"]
        for one in people
    ]
    return as_csv([header.split(","), *rows]).encode("utf-8-sig")


def canvas_roster(people):
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "PS 2 (501)", "PS 3 (502)", "Current Score"]
    rows = [[f"{one.name}, Jr", one.account, one.id, f"u{one.number}", "Lab A", "7.50", "", "75"] for one in people]
    points = ["    Points Possible", "", "", "", "", "10.00", "50.00", "(read only)"]
    return as_csv([header, points, *rows], lineterminator="\n").encode()


def blackboard_roster(people):
    header = ["Last Name", "First Name", "Username", "Student ID", "Total [Total Pts: up to 10 Score] |8"]
    rows = [[*one.name.split(" ", 1)[::-1], f"u_{one.number}", one.id, "", "Needs Grading"] for one in people]
    text = as_csv([[*header, "First budget [Total Pts: 10 Score] |9"], *rows], delimiter="\t", quoting=csv.QUOTE_ALL)
    return text.encode("utf-16")
