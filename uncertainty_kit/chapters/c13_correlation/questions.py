"""Questions for chapter 13."""

import math

from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise, sorting


@exercise("13-which-are-correlated")
def which_are_correlated(pick: Pick) -> Exercise:
    items = {
        "A room's length and width, both from one tape": ("positive", "If the tape is stretched, both read short."),
        "A parcel's mass from scales, and its length from a rule": (
            "independent",
            "Long parcels may be heavy, but the two errors have no cause in common.",
        ),
        "The distances from a smudged mark to each end of a plank, if you misjudge the mark": (
            "negative",
            "What one distance gains, the other loses.",
        ),
        "Two volumes from pipettes in the same over-warm room": ("positive", "The warmth pushes both the same way."),
    }
    return sorting(
        "Think of the cause that is named. How does it link the two errors?",
        ["positive", "negative", "independent"],
        items,
        "13.1, Errors that move together",
        "Suppose that the first is too large. What does that tell you about the second?",
    )


@exercise("13-cross-term")
def cross_term(pick: Pick) -> Exercise:
    (outer, inner), r = pick((6, 4), (5, 3), (8, 5)), pick(0.7, 0.6, 0.8)
    variance = outer**2 + inner**2 - 2 * r * outer * inner
    return Exercise(
        f"The clearance of a shaft is its hole's diameter minus its own. Those have u = {outer} µm and {inner} µm. "
        f"The same gauge set both, so r = +{r}. What is the standard uncertainty of the clearance, in µm? {THREE}",
        QuantityQuestion(
            "u", math.sqrt(variance), "µm", Section.CROSS_TERM, mistakes=mistakes.in_correlation(outer, -inner, r)
        ),
        [f"The contributions are +{outer} µm and −{inner} µm.", "Add their squares, and 2 × r × their product."],
        f"{outer}² + {inner}² − 2 × {r} × {outer} × {inner} = {variance:.1f}, whose root is "
        f"{shown(math.sqrt(variance))} µm.",
    )


@exercise("13-find-r")
def find_r(pick: Pick) -> Exercise:
    shared, own = pick((3, 2), (5, 3), (2, 3), (4, 5))
    r = shared**2 / (shared**2 + own**2)
    slips = [
        Mistake("share-of-u", math.sqrt(r), "r is a share of the variance, so use squares above and below."),
        Mistake("own-share", 1 - r, "That is the share that they do not have in common."),
        Mistake("ratio-of-parts", shared**2 / own**2, "Divide by the whole variance, with the reference's part in it."),
    ]
    return Exercise(
        f"Two resistors are compared with one standard, which has u = {shared} mΩ. Each comparison adds {own} mΩ of "
        f"its own. What is the correlation coefficient of the two resistors' values? {THREE}",
        QuantityQuestion("r", r, "", "13.3, A shared reference", mistakes=slips),
        ["What is each resistor's variance? How much of it is shared?"],
        f"{shared}²/({shared}² + {own}²) = {shown(r)}.",
    )


@exercise("13-rewrite")
def rewrite(pick: Pick) -> Exercise:
    count, shared, own = pick(5, 3, 10), pick(0.4, 0.5, 0.3), pick(0.6, 0.7, 0.9)
    u = math.sqrt((count * shared) ** 2 + count * own**2)
    slips = [
        Mistake(
            "correlation-ignored",
            math.sqrt(count) * math.hypot(shared, own),
            "That takes the weights as independent. The reference is one error, used again and again.",
        ),
        Mistake(
            "all-shared", count * math.hypot(shared, own), "Only the reference is shared. The comparisons are not."
        ),
        Mistake("counted-once", math.sqrt(shared**2 + count * own**2), "The reference goes in once with each weight."),
    ]
    return Exercise(
        f"You load a balance with {count} weights. Each was compared with the same reference, which has "
        f"u = {shared} mg, and each comparison has u = {own} mg. What is the load's standard uncertainty, in "
        f"mg? {THREE}",
        QuantityQuestion("u", u, "mg", "13.4, Put the cause in the model", mistakes=slips),
        [f"The model is {count}q, plus {count} separate comparisons."],
        f"The reference contributes {count} × {shared} mg, and the comparisons √{count} × {own} mg. "
        f"Those combine to {shown(u)} mg.",
    )


@exercise("13-pairs")
def pairs(pick: Pick) -> Exercise:
    return choice(
        "You read a thermometer and a reference together, ten times, in a bath that wanders. Each set of readings has "
        "s = 0.20 °C, and their ten differences have s = 0.03 °C. You report the mean difference. "
        "What is its repeatability row?",
        {
            "Two rows, of 0.20/√10 °C each.": "That counts the bath's wandering twice, when it has really cancelled.",
            "0.03/√10 °C.": None,
            "0.03/√20 °C.": "There are twenty readings, but the result is the mean of ten differences.",
            "0.03/√10 °C, and a cross term.": "The differences have dealt with the correlation already.",
        },
        "13.5, Readings taken in pairs",
        ["Which ten numbers is the result the mean of?"],
        "Both thermometers felt the same wandering, so it is not in their differences.",
    )


@exercise("13-worst-case")
def worst_case(pick: Pick) -> Exercise:
    (first, second), rest = pick((3, 2), (4, 3), (5, 2)), pick(4, 6, 3)
    u_c = math.hypot(first + second, rest)
    slips = [
        Mistake("correlation-ignored", math.hypot(first, second, rest), "That is for r = 0, which you cannot assume."),
        Mistake("terms-added", first + second + rest, "Only the linked pair adds plainly. The third is independent."),
        Mistake(
            "best-case", math.hypot(first - second, rest), "That is the best case. Add their sizes, without signs."
        ),
    ]
    return Exercise(
        f"A budget has contributions of +{first} mV and −{second} mV, which may be correlated in any way, and an "
        f"independent one of {rest} mV. What is the most that u_c can be, in mV? {THREE}",
        QuantityQuestion("u_c", u_c, "mV", "13.6, When you do not know r", mistakes=slips),
        ["Make one row of the first two."],
        f"√(({first} + {second})² + {rest}²) = {shown(u_c)} mV. It would happen at r = −1.",
    )
