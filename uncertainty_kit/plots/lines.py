"""A fitted line and its residuals, for chapter 17."""

import re
from collections.abc import Iterable
from decimal import Decimal

import numpy as np
from matplotlib.axes import Axes

from ..budget.readings import parse_readings
from ..display import style
from ..display.lettering import fitted, text_width, written
from ..display.picture import Picture, finish
from ..display.scale import Scale, room_around, round_steps
from ..gum.line_fit import Line, fit
from ..gum.type_a import Floats, Readings, coded, deviations
from ..messages import explains_bad_calls
from .readings import place_of

_WIDTH, _HEIGHT = 620, 420  # pixels
_MOST_STICKS = 200  # more would merge into a block
_NOISE = 1e-13  # residuals this small beside the data's range come from the arithmetic


def height_at(line: Line, x: Floats) -> Floats:
    return line.y_mean + line.slope * (x - line.x_mean)


def draw_points(axes: Axes, x: Floats, y: Floats, size: float = 6.5) -> None:
    axes.plot(x, y, "o", ms=size, color=style.READING, mec=style.RESULT, mew=size / 8, zorder=3)


def _draw_gaps(axes: Axes, x: Floats, base: Floats, gaps: Floats, size: float) -> None:
    """Points at base + gaps, each on a stick from a line through the base."""
    ends = [x.argmin(), x.argmax()]
    few = len(x) <= _MOST_STICKS
    axes.plot(x[ends], base[ends], color=style.RESULT, lw=1.8, zorder=2 if few else 4)
    if few:
        axes.vlines(x, base, base + gaps, color=style.SOURCE, lw=1.5)
    draw_points(axes, x, base + gaps, size if few else 2)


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
            f"Beneath are the residuals, the gaps from the line to the points, with s = {size}.",
        )


def residual_patterns() -> Picture:
    """Three fits that all look straight, and the residuals that tell them apart."""
    x = np.linspace(0, 1, 25)
    noise = np.random.RandomState(9231).standard_normal(len(x))
    patterns = {
        "Scatter: good": 0.022 * noise,
        "A bow: not a line": 0.36 * x * (1 - x) + 0.006 * noise,
        "A fan: scatter grows": (0.002 + 0.045 * x) * noise,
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
            "Three sets of points, each close to its fitted line, with the residuals magnified beneath. The first "
            "residuals scatter evenly about zero, which is good. The second form a bow, so the truth is not a line. "
            "The third fan out, so the scatter grows with the reading.",
        )
