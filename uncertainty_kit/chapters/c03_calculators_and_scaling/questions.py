"""Questions for chapter 03."""

from ...marking import Mistake, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import signed
from ..shared.exercise import Exercise, Pick, choice, exercise, sorting


@exercise("03-at-risk")
def at_risk(pick: Pick) -> Exercise:
    return choice(
        "Which readings are most likely to defeat a ten-digit scientific calculator's short cut?",
        {
            "12, 47 and 95": "These differ in their very first digit, so the two totals will differ there too.",
            "3 000 000, 6 000 000 and 12 000 000": "They are large, but size alone does no harm. Look for "
            "leading digits that they share.",
            "49.999 81, 49.999 85 and 49.999 88": None,
        },
        "3.1, Where the digits go",
        ["In the picture, why did the two long numbers agree for so many digits?"],
        "They share six leading digits. The two totals then share about twelve, and the calculator keeps only ten.",
    )


@exercise("03-code")
def code(pick: Pick) -> Exercise:
    offset, steps = pick(25, 10, 50), pick(-13, -6, 27, 8, -21)
    reading = offset + steps / 10_000
    slips = [Mistake("not-scaled", steps / 10_000, "That is the shift alone. Now count it in steps of 0.0001 mm.")]
    return Exercise(
        f"You are coding lengths with an offset of {offset} mm and a step of 0.0001 mm. "
        f"What does {reading:.4f} mm become?",
        QuantityQuestion("Code", steps, "", "3.2, Shift, then scale", mistakes=slips, signed=True),
        ["Subtract the offset first. Is the reading above it or below?", "Then divide by the step."],
        f"{reading:.4f} − {offset} = {signed(steps / 10_000, 4)} mm, which is {signed(steps, 0)} steps.",
    )


@exercise("03-decode-mean")
def decode_mean(pick: Pick) -> Exercise:
    offset, coded = pick(100, 1000, 470), pick(42, 17, 65, 28)
    mean, slips = offset + coded / 1000, mistakes.in_decoding(coded, offset, 0.001, is_spread=False)
    return Exercise(
        f"Some readings of a resistor were coded with an offset of {offset} ohm and a step of 0.001 ohm. "
        "The coded mean is "
        f"{coded}. What is the mean, in ohm, to three decimal places?",
        QuantityQuestion("Mean", mean, "ohm", Section.DECODING, mistakes=slips, within=0.0004),
        ["Undo the scaling, and then the shift."],
        f"{offset} + 0.001 × {coded} = {mean:.3f} ohm.",
    )


@exercise("03-decode-s")
def decode_s(pick: Pick) -> Exercise:
    offset, coded = pick(100, 1000, 470), pick(3.5, 2.4, 6.2, 8.1)
    slips = mistakes.in_decoding(coded, offset, 0.001, is_spread=True)
    return Exercise(
        f"With an offset of {offset} ohm and a step of 0.001 ohm, the coded s is {coded}. What is s, in ohm?",
        QuantityQuestion("s", coded / 1000, "ohm", Section.DECODING, mistakes=slips),
        ["Which of the two moves changed the gaps between the readings?"],
        f"0.001 × {coded} = {coded / 1000:.4f} ohm. The offset plays no part.",
    )


@exercise("03-shift-or-scale")
def shift_or_scale(pick: Pick) -> Exercise:
    return sorting(
        "You have weighed a jar of honey ten times, in grams. What does each change do to the number that "
        "you get for s?",
        ["smaller", "the same", "larger"],
        {
            "Subtract the empty jar's 180 g from every reading": ("the same", "A shift leaves the gaps as they were."),
            "Rewrite every reading in kilograms": ("smaller", "Dividing by 1000 divides the gaps too."),
            "Add 2 g to each, since the scales read low": ("the same", "A correction like this is only a shift."),
            "Rewrite every reading in milligrams": ("larger", "A factor stretches the gaps."),
        },
        Section.DECODING,
        "For each, ask whether the dots slide along together, or spread out, or close up.",
    )


@exercise("03-test-case")
def test_case(pick: Pick) -> Exercise:
    return choice(
        "You will use a spreadsheet for frequencies such as 10 000 000.2 Hz. Which is the best test of its s?",
        {
            "Give it 1, 2 and 3, whose s I know to be exactly 1, and see that it agrees.": "That finds the wrong "
            "button, but these numbers are too easy to "
            "make it lose digits.",
            "Give it 10 000 000.1, 10 000 000.2 and 10 000 000.3, and look for 0.1.": None,
            "Give it my real readings twice, and see that it gets the same.": "A program makes the same mistake "
            "every time. You need an answer that you know from elsewhere.",
        },
        "3.4, Check your software",
        ["A good test is as hard as the real job, and has an answer that you can get by hand."],
        "These code to 1, 2 and 3 in steps of 0.1, so you know s, and they are as long as your real readings.",
    )
