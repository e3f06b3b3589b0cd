"""Chapter 19's problems, from routine to hard."""

import math
from statistics import fmean, stdev

import numpy as np

from ...gum import top_down
from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, exercise
from .questions import squares, with_signs


def _not_expanded(u: float) -> Mistake:
    return Mistake("not-expanded", u, "That is the standard uncertainty. Multiply it by k = 2.", Section.TOP_DOWN)


@exercise("19-problem-glucose")
def glucose(pick: Pick) -> Exercise:
    (within, bias), result = pick((2.4, 1.8), (1.6, 2.5), (2.8, 1.5)), pick(7.20, 5.60, 11.40)
    u_c = math.hypot(within, bias)
    right = 2 * u_c * result / 100
    slips = [
        _not_expanded(right / 2),
        Mistake("added-plainly", 2 * (within + bias) * result / 100, "Add the squares of the two parts."),
        Mistake("bias-left-out", 2 * within * result / 100, "A control chart cannot show a bias. Include u(bias)."),
        Mistake("relative-for-absolute", 2 * u_c, "That is U in %. Take that percentage of the result."),
    ]
    return Exercise(
        f"A method for glucose in blood has u(Rw) = {within} % and u(bias) = {bias} %. A patient's result is "
        f"{result:.2f} mmol/L. What is U, for k = 2, in mmol/L? {THREE}",
        QuantityQuestion("U", right, "mmol/L", Section.TOP_DOWN, mistakes=slips),
        ["Combine and expand in %. Then turn the percentage into mmol/L."],
        f"u_c = √({within}² + {bias}²) = {u_c:.3f} %, so U = {2 * u_c:.3f} %. "
        f"That percentage of {result:.2f} mmol/L is {shown(right)} mmol/L.",
    )


@exercise("19-problem-pesticide")
def pesticide(pick: Pick) -> Exercise:
    recoveries = pick((92, 97, 88, 103, 94, 90), (85, 95, 91, 102, 89, 93), (108, 96, 112, 104, 109, 98))
    u_ref, biases = pick(2.5, 3.0), [recovery - 100 for recovery in recoveries]
    rms = top_down.rms(np.array(biases))
    right = math.hypot(rms, u_ref)
    slips = [
        Mistake("s-for-rms", math.hypot(stdev(biases), u_ref), "s is measured from the mean. Measure from 100 %."),
        Mistake("mean-for-rms", math.hypot(fmean(biases), u_ref), "Use the RMS of the biases, not their mean."),
        Mistake("reference-left-out", rms, "That is the RMS alone. The amount that you added is uncertain too."),
        Mistake(
            "recovery-for-bias",
            math.hypot(top_down.rms(np.array(recoveries)), u_ref),
            "A bias is the recovery minus 100 %.",
        ),
    ]
    return Exercise(
        f"You add a pesticide to six kinds of fruit. The recoveries are {listed(map(str, recoveries))} %. The amount "
        f"added has a standard uncertainty of {u_ref} %. Results are not corrected. What is u(bias), in %? {THREE}",
        QuantityQuestion("u(bias)", right, "%", Section.REFERENCE_MATERIAL, mistakes=slips),
        ["What recovery would a method with no bias give?"],
        f"The biases are {with_signs(biases)} %. RMS² = ({squares(biases)})/6 = {rms**2:.2f}. "
        f"So u(bias) = √({rms**2:.2f} + {u_ref}²) = {shown(right)} %.",
    )


@exercise("19-problem-cement")
def cement(pick: Pick) -> Exercise:
    (within, rms), (between, labs) = pick((1.1, 1.4), (1.3, 1.2), (0.9, 1.5)), pick((3.2, 16), (3.5, 25), (2.7, 9))
    u_ref = between / math.sqrt(labs)
    u_c = math.hypot(within, rms, u_ref)
    slips = [
        Mistake(
            "s-R-for-u-ref",
            2 * math.hypot(within, rms, between),
            "The assigned value is a mean of many laboratories. Divide their s by the root of their number.",
            Section.PROFICIENCY,
        ),
        Mistake("reference-left-out", 2 * math.hypot(within, rms), "The assigned values are uncertain too."),
        Mistake("precision-left-out", 2 * math.hypot(rms, u_ref), "That is only the bias. Include u(Rw)."),
        _not_expanded(u_c),
    ]
    return Exercise(
        f"You test the strength of cement. A control cement gives s = {within} MPa over a year. In eight proficiency "
        f"tests, the RMS of your biases is {rms} MPa. Each assigned value is the mean of {labs} laboratories, whose "
        f"results have s = {between} MPa. What is U for one result, for k = 2, in MPa? {THREE}",
        QuantityQuestion("U", 2 * u_c, "MPa", Section.TOP_DOWN, mistakes=slips),
        ["First find u(Cref).", "Three squares go under the root."],
        f"u(Cref) = {between}/√{labs} = {u_ref:.2f} MPa. Then u_c = √({within}² + {rms}² + {u_ref:.2f}²) = "
        f"{u_c:.3f} MPa, and U = {shown(2 * u_c)} MPa.",
    )


