"""Marking without running, and answers that wait for a person."""

import json
import os
from unittest import mock

import pytest
from marking_desk import Desk, InProcess, cell, grades_in, page
from nbformat.v4 import new_code_cell
from nbgrader.converters import Autograde
from openpyxl import load_workbook
from ps3_student import notebook, numbers, save, undivided, with_code, work
from repository import PS3, ROOT
from typer.testing import CliRunner

from uncertainty_kit import UncertaintyError, cli
from uncertainty_kit.classroom import autograding, grading
from uncertainty_kit.classroom.converters import run_step
from uncertainty_kit.classroom.pipeline import execution
from uncertainty_kit.classroom.pipeline.typed_answers import Typed

MEAN, S = (work("ada")[name] for name in ("mean_reading", "standard_deviation"))
RIGHT = f"mean_reading = {MEAN!r}\nstandard_deviation = {S!r}"
# The first answer cell, and its marks when nothing is run. None is pending.
PLAIN = {
    "numbers": (f"mean_reading = {MEAN[:-3]}\nstandard_deviation = +{S[:-3]}", 2),
    "tuple": (RIGHT + "\nmean_reading = 77,3", 1),
    "twice": (f'mean_reading = "1 Nm"\n{RIGHT}  # at last', 2),
    "calculator": (f"import math\nx = 773 / 10\nprint(x, f'{{x}}')\n{RIGHT}\nmean_reading", 2),
    "ellipsis": ("mean_reading = standard_deviation = ...", 0),
    "wide": (RIGHT.replace("mean_reading", "ｍean_reading"), 2),
}
CODED = {
    "worked": (RIGHT + "\nmean_reading = sum(job.readings) / 10", None),
    "beside": ("import statistics\nprint(statistics.mean(job.readings))\n" + RIGHT, 2),
    "appended": (RIGHT + '\nmean_reading += " "', None),
    "branch": (f'{RIGHT}\nif job.U > 0:\n    mean_reading = "1 Nm"', None),
    "function": (f'def f():\n    global mean_reading\n    mean_reading = "1 Nm"\n{RIGHT}\nf()', None),
    "indirect": (f'globals()["mean_" + "reading"] = {MEAN!r}\nstandard_deviation = {S!r}', None),
    "unquoted": (f"mean_reading = {MEAN}\nstandard_deviation = {S!r}", None),
    "magic": ("%whos\n" + RIGHT, 2),
    "shadow": ("job = 5\n" + RIGHT, 2),
    "command": (RIGHT + "\nwho", 2),
}


def hand_in(cases, folder):
    for name, (source, _) in cases.items():
        worked = notebook("ada", undivided("ada"))
        cell(worked, "answer-1").source = source
        save(worked, folder / "in" / f"{name}.ipynb")


def graded(folder, out, **options):
    outcome = grading.grade(PS3, folder / "in", folder / out, ROOT / "solutions", grading.Options(**options))
    records = grading.CourseFolder(folder / out, PS3)
    with records.opened():
        return outcome, {name: record.result for name, record in records.records.items()}


def test_a_notebook_that_is_not_run_gets_what_a_run_would_give(tmp_path):
    hand_in(PLAIN, tmp_path)
    outcome, unrun = graded(tmp_path, "unrun")
    with mock.patch.object(autograding, "read_typed", lambda *_: Typed(needs_running=True)):
        forced, run = graded(tmp_path, "run")
    assert (outcome.executed, forced.executed) == (0, len(PLAIN))
    for name, (_, marks) in PLAIN.items():
        assert unrun[name].scores["q1-readings"] == marks, name
        assert vars(unrun[name]) | {"code": ""} == vars(run[name]), name


def test_no_run_leaves_pending_just_what_needs_running(tmp_path):
    hand_in(CODED, tmp_path)
    with mock.patch.object(grading, "safest_runner", side_effect=AssertionError):
        outcome, results = graded(tmp_path, "out", no_run=True)
    assert all(result.needs_running for result in results.values())
    found = {name: None if "q1-readings" in one.waiting else one.scores["q1-readings"] for name, one in results.items()}
    assert found == {name: marks for name, (_, marks) in CODED.items()}
    assert {one.scores["q4-totals"] for one in results.values()} == {4}
    assert any("code that was not run" in notice and "worked" in notice for notice in outcome.notices)


def test_no_run_runs_nothing_until_a_later_run_asks_for_it(tmp_path):
    desk, worked = Desk(tmp_path), with_code(notebook("ada", work("ada")))
    worked.cells.append(new_code_cell(f"open({str(tmp_path / 'ran')!r}, 'w').close()"))
    desk.hand_in(ada=worked)
    desk.grade(no_run=True)
    assert not (tmp_path / "ran").exists() and str(numbers("ada")["readings"]) in page(desk.out, "ada")
    assert [grades_in(desk.out)["ada"][name] for name in ("score", "pending", "q6-improvement")] == ["21", "4", ""]
    assert desk.grade(no_run=True).ran == 0
    assert any("give --run" in notice for notice in desk.grade().notices) and not (tmp_path / "ran").exists()
    assert desk.grade(no_run=False).executed == 1 and desk.column("score") == {"ada": "22"}
    assert desk.grade(no_run=True).ran == 0 and desk.column("score") == {"ada": "22"}


