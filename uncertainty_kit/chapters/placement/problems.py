"""One question for each place at which a reader could begin, in the order of the course."""

import math
import statistics

from ...marking import Mistake, QuantityQuestion, StatementQuestion, mistakes
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise


@exercise("placement-meaning")
def meaning(pick: Pick) -> Exercise:
    return choice(
        "A report gives a mass as 250.4 g, with an expanded uncertainty of 0.3 g (k = 2, about 95 %). "
        "What is the error of this result?",
        {
            "It is 0.3 g, too high or too low.": "The uncertainty is not the error. The error may be almost zero.",
            "It is unknown, but probably under 0.3 g.": None,
            "It is 0.4 g, the distance from 250 g.": "An error is measured from the true value, which nobody knows.",
            "It is unknown, but certainly under 0.3 g.": "About one such interval in twenty misses the true value.",
        },
        "1.3, Error is not uncertainty",
        ["What would you need to know, to calculate an error?"],
        "The error is the result minus the true value. The uncertainty says how large that error could reasonably be.",
    )


@exercise("placement-spread")
def spread(pick: Pick) -> Exercise:
    readings = pick((41, 44, 39, 43, 43), (52, 47, 50, 49, 52), (28, 33, 31, 27, 31))
    mean, s = statistics.fmean(readings), statistics.stdev(readings)
    return Exercise(
        f"Five readings of a time are {listed(map(str, readings))} ms. What is their experimental standard deviation "
        f"s, in ms? {THREE}",
        QuantityQuestion("s", s, "ms", Section.READINGS, mistakes=mistakes.in_standard_deviation(readings)),
        ["Find the mean, and square each reading's distance from it."],
        f"The mean is {mean:g} ms, and the squared deviations add up to {4 * s**2:.0f}. "
        f"Divide that by n − 1 = 4, and take the root: s = {shown(s)} ms.",
    )


@exercise("placement-correction")
def correction(pick: Pick) -> Exercise:
    reading, error = pick(37.42, 36.85, 38.16), pick(0.15, 0.22, 0.12)
    slips = mistakes.in_correction(reading, -error)
    return Exercise(
        f"A thermometer reads {reading} °C. At this temperature, its certificate gives an error of +{error} °C. "
        "What is the corrected result, in °C? Give two decimal places.",
        QuantityQuestion("Result", reading - error, "°C", Section.CORRECTION, mistakes=slips, within=0.004),
        ["An error is the reading minus the true value."],
        f"The thermometer reads too high, so subtract: {reading} − {error} = {reading - error:.2f} °C.",
    )


@exercise("placement-display")
def display(pick: Pick) -> Exercise:
    step = pick(5, 2, 20)
    u = step / math.sqrt(12)
    slips = [
        Mistake("whole-step-over-root-3", 2 * u, "The reading is within half a step. Divide half a step by √3."),
        Mistake("half-width-not-divided", step / 2, "That is the largest possible error. Divide it by √3."),
    ]
    return Exercise(
        f"The display of a balance moves in steps of {step} g. What standard uncertainty does this rounding give to "
        f"one reading, in g? {THREE}",
        QuantityQuestion("u", u, "g", Section.DISPLAY, mistakes=slips),
        ["The error has a rectangular distribution. What is its half-width?"],
        f"The half-width is {step / 2:g} g, so u = {step / 2:g}/√3 = {shown(u)} g.",
    )


@exercise("placement-type-a")
def type_a(pick: Pick) -> Exercise:
    (study, averaged), s = pick((20, 4), (15, 3), (30, 5)), pick(0.9, 1.3, 0.7)
    u = s / math.sqrt(averaged)
    slips = [
        Mistake("study-n", s / math.sqrt(study), "The earlier readings are not in your mean. Count only your own."),
        Mistake("s-for-u-mean", s, "That is for one reading. Your result is a mean, so it scatters less."),
    ]
    return Exercise(
        f"An earlier study of {study} readings gave s = {s} mV. Today you use the same method, and report the mean of "
        f"{averaged} readings. What standard uncertainty does the scatter give to your result, in mV? {THREE}",
        QuantityQuestion("u", u, "mV", Section.WHICH_N, mistakes=slips),
        ["How many readings are in the result that you report?"],
        f"The study gives s, and your result is a mean of {averaged}. So u = {s}/√{averaged} = {shown(u)} mV.",
    )


