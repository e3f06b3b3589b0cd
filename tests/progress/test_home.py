"""What the home page says, for the work that a learner has done."""

import base64
import html
import json
import re
import subprocess
import sys
import time
from datetime import UTC, datetime

import pytest
from repository import PS3, ROOT

from uncertainty_kit.chapters.shared.card import Card
from uncertainty_kit.chapters.shared.exercise import exercises, find_exercise
from uncertainty_kit.progress.home import Home
from uncertainty_kit.progress.outline import outline
from uncertainty_kit.progress.store import Store

SIGMA_N = {"text": "You divided by <n>.", "section": "2.6, Which button?", "mistakes": ["sigma-n-for-s"]}
WHERE_TO_BEGIN = (ROOT / "course/text/where-to-begin.md").read_text(encoding="utf-8")
PLACEMENT = re.findall(r'practice\.ask\("(.+)"\)', WHERE_TO_BEGIN)


def answer(card, typed):
    card = Card(find_exercise(card), card) if isinstance(card, str) else card
    card.fields[""].value = typed
    card.check()


def words(widget):
    return " ".join(html.unescape(re.sub(r"(?s)<style>.*?</style>|<[^>]+>", " ", widget.value)).split())


def upload(home, content):
    file = {"name": "p.json", "type": "", "size": len(content), "last_modified": datetime.now(UTC)}
    home.upload.value = (file | {"content": memoryview(content)},)


def test_the_outline_has_every_question_and_puts_each_assignment_after_its_chapters():
    notebooks = outline(ROOT)
    assert sorted(name for one in notebooks for name in one.questions) == sorted(
        name for name in exercises() if not name.startswith("placement")
    )
    assert [one.name[:8] for one in notebooks if one.name[:3] in ("10-", "ps4", "rev", "11-")] == [
        "10-confo",
        "ps4-conf",
        "review-1",
        "11-model",
        "review-2",
    ]
    assert [one.name[:3] for one in notebooks[:6]] == ["00-", "01-", "02-", "03-", "ps1", "04-"]
    assert notebooks[2].questions["02-s-by-hand"] == "2.3 The spread"


def test_a_spoilt_notebook_is_listed_and_a_duplicate_is_not(tmp_path):
    (tmp_path / "course").mkdir()
    for name in ("02-readings", "02-readings-Copy1"):
        (tmp_path / f"course/{name}.ipynb").write_bytes(b"{")
    assert "02-readings Not started" in words(Home(tmp_path).contents) and len(outline(tmp_path)) == 1


def test_a_new_learner_is_led_to_chapter_0():
    home = Home(ROOT)
    assert words(home.top).startswith("Begin with chapter 0. Start here") and "slips" not in words(home.top)
    assert 'href="your-own-budget.ipynb"' in home.contents.value


def test_it_counts_right_answers_and_continues_at_the_last_question():
    for name, typed in (("05-rectangle", "1"), ("02-blunder", "b"), ("02-mean", "21.2"), ("02-s-by-hand", "2.45")):
        answer(name, typed)
    home = Home(ROOT)
    assert "2. Repeated readings 2 of 14 questions right" in words(home.contents)
    assert words(home.top).startswith("Continue chapter 2. Repeated readings You stopped in section 2.3 The spread")
    assert 'href="../course/02-repeated-readings.ipynb#2.3-The-spread"' in home.top.value


@pytest.mark.parametrize(
    ("marks", "said"),
    [
        ({"score": None, "points": None, "is_made": False, "answered": 3}, "3 of 7 answered 10."),
        ({"score": 21.5, "points": 22, "is_made": True, "answered": 7}, "✓ 7 of 7 answered, 21.5 of 22 marks, the fi"),
    ],
)
def test_an_assignment_shows_how_far_it_is(marks, said):
    Store().put("assignments", PS3, {"id": "ada", "of": 7, "slips": []} | marks)
    home = Home(ROOT)
    assert f"your first budget {said}" in words(home.contents) and "Continue Assignment 3" in words(home.top)


def test_one_slip_is_counted_across_questions_and_assignments_but_once_for_a_round():
    for name, typed in (("02-s-by-hand", "2.45"), ("02-s-by-hand", "2.449"), ("02-which-button", "0.335")):
        answer(name, typed)
    Store().put("assignments", PS3, {"answered": 1, "of": 7, "slips": [SIGMA_N]})
    answer("02-mean", "106")
    top = Home(ROOT).top
    assert re.search(r"by <n>\. 3 times .* Read again: 2\.6 Which button\? .* That is their sum.* Once", words(top))
    assert "<n>" not in top.value


def test_a_slip_is_shown_under_the_question_and_the_numbers_that_it_was_made_with():
    card = Card(find_exercise("02-two-s"), "02-two-s")
    card.another()
    asked = words(card.prompt)
    mean, s = map(int, re.search(r"mean of (\d+) g and s = (\d+)", asked).groups())
    answer(card, str(mean - s))
    card.another()
    assert f"{asked} Feedback on your answer." in words(Home(ROOT).top) and asked != words(card.prompt)


