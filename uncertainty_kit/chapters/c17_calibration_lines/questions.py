"""Questions for chapter 17."""

import math

from ...marking import Mistake, QuantityQuestion, mistakes
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise

FIT = "17.1, Least squares"
LINE_U = "17.3, The uncertainty of the line"
CORRECTED = "17.4, A corrected reading"
BACKWARDS = "17.4, Reading a line backwards"
SHARED = "17.6, A result as an input"


@exercise("17-fit-by-hand")
def fit_by_hand(pick: Pick) -> Exercise:
    ys = pick((1, 4, 4, 9), (2, 6, 5, 11), (0, 4, 3, 9))
    products = sum(dx * y for dx, y in zip((-3, -1, 1, 3), ys, strict=True))
    slips = [
        Mistake("ends-only", (ys[3] - ys[0]) / 6, "That is the line through the end points. Use all four points."),
        Mistake("not-divided", products, "That is the upper sum. Divide it by S_xx."),
    ]
    return Exercise(
        "Four points are (0, {}), (2, {}), (4, {}) and (6, {}). What is the slope of their "
        "least-squares line? {}".format(*ys, THREE),
        QuantityQuestion("Slope", products / 20, "", FIT, mistakes=slips, signed=True),
        ["The deviations in x are −3, −1, +1 and +3.", "Multiply each by its deviation in y. Then add the products."],
        f"The sum of the products is {products}, and S_xx is 20. So the slope is {shown(products / 20)}.",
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
        f"The thermometer reads {reading:.3f} °C. Correct it with the line. What is the temperature? "
        "Answer in °C, to three decimal places.",
        QuantityQuestion("Temperature", reading + correction, "°C", FIT, 1, slips, within=0.0011),
        ["Find x, and then a + bx.", "A correction is added to the reading."],
        f"x = {reading - 20:g}, so the correction is {shown(correction)} °C. The temperature is "
        f"{reading + correction:.3f} °C.",
    )


@exercise("17-residuals")
def residuals(pick: Pick) -> Exercise:
    return choice(
        "In order of x, a fit's residuals are +4, +1, −1, −3, −3, −2, 0 and +4. "
        "The spreadsheet gives R² = 0.9998. What do you conclude?",
        {
            "The line fits very well.": "R² cannot tell you that. Sketch the residuals in order.",
            "The first and last points are blunders.": "A blunder does not follow the other points. Do these?",
            "The instrument's response is curved.": None,
            "The residuals add to zero, so the line is right.": "Least squares always makes them do that.",
        },
        "17.2, Look at the residuals",
        ["Scatter changes sign at random. Do these residuals?"],
        "The residuals fall smoothly and then rise. A straight line is too low at both ends, and too high between.",
    )


@exercise("17-band")
def band(pick: Pick) -> Exercise:
    s, at = pick(0.12, 0.20, 0.06), pick(90, 100, 20)
    height, tilt = s / math.sqrt(6), abs(at - 50) * s / math.sqrt(7000)
    u = math.hypot(height, tilt)
    slips = [
        Mistake("tilt-left-out", height, "That is u at the centre. Away from it, the slope contributes too."),
        Mistake(
            "height-left-out", tilt, "That is the slope's part alone. The whole line may also be too high or too low."
        ),
        Mistake("from-zero", math.hypot(height, at * s / math.sqrt(7000)), "Measure from the centre, not from zero."),
        Mistake("terms-added", height + tilt, "The two are independent, so they combine by squares."),
    ]
    return Exercise(
        "A line is fitted to six points, at 0, 20, 40, 60, 80 and 100 kg. Their mean is 50 kg, and S_xx is 7000 kg². "
        f"The residuals give s = {s:.2f} g. What is the standard uncertainty of the line's height at {at} kg, "
        f"in g? {THREE}",
        QuantityQuestion("u", u, "g", LINE_U, mistakes=slips),
        ["One part is s/√n.", "The other is s/√S_xx, times the distance from the centre."],
        f"The height contributes {shown(height)} g, and the slope {shown(tilt)} g. By squares, they give {shown(u)} g.",
    )


