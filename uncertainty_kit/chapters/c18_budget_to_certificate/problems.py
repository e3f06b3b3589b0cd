"""Chapter 18's problems, from routine to hard."""

import math

from ...gum.coverage import k_from_t
from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown, signed
from ..shared.exercise import THREE, Exercise, Pick, exercise, sorting
from ..shared.slips import not_expanded
from .questions import CERTIFICATE, CMC, COMPARING, RECORDS


@exercise("18-problem-pressure")
def pressure(pick: Pick) -> Exercise:
    readings, known = pick((601.5, 602.0, 602.5), (602.0, 603.0, 602.5), (598.0, 598.5, 597.5)), pick(0.4, 0.3, -0.6)
    mean, reference = sum(readings) / 3, 600 - known
    right = mean - reference
    slips = [
        Mistake("not-corrected", mean - 600, "The reference has a known error. Correct its value first."),
        Mistake("backwards", mean - 600 - known, "To correct the reference, subtract its error from what it shows."),
    ]
    return Exercise(
        f"You set a pressure so that your reference shows 600.0 kPa. Its certificate gives an error of "
        f"{signed(known, 1)} kPa there. In three runs, a tyre gauge reads {readings[0]}, {readings[1]} and "
        f"{readings[2]} kPa. What is the tyre gauge's error, in kPa? Give its sign, and one decimal place.",
        QuantityQuestion("Error", right, "kPa", RECORDS, mistakes=slips, within=0.04),
        ["First find the best estimate of the real pressure.", "An error is the reading minus the reference."],
        f"The corrected reference is 600.0 − ({signed(known, 1)}) = {reference:.1f} kPa. The mean reading is "
        f"{mean:.1f} kPa. So the error is {mean:.1f} − {reference:.1f} = {signed(right, 1)} kPa.",
    )


@exercise("18-problem-torque")
def torque(pick: Pick) -> Exercise:
    point, u_c = pick((60, 0.19), (20, 0.11), (80, 0.41), (90, 0.31))
    part = 0.008 * point
    floor = max(0.3, part)
    right = max(floor, 2 * u_c)
    slips = [
        Mistake("below-cmc", 2 * u_c, "That is the budget's U. Compare it with the CMC at this torque."),
        Mistake("cmc-for-U", floor, "That is the CMC. Compare it with the budget's U, which is k times u_c."),
        Mistake("smaller-part", min(0.3, part), "The CMC is the greater of its two figures."),
        Mistake("parts-added", 0.3 + part, "This CMC is the greater of its two figures, not their sum."),
    ]
    return Exercise(
        f"A laboratory's CMC for torque wrenches is 0.30 N·m or 0.8 % of the torque, whichever is greater. At "
        f"{point} N·m, the budget for a wrench gives u_c = {u_c} N·m, and k = 2 is suitable. What U goes on the "
        "certificate, in N·m? Give two significant digits.",
        QuantityQuestion("U", right, "N·m", CMC, mistakes=[one for one in slips if one.value != right], given=True),
        ["Find the budget's U. Then find the CMC at this torque."],
        f"The budget gives U = 2 × {u_c} = {2 * u_c:.2f} N·m. 0.8 % of the torque is {part:.2f} N·m, so the CMC is "
        f"{floor:.2f} N·m. The certificate states the larger of the budget's U and the CMC: {right:.2f} N·m.",
    )


