"""A slope carries an input's uncertainty over to the result: the still figures of chapter 11."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import ConnectionPatch, Rectangle

from ..display import style
from ..display.lettering import written
from ..display.picture import Picture, finish
from .carrying import CURVE, INPUT_TAG, OUTPUT_TAG, TANGENT, carry, plain

_X, _U = 2.0, 0.2
_PARABOLA, _TURNOVER = -0.034, 25  # a watch crystal's, in ppm/°C² and °C


def _beside(axes: Axes, text: str, at: tuple[float, float], shift: tuple[float, float], **lettering: Any) -> None:
    """Write a few points away from a place, on the side that the shift leads to."""
    ha = ("center", "left", "right")[int(np.sign(shift[0]))]
    va = ("center", "bottom", "top")[int(np.sign(shift[1]))]
    axes.annotate(text, at, shift, textcoords="offset points", ha=ha, va=va, annotation_clip=False, **lettering)


def _triangle(axes: Axes, x: float, y: float, run: float, slope: float) -> str:
    """Rise over run, under a line that passes through (x, y). Returns its two labels as a phrase."""
    across, up = f"{plain(run)} across", f"{plain(slope * run)} up"
    corners = [x, x + run, x + run], [y, y, y + slope * run]
    axes.fill(*corners, color=style.FAINT, lw=0)
    axes.plot(*corners, color=style.MUTED, lw=1.2)
    _beside(axes, across, (x, y), (2, -4), size=9.5)
    _beside(axes, up, (x + run, y + slope * run / 2), (4, 0), size=9.5)
    return f"{across}, {up}"


def two_slopes() -> Picture:
    """The same ±u(x) meets a gentle line and a steep one."""
    described = []
    with style.course_style():
        figure = style.new_figure(640, 450)
        for left, slope, corner, word in ((0.08, 0.5, 3.6, "gentle"), (0.58, 3, 2.35, "steep")):
            axes = figure.add_axes((left, 0.1, 0.39, 0.83), xlim=(0, 6.9), ylim=(0, 10.4), aspect="equal")
            axes.set(xlabel="Input, x", ylabel="Result, y", xticks=range(7), yticks=range(11))
            axes.set_title(f"y = {slope:g}x: slope {slope:g}", size=11.5, weight="bold")
            axes.plot([0, 7], [0, 7 * slope], **CURVE)
            carry(axes, np.polynomial.Polynomial([0, slope]), _X, _U)
            steps = _triangle(axes, corner, slope * corner, 1, slope)
            _beside(axes, f"±{plain(_U)}", (_X + _U, 0), (7, 7), **INPUT_TAG)
            _beside(axes, f"±{plain(slope * _U)}", (0, slope * (_X + _U)), (9, 7), **OUTPUT_TAG)
            described.append(f"On a {word} line of slope {slope:g} ({steps}) it comes out as ±{plain(slope * _U)}.")
        return finish(
            figure,
            f"Two graphs on the same axes. In each, a band at x = {_X:g} ± {_U:g} goes up to a straight line "
            f"and across to the y axis. {' '.join(described)}",
        )


def up_and_across() -> Picture:
    """A square plot's side, with its uncertainty, goes up to S = x² and comes across as an area."""
    sides = np.array([_X - _U, _X, _X + _U])
    inputs, results = [f"{side:.1f}" for side in sides], [f"{area:.2f}" for area in sides**2]
    with style.course_style():
        figure = style.new_figure(620, 400)
        axes = figure.add_axes((0.12, 0.13, 0.86, 0.85), xlim=(0, 3), ylim=(0, 7.4))
        axes.set(xlabel="Side of the bed, x (m)", ylabel="Area, S (m²)")
        axes.set_xticks([0, 1, *sides, 3], ["0", "1", *inputs, "3"])
        axes.set_yticks([0, 1, 2, *sides**2, 6, 7], ["0", "1", "2", *results, "6", "7"])
        for label in axes.get_xticklabels()[2:5]:
            label.set(weight="bold", size=10)
        for label in axes.get_yticklabels()[3:6]:
            label.set(weight="bold", color=style.RESULT)
        xs = np.linspace(0, 3, 121)
        axes.plot(xs, xs**2, **CURVE)
        _beside(axes, "S = x²", (2.5, 2.5**2), (6, -2), size=12, weight="bold")
        carry(axes, np.square, _X, _U)
        axes.vlines(sides[::2], 0, sides[::2] ** 2, color=style.SOURCE, lw=0.8)
        axes.hlines(sides[::2] ** 2, 0, sides[::2], color=style.RESULT, lw=0.8)
        axes.plot(sides, sides**2, "o", color=style.INK, ms=5)
        _beside(axes, f"1. Up from\n{_X:.1f} m ± {_U:g} m", (sides[-1], 1.5), (9, 0), **INPUT_TAG)
        _beside(axes, "2. Across to the area", (1, sides[-1] ** 2), (0, 8), **OUTPUT_TAG)
        pairs = ", ".join(f"{side} m gives {area} m²" for side, area in zip(inputs, results, strict=True))
        return finish(
            figure,
            f"The curve S = x². A band at x = {_X:.1f} m ± {_U:g} m goes up to the curve and across to the "
            f"area axis: {pairs}.",
        )