@exercise("19-problem-steel")
def steel(pick: Pick) -> Exercise:
    (between, within), bias = pick((5.0, 8.0), (4.0, 9.0), (6.0, 10.0)), pick(6.0, 5.0)
    n = pick(4, 3)

    def expanded(days: int, repeats: int) -> float:
        return 2 * math.sqrt(between**2 / days + within**2 / repeats + bias**2)

    slips = [
        Mistake(
            "both-divided",
            expanded(n, n),
            "All the repeats share one day's error, so σ_A is not divided.",
            Section.GROUPS_IN_BUDGET,
        ),
        Mistake("s-for-u-mean", expanded(1, 1), "The result is a mean, so σ_e is divided.", Section.GROUPS_IN_BUDGET),
        Mistake("days-left-out", 2 * math.sqrt(within**2 / n + bias**2), "u(Rw) includes the change between days."),
        _not_expanded(expanded(1, n) / 2),
    ]
    squared = between**2 + within**2 / n
    return Exercise(
        f"You measure sulfur in steel. An analysis of variance of the control results gives σ_A = {between} mg/kg "
        f"between days, and σ_e = {within} mg/kg within a day. u(bias) is {bias} mg/kg. A routine result is the mean "
        f"of {n} repeats on one day. What is its U, for k = 2, in mg/kg? {THREE}",
        QuantityQuestion("U", expanded(1, n), "mg/kg", Section.TOP_DOWN, mistakes=slips),
        ["u(Rw) must describe the result that you report. Which of the two causes does the mean reduce?"],
        f"The repeats share one day, so only σ_e is divided: u(Rw)² = {between}² + {within}²/{n} = {squared:.2f}. "
        f"Then U = 2 × √({squared:.2f} + {bias}²) = {shown(expanded(1, n))} mg/kg.",
    )


@exercise("19-problem-soil")
def soil(pick: Pick) -> Exercise:
    (analysis, sampling), limit = pick((12, 8), (10, 12), (16, 9)), pick(300, 200, 450)
    u_c = math.hypot(analysis / 2, sampling)
    fraction = 2 * u_c / 100
    right = limit / (1 + fraction)
    slips = [
        Mistake(
            "U-of-the-limit",
            limit * (1 - fraction),
            "U is a percentage of the result, not of the limit.",
            Section.TOP_DOWN,
        ),
        Mistake("sampling-left-out", limit / (1 + analysis / 100), "The limit is for the field. Include the sampling."),
        Mistake(
            "U-for-u",
            limit / (1 + math.hypot(analysis, sampling) / 50),
            "The laboratory's figure is expanded. Divide it by 2 before you combine.",
        ),
        Mistake("wrong-side", limit / (1 - fraction), "The result must be below the limit.", Section.GUARD_BANDS),
    ]
    return Exercise(
        f"A field may hold at most {limit} mg/kg of zinc. It is accepted only if the result plus U (k = 2) does not "
        f"exceed that limit. The laboratory states U = {analysis} % of the result, for the analysis alone. Sampling "
        f"has a standard uncertainty of {sampling} % of the result. What is the highest result that is accepted, in "
        f"mg/kg? {THREE}",
        QuantityQuestion("Highest result", right, "mg/kg", Section.LEFT_OUT, mistakes=slips),
        ["First find U in %, with the sampling.", "Call the result x. Write x + U in terms of x."],
        f"u_c = √({analysis / 2:g}² + {sampling}²) = {u_c:.4g} %, so U = {2 * u_c:.4g} %. We need "
        f"{1 + fraction:.5g} × x ≤ {limit} mg/kg. So the highest result is {shown(right)} mg/kg.",
    )


@exercise("19-problem-fuel")
def fuel(pick: Pick) -> Exercise:
    within, bias, target = pick((4.0, 2.0, 5.5), (5.0, 3.0, 7.4), (6.0, 3.0, 7.5))
    room = (target / 2) ** 2 - bias**2
    needed = within**2 / room
    runs = math.ceil(needed)
    slips = [
        Mistake("rounded-down", runs - 1, "With that number of runs, U is still a little too large. Round up."),
        Mistake(
            "bias-averaged",
            math.ceil((within**2 + bias**2) / (target / 2) ** 2),
            "Every run has the same bias, so more runs do not reduce u(bias).",
            Section.CONTROL_CHART,
        ),
        Mistake("not-rounded", needed, "You cannot do a part of a run. Round up."),
    ]
    return Exercise(
        f"A method for water in diesel fuel has u(Rw) = {within} % and u(bias) = {bias} %. A client needs U ≤ "
        f"{target} %, with k = 2. You will measure the sample in several independent runs, weeks apart, and report "
        "the mean. What is the smallest number of runs that is enough?",
        QuantityQuestion("Runs", runs, "", Section.TOP_DOWN, mistakes=slips),
        ["Which of the two parts is different in each run?", "Find the largest u_c that is allowed."],
        f"The mean of n runs has (u_c)² = {within}²/n + {bias}², because the bias is the same in every run. That must "
        f"not exceed {target / 2:g}². So n ≥ {within}²/({target / 2:g}² − {bias}²) = {needed:.2f}. "
        f"You need {runs} runs. No number of runs gives a U below {2 * bias:g} %.",
    )
