"""Questions for chapter 19."""

import math
from collections.abc import Sequence
from statistics import fmean, stdev

import numpy as np

from ...gum import top_down
from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown, signed
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise, sorting

_BY_A_MODEL = "19.8, The same method by a model"
_LOGS = "19.9, Readings that drift or follow each other"


def with_signs(biases: Sequence[int]) -> str:
    return listed(signed(bias, 0) for bias in biases)


def squares(biases: Sequence[int]) -> str:
    return " + ".join(str(bias**2) for bias in biases)


@exercise("19-which-precision")
def which_precision(pick: Pick) -> Exercise:
    return sorting(
        "Each study measures one material many times. Which kind of precision does its s show?",
        ["repeatability", "intermediate precision", "reproducibility"],
        {
            "Your three analysts take turns, once a week for a year": (
                "intermediate precision",
                "The days and the analysts change, but the laboratory does not.",
            ),
            "You make 50 measurements in one afternoon": (
                "repeatability",
                "The number of results does not matter. Nothing changed between them.",
            ),
            "Twelve laboratories each measure it on the same day": (
                "reproducibility",
                "The laboratory changes, and so do the equipment and the people.",
            ),
            "You alone measure it each month, after a new calibration": (
                "intermediate precision",
                "The analyst is the same, but the day and the calibration change.",
            ),
        },
        Section.PRECISION,
        "Ask what changes between one result and the next.",
    )


@exercise("19-control-chart")
def control_chart(pick: Pick) -> Exercise:
    (centre, half), n = pick((40.0, 1.8), (25.0, 1.6), (60.0, 2.1)), pick(80, 120, 64)
    percent = 100 * half / 2 / centre
    slips = [
        Mistake("limit-for-u", 2 * percent, "A warning limit is 2s from the mean. Divide that distance by 2."),
        Mistake("over-root-n", percent / math.sqrt(n), "Do not divide by √n. A sample is measured in only one run."),
        Mistake("limits-as-rectangular", 2 * percent / math.sqrt(3), "These limits are ±2s, so the divisor is 2."),
        Mistake("absolute-for-relative", half / 2, "That is s in mg/L. Give it as a percentage of the mean."),
        Mistake("whole-width", 4 * percent, "The two warning limits are 4s apart."),
    ]
    return Exercise(
        f"A control chart for nitrate was made from {n} runs. Its mean is {centre:.1f} mg/L, and its warning limits "
        f"are {centre - half:.1f} and {centre + half:.1f} mg/L. What is the relative u(Rw), in %? {THREE}",
        QuantityQuestion("u(Rw)", percent, "%", Section.CONTROL_CHART, mistakes=slips),
        ["How many standard deviations is a warning limit from the mean?"],
        f"2s = {half} mg/L, so s = {half / 2:g} mg/L. That is {shown(percent)} % of {centre:.1f} mg/L. "
        f"We do not divide by √{n}, because those runs are not in a sample's result.",
    )


@exercise("19-read-the-rounds")
def read_the_rounds(pick: Pick) -> Exercise:
    return choice(
        "Look at the picture of the six rounds. Suppose that every bias had been exactly +3 %. "
        "What would the s of the biases be, and what would their RMS be?",
        {
            "s would be 0, and the RMS would be 3 %.": None,
            "Both would be 0.": "The RMS measures the distance from zero, and every bar would be 3 % long.",
            "Both would be 3 %.": "s measures the distance from the mean, and every bias would equal the mean.",
            "s would be 3 %, and the RMS would be 0.": "It is s that is measured from the mean, and the RMS from zero.",
        },
        Section.PROFICIENCY,
        ["From which line is each one measured?"],
        "A laboratory that is always 3 % high has no scatter in its biases, but its results are still wrong by 3 %.",
    )


@exercise("19-rms")
def u_bias_from_rounds(pick: Pick) -> Exercise:
    biases = pick((4, -1, 5, 2, -2, 4), (-3, -6, 1, -4, 2, -5), (5, 3, -2, 6, -1, 3))
    u_ref, rms = pick(1.5, 1.8, 2.0), top_down.rms(np.array(biases))
    right = math.hypot(rms, u_ref)
    slips = [
        Mistake("mean-for-rms", math.hypot(fmean(biases), u_ref), "In a mean, opposite biases cancel. Use the RMS."),
        Mistake("reference-left-out", rms, "That is the RMS alone. The assigned values are uncertain too."),
        Mistake("added-plainly", rms + u_ref, "Add the squares of the RMS and u(Cref), and then take the root."),
        Mistake("s-for-rms", math.hypot(stdev(biases), u_ref), "s is measured from the mean. Measure from zero."),
        Mistake("rms-over-n-minus-1", math.hypot(rms * math.sqrt(6 / 5), u_ref), "The RMS divides by 6, not by 5."),
    ]
    return Exercise(
        f"In six proficiency tests, your biases were {with_signs(biases)} %. "
        f"The assigned values have u(Cref) = {u_ref} %. What is u(bias), in %? {THREE}",
        QuantityQuestion("u(bias)", right, "%", Section.PROFICIENCY, mistakes=slips),
        ["Square each bias, and find the mean of the squares. That is RMS²."],
        f"RMS² = ({squares(biases)})/6 = {rms**2:.2f}. So u(bias) = √({rms**2:.2f} + {u_ref}²) = {shown(right)} %.",
    )


