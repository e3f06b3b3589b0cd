"""A calibration at several points, against hand work, SciPy and GTC."""

import math
import statistics
from decimal import Decimal

import GTC
import pytest
from driving import watch_figures
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import uncertainty_kit as uk
from uncertainty_kit.chapters.c18_budget_to_certificate import figures as c18

READINGS = {
    100: [100.1, 100.1, 100.1, 100.1],
    200: [200.2, 200.3, 200.3, 200.4],
    300: [300.6, 300.4, 300.5, 300.7],
    400: [400.7, 401.0, 400.9, 400.6],
    500: [501.0, 501.4, 500.8, 501.2],
}
TABLE = "point | readings\n" + "\n".join(" | ".join(map(str, [point, *xs])) for point, xs in READINGS.items())
MACHINE = [uk.normal("0.04 % of reading", k=2), uk.rectangular("0.02 % of reading")]
STEADY = [uk.repeatability(0, n=10, averaged=1), uk.resolution(0)]


def gauge(table=TABLE, **changes):
    settings = {"instrument": [uk.resolution("0.1 N")], "reference": MACHINE, "p": 0.9545}
    return uk.Calibration(table, "N", **settings | changes)


def exact(table, U="0.1", unit="N", **others):
    """A calibration whose U is simply this."""
    return uk.Calibration(table, unit, instrument=STEADY, reference=uk.normal(U, k=2), **others)


def cells(calibration):
    return calibration._certificate().cells


def test_each_point_agrees_with_gtc():
    for row, (point, readings) in zip(gauge().rows, READINGS.items(), strict=True):
        reading = GTC.ureal(statistics.mean(readings), statistics.stdev(readings) / 2, 3) + GTC.ureal(0, 0.1 / 12**0.5)
        error = reading - GTC.ureal(point, 0.0002 * point) - GTC.ureal(0, 0.0002 * point / 3**0.5)
        k = stats.t.ppf(0.97725, math.floor(min(error.df, 1e9)))
        assert (row.point, row.error, row.k, row.U) == pytest.approx((point, error.x, k, k * error.u), rel=1e-7)


def test_the_certificates_table():
    assert cells(gauge(cmc="0.08 N + 0.04 % of reading", tolerance="0.25 % of 500 N")) == [
        ["100 N", "+0.10", "* 0.12", "2.00", "∞", "±1.25", "pass"],
        ["200 N", "+0.30", "* 0.16", "2.00", "∞", "±1.25", "pass"],
        ["300 N", "+0.55", "0.21", "2.17", "16", "±1.25", "pass"],
        ["400 N", "+0.80", "0.29", "2.21", "13", "±1.25", "pass"],
        ["500 N", "+1.10", "0.40", "2.28", "10", "±1.25", "conditional pass"],
    ]


@pytest.mark.parametrize(
    "table",
    [
        READINGS,
        TABLE.replace(" | ", "\t").replace("\n", "\r\n"),
        "\ufeff" + TABLE.replace(" | ", ";").replace(".", ","),
        "# Monday\n\n" + TABLE.replace("point | readings", "Point (N) | Reading 1 | READING2 | reading_3 | reading 4"),
        "\n".join(f"| {line} |" for line in TABLE.replace("readings\n", "readings | | |\n--- | ---\n").splitlines()),
        "\n".join('"' + line.replace(" | ", '";"') + '"' for line in TABLE.splitlines()),
        TABLE.replace(" | ", ","),
        TABLE.replace(" | ", ", "),
        TABLE.replace(".", ",").replace(" | ", ", "),
        TABLE.replace("point", "notes | point").replace("\n", "\n1,234 | "),
        "Gauge 7, Monday\n" + TABLE,
        "# Ann, Bo, Cy\n# warm, dry, still\n" + TABLE,
        TABLE.replace("readings\n", "readings\nN | [N]\n"),
        TABLE.replace("point | readings", "Point / N | Readings, N"),
        TABLE.replace("point", "Remarks | point").replace("\n", "\nsticky | "),
        TABLE.replace("100.1", "0.1001 kN").replace("200.2", "２００．２").replace("|", "｜"),
    ],
)
def test_a_table_reads_alike_however_it_is_typed(table):
    assert cells(gauge(table)) == cells(gauge())


