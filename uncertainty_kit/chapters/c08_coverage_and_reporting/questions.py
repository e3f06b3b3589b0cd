"""Questions for chapter 08."""

from ...budget.reporting import report
from ...marking import Mistake, QuantityQuestion, StatementQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import Exercise, Pick, choice, exercise


@exercise("08-expand")
def expand(pick: Pick) -> Exercise:
    u_c, (level, k) = pick(0.35, 0.12, 1.4, 0.46), pick((99, 2.58), (95, 2), (99.7, 3))
    others = [
        Mistake("k-for-another-level", one * u_c, "That k is for another level.") for one in (2, 2.58, 3) if one != k
    ]
    return Exercise(
        f"A budget gives a combined standard uncertainty of {u_c} V. The customer wants a level of confidence of "
        f"{level} %. "
        "Take k from the picture. What is U, in V, before any rounding?",
        QuantityQuestion("U", k * u_c, "V", Section.EXPANDING, mistakes=mistakes.in_expanding(u_c, k) + others),
        [f"Find {level} % on the curve, and read k from the axis beneath it."],
        f"k = {k}, so U = {k} × {u_c} V = {shown(k * u_c)} V.",
    )


@exercise("08-change-k")
def change_k(pick: Pick) -> Exercise:
    U = pick(0.90, 0.45, 2.4, 0.12)
    slips = [
        Mistake("u-for-U", U / 3, "That is the standard uncertainty. Now expand it again."),
        Mistake("k-twice", 2 * U, "The figure has been expanded once already. Undo that first."),
        Mistake("ratio-inverted", 1.5 * U, "A smaller k should give a narrower interval."),
    ]
    return Exercise(
        f"An old certificate gives ±{U:.2f} mg at k = 3, for 99.7 %. What would that be at k = 2, in mg?",
        QuantityQuestion("U", U / 1.5, "mg", Section.EXPANDING, mistakes=slips),
        ["Go by way of the standard uncertainty."],
        f"u = {U:.2f}/3 = {shown(U / 3, 2)} mg, and twice that is {shown(U / 1.5, 2)} mg.",
    )


@exercise("08-when-two")
def when_two(pick: Pick) -> Exercise:
    return choice(
        "Three budgets all use k = 2. Which one's interval catches the true value **less** often than 95 times in 100?",
        {
            "Four rectangles of about the same size.": "Set that up in the picture. Their total is very nearly a bell.",
            "One wide rectangle, and two narrow ones.": "Tick the box and look. The interval holds more than 95 %.",
            "One large row, whose s came from three readings.": None,
        },
        "8.2, Why sums turn normal",
        ["You can try two of the three in the picture."],
        "An s from three readings is often far too small, and the interval is then too narrow. Get a better s, or "
        "a larger k.",
    )


@exercise("08-round-U")
def round_U(pick: Pick) -> Exercise:
    U, rounded, cut = pick(
        (0.02863, 0.029, 0.028), (0.007381, 0.0074, 0.0073), (0.04768, 0.048, 0.047), (367.2, 370, 360)
    )
    slips = [
        Mistake("U-rounded-down", cut, "You have chopped the digits off. Look at the next one, and round."),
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
        QuantityQuestion("U", rounded, "mm", Section.ROUNDING, mistakes=slips, within=U / 10_000),
        ["Zeros at the front do not count. Which are the first two digits that do?"],
        f"It is {shown(rounded, 2)} mm. What follows the second digit is over a half, so it goes up.",
    )


@exercise("08-one-digit")
def one_digit(pick: Pick) -> Exercise:
    U = pick(0.34, 0.83, 0.22, 0.61, 0.44, 0.72)
    down, up = round(U, 1), round(U + 0.1, 1)
    lost = 100 * (U - down) / U
    right, wrong = (up, down) if lost >= 5 else (down, up)
    message = f"Work out what rounding down to {down} would lose, as a percentage of {U}. Does it reach 5 %?"
    return Exercise(
        f"Your lab gives U to **one** significant digit, by the five-percent rule. What does {U} °C become, in °C?",
        QuantityQuestion(
            "U", right, "°C", Section.ROUNDING, mistakes=[Mistake("other-rule", wrong, message)], within=1e-4
        ),
        ["Round to nearest first. Then see how much of U that loses."],
        f"To nearest, it would be {down}, a loss of {lost:.1f} %. That is "
        f"{'5 % or more, so go up to' if lost >= 5 else 'under 5 %, so it stays at'} {right} °C.",
    )


@exercise("08-well-rounded")
def well_rounded(pick: Pick) -> Exercise:
    return choice(
        "A length comes out as 31.7962 mm, with U = 0.1183 mm. Which is properly rounded?",
        {
            "31.796 mm ± 0.12 mm.": "The value goes on for one place further than U does.",
            "31.8 mm ± 0.12 mm.": "The value stops one place short of U. A zero that is needed must be written.",
            "31.80 mm ± 0.12 mm.": None,
            "32 mm ± 0.12 mm.": "Both have two digits, but it is the decimal place that must match.",
        },
        Section.PLACES,
        ["At which decimal place does 0.12 end?"],
        "U ends at the second decimal place, so the value does too, and its final zero stays.",
    )


@exercise("08-statement")
def statement(pick: Pick) -> Exercise:
    value, u_c = pick(12.04382, 9.87137, 24.19865), pick(0.01372, 0.00418, 0.1163)
    return Exercise(
        f"A voltage comes out as {value} V, with a combined **standard** uncertainty of {u_c} V. "
        "Write the statement for a level "
        "of confidence of about 95 %, leaving out the method. You can type `+/-` for ±.",
        StatementQuestion("Statement", value, 2 * u_c, 2, "V"),
        ["Expand first, and round afterwards.", "Round U, then the value. Then add k and the level of confidence."],
        f"U is {2 * u_c:.4g} V. The voltage is {report(value, 2 * u_c, 'V')}, with k = 2, "
        "for a level of confidence of about 95 %.",
    )