@exercise("18-problem-cable")
def cable(pick: Pick) -> Exercise:
    point, U, k, s, drift = pick((500, 0.40, 2.28, 0.25, 0.3), (400, 0.29, 2.21, 0.18, 0.2))
    own = (s, 0.1 / math.sqrt(12), drift / math.sqrt(3))
    right = math.hypot(U / k, *own)
    slips = [
        Mistake("k-assumed", math.hypot(U / 2, *own), "Read k from the certificate. At this point it is not 2."),
        Mistake("U-for-u", math.hypot(U, *own), "Divide the certificate's U by its k.", Section.CERTIFICATE),
        Mistake("study-n", math.hypot(U / k, s / 2, *own[1:]), "She takes one reading, so do not divide s."),
        Mistake("certificate-left-out", math.hypot(*own), "The correction is uncertain. Include the certificate."),
    ]
    return Exercise(
        f"The customer takes one reading near {point} N with her gauge, and corrects it from the certificate above. "
        f"On her cables, single readings have s = {s} N. She allows limits of ±{drift} N for the gauge's drift. She "
        f"also includes its display. Other sources are negligible. What is u_c for her force, in N? {THREE}",
        QuantityQuestion("u_c", right, "N", CERTIFICATE, mistakes=slips),
        ["She has four rows. The certificate gives the figures for two of them."],
        f"The certificate gives {U:.2f}/{k} = {shown(U / k)} N. The scatter is {s} N, the display gives 0.05/√3 = "
        f"0.0289 N, and the drift gives {drift}/√3 = {shown(own[2])} N. The root sum of their squares is "
        f"{shown(right)} N.",
    )


@exercise("18-problem-thermometer")
def thermometer(pick: Pick) -> Exercise:
    (error, U), (correction, u) = pick((0.14, 0.08), (0.21, 0.07)), pick((0.05, 0.03), (0.03, 0.025))
    difference, both = error - correction, math.hypot(U, 2 * u)
    slips = [
        Mistake("correction-for-error", (error + correction) / both, "A correction and an error have opposite signs."),
        Mistake("u-for-U", difference / math.hypot(U, u), "Their figure is a standard uncertainty. Expand it first."),
        Mistake("terms-added", difference / (U + 2 * u), "Combine the two values of U by squares."),
    ]
    return Exercise(
        f"Two independent laboratories calibrate one thermometer at 5 °C. Yours reports an error of +{error} °C, with "
        f"U = {U} °C (k = 2). The other reports a correction of −{correction} °C, with a standard uncertainty of "
        f"{u} °C. What is Eₙ, without its sign? {THREE}",
        QuantityQuestion("Eₙ", difference / both, "", COMPARING, mistakes=slips),
        ["First write their result in the same form as yours: an error, with U for k = 2."],
        f"Their error is +{correction} °C, with U = {2 * u:.2f} °C. So Eₙ = ({error} − {correction})/√({U}² + "
        f"{2 * u:.2f}²) = {shown(difference / both)}. The results {'agree' if difference <= both else 'disagree'}.",
        either_sign=True,
    )


@exercise("18-problem-pipette")
def pipette(pick: Pick) -> Exercise:
    s, n, others = pick((0.24, 4, 0.09), (0.30, 4, 0.10), (0.20, 5, 0.06))
    scatter = s / math.sqrt(n)
    u_c = math.hypot(scatter, others)
    dof = u_c**4 / (scatter**4 / (n - 1))
    k = k_from_t(0.9545, math.floor(dof))
    slips = [
        Mistake("k-2", 2 * u_c, "The repeatability has ν below 9, so take k from t.", Section.EFFECTIVE_DOF),
        Mistake("other-level", k_from_t(0.95, math.floor(dof)) * u_c, "That k is for 95 %. Use the line for 95.45 %."),
        Mistake("own-dof", k_from_t(0.9545, n - 1) * u_c, "Use the effective degrees of freedom, not n − 1."),
        Mistake("cmc-for-U", 0.15, "That is the CMC. It is only a minimum.", CMC),
        not_expanded(u_c),
    ]
    return Exercise(
        f"You set a pipette to 100 µL. You fill and empty it {n} times, and measure each volume. The volumes have "
        f"s = {s:.2f} µL, and their mean gives the pipette's error. All the other rows together give a standard "
        f"uncertainty of {others:.2f} µL, with infinite degrees of freedom. Your CMC is 0.15 µL. What U do you state, "
        f"for 95.45 %, in µL? {THREE}",
        QuantityQuestion("U", k * u_c, "µL", Section.EFFECTIVE_DOF, mistakes=slips),
        ["Follow the steps of section 18.2.", "Round the effective degrees of freedom down, and use the table of t."],
        f"The repeatability is {s:.2f}/√{n} = {shown(scatter)} µL, so u_c = {shown(u_c)} µL. The effective degrees of "
        f"freedom are {n - 1} × ({shown(u_c)}/{shown(scatter)})⁴ = {dof:.1f}. For {math.floor(dof)}, t is {k:.2f}. "
        f"So U = {shown(k * u_c)} µL, which is above the CMC. On the certificate, round it to two digits.",
    )


