"""Later runs: what is marked again, and that nobody's marks are lost."""

import copy
import json
import os
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path
from unittest import mock

import filelock
import pytest
from marking_desk import ESSAY, Desk, cell, page
from openpyxl import load_workbook
from ps3_student import notebook, numbers, save, undivided, work
from repository import PS3, ROOT

from uncertainty_kit import UncertaintyError
from uncertainty_kit.classroom import gradebook_file
from uncertainty_kit.classroom.ledger import Ledger
from uncertainty_kit.classroom.results.changes import Change


def ada(essay="Ada's reply."):
    return notebook("ada", work("ada"), essay)


def ben(essay="Ben's reply."):
    return notebook("ben", undivided("ben"), essay)


@pytest.fixture(scope="module")
def first_run(tmp_path_factory):
    desk = Desk(tmp_path_factory.mktemp("first run"))
    desk.hand_in(ada=ada(), ben=ben(), cat=notebook("c4t", work("c4t"), "Cat's reply."))
    desk.grade()
    return desk.folder


@pytest.fixture
def desk(first_run, tmp_path):
    return Desk(shutil.copytree(first_run, tmp_path / "desk"))


def marks(desk, student):
    return desk.column("score")[student], desk.column("pending")[student]


def edit_key(desk, old, new):
    desk.source = desk.folder / "solutions"
    key = shutil.copytree(ROOT / "solutions" / PS3, desk.source / PS3) / "key.py"
    text = key.read_text(encoding="utf-8")
    assert old in text
    key.write_text(text.replace(old, new), encoding="utf-8")


class TestWhatRunsAgain:
    def test_not_the_same_work_saved_with_outputs(self, desk):
        saved_again = ada()
        cell(saved_again, "answer-1").outputs = [{"output_type": "stream", "name": "stdout", "text": "hello"}]
        desk.hand_in(ada=saved_again)
        outcome = desk.grade()
        assert (outcome.ran, outcome.changes, outcome.notices) == (0, [], [])
        assert not (desk.out / "earlier").exists() and desk.grade(desk.out).ran == 0

    def test_changed_work_and_the_move_is_listed(self, desk):
        desk.hand_in(ben=notebook("ben", work("ben"), "Ben's reply."))
        outcome = desk.grade()
        assert outcome.ran == 1
        assert outcome.changes == [Change("ben", "score", "21", "22"), Change("ben", "q3-budget", "9", "10")]
        assert ",ben,q3-budget,9,10" in (desk.out / "changes.csv").read_text(encoding="utf-8")
        (kept,) = (desk.out / "earlier").iterdir()
        assert json.dumps(cell(ben(), "answer-3").source) in kept.read_text(encoding="utf-8")

    def test_everyone_for_a_changed_key_even_if_not_in_this_download(self, desk):
        desk.formgrade("ada", 3)
        desk.formgrade("ben", 9.5, "q3-budget")
        desk.grade()
        edit_key(desk, "best = max(removed", "best = min(removed")
        (desk.inbox / "ada.ipynb").unlink()
        outcome = desk.grade()
        assert outcome.ran == 3 and Change("ada", "q6-improvement", "1", "0") in outcome.changes
        assert (marks(desk, "ada"), marks(desk, "ben")) == (("24", "0"), ("20.5", "3"))

    def test_a_broken_key_changes_nothing(self, desk):
        edit_key(desk, "best = max(removed", "best = maxx(removed")
        before = {path: path.read_bytes() for path in desk.out.rglob("*") if path.is_file()}
        with pytest.raises(UncertaintyError, match=r"The key of ps3-first-budget fails .*maxx"):
            desk.grade()
        assert before == {path: path.read_bytes() for path in desk.out.rglob("*") if path.is_file()}

    def test_a_key_that_fails_for_one_student_fails_only_them(self, desk):
        desk.formgrade("ada", 3)
        edit_key(
            desk,
            "    # Each change leaves",
            f"    assert job.readings != {numbers('ada')['readings']}\n    # Each change leaves",
        )
        desk.grade()
        assert desk.column("status")["ada"].startswith("failed: AssertionError") and marks(desk, "ben") == ("21", "3")
        desk.source = ROOT / "solutions"
        desk.grade()
        assert marks(desk, "ada") == ("25", "0")

    def test_an_old_download_does_not_undo_later_work(self, desk):
        old = shutil.copytree(desk.inbox, desk.folder / "old")
        desk.hand_in(ben=notebook("ben", work("ben")))
        desk.grade()
        assert desk.grade(old).ran == 0 and marks(desk, "ben") == ("22", "3")

    def test_nor_a_copy_that_the_instructor_mended(self, desk):
        desk.grade(save(notebook("ben", work("ben")), desk.folder / "ben.ipynb"))
        os.utime(desk.inbox / "ben.ipynb")
        assert desk.grade().ran == 0 and marks(desk, "ben") == ("22", "3")

    def test_a_blank_that_replaces_work_is_pointed_out(self, desk):
        desk.formgrade("ben", 3)
        desk.hand_in(ben=notebook("", None))
        desk.grade()
        desk.grade()
        assert marks(desk, "ben") == ("0", "3") and "has replaced earlier work" in desk.column("status")["ben"]

    def test_a_damaged_later_file_leaves_the_earlier_marks(self, desk):
        (desk.inbox / "ben.ipynb").write_text("{", encoding="utf-8")
        desk.grade()
        assert marks(desk, "ben") == ("21", "3") and "later file was passed over" in desk.column("status")["ben"]


