"""The figures and explorers of chapters 16 and 17, against hand values, the GUM and SciPy."""

import itertools
import math
import re

import numpy as np
import pytest
from driving import said, watch_figures
from prose import says
from scipy import stats

from uncertainty_kit import Budget, Input, UncertaintyError, rectangular, standard
from uncertainty_kit.chapters.c16_when_the_tangent_fails import figures as c16
from uncertainty_kit.chapters.c16_when_the_tangent_fails.explorers import TangentAndSimulation, Trials
from uncertainty_kit.chapters.c17_calibration_lines import drawings
from uncertainty_kit.chapters.c17_calibration_lines import figures as c17
from uncertainty_kit.chapters.c17_calibration_lines.explorers import ChoosePoints, LineBand

HALL = Budget(
    "L = R * cos(theta)", {"R": Input("10000 mm", standard("1 mm")), "theta": Input("0 deg", standard("1 deg"))}, "mm"
)
DROP = 10_000 * math.radians(1) ** 2 / 2  # mm at 1°, from cos θ ≈ 1 − θ²/2


@pytest.fixture(autouse=True)
def no_text_is_clipped_or_overprinted(monkeypatch):
    watch_figures(monkeypatch, c16, c17, drawings)


def decimals(text):
    return [float(number.replace("−", "-")) for number in re.findall(r"−?\d+\.\d+", text)]


def of_x(model, estimate, source):
    return Budget(model, {"x": Input(estimate, source)})


@pytest.mark.parametrize(
    ("figure", "numbers"),
    [
        (c16.cosine_error, ["−1.5 mm at ±1°", "−6.1 mm at ±2°"]),
        (drawings.bath, ["21.350 − 21.521 = −0.171 °C"]),
        (c17.residual_patterns, ["a curve", "scatter grows"]),
        (c17.thermometer_points, ["from −0.171 to −0.156 °C"]),
        (c17.line_bands, ["At 26 °C", "u = 0.0017 °C", "narrowest in the middle", "dashed band"]),
        (c17.reading_backwards, ["0.250", "2.50 mg/L"]),
        (c17.see_saw, ["24.0 °C", "r = −0.93"]),
    ],
)
def test_figures(figure, numbers):
    alt = figure().alt
    assert [number for number in numbers if number not in alt] == []


def test_the_tangent_holds_on_the_slope_and_fails_on_the_hilltop():
    explorer = TangentAndSimulation()
    tangent = 10_000 * math.sin(math.radians(10)) * math.radians(1)
    bend = DROP * math.cos(math.radians(10))
    assert decimals(explorer.sentence) == pytest.approx([tangent, math.hypot(tangent, 2**0.5 * bend), bend], rel=0.003)
    assert "u = 0 mm" in said(explorer, angle=0)
    assert decimals(explorer.sentence) == pytest.approx([2**0.5 * DROP, DROP], abs=0.005)


def test_the_folded_answer_has_the_spreads_that_the_runs_show():
    explorer = Trials()
    says(16, "differ by about # mm", decimals(explorer.sentence)[2])
    says(16, "still differ by # mm", decimals(said(explorer, trials=10_000))[2])
    says(16, "trials, they differ by # mm", decimals(said(explorer, trials=100_000))[2])


def test_the_picture_of_the_runs_gives_the_spread_that_the_sentence_does():
    explorer = Trials()
    for _ in range(6):
        explorer.next_seed()
        least, most, *_ = decimals(said(explorer))
        written = " ".join(text.get_text() for text in explorer.scene.figure.texts)
        assert all(f"{most - least:.2f} mm" in words for words in (written, explorer.picture.alt))


def test_runs_settle_on_the_exact_low_end():
    explorer = Trials()
    few = explorer.sentence
    explorer.next_seed()
    assert said(explorer) != few
    least, most, spread, *us = decimals(said(explorer, trials=100_000))
    below = [stats.norm.expect(lambda z, x=x: stats.chi2.sf((10_000 + z - x) / DROP, 1)) for x in (least, most)]
    assert below[0] < 0.025 < below[1] and spread < decimals(few)[2] / 8
    assert us == pytest.approx([math.hypot(1, 2**0.5 * DROP)] * 2, abs=0.04)


@pytest.mark.parametrize(
    ("shortest", "ends"), [(False, stats.chi2.interval(0.95, 1)), (True, (0, stats.chi2.ppf(0.95, 1)))]
)
def test_simulation_with_a_flat_tangent(shortest, ends):
    alt = c16.simulation(of_x("y = x^2", 0, standard(1)), shortest).alt
    assert decimals(alt) == pytest.approx([*ends, 0, 0], abs=0.03)


def test_simulation_writes_what_the_verdict_does():
    alt = c16.simulation(HALL).alt
    assert "9998.04 to 10001.96 mm" in alt
    assert sorted(decimals(alt)) == sorted(decimals(HALL.monte_carlo().verdict()))


