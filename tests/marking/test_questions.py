"""The kinds of question, and the mistakes that they recognise."""

import contextlib
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import uncertainty_kit as uk
from uncertainty_kit import UncertaintyError
from uncertainty_kit.marking import (
    BudgetQuestion,
    ConformityQuestion,
    FormulaQuestion,
    QuantityQuestion,
    SortingQuestion,
    StatementQuestion,
    mistakes,
    sources,
)
from uncertainty_kit.marking.answer_preview import echo
from uncertainty_kit.marking.reading.budgets import ENTRIES, budget_record
from uncertainty_kit.marking.rows import RowKey, Working, mark_row
from uncertainty_kit.marking.script import mark_answer
from uncertainty_kit.marking.sections import Section

TORQUE = StatementQuestion("Statement", 81.034, 0.7449, 2, "N·m")


@pytest.mark.parametrize(
    "statement",
    [
        "81.03 Nm ± 0.74 Nm, k = 2, about 95 %",
        "T = (81.03 +/- 0.75) N m (k=2; 95.45%)",
        "81,03 N.m +- 0,74 N.m. Coverage factor 2, coverage probability approx. 95 percent",
        "81.0 ± 0.8 Nm with a coverage factor of 2, p = 0.95",
        "W-14, set to 80 Nm ± 4 %, clicks at 81.03 Nm ± 0.74 Nm at k = 2 for 95 % confidence.",
        "Set to 80 N.m: mean of 10 clicks 81.03 N.m. Expanded uncertainty U = 0.74 N.m, k = 2, 95 %.",
        "The torque is 81.03 Nm, with an expanded uncertainty of ±0.74 Nm (k = 2, 95 %).",
        "81.03 Nm. The expanded uncertainty (k = 2) is 0.74 Nm, at about 95 %.",
        "81.03 Nm. The expanded uncertainty at 95% confidence is 0.74 Nm (k=2).",
        "T = 81.03 Nm, U(k=2) = 0.74 Nm, 95%",
        "T=81.03Nm,U95=0.74Nm,k=2,95%",
        "81.03 nm plus or minus 0.74 nm, coverage factor (k) of 2, 95%",
        r"$81.03 \pm 0.74\,\text{N m}$, coverage factor equal to 2, 95\%",
        "**81.03 ± 0.74 [Nm]**; the coverage factor for 95 % is 2",
        "トルクは81.03 N·m ± 0.74 N·mである（k=2、約95%）",
        "It is 81.03 Nm with an expanded uncertainty of 0.74 Nm (standard uncertainty 0.37 Nm, k = 2, 95 %).",
        "81.03 Nm (k = 2, 95 %) ± 0.74 Nm",
        "81.03 ± 0.74 Newton meters, with a coverage factor of two, at a confidence level of 0.95",
        "Torque (Nm): 81.03 ± 0.74, with 2 as the coverage factor, for 95 %",
        "81.03 N・m ± 0.92 %, k = 2, 95 %",
        "81.03 Nm, and U = 2 x 0.372 Nm = 0.74 Nm, k = 2, 95 %",
        "81.03 Nm ± 0.73 Nm, k = 1.96, 95 %",
        "81.03 Nm ± 740 mNm, k = 2, 95 %",
        "８１．０３ Ｎ·ｍ ± ０．７４ Ｎ·ｍ (k = 2, 95 %)",
    ],
)
def test_a_sound_statement_in_any_wording(statement):
    marked = mark_answer(TORQUE, statement)
    assert marked.score == 3, marked


@pytest.mark.parametrize(
    ("statement", "mistake"),
    [
        ("81.0 Nm ± 0.7 Nm, k = 2, 95 %", "U-rounded-down"),
        ("81.034 Nm ± 0.745 Nm, k = 2, 95 %", "too-many-digits"),
        ("81.034 Nm ± 0.74 Nm, k = 2, 95 %", "places-differ"),
        ("81 Nm ± 0.74 Nm, k = 2, 95 %", "places-differ"),
        ("81.03 ± 0.74, k = 2, 95 %", "no-unit"),
        ("81.03 Nm ± 0.74 kg, k = 2, 95 %", "no-unit"),
        ("81.0 Nm ± 1.5 Nm, k = 2, 95 %", "k-twice"),
        ("81.03 Nm ± 0.37 Nm, k = 1, 68 %", "k-for-another-level"),
        ("81.03 Nm ± 0.74 Nm at 95 %", "no-k"),
        ("81.03 Nm ± 0.74 Nm, k = 2", "no-level"),
        ("81.03 Nm ± 0.37 Nm, k = 2, 95 %", "u-c-for-U"),
    ],
)
def test_a_slip_in_a_statement_costs_one_mark(statement, mistake):
    marked = mark_answer(TORQUE, statement)
    assert (marked.score, marked.mistakes) == (2, [mistake])


