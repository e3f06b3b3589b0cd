"""The rows that the table's own readings give: repeatability, and hysteresis."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from ..budget.sources import Source, rectangular, repeatability
from ..errors import UncertaintyError
from ..gum.type_a import EXACT, pooled, summarize
from .table import Record, mean

_TOO_RARE = 0.001  # the chance of a scatter this large, below which it is worth a look


@dataclass(frozen=True)
class Scatter:
    s: float
    dof: float

    def is_far_above(self, usual: "Scatter", rounding: float) -> bool:
        """By an F test. `rounding` is the display's u, so that one step among identical readings is no surprise."""
        from scipy.special import fdtrc

        expected = max(usual.s, rounding)
        if not (self.dof and usual.dof and expected):
            return False
        return bool(fdtrc(self.dof, min(usual.dof, 1e6), (self.s / expected) ** 2) < _TOO_RARE)


def _series(record: Record) -> dict[str, list[Decimal]]:
    """The errors in each direction, so that the gap between rising and falling is not taken for scatter."""
    series: dict[str, list[Decimal]] = {}
    for direction, error in zip(record.directions, record.errors, strict=True):
        series.setdefault(direction, []).append(error)
    return series


def scatter_of(records: Sequence[Record]) -> Scatter:
    repeats = [errors for record in records for errors in _series(record).values() if len(errors) > 1]
    if not repeats:
        return Scatter(0.0, 0)
    return Scatter(*pooled([summarize(errors).s for errors in repeats], list(map(len, repeats))))


def study_among(sources: Sequence[Source]) -> Source | None:
    return next((source for source in sources if source.kind == "repeatability"), None)


def own_rows(record: Record, pool: Scatter | None, instrument: Sequence[Source]) -> list[Source]:
    """The scatter is this point's own, unless it is pooled, or a study stands in for it."""
    n, rows = len(record.errors), []
    if study := study_among(instrument):
        if pool:
            raise UncertaintyError(f'"{study.name}" and pool=True each give the scatter. Keep one.')
        if (averaged := round(study.divisor**2)) > n > 1:  # a lone figure may be a mean already
            raise UncertaintyError(f'"{study.name}" has averaged={averaged}, but this error is the mean of only {n}.')
    elif (scatter := pool or scatter_of([record])).dof:
        what = "readings" if 1 in (len(set(record.references)), len(set(record.readings))) else "differences"
        note = "s pooled over the whole table" if pool else f"s of {n} {what}"
        rows.append(repeatability(scatter.s, averaged=n, dof=scatter.dof, note=note))
    if len(series := _series(record)) > 1:
        gap = math.fabs(EXACT.subtract(mean(series["rising"]), mean(series["falling"])))
        rows.append(rectangular(gap / 2, name="Hysteresis", note="half the gap between rising and falling"))
    return rows