@pytest.mark.parametrize(
    ("budget", "words"),
    [
        (of_x("y = x", 9192631770, rectangular(0.001)), "9 192 631 769.99905 to 9 192 631 770.00095"),
        (of_x("y = x", 0, rectangular(1e-30)), "−9.5 × 10⁻³¹ to 9.5 × 10⁻³¹"),
        (of_x("y = 1/x", 1, standard(0.5)), "beyond the picture"),
        (of_x("y = sin(x)", 0, standard(1000)), "−1.00 to 1.00"),
        (of_x("y = abs(x) + x", -3, standard(1)), "single value"),
    ],
)
def test_simulation_of_awkward_budgets(budget, words):
    assert words in c16.simulation(budget).alt


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [((Budget("y = x", {"x": 3}),), "no spread"), ((3,), "needs a Budget"), ((HALL, 0.99), "True or False")],
)
def test_simulation_refuses(arguments, cause):
    with pytest.raises(UncertaintyError, match=cause):
        c16.simulation(*arguments)


@pytest.mark.parametrize(
    ("x", "y", "label", "words"),
    [
        (c17.READINGS, c17.CORRECTIONS, "Correction (°C)", ["slope is 0.00218", "s = 0.0035"]),
        ([1, 2, 3], [5, 5, 5], "", ["slope is 0.", "s = 0."]),
        ([0.1, 0.2, 0.7], [0.3, 0.6, 2.1], "y", ["slope is 3.", "s = 0."]),
        (["1 m", "2 m", "300 cm"], ["1000000.001", "1000000.005", "1000000.003"], "f", ["is 0.0010", "s = 0.0024"]),
        ([1e30, 2e30, 3e30], [1e-30, 5e-30, 3e-30], "long label " * 20 + "(mm)", ["s = 2.4 × 10⁻³⁰"]),
        (range(1001), [0] * 500 + [1] + [0] * 500, "y", ["1001 points", "s = 0.032"]),
    ],
)
def test_line_fit(x, y, label, words):
    alt = c17.line_fit(x, y, label, label).alt
    assert [word for word in words if word not in alt] == []


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([1, 2], [1, 2], "x", "y"), "three points"),
        (([1, 2, 3], [1, 2], "x", "y"), "Each x needs its y"),
        (([1, 1, 1], [1, 2, 3], "x", "y"), "are the same"),
        (([1, 2, 3], [1, math.nan, 3], "x", "y"), "Reading 2"),
        (([1, 2, 3], [1, 2, 4], "x", None), "label must be text"),
    ],
)
def test_line_fit_refuses(arguments, cause):
    with pytest.raises(UncertaintyError, match=cause):
        c17.line_fit(*arguments)


def test_the_band_gives_the_gums_correction():
    explorer = LineBand()
    assert "u = 0.0011 °C" in explorer.sentence and "outside" not in said(explorer, reading=21.5)
    assert "outside" in said(explorer, reading=30, ignore=True)
    assert decimals(explorer.sentence) == [-0.1494, 0.0041, round(math.hypot(0.0029, 10 * 0.00067), 4)]


@pytest.mark.parametrize(
    ("plan", "squares", "verdict"),
    [
        ("Bunched in the middle", 2 * (2**2 + 6**2 + 10**2), "too close together"),
        ("Evenly spread", 2 * (10**2 + 30**2 + 50**2), "residuals"),
        ("At the two ends", 6 * 50**2, "never"),
    ],
)
def test_each_plan_of_points(plan, squares, verdict):
    explorer = ChoosePoints()
    us = [0.05 / math.sqrt(6), 0.05 * math.sqrt(1 / 6 + 50**2 / squares)]
    assert decimals(said(explorer, plan=plan)) == pytest.approx(us, abs=0.0005)
    low, high = explorer.scene.figure.axes[0].get_ylim()
    for count, bowed in itertools.product(range(4, 21, 2), (False, True)):
        with explorer.one_frame():
            explorer.count.value, explorer.bowed.value = count, bowed
        assert (verdict in explorer.sentence) == bowed
        heights = explorer.scene._band.get_xy()[:, 1]
        assert np.all((low < heights) & (heights < high))


@pytest.mark.parametrize(
    ("plan", "points"), [("Evenly spread", np.linspace(0, 100, 6)), ("At the two ends", np.repeat([0, 100], 3))]
)
def test_with_a_curve_the_band_has_the_s_that_residuals_give_on_average(plan, points):
    found = (points * (100 - points) / 10_000)[:, None] + np.random.default_rng(0).normal(0, 0.05, (6, 20_000))
    s = math.sqrt(np.polyfit(points, found, 1, full=True)[1].mean() / 4)
    assert decimals(said(ChoosePoints(), plan=plan, bowed=True))[0] == pytest.approx(s / math.sqrt(6), abs=0.0007)
