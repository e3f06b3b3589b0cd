"""Questions for chapter 11."""

from ...marking import FormulaQuestion, Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise

_ACROSS = "11.3, Up to the curve, and across"
_TANGENT = "11.4, From a chord to the tangent"
_INVERTED = "The slope is upside down. It is the change in the result, over the change in the input."


@exercise("11-write-a-model")
def write_a_model(pick: Pick) -> Exercise:
    slips = {
        "(F - E)/V": "The flask does not hold quite V. Its certificate's correction needs a door into the model.",
        "F/(V + d)": "That counts the flask's own mass as oil.",
        "(F - E)/(V - d)": "A correction is what you add. The flask really holds V + d.",
        "F - E/(V + d)": "As typed, only E is divided. Put brackets round the oil's mass.",
        "(F - E)/V + d": "As typed, d is added to the density. It belongs with the volume, inside brackets.",
    }
    return Exercise(
        "To find an oil's density, which is mass over volume, you weigh a flask empty (`E`) and then full (`F`). "
        "The flask is marked with a volume `V`, and its certificate gives a correction `d` to add to that. "
        "Write the model, using those four letters.",
        FormulaQuestion("Model", "(F - E)/(V + d)", {"F": 140, "E": 50, "V": 100, "d": 3}, Section.MODEL, 1, slips),
        ["What is the mass of the oil alone? What does the flask really hold?"],
        "density = (F − E)/(V + d). Keep d even if the certificate says that it is zero: it carries the flask's doubt.",
    )


@exercise("11-read-a-slope")
def read_a_slope(pick: Pick) -> Exercise:
    (first, second), (low, high) = pick((2, 6), (1, 5), (1, 7)), pick((30, 80), (25, 65), (40, 110))
    c = (high - low) / (second - first)
    slips = [
        Mistake("sensitivity-inverted", 1 / c, _INVERTED),
        Mistake("rise-alone", high - low, "That is the rise. Divide it by the run, to get the rise for each kilogram."),
        Mistake("height-for-slope", high / second, "A slope compares two changes. Subtract first, above and below."),
    ]
    return Exercise(
        f"A spring is {low} mm long with {first} kg hanging on it, and {high} mm long with {second} kg. "
        f"Its graph of length against load is straight. What is the slope, in mm/kg? {THREE}",
        QuantityQuestion("Slope", c, "mm/kg", _ACROSS, mistakes=slips),
        ["How far did the length rise? How far did the load run?"],
        f"({high} − {low})/({second} − {first}) = {shown(c)} mm/kg. Each kilogram of doubt makes that many mm.",
    )


@exercise("11-carry-across")
def carry_across(pick: Pick) -> Exercise:
    x, u = pick(1.5, 2.5, 3.5), pick(0.04, 0.02, 0.06)
    slips = [
        Mistake("sensitivity-left-out", u, "That is the side's uncertainty. It has still to be carried across."),
        Mistake("height-for-slope", x**3 * u, "You multiplied by the curve's height. It is the slope that stretches."),
        Mistake("slope-alone", 3 * x**2, "That is the slope. Multiply it by u."),
    ]
    return Exercise(
        f"A cubic tank has the volume x³. Its side is x = {x} m, with u = {u} m. Type `x^3` into the explorer, and "
        f"read the tangent's slope there. What is the standard uncertainty of the volume, in m³? {THREE}",
        QuantityQuestion("u", 3 * x**2 * u, "m³", _TANGENT, mistakes=slips),
        [f"Put the estimate at {x}. The slope does not depend on the slider for u.", "Multiply the slope by u."],
        f"The slope is {3 * x**2:g} m³/m, so u = {3 * x**2:g} × {u} = {shown(3 * x**2 * u)} m³.",
    )


@exercise("11-derivative")
def derivative(pick: Pick) -> Exercise:
    a, b = pick(5, 3, 4), pick(7, 2, 9)
    slips = {
        f"{a}*t": "The power comes down as a factor: the slope of t² is 2t.",
        f"{2 * a}*t + {b}": f"The {b} is a constant. It lifts the whole curve, and does not tilt it.",
        f"{2 * a}*t^2": "The power goes down by one, as well as coming down in front.",
    }
    return Exercise(
        f"A stone's depth after t seconds is d = {a}t² + {b}. What is the slope of d against t? Give a formula in `t`.",
        FormulaQuestion("Slope", f"{a}*t^2 + {b}", {"t": 3}, _TANGENT, 1, slips, slope_in="t"),
        ["It is a sum, so take the two terms one at a time."],
        f"{a}t² has the slope {2 * a}t, and the constant has none, so it is {2 * a}t.",
    )


