"""Questions for chapter 17."""

import math

from ...marking import Mistake, QuantityQuestion, mistakes
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise

_SEE_SAW = "17.3, The see-saw"


@exercise("17-fit-by-hand")
def fit_by_hand(pick: Pick) -> Exercise:
    ys = pick((1, 4, 4, 9), (2, 6, 5, 11), (0, 4, 3, 9))
    products = sum(dx * y for dx, y in zip((-3, -1, 1, 3), ys, strict=True))
    slips = [
        Mistake("ends-only", (ys[3] - ys[0]) / 6, "That is the line through the end points. Let all four have a say."),
        Mistake("not-divided", products, "That is the upper sum. Divide it by S_xx."),
    ]
    return Exercise(
        "Four points are (0, {}), (2, {}), (4, {}) and (6, {}). What is the slope of their "
        "least-squares line? {}".format(*ys, THREE),
        QuantityQuestion("Slope", products / 20, "", "17.1, Least squares", mistakes=slips),
        ["The deviations in x are −3, −1, +1 and +3.", "Multiply each by its deviation in y, and add up."],
        f"The products add up to {products}, and S_xx is 20, so the slope is {shown(products / 20)}.",
    )


@exercise("17-use-the-line")
def use_the_line(pick: Pick) -> Exercise:
    reading = pick(22.5, 24.0, 25.5)
    correction = -0.1712 + 0.00218 * (reading - 20)
    slips = [
        *mistakes.in_correction(reading, correction),
        Mistake("origin-forgotten", reading + correction + 0.0436, "x is the reading minus 20 °C, not the reading."),
        Mistake("slope-left-out", reading - 0.1712, "That uses the correction at 20 °C. Add the slope's part."),
    ]
    return Exercise(
        f"The thermometer reads {reading:.3f} °C. By the line, what is the temperature? "
        "Answer in °C, to three decimal places.",
        QuantityQuestion("Temperature", reading + correction, "°C", "17.1, Least squares", 1, slips, within=0.0011),
        ["Find x, and then a + bx.", "A correction is added to the reading."],
        f"x = {reading - 20:g}, so the correction is {shown(correction)} °C, which makes "
        f"{reading + correction:.3f} °C.",
    )


@exercise("17-residuals")
def residuals(pick: Pick) -> Exercise:
    return choice(
        "From the lowest point to the highest, a fit's residuals are +4, +1, −1, −3, −3, −2, 0 and +4. "
        "The spreadsheet gives R² = 0.9998. What do you conclude?",
        {
            "The line is excellent.": "R² cannot tell you that. Sketch the residuals in order.",
            "The first and last points are blunders.": "A blunder stands apart from its neighbours. Do these?",
            "The instrument's response is curved.": None,
            "The line is right, since the residuals add up to zero.": "Least squares always makes them do that.",
        },
        "17.2, Look at the residuals",
        ["Scatter changes sign at random. Does this?"],
        "They make a smooth valley. A line would be wrong in the same way every time that you used it.",
    )


@exercise("17-band")
def band(pick: Pick) -> Exercise:
    s, at = pick(0.12, 0.20, 0.06), pick(90, 100, 20)
    height, tilt = s / math.sqrt(6), abs(at - 50) * s / math.sqrt(7000)
    u = math.hypot(height, tilt)
    slips = [
        Mistake("tilt-left-out", height, "That is at the pivot. Away from it, the tilt counts too."),
        Mistake("height-left-out", tilt, "That is the tilt alone. The whole line may also be too high or too low."),
        Mistake("from-zero", math.hypot(height, at * s / math.sqrt(7000)), "Measure from the pivot, not from zero."),
        Mistake("terms-added", height + tilt, "The two are independent, so they combine by squares."),
    ]
    return Exercise(
        "A line is fitted to six points, at 0, 20, 40, 60, 80 and 100 kg. Their mean is 50 kg, and S_xx is 7000 kg². "
        f"The residuals give s = {s:.2f} g. What is the uncertainty of the line's height at {at} kg, in g? {THREE}",
        QuantityQuestion("u", u, "g", _SEE_SAW, mistakes=slips),
        ["One part is s/√n.", "The other is s/√S_xx, times the distance from the pivot."],
        f"The height gives {shown(height)} g and the tilt {shown(tilt)} g, which combine to {shown(u)} g.",
    )


@exercise("17-correlation")
def correlation(pick: Pick) -> Exercise:
    return choice(
        "You fit the same eleven points again, with x as the reading minus 24 °C, which is the middle. What changes?",
        {
            "The slope, and so r with it.": "The points have only been shifted sideways, so the line is as "
            "steep as before.",
            "The correction at 26 °C, and its uncertainty.": "It is the same line through the same points.",
            "The intercept, its uncertainty, and r.": None,
        },
        _SEE_SAW,
        ["The intercept is the height where x is zero. Where is that now?"],
        "The intercept is now the height at the pivot, which a tilt does not move, so r is almost zero.",
    )


@exercise("17-what-the-fit-misses")
def what_the_fit_misses(pick: Pick) -> Exercise:
    return choice(
        "You repeat the calibration with 1100 points in place of 11, over the same range. "
        "What happens to the U of a corrected reading, which was 0.014 °C?",
        {
            "It falls to a tenth.": "One row does. Which rows know nothing about the number of points?",
            "It hardly changes.": None,
            "It falls by about half.": "Look at the line's share of the variance, on the sheet.",
        },
        "17.4, A corrected reading",
        ["Strike out the line's row altogether. How much of the variance is left?"],
        "The line held only 6 % of the variance. A better reference would do far more.",
    )


@exercise("17-choose-points")
def choose_points(pick: Pick) -> Exercise:
    return choice(
        "A new kind of sensor will be used from 10 kPa to 90 kPa. Which five points would you calibrate it at?",
        {
            "40, 45, 50, 55 and 60 kPa.": "Most of its use would be beyond the points.",
            "10, 30, 50, 70 and 90 kPa.": None,
            "10, 10, 90, 90 and 90 kPa.": "That is best if it is straight. How would you find out?",
        },
        "17.5, Choosing the points",
        ["You need to steady the line, and also to test it."],
        "They cover the range, and would show a bow.",
    )
