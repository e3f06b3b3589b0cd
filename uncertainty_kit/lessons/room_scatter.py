"""The room's best estimate, and the one row of its budget that comes from the readings."""

import math
import statistics
from dataclasses import dataclass, replace
from decimal import Decimal

from ..budget.readings import summarize
from ..budget.sources import Source, repeatability
from ..budget.studies import anova
from .pasted import Pasted


@dataclass(frozen=True)
class Scatter:
    """`how` tells the room how u was found, and `why` gives the reason."""

    mean: Decimal
    row: Source
    u: float
    how: str
    why: str


def scatter_of(pasted: Pasted) -> Scatter:
    """A group's readings share that group's error, so each group counts once: u = s(means)/√g, with ν = g − 1.

    For g groups of n, that is the √(σ_A²/g + σ_e²/gn) of an analysis of variance.
    """
    groups, count = list(pasted.groups.values()), len(pasted.readings)
    g = len(groups)
    if g in (1, count):
        summary = summarize(pasted.numbers)
        row = repeatability(
            summary.s, count, averaged=count, name=f"Scatter of {count} {'groups' if g > 1 else 'readings'}"
        )
        why = (
            "Each group has one reading, so s already includes the differences between groups."
            if g > 1
            else "We take the readings as independent. If they come from several groups, name each line's group."
        )
        return Scatter(statistics.mean(pasted.numbers), row, summary.u_mean, f"s divided by √{count}", why)

    means = [statistics.mean(group) for group in groups]
    s_means, s_within = summarize(means).s, anova(groups).s_within
    divisor = g / math.sqrt(sum(1 / len(group) for group in groups))  # √gn, if the groups are equal
    if s_means / math.sqrt(g) >= s_within / divisor:
        row, u = repeatability(s_means, g, averaged=g, name=f"Means of {g} groups"), s_means / math.sqrt(g)
        how = f"the s of the {g} means, divided by √{g}"
        why = f"The s of the {g} means includes the differences between groups."
    else:
        # σ_A² is negative, and is taken as 0. A few means can agree by chance, so ν does not rise.
        row = replace(repeatability(s_within, g, averaged=count, name="Within groups"), divisor=divisor)
        u, how = s_within / divisor, "from the scatter within the groups"
        why = f"The {g} means agree better than their scatter predicts, so we use that scatter."
    if len(set(map(len, groups))) > 1:
        why += " Each group counts once, whatever its size."
    return Scatter(statistics.mean(means), row, u, how, why)
