"""Questions for chapter 14."""

import math

from ...gum.coverage import k_from_shape, k_from_t
from ...gum.type_b import Shape
from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise
from ..shared.slips import not_expanded

_DOMINANT = "14.5, A dominant term"
WHICH_K = "14.7, Which k?"


@exercise("14-look-up-t")
def look_up_t(pick: Pick) -> Exercise:
    n, s = pick(4, 5, 3), pick(0.86, 1.30, 0.54)
    u, t = s / math.sqrt(n), k_from_t(0.95, n - 1)
    undivided = Mistake("s-for-u-mean", t * s, "The result is a mean, so divide s by √n first.", Section.SCATTER)
    slips = [*mistakes.in_coverage_factor(n - 1, times=u), undivided]
    return Exercise(
        f"You break {n} ropes, and their strengths have s = {s:.2f} kN. No other source matters. "
        f"What is the expanded uncertainty of their mean, for 95 %, in kN? {THREE}",
        QuantityQuestion("U", t * u, "kN", Section.STUDENT, mistakes=slips),
        ["How many degrees of freedom does this s have?", "Multiply s/√n by the t in the 95 % line."],
        f"ν = {n - 1}, so t = {t:.2f}, and U = {t:.2f} × {s:.2f}/√{n} = {shown(round(t, 2) * u)} kN.",
    )


@exercise("14-effective-dof")
def effective_dof(pick: Pick) -> Exercise:
    n, scatter, other = pick((4, 0.5, 0.4), (3, 0.6, 0.5), (5, 0.7, 0.4))
    share = scatter**2 / (scatter**2 + other**2)
    dof = (n - 1) / share**2
    slips = mistakes.in_effective_dof({"scatter": scatter, "other": other}, {"scatter": n - 1})
    return Exercise(
        f"Repeatability contributes {scatter} mg, with an s from {n} readings. A certificate with k = 2 "
        f"contributes {other} mg. What are the effective degrees of freedom, before rounding down? {THREE}",
        QuantityQuestion("ν_eff", dof, "", Section.EFFECTIVE_DOF, mistakes=slips, within=0.06),
        ["Find the repeatability's share of the variance.", "Divide its ν by the square of that share."],
        f"The share is {scatter}²/({scatter}² + {other}²) = {shown(share)}. "
        f"So ν_eff = {n - 1}/{shown(share)}² = {shown(dof)}. You would use t for ν = {int(dof)}.",
    )


@exercise("14-which-dof")
def which_dof(pick: Pick) -> Exercise:
    return choice(
        "A study of 21 readings gave s. Today's result is the mean of 3 new readings. What is its repeatability row?",
        {
            "s/√3, with ν = 2.": "Today's readings did not give s, so they do not say how well it is known.",
            "s/√21, with ν = 20.": "The study's readings are not in today's mean.",
            "s/√21, with ν = 2.": "The divisor comes from today, and ν comes from the study.",
            "s/√3, with ν = 20.": None,
        },
        Section.EFFECTIVE_DOF,
        ["The divisor counts the readings in the result. ν measures the evidence for s."],
        "The study gives ν, so even a quick job can use k = 2.",
    )


@exercise("14-certificate")
def certificate(pick: Pick) -> Exercise:
    point, U, k = pick((400, 0.29, 2.78), (50, 0.048, 1.65))
    slips = [
        Mistake("k-assumed", U / 2, "That uses k = 2. This line of the certificate has its own k."),
        Mistake("U-for-u", U, "That is the expanded uncertainty. Divide it by k."),
        Mistake("U-times-k", U * k, "U has been multiplied by k already. Divide it by k."),
    ]
    return Exercise(
        f"You use the gauge of certificate P-20417 at {point} bar, and you correct its error. What standard "
        f"uncertainty does the certificate give for your budget, in bar? {THREE}",
        QuantityQuestion("u", U / k, "bar", _DOMINANT, mistakes=slips),
        ["Find the line for that pressure. You need two of its figures."],
        f"That line has U = {U} bar and k = {k}. So u = {U}/{k} = {shown(U / k)} bar.",
    )


@exercise("14-dominant")
def dominant(pick: Pick) -> Exercise:
    return choice(
        "The contributions are 10 µm (safe limits, rectangular), 2 µm (certificate, k = 2) and 1 µm (twenty readings). "
        "Which k does our rule give?",
        {
            "1.65": "That is for a rectangle alone. With these other rows, it covers less than 95 %.",
            "1.90": "That is for two equal rectangles. Our rule does not depend on the shapes.",
            "2": None,
            "2.09": "That is t for the twenty readings alone. Does any row have ν below 9?",
        },
        WHICH_K,
        ["Write ν beside each row."],
        'is the factor, because no row has ν below 9. The rectangle is dominant, so you write "at least 95 %".',
    )


@exercise("14-trapezoid")
def trapezoid(pick: Pick) -> Exercise:
    first, second = pick((65, 35), (30, 20), (70, 30))
    beta, u_c = (first - second) / (first + second), math.hypot(first, second) / math.sqrt(3)
    k = k_from_shape(Shape("trapezoidal", beta), 0.95)
    slips = [
        Mistake(
            "k-2-with-rectangles",
            2 * u_c,
            "That uses k = 2, which is safe. But this laboratory uses the trapezoid's k.",
        ),
        Mistake("one-rectangle", 1.65 * u_c, "1.65 is for one rectangle alone. Two make a trapezoid."),
        not_expanded(u_c),
    ]
    return Exercise(
        f"You check another laboratory's budget for a caliper. Only two rows matter, both rectangular: "
        f"±{first} µm and ±{second} µm. The laboratory uses the k of their shape, for exactly 95 %. "
        f"What U should it state, in µm? {THREE}",
        QuantityQuestion("U", k * u_c, "µm", _DOMINANT, mistakes=slips),
        ["Find u_c as usual.", "β is the difference of the half-widths, divided by their sum."],
        f"u_c = {u_c:.1f} µm and β = {beta:.1f}. The table gives k = {k:.2f}, so U = "
        f"{shown(round(k, 2) * round(u_c, 1))} µm.",
    )


@exercise("14-string")
def string(pick: Pick) -> Exercise:
    return choice(
        "You lay the string in a groove, and the safe limits for its bends become ±5 mm. The bends now have 55 % of "
        "the variance. The tape's certificate, with k = 2, has 41 %. The s came from ten readings. Which k do you use "
        "for 95 %?",
        {
            "1.65, because the largest row is a rectangle.": "That is for a rectangle alone. This one has only 55 %.",
            "1.79, because that was the exact factor.": "That was exact for the old budget. The shape has changed.",
            "2.26, because there were ten readings.": "That is t for the readings alone, and their row is very small.",
            "2, because no row has ν below 9.": None,
        },
        "14.6, Why we keep k = 2",
        ["Write ν beside each row."],
        "The rectangle alone now has less than 80 % of the variance, and the total is close to normal.",
    )
