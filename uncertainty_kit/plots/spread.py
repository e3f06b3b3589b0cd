"""How far readings lie from their mean, and the squares of those distances, for chapter 02."""

from collections.abc import Iterable
from decimal import Decimal

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.patches import Rectangle

from ..display import style
from ..display.lettering import fitted, last_place, power_of_ten, text_width, written
from ..display.picture import Picture, finish
from ..display.scale import Scale, room_around, round_steps
from ..gum import type_a
from ..messages import explains_bad_calls
from .readings import few_readings

TRUE_CENTRE, TRUE_SPREAD = 17.0, 2.0  # cm: the catches of a falling ruler, in every simulation
_MOST_READINGS = 24
_WIDTH = 660
_BANDS_SEED = 11331


def _signed(number: Decimal | float, place: int) -> str:
    text = written(number, place)
    return text if text.startswith("−") or not text.strip("0. ") else f"+{text}"


def _working(gaps: type_a.Floats) -> tuple[list[str], list[str], str, int, int]:
    """The deviations, their squares and the sum as text, the power of ten taken out, and the last place."""
    largest = Decimal(f"{np.abs(gaps).max():.9e}")
    size = largest.adjusted() if largest else 0
    power = 0 if -1 <= size <= 1 else size
    small = [Decimal(f"{gap / 10.0**power:.9f}") for gap in gaps]
    place = min(max(min(map(last_place, small)), size - power - 2), 0)
    square_place = min(max(2 * place, 2 * (size - power) - 2), 0)
    squares = [written(float(gap) ** 2, square_place) for gap in small]
    total = written(sum(float(gap) ** 2 for gap in small), square_place)
    return [_signed(gap, place) for gap in small], squares, total, power, place + power


@explains_bad_calls
def deviations(readings: Iterable[object], label: str) -> Picture:
    """The readings in the order taken, each joined to the mean, with its deviation and the square of that."""
    numbers = few_readings(readings, _MOST_READINGS)
    values, gaps = type_a.coded(numbers, numbers[0]), type_a.deviations(numbers)
    summary, order = type_a.summarize(values), np.arange(1, len(numbers) + 1)
    signed, squares, total, power, place = _working(gaps)
    span = np.ptp(values) or room_around(numbers[0])
    inside = Scale(numbers[0], values.min() - 0.15 * span, values.max() + 0.15 * span)
    ticks = inside.ticks(next(round_steps(span / 5)))
    mean = written(inside.value(summary.mean), place if summary.s else None)
    caption = fitted(label, 230, lines=2)
    left = max(max(map(text_width, ticks.values())) + 36 + 17 * caption.count("\n"), 76)
    beside = f"mean,\n{mean}" if text_width(mean) < 130 else "mean"
    inner = _WIDTH - left - max(text_width(beside), text_width(f"sum: {total}") + 8) - 16
    # Where the columns are too narrow for their numbers, the numbers stand on end.
    upright = max(text_width(text, 9.5) for text in signed + squares) + 3 > inner / len(order)
    roomy = max(map(text_width, signed + squares)) + 6 < inner / len(order)
    lettering: dict = {"ha": "center", "rotation": 90 * upright, "size": 10.5 if roomy else 9.5}
    row, note, margin = 48 if upright else 28, 22 * bool(power), (0.55 if upright else 0.2) * span
    height = 290 + row + note
    with style.course_style():
        figure = style.new_figure(_WIDTH, height)
        xlim = (0.5, len(order) + 0.5)
        axes = figure.add_axes((left / _WIDTH, (row + note + 54) / height, inner / _WIDTH, 230 / height), xlim=xlim)
        axes.set_yticks(list(ticks), list(ticks.values()))
        axes.set(ylabel=caption, xlabel="Reading number", ylim=(values.min() - margin, values.max() + margin))
        axes.set_xticks(order if inner / len(order) > 22 else order[::2])
        axes.axhline(summary.mean, color=style.RESULT, lw=1.5)
        axes.text(
            1 + 8 / inner, summary.mean, beside, transform=axes.get_yaxis_transform(), va="center", color=style.RESULT
        )
        axes.vlines(order, summary.mean, values, color=style.SOURCE, lw=3.5)
        axes.plot(order, values, "o", ms=10 if roomy else 8, color=style.READING, mec=style.RESULT)
        table = figure.add_axes((left / _WIDTH, (note + 5) / height, inner / _WIDTH, row / height), xlim=xlim)
        table.axis("off")
        table.axhspan(0, 1, color=style.SOURCE, alpha=0.2, lw=0)
        for at, value, gap, text, square in zip(order, values, gaps, signed, squares, strict=True):
            offset, va = ((0, -9), "top") if gap < 0 else ((0, 7), "bottom")
            axes.annotate(text, (at, value), offset, textcoords="offset points", va=va, **lettering)
            table.text(float(at), 0.5, square, va="center", **lettering)
        table.text(-8 / inner, 0.5, "squared", transform=table.transAxes, ha="right", va="center")
        table.text(1 + 8 / inner, 0.5, f"sum: {total}", transform=table.transAxes, va="center", weight="bold")
        table.set_ylim(0, 1)
        units = f" Deviations are in units of {power_of_ten(power)}, and squares in units of {power_of_ten(2 * power)}."
        if power:
            figure.text(0.5, 7 / height, units.strip(), ha="center", size=9.5, color=style.MUTED)
        return finish(
            figure,
            f"{summary.n} readings in the order taken, each joined to a line at their mean. {label}: the mean is "
            f"{mean}. The deviations are {', '.join(signed)}. Their squares add up to {total}.{units * bool(power)}",
        )


