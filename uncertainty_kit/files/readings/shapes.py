"""The quick way through a long log. Lines that differ only in their digits have their reading in the same place."""

import re
from collections.abc import Callable
from decimal import Decimal

_AS_ONES = bytes.maketrans(b"0123456789", b"1111111111")
_PLAIN = re.compile(r"([-+]?\d{1,30}(?:[.,]\d{1,30})?(?:[eE][-+]?\d\d?)?)[^\d(\[^]*", re.ASCII)
_FLOAT_DIGITS = 15

Shortcut = tuple[slice, Callable[[str], float | Decimal]]


def shapes_of(lines: list[str]) -> list[bytes | None]:
    # No text holds this byte in UTF-8, so it can part the lines while they are all translated at once.
    whole = "\udcff".join(lines).encode("utf-8", "surrogateescape")
    return list(whole.translate(_AS_ONES).split(b"\xff"))


def float_if_exact(number: Decimal | str) -> float | Decimal:
    close = float(number)
    return close if (text := repr(close)) == number or Decimal(text) == Decimal(number) else Decimal(number)


def shortcut(line: str, cells: list[str], read: Callable[[str], Decimal]) -> Shortcut | None:
    """For lines like this one, whose reading is the last of these cells. None unless `read` would do no more."""
    start = end = 0
    for cell in map(str.strip, cells):
        if (start := line.find(cell, end)) < 0:
            return None
        end = start + len(cell)
    if not (found := _PLAIN.fullmatch(line, start, end)):
        return None
    ones = re.sub(r"\d", "1", found[1])  # since 1,111 may have thousands where 0,111 has not
    if read(ones) != Decimal(ones.replace(",", ".")):
        return None
    return slice(*found.span(1)), float if re.split("[eE]", ones)[0].count("1") <= _FLOAT_DIGITS else float_if_exact