def test_slips_with_one_signature_are_both_named():
    # With four readings and k = 2, dividing by √n as well looks just like dividing by k twice.
    twice = mistakes.Mistake("k-twice", 0.5, "Divided twice.", Section.CERTIFICATE, mistakes.IN_DIVISOR)
    key = RowKey(
        "gauge", "normal", [Working(0.4, "mm", 2)], Section.CERTIFICATE, [mistakes.type_b_over_root_n(4), twice]
    )
    row = dict(zip(ENTRIES, ["0.4 mm", "normal", "4", "0.1 mm", "1", "0.1 mm"], strict=True))
    (slip,) = mark_row(key, row, "mm").slips
    assert slip.mistakes == ("type-b-over-root-n", "k-twice")


def score(question, answer):
    return mark_answer(question, answer).score


ROOT_3 = 3**0.5
READINGS = [16, 19, 18, 16, 17, 19, 20, 15, 17, 13]  # Bell's: s = 2.10819
S = 2.10819


def signatures(slips, right=1):
    return {slip.name: slip.value / right for slip in slips}


@pytest.mark.parametrize(
    ("found", "expected"),
    [
        (
            signatures(mistakes.in_standard_deviation(READINGS), S),
            {"sigma-n-for-s": 0.9**0.5, "variance-for-s": S, "range-for-s": 7 / S},
        ),
        (
            signatures(mistakes.in_decoding(4.58, 1, 1e-8, is_spread=True), 4.58e-8),
            {"not-scaled-back": 1e8, "offset-added-to-s": 1 + 1 / 4.58e-8},
        ),
        (
            signatures(sources.repeatability("x", 1, n=12, averaged=3).mistakes),
            {"s-for-u-mean": ROOT_3, "s-over-n": 1 / ROOT_3, "study-n-for-routine": 0.5},
        ),
        (
            signatures(sources.limits("x", 1).mistakes),
            {"half-width-not-divided": ROOT_3, "full-width-over-root-3": 2, "half-width-over-root-12": 0.5}
            | {"limit-over-2": ROOT_3 / 2, "limit-over-3": 1 / ROOT_3},
        ),
        (signatures(sources.limits("x", 1, "triangular").mistakes), {"triangular-as-rectangular": 2**0.5}),
        (signatures(sources.limits("x", 1, "U-shaped").mistakes), {"U-shaped-as-rectangular": (2 / 3) ** 0.5}),
        (
            signatures(sources.certificate("x", 1, k=2.5).mistakes),
            {"certificate-not-divided": 2.5, "certificate-over-root-3": 2.5 / ROOT_3, "k-2-assumed": 1.25},
        ),
        (signatures(sources.percentage("x", 1, of=[40], full_range=200).mistakes), {"percent-of-range": 5}),
        (
            signatures(sources.limits("x", 1, unit="°C", sensitivity=0.2).mistakes),
            {"sensitivity-left-out": 5, "sensitivity-inverted": 25},
        ),
        (
            signatures(mistakes.in_product(50, [(0.01, 2)], in_percent=True), 2),
            {"exponent-dropped": 0.5, "square-as-independent": 0.5**0.5, "absolute-for-relative": 0.5},
        ),
        (signatures(mistakes.in_combining({"a": 3, "b": 4}), 5), {"terms-added": 1.4, "root-left-off": 5}),
        (signatures(mistakes.in_expanding(1, 2), 2), {"u-c-for-U": 0.5, "k-twice": 2}),
        (signatures(mistakes.in_correction(100, 3)), {"correction-left-out": 100, "correction-backwards": 97}),
    ],
)
def test_each_mistake_has_the_signature_that_its_rule_gives(found, expected):
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-5)


def test_a_sign_counts_only_where_it_is_asked_for():
    assert score(QuantityQuestion("u", 0.5, "mm"), "-0.5") == 1
    assert mark_answer(QuantityQuestion("c", 0.5, "mm", signed=True), "-0.5").mistakes == ["sign-lost"]


def test_a_temperature_may_be_on_another_scale():
    value, spread = QuantityQuestion("t", 25, "°C", within=0.05), QuantityQuestion("u", 0.5, "°C")
    assert [score(value, typed) for typed in ("298.15 K", "77 °F", "25 °F")] == [1, 1, 0]
    assert [score(spread, typed) for typed in ("0.5 K", "0.9 °F", "273.65 K")] == [1, 1, 0]


