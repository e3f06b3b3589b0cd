"""Questions for chapter 12."""

import math

from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise


@exercise("12-law")
def law(pick: Pick) -> Exercise:
    (c_t, u_t), (c_p, u_p) = pick((3.0, 0.4), (2.5, 0.6), (4.0, 0.45)), pick((-0.25, 2.0), (-0.5, 1.4), (-0.2, 3.0))
    first, second = c_t * u_t, c_p * u_p
    u_c = math.hypot(first, second)
    slips = [
        Mistake(
            "sensitivity-left-out", math.hypot(u_t, u_p), "Degrees and kilopascals cannot be combined. Use the slopes."
        ),
        Mistake("squares-subtracted", math.sqrt(first**2 - second**2), "A negative number has a positive square."),
        Mistake("signed-sum", first + second, "Independent contributions do not cancel by sign. Add their squares."),
        *mistakes.in_combining({"temperature": first, "pressure": second})[:2],
    ]
    return Exercise(
        f"A gas's volume depends on its temperature, with a slope of {c_t} mL/°C, and on its pressure, with a slope of "
        f"−{-c_p} mL/kPa. Their standard uncertainties are {u_t} °C and {u_p} kPa. What is the volume's, in "
        f"mL? {THREE}",
        QuantityQuestion("u_c", u_c, "mL", "12.1, The law", mistakes=slips),
        ["Multiply each u by its own slope.", "Then square, add, and take the root."],
        f"The contributions are {shown(first)} mL and {shown(second)} mL, which combine to {shown(u_c)} mL.",
    )


@exercise("12-exact-gamma")
def exact_gamma(pick: Pick) -> Exercise:
    return choice(
        "Suppose that γ is uncertain by 10 %. The model is V = x − γx(t − 5), and t is 5 °C. "
        "By the law of propagation, what does γ contribute?",
        {
            "63 mL, because it is 10 % of the volume.": "Percentages pass through only when the whole model is a "
            "product. Find the slope.",
            "0.96 mL, because it is in the same term as t.": "That row uses the slope for t. Hold t still, and move γ.",
            "Nothing, because its slope is zero at 5 °C.": None,
        },
        "12.2, The mug",
        ["Put t = 5 into the model. Does V change when γ does?"],
        "The slope is −x(t − 5). A correction of nothing, made 10 % wrongly, is still nothing. At 15 °C, though, "
        "γ would contribute 3.3 mL, and be the largest row.",
    )


@exercise("12-three-fills")
def three_fills(pick: Pick) -> Exercise:
    fills = pick(3, 2, 5)
    u_c = math.hypot(2.53 / math.sqrt(fills), 1.5)
    slips = [
        Mistake("study-n-for-routine", math.hypot(0.8, 1.5), "The study's ten are not in this mean.", Section.WHICH_N),
        Mistake("s-for-u-mean", math.hypot(2.53, 1.5), "That is for one fill. A mean scatters less.", Section.WHICH_N),
        Mistake(
            "type-b-over-root-n",
            math.hypot(2.53, 1.5) / math.sqrt(fills),
            "The cylinder's error is the same in every fill, so only the scatter is divided.",
            Section.CERTIFICATE,
        ),
    ]
    return Exercise(
        f"Tomorrow he will report the mean of {fills} fills. His study still gives s = 2.53 mL, the cylinder has "
        f"u = 1.50 mL, and the temperature is negligible. What will u_c be, in mL? {THREE}",
        QuantityQuestion("u_c", u_c, "mL", "12.3, The mug, filled once", mistakes=slips),
        ["Which row does averaging shrink, and by the root of what?"],
        f"2.53/√{fills} = {shown(2.53 / math.sqrt(fills))} mL, which with 1.50 mL makes {shown(u_c)} mL.",
    )


@exercise("12-mixed-units")
def mixed_units(pick: Pick) -> Exercise:
    amperes, ohms, u = pick(2.5, 1.5, 3.0), pick(12, 20, 8), pick(4, 6, 3)
    c = 2 * amperes * ohms
    slips = [
        Mistake("exponent-dropped", c * u / 2000, "The slope of I² is 2I. It looks as if the 2 was lost."),
        Mistake("other-slope", amperes**2 * u / 1000, "I² is the slope for R. Hold R still, and move I."),
    ]
    return Exercise(
        f"A heater's power, in watts, is P = I²R, with I = {amperes} A and R = {ohms} Ω. The current has u = {u} mA. "
        f"What does that contribute to P, in W? {THREE}",
        QuantityQuestion("Contribution", c * u / 1000, "W", "12.4, The current", mistakes=slips),
        ["The slope for I is 2IR, in W/A.", "Put u into amperes before you multiply."],
        f"The slope is {c:g} W/A, and u is {u / 1000} A, so it is {shown(c * u / 1000)} W.",
    )


@exercise("12-radians")
def radians(pick: Pick) -> Exercise:
    length, angle, u = pick(4000, 6000, 2500), pick(20, 25, 35), pick(0.5, 0.2, 0.4)
    c = length * math.cos(math.radians(angle))
    right = c * math.radians(u)
    height = Mistake("height-for-slope", right * math.tan(math.radians(angle)), "The slope of sin a is cos a.")
    return Exercise(
        f"A ramp is exactly {length} mm long, and slopes at a = {angle}°, with u = {u}°. Its top is at the height "
        f"{length} × sin a. What is the standard uncertainty of that height, in mm? {THREE}",
        QuantityQuestion("u", right, "mm", Section.ANGLES, mistakes=[*mistakes.in_angle(right), height]),
        [f"The slope is {length} × cos {angle}°, for each radian.", f"{u}° is {u} × π/180 radians."],
        f"The slope is {c:.0f} mm/rad, and u is {shown(math.radians(u))} rad, so it is {shown(right)} mm.",
    )


@exercise("12-skip-a-correction")
def skip_a_correction(pick: Pick) -> Exercise:
    u_c, a, c = pick(2.0, 1.5, 2.4), pick(4, 5, 6), pick(0.6, 0.5, 0.8)
    row = a / math.sqrt(3) * c
    total = math.hypot(u_c, row)
    slips = [
        Mistake("half-width-not-divided", math.hypot(u_c, a * c), "Those are limits. Divide by √3.", Section.LIMITS),
        Mistake("terms-added", u_c + row, "The new row combines by squares, like any other.", Section.COMBINING),
        Mistake("row-alone", row, "That is the new row. Combine it with the rest."),
    ]
    return Exercise(
        f"With a correction for temperature, whose own doubt is negligible, a length has u_c = {u_c} µm. The length "
        f"changes by {c} µm/°C, and the room is always within 20 °C ± {a} °C. You stop taking the temperature, and "
        f"assume 20 °C. What does u_c become, in µm? {THREE}",
        QuantityQuestion("u_c", total, "µm", "12.6, What to improve, and what to relax", mistakes=slips),
        ["What you no longer measure becomes a rectangular row."],
        f"The new row is {c} × {a}/√3 = {shown(row)} µm, which with {u_c} µm makes {shown(total)} µm.",
    )
