"""Chapter 6's problems, from routine to hard."""

import math
from statistics import fmean, stdev

from ...marking import Mistake, QuantityQuestion, sources
from ...marking.mistakes.mistake import ROOT_3
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown, signed
from ..shared.exercise import THREE, Exercise, Pick, exercise
from .questions import in_pooling


@exercise("06-problem-pipette")
def pipette(pick: Pick) -> Exercise:
    volumes = pick((498, 501, 497, 500, 504), (252, 249, 250, 247, 252), (996, 1003, 998, 1001, 997))
    mean, s = fmean(volumes), stdev(volumes)
    return Exercise(
        f"You test a pipette five times. It delivers {listed(map(str, volumes))} µL. You report the mean. What is "
        f"the standard uncertainty of that mean from scatter, in µL? {THREE}",
        sources.repeatability("scatter", s, n=5, averaged=5).question("u", "µL"),
        ["Find s first, as in chapter 2.", "How many readings are in the result?"],
        f"The mean is {mean:g} µL. The deviations are {listed(signed(one - mean, 0) for one in volumes)} µL, and the "
        f"sum of their squares is {4 * s**2:.0f}. So s = √({4 * s**2:.0f}/4) = {s:.3f} µL. The result is a mean of "
        f"five, so u = {s:.3f}/√5 = {shown(s / math.sqrt(5))} µL.",
    )


@exercise("06-problem-solar")
def solar(pick: Pick) -> Exercise:
    (volts, error, U), k = pick((50, -7, 5), (100, -13, 8)), 2.3
    slip = Mistake("error-for-U", abs(error) / U, "You used the error. Correct for that, and use the last column here.")
    return Exercise(
        f"You use this chapter's meter to measure about {volts} V from some solar panels. You correct the reading with "
        f"the certificate in section 6.3. What is the standard uncertainty of that correction, in mV? {THREE}",
        sources.certificate("certificate", U, k=k, mistakes=[slip]).question("u", "mV"),
        ["Find the line for this voltage.", "Read the note under the table."],
        f"The line for {volts} V gives U = {U} mV. It is marked †, so k = {k}. Then u = {U}/{k} = {shown(U / k)} mV. "
        f"The error, {signed(error, 0)} mV, is for the correction itself.",
    )


@exercise("06-problem-battery")
def battery(pick: Pick) -> Exercise:
    volts, months = pick(25.4, 27.6, 12.6), pick(7, 10)
    first, second = 0.2 * volts, 5.0
    a = first + second
    slips = [
        Mistake("wrong-column", (0.12 * volts + 4) / ROOT_3, "The calibration was more than 90 days ago."),
        Mistake("range-part-left-out", first / ROOT_3, "Add the second part, which is a percentage of the range."),
        Mistake("wrong-range", (first + 0.5) / ROOT_3, "The 10 V range cannot show this voltage."),
        Mistake("half-width-not-divided", a, "That is the half-width. Divide it by √3."),
        Mistake("parts-in-quadrature", math.hypot(first, second) / ROOT_3, "The parts make one limit. Add them."),
    ]
    return Exercise(
        f"A mechanic measures a battery with another FM-55, at 23 °C. It reads {volts} V, on the lowest range that can "
        f"show that voltage. The meter was calibrated {months} months ago, but he has only the data sheet in section "
        f"6.3. What standard uncertainty do the maker's limits give, in mV? {THREE}",
        QuantityQuestion("u", a / ROOT_3, "mV", Section.PERCENTAGES, mistakes=slips),
        ["Choose the line and the column first.", "Work in mV. Add the two parts before you divide."],
        f"He needs the 100 V range, and the column for 1 year. 0.020 % of {volts} V is {first:.2f} mV, and 0.005 % of "
        f"100 V is 5.00 mV. So a = {a:.2f} mV, and u = {a:.2f}/√3 = {shown(a / ROOT_3)} mV.",
    )


@exercise("06-problem-paper")
def paper(pick: Pick) -> Exercise:
    (n1, s1, n2, s2), averaged = pick((21, 1.2, 6, 2.2), (16, 1.5, 4, 3.2), (4, 2.9, 25, 1.4)), pick(3, 2)
    pooled = math.sqrt(((n1 - 1) * s1**2 + (n2 - 1) * s2**2) / (n1 + n2 - 2))
    root = math.sqrt(averaged)
    slips = [
        *in_pooling(n1, s1, n2, s2, averaged),
        Mistake("study-n-for-routine", pooled / math.sqrt(n1 + n2), "The studies' readings are not in today's mean."),
        Mistake("s-for-u-mean", pooled, "That is the pooled s, for one reading. The result is a mean."),
    ]
    return Exercise(
        f"Two studies of a gauge for the thickness of paper were made under the same conditions. One had {n1} "
        f"readings, with s = {s1} µm. The other had {n2} readings, with s = {s2} µm. Today you report the mean of "
        f"{averaged} readings. Use both studies. What is the standard uncertainty from scatter, in µm? {THREE}",
        QuantityQuestion("u", pooled / root, "µm", Section.WHICH_N, mistakes=slips),
        ["First pool the two studies.", "Then ask how many readings are in the result."],
        f"The pooled s is √(({n1 - 1} × {s1}² + {n2 - 1} × {s2}²)/{n1 + n2 - 2}) = {pooled:.3f} µm. The result is a "
        f"mean of {averaged}, so u = {pooled:.3f}/√{averaged} = {shown(pooled / root)} µm.",
    )


