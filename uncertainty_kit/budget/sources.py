"""Sources of uncertainty. Each becomes one row of a budget.

Every source takes `name`, `note` (the evidence) and `dof` (degrees of freedom, infinite unless given).
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import UncertaintyError
from ..gum.checks import require_positive, require_probability
from ..gum.coverage import k_from_t
from ..gum.type_a import pooled
from ..gum.type_b import NORMAL, RECTANGULAR, TRIANGULAR, U_SHAPED, Shape
from ..messages import explains_bad_calls, quoted
from ..quantities.amounts import Amount, parse_amount
from ..quantities.numerals import to_count, to_decimal, to_float
from ..quantities.quantity import Quantity, parse_quantity
from ..quantities.units import NO_UNIT
from .readings import as_list

SIZES = ("standard", "resolution", "repeatability")  # the kinds whose amount is not a ± limit


class SharedS:
    """Stands for one standard deviation that several rows were worked out from, such as a line's."""


@dataclass(frozen=True, repr=False)
class Source:
    kind: str
    amount: Amount
    shape: Shape
    divisor: float
    name: str
    dof: float
    note: str
    caution: Callable[[Mapping[str, Quantity]], str | list[str]] | None = None  # from the estimates in a budget
    shared_s: SharedS | None = None
    is_width: bool = False  # a sheet's whole width, which is divided like a step but need not be one
    is_dof_lowered: bool = False  # because a study had few groups, so more readings would not raise it

    def __repr__(self) -> str:
        return f"<{self.name}: {self.kind}, {self.amount.text}>"


def _source(kind: str, amount: object, shape: Shape, divisor: float, name: object, dof: object, note: object) -> Source:
    for label, text in (("name", name), ("note", note)):
        if not isinstance(text, str):
            raise UncertaintyError(f"A source's {label} is text in quotes, but this is {quoted(text)}.")
    infinite = dof is None or (isinstance(dof, float) and dof == math.inf)
    freedom = math.inf if infinite else to_float(dof, "dof")
    if freedom < 1:
        raise UncertaintyError(f"dof, the degrees of freedom, must be 1 or more, but it is {freedom:g}.")
    return Source(kind, parse_amount(amount, is_size=kind in SIZES), shape, divisor, str(name), freedom, str(note))


def coverage_choice(k: object, p: object) -> tuple[float | None, float | None]:
    """Check a `k=` or a `p=`."""
    if k is not None and p is not None:
        raise UncertaintyError("Give the coverage factor k or the probability p, not both: each fixes the other.")
    return (
        None if k is None else require_positive(to_float(k, "k"), "The coverage factor k"),
        None if p is None else require_probability(to_float(p, "p")),
    )


def yes_or_no(given: object, name: str) -> bool:
    """Check a switch, since to Python the text "no" is true."""
    if not isinstance(given, bool | np.bool_):
        raise UncertaintyError(f"{name} is True or False, but this is {quoted(given)}.")
    return bool(given)


@explains_bad_calls
def standard(u: object, *, name: str = "", dof: float | None = None, note: str = "") -> Source:
    """A standard uncertainty that is already known."""
    return _source("standard", u, NORMAL, 1.0, name or "Standard uncertainty", dof, note)


@explains_bad_calls
def normal(
    U: object,
    *,
    k: float | None = None,
    p: float | None = None,
    name: str = "",
    dof: float | None = None,
    note: str = "",
) -> Source:
    """An expanded uncertainty, as on a certificate: u = U/k. With `p`, k is Student's t at `dof`."""
    factor, probability = coverage_choice(k, p)
    if factor is None:
        if probability is None:
            raise UncertaintyError(
                "normal() needs the coverage that the certificate states: k=2, say, or p=0.95. "
                "For a standard uncertainty, use standard()."
            )
        factor = require_positive(k_from_t(probability, standard(0, dof=dof).dof), "The k for this p")
    return _source("normal", U, NORMAL, factor, name or "Expanded uncertainty", dof, note)


