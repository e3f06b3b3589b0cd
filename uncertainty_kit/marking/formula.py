"""A question whose answer is a model or one of its derivatives. Any equivalent form is right."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from decimal import Decimal
from functools import cached_property

from ..errors import UncertaintyError
from ..formulas.handwritten import NUMBER, read_formula, spelled_out
from ..formulas.syntax import FUNCTIONS, Node, evaluate
from ..messages import listed
from .marks import Marked, Remark, one_line
from .mistakes.mistake import Mistake, remark_on, sign_lost
from .reading.quantities import OR

_POINTS_TRIED = 7
_NUMBER = re.compile(rf"(?<![\w.]){NUMBER}")


@dataclass(frozen=True)
class FormulaQuestion:
    """Two formulas are the same if they agree at several points within 20 % of the `typical` values.

    With `slope_in`, the answer is the derivative of `formula` with respect to that input.
    `mistakes` maps each likely wrong formula to its feedback. `also` lists others that can be defended.
    """

    label: str
    formula: str
    typical: Mapping[str, float]
    section: str = ""
    points: float = 1
    mistakes: Mapping[str, str] = field(default_factory=dict)
    slope_in: str = ""
    _: KW_ONLY
    also: Sequence[str] = ()

    def __post_init__(self) -> None:
        if not isinstance(self.mistakes, Mapping):
            raise UncertaintyError('A formula\'s mistakes are a dict, such as {"V/R": "That is the current."}.')
        if self.slope_in and self.slope_in not in self.typical:
            raise UncertaintyError(f'slope_in is "{self.slope_in}", but the inputs are {listed(self.typical)}.')
        for text in (self.formula, *self.mistakes, *self.also):
            read_formula(text, self.typical)

    @property
    def kinds(self) -> tuple[str, ...]:
        return (f"formula: {', '.join(self.typical)}",)

    @cached_property
    def right(self) -> str:
        if not self.slope_in:
            return self.formula
        from ..formulas.slopes import slope_formula

        return slope_formula(read_formula(self.formula, self.typical), self.slope_in)

    @cached_property
    def slips(self) -> dict[str, Mistake]:
        """Each wrong formula that is recognised."""
        found = {text: Mistake(text, 0, message) for text, message in self.mistakes.items()}
        negative = f"-({spelled_out(self.right, self.typical)})"
        if any(self._expected) and not any(self._is(text, self._values(negative)) for text in found):
            found[negative] = sign_lost(0)
        return found

    @cached_property
    def _points(self) -> list[dict[str, float]]:
        # Steps of an irrational size, so that no two inputs move together.
        return [
            {
                name: (value or 1) * (0.8 + 0.4 * (trial * math.sqrt(place + 1.5) * math.pi % 1))
                for place, (name, value) in enumerate(self.typical.items())
            }
            for trial in range(1, _POINTS_TRIED + 1)
        ]

    @cached_property
    def _expected(self) -> list[float]:
        return self._values(self.right)

    def _values(self, text: str) -> list[float]:
        tree = read_formula(text, self.typical)
        return [evaluate(tree, point) for point in self._points]

    def _nudged(self, text: str) -> Iterator[str]:
        """The formula with each rounded constant, such as 0.577 or 3.14, moved by half its last place."""
        ours = {Decimal(found) for found in _NUMBER.findall(spelled_out(self.right, self.typical))}
        for found in _NUMBER.finditer(text):
            _, digits, place = (number := Decimal(found[0])).as_tuple()
            if "." in found[0] and len(digits) >= 3 and number not in ours:
                yield f"{text[: found.start()]}{number + Decimal(5).scaleb(int(place) - 1)}{text[found.end() :]}"

    def _is(self, text: str, expected: list[float]) -> bool:
        text = spelled_out(text, self.typical)
        values, nudged = self._values(text), [self._values(one) for one in self._nudged(text)]
        for place, (value, wanted) in enumerate(zip(values, expected, strict=True)):
            rounding = sum(abs(other[place] - value) for other in nudged)
            if not math.isclose(value, wanted, rel_tol=1e-11, abs_tol=max(1.01 * rounding, 0 if wanted else 1e-12)):
                return False
        return True

    def mark(self, answer: str) -> Marked:
        read = spelled_out(answer, self.typical)
        if any(self._is(answer, values) for values in (self._expected, *map(self._values, self.also))):
            return one_line(self, self.points, carried=self.right, read=read)
        fitting = [slip for text, slip in self.slips.items() if self._is(answer, self._values(text))]
        typed, ours = read_formula(answer, self.typical), read_formula(self.right, self.typical)
        remark = remark_on(fitting, self.section) if fitting else Remark(_difference(typed, ours), self.section)
        is_real = fitting or _is_an_attempt(typed, ours)
        return one_line(self, 0, remark, carried=answer if is_real else None, read=read)

    def may_hold_a_result(self, answer: str, error: UncertaintyError) -> bool:
        """It has each input that the right answer has."""
        names = read_formula(self.right, self.typical).names
        return all(name in answer for name in names) and not re.search(OR, answer)


def value_of(formula: str, values: Mapping[str, float]) -> float:
    """A formula's value, with angles in radians. With it, a number can follow from the student's own formula.

    >>> value_of("P = V²/R", {"V": 10, "R": 50})
    2.0
    """
    return evaluate(read_formula(formula, values), values)


def _has_a_function(node: Node) -> bool:
    return (node.kind in FUNCTIONS and bool(node.names)) or any(map(_has_a_function, node.operands))


def _is_an_attempt(typed: Node, ours: Node) -> bool:
    """It has half of the inputs, and does not dodge a function, which would make what follows trivial."""
    shared = typed.names & ours.names
    return bool(shared) and 2 * len(shared) >= len(ours.names) and _has_a_function(typed) >= _has_a_function(ours)


def _difference(typed: Node, ours: Node) -> str:
    if missing := sorted(ours.names - typed.names):
        return f"Your formula leaves out {listed(missing)}, and the answer depends on that."
    if extra := sorted(typed.names - ours.names):
        return f"Your formula depends on {listed(extra)}, and the answer does not."
    return "Your formula has the right inputs, but not the right value. Try it with some simple numbers."
