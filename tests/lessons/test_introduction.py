"""The class of 90 minutes, which is one deck, and the commands of the other plans."""

import re
from math import floor, hypot, sqrt
from statistics import stdev

import browser
import pytest
from projector import projected
from repository import ROOT
from scipy import stats

from uncertainty_kit.authoring.source import from_text
from uncertainty_kit.launcher import find_lesson

SLIDES = [cell.source for cell in from_text(ROOT / "course/text/lessons/introduction.md").cells[1:]]
PLANS = (ROOT / "docs/plans.md").read_text(encoding="utf-8")
DESK = "Ana: 120.3 120.4 120.2\nBen: 121.0 120.9 121.1\nCai: 119.5 119.3 119.4\nDee: 120.6 120.7 120.6"


def first_slide_with(words):
    return next(number for number, text in enumerate(SLIDES, 1) if words in text.replace("\xa0", " "))


def test_each_worked_answer_is_right_and_comes_after_its_question():
    rows = [2.11 / sqrt(10), 5 / 2, 0.5 / sqrt(3), 10 / sqrt(3)]
    u_c, asked = hypot(*rows), first_slide_with("Finish the string's budget")
    answers = [f"{u:.2f} mm" for u in (*rows, u_c)] + [f"{2 * u_c:.1f} mm", f"5027 mm ± {2 * u_c:.0f} mm"]
    assert all(first_slide_with(answer) > asked for answer in answers)
    assert first_slide_with(f"{0.5 / sqrt(3):.2f} °C") > first_slide_with("Is a *typical* error")
    assert first_slide_with("u₁² + u₂²") > first_slide_with("What is u for the stack?")
    assert first_slide_with(f"248.74 g ± {2 * 0.0716:.2f} g")


def test_the_plan_numbers_every_slide_once():
    spans = re.findall(r"^\| \d+ \| (\d+) to (\d+) \|", PLANS, re.MULTILINE)
    assert [one for first, last in spans for one in range(int(first), int(last) + 1)] == [*range(1, len(SLIDES) + 1)]
    assert f"readings, on slide {first_slide_with('our_readings')}." in PLANS


def test_each_class_has_one_command_for_its_lessons_and_takes_90_minutes():
    classes = re.findall(r"^\| \d+ \| `present ([^`]+)` \|([^|]+)\|", PLANS, re.MULTILINE)
    assert len(classes) == 6 + 14
    for command, activities in classes:
        assert all(find_lesson(word, ROOT / "course/lessons") for word in command.split())
        if "class" in command:  # its Groups and Budget use u and k, and would answer the questions of a later lesson
            assert command.endswith(" class") and int(command.split()[-2]) >= 8
        assert re.findall(r"\d+", command) == re.findall(r"[Ll]esson (\d+)", activities)
        assert sum(map(int, re.findall(r"\((\d+)\)", activities))) == 90


@pytest.mark.slow
@browser.needed
def test_the_whole_class_with_a_clicker(tmp_path):
    u = stdev([120.3, 121, 119.4, 361.9 / 3]) / sqrt(4)
    u_c = hypot(u, 0.1 / sqrt(12), 0.002 * 1444 / 12 / sqrt(3))
    k = stats.t.ppf(0.975, floor(3 * (u_c / u) ** 4))
    with projected(tmp_path, "introduction", sum(text.startswith("lessons.") for text in SLIDES)) as projector:
        assert len(projector.slides) == len(SLIDES)
        for state in projector.states():
            if state == str(first_slide_with("our_readings")):
                projector.page.keyboard.type(DESK)  # with no click first
                projector.slide.get_by_text("n = 12").wait_for()
            if state == str(first_slide_with('view="Groups"')):
                projector.slide.get_by_text(f"The budget uses u = {u:.3f} cm").wait_for()
            assert projector.faults() == [], state
        assert projector.keys("PageUp") == (len(SLIDES) - 1, 0)
        statement = " ".join(projector.slide.locator(".uk-statement").inner_text().split())
        assert statement.startswith(
            f"Our result is 120.3 cm ± {k * u_c:.1f} cm. The expanded uncertainty uses k = {k:.2f},"
        )