@exercise("placement-product")
def product(pick: Pick) -> Exercise:
    mass, side = pick((0.8, 0.5), (1.2, 0.6), (0.9, 0.4))
    relative = math.hypot(mass, 3 * side)
    usual = mistakes.in_product(1, [(mass / 100, 1), (side / 100, -3)], in_percent=True)
    slips = [one for one in usual if one.name != "absolute-for-relative"]  # the density itself is not given
    return Exercise(
        f"The density of a cube is m/L³. The mass m has a standard uncertainty of {mass} %. One side L is measured, "
        f"with a standard uncertainty of {side} %. What is the standard uncertainty of the density, in %? {THREE}",
        QuantityQuestion("Relative u", relative, "%", Section.POWERS, mistakes=slips),
        ["A power multiplies a relative uncertainty."],
        f"The side contributes 3 × {side} = {3 * side:.1f} %. So u = √({mass}² + {3 * side:.1f}²) = "
        f"{shown(relative)} %.",
    )


@exercise("placement-statement")
def statement(pick: Pick) -> Exercise:
    value, u_c = pick(48.27316, 51.90624, 19.64287), pick(0.02186, 0.01339, 0.03742)
    return Exercise(
        f"A length is {value} mm, with a combined standard uncertainty of {u_c} mm from many sources. State the "
        "result as a certificate would, with its expanded uncertainty, its coverage factor and its level of "
        "confidence of about 95 %. You can type `+/-` for ±.",
        StatementQuestion("Statement", value, 2 * u_c, 2, "mm"),
        ["Expand first. Then round U to two digits, and round the value to the same place."],
        f"The length is {value:.3f} mm ± {2 * u_c:.3f} mm, with k = 2, for a level of confidence of about 95 %.",
    )


@exercise("placement-guard-band")
def guard_band(pick: Pick) -> Exercise:
    limit, u = pick(400, 250, 550), pick(6, 4, 8)
    return Exercise(
        f"A steel must have a strength of at least {limit} MPa. Your test has a standard uncertainty of {u} MPa. "
        "The customer asks for a strict rule (guarded acceptance), with a guard band of U (k = 2). What is the "
        "lowest result that you accept, in MPa?",
        QuantityQuestion(
            "Lowest result",
            limit + 2 * u,
            "MPa",
            Section.GUARD_BANDS,
            mistakes=mistakes.in_acceptance_limit(limit, 2 * u),
            within=0.1,
        ),
        ["The whole interval must be above the limit."],
        f"U = 2 × {u} = {2 * u} MPa. So the lowest accepted result is {limit} + {2 * u} = {limit + 2 * u} MPa.",
    )


@exercise("placement-sensitivity")
def sensitivity(pick: Pick) -> Exercise:
    length, angle, u = pick(400, 250, 600), pick(25, 20, 35), pick(0.2, 0.3)
    slope = length * math.cos(math.radians(angle))
    right = slope * math.radians(u)
    wrong_function = Mistake(
        "value-for-slope", length * math.sin(math.radians(angle)) * math.radians(u), "The slope of sin θ is cos θ."
    )
    return Exercise(
        f"A height is h = L sin θ, where L is exactly {length} mm. The angle θ is {angle}°, with a standard "
        f"uncertainty of {u}°. What is the standard uncertainty of h, in mm? {THREE}",
        QuantityQuestion("u", right, "mm", Section.ANGLES, mistakes=[*mistakes.in_angle(right), wrong_function]),
        ["Find the sensitivity coefficient. Then put u(θ) into radians."],
        f"The sensitivity is L cos θ = {slope:.1f} mm per radian, and u(θ) = {math.radians(u):.6f} rad. "
        f"Their product is {shown(right)} mm.",
    )


@exercise("placement-correlation")
def correlation(pick: Pick) -> Exercise:
    (first, second), r = pick((5, 4), (6, 5), (7, 5)), pick(0.8, 0.6, 0.7)
    cross = 2 * r * first * second
    u = math.sqrt(first**2 + second**2 - cross)
    return Exercise(
        f"Two lengths have standard uncertainties of {first} µm and {second} µm. Their errors are correlated, with "
        f"r = +{r}. What is the standard uncertainty of the difference between the lengths, in µm? {THREE}",
        QuantityQuestion("u", u, "µm", Section.CROSS_TERM, mistakes=mistakes.in_correlation(first, -second, r)),
        ["In a difference, one sensitivity coefficient is −1."],
        f"The cross term is −2 × {r} × {first} × {second} = −{cross:g}. "
        f"So u = √({first**2} + {second**2} − {cross:g}) = {shown(u)} µm.",
    )
