"""A relative budget: each row has a value, its u, and u divided by the value, which is what is combined."""

import math
from dataclasses import replace

from ....errors import UncertaintyError
from ....quantities.units import NO_UNIT, Unit, parse_unit
from ...tables.grids import Grid
from ...tables.headings import CONTRIBUTION, DIVISOR, ESTIMATE, IGNORE, RELATIVE, SENSITIVITY, VALUE, U
from ...tables.kinds import NUMBER, kind_of
from ...tables.numbers import Numbers
from ..stated import printed
from .columns import Columns
from .entries import Entry

MODEL = "This is a relative budget: u and U are fractions of the result, which is taken as a product of the rows."


def as_relative(columns: Columns) -> Columns:
    """Where a relative u stands beside u, the value is an estimate, unless the sheet has another column of those."""
    places, units = dict(columns.places), dict(columns.units)
    both = [at for at, heading in enumerate(columns.headings) if heading.means(U)]
    both.sort(key=lambda at: columns.headings[at].means(RELATIVE))
    is_paired = [columns.headings[at].means(RELATIVE) for at in both] == [False, True]
    is_named = {VALUE, U, CONTRIBUTION, IGNORE} & columns.chosen
    if not is_paired or is_named or SENSITIVITY in places or not {VALUE, ESTIMATE} & set(places):
        return columns
    places[U], places[CONTRIBUTION] = both
    if ESTIMATE not in places:
        for by_role in (places, units):
            by_role |= {ESTIMATE: by_role.pop(VALUE)} if VALUE in by_role else {}
    return replace(columns, places=places, units=units, is_relative=True)


def ratios_fit(grid: Grid, columns: Columns, rows: list[int], numbers: Numbers) -> bool:
    """Whether the sheet bears that out: in most rows the ratio is u over the value, give or take a change of unit."""
    fits = []
    for row in rows if columns.is_relative else ():
        cells = [grid.cell(row, columns.places[role]) for role in (ESTIMATE, U, CONTRIBUTION)]
        with grid.faults_in(row):
            sizes = [abs(float(numbers.read(cell))) for cell in cells if kind_of(cell) == NUMBER]
        if len(sizes) == 3 and all(sizes):
            power = math.log10(sizes[1] / sizes[0] / sizes[2])
            fits.append(abs(power - round(power)) < 0.1)
    return 2 * sum(fits) >= len(fits) > 0 and not (DIVISOR in columns.places and VALUE not in columns.places)


def relative_unit(entries: list[Entry]) -> Unit:
    return next((parse_unit(one.contribution.unit) for one in entries if one.contribution), NO_UNIT)


def relative_slope(entry: Entry, unit: Unit) -> float:
    stated = printed(entry.contribution, unit)
    if entry.rests_on == CONTRIBUTION or not entry.exact_u:  # as for a factor of 1, with only its relative u
        return float(entry.unit.factor / unit.factor) if entry.exact_u else 1.0
    if not (entry.estimate and entry.estimate.number):
        raise UncertaintyError("A relative uncertainty needs a value that is not zero.")
    slope = 1 / abs(float(entry.estimate.quantity.difference_in(entry.unit)) * float(unit.factor))
    # u is rounded too, so the sheet's own ratio is kept where it is as good as ours.
    is_as_good = stated and math.isclose(stated.size, slope * entry.exact_u, rel_tol=0.005)
    return stated.size / entry.exact_u if stated and is_as_good else slope


def ends_in_the_result(entries: list[Entry], sizes: list[float], unit: Unit) -> bool:
    """Such a sheet often ends on a row for the result, which looks like any other but for its size."""
    last = printed(entries[-1].contribution, unit)
    margin = max(last.step if last else 0, 0.01 * sizes[-1])
    return len(sizes) > 2 and abs(math.hypot(*sizes[:-1]) - sizes[-1]) <= margin and max(sizes[:-1]) < sizes[-1]
