"""One-way analysis of variance: x = μ + α + e, with α shared by a group and e new in every reading."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import UncertaintyError
from .type_a import Floats


@dataclass(frozen=True)
class AnovaTable:
    """The mean squares V_A and V_e. E(V_e) = σ_e², and E(V_A) = σ_e² + nσ_A²."""

    ms_between: float
    ms_within: float
    dof_between: int
    dof_within: int
    group_size: float  # n; for unequal groups, (N − Σnᵢ²/N) / (g − 1)

    @property
    def F(self) -> float:
        """V_A / V_e. Infinite if only the groups differ, and 0 if nothing does."""
        if self.ms_within:
            return self.ms_between / self.ms_within
        return math.inf if self.ms_between else 0.0

    @property
    def s_within(self) -> float:
        return math.sqrt(self.ms_within)

    @property
    def s_between(self) -> float:
        """σ_A² = (V_A − V_e) / n. By chance that can be negative, and is then taken as 0."""
        return math.sqrt(max(self.ms_between - self.ms_within, 0) / self.group_size)


def analyse(groups: Sequence[Floats]) -> AnovaTable:
    """S_A = Σnᵢ(x̄ᵢ − x̄)², with ν = g − 1. S_e = ΣΣ(xᵢⱼ − x̄ᵢ)², with ν = N − g.

    >>> table = analyse([np.array([1.0, 3.0]), np.array([5.0, 7.0])])
    >>> table.ms_between, table.ms_within, table.F
    (16.0, 2.0, 8.0)
    """
    sizes = np.array([len(group) for group in groups])
    g, total = len(groups), int(sizes.sum())
    if g < 2 or not sizes.all():
        raise UncertaintyError("An analysis of variance needs at least two groups, with readings in each.")
    if total == g:
        raise UncertaintyError("Every group has only one reading, so there is no scatter within groups to compare.")
    means = np.array([group.mean() for group in groups])
    between = float(sizes @ (means - sizes @ means / total) ** 2)
    # Measured from a group's first reading, identical readings have exactly no scatter.
    within = float(sum(len(group) * np.var(group - group[0]) for group in groups))
    n = float(total - sizes @ sizes / total) / (g - 1)
    return AnovaTable(between / (g - 1), within / (total - g), g - 1, total - g, n)


def dofs_in_a_budget(table: AnovaTable, averaged: int) -> tuple[float, float]:
    """The ν of two rows, σ_A and σ_e/√m, where m readings are averaged. A budget takes the rows as independent.

    σ_A has Satterthwaite's ν for a difference: (V_A − V_e)² / (V_A²/ν_A + V_e²/ν_e). But both rows hold V_e, and
    their sum is u² = V_A/n + V_e(1/m − 1/n). So where a study is small, the ν of that sum corrects them.
    """
    nu_A, nu_e, n = table.dof_between, table.dof_within, table.group_size
    if not (table.s_between and table.s_within):
        return nu_A, nu_e
    V_e = table.ms_within / table.ms_between  # in units of V_A, so that no square overflows
    own = (1 - V_e) ** 2 / (1 / nu_A + V_e**2 / nu_e)
    between, within = (1 - V_e) / n, V_e / averaged  # the rows' variances
    if averaged <= n:  # a sum with nothing subtracted has at least the smaller ν of its parts
        least = min(nu_A, nu_e)
        own = max(own, least * between**2 / (between**2 + 2 * between * within + within**2 * (1 - least / nu_e)))
    if own >= 1:
        return own, nu_e
    # A row cannot have ν under 1, so the other row makes up the weight, Σu⁴/ν. Otherwise k would be too small.
    weight = 1 / (n**2 * nu_A) + (within - V_e / n) ** 2 / nu_e
    return 1.0, max(1.0, within**2 / max(weight - between**2, within**2 / nu_e))
