"""Questions for chapter 01."""

from ...marking import Mistake, QuantityQuestion
from ...quantities.printing import signed
from ..shared.exercise import Exercise, Pick, choice, exercise, sorting

INTERVAL = "1.2, An interval and a level of confidence"


@exercise("01-measurement-or-not")
def measurement_or_not(pick: Pick) -> Exercise:
    return sorting(
        "What is each of these people doing?",
        ["measuring", "comparing", "counting", "testing"],
        {
            "A nurse finds 28 tablets in a bottle": ("counting", "The number is exact, and it has no unit."),
            "A cook finds that the oil is at 180 °C": ("measuring", "There is a number and a unit."),
            "An electrician finds that a fuse has blown": ("testing", "The answer is only yes or no."),
            "Two children stand back to back": ("comparing", "They learn who is taller, but get no number."),
        },
        "1.1, What counts as a measurement",
        "Which of them ends up with both a number and a unit?",
    )


@exercise("01-overlap")
def overlap(pick: Pick) -> Exercise:
    first = pick(37.2, 36.6, 38.1)
    first_U, gap, second_U = pick((0.5, 0.4, 0.3), (0.4, 0.4, 0.2), (0.6, 0.5, 0.4))
    second, top = first + gap, first + first_U
    slips = [
        Mistake(
            "wrong-interval", second + second_U, "That fits the second thermometer, but it is too high for the first."
        ),
        Mistake("bottom-for-top", second - second_U, "That is the lowest temperature that fits both."),
    ]
    return Exercise(
        f"One thermometer gives a patient's temperature as {first} °C ± {first_U} °C. Another gives {second:.1f} °C ± "
        f"{second_U} °C. What is the highest temperature, in °C, that fits both?",
        QuantityQuestion("Temperature", top, "°C", INTERVAL, mistakes=slips, within=0.01),
        ["Work out the two ends of each interval.", "Sketch one above the other. Where does their overlap stop?"],
        f"The intervals are {first - first_U:.1f} to {top:.1f} °C, and {second - second_U:.1f} to "
        f"{second + second_U:.1f} °C. They overlap up to {top:.1f} °C.",
    )


@exercise("01-misses")
def misses(pick: Pick) -> Exercise:
    results, level = pick(400, 200, 600, 1200), pick(95, 99)
    missed = results * (100 - level) / 100
    slips = [Mistake("hits-for-misses", results - missed, "That is how many catch the true value. How many do not?")]
    return Exercise(
        f"{results} careful laboratories each report one result, with an interval at a level of confidence of "
        f"{level} %. About how many of those intervals miss the true value?",
        QuantityQuestion("Misses", missed, "", INTERVAL, mistakes=slips),
        [f"Of every hundred intervals, about {level} catch it."],
        f"{100 - level} % of {results} is {missed:g}. Those laboratories have made no mistake, "
        "and cannot tell who they are.",
    )


@exercise("01-error")
def error(pick: Pick) -> Exercise:
    weight, off = pick(500, 200, 1000), pick(-3, -7, 4, 6)
    return Exercise(
        f"You put a very good {weight} g weight on your kitchen scales, and they show {weight + off} g. "
        "What is their error, in g? The sign matters.",
        QuantityQuestion("Error", off, "g", "1.3, Error is not uncertainty", signed=True),
        ["The error is the result minus the true value."],
        f"{weight + off} g − {weight} g = {signed(off, 0)} g. The scales read {'high' if off > 0 else 'low'}.",
    )


@exercise("01-instrument")
def instrument(pick: Pick) -> Exercise:
    return choice(
        "You time a runner by hand, with a stopwatch whose maker promises ±0.01 s. "
        "What is the uncertainty of your time?",
        {
            "It is ±0.01 s.": "That is the watch's part. Who presses the button, and how promptly?",
            "It is much more than ±0.01 s.": None,
            "It is less than ±0.01 s, if I am careful.": "Care cannot remove the watch's own part, and it is not "
            "the only one.",
        },
        "1.4, The instrument is only a part",
        ["Think of everything that happens between the runner's crossing the line and the watch's stopping."],
        "Your thumb is good to a tenth of a second or two. The watch is the least of your worries.",
    )


@exercise("01-which-is-it")
def which_is_it(pick: Pick) -> Exercise:
    return sorting(
        "Five things are said in a workshop. What is each about?",
        ["blunder", "error", "tolerance", "uncertainty"],
        {
            "Any pin from 9.9 mm to 10.1 mm will do": (
                "tolerance",
                "It says what is acceptable, before any measuring.",
            ),
            "I know this pin's width to within 0.02 mm": ("uncertainty", "It says how far off a result might be."),
            "The bore is 12.04 mm, give or take 0.01 mm": ("uncertainty", "It is a result, with its doubt."),
            "That gauge reads 0.03 mm high": ("error", "It is one known difference, with a direction."),
            "I wrote 10.20 for 10.02": ("blunder", "The job was done wrongly, and must be done again."),
        },
        "1.5, What uncertainty is not",
        "Which is a wish, which is a known fact, and which is a doubt?",
    )


@exercise("01-chain")
def chain(pick: Pick) -> Exercise:
    return choice(
        "A thermometer's display shows thousandths of a degree. It was calibrated against a reference that is known to "
        "±0.1 °C. What is the best that you can hope for from it?",
        {
            "About ±0.001 °C.": "Digits are cheap. How could the calibration have found an error as small as that?",
            "Somewhere between ±0.001 °C and ±0.1 °C.": "The two are not averaged. Each link inherits all of the "
            "doubt above it.",
            "±0.1 °C, or a little worse.": None,
        },
        "1.6, Where a kilogram comes from",
        ["In the picture, is any bar shorter than the one above it?"],
        "Whatever error the reference had has been passed on. No link can be better than the one above it.",
    )
