"""Problems on chapters 11 to 19, in no order, so that the reader has to choose the method."""

import math

from ...gum.coverage import k_from_t
from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import THREE, Exercise, Pick, exercise, sorting
from ..shared.slips import not_expanded


@exercise("review2-method")
def method(pick: Pick) -> Exercise:
    return sorting(
        "The simple rules are not enough for these budgets. What does each one need?",
        ["a cross term", "Student's t", "a simulation", "analysis of variance"],
        {
            "The largest row comes from only three readings": (
                "Student's t",
                "Its s has only 2 degrees of freedom. See 14.2.",
            ),
            "Two inputs were measured with the same instrument, and its error is in both of their rows": (
                "a cross term",
                "Their errors are correlated. You could also give the instrument one row in the model. See 13.2.",
            ),
            "The most uncertain input has a slope of zero at its estimate": (
                "a simulation",
                "The tangent says that it contributes nothing, and that is not true. See 16.3.",
            ),
            "Five operators took six readings each, and you want the effect of the operator alone": (
                "analysis of variance",
                "You must separate the differences between operators from the scatter of the readings. See 15.1.",
            ),
        },
        "",
        "Ask which assumption fails: independent inputs, many readings, a straight model, or one cause of scatter.",
    )


@exercise("review2-moisture")
def moisture(pick: Pick) -> Exercise:
    (wet, dry), u = pick((50.0, 30.0), (80.0, 44.0), (60.0, 39.0)), pick(0.2, 0.3)
    c_wet, c_dry = 100 / dry, 100 * wet / dry**2
    right, value = u * math.hypot(c_wet, c_dry), 100 * (wet - dry) / dry
    slips = [
        Mistake(
            "input-used-twice",
            value * math.hypot(math.sqrt(2) * u / (wet - dry), u / dry),
            "D is in both the top and the bottom, so they are not independent. Find one slope for D.",
        ),
        Mistake(
            "bottom-held-still", math.sqrt(2) * u * c_wet, "A change in D also changes the bottom of the fraction."
        ),
        Mistake("terms-added", u * (c_wet + c_dry), "Add the squares of the contributions.", Section.COMBINING),
    ]
    return Exercise(
        f"The water content of wood is y = 100 × (W − D)/D. A sample weighs W = {wet} g when wet, and D = {dry} g when "
        f"dry. Each mass has an independent standard uncertainty of {u} g. What is the standard uncertainty of y? "
        f"Give a plain number, on the same scale as y = {value:.1f}. {THREE}",
        QuantityQuestion("u(y)", right, "", Section.SLOPES, mistakes=slips),
        ["Write the model as y = 100 W/D − 100. Then find the slope for each input."],
        f"The slope for W is 100/D = {c_wet:.3f} per g. The slope for D is −100 W/D² = −{c_dry:.3f} per g. "
        f"So u(y) = {u} × √({c_wet:.3f}² + {c_dry:.3f}²) = {shown(right)}.",
    )


@exercise("review2-hardness")
def hardness(pick: Pick) -> Exercise:
    (between, within), averaged = pick((2.10, 0.30), (1.70, 0.45), (2.90, 0.40)), pick(3, 2)
    of_machines = (between - within) / 5
    u = math.sqrt(of_machines + within / averaged)
    slips = [
        Mistake("spread-of-means", math.sqrt(between / 5 + within / averaged), "Subtract V_e from V_A first."),
        Mistake(
            "both-divided",
            math.sqrt((of_machines + within) / averaged),
            "All the readings share one machine's bias, so σ_A is not divided.",
        ),
        Mistake("s-for-u-mean", math.sqrt(of_machines + within), "The result is a mean, so σ_e is divided."),
        Mistake("study-n", math.sqrt(of_machines + within / 5), "Count the readings in the routine result."),
    ]
    return Exercise(
        f"Four hardness machines each measured one block 5 times. The mean squares are V_A = {between:.2f} between "
        f"machines, and V_e = {within:.2f} within a machine. A routine result is the mean of {averaged} readings on "
        f"any one machine. What standard uncertainty do the machines and the scatter give it? Give a plain number. "
        f"{THREE}",
        QuantityQuestion("u", u, "", Section.GROUPS_IN_BUDGET, mistakes=slips),
        ["First find the variance between machines.", "Which of the two causes does a mean reduce?"],
        f"The variance between machines is ({between:.2f} − {within:.2f})/5 = {of_machines:.3f}. Only the scatter is "
        f"averaged, so u = √({of_machines:.3f} + {within:.2f}/{averaged}) = {shown(u)}.",
    )


