"""The name of a distribution, as people write it in English or Japanese."""

import functools
import re
import unicodedata

_NAMES = {
    "normal": r"\b(?:norm|gaus|bell\b|student)|正規|ガウス",
    "rectangular": r"\b(?:rec\b|rect(?!if)|unif(?!ormity)|(?:flat|square)\b(?! ?root))|[矩く方]形|一様",
    "triangular": r"\btri(?:\b|[an])|三角",
    "U-shaped": r"\bu ?shape|\barc ?sin|u ?[字型形]|逆正弦",
    "trapezoidal": r"\btrap|台形",
    "resolution": r"\bresolution|分解能",  # rectangular, of which a whole step is given
}
_LETTERS = {"n": "normal", "t": "normal", "a": "normal", "r": "rectangular", "u": "U-shaped"}
_DENIED = re.compile(r"\b(?:not|non|never|than|instead of) (?:an? )?\w+|\w+(?:では|じゃ)な[いく]|非\w+")
_ANOTHER_KIND = re.compile(
    r"\b(?:log|half|semi|skew\w*|truncated|folded|bimodal|inverse|double|curvilinear|chi|sum|mean|root) \w+|対数\w+"
)
_CLAUSE_END = re.compile(r"[(),;:\[\]、]|\b(?:because|since|from|so|as)\b")
_BESIDE_A_LETTER = re.compile(r"\b(?:type(?: b)?|dist\w*|pdf|at|with|dof|df|sigma)\b|\b[kpν] ?[=≈\d]|分布|σ|[\W\d]")
_BESIDE_A_GUESS = re.compile(r"\b(?:or|and|maybe|perhaps|possibly|else|distribution)\b|分布|か|または|\W")


def _shapes(names: list[str]) -> set[str]:
    return {name.replace("resolution", "rectangular") for name in names}


@functools.lru_cache(maxsize=512)
def distribution_named(typed: str) -> str:
    """Empty if it names none that we know, or offers a choice. A reason or a remark may follow the name.

    >>> [distribution_named(text) for text in ("Gaussian (k = 2)", "rectangular, not normal", "長方形", "R")]
    ['normal', 'rectangular', 'rectangular', 'rectangular']
    >>> [distribution_named(text) for text in ("not normal", "log-normal", "normal or uniform")]
    ['', '', '']
    """
    text = " ".join(re.sub(r"[-_‐–]", " ", unicodedata.normalize("NFKC", typed[:200]).casefold()).split())
    text = re.sub(r"(?<=[^\0-\u2fff]) (?=[^\0-\u2fff])", "", text)  # Japanese is spaced out to fill a cell
    clauses = _CLAUSE_END.split(_ANOTHER_KIND.sub("other", _DENIED.sub("", text)))
    named = [(one, names) for one in clauses if (names := [name for name in _NAMES if re.search(_NAMES[name], one)])]
    if not named:
        return _LETTERS.get(next(filter(None, (_BESIDE_A_LETTER.sub("", clause) for clause in clauses)), ""), "")
    (_, names), *others = named
    for clause, more in others:  # a second name with no reason beside it is a second guess
        words = _BESIDE_A_GUESS.sub(" ", clause).split()
        names += more if all(re.search("|".join(_NAMES.values()), word) for word in words) else []
    return names[0] if len(_shapes(names)) == 1 else ""
