"""The name of a distribution, as people write it in English or Japanese."""

import functools
import re
import unicodedata

_NAMES = {
    "normal": r"(?:\b|standard)norm|\b(?:gaus|bell(?!ow)|student)|正規|ガウス",
    "rectangular": r"\b(?:rec\b|rect(?!if)|unif(?!ormity)|flat(?!ness)|square\b)|[矩く方]形|一様",
    "triangular": r"\btri(?:\b|[an])|三角",
    "U-shaped": r"\bu ?shape|\barc ?sin|u ?[字型形]|逆正弦",
    "trapezoidal": r"\btrap|台形",
    "other": r"\bother\b",
}
_LETTERS = {"n": "normal", "t": "normal", "r": "rectangular", "u": "U-shaped"}
_LETTER = re.compile(r"\W*(?:(?:type )?[ab] )?([ntru])(?![a-z_]| ?=)")
_DENIED = re.compile(
    r"\b(?:not|non|never|than|instead of|no \w+ (?:for|of)) (?:an? )?\w+|非\w+"
    r"|(?:正規|矩形|一様|三角形?|u字)(?:分布)?(?:では|じゃ)な"
    r"|square root|(?:chi|sum|mean) (?:of )?squares?|\bn ?[/.] ?a\b"
)
_ANOTHER_KIND = re.compile(
    r"\b(?:log|half|semi|skew\w*|truncated|folded|bimodal|inverse|double|curvilinear)"
    r" ?(?:norm|gaus|rect|unif|tr[ia])\w*|対数\w+"
)
_CLAUSE_END = re.compile(r"[(),;:\[\]、]|\b(?:because|since|from|so|as)\b")
_HEDGE = re.compile(r"\b(?:or|maybe|perhaps|possibly|might|could|else)\b|または|かも")


def _names_in(clause: str) -> set[str]:
    return {name for name, spelling in _NAMES.items() if re.search(spelling, clause)}


def _letters_in(clause: str) -> set[str]:
    return {_LETTERS[found[1]] for part in _HEDGE.split(clause.replace("/", " or ")) if (found := _LETTER.match(part))}


@functools.lru_cache(maxsize=512)
def distribution_named(typed: str) -> str:
    """Empty if it names none that we know, or offers a choice. A reason or a remark may follow the name.

    >>> [distribution_named(text) for text in ("Gaussian (k = 2)", "rectangular, not normal", "長方形", "R")]
    ['normal', 'rectangular', 'rectangular', 'rectangular']
    >>> [distribution_named(text) for text in ("not normal", "log-normal", "normal or uniform")]
    ['', '', '']
    """
    text = re.sub(r" [-–—] ", ", ", unicodedata.normalize("NFKC", typed[:200]).casefold())
    text = " ".join(re.sub(r"[-‐–—−]", " ", text).split())
    text = re.sub(r"(?<=[^\0-\u2fff]) (?=[^\0-\u2fff])", "", text)  # Japanese is spaced out to fill a cell
    clauses = _CLAUSE_END.split(_ANOTHER_KIND.sub("other", _DENIED.sub("", text)))
    names: set[str] = set()
    for clause in clauses:
        found = _names_in(clause) or _letters_in(clause)
        # After the first, a name that comes with a reason is only a remark. On its own, it is a second guess.
        if not names or _HEDGE.search(clause) or " " not in clause.removesuffix("distribution").strip():
            names |= found
    return names.pop() if len(names) == 1 and names != {"other"} else ""
