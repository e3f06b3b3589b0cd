"""Numbers and labels as they are written on a figure, whatever their size or length."""

from decimal import Decimal, localcontext

from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from ..errors import UncertaintyError
from ..gum.rounding import round_value
from ..gum.type_a import EXACT
from ..messages import quoted

_MOST_ZEROS = 12  # beyond this, a power of ten is easier to read
_LONGEST_LABEL = 300
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def last_place(number: Decimal) -> int:
    """The power of ten of the last digit that is not zero: −2 for 0.250, and 2 for 300."""
    return int(number.normalize(EXACT).as_tuple().exponent)


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_RAISED)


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


def signed(value: float, places: int) -> str:
    """A number with its sign, and a real minus.

    >>> signed(-0.02, 3), signed(0.4, 1), signed(-0.01, 1)
    ('−0.020', '+0.4', '0.0')
    """
    return f"{value:+.{places}f}".replace("-", "−") if round(value, places) else f"{0:.{places}f}"


def grouped(number: Decimal) -> str:
    """Every digit of a decimal, with a space between threes where more than five run together."""
    whole, point, fraction = f"{number.copy_abs():f}".partition(".")
    if len(whole) > 5:
        whole = f"{int(whole):,}".replace(",", " ")
    if len(fraction) > 5:
        fraction = " ".join(fraction[start : start + 3] for start in range(0, len(fraction), 3))
    return "−" * (number < 0) + whole + point + fraction


def text_width(text: str, size: float = 10.5) -> float:
    """The width of the longest line, in screen pixels."""
    font = FontProperties(family=["DejaVu Sans"], size=size)
    points = max(text_to_path.get_text_width_height_descent(line, font, False)[0] for line in text.split("\n"))
    return 1.02 * points * 100 / 72  # drawn letters snap to pixels, and can come out a little wider


def fitted(label: object, width: float, lines: int = 1) -> str:
    """A user's label, wrapped to this many pixels, and cut short if it needs more lines than it may have."""
    if not isinstance(label, str):
        raise UncertaintyError(f'A label must be text in quotes, such as "Length (mm)", but this is {quoted(label)}.')
    if len(label) > _LONGEST_LABEL:
        raise UncertaintyError(f"The label {quoted(label)} is too long: the limit is {_LONGEST_LABEL} characters.")
    text = " ".join(label.split())
    if text_width(text) <= width:
        return text
    keep = len(text)
    if lines > 1:
        while (used := text_width(text[:keep])) > width:
            keep = int(keep * width / used)
        first = text[: keep + 1].rpartition(" ")[0] or text[:keep]
        return f"{first}\n{fitted(text[len(first) :], width, lines - 1)}"
    # Cut from the middle, because the end holds the unit.
    while (used := text_width(short := f"{text[: keep - keep // 3]}…{text[len(text) - keep // 3 :]}")) > width:
        keep = int(keep * width / used)
    return short
