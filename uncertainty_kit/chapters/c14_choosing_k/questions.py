"""Questions for chapter 14."""

import math

from ...gum.coverage import k_from_shape, k_from_t
from ...gum.type_b import Shape
from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise

_DOMINANT = "14.5, A dominant term"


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
        ["How many degrees of freedom is that?", "Multiply s/√n by the t in the 95 % line."],
        f"ν = {n - 1}, so t = {t:.2f}, and U = {t:.2f} × {s:.2f}/√{n} = {shown(t * u)} kN.",
    )


@exercise("14-effective-dof")
def effective_dof(pick: Pick) -> Exercise:
    n, scatter, other = pick((4, 0.5, 0.4), (3, 0.6, 0.5), (5, 0.7, 0.4))
    share = scatter**2 / (scatter**2 + other**2)
    dof = (n - 1) / share**2
    slips = mistakes.in_effective_dof({"scatter": scatter, "other": other}, {"scatter": n - 1})
    return Exercise(
        f"Repeatability contributes {scatter} mg, with an s from {n} readings. A certificate contributes {other} mg. "
        f"What are the effective degrees of freedom, before rounding down? {THREE}",
        QuantityQuestion("ν_eff", dof, "", Section.EFFECTIVE_DOF, mistakes=slips, within=0.06),
        ["Find repeatability's share of the variance.", "Divide its ν by the square of that share."],
        f"The share is {shown(share)}, and {n - 1}/{shown(share)}² = {shown(dof)}. You would look up t at {int(dof)}.",
    )


@exercise("14-which-dof")
def which_dof(pick: Pick) -> Exercise:
    return choice(
        "A study of 21 readings gave s. Today's result is the mean of 3 new readings. What is its repeatability row?",
        {
            "s/√3, with ν = 2.": "Today's readings did not give s, so they do not say how well it is known.",
            "s/√21, with ν = 20.": "The study's readings are not in today's mean.",
            "s/√21, with ν = 2.": "That is the wrong way round, in both places.",
            "s/√3, with ν = 20.": None,
        },
        Section.EFFECTIVE_DOF,
        ["One number says how much scatter has cancelled. The other says how much evidence there is for s."],
        "So a study lets a quick job keep a small k.",
    )


@exercise("14-dominant")
def dominant(pick: Pick) -> Exercise:
    return choice(
        "A budget's contributions are 10 µm from a rectangle, 2 µm from a certificate, and 1 µm from twenty readings. "
        "Which k comes nearest to giving exactly 95 %?",
        {
            "1.65": None,
            "1.90": "That is for two equal rectangles. How many dominant terms are there here?",
            "2": "That would be safe, but it covers nearly 100 %. What share has the rectangle?",
            "2.09": "That is t for twenty readings, but their row hardly counts.",
        },
        _DOMINANT,
        ["Square the contributions, and find the largest one's share."],
        "is nearest. The rectangle has 100 parts in 105, or 95 % of the variance, so the total is nearly a "
        "rectangle too.",
    )


@exercise("14-trapezoid")
def trapezoid(pick: Pick) -> Exercise:
    first, second = pick((65, 35), (30, 20), (50, 30))
    beta, u_c = (first - second) / (first + second), math.hypot(first, second) / math.sqrt(3)
    k = k_from_shape(Shape("trapezoidal", beta), 0.95)
    slips = [
        Mistake("k-2-with-rectangles", 2 * u_c, "That is with k = 2. Find the trapezoid's own k."),
        Mistake("one-rectangle", 1.65 * u_c, "1.65 is for one rectangle alone. Two make a trapezoid."),
        Mistake("u-c-for-U", u_c, "That is u_c. Multiply it by k.", Section.EXPANDING),
    ]
    return Exercise(
        f"A caliper's budget has only two rows that matter, both rectangular: ±{first} µm and ±{second} µm. "
        f"What is U for exactly 95 %, in µm? {THREE}",
        QuantityQuestion("U", k * u_c, "µm", _DOMINANT, mistakes=slips),
        ["Find u_c as usual.", "β is the difference of the half-widths, over their sum."],
        f"u_c = {shown(u_c)} µm and β = {beta:.2f}, so k = {k:.3f}, and U = {shown(k * u_c)} µm.",
    )


@exercise("14-string")
def string(pick: Pick) -> Exercise:
    return choice(
        "You lay the string in a groove, and the bends shrink to ±5 mm. They are still the largest row, with "
        "55 % of the variance, and the tape's certificate has 41 %. Which of these do you use for 95 %?",
        {
            "1.65, since the largest row is a rectangle.": "Being the largest is not enough. Does it reach 80 %?",
            "1.79, which we found to be exact.": "That was exact for the old mixture. The shape has changed.",
            "2.26, since there were ten readings.": "That is t for the scatter alone, and its row hardly counts.",
            "2, since no rectangle rules now.": None,
        },
        _DOMINANT,
        ["Which rows does it take to reach 80 %, and what are their shapes?"],
        "A rectangle and a bell of like size add up to something close to a bell. The exact figure is 1.90.",
    )
