"""Quantities, amounts and formulas as people type them."""

import math
from decimal import Decimal, localcontext
from fractions import Fraction

import numpy as np
import pint
import pytest
from worked_examples import the_mug

import uncertainty_kit as uk
from uncertainty_kit import Budget, Input, UncertaintyError

approx = pytest.approx


def value(model, unit="", **inputs):
    return Budget(model, inputs, unit).value


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("1.000 25 g", "g", 1.00025),
        ("1 000 mm", "mm", 1000),
        ("1\u202f234\u2009567,5 mm", "mm", 1234567.5),
        ("2,5 mm", "mm", 2.5),
        ("0,107 mm", "mm", 0.107),
        ("1,234.5 mm", "mm", 1234.5),
        ("1.234,5 mm", "mm", 1234.5),
        ("−0.4 mm", "mm", -0.4),
        (".5in", "mm", 12.7),
        ("10³ Pa", "kPa", 1),
        ("1.2 × 10⁻³ m", "mm", 1.2),
        ("2*10**-3 m", "mm", 2),
        ("5 eV", "eV", 5),
        ("３．０ ｍＬ", "L", 0.003),
        ("2 ㎡", "cm^2", 20000),
        ("5 ℃", "degC", 5),
        ("5 deg C", "°C", 5),
        ("3 µm", "nm", 3000),
        ("3 μm", "um", 3),
        ("2 k\u2126", "\u03a9", 2000),
        ("2 kOhm", "ohm", 2000),
        ("12 Nm", "N·m", 12),
        ("12 N-m", "Ncm", 1200),
        ("1 lbf·ft", "N m", 0.45359237 * 9.80665 * 0.3048),
        ("45 %RH", "% rh", 45),
        ("3 ppb", "ppm", 0.003),
        ("1500 rpm", "Hz", 25),
        ("1500 r/min", "1/s", 25),
        ("1 g/cm3", "kg m-3", 1000),
        ("11.5 ppm/°C", "/K", 11.5e-6),
        ("11.5 µm/(m·K)", "K⁻¹", 11.5e-6),
        ("5 1/K", "/K", 5),
        ("1 mmH2O", "Pa", 9.80665),
        ("293.15 deg K", "K", 293.15),
        ("491.67 °R", "K", 273.15),
        ("760 Torr", "Pa", 101325),
        ("2 daNm", "Nm", 20),
        ("30'", "°", 0.5),
        ("10 psig", "kPa", 10 * 0.45359237 * 9.80665 / 0.0254**2 / 1000),
        ("500 sccm", "slpm", 0.5),
        ("4 NTU", "NTU", 4),
        ("3 CFU/mL", "cfu/100 mL", 300),
        ("760 mm Hg", "Pa", 0.76 * 13595.1 * 9.80665),
        ("10 ft-lb", "N·m", 10 * 0.3048 * 0.45359237 * 9.80665),
        ("2 oz-in", "g·mm", 2 * 28.349523125 * 25.4),
        ("80 mg/100 mL", "g/L", 0.8),
        ("77 °F", "°C", 25),
        (pint.UnitRegistry().Quantity(2.5, "kg*m/s**2"), "mN", 2500),
        (pint.UnitRegistry().Quantity(77, "degF"), "°C", 25),
        (np.float32(0.1), "", 0.1),
        (np.int8(7), "", 7),
        (Fraction(1, 4), "", 0.25),
        (Decimal("0.1"), "", 0.1),
    ],
    ids=str,
)
def test_a_quantity(typed, unit, expected):
    assert value("x", unit, x=typed) == approx(expected, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("1,234 mm", "ambiguous"),
        ("1 2 mm", "not one number"),
        ("1.2.3", "not one number"),
        ("1 1/2 in", "cannot be read"),
        ("1½ in", "as a decimal"),
        ("5 mm 3", "cannot be read"),
        ("5 ± 1 mm", "value and a ± amount"),
        ("4 J/kg K", "ambiguous"),
        ("3 ppt", "may mean"),
        ("3 deg m", "not an angle times"),
        ("3 mil", "may mean"),
        ("3 furlongz", "unknown"),
        ("3 m^9^9^9", "cannot be read"),
        ("1e999999999", "out of range"),
        ("mm", "does not start with a number"),
        (math.nan, "not a finite number"),
        (True, "not a number"),
        (None, "not a number"),
        (1j, "not a number"),
        (np.array([1.0]), "not a number"),
    ],
    ids=str,
)
def test_a_quantity_that_is_refused(typed, words):
    with pytest.raises(UncertaintyError, match=words):
        Input(typed)


