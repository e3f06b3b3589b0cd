"""similar.csv, and the made-up class of `rehearse`."""

import csv
import random
import re
from datetime import datetime

import nbformat
import pytest
from marking_desk import Desk, cell, grades_in
from ps3_student import notebook, work
from repository import ASSIGNMENTS, PS3, ROOT, SOLUTION, run

from uncertainty_kit.authoring.rehearsal import rehearse
from uncertainty_kit.classroom import grading
from uncertainty_kit.classroom.lateness import Submission
from uncertainty_kit.classroom.roster import read_roster

ESSAY = (
    "I told him that ten thousand clicks would wear the wrench out long before lunch. They shrink only our first "
    "row, to {} Nm. The tester is wrong by the same amount every single time, so U stays near {} Nm whatever we do."
)
CODE = next(one.source for one in nbformat.read(SOLUTION, 4).cells if one.id == "answer-3")


def pairs(out):
    with (out / "similar.csv").open(encoding="utf-8-sig", newline="") as file:
        header, *rows = csv.reader(file)
    assert header == ["student", "other", "reason"]
    return {(student, other): reason for student, other, reason in rows}


def test_each_kind_of_likeness_is_listed_and_changes_no_mark(tmp_path):
    desk = Desk(tmp_path)
    desk.hand_in(**{name: notebook(name, work(name)) for name in ("ada", "s1024", "hal")})
    desk.grade(no_run=True)
    assert pairs(desk.out) == {}
    coded = {name: notebook(name, work(name)) for name in ("fay", "gus")}
    for worked in coded.values():
        cell(worked, "answer-3").source = CODE + "\n" + cell(worked, "answer-3").source
    in_millis = {name: re.sub(r"^([\d.]+) Nm$", r"\1e3 mN m", text) for name, text in work("s1024").items()}
    desk.hand_in(ben=notebook("ben", in_millis), ivy=notebook("hal", work("hal")), **coded)
    desk.hand_in(dan=notebook("dan", work("dan"), ESSAY.format(0.008, 0.5)))
    desk.hand_in(eve=notebook("eve", work("eve"), "Well. " + ESSAY.format(0.01, 0.62).upper()))
    desk.grade(no_run=True)
    found = pairs(desk.out)
    assert set(found) == {("ben", "s1024"), ("dan", "eve"), ("fay", "gus"), ("ivy", "hal")}
    assert "fit the numbers of s1024" in found["ben", "s1024"] and "q7-foreman" in found["dan", "eve"]
    assert {desk.column("score")[name] for name in ("s1024", "dan", "eve", "fay", "gus")} == {"22"}


@pytest.mark.slow
def test_no_honest_pair_is_listed_in_a_class_of_200(tmp_path):
    """Many misread their records, and their essays are made of the same few dozen phrases."""
    desk, chance = Desk(tmp_path), random.Random(1)
    chapter = (ROOT / "course" / "text" / "07-combining.md").read_text(encoding="utf-8")
    sentences = [one for one in re.split(r"(?<=\.)\s+", chapter) if 60 < len(one) < 160][:40]
    for name in (f"s{1000 + place}" for place in range(200)):
        steps = ("mean", "s", "calibration_amount", "drift_amount", "temperature_amount")
        sizes = {step: 0.01 if step == "mean" else 0.4 for step in steps if chance.random() < 0.25}
        slips = {
            step: lambda right, _, size=size: right * chance.uniform(1 - size, 1 + size) for step, size in sizes.items()
        }
        desk.hand_in(**{name: notebook(name, work(name, **slips), " ".join(chance.sample(sentences, 4)))})
    desk.grade()
    assert len(sentences) == 40 and pairs(desk.out) == {}


@pytest.mark.parametrize("name", ASSIGNMENTS)
def test_any_assignment_can_be_rehearsed_and_needs_no_running(name, tmp_path):
    download, roster = rehearse(name, ROOT / "solutions", tmp_path / "class", 6)
    outcome = grading.grade(name, download, tmp_path / "out", ROOT / "solutions", grading.Options(roster))
    assert (outcome.ran, outcome.executed, pairs(tmp_path / "out")) == (6, 0, {})
    assert all(one.status == "marked" and one.score > 0.6 * one.max_score for one in outcome.grades)


def test_the_rehearsals_worksheet_says_who_is_late_as_moodles_does(tmp_path):
    """From 17:00 on the 15th to 09:12 on the 16th is 16 h 12 min."""
    _, path = rehearse(PS3, ROOT / "solutions", tmp_path / "class", 12)
    said = {one.label: one.submission for one in read_roster(path, PS3, "", "").people}
    assert said["s1000"] == Submission("", datetime(2027, 1, 14, 0, 30).timestamp())
    assert said["s1011"] == Submission("late by 16 h", datetime(2027, 1, 16, 9, 12).timestamp())
    assert ",No submission,,100.00,Yes,-,-" in path.read_text(encoding="utf-8-sig")


@pytest.mark.slow
def test_the_rehearsal_has_the_accidents_that_the_guide_settles(tmp_path):
    result = run("uncertainty_kit", "rehearse", "--out", tmp_path / "class", "--students", "40", cwd=ROOT)
    assert f"uncertainty-kit grade {PS3}" in result.stdout
    options = grading.Options(tmp_path / "class" / "worksheet.csv", due="2027-01-15 17:00", no_run=True)
    grading.grade(PS3, tmp_path / "class" / "download.zip", tmp_path / "out", ROOT / "solutions", options)
    statuses = {name: row["status"] for name, row in grades_in(tmp_path / "out").items() if row["status"] != "marked"}
    assert list(statuses) == ["s1007", "s1011", "s1019", "s1023", "s1029", "s1031", "s1037"]
    assert list(pairs(tmp_path / "out")) == [("s1029", "s1028")]
    assert "already holds files" in run("uncertainty_kit", "rehearse", "--out", tmp_path / "class", cwd=ROOT).stderr
