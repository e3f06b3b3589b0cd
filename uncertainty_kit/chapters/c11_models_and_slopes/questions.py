"""Questions for chapter 11."""

from ...marking import FormulaQuestion, Mistake, QuantityQuestion
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise

ACROSS = "11.3, Up to the curve, and across"
TANGENT = "11.4, From a chord to the tangent"
INVERTED = "The slope is upside down. Divide the change in the result by the change in the input."


def slope_alone(c: float) -> Mistake:
    return Mistake("slope-alone", c, "That is the slope. Multiply it by u.")


def height_for_slope(value: float) -> Mistake:
    return Mistake("height-for-slope", value, "You multiplied u by the height of the curve. Multiply it by the slope.")


@exercise("11-write-a-model")
def write_a_model(pick: Pick) -> Exercise:
    slips = {
        "(F - E)/V": "The flask does not hold exactly V. The correction d must be in the model too.",
        "F/(V + d)": "F includes the mass of the flask. Subtract that, to get the mass of the oil.",
        "(F - E)/(V - d)": "You add a correction. The flask really holds V + d.",
        "F - E/(V + d)": "In your formula, only E is divided. Put brackets around the mass of the oil.",
        "(F - E)/V + d": "Your formula adds d to the density. Add it to the volume, inside brackets.",
    }
    return Exercise(
        "Density is mass divided by volume. To find the density of an oil, you weigh a flask empty (`E`) and then "
        "full (`F`). The flask is marked with a volume `V`. Its certificate gives a correction `d`, to add to that "
        "volume. Write the model for the density, with those four letters.",
        FormulaQuestion("Model", "(F - E)/(V + d)", {"F": 140, "E": 50, "V": 100, "d": 3}, Section.MODEL, 1, slips),
        ["What is the mass of the oil alone? What does the flask really hold?"],
        "density = (F − E)/(V + d). Keep d even if it is zero, because it brings the flask's uncertainty with it.",
    )


@exercise("11-read-a-slope")
def read_a_slope(pick: Pick) -> Exercise:
    (first, second), (low, high) = pick((2, 6), (1, 5), (1, 7)), pick((30, 80), (25, 65), (40, 110))
    c = (high - low) / (second - first)
    slips = [
        Mistake("sensitivity-inverted", 1 / c, INVERTED),
        Mistake("rise-alone", high - low, "That is the rise. Divide it by the run, to get the rise for each kilogram."),
        Mistake("height-for-slope", high / second, "Divide the change in length by the change in load."),
    ]
    return Exercise(
        f"A spring is {low} mm long with {first} kg hanging on it, and {high} mm long with {second} kg. "
        f"Its graph of length against load is straight. What is the slope, in mm/kg? {THREE}",
        QuantityQuestion("Slope", c, "mm/kg", ACROSS, mistakes=slips, signed=True),
        ["The rise is the change in length. The run is the change in load."],
        f"The slope is the rise divided by the run: ({high} − {low})/({second} − {first}) = {shown(c)} mm/kg.",
    )


@exercise("11-carry-across")
def carry_across(pick: Pick) -> Exercise:
    x, u = pick(1.5, 2.5, 3.5), pick(0.04, 0.03, 0.06)
    slips = [
        Mistake("sensitivity-left-out", u, "That is the uncertainty of the side. Multiply it by the slope."),
        height_for_slope(x**3 * u),
        slope_alone(3 * x**2),
        Mistake("explorers-u", 3 * x**2 * 0.2, f"That is for the explorer's u of 0.2. Multiply the slope by {u}."),
        Mistake("slope-elsewhere", 12 * u, f"You used the slope at x = 2. Move the estimate to {x}."),
        Mistake("chord-for-tangent", ((x + 1) ** 3 - x**3) * u, "You used the chord's slope. Use the tangent's, c."),
    ]
    return Exercise(
        f"A tank is a cube, so its volume is x³. Its side is x = {x} m, with u = {u} m. Type `x^3` into the explorer, "
        f"and move the estimate to {x}. Read the tangent's slope, c, and use it with this u. "
        f"What is the standard uncertainty of the volume, in m³? {THREE}",
        QuantityQuestion("u", 3 * x**2 * u, "m³", TANGENT, mistakes=slips),
        ["The sentence under the picture gives c. It does not depend on the slider for u.", "Multiply the slope by u."],
        f"The slope is {3 * x**2:g} m³/m, so u = {3 * x**2:g} × {u} = {shown(3 * x**2 * u)} m³.",
    )


