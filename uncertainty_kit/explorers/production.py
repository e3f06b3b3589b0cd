"""A production run of bottles: a guard band trades the consumer's risk for the producer's."""

import ipywidgets as widgets
import numpy as np

from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..gum.decisions import acceptance_limits, global_risks
from ..plots.conformity import K
from ..plots.guard_bands import BOTTLES, LOWER, UPPER, BottlesScene, per_thousand

_MEAN, _SD = 500.0, 3.0  # mL
_SEED = 267  # a run whose counts are close to the long-run ones


class GuardBand(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = BottlesScene()
        fills, self._errors = np.random.RandomState(_SEED).standard_normal((2, BOTTLES))
        self._true = _MEAN + _SD * fills
        self.guard = self.slider("Guard band, mL", 0, -2, 3, 0.5)
        self.U = self.slider(f"U at k = {K}, mL", 2, 0.5, 4, 0.5)
        return [labelled(self.guard), labelled(self.U)]

    def draw(self) -> tuple[Picture, str]:
        guard, u = self.guard.value, self.U.value / K
        risks = global_risks(_MEAN, _SD, u, LOWER, UPPER, guard)
        first, last = acceptance_limits(guard, LOWER, UPPER)
        sentence = (
            f"Readings from {first:g} mL to {last:g} mL are accepted. In the long run, "
            f"{per_thousand(risks.consumer)} bottles in {BOTTLES} are bad but accepted, and "
            f"{per_thousand(risks.producer)} are good but rejected."
        )
        return self.scene.show(self._true, self._true + u * self._errors, guard, risks), sentence


def guard_band() -> None:
    """Move the acceptance limits on a run of a thousand bottles, and see who pays."""
    GuardBand().show()
