"""A number with its unit, from text, a pint quantity or a plain number."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from ..errors import Code, UncertaintyError
from ..gum.type_a import EXACT
from .numerals import Marks, split_number, to_decimal
from .units import (
    ABSOLUTE_KELVIN,
    DECIBELS,
    NO_UNIT,
    TEMPERATURE,
    Unit,
    as_torque,
    crosses_radians_and_cycles,
    parse_unit,
)


@dataclass(frozen=True)
class Quantity:
    number: Decimal
    unit: Unit = NO_UNIT

    def __str__(self) -> str:
        return self.unit.attach(str(self.number).lower())

    def difference_in(self, unit: Unit) -> Decimal:
        """The size of this step or ± amount in another unit. With no unit of its own, it is in that one.

        >>> parse_quantity("0.9 °F").difference_in(parse_unit("°C"))
        Decimal('0.5')
        """
        return self._converted(unit, Fraction(0))

    def value_in(self, unit: Unit) -> Decimal:
        """This reading or limit in another unit, moving the zero of a temperature scale.

        >>> parse_quantity("77 °F").value_in(parse_unit("°C"))
        Decimal('25')
        """
        if self.unit.dimension == unit.dimension == DECIBELS and self.unit.text != unit.text:
            raise UncertaintyError(f"{self} is not in {unit.text}, and levels are not converted. Use one unit.")
        is_in_kelvin = self.unit.dimension == TEMPERATURE and not self.unit.zero
        if unit.zero and is_in_kelvin and float(self.number) * self.unit.factor <= ABSOLUTE_KELVIN:
            raise UncertaintyError(
                f"{self} may be a temperature or a difference, so it cannot be set beside {unit.text}. Use one unit."
            )
        return self._converted(unit, self.unit.zero - unit.zero)

    def _converted(self, unit: Unit, shift: Fraction) -> Decimal:
        if self.unit in (NO_UNIT, unit):
            return self.number
        if (self.unit.tags | unit.tags) >= {"gauge", "absolute"}:
            raise UncertaintyError(f"{self} is not in {unit.text}: the two differ by the pressure of the air. Use one.")
        if crosses_radians_and_cycles(self.unit, unit) or self.unit.dimension != unit.dimension:
            if (as_torque(self.unit), as_torque(unit)) != (self.unit, unit):
                return Quantity(self.number, as_torque(self.unit))._converted(as_torque(unit), shift)
            if unit == NO_UNIT:
                raise UncertaintyError(
                    f"{self} has a unit, but the value that it goes with has none.", code=Code.WRONG_UNIT
                )
            hint = ' For a temperature, write "°C" or "°F".' if {self.unit.text, unit.text} & {"C", "F"} else ""
            raise UncertaintyError(
                f"{self} cannot be converted to {unit.text}: they measure unlike things.{hint}", code=Code.WRONG_UNIT
            )
        exact = (Fraction(self.number) * self.unit.factor + shift) / unit.factor
        return EXACT.divide(exact.numerator, exact.denominator)


def parse_quantity(given: object, marks: Marks = Marks.USUAL) -> Quantity:
    """Read a quantity.

    >>> print(parse_quantity("−0,4 mm"))
    -0.4 mm
    """
    if isinstance(given, Quantity):
        return given
    if isinstance(given, str):
        number, rest = split_number(given, marks)
        if "±" in rest or "+/-" in rest:
            raise UncertaintyError(
                f'"{given}" holds a value and a ± amount. Give the value alone, and the amount as a source, '
                'as in Input("5 mm", rectangular("0.1 mm")).'
            )
        return Quantity(number, parse_unit(rest))
    if hasattr(given, "magnitude") and hasattr(given, "units"):
        return Quantity(to_decimal(given.magnitude), parse_unit(given.units))
    return Quantity(to_decimal(given))


def shared_unit(*quantities: Quantity) -> Unit:
    """The unit in which to compare values. °C comes before K, so that a doubtful kelvin value is noticed."""
    units = [quantity.unit for quantity in quantities if quantity.unit != NO_UNIT]
    return max(units, key=lambda unit: bool(unit.zero), default=NO_UNIT)
