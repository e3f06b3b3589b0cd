"""Questions for chapter 18."""

import math

from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise, sorting


@exercise("18-which-rows")
def which_rows(pick: Pick) -> Exercise:
    items = {
        "The step of the customer's display": ("reading", "It limits how well you know what that thermometer showed."),
        "Your own thermometer's drift": ("reference", "It may have moved since its certificate."),
        "The customer's thermometer's error last year": ("neither", "You are measuring its error afresh."),
        "Your own thermometer's certificate": ("reference", "Its U is the doubt in the value that you take as right."),
        "The accuracy that the customer's data sheet promises": ("neither", "That is the tolerance to judge against."),
    }
    return sorting(
        "You are calibrating a customer's thermometer against your own. On which bone does each of these hang?",
        ["reading", "reference", "neither"],
        items,
        "18.1, The records",
        "Could it make the error that you find today differ from the true error today?",
    )


@exercise("18-another-point")
def another_point(pick: Pick) -> Exercise:
    point, s = pick((500, 0.258), (200, 0.0816))

    def u_c(percent_of: float, averaged: int = 4) -> float:
        return math.hypot(s / math.sqrt(averaged), 0.0289, 0.0002 * percent_of, 0.0002 * percent_of / math.sqrt(3))

    slips = [
        Mistake("other-points-percentage", u_c(300), "The percentages are of this point's force, and not of 300 N."),
        Mistake("s-for-u-mean", u_c(point, 1), "The error is a mean of four, so divide s by √4.", Section.SCATTER),
    ]
    return Exercise(
        f"At {point} N, the four readings have s = {s} N. What is u_c there, in N? {THREE}",
        QuantityQuestion("u_c", u_c(point), "N", "18.2, One point by hand", mistakes=slips),
        ["Only the display's row stays as it was."],
        f"The rows are {shown(s / 2)}, 0.0289, {shown(0.0002 * point)} and {shown(0.0002 * point / math.sqrt(3))} N, "
        f"which combine to {shown(u_c(point))} N.",
    )


@exercise("18-cmc")
def cmc(pick: Pick) -> Exercise:
    point, own = pick((250, 0.15), (450, 0.31), (350, 0.19), (150, 0.20))
    floor = 0.08 + 0.0004 * point
    if own < floor:
        other = Mistake("below-cmc", own, "That is less than the lab has been assessed as able to do.")
    else:
        other = Mistake("cmc-for-U", floor, "That is the CMC. It is only a floor, and this budget is above it.")
    both = Mistake(
        "cmc-as-a-row", math.hypot(own, floor), "The CMC is no row of the budget. State the larger of the two."
    )
    return Exercise(
        f"With that scope, your budget for another gauge gives U = {own:.2f} N at {point} N. "
        "What U goes on the certificate, in N?",
        QuantityQuestion("U", max(own, floor), "N", "18.4, The CMC", mistakes=[other, both], given=True),
        ["Work out the CMC at this force."],
        f"The CMC is 0.08 + {0.0004 * point:.2f} = {floor:.2f} N, and the larger of the two is "
        f"{max(own, floor):.2f} N.",
    )


@exercise("18-use-a-certificate")
def use_a_certificate(pick: Pick) -> Exercise:
    return choice(
        "Now be the customer. The gauge reads 400.0 N on a cable. What do you take from the certificate?",
        {
            "A force of 400.8 N, and a row of 0.29/2.21 N.": "The gauge reads high, so the force is lower "
            "than it says.",
            "A force of 399.2 N, and a row of 0.29/2 N.": "Read k from the certificate, every time.",
            "A force of 399.2 N, and a row of 0.29/2.21 N.": None,
            "A force of 399.2 N ± 0.29 N, with nothing more to do.": "That U is for the calibration, on its day.",
        },
        "18.5, The certificate",
        ["Find the line for 400 N. Which way does the error go?"],
        "She then adds her own rows: the scatter and rounding of her reading, the drift, and her temperature.",
    )


@exercise("18-normalised-error")
def normalised_error(pick: Pick) -> Exercise:
    (ours, theirs), (first, second) = pick((0.55, 0.36), (0.80, 0.62), (0.95, 0.41)), pick((0.21, 0.12), (0.29, 0.20))
    both = math.hypot(first, second)
    score = (ours - theirs) / both
    slips = [
        Mistake("terms-added", (ours - theirs) / (first + second), "Combine the two U by squares."),
        Mistake("u-for-U", 2 * score, "Use the expanded uncertainties as they stand, without dividing by k."),
        Mistake("one-U", (ours - theirs) / first, "Both labs' uncertainties count."),
    ]
    return Exercise(
        f"You find an error of {ours:.2f} N ± {first:.2f} N, and another lab finds {theirs:.2f} N ± {second:.2f} N, "
        f"both at 95 %. What is the size of Eₙ? {THREE}",
        QuantityQuestion("Eₙ", score, "", "18.6, Comparing with another lab", mistakes=slips),
        ["Divide the difference by the root sum of the squares of the two U."],
        f"{ours - theirs:.2f}/{shown(both)} = {shown(score)}, so you {'agree' if score <= 1 else 'disagree'}.",
    )


@exercise("18-audit")
def audit(pick: Pick) -> Exercise:
    items = {
        "Repeatability": ("sound", "The error is the mean of those four readings."),
        "Display": ("too large", "0.1 N is the whole step. Over √3, the amount is half of it."),
        "Machine": ("sound", "0.04 % of 400 N is 0.16 N, and its k is 2."),
        "Drift": ("too small", "The drift is the same in all four runs, so the √4 must go."),
        "Gauge's tolerance": ("does not belong", "It is what the error is judged against."),
    }
    return sorting(
        "What do you say about each contribution on your colleague's sheet?",
        ["sound", "too large", "too small", "does not belong"],
        items,
        "18.7, Auditing a sheet",
        "Set each row beside our own for 300 N, in 18.2.",
    )