def _limits(shape: Shape, a: object, name: str, dof: float | None, note: str) -> Source:
    return _source(shape.name, a, shape, shape.divisor, name or "Limits", dof, note)


@explains_bad_calls
def rectangular(a: object, *, name: str = "", dof: float | None = None, note: str = "") -> Source:
    """Anywhere within ±a, and nowhere more likely: u = a/√3."""
    return _limits(RECTANGULAR, a, name, dof, note)


@explains_bad_calls
def triangular(a: object, *, name: str = "", dof: float | None = None, note: str = "") -> Source:
    """Within ±a, and most likely near the middle: u = a/√6."""
    return _limits(TRIANGULAR, a, name, dof, note)


@explains_bad_calls
def u_shaped(a: object, *, name: str = "", dof: float | None = None, note: str = "") -> Source:
    """Within ±a, and most likely near the ends, as when something cycles: u = a/√2."""
    return _limits(U_SHAPED, a, name, dof, note)


@explains_bad_calls
def trapezoidal(a: object, beta: float, *, name: str = "", dof: float | None = None, note: str = "") -> Source:
    """Within ±a, with a flat top over ±βa: u = a√((1 + β²)/6)."""
    ratio = to_float(beta, "beta")
    if not 0 <= ratio <= 1:
        raise UncertaintyError(f"beta runs from 0 (a triangle) to 1 (a rectangle), but it is {ratio:g}.")
    return _limits(Shape("trapezoidal", ratio), a, name, dof, note)


@explains_bad_calls
def resolution(step: object, *, name: str = "", dof: float | None = None, note: str = "") -> Source:
    """A display that moves in whole steps, and so is within half a step: u = step/√12."""
    return _source("resolution", step, RECTANGULAR, math.sqrt(12), name or "Resolution", dof, note)


@explains_bad_calls
def repeatability(
    s: object,
    n: int | Sequence[int] | None = None,
    *,
    averaged: int | None = None,
    name: str = "",
    dof: float | None = None,
    note: str = "",
) -> Source:
    """Scatter with standard deviation s, found from n readings: u = s/√averaged, ν = n − 1.

    `averaged` is how many readings the reported result averages. To pool earlier series, give a list of
    their s and a list of their n. For an s that is already pooled, give `dof` instead of n.
    """
    if averaged is None:
        raise UncertaintyError(
            "repeatability() needs averaged=, the number of readings that your result is the mean of. "
            "For a single reading, write averaged=1."
        )
    if n is None and dof is None:
        raise UncertaintyError("repeatability() needs n=, the number of readings that s came from, or dof=.")
    freedom = dof
    if isinstance(s, list | tuple) or getattr(s, "shape", ()) != ():
        s, pooled_dof = _pool(s, n)
        freedom = pooled_dof if dof is None else dof
    elif n is not None:
        freedom = _series_length(n) - 1 if dof is None else dof
    divisor = math.sqrt(to_count(averaged, "averaged", least=1))
    return _source("repeatability", s, NORMAL, divisor, name or "Repeatability", freedom, note)


def _series_length(n: object) -> int:
    return to_count(n, "n, the number of readings behind s,", least=2)


def _pool(spreads: object, counts: object) -> tuple[Quantity, int]:
    typed = [parse_quantity(s) for s in as_list(spreads, "s")]
    lengths = [_series_length(n) for n in as_list(counts, "With a list of s, n")]
    if not typed or len(lengths) != len(typed) or min(s.number for s in typed) < 0:
        raise UncertaintyError("To pool, give one s (zero or more) and one n for each series, not the readings.")
    unit = next((s.unit for s in typed if s.unit != NO_UNIT), NO_UNIT)
    s, dof = pooled([float(one.difference_in(unit)) for one in typed], lengths)
    return Quantity(to_decimal(s), unit), dof
