"""Cautions on a list of readings that s/√n does not fit, or that were not typed as they were meant."""

import math
from collections.abc import Iterator

import numpy as np

from ..errors import Caution, Code
from ..gum import screening
from ..gum.coverage import k_from_t
from ..gum.type_a import Readings, deviations
from ..quantities.printing import plain
from .inputs import InputView


def reading_cautions(name: str, one: InputView) -> Iterator[Caution]:
    yield from (Caution(caution, code=Code.EVIDENCE) for caution in one.file_cautions)
    if one.readings is not None and (
        found := _decimal_commas(name, one, one.readings) or _misfit(name, one, one.readings)
    ):
        yield Caution(*found, code=Code.EVIDENCE)


def _step(one: InputView) -> float:
    """Of the display, if it is among the sources."""
    pairs = zip(one.sources, one.amounts, strict=True)
    return max((amount for source, amount in pairs if source.kind == "resolution" and amount), default=math.inf)


def _decimal_commas(name: str, one: InputView, readings: Readings) -> tuple[str, str] | None:
    """To Python, [12,13, 12,15] is four whole numbers."""
    if not one.is_list_of_ints or len(readings) % 2 or len(set(readings)) < 2 or min(readings[1::2]) < 0:
        return None
    wholes, parts = (np.array(readings[start::2], dtype=float) for start in (0, 1))
    is_too_coarse = len(parts) > 1 and (step := _step(one)) <= 0.1 and parts.max() * step < 10
    # Student's t, between the numbers before the commas and those after them
    spread = math.sqrt(max(wholes.var() + parts.var(), 1) / max(len(parts) - 1, 1))
    is_alternating = len(parts) > 2 and abs(wholes.mean() - parts.mean()) > k_from_t(0.9995, len(readings) - 2) * spread
    if not (is_too_coarse or is_alternating):
        return None
    whole, part = readings[:2]
    return (
        f"The {len(readings)} readings of {name} are all whole numbers, and may have been typed with decimal commas.",
        f"In a list, {whole},{part} is two readings. If you meant one, write {whole}.{part}, with a point.",
    )


def _misfit(name: str, one: InputView, readings: Readings) -> tuple[str, str] | None:
    """Only the first that is found, since an outlier or a drift upsets the later tests."""
    n, attach, gaps = len(readings), one.estimate.unit.attach, deviations(readings)
    if n < 3 or not (size := float(np.abs(gaps).max())):
        return None
    gaps = gaps / size  # so that no square overflows or vanishes
    least = min(screening.hidden_scatter(gaps, one.number / size), _step(one) / size / 2)
    if (place := screening.outlier(gaps, least)) is not None:
        return (
            f"Reading {place + 1} of {name}, {attach(plain(float(readings[place]), 12))}, is very far from the others.",
            "It is counted in the mean and in s. Check it against your records. "
            "Leave it out only if you know what went wrong, and write down why.",
        )
    if round(one.sources[0].divisor, 9) == 1:  # the result is one reading, so nothing is divided by √n
        return None
    if change := size * screening.drift(gaps, least):
        return (
            f"The readings of {name} drift: they {'rise' if change > 0 else 'fall'} by about "
            f"{attach(plain(abs(change), 2))} from the first to the last. "
            "So s/√n does not apply, and U may be far too small.",
            "Wait until the readings are steady, or add the drift as a source. "
            "If you only sorted them, give them in the order in which you took them.",
        )
    if r := screening.following(gaps, least):
        return (
            f"The readings of {name} follow each other: each is close to the one before it (r = {r:.2f}). "
            f"They are not {n} independent readings, so s/√n does not apply, and U may be far too small.",
            "Leave more time between readings, or use s itself: set the number averaged to 1 (averaged=1).",
        )
    return None
