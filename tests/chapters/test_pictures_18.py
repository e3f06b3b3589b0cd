"""The figures and the explorer of chapter 18, against hand values."""

import re

import pytest
from driving import said, watch_figures

from uncertainty_kit.chapters.c18_budget_to_certificate import drawings, figures, predictions
from uncertainty_kit.chapters.c18_budget_to_certificate.explorers import CmcOverRange
from uncertainty_kit.chapters.shared.folded import set_to


@pytest.fixture(autouse=True)
def no_text_is_clipped_or_overprinted(monkeypatch):
    watch_figures(monkeypatch, drawings, figures, predictions)


@pytest.mark.parametrize(
    ("figure", "numbers"),
    [
        (drawings.force_machine, ["501.0 N"]),
        (figures.cmc_forms, ["value: 0.28 N", "0.16 N up to 200", "0.22 N up to 350", "0.102 N", "0.248 N"]),
        (figures.comparison, ["0.4, and the laboratories agree", "1.2, and the laboratories dis", "meet, Eₙ = 2.0"]),
        (lambda: predictions.equal_readings()[1], ["59 sets in 100 at 0.02 N", "1 in 100 at 0.13 N"]),
        (
            lambda: predictions.where_the_cmc_applies()[1],
            ["0.15 N and the CMC 0.12 N, so the budget", "cross at about 280 N", "0.27 N and the CMC 0.28 N"],
        ),
        (lambda: predictions.too_small_a_claim()[1], ["right, 95 are", "size, 68 are"]),
    ],
)
def test_figures(figure, numbers):
    alt = figure().alt
    assert [number for number in numbers if number not in alt] == []


@pytest.mark.parametrize(
    ("step", "s", "stated"),
    [
        (0.2, 0.2, [("0.24", "this"), ("0.33", "this")]),
        (0.1, 0.13, [("0.15", "this"), ("0.28", "the")]),
        (0.1, 0.07, [("0.12", "the"), ("0.28", "the")]),
    ],
)
def test_the_certificate_states_the_larger_of_budget_and_cmc(step, s, stated):
    assert re.findall(r"U = (\S+) N, set by (\w+)", said(CmcOverRange(), step=step, s=s)) == stated


@pytest.mark.parametrize(("s", "shaded"), [(0.2, []), (0.13, [283, 500]), (0, [100, 500])])
def test_shading_marks_where_the_cmc_is_stated(s, shaded):
    alt = set_to(CmcOverRange(), step=0.1, s=s).alt
    ends = [int(end) for pair in re.findall(r"stated, from (\d+) N to (\d+) N", alt) for end in pair]
    assert ends == pytest.approx(shaded, abs=2)
