"""Chapter 11's problems, from routine to hard."""

import math

from ...marking import Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, exercise
from .questions import ACROSS, INVERTED, TANGENT, height_for_slope, slope_alone

_THERMISTOR = {2: 30.27, 4: 27.29, 6: 24.64, 8: 22.28}  # kΩ at each °C, as on the chapter's data sheet


@exercise("11-problem-test-bar")
def metal_bar(pick: Pick) -> Exercise:
    d, u = pick(12.5, 10.0, 6.0), pick(0.02, 0.03, 0.015)
    c = math.pi * d / 2
    slips = [
        Mistake("exponent-dropped", c * u / 2, "The slope of d² is 2d. It looks as if you left out the 2."),
        Mistake("factor-dropped", 2 * d * u, "The fixed number π/4 stays in the slope."),
        height_for_slope(math.pi * d**2 / 4 * u),
        slope_alone(c),
    ]
    return Exercise(
        f"Before you test the strength of a round bar, you need the area of its cross-section, A = (π/4) × d². The "
        f"diameter is d = {d:.2f} mm, with u = {u} mm. What is the standard uncertainty of A, in mm²? {THREE}",
        QuantityQuestion("u(A)", c * u, "mm²", TANGENT, mistakes=slips),
        ["The model is a fixed number times d². Find that form in the table of slopes."],
        f"The slope is 2 × (π/4) × d = {c:.2f} mm²/mm. So u(A) = {c:.2f} × {u} = {shown(c * u)} mm².",
    )


@exercise("11-problem-stopping")
def stopping(pick: Pick) -> Exercise:
    (first, second), v, u = pick((1.2, 0.07), (1.5, 0.08)), pick(20, 14, 25), pick(0.3, 0.4)
    c = first + 2 * second * v
    slips = [
        Mistake("exponent-dropped", (first + second * v) * u, "The slope of v² is 2v. A slope is not D divided by v."),
        Mistake("term-left-out", 2 * second * v * u, f"The term {first}v has a slope too. Add the two slopes."),
        Mistake("slopes-by-squares", math.hypot(first, 2 * second * v) * u, "There is one input, so add the slopes."),
        slope_alone(c),
    ]
    return Exercise(
        f"A van's stopping distance, in metres, is D = {first}v + {second}v², where v is its speed in m/s. The speed "
        f"is {v} m/s, with u = {u} m/s. What does the speed contribute to the uncertainty of D, in m? {THREE}",
        QuantityQuestion("Contribution", c * u, "m", TANGENT, mistakes=slips),
        ["The slope of a sum is the sum of the slopes.", "Put the speed into the slope. Then multiply by u."],
        f"The slope is {first} + 2 × {second} × {v} = {c:.2f} m for each m/s. "
        f"So the contribution is {c:.2f} × {u} = {shown(c * u)} m.",
        either_sign=True,
    )


@exercise("11-problem-absorbance")
def absorbance(pick: Pick) -> Exercise:
    passed, u = pick(0.120, 0.080, 0.250), pick(0.002, 0.003)
    raised, lowered = -math.log10(passed + u), -math.log10(passed - u)
    right = (lowered - raised) / 2
    slips = [
        Mistake("run-of-one-u", 2 * right, "That is the change across 2u. The contribution is half of it."),
        Mistake("natural-log", right * math.log(10), "That is for ln. Use the logarithm to base 10."),
        slope_alone(right / u),
    ]
    return Exercise(
        f"To measure the colour of a beer, you shine light through it. A fraction T = {passed:.3f} of the light "
        f"passes, with u = {u}. The absorbance is A = −log₁₀ T. (On a calculator, use the log key. In SymPy, write "
        f"`sp.log(T, 10)`.) What is the standard uncertainty of A? It has no unit. {THREE}",
        QuantityQuestion("u(A)", right, "", Section.SLOPES, mistakes=slips),
        ["Our table has no logarithm, so use the numerical method.", "Keep six decimal places until you subtract."],
        f"At T = {passed + u:.3f}, A is {raised:.6f}. At T = {passed - u:.3f}, A is {lowered:.6f}. "
        f"Half of the difference, without its sign, is {shown(right)}.",
    )


