"""Chapter 17's problems, from routine to hard."""

import math
from statistics import fmean

from ...gum.coverage import k_from_t
from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown, signed
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise
from ..shared.slips import not_expanded
from .questions import BACKWARDS, CORRECTED, FIT, LINE_U, SHARED


@exercise("17-problem-gauge")
def gauge(pick: Pick) -> Exercise:
    ys, at = pick((0.3, 0.4, 1.2, 1.1, 2.0), (0.5, 1.2, 1.1, 2.3, 2.4)), pick(320, 330)
    products = sum(dx * y for dx, y in zip(range(-200, 201, 100), ys, strict=True))
    mean, slope = fmean(ys), products / 100_000
    right = mean + slope * (at - 200)
    slips = [
        Mistake("neighbours-only", ys[3] + (ys[4] - ys[3]) * (at - 300) / 100, "That uses two points. Use all five."),
        Mistake("intercept-left-out", slope * at, "That is b × x. Add the intercept."),
        Mistake("mean-for-intercept", mean + slope * at, "The mean correction is the height at 200 kPa, not at zero."),
    ]
    return Exercise(
        f"At readings of 0, 100, 200, 300 and 400 kPa, a pressure gauge has corrections of {listed(map(str, ys))} kPa. "
        f"Fit a straight line by least squares. What correction does it give at {at} kPa? Answer in kPa. {THREE}",
        QuantityQuestion("Correction", right, "kPa", FIT, mistakes=slips, signed=True),
        ["Find the two means, and the deviations from them.", "Find the slope. The line passes through the centre."],
        f"The centre is at 200 kPa and {mean:.1f} kPa. The sum of the products of the deviations is {products:.0f}, "
        f"and S_xx is 100 000. So b = {slope:.4f}, and a = {mean:.1f} − 200 × b = {mean - 200 * slope:.2f} kPa. The "
        f"correction is a + {at} × b = {shown(right)} kPa.",
    )


@exercise("17-problem-spring")
def spring(pick: Pick) -> Exercise:
    residuals = pick((0.4, -1.0, 0.6, 0.2, -0.2), (0.3, -0.8, 0.6, 0.0, -0.1), (-0.2, 0.1, 0.9, -1.3, 0.5))
    squares = sum(one**2 for one in residuals)
    s = math.sqrt(squares / 3)
    right = s / math.sqrt(40)
    slips = [
        Mistake("dof-of-a-mean", right * math.sqrt(3 / 4), "For a line, divide the squares by n − 2.", FIT),
        Mistake("s-for-u", s, "That is s, the scatter of one point. Divide it by √S_xx."),
        Mistake("height-for-slope", s / math.sqrt(5), "That is the uncertainty of the line's height at the centre."),
        Mistake("root-left-off", s / 40, "Divide s by the root of S_xx."),
    ]
    return Exercise(
        "You compress a spring by 2, 4, 6, 8 and 10 mm, and measure the force each time. The slope of the fitted line "
        f"is the spring's stiffness. The residuals are {listed(signed(one, 1) for one in residuals)} N. What standard "
        f"uncertainty does this scatter give to the stiffness, in N/mm? {THREE}",
        QuantityQuestion("u of the slope", right, "N/mm", LINE_U, mistakes=slips),
        ["Find s from the residuals.", "Find S_xx from the five lengths."],
        f"The sum of the squared residuals is {squares:.2f} N², so s = √({squares:.2f}/3) = {shown(s)} N. S_xx is "
        f"16 + 4 + 0 + 4 + 16 = 40 mm². So the slope has u = {shown(s)}/√40 = {shown(right)} N/mm.",
    )


@exercise("17-problem-hospital")
def hospital(pick: Pick) -> Exercise:
    return choice(
        "You measure a medicine in blood, with standards from 1 to 200 µg/L. In every calibration for a year, the "
        "residuals have had random signs. They are about ±3 counts at the low end, and about ±200 counts at the high "
        "end. Most patients' results are near 5 µg/L. What should you do?",
        {
            "Fit a curve in place of the line.": "A curve would give a pattern in the signs. Is there one?",
            "Fit a line with a weight for each point.": None,
            "Force the line to pass through zero.": "The line would still use one s for every point.",
            "Remove the high points as blunders.": "A blunder happens once. These residuals are large every time.",
        },
        "17.7, Weights",
        ["Is the problem the shape of the line, or the size of the scatter?"],
        "Random signs show that a line is suitable. But one s would be much too large for a result near 5 µg/L. A "
        "year of calibrations gives a good u for each standard, and its weight is 1/u².",
    )


