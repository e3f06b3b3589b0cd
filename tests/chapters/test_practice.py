"""The chapters' questions, on the page and in every round of "Another like this"."""

import re

import pytest
from by_hand import BY_HAND, WORKED

from uncertainty_kit import UncertaintyError, practice
from uncertainty_kit.chapters.shared.card import Card
from uncertainty_kit.chapters.shared.exercise import Exercise, Pick, exercises
from uncertainty_kit.marking import ChoiceQuestion, QuantityQuestion, StatementQuestion
from uncertainty_kit.marking.sample_answers import Style, right_answer, slips
from uncertainty_kit.marking.script import mark_answer

EXERCISES = exercises()
PROBLEMS_ON_NUMBERS = [
    name
    for name, make in EXERCISES.items()
    if make.__module__.endswith(".problems") and isinstance(make(Pick(0)).question, QuantityQuestion)
]


def rounds_of(name):
    """Those of the first 40 that differ."""
    rounds = (EXERCISES[name](Pick(number)) for number in range(40))
    return {(one.prompt, one.solution): one for one in rounds}.values()


def answer(card, typed):
    for field, value in zip(card.fields.values(), [typed] if isinstance(typed, str) else typed, strict=True):
        field.value = value
    card.check()
    return card.verdict.value


@pytest.mark.parametrize("name", sorted({*EXERCISES, *BY_HAND}))
def test_a_question_checks_answers(name):
    right, wrong, words = BY_HAND[name]
    card = Card(EXERCISES[name])
    card.check()
    assert "no answer yet" in card.verdict.value
    assert "Not yet" in answer(card, wrong) and words in card.verdict.value and not card.help.value
    assert "Right" in answer(card, right) and "Solution" in card.help.value


@pytest.mark.parametrize("name", EXERCISES)
def test_every_round_is_fair_and_its_solution_is_right(name):
    for exercise in rounds_of(name):
        question = exercise.question
        assert all(mark_answer(question, right_answer(question, style)).is_right for style in Style), exercise
        for slip, typed in slips(question, 0):
            assert slip in mark_answer(question, typed).mistakes, (slip, typed, exercise.prompt)
        if isinstance(question, QuantityQuestion):
            assert [one.name for one in question.mistakes if question.mark(f"{one.value:.9g}").is_right] == []
            is_a_size = question.label in ("Contribution", "Eₙ") or name == "18-problem-weights"
            assert question.mark(f"{-question.right:.9g}").is_right == is_a_size
            if question.unit == "%":
                slip = [] if question.label == "Probability" else ["fraction-for-percent"]  # 0.93 is a probability too
                fraction = question.mark(f"{question.right / 100:.9g}")
                assert (fraction.is_right, fraction.mistakes) == (not slip, slip)
            figures = re.findall(r"[−+]?\d+(?:\.\d+)?", exercise.solution)
            assert any(mark_answer(question, figure).is_right for figure in figures), exercise.solution
        if isinstance(question, StatementQuestion):
            assert mark_answer(question, exercise.solution).is_right, exercise.solution


@pytest.mark.parametrize("name", sorted({*WORKED, *PROBLEMS_ON_NUMBERS}))
def test_each_answer_follows_from_what_the_question_prints(name):
    for one in rounds_of(name):
        given = map(float, re.findall(r"-?\d+(?:\.\d+)?", one.prompt.replace("−", "-")))
        assert one.question.right == pytest.approx(WORKED[name](*given), rel=1e-5), one.prompt


@pytest.mark.parametrize("name", EXERCISES)
def test_a_question_on_numbers_offers_another(name):
    card = Card(EXERCISES[name])
    offered = "Another like this" in [button.description for button in card.widget.children[2].children]
    assert offered or not isinstance(card.exercise.question, QuantityQuestion | StatementQuestion)
    if offered:
        first = card.prompt.value
        answer(card, BY_HAND[name][0])
        card.another()
        assert card.prompt.value != first and not (card.verdict.value or card.help.value or card.fields[""].value)


def test_hints_come_one_at_a_time():
    card = Card(EXERCISES["09-certificate"])
    for shown in (1, 2, 2):
        card.hint()
        assert card.help.value.count("Hint.") == shown and "0.060" not in card.help.value


