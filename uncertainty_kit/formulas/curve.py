"""A typed formula in one input, as a curve: its value and its slope, and where it has neither."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

import numpy as np

from ..errors import UncertaintyError
from ..messages import listed, nearest_match, quoted
from ..quantities.numerals import MAX_EXPONENT, normalized
from .handwritten import CALLS, NUMBER, read_formula
from .parsing import NAME
from .syntax import Node, evaluate, times

MAX_CURVE = 200  # characters
_WORD = re.compile(rf"{NUMBER}|π|(?:np|numpy|math|sp|sympy)\.|(?P<word>(?:(?!π)\w)+)(?P<bracket>\s*\()?")
_HEADING = re.compile(rf"({NAME.pattern})(?:\s*\(\s*{NAME.pattern}\s*\))?")  # y, or f(x)
_EXAMPLE = 'such as "y = 3x + 1"'
_TAKE_ANGLES, _GIVE_ANGLES = {"sin", "cos", "tan"}, {"asin", "acos", "atan", "atan2"}


def _sides(text: str) -> tuple[str, str]:
    """The result's name, if one is given, and the formula for it."""
    sides = [side.strip() for side in text.split("=")]
    if not all(sides):
        raise UncertaintyError(f"The formula is {'unfinished' if text else 'empty'}. Type one {_EXAMPLE}.")
    if len(sides) == 1:
        return "", text
    if len(sides) == 2:
        if (heading := _HEADING.fullmatch(sides[0])) and heading[1] not in CALLS:
            return heading[1], sides[1]
        if NAME.fullmatch(sides[1]):
            return sides[1], sides[0]
    raise UncertaintyError(f'Write one name, then "=", then its formula, {_EXAMPLE}.')


def _input_of(formula: str) -> str:
    words = [(found["word"], bool(found["bracket"])) for found in _WORD.finditer(formula) if found["word"]]
    bare = [word for word, is_called in words if not is_called]
    for word in bare:
        if (
            function := word.removesuffix("x")
        ) in CALLS and function != word:  # or sinx would pass for the input's name
            raise UncertaintyError(f"A function needs brackets, as in {function}(x).")
    names = list(dict.fromkeys(word for word, _ in words if word not in CALLS and word.casefold() != "pi"))
    for name in names:
        if name not in bare and len(name) > 1:
            raise UncertaintyError(f"The function {quoted(name)} is unknown.{nearest_match(name, sorted(CALLS))}")
    if not names:
        raise UncertaintyError(f"The formula has no input. Use one letter or name in it, {_EXAMPLE}.")
    if len(names) > 1:
        advice = "For e to a power, write exp(x)." if "e" in names else "Keep one, and put numbers for the rest."
        shown = listed([*map(quoted, names[:3]), *["more"] * (len(names) > 3)])
        raise UncertaintyError(f"There is room for one input, but the formula has {shown}. {advice}")
    return names[0]


def _steps(node: Node) -> Iterator[Node]:
    yield node
    for operand in node.operands:
        yield from _steps(operand)


def _in_degrees(node: Node) -> Node:
    """The same formula, as a calculator in degree mode would work it out."""
    degree, operands = Fraction(math.pi) / 180, tuple(map(_in_degrees, node.operands))
    if node.kind in _TAKE_ANGLES:
        return replace(node, operands=(times(operands[0], degree),))
    node = replace(node, operands=operands)
    return times(node, 1 / degree) if node.kind in _GIVE_ANGLES else node


class Curve:
    """`result` and `input` are the two names, and `text` is the whole formula.

    `angles` is "radians" or "degrees", or empty if the formula has none.
    `has_plain_log` is true if it says "log", which is natural here but has base 10 on a calculator.

    >>> curve = Curve("2πr²")
    >>> curve.text, curve.input, round(curve.slope(1, span=4), 3)
    ('y = 2πr²', 'r', 12.566)
    """

    def __init__(self, typed: object, degrees: bool = False) -> None:
        from .slopes import compile_tree

        if not isinstance(typed, str):
            raise UncertaintyError(f"A formula is text in quotes, {_EXAMPLE}, but this is {quoted(typed)}.")
        if len(typed) > MAX_CURVE:
            raise UncertaintyError(f"The formula is longer than the limit of {MAX_CURVE} characters.")
        typed = " ".join(typed.split())
        result, formula = _sides(normalized(typed))
        self.input = _input_of(formula)
        if result == self.input:
            raise UncertaintyError(f"The result and the input are both called {quoted(result)}. Rename one.")
        self.result = result or ("z" if self.input == "y" else "y")
        self.text = typed if result else f"{self.result} = {typed}"
        self._tree = read_formula(formula, [self.input])
        has_angles = any(step.kind in _TAKE_ANGLES | _GIVE_ANGLES for step in _steps(self._tree))
        self.angles = ("degrees" if degrees else "radians") if has_angles else ""
        self.has_plain_log = any(
            step.kind == "log" and step.text.lstrip("( ").startswith("log") for step in _steps(self._tree)
        )
        if self.angles == "degrees":
            self._tree = _in_degrees(self._tree)
        self._slopes = compile_tree(self._tree, [self.input])[1]

    def value(self, x: float) -> float:
        """NaN where there is none, or none small enough to work with."""
        try:
            value = evaluate(self._tree, {self.input: float(x)})
        except UncertaintyError:
            return math.nan
        return value if abs(value) <= 10.0**MAX_EXPONENT else math.nan

    def _derivative(self, x: float) -> float:
        if math.isnan(self.value(x)):
            return math.nan
        with np.errstate(all="ignore"):
            slope = complex(self._slopes(np.float64(x))[0])
        return math.nan if slope.imag else slope.real

    def slope(self, x: float, span: float) -> float:
        """The tangent's slope, or a refusal that says why there is none. `span` is the width of the range in view.

        The derivative alone would miss the corner of abs(x), and a pole or a flat point that rounding has moved
        by a hair. So the slopes just to either side are compared with those a thousand times further out.
        """
        if math.isnan(self.value(x)):
            raise UncertaintyError("the formula has no value")
        hair = max(1e-10 * span, 4 * math.ulp(x))
        near, far = ([self._derivative(x + side * step) for side in (-1, 1)] for step in (hair, 1000 * hair))
        slope = self._derivative(x)
        if all(map(math.isfinite, near + far)):
            steepest = max(map(abs, near))
            if steepest * span > 1e-12 * abs(self.value(x + hair)):  # more than rounding
                if steepest > 2 * max(map(abs, far)):
                    raise UncertaintyError("the curve has no finite slope")
                if abs(near[1] - near[0]) > max(abs(far[1] - far[0]) / 2, 1e-6 * steepest):
                    raise UncertaintyError("the curve has a corner")
            slope = slope if math.isfinite(slope) else sum(near) / 2
            return 0.0 if abs(slope) <= steepest / 2 else slope
        if not math.isfinite(slope):
            raise UncertaintyError("the curve has no finite slope")
        return slope