@pytest.mark.parametrize("instrument", [uk.resolution(0.1), uk.repeatability(0.02, n=30, averaged=4)])
def test_the_errors_unit_changes_nothing_else(instrument):
    reference = [
        *MACHINE,
        uk.standard("0.01 + 0.01 % of reading"),
        uk.Input(0.5, uk.standard("0.02"), uk.standard("1 %")),
    ]
    newtons, milli = (gauge(instrument=instrument, reference=reference, error_unit=unit) for unit in ("N", "mN"))
    for first, second in zip(newtons.rows, milli.rows, strict=True):
        assert (second.error, second.U) == pytest.approx((1000 * first.error, 1000 * first.U))
        assert {abs(row.sensitivity) for row in second.budget.rows} == {1}
    assert milli.cautions == newtons.cautions


def test_rounding_never_takes_U_below_the_cmc():
    assert cells(exact({10: [10]}, cmc="0.123 N"))[0][2] == "* 0.13"
    assert cells(exact({10: [10]}, U="0.124", cmc="0.123 N"))[0][2] == "0.13"
    assert cells(exact({10: [10]}, U="0.124", cmc="0.12 N"))[0][2] == "0.12"


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.integers(1, 9999), st.integers(1, 9999), st.sampled_from([1, 2]), st.sampled_from(["nearest", "up"]))
def test_U_is_never_below_the_cmc(U, cmc, digits, rule):
    calibration = exact({1000: [1000]}, U / 1000, cmc=f"{cmc} mN", digits=digits, rule=rule, error_unit="mN")
    assert pytest.approx(max(U, cmc)) == calibration.rows[0].U
    assert Decimal(cells(calibration)[0][2].lstrip("* ")) >= cmc


def test_the_verdict_uses_the_raised_U():
    assert [exact({10: [10.3]}, tolerance=0.5, cmc=cmc).rows[0].case for cmc in (None, 0.3)] == ["a", "b"]


@pytest.mark.parametrize(
    ("decision", "verdicts"),
    [
        ("cases", ["pass", "conditional pass", "conditional fail", "fail"]),
        ("strict", ["accepted", *["not accepted"] * 3]),
        ("simple", [*["accepted"] * 2, *["not accepted"] * 2]),
        ("lenient", [*["accepted"] * 3, "not accepted"]),
    ],
)
def test_decision_rules_at_their_dead_heats(decision, verdicts):
    # As floats, 100.2 − 100 and 200.3 − 200 are a hair over 0.2 and 0.3.
    table = {100: [100.2], 200: [200.3], 300: [299.6], 400: [399.59]}
    assert [row.verdict for row in exact(table, tolerance=0.3, decision=decision).rows] == verdicts


def test_a_verdict_that_the_rounded_figures_hide_is_explained():
    assert "unrounded figures. The rounded ones hide it." in repr(exact({10: [10.204]}, U="0.104", tolerance=0.3))
    assert "unrounded" not in repr(exact({10: [10.2]}, tolerance=0.3))


def test_a_percentage_follows_the_point_through_zero():
    table = {-50: [-50], 0: [0.1], 200: [200]}
    calibration = exact(table, "1 % of reading + 0.1 N", tolerance="2 % of reading")
    assert [row.U for row in calibration.rows] == pytest.approx([0.6, 0.1, 2.1])
    assert [line[4] for line in cells(calibration)] == ["±1.00", "±0.00", "±4.0"]


def test_the_references_certificate_is_applied_the_right_way():
    for heading, error in (("reference error (mN)", 0.25), ("reference correction (mN)", 0.15)):
        assert exact(f"point | reference | {heading} | reading\n10 | 10.1 | 50 | 10.3").rows[0].error == error


