"""What one cell says, once its footnote marks, remarks and stray spaces are set aside."""

import functools
import re
import unicodedata
from contextlib import suppress

from ...errors import UncertaintyError
from ...quantities.numerals import MAX_TEXT, normalized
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
_IN_CAPITALS = {
    unit.upper(): unit
    for unit in (
        "mL",
        "µL",
        "uL",
        "mg",
        "µg",
        "ug",
        "kg",
        "mm",
        "cm",
        "µm",
        "um",
        "kPa",
        "Hz",
        "kHz",
        "MHz",
        "kV",
        "uV",
        "uA",
        "bar",
        "mbar",
        "psi",
        "ppm",
        "dB",
    )
} | {"OHM": "Ω", "KOHM": "kΩ", "Ml": "mL", "Mm": "mm", "Kg": "kg"}
_KIND_OF_CURRENT = re.compile(r"(?i)(?:(?<=[VA])|(?<=[a-z]) )(?: ?(?:DC|AC|RMS)\+?)+$|^(?:DC|AC) ?(?=[mµμu]?[VA])")
_PREFIXES = {"micro": "µ", "milli": "m", "kilo": "k", "mega": "M"}
_SYMBOLS = {"volt": "V", "amp": "A", "ampere": "A", "ohm": "Ω", "watt": "W", "gram": "g", "newton": "N", "hertz": "Hz"}
_IN_WORDS = re.compile(rf"(?=.*[A-Z])(?i:({'|'.join(_PREFIXES)})?({'|'.join(_SYMBOLS)})s?)")
NOTHING = re.compile(r"[-–—ー―/.]*|n/?a|none|なし", re.IGNORECASE)


def without_footnotes(text: str) -> str:
    return " ".join(_FOOTNOTE.sub("", _INVISIBLE.sub("", text[: 2 * MAX_TEXT]).strip()).split())


@functools.lru_cache(maxsize=4096)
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

    >>> [respelled(unit) for unit in ("mVDC", "Volt AC", "KOHM", "ML/°C")]
    ['mV', 'V', 'kΩ', 'mL/°C']
    """
    unit = _KIND_OF_CURRENT.sub("", unit)
    if spelt := _IN_WORDS.fullmatch(unit):
        unit = _PREFIXES.get((spelt[1] or "").lower(), "") + _SYMBOLS[spelt[2].lower()]
    return "/".join(_IN_CAPITALS.get(part, part) for part in re.sub(r"(?<=[a-zA-Z])\.$", "", unit).split("/"))


def as_unit(text: str) -> str:
    """The text if it is a unit, as opposed to a remark or a symbol."""
    text = respelled(text)
    with suppress(UncertaintyError):
        if not _ONLY_LOOK_LIKE_UNITS.fullmatch(text) or text == "A":
            return parse_unit(text).text
    return ""


def require_clear_capitals(unit: str, around: str) -> None:
    """Where all the text `around` it is in capitals, the M of MV may be a small m."""
    words = re.sub(r"(?<=\d)e(?=[-+\d])", "", around)
    is_shouted = words.isupper() and (re.search("[A-Z]{3}", words) or unit in ("MV", "MA", "MS"))
    if is_shouted and (found := re.search(r"(?<![A-Z])M([VAWSNJΩTHFC])\b", unit)):
        raise UncertaintyError(
            f"Everything is in capitals, so {found[0]} could mean milli (m{found[1]}) or mega.",
            advice="Type a word beside it in small letters, and the unit as it should be.",
        )


def require_same_capitals(unit: Unit, other: Unit) -> None:
    if unit.text.casefold() == other.text.casefold() and not unit.same_as(other):
        raise UncertaintyError(
            f"{unit.text} and {other.text} are both used, and are different units. Check the capitals."
        )


def plain_words(text: str) -> str:
    return " ".join(re.sub(r"\+/-|[-_.:±,]", " ", unicodedata.normalize("NFKC", text).casefold()).split())
