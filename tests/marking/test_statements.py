"""Whatever the kit prints, and whatever a careful student writes, the marker reads."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import uncertainty_kit as uk
from uncertainty_kit.marking import QuantityQuestion, StatementQuestion
from uncertainty_kit.marking.answer_preview import echo
from uncertainty_kit.marking.script import mark_answer

UNITS = [
    *("m", "µV", "°C", "K", "N·m", "m/s²", "m/s^2", "kg/m³", "kg/m3", "mm²", "W/(m·K)", "J/(kg·K)", "1/K", "kΩ", "°"),
    *("%", "ppm", "%RH", "rpm", "dB", "mm Hg", "mg/100 mL", "ft-lb", "psig", "CFU/mL", "m s^-1", "‰", "mol/L"),
]
PHRASES = [
    "y = {value} {unit} ± {U} {unit}, k = 2, 95 %",
    "({value} +/- {U}) {unit} (k=2, approx. 95%)",
    "The result is {value} {unit}, with an expanded uncertainty of {U} {unit}. The coverage factor is 2, for 95 %.",
    "{value} {unit}, give or take {U} {unit} (k = 2, 95 % confidence)",
    "Result {value} ± {U} {unit} at 95 %, where U = 2u_c",
    "{value} ± {U} {unit}\nk = 2\n95 %",
]


def spaced(number):
    whole, point, fraction = f"{number:,f}".replace(",", " ").partition(".")
    return whole + point + " ".join(fraction[at : at + 3] for at in range(0, len(fraction), 3))


STYLES = [
    lambda number: f"{number:f}",
    lambda number: f"{number:f}".replace(".", ","),
    lambda number: f"{number:,f}",
    lambda number: f"{number:e}",
    lambda number: f"{number.scaleb(-3):f}×10³",
    spaced,
]
DIGITS = st.tuples(st.integers(200, 10**7), st.integers(11, 99), st.integers(-7, 0))


@settings(max_examples=400)
@given(DIGITS, st.sampled_from(UNITS), st.sampled_from(STYLES), st.sampled_from(PHRASES))
def test_a_right_statement_earns_every_mark(digits, unit, style, phrase):
    value, U = (Decimal(one).scaleb(digits[2]) for one in digits[:2])
    answer = phrase.format(value=style(value), U=style(U), unit=unit)
    assert StatementQuestion("Result", float(value), float(U), 2, unit).mark(answer).score == 3, answer


@settings(max_examples=200)
@given(
    st.floats(1, 1000), st.floats(1e-5, 0.05), st.integers(-14, 12), st.sampled_from([1, -1]), st.sampled_from(UNITS)
)
def test_the_kits_own_statement_earns_every_mark(size, share, power, sign, unit):
    value = sign * size * 10.0**power
    budget = uk.Budget(lambda x: x, {"x": uk.Input(value, uk.standard(abs(value) * share))}, unit)
    assert StatementQuestion("Result", value, budget.U, 2, unit).mark(budget.statement()).score == 3, budget.statement()


@pytest.mark.parametrize(
    ("answer", "score"),
    [
        ("15.25 m tall, give or take 0.31 m (k = 2, 95 % confidence)", 3),
        ("15.25 +/- 0.16 m (1 sigma). With k = 2, H = 15.25 +/- 0.31 m at 95 %", 3),
        ("H = (1.525 ± 0.031)×10³ cm, k = 2, 95 %", 3),
        ("H = 15.25 ± 0.16 m or 15.25 ± 0.31 m, k = 2, 95 %", 0),
        ("H = 15.25 ± 0.16 m (1 sigma), k = 2, 95 %", 2),
        ("H = 15.25 ± 0.31 m, so 15.25 ± 0.62 m, k = 2, 95 %", 2),
        ("H = 15.25 s ± 0.31 s, k = 2, 95 %", 2),
    ],
)
def test_other_phrasings_earn_their_marks_and_hedges_do_not(answer, score):
    assert mark_answer(StatementQuestion("Height", 15.25, 0.31, 2, "m"), answer).score == score


HEIGHT = StatementQuestion("Height", 15.2487, 0.2913, 2, "m")
# In these, @ stands for "k = 2, 95 %".
ONE_RESULT = [
    "15.2487 m, rounded to 15.25 m ± 0.29 m, @",
    "15.2487 ± 0.2913 m, rounded to 15.25 ± 0.29 m, @",
    "15.2487 ± 0.2913 m or 15.25 ± 0.29 m, @",
    "15.2487 ± 0.2913 m\n15.25 ± 0.29 m, @",
    "15.2487 ± 0.2913 m → 15.25 ± 0.30 m, @",
    "15.25 ± 0.29 m, @ (unrounded: 15.2487 ± 0.2913 m)",
    "H = 15.2487 m, U = 0.2913 m. So H = 15.25 m ± 0.29 m, @",
    "H = 15.2487 m, which rounds to 15.25 m. U = 0.29 m, @",
    "15.2487 or 15.25 m ± 0.29 m, @",
    "The raw mean is 15.31 m. The corrected result is 15.25 m ± 0.29 m, @",
    "Raw: 15.31 ± 0.29 m. Corrected: 15.25 ± 0.29 m, @",
    "Raw: 15.31 ± 0.29 m, @. Corrected: 15.25 ± 0.29 m, @",
    "Mean: 15.31 ± 0.29 m\n15.25 ± 0.29 m, @",
    "x = 15.31 ± 0.29 m, H = 15.25 ± 0.29 m, @",
    "15.31 ± 0.29 m → 15.25 ± 0.29 m, @",
    "15.31 ± 0.29 m - 0.06 m = 15.25 ± 0.29 m, @",
    "(15.31 ± 0.28) m - (0.06 ± 0.08) m = (15.25 ± 0.29) m, @",
    "15.31 m - 0.06 m = 15.25 m ± 0.29 m, @",
    "Corrected from 15.31 to 15.25 m ± 0.29 m, @",
    "The mean is 15.31 m, or 15.25 m ± 0.29 m after correction, @",
    "The mean is 15.31 m, or, corrected, 15.25 m ± 0.29 m, @",
    "The mean is 15.31 m, or 15.25 m ± 0.29 m (@) once the offset is removed",
    "The mean is 15.31 m, or 15.25 m ± 0.29 m allowing for the zero error, @",
    "15.25 m ± 0.29 m, @ (or 15.31 m before the correction)",
    "15.25 ± 0.29 m, or 15.91 ± 0.29 m uncorrected, @",
    "15.25 ± 0.29 m, @, or 13.65 m without the eye height",
    "15.25 ± 0.29 m, @, or 13.65 m above my eye",
    "15.25 ± 0.29 m or 1525 ± 29 cm, @",
    "15.25 ± 0.29 m or (15250 ± 290) mm, @",
    "15.25 m or 1525 cm ± 29 cm, @",
    "15.25 ± 0.29 m, or 50.0 ± 1.0 ft, @",
    "15.25 ± 0.29 m, or about 50 feet, @",
    "15.25 ± 0.29 m, or 15.2 ± 0.3 m, @",
    "15.25 ± 0.29 m, or 15.3 ± 0.3 m, @",
    "15.25 ± 0.29 m, or roughly 15 m, @",
    "15.25 m ± 0.29 m or 1.9 %, @",
    "15.25 m ± 0.29 m (or ± 1.9 %), @",
    "15.25 m ± 1.9 % or 0.29 m, @",
    "15.25 m ± 0.29 m or 29 cm, @",
    "15.25 m ± 0.29 m, or 15.25 m ± 1.9 %, @",
    "15.25 m ± 0.29 m (or 0.30 m, rounded up), @",
    "15.25 m ± 0.29 m or 0.3 m, @",
    "15.25 ± 0.29 m, or 14.96 m to 15.54 m, @",
    "15.25 ± 0.29 m, @, or [14.96 m, 15.54 m]",
    "15.25 ± 0.29 m, or 14.96–15.54 m, @",
    "15.25 ± 0.29 m, or between 14.96 and 15.54 m, @",
    "14.96 to 15.54 m, or 15.25 ± 0.29 m, @",
    "15.25 ± 0.29 m (@) or ± 0.44 m (k = 3, 99.7 %)",
    "15.25 ± 0.29 m (@) or 15.25 ± 0.15 m (k = 1)",
    "15.25 ± 0.29 m (@) or ± 0.15 m as a standard uncertainty",
    "15.25 ± 0.29 m (@) or ± 0.38 m at 99 %",
    "15.25 ± 0.15 m (1 sigma) or 15.25 ± 0.29 m, @",
    "15.25 ± 0.29 m, @, or u = 0.15 m",
    "15.25 ± 0.29 m, k = 2 or 1.96, 95 %",
    "15.25 ± 0.29 m, k = 2, 95 % or 0.95",
    "15.25 ± 0.29 m, k = 2, 95 % or 19 times in 20",
    "15.25 ± 0.29 m, or 2 standard deviations, @",
    "15.25 ± 0.29 m, k = 2, 95 % or more",
    "The mean of 9 or 10 readings is 15.25 m, with U = 0.29 m, @",
    "From 20 or 30 m away, I find 15.25 ± 0.29 m, @",
    "15.25 ± 0.29 m, @. The drawing says 15.00 ± 0.05 m.",
    "15.25 ± 0.29 m, @. My partner got 15.31 ± 0.29 m, @.",
    "15.25 ± 0.29 m, @. It could be 15.0 or 15.5 m.",
    "15.25 ± 0.29 m, @. Perhaps 0.2 m comes from the angle.",
    "15.25 ± 0.29 m, @. Maybe 20 readings would be better.",
    "15.25 ± 0.29 m, @. 15.25 ± 0.29 m, @.",
    "15.25 m plus or minus 0.29 m, @",
    "15.25 m + or − 0.29 m, @",
    "15.25 m plus/minus 0.29 m, @",
    "15.25 m plus-or-minus 0.29 m, @",
    "15.25 m plusminus 0.29 m, @",
    "15.25 m プラスマイナス 0.29 m, @",
    "15.25 ± 0.15 m, so 15.25 ± 0.29 m, @",
    "15.2487 ± 0.1457 m, so 15.2487 ± 0.2913 m, rounded to 15.25 ± 0.29 m, @",
    "Combined: 15.25 ± 0.15 m. Expanded: 15.25 ± 0.29 m, @",
    "15.25 m ± 15 cm. With k = 2 (95 %), 15.25 ± 0.29 m",
    "15.25 ± 0.29 m, @. At 99.99 % it would be 15.25 ± 0.58 m.",
    "15.25 ± 0.29 m, @. With k = 4 it would be 15.25 ± 0.58 m.",
    "15.25 ± 0.29 m, @. My partner got 15.25 ± 0.58 m.",
    "15.25 m, more or less 0.29 m: U = 0.29 m, @",
    "Mast 1 or 2: 15.25 ± 0.29 m, @",
    "H = 15,25 m ± 0,29 m oder 1525 cm ± 29 cm, @",
    "補正前 15.31 ± 0.29 m、補正後 15.25 ± 0.29 m, @",
    "D = 20.00 ± 0.05 m, H = 15.25 ± 0.29 m, @",
]
TWO_RESULTS = [
    "15.25 or 15.31 m ± 0.29 m, @",
    "15.31 or 15.25 m ± 0.29 m, @",
    "19.31 m or 15.25 m ± 0.29 m, @",
    "15.26 or 15.25 m ± 0.29 m, @",
    "either 15.31 m or 15.25 m, ± 0.29 m, @",
    "The corrected result is 15.31 or 15.25 m ± 0.29 m, @",
    "15.25 m (or 15.31 m) ± 0.29 m, @",
    "15.31 (or 15.25) m ± 0.29 m, @",
    "15.25 ± 0.29 m or 15.31 ± 0.29 m, @",
    "15.31 ± 0.29 m or 15.25 ± 0.29 m, @",
    "(15.31 ± 0.29) m or (15.25 ± 0.29) m, @",
    "15.25 ± 0.29 m or 15.31 ± 0.29, @",
    "15.25 ± 0.29 m or 1531 ± 29 cm, @",
    "H = 15.25 ± 0.29 m, @, or maybe H = 15.31 ± 0.29 m, @",
    "15.25 ± 0.29 m, @. Or it could be 15.31 ± 0.29 m.",
    "15.25 ± 0.29 m, @. Alternatively, 15.31 ± 0.29 m.",
    "15.25 ± 0.29 m, @ (or 15.31 m)",
    "15.25 ± 0.29 m or 15.31 m, @",
    "15.25 ± 0.29 m or 18.31 ± 0.29 m. I applied the correction. @",
    "15.25 m ± 0.29 or 0.35 m, @",
    "15.25 m ± 0.35 m or 0.29 m, @",
    "15.25 m ± 0.29 m or ± 0.58 m, @",
    "15.25 ± 0.29 m or 15.25 ± 0.35 m, @",
    "15.25 m ± 1.9 % or 15.31 m ± 1.9 %, @",
    "H = 15.25 or 15.31 m, U = 0.29 m, @",
    "H = 15.25 m, U = 0.29 m or 0.35 m, @",
    "15.25 ± 0.29 m, @. 15.31 ± 0.29 m, @.",
    "15.31 ± 0.29 m, @\n15.25 ± 0.29 m, @",
    "H = 15.25 ± 0.29 m; 15.31 ± 0.29 m; 19.31 ± 0.29 m, @",
    "15.25 ± 0.29 m / 15.31 ± 0.29 m, @",
    "15.25 ± 0.29 m and 15.31 ± 0.29 m, @",
    "15.25 ± 0.29 m, @. 15.25 ± 0.58 m, @.",
    "15.25 ± 0.29 m (@) or 15.31 ± 0.44 m (k = 3, 99.7 %)",
    "15,25 oder 15,31 m ± 0,29 m, @",
    "15.31 m または 15.25 m ± 0.29 m, @",
    "15.25(29) m or 15.31(29) m, @",
]


@pytest.mark.parametrize("wording", ONE_RESULT)
def test_other_numbers_beside_the_result_cost_nothing(wording):
    answer = wording.replace("@", "k = 2, 95 %")
    assert mark_answer(HEIGHT, answer).score == 3
    assert echo("statement", answer)  # nor is it refused where there is no key


@pytest.mark.parametrize("wording", TWO_RESULTS)
def test_a_hedge_earns_nothing_however_close_its_results_are(wording):
    (line,) = mark_answer(HEIGHT, wording.replace("@", "k = 2, 95 %")).lines
    assert (line.score, line.waits) == (0, False) and "two different results" in line.remarks[0].text


@pytest.mark.parametrize("words", ["by my other method", "if the correction is added"])
def test_a_second_result_with_words_that_may_explain_it_waits(words):
    assert mark_answer(HEIGHT, f"15.25 ± 0.29 m, k = 2, 95 %, or 15.31 m {words}").waits


def test_a_comma_that_parts_thousands_makes_no_hedge():
    question = StatementQuestion("Mass", 1234, 12, 2, "g")
    assert mark_answer(question, "1,234 g ± 12 g, or 1.234 kg ± 12 g, k = 2, 95 %").is_right


def test_digits_in_brackets_are_read_with_a_remark():
    (line,) = StatementQuestion("Height", 15.7, 0.3, 2, "m").mark("H = 15.70(30) m (k = 2, 95 %)").lines
    assert line.score == 3 and ["standard uncertainty" in remark.text for remark in line.remarks] == [True]


@pytest.mark.parametrize("typed", ["ms^-2", "ms⁻²", "ms-2", "m s^-2", "m/s2"])
def test_a_unit_that_is_run_together_is_the_one_asked_for(typed):
    assert QuantityQuestion("g", 9.77, "m/s²").mark(f"9.770 {typed}").is_right
    assert StatementQuestion("g", 9.77, 0.075, 2, "m/s²").mark(f"9.770 ± 0.075 {typed}, k = 2, 95 %").is_right


def test_two_slips_that_give_one_U_are_both_named():
    marked = StatementQuestion("Caffeine", 212, 19.9, 2, "mg").mark("210 mg ± 10 mg, k = 2, 95 %")
    assert (marked.score, marked.mistakes) == (2, ["U-rounded-down", "u-c-for-U"])


@pytest.mark.parametrize(
    ("typed", "slips"),
    [("8350 ± 130 kg", []), ("8.35 ± 0.13 t", []), ("8300 ± 200 kg", []), ("8346 ± 130 kg", ["places-differ"])],
)
def test_a_last_zero_in_U_is_not_a_third_digit(typed, slips):
    marked = StatementQuestion("Load", 8346.3, 127.4, 2, "kg").mark(f"{typed}, k = 2, 95 %")
    assert list(marked.mistakes) == slips and marked.score == 3 - len(slips)
