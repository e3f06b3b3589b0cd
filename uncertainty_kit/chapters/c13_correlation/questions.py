"""Questions for chapter 13."""

import math

from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise, sorting

IN_THE_MODEL = "13.4, Put the cause in the model"
PAIRS = "13.5, Readings taken in pairs"
WORST_CASE = "13.6, When you do not know r"


@exercise("13-which-are-correlated")
def which_are_correlated(pick: Pick) -> Exercise:
    items = {
        "A room's length and width, both measured with one tape": (
            "positive",
            "If the tape is stretched, both readings are too small.",
        ),
        "A parcel's mass from scales, and its length from a ruler": (
            "independent",
            "Long parcels may be heavy, but the two errors have no shared cause.",
        ),
        "The distances from a wide pencil mark to the two ends of a board, if you guess the mark's centre": (
            "negative",
            "What one distance gains, the other loses.",
        ),
        "Two volumes from two pipettes, in one room that is too warm": (
            "positive",
            "The temperature changes both in the same direction.",
        ),
    }
    return sorting(
        "Think of the cause that is named. How does it link the two errors?",
        ["positive", "negative", "independent"],
        items,
        "13.1, Errors that move together",
        "Suppose that the first value is too large. What does that tell you about the second?",
    )


@exercise("13-cross-term")
def cross_term(pick: Pick) -> Exercise:
    (outer, inner), r = pick((6, 4), (5, 4), (8, 6)), pick(0.6, 0.5)
    variance = outer**2 + inner**2 - 2 * r * outer * inner
    return Exercise(
        f"A clearance is a hole's diameter minus a shaft's diameter. These have u = {outer} µm and {inner} µm. "
        f"They share a reference, and r = +{r}. What is the standard uncertainty of the clearance, in µm? {THREE}",
        QuantityQuestion(
            "u", math.sqrt(variance), "µm", Section.CROSS_TERM, mistakes=mistakes.in_correlation(outer, -inner, r)
        ),
        [f"The contributions are +{outer} µm and −{inner} µm.", "Add their squares. Then add 2 × r × their product."],
        f"{outer}² + {inner}² − 2 × {r} × {outer} × {inner} = {variance:.1f}. Its square root is "
        f"{shown(math.sqrt(variance))} µm.",
    )


@exercise("13-find-r")
def find_r(pick: Pick) -> Exercise:
    shared, own = pick((3, 2), (5, 3), (2, 3), (4, 5))
    r = shared**2 / (shared**2 + own**2)
    slips = [
        Mistake("share-of-u", math.sqrt(r), "r is a fraction of the variance. Divide the squares, and take no root."),
        Mistake("no-squares", shared / (shared + own), "r is a fraction of the variance. Square each u first."),
        Mistake("own-share", 1 - r, "That is the fraction that they do not share."),
        Mistake("ratio-of-parts", shared**2 / own**2, "Divide by the whole variance, which includes the shared part."),
    ]
    return Exercise(
        f"Two resistors are compared with one reference, which has u = {shared} mΩ. Each comparison has an "
        f"independent u of {own} mΩ. What is the correlation coefficient of the two resistors' values? {THREE}",
        QuantityQuestion("r", r, "", "13.3, A shared reference", mistakes=slips, signed=True),
        ["What is each resistor's variance? How much of it is shared?"],
        f"r is the shared variance divided by the whole variance: {shared}²/({shared}² + {own}²) = {shown(r)}.",
    )


@exercise("13-rewrite")
def rewrite(pick: Pick) -> Exercise:
    count, shared, own = pick(5, 3, 10), pick(0.4, 0.5, 0.3), pick(0.6, 0.7, 0.9)
    u = math.sqrt((count * shared) ** 2 + count * own**2)
    slips = [
        Mistake(
            "correlation-ignored",
            math.sqrt(count) * math.hypot(shared, own),
            "That treats the weights as independent. But the reference's error is the same in all of them.",
        ),
        Mistake(
            "all-shared", count * math.hypot(shared, own), "Only the reference is shared. The comparisons are not."
        ),
        Mistake(
            "counted-once",
            math.sqrt(shared**2 + count * own**2),
            "The reference's error is in every weight. Count it each time.",
        ),
    ]
    return Exercise(
        f"You load a balance with {count} weights. Each was compared with the same reference, which has "
        f"u = {shared} mg, and each comparison has u = {own} mg. What is the load's standard uncertainty, in "
        f"mg? {THREE}",
        QuantityQuestion("u", u, "mg", IN_THE_MODEL, mistakes=slips),
        [f"The model is {count}q, plus {count} separate comparisons."],
        f"The reference contributes {count} × {shared} mg, and the comparisons √{count} × {own} mg. "
        f"These combine by squares to {shown(u)} mg.",
    )


@exercise("13-pairs")
def pairs(pick: Pick) -> Exercise:
    return choice(
        "You read a thermometer and a reference together, ten times, in an unsteady bath. Each set of readings has "
        "s = 0.20 °C, and their ten differences have s = 0.03 °C. You report the mean difference. "
        "What is its repeatability row?",
        {
            "0.20/√10 °C, twice.": "That counts the bath's changes twice. They cancel in each difference.",
            "0.03/√10 °C.": None,
            "0.03/√20 °C.": "There are twenty readings, but the result is the mean of ten differences.",
            "0.03/√10 °C, and a cross term.": "The subtraction has already removed the correlation.",
        },
        PAIRS,
        ["The result is the mean of ten numbers. Which ten?"],
        "Both thermometers follow the same changes of the bath, so those changes are not in the differences.",
    )


@exercise("13-worst-case")
def worst_case(pick: Pick) -> Exercise:
    (first, second), rest = pick((3, 2), (4, 3), (5, 2)), pick(4, 6, 3)
    u_c = math.hypot(first + second, rest)
    slips = [
        Mistake("correlation-ignored", math.hypot(first, second, rest), "That is for r = 0, which you cannot assume."),
        Mistake("terms-added", first + second + rest, "The third is independent, so combine it by squares."),
        Mistake(
            "best-case", math.hypot(first - second, rest), "That is the best case. Add their sizes, without signs."
        ),
    ]
    return Exercise(
        f"A budget has contributions of +{first} mV and −{second} mV. You know nothing about their r. A third, "
        f"independent contribution is {rest} mV. What is the largest possible u_c, in mV? {THREE}",
        QuantityQuestion("u_c", u_c, "mV", WORST_CASE, mistakes=slips),
        ["Make one row from the first two contributions."],
        f"The signs are opposite, so the worst case is r = −1. The two sizes then add, and "
        f"u_c = √(({first} + {second})² + {rest}²) = {shown(u_c)} mV.",
    )
