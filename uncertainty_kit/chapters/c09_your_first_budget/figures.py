"""Figures for chapter 09, and the scenes that its explorers move."""

from dataclasses import dataclass

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Ellipse, FancyBboxPatch, Polygon, Rectangle

from ...display import style
from ...display.picture import A, Picture, Scene, finish
from ...gum.type_a import Floats
from ...gum.type_b import NORMAL, RECTANGULAR
from ...quantities.printing import signed
from ..shared.readings import stack_heights
from ..shared.sketch import sketch

# Figures for the length of a piece of string, the example of chapter 09.


def string_on_tape() -> Picture:
    """The string as it lies beside the tape, and as it would lie if it were straight."""
    along = np.linspace(0, 8, 400)
    waves = 0.13 * np.sin(3.1 * along) * np.sin(0.39 * along) + 0.05 * np.sin(7.46 * along)
    with sketch(660, 210, xlim=(-0.3, 10.7), ylim=(-1.05, 2.35)) as (figure, axes):
        axes.add_patch(Rectangle((0, -0.45), 10.4, 0.45, fc=style.FAINT, ec=style.MUTED))
        marks = np.arange(0, 10.4, 0.1)
        axes.vlines(marks, np.where(np.arange(len(marks)) % 10, -0.12, -0.26), 0, color=style.MUTED, lw=0.7)
        axes.plot(along, 0.38 + waves, color=style.READING, lw=4)
        axes.plot([0, 9], [1.5, 1.5], color=style.RESULT, lw=4)
        axes.text(0, 0.72, "The string as it lies")
        axes.text(0, 1.72, "The same string, straight")
        axes.text(0, -0.85, "The tape (not to scale)", color=style.MUTED)
        axes.vlines([8, 9], -0.55, [1.1, 1.5], color=style.INK, ls=":", lw=1.2)
        axes.annotate("", (9, 0.95), (8, 0.95), arrowprops={"arrowstyle": "<->", "color": style.INK})
        axes.text(9.12, 0.95, "lost in\nthe bends", va="center")
        axes.text(8.1, -0.85, "what we read", ha="right")
        axes.text(8.9, -0.85, "what we want")
        return finish(
            figure,
            "A wavy string beside a tape ends short of where the same string would end if it were straight. "
            "The gap is the length lost in the bends.",
        )


def string_sources() -> Picture:
    """The four sources' distributions on one scale, each with a bar for ±u."""
    sources = [
        ("Repeatability", NORMAL, (40 / 9 / 10) ** 0.5),
        ("Tape calibration", NORMAL, 5.0 / 2),
        ("Tape divisions", RECTANGULAR, 0.5 / RECTANGULAR.divisor),
        ("Bends", RECTANGULAR, 10 / RECTANGULAR.divisor),
    ]
    edges = np.linspace(-11, 11, 881)
    with style.course_style():
        figure = style.new_figure(660, 330)
        axes = figure.add_axes((0.2, 0.16, 0.6, 0.82), xlim=(-11, 11), ylim=(-3.35, 0.8))
        axes.set(xlabel="Possible error in the length (mm)", xticks=range(-10, 11, 5))
        axes.set_yticks([0.2 - row for row in range(4)], [name for name, _, _ in sources])
        axes.tick_params(left=False)
        axes.spines["left"].set_visible(False)
        for row, (_, shape, u) in enumerate(sources):
            chances = np.diff(shape.fraction_below(edges / u))
            axes.stairs(0.6 * chances / chances.max() - row, edges, baseline=-row, fill=True, color=style.SOURCE)
            axes.axhline(-row, color=style.FAINT, zorder=0)
            axes.errorbar(0, -row - 0.13, xerr=u, color=style.INK, capsize=3, lw=1.5)
            axes.text(11.6, 0.2 - row, f"u = {u:#.3g} mm", va="center")
        return finish(
            figure,
            "Four distributions on one scale. Repeatability is a narrow normal distribution, and the tape's "
            "calibration is a wider one. The divisions are a very narrow rectangular distribution, and the bends are "
            "a rectangular distribution 20 mm wide.",
        )


# The virtual bench's picture: the balance, your readings, the hidden errors and a thousand labs.

_MASS_AXIS = (5232, 5268)  # mg
_LAB_AXIS = (-22, 21)  # mg from the true value: the widest intervals just fit, above the row of crosses
_LABS_DRAWN = 40
_ERRORS = ("Calibration", "Drift", "Scatter", "Display", "Your correction")
_INTERVAL_HEIGHT = 11.2
_GOLD = "#C9A227"


@dataclass(frozen=True)
class Revealed:
    """What no real lab can see. `errors` follow _ERRORS, and lead from the true value to the result."""

    true_value: float
    errors: tuple[float, ...]
    covered: bool
    lab_errors: Floats
    lab_Us: Floats

    @property
    def labs_covered(self) -> int:
        return int(np.sum(np.abs(self.lab_errors) <= self.lab_Us))


