"""The key to ps3-first-budget: a torque wrench on a torque tester.

Each function is named after the student's variable. `job` holds their numbers, and `earlier` the answers
before this one: first the right ones, then the student's own.
"""

import math
import statistics

from uncertainty_kit.marking import mistakes
from uncertainty_kit.marking.budget_question import BudgetQuestion
from uncertainty_kit.marking.choice import ChoiceQuestion
from uncertainty_kit.marking.key import Earlier, Job
from uncertainty_kit.marking.mistakes import IN_AMOUNT, IN_SENSITIVITY, ROOT_3, Mistake
from uncertainty_kit.marking.quantity import QuantityQuestion
from uncertainty_kit.marking.rows import RowKey, Working
from uncertainty_kit.marking.sections import Section
from uncertainty_kit.marking.statement import StatementQuestion

UNIT = "N·m"
CLICKS, STEP, RANGE = 10, 0.2, 200
THREE_DIGITS = 0.051  # a torque such as 81.37, given as 81.4
WRONG_LINE = "It looks as if you read the wrong line of the certificate. Use the one nearest to your readings."


def mean_reading(job: Job, earlier: Earlier) -> QuantityQuestion:
    slips = mistakes.in_mean(job.readings)
    return QuantityQuestion("Mean", statistics.fmean(job.readings), UNIT, Section.READINGS, 1, slips, THREE_DIGITS)


def standard_deviation(job: Job, earlier: Earlier) -> QuantityQuestion:
    slips = mistakes.in_standard_deviation(job.readings)
    return QuantityQuestion("Standard deviation", statistics.stdev(job.readings), UNIT, Section.READINGS, 1, slips)


def corrected_result(job: Job, earlier: Earlier) -> QuantityQuestion:
    mean = earlier.mean_reading
    slips = mistakes.in_correction(mean, -job.error) + [
        Mistake("wrong-certificate-line", mean - error, WRONG_LINE, Section.CORRECTION)
        for error in (job.low_error, job.high_error)
    ]
    return QuantityQuestion("Corrected result", mean - job.error, UNIT, Section.CORRECTION, 2, slips, THREE_DIGITS)


def _repeatability(s: float, mean: float) -> RowKey:
    root_n = math.sqrt(CLICKS)
    workings = [Working(s, UNIT, root_n, whole=mean), Working(s / root_n, UNIT, 1, whole=mean)]
    return RowKey("repeatability", "normal", workings, Section.SCATTER, mistakes.in_scatter_row(CLICKS), ["scatter"])


def _calibration(job: Job, mean: float) -> RowKey:
    error_for_U = "This is the tester's error, which you have already corrected. The row is for its uncertainty."
    slips = [
        *mistakes.in_certificate_row(job.k),
        mistakes.type_b_over_root_n(CLICKS),
        Mistake("error-for-uncertainty", abs(job.error) / job.U, error_for_U, Section.CERTIFICATE, IN_AMOUNT),
        *(
            Mistake("wrong-certificate-line", U / job.U, WRONG_LINE, Section.CERTIFICATE, IN_AMOUNT)
            for U in (job.low_U, job.high_U)
        ),
    ]
    workings = [Working(job.U, UNIT, job.k, whole=mean), Working(job.U / job.k, UNIT, 1, whole=mean)]
    return RowKey("calibration", "normal", workings, Section.CERTIFICATE, slips, ["certificate"])


def _limits(a: float, unit: str, c: float, whole: float) -> list[Working]:
    """The half-width over √3, or the whole width over √12."""
    return [Working(a, unit, ROOT_3, c, whole), Working(2 * a, unit, 2 * ROOT_3, c, whole)]


def _resolution(mean: float) -> RowKey:
    slips = [*mistakes.in_display_row(f"{STEP} {UNIT}"), mistakes.type_b_over_root_n(CLICKS)]
    return RowKey("resolution", "rectangular", _limits(STEP / 2, UNIT, 1, mean), Section.DISPLAY, slips, ["display"])


def _drift(job: Job, torques: list[float]) -> RowKey:
    workings = [
        working
        for torque in torques
        for working in (
            *_limits(job.drift / 100 * torque, UNIT, 1, torque),
            Working(job.drift, "%", ROOT_3, torque / 100, torque),
            Working(job.drift / 100, "", ROOT_3, torque, torque),
        )
    ]
    slips = [
        *mistakes.in_limits_row(),
        mistakes.type_b_over_root_n(CLICKS),
        mistakes.percent_of_range(RANGE, torques[0]),
        *mistakes.relative_for_absolute(torques[0]),
    ]
    return RowKey("drift", "rectangular", workings, Section.LIMITS, slips)


