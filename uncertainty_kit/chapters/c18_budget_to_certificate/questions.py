"""Questions for chapter 18."""

import math

from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise, sorting

RECORDS, CMC = "18.1, The records", "18.4, The CMC"
COMPARING, CERTIFICATE = "18.6, Comparing with another lab", "18.9, The certificate"


@exercise("18-which-rows")
def which_rows(pick: Pick) -> Exercise:
    items = {
        "The step of the customer's display": ("reading", "The display rounds each reading that you take from it."),
        "Your own thermometer's drift": ("reference", "Its error may have changed since it was calibrated."),
        "The customer's thermometer's error last year": ("neither", "You are measuring its error again today."),
        "Your own thermometer's certificate": ("reference", "Its U is an uncertainty in the reference's value."),
        "The accuracy on the customer's data sheet": ("neither", "That is the tolerance. You judge the error by it."),
    }
    return sorting(
        "You calibrate a customer's thermometer against your own. Is each of these a source of uncertainty in the "
        "reading, in the reference, or in neither?",
        ["reading", "reference", "neither"],
        items,
        RECORDS,
        "Could it make the error that you find today differ from the true error today?",
    )


@exercise("18-another-point")
def another_point(pick: Pick) -> Exercise:
    point, s = pick((300, 0.129), (200, 0.0816))

    def u_c(percent_of: float, averaged: int = 4) -> float:
        return math.hypot(s / math.sqrt(averaged), 0.0289, 0.0002 * percent_of, 0.0002 * percent_of / math.sqrt(3))

    slips = [
        Mistake("other-points-percentage", u_c(500), "Take the percentages of this point's force, not of 500 N."),
        Mistake("s-for-u-mean", u_c(point, 1), "The error is a mean of four, so divide s by √4.", Section.SCATTER),
    ]
    return Exercise(
        f"At {point} N, the gauge's four readings have s = {s} N. What is u_c at that point, in N? {THREE}",
        QuantityQuestion("u_c", u_c(point), "N", "18.2, One point by hand", mistakes=slips),
        ["Make the same four rows as for 500 N. Only the display's row does not change."],
        f"The contributions are {shown(s / 2)} N (repeatability), 0.0289 N (display), {shown(0.0002 * point)} N "
        f"(machine) and {shown(0.0002 * point / math.sqrt(3))} N (drift). The root sum of their squares is "
        f"{shown(u_c(point))} N.",
    )


@exercise("18-cmc")
def cmc(pick: Pick) -> Exercise:
    point, own = pick((250, 0.15), (450, 0.31), (350, 0.19), (150, 0.20))
    floor = 0.08 + 0.0004 * point
    if own < floor:
        other = Mistake("below-cmc", own, "That is less than the CMC for which the laboratory was assessed.")
    else:
        other = Mistake("cmc-for-U", floor, "That is the CMC. It is only a minimum, and this budget is above it.")
    both = Mistake(
        "cmc-as-a-row", math.hypot(own, floor), "The CMC is not a row of the budget. State the larger of the two."
    )
    return Exercise(
        f"Your budget for another gauge gives U = {own:.2f} N at {point} N. With our CMC, what U goes on the "
        "certificate, in N?",
        QuantityQuestion("U", max(own, floor), "N", CMC, mistakes=[other, both], given=True),
        ["The CMC is 0.08 N + 0.04 % of the force. Calculate it at this force."],
        f"The CMC is 0.08 + {0.0004 * point:.2f} = {floor:.2f} N. The larger of the CMC and the budget's U is "
        f"{max(own, floor):.2f} N.",
    )


@exercise("18-use-a-certificate")
def use_a_certificate(pick: Pick) -> Exercise:
    return choice(
        "You are the customer. The gauge reads 400.0 N on a cable. What do you take from the certificate?",
        {
            "A force of 400.8 N, and a row of 0.29/2.21 N.": "The gauge reads high, so the force is lower "
            "than the reading.",
            "A force of 399.2 N, and a row of 0.29/2 N.": "Always read k from the certificate. Here it is not 2.",
            "A force of 399.2 N, and a row of 0.29/2.21 N.": None,
            "A force of 399.2 N, and a final U of 0.29 N.": "That U is only for the calibration. Your own "
            "measurement has more sources.",
        },
        CERTIFICATE,
        ["Find the line for 400 N. Does the gauge read too high or too low?"],
        "Subtract the error, and divide U by its own k. Then add your own rows: scatter, display, drift and "
        "temperature.",
    )


@exercise("18-normalised-error")
def normalised_error(pick: Pick) -> Exercise:
    (ours, theirs), (first, second) = pick((0.55, 0.36), (0.80, 0.62), (0.95, 0.41)), pick((0.21, 0.12), (0.29, 0.20))
    both = math.hypot(first, second)
    score = (ours - theirs) / both
    slips = [
        Mistake("terms-added", (ours - theirs) / (first + second), "Combine the two values of U by squares."),
        Mistake("u-for-U", 2 * score, "Use the expanded uncertainties. Do not divide them by k."),
        Mistake("one-U", (ours - theirs) / first, "Include the uncertainties of both laboratories."),
    ]
    return Exercise(
        f"You find an error of {ours:.2f} N ± {first:.2f} N. Another laboratory finds {theirs:.2f} N ± {second:.2f} N. "
        f"Both uncertainties are for 95 %. What is Eₙ, without its sign? {THREE}",
        QuantityQuestion("Eₙ", score, "", COMPARING, mistakes=slips),
        ["Divide the difference by the root sum of the squares of the two uncertainties."],
        f"The difference is {ours - theirs:.2f} N, and √({first:.2f}² + {second:.2f}²) = {shown(both)} N. So Eₙ = "
        f"{shown(score)}, and the results {'agree' if score <= 1 else 'disagree'}.",
        either_sign=True,
    )


@exercise("18-audit")
def audit(pick: Pick) -> Exercise:
    items = {
        "Repeatability": ("sound", "The error comes from the mean of those four readings, so √4 is right."),
        "Display": ("too large", "0.1 N is the whole step. With a divisor of √3, the amount is half of the step."),
        "Machine": ("sound", "0.04 % of 400 N is 0.16 N, and its k is 2."),
        "Drift": ("too small", "The drift is the same in all four runs, so do not divide it by √4."),
        "Gauge's tolerance": ("does not belong", "We judge the error by the tolerance. It is not a source."),
    }
    return sorting(
        "Judge each contribution on your colleague's sheet. *Sound* means that it is correct.",
        ["sound", "too large", "too small", "does not belong"],
        items,
        "18.7, Auditing a sheet",
        "Compare each row with our own row for 500 N, in section 18.2.",
    )