@exercise("17-problem-flow")
def flow(pick: Pick) -> Exercise:
    at = pick(45, 25, 55)
    first, second, reference = 0.0464, 0.00119 * at, 0.001 * at  # from the record, in the chapter's text
    cross = 2 * -0.899 * first * second
    apart = first**2 + second**2
    right = math.sqrt(apart + cross + reference**2)
    slips = [
        Mistake("correlation-ignored", math.sqrt(apart + reference**2), "a and b are correlated. Add the cross term."),
        Mistake("sign-lost", math.sqrt(apart - cross + reference**2), "r is negative, so the cross term is negative."),
        Mistake("reference-left-out", math.sqrt(apart + cross), "That is the fit alone. Add the reference.", CORRECTED),
        Mistake(
            "U-for-u",
            math.sqrt(apart + cross + 4 * reference**2),
            "Divide the reference's U by k.",
            Section.CERTIFICATE,
        ),
    ]
    return Exercise(
        f"Use the record above. What is the standard uncertainty of the line's correction at a reading of {at} L/min? "
        "Include the uncertainties that the record states for the fit and the reference. Do not add rows for a later "
        f"reading. Answer in L/min. {THREE}",
        QuantityQuestion("u", right, "L/min", LINE_U, mistakes=slips),
        ["The sensitivity for b is the reading.", "Which error is shared by all six points?"],
        f"The intercept contributes {first} L/min, and the slope {at} × 0.00119 = {second:.5f} L/min. The cross term "
        f"is 2 × (−0.899) × {first} × {second:.5f} = {signed(cross, 6)}. Add the squares, and take the root. The "
        f"line has u = {shown(math.sqrt(apart + cross))} L/min. The reference has u = 0.10 % of the flow, which is "
        f"{reference:.3f} L/min. By squares, the two give {shown(right)} L/min.",
    )


@exercise("17-problem-nitrate")
def nitrate(pick: Pick) -> Exercise:
    s, signal, repeats = pick(0.0060, 0.0045), pick(0.912, 0.252, 0.872), pick(2, 3)
    found = (signal - 0.012) / 0.02
    terms = 1 / repeats, 1 / 5, (found - 30) ** 2 / 1000
    u, k = s / 0.02 * math.sqrt(sum(terms)), k_from_t(0.95, 3)
    slips = [
        Mistake("k-2-with-few-dof", 2 * u, "With only five points, ν is below 9. Take k from t.", Section.STUDENT),
        Mistake("other-level", k_from_t(0.9545, 3) * u, "That k is for 95.45 %. Use the table's line for 95 %."),
        Mistake("dof-of-a-mean", k_from_t(0.95, 4) * u, "The s of a line has n − 2 degrees of freedom."),
        Mistake("sample-left-out", k * s / 0.02 * math.sqrt(sum(terms[1:])), "The sample's signal scatters too."),
        not_expanded(u),
    ]
    return Exercise(
        "Five nitrate standards, of 10, 20, 30, 40 and 50 mg/L, are each read once. Their line is "
        f"signal = 0.012 + 0.0200 × concentration, with s = {s:.4f}. The mean of {repeats} readings of a sample is "
        f"{signal}. The errors of the standards are negligible. What is U of the sample's concentration, for 95 %, in "
        f"mg/L? {THREE}",
        QuantityQuestion("U", k * u, "mg/L", BACKWARDS, mistakes=slips),
        ["First find the concentration, the mean of the standards, and S_xx.", "Section 14.2 has a table of t."],
        f"The concentration is ({signal} − 0.012)/0.0200 = {found:.1f} mg/L. The standards have a mean of 30 mg/L, and "
        f"S_xx = 1000. So u = ({s:.4f}/0.0200) × √(1/{repeats} + 1/5 + {abs(found - 30):.0f}²/1000) = {shown(u, 4)} "
        f"mg/L. There are 5 − 2 = 3 degrees of freedom, so k = {k:.3f}, and U = {shown(k * u)} mg/L.",
    )


