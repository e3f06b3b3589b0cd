"""Chapter 7's problems, from routine to hard."""

import math

from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.mistakes.mistake import ROOT_3
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, exercise
from .questions import LARGE_AND_SMALL, SHARED


@exercise("07-problem-floor")
def floor(pick: Pick) -> Exercise:
    mark, first, second = pick((2.0, 1.2, 1.5), (3.0, 1.4, 2.2), (1.5, 0.8, 1.1))
    right = math.hypot(mark, first, second)
    slips = [
        Mistake("squares-subtracted", math.sqrt(mark**2 + first**2 - second**2), "Squares add in a difference too."),
        Mistake("terms-subtracted", mark + first - second, "Do not put the uncertainties into the model. Add squares."),
        Mistake("terms-added", mark + first + second, "Independent errors partly cancel. Add the squares."),
        Mistake("root-left-off", right**2, "That is the sum of the squares. Take its root."),
    ]
    return Exercise(
        "A surveyor finds the height of a new floor. It is the height of a fixed mark, plus a first reading, minus a "
        f"second reading. Their standard uncertainties are {mark} mm, {first} mm and {second} mm, in that order. The "
        f"errors are independent. What is u_c for the height of the floor, in mm? {THREE}",
        QuantityQuestion("u_c", right, "mm", Section.COMBINING, mistakes=slips),
        ["Does the minus sign change anything?"],
        f"The squares add, even for the reading that is subtracted: √({mark}² + {first}² + {second}²) = "
        f"√{right**2:.2f} = {shown(right)} mm.",
    )


@exercise("07-problem-bar")
def bar(pick: Pick) -> Exercise:
    strength, force, (diameter, u) = pick(520, 410, 680), pick(0.5, 0.6), pick((10, 0.03), (8, 0.02), (5, 0.02))
    percent = 100 * u / diameter
    relative = math.hypot(force, 2 * percent)
    right, slips = strength * relative / 100, mistakes.in_product(strength, [(force / 100, 1), (percent / 100, -2)])
    return Exercise(
        "You pull a round steel bar until it breaks. Its strength is the largest force divided by the area, πd²/4. "
        f"The result is {strength} MPa (megapascals). The force has a relative standard uncertainty of {force} %. The "
        f"diameter d is {diameter:.2f} mm, with u = {u} mm. What is u_c for the strength, in MPa? {THREE}",
        QuantityQuestion("u_c", right, "MPa", Section.POWERS, mistakes=slips),
        ["Write the diameter's u as a percentage.", "The diameter is squared. The π and the 4 are exact."],
        f"The diameter has {u}/{diameter} = {percent:g} %. It is squared, so it contributes {2 * percent:g} %. Then "
        f"√({force}² + {2 * percent:g}²) = {shown(relative)} %. That percentage of {strength} MPa is "
        f"{shown(right)} MPa.",
    )


@exercise("07-problem-boiler")
def boiler(pick: Pick) -> Exercise:
    (hot, cold), u, flow = pick((70, 55), (82, 64), (45, 35)), pick(0.3, 0.4), pick(1.5, 1.0)
    rise, u_rise = hot - cold, math.sqrt(2) * u
    percent = 100 * u_rise / rise
    right = math.hypot(flow, percent)
    in_celsius = "Do not take a percentage of a temperature in °C. First find the rise, and its u in °C."
    slips = [
        Mistake("percent-of-celsius", math.hypot(flow, 100 * u / hot, 100 * u / cold), in_celsius),
        Mistake("counted-once", math.hypot(flow, 100 * u / rise), "Both thermometers contribute to the rise."),
        Mistake("terms-added", math.hypot(flow, 200 * u / rise), "The thermometers are independent. Add squares."),
        Mistake("flow-left-out", percent, "That is for the rise alone. Include the flow."),
    ]
    return Exercise(
        "A boiler's heat output is the flow of water × the rise in temperature × an exact constant. The water enters "
        f"at {cold} °C and leaves at {hot} °C. Two independent thermometers measure these, each with u = {u} °C. The "
        f"flow has a relative standard uncertainty of {flow} %. What is the relative standard uncertainty of the "
        f"output, in %? {THREE}",
        QuantityQuestion("Relative u", right, "%", Section.RELATIVE, mistakes=slips),
        ["Work in two stages. The rise is a difference, and the output is a product."],
        f"The rise is {rise} °C, with u = √({u}² + {u}²) = {shown(u_rise)} °C. That is {shown(percent)} % of the "
        f"rise. So the output has √({flow}² + {shown(percent)}²) = {shown(right)} %.",
    )


@exercise("07-problem-powder")
def powder(pick: Pick) -> Exercise:
    s, zero, step = pick(6, 7, 8), pick(15, 20), 10
    display = step / 2 / ROOT_3
    right = math.sqrt(2) * math.hypot(s, display)
    slips = [
        Mistake("shared-error-kept", math.hypot(right, zero), "The error of the zero cancels in the difference."),
        Mistake("shared-error-twice", math.hypot(right, zero, zero), "Both readings share one zero, so it cancels."),
        Mistake("counted-once", math.hypot(s, display), "Each of the two readings has its own scatter and rounding."),
        Mistake("scatter-once", math.hypot(s, display, display), "Each of the two readings has its own scatter."),
        Mistake("display-once", math.hypot(s, s, display), "The display rounds each of the two readings."),
        Mistake("whole-step", math.sqrt(2) * math.hypot(s, 2 * display), "Use half of the step.", Section.DISPLAY),
        Mistake("display-left-out", math.sqrt(2) * s, "Include the rounding of the display.", Section.DISPLAY),
    ]
    return Exercise(
        "You weigh a dish once when it is empty, and once with some powder in it. You subtract, to get the powder's "
        f"mass. Include three sources. Each reading has a repeatability of s = {s} mg. The display has steps of "
        f"{step} mg. The balance's zero has u = {zero} mg, and does not change between the readings. What is u_c "
        f"for the powder's mass, in mg? {THREE}",
        QuantityQuestion("u_c", right, "mg", SHARED, mistakes=slips),
        ["Which errors are new in each reading, and which error is shared?"],
        f"The error of the zero is shared, so it cancels. The display gives {step / 2:g}/√3 = {shown(display)} mg. "
        f"Each reading has its own scatter and rounding, so u_c = √(2 × {s}² + 2 × {shown(display)}²) = "
        f"{shown(right)} mg.",
    )


