"""The chapters, the home page and the own-budget page, run by Pyodide in real Chromium."""

import json
import re

import browser
import nbformat
import pytest
import site_visitor
from bs4 import BeautifulSoup
from repository import ROOT
from site_visitor import PHONE, question, reader, woken

expect = browser.patient_expect()
pytestmark = [pytest.mark.slow, site_visitor.needed, site_visitor.needs_pyodide]
START, SHELF = "course/00-start-here.html", "00-largest-uncertainty"
# One from each chapter, worked by hand.
ANSWERS = {
    SHELF: "3 mm",
    "01-overlap": "37.7",
    "02-s-by-hand": "2.74",
    "03-decode-mean": "100.042 Ω",
    "04-model": "m = (x − b) − e",
    "05-rectangle": "0.346",
    "06-display": "0.0577",
    "07-combine": "2.92",
    "08-statement": "12.044 V ± 0.027 V, k = 2, 95 %",
    "09-display": "577 mg",
    "10-guard-band": "1.8",
    "11-partial": "2πrh",
    "12-mixed-units": "240 mW",
    "13-find-r": "0.692",
    "14-look-up-t": "1.37",
    "15-subtract": "0.4",
    "16-cosine": "3.05",
    "17-fit-by-hand": "1.2",
    "18-normalised-error": "0.786",
    "19-rms": "3.64",
}


def answer(cell, text):
    cell.locator("input:visible").fill(text)
    cell.get_by_role("button", name="Check").click()


def move(explorer):
    """Each explorer draws another picture for a step of its first slider, or for its first button."""
    picture = explorer.locator(".widget-image")
    before = picture.get_attribute("src")
    if explorer.locator(".mod-primary").count():
        explorer.locator(".mod-primary").first.click()
    else:
        handle = explorer.locator(".noUi-handle").first
        at_the_end = handle.get_attribute("aria-valuenow") == handle.get_attribute("aria-valuemax")
        handle.press("ArrowLeft" if at_the_end else "ArrowRight")
    expect(picture).not_to_have_attribute("src", before)
    picture.evaluate("picture => picture.decode()")


def texts(cells, part):
    return [" ".join(" ".join(cell.locator(part).all_inner_texts()).split()) for cell in cells.all()]


def run_them_all(page):
    """The cells give, in the browser, the figures that they gave in the build's own Python."""
    cells = page.locator("[data-kind=python]")
    saved = texts(cells, ".cell_output")
    cells.last.get_by_role("button", name="Run").click()
    expect(page.locator("[data-state=running]")).to_have_count(0)
    expect(page.locator("[data-kind=python][data-state=live]")).to_have_count(len(saved))
    assert texts(cells, ".live-output > :not(a)") == saved


def test_there_is_an_answer_for_every_chapter():
    assert [name[:2] for name in ANSWERS] == sorted(path.name[:2] for path in ROOT.glob("course/[0-9]*.ipynb"))


