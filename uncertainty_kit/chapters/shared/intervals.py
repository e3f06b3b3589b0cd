"""Results with their intervals, side by side and against limits."""

from collections.abc import Mapping
from decimal import Decimal
from math import inf

from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from ...display import style
from ...display.lettering import fitted, text_width
from ...display.picture import Picture, finish
from ...display.scale import Scale, room_around
from ...errors import UncertaintyError, refusals_in
from ...gum.checks import limits_swapped
from ...gum.type_a import coded
from ...messages import explains_bad_calls, quoted
from ...quantities.numerals import to_decimal
from ...quantities.printing import last_place, written

_MOST_RESULTS = 20
_WIDTH, _ROW = 660, 40


def mark_limits(
    axes: Axes, lower: float | None, upper: float | None, names: tuple[str, str] = ("lower limit", "upper limit")
) -> None:
    """A line at each limit, named above the axes, with the forbidden side shaded. Set the x limits first.

    It needs 22 pixels above the axes, the top 22 inside them, and 70 beyond each limit.
    """
    left, right = axes.get_xlim()
    for limit, edge, name, fault, side in (
        (lower, left, names[0], "too low", -1),
        (upper, right, names[1], "too high", 1),
    ):
        if limit is None:
            continue
        axes.axvspan(limit, edge, fc=to_rgba(style.OUTSIDE, 0.13), lw=0, zorder=0)
        axes.axvline(limit, color=style.OUTSIDE, lw=2, zorder=1)
        # Each name runs outwards from its line, so that two close limits cannot collide.
        for text, offset, va in ((name, (2 * side, 3), "bottom"), (fault, (5 * side, -4), "top")):
            axes.annotate(
                text,
                (limit, 1),
                offset,
                xycoords=axes.get_xaxis_transform(),
                textcoords="offset points",
                ha="left" if side > 0 else "right",
                va=va,
                color=style.OUTSIDE,
            )
    axes.set_xlim(left, right)


def _number(given: object, what: str) -> Decimal:
    with refusals_in(f"{what} cannot be read."):
        return to_decimal(given)


def _pairs(results: object) -> list[tuple[Decimal, Decimal]]:
    if not isinstance(results, Mapping) or not results:
        raise UncertaintyError('Give each result a name, a value and a ±, like this: {"Check-in": (23.3, 0.2)}.')
    if len(results) > _MOST_RESULTS:
        raise UncertaintyError(f"There are {len(results)} results, and one figure has room for {_MOST_RESULTS}.")
    pairs = []
    for name, pair in results.items():
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise UncertaintyError(f"{quoted(name)} needs a value and a ±, such as (23.3, 0.2), not {quoted(pair)}.")
        value, reach = _number(pair[0], f"The value of {quoted(name)}"), _number(pair[1], f"The ± of {quoted(name)}")
        if reach < 0:
            raise UncertaintyError(f"The ± of {quoted(name)} cannot be negative, but it is {written(reach)}.")
        pairs.append((value, reach))
    return pairs


def _stated(value: Decimal, reach: Decimal) -> str:
    """Both to the same place: as typed, but no further than the third digit of the ±."""
    finest = max(reach.adjusted() - 2, value.adjusted() - 16) if reach else value.adjusted() - 11
    place = max(min(last_place(value), last_place(reach)), finest)
    return f"{written(value, place)} ± {written(reach, min(place, reach.adjusted()))}"


def _tag(side: str, limits: Mapping[str, Decimal], room: float) -> str:
    """A limit's name, with its value if that fits."""
    full = f"{side} limit, {written(limits[side])}" if side in limits else ""
    return full if text_width(full) < room else f"{side} limit"


@explains_bad_calls
def intervals(
    results: Mapping[str, tuple[float, float]], label: str, lower: float | None = None, upper: float | None = None
) -> Picture:
    """One row for each named (value, ±) pair, and a line at each limit that is given."""
    pairs = _pairs(results)
    given = {"lower": lower, "upper": upper}
    limits = {side: _number(limit, f"The {side} limit") for side, limit in given.items() if limit is not None}
    if len(limits) == 2 and limits["lower"] > limits["upper"]:
        raise limits_swapped(*limits.values())
    origin = pairs[0][0]
    values, reaches = coded([value for value, _ in pairs], origin), [float(reach) for _, reach in pairs]
    lines = dict(zip(limits, coded(list(limits.values()), origin).tolist(), strict=True))
    names, statements = [fitted(str(name), 160, lines=2) for name in results], [_stated(*pair) for pair in pairs]

    # Statements too long for a column of their own go without one: the axis still gives the values.
    column = max(map(text_width, statements))
    left = max(*map(text_width, names), 55 if "lower" in limits else 0) + 18
    right = column + 22 if column < 230 else 12
    inner = _WIDTH - left - right
    ends = [*(values - reaches), *(values + reaches), *lines.values()]
    span = (max(ends) - min(ends)) or room_around(origin)
    low, high = min(ends) - 0.07 * span, max(ends) + 0.07 * span
    shade = 1.14 * span * 72 / (inner - 72 * len(lines))  # room for the words in each shaded side
    scale = Scale(origin, min(low, lines.get("lower", inf) - shade), max(high, lines.get("upper", -inf) + shade))

    caption = fitted(label, inner + 2 * min(left, right) - 10, lines=2)
    below, above, heading = 52 + 17 * caption.count("\n"), 26 if limits else 6, 0.45 if limits else 0
    rows = _ROW * (len(pairs) + heading)
    height = round(below + rows + above)
    with style.course_style():
        figure = style.new_figure(_WIDTH, height)
        axes = figure.add_axes((left / _WIDTH, below / height, inner / _WIDTH, rows / height), xlabel=caption)
        scale.along(axes)
        axes.set_yticks(range(len(names)), names)
        axes.set_ylim(len(pairs) - 0.5, -0.5 - heading)
        axes.tick_params(left=False)
        axes.spines["left"].set_visible(False)
        tags = _tag("lower", limits, left + 70), _tag("upper", limits, right + 70)
        mark_limits(axes, lines.get("lower"), lines.get("upper"), tags)
        axes.hlines(range(len(pairs)), scale.low, scale.high, color=style.FAINT, lw=0.8, zorder=0.5)
        axes.errorbar(values, range(len(pairs)), xerr=reaches, fmt="none", color=style.RESULT, lw=2.5, capsize=7)
        axes.plot(values, range(len(pairs)), "D", color=style.RESULT, ms=7, mec="white", mew=0.8, zorder=3)
        for row, statement in enumerate(statements if right > column else []):
            axes.text(
                1 + 12 / inner, row, statement, transform=axes.get_yaxis_transform(), va="center", color=style.RESULT
            )
        described = "; ".join(f"{name}, {statement}" for name, statement in zip(results, statements, strict=True))
        marked = "".join(f" A line marks the {_tag(side, limits, inf)}." for side in limits)
        return finish(figure, f"Results with their intervals. {label}: {described}.{marked}")