@exercise("19-one-material")
def one_material(pick: Pick) -> Exercise:
    certified, U, mean, s, n = pick((50.0, 1.2, 49.1, 1.5, 9), (80.0, 1.6, 81.1, 2.4, 16), (30.0, 0.8, 29.4, 1.2, 9))
    bias, scatter = abs(mean - certified), s / math.sqrt(n)
    right = math.hypot(bias, scatter, U / 2)
    slips = [
        Mistake("U-for-u", math.hypot(bias, scatter, U), "The certificate gives U. Divide it by k first."),
        Mistake("s-for-u-mean", math.hypot(bias, s, U / 2), "The bias comes from a mean, so its scatter is s/√n."),
        Mistake("bias-left-out", math.hypot(scatter, U / 2), "Results are not corrected, so the bias is a term too."),
        Mistake("scatter-left-out", math.hypot(bias, U / 2), "Your mean is uncertain too. Include s/√n."),
    ]
    return Exercise(
        f"A reference soil is certified at {certified:.1f} mg/kg ± {U} mg/kg of lead (k = 2). You measure it in {n} "
        f"runs. The mean is {mean} mg/kg, and s is {s} mg/kg. You do not correct your results. "
        f"What is u(bias), in mg/kg? {THREE}",
        QuantityQuestion("u(bias)", right, "mg/kg", Section.REFERENCE_MATERIAL, mistakes=slips),
        ["There are three terms: the bias, the scatter of your mean, and the certified value's standard uncertainty."],
        f"The bias has a size of {bias:.1f}, s/√n = {scatter:.1f}, and u(Cref) = {U}/2 = {U / 2:g}, all in mg/kg. "
        f"So u(bias) = √({bias:.1f}² + {scatter:.1f}² + {U / 2:g}²) = {shown(right)} mg/kg.",
    )


@exercise("19-near-zero")
def near_zero(pick: Pick) -> Exercise:
    (fixed, percent), result = pick((0.6, 8), (0.9, 12), (0.5, 5)), pick(3.0, 2.0, 4.0)
    meet = 100 * fixed / percent
    slips = [
        Mistake("relative-near-zero", percent * result / 100, f"The percentage holds only above {meet:g} mg/L."),
        Mistake("ranges-added", fixed + percent * result / 100, "Each rule has its own range. Use only one of them."),
        Mistake("not-expanded", fixed / 2, "The figures are already expanded uncertainties, and so is the answer."),
    ]
    return Exercise(
        f"For chloride, a laboratory finds U = {fixed} mg/L with its low control sample, and U = {percent} % with "
        f"its high one. What U should it report for a result of {result} mg/L, in mg/L?",
        QuantityQuestion("U", fixed, "mg/L", Section.NEAR_ZERO, mistakes=slips, given=True),
        ["At which result do the two rules give the same U? Is this result below it or above it?"],
        f"The rules meet at {fixed}/{percent / 100:g} = {meet:g} mg/L. The result is below that, so U = {fixed} mg/L.",
    )


@exercise("19-left-out")
def left_out(pick: Pick) -> Exercise:
    inside, outside = "already counted", "needs its own row"
    return sorting(
        "A control solution goes through every step of the analysis, in every run for a year. Proficiency tests "
        "give u(bias). The client asks about a lake. Is each source already counted?",
        [inside, outside],
        {
            "The place in the lake where the bottle was filled": (outside, "No control sample comes from the lake."),
            "The scatter of the pipette": (inside, "The control sample is pipetted too, so this is in u(Rw)."),
            "A change of analyst": (inside, "The analysts took turns during the year, so this is in u(Rw)."),
            "Two warm days in the delivery van": (outside, "The control sample never travels in the van."),
            "A steady error in the stock solution of the standards": (
                inside,
                "It moves the results of the proficiency tests too.",
            ),
        },
        Section.LEFT_OUT,
        "Could this source move a control result, or a result in a proficiency test?",
    )


@exercise("19-model-disagrees")
def model_disagrees(pick: Pick) -> Exercise:
    return choice(
        "For one method, a model gives u_c = 1 %. A year of control results has s = 3 %. What should you conclude?",
        {
            "The model is right, because it follows the GUM.": "A budget holds only the sources that you put in it.",
            "The two should be combined by squares.": "The model's random sources are already in the control results.",
            "The uncertainty is about 2 %, between the two.": "Real results scatter by 3 %, so u_c cannot be smaller.",
            "The model leaves out at least one large source.": None,
        },
        _BY_A_MODEL,
        ["Can the whole uncertainty be smaller than the scatter that you really see?"],
        "The control results show that u_c is at least 3 %. Use the top-down figure, and look for the missing source.",
    )


@exercise("19-blocks")
def blocks(pick: Pick) -> Exercise:
    (count, size), (s, of_means) = pick((12, 50), (10, 80), (16, 60)), pick((0.90, 0.52), (1.20, 0.75), (0.60, 0.33))
    n, right = count * size, of_means / math.sqrt(count)
    slips = [
        Mistake("taken-as-independent", s / math.sqrt(n), "That is s/√n, which needs independent readings."),
        Mistake("one-block", of_means, "That is the scatter of one block's mean. The result averages all the blocks."),
        Mistake("root-of-block-size", of_means / math.sqrt(size), "Divide by the root of the number of blocks."),
        Mistake("s-of-readings", s / math.sqrt(count), "Use the s of the block means, not the s of the readings."),
    ]
    return Exercise(
        f"A log has {n} readings of a pressure, with s = {s:.2f} kPa. They follow each other, but do not drift. You "
        f"cut the log into {count} blocks of {size}. The block means are independent, and their s is "
        f"{of_means:.2f} kPa. What is the standard uncertainty of the log's mean, in kPa? {THREE}",
        QuantityQuestion("u", right, "kPa", _LOGS, mistakes=slips),
        ["Treat each block's mean as one reading."],
        f"There are {count} independent values, so u = {of_means:.2f}/√{count} = {shown(right)} kPa.",
    )
