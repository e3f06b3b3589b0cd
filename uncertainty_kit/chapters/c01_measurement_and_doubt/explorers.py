"""Explorers for chapter 01."""

import math

import ipywidgets as widgets
import numpy as np

from ...display.explorer import Explorer, labelled
from ...display.picture import Picture
from .figures import PEOPLE, TRUE_MASS, ChainScene, HundredIntervalsScene, Link, covers, in_plain_units

# A hundred people weigh one suitcase. The wider the interval they state, the more of them are right.

_SCATTER = 0.4  # kg, from one set of bathroom scales to the next


class HundredIntervals(Explorer):
    first_seed = 848_221  # typical counts at ±0.4 kg and ±0.8 kg, with every miss clear of the line

    def controls(self) -> list[widgets.Widget]:
        self.scene = HundredIntervalsScene()
        self.reach = self.slider("Everyone states ± this many kg", 0.4, 0.1, 1.6, 0.1)
        return [labelled(self.reach), self.button("Another hundred people", self.next_seed)]

    def draw(self) -> tuple[Picture, str]:
        results, reach = np.random.RandomState(self.seed).normal(TRUE_MASS, _SCATTER, PEOPLE), self.reach.value
        covered = covers(results, reach).sum()
        sentence = f"With ±{reach:.1f} kg, {covered} of the {PEOPLE} intervals cover the true value."
        if covered < PEOPLE:
            sentence += " Nobody can tell whether their own interval misses it."
        return self.scene.show(results, reach), sentence


def hundred_intervals() -> None:
    """Widen everyone's interval, and count how many cover the true value."""
    HundredIntervals().show()


# Traceability: each link inherits the uncertainty of the one above, and adds its own.

_STANDARD, _LAB, _SCALES, _SUITCASE = 0.005, 0.03, 100, 170  # g


class CalibrationChain(Explorer):
    def controls(self) -> list[widgets.Widget]:
        choices = {in_plain_units(grams): grams for grams in (0.1, 1, 10, 100, 300, 1000)}
        self.engineer = self.steps("Own uncertainty of the engineer's weights", choices, 1)
        self.broken = self.checkbox("They were never calibrated")
        self.scene = ChainScene(self.links())
        return [labelled(self.engineer), self.broken]

    def links(self) -> list[Link]:
        links: list[Link] = []
        total: float | None = 0
        for adds in (_STANDARD, _LAB, None if self.broken.value else self.engineer.value, _SCALES, _SUITCASE):
            total = None if total is None or adds is None else math.hypot(total, adds)
            links.append(Link(adds, total))
        return links

    def draw(self) -> tuple[Picture, str]:
        self.engineer.disabled = self.broken.value
        links = self.links()
        weights, suitcase = links[2].total, links[-1].total
        if weights is None or suitcase is None:
            sentence = "The chain is broken. The scales still show a number, but its uncertainty is unknown."
        else:
            sentence = (
                f"The engineer's weights are known to ±{in_plain_units(weights)}, "
                f"and your suitcase to ±{in_plain_units(suitcase)}."
            )
        return self.scene.show(links), sentence


def calibration_chain() -> None:
    """Weaken one link of the chain, or break it, and see what reaches the suitcase."""
    CalibrationChain().show()
