"""Figures of a budget's rows."""

from collections.abc import Sequence

from matplotlib.patches import Rectangle

from ..budget.budget import Budget
from ..gum.errors import UncertaintyError
from . import style
from .picture import Picture, Scene, finish


def variance_shares(budget: Budget) -> Picture:
    """A bar for each source's share of the variance, largest first."""
    if not budget.u:
        raise UncertaintyError("This budget's combined uncertainty is zero, so there are no shares to draw.")
    rows = sorted(budget.rows, key=lambda row: -abs(row.contribution))
    shares = [100 * (row.contribution / budget.u) ** 2 for row in rows]
    with style.course_style():
        figure = style.new_figure(620, 70 + 34 * len(rows), automatic_layout=True)
        axes = figure.add_subplot(xlabel="Share of the variance (%)", xlim=(0, 1.1 * max(100, *shares)))
        bars = axes.barh(
            range(len(rows)), shares, 0.62, color=style.SOURCE, tick_label=[row.name for row in rows]
        )
        axes.bar_label(bars, [f"{share:.1f} %" for share in shares], padding=4)
        axes.invert_yaxis()
        axes.tick_params(left=False)
        described = ", ".join(f"{row.name} {share:.1f} %" for row, share in zip(rows, shares, strict=True))
        return finish(figure, f"Bar chart of each source's share of the variance: {described}.")


class LiveBudgetScene(Scene):
    """Bars for the contributions and for u_c, each over an outline of where it started."""

    def __init__(self, start: Budget, largest: float) -> None:
        self._start, self._largest = start, largest
        super().__init__(580, 320)

    def build(self) -> None:
        names = [row.name for row in self._start.rows]
        self._places: Sequence[float] = [*range(len(names)), len(names) + 0.4]
        axes = self.figure.add_axes(
            (0.26, 0.16, 0.72, 0.74), xlim=(0, self._largest), ylim=(len(names) + 1, -0.6)
        )
        axes.set_xlabel(f"Standard uncertainty ({self._start.unit})")
        axes.set_yticks(self._places, [*names, "Combined"])
        axes.get_yticklabels()[-1].set_fontweight("bold")
        axes.tick_params(left=False)
        axes.axhline(len(names) - 0.3, color=style.FAINT)
        self.figure.text(0.98, 0.94, "Dashed outlines: the budget as it was", ha="right", color=style.MUTED)
        self._bars, self._labels = [], []
        for place, size in zip(self._places, self._sizes(self._start), strict=True):
            colour = style.RESULT if place == self._places[-1] else style.SOURCE
            bar = Rectangle((0, place - 0.3), size, 0.6, color=colour, lw=0)
            outline = Rectangle((0, place - 0.3), size, 0.6, fill=False, ec=style.INK, ls="--", lw=0.9)
            for patch in (bar, outline):
                self.moving(axes.add_patch(patch))
            self._bars.append(bar)
            self._labels.append(self.moving(axes.text(0, place, "", va="center")))

    @staticmethod
    def _sizes(budget: Budget) -> list[float]:
        return [*(abs(row.contribution) for row in budget.rows), budget.u]

    def show(self, budget: Budget) -> Picture:
        sizes, started = self._sizes(budget), self._sizes(self._start)
        for bar, label, size, was in zip(self._bars, self._labels, sizes, started, strict=True):
            bar.set_width(size)
            share = "" if bar is self._bars[-1] else f"  ({100 * (size / budget.u) ** 2:.0f} %)"
            label.set(x=max(size, was) + 0.015 * self._largest, text=f"{size:.2f}{share}")
        rows = ", ".join(f"{row.name} {abs(row.contribution):.2f}" for row in budget.rows)
        return self.frame(f"Bars of standard uncertainty in {budget.unit}: {rows}. Combined: {budget.u:.2f}.")
