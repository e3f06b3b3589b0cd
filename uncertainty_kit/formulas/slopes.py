"""A syntax tree in SymPy: its derivatives, compiled for NumPy or written out for a reader."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction

import numpy
import sympy
from sympy.printing.numpy import NumPyPrinter

from .syntax import Node


class fabs(sympy.Function):
    """|x| for a real x. SymPy's own allows complex x, and cannot always give its slope."""

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return sympy.sign(self.args[0], evaluate=False)


_FUNCTIONS = {"abs": fabs, "log10": lambda x: sympy.log(x, 10), "log2": lambda x: sympy.log(x, 2)}


def to_sympy(node: Node, symbols: Mapping[str, sympy.Symbol]) -> sympy.Expr:
    if node.kind == "input":
        return symbols[node.name]
    if node.kind == "pi":
        return sympy.pi
    if node.kind == "number":
        return sympy.Rational(node.number.numerator, node.number.denominator)
    if node.constant is not None and node.kind not in ("sum", "product"):
        return sympy.Float(node.constant, 17)  # SymPy's exact powers and roots can take for ever
    operands = [to_sympy(operand, symbols) for operand in node.operands]
    if node.kind == "sum":
        return sympy.Add(*(sign * operand for sign, operand in zip(node.signs, operands, strict=True)))
    if node.kind == "product":
        return sympy.Mul(*(operand**sign for sign, operand in zip(node.signs, operands, strict=True)))
    if node.kind == "power":
        return _power(*operands)
    return (_FUNCTIONS.get(node.kind) or getattr(sympy, node.kind))(*operands)


def _power(base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    if exponent.is_number:
        simple = Fraction(float(exponent)).limit_denominator(12)
        is_simple = float(simple) == float(exponent)
        exponent = sympy.Rational(simple.numerator, simple.denominator) if is_simple else exponent.evalf(17)
    # Left alone, SymPy would take a root apart, and lose (x^3)^(1/3) or the sign of a factor on the way.
    return sympy.Pow(base, exponent, evaluate=bool(exponent.is_Integer))


def _slope(expression: sympy.Expr, symbol: sympy.Symbol) -> sympy.Expr:
    """Differentiate only the parts that hold the symbol."""
    if expression.is_Add or expression.is_Mul:
        without, holding = expression.as_independent(symbol, as_Add=expression.is_Add)
        return holding.diff(symbol) if expression.is_Add else without * holding.diff(symbol)
    return expression.diff(symbol)


def _slopes(expression: sympy.Expr, symbols: list[sympy.Symbol]) -> list[sympy.Expr]:
    """A sum's terms are sorted once, or the time would grow as the square of the number of inputs."""
    holding = defaultdict(list)
    for term in sympy.Add.make_args(expression):
        for symbol in term.free_symbols:
            holding[symbol].append(term)
    return [sympy.Add(*(_slope(term, symbol) for term in holding[symbol])) for symbol in symbols]


def _compiled(symbols: list[sympy.Symbol], expressions: list[sympy.Expr]) -> Callable[..., list]:
    # NumPy cannot take a function of an integer that overflows 64 bits.
    long = {r for one in expressions for r in one.atoms(sympy.Rational) if max(abs(r.p), r.q) > 2**53}
    floats = {rational: rational.evalf(17) for rational in long} | {sympy.zoo: sympy.nan}
    expressions = [one.xreplace(floats) for one in expressions]
    printer = NumPyPrinter({"fully_qualified_modules": False, "order": "none", "user_functions": {"fabs": "abs"}})
    return sympy.lambdify(symbols, expressions, [vars(numpy)], printer=printer, docstring_limit=0)


def _steps_with_a_domain(node: Node) -> Iterator[Node]:
    is_root = node.kind == "power" and not float(node.operands[1].constant or 0.5).is_integer()
    if node.names and (is_root or node.kind in ("log", "log10", "log2", "asin", "acos")):
        yield node
    for operand in node.operands:
        yield from _steps_with_a_domain(operand)


def compile_tree(tree: Node, names: Sequence[str]) -> tuple[Callable[..., list], Callable[..., list]]:
    """Two functions of the inputs, for the value and for the slopes. Only generated names reach the code.

    After the value come any steps that SymPy cancelled, as in sqrt(x)^2, and that must still be defined.
    """
    symbols = [sympy.Symbol(f"x{place}", real=True) for place in range(len(names))]
    by_name = dict(zip(names, symbols, strict=True))
    expression = to_sympy(tree, by_name)
    kept = set(sympy.preorder_traversal(expression))
    cancelled = [step for node in _steps_with_a_domain(tree) if (step := to_sympy(node, by_name)) not in kept]
    return _compiled(symbols, [expression, *cancelled]), _compiled(symbols, _slopes(expression, symbols))


def slope_formula(tree: Node, name: str) -> str:
    """∂f/∂name, as the user would type it."""
    symbols = {one: sympy.Symbol(one, real=True) for one in tree.names | {name}}
    slope = _slope(to_sympy(tree, symbols), symbols[name])
    decimals = {r: r.evalf(15) for r in slope.atoms(sympy.Rational) if r.q > 4 and 10**15 % r.q == 0}
    return sympy.sstr(slope.xreplace(decimals), full_prec=False).replace("**", "^").replace("fabs(", "abs(")
