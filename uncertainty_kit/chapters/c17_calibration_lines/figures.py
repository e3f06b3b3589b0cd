"""Figures for chapter 17, and the scenes that its explorers move."""

import re
from collections.abc import Iterable
from decimal import Decimal
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from ...budget.readings import parse_readings
from ...display import style
from ...display.end_labels import name_ends
from ...display.lettering import fitted, text_width
from ...display.picture import Picture, Scene, finish
from ...display.scale import Scale, room_around, round_steps
from ...gum.line_fit import Line, fit, u_of_line
from ...gum.type_a import Floats, Readings, coded, deviations
from ...messages import explains_bad_calls
from ...quantities.printing import signed, written
from ..shared.readings import place_of
from ..shared.sketch import arrow

# A fitted line and its residuals.

_WIDTH, _HEIGHT = 620, 420  # pixels
_MOST_STICKS = 200  # more would merge into a block
_NOISE = 1e-13  # residuals this small beside the data's range come from the arithmetic


def height_at(line: Line, x: Floats) -> Floats:
    return line.y_mean + line.slope * (x - line.x_mean)


def _draw_points(axes: Axes, x: Floats, y: Floats, size: float = 6.5) -> Line2D:
    return axes.plot(x, y, "o", ms=size, color=style.READING, mec=style.RESULT, mew=size / 8, zorder=3)[0]


def _draw_gaps(axes: Axes, x: Floats, base: Floats, gaps: Floats, size: float) -> None:
    """Points at base + gaps, each on a stick from a line through the base."""
    ends = [x.argmin(), x.argmax()]
    few = len(x) <= _MOST_STICKS
    axes.plot(x[ends], base[ends], color=style.RESULT, lw=1.8, zorder=2 if few else 4)
    if few:
        axes.vlines(x, base, base + gaps, color=style.SOURCE, lw=1.5)
    _draw_points(axes, x, base + gaps, size if few else 2)


def _from_first(readings: Readings) -> tuple[Floats, Decimal]:
    origin = Decimal(str(readings[0]))
    return coded(readings, origin), origin


def _scale(origin: Decimal, values: Floats) -> Scale:
    margin = 0.08 * float(np.ptp(values)) or room_around(origin)
    return Scale(origin, float(values.min()) - margin, float(values.max()) + margin)


def _rounded(number: float, u: float) -> str:
    """To the second digit of its uncertainty, or to six digits if it has none."""
    return written(number, place_of(u, Decimal(f"{number:.6g}")))


