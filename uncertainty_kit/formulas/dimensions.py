"""Following units through a formula, step by step, and building the conversions to SI into its tree."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from ..errors import UncertaintyError
from ..messages import quoted
from ..quantities.units import (
    ABSOLUTE_KELVIN,
    DECIBELS,
    NO_UNIT,
    TEMPERATURE,
    TURNING,
    Dimension,
    Unit,
    parse_unit,
    si_unit,
)
from .syntax import Node, times
from .temperatures import Level, add_levels
from .unit_steps import Findings, InputUnit, Step


def _flat_factors(node: Node, sign: int = 1) -> Iterator[tuple[Node, int]]:
    if node.kind != "product":
        yield node, sign
        return
    for operand, inner in zip(node.operands, node.signs, strict=True):
        yield from _flat_factors(operand, sign * inner)


def _raised(size: float, power: float) -> float:
    """size ** power, for sizes that serve only to spot a conversion typed by hand."""
    try:
        return math.pow(size, power) or math.nan
    except (OverflowError, ValueError):
        return math.nan


def can_be_decibels(step: Step) -> bool:
    """20*log10(x) and a bare number can; a percentage cannot."""
    return not step.dimension and not step.unit


class UnitCheck:
    def __init__(self, inputs: Mapping[str, InputUnit]) -> None:
        self.inputs = inputs
        self.findings = Findings()

    def whole(self, node: Node) -> Step:
        """A step that no product follows, so nothing can still excuse a power of a Celsius value."""
        step = self._step(node)
        if step.celsius_power:
            self.findings.celsius_factor(node)
        return step

    def is_bare(self, node: Node) -> bool:
        return all(self.inputs[name].unit == NO_UNIT for name in node.names)

    def scales_mentioned(self, node: Node) -> set[str]:
        """The °C or °F in the inputs' units, as in µV/°C."""
        texts = [self.inputs[name].unit.text for name in node.names]
        return {f"°{scale}" for text in texts for scale in re.findall(r"(?:°|deg ?)([CF])", text)}

    def _step(self, node: Node) -> Step:
        if node.constant is not None:
            return Step(node, coefficient=node.constant)
        if node.kind == "input":
            unit, size = self.inputs[node.name].unit, self.inputs[node.name].size
            level = Level(unit) if unit.zero or (size > ABSOLUTE_KELVIN and unit.dimension) else None
            kept, turning = None if unit == NO_UNIT else unit, unit.tags & TURNING
            return Step(times(node, unit.factor), unit.dimension, kept, level, turning, typed_size=float(unit.factor))
        handlers = {"sum": self._sum, "product": self._product, "power": self._power}
        return handlers.get(node.kind, self._function)(node)

    def _sum(self, node: Node) -> Step:
        steps = [self.whole(operand) for operand in node.operands]
        lead = min(steps, key=lambda step: (not step.level, not step.dimension, not step.unit))
        # In 1 - 0.0002*(t - 20) it is the coefficient that lacks a unit, not the 1.
        lends = lead.dimension == TEMPERATURE and not (
            lead.level and lead.level.is_difference and lead.coefficient != 1
        )
        bare_numbers = []
        for place, (operand, sign) in enumerate(zip(node.operands, node.signs, strict=True)):
            if lends and self.is_bare(operand):
                steps[place] = self._lend_unit(node, operand, lead)
                size = max(self.inputs[name].size for name in operand.names) if operand.names else operand.constant
                bare_numbers.append(sign * (size or 0.0))
            else:
                self._check_term(node, steps[place], lead)
        for size in {step.typed_size for step in steps if step.coefficient == 1}:
            for step in steps:
                self.findings.check_typed_conversion(step, size)
        signed = list(zip(steps, node.signs, strict=True))
        level = add_levels([step.level.times(sign) for step, sign in signed if step.level], bare_numbers, node.text)
        if level and level.is_difference and level.scale.zero and not bare_numbers:
            self.findings.notes.append(f"{quoted(node.text)} is read as a difference between temperatures.")
        tree = replace(node, operands=tuple(step.tree for step in steps))
        if lead.dimension == DECIBELS:
            return Step(tree, DECIBELS, _decibel_unit(signed))
        if not lead.dimension and any(operand.constant == 1 for operand in node.operands):
            return Step(tree)  # 1 + d is a plain number, even where d is in %
        return Step(tree, lead.dimension, lead.unit, level, lead.turning, typed_size=lead.typed_size)

    def _lend_unit(self, node: Node, bare: Node, lead: Step) -> Step:
        unit = lead.level.scale if lead.level else lead.unit or si_unit(TEMPERATURE)
        reading = f"in {unit.text}" if bare.names else f"as {unit.attach(bare.text)}"
        self.findings.notes.append(f"In {quoted(node.text)}, {bare.text} is read {reading}.")
        return Step(times(bare, unit.factor), TEMPERATURE, typed_size=float(unit.factor))

    def _check_term(self, node: Node, term: Step, lead: Step) -> None:
        if lead.dimension == DECIBELS and can_be_decibels(term):
            return
        is_crossed = term.turning ^ lead.turning == TURNING and not node.has_pi
        if term.dimension != lead.dimension or is_crossed:
            raise UncertaintyError(
                f"{lead.described} and {term.described} cannot be added or subtracted, because "
                "they measure unlike things. A number with a unit belongs among the inputs."
            )
        if lead.unit and self.is_bare(term.tree):
            self._check_bare_number(node, term.tree, lead.unit)
        is_in_kelvin = not term.level and not self.scales_mentioned(term.tree)
        if lead.level and lead.level.has_arbitrary_zero and is_in_kelvin:
            self.findings.small_differences.append(term.tree)
            self.findings.notes.append(f"In {quoted(node.text)}, {term.tree.text} is read as a difference.")

    def _check_bare_number(self, node: Node, bare: Node, unit: Unit) -> None:
        if unit.factor == 1 or bare.has_pi or bare.constant == 0:
            return
        if "angle" in unit.tags or ("humidity" in unit.tags and bare.constant != 1):
            raise UncertaintyError(
                f"In {quoted(node.text)}, {bare.text} has no unit, and it does not borrow {unit.text}. "
                "Make it an input, with its unit."
            )
        is_correction = bare.kind == "input" and not self.inputs[bare.name].size
        if is_correction or bare.constant not in (None, 1):
            self.findings.cautions.append(
                f"In {quoted(node.text)}, {bare.text} is read as a plain number, not as {unit.attach(bare.text)}. "
                "If you meant the latter, give it as an input with its unit."
            )

    def _product(self, node: Node) -> Step:
        factors = [(self._step(operand), sign) for operand, sign in _flat_factors(node)]
        varying = [(step, sign) for step, sign in factors if step.tree.names]
        self._check_celsius_factors(node, varying)
        dimension = math.prod((step.dimension**sign for step, sign in factors), start=Dimension())

        # The product keeps a factor's unit if the other factors together are a pure number.
        with_units = [(step, sign) for step, sign in varying if step.unit or step.dimension]
        alone = dimension or len(with_units) == 1
        keeper = next((step for step, sign in with_units if sign > 0 and step.dimension == dimension and alone), None)
        level = keeper.level if keeper else None
        if level and len(varying) == 1:
            level = level.times(math.prod(_raised(s.coefficient, sign) for s, sign in factors if s is not keeper))
        above, below = (frozenset().union(*(s.turning for s, sign in varying if sign == side)) for side in (1, -1))
        if above ^ below == TURNING and above and below and not node.has_pi:
            raise UncertaintyError(f"{quoted(node.text)} sets radians against cycles. Write the 2*pi into the formula.")
        coefficient = math.prod(_raised(step.coefficient, sign) for step, sign in factors)
        is_angular_rate = any(step.turning == {"angle"} and step.dimension for step, sign in varying if sign > 0)
        if is_angular_rate and math.isclose(abs(coefficient), math.tau):
            self.findings.cautions.append(f"{quoted(node.text)} multiplies by 2π a rate that is in radians already.")
        has_turned = node.has_pi and bool(above)  # the formula has its own 2π
        return Step(
            replace(node, operands=tuple(step.tree for step, _ in factors), signs=tuple(sign for _, sign in factors)),
            dimension,
            keeper.unit if keeper and not has_turned else None,
            level,
            frozenset() if has_turned else above - below,
            typed_size=math.prod(_raised(step.typed_size, sign) for step, sign in factors) or math.nan,
            coefficient=coefficient,
        )

    def _check_celsius_factors(self, node: Node, factors: list[tuple[Step, int]]) -> None:
        """A coefficient in 1/K excuses one Celsius factor, and one in 1/K² excuses two."""
        powers = [step.celsius * sign for step, sign in factors if step.celsius]
        excused = sum(
            max(-float(step.dimension.powers[0][1]), 0.0)
            for step, sign in factors
            if sign > 0 and [base for base, _ in step.dimension.powers] == ["[temperature]"]
        )
        scales = {step.level.scale.text for step, _ in factors if step.level and not step.level.is_difference}
        per_degree = [self.scales_mentioned(step.tree) for step, _ in factors if step.dimension == TEMPERATURE**-1]
        if scales and any(mentioned and not mentioned & scales for mentioned in per_degree):
            self.findings.cautions.append(
                f"{quoted(node.text)} multiplies a coefficient for one temperature scale by a value on another. "
                "That is right only if the value is a difference."
            )
        is_only_scaled = len(factors) == 1 and powers == [1.0]
        if powers and not is_only_scaled and (min(powers) < 0 or sum(powers) > excused):
            self.findings.celsius_factor(node)

    def _power(self, node: Node) -> Step:
        base, exponent = self._step(node.operands[0]), self._pure_number(node.operands[1], "An exponent")
        tree, power = replace(node, operands=(base.tree, exponent.tree)), node.operands[1].constant
        if power is None:
            if base.dimension:
                raise UncertaintyError(
                    f"The unit of {quoted(node.text)} would depend on an input. "
                    "Write the exponent as a number, or divide the base by a reference value first."
                )
            return Step(tree)
        dimension = base.dimension ** Fraction(power).limit_denominator(1000)
        return Step(tree, dimension, celsius_power=base.celsius * power, typed_size=_raised(base.typed_size, power))

    def _function(self, node: Node) -> Step:
        if node.kind == "abs":
            step = self._step(node.operands[0])
            return replace(step, tree=replace(node, operands=(step.tree,)))
        if node.kind == "atan2":
            steps = [self.whole(operand) for operand in node.operands]
            if steps[0].dimension != steps[1].dimension:
                raise UncertaintyError(f"atan2 needs like things, not {steps[0].described} and {steps[1].described}.")
        else:
            steps = [self._pure_number(node.operands[0], f"What goes into {node.kind}")]
        if node.kind in ("sin", "cos", "tan") and steps[0].turning == {"cycles"}:
            raise UncertaintyError(f"{quoted(node.text)} needs an angle, not a count of cycles. Multiply by 2*pi.")
        if node.kind == "log" and node.text.startswith("log"):
            self.findings.notes.append("log is the natural logarithm. For base 10, write log10.")
        return Step(replace(node, operands=tuple(step.tree for step in steps)))

    def _pure_number(self, node: Node, role: str) -> Step:
        step = self.whole(node)
        if step.dimension and step.dimension != DECIBELS:
            raise UncertaintyError(f"{role} must be a pure number or an angle, but it is {step.described}.")
        self.findings.check_typed_conversion(step, 1.0)
        return step


def _decibel_unit(terms: list[tuple[Step, int]]) -> Unit:
    """dBm plus dB is dBm, and dBm minus dBm is dB."""
    absolute = [(step.unit, sign) for step, sign in terms if step.unit and "absolute level" in step.unit.tags]
    return absolute[0][0] if sum(sign for _, sign in absolute) else parse_unit("dB")
