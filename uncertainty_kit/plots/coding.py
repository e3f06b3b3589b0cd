"""Three weighings of a kilogram, and coding them as small whole numbers, for chapter 03."""

from decimal import Decimal, localcontext

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.patches import Rectangle

from ..display import style
from ..display.lettering import grouped
from ..display.picture import Picture, finish
from ..gum.type_a import EXACT, summarize

WEIGHINGS = (Decimal("1.00000003"), Decimal("1.00000006"), Decimal("1.00000012"))  # kg
SHIFT, FACTOR = Decimal(1), Decimal(100_000_000)
_KEPT = 10  # digits, on a typical calculator


def _coded() -> np.ndarray:
    with localcontext(EXACT):
        return np.array([float((weighing - SHIFT) * FACTOR) for weighing in WEIGHINGS])


def lost_digits() -> Picture:
    """The two numbers that a calculator subtracts, which differ only in digits that it has thrown away."""
    with localcontext(EXACT):
        first, second = Decimal(sum(x * x for x in WEIGHINGS)), Decimal(sum(WEIGHINGS)) ** 2 / len(WEIGHINGS)
        numbers = {"Σx²": first, "(Σx)²/n": second, "difference": first - second}
    rows = [f"{number:.16f}".replace(".", "") for number in numbers.values()]
    # In pixels, with a gap for the point and a smaller one after each three decimals.
    xs = [122] + [157 + 27 * decimal + 14 * (decimal // 3) for decimal in range(len(rows[0]) - 1)]
    differ = [index for index, (a, b) in enumerate(zip(rows[0], rows[1], strict=True)) if a != b]
    with style.course_style():
        figure = style.new_figure(660, 235)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, 660), ylim=(235, 0))
        axes.axis("off")
        edge = (xs[_KEPT - 1] + xs[_KEPT]) / 2
        axes.add_patch(Rectangle((103, 36), edge - 103, 140, fc=to_rgba(style.READING, 0.2), ec=style.RESULT, lw=2))
        axes.text((103 + edge) / 2, 25, f"the {_KEPT} digits that a calculator keeps", ha="center", color=style.RESULT)
        axes.text((edge + xs[-1] + 14) / 2, 25, "the digits that it throws away", ha="center", color=style.MUTED)
        start = xs[differ[0]] - 14
        axes.add_patch(Rectangle((start, 42), xs[differ[-1]] + 14 - start, 128, fill=False, ec=style.OUTSIDE, lw=2))
        axes.hlines(124, 10, xs[-1] + 14, color=style.INK, lw=1.2)
        for name, digits, y in zip(numbers, rows, (62, 100, 149), strict=True):
            axes.text(93, y, name, ha="right", va="center", size=11.5)
            axes.text(139, y + 7, ".", ha="center", size=16)
            for index, (x, digit) in enumerate(zip(xs, digits, strict=True)):
                colour = style.OUTSIDE if index in differ else style.INK if index < _KEPT else style.MUTED
                weight = "bold" if index in differ else "normal"
                axes.text(x, y + 7, digit, ha="center", size=16, color=colour, weight=weight)
        axes.text(
            (103 + edge) / 2,
            197,
            "It sees two equal numbers,\nso it says that s is 0.",
            ha="center",
            va="center_baseline",
            color=style.RESULT,
        )
        axes.text(
            xs[-1] + 15,
            197,
            "Only these digits differ.\nAll of s is in them.",
            ha="right",
            va="center_baseline",
            color=style.OUTSIDE,
        )
        listed = "; ".join(f"{name} = {grouped(number)}" for name, number in numbers.items())
        return finish(
            figure,
            f"A subtraction, digit by digit: {listed}. A window covers the first {_KEPT} digits, which are the same "
            f"in both numbers. Only digits {differ[0] + 1} and {differ[-1] + 1} differ, far outside it.",
        )


def two_scales() -> Picture:
    """The same three dots, read off an axis in kilograms and an axis in coded units."""
    values, ticks = _coded(), range(0, 13, 3)
    with localcontext(EXACT):
        masses = [f"{SHIFT + tick / FACTOR:.8f}" for tick in ticks]
    with style.course_style():
        figure = style.new_figure(660, 200)
        axes = style.number_line(figure.add_axes((0.03, 0.26, 0.94, 0.47), xlim=(-1.2, 13.2), ylim=(-1, 1)))
        axes.set(xticks=ticks, xlabel=f"Coded: subtract {SHIFT} kg, then count in steps of {grouped(1 / FACTOR)} kg")
        axes.set_xticks(range(-1, 14), minor=True)
        top = axes.secondary_xaxis("top")
        top.set_xticks(ticks, [grouped(Decimal(mass)) for mass in masses])
        top.set_xticks(range(-1, 14), minor=True)
        top.set_xlabel("As weighed (kg)", labelpad=8)
        axes.vlines(values, -1, 1, color=style.RESULT, ls=":", lw=1.2)
        axes.plot(values, [0] * len(values), "o", ms=13, color=style.READING, mec=style.RESULT)
        return finish(
            figure,
            f"Three dots between two axes. On the upper axis they read {', '.join(map(grouped, WEIGHINGS))} kg. "
            f"On the lower, coded axis the same dots read {', '.join(f'{value:g}' for value in values)}.",
        )


def shift_and_stretch() -> Picture:
    """Adding to every reading moves the mean and leaves s alone. Multiplying changes both."""
    rows = {"As they are": _coded(), "Add 20": _coded() + 20, "Multiply by 2": _coded() * 2}
    with style.course_style():
        figure = style.new_figure(660, 300)
        axes = figure.add_axes((0.17, 0.16, 0.655, 0.83), xlim=(0, 38), ylim=(2.55, -0.6), xlabel="Coded reading")
        axes.set_yticks(range(len(rows)), list(rows))
        axes.tick_params(left=False)
        axes.spines["left"].set_visible(False)
        axes.hlines([0.48, 1.48], 0, 38, color=style.FAINT)
        said = []
        for row, (name, values) in enumerate(rows.items()):
            summary = summarize(values)
            axes.plot(values, [row - 0.07] * len(values), "o", ms=11, color=style.READING, mec=style.RESULT)
            for value in values:
                axes.text(value, row - 0.23, f"{value:g}", ha="center")
            axes.errorbar(summary.mean, row + 0.23, xerr=summary.s, fmt="D", color=style.RESULT, capsize=5, lw=2)
            axes.text(39, row, f"mean = {summary.mean:g}\ns = {summary.s:.1f}", va="center", color=style.RESULT)
            said.append(
                f"{name}: {', '.join(f'{x:g}' for x in values)}, with mean {summary.mean:g} and s {summary.s:.1f}."
            )
        return finish(figure, f"Three rows of dots on one axis, each over a bar for the mean ± s. {' '.join(said)}")
