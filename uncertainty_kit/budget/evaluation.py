"""The numbers of a budget, by the law of propagation."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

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
            terms.append(worst_case(contributions[group]))
        else:
            terms.append(combine(contributions[group], correlations.matrix[np.ix_(group, group)]))
        group_dofs = [quantities[place]._dof for place in group if contributions[place]] or [math.inf]
        dofs.append(min(group_dofs))
        if not math.isclose(min(group_dofs), max(group_dofs)):
            unrelated.append(tuple(names[place] for place in group))
    u_c, dof = math.hypot(*terms), effective_dof(terms, dofs)
    return Evaluation(
        model, inputs, correlations, estimates, us, sensitivities, rows, value, u_c, dof, tuple(unrelated)
    )
