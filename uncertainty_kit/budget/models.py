"""A measurement model, from a formula or a Python function: inputs in their own units, the result in its."""

import functools
import inspect
import math
from collections.abc import Callable, Mapping
from typing import Protocol

import numpy as np

from ..errors import UncertaintyError
from ..formulas.conversion import convert_units
from ..formulas.parsing import parse_formula
from ..formulas.syntax import as_function, evaluate
from ..formulas.unit_steps import InputUnit
from ..gum.differences import central_difference
from ..gum.type_a import Floats
from ..messages import listed, nearest_match, quoted
from ..quantities.numerals import normalized, to_float
from ..quantities.quantity import Quantity
from ..quantities.units import ABSOLUTE_KELVIN, Unit, as_torque
from .linear import LinearModel, Tangents

_MOST_STEPS_TO_SHOW = 200  # nobody reads the slopes of a longer formula, and they are slow to write out


class Model(Protocol):
    """In `points`, each row is an input and each column one case. An undefined case gives NaN."""

    result: str
    unit: Unit
    lines: tuple[str, ...]
    notes: tuple[str, ...]
    cautions: tuple[str, ...]
    unused_inputs: tuple[str, ...]
    curvature_steps: tuple[float, ...]

    def tangent(self, estimates: list[float], us: list[float]) -> tuple[float, list[float]]:
        """The value and the slopes at the estimates. If there is no value, the refusal says why."""

    def values(self, points: Floats) -> Floats: ...

    def slopes(self, points: Floats, us: Floats) -> Floats: ...

    def slope_formula(self, name: str) -> str: ...


def make_model(model: object, estimates: Mapping[str, Quantity], unit: Unit) -> Model:
    if isinstance(model, str):
        try:
            return _formula_model(model, tuple((name, InputUnit.of(one)) for name, one in estimates.items()), unit)
        except UncertaintyError:
            torques = {name: Quantity(one.number, as_torque(one.unit)) for name, one in estimates.items()}
            if (torques, as_torque(unit)) == (estimates, unit):
                raise
        return make_model(model, torques, as_torque(unit))
    if isinstance(model, Tangents):
        return LinearModel(model, estimates, unit)
    if callable(model):
        return FunctionModel(model, tuple(estimates), unit)
    raise UncertaintyError(f'A model is a formula such as "A = L * W", or a function, but this is {quoted(model)}.')


class FormulaModel:
    curvature_steps: tuple[float, ...] = (1 / 8, 1 / 16, 1 / 32)

    def __init__(self, text: str, inputs: tuple[tuple[str, InputUnit], ...], unit: Unit) -> None:
        from ..formulas import slopes as symbolic

        units = {normalized(name): one for name, one in inputs}
        formula = parse_formula(text, frozenset(units))
        self._tree, self.unit, findings = convert_units(formula.tree, units, unit)
        self.result, self.lines, self.notes = formula.result, formula.lines, tuple(dict.fromkeys(findings.notes))
        self._small_differences = findings.small_differences
        self.cautions = tuple(findings.cautions) + tuple(
            f"The model works out {name}, but the last line, which is the result, never uses it."
            for name in formula.unused
        )
        self.unused_inputs = tuple(name for name, _ in inputs if normalized(name) not in formula.tree.names)
        self._names, self._typed = tuple(units), formula.tree
        self._compile = functools.cache(lambda: symbolic.compile_tree(self._tree, self._names))

    @functools.cached_property
    def _as_typed(self) -> Callable[[list[float]], float]:
        return as_function(self._tree, {name: place for place, name in enumerate(self._names)})

    def tangent(self, estimates: list[float], us: list[float]) -> tuple[float, list[float]]:
        # Plain floats are many times quicker than arrays of one. Anything unusual goes the careful way.
        if not self._small_differences:
            try:
                self._as_typed(estimates)
                of_value, of_slopes = self._compile()
                with np.errstate(all="ignore"):
                    values, slopes = of_value(*estimates), of_slopes(*estimates)
                if isinstance(total := sum(values) + sum(slopes), float) and math.isfinite(total):
                    return float(values[0]), [float(slope) + 0.0 for slope in slopes]
            except (ArithmeticError, ValueError):
                pass
        return _tangent(self, estimates, us)

    def value(self, estimates: Floats) -> float:
        # SymPy would cancel x/x, so the tree as typed decides whether there is a value.
        by_name = dict(zip(self._names, estimates.tolist(), strict=True))
        plain = evaluate(self._tree, by_name)
        for term in self._small_differences:
            if abs(evaluate(term, by_name)) > ABSOLUTE_KELVIN:
                raise UncertaintyError(
                    f"{quoted(term.text)} comes to more than {ABSOLUTE_KELVIN} K, and is added to a value in °C or °F. "
                    "If it is a temperature, give the other terms in K. If it is a rise, write its inputs with °C."
                )
        compiled = float(self.values(estimates[:, None])[0])  # its unit factors cancel exactly
        return compiled if math.isfinite(compiled) else plain

    def values(self, points: Floats) -> Floats:
        with np.errstate(all="ignore"):
            rows = self._compile()[0](*points)
        if len(rows) == 1 and np.shape(rows[0]) == points.shape[1:] and not np.iscomplexobj(rows[0]):
            return rows[0]  # the usual case, which needs no copy
        stacked = _stacked(rows, points.shape[1])
        return np.where(np.isfinite(stacked).all(axis=0), stacked[0], np.nan)

    def slopes(self, points: Floats, us: Floats) -> Floats:
        with np.errstate(all="ignore"):
            return _stacked(self._compile()[1](*points), points.shape[1])

    def slope_formula(self, name: str) -> str:
        from ..formulas import slopes as symbolic

        is_readable = self._typed.size <= _MOST_STEPS_TO_SHOW
        return symbolic.slope_formula(self._typed, normalized(name)) if is_readable else ""


