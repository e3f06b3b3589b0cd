"""Experiments that feed a budget: an analysis of variance, and a calibration line."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace

from ..gum.anova import AnovaTable, analyse, dof_of_s_between
from ..gum.errors import UncertaintyError
from ..gum.line_fit import Line, fit, u_of_line
from ..gum.type_a import coded
from .budget import Budget
from .inputs import Input
from .messages import explains_bad_calls
from .numerals import to_decimal
from .quantities import Quantity
from .readings import as_list, parse_readings
from .sources import Source, repeatability, standard
from .units import NO_UNIT, Unit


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
            between = replace(between, caution=self.cautions[0])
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
        try:
            readings, unit = parse_readings(group, unit)
        except UncertaintyError as error:
            raise UncertaintyError(f"Group {place} cannot be used. {error}") from None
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
        reading = Input(x, *sources)
        if self._x_unit != NO_UNIT and not reading._estimate.unit.same_as(self._x_unit):
            reading = Input(Quantity(reading._estimate.value_in(self._x_unit), self._x_unit), *sources)
        place, unit = float(reading._estimate.number), reading._estimate.unit
        if unit != NO_UNIT and self._x_unit == NO_UNIT:
            raise UncertaintyError(f"The line was fitted to plain numbers, so give x without its unit, {unit.text}.")
        # Intercept and slope come from one s, so together they are one row with n − 2 degrees of freedom.
        fitted = standard(u_of_line(self, place), name="Fitted line", dof=self.n - 2, note=f"{self.n} points")
        if not self._x_span[0] <= place <= self._x_span[1]:
            caution = f"x = {place:g} is outside the fitted points, where nothing shows that the line stays straight."
            fitted = replace(fitted, caution=caution)
        height = Quantity(to_decimal(self.y_mean + self.slope * (place - self.x_mean)), self._y_unit)

        def y(line: float, x: float) -> float:
            return line + self.slope * (x - place)

        return Budget(y, {"line": Input(height, fitted), "x": reading}, self._y_unit.text)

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
