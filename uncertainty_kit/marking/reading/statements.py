"""Finding the parts of a reported result in a student's own sentences."""

import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from math import isclose

from ...errors import Code, UncertaintyError
from ...quantities.numerals import normalized
from ...quantities.printing import last_place
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, Unit, parse_unit
from .hedges import refuse_a_hedge
from .mentions import Mention, Pair, mentions_in, unit_after
from .quantities import may_be_the_same, respelled, respelled_unit

MAX_STATEMENT = 2000
_PLUS_MINUS = re.compile(r"(?i)\+\s*(?:/|or)?\s*-|plus[ /-]*(?:or[ -])?minus|プラスマイナス|give or take|\\pm")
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
_CONCISE = re.compile(r"(?<![\w.,])(\d+(?:[.,]([\d ]*\d))?)\((\d{1,3})\)(?!\s*±)")  # 15.70(30)
_SHARED_POWER = re.compile(r"\((-?[\d., ]*\d) ?± ?([\d., ]*\d)\) ?([×x*·] ?10\^-?\d+|[eE][-+]?\d+)")
_K_TIMES_U = re.compile(r"\bU ?= ?(\d(?:[.,]\d+)?) ?[×x*·]? ?u_?c?\b")
_ONE_SIGMA = re.compile(
    r"(?i)[^±(),;\d]{0,12}[(,] ?(?:(?:1|one) ?(?:sigma|σ|s\.?d)|k ?= ?1(?![.,]?\d)|standard unc|68 ?%)"
)
_FOLLOWED_BY_K = re.compile(r"(?i)(?:(?!\. |\b(?:so|then|thus|hence)\b)[^±→])*?(?:\bk\b|coverage factor|包含係数)")
Figures = dict[Pair, tuple[Quantity, Quantity]]  # each pair as quantities, with the unit that they share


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


def _has_stray_unit(mention: Mention) -> bool:
    word = re.match(r"\s*([a-zA-Z°]{1,3})\b", mention.after)
    if mention.unit != NO_UNIT or not word or word[1].lower() in _PLAIN_WORDS:
        return False
    try:
        return bool(parse_unit(word[1]).dimension)
    except UncertaintyError:
        return False


def _may_be_a_figure(one: Mention) -> bool:
    """It is neither k nor a level of confidence."""
    return not one.is_percent and not _BEFORE_K.search(one.before[-8:])


def _candidates(text: str, mentions: list[Mention]) -> list[Pair]:
    """Pairs that may be the value and U: across each ±, then wherever U is named."""
    pairs = [(value, U) for value, U in pairwise(mentions) if U.follows_plus_minus]
    pairs = [pair for pair in pairs if not _ONE_SIGMA.match(pair[1].after)] or pairs
    for words in _BEFORE_U:
        if named := words.search(text):
            later = [one for one in mentions if one.start >= named.end()]
            plain = filter(_may_be_a_figure, later)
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
    found = (unit_after(respelled_unit(inside, unit.text), unit) for inside in re.findall(r"[(\[](\D+?)[)\]]", text))
    return next((one for one in found if one != NO_UNIT), NO_UNIT)


def with_gaps_opened(answer: str) -> str:
    """In "Bottle 3 632.4 mL", the space parts two numbers."""
    return re.sub(r"(?<=\d) (?=\d)", "; ", answer)


def _is_rounded(value: Quantity, U: Quantity) -> bool:
    """U has at most two digits, and the value has no more decimal places than U."""
    U_place, value_place = int(U.number.as_tuple().exponent), last_place(value.number)
    return U.number.adjusted() - last_place(U.number) < 2 and (value.unit != U.unit or value_place >= U_place)


def _is_written_together(value: Mention, U: Mention) -> bool:
    return U.follows_plus_minus and value.is_next_to(U) and not value.follows_plus_minus


