"""What the unit check knows about each input, and about each step of a formula."""

import math
from dataclasses import dataclass, field

from ..messages import quoted
from ..quantities.quantity import Quantity
from ..quantities.units import ABSOLUTE_KELVIN, CELSIUS_ZERO, NO_UNIT, TEMPERATURE, Dimension, Unit, si_unit
from .syntax import Node
from .temperatures import Level


@dataclass(frozen=True)
class InputUnit:
    """An input's unit, and as little of its value as the check needs, so that a budget's variants share one check.

    `size` stands in for a bare number or a kelvin value: 0, 1 (small), 1000 (large), or 273.15 itself.
    """

    unit: Unit
    size: float = 1.0

    @staticmethod
    def of(estimate: Quantity) -> "InputUnit":
        unit = estimate.unit
        if unit is not NO_UNIT and (unit.dimension != TEMPERATURE or unit.zero):
            return InputUnit(unit)
        number = float(estimate.number) * float(unit.factor)
        if abs(number - CELSIUS_ZERO) < 0.5:
            return InputUnit(unit, float(CELSIUS_ZERO))
        return InputUnit(unit, 1000.0 if abs(number) > ABSOLUTE_KELVIN else float(number != 0))


@dataclass(frozen=True)
class Step:
    """What one step means. Its tree gives SI units."""

    tree: Node
    dimension: Dimension = field(default_factory=Dimension)
    unit: Unit | None = None  # an input's unit, while the step still has it
    level: Level | None = None
    turning: frozenset[str] = frozenset()  # "angle" or "cycles", between which lies a 2π
    celsius_power: float = 0.0  # of t², say, where t is in °C
    typed_size: float = 1.0  # the SI size of the unit that unconverted inputs would give
    coefficient: float = 1.0  # the plain numbers that multiply the step

    @property
    def described(self) -> str:
        return f"{quoted(self.tree.text)} ({(self.unit or si_unit(self.dimension)).described})"

    @property
    def celsius(self) -> float:
        return 1.0 if self.level and self.level.has_arbitrary_zero else self.celsius_power


@dataclass
class Findings:
    """What the check has to tell the user. `small_differences` must stay under 100 K at any estimates."""

    notes: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    small_differences: list[Node] = field(default_factory=list)

    def celsius_factor(self, node: Node) -> None:
        self.cautions.append(
            f"{quoted(node.text)} uses a value in °C or °F as a factor, just as it was typed. That is right for "
            "a formula written for that scale. If it needs the absolute temperature, give the value in K."
        )

    def check_typed_conversion(self, step: Step, wanted_size: float) -> None:
        conversion = step.typed_size / wanted_size
        if not math.isclose(conversion, 1) and math.isclose(abs(step.coefficient), conversion, rel_tol=1e-3):
            self.cautions.append(
                f"The factor of {abs(step.coefficient):.4g} in {quoted(step.tree.text)} looks like a change of "
                "unit. The kit converts units itself, so it has now been applied twice. If so, take it out."
            )
