"""The effective degrees of freedom and the coverage factor, for a budget whose figures nobody chose."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ..gum.coverage import k_from_t, whole_dof
from .mistakes import in_models
from .quantity import QuantityQuestion
from .sections import Section

MOST_DOF = 100  # a student gives this for anything larger, or for infinity
TABLE_OF_T = (*range(1, 21), 25, 30, 40, 50, MOST_DOF)


@dataclass(frozen=True)
class DofQuestion(QuantityQuestion):
    """Fourth powers magnify the rounding of hand work, and the answer may be rounded down."""

    def _agrees(self, typed: float, expected: float) -> bool:
        typed, expected = min(typed, MOST_DOF), min(expected, MOST_DOF)
        return math.isclose(typed, expected, rel_tol=0.04) or typed == math.floor(0.99 * expected) > 0


@dataclass(frozen=True)
class _FactorQuestion(QuantityQuestion):
    """`others` are as good as the exact t: the table's, and 2 where that is close enough."""

    others: tuple[float, ...] = ()

    def _agrees(self, typed: float, expected: float) -> bool:
        return any(abs(typed - one) < 0.004 * one for one in (expected, *self.others * (expected == self.right)))


def dof_question(u_c: float, contributions: Mapping[str, float], dofs: Mapping[str, float]) -> DofQuestion:
    finite = {name: dof for name, dof in dofs.items() if dof < math.inf and contributions.get(name)}
    below = sum((contributions[name] / u_c) ** 4 / dof for name, dof in finite.items())
    dof = 1 / max(below, 1e-6)
    slips = in_models.in_effective_dof(contributions, finite) if finite and dof < MOST_DOF else []
    apart = [slip for slip in slips if slip.value < 0.9 * MOST_DOF and abs(slip.value / dof - 1) > 0.06]
    return DofQuestion("Effective degrees of freedom", dof, "", Section.EFFECTIVE_DOF, 1, apart, given=True)


def factor_question(dof: float, p: float) -> QuantityQuestion:
    dof = max(dof, 1)
    k, row = k_from_t(p, dof), max(one for one in TABLE_OF_T if one <= whole_dof(dof))
    others = (k_from_t(p, row), *[k_from_t(p)] * (dof >= MOST_DOF), *[2.0] * (abs(k - 2) < 0.05))
    slips = in_models.in_coverage_factor(dof, p)
    apart = [slip for slip in slips if all(abs(slip.value - one) > 0.0065 * one for one in (k, *others))]
    return _FactorQuestion("Coverage factor", k, "", Section.STUDENT, 1, apart, given=True, others=others)
