"""Questions for chapter 06."""

import math

from ...marking import Mistake, QuantityQuestion, sources
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, exercise, sorting

_POOLING = "6.2, Pooling"


@exercise("06-mean")
def mean(pick: Pick) -> Exercise:
    s, n = pick(0.84, 0.36, 1.5, 0.52), pick(12, 6, 8, 5)
    return Exercise(
        f"You report the mean of {n} weighings, whose s is {s} g. What is its standard uncertainty, in g? {THREE}",
        sources.repeatability("scatter", s, n=n, averaged=n).question("u", "g"),
        ["A mean scatters less than single readings do. Divide by the root of the number of readings."],
        f"u = s/√n = {s}/√{n} = {shown(s / math.sqrt(n))} g.",
    )


@exercise("06-which-n")
def which_n(pick: Pick) -> Exercise:
    s, n, averaged = pick(1.8, 2.6, 0.75), pick(25, 30, 40), pick(2, 3, 5)
    return Exercise(
        f"A study of a string's strength, with {n} tests, gave s = {s} N. In routine work, you report the "
        f"mean of {averaged} tests. What is the standard uncertainty from scatter, in N? {THREE}",
        sources.repeatability("scatter", s, n=n, averaged=averaged).question("u", "N"),
        ["How many readings are averaged in the result that you report?"],
        f"The study gives s, and the routine test gives the divisor: u = {s}/√{averaged} = "
        f"{shown(s / math.sqrt(averaged))} N.",
    )


def in_pooling(n1: int, s1: float, n2: int, s2: float, averaged: int = 1) -> list[Mistake]:
    """For the answer: the pooled s, divided by the root of `averaged`."""
    weighted = ((n1 - 1) * s1 + (n2 - 1) * s2) / (n1 + n2 - 2)
    variance = ((n1 - 1) * s1**2 + (n2 - 1) * s2**2) / (n1 + n2 - 2)
    by_n = math.sqrt((n1 * s1**2 + n2 * s2**2) / (n1 + n2))
    slips = [
        ("s-averaged", (s1 + s2) / 2, "You took the plain mean of the two values of s. Pool their squares."),
        ("pooled-not-squared", weighted, "You averaged s. Use the same weights to average s², and then take the root."),
        ("pooled-unweighted", math.hypot(s1, s2) / math.sqrt(2), "The longer study must have more influence."),
        ("pooled-by-n", by_n, "Multiply each variance by its degrees of freedom, n − 1, and not by n."),
        ("variance-for-s", variance, "You used the pooled variance. Take its square root to get s."),
    ]
    return [Mistake(name, value / math.sqrt(averaged), text, _POOLING) for name, value, text in slips]


@exercise("06-pooled")
def pooled(pick: Pick) -> Exercise:
    (s1, s2), (n1, n2) = pick((0.30, 0.50), (0.40, 0.90), (1.2, 2.6)), pick((16, 4), (21, 3), (13, 3))
    variance = ((n1 - 1) * s1**2 + (n2 - 1) * s2**2) / (n1 + n2 - 2)
    return Exercise(
        f"One study of a gauge, with {n1} readings, gave s = {s1:.2f} mm. Another, with {n2}, gave {s2:.2f} mm. "
        f"What is the pooled s, in mm? {THREE}",
        QuantityQuestion("Pooled s", math.sqrt(variance), "mm", _POOLING, mistakes=in_pooling(n1, s1, n2, s2)),
        [
            f"The degrees of freedom are {n1 - 1} and {n2 - 1}.",
            "Multiply each s² by its degrees of freedom, and add. Divide by their total, and take the root.",
        ],
        f"√(({n1 - 1} × {s1:.2f}² + {n2 - 1} × {s2:.2f}²)/{n1 + n2 - 2}) = {shown(math.sqrt(variance))} mm.",
    )