@pytest.mark.parametrize("names", [list(ANSWERS)[at::4] for at in range(4)], ids=lambda names: names[0][:2])
def test_every_explorer_moves_and_every_chapter_checks_an_answer(page, address, names):
    for name in names:
        (path,) = ROOT.glob(f"course/{name[:2]}-*.ipynb")
        code = [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
        page.goto(f"{address}course/{path.stem}.html")
        answer(cell := woken(question(page, name)), ANSWERS[name])
        expect(cell).to_contain_text("✓ Right.")
        for cell in page.locator("[data-kind=question], [data-kind=explorer]").all():
            if woken(cell).get_attribute("data-kind") == "explorer":
                move(cell)
        assert page.locator(".live-output .widget-image").count() == sum("explorers." in one for one in code) > 0
        assert page.locator(".live-output .uk-question").count() == sum("practice.ask" in one for one in code)
        run_them_all(page)
        assert page.locator(".live-error, [data-kind=explorer] .live-stream").all_inner_texts() == [], name
        assert not re.search(r"explorers\.|practice\.ask", page.locator("article").inner_text())


def test_no_page_sends_the_reader_to_jupyterlabs_menus(site):
    for path in [*site.glob("course/**/*.html"), *site.glob("exercises/*/*.html")]:
        prose = " ".join(one.text for one in BeautifulSoup(path.read_bytes(), "html.parser").select("article p"))
        assert not re.findall(r".{0,30}(?:▸|Run menu|Shift \+ Enter|JupyterLab|folded cell).{0,30}", prose), path.name


def test_a_template_takes_new_figures_and_offers_its_files(page, address):
    page.goto(f"{address}course/templates/micrometer.html")
    last = page.locator("[data-kind=python]").last
    run_them_all(page)
    last.get_by_role("button", name="Edit").click()
    last.locator("textarea").fill(last.locator("textarea").input_value().replace("0001", "0042"))
    last.locator("textarea").press("Shift+Enter")
    with page.expect_download() as download:
        last.get_by_role("link", name="Download micrometer-0042.html").click()
    assert "<table" in download.value.path().read_text(encoding="utf-8")


def test_cells_are_edited_kept_and_stopped(page, address):
    page.goto(address + START)
    cell, later = (page.locator("[data-kind=python]").nth(at) for at in (0, 2))

    def run(code):
        cell.locator("textarea").fill(code)
        cell.get_by_role("button", name="Run").click()
        return cell.locator(".live-output")

    cell.get_by_role("button", name="Edit").click()
    expect(run("800 - 795")).to_have_text("5")
    expect(later).to_contain_text("from before your change")
    expect(run("print('<b>bold</b>')\n1 / 0")).to_have_text(re.compile(r"<b>bold</b>\s*In line 2: 1 / 0\s*ZeroDiv"))
    expect(run("name = “Ann”")).to_contain_text('name = "Ann"')
    expect(run("input()")).to_contain_text("cannot ask")
    answer(asked := woken(question(page, SHELF)), "6")
    expect(asked).to_contain_text("whole width")
    run("while True:\n    print(1)")
    page.get_by_role("button", name="Stop").click()
    expect(cell).to_contain_text("Stopped.")
    expect(woken(asked)).to_contain_text("whole width")

    page.reload()
    expect(cell.locator("textarea")).to_have_value("while True:\n    print(1)")
    cell.get_by_role("button", name="Put back the original").click()
    cell.get_by_role("button", name="Run").click()
    expect(cell.locator(".live-output")).to_have_text("3")
    japanese = "from uncertainty_kit import plots\nplots.dot_plot([1, 2, 4], '長さ (mm)')"
    expect(run(japanese).locator("img")).to_be_visible()
    assert cell.locator(".live-stream").count() == 0  # matplotlib warns of each glyph that it lacks


def test_a_failed_download_leaves_a_page_that_reads_and_keeps_what_is_typed(page, address):
    page.context.route("**/stdlib.*", lambda route: route.abort())
    page.context.route("**/matplotlib.*", lambda route: route.abort())
    page.goto(address + START)
    expect(page.locator("#live-note")).to_contain_text("could not be downloaded")
    typed, chosen = question(page, SHELF), question(page, "00-what-plus-minus-means")
    answer(typed, "6")
    chosen.get_by_label("very probably").check()
    chosen.get_by_role("button", name="Check").click()
    expect(typed).to_contain_text("will be checked as soon as")

    page.context.unroute("**/stdlib.*")
    page.get_by_role("button", name="Try again").click()
    expect(typed).to_contain_text("whole width")
    expect(chosen).to_contain_text("✓ Right.")
    explorer = page.locator("[data-kind=explorer]")
    explorer.scroll_into_view_if_needed()
    expect(page.locator(".live-bar")).to_contain_text("A part of Python could not be downloaded")
    expect(explorer.locator("img")).to_be_visible()
    answer(typed, "3")
    expect(typed).to_contain_text("✓ Right.")

    page.context.unroute("**/matplotlib.*")
    page.get_by_role("button", name="Try again").click()
    move(woken(explorer))


def test_a_page_says_why_it_is_still(address, site):
    with reader(address, java_script_enabled=False) as page:
        page.goto(address + START)
        assert "JavaScript is switched off" in page.locator("#live-note").inner_text()
        assert page.locator(".cell_output img:visible").count() == 3
        assert page.locator("article button:visible").count() == 0
        question(page, SHELF).get_by_text("Show the solution").click()
        expect(page.get_by_text("just reaches the wall")).to_be_visible()
    with browser.blank_page() as page:
        page.goto((site / START).as_uri())
        expect(page.locator("#live-note")).to_contain_text("opened as a file")


def test_the_next_chapter_downloads_no_python_again(site):
    def bundles():
        return {path.name.partition(".")[0] for path in sent if path.suffix == ".bin"}

    sent = []
    with site_visitor.served(site, sent) as address, reader(address) as page:
        page.goto(address + START)
        move(woken(page.locator("[data-kind=explorer]")))
        assert "matplotlib" in bundles() and not {"scipy", "sympy", "japanese-font"} & bundles()
        assert sum(path.stat().st_size for path in sent) < 30e6
        sent.clear()
        page.goto(address + "course/01-measurement-and-doubt.html")
        move(woken(page.locator("[data-kind=explorer]").first))
        assert bundles() == set()


def test_two_tabs_the_home_page_and_another_browser(page, address, tmp_path):
    other = page.context.new_page()
    page.goto(address + START)
    other.goto(address + "course/01-measurement-and-doubt.html")
    first, second = woken(question(other, "01-overlap")), woken(question(page, SHELF))
    answer(first, "37.7")
    expect(first).to_contain_text("✓ Right.")
    answer(second, "6")
    expect(second).to_contain_text("whole width")
    page.wait_for_function("name => Object.keys(localStorage).some(key => key.includes(name))", arg=SHELF)
    other.close()

    page.goto(address + "course/home.html")
    expect(page.get_by_role("row", name="Measurement and uncertainty")).to_contain_text(re.compile(r"1 of \d+ q"))
    with page.expect_download() as download:
        page.get_by_role("link", name="Export progress").click()
    download.value.save_as(exported := tmp_path / "progress.json")
    assert set(json.loads(exported.read_bytes())["sections"]["practice"]) == {SHELF, "01-overlap"}

    page.evaluate("localStorage.clear()")
    page.reload()
    for file, words in ((ROOT / "LICENSE", "Nothing was imported"), (exported, "has been added")):
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Import progress").click()
        chooser.value.set_files(file)
        expect(page.locator(".uk-home")).to_contain_text(words)
    page.get_by_role("link", name="Continue chapter 0").click()
    expect(question(page, SHELF)).to_contain_text("whole width")
    expect(question(page, SHELF)).to_be_in_viewport()


def test_a_browser_that_cannot_save_says_so(page, address):
    page.goto(address + START)
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full') } }")
    answer(cell := woken(question(page, SHELF)), "3")
    expect(cell).to_contain_text("✓ Right.")
    expect(page.get_by_text("This browser is not saving your work")).to_be_visible()


@pytest.mark.parametrize(("finger", "slide", "counts"), [(True, 0, True), (False, 0, True), (False, -60, False)])
def test_a_press_counts_once_although_the_button_moves_unless_it_slides_away(address, finger, slide, counts):
    with reader(address, **PHONE if finger else {}) as page:
        page.goto(address + START)
        check = woken(question(page, SHELF)).get_by_role("button", name="Check")
        assert browser.press_as_it_moves(check, finger, slide) == [counts]


def test_a_phone(address):
    with reader(address, **PHONE) as page:
        page.goto(address + START)
        explorer = woken(page.locator("[data-kind=explorer]"))
        picture, track = (explorer.locator(part).bounding_box() for part in (".widget-image", ".noUi-base"))
        assert picture["width"] == 390 and track["y"] > picture["y"] + picture["height"]
        explorer.locator(".noUi-base").tap(position={"x": track["width"] - 1, "y": 1})
        expect(explorer).to_contain_text("797 mm ± 8 mm")
        explorer.locator(".widget-image").tap()
        assert page.locator(".enlarged img").bounding_box()["width"] > 600
        page.get_by_role("button", name="Close").tap()
        for cell in page.locator(".uk-sheet td:visible").all():
            assert (box := cell.bounding_box())["x"] >= 0 and box["x"] + box["width"] <= 390

        # Bell's ten readings alone: s = 2.1 mm, so U = 2 × 2.1 / √10 = 1.3 mm.
        page.goto(address + "course/your-own-budget.html")
        page.get_by_label("Paste or type").fill("5016\n5019\n5018\n5016\n5017\n5019\n5020\n5015\n5017\n5013")
        page.get_by_label("Unit of the readings").fill("mm")
        expect(page.locator(".uk-sheet")).to_contain_text("5017.0 mm ± 1.3 mm")
        with page.expect_download() as download:
            page.get_by_role("link", name="Download the workbook").tap()
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        page.reload()
        expect(page.locator(".uk-sheet")).to_contain_text("5017.0 mm ± 1.3 mm")
        page.get_by_role("button", name="Start a new budget").tap()
        expect(page.locator(".uk-sheet")).to_have_count(0)
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Open a saved workbook").tap()
        content = download.value.path().read_bytes()
        chooser.value.set_files({"name": "mine.xlsx", "mimeType": "application/octet-stream", "buffer": content})
        expect(page.locator(".uk-sheet")).to_contain_text("5017.0 mm ± 1.3 mm")
