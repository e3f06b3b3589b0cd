"""Right work loses nothing, what cannot be read waits for a person, and copying and guessing do not pay."""

import json
import math
import statistics
from itertools import pairwise
from pathlib import Path

import pytest
from ps3_student import work
from repository import PROBLEM_SETS, PS3, ROOT

from uncertainty_kit.marking import BudgetQuestion, QuantityQuestion, StatementQuestion, sources
from uncertainty_kit.marking.anchors import UNANCHORED
from uncertainty_kit.marking.feedback import feedback_text
from uncertainty_kit.marking.key import load_key
from uncertainty_kit.marking.sample_students import guessed_answers, share_earned, worked_answers
from uncertainty_kit.marking.script import mark_answer

# Written by language models that saw only the hand-outs, in German, Japanese, American and Indian styles.
SOLVED = json.loads(Path(__file__).with_name("solved.json").read_text(encoding="utf-8"))
IDS = [f"c{place}" for place in range(41)]


def key_of(name):
    return load_key(ROOT / "solutions" / name)


def score(student_id, answers, name=PS3):
    return sum(one.score for one in key_of(name).mark_each(student_id, answers).values())


@pytest.mark.parametrize(("name", "student_id"), [(name, one) for name in SOLVED for one in SOLVED[name]])
def test_right_work_in_a_national_style_loses_nothing(name, student_id):
    marks = key_of(name).mark_each(student_id, SOLVED[name][student_id]).values()
    assert all(one.is_right and not one.waits for one in marks), feedback_text(list(marks))


@pytest.mark.slow
@pytest.mark.parametrize("name", PROBLEM_SETS)
def test_copying_and_guessing_earn_little(name):
    key, pairs = key_of(name), list(pairwise(IDS))
    assert statistics.median(share_earned(key, one, worked_answers(key, other)) for one, other in pairs) <= 0.4
    assert statistics.median(share_earned(key, one, guessed_answers(key, one, other)) for one, other in pairs) <= 0.25


def test_a_friends_hand_work_earns_little_and_the_feedback_says_why():
    assert statistics.median(score(one, work(f"{one}x")) for one in IDS) <= 0.4 * 22
    assert UNANCHORED.text in feedback_text(list(key_of(PS3).mark_each("ada", work("s1031")).values()))


@pytest.mark.parametrize("step", ["s", "calibration_amount", "drift_amount", "temperature_amount"])
def test_an_honest_slip_with_no_name_still_costs_once(step):
    assert {score(one, work(one, **{step: lambda right, _: 1.37 * right})) for one in IDS} == {21}


def test_round_guesses_at_ps8_that_agree_with_each_other_earn_next_to_none():
    rows = {"repeatability": 0.05, "reference": 0.1, "line": 0.02, "twist": 0.1, "resolution": 0.03}
    budget = "\n".join(f"{name} | {2 * u} | normal | 2 | {u} | 1 | {u}" for name, u in rows.items())
    guesses = {"slope": "0.01", "correction": "0.5", "u_line": "0.02", "average_loss": "0.1", "u_twist": "0.1"}
    guesses |= {"error": "1", "budget": budget, "U_16": f"{2 * math.hypot(*rows.values()):.3f}"}
    guesses["statement"] = "1.00 m/s ± 0.31 m/s, k = 2, 95 %"
    assert statistics.median(score(one, guesses, "ps8-calibration") for one in IDS) <= 3


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        *((one, (1, False)) for one in ("± 0.421 m/s at k = 2", "Ans: 0.421 m/s", "0.421 approx.", "0.421, n = 10")),
        *((one, (1, False)) for one in ("U = 2 × 0.2105 = 0.421 m/s with k=2 (95 %)", "0.421 m/s at 16 m/s")),
        *((one, (1, False)) for one in ("0.421 m/s or 421 mm/s", "0.4 or 0.421", "0.421 m/s (or 2.6 %)")),
        *((one, (1, False)) for one in ("0.421 (or 421 mm/s)", "u = 0.2105 or 0.21, so U = 0.421")),
        *((one, (0, True)) for one in ("0.421 m/s to 3 s.f.", "0.4212 m/s, rounded to 0.421 m/s", "0.421 m/s, 95 %")),
        *((one, (0, True)) for one in ("I make it 0.421 on my 2nd try", "0.421 Meter pro Sekunde")),
        *((one, (0, False)) for one in ("0.421 or 0.5", "0.421 at k = 2 or 0.6 at k = 3", "0.421 kg", "no idea", "")),
    ],
)
def test_a_quantity_is_marked_or_waits(typed, expected):
    marked = mark_answer(QuantityQuestion("U", 0.421, "m/s", ""), typed)
    assert (marked.score, marked.waits) == expected


@pytest.mark.parametrize(
    "typed",
    [
        *("0.289 or 0.577", "0.289 mm or 0.289 m", "0.289 (or maybe 0.577)", "0.577 or u = 0.289", "0.289または0.577"),
        *("either 0.289 or 0.577", "0.289 to 0.577 mm", "between 0.28 and 0.29 mm", "0.289, 0.577"),
    ],
)
def test_a_hedged_quantity_is_asked_for_one_value(typed):
    table = BudgetQuestion("Budget", [sources.display("step", 1)], "mm")
    row = f"step | 0.5 | rectangular | √3 | {typed} | 1 | 0.289"
    for marked in (mark_answer(QuantityQuestion("u", 0.2887, "mm"), typed), mark_answer(table, row)):
        assert (marked.points - marked.score, marked.waits) == (1, False)
        assert "more than one value. Give only one." in feedback_text([marked])


def test_a_fraction_is_right_only_where_a_whole_percentage_is_asked_for():
    assert mark_answer(QuantityQuestion("Relative u", 5, "%"), "0.05").mistakes == ["fraction-for-percent"]
    probability = QuantityQuestion("Probability", 99, "%", within=2.5)
    (line,) = mark_answer(probability, "0.99").lines
    assert (line.score, line.read) == (1, "99 %")
    assert not mark_answer(probability, "1").score  # the other tail


def test_a_statement_whose_value_is_its_uncertainty_is_read_and_a_hedged_one_loses():
    question = StatementQuestion("Error", 0.42, 0.42, 2, "m/s")
    assert mark_answer(question, "420 ± 420 mm/s, k = 2, 95 %").is_right
    for second, marks in (
        ("0.99 ± 0.42 m/s", 0),
        ("E = 0.42 ± 0.21 m/s", 0),
        ("1.5 ± 1.5 km/h", 3),
        ("0.8 ± 0.8 kts", 3),
    ):
        assert mark_answer(question, f"0.42 ± 0.42 m/s, or {second}, k = 2, 95 %").score == marks, second


def test_what_follows_from_an_answer_that_waits_is_not_charged():
    answers = work("ada", mean=lambda mean, _: mean + 1)
    answers["mean_reading"] = f"I make it {answers['mean_reading']} on my 2nd try"
    marks = key_of(PS3).mark_each("ada", answers)
    assert marks["mean_reading"].waits and marks["corrected_result"].waits
    assert all(one.is_right or one.waits for one in marks.values())


def test_a_mast_below_the_ground_is_called_impossible():
    answers = SOLVED["ps5-sensitivity"]["k.weber"] | {"height": "-14.73 m"}
    assert "Height cannot be below zero" in feedback_text(
        [key_of("ps5-sensitivity").mark_each("k.weber", answers)["height"]]
    )