class TestManualMarks:
    def test_stay_while_their_own_answer_does(self, desk):
        desk.formgrade("ben", 2.5)
        desk.formgrade("ben", 1.5, "q1-readings")
        desk.hand_in(ben=notebook("ben", work("ben"), "Ben's reply.\n"))
        desk.grade()
        assert marks(desk, "ben") == ("24", "0")
        assert "set the mark for this question to 1.5" in page(desk.out, "ben")

    @pytest.mark.parametrize("essay", ["A new reply.", "", "*Write your answer here.*"])
    def test_go_back_to_pending_when_it_changes(self, desk, essay):
        desk.formgrade("ben", 2.5)
        desk.hand_in(ben=ben(essay))
        desk.grade()
        desk.grade()
        assert marks(desk, "ben") == ("21", "3") and desk.column(ESSAY)["ben"] == ""
        with desk.gradebook() as gradebook:
            assert gradebook.find_grade(ESSAY, PS3, PS3, "ben").manual_score == 2.5

    def test_and_so_does_a_mark_over_the_markers_own(self, desk):
        desk.formgrade("ben", 9.5, "q3-budget")
        desk.hand_in(ben=notebook("ben", work("ben"), "Ben's reply."))
        desk.grade()
        assert marks(desk, "ben") == ("12", "13")

    def test_outlast_being_held(self, desk):
        desk.formgrade("ada", 3)
        desk.hand_in(dan=ada())
        desk.grade()
        assert marks(desk, "ada") == ("", "")
        desk.override("dan,score,0,copied")
        desk.grade()
        assert (marks(desk, "ada"), marks(desk, "dan")) == (("25", "0"), ("0", "0"))

    def test_typed_into_grades_csv_are_kept_aside(self, desk):
        with (desk.out / "grades.csv").open("a", encoding="utf-8") as file:
            file.write("zed,mine,19\n")
        (notice,) = desk.grade().notices
        (kept,) = (desk.out / "earlier").iterdir()
        assert kept.name in notice and "zed,mine,19" in kept.read_text(encoding="utf-8")


