"""Questions for chapter 02."""

import statistics

from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown, signed
from ..shared.exercise import Exercise, Pick, choice, exercise


@exercise("02-blunder")
def blunder(pick: Pick) -> Exercise:
    return choice(
        "You weigh a letter five times, and get 21.3, 21.5, 21.2, 21.8 and 21.4 g. Nothing odd happened. "
        "What should you do about the 21.8?",
        {
            "Remove it, since it is the furthest from the rest.": "One reading is always the furthest. Remove it, "
            "and another takes its place.",
            "Keep it.": None,
            "Change it to 21.3, which is probably what it said.": "That would be making up a reading. If you "
            "really doubt one, take some more.",
        },
        Section.BLUNDERS,
        ["Is there a known cause? Is it absurdly far away, as 81 was from 16 and 19?"],
        "It is a little high, with no cause that you can point to, so it is part of the scatter.",
    )


@exercise("02-mean")
def mean(pick: Pick) -> Exercise:
    start = pick(20, 14, 17, 23)
    catches = [start + step for step in pick([1, -2, 4, 0, 3], [-1, 3, 0, 2, -2], [2, 2, -3, 0, 3])]
    centre = statistics.fmean(catches)
    total = Mistake("sum-for-mean", sum(catches), "That is their sum. Now divide by how many there are.")
    slips = [*mistakes.in_mean(catches), total]
    return Exercise(
        f"With your other hand, you catch the ruler at {listed(map(str, catches))} cm. "
        "What is the mean, in cm, to one decimal place?",
        QuantityQuestion("Mean", centre, "cm", Section.MEAN, mistakes=slips, within=0.051),
        ["Add them up, and divide by how many there are."],
        f"They add up to {sum(catches)} cm, and {sum(catches)}/5 = {centre:.1f} cm. "
        "A mean need not be one of the readings.",
    )


@exercise("02-s-by-hand")
def s_by_hand(pick: Pick) -> Exercise:
    centre = pick(12, 15, 21, 24)
    gaps = pick([-3, 1, 0, 4, -2], [2, -1, -4, 0, 3], [-2, -2, 1, 3, 0], [5, -1, -3, 0, -1], [1, -1, 2, -4, 2])
    readings, total = [centre + gap for gap in gaps], sum(gap**2 for gap in gaps)
    s, slips = statistics.stdev(readings), mistakes.in_standard_deviation(readings)
    unsquared = "It looks as if you averaged the sizes of the deviations. For s, square each one first."
    slips += [
        Mistake("squares-for-s", total, "That is the sum of the squares. Divide it by n − 1, then take the root."),
        Mistake("squares-not-divided", total**0.5, "Divide the sum of the squares by n − 1 before you take the root."),
        Mistake("mean-deviation-for-s", sum(map(abs, gaps)) / 5, unsquared),
    ]
    deviations = listed(signed(gap, 0) if gap else "0" for gap in gaps)
    return Exercise(
        f"Five catches are {listed(map(str, readings))} cm. Find s, in cm, to three significant digits.",
        QuantityQuestion("s", s, "cm", Section.READINGS, mistakes=[one for one in slips if one.name != "u-mean-for-s"]),
        [
            f"The mean is {centre} cm. Write down the five deviations.",
            f"Their squares add up to {total}. Divide, then root.",
        ],
        f"The mean is {centre} cm, and the deviations are {deviations}. Their squares add up to {total}. "
        f"The variance is {total}/4 = {total / 4:g} cm², and its root is {shown(s)} cm.",
    )


@exercise("02-two-s")
def two_s(pick: Pick) -> Exercise:
    centre, s = pick(502, 251, 1004), pick(3, 4, 6)
    slips = [
        Mistake("one-s-for-two", centre - s, "One s either side holds only about two thirds of them."),
        Mistake("two-s-alone", 2 * s, "That is how far the band reaches either side. Take it away from the mean."),
        Mistake("top-for-bottom", centre + 2 * s, "That is the top of the band."),
    ]
    return Exercise(
        f"A machine fills bags of rice, with a mean of {centre} g and s = {s} g. About 95 % of the bags lie in a band "
        "round the mean. Where is the bottom of that band, in g?",
        QuantityQuestion("Bottom", centre - 2 * s, "g", "2.4, What s tells you", mistakes=slips, within=0.3),
        ["How many s either side of the mean does it take to hold 95 %?"],
        f"{centre} g − 2 × {s} g = {centre - 2 * s} g. The band runs from there to {centre + 2 * s} g.",
    )


