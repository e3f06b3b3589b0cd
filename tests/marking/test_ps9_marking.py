"""ps9 as a student works it: on paper, with other tools, and with one slip carried to the end."""

import math
import statistics

import GTC
import pytest
from repository import ROOT

import uncertainty_kit as uk
from uncertainty_kit.marking.key import load_key

KEY = load_key(ROOT / "solutions" / "ps9-quality-control")

# Released, so they must never change.
# fmt: off
PINNED = {
    "ada": {"standards": [25, 50, 75, 100, 125, 150], "areas": [728, 1383, 2007, 2666, 3296, 3957], "slope": 25.7634,
        "intercept": 85.2, "s": 9.61, "injections": [3569, 3568, 3583], "runs": 87, "centre": 126.2,
        "warning": [120.6, 131.8], "action": [117.8, 134.6], "today": 127.3, "s_r": 0.32,
        "assigned": [140, 133, 168, 164, 124, 154], "ours": [141.6, 136.4, 168.8, 169.3, 128.3, 152.6],
        "s_R": [5.9, 6.8, 5.1, 6.5, 5.5, 6.2], "labs": [19, 20, 21, 20, 22, 18], "low_U": 2.5},
    "example": {"standards": [25, 50, 75, 100, 125], "areas": [814, 1570, 2293, 3055, 3784], "slope": 29.7,
        "intercept": 75.7, "s": 10.2, "injections": [3473, 3490, 3493], "runs": 117, "centre": 126.9,
        "warning": [120.5, 133.3], "action": [117.3, 136.5], "today": 131.4, "s_r": 0.3,
        "assigned": [156, 147, 134, 142, 167, 123], "ours": [163.0, 149.1, 139.3, 140.0, 170.7, 124.4],
        "s_R": [8.8, 8.4, 7.3, 7.9, 9.2, 9.7], "labs": [23, 21, 19, 20, 22, 21], "low_U": 2.5},
}
# fmt: on

# For ada, on paper.
BY_HAND = {
    "concentration": "135.4",  # (3573.3 − 85.2)/25.7634
    "u_line": "0.314 mg/L",  # 0.373 × √(1/3 + 1/6 + 47.9²/10 937.5)
    "degrees_of_freedom": "4",
    "coverage_factor": "2.78",
    "expanded_from_line": "0.873 mg/l",
    "u_Rw": "2.22 %",  # 5.6/2, of 126.2
    "RMS": "2.29",  # of 1.14, 2.56, 0.48, 3.23, 3.47 and −0.91
    "u_Cref": "1,35 %",  # the mean of 1.35, 1.52, 1.11, 1.45, 1.17 and 1.46
    "u_bias": "2.66%",
    "combined_u": "3.46 %",
    "U_relative": "6.92 %",
    "U_absolute": "9.37 mg/L",
    "statement": "The can has 135.4 mg/L +/- 9.4 mg/L of caffeine, with k = 2, for about 95 %.",
    "meeting_point": "36.1 mg/L",  # 2.5/0.0692
    "effects": "analyst | included\nbatch | left out\nfilter | included\n"
    "milk | left out\nstandards | included\ntransport | left out",
}


def lost(student_id, answers):
    marks = KEY.mark_each(student_id, answers)
    return {name: list(one.mistakes) for name, one in marks.items() if one.score < one.points}


@pytest.mark.parametrize("student_id", PINNED)
def test_the_numbers_never_change(student_id):
    assert vars(KEY.job(student_id)).items() >= PINNED[student_id].items()


@pytest.mark.parametrize(
    "statement", [BY_HAND["statement"], "(135 ± 10) mg/L, k=2, 95 %", "135.4 mg/L ± 6.9 % (k = 2, about 95 %)"]
)
def test_work_on_paper_earns_full_marks(statement):
    assert sum(one.score for one in KEY.mark_each("ada", BY_HAND | {"statement": statement}).values()) == 26


@pytest.mark.parametrize("student_id", [f"s{number}" for number in range(5)])
def test_other_tools_earn_full_marks(student_id):
    job = KEY.job(student_id)
    fit = GTC.type_a.line_fit(job.standards, job.areas)
    assert (job.intercept, job.slope, job.s) == pytest.approx(
        (fit.intercept.x, fit.slope.x, math.sqrt(fit.ssr / (fit.N - 2))), abs=0.0051
    )
    x0 = fit.x_from_y(job.injections)
    k = GTC.reporting.k_factor(round(x0.df))
    answers = {"concentration": x0.x, "u_line": x0.u, "degrees_of_freedom": x0.df, "coverage_factor": k}
    within_lab = 100 * (job.action[1] - job.centre) / 3 / job.centre
    u_ref = statistics.fmean(job.s_R) / math.sqrt(statistics.fmean(job.labs))  # another usual way to take the mean
    budget = uk.top_down(
        f"{x0.x} mg/L",
        control=f"{within_lab} %",
        measured=job.ours,
        assigned=job.assigned,
        u_ref=f"{u_ref} %",
        relative=True,
    )
    answers |= {"expanded_from_line": k * x0.u, "u_Rw": within_lab, "u_Cref": u_ref}
    answers |= {"combined_u": 100 * budget.u / x0.x, "U_absolute": budget.U, "statement": budget.statement()}
    assert answers.keys().isdisjoint(lost(student_id, {name: str(answer) for name, answer in answers.items()}))


@pytest.mark.parametrize(
    ("changes", "slip"),
    [
        (
            {"degrees_of_freedom": "5", "coverage_factor": "2.57", "expanded_from_line": "0.807"},
            {"degrees_of_freedom": ["dof-of-a-mean"]},
        ),
        ({"coverage_factor": "2", "expanded_from_line": "0.628"}, {"coverage_factor": ["k-2-with-few-dof"]}),
        (
            {"u_Rw": "0.238", "combined_u": "2.67", "U_relative": "5.34", "U_absolute": "7.23", "meeting_point": "46.8"}
            | {"statement": "135.4 mg/L ± 7.2 mg/L, k = 2, 95 %"},
            {"u_Rw": ["u-mean-for-s"]},
        ),
        (
            {"u_Rw": "0.0222", "RMS": "0.0229", "u_Cref": "0.0135", "u_bias": "0.0266", "combined_u": "0.0346"},
            {"u_Rw": ["fraction-for-percent"]},
        ),
    ],
)
def test_a_slip_is_named_and_costs_once(changes, slip):
    assert lost("ada", BY_HAND | changes) == slip
