"""Chapter 8's problems, from routine to hard."""

import math
from decimal import Decimal
from statistics import stdev

from ...gum.rounding import round_uncertainty
from ...marking import Mistake, QuantityQuestion, StatementQuestion
from ...marking.sections import Section
from ...messages import listed
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, choice, exercise
from ..shared.slips import not_expanded
from .questions import IS_TWO_ENOUGH

_K_FOR_READINGS = {2: 12.71, 3: 4.30, 4: 3.18, 5: 2.78}  # from the first line of the table in 8.2


@exercise("08-problem-crane")
def crane(pick: Pick) -> Exercise:
    value, u_c = pick(8346.3, 6277.8, 9418.4), pick(63.7, 81.4, 58.9)
    right, U = round(value, -1), round(2 * u_c, -1)
    return Exercise(
        f"A crane weighs a container as it lifts it. The mass is {value} kg, with u_c = {u_c} kg. Write the statement "
        "for a level of confidence of about 95 %. Do not include the method. You can type `+/-` for ±.",
        StatementQuestion("Statement", value, 2 * u_c, 2, "kg"),
        ["Find U, and round it. At which place does it end?"],
        f"U = 2 × {u_c} = {2 * u_c:.1f} kg, which rounds to {U:g} kg. Its second digit is in the tens, so round the "
        f"mass to the tens too. The mass is {right:g} kg ± {U:g} kg, with k = 2, for a level of confidence of "
        "about 95 %.",
    )


@exercise("08-problem-offers")
def offers(pick: Pick) -> Exercise:
    return choice(
        "Four laboratories offer to calibrate your pressure gauge at 200 kPa. Each states its uncertainty in a "
        "different way. Which offer has the smallest standard uncertainty?",
        {
            "0.12 kPa, with k = 1.": "This is already a standard uncertainty. Divide each of the others by its k.",
            "0.30 kPa, with k = 3.": None,
            "0.13 % of the pressure, with k = 2.": "This is a percentage. Find it in kPa, and then divide by k.",
            "0.29 kPa, for 99 % confidence.": "For 99 %, k is 2.58. Divide by that, and compare again.",
        },
        Section.EXPANDING,
        ["Turn each offer into a standard uncertainty, in kPa."],
        "That is u = 0.30/3 = 0.10 kPa. With k = 1, u is 0.12 kPa. The percentage is 0.26 kPa, so u = 0.13 kPa. "
        "For 99 %, u = 0.29/2.58 = 0.11 kPa. The largest ± figure has the smallest standard uncertainty.",
    )


@exercise("08-problem-milk")
def milk(pick: Pick) -> Exercise:
    readings = pick((36.2, 37.1, 35.5, 36.8), (41.3, 40.4, 41.0), (38.9, 39.6, 38.4, 39.5))
    n, s = len(readings), stdev(readings)
    k, u = _K_FOR_READINGS[n], s / math.sqrt(n)
    slips = [
        Mistake("k-2-with-few-dof", 2 * u, "This s comes from few readings, so k = 2 is too small."),
        Mistake("s-for-u-mean", k * s, "The result is a mean. Divide s by √n.", Section.SCATTER),
        Mistake("sigma-n", k * u * math.sqrt((n - 1) / n), "To find s, divide by n − 1, not by n.", Section.BUTTONS),
        not_expanded(u),
    ]
    return Exercise(
        f"You measure the fat in a sample of milk, and get {listed(map(str, readings))} g/kg. You report the mean. You "
        "have no earlier study of the scatter, and all other sources are too small to matter. What is U for a level "
        f"of confidence of 95 %, in g/kg? {THREE}",
        QuantityQuestion("U", k * u, "g/kg", IS_TWO_ENOUGH, mistakes=slips),
        ["Find s, and then the standard uncertainty of the mean.", "How many readings gave s? Is k = 2 enough?"],
        f"s = {shown(s)} g/kg, so u = s/√{n} = {shown(u)} g/kg. This s comes from {n} readings, and its share is "
        f"100 %. So the table gives k = {k:.2f}, and U = {shown(k * u)} g/kg.",
    )


@exercise("08-problem-bath")
def bath(pick: Pick) -> Exercise:
    # Each temperature is followed by its U and k, from the certificate in the chapter.
    (point, U, k), drift, others = pick((37, 0.12, 2.4), (56, 0.14, 2.8)), pick(0.10, 0.12), pick(0.07, 0.08)
    u_drift = drift / math.sqrt(3)
    u_c = math.hypot(U / k, u_drift, others)
    slips = [
        Mistake("k-assumed", 2 * math.hypot(U / 2, u_drift, others), "Read k in the certificate's row. It is not 2."),
        Mistake("U-for-u", 2 * math.hypot(U, u_drift, others), "Divide the certificate's U by its k."),
        Mistake("limit-not-divided", 2 * math.hypot(U / k, drift, others), "Divide the limit by √3.", Section.LIMITS),
        Mistake("k-of-certificate", k * u_c, "The certificate's k is only for dividing here. Expand with k = 2."),
        not_expanded(u_c),
    ]
    return Exercise(
        f"You check a water bath at {point} °C with the thermometer above, and you apply the correction. The "
        f"thermometer's drift has rectangular limits of ±{drift:.2f} °C. All other sources, except the calibration, "
        f"combine to a standard uncertainty of {others} °C. What is U for the bath, with k = 2, in °C? {THREE}",
        QuantityQuestion("U", 2 * u_c, "°C", Section.EXPANDING, mistakes=slips),
        ["You need two figures from one row of the certificate."],
        f"The calibration gives {U}/{k} = {shown(U / k)} °C. The drift gives {drift:.2f}/√3 = {shown(u_drift)} °C. So "
        f"u_c = √({U / k:g}² + {shown(u_drift)}² + {others}²) = {shown(u_c)} °C, and U = {shown(2 * u_c)} °C. "
        f"The calibration's share is only {100 * (U / k / u_c) ** 2:.0f} %, so the table in section 8.2 also gives 2.",
    )


