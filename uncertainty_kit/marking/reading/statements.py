"""Finding the parts of a reported result in a student's own sentences."""

import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from ...errors import Code, UncertaintyError
from ...quantities.numerals import Marks, normalized, numbers_in
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, Unit, parse_unit
from .quantities import respelled

MAX_STATEMENT = 2000
_PLUS_MINUS = re.compile(r"\+\s*/?\s*-|plus (?:or )?minus|give or take|\\pm", re.IGNORECASE)
_MARKUP = re.compile(r"\\(?:text|mathrm|[,;! ])|\*\*|[${}\\]")
# From the surest sign that U comes next, to the weakest.
_BEFORE_U = [
    re.compile(words, re.ASCII) for words in (r"(?i)expanded|拡張", r"\bU(?:_?95)?\b", r"(?i)uncertainty|不確かさ")
]
# A capital K after a number is the kelvin, unless = follows.
_BEFORE_K = re.compile(r"\bk\b|(?<![\d)] )\bK\b|\bK(?= ?=)|(?i:coverage factor)|包含係数", re.ASCII)
# Working, such as "2 × 0.33 ="
_ARITHMETIC = re.compile(r"\(\s*[\d.]+\s*[x×*](?! ?10\^)[^()]*\)|\b[\d.]+\s*[x×*]\s*(?!10\^)[\d.]+[^=,;]{0,8}=")
_ASIDE = re.compile(r"(\([^()±]*\d[^()±]*\))\s*(±.*)")  # between the value and its ±
_BEFORE_LEVEL = re.compile(r"(\bp|level|confidence|probability)\s*(of|is|=|:)?\s*(about)?$", re.IGNORECASE)
_PLAIN_WORDS = {"a", "as", "at", "for", "in", "is", "k", "p", "u"}  # which are also the symbols of units
_IN_A_UNIT = re.compile(r"(?<=[a-zA-Z]/)10+[a-zA-Z]|(?<=\d )1/[^\W\d]")
_UNIT = re.compile(
    r"[\s()\[]*((?:[/·]\([^()]+\)|[a-zA-Z°μΩÅ%‰/^· *-]|\.(?=[a-zA-Z])|(?<=[a-z^-])\d|(?<=/)10+|1(?=/))*)"
)
_CONCISE = re.compile(r"(?<![\w.,])(\d+(?:[.,]([\d ]*\d))?)\((\d{1,3})\)(?!\s*±)")  # 15.70(30)
_SHARED_POWER = re.compile(r"\((-?[\d., ]*\d) ?± ?([\d., ]*\d)\) ?([×x*·] ?10\^-?\d+|[eE][-+]?\d+)")
_K_TIMES_U = re.compile(r"\bU ?= ?(\d(?:[.,]\d+)?) ?[×x*·]? ?u_?c?\b")
_ONE_SIGMA = re.compile(
    r"(?i)[^±(),;\d]{0,12}[(,] ?(?:(?:1|one) ?(?:sigma|σ|s\.?d)|k ?= ?1(?![.,]?\d)|standard unc|68 ?%)"
)
_BEFORE_A_SECOND_TRY = re.compile(r"(?i)(?:\b(?:or|maybe|perhaps|oder|ou)\b|または)\W*(?:\w+ ?=\W*)?$")
_PERCENT = re.compile(r"\s*(?:%|per ?cent)", re.IGNORECASE)


@dataclass(frozen=True)
class Statement:
    value: Quantity
    U: Quantity
    ks: list[float]
    levels: list[float]
    is_relative: bool  # U is a percentage of the value
    is_concise: bool  # as in 15.70(30)
    has_stray_unit: bool  # the value or U is in a unit of another kind
    as_typed: list[str]  # each value ± U, where it is written so
    others: list[float]  # the numbers that were taken for nothing

    @property
    def coverage(self) -> list[str]:
        levels = [f"{100 * level:g} %" for level in self.levels if 0.5 < level < 1]
        return [*(f"k = {k:g}" for k in dict.fromkeys(self.ks)), *levels]


