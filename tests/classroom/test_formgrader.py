"""nbgrader's formgrader, in a real browser, on a folder that `grade` made."""

import sys

import browser
import pytest
from marking_desk import ESSAY, Desk, page
from ps3_student import notebook, work
from repository import PS3

expect = browser.patient_expect()
pytestmark = [browser.needed, pytest.mark.slow]
MARKUP = "<img src=x onerror='document.body.dataset.ran = 1'> 2*u*c"


def test_a_mark_given_there_reaches_the_grades_and_the_page(tmp_path):
    desk = Desk(tmp_path)
    desk.hand_in(ada=notebook("ada", work("ada"), MARKUP))
    desk.grade()
    # The helper puts "--" before JupyterLab's options, as `uncertainty-kit lab` wants.
    start = "import sys, jupyterlab.labapp as app; sys.argv[1] = '--allow-root'; app.main()"
    with browser.jupyter_lab(desk.out, (sys.executable, "-c", start)) as address, browser.blank_page() as tab:
        tab.request.get(f"{address}/lab?token={browser.TOKEN}")
        tab.goto(f"{address}/formgrader/gradebook/{PS3}/{PS3}")
        tab.get_by_text("Submission #1").click()
        expect(tab.get_by_text(MARKUP)).to_be_visible()
        expect(tab.locator("#q3-budget")).to_have_attribute("placeholder", "10")
        for box, text in ((f"#{ESSAY}", "2.5"), (f"#{ESSAY}-comment", "Give a figure.")):
            with tab.expect_response(lambda response: response.request.method == "PUT"):
                tab.fill(box, text)
                tab.locator(box).blur()
        assert tab.evaluate("document.body.dataset.ran") is None
    desk.grade()
    assert (desk.column("score"), desk.column("pending")) == ({"ada": "24.5"}, {"ada": "0"})
    assert "Give a figure." in page(desk.out, "ada")
