"""Chapter 14's problems, from routine to hard."""

import itertools
import math

from ...gum.coverage import k_from_t
from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, exercise
from ..shared.slips import not_expanded
from .questions import WHICH_K


def _t(dof: float) -> float:
    return k_from_t(0.95, dof)


def _as_printed(dof: float, u: float, places: int) -> float:
    """U from the figures that a solution prints, so that the reader's calculator agrees with it."""
    return round(_t(dof), 2) * round(u, places)


def _dof_of_one_row(value: float) -> Mistake:
    return Mistake("row-dof", value, "That uses the ν of one row. Find ν_eff for the budget.", Section.EFFECTIVE_DOF)


@exercise("14-problem-timber")
def timber(pick: Pick) -> Exercise:
    n, dof = pick(4, 5), pick(11.7, 12.8, 10.6)
    other_line = Mistake("other-table", k_from_t(0.9545, dof), "That is from the line for 95.45 %.")
    slips = [*mistakes.in_coverage_factor(dof), _dof_of_one_row(_t(n - 1)), other_line]
    return Exercise(
        f"You measure the moisture in a load of timber. One row of your budget comes from {n} readings. The budget "
        f"has {dof} effective degrees of freedom. What is k, for 95 %? Give two decimal places.",
        QuantityQuestion("k", _t(dof), "", Section.STUDENT, mistakes=slips, within=0.006),
        ["Is there a row with ν below 9?", "Round ν_eff down."],
        f"One row has ν = {n - 1}, so we need t. We round {dof} down to {int(dof)}. The table gives k = {_t(dof):.2f}.",
    )


@exercise("14-problem-torque")
def torque(pick: Pick) -> Exercise:
    (scatter, n), (people, operators), tester = pick(
        ((0.12, 3), (0.08, 4), 0.05), ((0.15, 4), (0.10, 3), 0.04), ((0.20, 4), (0.12, 5), 0.08)
    )
    u_c = math.hypot(scatter, people, tester)
    dof = u_c**4 / (scatter**4 / (n - 1) + people**4 / (operators - 1))
    slips = [*mistakes.in_coverage_factor(dof, times=u_c), _dof_of_one_row(_t(n - 1) * u_c), not_expanded(u_c)]
    return Exercise(
        f"You check a torque wrench. Repeatability contributes {scatter:.2f} N·m, with ν = {n - 1}. The difference "
        f"between operators contributes {people:.2f} N·m, with ν = {operators - 1}. The tester contributes "
        f"{tester:.2f} N·m, with infinite ν. What is U for 95 %, in N·m? {THREE}",
        QuantityQuestion("U", _t(dof) * u_c, "N·m", Section.EFFECTIVE_DOF, mistakes=slips),
        ["Two rows have a finite ν, so the bottom of the fraction has two terms."],
        f"u_c = {u_c:.4f} N·m. Then ν_eff = {u_c:.4f}⁴/({scatter:.2f}⁴/{n - 1} + {people:.2f}⁴/{operators - 1}) = "
        f"{dof:.1f}. We round it down to {int(dof)}, so k = {_t(dof):.2f}, and U = "
        f"{shown(_as_printed(dof, u_c, 4))} N·m.",
    )


@exercise("14-problem-air")
def air(pick: Pick) -> Exercise:
    guess, meter = pick((0.30, 0.21), (0.40, 0.20), (0.25, 0.15))
    u_c = math.hypot(guess, meter)
    share = (guess / u_c) ** 2
    dof = 2 / share**2
    slips = [
        Mistake("guess-as-exact", 2 * u_c, "A guess that could be so wrong does not have infinite ν."),
        Mistake("dof-rounded-up", _t(dof + 1) * u_c, "Round the effective degrees of freedom down."),
        _dof_of_one_row(_t(2) * u_c),
    ]
    return Exercise(
        f"You measure the speed of the air in a duct, at one point. The flow is uneven, and you guess u = {guess:.2f} "
        f"m/s for that. This guess could be wrong by 50 %. The meter contributes {meter:.2f} m/s, with infinite ν. "
        f"What is U for 95 %, in m/s? {THREE}",
        QuantityQuestion("U", _t(dof) * u_c, "m/s", Section.EFFECTIVE_DOF, mistakes=slips),
        ["First find the ν of the guess."],
        f"The guess has ν = 1/(2 × 0.5²) = 2. u_c = {u_c:.4f} m/s, and the guess has a share of {share:.3f}. So "
        f"ν_eff = 2/{share:.3f}² = {dof:.1f}. We round it down, so k = {_t(dof):.2f}, and U = "
        f"{shown(_as_printed(dof, u_c, 4))} m/s.",
    )


@exercise("14-problem-bitterness")
def bitterness(pick: Pick) -> Exercise:
    (first, second), (n, m), averaged = pick((0.62, 0.85), (0.90, 0.55)), pick((3, 4), (4, 3), (3, 5)), 2
    dof = n + m - 2
    s = math.sqrt(((n - 1) * first**2 + (m - 1) * second**2) / dof)
    u = s / math.sqrt(averaged)
    slips = [
        Mistake("dof-of-the-routine", _t(averaged - 1) * u, "Today's readings did not give s. The studies give ν."),
        Mistake("dof-of-one-series", _t(dof + 1) * u, "Each study has its own n − 1. Add those two numbers."),
        Mistake("k-2-with-few-dof", 2 * u, "The pooled s has ν below 9, so take k from the table of t."),
        Mistake("s-for-u-mean", _t(dof) * s, "The result is a mean. Divide s by √2.", Section.WHICH_N),
    ]
    return Exercise(
        f"You measure the bitter acids in beer. One earlier study had {n} readings, with s = {first:.2f} mg/L. Another "
        f"had {m} readings, with s = {second:.2f} mg/L. You pool them. Today's result is the mean of {averaged} new "
        f"readings, and no other source matters. What is its U for 95 %, in mg/L? {THREE}",
        QuantityQuestion("U", _t(dof) * u, "mg/L", Section.EFFECTIVE_DOF, mistakes=slips),
        ["Pool the variances, each with a weight of n − 1.", "Which readings give ν? Which give the divisor of s?"],
        f"The pooled s is √(({n - 1} × {first:.2f}² + {m - 1} × {second:.2f}²)/{dof}) = {s:.3f} mg/L, with ν = {dof}. "
        f"So k = {_t(dof):.2f}. Today's mean has u = {s:.3f}/√{averaged} = {u:.3f} mg/L, and U = "
        f"{shown(_as_printed(dof, u, 3))} mg/L.",
    )


