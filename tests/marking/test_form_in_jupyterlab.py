"""Two assignments done by form, with the keyboard alone, across a server that is killed halfway."""

import json
import shutil
from pathlib import Path

import browser
import pytest
from browser import tab_to
from marking_desk import grades_in
from nbgrader.api import Gradebook
from repository import ROOT, run

expect = browser.patient_expect()
pytestmark = [browser.needed, pytest.mark.slow]
SOLVED = json.loads(Path(__file__).with_name("solved.json").read_bytes())
ESSAY = 'He said "more clicks". Only the scatter shrinks.'
COLUMNS = ("amount", "distribution", "divisor", "u", "sensitivity", "contribution")
# The id, each answer's label in the order of the page, and the automatic marks that the hand-out states.
PAPERS = {
    "ps3-first-budget": (
        "u88213",
        "Mean reading, Standard deviation, Corrected result, Budget, Combined standard uncertainty, Coverage factor, "
        "Expanded uncertainty, Statement, Best change",
        22,
    ),
    "ps8-calibration": (
        "k.weber",
        "Slope, Correction, Standard uncertainty of the line, Average loss, Standard deviation from the twist, Error, "
        "Budget, U at 16 m/s, U at 10 m/s, U at 4 m/s, Case of each point, Statement, Normalised error, "
        "Contribution of each row",
        32,
    ),
}


def open_from_home(page, name):
    page.locator(".uk-home").wait_for()
    link = page.locator(f".uk-home a[data-notebook$='{name}.ipynb']").first
    tab_to(page, link.text_content().strip())
    page.keyboard.press("Enter")
    page.wait_for_function("name => jupyterapp.shell.currentWidget.context.path.includes(name)", arg=name)
    browser.wait_for_kernel(page)


def wait_for_the_form(page):
    browser.panel(page).locator(".uk-form", has_text="hand in").last.wait_for(state="attached")
    browser.wait_for_kernel(page)


def answer(page, label, text):
    if "|" not in text and label == "Best change":
        tab_to(page, text)
        page.keyboard.press("Space")
    elif "|" not in text:
        tab_to(page, label)
        page.keyboard.type(text.strip())
    for line in text.strip().splitlines()[label == "Budget" :] if "|" in text else ():
        item, *cells = (cell.strip() for cell in line.split("|"))
        for column, cell in zip(COLUMNS, cells, strict=False):
            tab_to(page, f"{item}, {column}" if label == "Budget" else item)
            page.keyboard.type(cell.replace("uniform", "rect"))


@pytest.mark.parametrize("name", PAPERS)
def test_by_keyboard_across_a_crash_to_full_marks(name, tmp_path):
    student, labels, marks = PAPERS[name]
    answers = list(zip(labels.split(", "), SOLVED[name][student].values(), strict=True))
    halfway = [label for label, _ in answers].index("Budget") + 1
    with browser.blank_page() as page:
        with browser.jupyter_lab(tmp_path, is_killed=True) as address:
            page.goto(f"{address}/?token={browser.TOKEN}")
            open_from_home(page, name)
            wait_for_the_form(page)
            tab_to(page, "Your student id")
            page.keyboard.type(student + "\n")
            browser.panel(page).get_by_label(answers[0][0], exact=True).wait_for()
            for label, text in answers[:halfway]:
                answer(page, label, text)
            expect(page.locator(".uk-said", has_text="these rows")).to_contain_text(text.split("|")[-13].strip()[-4:])
            browser.wait_for_kernel(page)

        with browser.jupyter_lab(tmp_path) as address:
            page.on("dialog", lambda dialog: dialog.accept())  # the browser asks before it leaves unsaved work
            page.goto(f"{address}/?token={browser.TOKEN}")
            open_from_home(page, name)
            wait_for_the_form(page)
            expect(browser.panel(page).get_by_label(answers[0][0], exact=True)).to_have_value(answers[0][1])
            for label, text in answers[halfway:]:
                answer(page, label, text)
            tab_to(page, "Check")
            page.keyboard.press("Enter")
            expect(page.get_by_text("So far you have")).to_be_visible()
            answer(page, "Your answer", ESSAY)
            expect(page.get_by_text("Every answer is here")).to_be_attached()
            tab_to(page, "Make the file to hand in")
            page.keyboard.press("Enter")
            page.get_by_role("link", name="Download").wait_for()
            tab_to(page, f"Download {name}-hand-in.ipynb")
            with page.expect_download() as download:
                page.keyboard.press("Enter")
            course = tmp_path / "course"
            download.value.save_as(handed_in := course / "submitted" / student / name / f"{name}.ipynb")

    assert json.dumps(ESSAY) in handed_in.read_text(encoding="utf-8")
    shutil.copy(handed_in, alone := tmp_path / f"{student}.ipynb")
    result = run("uncertainty_kit", "grade", name, alone, "--out", tmp_path / "out", "--no-run")
    assert result.returncode == 0, result.stderr
    (row,) = grades_in(tmp_path / "out").values()
    assert float(row["score"]) == marks, row

    shutil.copytree(ROOT / "solutions" / name, course / "solutions" / name)
    shutil.copy(ROOT / "nbgrader_config.py", course)
    for step in ("generate_assignment", "autograde"):
        result = run("nbgrader", step, name, cwd=course)
        assert result.returncode == 0, result.stderr
    with Gradebook(f"sqlite:///{course / 'gradebook.db'}", "uncertainty") as gradebook:
        assert gradebook.find_submission(name, student).score == marks
