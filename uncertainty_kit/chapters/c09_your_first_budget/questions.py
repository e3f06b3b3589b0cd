"""Questions for chapter 09."""

import math
from dataclasses import replace

from ...budget.reporting import report
from ...marking import Mistake, QuantityQuestion, StatementQuestion, mistakes, sources
from ...marking.mistakes.mistake import ROOT_3
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown, signed
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise
from .workings import ANOTHER_UNIT, COMBINE, added, expanded, whole_U


@exercise("09-not-a-source")
def not_a_source(pick: Pick) -> Exercise:
    return choice(
        "You are weighing a bag of flour. Which of these does **not** belong in the budget?",
        {
            "The display of the scales has steps of 1 g.": "This belongs. The display rounds the reading, "
            "so it adds to the uncertainty of the mass.",
            "The law allows the bag to be 15 g too light.": None,
            "The scales may have drifted since their check.": "This belongs. A drift "
            "changes the reading, and you do not know how large it is.",
        },
        Section.NOT_SOURCES,
        ["For each one, ask whether it could make the reading differ from the bag's true mass."],
        "That is the tolerance for the bag. If the law changed, the bag and the reading would stay the same.",
    )


@exercise("09-read-the-certificate")
def read_the_certificate(pick: Pick) -> Exercise:
    reading, line, error, U = pick((7985, "8000", 1.4, 8.0), (2010, "2000", 0.6, 2.0), (9990, "10 000", 2.2, 10.0))
    slips = [
        whole_U(U),
        Mistake(
            "error-for-U", error / 2, "That comes from the error, which gives the correction. Use the uncertainty."
        ),
        Mistake("wrong-line", 2.5, "That is for 5000 mm. This reading is very close to another line."),
        Mistake("reference-for-item", 0.15, "That is for the laboratory's reference tape. Use the table of results."),
    ]
    return Exercise(
        f"You measure a cable with the same tape, and read {reading} mm. Use the certificate above. What is the "
        "standard uncertainty from the tape's calibration, in mm? Give two significant digits.",
        QuantityQuestion("u", U / 2, "mm", "9.3, A certificate", mistakes=slips),
        ["Which line of the table is very close to the reading?", "Find k in the sentence under the table."],
        f"The reading is very close to the line for {line} mm, where U = {U} mm. The certificate states k = 2, so "
        f"u = {U / 2} mm. The error on that line is used for the correction, not for the uncertainty.",
    )


@exercise("09-certificate")
def certificate(pick: Pick) -> Exercise:
    U, k = pick(0.15, 0.08, 0.32), pick(2.5, 2.2, 3)
    return Exercise(
        f"A thermometer's certificate gives U = {U} °C, with k = {k}. What is its standard uncertainty, in °C?",
        sources.certificate("certificate", U, k=k).question("u", "°C"),
        ["The laboratory multiplied u by k to get U. Do the opposite.", "Use the k that this certificate states."],
        f"u = U/k = {U} °C / {k} = {shown(U / k)} °C. Always read k from the certificate: it is often 2, "
        "but not always.",
    )


@exercise("09-one-sided")
def one_sided(pick: Pick) -> Exercise:
    least, most = pick((4, 14), (6, 14), (5, 19), (8, 20))
    middle, a = (least + most) / 2, (most - least) / 2
    misread = [
        Mistake(
            "correction-for-half-width", middle / a, "That uses the correction. Use the distance from it to a limit."
        )
    ]
    return Exercise(
        f"Another string loses between {least} mm and {most} mm in its bends. Your correction is the middle of "
        f"those limits. What is the standard uncertainty of the correction, in mm? {THREE}",
        sources.limits("bends", a, mistakes=misread).question("u", "mm"),
        [f"The correction is {middle:g} mm. How far is each limit from that?"],
        f"The string loses {middle:g} mm ± {a:g} mm. The correction is {middle:g} mm, and the half-width is {a:g} mm. "
        f"So u = {a:g}/√3 = {shown(a / ROOT_3)} mm.",
    )


