"""The three templates: their last points by hand, and the edits that they invite."""

import re
from math import hypot, sqrt
from statistics import stdev

import pytest
from repository import ROOT

ROOT_3, ROOT_12 = sqrt(3), sqrt(12)

# The error, and each contribution, in the error's unit.
BY_HAND = {
    "micrometer": (
        8 / 3 - 0.15,
        [2 / 3 / ROOT_3, 1 / ROOT_12, 1 / ROOT_12, 0.3 / ROOT_3, 0.06, 0.05 / ROOT_3, 0.08625 / ROOT_3, 0.05 / 3],
    ),
    "balance": (
        0.49,
        [
            stdev([3, 2, 3, 4, 3, 2, 4, 3, 1, 3]) / 10,
            *[0.1 / ROOT_12] * 2,
            0.2 / ROOT_3,
            0.05,
            0.1 / ROOT_3,
            0.075 / ROOT_3,
        ],
    ),
    "multimeter": (19, [sqrt(0.5 / 5), 1 / ROOT_12, 1 / ROOT_12, 1.205 / 2.58, 0.002 / ROOT_3]),
}


@pytest.fixture(autouse=True)
def somewhere_to_save(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def result_of(name, without="^$"):
    text = (ROOT / f"course/text/templates/{name}.md").read_text(encoding="utf-8")
    code = "\n".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL))
    namespace = {}
    exec(re.sub(f"(?m){without}.*", "", code), namespace)
    return namespace["result"]


@pytest.mark.parametrize("name", BY_HAND)
def test_a_template_agrees_with_hand_work_and_has_no_cautions(name):
    result, (error, rows) = result_of(name), BY_HAND[name]
    assert (result.rows[-1].error, result.rows[-1].budget.u) == pytest.approx((error, hypot(*rows)), rel=1e-5)
    assert result.cautions == []


@pytest.mark.parametrize("name", ["micrometer", "balance"])
def test_a_template_works_with_no_cmc_and_no_tolerance(name):
    result = result_of(name, without="^    (cmc|tolerance)=")
    assert [(row.U, row.verdict) for row in result.rows] == [(pytest.approx(row.budget.U), "") for row in result.rows]
