"""An axis for the learner's own numbers, which may be tiny, huge, or alike in all but their last digits."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal, localcontext

from matplotlib.axes import Axes

from ..errors import UncertaintyError
from ..gum.type_a import EXACT
from ..quantities.printing import last_place, written
from .lettering import text_width

_MOST_DIGITS = 20


def round_steps(least: float) -> Iterator[Decimal]:
    """The steps 1, 2, 5, 10, 20, … of any decade, from the first that is at least this large."""
    exact = Decimal(f"{least:.6g}")
    for exponent in range(exact.adjusted(), exact.adjusted() + 4):
        yield from (step for digit in (1, 2, 5) if (step := Decimal(f"{digit}e{exponent}")) >= exact)


def room_around(value: Decimal) -> float:
    """How far an axis should reach either side of a value that has no spread to go by."""
    return 2 * 10.0 ** max(last_place(value), value.adjusted() - 12)


@dataclass(frozen=True)
class Scale:
    """Points are plotted as distances from `origin`, so that no float has to hold all of their digits."""

    origin: Decimal
    low: float
    high: float

    def __post_init__(self) -> None:
        if abs(float(self.origin)) > (self.high - self.low) * 10.0**_MOST_DIGITS:
            raise UncertaintyError(
                f"These numbers agree in more than {_MOST_DIGITS} digits, too many to write on an axis. "
                "Subtract a round number from all of them first."
            )

    def value(self, distance: float) -> Decimal:
        return EXACT.add(self.origin, Decimal(f"{distance:.14g}"))

    def ticks(self, step: Decimal) -> dict[float, str]:
        """Where each multiple of the step is plotted, and what is written there."""
        with localcontext(EXACT):
            counts = range(math.ceil(self.value(self.low) / step), math.floor(self.value(self.high) / step) + 1)
            return {float(count * step - self.origin): written(count * step, last_place(step)) for count in counts}

    def along(self, axes: Axes, finest: float = 0) -> None:
        """Make this the horizontal axis, with as many ticks as have room for their labels, down to `finest`."""
        box, page = axes.get_position(), 100 * axes.figure.bbox.width / axes.figure.dpi
        pixels = box.width * page / (self.high - self.low)
        for step in round_steps(max((self.high - self.low) / 10, finest)):
            ticks = self.ticks(step)
            size = 9.5 if any(len(text) > 8 for text in ticks.values()) else 10.5
            widest = max((text_width(text, size) for text in ticks.values()), default=0)
            if widest + 12 <= float(step) * pixels:
                break
        for at in ticks:
            if not widest / 2 < box.x0 * page + (at - self.low) * pixels < page - widest / 2:
                ticks[at] = ""  # it would run off the figure
        axes.set_xticks(list(ticks), list(ticks.values()), size=size)
        axes.set_xlim(self.low, self.high)
