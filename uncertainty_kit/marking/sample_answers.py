"""Sample answers to each kind of question: right ones in several styles, and ones with a single slip."""

import functools
import math
from collections.abc import Iterator
from contextlib import suppress
from decimal import ROUND_DOWN, Decimal
from enum import StrEnum
from functools import singledispatch

from ..errors import UncertaintyError
from ..formulas.handwritten import spelled_out
from ..gum.rounding import round_uncertainty, round_value, to_digits
from ..quantities.units import parse_unit
from .agreement import agrees
from .budget_question import BudgetQuestion
from .cases import ConformityQuestion
from .choice import ChoiceQuestion
from .coverage_questions import DofQuestion
from .formula import FormulaQuestion
from .mistakes.mistake import Mistake
from .quantity import QuantityQuestion
from .rows import DIVISORS, RowKey
from .sorting import SortingQuestion
from .statement import StatementQuestion

Slips = Iterator[tuple[str, str]]  # each mistake's name, and an answer that makes it


class Style(StrEnum):
    EXACT = "exactly"
    BY_HAND = "by hand, to three digits"
    OTHER_UNIT = "in another unit"
    OTHER_ORDER = "in another order"


@singledispatch
def right_answer(question: object, style: Style) -> str:
    raise NotImplementedError


@singledispatch
def slips(question: object, turn: int) -> Slips:
    """A slip that can be made in more than one column of a budget goes into another at each `turn`."""
    raise NotImplementedError


@singledispatch
def filled_with(question: object, number: str) -> str:
    """An answer with one number wherever a number goes. Empty if none does, or if a printed one may be right."""
    return ""


@functools.cache
def other_unit(unit: str) -> tuple[str, float]:
    """The same kind of unit with another prefix, and how many of it make one of ours."""
    ours = parse_unit(unit)
    for text in (f"m{unit}", unit[1:], "mK", "ppm") if unit else ():
        with suppress(UncertaintyError):
            other = parse_unit(text)
            if text and (other.dimension, other.tags) == (ours.dimension, ours.tags):
                return text, float(ours.factor / other.factor)
    return unit, 1.0


def _rounded(number: float, style: Style) -> float:
    return number if style is Style.EXACT else float(f"{number:.3g}")


def _with_unit(number: float, unit: str, style: Style) -> str:
    unit, factor = other_unit(unit) if style is Style.OTHER_UNIT else (unit, 1)
    return f"{number * factor:.13g} {unit}".strip()


def as_pairs(answers: dict[str, str], style: Style = Style.EXACT) -> str:
    lines = [f"{item} | {answer}" for item, answer in answers.items()]
    return "\n".join(lines[::-1] if style is Style.OTHER_ORDER else lines)


def to_its_place(question: QuantityQuestion, number: float, style: Style = Style.BY_HAND) -> float:
    """Three digits, or the decimal places that the question's tolerance asks for if those are more."""
    if not question.within or not number or style is Style.EXACT:
        return _rounded(number, style)
    return round(number, max(-math.floor(math.log10(2 * question.within)), 2 - math.floor(math.log10(abs(number)))))


@right_answer.register
def _(question: QuantityQuestion, style: Style) -> str:
    return _with_unit(to_its_place(question, question.right, style), question.unit, style)


@slips.register
def _(question: QuantityQuestion, turn: int) -> Slips:
    planted = [(mistake.name, mistake.value) for mistake in question.mistakes]
    planted += [("sign-lost", -question.right)] * question.signed
    is_capped = isinstance(question, DofQuestion)
    if not (is_capped or any(agrees(value, 1000 * question.right) for _, value in planted)):  # it would explain better
        planted.append(("power-of-ten", 1000 * question.right))
    for name, value in planted:
        yield name, _with_unit(to_its_place(question, value, Style.BY_HAND), question.unit, Style.BY_HAND)


@filled_with.register
def _(question: QuantityQuestion, number: str) -> str:
    return "" if question.given and float(number) else number


@right_answer.register
def _(question: ChoiceQuestion, style: Style) -> str:
    return question.right


@slips.register
def _(question: ChoiceQuestion, turn: int) -> Slips:
    return ((f"option-{letter}", letter) for letter in question.why_not if letter != question.right)


@right_answer.register
def _(question: SortingQuestion | ConformityQuestion, style: Style) -> str:
    return as_pairs(question.right, style)


@slips.register
def _(question: SortingQuestion, turn: int) -> Slips:
    for item in question.items:
        wrong = [group for group in question.groups if group not in question.defensible(item)]
        yield from (("wrong-group", as_pairs(question.right | {item: group})) for group in wrong[:1])


@slips.register
def _(question: ConformityQuestion, turn: int) -> Slips:
    return ((name, as_pairs(cases)) for name, cases in question.slips.items())


@right_answer.register
def _(question: FormulaQuestion, style: Style) -> str:
    return question.right if style is Style.EXACT else f"y = 2({spelled_out(question.right, question.typical)})/2"


@slips.register
def _(question: FormulaQuestion, turn: int) -> Slips:
    return ((mistake.name, text) for text, mistake in question.slips.items())


