"""Bell's string, by keyboard in real JupyterLab: 5027 mm ± 13 mm."""

import browser
import pytest
from browser import tab_to

PAGE, RESULT = "course/your-own-budget.ipynb", "L = 5027 mm ± 13 mm"


def run_the_page(page):
    page.wait_for_timeout(3000)  # the first page comes to the front late
    browser.open_notebook(page, PAGE)
    browser.command(page, "notebook:run-all-cells")
    page.get_by_label("Name of the measurement").wait_for()


def fill(page, label, text):
    page.get_by_label(label).locator("visible=true").last.wait_for()
    tab_to(page, label)
    page.keyboard.type(text)


def add_source(page, symbol, place, steps):
    tab_to(page, f"Add a source to {symbol}")
    page.keyboard.press("Space")
    page.wait_for_function("label => document.activeElement.labels?.[0]?.textContent === label", arg=f"Source {place}")
    page.keyboard.press("Space")
    page.wait_for_timeout(500)
    for key in [*["ArrowDown"] * steps, "Enter"]:
        page.keyboard.press(key)


@pytest.mark.slow
@browser.needed
def test_type_download_restart_and_open_again(tmp_path):
    with browser.jupyter_lab(tmp_path) as address, browser.first_page(address) as page:
        run_the_page(page)
        page.get_by_label("Name of the measurement").focus()
        page.keyboard.type("String")
        fill(page, "Formula", "L = x + b")
        fill(page, "Paste or type", "5016\n5019\n5018\n5016\n5017\n5019\n5020\n5015\n5017\n5013")
        fill(page, "Unit of the readings", "mm")
        add_source(page, "x", 1, 1)
        fill(page, "Expanded uncertainty, U", "5.0 mm")
        fill(page, "Its k", "2")
        add_source(page, "x", 2, 2)
        fill(page, "One whole step", "1 mm")
        fill(page, "Value, with its unit", "10 mm")
        add_source(page, "b", 1, 3)
        fill(page, "Half-width", "10 mm")
        page.get_by_text(RESULT).wait_for()
        browser.wait_for_kernel(page)
        tab_to(page, "Download the workbook")
        with page.expect_download() as download:
            page.keyboard.press("Enter")
        download.value.save_as(saved := tmp_path / download.value.suggested_filename)

        page.evaluate("async () => { await jupyterapp.shell.currentWidget.sessionContext.session.kernel.restart() }")
        page.get_by_text(RESULT).wait_for(state="hidden")  # a dead form must not take typing
        browser.command(page, "docmanager:save")
        page.reload()
        browser.wait_for_kernel(page)
        run_the_page(page)
        page.get_by_text(RESULT).wait_for()

        page.get_by_role("button", name="Start a new budget").press("Enter")
        page.get_by_text("There is no result yet").wait_for()
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Open a saved workbook").press("Enter")
        chooser.value.set_files(saved)
        page.get_by_text(RESULT).wait_for()
        page.get_by_text("10 readings in mm").wait_for()