def sit_the_test(right, then_wrong=False):
    """Answer so many of the placement test's questions rightly."""
    for name in PLACEMENT[: right + then_wrong]:
        is_right = name in PLACEMENT[:right]
        Store().put("practice", name, {"is_solved": is_right, "is_due": not is_right, "worked_at": time.time()})


@pytest.mark.parametrize("right", range(11))
def test_the_placement_test_leads_to_the_chapter_that_its_page_names(right):
    advice = re.findall(r"(?m)^(?:If you stopped here|Begin with).*?\[chapter (\d+)", WHERE_TO_BEGIN)
    assert len(advice) == len(PLACEMENT) + 1 == 11
    sit_the_test(right, then_wrong=right % 2 == 0)  # a learner also stops at a question that they cannot answer
    assert words(Home(ROOT).top).startswith(f"Begin with chapter {advice[right]}. ")


def test_a_placement_question_that_is_right_only_at_the_second_try_is_where_to_begin():
    sit_the_test(1)
    for typed in ("1.79", "2"):  # the squared deviations add up to 16, over 5 and over 4
        answer("placement-spread", typed)
    assert words(Home(ROOT).top).startswith("Begin with chapter 2. ")


def test_the_placement_holds_until_the_learner_has_got_that_far():
    answer("02-mean", "21.2")
    sit_the_test(5)
    assert words(Home(ROOT).top).startswith("Begin with chapter 7. ")
    answer(next(iter(outline(ROOT)[0].questions)), "1")
    assert re.match(r"Continue chapter 0\. .* After that comes chapter 7\. ", words(Home(ROOT).top))
    answer("02-mean", "21")
    assert re.match(r"Continue chapter 2\. .* comes chapter 3\. .* straight to chapter 7\. ", words(Home(ROOT).top))
    answer("07-power", "1")
    assert words(Home(ROOT).top).startswith("Continue chapter 7. ") and "Where to begin" not in words(Home(ROOT).top)


def test_a_review_has_new_numbers_and_ends_when_they_are_right():
    answer("02-two-s", "499")
    answer("02-two-s", "496")  # right, but only at the second try
    answer("02-mean", "21.2")
    answer("02-runs-low", "what?")  # not read, and so not missed
    review = Home(ROOT).review
    assert "Try one question" in words(review.widget.children[0])
    review.step()
    mean, s = map(int, re.search(r"mean of (\d+) g and s = (\d+)", words(review.card.prompt)).groups())
    assert (mean, s) != (502, 3)
    answer(review.card, str(mean - 2 * s))
    review.step()
    assert words(review.widget.children[0]) == ""
    in_chapter = Card(find_exercise("02-two-s"), "02-two-s")
    in_chapter.check()
    assert in_chapter.fields[""].value == "496" and words(Home(ROOT).review.widget.children[0]) == ""


def test_a_question_that_is_missed_again_stays_and_a_review_does_not_move_the_place():
    Card(find_exercise("02-blunder"), "02-blunder").solve()
    answer("03-code", "-13")
    home = Home(ROOT)
    home.review.step()
    for letter in "ab":
        answer(home.review.card, letter)
    home.review.step()
    assert "Try one question" in words(home.review.widget.children[0]) and "Continue chapter 3" in words(home.top)


def test_progress_moves_to_another_computer(learners_folder):
    answer("02-mean", "21.2")
    Store().put("answers", PS3, {"typed": "67.9 N·m"})
    exported = base64.b64decode(re.search(r'base64,([^"]+)', Home(ROOT).export.value)[1])
    (learners_folder / "progress.json").unlink()
    home = Home(ROOT)
    upload(home, b"Readings,1,2")
    assert "Nothing was imported" in home.imported.value
    upload(home, exported)
    assert "1 of 14 questions right" in words(home.contents) and Store().section("answers")[PS3]["typed"] == "67.9 N·m"


@pytest.mark.parametrize(
    "odd", [None, "text", -1, 10**400, float("nan"), [None, {"mistakes": [[]]}], {"": []}], ids=type
)
def test_an_entry_of_the_wrong_shape_stops_nothing(learners_folder, odd):
    answer("02-mean", "106")
    entry = Store().section("practice")["02-mean"]
    form = dict.fromkeys(["answered", "of", "score", "points", "slips", "is_made"], odd) | {"time": 1}
    changes = [{name: odd} for name in entry if name != "time"]
    for change in changes + [{"page": entry["page"] | {name: odd}} for name in entry["page"]]:
        sections = {"practice": {"02-mean": entry | change}, "assignments": {PS3: form}}
        (learners_folder / "progress.json").write_text(json.dumps({"format": 1, "sections": sections}), "utf-8")
        Home(ROOT).review.step()
        answer("02-mean", "21.2")


def test_the_home_page_loads_no_server_and_no_chapter(tmp_path):
    script = """
import pathlib, sys
from uncertainty_kit.progress.home import Home
Home(pathlib.Path(sys.argv[1]))
print([name for name in sys.modules if name in ("jupyter_server", "matplotlib") or ".chapters.c" in name])
"""
    assert subprocess.check_output([sys.executable, "-c", script, ROOT], cwd=tmp_path, text=True).strip() == "[]"