@explains_bad_calls
def line_fit(x: Iterable[object], y: Iterable[object], x_label: str, y_label: str) -> Picture:
    """The points and their least-squares line, and beneath them the residuals, with ±s marked."""
    xs, ys = parse_readings(x)[0], parse_readings(y)[0]
    line = fit(xs, ys)
    (across, x_origin), (up, y_origin) = _from_first(xs), _from_first(ys)
    s = line.s if line.s > _NOISE * np.ptp(up) else 0.0
    residuals = deviations(ys) - line.slope * deviations(xs) if s else np.zeros(line.n)
    x_scale, y_scale = _scale(x_origin, across), _scale(y_origin, np.r_[up, up - residuals])
    y_ticks = y_scale.ticks(next(round_steps((y_scale.high - y_scale.low) / 7)))
    size = _rounded(s, s)
    marks = {-s: f"−{size}", s: f"+{size}"} if s else {0.0: "0"}
    side = fitted(y_label, 225, lines=2)
    left = max(text_width(text) for text in (*y_ticks.values(), *marks.values())) + 38 + 17 * side.count("\n")
    width = _WIDTH - left - 32
    caption = fitted(x_label, width, lines=2)
    unit = re.search(r"\([^()]+\)$", y_label.strip())
    with style.course_style():
        height = _HEIGHT + 17 * caption.count("\n")
        figure = style.new_figure(_WIDTH, height)
        top, bottom = (
            figure.add_axes((left / _WIDTH, 1 - below / height, width / _WIDTH, tall / height))
            for below, tall in ((240, 230), (370, 110))
        )
        _draw_gaps(top, across, up - residuals, residuals, 6)
        top.set_yticks(list(y_ticks), list(y_ticks.values()))
        top.set(ylabel=side, ylim=(y_scale.low, y_scale.high))
        _draw_gaps(bottom, across, np.zeros(line.n), residuals, 6)
        # A wild point can squeeze ±s together, and then only +s has room for its label.
        reach = 1.25 * max(s, np.abs(residuals).max()) or 1
        if 0 < s < reach / 6:
            bottom.axhline(-s, color=style.MUTED, ls="--", lw=1)
            del marks[-s]
        bottom.set_yticks(list(marks), list(marks.values()))
        for level in filter(None, marks):
            bottom.axhline(level, color=style.MUTED, ls="--", lw=1)
            bottom.text(1.01, level, "+s" if level > 0 else "−s", va="center", transform=bottom.get_yaxis_transform())
        bottom.set(xlabel=caption, ylim=(-reach, reach))
        bottom.set_ylabel(fitted(f"Residual {unit[0] if unit else ''}"[:100], 120))
        x_scale.along(bottom)
        top.set_xticks(bottom.get_xticks(), [""] * len(bottom.get_xticks()))
        top.set_xlim(bottom.get_xlim())
        figure.align_ylabels([top, bottom])
        slope = _rounded(line.slope, s / line.x_spread)
        return finish(
            figure,
            f"{y_label} against {x_label}: {line.n} points and their fitted line, whose slope is {slope}. "
            f"Below are the residuals, the gaps from the line to the points, with s = {size}.",
        )


def residual_patterns() -> Picture:
    """Three fits that all look straight, and the residuals that tell them apart."""
    x = np.linspace(0, 1, 25)
    noise = np.random.RandomState(9231).standard_normal(len(x))
    patterns = {
        "No pattern: good": 0.022 * noise,
        "A curve: not a line": 0.36 * x * (1 - x) + 0.006 * noise,
        "The scatter grows": (0.002 + 0.045 * x) * noise,
    }
    with style.course_style():
        figure = style.new_figure(680, 320)
        for column, (title, errors) in enumerate(patterns.items()):
            base = height_at(fit(x, x + errors), x)
            residuals, left = x + errors - base, 0.07 + 0.315 * column
            top = figure.add_axes((left, 0.55, 0.28, 0.35), xticks=[], yticks=[], ylim=(-0.12, 1.15))
            top.set_title(title, weight="bold", size=10.5)
            _draw_gaps(top, x, base, residuals, 4)
            bottom = figure.add_axes((left, 0.09, 0.28, 0.41), xticks=[], ylim=(-0.085, 0.085), xlabel="Reading")
            bottom.set_yticks([0], ["0"])
            _draw_gaps(bottom, x, 0 * x, residuals, 5)
            if not column:
                top.set_ylabel("Data and line")
                bottom.set_ylabel("Residual")
                figure.align_ylabels([top, bottom])
        return finish(
            figure,
            "Three sets of points, each close to its fitted line, with the residuals enlarged below. The first "
            "residuals scatter evenly about zero, which is good. The second form a curve, so a line is not suitable. "
            "In the third, the scatter grows with the reading.",
        )


# How uncertain a fitted line is along its length. The data are the GUM's, from annex H.3.

READINGS = np.array([21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511])
CORRECTIONS = np.array([-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160])
LINE = fit(READINGS, CORRECTIONS)
CALIBRATED = round(READINGS[0], 1), round(READINGS[-1], 1)
_ORIGIN = 20.0  # °C, where the GUM gives the line's height
_REPEATS, _DRAWN = 300, 40


def _u_along(line: Line, x: Floats) -> Floats:
    return np.array([u_of_line(line, at) for at in x])