@pytest.mark.parametrize(
    ("estimate", "amount", "expected"),
    [
        ("2 V", "1 % + 5 mV", 0.025),
        ("5 V", "±(0.01 % of reading + 0.005 % of 10 V)", 0.001),
        ("-5 V", "2 %", 0.1),
        ("50 V", "2 %", 1),
        ("2 V", "1e+1 ppm", 2e-5),
        ("2 V", 0.3, 0.3),
        ("2 V", "10 µV/V of reading", 2e-5),
        ("40 %", "2 %", 2),
        ("45 %RH", "2 %", 2),
        ("45 %RH", "2 % of reading", 0.9),
        ("400 ppm", "2 %", 8),
        ("400 ppm", "2 ppm", 2),
        ("50 mg/kg", "2 ppm", 2),
        ("10 V", "5 µV/V", 5e-5),
        ("2 mV/V", "5 µV/V", 0.005),
        ("20 °C", "1 % rdg", 0.2),
        ("20 °C", "0.9 °F", 0.5),
        ("300 K", "0.5 °C", 0.5),
        ("-10 dBm", "0.2 dB", 0.2),
        ("0 V", "0.005 % of 10 V", 0.0005),
    ],
)
def test_an_amount(estimate, amount, expected):
    assert Budget("x", {"x": Input(estimate, uk.standard(amount))}).rows[0].u == approx(expected)


@pytest.mark.parametrize(
    ("estimate", "amount", "words"),
    [
        ("0 V", "1 %", "of zero"),
        ("20 °C", "1 %", "unclear"),
        ("2 V", "1 % of range", "cannot know"),
        ("2 V", "1 % + 2 digits", "cannot know"),
        ("2 V", "1 mA", "unlike things"),
        ("20 °C", "0.5 C", 'write "°C"'),
        (2, "1 mm", "has none"),
        ("2 V", "-1 mV", "negative"),
        ("1500 rpm", "1 rad/s", "unlike things"),
    ],
)
def test_an_amount_that_is_refused(estimate, amount, words):
    with pytest.raises(UncertaintyError, match=words):
        Input(estimate, uk.standard(amount))


def test_one_source_serves_two_inputs():
    two_percent = uk.standard("2 %")
    budget = Budget("a + b", {"a": Input("5 V", two_percent), "b": Input("50 V", two_percent)})
    assert [row.u for row in budget.rows] == approx([0.1, 1])


