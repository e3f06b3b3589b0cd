"""Where averages settle: over many small samples, and over one long run of readings."""

import ipywidgets as widgets
import numpy as np

from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..gum.type_a import Floats
from ..plots.settling import MOST_READINGS, MOST_SAMPLES, SettlingScene, SmallSamplesScene
from ..plots.spread import TRUE_CENTRE, TRUE_SPREAD

_LARGEST_SAMPLE, _OTHER_PEOPLE = 20, 30
_SAMPLES_SEED, _FIRST_RUN, _OTHERS_SEED = 138, 374, 0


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
        self.samples = self.steps("Samples drawn", {f"{10**power:,}": 10**power for power in range(5)}, 10)
        return [labelled(self.n), labelled(self.samples)]

    def draw(self) -> tuple[Picture, str]:
        n = round(self.n.value)
        drawn = self.catches[: self.samples.value, :n]
        s_squared, sigma_n_squared = (_running_mean(drawn.var(axis=1, ddof=ddof)) for ddof in (1, 0))
        sentence = (
            f"So far, dividing by n − 1 comes out {_against(s_squared[-1], TRUE_SPREAD**2)}, "
            f"and dividing by n comes out {_against(sigma_n_squared[-1], TRUE_SPREAD**2)}."
        )
        if self.samples.value < 1000:
            sentence += " Much of that may be luck: draw more samples."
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
            f"After {n} readings, your mean is {_against(means[-1], TRUE_CENTRE)}, "
            f"and your s is {_against(spreads[-1], TRUE_SPREAD)}."
        )
        return self.scene.show(means, spreads), sentence


def small_samples() -> None:
    """Divide by n or by n − 1, thousands of times, and see which is right on average."""
    SmallSamples().show()


def settling_down() -> None:
    """Add readings one by one, and watch the mean and s settle."""
    SettlingDown().show()
