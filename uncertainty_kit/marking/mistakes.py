"""The mistakes that the marker recognises. Each is the right calculation with one step done wrong.

A mistake in a whole answer holds the value that it leads to. A mistake in a budget row holds its
signature: what it multiplies the row's contribution by, wherever in the row it is made.
No message gives the answer away.
"""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

from .marks import Remark
from .sections import Section

ROOT_3 = math.sqrt(3)
IN_AMOUNT = ("amount", "u")
IN_DIVISOR = ("divisor", "u")
IN_SENSITIVITY = ("sensitivity", "contribution")


@dataclass(frozen=True)
class Mistake:
    name: str
    value: float
    message: str
    section: Section
    entries: tuple[str, ...] = ()  # where in a budget row it can show


def remark_on(fitting: Sequence[Mistake], opening: str = "") -> Remark:
    """Name every mistake that fits, since the numbers cannot tell them apart."""
    distinct = list({mistake.name: mistake for mistake in fitting}.values())
    text = " Another slip gives the same number: ".join(mistake.message for mistake in distinct)
    return Remark(f"{opening} {text}".strip(), distinct[0].section, tuple(mistake.name for mistake in distinct))


def powers_of_ten(right: float, section: Section, entries: tuple[str, ...] = ()) -> list[Mistake]:
    message = "The digits are right but the size is {factor} times too {way}. Check each % and each prefix."
    return [
        Mistake(
            "power-of-ten", right * 10.0 ** (sign * power), message.format(factor=10**power, way=way), section, entries
        )
        for power in (1, 2, 3, 6)
        for sign, way in ((1, "large"), (-1, "small"))
    ]


def in_mean(readings: Sequence[float]) -> list[Mistake]:
    message = "It looks as if you divided the sum by n − 1. That is for s; a mean divides by n."
    return [Mistake("mean-over-n-minus-1", sum(readings) / (len(readings) - 1), message, Section.READINGS)]


def _sigma_n(value: float, n: int, entries: tuple[str, ...] = ()) -> Mistake:
    message = (
        "It looks as if you divided by n, which gives σₙ. The standard deviation s divides by n − 1: "
        "σₙ₋₁ on a calculator, ddof=1 in NumPy, STDEV.S in a spreadsheet."
    )
    return Mistake("sigma-n-for-s", value * math.sqrt((n - 1) / n), message, Section.READINGS, entries)


def in_standard_deviation(readings: Sequence[float]) -> list[Mistake]:
    s, n = statistics.stdev(readings), len(readings)
    return [
        _sigma_n(s, n),
        Mistake("variance-for-s", s**2, "This is the variance, s². Take its square root.", Section.READINGS),
        Mistake(
            "range-for-s",
            max(readings) - min(readings),
            "This is the range, the largest reading minus the smallest. s uses every reading.",
            Section.READINGS,
        ),
        Mistake(
            "u-mean-for-s",
            s / math.sqrt(n),
            "This is s/√n, the uncertainty of the mean. The question asks for s itself.",
            Section.READINGS,
        ),
    ]


def in_correction(reading: float, correction: float) -> list[Mistake]:
    return [
        Mistake(
            "correction-left-out",
            reading,
            "This is the reading as it stands. An error that you know must be corrected.",
            Section.CORRECTION,
        ),
        Mistake(
            "correction-backwards",
            reading - correction,
            "The correction went the wrong way, which doubles the error. "
            "If an instrument reads high, take the error off; if it reads low, add it on.",
            Section.CORRECTION,
        ),
    ]


def in_scatter_row(n: int) -> list[Mistake]:
    return [
        Mistake(
            "s-for-u-mean",
            math.sqrt(n),
            "You used the scatter of single readings. The result is a mean, which scatters less: divide s by √n.",
            Section.SCATTER,
            IN_DIVISOR,
        ),
        Mistake(
            "s-over-n", 1 / math.sqrt(n), "It looks as if you divided by n, not by √n.", Section.SCATTER, IN_DIVISOR
        ),
        Mistake(
            "root-n-twice",
            1 / math.sqrt(n),
            "The amount is already s/√n, so it has been divided by √n twice. The amount is s itself.",
            Section.SCATTER,
            ("amount",),
        ),
        Mistake(
            "root-n-minus-1",
            math.sqrt(n / (n - 1)),
            "It looks as if you divided by √(n − 1). The n − 1 belongs inside s; a mean of n readings takes √n.",
            Section.SCATTER,
            IN_DIVISOR,
        ),
        _sigma_n(1, n, IN_AMOUNT),
    ]


def type_b_over_root_n(n: int) -> Mistake:
    message = "It looks as if you also divided by √n. This error is the same in every reading, so averaging leaves it."
    return Mistake("type-b-over-root-n", 1 / math.sqrt(n), message, Section.CERTIFICATE, IN_DIVISOR)