@exercise("11-derivative")
def derivative(pick: Pick) -> Exercise:
    a, b = pick(5, 3, 4), pick(7, 2, 9)
    slips = {
        f"{a}*t": "The slope of t² is 2t. It looks as if you left out the 2.",
        f"{2 * a}*t + {b}": f"The {b} is a constant. It makes the whole curve higher, but not steeper.",
        f"{2 * a}*t^2": "The slope of t² is 2t, not 2t². The power becomes smaller by one.",
    }
    return Exercise(
        f"An object moves so that its distance after t seconds is D = {a}t² + {b}. What is the slope of D against t? "
        "Give a formula in `t`.",
        FormulaQuestion("Slope", f"{a}*t^2 + {b}", {"t": 3}, TANGENT, 1, slips, slope_in="t"),
        ["The formula is a sum. Find the slope of each term, and add the two slopes."],
        f"The slope of {a}t² is {2 * a}t. The slope of the constant is zero. So the slope of D is {2 * a}t.",
    )


@exercise("11-partial")
def partial(pick: Pick) -> Exercise:
    slips = {
        "pi*r^2": "That is the slope for h. Keep h fixed, and change r.",
        "2*pi*r": "h is fixed, but it does not disappear. It stays as a factor, like π.",
        "pi*r*h": "The slope of r² is 2r. It looks as if you left out the 2.",
    }
    return Exercise(
        "In this question, r is the radius of a can, and h is its height. The can's volume is V = π r² h. "
        "What is ∂V/∂r? Give a formula in `r` and `h`, and write `pi` for π.",
        FormulaQuestion("Slope", "pi*r^2*h", {"r": 3, "h": 11}, "11.5, One input at a time", 1, slips, slope_in="r"),
        ["When h is fixed, π h is one fixed number. So the model has the form a r²."],
        "The slope is 2π r h. This is the area of the can's curved wall, which moves outwards when r grows.",
    )


@exercise("11-nudge")
def nudge(pick: Pick) -> Exercise:
    distance, time, u = pick(400, 600, 300), pick(50, 40, 25), 0.5
    later, earlier = distance / (time + u), distance / (time - u)
    c = (later - earlier) / (2 * u)
    slips = [
        Mistake("run-of-one-u", 2 * c, "The run is 2u, because it goes from t − u to t + u."),
        Mistake("contribution-for-slope", c * u, "That is the contribution, c × u. The question asks for c."),
        Mistake("sensitivity-inverted", 1 / c, INVERTED),
    ]
    return Exercise(
        f"A speed is v = d/t, with d = {distance} m and t = {time} s. The time has u = {u} s. "
        f"Use the numerical method to find the sensitivity to t, in m/s for each second. Include its sign. {THREE}",
        QuantityQuestion("Sensitivity", c, "m/s²", Section.SLOPES, mistakes=slips, signed=True),
        [
            f"Calculate v at {time + u} s and at {time - u} s. Keep all the digits.",
            "Subtract the second result from the first. Then divide by the run.",
        ],
        f"The slope is ({later:.4f} − {earlier:.4f})/(2 × {u}) = {shown(c)} m/s for each second. "
        "By hand, −d/t² gives the same.",
    )


@exercise("11-by-experiment")
def by_experiment(pick: Pick) -> Exercise:
    rise, run, u = pick(1.8, 2.7, 4.2), pick(6, 12), pick(0.5, 0.4, 0.8)
    slips = [
        Mistake("rise-alone", rise * u, f"That change was for {run} °C. First find the change for one degree."),
        Mistake("sensitivity-inverted", run / rise * u, INVERTED),
        slope_alone(rise / run),
    ]
    return Exercise(
        f"You warm a balance from 18 °C to {18 + run} °C, and its reading of one weight rises by {rise} mg. "
        f"In normal use, its temperature has u = {u} °C. What does the temperature contribute, in mg? {THREE}",
        QuantityQuestion("Contribution", rise / run * u, "mg", Section.SLOPES, mistakes=slips),
        ["The experiment gives a rise and a run."],
        f"The slope is {rise}/{run} = {shown(rise / run)} mg/°C. "
        f"Multiply it by {u} °C, and the contribution is {shown(rise / run * u)} mg.",
        either_sign=True,
    )


@exercise("11-flat")
def flat(pick: Pick) -> Exercise:
    return choice(
        "A dye's colour grows quickly at first, and is almost steady after 20 minutes. You measure it at a set time, "
        "but you may be half a minute early or late. At which time does that matter least?",
        {
            "2 minutes, because little can go wrong.": "The curve is steepest there, so the timing matters most.",
            "10 minutes, because it is the middle.": "The colour is still changing. Where is the tangent nearly flat?",
            "30 minutes, because the slope is small.": None,
            "Any time, because u is the same.": "u is the same, but a contribution is u times a slope.",
        },
        "11.7, Work where the curve is flat",
        ["Sketch the colour against time. Where does half a minute change the colour least?"],
        "The curve is almost flat there, so the sensitivity to the time is almost zero.",
    )
