"""The inputs follow the formula: each of its symbols gets one."""

import re
from contextlib import suppress

from ..errors import UncertaintyError
from ..formulas.parsing import NAME, parse_formula
from ..quantities.numerals import normalized
from .work import VALUE, InputEntry, Work

_MOST = 30


def symbols_in(formula: str) -> list[str]:
    """The inputs that it needs, in the order typed.

    >>> symbols_in("r = d/2; A = pi * r^2 * cos(a) * 1e-3"), symbols_in("m = m + c"), symbols_in(" ")
    (['d', 'a'], ['m', 'c'], [])
    """
    if not formula.strip():
        return []
    text = normalized(formula)
    words = [word for word in dict.fromkeys(NAME.findall(text)) if word not in ("pi", "π")]
    # Only the last line may have an input's name on its left, as in m = m + c.
    worked_out = re.findall(rf"({NAME.pattern})\s*=(?=.*[\n;]\s*[^\s#])", text)
    names = parse_formula(formula, frozenset(words) - set(worked_out)).tree.names
    if not 0 < len(names) <= _MOST:
        raise UncertaintyError(f"A formula needs from 1 to {_MOST} symbols, as in L = x - error.")
    return [word for word in words if word in names]


def follow_the_formula(work: Work) -> None:
    """Only blank inputs are renamed or dropped. While the formula is half typed, nothing changes."""
    with suppress(UncertaintyError):
        wanted = symbols_in(work.formula)
        names = {id(one): normalized(one.name).strip() for one in work.inputs}
        kept = [one for one in work.inputs if not one.is_blank]
        for name in wanted:
            if name not in [names[id(one)] for one in kept]:
                kept += [one for one in work.inputs if names[id(one)] == name][:1]
        missing = [name for name in wanted if name not in [names[id(one)] for one in kept]]
        inputs = []
        for one in work.inputs:
            if id(one) in map(id, kept):
                inputs.append(one)
            elif missing:
                one.name = missing.pop(0)
                inputs.append(one)
        work.inputs = inputs + [InputEntry(name, VALUE) for name in missing] or work.inputs[:1] or [InputEntry()]
