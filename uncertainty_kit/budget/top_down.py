"""A budget from a laboratory's quality-control records, for a method that no model covers."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import UncertaintyError, refusals_in
from ..gum.top_down import from_one_material, from_several_references
from ..gum.type_a import Summary, summarize
from ..messages import explains_bad_calls, quoted
from ..quantities.amounts import parse_amount
from ..quantities.numerals import to_decimal
from ..quantities.printing import plain
from ..quantities.quantity import Quantity, parse_quantity
from ..quantities.units import DECIBELS, NO_UNIT, Unit
from .budget import Budget, amended
from .inputs import Input, input_view
from .reading_cautions import reading_cautions
from .readings import as_list, is_list, parse_readings
from .sources import Source, standard, yes_or_no

FEWEST_CONTROLS = 20  # their s is then itself uncertain by about a sixth
FEWEST_FOR_BIAS = 6
FAR = 5  # a result this many times above or below the control sample is at another level
_FULL_RECOVERY = parse_quantity("100 %")
_ONE_EACH = {
    "assigned": 'Give one for each result. For recoveries in %, write assigned="100 %". '
    "For one reference material, use certified=.",
    "u_ref": "Give one for each result, or a single amount with no square brackets.",
}


def _is_full_recovery(assigned: object) -> bool:
    with refusals_in("assigned= cannot be used."):
        return not is_list(assigned) and parse_quantity(assigned) == _FULL_RECOVERY


@dataclass
class _Records:
    """Turns each record into a row: as a fraction of its own level, or in the result's unit."""

    result: Quantity
    relative: bool
    cautions: list[str] = field(default_factory=list)

    def row(self, size: float, name: str, note: str, dof: float | None = None) -> Source:
        return standard(size, name=name, note=f"{plain(100 * size, 3)} %, {note}" if self.relative else note, dof=dof)

    def values(self, given: object, name: str) -> list[float]:
        with refusals_in(f"{name}= cannot be used."):
            numbers, unit = parse_readings(given if is_list(given) else [given], self.result.unit)
            self._require_same(unit)
        return list(map(float, numbers))

    def _require_same(self, unit: Unit) -> None:
        if unit != NO_UNIT and self.result.unit == NO_UNIT:
            raise UncertaintyError(f"It is in {unit.text}, but the result has no unit. Give the result its unit.")

    def series(self, given: object, name: str, what: str) -> Summary:
        """Repeated results for one material, with the usual cautions on a list of readings."""
        with refusals_in(f"{name}= cannot be used."):
            one = input_view(Input.from_readings(given, self.result.unit.text, averaged=1))  # type: ignore[arg-type]
            self._require_same(one.estimate.unit)
        self.cautions += reading_cautions(what, one)
        assert one.readings is not None
        return summarize(one.readings)

    def scaled(self, size: float, level: float, what: str) -> float:
        if not self.relative:
            return size
        if level <= 0:
            raise UncertaintyError(
                f"{what} is {level:g}, and a relative uncertainty needs a value above zero.",
                advice="Near zero, use relative=False.",
            )
        return size / level

    def amount(self, given: object, level: float, name: str) -> float:
        """A standard uncertainty as typed, in the result's unit. A percentage is a part of `level`."""
        whole = Quantity(to_decimal(level), self.result.unit)
        with refusals_in(f"{name}= cannot be used."):
            if isinstance(given, Source):
                raise UncertaintyError('Give a standard uncertainty, such as "1.2 %". Divide a certificate\'s U by k.')
            amount = parse_amount(given)
            typed = amount.as_typed(whole)
            if self.relative and typed and typed.number and typed.unit == NO_UNIT and whole.unit.text not in ("", "%"):
                raise UncertaintyError(f'{typed} may mean "{typed} %" or "{typed} {whole.unit.text}". Write which.')
            size = amount.in_unit_of(whole)
        if self.relative and typed and typed.number and whole.unit.text == "%" and level != 100:
            self.cautions.append(
                f"The result is itself in %, so {name}= was read as percentage points. "
                'For a relative uncertainty, add "of reading" after the % sign.'
            )
        return size

    def precision(self, control: object) -> Source:
        name = "Within-lab reproducibility"
        if not is_list(control):
            level = abs(float(self.result.number))
            return self.row(self.scaled(self.amount(control, level, "control"), level, "The result"), name, "as given")
        found = self.series(control, "control", "the control sample")
        if found.n < FEWEST_CONTROLS:
            self.cautions.append(
                f"There are only {found.n} control results, so u(R_w) is a rough figure and may be too small. "
                "Aim for 60 or more, from different days over a year."
            )
        if not found.s:
            self.cautions.append("The control results are all identical, so u(R_w) is 0. Record them with more digits.")
        self._compare_levels(found.mean)
        size = self.scaled(found.s, found.mean, "The mean of the control results")
        return self.row(size, name, f"s of {found.n} control results", found.n - 1)

    def _compare_levels(self, control: float) -> None:
        result, level = float(self.result.number), self.result.unit.attach(plain(control, 3))
        if self.relative and result * FAR < control:
            self.cautions.append(
                f"The result is far below the control sample's {level}. Near zero, a relative uncertainty is "
                "too small. Use a control sample near the result, with relative=False."
            )
        if not self.relative and not self.result.unit.zero and result > FAR * control > 0:
            self.cautions.append(
                f"The result is far above the control sample's {level}. Scatter usually grows with the level, so "
                "this uncertainty may be too small. Use a control sample near the result."
            )

    def _count(self, n: int) -> None:
        if n < FEWEST_FOR_BIAS:
            self.cautions.append(
                f"The bias rests on only {n} result{'s' * (n > 1)}, so u(bias) is a rough figure and may be too "
                f"small. Use at least {FEWEST_FOR_BIAS} rounds, recoveries or results for a reference material."
            )

    def several_references(self, measured: object, assigned: object, u_ref: object) -> list[Source]:
        if not is_list(measured):
            raise UncertaintyError(f"measured= is a list of your results, but this is {quoted(measured)}.")
        found = self.values(measured, "measured")
        if not (n := len(found)):
            raise UncertaintyError("measured= is empty. Give your result in each round.")
        levels = self.values(assigned, "assigned") * (n if _is_full_recovery(assigned) else 1)
        amounts = as_list(u_ref, "u_ref=") if is_list(u_ref) else [u_ref] * n
        for name, given in (("assigned", levels), ("u_ref", amounts)):
            if len(given) != n:
                raise UncertaintyError(f"measured= has {n} and {name}= has {len(given)}.", advice=_ONE_EACH[name])
        what = "An assigned value"
        biases = [self.scaled(x - level, level, what) for x, level in zip(found, levels, strict=True)]
        us = [self.scaled(self.amount(u, at, "u_ref"), at, what) for u, at in zip(amounts, levels, strict=True)]
        terms = from_several_references(np.array(biases), np.array(us))
        self._count(n)
        return [
            self.row(terms.seen, "RMS of the biases", f"{n} result{'s' * (n > 1)} against assigned values"),
            self.row(terms.u_ref, "Assigned values", "their mean standard uncertainty"),
        ]

    def one_material(self, measured: object, certified: object, u_ref: object) -> list[Source]:
        if is_list(certified) or is_list(u_ref):
            raise UncertaintyError(
                "certified= is for one material, with one value and one u_ref.",
                advice="For several materials, give the mean for each as measured=, and their values as assigned=.",
            )
        found, (level,) = self.series(measured, "measured", "the material"), self.values(certified, "certified")
        terms = from_one_material(
            self.scaled(found.mean - level, level, "The certified value"),
            self.scaled(found.s, found.mean, "The mean of the measured results"),
            found.n,
            self.scaled(self.amount(u_ref, level, "u_ref"), level, "The certified value"),
        )
        self._count(found.n)
        return [
            self.row(terms.seen, "Bias, not corrected", f"mean of {found.n} results against the certified value"),
            self.row(terms.scatter, "Scatter of that mean", f"s/√{found.n}", found.n - 1),
            self.row(terms.u_ref, "Certified value", "its standard uncertainty"),
        ]


