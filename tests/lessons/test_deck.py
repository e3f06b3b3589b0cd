"""The deck in a real browser, with keys alone: turning, counting hands, a reload, and a server that stops."""

import browser
import nbformat
import psutil
import pytest
from projector import projected

pytestmark = [pytest.mark.slow, browser.needed]

# It uses only what version 0.3.0 offered.
OWN_LESSON = [
    "from uncertainty_kit import explorers, lessons",
    'lessons.explore(explorers.tangent, predict="Slope?", answer="Four", reveal={"h": "0.001"},'
    ' presets={"Falling": {"formula": "10/x", "low": "1", "estimate": 2}})',
    'lessons.vote("05-rectangle")',
    "lessons.vot()",
]


@pytest.fixture
def projector(tmp_path):
    cells = [nbformat.v4.new_markdown_cell("# Mine"), *map(nbformat.v4.new_code_cell, OWN_LESSON)]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "mine.ipynb")
    with projected(tmp_path, "mine.ipynb class", 5) as projector:
        yield projector


def counts(projector):
    return [box.input_value() for box in projector.slide.locator(".uk-hands input").all()]


def turn_with_each_key(projector):
    assert projector.keys("PageUp") == (1, 0) and "import" not in projector.page.inner_text("body")
    assert projector.keys("Space") == (2, 0) and not projector.slide.locator(".uk-stage img").is_visible()
    for _ in range(6):
        assert projector.keys("Tab") == (2, 0)
    projector.page.evaluate("document.activeElement.blur()")
    assert projector.keys("Enter") == (2, 1) and "slope is 4.001" in projector.sentence()
    assert projector.keys("PageUp") == (2, 0) and "Four" not in projector.slide.inner_text()
    projector.page.evaluate(  # the second press comes before Python can answer the first
        "for (const _ of [1, 2]) document.body.dispatchEvent(new KeyboardEvent('keydown', {key: 'PageDown'}))"
    )
    assert projector.keys("Shift") == (2, 1)
    projector.slide.locator(".uk-panel input[type=text]").first.focus()
    assert projector.keys("ArrowRight", "PageDown") == (2, 2)
    projector.slide.get_by_role("slider").first.focus()
    assert projector.keys("ArrowRight") == (2, 2)
    projector.slide.get_by_text("At x = 2.05,").wait_for()
    assert projector.keys("PageDown") == (3, 0)


def count_hands(projector):
    projector.page.keyboard.type("3\n1O\n")
    projector.slide.get_by_text("B, 1st vote: type a whole number").wait_for()
    projector.keys("ArrowUp")
    projector.page.keyboard.type("10 5\n0\n1\n20\n\n\n\n")
    projector.slide.locator('.uk-2nd .uk-bar[style="width: 100.0%"]').wait_for()
    assert projector.slide.locator(".uk-bar").count() == 6 and "✓" not in projector.slide.inner_text()
    assert projector.keys("PageDown") == (3, 1) and "B ✓" in projector.slide.inner_text()


def type_readings(projector):
    assert projector.keys("PageDown") == (4, 0) and "no attribute 'vot'" in projector.slide.inner_text()
    assert projector.keys("PageDown") == (5, 0)
    lines = [f"Bench {name}: 120.{name} 120.{name + 1} 120.2" for name in range(1, 8)]
    projector.slide.locator("textarea").fill("\n".join([*lines, "Bench 8: 120.1 12.3"]))
    projector.slide.get_by_text('"12.3" on line 8').wait_for()
    for view in ("Budget", "Dots", "Groups"):
        projector.press(projector.slide, projector.slide.get_by_role("button", name=view))
        assert projector.faults() == [], view
    projector.slide.locator("textarea").focus()
    assert projector.keys("Enter", "Space", "ArrowUp") == (5, 0) and projector.keys("PageUp", "PageUp") == (3, 1)


def check_that_nothing_was_lost(projector, late_count=""):
    assert projector.where() == (3, 1) and counts(projector) == ["3", "10", "5", "0", "1", "20", late_count, ""]
    assert projector.slide.locator(".uk-bar").count() == 6 + len(late_count) and "B ✓" in projector.slide.inner_text()
    assert projector.keys("Shift+PageUp") == (2, 2) and "At x = 2.05," in projector.sentence()
    assert projector.slide.locator(".uk-panel input[type=text]").first.input_value() == "10/x"
    assert projector.page.locator(".widget-toggle-button.mod-active").first.text_content().strip() == "Groups"
    assert projector.keys("PageDown") == (3, 1)


def test_a_whole_class_with_its_accidents(projector):
    """One test, because each start of a server costs seconds."""
    server, notice = projector.server.process(), projector.page.get_by_text("This lesson has stopped")
    assert {one.laddr.ip for one in server.net_connections() if one.laddr.port == projector.server.port} == {
        "127.0.0.1"
    }
    turn_with_each_key(projector)
    count_hands(projector)
    type_readings(projector)

    (old_kernel,) = server.children()
    projector.reload()
    check_that_nothing_was_lost(projector)
    assert psutil.wait_procs([old_kernel], timeout=30)[1] == [] and len(server.children()) == 1
    assert not notice.is_visible()

    box = projector.page.locator("textarea").first
    readings = box.input_value()
    projector.server.close()
    assert projector.keys("Shift+PageDown", "Shift+PageDown") == (5, 0)
    projector.page.keyboard.type("Late: 120.4 120.5")
    assert projector.keys("Shift+PageUp", "Shift+PageUp") == (3, 1)
    projector.page.keyboard.type("7")
    notice.wait_for()
    assert projector.keys("PageDown") == (4, 0) and projector.keys("PageUp") == (3, 1)
    projector.server.start()
    projector.reload()
    check_that_nothing_was_lost(projector, late_count="7")
    assert not notice.is_visible()
    assert projector.keys("Shift+PageDown", "Shift+PageDown") == (5, 0)
    projector.slide.get_by_text("The last readings that you typed are back").wait_for()
    assert box.input_value() == f"{readings}\nLate: 120.4 120.5"
    projector.page.wait_for_function("!Object.keys(localStorage).some(key => key.includes('unsaved'))")
