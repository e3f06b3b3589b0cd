"""Correlation as the shape of a cloud of pairs, for chapter 13."""

import math
from functools import cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon, Rectangle

from ..display import style
from ..display.lettering import signed
from ..display.picture import Picture, Scene, finish
from ..gum.propagation import combine
from ..gum.type_a import Floats, paired_correlation

U_EACH = 0.5  # mg
_PAIRS, _SEED = 300, 484
_REACH = 1.8  # mg
_VOLTS = 5.02, 4.97, 5.05, 4.99, 4.95, 5.04, 5.00, 4.96, 5.03, 4.99
_MILLIAMPS = 50.1, 49.7, 50.5, 49.8, 49.5, 50.3, 50.0, 49.5, 50.3, 49.9


def sum_and_difference(u: float, r: float) -> tuple[float, float]:
    """u(A + B) and u(A − B), where A and B each have this u."""
    correlation = np.array([[1, r], [r, 1]])
    return combine(np.array([u, u]), correlation), combine(np.array([u, -u]), correlation)


@cache
def _unrelated() -> Floats:
    """Two rows of draws, adjusted so that each has a mean of 0 and an s of 1, and their r is 0."""
    draws = np.random.RandomState(_SEED).standard_normal((2, _PAIRS))
    return np.linalg.inv(np.linalg.cholesky(np.cov(draws))) @ (draws - draws.mean(axis=1, keepdims=True))


def paired_errors(r: float) -> tuple[Floats, Floats]:
    """The errors of A and B in mg, with exactly this r. A's are the same whatever r is."""
    first, second = U_EACH * _unrelated()
    return first, r * first + math.sqrt(1 - r**2) * second


def _empty_cloud(axes: Axes) -> Line2D:
    ticks, limits = (-1, 0, 1), (-_REACH, _REACH)
    axes.set(xlim=limits, ylim=limits, xticks=ticks, yticks=ticks, aspect="equal", xlabel="A's error (mg)")
    axes.axhline(0, color=style.TRUTH, lw=0.8)
    axes.axvline(0, color=style.TRUTH, lw=0.8)
    return axes.plot([], [], "o", color=style.SOURCE, mec=style.INK, mew=0.3, ms=3.4)[0]


def three_clouds() -> Picture:
    """Errors that are independent, that move together, and that move in opposite ways."""
    described = []
    with style.course_style():
        figure = style.new_figure(680, 325)
        for place, (r, name) in enumerate(((0, "independent"), (0.9, "together"), (-0.9, "opposite"))):
            axes = figure.add_axes(((56 + 210 * place) / 680, 80 / 325, 192 / 680, 192 / 325))
            a, b = paired_errors(r)
            _empty_cloud(axes).set_data(a, b)
            for side in (-_REACH, _REACH):
                axes.add_patch(Rectangle((0, 0), side, side, fc=style.FAINT, lw=0))
            coefficient, same = f"r = {signed(r, 1 if r else 0)}", f"{100 * np.mean(a * b > 0):.0f} %"
            axes.text(0.5, 1.15, f"{name}, {coefficient}", ha="center", weight="bold", transform=axes.transAxes)
            axes.text(0.5, 1.05, f"same sign: {same}", ha="center", transform=axes.transAxes)
            axes.tick_params(labelleft=not place)
            described.append(f"{name.capitalize()}, {coefficient}: the two errors have the same sign in {same}.")
        figure.axes[0].set_ylabel("B's error (mg)")
        note = f"Each of the {_PAIRS} dots is a pair of weights. In the grey corners, both errors have the same sign."
        figure.text(0.5, 0.03, note, ha="center", color=style.MUTED, size=9.5)
        return finish(
            figure,
            f"Three clouds of {_PAIRS} pairs of errors: one round, one rising, one falling. {' '.join(described)}",
        )


