"""Figures for chapter 16, and the scenes that its explorers move."""

import math
from decimal import Decimal
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Arc, Polygon, Rectangle
from numpy.typing import ArrayLike

from ...budget.budget import Budget, view_of
from ...budget.simulation import results_of
from ...display import style
from ...display.lettering import fitted, text_width
from ...display.picture import Picture, Scene, finish
from ...display.scale import Scale
from ...errors import UncertaintyError
from ...gum.coverage import k_from_t
from ...gum.type_a import Floats
from ...gum.type_b import NORMAL
from ...messages import explains_bad_calls, quoted
from ...quantities.printing import counted, signed, written
from ..c05_distributions.figures import outline

# A laser meter aimed across a hall, where the tangent is flat and the curve is not.

R = 10_000.0  # mm, the meter's reading
_FLOOR = -520  # mm, where the angle's bell stands
_EDGES = np.linspace(-5, 4, 46)  # in multiples of the simulated u


def effect(degrees: ArrayLike) -> Floats:
    """L − R in mm, where L = R cos θ."""
    return R * (np.cos(np.radians(degrees)) - 1)


def slope(degrees: float) -> float:
    """Of the tangent, in mm per degree."""
    return float(-R * np.sin(np.radians(degrees)) * np.radians(1))


def _draw_hall(axes: Axes) -> None:
    axes.axis("off")
    for left in (-0.5, 10):
        axes.add_patch(Rectangle((left, -5.2), 0.5, 10.4, fc=style.FAINT, ec=style.MUTED, lw=0.8))
    axes.plot([0, 10], [0, 0], color=style.TRUTH, lw=2)
    axes.text(9.7, 0.25, "width, L", ha="right")
    angle = 23
    rise = 10 * np.tan(np.radians(angle))
    for side in (1, -1):
        axes.plot([0, 10], [0, side * rise], color=style.READING, lw=2.5)
        turned = {"rotation": side * angle, "ha": "center", "va": "center"}
        axes.text(5.2, side * (0.52 * rise + 0.75), "beam, R: longer", turned)
        axes.text(3.6, side * 0.72, "θ" if side > 0 else "−θ", ha="center", va="center")
    axes.add_patch(Arc((0, 0), 5.6, 5.6, theta1=-angle, theta2=angle, color=style.MUTED))
    axes.plot(0.3, 0, "s", ms=11, color=style.INK)
    axes.text(0.2, -1.1, "meter", va="top", size=9.5)
    axes.text(5, -5.6, "The hall from above\n(angles drawn larger)", ha="center", va="top", color=style.MUTED)


def cosine_error() -> Picture:
    """A beam that slants either way is too long, so the width against the angle is a hilltop."""
    angles = np.linspace(-3, 3, 121)
    with style.course_style():
        figure = style.new_figure(680, 310)
        _draw_hall(figure.add_axes((0.01, 0.02, 0.38, 0.96), xlim=(-0.7, 10.7), ylim=(-7.4, 5.5), aspect="equal"))
        axes = figure.add_axes((0.5, 0.16, 0.485, 0.81), xlim=(-3.3, 3.3), ylim=(-14.5, 2), yticks=range(-12, 1, 4))
        axes.set(xlabel="Angle, θ (degrees)", ylabel="L − R (mm)", xticks=range(-3, 4))
        axes.plot(angles, effect(angles), color=style.RESULT, lw=2.5)
        axes.plot([-3, 3], [0, 0], "--", color=style.INK, lw=1.3)
        axes.text(0, 0.6, "the tangent is horizontal", ha="center")
        axes.text(-2.6, -12.5, "L = R cos θ", color=style.RESULT)
        drops = {angle: f"{signed(float(effect(angle)), 1)} mm" for angle in (1, 2)}
        for angle, drop in drops.items():
            height = float(effect(angle))
            axes.plot([-angle, angle], [height] * 2, ":o", color=style.MUTED, lw=1, ms=8, mfc=style.SOURCE)
            axes.text(0, height - 0.4, f"±{angle}°\n{drop}", ha="center", va="top")
        return finish(
            figure,
            "Left: a plan of a hall. A beam that slants to either side is longer than the shortest path across it. "
            "Right: the width minus the reading, against the angle, is a curve. Its tangent at 0° is horizontal. "
            f"It is {drops[1]} at ±1° and {drops[2]} at ±2°.",
        )


