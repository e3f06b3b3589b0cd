"""A quantity as a student types it."""

import functools
import re
from collections.abc import Callable
from decimal import Decimal
from itertools import combinations

from ...errors import Code, UncertaintyError
from ...formulas.hand_work import read_entry
from ...messages import quoted
from ...quantities.numerals import MAX_TEXT, Marks, marks_among, normalized, with_points
from ...quantities.printing import last_place
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, parse_unit, superscript
from .names import without_a_label

Entry = str | Quantity  # in a row of a budget. It is a value already if a Budget was handed in.

_AFTER_A_PLAIN_NUMBER = re.compile(r"(?<=\d)\s*(:\s*1|to 1|[a-z]{5,})\s*$", re.IGNORECASE)  # 4:1, 12 steps
_AND_SO = re.compile(r"(?<=\d),? *(?:so(?: use| take)?|→|->|rounde?d? (?:down )?to) ", re.IGNORECASE)  # 29.97, so 29
_SETTING = r"\b(?:[knp]|nu|ν|dof|df)\s*="
_CONDITIONS = re.compile(
    rf"(\d.*?)[,;]?\s+(?:(?:at|with|for|using)\s|{_SETTING})(?:{_SETTING}|[^=≈()])*(?:\(.*\))?\.?$"
)
OR = r"\b(?:or|maybe|perhaps|oder|ou)\b|または"
_BETWEEN_TRIES = re.compile(rf"(?i)[\s,;(]*(?:either\b|{OR})")
_BETWEEN_NUMBERS = re.compile(r"(?i)^\s*(?:between|from)\b|\b(?:to|and)\b(?= *[-+.]?\d)|[〜~]|[,;] (?=[-+.]?\d)")
_NEXT_STEP = re.compile(r"\d.*(?:[,;] |\bso\b).*=")  # "0.5, so u = 0.289"
_HEDGE = re.compile(rf"(?i)\d.*(?:{OR}).*\d|\bbetween\b")


@functools.cache
def _loose_spelling(unit: str) -> re.Pattern[str] | None:
    if not re.fullmatch("°?[a-zA-Z][a-zA-Z·]*", unit):
        return None
    spelling = r"[\s.·•・*-]?".join(re.findall("[a-zA-Z]", unit))
    if unit == "°C":
        spelling = r"(?:(?:°|deg(?:rees?)?)\s*)?C(?:elsius)?|(?:°|deg(?:rees?)?)(?!\s*[FK])"
    if unit == "g":
        spelling = "g(?:ms?)?"
    return re.compile(rf"(?<=[\d/)])\s*(?:{spelling})(?![a-zA-Z·])", re.IGNORECASE)


@functools.cache
def _run_together(unit: str) -> re.Pattern[str] | None:
    """m/s² as ms⁻², which on its own is per square millisecond."""
    if not (found := re.fullmatch(r"([^\W\d]+)/([^\W\d]+)(?:\^(\d))?", normalized(unit))):
        return None
    power = f"-{found[3] or 1}"
    return re.compile(rf"(?<=[\d) ]){found[1]}{found[2]}(?:(?:\^|\*\*)?[-−]{power[1:]}|{superscript(power)})(?!\d)")


def respelled(text: str, *units: str) -> str:
    """Where only one unit can be meant, nm and NM are N·m, C is °C, and ms⁻¹ is m/s."""
    for unit in units:
        if compact := _run_together(unit):
            text = compact.sub(normalized(unit), text)
        if spelling := _loose_spelling(unit):
            text = spelling.sub(f" {unit}", text)
            text = text.replace(f"/ {unit}", f"/({unit})") if "·" in unit else text
    return text


def respelled_unit(text: str, *units: str) -> str:
    """The same, for a unit with no number before it."""
    return respelled(f"1 {text}", *units)[1:].strip()


def quantity_in(entry: Entry, *likely_units: str) -> Quantity:
    if isinstance(entry, str):
        return _read(entry, *likely_units)
    unit = respelled_unit(entry.unit.text, *likely_units)
    return entry if unit == entry.unit.text else Quantity(entry.number, parse_unit(unit))


@functools.lru_cache(maxsize=4096)
def _read(text: str, *likely_units: str) -> Quantity:
    return _one_value(text, lambda part: read_entry(respelled(part, *likely_units)))


def _step(quantity: Quantity) -> Quantity:
    """One in its last digit. The zeros that end a whole number may only fill places."""
    place = int(quantity.number.as_tuple().exponent)
    return Quantity(Decimal(1).scaleb(place or max(0, last_place(quantity.number))), quantity.unit)


def may_be_the_same(one: Quantity, other: Quantity, or_rounded_up: bool = False) -> bool:
    """Whether they could differ only in their unit and their rounding. Both are of one kind, or have no unit.

    >>> [may_be_the_same(read_entry("15.25 m"), read_entry(text)) for text in ("15.2487", "15.3 m", "50 ft", "15.26 m")]
    [True, True, True, False]
    """
    unit = other.unit if one.unit == NO_UNIT else one.unit
    steps = [_step(quantity).difference_in(unit) for quantity in (one, other)]
    return abs(one.difference_in(unit) - other.difference_in(unit)) < (max(steps) if or_rounded_up else sum(steps) / 2)


