"""Finding the parts of a reported result in a student's own sentences."""

import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from ..budget.numerals import normalized, split_number
from ..budget.quantities import Quantity
from ..budget.units import NO_UNIT, Unit, parse_unit
from ..gum.errors import UncertaintyError
from .entries import respelled

MAX_STATEMENT = 2000
_NUMBER = re.compile(r"(?<![\w.,-])-?(?:\d+(?:[.,]\d+)?|\.\d+)(?:[eE][+-]?\d+)?|(?<=[a-z],)\d+(?:\.\d+)?", re.ASCII)
_PLUS_MINUS = re.compile(r"\+\s*/?\s*-|plus (?:or )?minus|\\pm", re.IGNORECASE)
_MARKUP = re.compile(r"\\(?:text|mathrm|[,;! ])|\*\*|[${}\\]")
# From the surest sign that U comes next, to the weakest.
_BEFORE_U = [
    re.compile(words, re.ASCII) for words in (r"(?i)expanded|拡張", r"\bU(?:_?95)?\b", r"(?i)uncertainty|不確かさ")
]
_BEFORE_K = re.compile(r"\bk\b|coverage factor|包含係数", re.IGNORECASE | re.ASCII)
_PERCENT = re.compile(r"\s*(?:%|per ?cent)", re.IGNORECASE)


@dataclass(frozen=True)
class Statement:
    value: Quantity
    U: Quantity
    ks: list[float]
    levels: list[float]


@dataclass(frozen=True)
class _Figure:
    """A number in the text. It has a unit only if one of the right kind follows it."""

    start: int
    number: Decimal
    unit: Unit
    is_percent: bool
    before: str


def _unit_after(text: str, like: Unit) -> Unit:
    """The unit that the text starts with: "N m at k = 2" starts with N·m, if that is the kind wanted."""
    latin = re.match(r"[\s()\[]*((?:[a-zA-Z°μΩ%/^· *-]|\.(?=[a-zA-Z])|(?<=[a-z^-])\d)*)", text)
    words = latin[1].split()[:3] if latin else []
    for count in range(1, len(words) + 1):
        try:
            unit = parse_unit(" ".join(words[:count]))
        except UncertaintyError:
            continue
        if unit.dimension == like.dimension and (unit.dimension or unit.tags == like.tags):
            return unit
    return NO_UNIT


def _figures(text: str, unit: Unit) -> list[_Figure]:
    return [
        _Figure(
            found.start(),
            split_number(found[0].replace(",", "."))[0],
            _unit_after(text[found.end() :], unit),
            bool(_PERCENT.match(text, found.end())),
            text[: found.start()].rstrip(),
        )
        for found in _NUMBER.finditer(text)
    ]


def _candidates(text: str, figures: list[_Figure]) -> list[tuple[_Figure, _Figure]]:
    """Pairs that may be the value and U: across each ±, then wherever U is named."""
    pairs = [(value, U) for value, U in pairwise(figures) if U.before.endswith("±")]
    for words in _BEFORE_U:
        if named := words.search(text):
            later = [one for one in figures if one.start >= named.end()]
            plain = (one for one in later if not one.is_percent and not _BEFORE_K.search(one.before[-8:]))
            if U := next((one for one in later if one.unit != NO_UNIT), None) or next(plain, None):
                return pairs + [(value, U) for value in figures if value is not U]
    return pairs


def read_statement(answer: str, unit: Unit = NO_UNIT, near: float = 0.0) -> Statement:
    """Of several possible values, such as a setting and a result, the one closest to `near` is taken."""
    if len(answer) > MAX_STATEMENT:
        raise UncertaintyError(f"The statement is longer than the limit of {MAX_STATEMENT} characters.")
    text = _MARKUP.sub(" ", _PLUS_MINUS.sub("±", normalized(answer)).replace("\\cdot", "·"))
    text = re.sub(r"(k\s*=\s*[\d.]+),(?=\d\d[\d.]*\s*%)", r"\1, ", text)  # k=2,95% is not 2.95 %
    text = respelled(" ".join(text.split()), unit.text)
    figures = _figures(text, unit)
    # In (5.027 ± 0.013) m, one unit serves both.
    pairs = [
        tuple(
            Quantity(one.number, other.unit if one.unit == NO_UNIT else one.unit) for one, other in (pair, pair[::-1])
        )
        for pair in _candidates(text, figures)
    ]
    if not pairs:
        raise UncertaintyError('A statement needs a value and its uncertainty, as in "L = 5.027 m ± 0.013 m".')
    value, U = min(pairs, key=lambda pair: abs(float(pair[0].difference_in(unit)) - near))
    plain = [one for one in figures if not one.is_percent and one.unit == NO_UNIT]
    ks = [
        float(k.number)
        for named in _BEFORE_K.finditer(text)
        if (k := next((one for one in plain if 0 <= one.start - named.end() <= 30), None))
    ]
    levels = [float(one.number) / 100 for one in figures if one.is_percent]
    levels += [float(one.number) for one in plain if re.search(r"\bp\s*=$", one.before, re.IGNORECASE)]
    return Statement(value, U, ks, levels)
