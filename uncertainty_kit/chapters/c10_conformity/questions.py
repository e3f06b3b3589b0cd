"""Questions for chapter 10."""

from statistics import NormalDist

from ...marking import ConformityQuestion, Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import shown
from ..shared.exercise import Exercise, Pick, choice, exercise, sorting

_CASES = {
    "a": "Case a: it conforms.",
    "b": "Case b: inside, but the interval crosses.",
    "c": "Case c: outside, but the interval crosses.",
    "d": "Case d: it does not conform.",
}


def _which_case(story: str, value: float, U: float, unit: str, lower: float | None, upper: float) -> Exercise:
    question = ConformityQuestion("Case", {"Result": value}, U, lower, upper)
    return Exercise(
        f"{story} You measure {value:g} {unit}, with U = {U:g} {unit}. Which case is it?",
        question,
        ["Which side of the nearest limit is the result itself on?", "Now work out both ends of the interval."],
        f"The interval runs from {value - U:g} to {value + U:g} {unit}. {_CASES[question.right['Result']]}",
        _CASES,
    )


@exercise("10-case")
def case(pick: Pick) -> Exercise:
    story = "A toy may be no louder than 85 dB."
    return _which_case(story, pick(86.5, 83.5, 82.5, 87.5, 84.5, 85.5), 2, "dB", None, 85)


@exercise("10-two-limits")
def two_limits(pick: Pick) -> Exercise:
    story = "A vaccine fridge must stay between 2 °C and 8 °C."
    return _which_case(story, pick(2.4, 1.7, 1.2, 7.6, 8.5, 2.9, 8.8), 0.6, "°C", 2, 8)


@exercise("10-six-results")
def six_results(pick: Pick) -> Exercise:
    return sorting(
        "A bolt must be tightened to between 40 N·m and 50 N·m. Each result has U = 2 N·m. Which case is each?",
        ["a", "b", "c", "d"],
        {
            "39 N·m": ("c", "The result is too low, but its interval reaches up to 41."),
            "48 N·m": ("a", "The interval ends exactly on the limit, which counts as inside."),
            "37.5 N·m": ("d", "Even the top of the interval, 39.5, is too low."),
            "40 N·m": ("b", "A result on the limit is inside, but half of its interval is not."),
            "52 N·m": ("c", "The bottom of the interval is exactly on the limit, so it is not all outside."),
            "41.5 N·m": ("b", "The result is inside, but its interval reaches down to 39.5."),
        },
        Section.CASES,
        "Sketch the two limits, and mark the points 2 N·m either side of each.",
    )


@exercise("10-probability")
def probability(pick: Pick) -> Exercise:
    inside, U = pick((12, 16), (-6, 12), (5, 20), (-12, 16), (6, 10))
    z = inside / (U / 2)
    chance = 100 * NormalDist().cdf(z)
    slips = [
        Mistake(
            "U-for-u", 100 * NormalDist().cdf(z / 2), "It looks as if you counted the distance in U. Count it in u."
        ),
        Mistake("wrong-tail", 100 - chance, "That is the chance that it does not conform. Which side is safe here?"),
    ]
    return Exercise(
        f"A rope must hold **at least** 500 kg. It is measured at {500 + inside} kg, with U = {U} kg at k = 2. "
        "What is the probability that it conforms, in %?",
        QuantityQuestion("Probability", chance, "%", "10.3, How likely is it to conform?", mistakes=slips, within=1),
        ["Find u first.", "How many u is the result from the limit? Is it on the good side or the bad?"],
        f"u = {U / 2:g} kg, so the result is {abs(z):g}u {'inside' if z > 0 else 'outside'} the limit. "
        f"The table gives {chance:.0f} %.",
    )


@exercise("10-guard-band")
def guard_band(pick: Pick) -> Exercise:
    limit, U = pick(1.6, 3.0, 4.0), pick(0.2, 0.3, 0.4)
    slips = mistakes.in_acceptance_limit(limit, U)
    return Exercise(
        f"A garage wants tyres to have **at least** {limit} mm of tread. Its gauge has U = {U} mm, "
        "and it uses a strict "
        "rule, with a guard band of U. What is the smallest reading that it will accept, in mm?",
        QuantityQuestion("Acceptance limit", limit + U, "mm", Section.GUARD_BANDS, mistakes=slips, within=0.005),
        ["A strict rule turns away the close calls. Is this an upper limit or a lower one?"],
        f"A lower limit moves up: {limit} + {U} = {limit + U:.1f} mm. The whole interval is then on the safe side.",
    )


@exercise("10-risks")
def risks(pick: Pick) -> Exercise:
    return choice(
        "In the picture, you want fewer crosses **and** fewer triangles. What do you do?",
        {
            "Widen the guard band.": "The crosses go, but watch the triangles multiply.",
            "Make the guard band negative.": "The triangles go, but now bad bottles are getting through.",
            "Measure with a smaller uncertainty.": None,
        },
        "10.5, Two ways to be wrong",
        ["Try each slider in turn, and read both figures."],
        "Wrong decisions come from the gap between measured and true. A guard band only chooses who suffers from it.",
    )


@exercise("10-ratio")
def ratio(pick: Pick) -> Exercise:
    half = pick(0.06, 0.02, 0.1, 0.08)
    slips = [
        Mistake("whole-span", half / 2, "It looks as if you used the whole span. The ratio uses half of it."),
        Mistake("ratio-inverted", 4 * half, "U must be smaller than the tolerance, and not larger."),
        Mistake("u-for-U", half / 8, "That is u. The ratio uses the expanded uncertainty."),
    ]
    return Exercise(
        f"A shaft must be between {20 - half:.2f} mm and {20 + half:.2f} mm across. "
        "You want a test uncertainty ratio of at "
        "least 4. What is the largest U that will do, in mm?",
        QuantityQuestion("U", half / 4, "mm", "10.6, Is the measurement good enough?", mistakes=slips),
        ["What is half of the span between the limits?"],
        f"Half the span is {half} mm, and a quarter of that is {shown(half / 4, 2)} mm.",
    )


@exercise("10-rule")
def rule(pick: Pick) -> Exercise:
    return choice(
        "A customer's part comes out as case b. No decision rule was agreed. What should your report do?",
        {
            "Say that it passed, since the result itself is inside the limit.": "That quietly picks simple "
            "acceptance, and hands "
            "the customer a risk that they never agreed to.",
            "Say that it failed, since part of the interval is outside the limit.": "That quietly picks the "
            "strict rule. "
            "The part is more likely good than bad.",
            "Give the result and U, and say that they do not settle it.": None,
        },
        "10.7, Agree the rule first",
        ["Whose choice is it, who bears the risk?"],
        "The measurement alone cannot decide. Say so, and agree a rule before the next job.",
    )
