"""How uncertain a fitted line is along its length, for chapter 17. The data are the GUM's, from annex H.3."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon

from ..display import style
from ..display.lettering import signed
from ..display.picture import Picture, Scene, finish
from ..gum.line_fit import Line, fit, u_of_line
from ..gum.type_a import Floats
from .lines import draw_points, height_at

READINGS = np.array([21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511])
CORRECTIONS = np.array([-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160])
LINE = fit(READINGS, CORRECTIONS)
CALIBRATED = round(READINGS[0], 1), round(READINGS[-1], 1)
_ORIGIN = 20.0  # °C, where the GUM gives the line's height
_REPEATS, _DRAWN = 300, 40


def u_along(line: Line, x: Floats) -> Floats:
    return np.array([u_of_line(line, at) for at in x])


def u_ignoring_correlation(reading: Floats) -> Floats:
    """√(u(a)² + (t − 20)² u(slope)²), which is wrong."""
    return np.hypot(u_of_line(LINE, _ORIGIN), (reading - _ORIGIN) * LINE.u_slope)


def band(x: Floats, middle: Floats, reach: Floats) -> Floats:
    """The corners of the area within `reach` of a line."""
    return np.column_stack([np.r_[x, x[::-1]], np.r_[middle + reach, (middle - reach)[::-1]]])


def _draw_lines(axes: Axes, lines: list[Line]) -> None:
    ends = np.array([19.0, 31.0])
    axes.set(xlabel="Reading (°C)", ylabel="Correction (°C)", xlim=ends, ylim=(-0.185, -0.13))
    axes.set(xticks=range(20, 31, 2), yticks=[-0.18, -0.16, -0.14])
    axes.set_title(f"Lines from {len(lines)} repeats", weight="bold", size=10.5)
    for line in lines:
        axes.plot(ends, height_at(line, ends), color=style.RESULT, lw=0.8, alpha=0.45)
    axes.vlines(_ORIGIN, -0.185, -0.148, color=style.INK, ls=":", lw=1.2)
    axes.text(19.3, -0.147, f"height\nat {_ORIGIN:g} °C", va="bottom")
    axes.plot(LINE.x_mean, LINE.y_mean - 0.005, "^", ms=13, color=style.INK)
    axes.text(LINE.x_mean - 0.5, LINE.y_mean - 0.008, f"pivot, {LINE.x_mean:.1f} °C:\nthe points' middle", va="top")


def see_saw() -> Picture:
    """Lines fitted to repeats of one calibration rock about its middle, so slope and height are correlated."""
    scatter = np.random.RandomState(9).normal(0, LINE.s, (_REPEATS, LINE.n))
    lines = [fit(READINGS, height_at(LINE, READINGS) + errors) for errors in scatter]
    slopes = np.array([line.slope for line in lines])
    heights = np.array([height_at(line, np.array(_ORIGIN)) for line in lines])
    r = signed(np.corrcoef(slopes, heights)[0, 1], 2)
    with style.course_style():
        figure = style.new_figure(680, 330)
        _draw_lines(figure.add_axes((0.12, 0.15, 0.39, 0.76)), lines[:_DRAWN])
        axes = figure.add_axes((0.655, 0.15, 0.33, 0.76), xlim=(-0.0003, 0.0047), ylim=(-0.182, -0.16))
        axes.set(xlabel="Slope (°C per °C)", ylabel=f"Height at {_ORIGIN:g} °C (°C)", yticks=[-0.18, -0.17, -0.16])
        axes.set_xticks([0, 0.002, 0.004], ["0", "0.002", "0.004"])
        axes.set_title(f"{_REPEATS} repeats, a dot each", weight="bold", size=10.5)
        axes.plot(slopes, heights, "o", ms=3.5, color=style.RESULT, alpha=0.5, mew=0)
        axes.text(0.97, 0.85, f"r = {r}", ha="right", weight="bold", size=12, transform=axes.transAxes)
        axes.text(0.04, 0.04, "a steeper line\nstarts lower", transform=axes.transAxes)
        return finish(
            figure,
            f"Left: {_DRAWN} lines fitted to simulated repeats of a calibration rock like a see-saw about the middle "
            f"of the points, {LINE.x_mean:.1f} °C. Right: for {_REPEATS} repeats, the height at {_ORIGIN:g} °C against "
            f"the slope is a narrow falling cloud, with r = {r}.",
        )


class BandScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 380)

    def build(self) -> None:
        axes = self.figure.add_axes((0.135, 0.13, 0.85, 0.85), xlim=(17.6, 32.4), ylim=(-0.187, -0.131))
        axes.set(xlabel="Reading (°C)", ylabel="Correction (°C)")
        axes.axvspan(*CALIBRATED, color=style.FAINT, alpha=0.55, lw=0)
        axes.text(np.mean(CALIBRATED), -0.1345, "calibrated range", ha="center", color=style.MUTED)
        t = np.linspace(18, 32, 57)
        middle, u, wrong = height_at(LINE, t), u_along(LINE, t), u_ignoring_correlation(t)
        axes.plot(t, middle, color=style.RESULT, lw=1.8)
        draw_points(axes, READINGS, CORRECTIONS, 6)
        leader = {"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 0}
        self._whole = [
            axes.add_patch(Polygon(band(t, middle, u), fc=style.RESULT, alpha=0.22, lw=0)),
            axes.annotate(
                "band: ±u",
                (t[5], middle[5] + 0.8 * u[5]),
                (18, -0.162),
                color=style.RESULT,
                arrowprops=leader,
            ),
        ]
        self._wrong = [
            *axes.plot(t, middle + wrong, t, middle - wrong, ls="--", color=style.OUTSIDE, lw=1.5),
            axes.text(28.2, -0.1615, "±u with the\ncorrelation\nignored", va="top", color=style.OUTSIDE),
        ]
        for artist in (*self._whole, *self._wrong):
            self.moving(artist)
        self._bar = self.moving(axes.plot([], [], "-_", color=style.INK, lw=2.2, ms=11, mew=2.2)[0])
        self._label = self.moving(axes.text(0, -0.1855, "", ha="center", weight="bold"))
        self._link = self.moving(axes.plot([], [], ":", color=style.MUTED, lw=1)[0])

    def show(self, reading: float, correction: float, u: float, whole: bool, wrong: bool) -> Picture:
        for artists, shown in ((self._whole, whole), (self._wrong, wrong)):
            for artist in artists:
                artist.set_visible(shown)
        self._bar.set_data([reading, reading], [correction - u, correction + u])
        self._link.set_data([reading, reading], [-0.183, correction - u])
        self._label.set(x=min(max(reading, 19.6), 30.4), text=f"u = {u:.4f} °C")
        return self.frame(
            f"{LINE.n} corrections between {CALIBRATED[0]} and {CALIBRATED[1]} °C, and their fitted line. At "
            f"{reading:g} °C a bar marks the correction, {signed(correction, 4)} °C, with u = {u:.4f} °C."
            + " The band of ±u is narrowest in the middle of the points, and flares to both sides." * whole
            + f" A dashed band that ignores the correlation is narrowest at {_ORIGIN:g} °C, and too wide above." * wrong
        )