@exercise("review2-concrete")
def concrete(pick: Pick) -> Exercise:
    n, s, others = pick((4, 1.8, 0.6), (3, 1.5, 0.6), (4, 2.4, 0.7))
    scatter = s / math.sqrt(n)
    u_c = math.hypot(scatter, others)
    dof = (n - 1) * (u_c / scatter) ** 4
    k = k_from_t(0.95, math.floor(dof))
    slips = [
        *mistakes.in_coverage_factor(dof, times=u_c),
        Mistake("other-line", k_from_t(0.9545, math.floor(dof)) * u_c, "That is for 95.45 %. Use the 95 % line."),
        Mistake("normal-k", 1.96 * u_c, "1.96 is for very many degrees of freedom. Here they are few."),
        Mistake("dof-of-one-row", k_from_t(0.95, n - 1) * u_c, "That t is for the scatter alone. Use ν_eff."),
    ]
    return Exercise(
        f"The strength of a concrete is the mean of {n} cubes, which have s = {s} MPa. The other sources together "
        f"have a standard uncertainty of {others} MPa, with very many degrees of freedom. What is U for a level of "
        f"confidence of 95 %, in MPa? {THREE}",
        QuantityQuestion("U", k * u_c, "MPa", Section.EFFECTIVE_DOF, mistakes=slips),
        ["Find u_c, and then the effective degrees of freedom.", "The formula sheet has the table of t."],
        f"The scatter gives {scatter:.3f} MPa, with ν = {n - 1}. So u_c = {u_c:.3f} MPa, and ν_eff = {n - 1} × "
        f"({u_c:.3f}/{scatter:.3f})⁴ = {dof:.1f}. Round that down to {math.floor(dof)}, for which t = {k:.2f}. "
        f"Then U = {shown(k * u_c)} MPa.",
    )


@exercise("review2-heat")
def heat(pick: Pick) -> Exercise:
    (own, shared), rise = pick((0.03, 0.10), (0.04, 0.15), (0.02, 0.08)), pick(4.00, 2.50, 5.00)
    u = math.sqrt(2) * own
    slips = [
        Mistake(
            "correlation-ignored",
            100 * math.sqrt(2) * math.hypot(own, shared) / rise,
            "The reference's error is the same in both thermometers. What happens to it in a difference?",
        ),
        Mistake("shared-counted-once", 100 * math.hypot(u, shared) / rise, "The shared error cancels completely."),
        Mistake("one-thermometer", 100 * own / rise, "Each of the two thermometers has its own error."),
        Mistake("absolute-for-relative", u, "That is in °C. Give it as a percentage of the rise.", Section.RELATIVE),
    ]
    return Exercise(
        f"One thermometer measures the water that enters a heater, and another measures the water that leaves it. "
        f"They show a rise of {rise:.2f} °C. Both were calibrated against one "
        f"reference, which has a standard uncertainty of {shared:.2f} °C. The reference's error is the same at both "
        f"temperatures. Each thermometer also has its own independent standard uncertainty of {own} °C. What is the "
        f"relative standard uncertainty of the rise, in %? {THREE}",
        QuantityQuestion("Relative u", 100 * u / rise, "%", Section.CROSS_TERM, mistakes=slips),
        ["Write each reading as the true value, plus the reference's error, plus its own error. Then subtract."],
        f"The reference's error cancels in the difference. That leaves √({own}² + {own}²) = {u:.4f} °C, which is "
        f"{shown(100 * u / rise)} % of {rise:.2f} °C.",
    )


@exercise("review2-nitrate")
def nitrate(pick: Pick) -> Exercise:
    (s, repeats), (rms, u_ref), result = pick((2.6, 1.1), (3.1, 1.4)), pick((2.2, 1.2), (2.8, 1.5)), pick(44, 38, 62)
    u_c = math.hypot(s, rms, u_ref)
    right = 2 * u_c * result / 100
    slips = [
        Mistake(
            "repeatability-for-Rw",
            2 * math.hypot(repeats, rms, u_ref) * result / 100,
            "Repeats in one run miss the changes from day to day. Use the control chart.",
            Section.PRECISION,
        ),
        Mistake(
            "counted-twice",
            2 * math.hypot(u_c, repeats) * result / 100,
            "The control results already include the repeatability.",
            Section.LEFT_OUT,
        ),
        not_expanded(right / 2),
        Mistake("relative-for-absolute", 2 * u_c, "That is U in %. Take that percentage of the result."),
    ]
    return Exercise(
        f"You measure nitrate in drinking water. Repeats in one run give s = {repeats} %, and a year of control "
        f"results gives s = {s} %. In proficiency tests, the RMS of your biases is {rms} %, and the assigned values "
        f"have a standard uncertainty of {u_ref} %. One sample gives {result} mg/L. What is its U, for k = 2, in "
        f"mg/L? {THREE}",
        QuantityQuestion("U", right, "mg/L", Section.TOP_DOWN, mistakes=slips),
        ["You do not need one of these figures."],
        f"The control results include the repeatability. So u_c = √({s}² + {rms}² + {u_ref}²) = {u_c:.2f} %, and "
        f"U = {2 * u_c:.2f} %. That percentage of {result} mg/L is {shown(right)} mg/L.",
    )


