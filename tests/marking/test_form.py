"""The assignments' forms, in a real IPython shell. The right answers are those of solvers who never saw the key."""

import base64
import html
import json
import re
import shutil
import statistics
import sys
from datetime import datetime
from pathlib import Path

import ipywidgets as widgets
import nbformat
import pytest
from IPython.core.interactiveshell import InteractiveShell
from marking_desk import Desk
from nbclient import NotebookClient
from ps3_student import undivided, work
from repository import ASSIGNMENTS, HANDOUT, PS3, ROOT, handout_of
from traitlets.config import Config

from uncertainty_kit.classroom.pipeline.restore import set_edition
from uncertainty_kit.classroom.pipeline.typed_answers import read_typed
from uncertainty_kit.marking import assignment
from uncertainty_kit.marking.form.form import Form
from uncertainty_kit.marking.form.handout import read_handout
from uncertainty_kit.marking.key import load_key
from uncertainty_kit.progress.outline import outline
from uncertainty_kit.progress.standing import Standing
from uncertainty_kit.progress.store import Store

SOLVED = json.loads(Path(__file__).with_name("solved.json").read_bytes())
ID, ANSWERS = "u88213", SOLVED[PS3]["u88213"]
MAKE = "Make the file to hand in"
NOW = datetime.now()


def shown(widget):
    if widget.layout.display != "none":
        yield widget
        for child in getattr(widget, "children", ()):
            yield from shown(child)


class Student:
    def __init__(self, folder, shell, name):
        self.shell, self.file = shell, folder / f"{name}-hand-in.ipynb"
        self.path = Path(shutil.copy(handout_of(name), folder))
        self.run_all()

    def run_all(self):
        """As after a restart."""
        self.shell.reset()
        for cell in nbformat.read(self.path, 4).cells:
            assert cell.cell_type != "code" or self.shell.run_cell(cell.source).success

    def parts(self, *names):
        return [one for name, (box, _) in Form.open._parts.items() if name in (names or [name]) for one in shown(box)]

    def control(self, label, *parts):
        return next((one for one in self.parts(*parts) if getattr(one, "description", "").startswith(label)), None)

    def type(self, label, text):
        self.control(label).value = text

    def text(self, *parts):
        markup = " ".join(one.value for one in self.parts(*parts) if isinstance(one, widgets.HTML))
        return html.unescape(re.sub("<style>.*?</style>|<[^>]*>", "", markup, flags=re.DOTALL))

    def answer(self, answers):
        for question, kinds in Form.open.work.job._questions.items():
            for name, kind in kinds.items():
                self._answer(question, name, kind, answers[name])

    def _answer(self, question, name, kind, text):
        if kind.startswith("table"):
            grid = next(one for one in self.parts(question) if isinstance(one, widgets.GridBox))
            next(one for one in grid.children if isinstance(one, widgets.Textarea)).value = text.replace("|", "\t")
        elif not (box := self.control(Form.open.work.handout.label(question, name), question)):
            for item, _, choice in (line.partition("|") for line in text.strip().splitlines()):
                self._choose(self.control(item.strip(), question), kind, choice.strip())
        elif isinstance(box, widgets.ToggleButtons):
            self._choose(box, kind, text)
        else:
            box.value = text

    def _choose(self, control, kind, words):
        """The option that means what the solver typed."""
        prefix = "x | " * kind.startswith("sorting")
        meant = assignment.echo(kind, prefix + words)
        (control.value,) = (one for one in control.options if one and assignment.echo(kind, prefix + one) == meant)

    def download(self):
        self.control(MAKE).click()
        markup = " ".join(one.value for one in self.parts("handing in") if isinstance(one, widgets.HTML))
        return nbformat.reads(base64.b64decode(re.search('base64,([^"]*)', markup)[1]).decode(), 4)

    def open(self, content):
        file = {"name": "mine.ipynb", "type": "", "size": 0, "content": memoryview(content), "last_modified": NOW}
        self.control("Carry on from").value = (file,)

    def kept(self):
        return "\n".join(cell.source for cell in nbformat.read(self.file, 4).cells)


@pytest.fixture
def sit(learners_folder, monkeypatch, tmp_path):
    """Open a hand-out, run it, and type an id."""
    monkeypatch.delenv("NBGRADER_EXECUTION", raising=False)
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])  # a shell puts its own there
    monkeypatch.setattr(Form, "open", None)
    monkeypatch.setattr("uncertainty_kit.display.accidents._failed", {})
    settings = Config({"HistoryManager": {"enabled": False}})
    InteractiveShell.clear_instance()
    shell = InteractiveShell.instance(config=settings, ipython_dir=str(tmp_path))
    shell.kernel = None

    def sit(name=PS3, student_id=ID):
        (folder := learners_folder / "exercises" / name).mkdir(parents=True)
        monkeypatch.chdir(folder)
        student = Student(folder, shell, name)
        student.type("Your student id", student_id)
        return student

    yield sit
    InteractiveShell.clear_instance()


