"""Checking a formula's units, once. What comes out is a tree of plain numbers with the conversions inside."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from ..gum.errors import UncertaintyError
from .messages import listed, quoted
from .quantities import Quantity
from .syntax import Node, number_node, times
from .temperatures import ABSOLUTE_KELVIN, Level, add_levels, shift_to
from .units import NO_UNIT, TEMPERATURE, Dimension, Unit, crosses_radians_and_cycles, si_unit


@dataclass(frozen=True)
class InputUnit:
    """All that the check needs to know of an input. Only temperatures and bare numbers can be `large`."""

    unit: Unit
    large: bool

    @staticmethod
    def of(estimate: Quantity) -> "InputUnit":
        unit = estimate.unit
        matters = unit is NO_UNIT or (unit.dimension == TEMPERATURE and not unit.zero)
        return InputUnit(unit, matters and abs(float(estimate.number)) * float(unit.factor) > ABSOLUTE_KELVIN)


@dataclass(frozen=True)
class Converted:
    """A tree that takes inputs in their own units, and gives the result in `unit`."""

    tree: Node
    unit: Unit
    notes: tuple[str, ...]
    cautions: tuple[str, ...]


@dataclass(frozen=True)
class _Step:
    """What one step of the formula means. Its tree gives SI units."""

    tree: Node
    dimension: Dimension = field(default_factory=Dimension)
    unit: Unit | None = None  # an input's unit, while the step still has it
    level: Level | None = None
    celsius_power: float = 0.0  # of t², say, where t is in °C
    typed_size: float = 1.0  # the SI size of the unit that unconverted inputs would give
    coefficient: float = 1.0  # the plain numbers that multiply the step

    @property
    def described(self) -> str:
        unit = self.unit or si_unit(self.dimension) if self.dimension else NO_UNIT
        return f"{quoted(self.tree.text)} ({unit.described})"

    @property
    def celsius(self) -> float:
        return 1.0 if self.level and self.level.has_arbitrary_zero else self.celsius_power


def convert_units(tree: Node, inputs: Mapping[str, InputUnit], unit: Unit) -> Converted:
    """Check the dimensions, and build in the conversions. With no `unit`, the formula's own is used."""
    checker = _Checker(inputs)
    tree, unit = checker.result(tree, unit)
    return Converted(tree, unit, tuple(checker.notes), tuple(checker.cautions))


def _flat_factors(node: Node, sign: int = 1) -> Iterator[tuple[Node, int]]:
    if node.kind != "product":
        yield node, sign
        return
    for operand, inner in zip(node.operands, node.signs, strict=True):
        yield from _flat_factors(operand, sign * inner)


def _raised(size: float, power: float) -> float:
    """size ** power, for sizes that serve only to spot a conversion typed by hand."""
    try:
        return math.pow(size, power)
    except (OverflowError, ValueError):
        return math.nan


