import math
import threading
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats
from test_budget import alone, normal
from worked_examples import the_mug, the_string

import uncertainty_kit as uk
from uncertainty_kit import Budget, Input, UncertaintyError
from uncertainty_kit.budget import simulation
from uncertainty_kit.gum.monte_carlo import coverage_interval

approx = pytest.approx


def test_a_seed_repeats_a_run():
    first, again, other = (the_mug().monte_carlo(20_000, seed=seed).interval() for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("platform", ["linux", "emscripten"])
def test_a_seed_gives_the_released_trials_with_threads_or_without(platform, monkeypatch):
    """Version 0.3.0 drew each input in turn, 16 000 trials at a time."""
    draw = np.random.Generator(np.random.SFC64(7))
    expected = [(10 + 0.1 * draw.standard_normal(n)) * (0.7 + 0.6 * draw.random(n)) for n in [16_000] * 4 + [6_000]]
    monkeypatch.setattr(simulation, "sys", SimpleNamespace(platform=platform))
    if platform == "emscripten":
        monkeypatch.delattr(simulation, "ThreadPoolExecutor")
    threads = threading.active_count()
    run = Budget("a*d", {"a": Input(10, uk.standard(0.1)), "d": Input(1, uk.rectangular(0.3))}).monte_carlo(
        70_000, seed=7
    )
    np.testing.assert_allclose(simulation.results_of(run), np.concatenate(expected), rtol=1e-12)
    assert threading.active_count() == threads


def test_a_seed_draws_each_shape_in_the_released_order():
    """A triangle is the mean of two rectangles, a U is the sine of one, and t is drawn whole."""
    draw, n = np.random.Generator(np.random.SFC64(7)), 1000
    triangle = (draw.uniform(-1, 1, n) + draw.uniform(-1, 1, n)) / 2
    u_shape = np.sin(draw.uniform(-1, 1, n) * np.pi / 2)
    expected = 20 + triangle + 2 * u_shape + 3 * draw.standard_t(5, n) + 4 * draw.standard_t(7, n)
    expected += 5 * draw.standard_normal(n) + 6 * draw.standard_normal(n)
    sources = [uk.triangular(1), uk.u_shaped(2), uk.standard(3, dof=5), uk.standard(4, dof=7)]
    budget = Budget("a + b", {"a": Input(10, *sources, uk.standard(5)), "b": Input(10, uk.standard(6))})
    np.testing.assert_allclose(simulation.results_of(budget.monte_carlo(n, seed=7, type_a="t")), expected, atol=1e-12)


@pytest.mark.parametrize("trials", [2000, 100_000])
@pytest.mark.parametrize("p", [0.68, 0.94, 0.95, 0.99])
def test_the_tails_kept_during_a_run_give_the_interval_of_a_full_sort(trials, p):
    run = Budget("a**2", {"a": Input(1, uk.standard(0.5))}).monte_carlo(trials, seed=trials)
    ordered, inside = np.sort(simulation.results_of(run)), round(p * trials)
    middle, shortest = (trials - inside + 1) // 2 - 1, np.argmin(ordered[inside:] - ordered[:-inside])
    assert run.interval(p) == (ordered[middle], ordered[middle + inside])
    assert run.interval(p, shortest=True) == (ordered[shortest], ordered[shortest + inside])


def test_the_string_needs_a_k_of_1_79():
    string = the_string()
    simulation = string.monte_carlo()
    low, high = simulation.interval()
    assert (high - low) / 2 / string.u == approx(1.79, abs=0.01)
    assert "fails" in simulation.verdict() and "holds" in the_mug().monte_carlo().verdict()


def test_the_shortest_interval_of_a_skewed_result():
    simulation = Budget("x^2", {"x": normal(0, 1)}).monte_carlo()
    assert simulation.interval(shortest=True) == approx((0, stats.chi2.ppf(0.95, 1)), abs=0.03)
    assert simulation.interval() == approx(stats.chi2.ppf([0.025, 0.975], 1), rel=0.03)


def test_units_and_functions_are_simulated_too():
    inputs = {"t": Input("77 °F", uk.standard("0.9 °F"))}
    for budget in (Budget("t", inputs, "°C"), Budget(lambda t: (t - 32) / 1.8, inputs, "°C")):
        simulation = budget.monte_carlo(50_000)
        assert (simulation.mean, simulation.u) == approx((25, 0.5), abs=0.01)


@pytest.mark.parametrize(("r", "u"), [(1, 1), (0.5, math.sqrt(13)), (-1, 7)])
def test_correlated_normal_inputs(r, u):
    budget = Budget("a - b", {"a": normal(0, 3), "b": normal(0, 4)}, correlations={("a", "b"): r})
    assert budget.monte_carlo(200_000).u == approx(u, rel=0.01)


def test_type_a_terms_as_students_t():
    three = alone(uk.repeatability(1, n=3, averaged=1))
    assert three.monte_carlo().interval()[1] == approx(1.96, rel=0.01)
    as_t = three.monte_carlo(type_a="t")
    assert as_t.interval()[1] == approx(4.30, rel=0.01) and "holds" in as_t.verdict()
    with pytest.raises(UncertaintyError, match="no standard deviation"):
        _ = as_t.u
    assert alone(uk.repeatability(1, n=11, averaged=1)).monte_carlo(type_a="t").u == approx(math.sqrt(10 / 8), rel=0.01)


@pytest.mark.parametrize(
    "model", ["sqrt(x)", "sqrt(x)^2", "exp(log(x))", "x^0.3", lambda x: math.sqrt(x), lambda x: x**0.5]
)
def test_trials_outside_the_domain_are_counted(model):
    with pytest.raises(UncertaintyError, match=r"of 100000 trials \(2\.[234] %\)"):
        Budget(model, {"x": normal(2, 1)}).monte_carlo(100_000)


@pytest.mark.parametrize(
    ("source", "r", "words"), [(uk.rectangular(1), 0.5, "not all normal"), (uk.standard(1), "unknown", "unknown")]
)
def test_what_cannot_be_drawn_is_refused(source, r, words):
    with pytest.raises(UncertaintyError, match=words):
        Budget("a + b", {"a": Input(0, source), "b": normal(0, 1)}, correlations={("a", "b"): r}).monte_carlo()


def test_an_uncertainty_finer_than_a_float_is_refused():
    with pytest.raises(UncertaintyError, match="too fine"):
        Budget("f", {"f": normal(4.7e14, 0.01)}).monte_carlo(1000)


def test_a_verdict_does_not_endorse_an_interval_that_ignores_few_readings():
    cubes = uk.Budget("f = x", {"x": uk.Input.from_readings([41.2, 43.0, 42.4])})
    assert "both are too narrow" in cubes.monte_carlo(20_000).verdict()
    assert "too narrow" not in cubes.monte_carlo(20_000, type_a="t").verdict()


@pytest.mark.parametrize("order", ["drawn", "sorted", "striped"])
@pytest.mark.parametrize("p", [0.5, 0.95, 0.999])
def test_an_interval_from_the_tails_is_the_one_from_a_full_sort(order, p):
    """JCGM 101, 7.7. Sorted results defeat the sample that says where to cut."""
    ordered = np.sort(results := np.random.RandomState(0).gamma(2, size=60_000).round(3))
    given = {
        "drawn": results,
        "sorted": ordered,
        "striped": ordered[np.argsort(np.argsort(np.arange(60_000) % 7, kind="stable"))],
    }
    inside = round(p * 60_000)
    middle, shortest = (60_000 - inside + 1) // 2 - 1, np.argmin(ordered[inside:] - ordered[:-inside])
    for first, is_shortest in ((middle, False), (shortest, True)):
        assert coverage_interval(given[order], p, is_shortest) == (ordered[first], ordered[first + inside])