class BenchScene(Scene):
    def __init__(self) -> None:
        self._secret: list[Artist] = []
        self._covers: list[Artist] = []
        super().__init__(600, 500)

    def build(self) -> None:
        self._build_balance(self.figure.add_axes((0.005, 0.69, 0.27, 0.3), xlim=(0, 10), ylim=(0, 9.26)))
        self._build_readings(self.figure.add_axes((0.29, 0.71, 0.69, 0.28), xlim=_MASS_AXIS, ylim=(0, 16.5)))
        self._build_errors(self.figure.add_axes((0.29, 0.41, 0.69, 0.18), xlim=_MASS_AXIS, ylim=(4.6, -0.6)))
        self._build_labs(self.figure.add_axes((0.105, 0.055, 0.875, 0.26), xlim=(-1, _LABS_DRAWN), ylim=_LAB_AXIS))

    def _build_balance(self, axes: Axes) -> None:
        axes.axis("off")
        axes.add_patch(Rectangle((1.3, 3.9), 7.4, 4.6, fc="#F1F8FC", ec="#A9C4D3"))
        axes.plot([6.9, 8.1], [8.1, 6.9], color="white", lw=3)
        for x in (1.4, 7.6):
            axes.add_patch(Rectangle((x, 0.2), 1, 0.6, fc=style.MUTED))
        axes.add_patch(FancyBboxPatch((0.9, 1), 8.2, 2.6, boxstyle="round,pad=0.35", fc="#D9DDE0", ec=style.MUTED))
        axes.add_patch(Rectangle((4.6, 3.95), 0.8, 0.6, fc=style.MUTED))
        axes.add_patch(Polygon([(2.4, 4.85), (7.6, 4.85), (7.1, 4.5), (2.9, 4.5)], fc="#B8BEC3", ec=style.MUTED))
        axes.add_patch(Ellipse((5, 6.05), 2.1, 2.1, fill=False, ec=_GOLD, lw=5))
        axes.add_patch(
            Polygon([(4.55, 7.7), (4.75, 7.95), (5.25, 7.95), (5.45, 7.7), (5, 7.2)], fc="white", ec=style.RESULT)
        )
        axes.add_patch(Rectangle((1.3, 1.35), 7.4, 1.9, fc="#16241F"))
        self._display = self.moving(
            axes.text(8.4, 2.22, "", ha="right", va="center", family="DejaVu Sans Mono", size=15, color="#B6F5D0")
        )

    def _build_readings(self, axes: Axes) -> None:
        style.number_line(axes).set_xlabel("Mass (mg)", labelpad=1)
        self._dots = self.moving(axes.plot([], [], "o", ms=6, color=style.READING, mec=style.RESULT, mew=0.6)[0])
        self._newest = self.moving(axes.plot([], [], "o", ms=6, color=style.RESULT)[0])
        self._truth = self._hidden(axes.plot([], [], color=style.TRUTH, lw=1.6)[0])
        self._truth_label = self._hidden(axes.text(0, 7.6, "", va="center", weight="bold", size=10))
        self._interval = self.moving(axes.plot([], [], "-|", color=style.RESULT, lw=3, ms=12, mew=2)[0])
        self._result = self.moving(axes.plot([], [], "D", color=style.RESULT, ms=7, mec="white")[0])
        self._headline = self.moving(axes.text(0.5, 0.88, "", ha="center", transform=axes.transAxes, weight="bold"))

    def _build_errors(self, axes: Axes) -> None:
        axes.axis("off")
        for row in range(len(_ERRORS)):  # these lead the eye from each figure to its arrow
            self._hidden(axes.axhline(row, xmin=0.07, color=style.FAINT, lw=0.8))
        self._error_truth = self._hidden(axes.plot([], [], color=style.TRUTH, lw=1.6)[0])
        self._links = self._hidden(axes.plot([], [], color=style.MUTED, lw=0.8, ls=":")[0])
        self._arrows: list[Polygon] = []
        self._sizes = []
        for row, name in enumerate(_ERRORS):
            colour = style.RESULT if name == _ERRORS[-1] else style.SOURCE
            self._arrows.append(self._hidden(Polygon([(0, 0)], fc=colour, ec=colour, lw=0.8)))
            axes.add_patch(self._arrows[-1])
            place = axes.get_yaxis_transform()
            self._hidden(axes.text(-0.39, row, name, va="center", transform=place, size=10))
            self._sizes.append(
                self._hidden(axes.text(0.05, row, "", ha="right", va="center", transform=place, size=10))
            )
        self._hidden(self.figure.text(0.02, 0.6, "Your hidden errors", weight="bold"))
        self._cover(0.4, 0.21, "This balance has errors that you cannot see.")

    def _build_labs(self, axes: Axes) -> None:
        axes.set(xticks=[], yticks=[-10, 0, 10], ylabel="Error (mg)")
        axes.set_xlabel(
            f"The first {_LABS_DRAWN} laboratories. × means that the interval misses the black line.",
            labelpad=3,
            size=10,
        )
        self._labs = self._hidden(LineCollection([], linewidths=4))
        axes.add_collection(self._labs, autolim=False)
        self._hidden(axes.axhline(0, color=style.TRUTH, lw=0.6))
        self._misses = self._hidden(axes.plot([], [], "x", color=style.OUTSIDE, ms=4.5, mew=1.2)[0])
        self._tally = self._hidden(self.figure.text(0.02, 0.335, "", weight="bold", color=style.RESULT))
        self._cover(
            0.005,
            0.38,
            "A thousand laboratories will copy your procedure.\nHow many intervals will cover the true value?",
        )

    def _hidden(self, artist: A) -> A:
        self._secret.append(artist)
        return self.moving(artist)

    def _cover(self, bottom: float, height: float, text: str) -> None:
        sheet = Rectangle(
            (0.002, bottom), 0.996, height, transform=self.figure.transFigure, fc="#F2F2F2", ec=style.FAINT
        )
        words = self.figure.text(
            0.5, bottom + height / 2, text, ha="center", va="center", color=style.MUTED, linespacing=1.6
        )
        self._covers += [self.moving(self.figure.add_artist(sheet)), self.moving(words)]

    def show(
        self, readings: Floats, stated: tuple[float, float] | None, words: str, revealed: Revealed | None
    ) -> Picture:
        """`stated` is the result and its U, and `words` the same as a report."""
        heights = stack_heights(readings)
        heights = heights * min(1.0, 6 / heights.max(initial=1))
        self._display.set_text(f"{readings[-1]:.0f} mg" if len(readings) else "---- mg")
        self._dots.set_data(readings, heights)
        self._newest.set_data(readings[-1:], heights[-1:])
        ends = [stated[0] - stated[1], stated[0] + stated[1]] if stated else []
        self._interval.set_data(ends, [_INTERVAL_HEIGHT] * len(ends))
        self._result.set_data([stated[0]] if stated else [], [_INTERVAL_HEIGHT] if stated else [])
        colour = style.OUTSIDE if revealed and not revealed.covered else style.RESULT
        for line in (self._interval, self._result):
            line.set_color(colour)
        verdict = "" if revealed is None else ": it covers" if revealed.covered else ": it misses"
        headline = f"You state {words}{verdict}" if stated else "Take at least two readings"
        self._headline.set(text=headline, color=colour if stated else style.MUTED)

        for artist in self._secret:
            artist.set_visible(revealed is not None)
        for artist in self._covers:
            artist.set_visible(revealed is None)
        alt = f"A balance weighing a ring, and a dot plot of {len(readings)} readings. {headline}."
        if revealed:
            self._show_errors(revealed)
            self._show_labs(revealed)
            alt += f" The true value is {revealed.true_value:.1f} mg. {self._tally.get_text()}."
        return self.frame(alt)

    def _show_errors(self, revealed: Revealed) -> None:
        true = revealed.true_value
        self._truth.set_data([true, true], [0, 13.2])
        self._error_truth.set_data([true, true], [-0.6, 4.6])
        self._truth_label.set(x=true - 0.5, ha="right", text=f"true: {true:.1f}")
        stops = true + np.cumsum([0, *revealed.errors])
        self._links.set_data(np.repeat(stops[1:], 2), np.repeat(np.arange(len(_ERRORS) + 1), 2)[1:-1])
        for row, error in enumerate(revealed.errors):
            start, tip = stops[row], stops[row + 1]
            neck = tip - np.sign(error) * min(abs(error), 0.7)
            outline = [(start, -0.27), (neck, -0.27), (tip, 0), (neck, 0.27), (start, 0.27)]
            self._arrows[row].set_xy([(x, row + y) for x, y in outline])
            self._sizes[row].set_text(f"{signed(error, 1)} mg" if error else "none")

    def _show_labs(self, revealed: Revealed) -> None:
        errors, Us = revealed.lab_errors[:_LABS_DRAWN], revealed.lab_Us[:_LABS_DRAWN]
        halves = np.maximum(Us, 0.15)  # an interval of no width still needs a dash
        self._labs.set_segments(
            [[(x, e - half), (x, e + half)] for x, (e, half) in enumerate(zip(errors, halves, strict=True))]
        )
        misses = np.abs(errors) > Us
        self._labs.set_color(np.where(misses, style.OUTSIDE, style.RESULT).tolist())
        self._misses.set_data(np.flatnonzero(misses), np.full(misses.sum(), _LAB_AXIS[0] + 2))
        self._tally.set_text(f"{revealed.labs_covered} of {len(revealed.lab_errors)} intervals cover the true value")
