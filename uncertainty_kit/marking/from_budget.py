"""A whole key from one function that returns a Budget: the means, result, slopes, rows, totals and statement."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from functools import partial

from ..budget.budget import Budget, view_of
from ..budget.chains import Chain
from ..budget.sheet import sensitivity_unit
from ..budget.view import BudgetView
from ..errors import UncertaintyError
from ..messages import quoted
from ..quantities.quantity import parse_quantity
from . import mistakes
from .budget_question import BudgetQuestion
from .budget_rows import row_key
from .coverage_questions import dof_question, factor_question
from .marks import Question
from .mistakes import in_budgets
from .mistakes.in_models import K_OF_TWO
from .mistakes.mistake import Mistake
from .quantity import QuantityQuestion
from .rows import RowKey
from .script import Earlier, Job, MakeQuestion, named
from .sections import Section
from .statement import StatementQuestion

_MOST_KEPT = 64


@dataclass(frozen=True)
class FromBudget:
    """A key's QUESTIONS, made from `budget`, which takes a student's job and returns their Budget.

    `not_sources` maps each tempting non-source to its feedback. `mistakes` takes the job and the result, and returns
    further slips in the result. `then` has questions of your own, which come after the others.
    """

    budget: Callable[[Job], Budget]
    _: KW_ONLY
    not_sources: Mapping[str, str] = field(default_factory=dict)
    mistakes: Callable[[Job, float], Sequence[Mistake]] | None = None
    then: Mapping[str, list[MakeQuestion]] = field(default_factory=dict)


@dataclass(frozen=True)
class _Statement(StatementQuestion):
    """Where the simple rules fail, the level that the kit itself would state is right too."""

    view: BudgetView | None = None

    def is_its_level(self, level: float) -> bool:
        if super().is_its_level(level):
            return True
        return bool(self.view and round(100 * level, 2) == float(parse_quantity(self.view.confidence.percent).number))


def _row_names(view: BudgetView) -> list[str]:
    rows = view.working.rows
    names = ["Certificate" if row.name == "Expanded uncertainty" else row.name for row in rows]  # or it is a total
    return [f"{name} of {row.input}" if names.count(name) > 1 else name for name, row in zip(names, rows, strict=True)]


def _require_plain(view: BudgetView) -> None:
    working, names = view.working, _row_names(view)
    causes = {
        "another budget as an input": isinstance(view.given.model, Chain),
        "correlated inputs": working.correlations.pairs or any(source.shared_s for source in working.sources),
        "a model that curves too much": view.curvature,
    }
    if cause := next((cause for cause, is_so in causes.items() if is_so), ""):
        raise UncertaintyError(f"This budget has {cause}, so its questions must be written in full.")
    if odd := [name for name in names if names.count(name) > 1 or re.search(r'[|"\\\n]', name)]:
        raise UncertaintyError(f"Give the source {quoted(odd[0])} a plain name of its own, with name=.")


class BudgetSteps:
    """Which steps are asked is settled on the example, so that every student has the same questions."""

    def __init__(self, given: FromBudget, example: Job) -> None:
        self.given = given
        self._budgets: dict[str, Budget] = {}
        self.example = view = view_of(self.budget(example))
        _require_plain(view)
        working, self.rows = view.working, _row_names(view)
        self.measured = [name for name, one in working.inputs.items() if one.readings is not None]
        slopes = {row.input: row.sensitivity for row in working.rows}
        self.sloped = [name for name, c in slopes.items() if not math.isclose(abs(c), 1)]
        self.sole_mean = next((x for x in self.measured if x not in self.sloped and self._is_result(x, example)), "")
        self.decimals = max(0, math.ceil(-math.log10(working.u / 20)))

    def _is_result(self, x: str, example: Job) -> bool:
        """For every student, and not only because the example's correction is 0 or its factor is 1."""
        views = [self.example]
        for name, number in vars(example).items():
            if isinstance(number, int | float):
                with suppress(ArithmeticError, LookupError, ValueError):  # a key need not foresee every number
                    views.append(view_of(self.budget(Job(**vars(example) | {name: number + 1}))))
        return all(view.working.inputs[x].number == view.working.value for view in views)

    def budget(self, job: Job) -> Budget:
        if len(self._budgets) > _MOST_KEPT:
            self._budgets.clear()
        if (numbers := repr(vars(job))) not in self._budgets:
            if not isinstance(budget := self.given.budget(job), Budget):
                raise UncertaintyError("The function in FromBudget(…) must return a uk.Budget.")
            if not budget.u:
                raise UncertaintyError("These figures give an uncertainty of zero, which no measurement has.")
            self._budgets[numbers] = budget
        return self._budgets[numbers]

    def _view(self, job: Job) -> BudgetView:
        view = view_of(self.budget(job))
        if _row_names(view) != self.rows:
            raise UncertaintyError("The budget must have the same sources for every student.")
        return view

    def readings(self, x: str, job: Job | None = None) -> list[float]:
        """The example's, if there is no job."""
        readings = (self.example if job is None else self._view(job)).working.inputs[x].readings
        return [] if readings is None else [float(one) for one in readings]

    @property
    def questions(self) -> dict[str, list[MakeQuestion]]:
        readings = [(f"{step.__name__}_{x}", partial(step, x)) for x in self.measured for step in (self.mean, self.s)]
        by_t = [self.effective_dof, self.coverage_factor] if self.example.given.p else []
        steps: dict[str, list[MakeQuestion]] = {
            "q-readings": [named(*one) for one in readings],
            "q-result": [] if self.sole_mean else [self.result],
            "q-slopes": [named(f"c_{x}", partial(self._slope, x)) for x in self.sloped],
            "q-budget": [named("budget", self._table)],
            "q-totals": [self.combined_u, *by_t, self.expanded_U],
            "q-statement": [self.statement],
        }
        return {cell: makers for cell, makers in steps.items() if makers}

    def mean(self, x: str, job: Job, earlier: Earlier) -> Question:
        one = self._view(job).working.inputs[x]
        within = max(one.u / 10, one.amounts[0] / 20, 1e-9 * abs(one.number))
        slips = mistakes.in_mean(self.readings(x, job))
        unit, reach = one.estimate.unit.text, max(abs(one.number) / 2, 100 * within)
        return QuantityQuestion(f"Mean of {x}", one.number, unit, Section.MEAN, 1, slips, within, reach=reach)

    def s(self, x: str, job: Job, earlier: Earlier) -> Question:
        one = self._view(job).working.inputs[x]
        label, unit, s = f"s of {x}", one.estimate.unit.text, one.amounts[0]
        if not s:  # a spreadsheet may leave a trace
            return QuantityQuestion(label, 0, unit, Section.READINGS, within=1e-7 * abs(one.number))
        slips = mistakes.in_standard_deviation(self.readings(x, job))
        return QuantityQuestion(label, s, unit, Section.READINGS, 1, slips)

    def _estimates(self, view: BudgetView, earlier: Earlier) -> dict[str, float]:
        own = {x: getattr(earlier, f"mean_{x}") for x in self.measured}
        return {x: one.number for x, one in view.working.inputs.items()} | own

    def _value(self, earlier: Earlier) -> float:
        return getattr(earlier, f"mean_{self.sole_mean}" if self.sole_mean else "result")

    def result(self, job: Job, earlier: Earlier) -> Question:
        view = self._view(job)
        at = self._estimates(view, earlier)
        value, _ = in_budgets.tangent(view, at)
        slips = [*(self.given.mistakes(job, value) if self.given.mistakes else []), *in_budgets.in_result(view, at)]
        within = max(view.working.u / 10, 0.6 * 10**-self.decimals)
        reach = max(4 * abs(value), 100 * within)
        return QuantityQuestion("Result", value, view.unit.text, Section.MODEL, 2, slips, within, reach=reach)

    def _slope(self, x: str, job: Job, earlier: Earlier) -> Question:
        view = self._view(job)
        at = self._estimates(view, earlier)
        value, slopes = in_budgets.tangent(view, at)
        c, power = slopes[x], in_budgets.power_of(x, view, at)
        if any(in_budgets.power_of(one, view, at) for one in at):  # a wrong factor in a product is in each slope too
            c *= self._value(earlier) / value
        own = view.working.inputs[x].estimate.unit
        unit, slips = sensitivity_unit(view.unit, own), in_budgets.in_slope(c, power, own)
        # The tolerance allows for nudging by 1 %, to one side only.
        within = 0.02 * abs(c) or 1e-9
        label = f"Sensitivity to {x}"
        return QuantityQuestion(label, c, unit, Section.SLOPES, 1, slips, within, signed=bool(c), reach=9 * abs(c))

    def _rows(self, view: BudgetView, earlier: Earlier) -> Iterator[RowKey]:
        names, rows = iter(self.rows), iter(view.working.rows)
        for x, one in view.working.inputs.items():
            for place, (source, amount) in enumerate(zip(one.sources, one.amounts, strict=True)):
                c = next(rows).sensitivity
                c = getattr(earlier, f"c_{x}") if x in self.sloped else c
                amount = getattr(earlier, f"s_{x}") if x in self.measured and not place else amount
                yield row_key(next(names), source, amount, c, one, view.unit)

    def _table(self, job: Job, earlier: Earlier) -> Question:
        view = self._view(job)
        counts = [round(source.divisor**2) for source in view.working.sources if source.kind == "repeatability"]
        rows, unit = list(self._rows(view, earlier)), view.unit.text
        return BudgetQuestion("Budget", rows, unit, self.given.not_sources, averaged=max(counts, default=1))

    def combined_u(self, job: Job, earlier: Earlier) -> Question:
        rows, unit = earlier.budget, self._view(job).unit.text
        u_c, slips = math.hypot(*rows.values()), mistakes.in_combining(rows)
        return QuantityQuestion("Combined standard uncertainty", u_c, unit, Section.COMBINING, 1, slips, given=True)

    def effective_dof(self, job: Job, earlier: Earlier) -> Question:
        dofs = {name: row.dof for name, row in zip(self.rows, self._view(job).working.rows, strict=True)}
        return dof_question(earlier.combined_u, earlier.budget, dofs)

    def coverage_factor(self, job: Job, earlier: Earlier) -> Question:
        return factor_question(earlier.effective_dof, self.example.given.p or 0.95)

    def _k(self, view: BudgetView, earlier: Earlier) -> float:
        return earlier.coverage_factor if self.example.given.p else view.k

    def expanded_U(self, job: Job, earlier: Earlier) -> Question:
        view = self._view(job)
        k, u_c = self._k(view, earlier), earlier.combined_u
        slips = mistakes.in_expanding(u_c, k)
        if view.given.p:
            slips += [Mistake("k-2-with-few-dof", 2 * u_c, K_OF_TWO, Section.STUDENT)] * (k > 2.2)
        unit = view.unit.text  # given: where one row dominates, a total is close to a figure in the records
        return QuantityQuestion("Expanded uncertainty", k * u_c, unit, Section.EXPANDING, 1, slips, given=True)

    def statement(self, job: Job, earlier: Earlier) -> Question:
        view = self._view(job)
        k, value = self._k(view, earlier), self._value(earlier)
        return _Statement("Statement", value, earlier.expanded_U, k, view.unit.text, p=view.given.p, view=view)
