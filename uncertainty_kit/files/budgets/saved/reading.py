"""Reading the saved form back, with whatever has been changed in it. Worked figures are checked, never trusted."""

import math
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from ....budget.budget import Budget, amended
from ....budget.chains import Chain, Step
from ....budget.correlations import Paired
from ....budget.inputs import Input
from ....budget.linear import Tangents
from ....budget.sources import SIZES, SharedS, Source
from ....errors import UncertaintyError, refusals_in
from ....formulas.parsing import NAME
from ....messages import listed, quoted
from ....quantities.amounts import both_sides, parse_amount
from ....quantities.numerals import normalized
from ....quantities.printing import counted
from ....quantities.quantity import Quantity
from ....quantities.units import NO_UNIT, parse_unit
from ...tables.cells import require_same_capitals
from ...tables.csv_writing import as_written
from ...tables.grids import Grid
from ...tables.kinds import NUMBER, kind_of
from ...tables.numbers import Numbers
from ..divisors import read_distribution, read_divisor, source_for
from ..stated import (
    FACTOR,
    Printed,
    Stated,
    StatedRow,
    StatedTotal,
    freedom_in,
    is_sign_off,
    plain_number,
    printed,
    worked_numeral,
)
from . import form

_TABLES = (form.SOURCES, form.INPUTS, form.CORRELATIONS, form.GROUPS)
_MAX_ROWS = 20_000


@dataclass(frozen=True)
class _Line:
    place: int
    cells: dict[str, str]

    def __getitem__(self, heading: str) -> str:
        return self.cells.get(heading, "")


def _version(grid: Grid) -> int | None:
    pattern = re.compile(rf"{form.FORMAT_NAME} (\d{{1,6}})\b")
    found = (pattern.match(cell.strip()) for row in grid.rows[:30] for cell in row[:5])
    return next((int(one[1]) for one in found if one), None)


def is_saved(grid: Grid) -> bool:
    return _version(grid) is not None


def read_saved(grid: Grid, decimal: str | None) -> tuple[Budget, Stated]:
    if (_version(grid) or 0) > form.VERSION:
        raise UncertaintyError(f"{grid.name} was written by a newer uncertainty-kit. Update this one.")
    if sum(map(any, grid.rows)) > _MAX_ROWS:
        raise UncertaintyError(f"{grid.name} has more rows than the limit of {counted(_MAX_ROWS)} for a saved budget.")
    return _Reader(grid, decimal).read()