class TangentScene(Scene):
    """The model with its tangent, and beneath it the results, magnified to the same width at every setting."""

    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        dashed: dict[str, Any] = {"ls": "--", "color": style.INK, "lw": 1.4}
        model = self.figure.add_axes((0.125, 0.595, 0.855, 0.395), xlim=(-8, 17), ylim=(_FLOOR, 130))
        model.set(xlabel="Angle, θ (degrees)", ylabel="L − R (mm)", yticks=[-400, -200, 0])
        model.xaxis.labelpad = 1
        angles = np.linspace(-8, 17, 121)
        model.plot(angles, effect(angles), color=style.RESULT, lw=2.5)
        model.text(-7.6, -185, "L = R cos θ", color=style.RESULT)
        self._angle = self.moving(model.add_patch(Polygon([(0, 0)], fc=style.SOURCE, ec=style.INK, lw=0.6)))
        self._angle_name = self.moving(model.text(0, _FLOOR + 55, "likely angles", ha="right"))
        self._link = self.moving(model.plot([], [], ":o", color=style.MUTED, lw=1, markevery=[1], mfc=style.INK)[0])
        self._tangent = self.moving(model.plot([], [], **dashed)[0])
        self._tangent_name = self.moving(model.text(0, 0, "tangent", va="bottom"))

        axes = style.number_line(self.figure.add_axes((0.125, 0.115, 0.855, 0.355), xlim=(-5, 4), ylim=(0, 1.25)))
        axes.set_xlabel("Distance from the tangent's value, in multiples of the simulated u")
        self._bars = self.moving(axes.stairs(0 * _EDGES[1:], _EDGES, fill=True, fc=style.RESULT, alpha=0.6, lw=0))
        self._bell = self.moving(axes.plot([], [], **dashed)[0])
        self._mean = self.moving(axes.plot([], [], "v", color=style.RESULT, ms=7)[0])
        self._mean_name = self.moving(axes.text(0, 1.1, "mean", ha="right", va="center", color=style.RESULT))
        self._simulated = self.moving(axes.text(-4.95, 0.55, "", color=style.RESULT, weight="bold"))
        self._linear = self.moving(axes.text(1.65, 0.55, ""))

    def show(self, angle: float, u_angle: float, gaps: Floats, u_texts: tuple[str, str]) -> Picture:
        """`gaps` are the simulated results less the tangent's value. `u_texts` give the tangent's u, then theirs."""
        value, u = float(effect(angle)), gaps.std(ddof=1)
        errors, heights = outline(NORMAL, u_angle, 3.5 * u_angle)
        self._angle.set(xy=np.column_stack([angle + errors, _FLOOR + 130 * heights / heights.max()]))
        self._angle_name.set_x(angle - 1.2 * u_angle - 0.3)
        self._link.set_data([angle, angle], [_FLOOR + 130, value])
        reach = np.array([-6.5, 6.5])
        self._tangent.set_data(angle + reach, value + slope(angle) * reach)
        self._tangent_name.set_position((angle + 3, value + 3 * slope(angle) + 12))

        density = np.histogram(gaps / u, _EDGES)[0] / len(gaps) / np.diff(_EDGES)
        width = abs(slope(angle)) * u_angle / u
        # With a flat tangent the bell has no width, and is one upright line.
        across, bell = outline(NORMAL, width, 4 * width) if width else (np.zeros(2), np.array([0, density.max()]))
        tallest = max(density.max(), bell.max())
        self._bars.set_data(density / tallest)
        self._bell.set_data(across, bell / tallest)
        self._mean.set_data([gaps.mean() / u], [1.1])
        self._mean_name.set_x(gaps.mean() / u - 0.15)
        self._linear.set_text(f"tangent (dashed)\nu = {u_texts[0]}")
        self._simulated.set_text(f"simulated\nu = {u_texts[1]}")
        fit = "fits it closely" if angle >= 7 * u_angle else "misses its long tail on the low side"
        return self.frame(
            f"The curve of L − R against the angle, with its tangent at {angle:g}° and the likely angles, with "
            f"u = {u_angle:.1f}°. Below is a histogram of simulated results, with u = {u_texts[1]}. "
            f"The tangent's {'normal distribution' if width else 'single value'}, with u = {u_texts[0]}, {fit}."
        )


# Independent runs of one simulation, and how well they agree.

RUNS = 10
_RUN_EDGES = R + np.linspace(-16, 5, 64)


class RunsScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        span, ticks = (_RUN_EDGES[0], _RUN_EDGES[-1]), R + np.arange(-16, 5, 4)
        top = style.number_line(self.figure.add_axes((0.09, 0.63, 0.88, 0.35), xlim=span, ylim=(0, 1.05)))
        top.set_xticks(ticks, [""] * len(ticks))
        self._bars = self.moving(
            top.stairs(0 * _RUN_EDGES[1:], _RUN_EDGES, fill=True, fc=style.RESULT, alpha=0.6, lw=0)
        )
        self._title = self.moving(self.figure.text(0.09, 0.935, "", weight="bold"))
        self._spread = self.moving(self.figure.text(0.09, 0.555, "", weight="bold"))
        axes = self.figure.add_axes((0.09, 0.125, 0.88, 0.41), xlim=span, ylim=(RUNS + 0.8, 0.3))
        axes.set(xlabel="Width of the hall, L (mm)", ylabel="Run", yticks=[1, RUNS // 2, RUNS])
        axes.set_xticks(ticks, [counted(round(tick)) for tick in ticks])
        axes.grid(axis="x", color=style.FAINT)
        self._intervals = LineCollection([], color=style.RESULT, lw=3)
        self.moving(axes.add_collection(self._intervals, autolim=False))
        self._ends = self.moving(axes.plot([], [], "|", color=style.RESULT, ms=9, mew=2)[0])

    def show(self, first: Floats, intervals: Floats) -> Picture:
        counts = np.histogram(first, _RUN_EDGES)[0]
        self._bars.set_data(counts / counts.max())
        self._title.set_text(f"Run 1: its {counted(len(first))} results")
        self._intervals.set_segments([[(low, run), (high, run)] for run, (low, high) in enumerate(intervals, 1)])
        self._ends.set_data(np.ravel(intervals), np.repeat(np.arange(1, RUNS + 1), 2))
        low, high = np.ptp(intervals, axis=0)
        self._spread.set_text(f"The 95 % intervals of {RUNS} runs: low ends differ by {low:.2f} mm")
        return self.frame(
            f"A histogram of {counted(len(first))} simulated widths, with a long tail on the low side. Below it are "
            f"the 95 % intervals from {RUNS} such runs. Their low ends differ by up to {low:.2f} mm, and their "
            f"high ends by up to {high:.2f} mm."
        )


# Any budget's Monte Carlo results, beside what the linear law says.

_WIDTH, _INSIDE = 620, 600  # pixels
_BINS, _P = 90, 0.95

_Ends = tuple[float, float]


def _view(gaps: Floats, U: float) -> _Ends:
    """Both intervals and nearly all the results, but not so much of a long tail that the rest becomes a spike."""
    first, start, end, last = np.quantile(gaps, [0.0005, 0.025, 0.975, 0.9995])
    width = end - start or np.ptp(gaps)
    low = min(max(first, start - 0.6 * width), -1.5 * U)
    high = max(min(last, end + 0.6 * width), 1.5 * U)
    margin = 0.05 * (high - low or width)
    return float(low - margin), float(high + margin)


def _point_out(axes: Axes, text: str, at: tuple[float, float], on_left: bool, colour: str) -> None:
    low, high = axes.get_xlim()
    across = (at[0] - low) / (high - low)
    # Each name keeps to its own half, so the two cannot meet.
    middle = np.clip(across - 0.14, 0.13, 0.36) if on_left else np.clip(across + 0.14, 0.64, 0.87)
    axes.annotate(
        text,
        at,
        (middle, 0.99),
        textcoords="axes fraction",
        ha="center",
        va="top",
        color=colour,
        arrowprops={"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 0, "relpos": (0.5, 0)},
    )


def _draw_shapes(axes: Axes, gaps: Floats, simulated: _Ends, u: float) -> None:
    low, high = axes.get_xlim()
    # The bins stop where the results do, so that a sharp edge stays sharp.
    first, last = max(low, gaps.min()), min(high, gaps.max())
    last = max(last, first + (high - low) / _INSIDE)
    counts, edges = np.histogram(gaps, math.ceil(_BINS * (last - first) / (high - low)), (first, last))
    density = counts / len(gaps) / np.diff(edges)
    tallest = density.max()
    across, bell = outline(NORMAL, u, 4 * u) if u else (np.zeros(2), np.array([0, 1.1 * tallest]))
    bell = np.minimum(bell / tallest, 2)  # a far narrower bell is cut off, or it would flatten the histogram
    axes.set_ylim(0, 1.2 * max(1, bell.max()))
    axes.stairs(density / tallest, edges, fill=True, color=style.RESULT, alpha=0.25, lw=0)
    inside = axes.stairs(density / tallest, edges, fill=True, color=style.RESULT, alpha=0.47, lw=0)
    inside.set_clip_path(Rectangle((simulated[0], 0), simulated[1] - simulated[0], 1, transform=axes.transData))
    axes.plot(across, np.where(bell < 2, bell, np.nan), "--", color=style.INK, lw=1.4)

    on_left = gaps.mean() < 0.02 * (high - low)
    bar = int(np.searchsorted(np.cumsum(counts), (0.12 if on_left else 0.88) * counts.sum()))
    tip = (edges[bar] + edges[bar + 1]) / 2, density[bar] / tallest
    _point_out(axes, "simulated results", tip, on_left, style.RESULT)
    side = 1.2 * u * (1 if on_left else -1)
    tip = side, min(float(np.interp(side, across, bell)), 1.5) if u else 0.9
    _point_out(axes, "linear law" if u else "linear law: no spread", tip, not on_left, style.INK)


def _bracket(axes: Axes, ends: _Ends, level: float, text: str, colour: str, dashes: str) -> None:
    axes.plot(ends, [level, level], ls=dashes, marker="|", color=colour, lw=2, ms=11, mew=2)
    low, high = axes.get_xlim()
    text = fitted(text, _INSIDE)
    half = text_width(text) / 2 * (high - low) / _INSIDE
    axes.text(min(max(sum(ends) / 2, low + half), high - half), level + 0.3, text, ha="center", color=colour)


@explains_bad_calls
def simulation(budget: Budget, shortest: bool = False) -> Picture:
    """A histogram of `budget.monte_carlo()` under the linear law's normal curve, with the 95 % interval from each.

    The simulated interval has equal tails, unless you ask for the `shortest`.
    """
    if not isinstance(budget, Budget):
        raise UncertaintyError(
            f"This picture needs a Budget, which it simulates for itself, but this is {quoted(budget)}."
        )
    if not isinstance(shortest, bool | np.bool_):
        raise UncertaintyError(f"shortest is True or False, but this is {quoted(shortest)}.")
    run, value, model = budget.monte_carlo(), budget.value, view_of(budget).working.model
    gaps = results_of(run) - value
    if not np.ptp(gaps):
        raise UncertaintyError("Every trial gives the same result, so there is no spread to draw.")
    low, high = run.interval(_P, shortest)
    simulated, U = (low - value, high - value), k_from_t(_P) * budget.u
    scale = Scale(Decimal(value), *_view(gaps, U))
    place = math.floor(math.log10(high - low or scale.high - scale.low)) - 2  # as in the verdict

    def span(ends: _Ends) -> str:
        return model.unit.attach(" to ".join(written(scale.value(end), place) for end in ends))

    simulated_text = f"Simulation, {'shortest ' * bool(shortest)}95 %: {span(simulated)}"
    linear_text = f"Linear law, 95 %: {span((-U, U))}"
    beyond = np.mean((gaps < scale.low) | (gaps > scale.high))
    note = f", with {100 * beyond:.0f} % of the results beyond the picture" if beyond >= 0.01 else ""
    with style.course_style():
        figure = style.new_figure(_WIDTH, 370)
        left, width = (1 - _INSIDE / _WIDTH) / 2, _INSIDE / _WIDTH
        top = style.number_line(figure.add_axes((left, 0.42, width, 0.56), xlim=(scale.low, scale.high), xticks=[]))
        _draw_shapes(top, gaps, simulated, budget.u)
        axes = style.number_line(figure.add_axes((left, 0.135, width, 0.275), ylim=(-0.4, 1.85)))
        scale.along(axes)
        name = f"{model.result} ({budget.unit})" if budget.unit else model.result
        axes.set_xlabel(fitted(name[-200:], _INSIDE - text_width(note + " ")) + note)
        _bracket(axes, simulated, 1, simulated_text, style.RESULT, "-")
        _bracket(axes, (-U, U), 0, linear_text, style.INK, "--")
        return finish(
            figure,
            f"Histogram of the simulated results for {model.result}{note}. The linear law's "
            f"{'normal distribution' if U else 'single value'} is dashed over it. {simulated_text}. {linear_text}.",
        )