_formula_model = functools.lru_cache(maxsize=128)(FormulaModel)


def _tangent(
    model: "FormulaModel | FunctionModel", estimates: list[float], us: list[float]
) -> tuple[float, list[float]]:
    point = np.array(estimates)
    return model.value(point), (model.slopes(point[:, None], np.array(us))[:, 0] + 0.0).tolist()  # + 0 turns −0 into 0


def _stacked(rows: list, count: int) -> Floats:
    stacked = np.empty((len(rows), count))
    for place, row in enumerate(rows):
        stacked[place] = np.where(np.imag(row), np.nan, np.real(row)) if np.iscomplexobj(row) else row
    return stacked


class FunctionModel:
    curvature_steps: tuple[float, ...] = (1.0,)
    cautions: tuple[str, ...] = ()
    unused_inputs: tuple[str, ...] = ()
    notes: tuple[str, ...] = ("The model is a Python function, so no unit was checked or converted.",)

    def __init__(self, function: Callable[..., object], names: tuple[str, ...], unit: Unit) -> None:
        name = getattr(function, "__name__", "")
        self.result = name if name.isidentifier() else "y"
        self.lines: tuple[str, ...] = (f"{self.result} = f({', '.join(names)})",)
        self.unit, self._function, self._names = unit, function, tuple(map(normalized, names))
        parameters: list[str] = []
        try:
            parameters += inspect.signature(function).parameters
            inspect.signature(function).bind(**dict.fromkeys(self._names))
        except (TypeError, ValueError) as error:
            advice = next((nearest_match(one, names) for one in parameters if one not in self._names), "")
            raise UncertaintyError(
                f"The model's arguments must be named after the inputs, {listed(names)}: {error}.{advice}"
            ) from None

    def tangent(self, estimates: list[float], us: list[float]) -> tuple[float, list[float]]:
        return _tangent(self, estimates, us)

    def _call(self, point: list[float]) -> object:
        with np.errstate(all="ignore"):
            return self._function(**dict(zip(self._names, point, strict=True)))

    def _value_or_nan(self, point: list[float]) -> float:
        try:
            result = self._call(point)
        except (ArithmeticError, ValueError):
            return math.nan
        return math.nan if result is None or isinstance(result, complex) else float(result)  # type: ignore[arg-type]

    def value(self, estimates: Floats) -> float:
        try:
            result = self._call(estimates.tolist())
        except (ArithmeticError, ValueError) as error:
            raise UncertaintyError(f"The model has no value at the inputs' estimates: {error}.") from error
        return to_float(result, "The model's result")

    def values(self, points: Floats) -> Floats:
        return np.array([self._value_or_nan(point) for point in points.T.tolist()])

    def slopes(self, points: Floats, us: Floats) -> Floats:
        return np.array([self._slopes_at(point, us.tolist()) for point in points.T.tolist()]).T

    def _slopes_at(self, point: list[float], us: list[float]) -> list[float]:
        def slope(place: int, size: float) -> float:
            def along(x: float) -> float:
                return self._value_or_nan([*point[:place], x, *point[place + 1 :]])

            return central_difference(along, point[place], us[place] or 1e-6 * abs(point[place]) or 1e-6, size)

        first = [slope(place, 0.0) for place in range(len(point))]
        # In a - b, rounding is set by a and b, not by their small difference.
        size = max((abs(c * x) for c, x in zip(first, point, strict=True) if math.isfinite(c)), default=0.0)
        noisy = [size > 1e5 * abs(c * u) for c, u in zip(first, us, strict=True)]
        return [slope(place, size) if noisy[place] else c for place, c in enumerate(first)]

    def slope_formula(self, name: str) -> str:
        return ""
