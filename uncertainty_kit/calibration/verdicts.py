"""Decision rules: what a certificate calls each of the four cases, and the sentence that states the rule."""

from dataclasses import dataclass

from ..errors import UncertaintyError
from ..messages import quoted

_YES, _NO = "accepted", "not accepted"


@dataclass(frozen=True)
class DecisionRule:
    names: tuple[str, str, str, str]
    sentence: str

    def verdict(self, case: str) -> str:
        return self.names["abcd".index(case)]


_RULES = {
    "cases": DecisionRule(
        ("pass", "conditional pass", "conditional fail", "fail"),
        "A point passes if its error is within the tolerance, and fails if it is not. "
        "The verdict is conditional if the interval, error ± U, crosses a limit.",
    ),
    "strict": DecisionRule(
        (_YES, _NO, _NO, _NO), "A point is accepted if its whole interval, error ± U, is within the tolerance."
    ),
    "simple": DecisionRule(
        (_YES, _YES, _NO, _NO), "A point is accepted if its error is within the tolerance, with no guard band."
    ),
    "lenient": DecisionRule(
        (_YES, _YES, _YES, _NO), "A point is accepted unless its whole interval, error ± U, is outside the tolerance."
    ),
}


def decision_rule(name: object) -> DecisionRule:
    if not isinstance(name, str) or name not in _RULES:
        raise UncertaintyError(f'The decision is "cases", "strict", "simple" or "lenient", but this is {quoted(name)}.')
    return _RULES[name]
