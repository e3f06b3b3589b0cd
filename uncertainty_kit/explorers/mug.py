"""Tanaka's mug, with a control on each row and on the sensitivity to temperature."""

from dataclasses import replace

import ipywidgets as widgets

from ..display.explorer import Explorer, labelled
from ..display.lettering import signed
from ..display.picture import Picture
from ..plots.budgets import LiveBudgetScene
from ..plots.mug import TANAKAS_LIQUID, TEN_FILLS, WATER

_TARGET = 3  # mL
_STEPS = 0.1, 0.2, 0.5, 1, 2, 5, 10  # °C


class MugBudget(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = LiveBudgetScene(TEN_FILLS.budget(), largest=10, target=_TARGET)
        self.averaged = self.slider("Fills averaged", TEN_FILLS.averaged, 1, 100, 1)
        self.certificate = self.slider("Cylinder's certificate, U in mL", TEN_FILLS.certificate, 0.5, 5, 0.5)
        self.step = self.steps("Thermometer's step, °C", {f"{step:g}": step for step in _STEPS}, TEN_FILLS.step)
        self.liquid = self.pick("Liquid", {"Hers": TANAKAS_LIQUID, "His, which is water": WATER}, TEN_FILLS.gamma)
        return [labelled(control) for control in (self.averaged, self.certificate, self.step, self.liquid)]

    def draw(self) -> tuple[Picture, str]:
        budget = replace(
            TEN_FILLS,
            averaged=round(self.averaged.value),
            certificate=self.certificate.value,
            step=self.step.value,
            gamma=self.liquid.value,
        ).budget()
        sentence = (
            f"With k = 2, U = {budget.U:.2f} mL, against a target of {_TARGET} mL. "
            f"The sensitivity to temperature is {signed(budget.rows[-1].sensitivity, 2)} mL/K."
        )
        return self.scene.show(budget), sentence


def mug_budget() -> None:
    """Find what brings the mug's U down to its target, and what can be relaxed at no cost."""
    MugBudget().show()