@dataclass(frozen=True)
class _Mention:
    """A number in the text. It has a unit only if one of the right kind follows it."""

    start: int
    number: Decimal
    unit: Unit
    is_percent: bool
    before: str
    after: str


def _unit_after(text: str, like: Unit) -> Unit:
    """The unit that the text starts with: "N m at k = 2" starts with N·m, if that is the kind wanted."""
    latin = _UNIT.match(text)
    words = latin[1].split()[:3] if latin else []
    spellings = [" ".join(words[:count]) for count in range(1, len(words) + 1)]
    for spelling in (*spellings, *(one.lower() for one in spellings if len(one) > 4)):  # Newton metres
        try:
            unit = parse_unit(spelling)
        except UncertaintyError:
            continue
        if unit.dimension == like.dimension and (unit.dimension or unit.tags == like.tags):
            return unit
    return NO_UNIT


def _has_stray_unit(mention: _Mention) -> bool:
    word = re.match(r"\s*([a-zA-Z°]{1,3})\b", mention.after)
    if mention.unit != NO_UNIT or not word or word[1].lower() in _PLAIN_WORDS:
        return False
    try:
        return bool(parse_unit(word[1]).dimension)
    except UncertaintyError:
        return False


def _mentions(text: str, unit: Unit) -> list[_Mention]:
    return [
        _Mention(
            found.start(),
            number,
            _unit_after(text[found.end() :], unit),
            bool(_PERCENT.match(text, found.end())),
            text[: found.start()].rstrip(),
            text[found.end() :],
        )
        for found, number in numbers_in(text, Marks.BOTH_DECIMAL)
        if not _IN_A_UNIT.match(text, found.start())
    ]


def _candidates(text: str, mentions: list[_Mention]) -> list[tuple[_Mention, _Mention]]:
    """Pairs that may be the value and U: across each ±, then wherever U is named."""
    pairs = [(value, U) for value, U in pairwise(mentions) if U.before.endswith("±")]
    pairs = [pair for pair in pairs if not _ONE_SIGMA.match(pair[1].after)] or pairs
    for words in _BEFORE_U:
        if named := words.search(text):
            later = [one for one in mentions if one.start >= named.end()]
            plain = (one for one in later if not one.is_percent and not _BEFORE_K.search(one.before[-8:]))
            if U := next((one for one in later if one.unit != NO_UNIT), None) or next(plain, None):
                return pairs + [(value, U) for value in mentions if value is not U]
    return pairs


def _in_full(concise: re.Match[str]) -> str:
    places = len((concise[2] or "").replace(" ", ""))
    return f"({concise[1]} ± {Decimal(concise[3]).scaleb(-places):f})"


def _plain_text(answer: str, unit: Unit) -> str:
    text = _MARKUP.sub(" ", _PLUS_MINUS.sub("±", normalized(answer)).replace("\\cdot", "·"))
    text = re.sub(r"(k\s*=\s*[\d.]+),(?=\d\d[\d.]*\s*%)", r"\1, ", text)  # k=2,95% is not 2.95 %
    text = re.sub(r"(?<![\d.,])(\d[.,]\d\d?),(?=\d)", r"\1, ", text)  # nor is 2.0,95 % one number
    text = re.sub(r"(?<=\d)[^\S ]\s*(?=\d)", "; ", text)  # a new line is no gap between digits
    text = re.sub(r"(?<=[a-zA-Z]/)(10+) (?=[a-zA-Z])", r"\1", text)  # mg/100 mL
    text = re.sub(r"(?i)\btwo\b", "2", " ".join(text.split()))
    text = _SHARED_POWER.sub(r"\1\3 ± \2\3", _CONCISE.sub(_in_full, _K_TIMES_U.sub(r"k = \1", text)))
    text = re.sub(r"(?i)([\d.]+) (?:as|is) (?:the|my|our) coverage factor", r"k = \1", text)
    return respelled(_ASIDE.sub(r"\2 \1", _ARITHMETIC.sub(" ", text)), unit.text)


