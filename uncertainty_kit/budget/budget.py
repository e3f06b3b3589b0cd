"""The uncertainty budget: a model, its inputs, and all that follows from them."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from ..errors import UncertaintyError
from ..formulas.parsing import NAME
from ..gum.coverage import k_from_t
from ..messages import explains_bad_calls, nearest_match, quoted
from ..quantities.numerals import normalized
from ..quantities.units import parse_unit
from .cautions import input_cautions
from .confidence import Confidence, assess_confidence
from .correlations import parse_correlations
from .curvature import curvature_caution
from .evaluation import Evaluation, Row
from .inputs import Input
from .linear import Tangents, has_value
from .models import make_model
from .reporting import report
from .simulation import Simulation, simulate
from .sources import Source, coverage_choice

if TYPE_CHECKING:
    from .sheet import Sheet

MAX_INPUTS = 500
_Given = tuple[str | Callable[..., float] | Tangents, str, dict, float | None]  # model, unit, correlations and k


class Budget:
    """Propagate the inputs' uncertainties through a model. Shown in a notebook or printed, it is a sheet.

    The model is a formula of one or more lines, or a Python function of the inputs. A bare value among
    the inputs is exact. k is 2, unless you give `k`, or a probability `p` for Student's t.

    >>> from uncertainty_kit import standard
    >>> stack = Budget("L = a + b", {"a": Input("20 mm", standard("3 µm")), "b": Input("5 mm", standard("4 µm"))})
    >>> print(stack.statement())
    L = 25.000 mm ± 0.010 mm. The expanded uncertainty uses k = 2, for a level of confidence of about 95 %.
    """

    # From a file: where its own figures disagreed, and the cautions that cannot be worked out again.
    _findings: tuple[str, ...] = ()
    _remarks: tuple[str, ...] = ()

    @explains_bad_calls
    def __init__(
        self,
        model: str | Callable[..., float] | Tangents,
        inputs: Mapping[str, object],
        unit: str = "",
        correlations: Mapping[tuple[str, str], object] | None = None,
        *,
        k: float | None = None,
        p: float | None = None,
    ) -> None:
        chosen_k, chosen_p = coverage_choice(k, p)
        quantities = _parse_inputs(inputs)
        links = parse_correlations({} if correlations is None else correlations, quantities)
        estimates = {name: one._estimate for name, one in quantities.items()}
        working = Evaluation(make_model(model, estimates, parse_unit(unit)), quantities, links)
        self._settle(working, (model, unit, dict(correlations or {}), chosen_k), chosen_p)

    def _settle(self, working: Evaluation, given: _Given, p: float | None) -> None:
        self._working, self._given, self._p = working, given, p
        self._k = (given[3] or 2.0) if p is None else k_from_t(p, working.dof)

    @property
    def value(self) -> float:
        """The best estimate of the result."""
        return self._working.value

    @property
    def u(self) -> float:
        """The combined standard uncertainty, u_c."""
        return self._working.u

    @property
    def dof(self) -> float:
        """The effective degrees of freedom, not truncated."""
        return self._working.dof

    @property
    def k(self) -> float:
        """The coverage factor."""
        return self._k

    @property
    def U(self) -> float:
        """The expanded uncertainty, k·u_c."""
        return self._k * self.u

    @property
    def unit(self) -> str:
        """The unit of `value`, `u` and `U`."""
        return self._working.model.unit.text

    @property
    def rows(self) -> list[Row]:
        """One row for each source, in the order given."""
        return list(self._working.rows)

    @property
    def cautions(self) -> list[str]:
        """Sentences on where the simple rules fail for this budget. A sound budget has none."""
        sentences = [
            *self._findings,
            *input_cautions(self._working),
            *self._remarks,
            self._curvature,
            self._confidence.caution,
        ]
        return list(dict.fromkeys(filter(None, sentences)))

    @property
    def _own_cautions(self) -> list[str]:
        """Without the findings, which are about the file that it was read from."""
        return [caution for caution in self.cautions if caution not in self._findings]

    @cached_property
    def _confidence(self) -> Confidence:
        return assess_confidence(self._working, self._k, self._p)

    @cached_property
    def _curvature(self) -> str:
        model = self._given[0]
        return model.curvature if isinstance(model, Tangents) else curvature_caution(self._working)

    @explains_bad_calls
    def statement(self, digits: int = 2, rule: str = "five-percent") -> str:
        """The rounded result, with k and the level of confidence. See `report` for the rules."""
        figures, model = report(self.value, self.U, self.unit, digits, rule), self._working.model
        result = f"{model.result} = {figures}" if has_value(model) else f"U = {figures.partition(' ± ')[2]}"
        if self._curvature:
            level = ", but its level of confidence is not known, because the model curves"
        else:
            level = f", for a level of confidence of {self._confidence.level}"
        return f"{result}. The expanded uncertainty uses k = {self._k:.3g}{level}."

    def replace(self, /, **inputs: object) -> "Budget":
        """A new budget with some inputs changed. Each is replaced whole, so a bare value makes it exact."""
        working, changed = self._working, dict(self._working.inputs)
        # The model has been checked for these units, and the correlations depend on nothing that can change.
        is_alike = isinstance(self._given[0], str) and not working.correlations.pairs
        for typed, given in inputs.items():
            name = typed if typed in changed else _known_as(typed, changed)
            changed[name] = _as_input(name, given)
            is_alike = is_alike and changed[name]._unit_to_check == working.inputs[name]._unit_to_check
        if is_alike:
            budget = object.__new__(Budget)
            budget._settle(Evaluation(working.model, changed, working.correlations), self._given, self._p)
        else:
            model, unit, correlations, k = self._given
            budget = Budget(model, changed, unit, correlations, k=k, p=self._p)
        budget._remarks = self._remarks
        return budget

    @explains_bad_calls
    def monte_carlo(self, trials: int = 1_000_000, seed: int | None = 0, type_a: str = "normal") -> Simulation:
        """Simulate the model. `type_a="t"` draws terms with finite degrees of freedom from Student's t."""
        return simulate(self._working, trials, seed, type_a)

    def _sheet(self) -> "Sheet":
        from .sheet import lay_out

        return lay_out(self)

    def _repr_html_(self) -> str:
        return self._sheet().as_html()

    def __repr__(self) -> str:
        return self._sheet().as_text()


