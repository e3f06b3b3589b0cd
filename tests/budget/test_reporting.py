"""Rounding, conformity and decision rules."""

import math

import numpy as np
import pytest
from scipy import stats

import uncertainty_kit as uk
from uncertainty_kit.gum import decisions

approx = pytest.approx


@pytest.mark.parametrize(
    ("value", "U", "options", "expected"),
    [
        (1, 0.30, {"rule": "up"}, "1.00 ± 0.30"),
        (1, 0.1 + 0.2, {"rule": "up"}, "1.00 ± 0.30"),
        (1, 0.301, {"rule": "up"}, "1.00 ± 0.31"),
        (1.2345, 0.0996, {}, "1.23 ± 0.10"),
        (1.2345, 0.96, {"digits": 1}, "1 ± 1"),
        (2.675, 0.125, {"rule": "nearest"}, "2.68 ± 0.12"),
        (2.665, 0.135, {"rule": "nearest"}, "2.66 ± 0.14"),
        (7, 0.149, {"digits": 1, "rule": "nearest"}, "7.0 ± 0.1"),
        (7, 0.149, {"digits": 1}, "7.0 ± 0.2"),
        (7, 0.105, {"digits": 1}, "7.0 ± 0.1"),
        (7, 0.106, {"digits": 1}, "7.0 ± 0.2"),
        (123456, 1234, {"unit": "HRC"}, "123500 HRC ± 1200 HRC"),
        (-0.001, 0.25, {}, "0.00 ± 0.25"),
        (1.00000007, 4.58e-8, {}, "1.000000070 ± 0.000000046"),
        (1.602e-19, 3.1e-22, {"unit": "C"}, "1.6020e-19 C ± 0.0031e-19 C"),
        (429228004229873.2, 0.4, {"digits": 1}, "429228004229873.2 ± 0.4"),
        ("5.027 m", "12.7 mm", {}, "5.027 m ± 0.013 m"),
        ("200 V", "0.5 %", {"unit": "kV"}, "0.2000 kV ± 0.0010 kV"),
        ("77 °F", "0.9 °F", {"unit": "°C"}, "25.00 °C ± 0.50 °C"),
    ],
)
def test_report(value, U, options, expected):
    assert uk.report(value, U, **options) == expected


@pytest.mark.parametrize(("value", "case"), [(0.1, "a"), (0.11, "b"), (0.3, "b"), (0.31, "c"), (0.5, "c"), (0.51, "d")])
def test_the_four_cases_at_either_limit(value, case):
    assert uk.conformity(value, 0.2, upper=0.3).case == case
    assert uk.conformity(-value, 0.2, lower=-0.3).case == case
    assert uk.conformity(value, 0.2, lower=-5, upper=0.3).case == case
    assert uk.conformity(value, 0.2, lower=-math.inf, upper=0.3).case == case


def test_the_probability_of_conformity():
    both = uk.conformity("10 mm", "3 mm", "0.9 cm", "12 mm", k=3)
    assert (both.case, both.probability) == ("b", approx(stats.norm.cdf(2) - stats.norm.cdf(-1)))
    assert uk.conformity(0, 2, lower=10).probability == approx(stats.norm.sf(10), rel=1e-9, abs=0)
    assert [uk.conformity(value, 0, upper=1).probability for value in (1, 2)] == [1, 0]


@pytest.mark.parametrize(("u", "lower", "guard"), [(0.5, -1, 0), (0.5, None, 0.7), (0.002, -1, -0.3), (3, -2, 0.2)])
def test_risks_agree_with_a_simulated_production_run(u, lower, guard):
    random = np.random.RandomState(1)
    true = random.normal(0.2, 1, 1_000_000)
    seen, low = true + random.normal(0, u, len(true)), -math.inf if lower is None else lower
    good, accepted = (low <= true) & (true <= 1.5), (low + guard <= seen) & (seen <= 1.5 - guard)
    risks = decisions.global_risks(0.2, 1, u, lower, 1.5, guard)
    expected = (good.mean(), (~good & accepted).mean(), (good & ~accepted).mean())
    assert (risks.conforming, risks.consumer, risks.producer) == approx(expected, abs=0.002)


@pytest.mark.parametrize("upper", [301, "301", np.int64(301)])
def test_a_bare_limit_is_in_the_values_unit_whatever_the_other_limit_is_in(upper):
    assert uk.conformity("305 K", 1, lower="20 °C", upper=upper).case == "d"
