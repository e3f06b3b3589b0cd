"""Spreadsheet formulas that do what `budget/evaluation.py` does, each beside the value that it gives now."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ....budget.budget import Budget, view_of
from ....budget.chains import Chain, models_in
from ....budget.evaluation import Evaluation
from ....budget.linear import has_value
from ....gum.propagation import linked_groups
from .form import CORRELATIONS, GROUPS, INFINITE, INPUTS, SHARED_S, SOURCES, Cell

_LONGEST_LITERAL = 120  # Excel refuses a formula with more than 255 characters between quotes


@dataclass(frozen=True)
class Table:
    """`first` is the row under the headings, counted from 1."""

    headings: tuple[str, ...]
    first: int
    count: int

    def at(self, heading: str, place: int) -> str:
        return f"{chr(ord('A') + self.headings.index(heading))}{self.first + place}"

    def span(self, heading: str) -> str:
        """With the row of headings and the empty one below, so that a row put in anywhere is counted."""
        return f"{self.at(heading, -1)}:{self.at(heading, self.count)}"


def is_kept_as_slopes(budget: Budget) -> bool:
    return not all(isinstance(model, str) for model in models_in(view_of(budget).given.model))


def needs_version_2(budget: Budget) -> bool:
    has_steps = isinstance(view_of(budget).given.model, Chain) and not is_kept_as_slopes(budget)
    return has_steps or bool(view_of(budget).working.sharing)


def weights(working: Evaluation) -> list[float]:
    """Each row's part of the Welch–Satterthwaite sum. The parts of rows that rest on one s add up to one term's."""
    rows = working.rows
    variances = {at: sum(rows[one].contribution ** 2 for one in places) for places in working.sharing for at in places}
    return [row.contribution**2 * variances.get(at, row.contribution**2) / row.dof for at, row in enumerate(rows)]


def _correlated_groups(working: Evaluation) -> list[list[int]]:
    """With any input whose u is zero today, unless it would join groups that the budget keeps apart."""
    correlations = working.correlations
    wide = linked_groups(len(working.inputs), [pair for pair, r in correlations.pairs.items() if r != 0])

    def uncertain(groups: list[list[int]]) -> set[tuple[int, ...]]:
        return {tuple(place for place in group if working.us[place]) for group in groups} - {()}

    groups = wide if uncertain(wide) == uncertain(correlations.groups) else correlations.groups
    return [group for group in groups if len(group) > 1]


def literal(text: str) -> str:
    pieces = (text[at : at + _LONGEST_LITERAL] for at in range(0, len(text) or 1, _LONGEST_LITERAL))
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


class Formulas:
    """`top` is the row of the sources' headings. The other tables follow, with `totals` rows after the sources."""

    def __init__(self, budget: Budget, top: int, totals: int) -> None:
        self._budget, self._working = budget, view_of(budget).working
        self._names, self.groups = list(self._working.inputs), _correlated_groups(self._working)
        self._weights = weights(self._working)
        self.sources = Table((*SOURCES, *[SHARED_S] * needs_version_2(budget)), top + 1, len(budget.rows))
        self.inputs = Table(INPUTS, self.sources.first + self.sources.count + totals + 3, len(self._names))
        self.pairs = Table(
            CORRELATIONS, self.inputs.first + self.inputs.count + 2, len(self._working.correlations.pairs)
        )
        self.terms = Table(GROUPS, self.pairs.first + self.pairs.count + 2, len(self.groups))
        places = (self.sources.count + 1 + at for at in (0, 1, totals - 3, totals - 2, totals - 1))
        self.u, self.dof, self.p, self.k, self.U = (self.sources.at("Contribution", place) for place in places)

    def _rows_of(self, group: list[int]) -> list[int]:
        names = {self._names[place] for place in group}
        return [at for at, row in enumerate(self._working.rows) if row.input in names]

    def _contribution(self, place: int) -> float:
        u = float(self._working.us[place])
        return u and u * float(self._working.sensitivities[place])

    def _weight(self, group: list[int]) -> float:
        return sum(self._weights[at] for at in self._rows_of(group))

    def of_source(self, place: int) -> dict[str, Cell]:
        row, at = self._working.rows[place], {name: self.sources.at(name, place) for name in SOURCES}
        share = (row.contribution / self._budget.u) ** 2 if self._budget.u else 0.0
        fourth = f"{at['Contribution']}^4"
        if SHARED_S in self.sources.headings:
            label, terms = self.sources.at(SHARED_S, place), self.sources.span("Contribution")
            variance = f"SUMPRODUCT(--EXACT({self.sources.span(SHARED_S)},{label}),{terms},{terms})"
            fourth = f'IF({label}="",{fourth},{at["Contribution"]}^2*{variance})'
        return {
            "u": Cell(row.u, f"{at['Amount']}/{at['Divisor']}", "figure"),
            "Sensitivity": Cell(row.sensitivity, self.inputs.at("Sensitivity", self._names.index(row.input)), "figure"),
            "Contribution": Cell(row.contribution, f"IF({at['u']}=0,0,{at['u']}*{at['Sensitivity']})", "figure"),
            "Share": Cell(share, f"IF({self.u}=0,0,({at['Contribution']}/{self.u})^2)", "percent"),
            "Weight": Cell(self._weights[place], f"IF(N({at['dof']})>0,{fourth}/{at['dof']},0)", "figure"),
        }

    def of_input(self, place: int) -> dict[str, Cell]:
        at = {name: self.inputs.at(name, place) for name in INPUTS}
        is_its = f"--EXACT({self.sources.span('Input')},{at['Input']})"  # SUMIF would take t for T
        us, weights = self.sources.span("u"), self.sources.span("Weight")
        return {
            "u": Cell(float(self._working.us[place]), f"SQRT(SUMPRODUCT({is_its},{us},{us}))", "figure"),
            "Contribution": Cell(
                self._contribution(place), f"IF({at['u']}=0,0,{at['u']}*{at['Sensitivity']})", "figure"
            ),
            "Weight": Cell(self._weight([place]), f"SUMPRODUCT({is_its},{weights})", "figure"),
        }

    def cross_term(self, place: int) -> Cell:
        pair, r = list(self._working.correlations.pairs.items())[place]
        if r is None:
            return Cell()
        if pair in self._working.correlations.paired:  # each input's first row is its scatter
            first, second = (self.sources.at("Contribution", self._rows_of([one])[0]) for one in pair)
        else:
            first, second = (self.inputs.at("Contribution", one) for one in pair)
        value = 2 * r * math.prod(map(self._contribution, pair))
        return Cell(value, f"2*{self.pairs.at('r', place)}*{first}*{second}", "figure")

    def of_group(self, place: int) -> list[Cell]:
        """A group counts as one term. What it adds, beyond its rows taken as independent, goes into the totals."""
        group, term_at = self.groups[place], self.terms.at("Contribution", place)
        cells = [self.inputs.at("Contribution", one) for one in group]
        squares = sum(self._contribution(one) ** 2 for one in group)
        if self._working.correlations.is_unknown(group):
            added = sum(abs(self._contribution(one)) for one in group) ** 2 - squares
            formula = f"({'+'.join(f'ABS({cell})' for cell in cells)})^2-({'+'.join(f'{cell}^2' for cell in cells)})"
        else:
            pairs = [at for at, pair in enumerate(self._working.correlations.pairs) if set(pair) <= set(group)]
            added = sum(float(self.cross_term(at).value) for at in pairs)
            formula = "+".join(self.pairs.at("Cross term", at) for at in pairs)
        term = math.sqrt(max(squares + added, 0))
        of_term = f"SQRT(MAX(0,{'+'.join(f'{cell}^2' for cell in cells)}+{self.terms.at('Added variance', place)}))"
        alone = "+".join(self.inputs.at("Weight", one) for one in group)
        is_paired = self._working.correlations.is_paired(group)
        whole, of_whole = (
            self._paired_weight(group, term, term_at) if is_paired else self._shared_weight(group, term, term_at)
        )
        return [
            Cell(", ".join(self._names[one] for one in group)),
            Cell(term, of_term, "figure"),
            Cell(added, formula, "figure"),
            Cell(whole - self._weight(group), f"{of_whole}-({alone})", "figure"),
        ]

    def _paired_weight(self, group: list[int], term: float, term_at: str) -> tuple[float, str]:
        rows, at = self._working.rows, self.sources.at
        first, others = self._rows_of(group)[0], [row for one in group for row in self._rows_of([one])[1:]]
        scatter = max(term**2 - sum(rows[row].contribution ** 2 for row in others), 0)
        less = "".join(f"-{at('Contribution', row)}^2" for row in others)
        more = "".join(f"+{at('Weight', row)}" for row in others)
        value = scatter**2 / rows[first].dof + sum(self._weights[row] for row in others)
        return value, f"IF(N({at('dof', first)})>0,MAX(0,{term_at}^2{less})^2/{at('dof', first)},0){more}"

    def _shared_weight(self, group: list[int], term: float, term_at: str) -> tuple[float, str]:
        """The fewest ν of any member. Where the rows' ν differ, also no more than if the shared part were exact."""
        values, formulas = [], []
        for one in group:
            size, own = self.inputs.at("Contribution", one), self.inputs.at("Weight", one)
            values.append((c := self._contribution(one)) and (term / c) ** 4 * self._weight([one]))
            formulas.append(f"IF({size}=0,0,({term_at}/{size})^4*{own})")
        rows = [at for at in self._rows_of(group) if self._working.rows[at].contribution]
        if len({self._working.rows[at].input for at in rows}) > 1:
            differ = "+".join(
                f"(N({self.sources.at('dof', at)})<>N({self.sources.at('dof', rows[0])}))" for at in rows[1:]
            )
            alone = "+".join(self.inputs.at("Weight", one) for one in group)
            values.append(min(term**4, self._weight(group)) * (len({self._working.rows[at].dof for at in rows}) > 1))
            formulas.append(f"IF({differ}>0,MIN({term_at}^4,{alone}),0)")
        return max(values), f"MAX({','.join(formulas)})"

    def totals(self) -> Iterator[Cell]:
        """u_c, ν_eff, k and U."""
        budget = self._budget
        added, more = (f"+SUM({self.terms.span(name)})" * bool(self.groups) for name in GROUPS[2:])
        weights = f"(SUM({self.sources.span('Weight')}){more})"
        yield Cell(budget.u, f"SQRT(MAX(0,SUMSQ({self.sources.span('Contribution')}){added}))", "total")
        dof = f'IF({weights}>{self.u}^4/1E+15,{self.u}^4/{weights},"{INFINITE}")'
        yield Cell(budget.dof if budget.dof < math.inf else INFINITE, dof, "figure")
        t = f"TINV(1-{self.p},MAX(1,INT({self.dof}+1E-9)))"
        from_p = f"IF(AND(N({self.dof})>0,N({self.dof})<1E+9),{t},NORMSINV((1+{self.p})/2))"
        yield Cell(budget.k, "", "open") if view_of(budget).given.p is None else Cell(budget.k, from_p, "figure")
        yield Cell(budget.U, f"{self.k}*{self.u}", "total")

    def statement(self, value_at: str) -> Cell:
        """A spreadsheet can round a new U, but it cannot say what level of confidence that has."""
        budget, model = self._budget, self._working.model
        places = f"1-INT(LOG10(ROUND({self.U},1-INT(LOG10({self.U})))))"
        value, U = (f"FIXED({cell},{places},TRUE)&{literal(model.unit.attach(''))}" for cell in (value_at, self.U))
        start = f'{literal(f"{model.result} = ")}&{value}&" ± "' if has_value(model) else '"U = "'
        rest = (
            ". Figures have changed, so read this file into the kit again for the level of confidence and the cautions."
        )
        changed = f'IF({self.U}=0,"U = 0",{start}&{U})&", with k = "&FIXED({self.k},2)&{literal(rest)}'
        is_same = "*".join(
            f"(ABS({cell}-{now!r})<={1e-6 * now:.3G})" for cell, now in ((self.U, budget.U), (self.k, budget.k))
        )
        return Cell(budget.statement(), f"IF({is_same.upper()},{literal(budget.statement())},{changed})", "statement")