class TestWrittenSheets:
    def test_are_anonymous_and_have_the_rubric(self, desk):
        with zipfile.ZipFile(desk.sheet) as book:
            text = b"".join(map(book.read, book.namelist())).decode()
        assert "You say which part of your budget" in text and "For the marker" in text and "Ben's reply." in text
        assert not any(f">{name}<" in text or f"/{name}" in text for name in ("ada", "ben", "cat", "c4t"))

    def test_are_read_back_with_comments(self, desk):
        desk.type_marks({"Ada's reply.": 0, "Ben's reply.": "2,5"})
        desk.type_marks({"Ben's reply.": "Say <b>how much</b>."}, column=4)
        desk.grade()
        assert (marks(desk, "ada"), marks(desk, "ben")) == (("22", "0"), ("23.5", "0"))
        assert "Say <b>how much</b>." in page(desk.out, "ben") and "how much</b>" not in page(desk.out, "ada")

    @pytest.mark.parametrize("mark", [4, -1, "two", "nan"])
    def test_with_a_bad_mark_are_left_as_they_are(self, desk, mark):
        desk.type_marks({"Ada's reply.": 2, "Ben's reply.": mark})
        before = desk.sheet.read_bytes()
        with pytest.raises(UncertaintyError, match=r"row \d+: .* is not a mark from 0 to 3"):
            desk.grade()
        assert desk.sheet.read_bytes() == before

    def test_do_not_undo_the_formgrader(self, desk):
        still_open = desk.type_marks({"Ada's reply.": 1})
        desk.grade()
        desk.formgrade("ada", 2)
        desk.formgrade("ben", 3)
        desk.grade()
        desk.type_marks({}, still_open)
        assert desk.grade().changes == [] and desk.column(ESSAY) == {"ada": "2", "ben": "3", "cat": ""}

    def test_can_be_corrected_while_they_stay_open(self, desk):
        still_open = desk.type_marks({"Ada's reply.": 1})
        desk.grade()
        desk.type_marks({"Ada's reply.": 2}, still_open)
        assert desk.grade().notices == [] and desk.column(ESSAY)["ada"] == "2"

    def test_take_the_same_edit_again_from_a_new_sheet(self, desk):
        for _ in range(2):
            desk.formgrade("ada", 1)
            desk.grade()
            desk.type_marks({"Ada's reply.": 3})
            assert desk.grade().notices == [] and desk.column(ESSAY)["ada"] == "3"

    def test_that_disagree_with_the_formgrader_say_so(self, desk):
        desk.type_marks({"Ada's reply.": 1})
        desk.formgrade("ada", 2)
        (notice,) = desk.grade().notices
        assert "marked twice: 1 in the sheet, and 2 in the formgrader" in notice
        desk.type_marks({"Ada's reply.": 1})
        assert desk.grade().notices == [] and desk.column(ESSAY)["ada"] == "1"

    def test_never_mark_an_answer_that_came_later(self, desk):
        old = load_workbook(desk.sheet)
        desk.type_marks({"Ben's reply.": 3})
        desk.hand_in(ada=ada("Second thoughts."), ben=ben("Worse."))
        desk.grade()
        notes = {row[1]: row[4] for row in load_workbook(desk.sheet).active.values}
        assert notes["Worse."] == "The answer has changed. You gave the earlier one 3."
        desk.type_marks({"Ada's reply.": 3}, old)
        (notice,) = desk.grade().notices
        assert "was not used" in notice and set(desk.column(ESSAY).values()) == {""}

    def test_that_are_saved_during_a_run_are_not_replaced(self, desk):
        desk.hand_in(ada=ada("Second thoughts."))
        enter = Ledger.enter

        def save_meanwhile(*arguments, **options):
            desk.type_marks({"Ben's reply.": 2})
            enter(*arguments, **options)

        with mock.patch.object(Ledger, "enter", save_meanwhile):
            assert "saved during this run" in desk.grade().notices[0]
        desk.grade()
        assert desk.column(ESSAY)["ben"] == "2"

    def test_keep_a_formula_as_text(self, desk):
        desk.hand_in(ada=ada('=HYPERLINK("x")\x07'))
        desk.grade()
        (answer,) = (row[1] for row in load_workbook(desk.sheet).active.iter_rows() if "HYPER" in str(row[1].value))
        assert (answer.data_type, answer.value) == ("s", '=HYPERLINK("x") ')