def test_pairs_take_the_scatter_of_their_differences():
    table = "point | reference | reading | reference | reading | reference | reading\n5 | 4 | 4.1 | 5 | 5.2 | 6 | 6.3"
    budget = uk.Calibration(table, "bar").at(5)
    assert (budget.value, budget.u, budget.dof) == pytest.approx((0.2, 0.1 / math.sqrt(3), 2))


def test_an_instrument_that_is_set_to_its_mark():
    (row,) = uk.Calibration("point | references\n100 | 98 | 99 | 100", "N·m").rows
    assert (row.error, row.budget.u) == pytest.approx((1, 1 / math.sqrt(3)))


def test_rising_and_falling_where_the_reference_is_read():
    table = "point | rising reference | falling reference | reference up 2 | reference down 2\n50 | 49 | 47 | 51 | 45"
    budget = uk.Calibration(table, "kPa").at(50)
    assert (budget.value, *(row.u for row in budget.rows)) == pytest.approx((2, math.sqrt(2) / 2, 2 / math.sqrt(3)))


def test_a_study_takes_the_place_of_the_points_own_scatter():
    budget = gauge(instrument=uk.repeatability("0.2 N", n=30, averaged=4), reference=[]).at(500)
    assert (budget.u, budget.dof) == pytest.approx((0.1, 29))


def test_columns_reach_a_function_of_the_row():
    table = """
    point | label | U (µm) | k   | cmc  | tolerance | readings
    5     | up    | 0.6    | 2   | -    | 4 µm      | 5.001
    5     | down  | 0.9    | 3   | 1 µm | -         | 5.002
    """
    calibration = uk.Calibration(table, "mm", reference=lambda row: uk.normal(row.U, k=row.k), error_unit="µm")
    assert cells(calibration) == [
        ["5 mm, up", "+1.00", "0.60", "2.00", "±4.00", "pass"],
        ["5 mm, down", "+2.0", "* 1.0", "2.00", "", ""],
    ]
    assert calibration.at("0.5 cm", "down").value == 2
    with pytest.raises(uk.UncertaintyError, match="label"):
        calibration.at(5)


def test_a_column_with_a_unit_is_a_number_too():
    table = "point | gap (mbar) | t (°C) | reading\n2 | 40 | 23 | 2"
    calibration = uk.Calibration(table, "bar", reference=lambda row: uk.standard(row.gap / 2 * (row.t - 20)))
    assert calibration.rows[0].budget.u == pytest.approx(0.06)


DIAL = """
point | reference error | up 1  | down 1 | up 2  | down 2
0     | 0.000           | 0.00  | 0.04   | 0.00  | 0.04
6     | +0.005          | 6.08  | 6.12   | 6.04  | 6.12
10    | +0.006          | 10.08 | 10.08  | 10.12 | 10.12
"""


def test_a_dial_pressure_gauge():
    head = uk.Input("-12.65 mbar", uk.rectangular("0.84 mbar", name="Height"))  # 150 mm of oil
    dial = uk.Calibration(
        DIAL,
        "bar",
        error_unit="mbar",
        instrument=[uk.resolution(0.04)],
        reference=[uk.normal("0.02 % of reading + 1 mbar", k=2), uk.rectangular("0.03 % of the 20 bar range"), head],
        pool=True,
        cmc="20 mbar or 0.5 % of reading, whichever is greater",
        tolerance="1 % of 10 bar span",
        decision="strict",
    )
    # In mbar. Three of the six pairs differ by 40, so the pooled variance is 3 × 800/6. At 6 bar, the gap is 60.
    u = math.sqrt(400 / 4 + 30**2 / 3 + 40**2 / 12 + 1.1**2 + 6**2 / 3 + 0.84**2 / 3)
    assert (dial.at(6).value, dial.at(6).u) == pytest.approx((90 + 5 + 12.65, u))
    assert dial.at(6).rows[0].dof == 6 and dial.rows[2].U == 50 and dial.cautions == []
    assert [row.verdict for row in dial.rows] == ["accepted", "not accepted", "not accepted"]
    assert [line[1] for line in cells(dial)] == ["−0.013 bar", "5.982 bar", "9.981 bar"]
    assert "4 readings of the instrument, with the reference set" in " ".join(repr(dial).split())
    assert "error = reading - (reference + certificate_correction + height)" in repr(dial.at(6))
    assert dial.at(6).monte_carlo(trials=1000).mean == pytest.approx(107.65, abs=3)