@exercise("17-correlation")
def correlation(pick: Pick) -> Exercise:
    return choice(
        "You fit the same eleven points again, with x as the reading minus 24 °C, which is the centre. What changes?",
        {
            "The slope, its uncertainty, and r.": "The points have only moved sideways, so the line is as "
            "steep as before.",
            "The correction at 26 °C, and its uncertainty.": "It is the same line through the same points.",
            "The intercept, its uncertainty, and r.": None,
        },
        LINE_U,
        ["The intercept is the height where x is zero. Where is that now?"],
        "The intercept is now the height at the centre. An error in the slope does not change it, so r is almost zero.",
    )


@exercise("17-what-the-fit-misses")
def what_the_fit_misses(pick: Pick) -> Exercise:
    return choice(
        "You repeat the calibration with 1100 points in place of 11, over the same range. "
        "What happens to the U of a corrected reading, which was 0.014 °C?",
        {
            "It falls to a tenth.": "The line's rows do. Which rows do not depend on the number of points?",
            "It hardly changes.": None,
            "It falls by about half.": "Look at the line's share of the variance, on the sheet.",
        },
        CORRECTED,
        ["Remove the line's two rows. How much of the variance is left?"],
        "The line had only 6 % of the variance. A better reference would help much more.",
    )


@exercise("17-read-backwards")
def read_backwards(pick: Pick) -> Exercise:
    s, repeats, found = pick(0.006, 0.004, 0.009), pick(2, 3, 4), pick(9.0, 1.5, 8.5)
    sample, height, tilt = 1 / repeats, 1 / 6, (found - 5) ** 2 / 70

    def u_from(*terms: float) -> float:
        return s / 0.05 * math.sqrt(sum(terms))

    u = u_from(sample, height, tilt)
    slips = [
        Mistake("sample-left-out", u_from(height, tilt), "That is the line alone. The sample's signal scatters too."),
        Mistake("line-left-out", u_from(sample), "That is the sample's scatter alone. The line is uncertain too."),
        Mistake("tilt-left-out", u_from(sample, height), "Away from the centre, the slope contributes too."),
        Mistake("one-reading", u_from(1, height, tilt), f"That is for one reading. You averaged {repeats} readings."),
        Mistake("slope-left-out", u * 0.05, "That is an uncertainty of the signal. Divide it by the slope."),
    ]
    return Exercise(
        "A line is fitted to six standards, at 0, 2, 4, 6, 8 and 10 mg/L. Their mean is 5 mg/L, and S_xx is "
        f"70 (mg/L)². The slope is 0.0500 per mg/L, and s = {s}. The mean of {repeats} readings of a sample gives "
        f"{found:.2f} mg/L. What is its standard uncertainty from the scatter and the line, in mg/L? {THREE}",
        QuantityQuestion("u", u, "mg/L", BACKWARDS, mistakes=slips),
        ["There are three terms under the root: 1/n′, 1/n, and one for the slope.", "Multiply the root by s/b."],
        f"The terms are {shown(sample)}, {shown(height)} and {shown(tilt)}. Multiply the root of their sum by "
        f"s/b = {shown(s / 0.05)} mg/L. That gives {shown(u)} mg/L.",
    )


@exercise("17-backwards-dof")
def backwards_dof(pick: Pick) -> Exercise:
    levels, each, repeats = pick(4, 5, 6), pick(2, 3), pick(3, 4)
    n = levels * each
    slips = [
        Mistake("dof-of-a-mean", n - 1, "A mean uses one degree of freedom. A line uses two."),
        Mistake("standards-for-points", levels - 2, "Count the points in the fit. Each standard gave more than one."),
        Mistake("sample-counted", n + repeats - 3, "The sample's readings were not used to find s."),
    ]
    return Exercise(
        f"You take {each} readings of each of {levels} standards, and fit a line to all of them. Then you average "
        f"{repeats} readings of a sample, and read the line backwards. You use the line's s for all three terms. "
        "How many degrees of freedom does the uncertainty have?",
        QuantityQuestion("Degrees of freedom", n - 2, "", BACKWARDS, 1, slips, within=0.01, given=True),
        ["The degrees of freedom belong to s. Which readings gave s?"],
        f"One s gives all three terms. It came from {n} points, so there are {n} − 2 = {n - 2} degrees of freedom.",
    )