@exercise("09-small-budget")
def small_budget(pick: Pick) -> Exercise:
    s, U, drift = pick((0.9, 0.8, 0.6), (1.2, 0.7, 0.9), (0.7, 1.1, 0.8))
    rows = {"scatter": s / math.sqrt(3), "calibration": U / 2, "drift": drift / ROOT_3}
    u_c = math.hypot(*rows.values())
    slips = [
        Mistake("study-n-for-routine", expanded(rows, scatter=s / 20**0.5), "The result is a mean of 3, not 20."),
        Mistake("s-for-u-mean", expanded(rows, scatter=s), "The result is a mean of 3 readings. Divide s by √3."),
        whole_U(expanded(rows, calibration=U)),
        Mistake("half-width-not-divided", expanded(rows, drift=drift), "Divide the limit of the drift by √3."),
        added(rows),
    ]
    return Exercise(
        f"You report a parcel's mass as the mean of 3 readings. An earlier study of 20 readings gave s = {s} g. The "
        f"certificate for the scales gives U = {U} g, with k = 2. Their drift is within ±{drift} g, and the display's "
        f"step is negligible. The parcel is allowed to weigh up to 2 kg. What is your U, for k = 2, in g? {THREE}",
        QuantityQuestion("U", 2 * u_c, "g", COMBINE, mistakes=[*slips, *mistakes.in_expanding(u_c, 2)]),
        ["There are three rows. Write down an amount and a divisor for each.", "Combine by squares, then expand."],
        f"The rows are {s}/√3, {U}/2 and {drift}/√3, which are {listed(map(shown, rows.values()))} g. "
        f"They combine to {shown(u_c)} g, so U = {shown(2 * u_c)} g.",
    )


@exercise("09-display")
def display(pick: Pick) -> Exercise:
    step = pick(2, 5, 1, 10)
    return Exercise(
        f"Kitchen scales show the mass in steps of {step} g. What is the standard uncertainty from this "
        f"rounding, in g? {THREE}",
        sources.display("display", step).question("u", "g"),
        [
            "Which masses would the display round to 500 g?",
            "Divide the half-width by √3.",
        ],
        f"A display of 500 g means anything from {500 - step / 2:g} g to {500 + step / 2:g} g, "
        f"so a = {step / 2:g} g and "
        f"u = {step / 2:g} g / √3 = {shown(step / math.sqrt(12))} g.",
    )


@exercise("09-sensitivity")
def sensitivity(pick: Pick) -> Exercise:
    length, swing = pick(500, 800, 1200), pick(3, 2, 5)
    u, c = swing / ROOT_3, length / 10_000
    misread = [Mistake("percent-not-divided", 100, "To find 0.01 % of the length, multiply by 0.0001, not by 0.01.")]
    row = sources.limits("temperature", swing, unit="°C", sensitivity=c, mistakes=misread)
    return Exercise(
        f"A plastic rod is {length} mm long. For each °C, it expands by 0.01 % more than your ruler does. The "
        f"temperature is known within ±{swing} °C. What is the contribution of the temperature to the uncertainty of "
        f"the length, in mm? {THREE}",
        replace(row, section=ANOTHER_UNIT).question("Contribution", "mm"),
        ["First find u in °C, from the limits.", f"Then find the sensitivity: 0.01 % of {length} mm, for each °C."],
        f"u = {swing} °C / √3 = {shown(u)} °C. The sensitivity is 0.0001 × {length} mm = {c:g} mm/°C. "
        f"The contribution is their product, {shown(u * c)} mm.",
        either_sign=True,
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
        "That is only a little more than the largest contribution.",
    )


@exercise("09-statement")
def statement(pick: Pick) -> Exercise:
    value, U = pick(48.2637, 105.7712, 7.31584), pick(0.03271, 0.2164, 0.005683)
    return Exercise(
        f"You calculate a mass of {value} g. Its expanded uncertainty is {U} g, with k = 2, for about 95 %. "
        "Write the result as you would report it. You can type `+/-` for ±.",
        StatementQuestion("Statement", value, U, 2, "g"),
        [
            "Round U first, to two significant digits. Zeros at the front do not count.",
            "Round the value to the same decimal place. Then add k and the level of confidence.",
        ],
        f"m = {report(value, U, 'g')}, with k = 2, for a level of confidence of about 95 %.",
    )


@exercise("09-more-readings")
def more_readings(pick: Pick) -> Exercise:
    return choice(
        "A laboratory corrects its result, but has only a repeatability row. It takes 40 readings in place of 5. "
        "What happens to its chance of covering the true value?",
        {
            "It rises.": "The interval becomes narrower. Do the errors from the calibration and the drift become "
            "smaller too?",
            "It stays the same.": "That would be nearly true if scatter were the only error. Compare the interval "
            "with the calibration and drift errors.",
            "It falls.": None,
        },
        "9.9, The virtual bench",
        ["Press Reset, weigh five times, tick the correction, and show the true value. Then weigh more times."],
        "More readings make the interval narrower. The calibration error and the drift do not change. "
        "So the interval misses the true value more often.",
    )