def zoom_in() -> Picture:
    """Seen closely enough, a curve is its tangent."""
    reaches, area, slope = (2, 0.2, 0.02), _X**2, 2 * _X
    with style.course_style():
        figure = style.new_figure(680, 300)
        panels = [figure.add_axes((left, 0.17, 0.245, 0.72)) for left in (0.068, 0.39, 0.722)]
        for place, (axes, reach) in enumerate(zip(panels, reaches, strict=True)):
            xs, rise = np.linspace(_X - reach, _X + reach, 81), slope * reach
            axes.plot(xs, xs**2, **CURVE)
            axes.plot(xs, area + slope * (xs - _X), **TANGENT)
            axes.plot(_X, area, "o", color=style.INK, ms=4, zorder=5)
            axes.set(xlim=(xs[0], xs[-1]), ylim=(area - rise, area + rise), xlabel="Side, x (m)")
            axes.set_title(f"{_X:g} m ± {reach:g} m", size=10.5, weight="bold")
            axes.spines[:].set_visible(True)
            for axis, middle, step in ((axes.xaxis, _X, reach), (axes.yaxis, area, rise / 2)):
                ticks = [middle - step, middle, middle + step]
                axis.set_ticks(ticks, [plain(tick) for tick in ticks], size=9.5)
            if place:
                box = Rectangle((xs[0], area - rise), 2 * reach, 2 * rise, fill=False, ec=style.MUTED, zorder=6)
                outer = panels[place - 1]
                outer.add_patch(box)
                for end in (0, 1):
                    corner = (xs[-1], area + (2 * end - 1) * rise)
                    ray = ConnectionPatch(corner, (0, end), outer.transData, axes.transAxes, color=style.MUTED)
                    figure.add_artist(ray).set(linewidth=0.7, linestyle=":")
        panels[0].set_ylabel("Area, S (m²)", labelpad=0)
        _beside(panels[0], "S = x²", (3, 9), (-4, 2))
        _beside(panels[0], "tangent", (0.75, -1), (4, -2))
        _beside(panels[1], "nearly\nstraight", (1.8, 4.8), (6, -6))
        start = _X - 0.012
        steps = _triangle(panels[2], start, area + slope * (start - _X), 0.01, slope)
        _beside(panels[2], f"slope {slope:g}", (_X, 4.03), (-1, 1), size=11.5, weight="bold")
        return finish(
            figure,
            f"Three ever closer views of S = x² around x = {_X:g} m, spanning ±{reaches[0]:g}, ±{reaches[1]:g} and "
            f"±{reaches[2]:g} m, each with the tangent dashed. In the first the curve bends away from the tangent. "
            f"In the third they cannot be told apart, and a triangle shows {steps}: a slope of {slope:g}.",
        )


def flat_and_steep() -> Picture:
    """The same doubt about temperature costs a watch crystal ten times less near the top of its curve."""
    rate = _PARABOLA * np.polynomial.Polynomial([-_TURNOVER, 1]) ** 2
    u, described = 1, []
    with style.course_style():
        figure = style.new_figure(640, 420)
        axes = figure.add_axes((0.11, 0.12, 0.87, 0.86), xlim=(0, 40), ylim=(-22, 3), yticks=range(-20, 1, 5))
        axes.set(xlabel="Temperature, t (°C)", ylabel="Rate error, y (ppm)")
        ts = np.linspace(0, 40, 161)
        axes.plot(ts, rate(ts), **CURVE)
        for t, word, shift in ((5, "Steep", (16, 0)), (23, "Nearly flat", (0, 10))):
            slope = rate.deriv()(t)
            spread = f"±{written(abs(slope) * u, -2)} ppm"
            carry(axes, rate, t, u)
            axes.plot([t - 4.5, t + 4.5], rate(t) + slope * np.array([-4.5, 4.5]), **TANGENT)
            _beside(axes, f"{word}: slope {plain(slope)} ppm/°C", (t + 6 * (t > 10), rate(t)), shift)
            _beside(axes, f"{t} °C ± {u} °C", (t + u, -22), (7, 8), **INPUT_TAG)
            _beside(axes, spread.replace(" ", "\n") if t < 10 else spread, (0, rate(t + u)), (5, 7), **OUTPUT_TAG)
            described.append(f"At {t} °C it is {word.lower()}, with slope {plain(slope)}, and gives {spread}.")
        return finish(
            figure,
            f"A watch crystal's rate error is an arch with its top at {_TURNOVER} °C. Two bands of ±{u} °C go up "
            f"to the curve and across. {' '.join(described)}",
        )
