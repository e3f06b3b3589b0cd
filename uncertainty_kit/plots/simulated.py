"""Any budget's Monte Carlo results, beside what the linear law says."""

import math
from decimal import Decimal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from ..budget.budget import Budget
from ..display import style
from ..display.lettering import fitted, text_width, written
from ..display.picture import Picture, finish
from ..display.scale import Scale
from ..errors import UncertaintyError
from ..gum.coverage import k_from_t
from ..gum.type_a import Floats
from ..gum.type_b import NORMAL
from ..messages import explains_bad_calls, quoted
from .shapes import outline

_WIDTH, _INSIDE = 620, 600  # pixels
_BINS, _P = 90, 0.95

Ends = tuple[float, float]


def _view(gaps: Floats, U: float) -> Ends:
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


def _draw_shapes(axes: Axes, gaps: Floats, simulated: Ends, u: float) -> None:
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


def _bracket(axes: Axes, ends: Ends, level: float, text: str, colour: str, dashes: str) -> None:
    axes.plot(ends, [level, level], ls=dashes, marker="|", color=colour, lw=2, ms=11, mew=2)
    low, high = axes.get_xlim()
    text = fitted(text, _INSIDE)
    half = text_width(text) / 2 * (high - low) / _INSIDE
    axes.text(min(max(sum(ends) / 2, low + half), high - half), level + 0.3, text, ha="center", color=colour)


@explains_bad_calls
def simulation(budget: Budget, shortest: bool = False) -> Picture:
    """A histogram of `budget.monte_carlo()` under the linear law's bell, and the 95 % interval from each.

    The simulated interval has equal tails, unless you ask for the `shortest`.
    """
    if not isinstance(budget, Budget):
        raise UncertaintyError(
            f"This picture needs a Budget, which it simulates for itself, but this is {quoted(budget)}."
        )
    if not isinstance(shortest, bool | np.bool_):
        raise UncertaintyError(f"shortest is True or False, but this is {quoted(shortest)}.")
    run, value, model = budget.monte_carlo(), budget.value, budget._working.model
    gaps = run._results - value
    if not np.ptp(gaps):
        raise UncertaintyError("Every trial gives the same result, so there is no spread to draw.")
    low, high = run.interval(_P, shortest)
    simulated, U = (low - value, high - value), k_from_t(_P) * budget.u
    scale = Scale(Decimal(value), *_view(gaps, U))
    place = math.floor(math.log10(high - low or scale.high - scale.low)) - 2  # as in the verdict

    def span(ends: Ends) -> str:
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
            f"{'bell' if U else 'single value'} is dashed over it. {simulated_text}. {linear_text}.",
        )