@pytest.mark.parametrize("name", ASSIGNMENTS)
def test_right_answers_in_the_boxes_get_full_marks_with_nothing_run(sit, name):
    student_id, answers = next(iter(SOLVED[name].items()))
    student = sit(name, student_id)
    student.answer(answers)
    nbformat.validate(notebook := student.download())
    key = load_key(ROOT / "solutions" / name)
    assert not read_typed(notebook, key).needs_running
    shown_by_cells = [output.data for cell in notebook.cells for output in cell.get("outputs", [])]
    records = [one[assignment.ANSWERS_MIME] for one in shown_by_cells if assignment.ANSWERS_MIME in one]
    marks = key.mark_each(records[0]["student_id"], {k: v for one in records for k, v in one["answers"].items()})
    assert marks.keys() == answers.keys() and not [name for name, one in marks.items() if one.score < one.points]


@pytest.mark.parametrize("name", ASSIGNMENTS)
def test_each_box_has_a_label_in_words(name):
    handout, key = read_handout(handout_of(name)), load_key(ROOT / "solutions" / name)
    for question, makers in key.questions.items():
        labels = [handout.label(question, make.__name__) for make in makers]
        assert len(set(labels)) == len(labels)
        assert not [one for one in labels if re.search(r"_|sigma|dof|^\w?.?$|^[a-zU] (?!of |for |at )| [uU]$", one)]


def test_a_box_takes_its_label_from_its_cell_and_the_home_page_names_the_question_of_a_slip(sit, learners_folder):
    student = sit("ps1-readings")
    readings = sorted(Form.open.work.job.readings)[:-1]  # less the blunder
    student.type("Top of the band", f"{statistics.fmean(readings) + statistics.stdev(readings):.6f} g")
    assert "Top of the band" in student.text("handing in") and "Band top" not in student.text()
    student.control("Check", "q6-verdict").click()
    (slip,) = Standing(outline(learners_folder), Store().sections()).commonest_slips()
    assert "one s above the mean" in slip.text and slip.place.heading == "6. What it says about the balance"
    assert "6. What it says about the balance" in slip.asked and "Top of the band" in slip.asked


def test_each_box_says_at_once_how_it_was_read(sit):
    student = sit()
    student.type("Mean reading", "86,7 Nm")
    student.type("Standard deviation", "0.5 kg")
    assert "Read as: 86.7 N" in student.text("q1-readings") and "kg" in student.text("q1-readings")
    assert "1 cannot be read" in student.text("handing in") and "8 of the 10 answers are missing" in student.text()
    assert student.control(MAKE).description.endswith("although it is not complete")


def test_marks_come_with_check_and_go_when_the_answer_changes(sit):
    student = sit()
    student.answer(ANSWERS)
    assert "So far" not in student.text()
    for question in ("q1-readings", "q4-totals"):
        student.control("Check", question).click()
    assert "checked 2 of the 6 questions" in student.text() and "you have 6 of 22" in student.text()
    student.type("Mean reading", "80")
    assert "So far" not in student.text("q1-readings") and "you have 4 of 22" in student.text()


def test_without_the_key_answers_are_read_and_not_marked(sit, monkeypatch):
    monkeypatch.setattr(assignment, "_key_folder", lambda name: None)
    student = sit()
    student.answer(ANSWERS)
    assert "Read as" in student.text() and not student.control("Check") and "Right" not in student.text()


def test_nothing_is_lost_by_a_restart_or_a_slip_in_the_id(sit):
    student = sit()
    student.answer(ANSWERS)
    student.type("Your answer", "Only the scatter shrinks.")
    student.type("Your student id", "u88231")
    assert student.control("Mean reading").value == ""
    student.type("Your student id", ID)
    student.run_all()
    assert student.control("Mean reading").value == "86.70 N-m" and student.control("Best change").value == "c"
    assert student.control("drift, distribution").value == "rectangular"
    assert student.control("Your answer").value == "Only the scatter shrinks."


def on_another_computer(student, learners_folder):
    for path in learners_folder.glob("*progress.json*"):
        path.unlink()
    student.file.unlink()
    student.run_all()
    assert student.control("Your student id").value == ""