@exercise("11-partial")
def partial(pick: Pick) -> Exercise:
    slips = {
        "pi*r^2": "That is the slope for h. Hold h still, and let r move.",
        "2*pi*r": "h is held still, but it does not vanish. It stays as a factor, like π.",
        "pi*r*h": "The power comes down as a factor: the slope of r² is 2r.",
    }
    return Exercise(
        "A can's volume is V = π r² h. What is ∂V/∂r? Give a formula in `r` and `h`, and write `pi` for π.",
        FormulaQuestion("Slope", "pi*r^2*h", {"r": 3, "h": 11}, "11.5, One input at a time", 1, slips, slope_in="r"),
        ["With h held still, π h is one fixed number, and the model has the form a r²."],
        "2π r h. It is the area of the can's curved wall, which is what moves when r grows.",
    )


@exercise("11-nudge")
def nudge(pick: Pick) -> Exercise:
    distance, time, u = pick(400, 600, 300), pick(50, 40, 25), 0.5
    later, earlier = distance / (time + u), distance / (time - u)
    c = (later - earlier) / (2 * u)
    slips = [
        Mistake("run-of-one-u", 2 * c, "The run is 2u, since you went from one side to the other."),
        Mistake("contribution-for-slope", c * u, "That is the contribution, c × u. The question asks for c."),
        Mistake("sensitivity-inverted", 1 / c, _INVERTED),
    ]
    return Exercise(
        f"A speed is v = d/t, with d = {distance} m and t = {time} s. The time has u = {u} s. "
        f"Nudge it, to find the sensitivity to t, in m/s for each second. Give its sign. {THREE}",
        QuantityQuestion("Sensitivity", c, "m/s²", Section.SLOPES, mistakes=slips, signed=True),
        [f"Work out v at {time + u} s and at {time - u} s, with all the digits.", "Take the second from the first."],
        f"({later:.4f} − {earlier:.4f})/(2 × {u}) = {shown(c)}. By hand, −d/t² gives the same.",
    )


@exercise("11-by-experiment")
def by_experiment(pick: Pick) -> Exercise:
    rise, run, u = pick(1.8, 2.7, 4.2), pick(6, 12), pick(0.5, 0.4, 0.8)
    slips = [
        Mistake("rise-alone", rise * u, f"The reading moved that far for {run} °C. Find what one degree does first."),
        Mistake("sensitivity-inverted", run / rise * u, _INVERTED),
        Mistake("slope-alone", rise / run, "That is the slope. Multiply it by u."),
    ]
    return Exercise(
        f"You warm a balance from 18 °C to {18 + run} °C, and its reading of one weight rises by {rise} mg. "
        f"In use, its temperature has u = {u} °C. What does that contribute, in mg? {THREE}",
        QuantityQuestion("Contribution", rise / run * u, "mg", Section.SLOPES, mistakes=slips),
        ["The experiment gives a rise and a run."],
        f"The slope is {rise}/{run} = {shown(rise / run)} mg/°C, and {u} °C of that is {shown(rise / run * u)} mg.",
    )


@exercise("11-flat")
def flat(pick: Pick) -> Exercise:
    return choice(
        "A dye's colour develops quickly at first, and levels off after about 20 minutes. You measure the colour at a "
        "set time, which you can keep only to within half a minute. Which time makes that matter least?",
        {
            "2 minutes, before much can go wrong.": "The curve is steepest there, so half a minute matters most.",
            "10 minutes, half-way up.": "The colour is still changing. Where is the tangent nearly level?",
            "30 minutes.": None,
            "Any, since the timing is equally uncertain.": "u is the same, but a contribution is u times a slope.",
        },
        "11.7, Work where the curve is flat",
        ["Sketch colour against time, and send half a minute up and across."],
        "The curve is flat there, so the timing's sensitivity is almost zero.",
    )