@exercise("14-problem-noise")
def noise(pick: Pick) -> Exercise:
    limit, (s, meter) = pick(80, 85, 74), pick((1.2, 1.0), (1.4, 1.2), (1.1, 0.9))
    scatter = s / math.sqrt(3)
    u_c = math.hypot(scatter, meter / 2)
    dof = 2 * (u_c / scatter) ** 4
    U = _t(dof) * u_c
    slips = [
        Mistake("k-2-with-few-dof", limit - 2 * u_c, "Three readings give ν = 2. Take k from the table of t."),
        Mistake("wrong-side", limit + U, "The result must be below the limit. Subtract U."),
        _dof_of_one_row(limit - _t(2) * u_c),
    ]
    return Exercise(
        f"A machine's noise must not exceed {limit} dB. It passes only if the result plus U, for 95 %, is within that "
        f"limit. The result is the mean of 3 readings, whose s is {s} dB. The meter's certificate gives {meter} dB, "
        "with k = 2. What is the highest result that passes, in dB? Give one decimal place.",
        QuantityQuestion("Highest result", limit - U, "dB", Section.EFFECTIVE_DOF, mistakes=slips, within=0.06),
        ["Find u_c and ν_eff, and then U.", "The guard band is U wide."],
        f"The rows are {s}/√3 = {scatter:.3f} dB, with ν = 2, and {meter / 2:.2f} dB. So u_c = {u_c:.3f} dB, and "
        f"ν_eff = {dof:.1f}. Then k = {_t(dof):.2f}, and U = {_as_printed(dof, u_c, 3):.2f} dB. "
        f"The highest result is {limit - U:.1f} dB.",
    )


@exercise("14-problem-refrigerator")
def refrigerator(pick: Pick) -> Exercise:
    a, n, s, certificate = pick(0.8, 1.0, 1.2), pick(12, 10), pick(0.15, 0.20), pick(0.30, 0.24)
    u_c = math.hypot(a / math.sqrt(3), s, certificate / 2)
    if a**2 / 3 >= 0.8 * u_c**2:
        words = 'The rectangle is dominant, so you write "at least 95 %".'
    else:
        words = 'The rectangle has less than 80 % of the variance, so you write "about 95 %".'
    slips = [
        Mistake(
            "one-rectangle", 1.65 * u_c, "1.65 is for a rectangle alone. With these other rows it covers too little."
        ),
        Mistake(
            "row-dof", _t(n - 1) * u_c, "That is t for the readings alone. Their row is small, and its ν is enough."
        ),
        not_expanded(u_c),
    ]
    return Exercise(
        f"You take one reading of a refrigerator's temperature. A study of {n} readings gave s = {s:.2f} °C. The "
        f"thermometer's certificate gives {certificate:.2f} °C, with k = 2. Differences between the shelves have safe "
        f"limits of ±{a} °C, rectangular. Choose k by the rule of this chapter. What is U, in °C? {THREE}",
        QuantityQuestion("U", 2 * u_c, "°C", WHICH_K, mistakes=slips),
        ["Write ν beside each row."],
        f"The rows are {s:.2f} °C, {certificate / 2:.2f} °C and {a}/√3 = {a / math.sqrt(3):.3f} °C. So u_c = "
        f"{u_c:.3f} °C. No row has ν below 9, so k = 2, and U = {shown(2 * u_c)} °C. {words}",
    )


@exercise("14-problem-glue")
def glue(pick: Pick) -> Exercise:
    s, target = pick((1.2, 1.4), (1.5, 1.3), (1.1, 1.5))

    def expanded(n: int) -> float:
        return _t(n - 1) * s / math.sqrt(n)

    n = next(n for n in itertools.count(2) if expanded(n) <= target)
    slips = [
        Mistake("k-2-with-few-dof", math.ceil((2 * s / target) ** 2), "With so few joints, k must come from t."),
        Mistake("t-kept", math.ceil((_t(2) * s / target) ** 2), "t becomes smaller as you test more joints."),
        Mistake("rounded-down", n - 1, "With that number of joints, U is still a little too large."),
    ]
    return Exercise(
        f"You usually break 3 glued joints, and report their mean strength. A customer now needs U ≤ {target} MPa, for "
        f"95 %. You must take s from the joints of this test alone. Suppose that it will be {s} MPa, and that no other "
        "source matters. What is the smallest number of joints that is enough?",
        QuantityQuestion("Joints", n, "", Section.STUDENT, mistakes=slips),
        ["Both t and √n change with n.", "Try n = 4, then 5, and so on."],
        f"U is t × {s}/√n, with t at ν = n − 1. For {n - 1} joints, t = {_t(n - 2):.2f} and U = {expanded(n - 1):.2f} "
        f"MPa, which is too large. For {n} joints, t = {_t(n - 1):.2f} and U = {expanded(n):.2f} MPa. So you need {n}. "
        "The real s may be larger than you expect, so it is wise to make a few more.",
    )