def test_an_unknown_question_offers_the_nearest():
    with pytest.raises(UncertaintyError, match="09-display"):
        practice.ask("09-dispaly")


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("07-combine", "-2.92", "cannot be below zero"),
        ("15-problem-tablets", "-1.58", "cannot be below zero"),  # √(1.20 + 3.90/3)
        ("13-find-r", "-0.692", "the sign is not"),  # 9/(9 + 4)
        ("17-problem-gauge", "-1.49", "the sign is not"),  # 1.0 + 0.0041 × 120
        ("07-power", "0.0361", "multiply by 100"),  # √(0.03² + 0.02²)
        ("07-power", "u = 0,036", "multiply by 100"),
        ("07-power", "0.0361 %", "100 times too small"),
        ("03-problem-oven", "-15.4", "is a shift"),  # (4.2 − 32)/1.8
        ("09-problem-wall", "14.0", "by squares"),  # 2 × (4 + 3), where another slip gives 14.4
        ("02-mean", "106", "their sum"),  # 21 + 18 + 24 + 20 + 23
        ("02-s-by-hand", "30", "sum of the squares. Divide"),  # 9 + 1 + 0 + 16 + 4
        ("02-s-by-hand", "5.48", "before you take the root"),
        ("02-s-by-hand", "2.00", "square each one"),  # (3 + 1 + 0 + 4 + 2)/5
        ("02-two-s", "6", "Take it away from the mean"),
        ("10-probability", "7", "does not conform"),  # the table's other row, at 1.5u
        ("10-two-limits", "a", "lower limit"),
        ("00-squares-in-python", "1.69", "Now take its root"),
    ],
)
def test_a_beginners_slip_gets_one_true_diagnosis(name, answer, words):
    (line,) = exercises()[name](Pick(0)).question.mark(answer).lines
    (remark,) = line.remarks
    assert words in remark.text and "another slip" not in remark.text


def test_a_new_quantity_cannot_be_below_zero_whatever_its_label():
    question = Exercise("", QuantityQuestion("Standardunsicherheit", 2.5, "mm"), [], "").question
    (line,) = question.mark("-2.5").lines
    assert line.score == 0 and "cannot be below zero" in line.remarks[0].text


def ask(name):
    return Card(EXERCISES[name], name)


def on_the_page(card):
    fields = [(field.value, getattr(field, "options", None)) for field in card.fields.values()]
    return card.prompt.value, fields, card.verdict.value, card.help.value, card.hint_button.disabled


@pytest.mark.parametrize("name", ["02-s-by-hand", "02-blunder", "01-measurement-or-not", "10-case", "04-model"])
def test_a_question_comes_back_as_it_was_left(name):
    right, wrong, _ = BY_HAND[name]
    card = ask(name)
    for step in (card.hint, lambda: answer(card, wrong), lambda: answer(card, right)):
        step()
        assert on_the_page(ask(name)) == on_the_page(card)
    assert "Right" in ask(name).verdict.value


def test_another_round_and_a_choice_that_was_not_checked_come_back():
    (card := ask("02-mean")).another()
    assert ask("02-mean").prompt.value == card.prompt.value != Card(EXERCISES["02-mean"]).prompt.value
    ask("02-blunder").fields[""].value = "c"
    assert (ask("02-blunder").fields[""].value, ask("02-blunder").verdict.value) == ("c", "")


def test_an_answer_is_not_put_under_a_question_that_has_changed():
    answer(ask("02-mean"), "21.2")
    changed = Card(EXERCISES["02-two-s"], "02-mean")
    assert (changed.fields[""].value, changed.verdict.value, changed.help.value) == ("", "", "")


def test_a_question_says_when_it_cannot_save(learners_folder):
    (learners_folder / "progress.json").mkdir()
    card = ask("02-mean")
    assert "Right" in answer(card, "21.2") and "not being saved" in card.trouble.value


def test_the_right_option_has_no_usual_place_and_no_feedback_names_a_place():
    places = []
    for name in EXERCISES:
        if isinstance(question := (card := ask(name)).exercise.question, ChoiceQuestion):
            assert dict(card.fields[""].options) == {text: letter for letter, text in card.exercise.options.items()}
            places.append([letter for _, letter in card.fields[""].options].index(question.right))
            words = " ".join([card.exercise.solution, *card.exercise.hints, *question.why_not.values()])
            assert not re.search(r"(first|second|third|last) (option|answer)|[Oo]ption [a-d]\b|\([a-d]\)", words), name
    assert all(0.15 < places.count(place) / len(places) < 0.45 for place in range(3))
    assert [letter for _, letter in ask("10-case").fields[""].options] == list("abcd")
