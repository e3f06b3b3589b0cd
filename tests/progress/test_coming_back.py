"""A learner stops, and comes back on another day, in real JupyterLab."""

import json

import browser
import nbformat
import pytest

expect = browser.patient_expect()
pytestmark = [browser.needed, pytest.mark.slow]
CHAPTER = "course/02-repeated-readings.ipynb"
FEEDBACK = "It looks as if you divided by n"
LAST_QUESTION = """jupyterapp.shell.currentWidget.content.widgets
    .find(cell => cell.model.sharedModel.source.includes("02-more-readings"))"""
KEEP_PYTHON_BUSY = """void jupyterapp.shell.currentWidget.sessionContext.session.kernel.requestExecute({
    code: "import os, time\\nwhile not os.path.exists('go-on'): time.sleep(0.1)", silent: true })"""


def question(page):
    return browser.panel(page).locator(".uk-question", has_text="Five catches are")


def open_from_home(page, link):
    page.get_by_role("tab", name="home.ipynb").click()
    page.get_by_role("link", name=link).first.press("Enter")
    page.wait_for_function("path => jupyterapp.shell.currentWidget.context.path === path", arg=CHAPTER)


def has_come_back(page):
    expect(question(page).get_by_placeholder("Your answer")).to_have_value("2.45")
    expect(question(page)).to_contain_text(FEEDBACK)


def test_a_learner_continues_where_they_stopped_and_then_takes_an_update(tmp_path):
    with browser.jupyter_lab(tmp_path) as address, browser.first_page(address) as page:
        open_from_home(page, "2. Repeated readings")
        browser.wait_for_kernel(page)
        expect(browser.scroll_to(page, "import numpy").locator(".jp-InputPrompt")).to_have_text("[ ]:")
        browser.command(page, "notebook:run-all-cells")
        browser.scroll_to(page, "02-s-by-hand")
        question(page).get_by_placeholder("Your answer").fill("2.45")
        question(page).get_by_role("button", name="Check").click()
        has_come_back(page)
        page.keyboard.press("Shift+Enter")
        page.wait_for_timeout(2000)
        has_come_back(page)
        browser.command(page, "docmanager:save")

    with browser.jupyter_lab(tmp_path) as address, browser.first_page(address) as page:
        expect(page.locator(".uk-home")).to_contain_text(FEEDBACK)
        browser.open_notebook(page, CHAPTER)  # as from the list of files
        dead = browser.scroll_to(page, "02-s-by-hand").locator(".jp-OutputArea-output").first
        expect(dead).to_have_css("font-size", "0px")  # JupyterLab's own words for it
        assert "not running" in dead.evaluate("output => getComputedStyle(output, '::after').content")
        assert "VBox(" not in (tmp_path / "my-work" / CHAPTER).read_text(encoding="utf-8")
        page.evaluate(KEEP_PYTHON_BUSY)
        page.get_by_role("button", name="Continue").click()
        expect(dead).to_be_hidden()
        waiting = browser.scroll_to(page, "02-s-by-hand").locator(".jp-OutputArea")
        assert "Python is working" in waiting.evaluate("area => getComputedStyle(area, '::before').content")
        (tmp_path / "my-work" / "course" / "go-on").touch()
        has_come_back(page)
        browser.command(page, "docmanager:save")

    saved = nbformat.read(tmp_path / "my-work" / CHAPTER, 4)
    cut_short = next(cell for cell in saved.cells if "02-two-s" in cell.source)
    cut_short.update(execution_count=None, outputs=[])  # as when it is saved while that cell runs
    nbformat.write(saved, tmp_path / "my-work" / CHAPTER)
    record = tmp_path / "my-work" / ".uncertainty-kit.json"
    editions = json.loads(record.read_bytes())
    editions["files"][CHAPTER] = "an older edition"
    record.write_text(json.dumps(editions), encoding="utf-8")
    with browser.jupyter_lab(tmp_path) as address, browser.first_page(address) as page:
        open_from_home(page, "Continue chapter 2")
        has_come_back(page)
        expect(browser.panel(page).locator(".uk-question")).to_have_count(14)
        page.wait_for_timeout(2000)
        expect(question(page)).to_be_in_viewport()
        browser.command(page, "docmanager:save")

        page.get_by_role("tab", name="home.ipynb").click()
        page.get_by_role("button", name="Update my copy").click()
        expect(page.locator(".uk-home")).to_contain_text("You now have the newest course")
        assert len(list(tmp_path.glob(f"my-work/old-copies/*/{CHAPTER}"))) == 1
        open_from_home(page, "Continue chapter 2")  # its tab was open, with the old copy in it
        page.wait_for_function(f"{LAST_QUESTION}?.model.executionCount === null")
        has_come_back(page)
        page.wait_for_timeout(2000)  # long enough for Continue to run too far
        browser.scroll_to(page, "02-more-readings")
        assert page.evaluate(f"{LAST_QUESTION}.inputArea.promptNode.textContent") == "[ ]:"

        page.get_by_role("tab", name="home.ipynb").click()
        with page.expect_download() as exported:
            page.get_by_role("link", name="Export progress").click()
        (tmp_path / "my-work" / "progress.json").unlink()
        page.reload()
        expect(page.get_by_role("link", name="Begin with chapter 0")).to_be_visible()
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Import progress").click()
        chooser.value.set_files(exported.value.path())
        expect(page.get_by_role("link", name="Continue chapter 2")).to_be_visible()
        expect(page.locator(".jp-Dialog")).to_have_count(0)
