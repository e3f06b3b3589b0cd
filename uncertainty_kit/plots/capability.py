"""A force lab's calibration and measurement capability (CMC) over its range, for chapter 18."""

import numpy as np

from ..display import style
from ..display.end_labels import name_ends
from ..display.picture import Picture, Scene, finish
from ..gum.type_a import Floats

FORCES = np.linspace(100, 500, 201)  # N
_K, _AVERAGED = 2, 4
_MACHINE_U, _DRIFT = 0.0004, 0.0002  # fractions of the force: U at k = 2, and a rectangular half-width
_CMC_FLOOR, _CMC_FRACTION = 0.08, 0.0004
_BEST_STEP, _BEST_S = 0.1, 0.07  # N
_RANGES = (100, 200, 350, 500)  # N


def cmc(force: Floats) -> Floats:
    return _CMC_FLOOR + _CMC_FRACTION * force


def budget_U(step: float, s: float) -> Floats:
    """U at each of FORCES, for a gauge with this display step and scatter."""
    lab = (_MACHINE_U / _K * FORCES) ** 2 + (_DRIFT * FORCES) ** 2 / 3
    return _K * np.sqrt(lab + step**2 / 12 + s**2 / _AVERAGED)


def cmc_forms() -> Picture:
    """One capability, stated in three ways."""
    best, tops = budget_U(_BEST_STEP, _BEST_S), cmc(np.array(_RANGES[1:]))
    formula = f"{_CMC_FLOOR:g} N + {100 * _CMC_FRACTION:g} %"
    with style.course_style():
        figure = style.new_figure(680, 280)
        panels = []
        for column, title in enumerate(("One value", "A matrix of ranges", "A function")):
            axes = figure.add_axes((0.085 + 0.308 * column, 0.18, 0.28, 0.72), xlim=(60, 520), ylim=(0, 0.33))
            axes.set(xlabel="Force (N)", xticks=[100, 300, 500], yticks=[0, 0.1, 0.2, 0.3])
            axes.set_title(title, weight="bold", size=10.5)
            axes.tick_params(labelleft=not column)
            axes.plot(FORCES, best, color=style.MUTED, alpha=0.6, lw=1.3)
            axes.text(215, 0.125, "budget for the\nbest device", va="top", color=style.MUTED)
            panels.append(axes)
        one, matrix, function = panels
        one.set_ylabel("U (N)")
        matrix.set_xticks(_RANGES)
        lettering = {"color": style.RESULT, "ha": "center", "va": "bottom"}
        for axes, edges, levels in ((one, (_RANGES[0], _RANGES[-1]), tops[-1:]), (matrix, _RANGES, tops)):
            axes.stairs(levels, edges, baseline=None, color=style.RESULT, lw=2.5)
            for start, end, level in zip(edges, edges[1:], levels, strict=False):
                axes.text((start + end) / 2 - 12, level + 0.006, f"{level:.2f} N", lettering)
        function.plot(FORCES, cmc(FORCES), color=style.RESULT, lw=2.5)
        function.text(255, 0.245, f"{formula}\nof the force", lettering)
        steps = ", ".join(f"{level:.2f} N up to {end} N" for level, end in zip(tops, _RANGES[1:], strict=True))
        return finish(
            figure,
            f"One CMC in three forms. One value: {tops[-1]:.2f} N. A matrix of ranges: {steps}. A function: {formula} "
            f"of the force. Each lies above the budget for the best device, which rises from {best[0]:.3f} N at 100 N "
            f"to {best[-1]:.3f} N at 500 N. The function follows it most closely.",
        )


class CapabilityScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 380)

    def build(self) -> None:
        axes = self.figure.add_axes((0.1, 0.13, 0.72, 0.85), xlim=(100, 500), ylim=(0, 0.57))
        axes.set(xlabel="Force (N)", ylabel="Expanded uncertainty, U (N)", xticks=range(100, 501, 100))
        self._stated = self.moving(axes.plot([], [], color=style.RESULT, lw=9, alpha=0.45)[0])
        self._budget = self.moving(axes.plot([], [], color=style.SOURCE, lw=2.2)[0])
        self.moving(axes.plot(FORCES, cmc(FORCES), "--", color=style.INK, lw=1.5)[0])
        machine = budget_U(0, 0)
        self.moving(axes.plot(FORCES, machine, ":", color=style.MUTED, lw=1.8)[0])
        axes.text(300, np.interp(300, FORCES, machine) - 0.008, "the lab's machine alone", va="top", color=style.MUTED)
        self._stated_name = self.moving(
            axes.text(355, 0, "what the certificate may state", ha="right", color=style.RESULT, weight="bold")
        )
        self._cmc_name = self.moving(axes.text(505, 0, "CMC\n(dashed)", va="center"))
        self._budget_name = self.moving(axes.text(505, 0, "this gauge's\nbudget", va="center"))

    def show(self, budget: Floats) -> Picture:
        floor = cmc(FORCES)
        stated = np.maximum(budget, floor)
        self._budget.set_data(FORCES, budget)
        self._stated.set_data(FORCES, stated)
        self._stated_name.set_y(np.interp(355, FORCES, stated) + 0.02)
        name_ends({self._cmc_name: floor[-1], self._budget_name: budget[-1]}, gap=0.068)
        return self.frame(
            f"U against force, from 100 N to 500 N. The CMC rises from {floor[0]:.2f} N to {floor[-1]:.2f} N, and this "
            f"gauge's budget from {budget[0]:.2f} N to {budget[-1]:.2f} N. A thick line follows the larger of the two. "
            "The lab's machine alone lies below both."
        )