def _temperature(job: Job, torques: list[float]) -> RowKey:
    percent = job.swing * job.per_degree
    workings = [
        working
        for torque in torques
        for working in (
            *_limits(job.swing, "°C", job.per_degree / 100 * torque, torque),
            Working(percent / 100 * torque, UNIT, ROOT_3, 1, torque),
            Working(percent, "%", ROOT_3, torque / 100, torque),
        )
    ]
    slips = [
        *mistakes.in_limits_row(),
        mistakes.type_b_over_root_n(CLICKS),
        *mistakes.in_sensitivity(workings[0].sensitivity),
        mistakes.percent_of_range(RANGE, torques[0], IN_SENSITIVITY),
        *mistakes.relative_for_absolute(torques[0], IN_SENSITIVITY),
    ]
    return RowKey("temperature", "rectangular", workings, Section.SENSITIVITY, slips, ["room"])


def budget(job: Job, earlier: Earlier) -> BudgetQuestion:
    mean = earlier.mean_reading
    torques = [mean, earlier.corrected_result, job.setting]  # "of reading" may be taken of any of these
    rows = [
        _repeatability(earlier.standard_deviation, mean),
        _calibration(job, mean),
        _resolution(mean),
        _drift(job, torques),
        _temperature(job, torques),
    ]
    not_sources = {
        "tolerance": "A tolerance says what the wrench ought to do. It has no effect on how well you measured it.",
        "overload": "The safe overload says what the tester can survive. It has no effect on these readings.",
    }
    return BudgetQuestion("Budget", rows, UNIT, not_sources)


def combined_u(job: Job, earlier: Earlier) -> QuantityQuestion:
    u_c, slips = math.hypot(*earlier.budget.values()), mistakes.in_combining(earlier.budget)
    return QuantityQuestion("Combined uncertainty, u_c", u_c, UNIT, Section.COMBINING, 2, slips)


def coverage_factor(job: Job, earlier: Earlier) -> QuantityQuestion:
    borrowed = "That k belongs to the tester's certificate, and you have already divided it out. Choose your own."
    by_t = "That is Student's t for the ten readings alone. The depot takes the whole combined error as normal."
    slips = [
        Mistake("certificate-k-reused", job.k, borrowed, Section.COMBINING),
        Mistake("t-of-one-row", 2.262, by_t, Section.COMBINING),
        *(
            Mistake("k-for-another-level", k, "That k is for another level of confidence.", Section.COMBINING)
            for k in (1, 2.58, 3)
        ),
    ]
    # 1.96 is as good as 2, and so is Student's t, which is under 2.1 for every student.
    return QuantityQuestion("Coverage factor, k", 2, "", Section.COMBINING, 1, slips, within=0.095)


def expanded_U(job: Job, earlier: Earlier) -> QuantityQuestion:
    u_c, k = earlier.combined_u, earlier.coverage_factor
    slips = mistakes.in_expanding(u_c, k)
    return QuantityQuestion("Expanded uncertainty, U", k * u_c, UNIT, Section.COMBINING, 1, slips)


def statement(job: Job, earlier: Earlier) -> StatementQuestion:
    return StatementQuestion("Statement", earlier.corrected_result, earlier.expanded_U, earlier.coverage_factor, UNIT)


def best_change(job: Job, earlier: Earlier) -> ChoiceQuestion:
    # Each change leaves this fraction of one row.
    changes = {
        "a": ("repeatability", 1 / 2),
        "b": ("calibration", 1 / 2),
        "c": ("drift", 1 / 2),
        "d": ("resolution", 1 / 10),
        "e": ("temperature", 0.5 / job.swing),
    }
    removed = {letter: earlier.budget.get(row, 0) ** 2 * (1 - left**2) for letter, (row, left) in changes.items()}
    why_not = {
        letter: f"That shrinks only the {row} row, and another change does more. Compare the rows' squares."
        for letter, (row, _) in changes.items()
    }
    return ChoiceQuestion("Best change", max(removed, key=removed.__getitem__), why_not, Section.IMPROVING)


QUESTIONS = {
    "q1-readings": [mean_reading, standard_deviation],
    "q2-correction": [corrected_result],
    "q3-budget": [budget],
    "q4-totals": [combined_u, coverage_factor, expanded_U],
    "q5-statement": [statement],
    "q6-improvement": [best_change],
}
