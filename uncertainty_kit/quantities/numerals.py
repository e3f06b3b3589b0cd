"""Numbers as people type them, read into exact decimals. Every number that is typed anywhere comes through here."""

import numbers
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from enum import Enum

from ..errors import Code, UncertaintyError
from ..messages import quoted

MAX_TEXT = 500
MAX_EXPONENT = 150  # so that a square still fits a float

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")
_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "‐": "-", "º": "°", "˚": "°", "⋅": "·", "∙": "·", "″": '"'})
_POWER_OF_TEN = r"10\s*(?:\^|\*\*)\s*(?:\((?P<{0}>[+-]?\d+)\)|(?P<{0}_bare>[+-]?\d+)(?![\d.,]))"
_EXPONENT = rf"(?:[eE](?P<e>[+-]?\d+)|\s*[×x*·]\s*{_POWER_OF_TEN.format('times')})?"
# A number on its own takes every digit, mark and gap that follows, so that a mistyped one is refused and not cut short.
NUMBER = re.compile(
    rf"(?P<sign>[+-]?)\s*(?:{_POWER_OF_TEN.format('alone')}|(?P<digits>[.,]?\d(?:[\d.,]| (?=\d(?!\s*/)))*){_EXPONENT})",
    re.ASCII,
)
# Among words, a gap belongs to a number only between groups of three.
_DIGITS = r"(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:[.,](?:(?:\d{3} )+\d{1,4}(?![.,]?\d| ?[%/])|\d+))*"
_AMONG_SIGNS = re.compile(rf"(?<![\d.,]){_DIGITS}", re.ASCII)
_AMONG_WORDS = re.compile(rf"(?:(?<![\w.,^-])-?(?:{_DIGITS}|\.\d+)|(?<=[a-z],){_DIGITS}){_EXPONENT}", re.ASCII)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED_WHOLE = re.compile(r"\d*|\d{1,3}( \d{3})+")
_GROUPED_FRACTION = re.compile(r"\d*|(\d{3} )+\d{1,4}")


class Marks(Enum):
    """The caller's rule for 1,234 and 1.234: the marks that are decimal there, and those that part thousands.

    A mark that is neither is refused. Every other number reads the same under all of these.
    """

    USUAL = ".", ""
    POINT = ".", ","
    COMMA = ",", "."
    COMMAS_SEEN = ",", ""
    BOTH_SEEN = "", ""
    BOTH_DECIMAL = ".,", ""
    BOTH_THOUSANDS = "", ".,"


def marks_among(texts: Iterable[str]) -> Marks:
    """The rule that the first number of each text bears out. Commas need another number to vouch for them.

    >>> marks_among(["1,234", "0,5 mm"]).name, marks_among(["1,234", "0.5"]).name
    ('COMMAS_SEEN', 'USUAL')
    """
    seen = set()
    for found in filter(None, map(_AMONG_SIGNS.search, texts)):
        if not _EITHER_WAY.fullmatch(found[0]) and (marks := re.findall("[.,]", found[0])):
            seen.add(marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], ""))
    return Marks.USUAL if "," not in seen else Marks.BOTH_SEEN if "." in seen else Marks.COMMAS_SEEN


def normalized(text: str) -> str:
    """Fold full-width and look-alike characters. Superscripts become powers first, or 10³ would be 103.

    >>> normalized("３．０ ｍＬ"), normalized("10³ Pa"), normalized("㎡")
    ('3.0 mL', '10^3 Pa', 'm2')
    """
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
    if fraction := re.search("[¼-¾⅐-⅟↉]", text):
        raise UncertaintyError(f"Write the fraction {fraction[0]} as a decimal, such as 0.5.")
    return unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).translate(_LOOKALIKES).replace("∕", "/")


def split_number(text: str, marks: Marks = Marks.USUAL) -> tuple[Decimal, str]:
    """The number that a text starts with, and the rest of the text.

    >>> split_number("1.000 25 g")
    (Decimal('1.00025'), 'g')
    """
    if len(text) > MAX_TEXT:
        raise UncertaintyError(f"{quoted(text)} is too long for a quantity: the limit is {MAX_TEXT} characters.")
    clean = " ".join(normalized(text).split())
    match = NUMBER.match(clean)
    if not match:
        raise UncertaintyError(
            f'{quoted(text)} does not start with a number. Write it like "2.5 mm".', code=Code.NO_NUMBER
        )
    digits = _plain_digits(match["digits"], text, marks) if match["digits"] else "1"
    exponents = (match[group] for group in ("e", "alone", "alone_bare", "times", "times_bare"))
    exponent = int(next(filter(None, exponents), 0))
    if abs(exponent) > 2 * MAX_EXPONENT:
        raise _out_of_range(text)
    return _in_range(Decimal(f"{match['sign']}{digits}e{exponent}"), text), clean[match.end() :].strip()


