"""Bars for a budget's rows: their shares of the variance, or their sizes as sliders change them."""

from matplotlib.patches import Polygon, Rectangle
from matplotlib.ticker import MaxNLocator

from ...budget.budget import Budget
from ...display import style
from ...display.lettering import text_width
from ...display.picture import Picture, Scene, finish
from ...errors import UncertaintyError


def variance_shares(budget: Budget) -> Picture:
    """A bar for each source's share of the variance, largest first."""
    if not budget.u:
        raise UncertaintyError("This budget's combined uncertainty is zero, so there are no shares to draw.")
    rows = sorted(budget.rows, key=lambda row: -abs(row.contribution))
    shares = [100 * (row.contribution / budget.u) ** 2 for row in rows]
    with style.course_style():
        figure = style.new_figure(620, 70 + 34 * len(rows), automatic_layout=True)
        axes = figure.add_subplot(xlabel="Share of the variance (%)", xlim=(0, 1.1 * max(100, *shares)))
        bars = axes.barh(range(len(rows)), shares, 0.62, color=style.SOURCE, tick_label=[row.name for row in rows])
        axes.bar_label(bars, [f"{share:.1f} %" for share in shares], padding=4)
        axes.invert_yaxis()
        axes.tick_params(left=False)
        described = ", ".join(f"{row.name} {share:.1f} %" for row, share in zip(rows, shares, strict=True))
        return finish(figure, f"Bar chart of each source's share of the variance: {described}.")


class LiveBudgetScene(Scene):
    """Bars for the contributions, u_c and U, each over an outline of where it started.

    A bar that is too long for the axis ends in a point, and its label says so.
    """

    def __init__(self, start: Budget, largest: float, target: float) -> None:
        self._start, self._largest, self._target = start, largest, target
        super().__init__(580, 340)

    def build(self) -> None:
        names, unit = [row.name for row in self._start.rows], self._start.unit
        places = [*range(len(names)), len(names) + 0.4, len(names) + 1.4]
        axes = self.figure.add_axes((0.26, 0.15, 0.71, 0.76), xlim=(0, self._largest), ylim=(places[-1] + 1.1, -0.6))
        axes.set_xlabel(f"Uncertainty ({unit})")
        axes.xaxis.set_major_locator(MaxNLocator(5))
        axes.set_yticks(places, [*names, "Combined", "Expanded, U"])
        axes.tick_params(left=False)
        axes.axhline(len(names) - 0.3, color=style.FAINT)
        self.figure.text(0.97, 0.94, "Dashed outlines: the original budget", ha="right", color=style.MUTED)
        self._bars, self._points, self._labels = [], [], []
        self._neck = 0.96 * self._largest
        self._pixel = self._largest / (axes.bbox.width / 2)
        for index, (place, size) in enumerate(zip(places, self._sizes(self._start), strict=True)):
            colour = style.SOURCE if index < len(names) else style.RESULT
            bar = Rectangle((0, place - 0.3), size, 0.6, color=colour, lw=0)
            corners = [(self._neck, place - 0.45), (self._largest, place), (self._neck, place + 0.45)]
            point = Polygon(corners, color=colour, lw=0)
            outline = Rectangle((0, place - 0.3), size, 0.6, fill=False, ec=style.INK, ls="--", lw=0.9)
            for patch in (bar, point, outline):
                self.moving(axes.add_patch(patch))
            self._bars.append(bar)
            self._points.append(point)
            self._labels.append(self.moving(axes.text(0, place, "", va="center")))
        self.moving(axes.vlines(self._target, places[-1] - 0.45, places[-1] + 1.1, color=style.OUTSIDE, lw=2))
        axes.text(self._target + 0.012 * self._largest, places[-1] + 0.85, "target for U", color=style.OUTSIDE)

    @staticmethod
    def _sizes(budget: Budget) -> list[float]:
        return [*(abs(row.contribution) for row in budget.rows), budget.u, budget.U]

    def show(self, budget: Budget) -> Picture:
        sizes, started = self._sizes(budget), self._sizes(self._start)
        shares = [f"  ({100 * (row.contribution / budget.u) ** 2:.1f} %)" for row in budget.rows] + ["", ""]
        for index, (size, was, share) in enumerate(zip(sizes, started, shares, strict=True)):
            too_long = size > self._largest
            length = self._neck if too_long else size
            self._bars[index].set_width(length)
            self._points[index].set_visible(too_long)
            text = f"{size:.2f}{share}{', off the scale' * too_long}"
            label, gap = self._labels[index], 0.015 * self._largest
            label.set(x=max(size, was) + gap, text=text, ha="left", color=style.INK)
            if label.get_position()[0] + self._pixel * text_width(text) > 1.04 * self._largest:  # the figure's edge
                label.set(x=length - gap, ha="right", color=style.INK if share else "white")
        rows = ", ".join(f"{row.name} {abs(row.contribution):.2f}" for row in budget.rows)
        return self.frame(
            f"Bars of uncertainty in {budget.unit}: {rows}. Combined: {budget.u:.2f}. "
            f"Expanded: {budget.U:.2f}, against a target of {self._target:g}."
        )
