"""Questions for chapter 16."""

import math

from ...gum.coverage import k_from_t
from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise, sorting

SECOND_ORDER = "16.2, Second-order terms"
INTERVAL = "16.4, Finding an interval"
CHECKING = "16.5, Checking the law"


@exercise("16-which-fails")
def which_fails(pick: Pick) -> Exercise:
    items = {
        "x², at x = 50 with u = 0.5": ("good enough", "The changes are +101 and −99: nearly equal, and opposite."),
        "x², at x = 0 with u = 0.5": ("fails", "Both changes are +1, but the tangent gives 0."),
        "1/x, at x = 1 with u = 0.4": ("fails", "The changes are −0.44 and +4, which are far from equal in size."),
        "3x + 2, at x = 0 with u = 100": ("good enough", "A straight line is its own tangent, however large u is."),
    }
    return sorting(
        "Change each x by +2u and by −2u. Is the tangent good enough, or does it fail?",
        ["good enough", "fails"],
        items,
        "16.1, A slope of zero",
        "Calculate the result at x, at x + 2u and at x − 2u. Compare the two changes.",
    )


@exercise("16-cosine")
def cosine(pick: Pick) -> Exercise:
    length, u = pick(5000, 8000, 20000), pick(2.0, 1.5, 0.5)
    average = length * math.radians(u) ** 2 / 2
    slips = [
        Mistake("degrees-for-radians", length * u**2 / 2, "The angle must be in radians.", Section.ANGLES),
        Mistake("half-lost", 2 * average, "The cosine error is Rθ²/2. Remember to divide by 2."),
        Mistake(
            "spread-for-average", math.sqrt(2) * average, "That is the error's standard deviation, not its average."
        ),
    ]
    return Exercise(
        f"A tape is stretched across a room, and reads {length} mm. The tape should be level. Its angle is zero, "
        f"with a normal distribution and u = {u}°. On average, by how much does it read too long, in mm? {THREE}",
        QuantityQuestion("Average error", average, "mm", SECOND_ORDER, mistakes=slips, signed=True),
        ["Convert u to radians.", "The average of θ² is u²."],
        f"u is {shown(math.radians(u), 4)} rad. The average error is {length} × u²/2 = {shown(average)} mm.",
    )


@exercise("16-two-zeros")
def two_zeros(pick: Pick) -> Exercise:
    length, unlike, room = pick(600, 200, 800), pick(0.003, 0.002), pick(2.0, 1.5, 3.0)
    right = length * unlike * room / 3
    slips = [
        Mistake("half-width-not-divided", 3 * right, "Both are limits, so each must be divided by √3.", Section.LIMITS),
        Mistake("one-divided", math.sqrt(3) * right, "There are two sets of limits, and each has its own √3."),
    ]
    return Exercise(
        f"You compare a {length} mm bar with a gauge block. The difference in their expansion coefficients is zero, "
        f"within ±{unlike} µm per mm per °C. The room is at 20 °C, within ±{room} °C. Both limits are rectangular. "
        f"What does the expansion contribute to the standard uncertainty, in µm? {THREE}",
        QuantityQuestion("Contribution", right, "µm", SECOND_ORDER, mistakes=slips),
        ["Find the standard uncertainty from each set of limits.", "Multiply the two together, and by the length."],
        f"{length} × ({unlike}/√3) × ({room}/√3) = {shown(right)} µm. The tangents would have given zero.",
        either_sign=True,
    )


@exercise("16-more-trials")
def more_trials(pick: Pick) -> Exercise:
    return choice(
        "A million trials gave u = 2.4 mm for the hall. What will a hundred million give?",
        {
            "About 0.24 mm.": "That would need a better aim and a better meter. A computer cannot measure the hall.",
            "About 2.4 mm.": None,
            "Much more than 2.4 mm.": "There will be more extreme results, but also more ordinary ones.",
        },
        "16.3, Monte Carlo",
        ["In chapter 2, what happened to s as you took more readings?"],
        "More trials give a smoother histogram of the same width. The inputs decide that width.",
    )


@exercise("16-interval")
def interval(pick: Pick) -> Exercise:
    u = pick(2.0, 3.0, 2.5)
    low = 10000 * math.cos(math.radians(u) * k_from_t(0.975))  # beside this, the meter's own 1 mm is lost
    slips = [
        Mistake("degrees-for-radians", -9969, "The angle's u must be in radians.", Section.ANGLES),
        Mistake("mean-for-end", 10000 * (1 - math.radians(u) ** 2 / 2), "That is the mean. Find the 2.5 % point."),
        Mistake("not-run-again", 9992, "That is the result for 1°. Run the changed cell, and then the cell in 16.4."),
        Mistake("high-end", 10001, "That is the high end. The low end is the first of the two figures."),
    ]
    return Exercise(
        f"Someone aims less well than you, with u = {u:g}°. Put that u into the simulation in 16.3, and run it. Then "
        "run the first cell in 16.4 again. What is the low end of the 95 % interval, to the nearest mm?",
        QuantityQuestion("Low end", low, "mm", INTERVAL, mistakes=slips, within=1),
        ["Only the line for theta changes. Run that cell first, and then the one with np.percentile."],
        f"It is about {low:.0f} mm. The cosine error grows with the square of the angle.",
    )


@exercise("16-diagnose")
def diagnose(pick: Pick) -> Exercise:
    return choice(
        "A budget gives 50.0 g, with u_c = 1.0 g. A simulation gives a mean of 50.0 g, u = 1.0 g, "
        "and a 95 % interval from 48.3 g to 51.7 g. What does this show?",
        {
            "The model curves too much.": "Then the simulated u or mean would differ from the budget's. Do they?",
            "A source has been left out.": "A simulation has the same sources as its budget, so it cannot show that.",
            "One rectangular source dominates.": None,
            "The two methods agree fully.": "They agree about u. What interval would a normal distribution have?",
        },
        CHECKING,
        ["Divide the interval's half-width by u."],
        "The interval is ±1.7u. That is close to the 1.65 of a rectangular distribution. The tangent is good "
        "enough, and k = 2 covers more than 95 %.",
    )
