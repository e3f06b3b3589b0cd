"""Figures for chapter 03, and the scenes that its explorers move."""

from dataclasses import dataclass
from decimal import Decimal, localcontext

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.patches import Rectangle

from ...display import style
from ...display.picture import Picture, Scene, finish
from ...gum.rounding import to_digits
from ...gum.type_a import EXACT, summarize
from ...quantities.printing import grouped
from ..shared.sketch import sketch

# Three weighings of a kilogram, and coding them as small whole numbers.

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
    with sketch(660, 235, ylim=(235, 0)) as (figure, axes):
        edge = (xs[_KEPT - 1] + xs[_KEPT]) / 2
        axes.add_patch(Rectangle((103, 36), edge - 103, 140, fc=to_rgba(style.READING, 0.2), ec=style.RESULT, lw=2))
        axes.text((103 + edge) / 2, 25, f"the {_KEPT} digits that a calculator keeps", ha="center", color=style.RESULT)
        axes.text((edge + xs[-1] + 14) / 2, 25, "the digits that it loses", ha="center", color=style.MUTED)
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
            "Only these digits differ.\ns depends on them.",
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
        axes.set(xticks=ticks, xlabel=f"Code: subtract {SHIFT} kg, then divide by {grouped(1 / FACTOR)} kg")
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
    return added_and_multiplied(20, 2)


def added_and_multiplied(added: int, factor: int) -> Picture:
    """The three codes as they are, after a shift, and after a factor."""
    rows = {"As they are": _coded(), f"Add {added}": _coded() + added, f"Multiply by {factor}": _coded() * factor}
    with style.course_style():
        figure = style.new_figure(660, 300)
        axes = figure.add_axes((0.17, 0.16, 0.655, 0.83), xlim=(0, 38), ylim=(2.55, -0.6), xlabel="Code")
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


# A calculator's working, line by line, beside the same working with every digit kept.

_ROWS = {"Readings, x": 52, "Their squares": 120, "Σx²": 188, "(Σx)²/n": 209, "Difference": 238, "s": 267}
_LINE, _LETTER = 20, 8  # pixels; the second is the width of a typewriter letter at 9.5 pt
_OURS, _EXACT = 124, 362


@dataclass(frozen=True)
class Working:
    """The steps of the one-pass formula. There is no s if the difference has come out negative."""

    readings: list[Decimal]
    squares: list[Decimal]
    sum_of_squares: Decimal
    squared_sum_over_n: Decimal
    difference: Decimal
    s: Decimal | None
    s_in_kg: Decimal | None

    def lines(self) -> list[Decimal]:
        return [*self.readings, *self.squares, self.sum_of_squares, self.squared_sum_over_n, self.difference]

    def agrees_with(self, other: "Working") -> bool:
        """Whether the two give the same s to two digits."""
        return _to_two_digits(self.s_in_kg) == _to_two_digits(other.s_in_kg)


def _to_two_digits(s: Decimal | None) -> str:
    return "Error" if s is None else grouped(to_digits(s, 2)) if s else "0"


def _shown(number: Decimal) -> str:
    return grouped(number.normalize(EXACT))


def _first_difference(ours: Decimal, exact: Decimal) -> int:
    """How many letters of the exact number the calculator still has right."""
    right = _shown(exact)
    padded = grouped(ours.quantize(exact.normalize(EXACT), context=EXACT))
    if ours == exact:
        return len(right)
    # A wrong number may be shorter, or negative, and then none of it lines up.
    return next((at for at, (a, b) in enumerate(zip(padded, right, strict=False)) if a != b), 0)


class CalculatorScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 380)

    def build(self) -> None:
        axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, 580), ylim=(380, 0))
        axes.axis("off")
        axes.add_patch(Rectangle((_OURS - 10, 6), _EXACT - _OURS - 6, 274, fc=to_rgba(style.READING, 0.17), lw=0))
        axes.hlines([33, 219], 8, 572, color=style.MUTED, lw=0.8)
        self._heading = self.moving(axes.text(_OURS, 25, "", weight="bold"))
        axes.text(_EXACT, 25, "With every digit kept", weight="bold", color=style.MUTED)
        for name, y in _ROWS.items():
            axes.text(_OURS - 18, y, name, ha="right")
        tops = list(_ROWS.values())
        heights = [top + _LINE * line for top in tops[:2] for line in range(3)] + tops[2:]
        self._lost = [
            self.moving(
                axes.add_patch(Rectangle((0, y - 13), 0, 17, fc=to_rgba(style.SOURCE, 0.3), ec=style.OUTSIDE, lw=0.8))
            )
            for y in heights[:-1]
        ]
        self._ours, self._exact = (
            [self.moving(axes.text(x, y, "", family="DejaVu Sans Mono", size=9.5)) for y in heights]
            for x in (_OURS, _EXACT)
        )
        self._key = self.moving(
            axes.text(572, 293, "In boxes: digits that the calculator lost", ha="right", size=9.5, color=style.OUTSIDE)
        )
        self._box = self.moving(axes.add_patch(Rectangle((8, 304), 564, 68, fill=False, lw=2)))
        self._answer = self.moving(axes.text(290, 333, "", ha="center", size=14, weight="bold"))
        self._verdict = self.moving(axes.text(290, 359, "", ha="center"))

    def show(self, digits: int, ours: Working, exact: Working) -> Picture:
        self._heading.set_text(f"Keeping {digits} digits")
        for texts, working in ((self._ours, ours), (self._exact, exact)):
            for text, words in zip(texts, [*map(_shown, working.lines()), _to_two_digits(working.s)], strict=True):
                text.set_text(words)
        for box, kept, full in zip(self._lost, ours.lines(), exact.lines(), strict=True):
            start = _first_difference(kept, full)
            box.set(
                x=_EXACT + _LETTER * start - 0.5,
                width=_LETTER * (len(_shown(full)) - start) + 1.5,
                visible=kept != full,
            )
        self._key.set_visible(ours.lines() != exact.lines())
        right = ours.agrees_with(exact)
        answer = "Error" if ours.s is None else f"s = {_to_two_digits(ours.s_in_kg)} kg"
        verdict = "Right, to two digits." if right else f"Wrong: it should be {_to_two_digits(exact.s_in_kg)} kg."
        colour = style.RESULT if right else style.OUTSIDE
        self._box.set_edgecolor(colour)
        self._answer.set(text=f"{'✓' if right else '✗'}  {answer}", color=colour)
        self._verdict.set_text(verdict)
        entered = ", ".join(map(_shown, ours.readings))
        return self.frame(
            f"The steps of a calculator that keeps {digits} digits. Readings: {entered}. "
            f"Σx² = {_shown(ours.sum_of_squares)}, (Σx)²/n = {_shown(ours.squared_sum_over_n)}, and their difference "
            f"is {_shown(ours.difference)}. Its answer: {answer}. {verdict}"
        )