@exercise("02-runs-low")
def runs_low(pick: Pick) -> Exercise:
    n, variance = pick((5, 20), (4, 12), (6, 18), (8, 40))
    low = variance * (n - 1) / n
    slips = [
        Mistake("no-shortfall", variance, "That is where ÷ (n − 1) settles. Dividing by n falls short of it."),
        Mistake("ratio-inverted", variance * n / (n - 1), "Dividing by a larger number gives a smaller answer."),
    ]
    return Exercise(
        f"The true variance is {variance} cm². You take thousands of samples of {n} readings, and divide each sum of "
        "squares by n. At what average does that settle, in cm²?",
        QuantityQuestion("Average", low, "cm^2", "2.5, Why n − 1?", mistakes=slips),
        [f"{n} readings ought to supply squares worth {n} × {variance}. How many readings' worth goes missing?"],
        f"The sum averages only {n - 1} readings' worth, {n - 1} × {variance} = {(n - 1) * variance}. "
        f"Divided by {n}, that is {low:g} cm². Divided by {n - 1}, it is the true {variance} cm².",
    )


@exercise("02-why-n-minus-1")
def why_n_minus_1(pick: Pick) -> Exercise:
    return choice(
        "In a sentence, why do we divide by n − 1?",
        {
            "One reading in each sample is likely to be a blunder, so it is not counted.": "Blunders are removed "
            "first. The robot made none, "
            "and n − 1 was still right.",
            "It makes s a little too large on purpose, as a margin for safety.": "There is no margin. On average, n "
            "− 1 gives exactly the true variance.",
            "Readings lie closer to their own mean than to the true centre.": None,
        },
        "2.5, Why n − 1?",
        [
            "The same three readings gave a sum of 11 on the left, and of 8 on the right. "
            "Which sum can we really work out?"
        ],
        "So the sum of squares runs low, by one reading's worth on average, and the smaller divisor puts that right.",
    )


@exercise("02-which-button")
def which_button(pick: Pick) -> Exercise:
    readings = pick([9.8, 10.4, 10.1, 9.5], [4.1, 4.9, 4.4, 4.2], [7.3, 6.6, 7.0, 7.5], [2.2, 2.9, 2.4, 3.1])
    s, slips = statistics.stdev(readings), mistakes.in_standard_deviation(readings)
    return Exercise(
        f"Use the calculator or program that you will use at work. Find s for {listed(map(str, readings))} g, "
        "to three significant digits.",
        QuantityQuestion("s", s, "g", Section.BUTTONS, mistakes=[one for one in slips if one.name != "u-mean-for-s"]),
        ["If you are offered two answers, s is the larger."],
        f"`np.std({readings}, ddof=1)` gives {shown(s)} g. The wrong button gives "
        f"{shown(statistics.pstdev(readings))} g.",
    )


@exercise("02-more-readings")
def more_readings(pick: Pick) -> Exercise:
    return choice(
        "Ten readings have s = 2 cm and a range of 7 cm. You go on to a thousand. What do you expect?",
        {
            "s stays near 2 cm, and the range grows.": None,
            "s and the range both shrink.": "The range can never shrink, since your highest and lowest readings "
            "are still there. And s only settles.",
            "s shrinks, and the range stays near 7 cm.": "s describes single readings, which scatter as much as "
            "ever. And a thousand tries will turn up some extreme ones.",
        },
        "2.7, How many readings?",
        ["Follow the lower track out to 100 readings. Then think about how a range can change."],
        "s settles on the population's σ. The range keeps creeping up as rare readings arrive, "
        "so it is a poor measure.",
    )