@pytest.mark.parametrize(
    "row",
    [
        "room | 2 degC | rectangular | sqrt(3) | 1.15 degC | 0.1 mV/degC | 0.115 mV",
        "room | 2 degC | rectangular | sqrt(3) | 1.15      | 0.1         | 0.115 mV",
        "room | 2000 mK | rectangular | 1.73   | 1156      | 1e-7        | 0.000116",
        "room | 0.2 mV | rectangular | sqrt(3) | 115 µV    | 1           | 0.000115 V",
        "room | 4 K    | uniform     | √12     | 1.15 K    | 0.002 %/K   | 0.0023 %",
    ],
)
def test_a_row_may_be_worked_in_its_own_units(row):
    question = BudgetQuestion("Budget", [sources.limits("room", 2, unit="°C", sensitivity=1e-4)], "V", value=5)
    assert score(question, row) == 2


TYPES = SortingQuestion(
    "Types",
    ["Type A", "Type B", "neither"],
    {"scatter": ("Type A", "Statistics."), "limit": ("neither", "A wish."), "noise": (("Type A", "Type B"), "Real.")},
)


@pytest.mark.parametrize(
    ("answer", "marks"),
    [
        ("scatter | Type A\nlimit | neither\nnoise | Type B", 3),
        ("Noise: a\nthe limit: not a source\nscater: A (repeats)", 3),
        ("| item | group |\n|---|---|\n| scatter | typeA |\n| limit | None |\n| noise | B |", 3),
        ("scatter | B\nlimit | neither\nnoise |", 1),
        ("scatter | A or B\nlimit | Type C\nnoise | A\nnoise | neither", 0),
        ("scatter | A - statistics\nlimit | not A, not B, neither\nnoise | B: data sheet", 3),
        ("scatter | not A\nlimit | no idea\nnoise | A, B", 0),
        ("scatter |\nlimit |\nnoise |", 0),
    ],
)
def test_a_sorting(answer, marks):
    assert score(TYPES, answer) == marks


POWER = FormulaQuestion("P", "V^2/R", {"V": 230, "R": 50}, mistakes={"V/R": "That is the current."})


@pytest.mark.parametrize(
    "typed", ["P = V²/R", "V*V/R", "(V/R) V", "V**2 * R^-1", "v^2/r", "exp(2 ln(V))/R", "√(V⁴)÷R", "V x V/R = P"]
)
def test_a_model_in_any_equivalent_form(typed):
    assert score(POWER, typed) == 1


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("V/R", "the current"),
        ("-V^2/R", "sign"),
        ("V^2", "leaves out R"),
        ("V^2/R + 1e-6", "right inputs"),
        ("1058", "leaves out R and V"),
        ("V^2/Q", 'uses "Q"'),
        ("V/2R", "two ways"),
        ("V^2/(R - R)", "divides by zero"),
        ("__import__('os')", "unknown"),
    ],
)
def test_a_wrong_model_gets_a_sentence(typed, words):
    (line,) = mark_answer(POWER, typed).lines
    assert line.score == 0 and words in line.remarks[0].text


def test_a_derivative():
    slope = FormulaQuestion("∂P/∂R", "V^2/R", {"V": 230, "R": 50}, slope_in="R")
    assert [score(slope, typed) for typed in ("dP/dR = -V²/R²", "-(V/R)^2", "-V^2/R")] == [1, 1, 0]
    assert mark_answer(slope, "V^2/R^2").mistakes == ["sign-lost"]


def test_a_constant_may_be_rounded_but_a_small_term_may_not_be_lost():
    area = FormulaQuestion("A", "pi r^2", {"r": 2})
    assert [score(area, typed) for typed in ("πr²", "3.14 r^2", "3 r^2", "3.16 r^2")] == [1, 1, 0, 0]
    assert score(FormulaQuestion("L", "x (1 + 1e-6 t)", {"x": 100, "t": 2}), "1.00 x") == 0


LEAD = ConformityQuestion("Taps", {"T1": 8.1, "T2": 9.0, "T3": 9.7, "T4": 11.0, "T5": 11.9}, 1.2, upper=10)


@pytest.mark.parametrize(
    ("letters", "marks", "named"),
    [
        ("abbcd", 5, []),
        ("aaadd", 4, ["uncertainty-ignored"]),
        ("aabdd", 4, ["u-for-U"]),
        ("accbd", 4, ["b-and-c-swapped"]),
        ("aabcd", 4, ["uncertainty-ignored", "u-for-U"]),
        ("aaadc", 3, ["uncertainty-ignored"]),
        ("ddddd", 1, ["uncertainty-ignored", "u-for-U"]),
    ],
)
def test_a_slip_in_several_decisions_costs_once(letters, marks, named):
    marked = mark_answer(LEAD, "\n".join(f"T{place} | {letter}" for place, letter in enumerate(letters, 1)))
    assert (marked.score, marked.mistakes) == (marks, named)


@pytest.mark.parametrize(("kind", "typed"), [("choice", "(a) or (b)"), ("cases", "b/c/d"), ("cases", "b or maybe a")])
def test_a_hedged_letter_is_refused(kind, typed):
    with pytest.raises(UncertaintyError, match="one letter"):
        echo(kind, typed)


