"""Which of a budget's columns a heading names, and what people call its totals, in English and Japanese."""

import re

from ...tables.cells import plain_words, tidy, without_remarks
from ...tables.headings import (
    CONTRIBUTION,
    DISTRIBUTION,
    DIVISOR,
    DOF,
    ESTIMATE,
    IGNORE,
    NOTE,
    SENSITIVITY,
    SOURCE,
    SYMBOL,
    UNCERTAINTY,
    UNIT,
    VALUE,
    Heading,
    U,
)
from ..divisors import K
from ..stated import COMBINED, EXPANDED, FACTOR, FREEDOM

SUM, ASIDE = "sum", "aside"
ROLES = (SOURCE, SYMBOL, VALUE, UNIT, DISTRIBUTION, DIVISOR, U, SENSITIVITY, CONTRIBUTION, DOF, NOTE, ESTIMATE, IGNORE)

_U = UNCERTAINTY  # short, since the patterns are long
_OF_THE_RESULT = re.compile(r"^y$|\b(?:result|measurand|output)|測定(?:対象)?量|出力量", re.IGNORECASE)
_ANY = r"(?:(?:total|relative|standard|std|measurement|overall|reported|rounded) )*"
_OF = r"(?: of (?:the )?.+)?"
_TOTALS = {
    EXPANDED: rf"(?:combined )?{_ANY}(?:expanded|extended|exp)(?: {_ANY}{_U}{_OF})?(?: u)?(?: rounded)?"
    rf"|reported (?:{_U}|u)|u ?(?:95|exp|k ?u ?c)|(?:相対)?拡張不確かさ(?: ?u)?",
    COMBINED: rf"{_ANY}(?:combined|comb)(?: {_ANY}{_U}{_OF})?(?: u ?c?)?|(?:total (?:standard|std)|overall) {_U}|u ?c"
    r"|rss|root sum (?:of )?squares?|quadrature sum|(?:相対)?合成(?:標準)?不確かさ(?: ?u ?c)?|二乗和の平方根",
    FACTOR: r"(?:coverage|expansion) (?:factor|coefficient)(?: k)?|k factor|包含係数(?: ?k)?",
    FREEDOM: r"eff(?:ective)? (?:degrees of freedom|d ?o ?f|df)(?: [νv] ?eff)?|(?:ν|v|nu) ?eff"
    r"|有効自由度(?: ?[νv] ?eff)?",
    SUM: rf"totals?(?: {_U})?|sum|合計|計",
    ASIDE: r"sub ?total.*|sum of (?:the )?(?:squares|variances)|(?:combined|total) variance|u ?c? ?\^2"
    r"|level of confidence|confidence(?: level)?|coverage probability|小計|二乗和|信頼の?水準|包含確率",
}
# These name sources too, so they label a total only where a source could not stand.
_PERHAPS_TOTALS = {
    EXPANDED: r"U(?: ?\(.*)?",
    FACTOR: r"[kK]",
    COMBINED: rf"u ?\(y\)|(?i:(?:standard|measurement) {_U})",
    ASIDE: r"(?i:variance|(?:(?:measurement )?result|(?:best )?estimate|measured value)(?:,? y)?|測定結果|推定値)",
}
CORRELATION = re.compile(r"(?<!un)correlation|covariance|cross.terms?|^r ?\(|相関|共分散", re.IGNORECASE)
_COVERAGE = re.compile(r"(?:\b(?:at|for|with) )?(?:approx\w* )?(?:p ?= ?)?\d\d(?:[.,]\d+)? ?%(?: confidence)?")


def role_of(heading: Heading) -> str:
    if not heading.words:
        return VALUE if "±" in heading.text or "+/-" in heading.text else ""
    if re.fullmatch(r"X_?i?", heading.text):
        return SYMBOL  # and its estimate is xi
    role = next(filter(heading.means, ROLES), "")
    if role == U and any(map(_OF_THE_RESULT.search, heading.remarks)):
        return CONTRIBUTION
    if role == U and K.search(tidy(heading.text)) and "standard" not in heading.words:
        return VALUE
    return IGNORE if role in (U, CONTRIBUTION) and re.search(r"[)\]]\^?[2²]$", heading.text) else role


def _label(cell: str) -> str:
    text = re.sub(r"^\d+[.)] ", "", re.sub(r"(?<=\d),(?=\d)", ".", without_remarks(tidy(cell))[0]))
    return re.split(r"[=:]", _COVERAGE.sub("", K.sub("", text)))[0].strip(" ,")


def total_labelled(cell: str) -> str:
    """
    >>> [total_labelled(text) for text in ("Expanded uncertainty, k = 2", "k=2", "u_c = 3 mm", "Total drift")]
    ['expanded', 'expanded', 'combined', '']
    """
    label, has_k = _label(cell), K.search(tidy(cell))
    words = re.sub(r" (?:at|for|with|in \S+|/ ?\S+)$", "", plain_words(label))
    if has_k and re.fullmatch(rf"(?:measurement )?{_U}|u|", words):
        return EXPANDED
    return next((kind for kind, names in _TOTALS.items() if re.fullmatch(names, words)), "")


def perhaps_total(cell: str) -> str:
    texts = (tidy(cell), re.split("[=:]", tidy(cell))[0].strip())
    return next((kind for kind, names in _PERHAPS_TOTALS.items() if any(re.fullmatch(names, one) for one in texts)), "")
