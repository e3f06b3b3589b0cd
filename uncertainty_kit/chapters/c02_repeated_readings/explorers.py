"""Explorers for chapter 02."""

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal, localcontext

import ipywidgets as widgets
import numpy as np

from ...display.explorer import Explorer, labelled
from ...display.picture import Picture
from ...display.scale import room_around, round_steps
from ...gum.type_a import EXACT, Floats
from ...messages import explains_bad_calls
from ...quantities.printing import counted, last_place, signed, written
from ..shared.readings import few_readings
from .figures import (
    MOST_READINGS,
    MOST_SAMPLES,
    TRUE_CENTRE,
    TRUE_SPREAD,
    BalanceScene,
    SettlingScene,
    SmallSamplesScene,
)

# Move one reading, and see what it does to the mean, to s and to the range.

_CATCHES = (16, 19, 18, 16, 17, 19, 20, 15, 17, 13)  # cm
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
    def __init__(self, readings: Iterable[object] = _CATCHES, label: str = "Catch (cm)") -> None:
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
def move_one_reading(readings: Iterable[object] = _CATCHES, label: str = "Catch (cm)") -> None:
    """Slide the last of the readings away from the rest."""
    MoveOneReading(readings, label).show()


# Where averages settle: over many small samples, and over one long run of readings.

_LARGEST_SAMPLE, _OTHER_PEOPLE = 20, 30
_SAMPLES_SEED, _FIRST_RUN, _OTHERS_SEED = 138, 374, 28


def _catches(seed: int, *shape: int) -> Floats:
    return np.random.RandomState(seed).normal(TRUE_CENTRE, TRUE_SPREAD, shape)


def _running_mean(values: Floats) -> Floats:
    return np.cumsum(values) / np.arange(1, len(values) + 1)


def _tracks(catches: Floats) -> tuple[Floats, Floats]:
    """The mean and s of the first 2, 3, 4, … catches in each row."""
    starts = [catches[..., :n] for n in range(2, MOST_READINGS + 1)]
    means, spreads = [start.mean(axis=-1) for start in starts], [start.std(axis=-1, ddof=1) for start in starts]
    return np.array(means).T, np.array(spreads).T


def _against(value: float, truth: float) -> str:
    percent = round(100 * (value / truth - 1))
    return f"{abs(percent)} % too {'high' if percent > 0 else 'low'}" if percent else "right to within 1 %"


class SmallSamples(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene, self.catches = SmallSamplesScene(), _catches(_SAMPLES_SEED, MOST_SAMPLES, _LARGEST_SAMPLE)
        self.n = self.slider("Readings in each sample, n", 3, 2, _LARGEST_SAMPLE, 1)
        self.samples = self.steps("Samples taken", {counted(10**power): 10**power for power in range(5)}, 10)
        return [labelled(self.n), labelled(self.samples)]

    def draw(self) -> tuple[Picture, str]:
        n = round(self.n.value)
        drawn = self.catches[: self.samples.value, :n]
        s_squared, sigma_n_squared = (_running_mean(drawn.var(axis=1, ddof=ddof)) for ddof in (1, 0))
        sentence = (
            f"So far, dividing by n − 1 is {_against(s_squared[-1], TRUE_SPREAD**2)}, "
            f"and dividing by n is {_against(sigma_n_squared[-1], TRUE_SPREAD**2)}."
        )
        if self.samples.value < 1000:
            sentence += " With so few samples, that may be only chance. Take more."
        return self.scene.show(n, s_squared, sigma_n_squared), sentence


class SettlingDown(Explorer):
    first_seed = _FIRST_RUN

    def controls(self) -> list[widgets.Widget]:
        self.scene = SettlingScene(*_tracks(_catches(_OTHERS_SEED, _OTHER_PEOPLE, MOST_READINGS)))
        self.n = self.slider("Readings taken", 4, 2, MOST_READINGS, 1)
        return [labelled(self.n)]

    def restarts(self) -> list[widgets.Button]:
        return [self.button("New run", self.next_seed)]

    def draw(self) -> tuple[Picture, str]:
        n = round(self.n.value)
        means, spreads = (track[: n - 1] for track in _tracks(_catches(self.seed, MOST_READINGS)))
        sentence = (
            f"After {n} readings, the error of your mean is {signed(means[-1] - TRUE_CENTRE, 1)} cm, "
            f"and the error of your s is {signed(spreads[-1] - TRUE_SPREAD, 1)} cm."
        )
        return self.scene.show(means, spreads), sentence


def small_samples() -> None:
    """Divide by n or by n − 1, thousands of times, and see which is right on average."""
    SmallSamples().show()


def settling_down() -> None:
    """Add readings one by one, and watch the mean and s settle."""
    SettlingDown().show()
