"""Move one reading, and see what it does to the mean, to s and to the range."""

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal, localcontext

import ipywidgets as widgets

from ..display.explorer import Explorer, labelled
from ..display.lettering import last_place, written
from ..display.picture import Picture
from ..display.scale import room_around, round_steps
from ..gum.type_a import EXACT
from ..messages import explains_bad_calls
from ..plots.balance import BalanceScene
from ..plots.readings import few_readings

CATCHES = (16, 19, 18, 16, 17, 19, 20, 15, 17, 13)  # cm
_MOST_READINGS = 100


def _stops(readings: Sequence[Decimal]) -> tuple[list[Decimal], int]:
    """Round values from a little below the readings to far above them, and the place to write them to."""
    with localcontext(EXACT):
        span = (max(readings) - min(readings)) or Decimal(f"{5 * room_around(readings[0]):g}")
        step = next(round_steps(float(span) / 10))
        first = 5 * math.floor((min(readings) - span) / step / 5)
        last = 5 * math.ceil((max(readings) + span * 5 / 2) / step / 5)
        place = min(last_place(step), max(min(map(last_place, readings)), last_place(step) - 2))
        # The reading itself takes the place of any stop that would be written like it.
        stops = {
            written(stop, place): stop for stop in [*(count * step for count in range(first, last + 1)), readings[-1]]
        }
        return sorted(stops.values()), place


class MoveOneReading(Explorer):
    def __init__(self, readings: Iterable[object] = CATCHES, label: str = "Catch (cm)") -> None:
        self.readings, self.label = few_readings(readings, _MOST_READINGS), label
        super().__init__()

    def controls(self) -> list[widgets.Widget]:
        stops, place = _stops(self.readings)
        self.scene = BalanceScene(self.readings, self.label, stops[0], stops[-1], place)
        self.last = self.steps("The last reading", {written(stop, place): stop for stop in stops}, self.readings[-1])
        # The slider would cut a long number short, and the picture gives it in full.
        self.last.readout = all(len(text) <= 7 for text, _ in self.last.options)
        return [labelled(self.last)]

    def draw(self) -> tuple[Picture, str]:
        now, before = self.scene.figures(self.last.value), self.scene.figures(self.readings[-1])
        sentence = "The dots balance at their mean, {}; s is {} and the range is {}.".format(*now)
        if self.last.value != self.readings[-1]:
            sentence += " At the start they were {}, {} and {}.".format(*before)
        return self.scene.show(self.last.value), sentence


@explains_bad_calls
def move_one_reading(readings: Iterable[object] = CATCHES, label: str = "Catch (cm)") -> None:
    """Slide the last of the readings away from the rest."""
    MoveOneReading(readings, label).show()