def test_the_echo_shows_how_an_answer_was_read():
    assert echo("quantity: g", "90.30") == "90.30 g"
    assert echo("statement", "It is 5.0 m +/- 0.2 m, with a coverage factor of two.") == "5.0 ± 0.2, k = 2"
    assert echo("table", "room | 2 degC | flat | sqrt 3 | 2/1.732 | - | 1.15 degC").endswith(
        "room: amount 2 degC, distribution rectangular, divisor 1.732, u 1.155, sensitivity 1, contribution 1.15 degC"
    )


@pytest.mark.parametrize(
    ("typed", "marks"),
    [("2.5 mg (k=2)", 1), ("+2.5mg, reads high", 1), ("2.5 (my best guess)", 1), ("0.0025 (grams)", 1), ("2.5 (g)", 0)],
)
def test_a_remark_is_passed_over_but_a_unit_never_is(typed, marks):
    assert score(QuantityQuestion("m", 2.5, "mg"), typed) == marks


def test_a_point_on_a_limit_is_inside():
    assert ConformityQuestion("", {"x": 0.1}, 0.2, upper=0.3).right == {"x": "a"}


PIECES = st.sampled_from([*"abVRx019.,|:=±√()^/*-% \n", "scatter", "T1", "Type A", "1e150", "sin", "exp", "°C", "½"])


@settings(max_examples=400)
@given(st.lists(PIECES, max_size=12).map("".join) | st.text(max_size=15))
def test_no_answer_crashes_a_question_or_its_echo(typed):
    for question in (TYPES, POWER, LEAD, QuantityQuestion("t", 25, "°C", within=0.05)):
        assert 0 <= score(question, typed) <= question.points
        with contextlib.suppress(UncertaintyError):
            echo(question.kinds[0], typed)


@pytest.mark.parametrize(
    ("typed", "on_normal", "on_rectangular"),
    [
        ("not normal", 1, 1),
        ("rectangular (not normal)", 1, 2),
        ("長方形", 1, 2),
        ("正 規", 2, 1),
        ("trapezoidal", 1, 1),
    ],
)
def test_a_distribution_is_marked_by_what_it_says(typed, on_normal, on_rectangular):
    rows = [sources.certificate("block", 0.6, k=2), sources.limits("room", 0.6)]
    answer = f"block | 0.6 | {typed} | 2 | 0.3 | 1 | 0.3\nroom | 0.6 | {typed} | 1.73 | 0.346 | 1 | 0.346"
    assert [line.score for line in BudgetQuestion("Budget", rows, "mm").mark(answer).lines] == [
        on_normal,
        on_rectangular,
    ]


def test_a_budget_is_marked_by_its_values_and_not_by_its_text():
    """A | in a name would split a printed row."""
    budget = uk.Budget("L = x", {"x": uk.Input("5 mm", uk.normal("600 µm", k=2, name="block | wrung"))})
    record = json.loads(json.dumps(budget_record(budget))) | {"text": "anything"}
    assert mark_answer(BudgetQuestion("Budget", [sources.certificate("block", 0.6, k=2)], "mm"), record).is_right


@pytest.mark.parametrize(
    ("answer", "unit"),
    [
        ("Question 5\n632.4 mL ± 2.1 mL, k = 2, 95 %", "mL"),
        ("Bottle 3 632.4 ± 2.1 mL, coverage factor 2.0,95%", "mL"),
        ("k = 2\n632.4 ± 2.1 mL (95 %)", "mL"),
        ("632.4 mg/100 mL ± 2.1 mg/100 mL, k = 2, 95 %", "mg/100 mL"),
        ("g = 632.4 m/s² ± 2.1 m/s², k = 2, 95 %", "m/s^2"),
        ("0.632 4 kg ± 0.002 1 kg, k = 2, 95 %", "g"),
        ("6.324×10² g ± 2.1 g, k = 2, 95 %", "g"),
    ],
)
def test_a_statements_numbers_end_where_a_reader_would_end_them(answer, unit):
    assert StatementQuestion("Result", 632.4, 2.1, 2, unit).mark(answer).score == 3


@pytest.mark.parametrize("answer", ["| My answers\n| L1 | a |\n| L2", "|| L1 | a ||", '"L1 | a"', "L1 | a\u2028L2 |"])
def test_a_stray_line_costs_no_other_its_mark(answer):
    assert ConformityQuestion("Cases", {"L1": 0, "L2": 9}, 1, upper=5).mark(answer).score == 1


def test_a_standard_uncertainty_may_be_in_another_unit():
    row = sources.standard("room", 0.4, "", unit="K", sensitivity=0.5)
    assert BudgetQuestion("Budget", [row], "µm").mark("room | 0.4 K | normal | 1 | 0.4 K | 0.5 µm/K | 0.2 µm").is_right