@exercise("06-problem-gauge-room")
def gauge_room(pick: Pick) -> Exercise:
    length, a = pick(400, 250, 600), pick(0.6, 0.4, 0.8)
    c, u = length * 0.011, a / math.sqrt(2)
    return Exercise(
        f"You measure a thin steel strip, {length} mm long, with a laser. The strip's temperature swings smoothly "
        f"between {20 - a} °C and {20 + a} °C, and you do not know its value at that moment. Steel expands by 11 "
        "millionths of its length for each °C. What does this expansion contribute to the uncertainty of the length "
        f"at 20 °C, in µm? (1 mm is 1000 µm.) {THREE}",
        sources.limits("temperature", a, "U-shaped", unit="°C", sensitivity=c).question("Contribution", "µm"),
        ["Which distribution describes a smooth swing?", "The sensitivity is the expansion for one degree, in µm."],
        f"The half-width is {a} °C, and the distribution is U-shaped. So u = {a}/√2 = {u:.4f} °C. The sensitivity is "
        f"{length} 000 µm × 0.000 011 = {c:.2f} µm for each °C. The contribution is {c:.2f} × {u:.4f} = "
        f"{shown(c * u)} µm.",
        either_sign=True,
    )


@exercise("06-problem-balance")
def balance(pick: Pick) -> Exercise:
    errors = first, second, third, adjusted, fourth = pick((0.6, 0.4, 0.9, 0.0, -0.3), (-0.7, -0.4, -1.1, 0.1, 0.5))
    changes = [second - first, third - second, fourth - adjusted]
    a = max(map(abs, changes))
    slips = [
        Mistake("adjustment-as-drift", abs(fourth - third) / ROOT_3, "Most of that change was the adjustment."),
        Mistake("error-for-drift", abs(third) / ROOT_3, "Drift is the change in the error, not the error itself."),
        Mistake("limit-halved", a / 2 / ROOT_3, "The error could move this far up or down, so it is a half-width."),
        Mistake("half-width-not-divided", a, "That is the half-width. Divide it by √3."),
    ]
    given = [f"{signed(one, 1)} mg" for one in errors]
    return Exercise(
        f"A balance is calibrated once a year. The first three certificates give errors of {listed(given[:3])}. At "
        f"the third visit, the engineer then adjusted the balance, and its error became {given[3]}. The fourth "
        f"certificate gives {given[4]}. Use the largest drift in one year as the limit for next year. What is the "
        f"standard uncertainty from drift, in mg? {THREE}",
        QuantityQuestion("u", a / ROOT_3, "mg", "6.3, Drift", mistakes=slips),
        ["An adjustment is not drift. What was the error at the start and at the end of each year?"],
        f"The last year started at {given[3]}, after the adjustment. So the three drifts are "
        f"{listed(signed(one, 1) for one in changes)} mg. The largest size is {a:.1f} mg, and u = {a:.1f}/√3 = "
        f"{shown(a / ROOT_3)} mg.",
    )


@exercise("06-problem-paint")
def paint(pick: Pick) -> Exercise:
    s, U, percent, thickness = pick((3.8, 1.8, 1.5, 120), (4.4, 2.2, 1.5, 160), (3.1, 1.6, 2.0, 90))
    a = percent * thickness / 100
    u = a / ROOT_3
    needed = (s / u) ** 2
    slips = [
        Mistake("U-for-u", math.ceil((s / U) ** 2), "Compare standard uncertainties. Divide each amount first."),
        Mistake(
            "smaller-row", math.ceil((2 * s / U) ** 2), "Drift gives more than the certificate. Compare with drift."
        ),
        Mistake("s-over-n", math.ceil(s / u), "The scatter of a mean is s/√n, not s/n."),
        Mistake("rounded-down", math.floor(needed), "With that number, scatter is still the largest. Round up."),
    ]
    return Exercise(
        f"You measure a layer of paint that is {thickness} µm thick. Single readings have s = {s} µm. The gauge's "
        f"certificate gives U = {U} µm, with k = 2. Its drift is within ±{percent} % of the reading. You will report "
        "a mean, and you do not want scatter to be the largest of these three contributions. What is the smallest "
        "number of readings that is enough?",
        QuantityQuestion("Readings", math.ceil(needed), "", Section.SCATTER, mistakes=slips, within=0.01),
        ["Find the two contributions that do not depend on the number of readings.", "Compare s/√n with the larger."],
        f"The certificate gives {U}/2 = {U / 2:.2f} µm. The drift has a = {a:.1f} µm, so it gives {a:.1f}/√3 = "
        f"{u:.3f} µm, which is larger. We need {s}/√n to be less than {u:.3f}. So n must be more than "
        f"({s}/{u:.3f})² = {needed:.1f}. You need {math.ceil(needed)} readings.",
    )
