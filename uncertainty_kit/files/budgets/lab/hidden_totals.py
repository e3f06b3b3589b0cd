"""Totals whose labels are not known, as when the last row has the result's own symbol. They show by their size."""

import math

from ....errors import UncertaintyError
from ....messages import quoted
from ....quantities.units import Unit
from ...tables.headings import CONTRIBUTION, VALUE, U
from ..stated import printed
from .entries import Entry

_DETAIL = {VALUE: 2, U: 1, CONTRIBUTION: 0}


def _says_less(entry: Entry, others: list[Entry]) -> bool:
    return entry.is_bare and all(_DETAIL[one.rests_on] > _DETAIL[entry.rests_on] or not one.is_bare for one in others)


def is_the_total(at: int, entries: list[Entry], sizes: list[float], unit: Unit, has_total: bool) -> bool:
    """`sizes` are the contributions. A row that may be a source or a total is refused."""
    entry, size = entries[at], sizes[at]
    if entry.rests_on == VALUE or not size:
        return False
    numeral = printed(entry.contribution or entry.given, unit)
    margin = max(numeral.step / 2 if numeral else 0, 0.005 * size)
    runs = [range(start, at) for start in range(at - 1)] + [range(at + 1, end) for end in range(at + 3, len(sizes) + 1)]
    is_last = at == len(entries) - 1 > 1 and not has_total
    for run in runs[:100]:
        terms, says_less = [sizes[one] for one in run], _says_less(entry, [entries[one] for one in run])
        is_whole = is_last and len(run) == at
        fits = abs(math.hypot(*terms) - size) <= margin and max(terms) < size - margin
        if is_whole and says_less and (fits or math.isclose(math.hypot(*terms), size, rel_tol=0.01)):
            return True
        is_odd = says_less and (entry.rests_on == CONTRIBUTION or abs(sum(terms) - size) <= margin)
        if (fits and says_less and margin < 0.15 * size) or (is_whole and (is_odd or (fits and margin < 0.01 * size))):
            raise UncertaintyError(
                f'{quoted(entry.source.name)} could be a source, or a total of other rows. Label it "Subtotal" or '
                '"Combined uncertainty", or give it a value and a divisor.'
            )
    return False