def in_certificate_row(k: float) -> list[Mistake]:
    found = [
        Mistake(
            "certificate-not-divided",
            k,
            "The certificate's U was not divided by its coverage factor k. A certificate gives an expanded "
            "uncertainty, and a budget needs the standard one: u = U/k.",
            Section.CERTIFICATE,
            IN_DIVISOR,
        ),
        Mistake(
            "certificate-over-root-3",
            k / ROOT_3,
            "It looks as if you divided the certificate's U by √3, as if it were a hard limit. "
            "U is k standard uncertainties of a normal distribution, so divide by k.",
            Section.CERTIFICATE,
            IN_DIVISOR,
        ),
        Mistake(
            "certificate-times-k",
            k**2,
            "It looks as if you multiplied by k. The certificate has already done that, so divide.",
            Section.CERTIFICATE,
            IN_DIVISOR,
        ),
    ]
    if k != 2:
        message = "It looks as if you divided by 2 out of habit. This certificate states another k."
        found.append(Mistake("k-2-assumed", k / 2, message, Section.CERTIFICATE, IN_DIVISOR))
    return found


def in_limits_row(section: Section = Section.LIMITS) -> list[Mistake]:
    undivided = "The half-width was not divided. It is the worst case, and a typical error is smaller by √3."
    full_width = "It looks as if you divided the whole width by √3. The amount is half of it, the ± figure."
    over_root_12 = (
        "It looks as if you divided the half-width by √12, which is for a whole width. A half-width takes √3."
    )
    over = "It looks as if you divided a limit by {}, as for a normal distribution. Plain limits take √3."
    return [
        Mistake("half-width-not-divided", ROOT_3, undivided, section, IN_DIVISOR),
        Mistake("full-width-over-root-3", 2, full_width, section, ("amount", *IN_DIVISOR)),
        Mistake("half-width-over-root-12", 0.5, over_root_12, section, IN_DIVISOR),
        Mistake("limit-over-2", ROOT_3 / 2, over.format(2), section, IN_DIVISOR),
        Mistake("limit-over-3", 1 / ROOT_3, over.format(3), section, IN_DIVISOR),
        Mistake(
            "limit-halved",
            0.5,
            "It looks as if you halved a figure that was already a half-width.",
            section,
            ("amount",),
        ),
    ]


def in_display_row(step: str) -> list[Mistake]:
    message = (
        f"A step of {step} leaves the reading within half a step either way. "
        "It looks as if you divided the whole step by √3, which makes u twice what it should be."
    )
    others = [one for one in in_limits_row(Section.DISPLAY) if one.name != "full-width-over-root-3"]
    return [Mistake("whole-step-over-root-3", 2, message, Section.DISPLAY, ("amount", *IN_DIVISOR)), *others]


def percent_of_range(full_range: float, reading: float, entries: tuple[str, ...] = IN_AMOUNT) -> Mistake:
    message = "It looks as if you took the percentage of the instrument's range. The data sheet says of reading."
    return Mistake("percent-of-range", full_range / reading, message, Section.LIMITS, entries)


def relative_for_absolute(reading: float, entries: tuple[str, ...] = IN_AMOUNT) -> list[Mistake]:
    message = "It looks as if a percentage was used as it stands. Work out what it is a percentage of."
    return [Mistake("relative-for-absolute", scale / reading, message, Section.LIMITS, entries) for scale in (1, 100)]


def in_sensitivity(c: float) -> list[Mistake]:
    left_out = (
        "The sensitivity coefficient was left out, so this row is still in its own unit. "
        "Ask how far the result moves when this source moves by one unit."
    )
    inverted = "The sensitivity is upside down. It is the change in the result for each unit of the source."
    return [
        Mistake("sensitivity-left-out", 1 / c, left_out, Section.SENSITIVITY, IN_SENSITIVITY),
        Mistake("sensitivity-inverted", 1 / c**2, inverted, Section.SENSITIVITY, IN_SENSITIVITY),
    ]


def in_combining(contributions: dict[str, float]) -> list[Mistake]:
    variance = sum(u**2 for u in contributions.values())
    added = "The contributions were simply added, but errors partly cancel. Add their squares, then take the root."
    found = [
        Mistake("terms-added", sum(map(abs, contributions.values())), added, Section.COMBINING),
        Mistake("root-left-off", variance, "This is the sum of the squares. Take its square root.", Section.COMBINING),
        Mistake(
            "U-for-u-c", 2 * math.sqrt(variance), "This is already expanded. u_c comes before k.", Section.COMBINING
        ),
    ]
    for name, u in contributions.items():
        if u**2 > 0.1 * variance:  # a small row missing looks like any slip of the finger
            left_out, twice = math.sqrt(max(variance - u**2, 0)), math.sqrt(variance + u**2)
            found += [
                Mistake(
                    "row-left-out-of-sum",
                    left_out,
                    f'It looks as if "{name}" is missing from the sum.',
                    Section.COMBINING,
                ),
                Mistake("row-twice-in-sum", twice, f'It looks as if "{name}" went in twice.', Section.COMBINING),
            ]
    return found


def in_expanding(u_c: float, k: float) -> list[Mistake]:
    return [
        Mistake("u-c-for-U", u_c, "This is u_c. The expanded uncertainty is k times that.", Section.COMBINING),
        Mistake("k-twice", k * k * u_c, "It looks as if k was applied twice.", Section.COMBINING),
        Mistake("divided-by-k", u_c / k, "It looks as if you divided by k. To expand, multiply.", Section.COMBINING),
    ]