def u_ignoring_correlation(reading: Floats) -> Floats:
    """√(u(a)² + (t − 20)² u(slope)²), which is wrong."""
    return np.hypot(u_of_line(LINE, _ORIGIN), (reading - _ORIGIN) * LINE.u_slope)


def _band_corners(x: Floats, middle: Floats, reach: Floats) -> Floats:
    """The corners of the area within `reach` of a line."""
    return np.column_stack([np.r_[x, x[::-1]], np.r_[middle + reach, (middle - reach)[::-1]]])


def thermometer_points() -> Picture:
    """The calibration's points with no line, and the reading that needs a correction."""
    with style.course_style():
        figure = style.new_figure(580, 290)
        axes = figure.add_axes((0.145, 0.17, 0.84, 0.8), xlim=(21.1, 26.9), ylim=(-0.174, -0.152))
        axes.set(xlabel="Reading (°C)", ylabel="Correction (°C)", yticks=[-0.17, -0.165, -0.16, -0.155])
        _draw_points(axes, READINGS, CORRECTIONS)
        axes.axvline(26, color=style.MUTED, ls=":", lw=1.2)
        axes.text(25.92, -0.172, "next week's reading", ha="right")
        return finish(
            figure,
            f"{LINE.n} corrections from {CORRECTIONS.min():.3f} to {CORRECTIONS.max():.3f} °C, against readings "
            f"from {CALIBRATED[0]} to {CALIBRATED[1]} °C. A dotted line marks 26 °C.".replace("-", "−"),
        )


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
    axes.text(LINE.x_mean - 0.5, LINE.y_mean - 0.008, f"centre, {LINE.x_mean:.1f} °C", va="top")


def see_saw() -> Picture:
    """Lines fitted to repeats of one calibration turn about its centre, so slope and height are correlated."""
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
            f"Left: {_DRAWN} lines fitted to simulated repeats of a calibration turn about the centre "
            f"of the points, {LINE.x_mean:.1f} °C. Right: for {_REPEATS} repeats, the height at {_ORIGIN:g} °C against "
            f"the slope is a narrow band of dots that falls to the right, with r = {r}.",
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
        middle, u, wrong = height_at(LINE, t), _u_along(LINE, t), u_ignoring_correlation(t)
        axes.plot(t, middle, color=style.RESULT, lw=1.8)
        _draw_points(axes, READINGS, CORRECTIONS, 6)
        leader = {"arrowstyle": "-|>", "color": style.RESULT, "lw": 1, "shrinkB": 0}
        self._whole = [
            axes.add_patch(Polygon(_band_corners(t, middle, u), fc=style.RESULT, alpha=0.22, lw=0)),
            axes.annotate(
                "shaded band: ±u",
                (t[45], middle[45] + 0.6 * u[45]),  # where the wrong band is well clear of it
                (26.8, -0.136),
                color=style.RESULT,
                arrowprops=leader,
            ),
        ]
        cover = {"fc": "white", "lw": 0, "pad": 1}  # the dotted link passes behind the label
        self._wrong = [
            *axes.plot(t, middle + wrong, t, middle - wrong, ls="--", color=style.OUTSIDE, lw=1.5),
            axes.text(28.2, -0.1615, "±u with the\ncorrelation\nignored", va="top", color=style.OUTSIDE, bbox=cover),
        ]
        self._link = self.moving(axes.plot([], [], ":", color=style.MUTED, lw=1)[0])
        for artist in (*self._whole, *self._wrong):
            self.moving(artist)
        self._bar = self.moving(axes.plot([], [], "-_", color=style.INK, lw=2.2, ms=11, mew=2.2)[0])
        self._label = self.moving(axes.text(0, -0.1855, "", ha="center", weight="bold"))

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
            + " The band of ±u is narrowest in the middle of the points, and wider on both sides." * whole
            + f" A dashed band that ignores the correlation is narrowest at {_ORIGIN:g} °C, and too wide above it."
            * wrong
        )