@explains_bad_calls
def top_down(
    result: object,
    *sources: Source,
    control: object,
    measured: Iterable[object],
    assigned: object = None,
    certified: object = None,
    u_ref: object,
    relative: bool,
) -> Budget:
    """The budget for one routine result, from quality-control data: u_c = √(u(R_w)² + u(bias)²), and k = 2.

    `control` is a control sample's results over many days, whose s is u(R_w). It may be that s, such as "2.5 %".
    `measured` is your results for samples whose values are known. Give those values in one of two ways:

    - `assigned`: one value for each result, from proficiency tests or several reference materials.
      For recoveries in %, write `assigned="100 %"`. Then u(bias) = √(RMS² + u_ref²).
    - `certified`: the value of one reference material that you measured n times. With b the bias of your mean,
      u(bias) = √(b² + s²/n + u_ref²).

    `u_ref` is the standard uncertainty of the known values, such as "1.2 %" or "0.1 mg/L". With `assigned`, it may be
    a list, whose mean is used. With `relative=True`, each figure is taken in % of its own level. Near zero, use
    `relative=False`, and each stays in the result's unit. Bare results and values are in the result's unit.
    `sources` are for what the records leave out, such as sampling. The result is not corrected for the bias.

    It cautions on fewer than 20 control results, on fewer than 6 measured results, and on a result that is more than
    5 times below (relative) or above (absolute) the control sample. The bias counts as Type B, as in Nordtest TR 537.

    >>> recoveries = [95, 98, 97, 96, 99, 96]
    >>> lead = top_down("40 µg/L", control="2 %", measured=recoveries, assigned="100 %", u_ref="1 %", relative=True)
    >>> round(lead.U, 2)
    3.28
    """
    relative = yes_or_no(relative, "relative=")
    if (assigned is None) == (certified is None):
        raise UncertaintyError(
            "Give either assigned= (proficiency tests or recoveries) or certified= (one reference material)."
        )
    x = Input(result, *sources)
    records = _Records(parse_quantity(result), relative)
    unit = records.result.unit
    if relative and (unit.zero or unit.dimension == DECIBELS):
        raise UncertaintyError(f"The zero of {unit.text} is a convention, so a % of it is unclear. Use relative=False.")
    records.scaled(0, float(records.result.number), "The result")  # refuses a percentage of nothing
    precision = records.precision(control)
    if certified is None and _is_full_recovery(assigned):
        if not relative:
            raise UncertaintyError(
                "Recoveries in % give a relative uncertainty.",
                advice="Use relative=True, or give the amounts found as measured= and those added as assigned=.",
            )
        bias = replace(records, result=_FULL_RECOVERY).several_references(measured, assigned, u_ref)
    elif certified is None:
        bias = records.several_references(measured, assigned, u_ref)
    else:
        bias = records.one_material(measured, certified, u_ref)
    zero = Quantity(to_decimal(0), NO_UNIT if relative else unit)
    model = "y = x*(1 + R_w + bias)" if relative else "y = x + R_w + bias"
    budget = Budget(model, {"x": x, "R_w": Input(zero, precision), "bias": Input(zero, *bias)}, unit.text)
    return amended(budget, remarks=tuple(dict.fromkeys(map(str, records.cautions))))