@exercise("18-problem-pumps")
def pumps(pick: Pick) -> Exercise:
    items = {
        "Error +70 mL; the budget's U is 24 mL": ("pass", "The interval is +46 to +94 mL, all inside the limits."),
        "Error −70 mL; the budget's U is 16 mL": ("fail", "U is the CMC. The interval is −90 to −50 mL, all outside."),
        "Error +84 mL; the budget's U is 12 mL": ("conditional pass", "U is the CMC, so the interval reaches +104 mL."),
        "Error −58 mL; the budget's U is 14 mL": ("conditional fail", "U is the CMC, so the interval reaches −38 mL."),
        "Error −15 mL; the budget's U is 30 mL": ("conditional pass", "U is 30 mL, so the interval reaches −45 mL."),
    }
    return sorting(
        "You calibrate five fuel pumps at 20 L. The owner allows an error from −0.2 % to +0.5 % of that volume. Your "
        "CMC is 0.1 % of the volume. Give each pump its verdict, using the U that its certificate will state.",
        ["pass", "conditional pass", "conditional fail", "fail"],
        items,
        Section.GUARD_BANDS,
        "Write the two limits and the CMC in mL. Then find both ends of each interval.",
    )


@exercise("18-problem-weights")
def weights(pick: Pick) -> Exercise:
    ours, theirs, first, second, shared = pick((0.68, 0.41, 0.26, 0.30, 0.24), (0.55, 0.43, 0.34, 0.36, 0.30))
    difference, own = ours - theirs, [(U**2 - shared**2) / 4 for U in (first, second)]
    both = 2 * math.sqrt(sum(own))
    once = math.sqrt(first**2 + second**2 - shared**2)
    slips = [
        Mistake("independent", difference / math.hypot(first, second), "The two results share the reference's error."),
        Mistake("removed-once", difference / once, "The reference is in both budgets. Remove it from each."),
        Mistake("u-for-U", 2 * difference / both, "Divide by the expanded uncertainty of the difference."),
    ]
    return Exercise(
        f"Two laboratories of one company calibrate the same 1 kg weight. They find errors of +{ours} mg ± "
        f"{first:.2f} mg and +{theirs} mg ± {second:.2f} mg. Both used the same reference weight, and each budget "
        f"has a row for its certificate, which gives U = {shared:.2f} mg. Their other rows are independent. Every U "
        f"is for k = 2. What is the difference between the results, divided by the U of that difference? {THREE}",
        QuantityQuestion("Ratio", difference / both, "", Section.CROSS_TERM, mistakes=slips),
        ["Suppose that the reference is heavier than its certificate says. Does that change the difference?"],
        f"The reference's error moves both results equally, so it cancels in the difference. Remove its variance from "
        f"each budget: {first / 2:g}² − {shared / 2:g}² = {own[0]:.4f}, and {second / 2:g}² − {shared / 2:g}² = "
        f"{own[1]:.4f}. The difference has U = 2 × √({own[0]:.4f} + {own[1]:.4f}) = {shown(both)} mg. The ratio is "
        f"{difference:.2f}/{shown(both)} = {shown(difference / both)}, so the results "
        f"{'agree' if difference <= both else 'disagree'}. This comparison cannot test the reference itself.",
        either_sign=True,
    )