class _Reader:
    def __init__(self, grid: Grid, decimal: str | None) -> None:
        self._grid = grid
        cells = (cell for row in grid.rows for cell in row if cell)
        self._numbers = Numbers(cells, decimal or (None if grid.delimiter else "."), not grid.delimiter)
        self._head: dict[str, list[_Line]] = defaultdict(list)
        self._tables: dict[tuple[str, ...], list[_Line]] = defaultdict(list)
        table: tuple[str, ...] = ()
        headings: list[str] = []
        self._findings: list[str] = []
        self._shared: dict[str, SharedS] = defaultdict(SharedS)
        was_csv = grid.delimiter or any("(seal " in cell for row in grid.rows[:3] for cell in row)
        for place, row in enumerate(grid.rows):
            texts = [as_written(cell.strip()) if was_csv else cell.strip() for cell in row]
            if is_sign_off("".join(texts[:1])) and not any(kind_of(text) == NUMBER for text in texts):
                continue
            if found := self._table_headed(texts, place):
                table, headings = found, texts
            elif any(texts) and table:
                self._tables[table].append(_Line(place, dict(zip(headings, texts, strict=False))))
            elif any(texts):
                label, text, *_ = [*filter(None, texts), ""]
                self._head[label].append(_Line(place, {"": text}))

    def _table_headed(self, texts: list[str], place: int) -> tuple[str, ...]:
        table = next((one for one in _TABLES if tuple(filter(None, texts))[:2] == one[:2]), ())
        if table and any(kind_of(text) == NUMBER for text in texts):
            return ()
        if missing := [quoted(name) for name in table if name not in texts]:
            raise self._grid.fault(place, f"The heading {listed(missing)} is missing. Put it back.")
        if table in self._tables:
            raise self._grid.fault(place, "These headings come twice. Keep one budget to a sheet.")
        if table:
            self._tables[table] = []
        return table

    def _texts(self, label: str) -> list[str]:
        return [line[""] for line in self._head[label]]

    def _number(self, cell: str) -> float:
        return math.nan if cell == form.UNDEFINED else plain_number(self._numbers.read(cell))

    def _printed(self, cell: str) -> Printed | None:
        return None if cell == form.UNDEFINED else printed(worked_numeral(cell, self._numbers))

    def _estimates(self) -> dict[str, tuple[Quantity, float]]:
        estimates = {}
        for line in self._tables[form.INPUTS]:
            with self._grid.faults_in(line.place):
                if line["Input"] in estimates:
                    raise UncertaintyError(f"The input {line['Input']} is listed twice.")
                numeral = self._numbers.read(line["Estimate"])
                if line[form.TAKEN_AT] and self._numbers.read(line[form.TAKEN_AT]).number != numeral.number:
                    raise UncertaintyError(
                        f"The model is kept only as its slopes, so this estimate must stay at {line[form.TAKEN_AT]}."
                    )
                slope = self._number(line["Sensitivity"]) if self._head[form.SLOPES] else 0.0
                estimates[line["Input"]] = Quantity(numeral.number, parse_unit(numeral.unit or line["Unit"])), slope
        return estimates

    def _amount(self, line: _Line, estimate: Quantity) -> object:
        """As it was first typed, so that "1 % of reading" stays that, unless its size has been changed."""
        numeral = self._numbers.read(line["Amount"])
        unit = parse_unit(numeral.unit or line["Unit"])
        require_same_capitals(unit, estimate.unit)
        amount = Quantity(numeral.number, NO_UNIT if unit == estimate.unit else unit)
        with suppress(UncertaintyError):
            typed, size = (parse_amount(one).in_unit_of(estimate) for one in (line["Given as"], amount))
            if math.isclose(typed, size):
                return line["Given as"]
            if not parse_amount(line["Given as"]).as_typed(estimate):
                self._findings.append(
                    f"Row {line.place + 1}, {quoted(line['Source'])}: it is given as {line['Given as']}, which is "
                    f"{estimate.unit.attach(f'{typed:.4g}')}, but its amount is {numeral.text}, which is used here."
                )
        return amount

    def _source(self, line: _Line, estimate: Quantity) -> tuple[Source, StatedRow]:
        distribution = read_distribution(line["Distribution"], self._numbers)
        divisor = read_divisor(line["Divisor"], self._numbers)
        self._findings += distribution.remarks(line.place)
        kind = next((kind for kind, words in form.AMOUNT_IS.items() if words == line["Amount is"]), "")
        size = float(divisor) if divisor else None
        squares = {form.AMOUNT_IS["resolution"]: 12, form.WHOLE_WIDTH: 12, form.HALF_WIDTH: 3}
        if distribution.name == "rectangular" and line["Amount is"] in squares:
            size = math.sqrt(squares[line["Amount is"]])
        source = source_for(self._amount(line, estimate), distribution, size, freedom_in(line["dof"], self._numbers))
        if source.shape.name == "normal" and kind in ("normal", "repeatability"):
            source = replace(source, kind=kind)
        if source.kind not in SIZES:
            both_sides(line["Amount"].strip())  # the number alone has lost its +
        source = replace(source, name=line["Source"], note=line["Evidence"])
        if kind == "resolution":
            source = replace(source, is_width=False)
        if line[form.SHARED_S]:
            source = replace(source, shared_s=self._shared[line[form.SHARED_S]])
        Input(estimate, source)  # so that a unit which does not fit is refused with its row
        u, contribution, slope = map(self._printed, (line["u"], line["Contribution"], line["Sensitivity"]))
        (of_input,) = (one for one in self._tables[form.INPUTS] if one["Input"] == line["Input"])
        slope = slope or self._printed(of_input["Sensitivity"])
        return source, StatedRow(line.place, printed(divisor), u, contribution, slope)

    def _correlations(self) -> dict[tuple[str, str], object]:
        pairs: dict[tuple[str, str], object] = {}
        for line in self._tables[form.CORRELATIONS]:
            with self._grid.faults_in(line.place):
                if (pair := (line["Correlation of"], line["With"])) in pairs:
                    raise UncertaintyError("This correlation is listed twice.")
                if line["Links"] not in ("", form.WHOLE, form.READINGS):
                    raise UncertaintyError(f'Under "Links", write "{form.WHOLE}" or "{form.READINGS}".')
                r = None if line["r"].casefold() == form.UNKNOWN else self._number(line["r"])
                pairs[pair] = form.UNKNOWN if r is None else Paired(r) if line["Links"] == form.READINGS else r
        return pairs

    def _value(self) -> float | None:
        for line in (line for line in self._head[form.VALUE] if line[""]):
            with self._grid.faults_in(line.place):
                return self._number(line[""])
        return None

    def _between(self, label: str, rows: range) -> list[_Line]:
        if not (lines := [line for line in self._head[label] if line.place in rows]):
            raise self._grid.fault(rows.start, f'The line "{label}" is missing from this budget. Put it back.')
        return lines

    def _wiring(self, label: str, rows: range = range(sys.maxsize)) -> dict[str, str]:
        wiring = {}
        for line in self._between(label, rows):
            for own, _, name in (piece.partition("=") for piece in line[""].split(",")):
                if own.strip() in wiring or not NAME.fullmatch(normalized(own.strip())):
                    raise self._grid.fault(line.place, 'List each input once, as in "x, y = y_a".')
                wiring[own.strip()] = (name or own).strip()
        return wiring

    def _steps(self) -> Iterator[Step]:
        heads = self._head[form.STEP]
        for head, end in zip(heads, [*(line.place for line in heads[1:]), sys.maxsize], strict=False):
            rows = range(head.place, end)
            if not NAME.fullmatch(normalized(head[""])):
                raise self._grid.fault(head.place, "An inner budget needs the name by which the model knows it.")
            model, unit = ([line[""] for line in self._between(one, rows)] for one in (form.STEP_MODEL, form.STEP_UNIT))
            if len(unit) > 1:
                raise self._grid.fault(head.place, f'Two units follow. Is a line "{form.STEP}" missing?')
            yield Step(head[""], "\n".join(model), unit[0], self._wiring(form.STEP_INPUTS, rows))

    def _model(self, estimates: dict[str, tuple[Quantity, float]]) -> str | Tangents | Chain:
        if self._head[form.STEP] or self._head[form.MODEL_INPUTS]:
            return Chain(
                (*self._steps(), Step("", "\n".join(self._texts(form.MODEL)), "", self._wiring(form.MODEL_INPUTS)))
            )
        if not self._head[form.SLOPES]:
            return "\n".join(self._texts(form.MODEL))
        result, curvature = [*self._texts(form.RESULT), "y"][0], " ".join(self._texts(form.CURVATURE))
        return Tangents(result, self._value(), estimates, tuple(self._texts(form.SLOPES)), curvature)

    def _require_parts(self, totals: dict[str, _Line]) -> None:
        parts = {
            "its model": self._head[form.MODEL] or self._head[form.SLOPES],
            "its unit": self._head[form.UNIT],
            "its table of inputs": self._tables[form.INPUTS],
            "its coverage factor": form.TOTALS[FACTOR] in totals or form.PROBABILITY in totals,
            f'its column "{form.SHARED_S}"': _version(self._grid) == 1
            or any(form.SHARED_S in line.cells for line in self._tables[form.SOURCES]),
        }
        if missing := [name for name, part in parts.items() if not part]:
            raise UncertaintyError(f"{self._grid.name} is a saved budget, but it has lost {listed(missing)}.")

    def read(self) -> tuple[Budget, Stated]:
        labels = (*form.TOTALS.values(), form.PROBABILITY)
        lines = self._tables[form.SOURCES]
        totals = {line["Source"]: line for line in lines if line["Source"] in labels and not line["Input"]}
        self._require_parts(totals)
        estimates = self._estimates()
        sources: dict[str, list[tuple[Source, StatedRow]]] = {name: [] for name in estimates}
        for line in (line for line in lines if totals.get(line["Source"]) is not line):
            with self._grid.faults_in(line.place):
                if line["Input"] not in estimates:
                    raise UncertaintyError(f"Its input, {quoted(line['Input'])}, is not in the table of inputs.")
                sources[line["Input"]].append(self._source(line, estimates[line["Input"]][0]))
        inputs = {name: Input(estimates[name][0], *(pair[0] for pair in pairs)) for name, pairs in sources.items()}
        coverage = totals.get(form.PROBABILITY) or totals[form.TOTALS[FACTOR]]
        with self._grid.faults_in(coverage.place):
            choice = {"p" if form.PROBABILITY in totals else "k": self._number(coverage["Contribution"])}
        model, correlations = self._model(estimates), self._correlations()
        with refusals_in(f"In {self._grid.name}:"):
            budget = Budget(model, inputs, self._texts(form.UNIT)[0], correlations, **choice)
        budget = amended(budget, remarks=tuple(self._texts(form.REMARK)))
        if (value := self._value()) is not None and abs(value - budget.value) < 1e-7 * budget.u:
            budget = amended(budget, value=value)  # float noise could round a tie the other way
        stated = []
        for kind, line in ((kind, totals[label]) for kind, label in form.TOTALS.items() if label in totals):
            with self._grid.faults_in(line.place):
                if numeral := self._printed(line["Contribution"]):
                    stated.append(StatedTotal(kind, line.place, numeral))
        return budget, Stated([row for pairs in sources.values() for _, row in pairs], stated, tuple(self._findings))