@exercise("07-problem-dilution")
def dilution(pick: Pick) -> Exercise:
    # Each volume is followed by its class B tolerance, from the data sheet in the chapter.
    (pipette, a_pipette), (flask, a_flask) = pick((5, 0.03), (2, 0.02), (10, 0.04)), pick((100, 0.2), (50, 0.12))
    U = pick(10, 5)
    stock, limits = U / 20, (100 * a_pipette / pipette, 100 * a_flask / flask)
    glass = [limit / ROOT_3 for limit in limits]
    right = math.hypot(stock, *glass)
    slips = [
        Mistake("U-for-u", math.hypot(2 * stock, *glass), "Divide the certificate's U by k.", Section.CERTIFICATE),
        Mistake("limits-not-divided", math.hypot(stock, *limits), "Divide each tolerance by √3.", Section.LIMITS),
        Mistake("wrong-column", math.hypot(stock, math.hypot(*glass) / 2), "Read the column for class B."),
        Mistake("terms-added", stock + sum(glass), "Add the squares of the percentages.", Section.COMBINING),
    ]
    return Exercise(
        f"A solution is certified as 1000 mg/L, with U = {U} mg/L (k = 2). You take {pipette} mL with a pipette, and "
        f"dilute it to {flask} mL in a flask. Both are class B, from the data sheet above. The new concentration is "
        "the old one × the pipette's volume ÷ the flask's volume. Take the tolerances as rectangular limits. What "
        f"relative standard uncertainty do these three sources give, in %? {THREE}",
        QuantityQuestion("Relative u", right, "%", Section.RELATIVE, mistakes=slips),
        ["Find three standard uncertainties. Then write each as a percentage of its own value."],
        f"The solution has {U}/2 = {U / 2:g} mg/L, which is {stock:g} %. The pipette's ±{a_pipette:.3f} mL is "
        f"±{limits[0]:g} %, and the flask's ±{a_flask:.2f} mL is ±{limits[1]:g} %. Divide those two by √3. Then "
        f"√({stock:g}² + {shown(glass[0])}² + {shown(glass[1])}²) = {shown(right)} %.",
    )


@exercise("07-problem-shaft")
def shaft(pick: Pick) -> Exercise:
    now, largest, target = pick((5.0, 4.5, 3.5), (6.5, 6.0, 4.0), (4.2, 3.6, 3.0))
    others = now**2 - largest**2
    right = math.sqrt(target**2 - others)
    slips = [
        Mistake("terms-subtracted", largest - (now - target), "Contributions do not add simply. Work with squares."),
        Mistake("scaled", largest * target / now, "The other sources stay the same, so this one must fall further."),
        Mistake("reduction-for-term", largest - right, "That is the size of the change. Give the new contribution."),
        Mistake("root-left-off", right**2, "That is the square of the contribution. Take its root."),
    ]
    return Exercise(
        f"Your budget for the diameter of a shaft gives u_c = {now} µm. Temperature contributes {largest} µm. A "
        f"customer needs u_c = {target} µm. You can improve only the temperature. What must its contribution become, "
        f"in µm? {THREE}",
        QuantityQuestion("Contribution", right, "µm", LARGE_AND_SMALL, mistakes=slips),
        ["First find the sum of the squares of all the other contributions."],
        f"The squares of the other contributions add up to {now}² − {largest}² = {others:.2f}. The new sum must be "
        f"{target}² = {target**2:.2f}. That leaves {right**2:.2f} for the temperature. The root is {shown(right)} µm.",
        either_sign=True,
    )


@exercise("07-problem-pallets")
def pallets(pick: Pick) -> Exercise:
    (own, shared), share = pick((1.5, 0.5), (1.2, 0.6), (2.0, 0.4)), pick(90, 80)
    equal, times = round((own / shared) ** 2), share // (100 - share)
    right = times * equal
    slips = [
        Mistake("equal-shares", equal, "With that number, the two sources have equal shares."),
        Mistake("share-of-simple-sum", times**2 * equal, "A share is a part of the sum of the squares."),
        Mistake("share-of-the-other", share / 100 * equal, "A share is a part of the variance from both sources."),
    ]
    return Exercise(
        "You weigh similar pallets of goods, one at a time on the same scale, and add the readings. Each reading has "
        f"its own scatter, with s = {own} kg. The scale's calibration gives the same unknown error in every reading, "
        f"with u = {shared} kg. For how many pallets does the calibration have a share of {share} % in the total's "
        "variance? Give a whole number.",
        QuantityQuestion("Pallets", right, "", SHARED, mistakes=slips, within=0.4),
        ["Write each source's contribution for n pallets, and square it.", "What share is left for the scatter?"],
        f"For n pallets, the scatter contributes √n × {own}, and the calibration contributes n × {shared}. The shares "
        f"must be {100 - share} % and {share} %, so the calibration's square is {times} times the scatter's. That "
        f"gives n² × {shared}² = {times} × n × {own}². Divide both sides by n × {shared}², and n = {right}. In a large "
        "total, even a small shared error becomes the largest source.",
    )
