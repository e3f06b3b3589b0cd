"""Analysis of variance and line fits, and from there into a budget."""

import math

import GTC
import numpy as np
import pytest
from scipy import stats
from worked_examples import printed

import uncertainty_kit as uk

approx = pytest.approx
INSTRUMENTS = [[5.3, 5.2, 5.4, 5.3, 5.2], [5.1, 5.2, 5.2, 5.1, 5.4], [5.3, 5.4, 5.5, 5.5, 5.4]]


def test_tanakas_three_instruments():
    table = uk.anova(INSTRUMENTS)
    figures = (table.ms_between, table.ms_within, table.F, table.s_between, table.s_within)
    assert list(figures) == list(map(printed, ["0.0620000", "0.0096667", "6.4138", "0.10231", "0.098319"]))
    assert uk.summarize([uk.summarize(group).mean for group in INSTRUMENTS]).s == printed("0.11136")


def test_the_studys_sizes_do_not_divide_the_routine_test():
    table = uk.anova({name: [f"{x} mm" for x in group] for name, group in zip("ABC", INSTRUMENTS, strict=True)})
    budget = uk.Budget("x", {"x": uk.Input("5300 µm", *table.sources(averaged=4))})
    assert [row.u for row in budget.rows] == [printed("102.31"), printed("49.16")]
    satterthwaite = (0.062 - 0.029 / 3) ** 2 / (0.062**2 / 2 + (0.029 / 3) ** 2 / 12)
    assert [row.dof for row in budget.rows] == [approx(satterthwaite), 12]


def test_unequal_groups():
    groups = [[1, 2, 3, 6], [7, 9], [4, 4, 7], [12]]
    table = uk.anova(groups)
    assert stats.f_oneway(*groups).statistic == approx(table.F)
    # By hand: V_A = Σn(x̄ − 5.5)²/3 = 80.5/3, V_e = 22/6, and n₀ = (10 - 30/10)/3.
    assert table.s_between == approx(math.sqrt((80.5 / 3 - 22 / 6) / (7 / 3)))


def test_a_negative_variance_is_zero_and_the_budget_says_so():
    table = uk.anova([[1, 5, 3], [2, 4, 3.1]])
    budget = uk.Budget("x", {"x": uk.Input(3, *table.sources(averaged=1))}, p=0.95)
    assert table.s_between == 0 and "negative" in table.cautions[0] and budget.cautions == table.cautions


@pytest.mark.parametrize("seed", range(5))
def test_a_corrected_reading_agrees_with_gtc(seed):
    random = np.random.RandomState(seed)
    x = random.uniform(-5, 30, 4 + seed)
    y = 3 - 0.7 * x + random.normal(0, 0.2, len(x))
    line, (a, b) = uk.fit_line(x, y), GTC.type_a.line_fit(x.tolist(), y.tolist()).a_b
    ours = (line.intercept, line.slope, line.u_intercept, line.u_slope, line.correlation)
    assert ours == approx((a.x, b.x, a.u, b.u, GTC.get_correlation(a, b)), rel=1e-9)
    budget, expected = line.at(12, uk.standard(0.1, dof=5)), a + b * GTC.ureal(12, 0.1, 5)
    assert (budget.value, budget.u, budget.dof) == approx((expected.x, expected.u, expected.df), rel=1e-9)


def test_a_line_keeps_its_units():
    line = uk.fit_line(["0 V", "1 V", "2000 mV"], ["1 kPa", "3 kPa", "5 kPa"])
    budget = line.at("500 mV", uk.standard("10 mV"))
    assert (budget.value, budget.u, budget.unit) == (approx(2), approx(0.02), "kPa")
    assert (budget.replace(x="1500 mV").value, line.at("500 mV", uk.standard(10)).u) == approx((4, 0.02))


def test_a_line_far_from_zero_loses_no_digits():
    y = [0.1, 1, 2.1, 2.9, 4]
    near, far = uk.fit_line(range(5), y).at(3), uk.fit_line([10**9 + x for x in range(5)], y).at(10**9 + 3)
    assert (far.value, far.u, far.dof) == approx((near.value, near.u, 3), rel=1e-9)


def test_a_reading_beyond_the_points_is_cautioned():
    line = uk.fit_line(range(12), [0.1, 1, 2.1, 2.9, 4, 5.1, 6, 6.9, 8, 9.1, 10, 11])
    assert line.at(11).cautions == [] and "outside" in line.at(30).cautions[0]
    moved = line.at(11).replace(x=30)
    assert (moved.u, moved.cautions) == (line.at(30).u, line.at(30).cautions)
