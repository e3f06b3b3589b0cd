"""A calibration at several points: a budget at each, a floor under U, and a verdict."""

import math
import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import ROUND_UP, Decimal, localcontext
from functools import partial
from typing import Any

from ..budget.budget import Budget
from ..budget.sources import coverage_choice
from ..errors import UncertaintyError, refusals_in
from ..gum.coverage import k_from_t
from ..gum.rounding import round_uncertainty, round_value, to_digits
from ..gum.type_a import EXACT
from ..messages import explains_bad_calls, listed, quoted
from ..quantities.quantity import Quantity, parse_quantity
from ..quantities.units import parse_unit
from .cautions import cautions_at
from .certificate import Certificate, PrintedPoint, lay_out
from .headings import KNOWN_HEADINGS, misspelt
from .point import Side, budget_at
from .row import Given, TableRow, cmc_at, effects_at
from .scatter import own_rows, scatter_of, study_among
from .table import Record, mean, read_table
from .tolerance import tolerance_at
from .verdicts import decision_rule


@dataclass(frozen=True)
class Point:
    """One line of the certificate, not rounded. `U` is the budget's, or the CMC if that is larger."""

    point: float
    label: str
    error: float
    U: float
    k: float
    case: str
    verdict: str
    budget: Budget = field(repr=False)
    _printed: PrintedPoint = field(repr=False)
    _cautions: Callable[[], Iterator[str]] = field(repr=False)


