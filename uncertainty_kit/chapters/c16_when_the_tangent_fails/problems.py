"""Chapter 16's problems, from routine to hard."""

import math

from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, exercise
from .questions import CHECKING, INTERVAL, SECOND_ORDER

_ROOT_2 = math.sqrt(2)


@exercise("16-problem-water")
def water(pick: Pick) -> Exercise:
    a = pick(1.5, 0.6, 2.5)
    right = 8.0 * 0.30 * a**2
    slips = [
        Mistake("average-for-spread", 8.0 * a**2 / 3, "That is the average change. Use the table's last column."),
        Mistake("normal-for-rectangular", 8.0 * _ROOT_2 * a**2 / 3, "The row with √2 is for a normal distribution."),
        Mistake("limit-for-u", 8.0 * _ROOT_2 * a**2, "The temperature has rectangular limits. Use the row for them."),
        Mistake("factor-left-out", 0.30 * a**2, "Multiply the table's entry by the factor in front of the square."),
    ]
    return Exercise(
        "Water has its highest density at 4 °C. At a nearby temperature t, the density is lower by "
        f"8.0 × (t − 4)² g/m³. Your bath is at 4 °C, with rectangular limits of ±{a} °C. What does the temperature "
        f"contribute to the standard uncertainty of the density, in g/m³? {THREE}",
        QuantityQuestion("Contribution", right, "g/m³", SECOND_ORDER, mistakes=slips),
        ["The estimate of t − 4 is zero. Which row of the table in 16.2 describes it?"],
        "The model contains the square of a quantity that is zero, with rectangular limits. That square has a "
        f"standard uncertainty of 0.30 × {a}² = {0.30 * a**2:.4g}. Multiply by 8.0, to get {shown(right)} g/m³.",
        either_sign=True,
    )


@exercise("16-problem-weights")
def weights(pick: Pick) -> Exercise:
    air, volume, rest = pick(0.06, 0.09), pick(1.5, 2.0), pick(0.080, 0.060)
    product = air / math.sqrt(3) * volume
    right = math.hypot(product, rest)
    slips = [
        Mistake("product-left-out", rest, "Both sensitivities are zero, but the product still contributes."),
        Mistake("rest-left-out", product, "That is the air's contribution alone. Combine it with the other sources."),
        Mistake("half-width-not-divided", math.hypot(air * volume, rest), "Divide the limits by √3.", Section.LIMITS),
        Mistake("terms-added", product + rest, "Combine the two contributions by squares.", Section.COMBINING),
    ]
    return Exercise(
        "You compare two weights on a balance. The air causes an error of x × y. Here x is the air's density minus "
        "its usual value, and y is the difference between the weights' volumes. x is zero, with rectangular limits "
        f"of ±{air} mg/cm³. y is zero, with u = {volume} cm³. All other sources together give u = {rest:.3f} mg. "
        f"What is u_c, in mg? {THREE}",
        QuantityQuestion("u_c", right, "mg", SECOND_ORDER, mistakes=slips),
        ["First find u(x).", "The product of two zeros contributes u(x) × u(y)."],
        f"u(x) = {air}/√3 = {shown(air / math.sqrt(3))} mg/cm³. Multiply by {volume} cm³, and the air contributes "
        f"{shown(product)} mg. Then u_c = √({shown(product)}² + {rest:.3f}²) = {shown(right)} mg.",
    )