class TestOverrides:
    def test_settle_ids_marks_and_penalties_and_can_be_undone(self, desk):
        before = desk.column("score")
        desk.override("CAT,id,c4t", "ben,q3-budget,10,my ambiguity, sorry", "ben,q7-foreman,1", "ada,penalty,10%")
        desk.grade()
        assert desk.column("score") == {"ada": "19.5", "ben": "23", "cat": "22"}
        assert desk.column("status")["ada"] == "marked: less a penalty of 2.5" and "2.5" in page(desk.out, "ada")
        desk.override()
        desk.grade()
        assert desk.column("score") == before == {"ada": "22", "ben": "21", "cat": ""}

    def test_give_an_id_to_work_that_has_none(self, desk):
        desk.hand_in(dan=notebook("", work("dan")))
        desk.grade()
        assert "no id can be read" in desk.column("status")["dan"]
        desk.override("dan,id,dan")
        desk.grade()
        assert desk.column("score")["dan"] == "22"

    def test_are_set_aside_when_the_work_changes_until_confirmed(self, desk):
        desk.override("cat,id,c4t", "ben,q7-foreman,1")
        desk.grade()
        desk.hand_in(cat=notebook("cat", work("cat")), ben=ben("Better."))
        assert [notice[:35] for notice in desk.grade().notices] == [
            "Row 2 of overrides.csv is set aside",
            "Row 3 of overrides.csv is set aside",
        ]
        assert (marks(desk, "cat"), marks(desk, "ben")) == (("22", "3"), ("21", "3"))
        desk.override("ben,q7-foreman,1,read again")
        desk.grade()
        assert marks(desk, "ben") == ("22", "0")

    def test_are_about_the_work_that_the_instructor_saw(self, desk):
        desk.override("ada,score,10", "ben,q7-foreman,0", "dan,q7-foreman,2")
        desk.hand_in(ada=ada("Better."), ben=ben("Better."), dan=notebook("dan", work("dan")))
        assert len(desk.grade().notices) == 2
        assert [marks(desk, name) for name in ("ada", "ben", "dan")] == [("22", "3"), ("21", "3"), ("24", "0")]

    def test_that_do_nothing_say_so(self, desk):
        desk.override("cat,penalty,1")
        assert desk.grade().notices == ["Row 2 of overrides.csv has no effect while cat is held."]

    @pytest.mark.parametrize(
        ("line", "words"),
        [
            ("adda,score,1", 'no student "adda".*Did you mean "ada"'),
            ("ada,q3,1", "is not id, score, penalty, due or a question"),
            ("ada,q3-budget,11", "not a mark from 0 to 10"),
            ("ada,score,", "not a mark from 0 to 25"),
            ("ada,score,2,5", "with a point"),
            ("ada,due,15/01/2027", "not a date"),
            ("ben,score,2", "Row 2 makes the same change"),
        ],
    )
    def test_with_a_fault_name_its_row(self, desk, line, words):
        desk.override("ben,score,1", line)
        with pytest.raises(UncertaintyError, match=f"row 3: .*{words}"):
            desk.grade()


class Killed(BaseException):
    pass


@pytest.mark.slow
def test_a_run_that_dies_at_any_write_goes_on_with_nothing_lost(desk):
    """The run takes in a sheet, a changed essay and a new student. Every file is written by a rename."""
    desk.formgrade("ben", 3)
    desk.type_marks({"Ada's reply.": 2})
    desk.hand_in(ben=ben("Changed."), dan=notebook("dan", work("dan")))
    rename, writes_left = Path.replace, 0

    def dying(draft, path):
        nonlocal writes_left
        if (writes_left := writes_left - 1) < 0:
            raise Killed
        return rename(draft, path)

    for allowed in range(100):
        trial, writes_left = Desk(shutil.copytree(desk.folder, desk.folder.parent / str(allowed))), allowed
        try:
            with mock.patch.object(Path, "replace", dying):
                trial.grade()
        except Killed:
            trial.grade()
        assert [marks(trial, name) for name in ("ada", "ben", "dan")] == [("24", "0"), ("21", "3"), ("22", "3")]
        assert ",ada,q7-foreman,pending,2" in (trial.out / "changes.csv").read_text(encoding="utf-8")
        if writes_left >= 0:
            break
    assert 15 < allowed < 99


def test_two_runs_cannot_share_a_folder(desk):
    with filelock.FileLock(desk.out / ".lock"), pytest.raises(UncertaintyError, match="Another run"):
        desk.grade()