class _Checker:
    def __init__(self, inputs: Mapping[str, InputUnit]) -> None:
        self.inputs = inputs
        # Dictionaries keep the order and drop repeats.
        self.notes: dict[str, None] = {}
        self.cautions: dict[str, None] = {}

    def result(self, tree: Node, unit: Unit) -> tuple[Node, Unit]:
        step = self._operand(tree)
        used = [self.inputs[name].unit for name in tree.names]
        if unit.dimension and all(one == NO_UNIT for one in used):
            return step.tree, unit  # no input has a unit, so the result's is only a label
        if unit == NO_UNIT:
            unit = step.unit or si_unit(step.dimension)
            if step.level and step.level.scale.zero != unit.zero:
                unit = step.level.scale
        if step.dimension != unit.dimension:
            raise UncertaintyError(
                f"The model gives {step.described}, which cannot be expressed in {unit.text}. "
                "Check the formula, and the unit of each input."
            )
        self._check_rates_and_levels(step, unit, used)
        self._check_typed_conversion(step, float(unit.factor))
        if "ratio" in unit.tags and not step.unit:
            self.notes[f"The formula gives a plain ratio, which is shown in {unit.text}."] = None
        shift = self._temperature_shift(step, unit, used)
        shifted = Node("sum", tree.text, (step.tree, number_node(shift)), (1, 1)) if shift else step.tree
        return times(shifted, 1 / unit.factor), unit

    def _temperature_shift(self, step: _Step, unit: Unit, used: list[Unit]) -> Fraction:
        if step.level:
            shift, note = shift_to(step.level, unit)
            if note:
                self.notes[note] = None
            if step.celsius and step.tree.kind == "product" and not math.isclose(step.level.added, 1):
                self._caution_celsius(step.tree)
            return shift
        if unit.zero and not any("°" in one.text for one in used):
            self.cautions[
                f"The result was taken as a temperature difference, so its zero was not moved for {unit.text}. "
                "If it is a temperature in kelvin, ask for it in K."
            ] = None
        return Fraction(0)

    def _check_rates_and_levels(self, step: _Step, unit: Unit, used: list[Unit]) -> None:
        rates = [one for one in used if one.dimension and crosses_radians_and_cycles(one, unit)]
        if rates and unit.dimension and not step.tree.has_pi:
            raise UncertaintyError(
                f"A factor of 2π lies between {rates[0].text} and {unit.text}, and the kit never adds one. "
                "Write it into the formula, as in 2*pi*f."
            )
        if any(one.factor == Fraction(1, 60) and "cycles" in one.tags for one in used):
            self.notes["60 rpm is read as 1 Hz. For radians per second, the formula needs its own 2π."] = None
        references = sorted({one.text for one in [*used, unit] if "level" in one.tags} - {"dB"})
        if step.unit and "level" in step.unit.tags and "level" not in unit.tags:
            references = [step.unit.text, unit.text]
        if len(references) > 1 and step.unit:
            raise UncertaintyError(f"Decibels add as typed, so {listed(references)} cannot be mixed. Use one of them.")

    def _check_typed_conversion(self, step: _Step, wanted_size: float) -> None:
        conversion = step.typed_size / wanted_size
        if not math.isclose(conversion, 1) and math.isclose(abs(step.coefficient), conversion, rel_tol=1e-3):
            self.cautions[
                f"The factor of {abs(step.coefficient):.4g} in {quoted(step.tree.text)} looks like a change of "
                "unit. The kit converts units itself, so it has now been applied twice. If so, take it out."
            ] = None

    def _caution_celsius(self, node: Node) -> None:
        self.cautions[
            f"{quoted(node.text)} uses a value in °C or °F as a factor, just as it was typed. "
            "If the formula needs the absolute temperature, or if the value is a difference, give it in K."
        ] = None

    def _operand(self, node: Node) -> _Step:
        """A step that no product follows, so nothing can still excuse a power of a Celsius value."""
        step = self._step(node)
        if step.celsius_power:
            self._caution_celsius(node)
        return step

    def _step(self, node: Node) -> _Step:
        if node.constant is not None:
            return _Step(node, coefficient=node.constant)
        if node.kind == "input":
            unit, large = self.inputs[node.name].unit, self.inputs[node.name].large
            level = Level(unit) if unit.zero or (large and unit.dimension) else None
            kept = None if unit == NO_UNIT else unit
            return _Step(times(node, unit.factor), unit.dimension, kept, level, typed_size=float(unit.factor))
        handlers = {"sum": self._sum, "product": self._product, "power": self._power}
        return handlers.get(node.kind, self._function)(node)

    def _is_bare(self, node: Node) -> bool:
        return all(self.inputs[name].unit == NO_UNIT for name in node.names)

    def _sum(self, node: Node) -> _Step:
        steps = [self._operand(operand) for operand in node.operands]
        lead = min(steps, key=lambda step: (not step.level, not step.dimension, not step.unit))
        bare_numbers = []
        for place, (operand, sign) in enumerate(zip(node.operands, node.signs, strict=True)):
            if lead.dimension == TEMPERATURE and self._is_bare(operand):
                lender = lead.level.scale if lead.level else lead.unit or si_unit(TEMPERATURE)
                self.notes[f"In {quoted(node.text)}, {operand.text} is read as {lender.attach(operand.text)}."] = None
                steps[place] = _Step(times(operand, lender.factor), TEMPERATURE, typed_size=float(lender.factor))
                large = all(self.inputs[name].large for name in operand.names)
                stand_in = 10.0 * ABSOLUTE_KELVIN if large else 1.0
                bare_numbers.append(sign * (stand_in if operand.constant is None else operand.constant))
            elif steps[place].dimension != lead.dimension:
                raise UncertaintyError(
                    f"{lead.described} and {steps[place].described} cannot be added or subtracted, because "
                    "they measure unlike things. A number with a unit belongs among the inputs."
                )
            elif lead.unit and self._is_bare(operand):
                self._check_bare_number(node, operand, lead.unit)
        for size in {step.typed_size for step in steps if step.coefficient == 1}:
            for step in steps:
                self._check_typed_conversion(step, size)
        levels = [step.level.times(sign) for step, sign in zip(steps, node.signs, strict=True) if step.level]
        # 1 + d is a plain number, even where d is in %.
        plain = not lead.dimension and any(operand.constant == 1 for operand in node.operands)
        unit = None if plain and lead.unit and "level" not in lead.unit.tags else lead.unit
        return _Step(
            replace(node, operands=tuple(step.tree for step in steps)),
            lead.dimension,
            unit,
            add_levels(levels, bare_numbers, node.text),
            typed_size=1.0 if plain else lead.typed_size,
        )

    def _check_bare_number(self, node: Node, bare: Node, unit: Unit) -> None:
        if unit.factor == 1 or bare.has_pi or bare.constant == 0:
            return
        if "angle" in unit.tags or ("humidity" in unit.tags and bare.constant != 1):
            raise UncertaintyError(
                f"In {quoted(node.text)}, {bare.text} has no unit, and it does not borrow {unit.text}. "
                "Make it an input, with its unit."
            )
        if bare.constant not in (None, 1):
            self.cautions[
                f"In {quoted(node.text)}, {bare.text} is read as a plain number, not as {unit.attach(bare.text)}. "
                "If you meant the latter, make it an input, with its unit."
            ] = None

    def _product(self, node: Node) -> _Step:
        factors = [(self._step(operand), sign) for operand, sign in _flat_factors(node)]
        dimension, typed_size, coefficient, order_of_coefficients = Dimension(), 1.0, 1.0, 0.0
        for step, sign in factors:
            dimension *= step.dimension**sign
            typed_size *= _raised(step.typed_size, sign)
            coefficient *= _raised(step.coefficient, sign)
            if sign > 0 and [base for base, _ in step.dimension.powers] == ["[temperature]"]:
                order_of_coefficients += max(-float(step.dimension.powers[0][1]), 0.0)

        varying = [(step, sign) for step, sign in factors if step.tree.names]
        celsius = [step.celsius * sign for step, sign in varying if step.celsius]
        only_scaled = len(varying) == 1 and celsius == [1.0]
        if celsius and not only_scaled and (min(celsius) < 0 or sum(celsius) > order_of_coefficients):
            self._caution_celsius(node)

        # The product keeps a factor's unit if the other factors together are a pure number.
        with_units = [(step, sign) for step, sign in varying if step.unit or step.dimension]
        alone = dimension or len(with_units) == 1
        keepers = [step for step, sign in with_units if sign > 0 and step.dimension == dimension and alone]
        keeper = keepers[0] if keepers else None
        level = keeper.level if keeper else None
        if level and len(varying) == 1:
            level = level.times(math.prod(_raised(s.coefficient, sign) for s, sign in factors if s is not keeper))
        tree = replace(node, operands=tuple(step.tree for step, _ in factors), signs=tuple(s for _, s in factors))
        return _Step(tree, dimension, keeper.unit if keeper else None, level, 0.0, typed_size, coefficient)

    def _power(self, node: Node) -> _Step:
        base, exponent = self._step(node.operands[0]), self._pure_number(node.operands[1], "An exponent")
        tree, power = replace(node, operands=(base.tree, exponent.tree)), node.operands[1].constant
        if power is None:
            if base.dimension:
                raise UncertaintyError(
                    f"The unit of {quoted(node.text)} would depend on an input. "
                    "Write the exponent as a number, or divide the base by a reference value first."
                )
            return _Step(tree)
        dimension = base.dimension ** Fraction(power).limit_denominator(1000)
        return _Step(tree, dimension, celsius_power=base.celsius * power, typed_size=_raised(base.typed_size, power))

    def _function(self, node: Node) -> _Step:
        if node.kind == "abs":
            step = self._step(node.operands[0])
            return replace(step, tree=replace(node, operands=(step.tree,)))
        if node.kind == "atan2":
            steps = [self._operand(operand) for operand in node.operands]
            if steps[0].dimension != steps[1].dimension:
                raise UncertaintyError(f"atan2 needs like things, not {steps[0].described} and {steps[1].described}.")
        else:
            steps = [self._pure_number(node.operands[0], f"What goes into {node.kind}")]
        if node.kind == "log" and node.text.startswith("log"):
            self.notes["log is the natural logarithm. For base 10, write log10."] = None
        return _Step(replace(node, operands=tuple(step.tree for step in steps)))

    def _pure_number(self, node: Node, role: str) -> _Step:
        step = self._operand(node)
        if step.dimension:
            raise UncertaintyError(f"{role} must be a pure number or an angle, but it is {step.described}.")
        self._check_typed_conversion(step, 1.0)
        return step