@exercise("11-problem-thermistor")
def thermistor(pick: Pick) -> Exercise:
    t, a = pick(5, 3, 7), pick(0.15, 0.25, 0.08)
    colder, warmer, u = _THERMISTOR[t - 1], _THERMISTOR[t + 1], a / math.sqrt(3)
    c = 2 / (colder - warmer)
    slips = [
        Mistake("sensitivity-inverted", u / c, f"{INVERTED} Here the result is the temperature."),
        Mistake("half-width-not-divided", c * a, "The meter's figure is a limit. Divide it by √3.", Section.LIMITS),
        Mistake("slope-elsewhere", u / 0.444, "That slope is for 25 °C. Find the slope at your own temperature."),
        Mistake("rise-alone", c * u / 2, "The two entries in the table are 2 °C apart, not 1 °C."),
    ]
    return Exercise(
        f"You measure a refrigerator's temperature with the thermistor probe on the data sheet. The temperature is "
        f"about {t} °C. Your meter measures the probe's resistance with limits of ±{a} kΩ. What does the meter "
        f"contribute to the standard uncertainty of the temperature, in °C? {THREE}",
        QuantityQuestion("Contribution", c * u, "°C", ACROSS, mistakes=slips),
        ["The input is the resistance, so you need a slope in °C/kΩ.", f"Use the entries for {t - 1} and {t + 1} °C."],
        f"From {t - 1} °C to {t + 1} °C, the resistance falls by {colder - warmer:.2f} kΩ. So the slope is "
        f"−2/{colder - warmer:.2f} = −{c:.4f} °C/kΩ. The meter has u = {a}/√3 = {u:.4f} kΩ. "
        f"The contribution is −{c:.4f} × {u:.4f} = −{shown(c * u)} °C.",
        either_sign=True,
    )


@exercise("11-problem-moisture")
def moisture(pick: Pick) -> Exercise:
    (wet, dry), u = pick((400, 240), (500, 320), (300, 195)), pick(0.5, 0.8)
    c = 100 * dry / wet**2
    top, bottom = 100 / wet * u, 100 * (wet - dry) / wet**2 * u
    slips = [
        Mistake("top-alone", top, "W is also under the fraction line. Change it in both places."),
        Mistake("relative-rule", bottom, "The percentage rule does not fit, because W appears twice.", Section.POWERS),
        Mistake("twice-as-independent", math.hypot(top, bottom), "There is only one weighing of W, with one error."),
        slope_alone(c),
    ]
    return Exercise(
        f"You weigh some wet wood chips, dry them, and weigh them again. The wet mass is W = {wet} g, with u = {u} g. "
        f"The dry mass is D = {dry} g. The moisture content, in %, is M = 100 × (W − D)/W. What does W contribute to "
        f"the uncertainty of M? Give it in the same unit as M, which is %. {THREE}",
        QuantityQuestion("Contribution", c * u, "%", Section.SLOPES, mistakes=slips),
        ["Can chapter 7's rules deal with a letter that appears twice?", "The model is also M = 100 − 100D/W."],
        f"W appears twice, so we need its slope. Write M = 100 − 100D/W. The slope for W is then 100D/W² = {c:.4f} % "
        f"for each gram. The contribution is {c:.4f} × {u} = {shown(c * u)} %. The numerical method gives the same.",
        either_sign=True,
    )


@exercise("11-problem-air-flow")
def air_flow(pick: Pick) -> Exercise:
    factor, u, most = pick((12, 1.5, 0.8), (20, 1.2, 1.5), (8, 2.5, 0.9))
    root = factor * u / (2 * most)
    slips = [
        Mistake("exponent-dropped", 2 * factor * root, "The slope of √p is 1/(2√p). It looks as if the 2 is missing."),
        Mistake("input-for-result", root**2, "That is the pressure. Use the model to find the flow."),
        Mistake("root-for-result", root, "That is √p. Use the model to find the flow."),
    ]
    return Exercise(
        f"You find the air flow in a duct from a pressure difference p, in pascals (Pa). The flow, in L/s, is "
        f"q = {factor} × √p. The pressure gauge has u = {u} Pa at every pressure. Its contribution to the uncertainty "
        f"of q must not be more than {most} L/s. What is the lowest flow that you may measure, in L/s? {THREE}",
        QuantityQuestion("Lowest flow", factor * root, "L/s", TANGENT, mistakes=slips),
        ["Sketch q against p. Where is the curve steepest?", "Write the contribution as a formula. Then find √p."],
        f"The slope is {factor}/(2√p), which is largest at low pressures. We need {factor}/(2√p) × {u} ≤ {most}. "
        f"So √p must be at least {factor} × {u}/(2 × {most}) = {root:.2f}. "
        f"The lowest flow is {factor} × {root:.2f} = {shown(factor * root)} L/s.",
    )