def test_a_new_question_is_refused_and_the_handout_stays(desk):
    edit_key(desk, "QUESTIONS", "QUESTIONS")
    path = desk.source / PS3 / f"{PS3}.ipynb"
    source = json.loads(path.read_bytes())
    source["cells"].append(copy.deepcopy(next(one for one in source["cells"] if one["id"] == ESSAY)))
    source["cells"][-1]["id"] = source["cells"][-1]["metadata"]["nbgrader"]["grade_id"] = "q8"
    save(source, path)
    with pytest.raises(UncertaintyError, match="Cells have been added"):
        desk.grade()
    assert (desk.out / "exercises" / PS3 / f"{PS3}.ipynb").is_file()


def test_a_full_disk_leaves_the_marks_and_the_upload_in_step(tmp_path):
    desk, write = Desk(tmp_path), Path.write_bytes
    desk.hand_in(ada=notebook("ada", work("ada")))
    desk.grade(roster=b"student\nada\n")
    before = [(desk.out / name).read_bytes() for name in ("grades.csv", "upload.csv")]
    desk.override("ada,penalty,5")

    def filling(path, content):
        if "upload" in path.name:
            raise OSError(28, "No space left on device")
        return write(path, content)

    with mock.patch.object(Path, "write_bytes", filling), pytest.raises(OSError, match=r"No space.*upload\.csv"):
        desk.grade()
    assert [(desk.out / name).read_bytes() for name in ("grades.csv", "upload.csv")] == before
    assert not any("edited" in notice for notice in desk.grade().notices) and desk.column("score") == {"ada": "17"}


def test_a_stray_copy_of_the_key_is_not_among_the_files_that_students_code_sees(tmp_path):
    desk = Desk(tmp_path)
    desk.source = shutil.copytree(desk.source / PS3, tmp_path / "keys" / PS3).parent
    shutil.copy(desk.source / PS3 / "key.py", desk.source / PS3 / "key - Copy.py")
    desk.hand_in(ada=notebook("ada", work("ada")))
    desk.grade()
    assert [path.name for path in (desk.out / "exercises" / PS3).iterdir()] == [f"{PS3}.ipynb"]


class TestALostGradebook:
    @pytest.fixture
    def marked(self, desk):
        desk.formgrade("ada", 2)
        desk.type_marks({"Ben's reply.": 1})
        desk.grade()
        return desk

    @pytest.mark.parametrize("bytes_left", [None, 0, 50, 20_000])
    def test_comes_back_with_the_marks_given_by_hand(self, marked, bytes_left):
        path, said = marked.out / "gradebook.db", []
        if bytes_left is None:
            path.unlink()
        else:
            path.write_bytes(path.read_bytes()[:bytes_left])
        assert marked.grade(warn=said.append).changes == []
        assert [marked.column(ESSAY)[student] for student in ("ada", "ben")] == ["2", "1"]
        assert "Your marks are back" in said[0]

    def test_with_no_spare_leaves_the_marks_where_they_can_be_read(self, marked):
        before, said = (marked.out / "grades.csv").read_bytes(), []
        (marked.out / "gradebook.db").unlink()
        (marked.out / "records" / "gradebook.db").unlink()
        marked.grade(warn=said.append)
        assert "the marks that you gave are pending" in said[0]
        assert before in [path.read_bytes() for path in marked.out.glob("earlier/grades-*.csv")]

    def test_is_not_one_that_is_only_locked(self, marked, monkeypatch):
        monkeypatch.setattr(gradebook_file, "SECONDS_TO_WAIT", 0.1)
        marked.formgrade("ada", 3)
        with closing(sqlite3.connect(marked.out / "gradebook.db")) as other:
            other.execute("BEGIN EXCLUSIVE")
            with pytest.raises(UncertaintyError, match=r"locked\. Close any program"):
                marked.grade()
        marked.grade()
        assert marked.column(ESSAY)["ada"] == "3"


@pytest.mark.parametrize("name", ["marks [2027]", "100%25", *["why?"] * (os.name != "nt")])
def test_a_marking_folder_may_have_any_name(tmp_path, name):
    desk = Desk(tmp_path)
    desk.out = tmp_path / name / "ps3"
    desk.hand_in(ada=ada())
    desk.grade()
    desk.type_marks({"Ada's reply.": 2})
    desk.grade()
    assert desk.column(ESSAY) == {"ada": "2"}
    assert {path.name for path in tmp_path.iterdir()} == {"in", name}
    assert not list((desk.out / "exercises").rglob("key.py"))
