"""Questions for chapter 07."""

import math

from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise

LARGE_AND_SMALL, SHARED = "7.3, Large and small terms", "7.6, When errors are shared"


@exercise("07-combine")
def combine(pick: Pick) -> Exercise:
    terms = pick((1.2, 2.5, 0.9), (0.4, 1.1, 1.6), (3.0, 2.2, 4.5), (1.8, 0.7, 1.3))
    u_c, slips = math.hypot(*terms), mistakes.in_combining({f"{term} mm": term for term in terms})
    return Exercise(
        "Three boards are placed end to end. Their lengths have independent standard uncertainties of {} mm, "
        "{} mm and {} mm. "
        "What is the standard uncertainty of the total length, in mm? {}".format(*terms, THREE),
        QuantityQuestion(
            "u_c", u_c, "mm", Section.COMBINING, mistakes=[one for one in slips if one.name != "U-for-u-c"]
        ),
        ["Square each uncertainty, add the squares, and take the root."],
        f"√({' + '.join(f'{term**2:.2f}' for term in terms)}) = √{u_c**2:.2f} = {shown(u_c)} mm.",
    )


@exercise("07-difference")
def difference(pick: Pick) -> Exercise:
    full, empty = pick((25, 15), (30, 20), (40, 25), (35, 10))
    u_c = math.hypot(full, empty)
    opposed = "When you subtract a measurement, you do not subtract its uncertainty. The squares still add."
    slips = [
        Mistake("terms-subtracted", full - empty, opposed),
        Mistake("squares-subtracted", math.sqrt(full**2 - empty**2), opposed),
        Mistake("terms-added", full + empty, "The errors are independent, so they partly cancel. Add their squares."),
    ]
    return Exercise(
        f"A truck is weighed full at a factory, with u = {full} kg, and empty at a building site, "
        f"with u = {empty} kg. "
        f"What is the standard uncertainty of its load, in kg? {THREE}",
        QuantityQuestion("u", u_c, "kg", Section.COMBINING, mistakes=slips),
        ["The load is a difference. What happens to a minus sign when you square?"],
        f"√({full}² + {empty}²) = {shown(u_c)} kg, which is larger than either uncertainty alone.",
    )


@exercise("07-where-to-spend")
def where_to_spend(pick: Pick) -> Exercise:
    return choice(
        "A budget has three contributions: 10, 3 and 2. Which change reduces u_c most?",
        {
            "Reduce the 10 to 8.": None,
            "Reduce the 3 to 0.": "That removes 9 from the sum of the squares. How much do the other changes remove?",
            "Reduce the 3 and the 2 to 0.": "That removes 9 + 4 = 13 from the sum of the squares. "
            "Compare it with the change from 10² to 8².",
        },
        LARGE_AND_SMALL,
        ["The squares are 100, 9 and 4. How much does each change remove from their sum?"],
        "That removes 100 − 64 = 36 from the sum of the squares. The other changes remove only 9 and 13. "
        "So improve the largest term first.",
    )


@exercise("07-product")
def product(pick: Pick) -> Exercise:
    (distance, u_distance), (time, u_time) = pick((400, 6), (600, 9), (300, 9)), pick((50, 1), (25, 1), (40, 1))
    speed, first, second = distance / time, u_distance / distance, u_time / time
    relative = math.hypot(first, second)
    mixed = Mistake(
        "units-mixed", math.hypot(u_distance, u_time), "Metres and seconds cannot be combined. Use percentages."
    )
    slips = [*mistakes.in_product(speed, [(first, 1), (second, -1)]), mixed]
    return Exercise(
        f"A cyclist travels {distance} m (u = {u_distance} m) in {time} s (u = {u_time} s), which is {speed:g} m/s. "
        f"What is the standard uncertainty of that speed, in m/s? {THREE}",
        QuantityQuestion("u", speed * relative, "m/s", Section.RELATIVE, mistakes=slips),
        [
            "Turn each u into a percentage of its own value.",
            "Combine the percentages, and then take that percentage of the speed.",
        ],
        f"The relative uncertainties are {100 * first:g} % and {100 * second:g} %. "
        f"They combine to {shown(100 * relative)} %. Of {speed:g} m/s, that is {shown(speed * relative)} m/s.",
    )


@exercise("07-power")
def power(pick: Pick) -> Exercise:
    diameter, height = pick(1.5, 0.8, 2.5), pick(2.0, 1.0, 1.2)
    relative = math.hypot(2 * diameter, height)
    slips = mistakes.in_product(2.4, [(diameter / 100, 2), (height / 100, 1)], in_percent=True)
    return Exercise(
        f"A round tank's volume is πd²h/4, which is 2.4 m³. Its diameter d has a relative standard uncertainty of "
        f"{diameter} %, and its height h has {height} %. What is the relative standard uncertainty of the volume, "
        f"in %? {THREE}",
        QuantityQuestion("Relative u", relative, "%", Section.POWERS, mistakes=slips),
        ["The π and the 4 are exact. The diameter is squared: what does that do to its percentage?"],
        f"Multiply the percentage for d by 2: √((2 × {diameter})² + {height}²) = {shown(relative)} %.",
    )


@exercise("07-shared")
def shared(pick: Pick) -> Exercise:
    times, u = pick(9, 16, 25, 12), pick(0.4, 0.3, 0.6)
    independent = (
        "That would be right for separate rulers, each with its own error. Here there is one ruler, and one error."
    )
    slips = [
        Mistake("correlation-ignored", math.sqrt(times) * u, independent),
        Mistake("counted-once", u, "The ruler's error enters the result each time that you use it."),
    ]
    return Exercise(
        f"You measure a corridor by placing the same one-metre ruler {times} times. The ruler's length has u = {u} mm. "
        "What does that contribute to the corridor's uncertainty, in mm?",
        QuantityQuestion("Contribution", times * u, "mm", SHARED, mistakes=slips, given=True),
        ["If the ruler is a little too long the first time, what is it the second time?"],
        f"The error is shared, so nothing cancels: {times} × {u} = {times * u:.1f} mm. "
        "Your errors in placing the ruler are another source. They are independent, so their squares add.",
        either_sign=True,
    )