def _values_in(text: str, between: re.Pattern[str], read: Callable[[str], Quantity]) -> list[Quantity]:
    """The values that `between` parts, if there are several and the text has nothing else."""
    parts = [part.strip() for part in between.split(text[:MAX_TEXT]) if part.strip()]
    if len(parts) < 2 or any(map(_NEXT_STEP.search, parts)):
        return []
    try:
        return [read(part.removesuffix(")") if part.count(")") > part.count("(") else part) for part in parts]
    except UncertaintyError:
        return []


def _are_of_one_kind(values: list[Quantity]) -> bool:
    """A percentage beside another figure may be a part of it."""
    kinds = {(one.unit.dimension, one.unit.zero) for one in values if one.unit != NO_UNIT}
    return len(kinds) < 2 and len({one.unit.text == "%" for one in values}) < 2


def _disagree(values: list[Quantity]) -> bool:
    def is_converted(one: Quantity, other: Quantity) -> bool:  # 0.289 or 289 µm
        digits = {each.number.normalize().as_tuple().digits for each in (one, other)}
        return (one.unit == NO_UNIT) != (other.unit == NO_UNIT) and len(digits) == 1

    pairs = combinations(values, 2)
    return _are_of_one_kind(values) and not all(is_converted(*pair) or may_be_the_same(*pair) for pair in pairs)


def _one_value(text: str, read: Callable[[str], Quantity]) -> Quantity:
    """A hedge is refused. But one value may be given twice, as in "0.289 mm or 289 µm"."""
    tries = _values_in(text, _BETWEEN_TRIES, read)
    if not _disagree(tries):
        try:
            return read(text)
        except UncertaintyError:
            if tries and _are_of_one_kind(tries):
                return max(tries, key=lambda one: len(one.number.as_tuple().digits))
            if not (tries or _disagree(_values_in(text, _BETWEEN_NUMBERS, read))):
                raise
    raise UncertaintyError(f"{quoted(text)} gives more than one value. Give only one.", code=Code.NO_ANSWER)


def with_thousands(answer: str) -> str:
    """The answer again with 1,234 as 1234, where nothing else in it shows that its commas are decimal.

    >>> with_thousands("1,234 g ± 12 g"), with_thousands("1,234 g ± 0,012 g"), with_thousands("1.234 g")
    ('1234 g ± 12 g', '1,234 g ± 0,012 g', '1.234 g')
    """
    if "," not in answer or type(answer) is not str or marks_among(answer.split()) is not Marks.USUAL:
        return answer
    large = with_points(answer, Marks.POINT)
    return large if large != with_points(answer, Marks.BOTH_DECIMAL) else answer


def holds_a_figure(text: str, error: UncertaintyError) -> bool:
    """Whether a person might give marks for what was refused: it has a number, and no hedge or unit of another kind.

    >>> [holds_a_figure(text, UncertaintyError()) for text in ("67.9 Newtonmeter", "67.9 or 68.1", "no idea")]
    [True, False, False]
    """
    is_hedged = error.code is Code.NO_ANSWER or _HEDGE.search(text[:MAX_TEXT])
    return error.code is not Code.WRONG_UNIT and any(map(str.isdigit, text)) and not is_hedged


def as_read(quantity: Quantity, unit: str) -> str:
    """To show a student. A bare number is in `unit`."""
    number = f"{quantity.number}" if len(f"{quantity.number}") < 15 else f"{float(quantity.number):.12g}"
    return (parse_unit(unit) if quantity.unit == NO_UNIT else quantity.unit).attach(number)


def without_conditions(answer: str) -> str:
    """Or the last of them would be taken for the end of some working.

    >>> [without_conditions(text) for text in ("0.42 m/s at k = 2", "0.8 mm, n = 10", "U at k = 2 = 0.4 mm")]
    ['0.42 m/s', '0.8 mm', 'U at k = 2 = 0.4 mm']
    """
    return answer if len(answer) > MAX_TEXT or _HEDGE.search(answer) else _CONDITIONS.sub(r"\1", answer)


def read_answer(text: str, unit: str) -> Quantity:
    """A whole answer, where the question asks for `unit`.

    >>> [float(read_answer(text, "").number) for text in ("2.9:1", "about 20 results", "2 (95 %)", "9.9, so 9")]
    [2.9, 20.0, 2.0, 9.0]
    """
    return _one_value(without_a_label(text), lambda part: _read_answer(part, unit))


def _read_answer(text: str, unit: str) -> Quantity:
    try:
        return read_entry(respelled(without_conditions(text) if unit else text, unit))
    except UncertaintyError:
        if unit:
            raise
        return read_entry(_AFTER_A_PLAIN_NUMBER.sub("", _AND_SO.sub(" = ", text)))
