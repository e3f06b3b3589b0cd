"""Questions for chapter 08."""

from ...budget.reporting import report
from ...marking import Mistake, QuantityQuestion, StatementQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import Exercise, Pick, choice, exercise

IS_TWO_ENOUGH = "8.2, Why sums become normal"


@exercise("08-expand")
def expand(pick: Pick) -> Exercise:
    u_c, (level, k) = pick(0.35, 0.12, 1.4, 0.46), pick((99, 2.58), (95, 2), (99.7, 3))
    others = [
        Mistake("k-for-another-level", one * u_c, "That k is for another level of confidence.")
        for one in (2, 2.58, 3)
        if one != k
    ]
    if k == 2:
        others.append(Mistake("normal-k", 1.96 * u_c, "1.96 does give 95 %. But use the usual k, from the picture."))
    return Exercise(
        f"A budget gives a combined standard uncertainty of {u_c} V. The customer wants a level of confidence of "
        f"{level} %. "
        "Take k from the picture. What is U, in V, before any rounding?",
        QuantityQuestion("U", k * u_c, "V", Section.EXPANDING, mistakes=mistakes.in_expanding(u_c, k) + others),
        [f"Find {level} % on the curve, and read k from the axis below it."],
        f"k = {k}, so U = {k} × {u_c} V = {shown(k * u_c)} V.",
    )


@exercise("08-change-k")
def change_k(pick: Pick) -> Exercise:
    U = pick(0.90, 0.45, 2.4, 0.12)
    slips = [
        Mistake("u-for-U", U / 3, "That is the standard uncertainty. Now expand it again."),
        Mistake("k-twice", 2 * U, "The figure is already expanded. Divide it by its own k first."),
        Mistake("ratio-inverted", 1.5 * U, "A smaller k should give a narrower interval."),
    ]
    return Exercise(
        f"An old certificate gives ±{U:.2f} mg with k = 3, for 99.7 %. What is U for k = 2, in mg?",
        QuantityQuestion("U", U / 1.5, "mg", Section.EXPANDING, mistakes=slips),
        ["First find the standard uncertainty."],
        f"u = {U:.2f}/3 = {shown(U / 3, 2)} mg, and twice that is {shown(U / 1.5, 2)} mg.",
    )


@exercise("08-when-two")
def when_two(pick: Pick) -> Exercise:
    return choice(
        "Three budgets all use k = 2. Which interval covers the true value clearly **less** than 95 times in 100?",
        {
            "Four rectangular sources of about the same size.": "Try that in the picture with the slider. "
            "Their total is very nearly normal.",
            "One wide rectangular source, and two narrow ones.": "A dominant rectangular source makes the interval "
            "cover more than 95 %.",
            "One large source, whose s came from three readings.": None,
        },
        IS_TWO_ENOUGH,
        ["In which budget could u_c itself be much too small?"],
        "An s from three readings is often much too small. The interval is then too narrow. Get a better s, or "
        "use a larger k.",
    )


@exercise("08-round-U")
def round_U(pick: Pick) -> Exercise:
    U, rounded, cut = pick(
        (0.02863, 0.029, 0.028), (0.007381, 0.0074, 0.0073), (0.04768, 0.048, 0.047), (367.2, 370, 360)
    )
    slips = [
        Mistake("U-rounded-down", cut, "You only removed the extra digits. Look at the third digit, and round."),
        Mistake("too-many-digits", float(f"{U:.3g}"), "That has three significant digits."),
    ]
    if U < 1 and round(U, 2) != rounded:
        slips.append(
            Mistake(
                "places-for-digits",
                round(U, 2),
                "That is two decimal places. Count from the first digit that is not zero.",
            )
        )
    return Exercise(
        f"Round U = {U} mm to two significant digits. Give it in mm.",
        QuantityQuestion("U", rounded, "mm", Section.ROUNDING, mistakes=slips, within=U / 10_000, positive=True),
        ["Zeros at the front do not count. What are the first two digits after them?"],
        f"It is {shown(rounded, 2)} mm. The third significant digit is more than 5, so we round up.",
    )


@exercise("08-one-digit")
def one_digit(pick: Pick) -> Exercise:
    U = pick(0.34, 0.83, 0.22, 0.61, 0.44, 0.72)
    down, up = round(U, 1), round(U + 0.1, 1)
    lost = 100 * (U - down) / U
    right, wrong = (up, down) if lost >= 5 else (down, up)
    message = f"How much does rounding down to {down} lose, as a percentage of {U}? Is that 5 % or more?"
    return Exercise(
        "Your laboratory gives U to **one** significant digit, by the five-percent rule. "
        f"What does {U} °C become, in °C?",
        QuantityQuestion(
            "U",
            right,
            "°C",
            Section.ROUNDING,
            mistakes=[Mistake("other-rule", wrong, message)],
            within=1e-4,
            positive=True,
        ),
        ["Round to nearest first. Then see how much of U that loses."],
        f"Rounding to nearest gives {down} °C, which loses {lost:.1f} %. That is "
        f"{'5 % or more, so round up to' if lost >= 5 else 'less than 5 %, so keep'} {right} °C.",
    )


@exercise("08-well-rounded")
def well_rounded(pick: Pick) -> Exercise:
    return choice(
        "A length is 31.7962 mm, with U = 0.1183 mm. Which is correctly rounded?",
        {
            "31.796 mm ± 0.12 mm.": "The value has one more decimal place than U.",
            "31.8 mm ± 0.12 mm.": "The value has one decimal place fewer than U. Write the final zero.",
            "31.80 mm ± 0.12 mm.": None,
            "32 mm ± 0.12 mm.": "Both have two digits, but they must end at the same decimal place.",
        },
        Section.PLACES,
        ["At which decimal place does 0.12 end?"],
        "U ends at the second decimal place, so the value must end there too. Keep its final zero.",
    )


@exercise("08-statement")
def statement(pick: Pick) -> Exercise:
    value, u_c = pick(12.04382, 9.87137, 24.19865), pick(0.01372, 0.00418, 0.1163)
    return Exercise(
        f"A voltage is {value} V, with a combined **standard** uncertainty of {u_c} V. "
        "Write the statement for a level "
        "of confidence of about 95 %. Do not include the method. You can type `+/-` for ±.",
        StatementQuestion("Statement", value, 2 * u_c, 2, "V"),
        ["Expand first, and round afterwards.", "Round U, then the value. Then add k and the level of confidence."],
        f"U is {2 * u_c:.4g} V. The voltage is {report(value, 2 * u_c, 'V')}, with k = 2, "
        "for a level of confidence of about 95 %.",
    )
