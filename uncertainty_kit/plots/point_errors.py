"""A calibration's errors, point by point, against their tolerances."""

import itertools
from decimal import Decimal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter

from ..calibration.calibration import Calibration, Point
from ..display import style
from ..display.lettering import fitted, grouped, text_width, written
from ..display.picture import Picture, finish
from ..errors import UncertaintyError
from ..messages import quoted

_WIDTH, _ROOM = 640, 520  # pixels, for the figure and for its points
_MARKERS = "osD^v"


def _places(points: list[float]) -> dict[float, float]:
    """From 0 to 1: to scale, unless that would crowd two points together, as on a meter with several ranges."""
    gaps = np.diff(points)
    if len(points) == 1:
        return {points[0]: 0.5}
    places = np.cumsum([0, *gaps]) if gaps.min() > gaps.sum() / 25 else np.arange(len(points))
    return dict(zip(points, (places / places[-1]).tolist(), strict=True))


def _name_points(axes: Axes, places: dict[float, float]) -> None:
    names, free = [], -np.inf
    for point, place in places.items():
        name = written(Decimal(f"{point:.12g}"))
        has_room = place * _ROOM - text_width(name) / 2 > free
        names.append(name if has_room else "")
        free = place * _ROOM + text_width(name) / 2 + 14 if has_room else free
    axes.set_xticks(list(places.values()), names)


def _draw_tolerances(axes: Axes, rows: list[Point], places: dict[float, float]) -> None:
    limits = [(places[row.point], float(limit)) for row in rows if (limit := row._figures.tolerance) is not None]
    if not limits:
        return
    is_constant = len(limits) == len(rows) and len({limit for _, limit in limits}) == 1
    reach = 1.1 if is_constant else min(0.06, 0.4 / len(places))
    for (place, size), side in itertools.product(limits, (1, -1)):
        axes.hlines(side * size, place - reach, place + reach, color=style.OUTSIDE, lw=2, zorder=1)
    axes.plot([], [], color=style.OUTSIDE, lw=2, label="tolerance")


def calibration(result: Calibration) -> Picture:
    """Each point's error, with a bar for ±U, between the limits of its tolerance."""
    if not isinstance(result, Calibration):
        raise UncertaintyError(f"This figure is drawn from a uk.Calibration, but it was given {quoted(result)}.")
    rows, places = result.rows, _places(sorted({row.point for row in result.rows}))
    labels = list(dict.fromkeys(row.label for row in rows))
    # Labels need telling apart only where a point comes more than once, as with rising and falling.
    is_split = len(places) < len(rows) and 1 < len(labels) <= len(_MARKERS)
    series = {label: [row for row in rows if row.label == label] for label in labels} if is_split else {"": rows}
    across, up = (f" ({unit.text})" if unit.text else "" for unit in (result._unit, result._error_unit))
    with style.course_style():
        figure = style.new_figure(_WIDTH, 340, automatic_layout=True)
        axes = figure.add_subplot(xlim=(-0.08, 1.08), xlabel=f"Point{across}", ylabel=f"Error{up}")
        axes.axhline(0, color=style.MUTED, lw=0.8, zorder=0)
        for place, (label, own) in enumerate(series.items()):
            shift = 0.016 * (place - (len(series) - 1) / 2)
            axes.errorbar(
                [places[row.point] + shift for row in own],
                [row.error for row in own],
                [row.U for row in own],
                fmt=_MARKERS[place],
                color=style.RESULT,
                mfc="white" if place % 2 else style.RESULT,
                capsize=4,
                label=fitted(label, 110).lstrip("_") or "error ± U",
            )
        _draw_tolerances(axes, rows, places)
        _name_points(axes, places)
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: written(Decimal(f"{value:.6g}"))))
        figure.legend(loc="outside upper right", ncols=3, frameon=False)
        described = "; ".join(
            f"{row._figures.name}, {grouped(row._figures.error)} ± {grouped(row._figures.U)} {row.verdict}".strip()
            for row in rows
        )
        return finish(figure, f"The error{up} at each point, with its expanded uncertainty: {described}.")
