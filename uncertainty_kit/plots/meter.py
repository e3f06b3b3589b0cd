"""What the multimeter's paperwork says, for chapter 06: its old certificates, and its data sheet."""

from dataclasses import dataclass

import numpy as np
from matplotlib.patches import FancyArrowPatch, Rectangle

from ..display import style
from ..display.lettering import signed
from ..display.picture import Picture, Scene, finish
from ..gum.type_b import RECTANGULAR

OF_READING, OF_RANGE = 0.02, 0.005  # %


def drift_history() -> Picture:
    """The largest change in any past year is a fair limit for the coming one."""
    errors = np.array([0.9, 0.5, 1.2, 0.7, 1.2, 0.9])
    changes = np.diff(errors)
    largest, last, years = np.abs(changes).max(), errors[-1], np.arange(1, len(errors) + 1)
    with style.course_style():
        figure = style.new_figure(660, 340)
        axes = figure.add_axes((0.11, 0.15, 0.87, 0.83), xlim=(0.6, 7.95), ylim=(0, 1.9))
        axes.set(xlabel="Yearly certificate", ylabel="The meter's error at 5 V (mV)")
        axes.set_xticks([*years, 7], [*map(str, years), "next"])
        axes.set_yticks([0, 0.5, 1, 1.5], ["0", "+0.5", "+1.0", "+1.5"])
        for year, before, change in zip(years[1:], errors[:-1], changes, strict=True):
            picked = abs(change) == largest
            axes.hlines(before, year - 1, year, color=style.MUTED, ls=":", lw=1.2, zorder=1)
            step = FancyArrowPatch((year, before), (year, before + change), arrowstyle="-|>", shrinkA=0, shrinkB=5)
            colour = style.SOURCE if picked else style.MUTED
            axes.add_patch(step).set(color=colour, linewidth=3.5 if picked else 1.3, mutation_scale=13)
            words = f"{'up' if change > 0 else 'down'} {abs(change):.1f}"
            if picked:
                axes.text(year - 0.08, before + change / 2, words, ha="right", va="center", weight="bold")
            else:
                axes.text(year - 0.08, before + change / 2, words, ha="right", va="center", size=9.5)
        axes.plot(years, errors, "o", ms=8, color=style.RESULT)
        for year, error, change in zip(years, errors, [1, *changes], strict=True):
            y = error + np.copysign(0.13, change)
            axes.text(
                year - 0.2 * (year == years[-1]), y, signed(error, 1), ha="center", va="center", color=style.RESULT
            )
        axes.add_patch(Rectangle((6.1, last - largest), 0.9, 2 * largest, fc=style.SOURCE, alpha=0.3, lw=0))
        axes.hlines(last, 6, 7, color=style.MUTED, ls=":", lw=1.2, zorder=1)
        axes.errorbar(7, last, largest, color=style.SOURCE, lw=2.5, capsize=5, capthick=2.5)
        axes.text(6.55, last + largest + 0.09, "the coming year", ha="center")
        axes.text(7.08, last, f"±{largest:.1f} mV", va="center", weight="bold")
        return finish(
            figure,
            f"The meter's error on six yearly certificates: {', '.join(signed(error, 1) for error in errors)} mV. "
            f"The changes are {', '.join(signed(change, 1) for change in changes)} mV. The largest, {largest:.1f} mV, "
            f"gives the coming year a band from {signed(last - largest, 1)} to {signed(last + largest, 1)} mV.",
        )


@dataclass(frozen=True)
class Specification:
    """The data sheet's limits at one reading on one range. Those two are in V, and all the rest in mV."""

    reading: float
    full_range: float

    @property
    def parts(self) -> tuple[float, float]:
        return 1000 * self.reading * OF_READING / 100, 1000 * self.full_range * OF_RANGE / 100

    @property
    def a(self) -> float:
        return sum(self.parts)

    @property
    def u(self) -> float:
        return self.a / RECTANGULAR.divisor


class DataSheetScene(Scene):
    """The two parts, their sum and u, each with its arithmetic beside it."""

    def __init__(self) -> None:
        super().__init__(580, 330)

    def build(self) -> None:
        axes = self.figure.add_axes((0.39, 0.15, 0.59, 0.72), xlim=(0, 7.2), ylim=(3.55, -0.5))
        axes.set(xlabel="Size (mV)", xticks=range(8), yticks=[])
        axes.grid(axis="x", color=style.FAINT, lw=0.6)
        heading = f"The data sheet says ±({OF_READING} % of reading + {OF_RANGE} % of range)"
        self.figure.text(0.5, 0.93, heading, ha="center")
        beside, self._sums = axes.get_yaxis_transform(), []
        for row, name in enumerate(["Reading part", "Range part", "Half-width, a", "Standard uncertainty, u"]):
            axes.text(-0.03, row - 0.06, name, transform=beside, ha="right", weight="bold", size=10)
            self._sums.append(self.moving(axes.text(-0.03, row + 0.26, "", transform=beside, ha="right", size=10)))
        plain: dict = {"fc": style.SOURCE, "ec": style.INK, "lw": 0.8}
        hatched = plain | {"fc": "white", "hatch": "////"}
        looks = [(0, plain), (1, hatched), (2, plain), (2, hatched), (3, plain | {"fc": style.RESULT})]
        self._joins = self.moving(axes.plot([], [], ":", color=style.INK, lw=1)[0])
        self._bars = [self.moving(axes.add_patch(Rectangle((0, row - 0.26), 0, 0.52, **look))) for row, look in looks]

    def show(self, limits: Specification) -> Picture:
        (first, second), a, u = limits.parts, limits.a, limits.u
        spans = [(0, first), (first, second), (0, first), (first, second), (0, u)]
        for bar, (start, width) in zip(self._bars, spans, strict=True):
            bar.set(x=start, width=width)
        self._joins.set_data([first, first, np.nan, a, a], [0, 2, np.nan, 1, 2])
        sums = [
            f"{OF_READING} % of {limits.reading:g} V = {first:.1f} mV",
            f"{OF_RANGE} % of {limits.full_range:g} V = {second:.1f} mV",
            f"{first:.1f} + {second:.1f} = {a:.1f} mV",
            f"{a:.1f}/√3 = {u:.2f} mV",
        ]
        for label, text in zip(self._sums, sums, strict=True):
            label.set_text(text)
        return self.frame(
            f"Two bars laid end to end: {sums[0]}, and {sums[1]}. They make the half-width, a = {sums[2]}. "
            f"A shorter bar beneath is u = {sums[3]}."
        )