@exercise("17-problem-radiator")
def radiator(pick: Pick) -> Exercise:
    s, (hot, cold) = pick(0.020, 0.025), pick((70, 45), (70, 48), (68, 44))
    u_slope = s / math.sqrt(1750)
    slope = (hot - cold) * u_slope
    right = math.hypot(s, s, slope)
    apart = math.hypot(*(math.hypot(s, s / math.sqrt(6), (t - 45) * u_slope, 0.030) for t in (hot, cold)))
    lines_apart = math.hypot(*(math.hypot(s, s / math.sqrt(6), (t - 45) * u_slope) for t in (hot, cold)))
    slips = [
        Mistake("line-as-independent", lines_apart, "Both results share the line's height, so its error cancels."),
        Mistake("shared-as-independent", apart, "The two results share the line and the reference. What cancels?"),
        Mistake("shared-kept", math.hypot(right, 0.030), "The reference's error is in both results, so it cancels."),
        Mistake("slope-left-out", math.hypot(s, s), "An error in the slope is different at the two temperatures."),
        Mistake("own-counted-once", math.hypot(s, slope), "Each of the two readings has its own scatter."),
    ]
    return Exercise(
        "A thermometer's line of corrections comes from 6 points, whose mean is 45 °C. S_xx is 1750 (°C)², and "
        f"s = {s:.3f} °C. The reference has u = 0.030 °C, and its error is the same at every temperature. You take one "
        f"reading of the water that enters a radiator, {hot} °C, and one of the water that leaves, {cold} °C. Each "
        "scatters like a calibration point. You correct both with the line. What is the standard uncertainty of their "
        f"difference, in °C? {THREE}",
        QuantityQuestion("u", right, "°C", SHARED, mistakes=slips),
        ["Write each corrected temperature as reading + a + b × reading. Subtract one from the other."],
        "The line's height and the reference's error are in both results, so they cancel. The slope has "
        f"u = {s:.3f}/√1750 = {u_slope:.6f}. It acts on the difference of {hot - cold} °C, and contributes "
        f"{shown(slope)} °C. Each reading adds s. So u = √({s:.3f}² + {s:.3f}² + {shown(slope)}²) = {shown(right)} °C.",
    )


@exercise("17-problem-copper")
def copper(pick: Pick) -> Exercise:
    total, one = pick(24, 36), pick(0.40, 0.25, 0.60)
    sums = {each: 1 / each + 1 / (total - 4 * each) for each in range(1, total // 4)}
    best = min(sums, key=lambda each: sums[each])
    right = one * math.sqrt(sums[best])
    others = sorted({round(sums[each], 9) for each in sums if each not in (1, best)})  # two plans can give the same u
    another = "That is right for one plan, but another plan gives a smaller u. Try other values of n′."
    slips = [
        Mistake("all-for-the-line", one * math.sqrt(sums[1]), "That reads each sample once. Try more readings."),
        *(Mistake("not-the-best-plan", one * math.sqrt(other), another) for other in others),
        Mistake("root-left-off", one * sums[best], "Take the root of 1/n′ + 1/n."),
        Mistake("line-left-out", one / math.sqrt(best), "That is the scatter alone. The line is uncertain too."),
    ]
    trials = listed(f"{sums[each]:.3f} for n′ = {each}" for each in (best - 1, best, best + 1))
    return Exercise(
        f"You have time for {total} readings in all. They must give a new calibration line, and results for 4 samples "
        "of copper solution. Each sample gets the same number of readings. Each remaining reading is a point for the "
        f"line. The samples are at the centre of the line. From long experience, s/b is {one:.2f} mg/L. What is the "
        f"smallest standard uncertainty that the scatter and the line can give to each result, in mg/L? {THREE}",
        QuantityQuestion("u", right, "mg/L", BACKWARDS, mistakes=slips),
        ["If each sample has n′ readings, how many points does the line have?", "Try several values of n′."],
        f"With n′ readings of each sample, the line has n = {total} − 4n′ points. At the centre, only 1/n′ + 1/n is "
        f"under the root. That sum is {trials}. So read each sample {best} times, and use {total - 4 * best} points. "
        f"Then u = {one:.2f} × √{sums[best]:.3f} = {shown(right)} mg/L.",
    )
