"""Telling a statement that offers two results from one that has a good reason for its other numbers."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from ...errors import Code, UncertaintyError
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT
from .mentions import Mention, Pair
from .quantities import OR, may_be_the_same

Offer = tuple[Mention, ...]  # a value ± U, or one figure

_LEAD_IN = "it|is|could|may|might|be|else"
_BEFORE_A_SECOND_TRY = re.compile(rf"(?i)(?:{OR}|\balternatively\b)\W*(?:(?:{_LEAD_IN})\W+)*(?:\w+ ?=\W*)?$")
_SAYS_NOTHING = re.compile(
    rf"(?i){OR}|alternatively|{_LEAD_IN}|and|to|the|an?|at|of|for|with|about|approx\w*"
    r"|k|p|coverage|factor|level|confidence|probability|percent|expanded|uncertainty"
)
_EXPLANATION = re.compile(
    r"(?i:correct(?:ed|ion|ing)|korrigiert|補正|rounde|sigma|σ"
    r"|\b(?:raw|before|after|once|without|allowing|including|excluding|above|below|standard)\b)|\bu(?:_?c)? ?="
)
_WORKING = re.compile(r"[→⇒>≈]|[-+][ (]+\d.*=")
_WORD = re.compile(r"[^\W\d]+")
_WORD_AFTER = re.compile(r"[\s)\]]*([^\W\d]+|[%°])")
_SYMBOL = re.compile(r"^\W*(\w) ?=")
_SENTENCE_END = re.compile(r"\. (?=[A-Z])|。|$")
_LOWEST_LEVEL = 68  # per cent
_TWO_RESULTS = "This offers two different results. Give one."


def refuse_a_hedge(text: str, mentions: list[Mention], ks: list[Mention], result: Pair) -> None:
    """`result` is the value and U that would be marked. Only what stands next to it can be a second result."""
    levels = [one for one in mentions if _may_be_a_level(one) and one not in result]
    has_two_coverages = len({k.number for k in ks}) > 1 or len({round(one.number) for one in levels}) > 1
    offers = _offers([one for one in mentions if one in result or one not in (*ks, *levels)], result)
    for first, second in pairwise(offers):
        if set(result).isdisjoint(first + second):
            continue
        changed = {*_changes(first, result), *_changes(second, result)} - ({result[1]} if has_two_coverages else set())
        if not changed:
            continue
        if _BEFORE_A_SECOND_TRY.search(second[0].before[-40:]):
            is_after_coverage = any(first[-1].start < one.start < second[0].start for one in (*ks, *levels))
            if not (is_after_coverage and len(second) == 1 and second[0].unit == NO_UNIT):  # "k = 2 or 1.96"
                _refuse_unless_explained(text, first[-1], second)
        elif len(first) == len(second) == 2 and (result[0] in changed or len(ks) > 1):  # not u, and then U
            _refuse_if_worded_alike(text, mentions)


def _may_be_a_level(one: Mention) -> bool:
    return one.is_percent and one.number >= _LOWEST_LEVEL and not one.before.endswith(" to")  # 94.9 to 95.5 %


def _refuse_if_worded_alike(text: str, mentions: list[Mention]) -> None:
    """A word that is used only once may say which result is which. The symbol at the start does not."""
    words = Counter(_own_words(text, mentions))
    labels = {word for word, count in words.items() if count == 1} - set(_SYMBOL.findall(text))
    if not labels and not _WORKING.search(text):
        raise UncertaintyError(_TWO_RESULTS, code=Code.NO_ANSWER)


def _refuse_unless_explained(text: str, last: Mention, second: Offer) -> None:
    """Words that we do not know may explain it too. That refusal has no code, so that a person decides."""
    stretch = text[last.start : second[-1].start] + _SENTENCE_END.split(text[second[-1].start :])[0]
    if _EXPLANATION.search(stretch) and not re.search(r"\bif\b", stretch):
        return
    if _own_words(re.sub(r"\b\w ?=", "", stretch), [last, *second]):
        raise UncertaintyError("This seems to offer two different results. Give one.")
    raise UncertaintyError(_TWO_RESULTS, code=Code.NO_ANSWER)


def _own_words(text: str, mentions: list[Mention]) -> list[str]:
    """Without the units, and the words that any statement may have."""
    units = {word for one in mentions for word in _WORD.findall(f"{one.unit.text} {_unit_word(one)}")}
    return [word for word in _WORD.findall(text) if word not in units and not _SAYS_NOTHING.fullmatch(word)]


def _unit_word(one: Mention) -> str:
    """What may be its unit, even one that we cannot convert."""
    found = _WORD_AFTER.match(one.after)
    return one.unit.text or (found[1] if found and not _SAYS_NOTHING.fullmatch(found[1]) else "")


def _in_a_shared_unit(figures: Offer) -> Offer:
    """In 15.25 ± 0.29 m, the value is in metres too."""
    lender = next((one for one in figures if _unit_word(one)), figures[0])
    return tuple(one if _unit_word(one) else replace(one, unit=lender.unit, after=lender.after) for one in figures)


def _can_be_compared(one: Mention, other: Mention) -> bool:
    if NO_UNIT not in (one.unit, other.unit):
        return one.unit.zero == other.unit.zero
    return len({_unit_word(one), _unit_word(other)} - {""}) < 2


def _offers(figures: list[Mention], result: Pair) -> list[Offer]:
    """In the order typed, without the two ends of the result's own interval."""
    offers: list[Offer] = []
    for one in figures:
        if offers and len(offers[-1]) == 1 and one.follows_plus_minus and offers[-1][0].is_next_to(one):
            offers[-1] += (one,)
        elif one in result or not re.match(r"-+\d", one.after):  # 14.96-15.54
            offers.append((one,))
    ends = [end for pair in pairwise(offers) if _is_the_interval(pair[0] + pair[1], result) for end in pair]
    return [offer for offer in offers if offer not in ends]


def _is_the_interval(ends: Offer, result: Pair) -> bool:
    value, U = _in_a_shared_unit(result)
    if len(ends) != 2 or not set(result).isdisjoint(ends) or not _can_be_compared(value, U):
        return False
    limits = (Quantity(value.number + side * U.size_beside(value), value.unit) for side in (-1, 1))
    return all(may_be_the_same(end.quantity, limit) for end, limit in zip(_in_a_shared_unit(ends), limits, strict=True))


def _changes(offer: Offer, result: Pair) -> Iterator[Mention]:
    """The result's value, its U or both, where the offer has another in its place."""
    value, U = _in_a_shared_unit(result)
    for typed, one in zip(offer, _in_a_shared_unit(offer), strict=True):
        is_nearer_to_U = abs(one.size_beside(U) - U.number) < abs(one.size_beside(value) - value.number)
        is_U = one.follows_plus_minus or (len(offer) == 1 and is_nearer_to_U)
        ours = U if is_U else value
        if typed in result or not _can_be_compared(one, ours):
            continue
        if not may_be_the_same(one.quantity, ours.quantity, or_rounded_up=is_U):
            yield result[is_U]
