"""Numbers as they are printed: on a sheet, in a figure or in a worked solution."""

import math
from collections.abc import Sequence
from decimal import Decimal, localcontext

from ..gum.rounding import round_value, to_digits
from ..gum.type_a import EXACT
from .units import superscript

_MOST_ZEROS = 12  # beyond this, a power of ten is easier to read


def last_place(number: Decimal) -> int:
    """The power of ten of the last digit that is not zero: −2 for 0.250, and 2 for 300."""
    return int(number.normalize(EXACT).as_tuple().exponent)


def power_of_ten(exponent: int) -> str:
    return "10" + superscript(str(exponent))


def written(number: Decimal | float, place: int | None = None) -> str:
    """A number down to the digit worth 10**place, or in full. Long runs of digits are grouped in threes.

    >>> written(-2.108, -1), written(5017), written(1.00000003), written(4.6e-20)
    ('−2.1', '5017', '1.000 000 03', '4.6 × 10⁻²⁰')
    """
    with localcontext(EXACT):
        exact = Decimal(str(number))
        place = last_place(exact) if place is None else place
        rounded = round_value(exact, Decimal(1).scaleb(place))
        size = rounded.adjusted()
        if size < -_MOST_ZEROS or place > _MOST_ZEROS:
            return f"{written(rounded.scaleb(-size), place - size)} × {power_of_ten(size)}" if rounded else "0"
        return grouped(rounded)


def to_one_place(numbers: Sequence[Decimal]) -> list[str]:
    """Each down to the last digit that any of them needs.

    >>> to_one_place([Decimal("80.1"), Decimal("80.12")])
    ['80.10', '80.12']
    """
    place = min(0, *map(last_place, numbers))
    return [written(number, place) for number in numbers]


def signed(value: Decimal | float, places: int | None = None) -> str:
    """A number with its sign, and a real minus. With no `places`, a Decimal keeps its own.

    >>> signed(-0.02, 3), signed(0.4, 1), signed(-0.01, 1), signed(Decimal("1.10"))
    ('−0.020', '+0.4', '0.0', '+1.10')
    """
    text = f"{value:+f}" if places is None else f"{value:+.{places}f}"
    return text.replace("-", "−") if float(text) else text[1:]


def to_read_back(number: float) -> str:
    """Every digit, for a file or a form's box.

    >>> to_read_back(2.0), to_read_back(-1 / 3)
    ('2', '-0.3333333333333333')
    """
    return repr(number).removesuffix(".0")


def grouped(number: Decimal) -> str:
    """Every digit of a decimal, with a space between threes where more than five run together."""
    whole, point, fraction = f"{number.copy_abs():f}".partition(".")
    if len(whole) > 5:
        whole = f"{int(whole):,}".replace(",", " ")
    if len(fraction) > 5:
        fraction = " ".join(fraction[start : start + 3] for start in range(0, len(fraction), 3))
    return "−" * (number < 0) + whole + point + fraction


def plain(value: float, digits: int = 4) -> str:
    """A number to at most this many significant digits.

    >>> plain(4.0), plain(-0.353553), plain(12345.6), plain(1.5e-8)
    ('4', '−0.3536', '12350', '1.5 × 10⁻⁸')
    """
    if not value:
        return "0"
    rounded = to_digits(Decimal(str(value)), digits)
    size = rounded.adjusted()
    if not -5 <= size < max(7, digits):
        return f"{written(rounded.scaleb(-size))} × {power_of_ten(size)}"
    return written(rounded)


def significant(number: float, digits: int = 3) -> str:
    """A number to a few significant digits, keeping the zeros that count.

    >>> significant(1.5), significant(-967.003), significant(12345.6), significant(4.58e-8), significant(0)
    ('1.50', '-967', '12346', '4.58e-08', '0')
    """
    if not math.isfinite(number):
        return "undefined"
    if 10**digits - 0.5 <= abs(number) < 1e7:
        return f"{number:.0f}"
    return f"{number:#.{digits}g}".removesuffix(".") if number else "0"


def shown(number: float, digits: int = 3) -> str:
    """A result for a worked solution, with the zeros that count and a real minus sign.

    >>> shown(0.06), shown(-1234.5), shown(0.00001155)
    ('0.0600', '−1230', '0.0000116')
    """
    rounded = f"{number * (1 + 1e-12):.{digits - 1}e}"
    places = max(0, digits - 1 - int(rounded.partition("e")[2]))
    return f"{float(rounded):.{places}f}".replace("-", "−")


def short(number: Decimal, most_zeros: int = 4) -> str:
    """Every digit, but no long run of zeros, for the few characters that a slider can show.

    >>> short(Decimal("1.40e3")), short(Decimal("-0.000000046"))
    ('1400', '−4.6e−8')
    """
    number = number.normalize(EXACT)
    zeros = max(-number.adjusted(), int(number.as_tuple().exponent))
    return f"{number:{'e' if zeros > most_zeros else 'f'}}".replace("+", "").replace("-", "−")


def counted(count: int) -> str:
    """A whole number, with spaces in it if it is long.

    >>> counted(1000), counted(10_000)
    ('1000', '10 000')
    """
    return str(count) if count < 10_000 else f"{count:_}".replace("_", " ")
