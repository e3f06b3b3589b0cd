"""The learner's own numbers, on their way into an explorer and back out on to its sliders."""

from collections.abc import Iterable
from decimal import Decimal

import ipywidgets as widgets

from ...display.explorer import Explorer
from ...gum.checks import require_positive
from ...gum.rounding import to_digits
from ...gum.type_a import EXACT
from ...quantities.numerals import to_decimal, to_float
from ...quantities.printing import short

_READOUT_LENGTH = 8  # characters


def _read(given: object, what: str) -> Decimal:
    to_float(given, what)  # its refusal names the argument
    return to_decimal(given)


def read_U(given: object) -> Decimal:
    """The decimal that was meant: 0.1 + 0.2 is 0.3, and must not round up or cross a limit."""
    U = _read(given, "U")
    require_positive(float(U), "U")
    return to_digits(U, 14).normalize(EXACT)


def read_value(given: object, what: str, U: Decimal) -> Decimal:
    """A value or a limit. It keeps a float's last digits only where U is fine enough to need them."""
    number = _read(given, what)
    noisy = isinstance(given, float) and number and number.adjusted() - U.adjusted() < 10
    return to_digits(number, 15).normalize(EXACT) if noisy else number


def decimal_slider(
    explorer: Explorer, label: str, numbers: Iterable[Decimal], start: Decimal
) -> widgets.SelectionSlider:
    """A slider that steps through exact decimals. It writes them beside it only if none would be cut short."""
    options = {short(number): number for number in sorted(numbers)}
    slider = explorer.steps(label, options, start)
    slider.readout = fit_beside_a_slider(options)
    return slider


def fit_beside_a_slider(labels: Iterable[str]) -> bool:
    return max(map(len, labels)) <= _READOUT_LENGTH
