"""Telling a temperature from a temperature difference, so that 273.15 is never added without a word.

A value in °C or °F stays on its own scale throughout a formula. We only count how many temperatures
have been added and subtracted: `t - t0` is a difference, while `t + dt` and `(t1 + t2)/2` are temperatures.
"""

from dataclasses import dataclass, replace
from fractions import Fraction

from ..errors import UncertaintyError
from ..messages import quoted
from ..quantities.units import ABSOLUTE_KELVIN, Unit


@dataclass(frozen=True)
class Level:
    """How many temperatures on one scale have been added, and how many subtracted."""

    scale: Unit
    added: float = 1.0
    subtracted: float = 0.0

    @property
    def is_difference(self) -> bool:
        return abs(self.added - self.subtracted) < 1e-9

    @property
    def has_arbitrary_zero(self) -> bool:
        """Whether this is a Celsius or Fahrenheit value outside any difference."""
        return bool(self.scale.zero) and not (self.added and self.subtracted)

    def times(self, number: float) -> "Level":
        added, subtracted = abs(number) * self.added, abs(number) * self.subtracted
        return Level(self.scale, added, subtracted) if number >= 0 else Level(self.scale, subtracted, added)


def add_levels(levels: list[Level], bare_numbers: list[float], text: str) -> Level | None:
    """The level of a sum, from its signed terms. `bare_numbers` have borrowed the terms' unit."""
    temperatures = [level for level in levels if not level.is_difference]
    if not temperatures:
        return levels[0] if levels else None
    scale = temperatures[0].scale
    other = next((level.scale for level in temperatures if level.scale.zero != scale.zero), None)
    if other:
        raise UncertaintyError(
            f"{quoted(text)} mixes temperatures in {scale.text} and in {other.text}, whose zeros differ. "
            f"Give them on one scale. (A value of up to {ABSOLUTE_KELVIN} K counts as a difference.)"
        )
    total = Level(scale, sum(one.added for one in temperatures), sum(one.subtracted for one in temperatures))
    for number in bare_numbers:
        kelvin = number * scale.factor
        if not scale.zero and abs(kelvin) < ABSOLUTE_KELVIN:
            raise UncertaintyError(
                f"{quoted(text)} mixes more than {ABSOLUTE_KELVIN} K with a small bare number, which looks "
                "like a Celsius value. Give the temperature in °C, or make the number an input with its unit."
            )
        if scale.zero and abs(kelvin - scale.zero) < 0.5 and total.added > total.subtracted:
            total = replace(total, scale=Unit("K", dimension=scale.dimension))  # t + 273.15, by hand
        elif number * (total.added - total.subtracted) < 0:
            total = Level(total.scale, 1.0, 1.0)
    return total


def shift_to(level: Level, unit: Unit) -> tuple[Fraction, str]:
    """The kelvin to add so that a result reads in `unit`, and a note that says so."""
    if level.scale.zero and any(abs(level.added - factor) < 2e-3 for factor in (9 / 5, 5 / 9)):
        raise UncertaintyError(
            "The formula seems to convert between °C and °F. The kit does that itself, so a formula needs "
            'no conversion factors of its own: ask for unit="°C" or unit="°F".'
        )
    if level.scale.zero == unit.zero or unit.text.lower().startswith(("δ", "delta")):
        return Fraction(0), ""
    whole = all(abs(count - round(count)) < 1e-9 for count in (level.added, level.subtracted))
    if level.is_difference and (whole or "°F" not in (level.scale.text, unit.text)):
        return Fraction(0), f"The result is a temperature difference, so its zero was not moved for {unit.text}."
    if whole and not level.subtracted:
        shift = level.scale.zero - unit.zero
        return shift, (
            f"The result is a temperature, converted from {level.scale.text} to {unit.text} "
            f"by moving its zero by {abs(float(shift)):.5g} K."
        )
    raise UncertaintyError(
        f"It is unclear whether the result is a temperature or a difference, so it cannot go from "
        f"{level.scale.text} to {unit.text}. Ask for it in {level.scale.text}, or give the differences in K."
    )