def within_s() -> Picture:
    """Two hundred catches, and how many fall within one and two standard deviations of their mean."""
    catches = np.random.RandomState(_BANDS_SEED).normal(TRUE_CENTRE, TRUE_SPREAD, 200)
    summary, order = type_a.summarize(catches), np.arange(1, len(catches) + 1)
    mean, s, n = summary.mean, summary.s, summary.n
    away = np.abs(catches - mean) / s
    with style.course_style():
        figure = style.new_figure(660, 330)
        axes = figure.add_axes((0.085, 0.15, 0.6, 0.83), xlim=(-2, n + 3), ylim=(10, 24))
        axes.set(xlabel="Catch number", ylabel="Catch (cm)", xticks=[1, 50, 100, 150, 200], yticks=range(11, 24, 2))
        axes.axhline(mean, color=style.RESULT, lw=1.5)
        axes.plot(order[away <= 2], catches[away <= 2], "o", ms=4.5, color=style.READING, mec=style.RESULT, mew=0.7)
        axes.plot(order[away > 2], catches[away > 2], "o", ms=4.5, color="white", mec=style.RESULT, mew=1.2)
        said = []
        for times, name, x in ((1, "s", 209), (2, "2s", 262)):
            low, high, count = mean - times * s, mean + times * s, int((away <= times).sum())
            axes.axhspan(low, high, color=style.READING, alpha=0.17, lw=0)
            axes.hlines([low, high], -2, x, color=style.RESULT, lw=0.8, ls="--", clip_on=False)
            span = {"arrowstyle": "<->", "color": style.RESULT, "shrinkA": 0, "shrinkB": 0, "lw": 1.5}
            axes.annotate("", (x, low), (x, high), arrowprops=span, annotation_clip=False)
            axes.text(x + 3, mean + 0.85, f"mean ± {name}", color=style.RESULT, size=9.5)
            axes.text(x + 3, mean, f"{100 * count / n:.0f} %", va="center", size=14, weight="bold")
            axes.text(x + 3, mean - 1.2, f"{count} of {n}", size=9.5)
            said.append(f"{count} of them, or {100 * count / n:.0f} %, lie within {name} of the mean")
        return finish(
            figure,
            f"{n} catches in order, with a mean of {mean:.1f} cm and s = {s:.1f} cm, over two bands: "
            f"{' and '.join(said)}. The rest are drawn hollow.",
        )


def own_mean() -> Picture:
    """The same three catches, measured from the true centre and from their own mean, with the squares drawn."""
    catches, places = np.array([16.0, 18.0, 20.0]), (0.35, 2.85, 4.35)
    panels = [
        ("the true centre", TRUE_CENTRE, style.TRUTH, "--"),
        ("their own mean", catches.mean(), style.RESULT, "-"),
    ]
    with style.course_style():
        figure = style.new_figure(660, 288)
        said = []
        for panel, (name, centre, colour, dashes) in enumerate(panels):
            box = ((54 + 306 * panel) / 660, 40 / 288, 7.6 * 38 / 660, 5.5 * 38 / 288)
            axes = figure.add_axes(box, xlim=(0, 7.6), ylim=(15.2, 20.7), xticks=[], yticks=range(16, 21))
            axes.spines["bottom"].set_visible(False)
            axes.set_ylabel("" if panel else "Catch (cm)")
            axes.tick_params(labelleft=not panel)
            axes.set_title(f"Measured from {name}", size=10.5, weight="bold", color=colour)
            axes.axhline(centre, color=colour, ls=dashes, lw=1.5)
            axes.text(7.6, centre - 0.15, f"{name.split(' ', 1)[1]}, {centre:g}", ha="right", va="top", color=colour)
            for x, gap in zip(places, catches - centre, strict=True):
                axes.add_patch(Rectangle((x, centre), abs(gap), gap, fc=to_rgba(style.SOURCE, 0.35), ec=style.SOURCE))
                axes.vlines(x, centre, centre + gap, color=style.SOURCE, lw=3.5)
                middle = (x + abs(gap) / 2, centre + (gap / 2 or 0.5))
                axes.text(*middle, f"{gap**2:g}", ha="center", va="center", size=12)
            axes.plot(places, catches, "o", ms=10, color=style.READING, mec=style.RESULT)
            squares = (catches - centre) ** 2
            added = f"{' + '.join(f'{square:g}' for square in squares)} = {squares.sum():g}"
            axes.text(3.8, 14.55, f"Sum of squares: {added}", ha="center", size=11.5)
            said.append(f"Measured from {name}, {centre:g} cm, the squares are {added}.")
        return finish(
            figure, f"Catches of 16, 18 and 20 cm, each with a square drawn on its deviation. {' '.join(said)}"
        )
