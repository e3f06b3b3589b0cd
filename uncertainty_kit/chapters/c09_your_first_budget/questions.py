"""Questions for chapter 09."""

import math

from ...budget.reporting import report
from ...marking import Mistake, QuantityQuestion, StatementQuestion, mistakes, sources
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown, signed
from ..shared.exercise import Exercise, Pick, choice, exercise


@exercise("09-not-a-source")
def not_a_source(pick: Pick) -> Exercise:
    return choice(
        "You are weighing a bag of flour. Which of these does **not** belong in the budget?",
        {
            "The scales' display moves in steps of 1 g.": "This belongs. The display hides anything under a "
            "step, so it adds to your doubt about the mass.",
            "The law allows the bag to be 15 g under weight.": None,
            "The scales may have drifted since their last check.": "This belongs. A drift "
            "would change the reading, and you do not know how large it is.",
        },
        Section.NOT_SOURCES,
        ["For each one, ask whether it could make the reading differ from the bag's true mass."],
        "That is the tolerance on the thing being judged. Change the law, and neither the bag nor the reading changes.",
    )


@exercise("09-certificate")
def certificate(pick: Pick) -> Exercise:
    U, k = pick(0.15, 0.08, 0.32), pick(2.5, 2.2, 3)
    return Exercise(
        f"A thermometer's certificate gives U = {U} °C, with k = {k}. What is its standard uncertainty, in °C?",
        sources.certificate("certificate", U, k=k).question("u", "°C"),
        ["The laboratory multiplied u by k to get U. Undo that.", "Use the k that this certificate states."],
        f"u = U/k = {U} °C / {k} = {shown(U / k)} °C. Always read k from the certificate: it is often 2, "
        "but not always.",
    )


@exercise("09-one-sided")
def one_sided(pick: Pick) -> Exercise:
    least, most = pick((4, 14), (6, 14), (5, 19), (8, 20))
    middle, a = (least + most) / 2, (most - least) / 2
    misread = [
        Mistake(
            "correction-for-half-width", middle / a, "That uses the correction. How far is it from there to a limit?"
        )
    ]
    return Exercise(
        f"Another string loses between {least} mm and {most} mm in its bends. You correct for the middle of that. "
        "What standard uncertainty remains, in mm? Give three significant digits.",
        sources.limits("bends", a, mistakes=misread).question("u", "mm"),
        [f"The correction is {middle:g} mm. Give or take how much?"],
        f"It loses {middle:g} mm ± {a:g} mm. Add the {middle:g} mm, and keep u = {a:g}/√3 = "
        f"{shown(a / math.sqrt(3))} mm.",
    )


@exercise("09-small-budget")
def small_budget(pick: Pick) -> Exercise:
    s, U, drift = pick((0.9, 0.8, 0.6), (1.2, 0.7, 0.9), (0.7, 1.1, 0.8))
    rows = {"scatter": s / math.sqrt(3), "calibration": U / 2, "drift": drift / math.sqrt(3)}
    u_c = math.hypot(*rows.values())
    one_slip = [
        ("study-n-for-routine", "scatter", s / math.sqrt(20), "The result averages 3 readings, and not 20."),
        ("s-for-u-mean", "scatter", s, "The result is a mean, so its scatter is less than s."),
        ("certificate-not-divided", "calibration", U, "It looks as if the certificate's U was not divided by k."),
        ("half-width-not-divided", "drift", drift, "It looks as if the drift's limit was not divided."),
    ]
    slips = [Mistake(name, 2 * math.hypot(*(rows | {row: u}).values()), text) for name, row, u, text in one_slip]
    slips.append(Mistake("terms-added", 2 * sum(rows.values()), "Combine the rows by squares.", Section.COMBINING))
    return Exercise(
        f"You report a parcel's mass as the mean of 3 weighings. A study of 20 gave s = {s} g. The scales' certificate "
        f"has U = {U} g, with k = 2. They drift by no more than ±{drift} g, and their display is too fine to matter. "
        "The parcel may weigh up to 2 kg. What is your U at k = 2, in g? Give three significant digits.",
        QuantityQuestion(
            "U", 2 * u_c, "g", "9.5, Combine and expand", mistakes=[*slips, *mistakes.in_expanding(u_c, 2)]
        ),
        ["There are three rows. Write down an amount and a divisor for each.", "Combine by squares, then expand."],
        f"The rows are {s}/√3, {U}/2 and {drift}/√3, which are {listed(map(shown, rows.values()))} g. "
        f"They combine to {shown(u_c)} g, so U = {shown(2 * u_c)} g.",
    )