@pytest.mark.parametrize("name", [pytest.param(one, marks=[pytest.mark.slow] * (one != PS3)) for one in ASSIGNMENTS])
def test_a_downloaded_file_fills_the_form_again(sit, learners_folder, name):
    student_id, answers = next(iter(SOLVED[name].items()))
    student = sit(name, student_id)
    student.answer({name: text.strip() for name, text in answers.items()})
    student.type("Your answer", 'Two lines,\nwith "quotes" and a \\.')
    made = student.download()
    on_another_computer(student, learners_folder)
    student.open(nbformat.writes(made).encode())
    assert student.control("Your student id").value == student_id and "Every answer is here" in student.text()
    assert student.control("Your answer").value == 'Two lines,\nwith "quotes" and a \\.'
    assert student.download().cells == made.cells


def test_a_file_replaces_an_answer_only_when_the_student_says_so(sit):
    student = sit()
    student.answer(ANSWERS)
    made = student.file.read_bytes()
    student.type("Mean reading", "86.8")
    student.type("Combined standard uncertainty", "")
    student.open(made)
    assert (student.control("Mean reading").value, student.control("Combined standard uncertainty").value) == (
        "86.8",
        ".4005 N-m",
    )
    assert "were kept, for: Mean reading." in student.text("the id")
    student.control("Use the file's answers").click()
    assert student.control("Mean reading").value == "86.70 N-m" and not student.control("Use the file's answers")


def test_a_file_that_does_not_belong_here_changes_nothing(sit):
    student = sit()
    student.type("Mean reading", "86.8")
    made = student.file.read_bytes()
    set_edition(resit := nbformat.read(student.file, 4), "resit")
    student.type("Your student id", "someone")
    for content, words in (
        (made[:5000], "cut short"),
        (b"[]", "not a notebook"),
        (HANDOUT.read_bytes(), f"Look for {PS3}-hand-in.ipynb"),
        (made.replace(PS3.encode(), b"coat"), "another assignment"),
        (nbformat.writes(resit).encode(), "another edition"),
    ):
        student.open(content)
        assert words in student.text("the id") and student.control("Your student id").value == "someone"
        assert student.control("Mean reading").value == ""


def test_an_empty_file_cannot_be_made_and_a_stale_one_is_withdrawn(sit):
    student = sit()
    assert not student.control(MAKE) and not student.file.exists()
    student.type("Mean reading", "86.7")
    student.download()
    student.type("Mean reading", "86.8")
    assert "Make it again" in student.text() and "Download" not in student.text()
    assert 'mean_reading = "86.8"' in student.kept()


def test_an_answer_in_python_counts_and_says_so(sit):
    student = sit()
    student.type("Mean reading", "80")
    student.shell.run_cell("mean_reading = sum(job.readings) / 10")
    assert not student.control("Mean reading") and "not from what you typed in the box" in student.text()
    assert 'mean_reading = "86.7' in student.kept()


def test_a_python_cell_that_fails_gets_no_mark_for_its_earlier_answer(sit):
    student = sit()
    student.shell.run_cell('corrected_result = "88.12 Nm"')
    assert "So far" in student.text()
    student.shell.run_cell('corrected_result = "88.13" Nm')
    assert "So far" not in student.text() and "nothing in that cell counts" in student.text()


def test_a_students_own_working_stays_in_the_file(sit):
    student = sit()
    notebook = nbformat.read(student.path, 4)
    next(cell for cell in notebook.cells if cell.id == "answer-1").source = "total = sum(job.readings)"
    nbformat.write(notebook, student.path)
    student.type("Mean reading", "86.7")
    assert "total = sum(job.readings)" in student.kept()


def test_typing_in_the_file_to_hand_in_is_never_overwritten(sit):
    student = sit()
    student.type("Mean reading", "86.7")
    edited = student.file.read_bytes().replace(b"86.7", b"99.9")
    student.file.write_bytes(edited)
    student.type("Mean reading", "86.8")
    assert [path.read_bytes() for path in student.file.parent.glob("*-edited-*")] == [edited]


@pytest.mark.parametrize("text", ['"""; import os; """', "a\\", '5" ± 1"\nk = 2', "<img src=x onerror=f()>", "\u2028é"])
def test_text_stays_text(sit, text):
    student = sit()
    student.type("Statement", text)
    values = {}
    exec(next(cell.source for cell in student.download().cells if cell.id == "answer-5"), {}, values)
    assert list(values) == ["statement"] and values["statement"].strip("\n") == text
    assert not any("<img" in one.value for one in student.parts() if isinstance(one, widgets.HTML))