@filled_with.register
def _(question: FormulaQuestion, number: str) -> str:
    return "" if number == question.right else number


def _row(key: RowKey, result: str, style: Style, slip: Mistake | None = None, where: str = "") -> str:
    """A row worked from left to right, each entry from those before it."""
    working, shape = key.workings[0], key.distribution
    own = result if working.unit is None else working.unit

    def entry(name: str, right: float) -> float:
        factor = slip.value if slip and name == where else 1
        return _rounded(right / factor if name == "divisor" else right * factor, style)

    amount, divisor = entry("amount", working.amount), entry("divisor", working.divisor)
    u, c = entry("u", amount / divisor), entry("sensitivity", working.sensitivity)
    if where == "divisor":  # a student who takes another shape's divisor names that shape
        shape = next(
            (name for name, usual in DIVISORS.items() if math.isclose(divisor, usual[0], rel_tol=0.005)), shape
        )
    cells = (
        key.name,
        _with_unit(amount, own, style),
        shape,
        f"{divisor:.13g}",
        _with_unit(u, own, style),
        f"{c:.13g}",
        _with_unit(entry("contribution", u * c), result, style),
    )
    return " | ".join(cells)


@right_answer.register
def _(question: BudgetQuestion, style: Style) -> str:
    lines = [_row(key, question.unit, style) for key in question.rows]
    return "\n".join(lines[::-1] if style is Style.OTHER_ORDER else lines)


@slips.register
def _(question: BudgetQuestion, turn: int) -> Slips:
    lines = [_row(key, question.unit, Style.BY_HAND) for key in question.rows]
    for place, key in enumerate(question.keys):
        if key.is_zero:
            continue
        others = lines[:place] + lines[place + 1 :]
        for slip in (*key.mistakes, Mistake("power-of-ten", 1000, "", entries=("amount",))):
            where = slip.entries[turn % len(slip.entries)]
            yield slip.name, "\n".join([*others, _row(key, question.unit, Style.BY_HAND, slip, where)])
        if sum(not row.is_zero for row in question.rows) > 1:
            yield "source-left-out", "\n".join(others)
        yield "source-counted-twice", "\n".join([*lines, lines[place]])
    entries = next(line for line, row in zip(lines, question.rows, strict=True) if not row.is_zero).partition("|")[2]
    for name in question.not_sources:
        yield "not-a-source", "\n".join([*lines, f"{name} | {entries}"])


@filled_with.register
def _(question: BudgetQuestion, number: str) -> str:
    return "\n".join(" | ".join([key.name, *[number] * 6]) for key in question.rows)


def _coverage(question: StatementQuestion) -> tuple[str, str]:
    level = question.levels[0 if 1.9 < question.k < 2.5 else -1]
    return f"k = {question.k:.3g}", f"about {100 * level:.3g} %"


def _report(question: StatementQuestion, U: Decimal, unit: str, scale: float = 1, place: Decimal | None = None) -> str:
    value = round_value(Decimal(f"{question.value * scale:.14g}"), U if place is None else place)
    return f"{value:f} {unit} ± {U:f} {unit}"


@right_answer.register
def _(question: StatementQuestion, style: Style) -> str:
    unit, scale = other_unit(question.unit) if style is Style.OTHER_UNIT else (question.unit, 1)
    rule = "up" if style is Style.OTHER_ORDER else "five-percent"
    U = round_uncertainty(Decimal(f"{question.U * scale:.12g}"), 2, rule)
    parts = (_report(question, U, unit, scale), *_coverage(question))
    return "; ".join(parts[::-1] if style is Style.OTHER_ORDER else parts)


@slips.register
def _(question: StatementQuestion, turn: int) -> Slips:
    exact, unit, (k, level) = Decimal(f"{question.U:.12g}"), question.unit, _coverage(question)
    U = round_uncertainty(exact)
    sound = _report(question, U, unit)
    yield from (("no-k", f"{sound}, {level}"), ("no-level", f"{sound}, {k}"))
    wrong = {"u-c-for-U": _report(question, round_uncertainty(exact / Decimal(question.k)), unit)}
    if unit:
        wrong["no-unit"] = _report(question, U, "")
    if exact < 100:  # in 120, nobody can tell which digits are meant
        wrong["too-many-digits"] = _report(question, to_digits(exact, 4), unit)
        wrong["places-differ"] = _report(question, U, unit, place=U.scaleb(-2))
    cut = to_digits(exact, 1, ROUND_DOWN)
    if cut < exact * Decimal("0.94") and cut != round_value(Decimal(f"{question.value:.14g}"), cut):  # not 1 ± 1
        wrong["U-rounded-down"] = _report(question, cut, unit)
    yield from ((name, f"{text}, {k}, {level}") for name, text in wrong.items())


@filled_with.register
def _(question: StatementQuestion, number: str) -> str:
    if all(math.isclose(float(number), one, rel_tol=0.35) for one in (question.value, question.U)):
        return ""  # as for 0.47 ± 0.46
    return f"{number} {question.unit} ± {number} {question.unit}, k = 2, 95 %"