@exercise("06-certificate")
def certificate(pick: Pick) -> Exercise:
    U, k, n = pick(0.72, 0.45, 1.3), pick(2.4, 2.2, 2.6, 3), pick(5, 6, 10)
    again = Mistake(
        "type-b-over-root-n", 1 / math.sqrt(n), "Averaging does not reduce this error. It is the same in every reading."
    )
    return Exercise(
        f"A pressure gauge's certificate gives U = {U} kPa, with k = {k}. You report the mean of {n} readings. "
        f"What standard uncertainty does the calibration add, in kPa? {THREE}",
        sources.certificate("certificate", U, k=k, mistakes=[again]).question("u", "kPa"),
        [
            "The laboratory multiplied its u by k. How can you get u again?",
            "Is the calibration's error different for each of your readings?",
        ],
        f"u = U/k = {U}/{k} = {shown(U / k)} kPa. The number of readings makes no difference.",
    )


@exercise("06-display")
def display(pick: Pick) -> Exercise:
    step = pick(0.2, 0.5, 0.1, 0.05)
    return Exercise(
        f"Bathroom scales move in steps of {step} kg, and show the same value every time. "
        f"What standard uncertainty comes from the display, in kg? {THREE}",
        sources.display("display", step).question("u", "kg"),
        ["What is the largest error that rounding to the nearest step can cause?"],
        f"The half-width is {step / 2:g} kg, so u = {step / 2:g}/√3 = {shown(step / math.sqrt(12))} kg.",
    )


@exercise("06-data-sheet")
def data_sheet(pick: Pick) -> Exercise:
    reading, of_reading, of_range = pick(60, 40, 80), pick(0.5, 0.4, 0.8), pick(0.1, 0.15)
    first, second, both = of_reading * reading / 100, of_range * 2, (of_reading + of_range) / 100
    slips = [
        Mistake("percent-of-range", both * 200, "It looks as if you took both percentages of the range."),
        Mistake("percent-of-reading", both * reading, "It looks as if you took both percentages of the reading."),
        Mistake(
            "parts-in-quadrature",
            math.hypot(first, second),
            "You squared the two parts. They make one limit, so simply add them.",
        ),
        Mistake("range-part-left-out", first, "It looks as if the part for the range is missing."),
        Mistake("u-for-a", (first + second) / math.sqrt(3), "That is u. The question asks for a, so do not divide."),
    ]
    return Exercise(
        f"An ammeter shows {reading} mA, on its 200 mA range. Its data sheet says ±({of_reading} % of reading + "
        f"{of_range} % of "
        "range). What is the half-width a, in mA? Give two decimal places.",
        QuantityQuestion("a", first + second, "mA", "6.3, Percentages", mistakes=slips),
        ["Calculate the two parts separately. Each is a percentage of a different thing."],
        f"{of_reading} % of {reading} mA is {first:.3g} mA, and {of_range} % of 200 mA is {second:.3g} mA. "
        f"So a = {shown(first + second)} mA.",
    )


@exercise("06-sensitivity")
def sensitivity(pick: Pick) -> Exercise:
    volume, swing = pick(250, 100, 400, 800), pick(4, 2, 5)
    c, u = 0.001 * volume, swing / math.sqrt(3)
    return Exercise(
        f"Petrol expands by 0.1 % for each °C. You have {volume} L of petrol, and you know its temperature only "
        f"within ±{swing} °C. What does the temperature contribute to the uncertainty of its volume, in L? {THREE}",
        sources.limits("temperature", swing, unit="°C", sensitivity=c).question("Contribution", "L"),
        ["First find u in °C.", f"The sensitivity is 0.1 % of {volume} L, for each °C."],
        f"u = {swing}/√3 = {shown(u)} °C, and c = {c:g} L/°C. The contribution is their product, {shown(c * u)} L.",
        either_sign=True,
    )


@exercise("06-a-or-b")
def a_or_b(pick: Pick) -> Exercise:
    return sorting(
        "How did you evaluate each of these standard uncertainties?",
        ["Type A", "Type B"],
        {
            "From the s of your twelve readings": ("Type A", "You did statistics on repeated readings."),
            "From a certificate, whose laboratory took a hundred readings": (
                "Type B",
                "You only read it in a document.",
            ),
            "From a data sheet's limit on random noise": ("Type B", "The effect is random, but you did no statistics."),
            "From the s of the biases of eight operators whom you tested": (
                "Type A",
                "Each bias is systematic, but you used statistics.",
            ),
        },
        "6.6, What A and B do not mean",
        "The kind of effect does not matter. Ask only whether you calculated an s from readings.",
    )
