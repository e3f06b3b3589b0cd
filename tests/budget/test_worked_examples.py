"""The course's worked examples, from Bell, Tanaka and Takamasu, at their exact values."""

import math

import pytest
from worked_examples import printed, the_mug, the_string

import uncertainty_kit as uk
from uncertainty_kit import Budget, Input


def test_ten_readings():
    summary = uk.summarize([16, 19, 18, 16, 17, 19, 20, 15, 17, 13])
    assert (summary.n, summary.mean, summary.sigma_n) == (10, 17, pytest.approx(2))
    assert (summary.s, summary.u_mean) == (printed("2.10819"), printed("0.66667"))


@pytest.mark.parametrize(
    "readings", [["1.000 000 03", "1.000 000 06", "1.000 000 12"], [1.00000003, 1.00000006, 1.00000012]]
)
def test_scaling(readings):
    summary = uk.summarize(readings)
    assert (summary.mean, summary.s) == (1.00000007, pytest.approx(math.sqrt(21) * 1e-8, rel=1e-14, abs=0))


def test_rounding_happens_once():
    assert uk.report(2.346, 0.1, digits=1) == "2.3 ± 0.1"


def test_units():
    inputs = {"L0": "100 cm", "alpha": "0.1 %/°C", "dt": Input("0 °C", uk.standard("2 °C"))}
    budget = Budget("L = L0 * (1 + alpha * dt)", inputs, "cm")
    assert (budget.u, budget.cautions) == (pytest.approx(0.2), [])


def test_the_string():
    string = the_string()
    assert string.value == pytest.approx(5.027, rel=1e-15)
    assert [1000 * row.contribution for row in string.rows] == list(
        map(printed, ["0.66408", "2.50000", "0.28868", "5.77350"])
    )
    assert (1000 * string.u, 1000 * string.U) == (printed("6.33306"), printed("12.6661"))
    assert string.statement().startswith("L = 5.027 m ± 0.013 m.") and "at least 95 %" in string.statement()
    (caution,) = string.cautions
    assert all(words in caution for words in ("Bends", "83 %", "1.79", "1.65"))


def test_the_string_at_the_dominant_term_rules_k_does_not_claim_95():
    assert "only about 92 %" in the_string(k=1.65).statement()


def test_the_mug():
    mug = the_mug()
    assert (mug.value, mug.u, mug.dof, mug.k, mug.unit) == (633.5, printed("2.11169"), printed("106.8"), 2, "mL")
    assert [row.contribution for row in mug.rows] == list(map(printed, ["1.13774", "1.50000", "-0.95644"]))
    display = mug.rows[2]
    assert (display.name, display.input, display.dof) == ("Thermometer display", "t", math.inf)
    assert (display.u, display.sensitivity) == (printed("0.28868"), pytest.approx(-5.23e-3 * 633.5))
    assert mug.statement() == (
        "V = 633.5 mL ± 4.2 mL. The expanded uncertainty uses k = 2, for a level of confidence of about 95 %."
    )
    assert "± 4.3 mL" in mug.statement(rule="up") and mug.cautions == []


def test_the_mug_from_one_fill():
    s = uk.summarize([520, 522, 518, 516, 516, 521, 520, 520, 524, 521]).s
    fill = Input("522 mL", uk.repeatability(s, n=10, averaged=1), uk.normal("3.0 mL", k=2))
    mug = the_mug().replace(x=fill, gamma="2.1e-4 /K")
    assert [abs(row.contribution) for row in mug.rows] == [printed("2.52982"), 1.5, printed("0.0316")]
    assert mug.u == printed("2.9413") and mug.statement(digits=1).startswith("V = 522 mL ± 6 mL.")


def test_the_current():
    readings = [100.28, 100.23, 100.18, 100.20, 100.23, 100.18, 100.17, 100.25, 100.22, 100.19]
    inputs = {
        "V": Input.from_readings(readings, "mV", uk.rectangular("0.045 mV"), averaged=1),
        "R": Input("0.01018 Ω", uk.normal("10 µΩ", k=2)),
    }
    current = Budget("I = V / R", inputs, "A")
    scatter, _, shunt = current.rows
    assert (current.value, current.u, scatter.u) == (printed("9.84411"), printed("0.0064738"), printed("0.035292"))
    assert (1000 * scatter.sensitivity, shunt.sensitivity) == (printed("98.232"), printed("-967.00"))
    assert current.statement().startswith("I = 9.844 A ± 0.013 A.")


@pytest.mark.parametrize("model", ["S = x^2", lambda x: x**2])
def test_the_square(model):
    assert Budget(model, {"x": Input(2, uk.standard(0.25))}).rows[0].sensitivity == pytest.approx(4)


@pytest.mark.parametrize(
    ("a", "b", "total"), [(3, 4, "5.000"), (1, 1, "1.414"), (1, 0.5, "1.118"), (1, 0.3, "1.044"), (1, 0.1, "1.005")]
)
def test_gauge_blocks_and_small_terms(a, b, total):
    inputs = {"a": Input("20 mm", uk.standard(f"{a} µm")), "b": Input("5 mm", uk.standard(f"{b} µm"))}
    assert Budget("a + b", inputs, "µm").u == printed(total)


def test_the_sine_bar():
    inputs = {"E": Input("50 mm", uk.standard("1 µm")), "L": Input("100 mm", uk.standard("3 µm"))}
    expected = math.tan(math.radians(30)) * math.hypot(1e-3 / 50, 3e-3 / 100)
    assert Budget("a = asin(E/L)", inputs, "µrad").u == pytest.approx(1e6 * expected)
    in_degrees = Budget("a = asin(E/L)", inputs, "°")
    assert (in_degrees.value, in_degrees.u) == pytest.approx((30, math.degrees(expected)))


def test_power_and_carpet():
    power = Budget("P = V^2/R", {"V": Input("10 V", uk.standard("1 %")), "R": Input("50 Ω", uk.standard("0.5 %"))})
    assert (power.value, power.u / power.value, power.unit) == (2, pytest.approx(math.hypot(0.02, 0.005)), "W")
    carpet = Budget("A = L*W", {"L": Input("4 m", uk.standard("12 mm")), "W": Input("300 cm", uk.standard("12 mm"))})
    assert (carpet.value, carpet.u, carpet.unit) == (12, pytest.approx(12 * 0.005), "m²")
