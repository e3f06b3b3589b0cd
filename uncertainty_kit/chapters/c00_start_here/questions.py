"""Questions for chapter 00."""

import math
import statistics

from ...marking import Mistake, QuantityQuestion
from ...messages import listed
from ..shared.exercise import Exercise, Pick, choice, exercise

SLIDER, BUDGET, PYTHON = "0.2, Move a slider", "0.4, See a whole budget", "0.5, The little Python you need"


@exercise("00-largest-uncertainty")
def largest_uncertainty(pick: Pick) -> Exercise:
    shelf = pick(797, 796, 795, 793, 798)
    gap = 800 - shelf
    whole = "That is the whole width of the interval. The uncertainty is the ± figure, half of that."
    return Exercise(
        f"The shelf measures {shelf} mm and the alcove is 800 mm wide. What is the largest uncertainty, in mm, "
        "that keeps the whole interval from going past the wall?",
        QuantityQuestion("Uncertainty", gap, "mm", SLIDER, mistakes=[Mistake("whole-width", 2 * gap, whole)]),
        ["The right-hand end of the interval should just touch the wall."],
        f"{shelf} mm + {gap} mm = 800 mm, so ±{gap} mm just reaches the wall.",
    )


@exercise("00-what-plus-minus-means")
def what_plus_minus_means(pick: Pick) -> Exercise:
    return choice(
        "A report says that a rod is 250 mm ± 2 mm long. What is it telling you?",
        {
            "The measurement is wrong by 2 mm.": "If we knew that, we would correct it. The error may be almost "
            "nothing: the ± says how large it could reasonably be.",
            "The rod's length is very probably between 248 mm and 252 mm.": None,
            "The rod is acceptable if its length is between 248 mm and 252 mm.": "That would be a tolerance, "
            "which says what somebody wants. An uncertainty says how well we know what we have.",
        },
        SLIDER,
        ["Think of the blue bar above the shelf. What did it mark?"],
        "The ± is not a known error, or a demand.",
    )


@exercise("00-largest-share")
def largest_share(pick: Pick) -> Exercise:
    return choice(
        "You want a smaller uncertainty for the shelf. Going by the chart, what should you do first?",
        {
            "Take more readings.": "More readings shrink only the repeatability row, and its bar is a short one.",
            "Find a tape with finer marks.": "The bar for the marks is a short one. Even perfect marks "
            "would hardly change the total.",
            "Find a tape with a sound hook.": None,
        },
        BUDGET,
        ["Each remedy shrinks one bar. Which bar is the longest?"],
        "The worn hook has by far the largest share, so mending it does the most. "
        "A budget tells you where to spend your effort.",
    )


@exercise("00-does-it-fit")
def does_it_fit(pick: Pick) -> Exercise:
    return choice(
        "The budget gives 797.0 mm ± 2.1 mm. Taking the alcove as exactly 800 mm, does the shelf fit?",
        {
            "Yes, we can be confident of it.": None,
            "We cannot tell.": "Work out the top of the interval, 797.0 mm + 2.1 mm, and compare it with 800 mm.",
            "No, it is too long.": "Even the result itself is under 800 mm. Where does the top of the interval lie?",
        },
        BUDGET,
        ["Where does the interval end?"],
        "The interval ends at 799.1 mm, which is short of the wall.",
    )


@exercise("00-mean-in-python")
def mean_in_python(pick: Pick) -> Exercise:
    start = pick(800, 650, 910, 1200)
    readings = [start + step for step in pick([1, 0, 2, 3, 1], [4, 2, 3, 5, 4], [0, 3, 1, 1, 1])]
    mean = statistics.fmean(readings)
    return Exercise(
        f"You measure another alcove, and read {listed(map(str, readings))} mm. "
        "Put them into the `np.mean` cell to find their mean, in mm.",
        QuantityQuestion("Mean", mean, "mm", PYTHON, within=0.01),
        ["Make a list, with square brackets and commas.", "`np.mean([1, 2, 6])` gives 3. Put in your five numbers."],
        f"`np.mean({readings})` gives {mean:.1f} mm.",
    )


@exercise("00-squares-in-python")
def squares_in_python(pick: Pick) -> Exercise:
    a, b = pick((1.2, 0.5), (0.8, 1.5), (2.1, 2.8), (2.4, 0.7))
    slips = [
        Mistake("root-left-off", a**2 + b**2, "That is the sum of the squares. Now take its root."),
        Mistake("terms-added", a + b, f"That is {a} + {b}. Square each before you add."),
    ]
    return Exercise(
        f"Square {a}, square {b}, add the two, and take the square root. What do you get?",
        QuantityQuestion("Root of the sum of squares", math.hypot(a, b), "", PYTHON, 1, slips, within=0.005),
        ["A square is `**2`, and a square root is `np.sqrt(...)`."],
        f"`np.sqrt({a}**2 + {b}**2)` gives {math.hypot(a, b):.1f}. "
        "This is how two uncertainties combine, so you will use it often.",
    )
