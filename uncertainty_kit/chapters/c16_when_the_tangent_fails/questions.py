"""Questions for chapter 16."""

import math

from ...gum.coverage import k_from_t
from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise, sorting


@exercise("16-which-fails")
def which_fails(pick: Pick) -> Exercise:
    items = {
        "x², at x = 50 with u = 0.5": ("will do", "It moves by +101 and −99, which are nearly equal and opposite."),
        "x², at x = 0 with u = 0.5": ("fails", "It moves by +1 both ways, where the tangent says 0."),
        "1/x, at x = 1 with u = 0.4": ("fails", "It moves by −0.44 one way, and by +4 the other."),
        "3x + 2, at x = 0 with u = 100": ("will do", "A straight line is its own tangent, however large u is."),
    }
    return sorting(
        "Nudge each input by 2u, both ways. Will the tangent do?",
        ["will do", "fails"],
        items,
        "16.1, A slope of zero",
        "Work out how far the result moves for x + 2u, and for x − 2u.",
    )


@exercise("16-cosine")
def cosine(pick: Pick) -> Exercise:
    length, u = pick(5000, 8000, 20000), pick(2.0, 1.5, 0.5)
    average = length * math.radians(u) ** 2 / 2
    slips = [
        Mistake("degrees-for-radians", length * u**2 / 2, "The angle must be in radians.", Section.ANGLES),
        Mistake("half-lost", 2 * average, "The shortfall is Rθ²/2. It looks as if the 2 was lost."),
        Mistake("spread-for-average", math.sqrt(2) * average, "That is its standard deviation, and not its average."),
    ]
    return Exercise(
        f"A tape is stretched across a room, and reads {length} mm. It is meant to be level, and its tilt is normal, "
        f"with u = {u}°. On average, by how much does it read too long, in mm? {THREE}",
        QuantityQuestion("Average error", average, "mm", "16.2, Second-order terms", mistakes=slips),
        ["Turn u into radians.", "The average of θ² is u²."],
        f"u is {shown(math.radians(u), 4)} rad, and {length} × u²/2 = {shown(average)} mm.",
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
        f"A bar is {length} mm long. For each mm and each degree, it expands by the same as its gauge, to within "
        f"±{unlike} µm. The room is at 20 °C, to within ±{room} °C. Both limits are rectangular. "
        f"What does the product of the two contribute, in µm? {THREE}",
        QuantityQuestion("Contribution", right, "µm", "16.2, Second-order terms", mistakes=slips),
        ["Find each one's standard uncertainty.", "Multiply those together, and by the length."],
        f"{length} × ({unlike}/√3) × ({room}/√3) = {shown(right)} µm. The tangents would have said nothing.",
    )


@exercise("16-more-trials")
def more_trials(pick: Pick) -> Exercise:
    return choice(
        "A million trials gave u = 2.4 mm for the hall. What will a hundred million give?",
        {
            "About 0.24 mm.": "That would need better aim, or a better meter. A computer cannot measure the hall.",
            "About 2.4 mm.": None,
            "More than 2.4 mm, since more extreme values turn up.": "They do, but so do more ordinary ones.",
        },
        "16.3, Monte Carlo",
        ["In chapter 2, what happened to s as the readings piled up?"],
        "More trials draw the same heap more smoothly. Its width is set by the inputs.",
    )


@exercise("16-interval")
def interval(pick: Pick) -> Exercise:
    u = pick(2.0, 3.0, 2.5)
    low = 10000 * math.cos(math.radians(u) * k_from_t(0.975))  # beside this, the meter's own 1 mm is lost
    slips = [
        Mistake("degrees-for-radians", -9969, "The angle's u must go in as radians.", Section.ANGLES),
        Mistake("mean-for-end", 10000 * (1 - math.radians(u) ** 2 / 2), "That is the mean. Find the 2.5 % point."),
    ]
    return Exercise(
        f"Someone aims less well than you, with u = {u:g}°. Change the simulation in 16.3 to suit, and run the cell "
        "in 16.4 again. What is the low end of the 95 % interval, to the nearest mm?",
        QuantityQuestion("Low end", low, "mm", "16.4, Reading off an interval", mistakes=slips, within=1),
        ["Only the line for theta changes. Run that cell first, and then the one with np.percentile."],
        f"It is about {low:.0f} mm. The shortfall grows with the square of the wobble.",
    )


@exercise("16-diagnose")
def diagnose(pick: Pick) -> Exercise:
    return choice(
        "A budget gives 50.0 g, with u_c = 1.0 g. A simulation gives a mean of 50.0 g, u = 1.0 g, "
        "and a 95 % interval from 48.3 g to 51.7 g. What is going on?",
        {
            "The model curves.": "Then the simulated u or mean would differ from the budget's. Do they?",
            "A source has been left out.": "A simulation has the same sources as its budget, so it cannot show that.",
            "One rectangle dominates.": None,
            "The two agree.": "They agree about u. What interval would a bell have?",
        },
        "16.5, Checking the law",
        ["Divide the interval's half-width by u."],
        "The interval is ±1.7 u, which is close to a rectangle's 1.65. The tangent is fine, and k = 2 is on "
        "the safe side.",
    )