class Calibration:
    """An instrument's error at each point of a table. Shown in a notebook or printed, it is the certificate's table.

    The table is text, the name of a CSV or XLSX file, or {point: readings}.
    `instrument` and `reference` list the sources of uncertainty in the reading and in the reference's value.
    An Input among them is a correction to add to that value. `pool` takes one s from all the points' readings.
    Those lists, the `tolerance` and the `cmc` may each be a function of the table's row. A percentage is of the point.
    The `tolerance` is a ± amount, or (lower, upper) with their signs. Either of those may be None.

    >>> from uncertainty_kit import normal, resolution
    >>> gauge = Calibration(
    ...     {100: [100.1, 100.1], 500: [500.4, 500.4]},
    ...     "N",
    ...     instrument=[resolution("0.1 N")],
    ...     reference=[normal("0.04 % of reading", k=2)],
    ...     cmc="0.1 N",
    ... )
    >>> [(row.error, round(row.U, 3)) for row in gauge.rows]
    [(0.1, 0.1), (0.4, 0.208)]
    """

    @explains_bad_calls
    def __init__(
        self,
        table: str | os.PathLike[str] | Mapping[Any, Any],
        unit: str,
        *,
        instrument: Given = (),
        reference: Given = (),
        pool: bool = False,
        cmc: object = None,
        tolerance: object = None,
        decision: str = "cases",
        error_unit: str = "",
        k: float | None = None,
        p: float | None = None,
        digits: int = 2,
        rule: str = "five-percent",
        encoding: str | None = None,
    ) -> None:
        self._unit, self._error_unit = parse_unit(unit), parse_unit(error_unit or unit)
        Quantity(Decimal(1), self._unit).difference_in(self._error_unit)  # refuses a unit of another kind
        self._coverage, self._decision = coverage_choice(k, p), decision_rule(decision)
        round_uncertainty(Decimal(1), digits, rule)  # refuses an unknown rule
        self._rounding = (digits, rule)
        self._records, self._rows = read_table(table, self._unit, encoding), []
        self._pool = scatter_of(self._records) if pool else None
        if self._pool and not self._pool.dof:
            raise UncertaintyError("pool=True needs repeated readings, and no point has two in the same direction.")
        used: set[str] = set()
        for record in self._records:
            row = TableRow(record, self._unit, used)
            with refusals_in(f"At {record.name}:"):
                self._rows.append(self._work_out(record, row, (instrument, reference), cmc, tolerance))
        self._require_all_used(self._records[0], used)

    def _require_all_used(self, record: Record, used: set[str]) -> None:
        if unused := [quoted(name) for name in record.others if name not in used]:
            raise UncertaintyError(
                f"Nothing uses {listed(unused)} in the table, so the result would leave it "
                f"out.{misspelt(record.others)} {KNOWN_HEADINGS} "
                "Any other column is for a function of the row to read. "
                "To make a correction, put an Input among the sources, with the amount to add as its estimate."
            )

    def _reference(self, record: Record, side: Side, stated_U: Decimal) -> Decimal:
        """The reference's corrected value, to U's last place."""
        with localcontext(EXACT):
            added = (correction.estimate.difference_in(self._unit) for correction in side.corrections)
            value = mean(record.references) + record.correction + sum(added)
            place = Quantity(Decimal(1).scaleb(int(stated_U.as_tuple().exponent)), self._error_unit)
            step = Decimal(1).scaleb(place.difference_in(self._unit).adjusted())
        return round_value(value, step)

    def _work_out(
        self, record: Record, row: TableRow, effects: tuple[Given, Given], cmc: object, tolerance: object
    ) -> Point:
        sources, corrections = effects_at(effects[0], row, "instrument")
        reading = Side([*own_rows(record, self._pool, sources), *sources], corrections)
        sides = reading, Side(*effects_at(effects[1], row, "reference"))
        error, budget = budget_at(record, self._unit, self._error_unit, sides, *self._coverage)
        floor, limits = cmc_at(cmc, row, self._error_unit), tolerance_at(tolerance, row, self._error_unit)

        own_U = Decimal(f"{budget.U:.13g}")
        U = max(own_U, floor or own_U)
        stated = round_uncertainty(U, *self._rounding)
        if floor and stated < floor:  # nor may rounding take it below
            stated = to_digits(floor, self._rounding[0], ROUND_UP)
        # A CMC does not rest on these readings, so it takes the normal distribution's k.
        p, dof = self._coverage[1], math.inf if own_U < U else budget.dof
        k = budget.k if p is None else k_from_t(p, dof)
        printed = PrintedPoint(
            record,
            self._reference(record, sides[1], stated),
            round_value(error, stated),
            stated,
            k,
            dof,
            limits,
            own_U < U,
        )
        case = limits.case(error, U, k) if limits else ""
        verdict = case and self._decision.verdict(case)

        figures = (error, U, *(limits.values if limits else ()))
        sizes = [Quantity(size, self._error_unit).difference_in(self._unit) for size in figures]
        doubts = partial(
            cautions_at, record, budget, self._records, self._unit, sizes, bool(self._pool), bool(study_among(sources))
        )
        return Point(
            float(record.point), record.label, float(error), float(U), k, case, verdict, budget, printed, doubts
        )

    @property
    def rows(self) -> list[Point]:
        """One for each point, in the table's order. `point` is in the table's unit; `error` and `U` in `error_unit`."""
        return list(self._rows)

    @explains_bad_calls
    def at(self, point: object, label: str | None = None) -> Budget:
        """The budget at one point. Give its label too, if the table has that point more than once."""
        wanted = parse_quantity(point).value_in(self._unit)
        found = [row for row in self._rows if row.point == float(wanted) and label in (None, row.label)]
        if len(found) != 1:
            problem = "more than one such point. Give its label too, or use .rows" if found else "no such point"
            names = "; ".join(record.name for record in self._records[:20])
            raise UncertaintyError(f"The table has {problem}. Its points are: {names}.")
        return found[0].budget

    @property
    def cautions(self) -> list[str]:
        """What to look into before signing, each with the points at which it applies."""
        places: dict[str, list[str]] = {}
        for row in self._rows:
            for sentence in (*row._cautions(), *(row._printed.limits.cautions if row._printed.limits else ())):
                places.setdefault(sentence, []).append(row._printed.name)
        return [
            f"At {'every point' if len(names) == len(self._rows) > 1 else '; '.join(names)}: {sentence}"
            for sentence, names in places.items()
        ]

    def _certificate(self) -> Certificate:
        lines = [(row._printed, row.budget, row.verdict) for row in self._rows]
        return lay_out(
            lines, self._unit, self._error_unit, self._decision, self.cautions, is_t=self._coverage[1] is not None
        )

    def _repr_html_(self) -> str:
        return self._certificate().as_html()

    def __repr__(self) -> str:
        return self._certificate().as_text()
