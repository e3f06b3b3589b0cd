"""Reading a formula as a student writes it on paper: 2πr, V²/R, or dA/dr = 2 pi r."""

import re
from collections.abc import Collection
from itertools import accumulate

from ..errors import UncertaintyError
from ..quantities.numerals import normalized
from .parsing import parse_formula
from .syntax import FUNCTIONS, Node

MAX_FORMULA = 500
NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_TOKEN = re.compile(rf"{NUMBER}|[^\W\d]\w*|\*\*|\S")
_RECIPROCALS = {"sec": "cos", "csc": "sin", "cosec": "sin", "cot": "tan"}
CALLS = {*FUNCTIONS, *_RECIPROCALS, "sqrt", "ln", "arcsin", "arccos", "arctan"}


def _as_names(word: str, names: Collection[str]) -> list[str]:
    """The known names that a word stands for: itself, itself in another case, or a run such as xy."""
    known = [*names, "pi", "π"]
    if word in known or word in CALLS:
        return [word]
    recased = [name for name in known if name.casefold() == word.casefold()]
    if len(recased) == 1:
        return recased
    if word.casefold() in CALLS:
        return [word.casefold()]
    if word == "x":  # no input is called that, so it is a sign for times
        return ["*"]
    any_name = "|".join(map(re.escape, sorted([*known, *CALLS], key=len, reverse=True)))
    for run in (re.findall(any_name, word), re.findall(any_name, word, re.IGNORECASE)):
        if len(run) > 1 and "".join(run) == word:
            return [name for part in run for name in _as_names(part, names)]
    return [word]


def _with_plain_calls(tokens: list[str], names: Collection[str]) -> list[str]:
    """Trigonometry as it is written on paper.

    >>> ["".join(_with_plain_calls(text.split(), "a")) for text in ("tan a", "cos ^ 2 ( a )", "sec a", "sin ^ - 1 a")]
    ['tan(a)', 'cos(a)^2', '(1/cos(a))', 'asin(a)']
    """
    tokens = list(tokens)
    for start in reversed(range(len(tokens))):  # inner calls come first
        if (call := tokens[start]) not in CALLS or call in names:
            continue
        rest, power = tokens[start + 1 :], []
        if rest[:3] == ["^", "-", "1"] and call in ("sin", "cos", "tan"):
            call, rest = f"a{call}", rest[3:]
        elif rest[:1] in (["^"], ["**"]) and "".join(rest[1:2]).isdigit():
            power, rest = rest[:2], rest[2:]
        if rest and rest[0] in names and not {*rest[1:2]} & {*names, "^", "**"}:  # sin ab could mean two things
            rest = ["(", rest[0], ")", *rest[1:]]
        depths = list(accumulate((token in "([") - (token in ")]") for token in rest))
        if depths[:1] != [1]:
            raise UncertaintyError(f"A function needs brackets, as in {call}(x).")
        if 0 in depths:
            inside, after = rest[: depths.index(0) + 1], rest[depths.index(0) + 1 :]
            whole = ["(", "1", "/", _RECIPROCALS[call], *inside, ")"] if call in _RECIPROCALS else [call, *inside]
            tokens[start:] = [*whole, *power, *after]
    return tokens


def spelled_out(answer: str, names: Collection[str]) -> str:
    """The right-hand side, with a * for each product that was only implied.

    >>> spelled_out("dV/dr = 2πrh + 3(r − 1)²", ["r", "h"])
    '2 * π * r * h + 3 * ( r - 1 ) ^ 2'
    """
    if len(answer) > MAX_FORMULA:
        raise UncertaintyError(f"The formula is longer than the limit of {MAX_FORMULA} characters.")
    left, _, right = (side.strip() for side in normalized(answer).rpartition("="))
    is_reversed = right.isidentifier() and re.search(r"[-+*×]| x ", left) and "=" not in left  # L - R = E
    text = re.sub(r"\b(?:np|numpy|math|sp|sympy)\.", "", left if is_reversed else right)
    text = re.sub(r"(?<=\d)[ ](?=\d{3}(?!\d))", "", text)  # 100 000
    tokens = [
        part for token in _TOKEN.findall(text) for part in (_as_names(token, names) if token[0].isalpha() else [token])
    ]
    spelled: list[str] = []
    for token in _with_plain_calls(tokens, names):
        last = spelled[-1] if spelled else ""
        ends_a_factor = last == ")" or (last[-1:].isalnum() and last not in CALLS)
        if ends_a_factor and (token[0].isalpha() or token in "(√"):
            if _last_operator(spelled) in ("/", "÷"):
                raise UncertaintyError("After a division, a product such as a/2b can be read two ways. Add brackets.")
            spelled.append("*")
        spelled.append(token)
    return " ".join(spelled)


def _last_operator(tokens: list[str]) -> str:
    """The operator before the last factor, at the present depth of brackets."""
    depth = 0
    for token in reversed(tokens):
        depth += (token == ")") - (token == "(")
        if depth < 0 or (not depth and token in ("+", "-", "*", "×", "·", "/", "÷")):
            return token
    return ""


def read_formula(answer: str, names: Collection[str]) -> Node:
    return parse_formula(spelled_out(answer, names), frozenset(names)).tree
