"""Chapter 19's prose, answers and pictures, worked again without the kit."""

import re
from math import hypot, sqrt
from statistics import fmean, stdev

import numpy as np
import pytest
from driving import said, watch_figures
from prose import numbers_in, says
from repository import ROOT, text_of
from scipy import stats

from uncertainty_kit.chapters.c19_quality_control import figures, predictions
from uncertainty_kit.chapters.c19_quality_control.explorers import ControlYear, LongLog


def listed(name):
    """A list, as the chapter's cell has it."""
    return [int(one) for one in re.search(rf"^{name} = np.array\(\[([^]]+)", text_of(19), re.M)[1].split(",")]


def rms(values):
    return sqrt(fmean(value**2 for value in values))


CONTROL = listed("control")
BIASES = [100 * (ours / assigned - 1) for ours, assigned in zip(listed("ours"), listed("assigned"), strict=True)]
U_RW = 100 * stdev(CONTROL) / fmean(CONTROL)
U_REF = fmean(s / sqrt(labs) for s, labs in zip(listed("s_R"), listed("labs"), strict=True))
U_BIAS = hypot(rms(BIASES), U_REF)
U_C = hypot(U_RW, U_BIAS)
BOTTLE, RIVER = 2 * U_C * 1.62, 2 * hypot(U_C, 5) * 1.62


def test_the_records_give_the_figures_that_are_quoted_from_nordtest():
    assert [U_RW, rms(BIASES), U_REF, U_BIAS, U_C] == pytest.approx([1.67, 2.26, 1.52, 2.73, 3.20], abs=0.005)


def test_the_prose():
    says(19, "$u(R_w)$ = # %", U_RW)
    says(19, "the # control results", len(CONTROL))
    says(19, r"$u(\text{bias})$ = # %", U_BIAS)
    says(19, r"Then $u(C_\text{ref})$ is # µg/L", 3 / 2)
    says(19, r"$b$ is # µg/L, and $s/\sqrt{n}$ is # µg/L", 122.4 - 120, 2.1 / sqrt(9))
    says(19, "combine to # µg/L, which is # %", hypot(2.4, 0.7, 1.5), hypot(2.4, 0.7, 1.5) / 1.2)
    says(19, "162 µg/L ± # µg/L", BOTTLE)
    says(19, "interval, # to # µg/L, is above the limit. The same # %", 162 - BOTTLE, 162 + BOTTLE, 2 * U_C)
    says(19, "so # % appears as #.", U_RW, U_RW / 100)
    says(19, 'u_ref="# %"', U_REF)
    says(19, "mean bias of # %", fmean(BIASES))
    says(19, "it would give $U$ = # µg/L", 5 * 2 * U_C / 100)
    says(19, "which is at # µg/L", 2.0 / (2 * U_C / 100))
    says(19, "up to # µg/L, and # % above", 2.0 / (2 * U_C / 100), 2 * U_C)
    says(19, r"\sqrt{#^2 + 5^2}$ is # %, so $U$ is # µg/L", U_C, hypot(U_C, 5), RIVER)
    says(19, "runs from # to # µg/L", 162 - RIVER, 162 + RIVER)
    says(
        19, "Its $u_c$ of # % is smaller even than the scatter of the control results, # %", hypot(0.6, 0.7, 0.7), U_RW
    )
    assert 162 - RIVER < 150 < 162 - BOTTLE and min(BIASES) > 0
    log = 200 + 0.003 * np.arange(1000) + np.random.RandomState(1).normal(0, 1.5, 1000)
    means = [fmean(log[start : start + 100]) for start in range(0, 1000, 100)]
    says(19, "has $s$ = # µg/L, so we expected # µg/L", stdev(log), stdev(log) / 10)
    assert stats.chi2.sf(9 * 1.5**2, 9) < 0.02  # ten independent means rarely scatter 1.5 times too much
    assert round(stdev(means) / (stdev(log) / 10)) == 5 and means == sorted(means)


def test_the_lesson():
    lesson = (ROOT / "course/text/lessons/19-quality-control.md").read_text(encoding="utf-8")
    assert f"gives {U_RW:.2f} %. The proficiency tests give {U_BIAS:.2f} %. So U = {2 * U_C:.1f} %" in lesson
    assert f"bottle holds **162 µg/L ± {BOTTLE:.0f} " in lesson and f"river holds **162 µg/L ± {RIVER:.0f} " in lesson


def test_the_figures(monkeypatch):
    drawn = watch_figures(monkeypatch, figures)
    figures.three_precisions(), figures.proficiency_rounds(), figures.two_ranges()
    precisions, rounds, ranges = (figure.axes[0].lines for figure in drawn)
    assert [stdev(row.get_xdata()) / 2 for row in precisions] == pytest.approx(
        [0.7, U_RW, fmean(listed("s_R"))], abs=0.05
    )
    assert [rounds[1].get_ydata()[0], *rounds[2].get_ydata()] == pytest.approx([rms(BIASES), *BIASES])
    assert list(ranges[0].get_ydata()) == pytest.approx([2, 2, 2 * U_C], abs=0.05)


def test_the_control_chart_says_what_it_draws():
    year = ControlYear()
    *_, outside, _ = figures_said = numbers_in(said(year, days=20))
    points = np.vstack([year.scene._inside.get_xydata(), year.scene._outside.get_xydata()])
    results = [result for _, result in sorted(map(tuple, points))]
    mean, s = fmean(results[:20]), stdev(results[:20])
    assert figures_said == pytest.approx([20, mean, s, sum(abs(x - mean) > 2 * s for x in results), 240], abs=0.05)
    assert round(240 / outside) == 3 and stdev(results) == pytest.approx(stdev(CONTROL), abs=0.05)
    assert numbers_in(said(year, bias=8)) == pytest.approx([20, mean + 8, s, outside, 240], abs=0.05)


def test_limits_from_one_month_nearly_always_fail():
    random = np.random.default_rng(0)
    years = random.normal(0, 2.7, (2000, 12)).repeat(20, axis=1) + random.normal(0, 2, (2000, 240))
    first = years[:, :20]
    outside = np.mean(abs(years - first.mean(1, keepdims=True)) > 2 * first.std(1, ddof=1, keepdims=True), axis=1)
    assert np.mean(outside > 2 / 20) > 0.95 and outside.mean() == pytest.approx(1 / 3, abs=0.02)


def test_the_logs_cover_as_often_as_theory_says():
    def covers(shift, spread):
        """Both are in units of s/√n."""
        return stats.norm.cdf(2, shift, spread) - stats.norm.cdf(-2, shift, spread)

    logs = LongLog()
    for n, kind, expected in [
        (1000, "independent", covers(0, 1)),
        (100, "drift", covers(0.003 * 99 / 2 / 0.15, 1)),
        (1000, "drift", 0),
        (1000, "follow", covers(0, sqrt(1.9 / 0.1))),  # about one in three
    ]:
        *_, count, covered = numbers_in(said(logs, readings=n, kind=kind))
        assert abs(covered - count * expected) <= 2.5 * sqrt(count * expected * (1 - expected))


def test_the_folded_answers_show_the_states_that_they_describe():
    year = ControlYear()
    *_, outside, _ = numbers_in(said(year, days=20))
    says(19, "it is # of the 240. Good limits would leave about # outside", outside, 240 / 20)
    assert year.picture in predictions.control_year()
