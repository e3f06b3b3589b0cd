"""Experiments that feed a budget: an analysis of variance, and a calibration line."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace
from functools import partial

from ..errors import UncertaintyError, refusals_in
from ..gum.anova import AnovaTable, analyse, dof_of_s_between
from ..gum.line_fit import Line, correlation_at, fit, u_of_line
from ..gum.type_a import coded
from ..messages import explains_bad_calls
from ..quantities.numerals import to_decimal
from ..quantities.quantity import Quantity, parse_quantity
from ..quantities.units import NO_UNIT, Unit, parse_unit
from .budget import Budget
from .inputs import Input
from .readings import as_list, parse_readings
from .sources import Source, repeatability, standard


@dataclass(frozen=True)
class Anova(AnovaTable):
    _unit: Unit = field(default=NO_UNIT, repr=False)

    @property
    def cautions(self) -> list[str]:
        found = []
        if self.ms_between < self.ms_within:
            found.append(
                "The groups differ less than their own scatter would make them, so the variance between groups "
                "came out negative and is taken as 0. The study was too small to show it; it may still exist."
            )
        if not self.ms_within:
            found.append("The readings within each group are identical. The display may be too coarse for the study.")
        return found

    @explains_bad_calls
    def sources(self, *, averaged: int, name: str = "Between groups") -> tuple[Source, Source]:
        """Two rows for a routine test in one group, whose result averages `averaged` readings.

        The study's own numbers of groups and repeats divide neither.
        """
        s_between, s_within = (Quantity(to_decimal(s), self._unit) for s in (self.s_between, self.s_within))
        note = f"analysis of variance of {self.dof_between + 1} groups"
        between = standard(s_between, name=name, dof=dof_of_s_between(self), note=note)
        if self.ms_between < self.ms_within:
            between = replace(between, caution=lambda _: self.cautions[0])
        return between, repeatability(s_within, averaged=averaged, dof=self.dof_within, note=note)

    def __repr__(self) -> str:
        figures = ("ms_between", "ms_within", "F", "s_between", "s_within")
        summary = ", ".join(f"{name}={getattr(self, name):.6g}" for name in figures)
        return "\n".join([f"Anova({summary})", *(f"Caution: {caution}" for caution in self.cautions)])


@explains_bad_calls
def anova(groups: Iterable[Iterable[object]] | Mapping[object, Iterable[object]]) -> Anova:
    """Separate the scatter between groups of readings from the scatter within them. Sizes may differ.

    >>> round(anova([[5.3, 5.2, 5.4], [5.1, 5.2, 5.0]]).s_within, 6)
    0.1
    """
    if hasattr(groups, "columns"):
        raise UncertaintyError("A table may hold its groups in rows or in columns. Give a list of groups.")
    unit, parsed = NO_UNIT, []
    for place, group in enumerate(as_list(groups.values() if isinstance(groups, Mapping) else groups, "The groups"), 1):
        with refusals_in(f"Group {place} cannot be used."):
            readings, unit = parse_readings(group, unit)
        parsed.append(readings)
    origin = next((group[0] for group in parsed if len(group)), 0.0)
    return Anova(**asdict(analyse([coded(group, origin) for group in parsed])), _unit=unit)


@dataclass(frozen=True)
class LineFit(Line):
    _x_unit: Unit = field(default=NO_UNIT, repr=False)
    _y_unit: Unit = field(default=NO_UNIT, repr=False)
    _x_span: tuple[float, float] = field(default=(0.0, 0.0), repr=False)

    @explains_bad_calls
    def at(self, x: object, *sources: Source) -> Budget:
        """The budget for the line's value at a reading x, with any sources of uncertainty in that reading."""
        typed = parse_quantity(x)
        reading = Quantity(typed.number, self._x_unit if typed.unit == NO_UNIT else typed.unit)
        reading.value_in(self._x_unit)  # refuses a unit that the points did not have
        # The line is anchored at its first point: an intercept far from the data would lose digits.
        x0, fitted = self._x_span[0], partial(standard, dof=self.n - 2, note=f"fit to {self.n} points")
        height = replace(fitted(u_of_line(self, x0), name="Line's height"), caution=self._beyond_points)
        per_x = f"/({self._x_unit.text})" if self._x_unit.text else ""
        slope_unit = parse_unit((f"({self._y_unit.text})" if self._y_unit.text else "1") + per_x)
        inputs = {
            "a": Input(Quantity(to_decimal(self.y_mean + self.slope * (x0 - self.x_mean)), self._y_unit), height),
            "b": Input(Quantity(to_decimal(self.slope), slope_unit), fitted(self.u_slope, name="Line's slope")),
            "x": Input(reading, *sources),
            "x0": Quantity(to_decimal(x0), self._x_unit),
        }
        return Budget("y = a + b*(x - x0)", inputs, self._y_unit.text, {("a", "b"): correlation_at(self, x0)})

    def _beyond_points(self, estimates: Mapping[str, Quantity]) -> str:
        if self._x_span[0] <= float(estimates["x"].value_in(self._x_unit)) <= self._x_span[1]:
            return ""
        return f"x = {estimates['x']} is outside the fitted points, where nothing shows that the line stays straight."

    def __repr__(self) -> str:
        figures = ("intercept", "u_intercept", "slope", "u_slope", "correlation", "s")
        return f"LineFit({', '.join(f'{name}={getattr(self, name):.6g}' for name in figures)})"


@explains_bad_calls
def fit_line(x: Iterable[object], y: Iterable[object]) -> LineFit:
    """Fit y = intercept + slope·x by least squares, taking x as exact.

    >>> fit_line([0, 1, 2], [1, 3, 5]).at(10).value
    21.0
    """
    (xs, x_unit), (ys, y_unit) = parse_readings(x), parse_readings(y)
    line = fit(xs, ys)
    return LineFit(**asdict(line), _x_unit=x_unit, _y_unit=y_unit, _x_span=(float(min(xs)), float(max(xs))))
