"""Traceability: each link inherits the uncertainty of the one above, and adds its own."""

import math

import ipywidgets as widgets

from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..plots.chain import ChainScene, Link, in_plain_units

_STANDARD, _LAB, _SCALES, _SUITCASE = 0.005, 0.03, 100, 170  # g


class CalibrationChain(Explorer):
    def controls(self) -> list[widgets.Widget]:
        choices = {in_plain_units(grams): grams for grams in (0.1, 1, 10, 100, 300, 1000)}
        self.engineer = self.steps("Own doubt of the engineer's weights", choices, 1)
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
            sentence = "The chain is broken. The scales still show a number, but nobody can say how far to trust it."
        else:
            sentence = (
                f"The engineer's weights are known to ±{in_plain_units(weights)}, "
                f"and your suitcase to ±{in_plain_units(suitcase)}."
            )
        return self.scene.show(links), sentence


def calibration_chain() -> None:
    """Weaken one link of the chain, or break it, and see what reaches the suitcase."""
    CalibrationChain().show()
