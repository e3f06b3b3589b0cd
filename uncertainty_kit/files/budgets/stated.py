"""The figures that a sheet states, brought into the budget's own units so that they can be checked."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from ...errors import Option, UncertaintyError
from ...quantities.quantity import Quantity
from ...quantities.units import NO_UNIT, Unit, parse_unit
from ..tables.cells import NOTHING, tidy, without_remarks
from ..tables.numbers import Numbers, Numeral, is_unworked

MAX_SOURCES = 500
COMBINED, EXPANDED, FACTOR, FREEDOM = "combined", "expanded", "coverage factor", "degrees of freedom"
_NEGLIGIBLE = re.compile(r"neg(?:l\w*)?\.?|nil|insignificant|not (?:significant|applicable)|無視.*|微小", re.IGNORECASE)
_SIGN_OFF = re.compile(r"(?i)(?:\w+ed by|date|signature|signed|revision|version)\s*(?::|$)|作成|承認|確認者|日付")
INFINITE = re.compile(r"\+?(?:∞|inf(?:in\w*)?\.?|oo|large|無限大?)", re.IGNORECASE)


@dataclass(frozen=True)
class Printed:
    """`step` is what its last digit is worth, and `scale` what its own `unit` is."""

    size: float
    step: float
    text: str
    scale: float = 1.0
    unit: str = ""

    @property
    def digits(self) -> int:
        """Enough to show how another figure differs from this one."""
        return min(max(3, math.ceil(math.log10(self.size / self.step + 1))), 6) if self.step else 3

    def is_rounded_from(self, exact: float) -> bool:
        return abs(self.size - abs(exact)) <= self.step / 2 + 1e-9 * abs(exact)


@dataclass(frozen=True)
class StatedRow:
    """`place` counts from 0. Where one column serves for u or the contribution, it is given as both."""

    place: int
    divisor: Printed | None = None
    u: Printed | None = None
    contribution: Printed | None = None
    sensitivity: Printed | None = None
    is_one_column: bool = False


@dataclass(frozen=True)
class StatedTotal:
    kind: str
    place: int
    numeral: Printed
    k: Printed | None = None


@dataclass(frozen=True)
class Stated:
    """`rows` are in the order of the budget's. `findings` came up in the reading."""

    rows: list[StatedRow]
    totals: list[StatedTotal]
    findings: tuple[str, ...] = ()


def printed(numeral: Numeral | None, unit: Unit = NO_UNIT) -> Printed | None:
    """Without its sign. One whose unit does not fit is taken as it stands."""
    if numeral is None:
        return None
    factor = 1.0
    with suppress(UncertaintyError):
        factor = float(Quantity(Decimal(1), parse_unit(numeral.unit)).difference_in(unit))
    return Printed(abs(float(numeral)) * factor, numeral.step * factor, numeral.text, factor, numeral.unit)


def naming(role: str, column: str | int) -> Option:
    """The option that says what a column holds."""
    return {"columns": {role: column}}


def is_sign_off(cell: str) -> bool:
    return bool(_SIGN_OFF.match(tidy(cell)))


def says_nothing(cell: str) -> bool:
    text = without_remarks(tidy(cell))[0]
    return bool((NOTHING.fullmatch(text) and not re.search(r"\d", tidy(cell))) or _NEGLIGIBLE.fullmatch(text))


def worked_numeral(cell: str, numbers: Numbers) -> Numeral | None:
    """From a cell that only repeats what others give, and so may be left out."""
    is_left_out = says_nothing(cell) or is_unworked(cell) or tidy(cell).startswith(("<", ">", "≤"))
    return None if is_left_out or INFINITE.fullmatch(tidy(cell)) else numbers.read(cell)


def freedom_in(cell: str, numbers: Numbers) -> float | None:
    """None for infinite degrees of freedom."""
    if (
        says_nothing(cell)
        or re.fullmatch(r"1(?:[.,]0*)?[eE]\+?[1-9]\d\d?", cell)
        or INFINITE.fullmatch(without_remarks(tidy(cell))[0])
    ):
        return None
    return plain_number(numbers.read(tidy(cell).lstrip(">≥ ")))


def plain_number(numeral: Numeral) -> float:
    if numeral.unit:
        raise UncertaintyError(f'"{numeral.text}" should be a plain number.')
    return float(numeral)