@exercise("08-problem-diesel")
def diesel(pick: Pick) -> Exercise:
    volume, density, u_volume, u_density = pick(11.5, 4.5, 7.3, 5.0), 835, 0.15, 0.08
    mass, relative = volume * density, math.hypot(u_volume, u_density)
    U = 2 * mass * relative / 100
    right, nearest = (float(round_uncertainty(Decimal(U), 1, rule)) for rule in ("five-percent", "nearest"))
    lost = 100 * (U - nearest) / U
    slips = [
        Mistake("too-many-digits", round(U), "That has two significant digits. The depot gives only one."),
        not_expanded(float(round_uncertainty(Decimal(U / 2), 1, "five-percent"))),
        Mistake("other-rule", nearest if lost >= 5 else nearest + 10, "How much does rounding to nearest lose, in %?"),
    ]
    return Exercise(
        f"A tanker delivers {volume} m³ of diesel, whose density is {density} kg/m³. The relative standard "
        f"uncertainties are {u_volume} % for the volume and {u_density} % for the density. The depot reports the "
        "mass, which is the volume × the density. It uses k = 2, and gives U to **one** significant digit by the "
        "five-percent rule. What U does it report, in kg?",
        QuantityQuestion("U", right, "kg", Section.ROUNDING, mistakes=slips, within=0.01, positive=True),
        ["Combine the percentages, expand, and change to kg. Round only at the end."],
        f"The relative u is √({u_volume}² + {u_density}²) = {relative:.2f} %. So U is {2 * relative:.2f} % of "
        f"{mass:g} kg, which is {shown(U)} kg. Rounding to nearest gives {nearest:g} kg, and loses {lost:.1f} %. That "
        f"is {'more' if lost >= 5 else 'less'} than 5 %, so the depot reports {right:g} kg.",
    )


@exercise("08-problem-glass")
def glass(pick: Pick) -> Exercise:
    U, certificate = pick((5.4, 2.0), (6.4, 2.8), (8.6, 3.2))
    u_c = math.sqrt((U / 2) ** 2 - certificate**2 + (certificate / 2) ** 2)
    first = "The rows combine to u_c, not to U. Divide the old U by k first."
    slips = [
        Mistake("U-for-u-c", math.sqrt(U**2 - 0.75 * certificate**2), first),
        Mistake("terms-subtracted", U - certificate, "Rows do not add simply. Work with squares.", Section.COMBINING),
        Mistake(
            "row-left-out", math.sqrt(U**2 - 4 * certificate**2), "The row is now missing. Add its correct square."
        ),
        not_expanded(u_c),
    ]
    return Exercise(
        f"A colleague's budget for the thickness of a sheet of glass gives U = {U} µm, with k = 2. You find one "
        f"mistake in it. The micrometer's certificate states U = {certificate} µm, with k = 2. Your colleague used "
        f"that figure as the contribution, without dividing it. What is the correct U, in µm? {THREE}",
        QuantityQuestion("U", 2 * u_c, "µm", Section.EXPANDING, mistakes=slips),
        ["Go back from U to the sum of the squares.", "Subtract the wrong square, and add the right one."],
        f"The old u_c was {U / 2:g} µm. Replace the wrong square: {U / 2:g}² − {certificate}² + {certificate / 2:g}² = "
        f"{u_c**2:.2f}. So u_c = {shown(u_c)} µm, and U = {shown(2 * u_c)} µm.",
    )


@exercise("08-problem-rope")
def rope(pick: Pick) -> Exercise:
    s, target = pick((0.6, 0.8), (0.4, 0.7), (1.0, 1.3))
    tried = {n: k * s / math.sqrt(n) for n, k in _K_FOR_READINGS.items()}
    right = min(n for n, U in tried.items() if target >= U)
    with_two, with_first = (math.ceil((k * s / target) ** 2) for k in (2, _K_FOR_READINGS[3]))
    slips = [
        Mistake("k-2-with-few-dof", with_two, "With so few readings, k = 2 does not give 95 %."),
        Mistake("k-not-updated", with_first, "That is more than you need. With more readings, k becomes smaller too."),
    ]
    steps = " ".join(f"For n = {n}, U = {_K_FOR_READINGS[n]:.2f} × {s}/√{n} = {tried[n]:.2f} kN." for n in tried)
    return Exercise(
        "To test a new rope, you break some pieces and report the mean breaking force. The s must come from those same "
        f"pieces, and all other sources are too small to matter. Suppose that s will be {s} kN (kilonewtons). The "
        f"customer needs U ≤ {target} kN, for 95 %. What is the smallest number of pieces that is enough?",
        QuantityQuestion("Pieces", right, "", IS_TWO_ENOUGH, mistakes=slips),
        ["Two things in U change with the number of pieces. What are they?", "Try each k in the table's first line."],
        f"U = k × s/√n, and k also depends on n. So try each n. {steps} You need {right} pieces.",
    )