class CloudScene(Scene):
    _ERRORS = np.linspace(-3.2, 3.2, 641)  # mg

    def __init__(self) -> None:
        super().__init__(580, 350)

    def _bell(self, u: float) -> Floats:
        """A normal curve's outline. All have one height, so that only their widths differ, down to none."""
        if not u:
            return np.array([(0.0, 0.0), (0.0, 1.0)])
        return np.column_stack([self._ERRORS, np.exp(-((self._ERRORS / u) ** 2) / 2)])

    def build(self) -> None:
        cloud = self.figure.add_axes((56 / 580, 72 / 350, 240 / 580, 240 / 350), ylabel="B's error (mg)")
        self._dots = self.moving(_empty_cloud(cloud))
        self._title = self.moving(cloud.text(0, 1.08 * _REACH, "", ha="center", weight="bold"))
        self._independent, _ = sum_and_difference(U_EACH, 0)
        self._panels = []
        for bottom, name in ((208, "Sum, A + B"), (72, "Difference, A − B")):
            axes = style.number_line(self.figure.add_axes((328 / 580, bottom / 350, 244 / 580, 104 / 350)))
            axes.set(xlim=self._ERRORS[[0, -1]], ylim=(0, 1.12), xticks=range(-3, 4))
            axes.text(self._ERRORS[0], 1.12, name, weight="bold")
            fill = axes.add_patch(Polygon([(0, 0)], fc=style.RESULT, alpha=0.25, lw=0))
            curve = axes.plot([], [], color=style.RESULT, lw=2.2)[0]
            outline = axes.plot(*self._bell(self._independent).T, "--", color=style.INK, lw=1.2)[0]
            label = axes.text(self._ERRORS[-1], 1.05, "", ha="right", va="top", color=style.RESULT)
            for artist in (fill, curve, outline, label):
                self.moving(artist)
            self._panels.append((fill, curve, label))
        self.figure.axes[1].tick_params(labelbottom=False)
        axes.set_xlabel("Error (mg)")
        note = f"Dashed: if independent, u = {self._independent:.3f} mg. All curves are drawn to one height."
        self.figure.text(0.985, 0.02, note, ha="right", color=style.MUTED, size=9.5)

    def show(self, r: float) -> Picture:
        self._dots.set_data(*paired_errors(r))
        self._title.set_text(f"{_PAIRS} pairs, r = {signed(r, 2)}")
        us = sum_and_difference(U_EACH, r)
        for (fill, curve, label), u in zip(self._panels, us, strict=True):
            bell = self._bell(u)
            fill.set(xy=bell)
            curve.set_data(*bell.T)
            label.set_text(f"u =\n{u:.3f} mg")
        return self.frame(
            f"A cloud of {_PAIRS} pairs of errors with r = {signed(r, 2)}. Beside it, the error in their sum has "
            f"u = {us[0]:.3f} mg, and in their difference {us[1]:.3f} mg. Independent errors, dashed, "
            f"give {self._independent:.3f} mg for both."
        )


def paired_readings() -> Picture:
    """Voltage and current, read at the same moments, both follow a wandering supply."""
    volts, milliamps = np.array(_VOLTS), np.array(_MILLIAMPS)
    numbers, r = np.arange(1, len(volts) + 1), paired_correlation(volts, milliamps)
    with style.course_style():
        figure = style.new_figure(680, 320)
        left = figure.add_axes((0.1, 0.155, 0.4, 0.75), xlim=(0.5, 10.5), ylim=(-1.4, 1.4), xticks=numbers)
        left.set(xlabel="Reading number", ylabel="Distance from its own mean (%)")
        left.set_title("They rise and fall together", loc="left", weight="bold", size=10.5)
        left.axhline(0, color=style.MUTED, lw=0.8)
        pointer = {"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 5}
        solid = {"marker": "o", "color": style.READING, "lw": 2.5}
        dashed = {"marker": "s", "color": style.INK, "lw": 1, "ls": "--", "mfc": "white"}
        for readings, name, look, marked, place in (
            (volts, "voltage, V", solid, 5, (8.3, 1.15)),
            (milliamps, "current, I", dashed, 7, (9.4, -1.3)),
        ):
            percent = 100 * (readings / readings.mean() - 1)
            left.plot(numbers, percent, ms=5)[0].set(**look)
            left.annotate(name, (numbers[marked], percent[marked]), place, ha="center", arrowprops=pointer)
        right = figure.add_axes((0.635, 0.155, 0.35, 0.75), xlim=(4.935, 5.065), ylim=(49.35, 50.65))
        right.set(
            xlabel="Voltage, V (volts)", ylabel="Current, I (mA)", xticks=(4.95, 5, 5.05), yticks=(49.5, 50, 50.5)
        )
        right.set_title("Each pair as one dot", loc="left", weight="bold", size=10.5)
        right.axvline(volts.mean(), color=style.RESULT, lw=1, ls="--")
        right.axhline(milliamps.mean(), color=style.RESULT, lw=1, ls="--")
        right.text(volts.mean() + 0.003, 49.4, f"mean\n{volts.mean():.2f} V", color=style.RESULT)
        right.text(
            5.065, milliamps.mean() - 0.03, f"mean\n{milliamps.mean():.2f} mA", ha="right", va="top", color=style.RESULT
        )
        right.plot(volts, milliamps, "o", color=style.READING, mec=style.INK, mew=0.6, ms=7)
        right.text(4.941, 50.45, f"r = {signed(r, 2)}", weight="bold", size=12)
        return finish(
            figure,
            f"{len(volts)} paired readings of voltage and current rise and fall together, by about 1 %. Plotted "
            f"against each other they lie close to a rising line through their means, {volts.mean():.2f} V and "
            f"{milliamps.mean():.2f} mA, with r = {signed(r, 2)}.",
        )