def _without_the_standard_uncertainty(figures: Figures, ks: list[Mention]) -> Figures:
    """In "15.25 ± 0.15 m, so 15.25 ± 0.29 m, k = 2", the first pair is working."""
    written = [pair for pair in figures if _is_written_together(*pair)]
    for first, second in pairwise(written if len({k.number for k in ks}) == 1 else ()):
        (value, u), (same_value, U) = figures[first], figures[second]
        if _FOLLOWED_BY_K.match(first[1].after) or U.unit.dimension != u.unit.dimension:
            continue
        is_k_times_u = isclose(ks[0].number * u.number, U.difference_in(u.unit), rel_tol=0.1)
        if is_k_times_u and may_be_the_same(value, same_value):
            return {pair: both for pair, both in figures.items() if pair[1] is not first[1]}
    return figures


def _reported(figures: Figures, unit: Unit, near: float) -> Pair:
    """The pair whose value is nearest. If the student goes on to round that pair, it is the rounded one."""
    nearest, *others = sorted(figures, key=lambda pair: abs(float(figures[pair][0].difference_in(unit)) - near))
    value, U = figures[nearest]
    for pair in () if _is_rounded(value, U) else others:
        other_value, other_U = figures[pair]
        is_a_result = pair[0].unit != NO_UNIT or _is_written_together(*pair)
        is_the_same = may_be_the_same(other_value, value) and may_be_the_same(other_U, U, or_rounded_up=True)
        if is_a_result and is_the_same and _is_rounded(other_value, other_U):
            return pair
    return nearest


def read_statement(answer: str, unit: Unit = NO_UNIT, near: float = 0.0) -> Statement:
    """Of several possible values, such as a setting and a result, the one closest to `near` is taken."""
    if len(answer) > MAX_STATEMENT:
        raise UncertaintyError(f"The statement is longer than the limit of {MAX_STATEMENT} characters.")
    text = _plain_text(answer, unit)
    mentions = mentions_in(text, unit)
    if not (pairs := _candidates(text, mentions)):
        raise UncertaintyError(
            'A statement needs a value and its uncertainty, as in "L = 5.027 m ± 0.013 m".',
            code=None if sum(map(_may_be_a_figure, mentions)) > 1 else Code.NO_ANSWER,
        )

    def quantity(one: Mention, other: Mention) -> Quantity:
        """In (5.027 ± 0.013) m, one unit serves both."""
        own = one.unit if one.unit != NO_UNIT else other.unit
        return Quantity(one.number, own if own != NO_UNIT else _unit_in_a_heading(text, unit))

    figures = {(value, U): (quantity(value, U), quantity(U, value)) for value, U in pairs}
    plain = [one for one in mentions if not one.is_percent and one.unit == NO_UNIT]
    ks = [
        k
        for named in _BEFORE_K.finditer(text)
        if (k := next((one for one in plain if 0 <= one.start - named.end() <= 30), None))
    ]
    value, U = _reported(_without_the_standard_uncertainty(figures, ks), unit, near)
    if unit != NO_UNIT or _is_written_together(value, U):  # with no key, any number may be taken for the value
        refuse_a_hedge(text, mentions, ks, (value, U))
    levels = [float(one.number) / 100 for one in mentions if one.is_percent and one not in (value, U)]
    levels += [float(one.number) for one in plain if _BEFORE_LEVEL.search(one.before)]
    return Statement(
        *figures[value, U],
        [float(k.number) for k in ks],
        levels,
        is_relative=U.is_percent and not unit.text.startswith("%"),
        is_concise=bool(_CONCISE.search(answer)),
        has_stray_unit=_has_stray_unit(value) or _has_stray_unit(U),
        as_typed=[
            f"{first.number} ± {second.number}"
            for first, second in pairwise(mentions)
            if second.follows_plus_minus and first.is_next_to(second)
        ],
        others=[float(one.number) for one in mentions if one not in (value, U) and not one.is_percent],
    )
