"""Measuring text on a figure, and making a label fit, whatever its length."""

from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from ..errors import UncertaintyError
from ..messages import quoted
from .style import FONTS

U_C = r"$\mathregular{u_c}$"  # for a text with parse_math=True
_LONGEST_LABEL = 300


def text_width(text: str, size: float = 10.5) -> float:
    """The width of the longest line, in screen pixels."""
    font = FontProperties(family=FONTS, size=size)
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
