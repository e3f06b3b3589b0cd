"""A mug's capacity, found by filling it from a measuring cylinder, for chapter 12."""

from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes

from ..budget.budget import Budget
from ..budget.inputs import Input
from ..budget.sources import normal, repeatability, resolution
from ..display import style
from ..display.picture import Picture, finish
from ..gum.type_a import summarize
from .squares import U_C

TANAKAS_LIQUID, WATER = 5.23e-3, 2.1e-4  # γ, per kelvin


@dataclass(frozen=True)
class Mug:
    """Volumes are in mL. The `study` gives s, and `result` is the mean of `averaged` fills."""

    study: tuple[int, ...]
    result: float
    averaged: int
    gamma: float
    certificate: float = 3.0
    step: float = 1.0  # °C

    @property
    def s(self) -> float:
        return summarize(np.array(self.study, dtype=float)).s

    def budget(self) -> Budget:
        x = Input(
            f"{self.result} mL",
            repeatability(self.s, n=len(self.study), averaged=self.averaged),
            normal(self.certificate, k=2, name="Cylinder"),
        )
        t = Input("5 °C", resolution(self.step, name="Thermometer"))
        inputs = {"x": x, "t": t, "t0": "5 °C", "gamma": f"{self.gamma} /K"}
        return Budget("V = x - gamma * x * (t - t0)", inputs, "mL")


TEN_FILLS = Mug((632, 629, 639, 635, 627, 636, 633, 637, 634, 633), 633.5, averaged=10, gamma=TANAKAS_LIQUID)
ONE_FILL = Mug((520, 522, 518, 516, 516, 521, 520, 520, 524, 521), 522, averaged=1, gamma=WATER)


def _draw_mug(axes: Axes, title: str, mug: Mug) -> str:
    budget = mug.budget()
    sizes = [abs(row.contribution) for row in budget.rows]
    axes.set(xlim=(0, 4), xticks=range(5), ylim=(4.1, -1.1), xlabel="Standard uncertainty (mL)")
    axes.set_title(title, loc="left", weight="bold", size=10.5)
    axes.barh(0, mug.s, 0.6, fill=False, ec=style.INK, ls="--", lw=0.9)
    axes.text(mug.s, -0.45, f"s = {mug.s:.2f}", ha="center")
    bars = axes.barh([0, 1, 2], sizes, 0.6, color=style.SOURCE, zorder=0)
    working = f"{mug.s:.2f}/√{mug.averaged} = {sizes[0]:.2f}"
    axes.bar_label(bars, ["", *(f"{size:.2f}" for size in sizes[1:])], padding=4)
    x = sizes[0] + 0.1 if mug.averaged > 1 else 0.1  # a single fill's bar leaves no room in the outline
    axes.text(x, 0.02, working, va="center", weight="bold")
    axes.axhline(2.7, color=style.FAINT)
    axes.bar_label(axes.barh(3.4, budget.u, 0.6, color=style.RESULT), fmt="%.2f", padding=4)
    axes.set_yticks([0, 1, 2, 3.4], [*(row.name for row in budget.rows), f"Combined, {U_C}"], parse_math=True)
    axes.tick_params(left=False)
    others = f"cylinder {sizes[1]:.2f}, thermometer {sizes[2]:.2f}"
    return f"{title}: repeatability {working}, {others}, combined {budget.u:.2f}."


def two_mugs() -> Picture:
    """The mug with the smaller s has the larger repeatability row, because its result is a single fill."""
    with style.course_style():
        figure = style.new_figure(680, 300)
        left, right = (figure.add_axes((x, 0.165, 0.375, 0.73)) for x in (0.18, 0.605))
        described = _draw_mug(left, "Mean of ten fills", TEN_FILLS), _draw_mug(right, "One fill", ONE_FILL)
        right.tick_params(labelleft=False)
        return finish(figure, f"Two budgets as bars on one scale, in mL. {' '.join(described)}")
