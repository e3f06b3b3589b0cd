"""Analysis of variance, and from there into a budget."""

import math
import random
from statistics import fmean, variance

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


def _routine(groups, averaged):
    return uk.Budget("x", {"x": uk.Input(0, *uk.anova(groups).sources(averaged=averaged))}, p=0.95)


def test_a_routine_like_one_group_of_the_study_has_the_k_of_the_group_means():
    """Then u² is V_A/n, which has exactly g − 1 degrees of freedom. A t table gives 4.30 for 2."""
    budget = _routine(INSTRUMENTS, 5)
    assert (budget.u, budget.dof, budget.k) == (approx(math.sqrt(0.062 / 5)), approx(2), printed("4.30"))


def test_groups_that_hardly_differ_do_not_borrow_the_dof_of_the_repeats():
    """V_A = 1.08 and V_e = 1, by hand. So σ_A has ν = 0.0085, but u² is still V_A/n."""
    budget = _routine([[mean - 1, mean, mean + 1] for mean in (-0.6, 0, 0.6)], 3)
    assert (budget.u, budget.dof, budget.k) == (approx(0.6), approx(2), printed("4.30"))
    assert budget.rows[0].dof == 1 and "lowered from 6" in str(budget)


def test_the_two_rows_together_have_the_dof_of_the_sum_of_mean_squares():
    """Satterthwaite (1946), on u² = V_A/n + V_e(1/m − 1/n).

    The rows' formula may fall short of it. Two rows with ν = 1 give up to 2, which still takes the k for 1.
    """
    draw, tried = random.Random(15), 0
    for _ in range(150):
        g, n = draw.randint(2, 8), draw.randint(2, 6)
        m, spread = draw.randint(1, n), draw.choice([0.3, 1, 4])
        groups = [[bias + draw.gauss(0, 1) for _ in range(n)] for bias in [draw.gauss(0, spread) for _ in range(g)]]
        first, V_e = variance(map(fmean, groups)), fmean(map(variance, groups))
        if n * first > V_e:
            second, tried = V_e * (1 / m - 1 / n), tried + 1
            exact = (first + second) ** 2 / (first**2 / (g - 1) + second**2 / (g * (n - 1)))
            assert g - 1 - 1e-9 <= _routine(groups, m).dof <= max(exact, 2) + 1e-9
    assert tried > 100


def test_few_groups_are_not_answered_with_more_readings():
    (caution,) = uk.Budget("x", {"x": uk.Input(5, *uk.anova(INSTRUMENTS[1:]).sources(averaged=4))}).cautions
    assert "little evidence, which leaves 1 effective degree of freedom" in caution and "readings" not in caution
    alike = uk.anova([[mean - 1, mean, mean + 1] for mean in (-0.6, 0, 0.6)])  # the repeats' row is now the weakest
    (caution,) = uk.Budget("x", {"x": uk.Input(0, *alike.sources(averaged=3))}).cautions
    assert '"Repeatability" rests on little evidence' in caution and "readings" not in caution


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