@exercise("16-problem-radio")
def radio(pick: Pick) -> Exercise:
    # A U-shaped mismatch of ±1 W with a normal 0.3 W, and one of ±2 W with a normal 0.4 W.
    mean, u, to_90, to_95 = pick((50, 0.768, 1.18, 1.31), (80, 1.47, 2.18, 2.36))
    slips = [
        Mistake("width-for-half-width", 2 * to_95 / u, "That uses the whole width. U is half of the width."),
        Mistake("ninety-percent", to_90 / u, "The 5 % and 95 % points have only 90 % between them.", INTERVAL),
        Mistake("normal-assumed", 1.96, "That is k for a normal distribution. Use the simulated interval."),
        Mistake("U-for-k", to_95, "That is U, in W. Divide it by u_c."),
    ]
    return Exercise(
        f"A budget for a transmitter's power gives {mean:.2f} W, with u_c = {u} W. A simulation gives the same mean "
        f"and the same u. Its 2.5 % point is {mean - to_95:.2f} W, and its 5 % point is {mean - to_90:.2f} W. Its "
        f"95 % point is {mean + to_90:.2f} W, and its 97.5 % point is {mean + to_95:.2f} W. What is the simulated "
        f"coverage factor for 95 %? {THREE}",
        QuantityQuestion("k", to_95 / u, "", CHECKING, mistakes=slips),
        ["Which two points have 95 % of the results between them?"],
        f"The 95 % interval runs from {mean - to_95:.2f} W to {mean + to_95:.2f} W. Half of its width is {to_95} W. "
        f"So k = {to_95}/{u} = {shown(to_95 / u)}.",
    )


@exercise("16-problem-torque")
def torque(pick: Pick) -> Exercise:
    (force, u_force), u_arm, u_angle = pick((400, 0.08), (800, 0.20)), pick(0.15, 0.10), pick(1.5, 1.3)
    value, radians = force * 0.5, math.radians(u_angle)
    of_force, of_arm, of_angle = u_force / force, u_arm / 500, _ROOT_2 * radians**2 / 2

    def u_with(angle: float) -> float:
        return value * math.hypot(of_force, of_arm, angle)

    slips = [
        Mistake("angle-left-out", u_with(0), "The angle's sensitivity is zero, but it has a second-order term."),
        Mistake("average-for-spread", u_with(radians**2 / 2), "You used the average cosine error. Multiply it by √2."),
        Mistake("half-lost", u_with(2 * of_angle), "cos θ is nearly 1 − θ²/2. Remember to divide by 2."),
        Mistake("terms-added", value * (of_force + of_arm + of_angle), "Combine by squares.", Section.COMBINING),
    ]
    return Exercise(
        f"A weight hangs from the end of an arm, and gives a torque of F × L × cos θ. The force F is {force} N, with "
        f"u = {u_force:.2f} N. The length L is 500 mm, with u = {u_arm:.2f} mm. The arm should be level, so θ is zero, "
        f"with a normal distribution and u = {u_angle}°. What is u_c of the torque, in N·m? {THREE}",
        QuantityQuestion("u_c", u_with(of_angle), "N·m", SECOND_ORDER, mistakes=slips),
        ["The model is a product. Find the relative uncertainty of each factor.", "cos θ is nearly 1 − θ²/2."],
        f"The torque is about {value:g} N·m. The relative uncertainties of F and L are {100 * of_force:.4f} % and "
        f"{100 * of_arm:.4f} %. The angle's u is {shown(radians, 4)} rad, so cos θ has √2 × {shown(radians, 4)}²/2, "
        f"which is {100 * of_angle:.4f} %. By squares, the three give {100 * u_with(of_angle) / value:.4f} %. "
        f"That percentage of the torque is {shown(u_with(of_angle))} N·m.",
    )


@exercise("16-problem-hole")
def hole(pick: Pick) -> Exercise:
    u, limit = pick((20, 40), (25, 40), (30, 45))
    right = 100 * (1 - math.exp(-((limit / u) ** 2) / 2))  # the exact figure, which a simulation approaches
    one_way = math.erf(limit / u / _ROOT_2)
    slips = [
        Mistake("one-direction", 100 * one_way, "That is for x alone. The distance depends on y too."),
        Mistake(
            "square-for-circle", 100 * one_way**2, "x and y can each be inside the limit when the distance is not."
        ),
        Mistake("other-side", 100 - right, "That is the probability that the hole does not conform."),
        Mistake("uncertainty-ignored", 100, "The estimates are zero, but the true x and y may not be."),
    ]
    return Exercise(
        f"The centre of a hole must be within {limit} µm of its position on the drawing. You measure its error along "
        f"the board, x, and across the board, y. Both results are zero. Each has a normal distribution with u = {u} "
        "µm, and they are independent. The distance from the correct position is `np.hypot(x, y)`. Simulate it, by "
        "changing the cell in 16.3. What is the probability that the hole conforms, to the nearest 1 %?",
        QuantityQuestion("Probability", right, "%", INTERVAL, mistakes=slips, within=1),
        [
            f"Make x with `x = generator.normal(0, {u}, size=1_000_000)`. Make y in the same way, on a new line.",
            f"The last line is `print(100 * np.mean(np.hypot(x, y) <= {limit}))`.",
        ],
        f"Make a million values of x, and a million of y, each with `generator.normal(0, {u}, size=1_000_000)`. Then "
        f"`np.mean(np.hypot(x, y) <= {limit})` is the fraction that conform. It is about {right:.1f} %. The linear law "
        "cannot help here, because the distance increases in every direction from zero.",
    )