@exercise("17-choose-points")
def choose_points(pick: Pick) -> Exercise:
    return choice(
        "A new kind of sensor will be used from 10 kPa to 90 kPa. Which five points would you calibrate it at?",
        {
            "40, 45, 50, 55 and 60 kPa.": "Most of its use would be outside the range of the points.",
            "10, 30, 50, 70 and 90 kPa.": None,
            "10, 10, 90, 90 and 90 kPa.": "That is best if its response is straight. How would you find out?",
        },
        "17.5, Choosing the points",
        ["The points must give the line, and also test it."],
        "These points cover the whole range, and their residuals would show a curve.",
    )


@exercise("17-shared-stock")
def shared_stock(pick: Pick) -> Exercise:
    (first, second), own = pick((10, 8), (12, 9), (15, 11)), pick(0.05, 0.04, 0.06)
    scatter, stock = own * math.sqrt(2), 0.02 * (first - second)
    u = math.hypot(scatter, stock)
    twice = "That counts the stock's error separately in each result. It is one error, and most of it cancels."
    slips = [
        Mistake("shared-as-independent", math.hypot(scatter, 0.02 * first, 0.02 * second), twice),
        Mistake("shared-left-out", scatter, "The stock's error does not cancel completely. It acts on the difference."),
        Mistake("own-counted-once", math.hypot(own, stock), "Each sample has its own scatter. Count both."),
    ]
    return Exercise(
        f"Two samples give {first:.2f} mg/L and {second:.2f} mg/L. Each has its own scatter, with u = {own} mg/L. "
        "Both depend on one stock solution, with a relative standard uncertainty of 2 %. Other sources are "
        f"negligible. What is the standard uncertainty of their difference, in mg/L? {THREE}",
        QuantityQuestion("u", u, "mg/L", SHARED, mistakes=slips),
        ["If the stock is 2 % too strong, by how much does the difference change?"],
        f"The stock contributes 2 % of the difference, which is {shown(stock)} mg/L. "
        f"Combine that with {own} mg/L from each sample, to get {shown(u)} mg/L.",
    )


@exercise("17-weights")
def weights(pick: Pick) -> Exercise:
    low, ratio = pick(2, 3, 6), pick(5, 4, 10)
    slips = [
        Mistake("not-squared", ratio, "That is the ratio of the uncertainties. A weight is 1/u², so square it."),
        Mistake("weights-reversed", 1 / ratio**2, "The point with the smaller uncertainty has the larger weight."),
    ]
    return Exercise(
        f"In a weighted fit, the lowest standard's signal has u = {low} counts. The highest standard's signal has "
        f"u = {low * ratio} counts. What is the lowest standard's weight, divided by the highest standard's weight?",
        QuantityQuestion("Ratio of the weights", ratio**2, "", "17.7, Weights", mistakes=slips),
        ["Calculate 1/u² for each point."],
        f"The weights are 1/{low}² and 1/{low * ratio}². The first is {ratio**2} times the second.",
    )


@exercise("17-through-zero")
def through_zero(pick: Pick) -> Exercise:
    return choice(
        "The added chemical has a slight colour, so a sample with no iron gives a signal. A colleague forces the "
        "line through zero, to make the slope's uncertainty smaller. What is the effect?",
        {
            "Low results are too high, because the line is lower there.": None,
            "Every result improves, because the fit gains a degree of freedom.": "It gains one only by assuming "
            "that the intercept is zero. Is that true here?",
            "Low results are too low, because the line is lower there.": "The line is lower there. Go across from a "
            "signal to a lower line. Do you meet it further left, or further right?",
            "Nothing changes, because the standards have the same colour.": "A fitted intercept would allow for that "
            "colour. Can this line do so?",
        },
        "17.7, A line through zero",
        ["Sketch the true line, which starts above zero. Add the forced line. Read a small signal from both."],
        "The forced line counts the chemical's colour as iron. A result's uncertainty does not include that error.",
    )
