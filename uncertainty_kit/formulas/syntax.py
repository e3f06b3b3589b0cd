"""A formula's syntax tree, and its value in plain floats."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ..errors import UncertaintyError
from ..messages import quoted

FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "log": math.log,
    **{name: getattr(math, name) for name in ("exp", "log10", "log2", "sinh", "cosh", "tanh")},
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "atan2")},
}


@dataclass(frozen=True, eq=False)
class Node:
    """One step of a formula, and the text that it came from.

    `kind` is "number", "pi", "input", "sum", "product", "power" or a name in FUNCTIONS.
    `signs` is +1 or −1 for each operand of a sum (add or subtract) or a product (multiply or divide).
    """

    kind: str
    text: str
    operands: tuple["Node", ...] = ()
    signs: tuple[int, ...] = ()
    number: Fraction = Fraction(0)
    name: str = ""

    @cached_property
    def names(self) -> frozenset[str]:
        if self.kind == "input":
            return frozenset([self.name])
        return frozenset().union(*(operand.names for operand in self.operands))

    @cached_property
    def size(self) -> int:
        return 1 + sum(operand.size for operand in self.operands)

    @cached_property
    def depth(self) -> int:
        return 1 + max((operand.depth for operand in self.operands), default=0)

    @cached_property
    def has_pi(self) -> bool:
        return self.kind == "pi" or any(operand.has_pi for operand in self.operands)

    @cached_property
    def constant(self) -> float | None:
        """The value, if it depends on no input."""
        return None if self.names else evaluate(self, {})

    @cached_property
    def total_power(self) -> float:
        """The highest power that nested exponents raise anything to."""
        inner = max((operand.total_power for operand in self.operands), default=1.0)
        if self.kind == "exp" or (self.kind == "power" and self.operands[1].names):  # exp(n ln x) is x to the n
            return max(inner, self.operands[-1].times_a_log)
        return inner * max(1.0, abs(self.operands[1].constant or 1.0)) if self.kind == "power" else inner

    @cached_property
    def times_a_log(self) -> float:
        """The largest number by which this multiplies the logarithm of an input, or 0."""
        if self.kind.startswith("log"):
            return self.total_power if self.names else 0.0
        inner = max((operand.times_a_log for operand in self.operands), default=0.0)
        if self.kind != "product":
            return inner if self.kind == "sum" else 0.0
        pairs = zip(self.signs, self.operands, strict=True)
        return inner * abs(
            math.prod(one.constant if sign > 0 else 1 / one.constant for sign, one in pairs if one.constant)
        )


def number_node(number: Fraction) -> Node:
    return Node("number", str(number), number=number)


def times(node: Node, factor: Fraction) -> Node:
    return node if factor == 1 else Node("product", node.text, (number_node(factor), node), (1, 1))


def evaluate(node: Node, values: Mapping[str, float]) -> float:
    """The value, or a refusal that names the step at which there is none."""
    if node.kind == "input":
        return values[node.name]
    operands = [evaluate(operand, values) for operand in node.operands]
    try:
        result = _apply(node, operands)
    except ZeroDivisionError:
        raise UncertaintyError(f"{quoted(node.text)} divides by zero at these values.") from None
    except OverflowError:
        result = math.inf
    except ValueError:
        at = " and ".join(f"{operand:g}" for operand in operands)
        raise UncertaintyError(f"{quoted(node.text)} has no real value, because it is taken at {at}.") from None
    if not math.isfinite(result):
        raise UncertaintyError(f"{quoted(node.text)} is too large to compute.")
    return result


def as_function(node: Node, places: Mapping[str, int]) -> Callable[[Sequence[float]], float]:
    """What `evaluate` does, several times as fast. Where that would refuse, this raises with no explanation."""
    if node.kind == "input":
        return operator.itemgetter(places[node.name])
    if (constant := node.constant) is not None:
        return lambda values: constant
    operands = [as_function(operand, places) for operand in node.operands]
    if node.kind not in ("sum", "product"):
        apply: Callable[..., float] = math.pow if node.kind == "power" else FUNCTIONS[node.kind]
        return lambda values: apply(*[operand(values) for operand in operands])
    start, up, down = (0.0, operator.add, operator.sub) if node.kind == "sum" else (1.0, operator.mul, operator.truediv)
    steps = [(up if sign > 0 else down, operand) for sign, operand in zip(node.signs, operands, strict=True)]

    def chain(values: Sequence[float]) -> float:
        result = start
        for step, operand in steps:
            result = step(result, operand(values))
        if not math.isfinite(result):
            raise OverflowError
        return result

    return chain


def _apply(node: Node, operands: list[float]) -> float:
    if node.kind == "number":
        return float(node.number)
    if node.kind == "pi":
        return math.pi
    if node.kind == "sum":
        return sum(sign * operand for sign, operand in zip(node.signs, operands, strict=True))
    if node.kind == "product":
        result = 1.0
        for sign, operand in zip(node.signs, operands, strict=True):
            result = result * operand if sign > 0 else result / operand
        return result
    if node.kind == "power":
        if operands[0] == 0 and operands[1] < 0:
            raise ZeroDivisionError
        return math.pow(*operands)
    return FUNCTIONS[node.kind](*operands)
