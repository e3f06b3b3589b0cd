"""The quick way through a long log. Lines that differ only in their digits have their reading in the same place."""

import re
from collections.abc import Callable, Container, Iterable
from contextlib import suppress
from decimal import Decimal

from ...errors import UncertaintyError
from ..tables.kinds import BLANK, TEXT, labels
from .layout import Layout
from .splitting import lines_of

_DIGITS = str.maketrans("0123456789", "1111111111")
_AS_ONES = bytes.maketrans(b"0123456789", b"1111111111")
_PLAIN = re.compile(r"([-+]?\d{1,30}(?:[.,]\d{1,30})?(?:[eE][-+]?\d\d?)?)[^\d(\[^]*", re.ASCII)
_FLOAT_DIGITS = 15

Shortcut = tuple[slice, Callable[[str], float | Decimal]]


def _shapes_of(lines: list[str]) -> list[bytes]:
    # No text holds this byte in UTF-8, so it can part the lines while they are all translated at once.
    return "\udcff".join(lines).encode("utf-8", "surrogateescape").translate(_AS_ONES).split(b"\xff")


def float_if_exact(number: Decimal | str) -> float | Decimal:
    close = float(number)
    return close if (text := repr(close)) == number or Decimal(text) == Decimal(number) else Decimal(number)


class Shortcuts:
    """One row of each shape is read with care. If it held only a plain number, the rest are taken from their place.

    The `odd` rows are like no other.
    """

    def __init__(self, layout: Layout, place: int, odd: Iterable[int]) -> None:
        self._layout, self._place, self.lines = layout, place, lines_of(layout.grid)
        self.shapes: list[bytes | None] = list(_shapes_of(self.lines))
        for row in odd:
            self.shapes[row] = None
        self.by_shape: dict[bytes | None, Shortcut] = {}
        self._is_plain: dict[tuple[str, ...] | None, bool] = {None: False}
        self._free: set[int] = set()
        self._one_of_each = dict(zip(self.shapes, range(len(self.lines)), strict=False)).values()

    def each_kind_in(self, column: int) -> list[str]:
        """A cell of each shape that the column has, however far down."""
        cells = (self._layout.grid.cell(row, column) for row in self._one_of_each if row >= self._layout.first)
        return list({cell.translate(_DIGITS): cell for cell in cells}.values())

    def allow_any_text(self, fixed: Container[int | None]) -> None:
        """Names and notes may differ from row to row, except in these columns."""
        kinds = self._layout.kinds + (BLANK,) * self._layout.width
        self._free = {at for at in range(self._layout.width) if kinds[at] in (TEXT, BLANK) and at not in fixed}

    def _key(self, row: int) -> tuple[str, ...] | None:
        cells = self._layout.grid.rows[row]
        if not self.shapes[row] or any(
            labels(cells[at]) for at in self._free if at < len(cells) and (at < self._place or not cells[2:])
        ):
            return None
        return tuple(
            "1" * cell[:1].isdigit() + "a" * bool(cell) if at in self._free else cell.translate(_DIGITS)
            for at, cell in enumerate(map(str.strip, cells))
        )

    def find(self, row: int) -> Shortcut | None:
        """For a row whose own shape is new."""
        if not self._is_plain.get(self._key(row)):
            return None
        start = end = 0
        for cell in map(str.strip, self._layout.grid.rows[row][: self._place + 1]):
            if (start := self.lines[row].find(cell, end)) < 0:
                return None
            end = start + len(cell)
        if not (found := _PLAIN.fullmatch(self.lines[row], start, end)):
            return None
        is_short = sum(map(str.isdigit, re.split("[eE]", found[1])[0])) <= _FLOAT_DIGITS
        self.by_shape[self.shapes[row]] = slice(*found.span(1)), float if is_short else float_if_exact
        return self.by_shape[self.shapes[row]]

    def learn(self, row: int, read: Callable[[str], Decimal]) -> None:
        """From a row that was read with care, and needed no converting."""
        if (key := self._key(row)) not in self._is_plain:
            self._is_plain[key] = False
            if found := _PLAIN.fullmatch(self._layout.grid.cell(row, self._place)):
                ones = found[1].translate(_DIGITS)  # since 1,111 may have thousands where 0,111 has not
                with suppress(UncertaintyError):
                    self._is_plain[key] = read(ones) == Decimal(ones.replace(",", "."))

    def forget(self) -> None:
        self.by_shape.clear()
        self._is_plain = {None: False}
