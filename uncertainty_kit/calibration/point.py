"""The budget for the error at one point: the reading, less the reference, with the corrections to each."""

from dataclasses import dataclass, replace
from decimal import Decimal

from ..budget.budget import Budget, amended
from ..budget.inputs import Input, InputView, input_view
from ..budget.sources import Source
from ..errors import UncertaintyError, refusals_in
from ..formulas.parsing import unused_name
from ..gum.type_a import EXACT
from ..quantities.quantity import Quantity
from ..quantities.units import NO_UNIT, Unit, parse_unit
from .table import Record, mean

_UNNAMED = ("Limits", "Standard uncertainty", "Expanded uncertainty")


@dataclass(frozen=True)
class Side:
    """The sources and corrections of the reading, or of the reference. Each correction is added to its value."""

    sources: list[Source]
    corrections: list[InputView]


def _as_difference(correction: InputView, unit: Unit) -> Input:
    """With a unit of its own, which no formula can take for a temperature."""
    number, own = correction.estimate.number, correction.estimate.unit
    own = unit if own == NO_UNIT else own
    with refusals_in(f"A correction is added to a value in {unit.described}."):
        Quantity(number, own).difference_in(unit)
    return Input(Quantity(number, parse_unit(f"Δ{own.text}") if own.zero else own), *correction.sources)


def _restated(given: Input, unit: Unit) -> Input:
    """The same input in the error's unit, so that the sheet reads 0.09 mg and not 9e-05 g, where that is safe."""
    view = input_view(given)
    own = view.estimate.unit
    if own.zero or unit.zero or not own.dimension or own.factor == unit.factor:
        return given

    def restated(source: Source) -> Source:
        parts = (
            replace(part, size=Quantity(Quantity(part.size.number, own).difference_in(unit)))
            if part.size.unit == NO_UNIT and not (part.of or part.of_reading)
            else part
            for part in source.amount.parts
        )
        return replace(source, amount=replace(source.amount, parts=tuple(parts)))

    return Input(Quantity(view.estimate.difference_in(unit), unit), *map(restated, view.sources))


def _name_for(correction: InputView, taken: dict[str, Input]) -> str:
    """After its first source, so that the model reads as error = reading - (reference + height)."""
    first = next((source.name for source in correction.sources if source.name not in _UNNAMED), "")
    return unused_name("" if first.casefold() == "error" else first.casefold(), "correction", taken)


def budget_at(
    record: Record, unit: Unit, error_unit: Unit, sides: tuple[Side, Side], k: float | None, p: float | None
) -> tuple[Decimal, Budget]:
    """The error, exactly, and its budget."""
    inputs = {
        "reading": Input(Quantity(mean(record.readings), unit), *sides[0].sources),
        "reference": Input(Quantity(mean(record.references), unit), *sides[1].sources),
    }
    terms, error = (["reading"], ["reference"]), mean(record.errors)
    if record.correction:
        inputs["certificate_correction"] = _as_difference(input_view(Input(Quantity(record.correction))), unit)
        terms[1].append("certificate_correction")
    for side, names, sign in zip(sides, terms, (1, -1), strict=True):
        for correction in side.corrections:
            names.append(_name_for(correction, inputs))
            inputs[names[-1]] = _as_difference(correction, unit)
            error = EXACT.fma(sign, correction.estimate.difference_in(unit), error)
    reading, reference = (f"({' + '.join(names)})" if names[1:] else names[0] for names in terms)
    if not unit.zero:
        inputs = {name: _restated(one, error_unit) for name, one in inputs.items()}
    budget = Budget(f"error = {reading} - {reference}", inputs, error_unit.text, k=k, p=p)
    if not budget.u:
        raise UncertaintyError("The uncertainty comes to zero. Add a source that holds here, such as the display's.")
    # A difference of two floats has noise, which could round a tie the other way from the certificate.
    error = Quantity(error, unit).difference_in(error_unit)
    return error, amended(budget, value=float(error))
