"""The ± amount of a source: "3 mL", "0.1 %", or a data sheet's "0.01 % of reading + 0.005 % of 10 V"."""

import re
from dataclasses import dataclass

from ..errors import UncertaintyError
from ..messages import quoted
from .numerals import MAX_TEXT, normalized
from .quantity import Quantity, parse_quantity
from .units import DECIBELS

_PLUS = re.compile(r"(?<![\d.][eE])(?<!\^)\+")
_OF_READING = re.compile(r"\s*(?:\bof\s+(?:the\s+)?)?\b(?:reading|rdg|value)\b\.?$", re.IGNORECASE)


@dataclass(frozen=True)
class _Part:
    size: Quantity
    of_reading: bool = False
    of: Quantity | None = None

    def is_relative_to(self, estimate: Quantity) -> bool:
        if self.of_reading:
            return True
        unit = self.size.unit
        if self.of is not None or unit.dimension:
            return False
        if "/" in unit.text and not unit.tags:  # 5 µV/V, of a voltage
            return bool(estimate.unit.dimension)
        return "ratio" in unit.tags and not unit.same_as(estimate.unit)

    def in_unit_of(self, estimate: Quantity) -> float:
        fraction = float(self.size.number) * float(self.size.unit.factor)
        if self.of is not None:
            return fraction * abs(float(self.of.difference_in(estimate.unit)))
        if not self.is_relative_to(estimate):
            return float(self.size.difference_in(estimate.unit))
        if self.size.number and not estimate.number:
            raise UncertaintyError(
                f"{self.size} of an estimate of zero is zero, which is seldom meant. "
                f'Say what it is a part of, as in "{self.size} of 10 {estimate.unit.text}", or give the amount itself.'
            )
        if not self.of_reading and (estimate.unit.zero or estimate.unit.dimension == DECIBELS):
            raise UncertaintyError(
                f"{self.size} of {estimate} is unclear, because that scale's zero is a convention. "
                f'Give the amount in {estimate.unit.text}, or write "{self.size} of reading".'
            )
        return fraction * abs(float(estimate.number))


@dataclass(frozen=True)
class Amount:
    """An amount as typed. It has no size until it meets an estimate, so one source can serve many inputs."""

    text: str
    parts: tuple[_Part, ...]

    def in_unit_of(self, estimate: Quantity) -> float:
        """The parts of a data sheet's sum add as they are, not in quadrature.

        >>> parse_amount("1 % + 5 mV").in_unit_of(parse_quantity("2 V"))
        0.025
        """
        return sum(part.in_unit_of(estimate) for part in self.parts)

    def as_typed(self, estimate: Quantity) -> Quantity | None:
        """The amount, if it is one quantity and not a part of anything."""
        first, *others = self.parts
        return None if others or first.of or first.is_relative_to(estimate) else first.size

    def doubt(self, estimate: Quantity) -> str:
        """A caution where ppm or ppb is taken of an estimate that is itself a trace."""
        unit = estimate.unit
        for part in self.parts:
            is_trace = not unit.dimension and max(unit.factor, part.size.unit.factor) < 0.001 and unit.tags <= {"ratio"}
            if is_trace and not part.of_reading and part.is_relative_to(estimate):
                return f"{part.size} was read as a part of {estimate}. For an absolute amount, give it in {unit.text}."
        return ""

    def how_read(self, estimate: Quantity) -> str:
        """The amount in full, if its size is not simply the number typed."""
        if size := self.as_typed(estimate):
            return f"{size} as it stands, not as a part of {estimate}" if "ratio" in size.unit.tags else ""
        wholes = [part.of or (estimate if part.is_relative_to(estimate) else None) for part in self.parts]
        return " + ".join(
            f"{part.size} of {whole.unit.attach(f'{float(whole.number):.10g}')}" if whole else str(part.size)
            for part, whole in zip(self.parts, wholes, strict=True)
        )


def parse_amount(given: object) -> Amount:
    if not isinstance(given, str):
        part = _checked(_Part(parse_quantity(given)))
        return Amount(str(part.size), (part,))
    if len(given) > MAX_TEXT:
        raise UncertaintyError(f"{quoted(given)} is too long for an amount: the limit is {MAX_TEXT} characters.")
    text = re.sub(r"^(±|\+/?-|\+)\s*", "", " ".join(normalized(given).split()))
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1]
    return Amount(text, tuple(_checked(_parse_part(piece.strip())) for piece in _PLUS.split(text)))


def _parse_part(text: str) -> _Part:
    text = re.sub(r"( of (?:the )?\d.*?) (?:range|span|full.scale|F\.?S)$", r"\1", text).replace(" of the ", " of ")
    if re.search(r"\b(range|full.scale|F\.?S|span|digits?|dgts?|counts?)\b", text):
        raise UncertaintyError(
            f"{quoted(text)} depends on the instrument's range or last digit, which the kit cannot know. "
            'Put in the figure, as in "0.005 % of 10 V" or "0.002 V".'
        )
    size, of_reading = _OF_READING.subn("", text)
    size, _, whole = size.partition(" of ")
    part = _Part(parse_quantity(size), bool(of_reading), parse_quantity(whole) if whole else None)
    unit = part.size.unit
    if (of_reading or whole) and (unit.dimension or unit.tags - {"ratio"} or (of_reading and whole)):
        raise UncertaintyError(f'{quoted(text)} cannot be read. Write a part of a whole like "2 % of reading".')
    return part


def _checked(part: _Part) -> _Part:
    if part.size.number < 0:
        raise UncertaintyError(f"An uncertainty or a ± amount cannot be negative, but this one is {part.size}.")
    return part
