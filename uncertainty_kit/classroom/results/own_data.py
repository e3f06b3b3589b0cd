"""What a class measured for itself: each student's data and interval, and what an instructor may want to look at."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import combinations, permutations

from ...marking.key import Key
from ...marking.own_data import chance_of_the_same
from ...marking.reading.names import label_of
from ...marking.reading.own_data import PARTNERS, Taken, names_in
from ...marking.reading.statements import read_statement
from ...marking.sample_data import EXAMPLE_ID
from ...marking.script import Script
from ...marking.statement import StatementQuestion
from ...quantities.units import parse_unit
from ..records import Record, Result
from .grades import csv_file

FILE = "data.csv"
_FALSE_PAIRS = 0.1  # how many honest pairs a whole class may be expected to give


@dataclass
class Measured:
    """`stated` is the value and U in their statement. `from_data` is what their data gives with no slip."""

    data: dict[str, object] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    stated: tuple[float, float] | None = None
    from_data: tuple[float, float] | None = None
    partners: str = ""
    is_usable: bool = False


def _last_statement(key: Key, script: Script) -> tuple[str, StatementQuestion] | None:
    asked = [(make.__name__, script.question(make)) for make in key.makers]
    return next(((name, one) for name, one in reversed(asked) if isinstance(one, StatementQuestion)), None)


def unit_of(key: Key) -> str:
    found = _last_statement(key, Script(key.job(EXAMPLE_ID)))
    return found[1].unit if found else ""


def _measured(result: Result, key: Key) -> Measured:
    one = Measured(partners=result.answers.get(PARTNERS, ""))
    try:
        job = key.job(result.typed_ids[0], result.answers)
        one.data = {name: getattr(job, name) for name in key.data}
        for name, datum in key.data.items():
            one.doubts += [f"{label_of(name)}: {doubt}" for doubt in datum.doubts(getattr(job, name))]
        found = _last_statement(key, Script(job))
    except (ArithmeticError, ValueError) as error:
        one.doubts.append(f"The data cannot be used. {error}")
        return one
    one.is_usable = True
    if found:
        name, right = found
        one.from_data, unit = (right.value, right.U), parse_unit(right.unit)
        if key.accepted is not None and abs(right.value - key.accepted) > 3 * right.U:
            one.doubts.append("The result is more than 3 U from the accepted value.")
        with suppress(ValueError):
            typed = read_statement(result.answers.get(name, ""), unit, right.value)
            value = float(typed.value.difference_in(unit))
            U = abs(value) * float(typed.U.number) / 100 if typed.is_relative else float(typed.U.difference_in(unit))
            one.stated = value, abs(U)
    return one


def measured_by(records: Mapping[str, Record], key: Key) -> dict[str, Measured]:
    """Of each student who gave any data."""
    return {
        student: _measured(result, key.in_edition(result.edition))
        for student, record in sorted(records.items())
        if (result := record.result) and not record.failure and len(result.typed_ids) == 1
        if any(result.answers.get(name) for name in key.data)
    }


def _declares_partner(student: str, other: str, results: Mapping[str, Result]) -> bool:
    return names_in(results[student].answers.get(PARTNERS, ""), [other, *results[other].typed_ids])


def on_the_same_readings(
    measured: Mapping[str, Measured], results: Mapping[str, Result]
) -> Iterator[tuple[str, str, str]]:
    """Honest readings can match on a coarse display, so the reason says when that may be all."""
    holders: dict[tuple, list[str]] = defaultdict(list)
    for student, one in measured.items():
        for name, taken in one.data.items():
            if isinstance(taken, Taken):
                holders[name, *sorted(float(f"{reading:.12g}") for reading in taken)].append(student)
    shared: dict[tuple[str, str], list[str]] = defaultdict(list)
    for (name, *_), students in holders.items():
        for pair in combinations(students, 2):
            shared[pair].append(name)
    pairs, listed = len(measured) * (len(measured) - 1) / 2, Counter[str]()
    for (first, second), sets in shared.items():
        declared = [one for one, other in permutations((first, second)) if _declares_partner(one, other, results)]
        mine, theirs, chance = measured[first].data, measured[second].data, 1.0
        for name in sets:
            chance *= chance_of_the_same(mine[name], mine[name] == theirs[name])  # type: ignore[arg-type]
        is_unlikely = chance * pairs < _FALSE_PAIRS
        # Where it may be chance, each student is listed once, or a steady display would fill the file.
        if len(declared) < 2 and (is_unlikely or (mine == theirs and not listed[second])):
            listed[second] += 1
            reason = f"the same readings for {', '.join(map(label_of, sets))}"
            reason += "" if is_unlikely else ", which may be chance, as they hardly vary"
            yield second, first, reason + "".join(f", and only {one} declares the other a partner" for one in declared)


def _cell(value: object) -> str | float | None:
    if not isinstance(value, Taken):
        return value if isinstance(value, float) else None
    readings, left_out = ("; ".join(f"{one:.12g}" for one in part) for part in (value, value.left_out))
    return readings + f" (left out: {left_out}. Why: {value.why or 'not said'})" * bool(left_out)


def data_csv(measured: Mapping[str, Measured], key: Key) -> bytes:
    data = [f"{name} [{one.unit}]" if one.unit else name for name, one in key.data.items()]
    rows: list[list[str | float | None]] = [
        ["student", "look at", "stated value", "stated U", "value from data", "U from data", PARTNERS, *data]
    ]
    for student, one in sorted(measured.items()):
        figures = [*(one.stated or (None, None)), *(one.from_data or (None, None))]
        rows.append([student, " ".join(one.doubts), *figures, one.partners, *map(_cell, map(one.data.get, key.data))])
    return csv_file(rows, digits=12)
