"""A hundred people weigh one suitcase. The wider the interval they state, the more of them are right."""

import ipywidgets as widgets
import numpy as np

from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..plots.suitcase import PEOPLE, TRUE_MASS, HundredIntervalsScene, catches_the_truth

_SCATTER = 0.4  # kg, from one set of bathroom scales to the next


class HundredIntervals(Explorer):
    first_seed = 16

    def controls(self) -> list[widgets.Widget]:
        self.scene = HundredIntervalsScene()
        self.reach = self.slider("Everyone states ± this many kg", 0.4, 0.1, 1.6, 0.1)
        return [labelled(self.reach), self.button("Another hundred people", self.next_people)]

    def next_people(self) -> None:
        self.seed += 1

    def draw(self) -> tuple[Picture, str]:
        results, reach = np.random.RandomState(self.seed).normal(TRUE_MASS, _SCATTER, PEOPLE), self.reach.value
        caught = catches_the_truth(results, reach).sum()
        sentence = f"With ±{reach:.1f} kg, {caught} of the {PEOPLE} intervals catch the true value."
        if caught < PEOPLE:
            sentence += " Nobody can tell whether their own is a miss."
        return self.scene.show(results, reach), sentence


def hundred_intervals() -> None:
    """Widen everyone's interval, and count how many catch the true value."""
    HundredIntervals().show()
