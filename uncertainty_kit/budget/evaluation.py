"""The numbers of a budget, by the law of propagation."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..gum.errors import UncertaintyError
from ..gum.propagation import combine, effective_dof, worst_case
from ..gum.type_a import Floats
from .correlations import Correlations
from .inputs import Input
from .models import Model
from .sources import Source


@dataclass(frozen=True)
class Row:
    """One source. `u` is in its input's unit; the signed `contribution` is in the result's."""

    name: str
    input: str
    u: float
    sensitivity: float
    contribution: float
    dof: float


@dataclass(frozen=True)
class Evaluation:
    """A budget's working, which the cautions, the simulation and the sheet all read."""

    model: Model
    inputs: Mapping[str, Input]
    correlations: Correlations
    estimates: Floats
    us: Floats
    sensitivities: Floats
    rows: tuple[Row, ...]
    value: float
    u: float
    dof: float
    unrelated_dof: tuple[tuple[str, ...], ...]  # correlated inputs whose ν differ

    @property
    def is_finer_than_floats(self) -> bool:
        """Whether a float's last digit, in the result or in an input, is large enough to matter beside u."""
        inputs = zip(self.sensitivities.tolist(), self.estimates.tolist(), self.us.tolist(), strict=True)
        return 0 < self.u < 30 * math.hypot(math.ulp(self.value), *(c * math.ulp(x) for c, x, u in inputs if u))

    @property
    def sources(self) -> list[Source]:
        """The source behind each row."""
        return [source for one in self.inputs.values() for source in one._sources]


def propagate(model: Model, inputs: Mapping[str, Input], correlations: Correlations) -> Evaluation:
    names, quantities = list(inputs), list(inputs.values())
    estimates = np.array([float(one._estimate.number) for one in quantities])
    us = np.array([one._u for one in quantities])
    value = model.value(estimates)
    sensitivities = model.slopes(estimates[:, None], us)[:, 0] + 0.0  # adding 0 turns −0 into 0
    slopes = sensitivities.tolist()
    for name, c, u in zip(names, slopes, us.tolist(), strict=True):
        if u and not math.isfinite(c * u):
            raise UncertaintyError(
                f"The model has no finite slope with respect to {name} at its estimate, so the law of "
                "propagation does not apply. Is it at the edge of a square root, a logarithm or an arc sine?"
            )
    rows = tuple(
        Row(source.name, name, u, c, c * u if u else 0.0, source.dof)
        for name, one, c in zip(names, quantities, slopes, strict=True)
        for source, u in zip(one._sources, one._us, strict=True)
    )

    # Each group of correlated inputs becomes one term, independent of the others.
    contributions = np.where(us > 0, sensitivities, 0.0) * us
    terms, dofs, unrelated = [], [], []
    for group in correlations.groups:
        if len(group) == 1 or correlations.is_unknown(group):
            term = worst_case(contributions[group])
        else:
            term = combine(contributions[group], correlations.matrix[np.ix_(group, group)])
        members = {names[place]: quantities[place] for place in group if contributions[place]}
        dof = min((one._dof for one in members.values()), default=math.inf)
        if len(members) > 1:
            own_rows = [row for row in rows if row.input in members]
            if correlations.is_paired(group):
                dof = _dof_of_paired(term, own_rows)
            elif len({round(min(row.dof, 1e15), 6) for row in own_rows if row.contribution}) > 1:
                dof = min(dof, _dof_if_shared_part_is_exact(term, own_rows))
                unrelated.append(tuple(members))
        terms.append(term)
        dofs.append(dof)
    u_c, dof = math.hypot(*terms), effective_dof(terms, dofs)
    return Evaluation(
        model, inputs, correlations, estimates, us, sensitivities, rows, value, u_c, dof, tuple(unrelated)
    )


def _dof_of_paired(term: float, rows: list[Row]) -> float:
    """Each input's first row is its scatter. Those count as one term, and the other rows are independent."""
    others = [row for before, row in pairwise(rows) if row.input == before.input]
    rest = math.hypot(*(row.contribution for row in others))
    scatter = math.sqrt(max((term - rest) * (term + rest), 0.0))
    return effective_dof([scatter, *(row.contribution for row in others)], [rows[0].dof, *(row.dof for row in others)])


def _dof_if_shared_part_is_exact(term: float, rows: list[Row]) -> float:
    """Where a shared reference cancels, the rows with few degrees of freedom are all that is left."""
    as_independent = math.hypot(*(row.contribution for row in rows))
    dof = effective_dof([row.contribution for row in rows], [row.dof for row in rows])
    return max(1.0, dof * (term / as_independent) ** 4) if dof < math.inf else dof
