"""What a learner meets in real JupyterLab."""

import browser
import pytest
from ps3_student import notebook, save, undivided

expect = browser.patient_expect()
pytestmark = browser.needed


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("learner")


@pytest.fixture(scope="module")
def page(scratch):
    assert browser.CHROMIUM, "CI must have a browser"
    with browser.jupyter_lab(scratch) as address, browser.first_page(address) as page:
        yield page


def changes_the_picture(cell, action):
    picture = cell.locator("img.widget-image")
    expect(picture).to_be_visible()
    before, pixels = picture.get_attribute("src"), picture.screenshot()
    action()
    expect(picture).not_to_have_attribute("src", before)
    picture.evaluate("image => image.decode()")
    assert picture.screenshot() != pixels


def test_the_home_page_leads_to_chapter_00_with_nothing_in_the_way(page):
    page.get_by_role("link", name="Begin with chapter 0").click()
    expect(page.get_by_role("heading", name="0. Start here")).to_be_visible()
    browser.wait_for_kernel(page)
    page.wait_for_timeout(3000)  # the news pop-up takes a moment
    assert page.locator(".jp-Dialog, .Toastify__toast").count() == 0  # `expect` would wait for one to close itself
    expect(browser.scroll_to(page, "will_it_fit").locator("img")).to_be_visible()


def test_a_slider_moves_the_picture_even_after_a_reload(page):
    browser.command(page, "notebook:run-all-cells")
    cell = browser.scroll_to(page, "will_it_fit")
    changes_the_picture(cell, lambda: cell.locator(".noUi-handle").press("ArrowRight"))
    expect(cell).to_contain_text("797 mm ± 1.5 mm")
    expect(cell.locator("img:visible")).to_have_count(1)  # the still has made way

    browser.command(page, "docmanager:save")
    page.reload()
    browser.wait_for_kernel(page)
    cell = browser.scroll_to(page, "will_it_fit")
    changes_the_picture(cell, lambda: cell.locator(".noUi-handle").press("ArrowRight"))


def test_voila_serves_nothing_from_a_learners_folder(page):
    assert page.evaluate("fetch('/voila/render/course/00-start-here.ipynb').then(answer => answer.status)") == 404


def test_a_question_is_checked(page):
    browser.command(page, "notebook:run-all-cells")
    cell = browser.scroll_to(page, "00-largest-uncertainty")
    for answer, words in (("6", "whole width"), ("3 mm", "Right.")):
        cell.get_by_placeholder("Your answer").fill(answer)
        cell.get_by_role("button", name="Check").click()
        expect(cell.get_by_role("status")).to_contain_text(words)


def test_a_press_counts_although_the_button_moves_from_under_it(page):
    cell = browser.scroll_to(page, "00-largest-uncertainty")
    assert browser.press_as_it_moves(cell.get_by_role("button", name="Check")) == [True]


def test_a_sorting_and_another_like_this(page):
    browser.open_notebook(page, "course/01-measurement-and-doubt.ipynb")
    browser.command(page, "notebook:run-all-cells")
    cell = browser.scroll_to(page, "01-measurement-or-not")
    for place, group in enumerate(("counting", "measuring", "testing", "comparing")):
        cell.locator("select").nth(place).select_option(label=group)
    cell.get_by_role("button", name="Check").press("Enter")
    expect(cell.get_by_role("status")).to_contain_text("Right.")

    cell = browser.scroll_to(page, "01-error")
    expect(cell.locator(".uk-question")).to_contain_text("show 497 g")
    cell.get_by_role("button", name="Another like this").click()
    expect(cell.locator(".uk-question")).not_to_contain_text("show 497 g")


def test_a_slider_with_uneven_steps_works_from_the_keyboard(page):
    browser.open_notebook(page, "course/01-measurement-and-doubt.ipynb")
    browser.command(page, "notebook:run-all-cells")
    cell = browser.scroll_to(page, "calibration_chain")
    for key, words in (("ArrowRight", "±10 g"), ("End", "±1 kg")):
        changes_the_picture(cell, lambda key=key: cell.locator(".noUi-handle").press(key))
        expect(cell.get_by_role("status")).to_contain_text(f"known to {words}")


def test_the_tangent_takes_a_typed_formula_and_answers_a_bad_one(page):
    browser.open_notebook(page, "course/11-models-and-slopes.ipynb")
    browser.command(page, "notebook:run-all-cells")
    cell = browser.scroll_to(page, "explorers.tangent")
    for formula, words in (("10/x", "c = −2.5"), ("(x + 1", "stops too soon"), ("3 sin²(x)", "c = −2.27")):
        box = cell.locator("input[type=text]").first
        box.fill(formula)
        box.press("Enter")
        expect(cell.get_by_role("status")).to_contain_text(words)


def test_the_virtual_bench_can_be_played(page):
    browser.open_notebook(page, "course/09-your-first-budget.ipynb")
    browser.command(page, "notebook:run-all-cells")
    cell = browser.scroll_to(page, "virtual_bench")
    for label in ("Weigh 5 times", "Show the true value"):
        changes_the_picture(cell, cell.get_by_role("button", name=label).click)
    expect(cell.get_by_role("status")).to_contain_text("this procedure works")


def test_an_assignment_is_marked_on_the_spot_and_validates(page, scratch):
    save(notebook("ben", undivided("ben")), scratch / "my-work" / "mine.ipynb")
    browser.open_notebook(page, "mine.ipynb")
    browser.command(page, "notebook:run-all-cells")
    expect(browser.scroll_to(page, 'hand_in("q3').locator(".uk-feedback")).to_contain_text("was not divided")
    browser.panel(page).get_by_role("button", name="Validate").click()
    expect(page.locator(".jp-Dialog")).to_contain_text("Success")
