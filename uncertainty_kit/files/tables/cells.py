"""What one cell says, once its footnote marks, remarks and stray spaces are set aside."""

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from ...errors import UncertaintyError
from ...quantities.numerals import MAX_TEXT, normalized, split_number
from ...quantities.units import Unit, parse_unit

_INVISIBLE = re.compile("[\x00\u200b-\u200f\u2060\ufeff]")
MERGED = "\u2060"  # invisible, and ends each copy of a cell that is merged down a column
_RAISED = "⁰¹²³⁴-⁹"
_FOOTNOTE = re.compile(
    rf"""[*†‡§※]+\d?\)?(?=\s*$|\s*[(\[（]) | (?<=\d)[*†‡](?=\s+[^\d(√s]) | [ᵃᵇᶜᵈᵉ]⁾?
      | ⁽?[{_RAISED}]+⁾ | \s+[{_RAISED}]+\s*$
      | (?<=\d)(?<!^10)(?<![^\d.,]10)[{_RAISED}]+ | (?<![⁻{_RAISED}])¹(?![{_RAISED}]) | \s*注\d$""",
    re.VERBOSE,
)
_REMARK = re.compile(r"(?<![/√^*·])(?<!sqrt)(?<!root)\s*[(\[【]((?:[^()\[\]【】]|\([^()]*\))*)[)\]】]", re.IGNORECASE)
_ONLY_LOOK_LIKE_UNITS = re.compile(r"[a-ekny]|\d+|cal|ref|nom|est|rel|abs|min\.|x_?i?|u_?[ic]?|U|c_?i|[ABν]")
SCALE = re.compile(r"[×x*]?\s*(10\^.*|1e[-+]?\d.*)", re.IGNORECASE)
_OF_A_SYMBOL = re.compile(r"(?<![a-zA-Z])[uU]_?[ic]?\(([a-zA-Z])\)")  # the T of u(T) is no tesla
_ENDS_IN_A_UNIT = re.compile(r"(.+) (%|°[CF]|pp[mb]|dB|Pa|Hz|Ω|[nµμmckM](?:[gmVALlNsWJΩ]|Pa|Hz))")
_IN_CAPITALS = {
    unit.upper(): unit
    for unit in ("mL", "µL", "uL", "mg", "µg", "ug", "kg", "mm", "cm", "µm", "um", "kPa", "Hz", "ppm", "dB")
} | {"OHM": "Ω", "KOHM": "kΩ", "Ml": "mL", "Mm": "mm", "Kg": "kg"}
NOTHING = re.compile(r"[-–—ー―/.]*|n/?a|none|なし", re.IGNORECASE)


def without_footnotes(text: str) -> str:
    return " ".join(_FOOTNOTE.sub("", _INVISIBLE.sub("", text[: 2 * MAX_TEXT]).strip()).split())


def tidy(text: str) -> str:
    """With no footnote marks, and in ordinary characters."""
    bare = without_footnotes(text)
    with suppress(UncertaintyError):  # a fraction, such as ½, matters only where a number is wanted
        bare = normalized(bare)
    return " ".join(bare.split())


def without_remarks(text: str) -> tuple[str, list[str]]:
    """A tidy cell, and what it has in brackets.

    >>> without_remarks("2 W/(m·K) (from the maker) [1]")
    ('2 W/(m·K)', ['from the maker', '1'])
    """
    remarks = [found[1].strip() for found in _REMARK.finditer(text)]
    return " ".join(_REMARK.sub(" ", text).split()), remarks


def respelled(unit: str) -> str:
    """From an instrument's own spelling, or from capitals where nobody means megalitres.

    >>> [respelled(unit) for unit in ("mVDC", "V AC", "KOHM", "ML/°C")]
    ['mV', 'V', 'kΩ', 'mL/°C']
    """
    unit = re.sub(r"^([mµμuk]?[VA]) ?(?:DC|AC|dc|ac|rms|RMS)$", r"\1", unit)
    return "/".join(_IN_CAPITALS.get(part, part) for part in re.sub(r"(?<=[a-zA-Z])\.$", "", unit).split("/"))


def as_unit(text: str) -> str:
    """The text if it is a unit, as opposed to a remark or a symbol."""
    text = respelled(text)
    with suppress(UncertaintyError):
        if not _ONLY_LOOK_LIKE_UNITS.fullmatch(text) or text == "A":
            return parse_unit(text).text
    return ""


def require_same_capitals(unit: Unit, other: Unit) -> None:
    if unit.text.casefold() == other.text.casefold() and not unit.same_as(other):
        raise UncertaintyError(
            f"{unit.text} and {other.text} are both used, and are different units. Check the capitals."
        )


@dataclass(frozen=True)
class Heading:
    """`words` are in small letters. A heading such as "Drift (10⁻⁶ V)" has a `scale`."""

    text: str
    words: str
    remarks: list[str]
    unit: str
    scale: Decimal


def read_heading(text: str) -> Heading:
    """
    >>> [(one.words, one.unit) for one in map(read_heading, ["Volume [mL]", "T / °C", "VALUE (±)*"])]
    [('volume', 'mL'), ('t', '°C'), ('value', '')]
    """
    words, remarks = without_remarks(tidy(text))
    symbols = _OF_A_SYMBOL.findall(tidy(text))
    divided = re.fullmatch(r"(.+?)(?: ?/ ?|, | in | ?± ?)(\S+)", words) or _ENDS_IN_A_UNIT.fullmatch(words)
    if divided and as_unit(divided[2]):
        words, remarks = divided[1], [*remarks, divided[2]]
    unit, scale = "", Decimal(1)
    for remark in (remark.removeprefix("±").removeprefix("in ").strip() for remark in remarks):
        if scaled := SCALE.fullmatch(remark):
            scale, remark = split_number(scaled[1])
        unit = unit if remark in symbols else as_unit(remark) or unit
    if unit in ("C", "F") and re.search(r"(?i)temp|^t\d*$|^\d+$|温度", words):
        unit = f"°{unit}"
    return Heading(" ".join(text.split()), plain_words(words), remarks, unit, scale)


def plain_words(text: str) -> str:
    return " ".join(re.sub(r"\+/-|[-_.:±,]", " ", unicodedata.normalize("NFKC", text).casefold()).split())