def _known_as(typed: str, names: Iterable[str]) -> str:
    known = {normalized(name): name for name in names}
    if normalized(typed) not in known:
        raise UncertaintyError(f'This budget has no input "{typed}".{nearest_match(typed, known.values())}')
    return known[normalized(typed)]


def _as_input(name: str, given: object) -> Input:
    if isinstance(given, Input):
        return given
    if isinstance(given, Source):
        raise UncertaintyError(f'The input {name} has a source but no estimate. Write Input("5 mm", source).')
    try:
        return Input(given)
    except UncertaintyError as error:
        raise UncertaintyError(f"The input {name} cannot be read. {error}") from None


def _parse_inputs(given: object) -> dict[str, Input]:
    if not isinstance(given, Mapping) or not given:
        raise UncertaintyError('A budget needs its inputs by name, as in inputs={"L": Input("5 m", standard("2 mm"))}.')
    if len(given) > MAX_INPUTS:
        raise UncertaintyError(f"This budget has {len(given)} inputs, and the limit is {MAX_INPUTS}.")
    inputs: dict[str, Input] = {}
    for name, one in given.items():
        if not (isinstance(name, str) and NAME.fullmatch(normalized(name))):
            raise UncertaintyError(f"{quoted(name)} cannot name an input. Use a letter, then letters, digits or _.")
        inputs[name] = _as_input(name, one)
    if len(set(map(normalized, inputs))) < len(inputs):
        raise UncertaintyError("Two inputs have names that differ only in how a character was typed. Rename one.")
    return inputs