@exercise("16-problem-laser")
def laser(pick: Pick) -> Exercise:
    length, (rest, target) = pick(2000, 1200, 3000), pick((0.50, 0.80), (0.70, 1.00))
    room = math.sqrt(target**2 - rest**2)

    def angle_for(contribution: float) -> float:
        return 1000 * math.sqrt(_ROOT_2 * contribution / (1000 * length))

    right = angle_for(room)
    slips = [
        Mistake("rest-left-out", angle_for(target), "The other sources already use a part of the allowed u_c."),
        Mistake("subtracted-plainly", angle_for(target - rest), "Subtract squares, not the uncertainties themselves."),
        Mistake("average-for-spread", angle_for(_ROOT_2 * room), "The contribution is √2 times the average error."),
        Mistake("mm-with-um", right * math.sqrt(1000), "Put the length and the contribution in the same unit."),
    ]
    return Exercise(
        f"A laser measures a movement of {length} mm. The angle between its beam and the movement is zero, with a "
        "normal distribution. You will correct for the average cosine error. All other sources together give "
        f"u = {rest:.2f} µm, and u_c must not exceed {target:.2f} µm. What is the largest u that the angle may have, "
        f"in mrad (thousandths of a radian)? {THREE}",
        QuantityQuestion("u of the angle", right, "mrad", SECOND_ORDER, mistakes=slips),
        ["First find the largest contribution that the angle may make.", "That contribution is √2 × R × u²/2."],
        f"The angle may contribute √({target:.2f}² − {rest:.2f}²) = {shown(room)} µm, which is "
        f"{room / 1000:.6f} mm. So √2 × {length} × u²/2 = {room / 1000:.6f}. Solve this for u², and take the root: "
        f"u = {right / 1000:.6f} rad, or {shown(right)} mrad.",
    )


@exercise("16-problem-bacteria")
def bacteria(pick: Pick) -> Exercise:
    x, u = pick(2.0, 2.3, 1.8), pick(0.20, 0.18, 0.22)
    end = x + 1.96 * u
    slips = [
        Mistake("linear-law", 10**x * (1 + math.log(10) * 1.96 * u), "That follows the tangent. This model curves."),
        Mistake("input-for-result", end, "That is the high end for x. Now find the count that it gives."),
        Mistake("low-end", 10 ** (x - 1.96 * u), "That is the low end."),
        Mistake("two-for-1.96", 10 ** (x + 2 * u), "That uses 2u. For exactly 95 %, use 1.96u."),
        Mistake("not-expanded", 10 ** (x + u), "That is only one u above the estimate of x."),
    ]
    return Exercise(
        f"The number of bacteria in 1 mL of milk is 10 to the power x. The estimate of x is {x:.2f}, with a normal "
        f"distribution and u = {u:.2f}. So 95 % of the trials would have an x within ±1.96u of that estimate. What "
        "high end would a simulation give for the number of bacteria, in a 95 % interval with equal tails? You need "
        f"only a calculator. {THREE}",
        QuantityQuestion("High end", 10**end, "", INTERVAL, mistakes=slips),
        ["Imagine the trials sorted by x. Are they then also sorted by the number of bacteria?"],
        "A larger x always gives a larger number. So the highest 2.5 % of the results come from the highest 2.5 % of "
        f"the values of x. Those start at {x:.2f} + 1.96 × {u:.2f} = {end:.3f}. And 10 to that power is "
        f"{shown(10**end)}. This method needs one uncertain input, and a curve that only rises or only falls.",
    )