def line_bands() -> Picture:
    """The whole band of ±u, and the wrong band that comes of ignoring the correlation."""
    return BandScene().show(26, float(height_at(LINE, np.array(26))), u_of_line(LINE, 26), whole=True, wrong=True)


# From a sample's signal to its concentration.

_STANDARDS = np.arange(1.0, 6.0)  # mg/L
_SIGNALS = np.array([0.103, 0.196, 0.305, 0.394, 0.502])
_SAMPLE = 0.25


def reading_backwards() -> Picture:
    """Across from a sample's signal to the line, and down to its concentration."""
    line = fit(_STANDARDS, _SIGNALS)
    found = line.x_mean + (_SAMPLE - line.y_mean) / line.slope
    with style.course_style():
        figure = style.new_figure(520, 320)
        axes = figure.add_axes((0.12, 0.15, 0.86, 0.82), xlim=(0, 5.4), ylim=(0, 0.55))
        axes.set(xlabel="Concentration of iron (mg/L)", ylabel="Signal")
        axes.plot(_STANDARDS, height_at(line, _STANDARDS), color=style.RESULT, lw=1.8)
        _draw_points(axes, _STANDARDS, _SIGNALS)
        axes.text(3.85, 0.405, "five standards", ha="right")
        for start, end in pairwise([(0, _SAMPLE), (found, _SAMPLE), (found, 0)]):
            arrow(axes, start, end, lw=1.5, shrinkA=0, shrinkB=0)
        axes.text(0.08, _SAMPLE + 0.015, f"sample's signal: {_SAMPLE:.3f}")
        axes.text(found + 0.1, 0.025, f"its concentration: {found:.2f} mg/L")
        return finish(
            figure,
            "Five standards from 1 to 5 mg/L, and their fitted line. One arrow goes across from the sample's signal, "
            f"{_SAMPLE:.3f}, to the line. A second goes down to its concentration, {found:.2f} mg/L.",
        )


# What the placing of calibration points does to the line through them.

IN_USE = np.linspace(0, 100, 101)  # °C


class PlacingScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 380)

    def build(self) -> None:
        axes = self.figure.add_axes((0.12, 0.13, 0.73, 0.85), xlim=(-3, 102), ylim=(-0.2, 1.0))
        axes.set(xlabel="Reading (°C)", ylabel="Correction (°C)")
        self._band = self.moving(axes.add_patch(Polygon([(0, 0)], fc=style.RESULT, alpha=0.22, lw=0)))
        self._truth = self.moving(axes.plot([], [], "--", color=style.TRUTH, lw=1.5)[0])
        self._line = self.moving(axes.plot([], [], color=style.RESULT, lw=2)[0])
        self._points = self.moving(_draw_points(axes, np.zeros(0), np.zeros(0), 6))
        self._truth_name = self.moving(axes.text(103, 0, "true value\n(dashed)", va="center"))
        self._line_name = self.moving(axes.text(103, 0, "fitted line\n±2u", va="center", color=style.RESULT))

    def show(self, points: Floats, found: Floats, line: Line, truth: Floats) -> Picture:
        middle, reach = height_at(line, IN_USE), 2 * _u_along(line, IN_USE)
        self._band.set(xy=_band_corners(IN_USE, middle, reach))
        self._truth.set_data(IN_USE, truth)
        self._line.set_data(IN_USE, middle)
        self._points.set_data(points, found)
        name_ends({self._truth_name: truth[-1], self._line_name: middle[-1]}, gap=0.15)
        return self.frame(
            f"{len(points)} calibration points from {points[0]:g} to {points[-1]:g} °C, their fitted line and the true "
            f"correction. The band of ±2u reaches {reach.min():.2f} °C on each side in the middle, and "
            f"{reach.max():.2f} °C at the ends. It covers the true value over "
            f"{100 * np.mean(np.abs(middle - truth) <= reach):.0f} % of the range."
        )