def numbers_in(text: str, marks: Marks) -> Iterator[tuple[re.Match[str], Decimal]]:
    """Each number in a normalized sentence, and where it is. A unit's power and a date are not among them.

    >>> [str(number) for _, number in numbers_in("g = 9,741 2 m/s^2 on 1.4.2026, k=2", Marks.USUAL)]
    ['9.7412', '2']
    """
    for found in _AMONG_WORDS.finditer(text):
        with suppress(UncertaintyError):
            yield found, split_number(found[0], marks)[0]


def with_points(text: str, marks: Marks) -> str:
    """Normalized text with each number as a program would write it, for a formula or a pattern to read.

    >>> with_points("1 250,5/√3, k = 2,28", Marks.USUAL)
    '1250.5/√3, k = 2.28'
    """

    def plain(found: re.Match[str]) -> str:
        try:
            return _plain_digits(found[0], found[0], marks)
        except UncertaintyError as error:
            if error.code is Code.TWO_NUMBERS:
                raise
            return found[0]

    return _AMONG_SIGNS.sub(plain, text)


def _plain_digits(digits: str, text: str, marks: Marks) -> str:
    """Remove the grouping, and make the decimal mark a point."""
    decimal, thousands = marks.value
    if _EITHER_WAY.fullmatch(digits) and (mark := digits[-4]) not in decimal:
        small, large = digits.replace(mark, "."), digits.replace(mark, "")
        if mark not in thousands:
            cause = f"{quoted(text)} is ambiguous: the number could be {small} or {large}."
            advice = "Write the one that you mean." if mark == "," else "Use one decimal mark throughout."
            raise UncertaintyError(cause, advice=advice, code=Code.TWO_NUMBERS)
        return large
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+\.\d+|[1-9]\d{0,2}(,\d{3}){2,}", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d+", digits) or (
        "." in thousands and re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+", digits)
    ):
        digits = digits.replace(".", "")
    whole, mark, fraction = digits.replace(",", ".").partition(".")
    if not (_GROUPED_WHOLE.fullmatch(whole) and _GROUPED_FRACTION.fullmatch(fraction)):
        raise UncertaintyError(
            f"{quoted(text)} is not one number. Use one decimal mark, and spaces only between groups of three."
        )
    return (whole + mark + fraction).replace(" ", "")


def _out_of_range(given: object) -> UncertaintyError:
    return UncertaintyError(
        f"{quoted(given)} is out of range: sizes run from 1e-{MAX_EXPONENT} to 1e{MAX_EXPONENT}. Change its unit."
    )


def _in_range(number: Decimal, given: object) -> Decimal:
    if not number.is_finite():
        raise UncertaintyError(f"{quoted(given)} is not a finite number. Look for a gap or a NaN in your data.")
    if abs(number.adjusted()) > MAX_EXPONENT:
        if number:
            raise _out_of_range(given)
        return Decimal(0)
    return number


def to_decimal(given: object) -> Decimal:
    """A number of any kind, or its text. A float counts as the decimal that it prints as.

    >>> to_decimal(0.1), to_decimal("2,5")
    (Decimal('0.1'), Decimal('2.5'))
    """
    if isinstance(given, str):
        number, rest = split_number(given)
        if rest:
            raise UncertaintyError(f"{quoted(given)} should be a plain number, with nothing after it.")
        return number
    if isinstance(given, Decimal):
        return _in_range(given, given)
    if isinstance(given, float):
        return _in_range(Decimal(float.__repr__(given)), float(given))
    if isinstance(given, bool) or not hasattr(given, "__float__") or getattr(given, "shape", ()) != ():
        raise UncertaintyError(f"{quoted(given)} is not a number.")
    if hasattr(given, "magnitude"):
        raise UncertaintyError(f"{given} should be a plain number, with no unit.")
    if isinstance(given, numbers.Integral):
        if int(given).bit_length() > 4 * MAX_EXPONENT:
            raise _out_of_range(given)
        return _in_range(Decimal(int(given)), given)
    if getattr(getattr(given, "dtype", None), "kind", "f") != "f":
        return to_decimal(given.item())  # type: ignore[attr-defined]
    try:
        # A float32 prints as 0.1, but widens to 0.10000000149.
        return to_decimal(float(str(given)) if hasattr(given, "dtype") else float(given))
    except (TypeError, ValueError, OverflowError) as error:
        if isinstance(error, UncertaintyError):
            raise
        raise UncertaintyError(f"{quoted(given)} is not a number.") from None


def to_float(given: object, what: str) -> float:
    """A plain number for the argument that `what` names."""
    try:
        return float(to_decimal(given))
    except UncertaintyError as error:
        raise error.within(f"{what} cannot be read.") from None


def to_count(given: object, what: str, least: int, most: int = 10**9) -> int:
    """A whole number within limits, for the argument that `what` names."""
    number = to_float(given, what)
    if not (number.is_integer() and least <= number <= most):
        raise UncertaintyError(f"{what} must be a whole number from {least} to {most}, but it is {number:g}.")
    return int(number)
