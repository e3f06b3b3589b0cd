"""The string's budget, with a slider on each row."""

import math

import ipywidgets as widgets

from ..budget.budget import Budget
from ..budget.inputs import Input
from ..budget.sources import normal, rectangular, repeatability, resolution
from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..plots.budgets import LiveBudgetScene

_S = math.sqrt(40 / 9)  # mm, from the ten readings in chapter 09


class StringBudget(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.averaged = self.slider("Readings averaged", 10, 1, 100, 1)
        self.tape = self.slider("Tape's certificate, U in mm", 5, 0.5, 10, 0.5)
        self.division = self.slider("Tape's divisions, mm", 1, 0.1, 5, 0.1)
        self.bends = self.slider("Bends in the string, ± mm", 10, 0, 12, 0.5)
        self.start = self.budget()
        self.scene = LiveBudgetScene(self.start, largest=20, target=8)
        return [labelled(slider) for slider in (self.averaged, self.tape, self.division, self.bends)]

    def budget(self) -> Budget:
        reading = Input(
            "5017 mm",
            repeatability(_S, n=10, averaged=round(self.averaged.value)),
            normal(self.tape.value, k=2, name="Tape calibration"),
            resolution(self.division.value, name="Tape divisions"),
        )
        bends = Input("10 mm", rectangular(self.bends.value, name="Bends"))
        return Budget("L = reading + bends", {"reading": reading, "bends": bends}, "mm")

    def draw(self) -> tuple[Picture, str]:
        budget = self.budget()
        change = round(100 * (budget.U / self.start.U - 1), 1)
        compared = f"{abs(change):.1f} % {'more' if change > 0 else 'less'} than" if change else "as"
        sentence = f"With k = 2, U = {budget.U:.1f} mm: {compared} in the chapter's budget."
        return self.scene.show(budget), sentence


def string_budget() -> None:
    """Change one source at a time, and see which of them moves the total."""
    StringBudget().show()