def test_corrections_to_temperatures_are_differences():
    stem, bath = uk.Input("0.09 °F", uk.standard("0.018 °F", name="Stem")), uk.Input(0.02, uk.standard(0.01))
    table = "point | reference error | reading\n50 | 0.1 | 50.3"
    budget = uk.Calibration(table, "°C", instrument=stem, reference=[bath, bath], error_unit="mK").at(50)
    assert (budget.value, budget.u) == pytest.approx((350 + 100 - 40, 10 * math.sqrt(3)))
    assert budget.monte_carlo(trials=1000).mean == pytest.approx(410, abs=3) and not budget.cautions


def test_temperatures_are_points_and_errors_are_differences():
    (row,) = exact({"77 °F": ["25.2 °C"]}, "0.18 °F", "°C", error_unit="mK").rows
    assert (row.point, row.error, row.U) == pytest.approx((25, 200, 100))


def test_the_sheet_and_the_certificate_round_a_tie_alike():
    calibration = exact({100: [100.135, 100.135]}, "0.12")
    assert cells(calibration)[0][1] == "+0.14" and "0.14 N ± 0.12 N" in calibration.at(100).statement()


def test_the_level_of_confidence_is_not_overstated():
    text = " ".join(repr(gauge({500: [500.0, 501.0, 502.0]}, p=None)).split())
    assert "only about 82 %" in text and "k = 2 is too small" in text
    assert gauge().cautions == []


@pytest.mark.parametrize(
    ("table", "changes", "words"),
    [
        ({100: [100.1]}, {}, "One reading shows no scatter"),
        (TABLE, {"reference": []}, "At every point: The reference has no source"),
        (TABLE.replace("300.4", "3004"), {}, "At 300 N: A reading or a reference is far"),
        (TABLE.replace(" | 300.4", ""), {}, "At 300 N: The number of readings is 3"),
        (TABLE.replace("300.4", "303.4"), {"pool": True}, "At 300 N: These readings scatter far more"),
        (TABLE, {"instrument": uk.repeatability(0.02, n=30, averaged=4)}, "500 N: These readings scatter far more"),
        ({100: [100.1, 100.6]}, {}, "add pool=True"),
        ({1: [1]}, {"instrument": uk.repeatability(0.1, n=9, averaged=3)}, "a mean of 3"),
        (TABLE, {"tolerance": 1250}, "very large beside the points"),
        (TABLE, {"instrument": []}, "At 100 N: The readings are all identical"),
    ],
)
def test_cautions(table, changes, words):
    assert any(words in caution for caution in gauge(table, **changes).cautions)


