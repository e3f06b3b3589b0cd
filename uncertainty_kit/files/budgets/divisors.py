"""What a row's distribution and divisor say between them. Where they disagree, the distribution is believed."""

import math
import re
from dataclasses import dataclass, replace

from ...budget.sources import Source, normal, rectangular, resolution, standard, trapezoidal, triangular, u_shaped
from ...errors import UncertaintyError
from ...messages import quoted
from ...quantities.numerals import to_float
from ..tables.cells import plain_words, tidy, without_remarks
from ..tables.numbers import Numbers, Numeral
from .stated import plain_number, says_nothing

_NAMES = {
    "normal": r"n|norm(?:al)?|gauss(?:ian)?|student(?:'?s)?(?: t)?|t|(?:type )?a|正規|ガウス",
    "rectangular": r"r|rec|rect(?:angular|angle)?|unif(?:orm)?|square|flat|[矩く]形|一様|長?方形",
    "triangular": r"tri(?:ang(?:ular|le)?)?|三角形?",
    "U-shaped": r"u ?(?:shaped?)?|arc ?sine?|u ?(?:字[型形]?|[型形])|逆正弦",
    "trapezoidal": r"trap(?:ezoid(?:al)?|ezium)?|台形",
    "resolution": r"resolution|分解能",
}
_LIMITS = {"rectangular": rectangular, "triangular": triangular, "U-shaped": u_shaped, "resolution": resolution}
_NUMBER = r"(\d+(?:\.\d+)?(?:e-\d+)?)"
K = re.compile(rf"(?<![a-z])k ?[=:≈]? ?{_NUMBER}|{_NUMBER} ?(?:σ|sigma|s\b)", re.IGNORECASE)
_P = re.compile(rf"(?:p ?= ?)?{_NUMBER} ?%")
_BETA = re.compile(rf"(?:β|beta) ?= ?{_NUMBER}", re.IGNORECASE)
_FILLER = re.compile(
    r"\b(?:distribution|dist|distr|pdf|at|with)\b|分布|[;、/@]"
    r"|\btype [ab]\b(?=.)|(?<=.)\btype [ab]\b|^[ab] (?=.)|(?<=normal) \d[\d ]*$"
)
WHOLE_WIDTH = re.compile(
    r"(?:full|whole|total).(?:width|range|span|swing)|peak.to.peak|\bp-p\b|全幅|√12", re.IGNORECASE
)


@dataclass(frozen=True)
class Distribution:
    """`name` is empty if the cell is."""

    name: str = ""
    k: float | None = None
    p: float | None = None
    beta: float | None = None
    is_whole_width: bool = False


def first_number(pattern: re.Pattern[str], text: str) -> float | None:
    found = pattern.search(text)
    return to_float(next(filter(None, found.groups())), quoted(found[0])) if found else None


def distribution_named(cell: str) -> str:
    words = without_remarks(tidy(cell))[0]
    words = re.sub(r"(?<=\d),(?=\d)", ".", words)
    words = plain_words(_FILLER.sub(" ", plain_words(_BETA.sub("", _P.sub("", K.sub("", words))))))
    return next((name for name, spellings in _NAMES.items() if re.fullmatch(f"(?:(?:{spellings}) ?)+", words[:60])), "")


def read_distribution(cell: str, numbers: Numbers) -> Distribution:
    """
    >>> read_distribution("正規分布（ｋ＝２）", Numbers([]))
    Distribution(name='normal', k=2.0, p=None, beta=None, is_whole_width=False)
    """
    if says_nothing(cell):
        return Distribution()
    text = numbers.resolved(tidy(cell))
    k, percent, beta = (first_number(pattern, text) for pattern in (K, _P, _BETA))
    name = distribution_named(cell) or ("normal" if K.fullmatch(text) else "")
    if not name:
        raise UncertaintyError(
            f"{quoted(cell)} is not a distribution that is known here. "
            "Write normal, rectangular, triangular, U-shaped or trapezoidal."
        )
    k = k or first_number(re.compile(rf"^normal {_NUMBER}$", re.IGNORECASE), text)
    return Distribution(
        "t" if text in ("t", "T") else name, k, percent and percent / 100, beta, bool(WHOLE_WIDTH.search(text))
    )


def read_divisor(cell: str, numbers: Numbers) -> Numeral | None:
    if says_nothing(cell):
        return None
    divisor = numbers.read(cell.lstrip("÷/／ "))
    if plain_number(divisor) <= 0:
        raise UncertaintyError(f"A divisor is more than zero, but this one is {quoted(cell)}.")
    return divisor


def is_divisor(stated: float, exact: float) -> bool:
    """1.7 and 1.73 are √3, but 2 and 1.75 are not."""
    places = len(f"{stated:.8g}".partition(".")[2])
    return abs(stated - exact) <= (0.5 * 10.0**-places if places else 0) + 1e-7 * exact


def _implied(divisor: float, name: str) -> str:
    """With no distribution, or a lone T, which may be triangular or Student's."""
    squares = {6: "triangular"} if name == "t" else {3: "rectangular", 6: "triangular", 12: "rectangular"}
    return next((one for square, one in squares.items() if is_divisor(divisor, math.sqrt(square))), "normal")


def source_for(amount: object, distribution: Distribution, divisor: float | None, dof: float | None) -> Source:
    name = distribution.name
    if name in ("", "t") and divisor:
        name = _implied(divisor, name)
    if name == "rectangular" and divisor and is_divisor(divisor, math.sqrt(12)):
        name = "resolution"  # the amount is a whole width
    if name == "resolution" and divisor and is_divisor(divisor, math.sqrt(3)):
        name = "rectangular"
    if distribution.is_whole_width:
        if name not in ("rectangular", "resolution"):
            raise UncertaintyError("Its value is a whole width. Give half of that, which is the ± amount.")
        name = "resolution"
    if name in _LIMITS:
        return _LIMITS[name](amount, dof=dof)
    if name == "trapezoidal":
        if distribution.beta is not None:
            return trapezoidal(amount, distribution.beta, dof=dof)
        if not (divisor and 3 <= divisor**2 <= 6):
            raise UncertaintyError('A trapezoid needs its shape, as in "trapezoidal, β = 0.5".')
        return trapezoidal(amount, math.sqrt(6 / divisor**2 - 1), dof=dof)
    if k := distribution.k or divisor:
        return standard(amount, dof=dof) if k == 1 else normal(amount, k=k, dof=dof)
    if distribution.p:
        return normal(amount, p=distribution.p, dof=dof)
    raise UncertaintyError(
        "Nothing says what to divide the value by. Give its divisor: 1 for a standard uncertainty, "
        'or k for a certificate\'s, as in "normal, k = 2".'
        + ("" if name else ' If the sheet has such a column, name it, as in columns={"divisor": "Its heading"}.')
    )


def source_with_u(u: Numeral, distribution: Distribution, dof: float | None) -> Source:
    """For a row that gives its standard uncertainty alone. The shape still matters to the level of confidence."""
    if distribution.name not in _LIMITS:
        return standard(abs(u.number), dof=dof)
    named = replace(distribution, name=distribution.name.replace("resolution", "rectangular"))
    return source_for(abs(float(u)) * source_for(0, named, None, dof).divisor, named, None, dof)
