"""A number as it is written in hand work: with a little arithmetic, a label or a remark."""

import functools
import re
from contextlib import suppress

from ..errors import UncertaintyError
from ..messages import quoted
from ..quantities.numerals import MAX_TEXT, Marks, normalized, to_decimal, with_points
from ..quantities.quantity import Quantity, parse_quantity
from ..quantities.units import NO_UNIT, parse_unit
from .parsing import parse_formula

_ARITHMETIC = re.compile(r"(?:[\d\s.+\-*/^()√×÷]|sqrt|(?<=\d)e(?=[-+\d]))*[\d)]")
_BARE = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?: °?[a-zA-Zµ·]{1,4})?")  # most answers, which need no tidying
_DECORATION = re.compile(
    r"^.*[=≈]|^\s*(±|\+/?-|[~≤]|\*\s|about\b|approx\w*\.?|roughly\b)|\s*\bof\s+(the\s+)?(reading|rdg)\b"
    r"|(\s(approx\w*|roughly)[.,;]?|[.,;])\s*$",
    re.IGNORECASE,
)
_JAPANESE = str.maketrans({"約": "", "。": "", "度": "°", "（": " ("})
_REMARK = re.compile(r"\s\(([^()]*)\)\.?$|[,;]\s+([a-zA-Z]{2,}(?: [a-zA-Z]+)+)\.?$")


def _without_a_remark(text: str) -> str:
    """Brackets at the end hold a remark, unless they hold the unit or some of the arithmetic.

    >>> [_without_a_remark(text) for text in ("0.16 V (k=2)", "73 % (L5)", "2 mg, reads high", "2 (mg)", "2 / (√3)")]
    ['0.16 V', '73 %', '2 mg', '2 (mg)', '2 / (√3)']
    """
    found = _REMARK.search(text)
    if not found or _ARITHMETIC.fullmatch(words := found[1] or found[2] or "0") or "root" in words:
        return text
    before = text[: found.start()]
    if not re.search(r"[a-zA-Zµ%]$", before):
        with suppress(UncertaintyError):
            return text if parse_unit(words) and not re.match(r"\d|[A-Z]\d", words) else before
    return before


@functools.lru_cache(maxsize=4096)
def read_entry(text: str) -> Quantity:
    """A number, or a little arithmetic, with or without a unit. What stands before a last = is working.

    >>> [f"{float(read_entry(text).number):.3f}" for text in ("2√3", "k = 2.28", "±0.5/sqrt(3) mm")]
    ['3.464', '2.280', '0.289']
    """
    if len(text) > MAX_TEXT:
        raise UncertaintyError(f"{quoted(text)} is too long for a number with a unit.")
    if _BARE.fullmatch(text):
        return parse_quantity(text)
    text = text.translate(_JAPANESE).replace("ルート", "√").replace("ー", "-")
    plain = _DECORATION.sub("", _DECORATION.sub("", _without_a_remark(" ".join(normalized(text).split())))).strip()
    plain = with_points(plain, Marks.BOTH_DECIMAL)  # a divisor of 1,732 is √3
    if re.search(r"±|\+/-", plain):
        raise UncertaintyError(f"{quoted(text)} has a ± part, and this answer is one value. Leave the ± out.")
    plain = re.sub(r"(?<=[\d ])([^\s\d]+) per \1$", "", plain)  # m/s per m/s
    if part := re.fullmatch(r"(.*(?:%|ppm)) of (\d.*)", plain):
        share, whole = map(read_entry, part.groups())
        return Quantity(whole.number * share.difference_in(NO_UNIT), whole.unit)
    try:
        return parse_quantity(plain)
    except UncertaintyError:
        plain = re.sub(r"(?<=[\d)])\s*x\s*(?=[\d(√sr])", "×", plain)
        plain = re.sub(r"(?i)(?:np\.|math\.)?(?:sqrt|root)\s*", "√", plain)
        arithmetic = _ARITHMETIC.match(plain)
        if not (arithmetic and re.search(r"[*/^√×÷]|\d\s*[+-]\s*\d", arithmetic[0])):
            raise
    formula = parse_formula(re.sub(r"(?<=[\d)])\s*√", "*√", arithmetic[0]), frozenset())
    return Quantity(to_decimal(formula.tree.constant), parse_unit(plain[arithmetic.end() :]))