@exercise("09-display")
def display(pick: Pick) -> Exercise:
    step = pick(2, 5, 1, 10)
    return Exercise(
        f"Kitchen scales show the mass in steps of {step} g. What standard uncertainty does that add, in g? "
        "Give three significant digits.",
        sources.display("display", step).question("u", "g"),
        [
            "If the display says 500 g, between which masses could the reading have been?",
            "Divide the half-width by √3.",
        ],
        f"A display of 500 g means anything from {500 - step / 2:g} g to {500 + step / 2:g} g, "
        f"so a = {step / 2:g} g and "
        f"u = {step / 2:g} g / √3 = {shown(step / math.sqrt(12))} g.",
    )


@exercise("09-sensitivity")
def sensitivity(pick: Pick) -> Exercise:
    length, swing = pick(500, 800, 1200), pick(3, 2, 5)
    u, c = swing / math.sqrt(3), length / 10_000
    return Exercise(
        f"A plastic rod is {length} mm long, and grows by 0.01 % more than your rule for each °C. Its "
        "temperature is known "
        f"only within ±{swing} °C. What does the temperature contribute to the uncertainty of its length, in mm? "
        "Give three significant digits.",
        sources.limits("temperature", swing, unit="°C", sensitivity=c).question("Contribution", "mm"),
        ["First find u in °C, from the limits.", f"Then find the sensitivity: 0.01 % of {length} mm, for each °C."],
        f"u = {swing} °C / √3 = {shown(u)} °C. The sensitivity is 0.0001 × {length} mm = {c:g} mm/°C. "
        f"The contribution is their product, {shown(u * c)} mm.",
    )


@exercise("09-correction")
def correction(pick: Pick) -> Exercise:
    reading, error = pick(199.5, 200.84, 198.27), pick(-0.3, 0.25, -0.12, 0.4)
    slips = mistakes.in_correction(reading, -error)
    return Exercise(
        f"A balance's certificate lists an error of {signed(error, 2)} g at 200 g, "
        "where error means the reading minus the "
        f"true value. Your sample reads {reading:.2f} g. What is the corrected result, in g?",
        QuantityQuestion("Result", reading - error, "g", Section.CORRECTION, mistakes=slips, within=0.005),
        ["Does this balance read high or low?"],
        f"The balance reads {'high' if error > 0 else 'low'}: {reading:.2f} g − ({signed(error, 2)} g) = "
        f"{reading - error:.2f} g.",
    )


@exercise("09-combine")
def combine(pick: Pick) -> Exercise:
    terms = pick((0.2, 0.3, 0.6), (0.1, 0.4, 0.8), (0.2, 0.6, 0.9))
    u_c, slips = math.hypot(*terms), mistakes.in_combining({f"{term:.2f} g": term for term in terms})
    return Exercise(
        "A budget has three independent contributions: {:.2f} g, {:.2f} g and {:.2f} g. "
        "What is the combined standard uncertainty, in g?".format(*terms),
        QuantityQuestion("u_c", u_c, "g", Section.COMBINING, mistakes=slips),
        ["Square each, add the squares, and take the root."],
        f"√({' + '.join(f'{term**2:.2f}' for term in terms)}) g = {u_c:.2f} g. "
        "That is not much more than the largest term.",
    )


@exercise("09-statement")
def statement(pick: Pick) -> Exercise:
    value, U = pick(48.2637, 105.7712, 7.31584), pick(0.03271, 0.2164, 0.005683)
    return Exercise(
        f"A mass comes out as {value} g. Its expanded uncertainty is {U} g, with k = 2, for about 95 %. "
        "Write the result as you would report it. You can type `+/-` for ±.",
        StatementQuestion("Statement", value, U, 2, "g"),
        [
            "Round U first, to two significant digits. Leading zeros do not count.",
            "Round the value to the same decimal place. Then add k and the level of confidence.",
        ],
        f"m = {report(value, U, 'g')}, with k = 2, for a level of confidence of about 95 %.",
    )


@exercise("09-more-readings")
def more_readings(pick: Pick) -> Exercise:
    return choice(
        "At the bench, a lab corrects its result but keeps only the repeatability row. It goes from 5 readings to 40. "
        "What happens to its chance of catching the true value?",
        {
            "It rises towards 95 %.": "Try it. The interval gets narrower, but do the calibration and drift "
            "arrows get any shorter?",
            "It stays the same.": "It would, if scatter were the only error. Watch the interval's width "
            "beside the calibration and drift arrows.",
            "It falls.": None,
        },
        "9.9, The virtual bench",
        ["Press Reset, weigh five times, tick the correction and reveal the truth. Then go on weighing."],
        "The interval shrinks as √n grows, while the calibration error and the drift stay just as large. "
        "The lab becomes more confident and less often right.",
    )