def _unit_in_a_heading(text: str, unit: Unit) -> Unit:
    """As in "Torque (Nm): 78.28 ± 0.66"."""
    found = (
        _unit_after(respelled(f"1 {inside}", unit.text)[1:], unit) for inside in re.findall(r"[(\[](\D+?)[)\]]", text)
    )
    return next((one for one in found if one != NO_UNIT), NO_UNIT)


def with_gaps_opened(answer: str) -> str:
    """In "Bottle 3 632.4 mL", the space parts two numbers."""
    return re.sub(r"(?<=\d) (?=\d)", "; ", answer)


def _are_two_results(figures: list[Quantity], unit: Unit) -> bool:
    """Of a value and U, twice. They are one result if only the unit and the rounding differ."""
    value, U, other_value, other_U = (float(one.difference_in(unit)) for one in figures)
    is_comparable = len({one.unit == NO_UNIT for one in figures}) == 1 and figures[0].unit.zero == figures[2].unit.zero
    return is_comparable and (abs(value - other_value) > abs(U) or not U / 1.5 <= other_U <= 1.5 * U)


def read_statement(answer: str, unit: Unit = NO_UNIT, near: float = 0.0) -> Statement:
    """Of several possible values, such as a setting and a result, the one closest to `near` is taken."""
    if len(answer) > MAX_STATEMENT:
        raise UncertaintyError(f"The statement is longer than the limit of {MAX_STATEMENT} characters.")
    text = _plain_text(answer, unit)
    mentions = _mentions(text, unit)
    if not (pairs := _candidates(text, mentions)):
        figures = [one for one in mentions if not one.is_percent and not _BEFORE_K.search(one.before[-8:])]
        raise UncertaintyError(
            'A statement needs a value and its uncertainty, as in "L = 5.027 m ± 0.013 m".',
            code=None if len(figures) > 1 else Code.NO_ANSWER,
        )

    def quantity(one: _Mention, other: _Mention) -> Quantity:
        """In (5.027 ± 0.013) m, one unit serves both."""
        own = one.unit if one.unit != NO_UNIT else other.unit
        return Quantity(one.number, own if own != NO_UNIT else _unit_in_a_heading(text, unit))

    offered = [pair for pair in pairs if pair[1].before.endswith("±") and not pair[1].is_percent]
    for one, other in pairwise(offered):
        both = [quantity(*pair) for pair in (one, one[::-1], other, other[::-1])]
        is_at_one_k = len(set(re.findall(r"\bk ?= ?([\d.]*\d)", text))) < 2
        if _BEFORE_A_SECOND_TRY.search(other[0].before[-40:]) and is_at_one_k and _are_two_results(both, unit):
            raise UncertaintyError("This offers two different results. Give one.", code=Code.NO_ANSWER)
    value, U = min(pairs, key=lambda pair: abs(float(quantity(*pair).difference_in(unit)) - near))
    plain = [one for one in mentions if not one.is_percent and one.unit == NO_UNIT]
    ks = [
        float(k.number)
        for named in _BEFORE_K.finditer(text)
        if (k := next((one for one in plain if 0 <= one.start - named.end() <= 30), None))
    ]
    levels = [float(one.number) / 100 for one in mentions if one.is_percent and one not in (value, U)]
    levels += [float(one.number) for one in plain if _BEFORE_LEVEL.search(one.before)]
    return Statement(
        quantity(value, U),
        quantity(U, value),
        ks,
        levels,
        is_relative=U.is_percent and not unit.text.startswith("%"),
        is_concise=bool(_CONCISE.search(answer)),
        has_stray_unit=_has_stray_unit(value) or _has_stray_unit(U),
        as_typed=[
            f"{first.number} ± {second.number}"
            for first, second in pairwise(mentions)
            if second.before.endswith("±") and len(second.before) - first.start < 30
        ],
        others=[float(one.number) for one in mentions if one not in (value, U) and not one.is_percent],
    )
