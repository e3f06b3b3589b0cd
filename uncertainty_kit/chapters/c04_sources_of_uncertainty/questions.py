"""Questions for chapter 04."""

from ...marking import FormulaQuestion, QuantityQuestion, mistakes
from ...marking.sections import Section
from ...quantities.printing import signed
from ..shared.exercise import Exercise, Pick, choice, exercise, sorting

SYSTEMATIC = "4.3, Random and systematic"


@exercise("04-where-it-hides")
def where_it_hides(pick: Pick) -> Exercise:
    return sorting(
        "You are finding the mean mass of the loaves in a bakery's batch. Where does each source come from?",
        ["environment", "imported", "instrument", "item", "sampling"],
        {
            "A hot loaf keeps losing steam": ("item", "The thing being measured is itself changing."),
            "The loaves nearest the door were chosen": ("sampling", "Those may not be typical of the batch."),
            "A fan blows on the pan of the scales": ("environment", "It is the room that is acting on the reading."),
            "The scales' certificate has a ± on it": ("imported", "You inherit it from the calibration."),
        },
        Section.SOURCES,
        "For each, think what you would have to change to be rid of it.",
    )


@exercise("04-measurand")
def measurand(pick: Pick) -> Exercise:
    return choice(
        'Two people measure "the temperature of the room" with excellent thermometers. One gets 19.2 °C by the window, '
        "and the other 22.0 °C by the ceiling. What would help most?",
        {
            "Giving them both much better thermometers.": "Perfect thermometers would disagree just as much. Both "
            "readings may be right.",
            "Having each of them average twenty readings, and not one.": "Each would only become surer of a "
            "different answer.",
            "Saying where and when the temperature is wanted.": None,
        },
        Section.SOURCES,
        ["Is either of them wrong?"],
        "The measurand is too vague to have one true value, and no instrument can make up for that.",
    )


@exercise("04-which-panel")
def which_panel(pick: Pick) -> Exercise:
    return choice(
        "Which of the four people is most likely to be badly wrong, while feeling sure of being right?",
        {
            "Person A.": "A's readings agree, and A is right to be pleased: they are on the true value.",
            "Person B.": "B's scatter is a warning to be careful, and B's mean is close to the truth anyway.",
            "Person C.": None,
            "Person D.": "D is just as wrong, but so much scatter would make anybody cautious.",
        },
        SYSTEMATIC,
        ["People feel sure when their readings agree with each other."],
        "C has little scatter and a large bias, like our machinist. Nothing in the readings gives it away.",
    )


@exercise("04-random-or-systematic")
def random_or_systematic(pick: Pick) -> Exercise:
    return sorting(
        "You time ten swings of a pendulum by hand, and repeat that five times. Is each effect random or systematic?",
        ["random", "systematic"],
        {
            "The stopwatch runs slightly fast": ("systematic", "It is just as fast for all five."),
            "Your thumb is sometimes early, sometimes late": ("random", "It changes from one timing to the next."),
            "Gusts from a door nudge the pendulum": ("random", "Each timing gets different gusts."),
            "You tend to stop the watch a little late": ("systematic", "A habit pushes every timing the same way."),
        },
        SYSTEMATIC,
        "Would the effect make the five timings differ from each other, or move them all together?",
    )


@exercise("04-correct")
def correct(pick: Pick) -> Exercise:
    reading, error = pick(36.9, 4.6, 71.3, 21.8), pick(-0.4, -0.7, 0.3, 0.6)
    result, slips = reading - error, mistakes.in_correction(reading, -error)
    return Exercise(
        f"A thermometer's certificate gives its error as {signed(error, 1)} °C. It now shows {reading} °C. "
        "What is the corrected result, in °C?",
        QuantityQuestion("Result", result, "°C", Section.CORRECTION, mistakes=slips, within=0.01),
        ["Error is reading minus true value. So does this thermometer read high or low?"],
        f"It reads {'high' if error > 0 else 'low'}, so the truth is {'lower' if error > 0 else 'higher'}: "
        f"{reading} − ({signed(error, 1)}) = {result:.1f} °C.",
    )


@exercise("04-listed-correction")
def listed_correction(pick: Pick) -> Exercise:
    reading, correction = pick(25.12, 49.87, 10.06), pick(-0.04, 0.03, -0.07, 0.05)
    result, slips = reading + correction, mistakes.in_correction(reading, correction)
    return Exercise(
        f"Another certificate, for a syringe, is headed **Correction**, and lists {signed(correction, 2)} mL. "
        f"The syringe reads {reading} mL. What is the result, in mL?",
        QuantityQuestion("Result", result, "mL", Section.CORRECTION, mistakes=slips, within=0.004),
        ["An error is taken off. What do you do with a correction?"],
        f"A correction is added, sign and all: {reading} + ({signed(correction, 2)}) = {result:.2f} mL.",
    )


@exercise("04-model")
def model(pick: Pick) -> Exercise:
    slips = {
        "x - b": "That takes off the box, but leaves the scales' known error in.",
        "x - b + e": "The correction went the wrong way. If the scales read high, take the error off.",
        "x + b - e": "The box is part of the reading, and you do not want it in the result.",
    }
    return Exercise(
        "You weigh a cat in a box. The scales show `x`, and their error is `e`. The box's true mass is `b`. "
        "Write the model for the cat's mass in those three letters, starting with `m =`.",
        FormulaQuestion("Model", "x - e - b", {"x": 5.0, "e": 0.1, "b": 0.8}, Section.CORRECTION, mistakes=slips),
        ["First correct the reading, to get the true mass of the cat and the box together."],
        "`m = x - e - b`. Any formula that comes to the same thing is right.",
    )


@exercise("04-on-the-list")
def on_the_list(pick: Pick) -> Exercise:
    return sorting(
        "You are measuring a tyre's pressure, in kilopascals (kPa). What should you do about each of these?",
        ["correct for it", "list it", "leave it out"],
        {
            "The certificate says that the gauge reads 5 kPa high": ("correct for it", "Its size and sign are known."),
            "That 5 kPa is itself good only to ±2 kPa": ("list it", "This is the doubt that the correction leaves."),
            "The car's maker allows 220 kPa to 240 kPa": ("leave it out", "This tolerance cannot change a reading."),
            "On another day you use a spare gauge, and know only its tolerance of ±8 kPa": (
                "list it",
                "You are measuring with it, so its tolerance is a doubt about your result.",
            ),
            "The gauge shows only whole kPa": ("list it", "It rounds, and you cannot know which way."),
        },
        Section.NOT_SOURCES,
        "Could it make the reading differ from the truth? If so, do you know by how much, and which way?",
    )