@pytest.mark.parametrize(
    ("model", "unit", "inputs", "expected"),
    [
        ("y = x * (1 + d)", "mm", {"x": "100 mm", "d": "0.2 %"}, 100.2),
        ("F * L", "ft-lb", {"F": "50 lbf", "L": "24 in"}, 100),
        ("F * L", "ft-lb", {"F": "50 lb", "L": "24 in"}, 100),
        ("x * w^2", "N", {"x": "1 oz·in", "w": "10 /s"}, 0.028349523125 * 0.0254 * 100),
        ("exp(3 * ln(x))", "", {"x": 2}, 8),
        ("V^2/R", "W", {"V": "10 V", "R": "50 Ω"}, 2),
        ("V² ÷ R", "mW", {"V": "10 V", "R": "50 Ω"}, 2000),
        ("-x^2 + 2^3^2 + x^-1", "", {"x": 2}, 508.5),
        ("a/b*c - a - b", "", {"a": 8, "b": 4, "c": 3}, -6),
        ("e * exp(1)", "", {"e": 2}, 2 * math.e),
        ("E*I + S/N + gamma - lambda", "", {"E": 2, "I": 3, "S": 8, "N": 4, "gamma": 5, "lambda": 1}, 12),
        ("µ * 温度 * pi", "", {"μ": 2, "温度": 3, "pi": 3}, 18),
        ("r = d/2  # radius\nA = pi * r^2; V = A * (h\n + h)", "mL", {"d": "2 cm", "h": "50 mm"}, 10 * math.pi),
        ("L * sin(a)", "mm", {"L": "1 m", "a": "30°"}, 500),
        ("√(a^2 + b^2)", "m", {"a": "300 cm", "b": "4 m"}, 5),
        ("sqrt(x^2) + abs(x)", "", {"x": -2}, 4),
        ("atan2(y, x)", "deg", {"y": "1 m", "x": "-100 cm"}, 135),
        ("(a - b)/b", "%", {"a": "10.1 V", "b": "10 V"}, 1),
        ("2*pi*n", "rad/s", {"n": "1500 rpm"}, 50 * math.pi),
        ("P + G", "dBm", {"P": "-10 dBm", "G": "3 dB"}, -7),
        ("20*log10(V/V0) + G", "dB", {"V": "1 V", "V0": "100 mV", "G": "3 dB"}, 23),
        ("P0 * 10^(L/10)", "mW", {"P0": "1 mW", "L": "20 dBm"}, 100),
        ("P + G - a*L", "dBm", {"P": "10 dBm", "G": "6 dBi", "a": "0.2 dB/m", "L": "500 cm"}, 15),
        ("N/t", "rpm", {"N": "1500 revolutions", "t": "60 s"}, 1500),
        ("N/t", "Hz", {"N": "1000 cycles", "t": "1 s"}, 1000),
        ("x + d", "mg/kg", {"x": 45, "d": 1}, 46),
        ("100*a/b", "%", {"a": 1, "b": 4}, 25),
        ("a * b", "kg", {"a": 2, "b": 3}, 6),
    ],
)
def test_a_formula(model, unit, inputs, expected):
    budget = Budget(model, inputs, unit)
    assert (budget.value, budget.cautions) == (approx(expected), [])


@pytest.mark.parametrize(
    ("model", "unit", "inputs", "expected"),
    [
        ("t - t0", "K", {"t": "25 °C", "t0": "20 °C"}, 5),
        ("t - t0", "°C", {"t": "77 °F", "t0": "68 °F"}, 5),
        ("t - 68", "mK", {"t": "77 °F"}, 5000),
        ("T - T0", "°C", {"T": "300 K", "T0": "293 K"}, 7),
        ("t + dt", "°C", {"t": "20 °C", "dt": "0.5 °C"}, 20.5),
        ("t - dt", "°F", {"t": "25.5 °C", "dt": "500 mK"}, 77),
        ("t + dt", "K", {"t": "20 °C", "dt": "0.5 K"}, 293.65),
        ("(a + b)/2", "K", {"a": "20 °C", "b": "30 °C"}, 298.15),
        ("(a + b)/2 - c", "K", {"a": "20 °C", "b": "30 °C", "c": "21 °C"}, 4),
        ("T", "°C", {"T": "298.15 K"}, 25),
        ("T - 273.15", "°C", {"T": "298.15 K"}, 25),
        ("t + 273.15", "K", {"t": "25 °C"}, 298.15),
        ("t + T0", "K", {"t": "25 °C", "T0": 273.15}, 298.15),
        ("p * (t + 273.15) / T0", "kPa", {"p": "100 kPa", "t": "26.85 °C", "T0": "250 K"}, 120),
        ("L * alpha * dt", "µm", {"L": "1 m", "alpha": "11.5e-6 /K", "dt": "2 °C"}, 23),
        ("R * (1 + A*t + B*t^2)", "Ω", {"R": "100 Ω", "A": "4e-3 /°C", "B": "-6e-7 /°C^2", "t": "100 °C"}, 139.4),
        ("t0 + V/S", "°C", {"t0": "20 °C", "V": "20.5 mV", "S": "41 µV/°C"}, 520),
    ],
)
def test_temperatures(model, unit, inputs, expected):
    budget = Budget(model, inputs, unit)
    assert (budget.value, budget.cautions) == (approx(expected), [])