def test_no_run_holds_for_late_work_and_for_nbgraders_own_button(tmp_path):
    desk = Desk(tmp_path)
    desk.hand_in(ada=notebook("ada", work("ada")))
    desk.grade(no_run=True)
    desk.hand_in(ben=with_code(notebook("ben", work("ben"))))
    assert desk.grade().executed == 0
    with (
        mock.patch.object(execution, "safest_runner", side_effect=AssertionError),
        pytest.raises(UncertaintyError, match="marked with --no-run"),
    ):
        run_step(Autograde, desk.out, PS3)
    assert "NBGRADER_EXECUTION" not in os.environ  # which the instructor's next notebook would inherit
    assert desk.grade().executed == 0 and desk.column("score") == {"ada": "22", "ben": "21"}
    words = ["grade", PS3, desk.inbox, "--out", desk.out, "--source", desk.source]
    with mock.patch.object(grading, "safest_runner", lambda private: (InProcess(), "")):
        assert "run this time: 0" in CliRunner().invoke(cli.app, list(map(str, words))).output
        assert "run this time: 1" in CliRunner().invoke(cli.app, [*map(str, words), "--run"]).output
    desk.hand_in(cy=with_code(notebook("cy", work("cy"))))
    assert desk.grade().executed == 1


def test_a_broken_key_does_not_leave_the_formgraders_server_autograding(tmp_path):
    desk = Desk(tmp_path)
    desk.hand_in(ada=notebook("ada", work("ada")))
    desk.grade()
    with (desk.out / "solutions" / PS3 / "key.py").open("a", encoding="utf-8") as key:
        key.write("\nQUESTIONS.popitem()\n")
    with (
        mock.patch.object(execution, "safest_runner", lambda private: (InProcess(), "")),
        pytest.raises(UncertaintyError, match="are not the questions in its key"),
    ):
        run_step(Autograde, desk.out, PS3)
    assert "NBGRADER_EXECUTION" not in os.environ


def test_a_folder_of_format_3_with_code_that_was_not_run_stays_so(tmp_path):
    desk = Desk(tmp_path)
    desk.hand_in(ada=with_code(notebook("ada", work("ada"))))
    desk.grade(no_run=True)
    stored = json.loads((path := desk.out / "marking.json").read_bytes())
    del stored["no_run"]
    path.write_text(json.dumps(stored | {"format": 3}), encoding="utf-8")
    assert desk.grade().executed == 0


def test_code_that_was_not_run_is_not_mentioned_once_all_is_marked(tmp_path):
    desk = Desk(tmp_path)
    desk.hand_in(ada=with_code(notebook("ada", work("ada"))))
    assert any("was not run" in notice for notice in desk.grade(no_run=True).notices)
    row = grades_in(desk.out)["ada"]
    desk.override(*(f"ada,{name},1" for name in row if name.startswith("q") and not row[name]))
    assert not any("was not run" in notice for notice in desk.grade(no_run=True).notices)


@pytest.mark.parametrize("typed", ['student_id = "a" + "da"', "student_id = ada"])
def test_an_id_that_needs_running_holds_the_work(tmp_path, typed):
    desk, worked = Desk(tmp_path), notebook("ada", work("ada"))
    cell(worked, "student-id").source = typed
    desk.hand_in(ada=worked)
    desk.grade(no_run=True)
    assert desk.column("status")["ada"].startswith("held")
    desk.override("ada,id,ada")
    desk.grade(no_run=True)
    assert desk.column("score") == {"ada": "22"}


def test_an_answer_that_cannot_be_read_is_marked_in_a_sheet(tmp_path):
    desk, answers = Desk(tmp_path), work("ada")
    right = answers["expanded_U"].split()[0]
    desk.hand_in(ada=notebook("ada", answers | {"expanded_U": f"I make it {right} on my 2nd try"}))
    desk.hand_in(ben=notebook("ben", work("ben")))
    desk.grade()
    assert desk.column("status") == {"ada": "marked: a person must mark q4-totals", "ben": "marked"}
    assert desk.column("q4-totals") == {"ada": "", "ben": "4"} and "You typed" in page(desk.out, "ada")
    assert sorted(path.stem for path in (desk.out / "written").iterdir()) == ["q4-totals", "q7-foreman"]
    book = load_workbook(sheet := desk.out / "written" / "q4-totals.xlsx")
    *_, header, row = book.active.iter_rows()
    assert header[0].value == "Code" and "Marks earned so far: 3." in row[4].value and right in row[4].value
    row[2].value, row[3].value = 4, "Give just the number."
    book.save(sheet)
    desk.grade()
    assert desk.column("score") == {"ada": "22", "ben": "22"} and desk.column("status")["ada"] == "marked"
    assert "Give just the number." in page(desk.out, "ada") and "has set the mark" in page(desk.out, "ada")
