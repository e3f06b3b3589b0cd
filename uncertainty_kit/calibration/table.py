"""A table of readings, as it is typed or pasted from a spreadsheet: one line for each calibration point."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal, localcontext

from ..budget.readings import as_list
from ..errors import UncertaintyError
from ..gum.rounding import to_digits
from ..gum.type_a import EXACT
from ..messages import quoted
from ..quantities.quantity import Quantity, parse_quantity
from ..quantities.units import NO_UNIT, Unit
from .headings import EXAMPLE, REMARKS, REPEATED, Column, misspelt, read_headings
from .table_cells import cells_in

MAX_POINTS, MAX_CELLS = 200, 200


@dataclass(frozen=True)
class Record:
    """One line, in the table's unit. Each reading has its own direction, and its own value of the reference."""

    name: str
    point: Decimal
    label: str
    readings: list[Decimal]
    references: list[Decimal]
    directions: list[str]
    was_set: str  # what was set to the point and not read: "instrument", "reference" or nothing
    correction: Decimal  # to add to the reference, from its certificate
    others: dict[str, str] = field(default_factory=dict)  # the remaining cells, as text

    @property
    def errors(self) -> list[Decimal]:
        return [EXACT.subtract(gap, self.correction) for gap in map(EXACT.subtract, self.readings, self.references)]


def mean(values: Sequence[Decimal]) -> Decimal:
    with localcontext(EXACT):
        exact = sum(values) / Decimal(len(values))
    return to_digits(exact, 30).normalize(EXACT) if exact else Decimal(0)


def _directions(columns: list[Column], *cells: list[str]) -> list[str]:
    """The direction of each reading, from the headings over the readings or over the references."""
    of_readings, of_references = (
        [one.direction for one, text in zip((one for one in columns if one.name == name), texts, strict=True) if text]
        for name, texts in zip(REPEATED, cells, strict=True)
    )
    if any(of_readings) and any(of_references) and of_readings != of_references:
        raise UncertaintyError("Its readings and its references must rise and fall in the same order.")
    ways = next((ways for ways in (of_readings, of_references) if any(ways)), [""])
    if len(set(ways)) > 1 and ("" in ways or ways.count("rising") != ways.count("falling")):
        raise UncertaintyError("It needs as many falling readings as rising ones, and no others.")
    return ways


def _record(columns: list[Column], cells: list[str], unit: Unit) -> Record:
    while len(cells) > len(columns) and not cells[-1]:
        cells.pop()
    if len(cells) > len(columns) and not columns[-1].is_plural:
        raise UncertaintyError(
            f"It has {len(cells)} cells under {len(columns)} headings. Give each cell a heading. "
            'If all the last ones are readings of the instrument, "readings" covers them.'
        )
    columns = columns + columns[-1:] * (len(cells) - len(columns))
    typed: dict[str, list[str]] = {}
    for column, cell in zip(columns, cells + [""] * (len(columns) - len(cells)), strict=True):
        if column.name.casefold().removesuffix("s") not in REMARKS:
            typed.setdefault(column.name, []).append(column.with_unit(cell))
    for name, (first, *rest) in typed.items():
        if not (first or any(rest) or name == "label"):
            raise UncertaintyError(f'It has nothing under "{name}".')

    readings, references = (typed.pop(name, []) for name in REPEATED)
    if len(references) > 1 and readings and list(map(bool, readings)) != list(map(bool, references)):
        raise UncertaintyError("Each reading needs its own reference, or else one reference must serve them all.")
    single = {name: cell for name, (cell,) in typed.items()}
    point, label = parse_quantity(single.pop("point")), single.pop("label", "")
    point = Quantity(point.number, unit if point.unit == NO_UNIT else point.unit)
    error, correction = (
        parse_quantity(single.pop(f"reference {which}", 0)).difference_in(unit) for which in ("error", "correction")
    )

    def values(texts: list[str]) -> list[Decimal]:
        """With no column of its own, the instrument or the reference was set to the point."""
        return [parse_quantity(text).value_in(unit) for text in texts if text] or [point.value_in(unit)]

    shown = values(readings)
    true = values(references)
    directions = _directions(columns, readings, references)
    count, name = max(len(shown), len(true)), point.unit.attach(f"{point.number:f}")
    return Record(
        f"{name}, {label}" if label else name,
        point.value_in(unit),
        label,
        shown * (count // len(shown)),
        true * (count // len(true)),
        directions * (count // len(directions)),
        "" if readings and references else "reference" if readings else "instrument",
        EXACT.subtract(correction, error),
        single,
    )


def _lines_of(table: Mapping[object, object]) -> list[list[str]]:
    lines = [["point", "readings"]]
    for point, readings in table.items():
        cells = [point, *as_list(readings, f"The readings at {quoted(point)}")[:MAX_CELLS]]
        lines.append([cell if isinstance(cell, str) else str(parse_quantity(cell)) for cell in cells])
    return lines


def _cells(table: object, unit: Unit, encoding: str | None) -> list[list[str]]:
    if not isinstance(table, str | os.PathLike | Mapping) or not table:
        raise UncertaintyError(
            f"The table is text with headings such as {EXAMPLE}, a file's name, or {{point: readings}}, "
            f"but this is {quoted(table)}."
        )
    return _lines_of(table) if isinstance(table, Mapping) else cells_in(table, unit, encoding)


def read_table(table: object, unit: Unit, encoding: str | None) -> list[Record]:
    headings, *lines = _cells(table, unit, encoding)
    if len(lines) > MAX_POINTS or max(map(len, (headings, *lines))) > MAX_CELLS:
        raise UncertaintyError(f"The table is past the limit of {MAX_POINTS} points, or of {MAX_CELLS} cells a line.")
    columns, records = read_headings(headings), []
    for cells in lines:
        try:
            records.append(_record(columns, list(cells), unit))
        except UncertaintyError as error:
            advice = misspelt(column.name for column in columns)
            raise UncertaintyError(f"The line {quoted(' | '.join(cells))} cannot be used. {error}{advice}") from None
    return records