class TestPaste:
    def row(self, student, source):
        return [one.value for one in student.parts() if getattr(one, "description", "").startswith(f"{source},")]

    def test_a_block_goes_where_it_is_pasted(self, sit):
        student = sit()
        student.type("calibration, divisor", "2,25\t0,12\r\n√3\t0,058\r\n")
        assert self.row(student, "calibration") == ["", "", "2,25", "0,12", "", ""]
        assert self.row(student, "resolution") == ["", "", "√3", "0,058", "", ""]

    def test_named_rows_find_their_place_and_the_rest_is_reported(self, sit):
        student = sit()
        student.type("overload, u", "Source\tAmount\tDistribution\nDrift\t0.65 %\tuniform\nfriction\t1 Nm\tnormal")
        assert self.row(student, "drift")[:2] == ["0.65 %", "rectangular"] and not any(self.row(student, "overload"))
        assert "was left out: friction" in student.text()

    def test_headings_say_where_each_column_goes(self, sit):
        student = sit()
        student.type("calibration, amount", "u\tDivisor\tSource\n0.375\t√3\tdrift")
        assert self.row(student, "drift") == ["", "", "√3", "0.375", "", ""]

    def test_headings_that_do_not_line_up_are_refused(self, sit):
        student = sit()
        student.type("calibration, amount", "Source\tType\tAmount\ndrift\tB\t0.65 %")
        assert not any(self.row(student, "drift")) and "Nothing was pasted" in student.text()
        student.type("calibration, amount", "Name\tAmount\tShape\ndrift\t0.65 %\tuniform")
        assert self.row(student, "drift")[:2] == ["0.65 %", "rectangular"]

    def test_a_comma_is_shown_as_the_point_that_it_was_taken_for(self, sit):
        student = sit()
        student.type("drift, amount", "±0,35 %\trectangular\t1,732\t0,202 %\t0,891 Nm/%\t0,180 nm")
        read = "amount ±0.35 %, distribution rectangular, divisor 1.732, u 0.202 %, sensitivity 0.891 Nm/%"
        assert f"{read}, contribution 0.180 nm" in student.text()

    def test_enter_changes_nothing(self, sit):
        student = sit()
        student.type("drift, amount", "0.65 %")
        student.type("drift, amount", "0.6\n5 %")
        assert self.row(student, "drift")[0] == "0.65 %" and not any(self.row(student, "temperature"))


def test_the_home_page_leads_to_the_first_question_that_lacks_an_answer(sit, learners_folder):
    student = sit()
    student.answer(ANSWERS | {"expanded_U": ""})
    row = Standing(outline(learners_folder), Store().sections()).stopped_at()
    assert (row.link.heading, row.words) == ("4. Combine and expand", "8 of 10 answered")


def test_the_notebook_with_the_form_is_not_marked_as_if_it_were_blank(sit, tmp_path, learners_folder):
    student = sit()
    student.answer(ANSWERS)
    (learners_folder / ".uncertainty-kit.json").touch()
    working_copy = NotebookClient(nbformat.read(HANDOUT, 4)).execute(cwd=student.path.parent)
    desk = Desk(tmp_path)
    desk.hand_in(u88213=nbformat.read(student.file, 4), ben=working_copy)
    desk.grade()
    assert float(desk.column("score")[ID]) == 22 and not desk.column("score").get("ben")
    assert f"the form's answers are in {student.file.name}" in (desk.out / "grades.csv").read_text(encoding="utf-8")


def test_a_handout_says_where_to_go_if_the_kit_is_not_installed(monkeypatch):
    monkeypatch.setitem(sys.modules, "uncertainty_kit", None)
    with pytest.raises(SystemExit, match=r"python run\.py"):
        exec(next(cell.source for cell in nbformat.read(HANDOUT, 4).cells if cell.id == "numbers"), {})


def test_mending_a_slip_names_the_later_question_that_must_be_worked_again(sit):
    student, notice = sit(), "Work this out again with your new figures: 4."
    student.answer(undivided(ID))
    for question in ("q3-budget", "q4-totals"):
        student.control("Check", question).click()
    assert notice not in student.text()
    student.answer(undivided(ID) | {"budget": work(ID)["budget"]})
    student.control("Check", "q3-budget").click()
    assert notice in student.text("q3-budget") and notice in student.text("q4-totals")
    student.answer(work(ID))
    student.control("Check", "q4-totals").click()
    assert notice not in student.text()