@exercise("review2-load-cell")
def load_cell(pick: Pick) -> Exercise:
    s, x = pick(0.20, 0.18, 0.15), pick(10, 48, 4)
    squares = 1750  # of the loads' distances from their mean
    u = s * math.sqrt(1 / 6 + (x - 25) ** 2 / squares)
    slips = [
        Mistake("slope-left-out", s / math.sqrt(6), "That is u at the mean load. The slope adds more further away."),
        Mistake("mean-left-out", s * abs(x - 25) / math.sqrt(squares), "Add the uncertainty at the mean load, s/√n."),
        Mistake("new-reading", math.hypot(u, s), "That adds the scatter of a new reading. Give only the line's u."),
        Mistake("from-zero", s * math.sqrt(1 / 6 + x**2 / squares), "Measure the distance from the mean load."),
    ]
    return Exercise(
        "You find the correction of a load cell at 0, 10, 20, 30, 40 and 50 kN, and fit a straight line to the six "
        f"points. The residuals give s = {s} N. What standard uncertainty does the fit give to the line's correction "
        f"at {x} kN, in N? {THREE}",
        QuantityQuestion("u", u, "N", "17.3, The uncertainty of the line", mistakes=slips),
        ["Find the mean load, and S_xx: the sum of the squared distances from that mean."],
        f"The mean load is 25 kN, and S_xx = 2 × (25² + 15² + 5²) = {squares} kN². "
        f"So u = {s} × √(1/6 + ({x} − 25)²/{squares}) = {shown(u)} N.",
    )


@exercise("review2-mast")
def mast(pick: Pick) -> Exercise:
    (distance, u_distance), angle, u_angle = pick((40, 0.10), (30, 0.08), (50, 0.12)), pick(35, 40, 30), pick(0.1, 0.15)
    theta = math.radians(angle)
    c_d, c_angle = math.tan(theta), distance / math.cos(theta) ** 2
    first, second = c_d * u_distance, c_angle * math.radians(u_angle)
    u = math.hypot(first, second)
    slips = [
        Mistake("degrees-for-radians", math.hypot(first, c_angle * u_angle), "Put u(θ) into radians first."),
        Mistake("sensitivity-left-out", math.hypot(u_distance, second), "The distance has a sensitivity of tan θ."),
        Mistake("terms-added", first + second, "Add the squares of the contributions.", Section.COMBINING),
    ]
    return Exercise(
        f"A surveyor finds the height of a tower from h = d tan θ. The distance d is {distance} m, with a standard "
        f"uncertainty of {u_distance:.2f} m. The angle θ is {angle}°, with a standard uncertainty of {u_angle}°. "
        f"The slope of tan θ is 1/(cos θ)². What is the standard uncertainty of h, in m? {THREE}",
        QuantityQuestion("u", u, "m", Section.ANGLES, mistakes=slips),
        ["That slope is for each radian."],
        f"The distance contributes tan θ × {u_distance:.2f} = {first:.4f} m. The angle has a sensitivity of "
        f"d/(cos θ)² = {c_angle:.2f} m per radian, and u(θ) = {math.radians(u_angle):.6f} rad. So it contributes "
        f"{second:.4f} m. They combine to {shown(u)} m.",
    )


@exercise("review2-comparison")
def comparison(pick: Pick) -> Exercise:
    (budget, cmc), (ours, theirs), U = (
        pick((0.20, 0.60), (0.25, 0.70)),
        pick((1.08, 0.62), (1.84, 0.71)),
        pick(0.4, 0.5),
    )
    gap = ours - theirs
    right = gap / math.hypot(cmc, U)
    slips = [
        Mistake(
            "cmc-ignored", gap / math.hypot(2 * budget, U), "Your U may not be less than the CMC.", "18.4, The CMC"
        ),
        Mistake("u-c-for-U", gap / math.hypot(budget, U), "You used u_c. Expand it, and compare that with the CMC."),
        Mistake("terms-added", gap / (cmc + U), "Combine the two expanded uncertainties by squares."),
        Mistake("u-for-U", 2 * right, "Eₙ uses the expanded uncertainties."),
    ]
    return Exercise(
        f"Your accredited laboratory finds that a weight has an error of +{ours} mg. Your budget gives u_c = "
        f"{budget:.2f} mg, and your CMC is {cmc:.2f} mg. A reference laboratory finds +{theirs} mg, with U = {U:.2f} "
        f"mg. Every expanded uncertainty has k = 2. Use the U that your certificate will state. What is Eₙ? {THREE}",
        QuantityQuestion("Eₙ", right, "", "18.6, Comparing with another lab", mistakes=slips),
        ["Is your budget's U smaller than your CMC?"],
        f"The budget gives U = {2 * budget:.2f} mg, which is below the CMC. So the certificate states {cmc:.2f} mg. "
        f"Then Eₙ = {gap:.2f}/√({cmc:.2f}² + {U:.2f}²) = {shown(right)}. "
        f"The comparison is {'satisfactory' if right <= 1 else 'not satisfactory'}.",
        either_sign=True,
    )