@pytest.mark.parametrize(
    ("table", "changes", "words"),
    [
        ("100 | 100.1\n200 | 200.1", {}, "must hold its headings"),
        ("50 | 50.1\n" + TABLE, {}, "row 1.*above the headings"),
        ("Unit: kN\n" + TABLE, {}, "row 1: This gives kN, but the table is in N"),
        (TABLE + "\n#REF! | 600.1", {}, "#REF!"),
        ("point | readings", {}, "a line for each point"),
        ([100, 200], {}, "The table is text"),
        ({100: 100.1}, {}, "must be a list"),
        (TABLE.replace("300.4", "3OO.4"), {}, "The line .300 .*cannot be used"),
        (TABLE.replace("300.4", "300.4 300.5"), {}, "not one number"),
        (TABLE.replace("300.4", "300.4 kg"), {}, "unlike things"),
        ("point | ref | reading\n1 | 1.1 | 1", {}, 'Nothing uses "ref"'),
        ("point | readings | U\n1 | 1 | 1 | 1 | 0.1", {}, "5 cells under 3 headings"),
        ("point | reference | reading\n1 | | 1", {}, 'nothing under "reference"'),
        ("point | reference | reference | readings\n1 | 1 | 1 | 1 | 1 | 1", {}, "its own reference"),
        ("point | cmc | reading\n1 | 1 | 1", {"cmc": 1}, "given twice"),
        ("point | Us | reading\n1 | 1 | 1", {"reference": lambda row: uk.standard(row.U)}, 'Did you mean "Us"'),
        (TABLE, {"reference": lambda row: None}, "end with return"),
        (TABLE, {"cmc": lambda row: None}, "gave nothing"),
        (TABLE, {"instrument": ["0.1 N"]}, "list of sources"),
        (TABLE, {"instrument": uk.repeatability(0.1, n=10, averaged=10)}, "mean of only 4"),
        (TABLE, {"tolerance": "0.25 % of span"}, "tolerance cannot be read"),
        (TABLE, {"decision": "guarded"}, '"strict"'),
        (TABLE, {"error_unit": "mm"}, "unlike things"),
        (TABLE, {"tolerence": 1}, 'Did you mean "tolerance"'),
        (TABLE, {"reference": uk.rectangular("0.05 %")}, "Say what 0.05 % is taken of"),
        ("point | reference | reading\n1 | 1 | 1.1 | 1 | 1.1", {}, "5 cells under 3 headings"),
        ("point | rising | faling | rising | falling\n1 | 1 | 1 | 1 | 1", {}, 'Did you mean "falling"'),
        ("point | Ref | reading | Ref | reading\n1 | 1 | 1 | 1 | 1", {}, 'Did you mean "reference"'),
        ("point | correction | reading\n1 | 1 | 1", {}, 'Did you mean "reference correction"'),
        (TABLE, {"tolerance": "1 %"}, "Say what 1 % is taken of"),
        (TABLE, {"tolerance": 100, "error_unit": "mN"}, "may be in N or in mN"),
        (TABLE, {"cmc": "1 N or 1 % of reading"}, "whichever is greater"),
        (TABLE, {"reference": uk.Input("3 kg")}, "A correction is added to a value in N"),
        (TABLE, {"instrument": STEADY, "pool": True}, "Keep one"),
        ({1: [1]}, {"pool": True}, "needs repeated readings"),
        ("point | up | up | down\n1 | 1 | 1 | 1", {}, "as many falling"),
        ("point;reading\n1.500;1.500,2", {}, "could be 1.500 or 1500"),
        ("point | values\n1 | 1", {}, "headed as readings"),
        ({0: [0, 0]}, {"instrument": []}, "comes to zero"),
        (dict.fromkeys(range(201), (1,)), {}, "limit of 200 points"),
        ({1: [1] * 1000}, {}, "200 cells"),
    ],
)
def test_refusals(table, changes, words):
    with pytest.raises(uk.UncertaintyError, match=words):
        gauge(table, **changes)


def test_a_label_stays_text():
    calibration = exact("point | label | reading\n1 | <b>[red]$x$\x1b | 1")
    assert "<b>[" not in calibration._repr_html_() and "<b>[red]$x$" in repr(calibration)
    assert "\x1b" not in repr(calibration)


@pytest.mark.parametrize(
    "table",
    [
        READINGS,
        {5: [5.1]},
        {1e-8: [1.1e-8], 2e-8: [2e-8]},
        {point: [point] for point in (-1000, 0.1, 1, 10, 100, 1000)},
        {point + 0.125: [point] for point in range(200)},
        "point | label | tolerance | reading\n1 | up | 1 | 1.1\n1 | down | 1 | 1.2\n2 | up | - | 2\n2 | down | 2 | 2",
    ],
)
def test_the_figure_of_errors_fits_any_table(table, monkeypatch):
    watch_figures(monkeypatch, c18)
    assert c18.calibration(exact(table)).alt.count("± 0.10") == len(exact(table).rows)