@pytest.mark.parametrize(
    ("model", "inputs", "unit"),
    [
        ("G + P", {"G": "3 dB", "P": "10 dBm"}, "dBm"),
        ("a - b", {"a": "3 dBm", "b": "10 dBm"}, "dB"),
        ("2*pi*f", {"f": "50 Hz"}, "s⁻¹"),
        ("w/(2*pi)", {"w": "314 rad/s"}, "s⁻¹"),
        ("d + t", {"d": "1 K", "t": "20 °C"}, "°C"),
    ],
)
def test_the_unit_that_a_formula_gives_by_itself(model, inputs, unit):
    assert Budget(model, inputs).unit == unit


def test_an_uncertainty_in_fahrenheit_is_a_difference_and_the_shift_is_said():
    budget = Budget("t", {"t": Input("77 °F", uk.standard("0.9 °F"))}, "°C")
    assert (budget.value, budget.u) == approx((25, 0.5)) and "converted from °F to °C" in str(budget)


def test_the_mug_in_kelvin_is_refused():
    with pytest.raises(UncertaintyError, match="more than 100 K"):
        the_mug(t="278.15 K")
    with pytest.raises(UncertaintyError, match="more than 100 K"):
        the_mug().replace(t="278.15 K")


@pytest.mark.parametrize(
    ("model", "unit", "inputs", "words"),
    [
        ("n*R*T/V", "Pa", {"n": "1 mol", "R": "8.314 J/(mol·K)", "T": "20 °C", "V": "1 m^3"}, "as a factor"),
        ("t/T0", "", {"t": "20 °C", "T0": "293 K"}, "as a factor"),
        ("s*(a^4 - b^4)", "W/m^2", {"s": "5.67e-8 W/(m^2·K^4)", "a": "80 °C", "b": "20 °C"}, "as a factor"),
        ("p*V/(n*R)", "°C", {"n": "1 mol", "R": "8.314 J/(mol·K)", "p": "1 bar", "V": "24 L"}, "zero was not moved"),
        ("T", "°C", {"T": "77 K"}, "zero was not moved"),
        ("1000*m/V", "mg/L", {"m": "100 mg", "V": "100 mL"}, "applied twice"),
        ("100*(a - b)/b", "%", {"a": "10.1 V", "b": "10 V"}, "applied twice"),
        ("x*(1 + d/100)", "mm", {"x": "100 mm", "d": "0.2 %"}, "applied twice"),
        ("sin(a*pi/180)", "", {"a": "30°"}, "applied twice"),
        ("w + d", "%", {"w": "99.5 %", "d": 0}, "plain number"),
        ("a/b", "%", {"a": 1, "b": 4}, "only a label"),
        ("(r - 1)/a", "°F", {"r": 1.1, "a": "0.00385 /°C"}, "zero was not moved"),
        ("1 + a*t", "", {"a": "0.00385 /°C", "t": "373.15 K"}, "on another"),
        ("1 + a*t", "", {"a": "0.00385 /°C", "t": "212 °F"}, "on another"),
        ("2*pi*w*T", "W", {"w": "157 rad/s", "T": "10 Nm"}, "in radians already"),
        ("100 - w", "%", {"w": "5 %"}, "plain number"),
        ("b = 2*a\ny = a", "", {"a": 1}, "never uses it"),
        ("a", "", {"a": 1, "b": Input(1, uk.standard(1))}, "never uses b"),
    ],
)
def test_a_likely_misreading_draws_a_caution(model, unit, inputs, words):
    assert words in " ".join(Budget(model, inputs, unit).cautions)


