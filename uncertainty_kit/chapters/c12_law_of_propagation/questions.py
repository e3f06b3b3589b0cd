"""Questions for chapter 12."""

import math

from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise

LAW = "12.1, The law"
IMPROVE = "12.6, What to improve, and what needs less care"


def slopes_left_out(*us: float) -> Mistake:
    message = "These uncertainties have different units. Multiply each by its slope before you combine them."
    return Mistake("sensitivity-left-out", math.hypot(*us), message)


@exercise("12-law")
def law(pick: Pick) -> Exercise:
    (c_t, u_t), (c_p, u_p) = pick((3.0, 0.8), (2.5, 1.2), (4.0, 0.9)), pick((-0.25, 4.0), (-0.5, 2.8), (-0.2, 6.0))
    first, second = c_t * u_t, c_p * u_p
    u_c = math.hypot(first, second)
    slips = [
        slopes_left_out(u_t, u_p),
        Mistake("squares-subtracted", math.sqrt(first**2 - second**2), "A negative number has a positive square."),
        Mistake("signed-sum", first + second, "Independent contributions do not cancel by sign. Add their squares."),
        *mistakes.in_combining({"temperature": first, "pressure": second})[:2],
    ]
    return Exercise(
        f"A gas's volume has a slope of {c_t} mL/°C for temperature, and −{-c_p} mL/kPa for pressure. The temperature "
        f"has u = {u_t} °C, and the pressure has u = {u_p} kPa. What is u_c of the volume, in mL? {THREE}",
        QuantityQuestion("u_c", u_c, "mL", LAW, mistakes=slips),
        ["Multiply each u by its own slope.", "Then add the squares, and take the root."],
        f"The contributions are {shown(first)} mL and {shown(second)} mL, which combine to {shown(u_c)} mL.",
    )


@exercise("12-exact-gamma")
def exact_gamma(pick: Pick) -> Exercise:
    return choice(
        "Suppose that γ has a standard uncertainty of 10 %. The model is V = x − γx(t − 5), and t is 5 °C. "
        "By the law of propagation, what does γ contribute?",
        {
            "63 mL, because that is 10 % of the volume.": "The rule for percentages works only when the whole model is "
            "a product. Find the slope.",
            "0.96 mL, because it is in the same term as t.": "That uses the slope for t. Keep t fixed, and change γ.",
            "Nothing, because its slope is zero at 5 °C.": None,
        },
        "12.2, The mug",
        ["Put t = 5 into the model. Does V change when γ does?"],
        "The slope for γ is −x(t − 5). At 5 °C the correction is zero, and 10 % of zero is zero. But at 15 °C, "
        "γ would contribute 3.3 mL. It would then be the largest row.",
    )


@exercise("12-three-fills")
def three_fills(pick: Pick) -> Exercise:
    fills = pick(3, 2, 5)
    u_c = math.hypot(2.53 / math.sqrt(fills), 1.2)
    by_ten = f"You divided s by √10. Divide it by √{fills}, because his mean has {fills} fills."
    slips = [
        Mistake("study-n-for-routine", math.hypot(0.8, 1.2), by_ten, Section.WHICH_N),
        Mistake("s-for-u-mean", math.hypot(2.53, 1.2), "That is for one fill. A mean scatters less.", Section.WHICH_N),
        Mistake(
            "type-b-over-root-n",
            math.hypot(2.53, 1.2) / math.sqrt(fills),
            "You divided the cylinder's u too. Its error is the same in every fill, so divide only s.",
            Section.CERTIFICATE,
        ),
    ]
    return Exercise(
        f"Next month he will report the mean of {fills} fills. His study of ten gave s = 2.53 mL. A new certificate "
        f"gives the cylinder u = 1.20 mL. Other rows are negligible. What will u_c be, in mL? {THREE}",
        QuantityQuestion("u_c", u_c, "mL", "12.3, The mug, filled once", mistakes=slips),
        ["Which row becomes smaller when he takes a mean? How many fills are in that mean?"],
        f"The repeatability is 2.53/√{fills} = {shown(2.53 / math.sqrt(fills))} mL. "
        f"Combine it with 1.20 mL by squares, and u_c is {shown(u_c)} mL.",
    )


@exercise("12-mixed-units")
def mixed_units(pick: Pick) -> Exercise:
    amperes, ohms, u = pick(2.5, 1.5, 3.0), pick(12, 20, 8), pick(4, 6, 3)
    c = 2 * amperes * ohms
    slips = [
        Mistake("exponent-dropped", c * u / 2000, "The slope of I² is 2I. It looks as if you left out the 2."),
        Mistake("other-slope", amperes**2 * u / 1000, "I² is the slope for R. Keep R fixed, and change I."),
    ]
    return Exercise(
        f"A heater's power, in watts, is P = I²R, with I = {amperes} A and R = {ohms} Ω. The current has u = {u} mA. "
        f"What does the current contribute to the uncertainty of P, in W? {THREE}",
        QuantityQuestion("Contribution", c * u / 1000, "W", "12.4, The current", mistakes=slips),
        ["The slope for I is 2IR, in W/A.", "Convert u to amperes before you multiply."],
        f"The slope is 2IR = {c:g} W/A, and u is {u / 1000} A. Their product is {shown(c * u / 1000)} W.",
        either_sign=True,
    )


@exercise("12-radians")
def radians(pick: Pick) -> Exercise:
    length, angle, u = pick(4000, 6000, 2500), pick(20, 25, 35), pick(0.5, 0.2, 0.4)
    c = length * math.cos(math.radians(angle))
    right = c * math.radians(u)
    height = Mistake("height-for-slope", right * math.tan(math.radians(angle)), "The slope of sin a is cos a.")
    return Exercise(
        f"A ramp is exactly {length} mm long, and its angle is a = {angle}°, with u = {u}°. Its height is "
        f"{length} × sin a. What is the standard uncertainty of that height, in mm? {THREE}",
        QuantityQuestion("u", right, "mm", Section.ANGLES, mistakes=[*mistakes.in_angle(right), height]),
        [f"The slope is {length} × cos {angle}°, for each radian.", f"{u}° is {u} × π/180 radians."],
        f"The slope is {length} × cos {angle}° = {c:.0f} mm/rad. The angle's u is {shown(math.radians(u))} rad. "
        f"Their product is {shown(right)} mm.",
    )


@exercise("12-skip-a-correction")
def skip_a_correction(pick: Pick) -> Exercise:
    u_c, a, c = pick(2.0, 2.4, 3.0), pick(4, 3, 5), pick(0.6, 0.5)
    row = a / math.sqrt(3) * c
    total = math.hypot(u_c, row)
    slips = [
        Mistake("half-width-not-divided", math.hypot(u_c, a * c), "Those are limits. Divide by √3.", Section.LIMITS),
        Mistake("terms-added", u_c + row, "The new row combines by squares, like any other.", Section.COMBINING),
        Mistake("row-alone", row, "That is the new row. Combine it with the old u_c."),
    ]
    return Exercise(
        f"You measure a length, and correct it for temperature. It has u_c = {u_c} µm, and the thermometer's row is "
        f"negligible. The length changes by {c} µm/°C, and the room is always within 20 °C ± {a} °C. Now you stop "
        f"measuring the temperature, and assume 20 °C. What does u_c become, in µm? {THREE}",
        QuantityQuestion("u_c", total, "µm", IMPROVE, mistakes=slips),
        ["The room's limits become a new row, with a rectangular distribution."],
        f"The new row is {c} × {a}/√3 = {shown(row)} µm. Combined with {u_c} µm, it gives {shown(total)} µm.",
    )
