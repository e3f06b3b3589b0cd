"""A laboratory's spreadsheet, as a budget with one input to a row."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ....budget.budget import Budget, amended
from ....budget.inputs import Input
from ....budget.linear import Tangents
from ....errors import UncertaintyError
from ....formulas.parsing import unused_name
from ....messages import listed, quoted
from ....quantities.quantity import Quantity
from ....quantities.units import NO_UNIT, Unit, parse_unit
from ...tables.cells import require_clear_capitals, require_same_capitals, tidy
from ...tables.grids import Grid
from ...tables.headings import CONTRIBUTION, DIVISOR, ESTIMATE, IGNORE, SENSITIVITY, VALUE, U, units_above
from ...tables.kinds import NUMBER, kind_of
from ...tables.numbers import Numbers
from ..stated import (
    COMBINED,
    EXPANDED,
    FACTOR,
    FREEDOM,
    MAX_SOURCES,
    Printed,
    Stated,
    StatedRow,
    StatedTotal,
    naming,
    printed,
)
from .columns import MAX_COLUMNS, Chosen, Columns, find_columns
from .entries import Entry, EntryReader
from .hidden_totals import is_the_total
from .relative import MODEL, as_relative, ends_in_the_result, ratios_fit, relative_slope, relative_unit
from .rows import RowSorter
from .slopes import result_unit, slope_of
from .totals import Total
from .words import CORRELATION, SUM

_MAX_ROWS = 4 * MAX_SOURCES
_NO_MODEL = "No model is given, so each sensitivity is as the sheet states it."


def read_lab_budget(grid: Grid, chosen: Chosen, decimal: str | None) -> tuple[Budget, Stated]:
    grid = _trimmed(grid)
    columns = find_columns(grid, chosen)
    numbers = Numbers((cell for row in grid.rows for cell in row), decimal, not grid.delimiter)
    rows = RowSorter(grid, columns, chosen, numbers).sort()
    if ratios_fit(grid, relative := as_relative(columns), rows.sources, numbers):
        columns = relative
    _require_amounts(grid, columns, rows.sources, numbers)
    entries = []
    for row in rows.sources:
        with grid.faults_in(row):
            entries.append(EntryReader(grid, columns, numbers, row).read())
    unit = relative_unit(entries) if columns.is_relative else _unit(entries, rows.totals, columns)
    slopes = []
    for entry in entries:
        with grid.faults_in(entry.place):
            slopes.append((relative_slope if columns.is_relative else slope_of)(entry, unit))
            require_clear_capitals(entry.unit.text, " ".join([*grid.rows[columns.header], *grid.rows[entry.place]]))
            _require_one_meaning_of_u(entry, columns)
            _require_unit(entry, entries, unit)
    remarks = [
        f"Row {row + 1} of the sheet gives the unit {text}, but it was not used. Put it in the headings."
        for row, text in units_above(grid.rows[: columns.header])
        if unit == NO_UNIT
    ][:1]
    remarks += [_about_heading(grid, row) for row in rows.headings]
    remarks += [one for entry in entries for one in entry.remarks]
    sizes = [abs(slope) * entry.exact_u for entry, slope in zip(entries, slopes, strict=True)]
    has_total = any(total.kind == COMBINED for total in rows.totals)
    for at, entry in enumerate(entries):
        with grid.faults_in(entry.place):
            is_result = columns.is_relative and entry is entries[-1] and ends_in_the_result(entries, sizes, unit)
            if is_result or is_the_total(at, entries, sizes, unit, has_total):  # only ever the last
                rows.totals.append(Total(COMBINED, entry.place, entry.contribution if is_result else entry.given))
                remarks.append(
                    f"Row {entry.place + 1} of the sheet, {quoted(entry.source.name)}, is taken as the total."
                )
                del entries[at], slopes[at]

    names, origins = _input_names(entries), [Quantity(Decimal(0), entry.unit) for entry in entries]
    lines = (MODEL if columns.is_relative else _NO_MODEL,)
    tangents = Tangents("y", None, dict(zip(names, zip(origins, slopes, strict=True), strict=True)), lines)
    inputs = {name: Input(origin, one.source) for name, origin, one in zip(names, origins, entries, strict=True)}
    budget = Budget(tangents, inputs, unit.text, k=_coverage_factor(grid, rows.totals))
    budget = amended(budget, remarks=tuple(remarks))
    stated = Stated(
        [_stated_row(one, unit, columns) for one in entries],
        list(_stated_totals(rows.totals, budget)),
        tuple(one for entry in entries for one in entry.findings),
    )
    _require_columns_known(grid, columns, budget, stated)
    return budget, stated


def _trimmed(grid: Grid) -> Grid:
    """Without the empty rows and columns that a spreadsheet leaves at its edges."""
    filled = [at for at, row in enumerate(grid.rows) if "".join(row).strip()]
    rows = grid.rows[: filled[-1] + 1] if filled else []
    if len(rows) > _MAX_ROWS or any("".join(row[MAX_COLUMNS:]).strip() for row in rows):
        raise UncertaintyError(
            f"{grid.name} is past the limit for a budget: {MAX_SOURCES} sources, in {_MAX_ROWS} rows "
            f"and {MAX_COLUMNS} columns."
        )
    return replace(grid, rows=[row[:MAX_COLUMNS] for row in rows])


def _u_may_be_the_contribution(columns: Columns) -> bool:
    """It stands to the right of the sensitivity, and no other column holds contributions."""
    places = columns.places
    return CONTRIBUTION not in places and places.get(U, -1) > places.get(SENSITIVITY, MAX_COLUMNS)


def _unit(entries: list[Entry], totals: list[Total], columns: Columns) -> Unit:
    numerals = [total.numeral for total in totals if total.numeral and total.kind in (COMBINED, EXPANDED, SUM)]
    if _u_may_be_the_contribution(columns) and len({entry.u and entry.u.unit for entry in entries}) == 1:
        numerals += [entry.u for entry in entries if entry.u]
    return result_unit(entries, numerals)


def _require_amounts(grid: Grid, columns: Columns, rows: list[int], numbers: Numbers) -> None:
    """Some programs head the estimates "Value". Beside their u, they are far too large, or zero."""
    if VALUE in columns.chosen or not {VALUE, U} <= set(columns.places) or DIVISOR in columns.places:
        return
    odd = 0
    for row in rows:
        with grid.faults_in(row):
            cells = [grid.cell(row, columns.places[role]) for role in (VALUE, U)]
            if all(kind_of(cell) == NUMBER for cell in cells):
                value, u = (float(numbers.read(cell)) for cell in cells)
                odd += bool(u) and not 0 < value < 30 * abs(u)
    if 2 * odd > len(rows):
        name = columns.called(columns.places[VALUE])
        raise grid.fault(
            columns.header,
            f"The column {quoted(name)} should hold ± amounts, but it looks like estimates.",
            "Give {}, or {} if they are amounts.",
            *(naming(role, name) for role in (ESTIMATE, VALUE)),
        )


def _require_one_meaning_of_u(entry: Entry, columns: Columns) -> None:
    if (
        entry.rests_on == U
        and _u_may_be_the_contribution(columns)
        and U not in columns.chosen
        and entry.sensitivity
        and abs(entry.sensitivity.number) != 1
    ):
        name = columns.called(columns.places[U])
        raise UncertaintyError(
            f"The figure under {quoted(name)} may or may not include the sensitivity.",
            advice="Give {} if it does, or {} if not.",
            options=[naming(role, name) for role in (CONTRIBUTION, U)],
        )


def _require_unit(entry: Entry, entries: list[Entry], unit: Unit) -> None:
    require_same_capitals(entry.unit, unit)
    if not entry.unit.text and entry.exact_u and (entry.sensitivity is None or abs(entry.sensitivity.number) == 1):
        units = {
            one.unit.factor: one.unit.text for one in entries if one.unit.text and one.unit.dimension == unit.dimension
        }
        if len(units) > 1:
            raise UncertaintyError(
                f"Its value has no unit, and other rows are in {listed(list(units.values()))}. Give it one."
            )


def _require_columns_known(grid: Grid, columns: Columns, budget: Budget, stated: Stated) -> None:
    """An unknown column of numbers could be the sensitivities, unless the sheet has those or its total bears us out."""
    totals = [total.numeral for total in stated.totals if total.kind == COMBINED]
    is_harmless = SENSITIVITY in columns.places and DIVISOR in columns.places
    is_harmless |= any(total.is_rounded_from(budget.u) and total.step < 0.1 * total.size for total in totals)
    is_harmless &= VALUE in columns.places or DIVISOR not in columns.places
    for place in columns.unknown:
        if not is_harmless or CORRELATION.search(columns.headings[place].text):
            name = columns.called(place)
            raise grid.fault(
                columns.header,
                f"The column {quoted(name)} may matter, but its heading is not known.",
                "Say what it is, as in {}, or give {}.",
                *(naming(role, name) for role in (SENSITIVITY, IGNORE)),
            )


def _input_names(entries: list[Entry]) -> list[str]:
    names: list[str] = []
    for entry in entries:
        words = re.findall(r"\w+", entry.symbol or tidy(entry.source.name).casefold())
        names.append(unused_name("_".join(words)[:40], "x", names))
    return names


def _coverage_factor(grid: Grid, totals: list[Total]) -> float | None:
    """Beside U itself, or else in a row of its own."""
    factors = [(total.place, total.k) for total in totals if total.k is not None and total.numeral]
    factors += [(total.place, float(total.numeral)) for total in totals if total.kind == FACTOR and total.numeral]
    factors += [(total.place, total.k) for total in reversed(totals) if total.k is not None]
    if factors and not 0 < factors[0][1] < 1000:
        raise grid.fault(factors[0][0], f"{factors[0][1]:g} is not a coverage factor.")
    return factors[0][1] if factors else None


def _about_heading(grid: Grid, row: int) -> str:
    text = " ".join(" ".join(grid.rows[row]).split())
    return (
        f"Row {row + 1} of the sheet, {quoted(text)}, has no figures. If it is a source, it is missing from the result."
    )


def _stated_row(entry: Entry, unit: Unit, columns: Columns) -> StatedRow:
    is_one_column = CONTRIBUTION not in columns.places
    contribution = printed(entry.u if is_one_column else entry.contribution, unit)
    u = printed(entry.u and replace(entry.u, unit=entry.u.unit or entry.unit.text), entry.unit)
    if entry.u and not entry.u.unit and entry.unit.dimension == unit.dimension and entry.unit != unit:
        converted = printed(replace(entry.u, unit=unit.text), entry.unit)  # a bare u may be in the result's unit
        u = converted if converted and converted.is_rounded_from(entry.exact_u) else u
    return StatedRow(entry.place, printed(entry.divisor), u, contribution, None, is_one_column)


def _stated_totals(totals: list[Total], budget: Budget) -> Iterator[StatedTotal]:
    unit, has_combined = parse_unit(budget.unit), any(total.kind == COMBINED for total in totals)
    factors = [one for total in totals if total.kind == FACTOR and (one := total.numeral)]
    for total in totals:
        numeral = printed(total.numeral, unit)
        if not (numeral and total.numeral):
            continue
        if total.kind == FREEDOM:
            yield StatedTotal(FREEDOM, total.place, numeral)
        elif total.numeral.unit and budget.unit and parse_unit(total.numeral.unit).dimension != unit.dimension:
            continue  # given again as a percentage of a result that the sheet does not state
        elif total.kind == SUM and not has_combined and not math.isclose(numeral.size, budget.u**2, rel_tol=0.02):
            yield StatedTotal(COMBINED, total.place, numeral)
        elif total.kind in (COMBINED, EXPANDED):
            yield StatedTotal(
                total.kind,
                total.place,
                numeral,
                Printed(total.k, 1, "") if total.k else printed(factors[0]) if factors else None,
            )