@pytest.mark.parametrize(
    ("model", "unit", "inputs", "words"),
    [
        ("t + T", "", {"t": "20 °C", "T": "273.15 K"}, "zeros differ"),
        ("a - b", "", {"a": "20 °C", "b": "60 °F"}, "zeros differ"),
        ("t*9/5 + 32", "°F", {"t": "25 °C"}, "no conversion factors"),
        ("(f - 32)*5/9", "°C", {"f": "77 °F"}, "no conversion factors"),
        ("(f - 32)/1.8", "", {"f": "77 °F"}, "no conversion factors"),
        ("1/a + d", "°C", {"a": "3.354e-3 /K", "d": "0 °C"}, "more than 100 K"),
        ("V*(1 - 0.0002*(t - 20))", "", {"V": "1 L", "t": "25 °C"}, "unlike things"),
        ("P + m", "dBm", {"P": "10 dBm", "m": "0 %"}, "unlike things"),
        ("P * G", "mW", {"P": "10 mW", "G": "3 dB"}, "cannot be expressed"),
        ("a/t", "rpm", {"a": "360°", "t": "1 s"}, "2π"),
        ("sin(n)", "", {"n": "0.25 turn"}, "count of cycles"),
        ("a/b", "", {"a": "1500 rpm", "b": "157 rad/s"}, "radians against cycles"),
        ("L + 5", "", {"L": "2 mm"}, "unlike things"),
        ("L + m", "", {"L": "2 mm", "m": "1 kg"}, "unlike things"),
        ("a + 5", "", {"a": "30°"}, "does not borrow"),
        ("h - 50", "", {"h": "45 %RH"}, "does not borrow"),
        ("L*L", "mm", {"L": "2 mm"}, "cannot be expressed in mm"),
        ("exp(L)", "", {"L": "2 mm"}, "pure number"),
        ("L^n", "", {"L": "2 mm", "n": 2}, "depend on an input"),
        ("n", "rad/s", {"n": "1500 rpm"}, "2π"),
        ("P", "mW", {"P": "3 dBm"}, "cannot be expressed"),
        ("a - b", "dB", {"a": "3 dBm", "b": "1 dBW"}, "cannot be mixed"),
        ("lenght * 2", "", {"length": 1}, 'Did you mean "length"'),
        ("e^x", "", {"x": 1}, r"exp\(x\)"),
        ("2x", "", {"x": 1}, "Write \\* for every multiplication"),
        ("x * 2,5", "", {"x": 1}, "decimal mark"),
        ("sine(x)", "", {"x": 1}, 'Did you mean "sin'),
        ("(x + 1", "", {"x": 1}, "stops too soon"),
        ("x.__class__", "", {"x": 1}, "unexpected"),
        ("__import__('os')", "", {"x": 1}, "unknown"),
        ("x = 2*x\ny = x", "", {"x": 1}, "two meanings"),
        ("", "", {"x": 1}, "empty"),
    ],
)
def test_a_model_that_is_refused(model, unit, inputs, words):
    with pytest.raises(UncertaintyError, match=words):
        Budget(model, inputs, unit)


@pytest.mark.parametrize("model", ["exp(999999*ln(2*x/3))", "2^(x + log2(2*x/3)/0.000001)", "exp(11*ln(x^10))"])
def test_a_huge_power_is_refused_however_it_is_written(model):
    with pytest.raises(uk.UncertaintyError, match="power beyond the limit"):
        Budget(model, {"x": 1.5})


@pytest.mark.parametrize(("typed", "unit"), [("10 psig", "psia"), ("4 NTU", "%"), ("5 sccm", "mL/min")])
def test_units_that_only_look_alike_are_not_converted(typed, unit):
    with pytest.raises(uk.UncertaintyError):
        Input.from_readings([typed, typed], unit)


def test_a_formula_that_mixes_gauge_and_absolute_pressures_draws_a_caution():
    assert "air's pressure" in Budget("p = x", {"x": Input("0 psig", uk.standard(1))}, "psia").cautions[0]


def test_a_users_decimal_settings_change_nothing():
    with localcontext(prec=2):
        assert uk.summarize(["1000.1", "1000.2", "1000.6"]).mean == 1000.3
        assert uk.report("1234.567 mm", "12.3 µm") == "1234.567 mm ± 0.012 mm"
        assert uk.conformity(1000.05, 0.05, upper=1000.1).case == "a"
