"""From a typed formula to its syntax tree. Nothing that is typed is ever run as Python."""

import functools
import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from fractions import Fraction

from ..errors import UncertaintyError
from ..messages import nearest_match, quoted
from ..quantities.numerals import normalized, to_decimal
from .syntax import FUNCTIONS, Node, number_node

MAX_LENGTH = 20_000  # characters
MAX_DEPTH = 40  # nested steps, with intermediate results written out
MAX_SIZE = 5_000  # steps, likewise
MAX_POWER = 100

_ALIASES = {"ln": "log", "arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctan2": "atan2"}
_OPERATORS = {"**": "^", "×": "*", "·": "*", "÷": "/", "[": "(", "]": ")"}
NAME = re.compile(r"[^\W\d]\w*")
_TOKEN = re.compile(rf"(?P<number>([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?)|(?P<name>{NAME.pattern})|\*\*|\S")


@dataclass(frozen=True)
class Formula:
    """`result` is the name on the last line, and `tree` has the earlier lines written into it."""

    result: str
    tree: Node
    lines: tuple[str, ...]
    unused: tuple[str, ...]  # intermediate results that never reach the last line


@functools.lru_cache(maxsize=256)
def parse_formula(text: str, inputs: frozenset[str]) -> Formula:
    """Read one line, or several of which the last is the result.

    >>> parse_formula("A = L * W", frozenset("LW")).tree.kind
    'product'
    """
    if len(text) > MAX_LENGTH:
        raise UncertaintyError(f"The formula is longer than the limit of {MAX_LENGTH} characters.")
    lines = _lines(normalized(text))
    if not lines:
        raise UncertaintyError('The model is empty. Write it as a formula, such as "A = L * W".')
    known = {"pi": Node("pi", "pi"), "π": Node("pi", "π")} | {name: Node("input", name, name=name) for name in inputs}
    defined: dict[str, Node] = {}
    needs: dict[str, set[str]] = {}
    for place, line in enumerate(lines, start=1):
        result, equals, right = (part.strip() for part in line.partition("="))
        if not equals and place == len(lines):
            result, right = "y", line
        elif not (equals and NAME.fullmatch(result)):
            raise UncertaintyError(f'The line {quoted(line)} should be a name, "=" and a formula, like "A = L * W".')
        elif result in defined or (result in inputs and place < len(lines)):
            raise UncertaintyError(f'The name "{result}" is given two meanings. Give each quantity its own name.')
        parser = _Parser(right, known | defined)
        tree = parser.parse()
        needs[result] = parser.used.union(*(needs[name] for name in parser.used & defined.keys()))
        defined[result] = tree
    unused = tuple(name for name in defined if name != result and name not in needs[result])
    return Formula(result, tree, tuple(lines), unused)


def unused_name(words: str, plain: str, taken: Collection[str]) -> str:
    """A name for an input, from a user's words, or else the `plain` one.

    >>> unused_name("Head height", "x", []), unused_name("2nd", "x", ["x"])
    ('Head_height', 'x_2')
    """
    name = "_".join(re.findall(r"\w+", words))
    name = name if NAME.fullmatch(name) else plain
    return next(one for one in (name, *(f"{name}_{count}" for count in range(2, len(taken) + 3))) if one not in taken)


def _lines(text: str) -> list[str]:
    """Split at line ends and semicolons, drop comments, and join a line to the next while a bracket is open."""
    lines: list[str] = []
    for piece in re.split(r"[\n;]", re.sub(r"#.*", "", text)):
        if lines and lines[-1].count("(") > lines[-1].count(")"):
            lines[-1] += " " + piece.strip()
        elif piece.strip():
            lines.append(piece.strip())
    return lines


