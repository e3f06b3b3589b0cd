"""Whether the model bends enough, over its inputs' uncertainties, for the tangents to mislead."""

import math
import sys

import numpy as np

from ..gum.differences import second_order_variance
from ..gum.propagation import correlation_root
from ..gum.type_a import Floats
from ..messages import listed
from .confidence import MATTERS
from .evaluation import Evaluation


def _directions(budget: Evaluation) -> Floats:
    """One column for each independent error: how far it moves each input, at one standard deviation."""
    uncertain = np.flatnonzero(budget.us)
    known = None not in budget.correlations.pairs.values()
    matrix = budget.correlations.matrix[np.ix_(uncertain, uncertain)] if known else np.eye(len(uncertain))
    directions = np.zeros((len(budget.us), len(uncertain)))
    directions[uncertain] = budget.us[uncertain, None] * correlation_root(matrix)
    return directions


def second_order_u(budget: Evaluation) -> float:
    """u_c with the GUM's second-order terms, which take the inputs as normal. NaN where there are none."""
    directions = _directions(budget)

    def slopes(errors: Floats) -> Floats:
        raw = budget.model.slopes(budget.estimates[:, None] + directions @ errors, budget.us)
        return directions.T @ np.where(budget.us[:, None] > 0, raw, 0.0)

    with np.errstate(all="ignore"):
        extra = second_order_variance(slopes, directions.shape[1], budget.model.curvature_steps)
    return math.sqrt(max(budget.u * budget.u + extra, 0.0))


def curvature_caution(budget: Evaluation) -> str:
    """A sentence if curvature moves U by more than 5 %, or else nothing."""
    if not budget.us.any():
        return ""
    directions = _directions(budget)
    # Steps along each error, then one along all at once, which catches a product of several zeros.
    together = directions @ np.linspace(0.5, 1, directions.shape[1])[:, None] / math.sqrt(directions.shape[1])
    steps = 2 * np.hstack([directions, together])  # as far as an expanded uncertainty reaches
    linear = np.where(budget.us > 0, budget.sensitivities, 0.0)
    with np.errstate(all="ignore"):
        up, down = (budget.model.values(budget.estimates[:, None] + s) - budget.value for s in (steps, -steps))
        tangent = linear @ steps
        bend = np.maximum(np.abs(up - tangent), np.abs(down + tangent))
        rounding = 64 * sys.float_info.epsilon * (abs(budget.value) + np.abs(linear) @ np.abs(budget.estimates))
        bend = np.where(bend <= rounding, 0.0, bend)
        by_chords = float(np.sqrt(budget.u * budget.u + np.sum((up**2 + down**2) / 2 - tangent**2, where=bend > 0) / 4))
    if not np.isfinite(bend).all():
        return (
            "The model has no value within two standard uncertainties of the estimates, "
            "so its tangents cannot be trusted. Check the inputs' limits."
        )
    curved = second_order_u(budget)
    flat = [name for name, c, u in zip(budget.inputs, linear, budget.us, strict=True) if u and not c]
    flat = [name for name in flat if name not in budget.model.unused_inputs]
    cause = "The model curves over the range of its inputs"
    if flat:
        cause += f", and its slope is zero for {listed(flat)}"
    margin = MATTERS * budget.u + rounding
    if not abs(curved - budget.u) <= margin:
        first, second = (budget.model.unit.attach(f"{u:.3g}") for u in (budget.u, curved))
        effect = f"With second-order terms, u_c is about {second}, not {first}." if 0 < curved < 3 * by_chords else ""
        return f"{cause}. {effect or 'The tangents misjudge u_c.'} Check with .monte_carlo()."
    if abs(by_chords - budget.u) > 2 * margin:
        return f"{cause}. The tangents misjudge u_c. Check with .monte_carlo()."
    return ""