class _Parser:
    """Recursive descent, from the loosest operators to the tightest: sum, product, sign, power, atom."""

    def __init__(self, text: str, known: dict[str, Node]) -> None:
        self.text, self.known = text, known
        self.tokens = list(_TOKEN.finditer(text))
        self.place = 0
        self.nesting = 0
        self.used: set[str] = set()

    def parse(self) -> Node:
        tree = self._sum()
        if self._next():
            raise self._unexpected()
        return tree

    def _next(self) -> str:
        token = self.tokens[self.place][0] if self.place < len(self.tokens) else ""
        return _OPERATORS.get(token, token)

    def _take(self, *wanted: str) -> str:
        token = self._next()
        if token not in wanted:
            return ""
        self.place += 1
        return token

    def _unexpected(self) -> UncertaintyError:
        token = self._next()
        if not token:
            return UncertaintyError(f"The formula {quoted(self.text)} stops too soon. Is a bracket or a term missing?")
        advice = ""
        if self.place and (self.tokens[self.place].lastgroup or token in "(√"):
            advice = " Write * for every multiplication, and give units with the inputs, not in the formula."
        elif token == ",":
            advice = " In a formula, the decimal mark is a point."
        return UncertaintyError(f'The formula {quoted(self.text)} has an unexpected "{token}".{advice}')

    def _node(self, kind: str, start: int, operands: list[Node], signs: list[int] | None = None) -> Node:
        text = self.text[self.tokens[start].start() : self.tokens[self.place - 1].end()]
        node = Node(kind, text, tuple(operands), tuple(signs or ()))
        if node.depth > MAX_DEPTH or node.size > MAX_SIZE:
            raise _too_complex()
        if node.total_power > MAX_POWER:
            raise UncertaintyError(f"{quoted(text)} raises to a power beyond the limit of {MAX_POWER}.")
        _ = node.constant  # refuses 1/0 and its like at once
        return node

    def _sum(self) -> Node:
        start, operands, signs = self.place, [self._product()], [1]
        while operator := self._take("+", "-"):
            operands.append(self._product())
            signs.append(1 if operator == "+" else -1)
        return self._node("sum", start, operands, signs) if len(operands) > 1 else operands[0]

    def _product(self) -> Node:
        start, operands, signs = self.place, [self._signed()], [1]
        while operator := self._take("*", "/"):
            operands.append(self._signed())
            signs.append(1 if operator == "*" else -1)
        return self._node("product", start, operands, signs) if len(operands) > 1 else operands[0]

    def _signed(self) -> Node:
        self.nesting += 1
        if self.nesting > MAX_DEPTH:
            raise _too_complex()
        start = self.place
        if self._take("-"):
            node = self._node("product", start, [number_node(Fraction(-1)), self._signed()], [1, 1])
        elif self._take("√"):
            node = self._root(start, self._signed())
        elif self._take("+"):
            node = self._signed()
        else:
            node = self._atom()
            if self._take("^"):
                node = self._node("power", start, [node, self._signed()])
        self.nesting -= 1
        return node

    def _root(self, start: int, operand: Node) -> Node:
        return self._node("power", start, [operand, number_node(Fraction(1, 2))])

    def _atom(self) -> Node:
        start, token = self.place, self._next()
        if self._take("("):
            return self._closed(self._sum())
        if not token or not self.tokens[start].lastgroup:
            raise self._unexpected()
        self.place += 1
        if self.tokens[start].lastgroup == "number":
            return replace(number_node(Fraction(to_decimal(token))), text=token)
        function = _ALIASES.get(token, token)
        if (function in FUNCTIONS or function == "sqrt") and self._take("("):
            return self._call(function, start)
        if token in self.known:
            self.used.add(token)
            return self.known[token]
        if self._next() == "(":
            raise UncertaintyError(f'The function "{token}" is unknown.{nearest_match(token, [*FUNCTIONS, "sqrt"])}')
        advice = " For e to a power, write exp(x)." if token == "e" else nearest_match(token, self.known)
        raise UncertaintyError(f'The formula uses "{token}", but no input has that name.{advice}')

    def _closed(self, node: Node) -> Node:
        if not self._take(")"):
            raise self._unexpected()
        return node

    def _call(self, function: str, start: int) -> Node:
        operands = [self._sum()]
        if function == "atan2":
            if not self._take(","):
                raise UncertaintyError("atan2 takes two values, as in atan2(y, x).")
            operands.append(self._sum())
        self._closed(operands[0])
        return self._root(start, operands[0]) if function == "sqrt" else self._node(function, start, operands)


def _too_complex() -> UncertaintyError:
    return UncertaintyError(
        f"The formula is too complex: written out, it may nest {MAX_DEPTH} deep and have {MAX_SIZE} steps. "
        "Give the model as a Python function instead."
    )
