"""Figures for chapter 08, and the scenes that its explorers move."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.patches import Polygon, Rectangle

from ...display import style
from ...display.lettering import U_C, text_width
from ...display.picture import Picture, Scene, finish
from ...gum.coverage import k_from_t, p_from_t
from ...gum.rounding import round_uncertainty
from ...gum.type_a import Floats
from ...gum.type_b import NORMAL, RECTANGULAR, Shape
from ...quantities.printing import written

# What a coverage factor covers, and why a sum of errors is close to normal.

_STEP = 0.005
GRID = _STEP * np.arange(-800, 801)  # in units of u_c
_EDGES = np.append(GRID - _STEP / 2, GRID[-1] + _STEP / 2)


def coverage_curve() -> Picture:
    """The level of confidence that each coverage factor gives, for a normal distribution."""
    factors = np.linspace(0, 3.5, 141)
    marked = [(k, 100 * p_from_t(k)) for k in (1, 2, round(k_from_t(0.99), 2), 3)]
    levels = [f"{level:.{1 if level > 99.5 else 0}f} %" for _, level in marked]
    with style.course_style():
        figure = style.new_figure(620, 330)
        axes = figure.add_axes((0.11, 0.15, 0.87, 0.83), xlim=(0, 3.5), ylim=(0, 113), yticks=range(0, 101, 20))
        axes.set(xlabel="Coverage factor, k", ylabel="Level of confidence (%)")
        axes.set_xticks([0, *(k for k, _ in marked)], ["0", *(f"{k:g}" for k, _ in marked)])
        axes.spines["left"].set_bounds(0, 100)
        axes.axhline(100, color=style.MUTED, lw=0.8, ls="--")
        axes.text(0.05, 102.5, "100 % is never reached", color=style.MUTED)
        axes.plot(factors, [100 * p_from_t(k) for k in factors], color=style.RESULT, lw=2.5)
        for (k, level), text in zip(marked, levels, strict=True):
            axes.vlines(k, 0, level, color=style.MUTED, lw=1, ls=":")
            axes.plot(k, level, "o", color=style.RESULT, ms=9, mec="white")
            axes.text(k + 0.04, level - 4, text, va="top", color=style.RESULT, weight="bold")
        described = ", ".join(f"k = {k:g} gives {text}" for (k, _), text in zip(marked, levels, strict=True))
        return finish(
            figure,
            f"For a normal distribution, the level of confidence rises steeply with k, then slowly: {described}.",
        )


def sum_of_rectangles(widths: Sequence[float], first: Shape = RECTANGULAR) -> Floats:
    """The density of a sum of independent rectangular errors, at each point of GRID.

    `first` gives the first error another shape, with the same standard deviation.
    """
    total = math.hypot(*widths)
    chances = np.diff(first.fraction_below(_EDGES * total / widths[0]))
    others = (np.diff(RECTANGULAR.fraction_below(_EDGES * total / width)) for width in widths[1:])
    for other in others:
        chances = np.convolve(chances, other, "same")
    return chances / _STEP


class RectanglesScene(Scene):
    def __init__(self, k: float) -> None:
        self._k = k
        super().__init__(580, 380)

    def build(self) -> None:
        k = self._k
        self.figure.text(0.03, 0.945, "The errors that are added, with their widths", weight="bold")
        row = self.figure.add_axes((0.03, 0.83, 0.94, 0.09), xlim=(-0.05, 17.7), ylim=(-0.05, 1.05))
        row.axis("off")
        self._boxes = PolyCollection([], fc=style.SOURCE, ec=style.INK, lw=0.8)
        self.moving(row.add_collection(self._boxes, autolim=False))
        self._pluses = self.moving(row.plot([], [], "+", color=style.INK, ms=8, mew=1.2)[0])
        self.figure.text(0.03, 0.73, "Their total", weight="bold")
        axes = style.number_line(self.figure.add_axes((0.03, 0.14, 0.94, 0.63), xlim=(-4, 4), ylim=(0, 0.51)))
        axes.set_xlabel(f"Total error, in multiples of {U_C}", parse_math=True)
        self._inside = self.moving(axes.add_patch(Polygon([(0, 0)], fc=style.READING, lw=0)))
        self._tails = [
            self.moving(axes.add_patch(Polygon([(0, 0)], fc="white", ec=style.OUTSIDE, hatch="//////", lw=0)))
            for _ in range(2)
        ]
        self._outline = self.moving(axes.plot([], [], color=style.RESULT, lw=2.2)[0])
        normal = np.diff(NORMAL.fraction_below(_EDGES)) / _STEP
        self.moving(axes.plot(GRID, normal, "--", color=style.INK, lw=1.3)[0])
        axes.annotate(
            "normal curve\n(dashed)",
            (2.6, np.interp(2.6, GRID, normal)),
            (3.1, 0.1),
            ha="center",
            arrowprops={"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 0},
        )
        self.moving(axes.vlines([-k, k], 0, 0.45, color=style.RESULT, lw=1, ls=":"))
        axes.plot([-k, k], [0.445, 0.445], "-|", color=style.RESULT, lw=1.5, ms=9, mew=1.5)
        lettering = {"color": style.RESULT, "weight": "bold", "size": 11.5}
        axes.text(-0.42, 0.465, f" within ±{k:g}{U_C}", lettering, parse_math=True)
        self._share = self.moving(axes.text(-0.42, 0.465, "", lettering, ha="right"))

    def show(self, widths: Sequence[float], shape: str, share: str) -> Picture:
        gap = 0.8
        ends = np.cumsum(np.add(widths, gap)) - gap
        self._boxes.set_verts(
            [[(end - width, 0), (end - width, 1), (end, 1), (end, 0)] for end, width in zip(ends, widths, strict=True)]
        )
        self._pluses.set_data(ends[:-1] + gap / 2, np.full(len(widths) - 1, 0.5))
        density = sum_of_rectangles(widths)
        parts = np.abs(GRID) <= self._k, -self._k >= GRID, self._k <= GRID
        for patch, part in zip((self._inside, *self._tails), parts, strict=True):
            x = GRID[part]
            patch.set(xy=np.column_stack([[x[0], *x, x[-1]], [0, *density[part], 0]]))
        self._outline.set_data(GRID, density)
        self._share.set_text(share)
        return self.frame(
            f"The distribution of the total of {len(widths)} rectangular error{'s' * (len(widths) > 1)} is {shape}. "
            f"A dashed normal curve is over it. {share} of the total lies within {self._k:g} combined standard "
            "uncertainties of zero."
        )


# What rounding does to an uncertainty, and what significant digits imply.

RULE_NAMES = {"nearest": "To nearest", "five-percent": "Five-percent rule", "up": "Always up"}
_MOST_LOST = 5  # %
STATEMENT_ROOM = 390  # pixels, for a line of text beside a rule's name
SMALL_TYPE = 9.5


def percent_change(U: Decimal, digits: int, rule: str) -> Decimal:
    return 100 * (round_uncertainty(U, digits, rule) - U) / U


@dataclass(frozen=True)
class Outcome:
    """What one rule reports, and the percentage by which it has changed U."""

    statement: str
    change: Decimal

    @property
    def too_low(self) -> bool:
        return self.change <= -_MOST_LOST

    @property
    def effect(self) -> str:
        if not self.change:
            return "is unchanged"
        size = f"{abs(self.change):.1f}"
        # Rounding the percentage must not make it nothing, nor carry it up to the rule's threshold.
        if size == "0.0":
            size = "under 0.1"
        elif float(size) == _MOST_LOST and self.change < 0 and not self.too_low:
            size = f"under {_MOST_LOST}"
        return f"{'gains' if self.change > 0 else 'loses'} {size} %"


def _set_statement(statement: str) -> dict[str, object]:
    """A long statement goes on two lines, in smaller type."""
    # Measuring text is slow, and two dozen characters always fit.
    if len(statement) <= 24 or text_width(statement, 12) <= STATEMENT_ROOM:
        return {"text": statement, "size": 12}
    return {"text": statement.replace(" ± ", "\n± ", 1), "size": SMALL_TYPE}


class RulesScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 390)

    def build(self) -> None:
        # Heights are in pixels. Rounding up can at most double U, so the axis ends at 200 %.
        axes = self.figure.add_axes((0.025, 50 / 390, 0.94, 340 / 390), xlim=(0, 200), ylim=(50, 390))
        style.number_line(axes).set(xlabel="The rounded U, as a percentage of the unrounded U (%)")
        axes.set_xticks(range(0, 201, 50))
        axes.text(0, 365, "Unrounded", va="center", weight="bold", color=style.MUTED)
        self._unrounded = self.moving(axes.text(59, 365, "", va="center", color=style.MUTED))
        self._rows = []
        for name, top in zip(RULE_NAMES.values(), (341, 236, 146), strict=True):
            first = top == 341
            floor = top - (88 if first else 73)
            axes.axhline(top, color=style.FAINT)
            axes.text(0, top - 22, name, va="center", weight="bold")
            if first:
                axes.text(100, floor + 37, "unrounded U", ha="center", size=9.5)
            statement = axes.text(59, top - 22, "", va="center", color=style.RESULT)
            bar = axes.add_patch(Rectangle((0, floor), 0, 26, fc=style.RESULT, lw=0))
            lost = axes.add_patch(Rectangle((100, floor), 0, 26, fc="white", ec=style.MUTED, hatch="/////"))
            line = axes.vlines(100, floor - 6, floor + 32, color=style.INK, lw=2)
            effect = axes.text(3, floor + 12, "", va="center", color="white", weight="bold")
            warning = axes.text(103, floor + 12, f"✖ {_MOST_LOST} % or more is lost", va="center", color=style.OUTSIDE)
            for artist in (statement, bar, lost, line, effect, warning):
                self.moving(artist)
            self._rows.append((statement, bar, lost, effect, warning))

    def show(self, unrounded: str, outcomes: Sequence[Outcome]) -> Picture:
        """One outcome for each of RULE_NAMES, in its order."""
        self._unrounded.update(_set_statement(unrounded))
        for (statement, bar, lost, effect, warning), outcome in zip(self._rows, outcomes, strict=True):
            statement.update(_set_statement(outcome.statement))
            bar.set(width=100 + float(outcome.change))
            colour = style.OUTSIDE if outcome.too_low else style.MUTED
            lost.set(width=float(outcome.change), visible=outcome.change < 0, edgecolor=colour)
            effect.set_text(f"U {outcome.effect}")
            warning.set_visible(outcome.too_low)
        described = " ".join(
            f"{name}: {outcome.statement}, where U {outcome.effect}."
            for name, outcome in zip(RULE_NAMES.values(), outcomes, strict=True)
        )
        return self.frame(f"Bars compare each rounded U with the unrounded one in {unrounded}. {described}")


def _sawtooth(digits: int) -> tuple[list[Decimal], list[Decimal]]:
    """U from 1 to 10, with a point close on either side of each jump, and the change at each."""
    step, hair = Decimal(1).scaleb(1 - digits), Decimal("1e-9")
    points = (count * step / 20 for count in range(int(20 / step), int(200 / step) + 1))
    sizes = [U + side for U in points for side in (-hair, hair)][1:-1]
    return sizes, [percent_change(U, digits, "nearest") for U in sizes]


def rounding_loss() -> Picture:
    """The percentage by which rounding to nearest changes U, for one digit and for two."""
    worst = []
    with style.course_style():
        figure = style.new_figure(660, 340)
        left = figure.add_axes((0.1, 0.145, 0.42, 0.76), ylim=(-42, 38), ylabel="Change in U (%)")
        right = figure.add_axes((0.56, 0.145, 0.42, 0.76), sharey=left)
        right.tick_params(labelleft=False)
        left.set_yticks(range(-30, 31, 10), [f"+{y}" if y > 0 else written(y) for y in range(-30, 31, 10)])
        for axes, digits, title, example in (
            (left, 1, "Rounded to one digit", Decimal("1.49")),
            (right, 2, "Rounded to two digits", Decimal("1.049")),
        ):
            sizes, changes = np.array(_sawtooth(digits), dtype=float)
            worst.append(-changes.min())
            axes.set(xlim=(0.75, 10), xticks=range(1, 11), xlabel="U before rounding")
            axes.set_title(title, loc="left", size=10.5, weight="bold")
            axes.axhline(0, color=style.MUTED, lw=0.8)
            axes.fill_between(sizes, np.minimum(changes, -_MOST_LOST), -_MOST_LOST, color=style.OUTSIDE, lw=0)
            axes.plot(sizes, changes, color=style.RESULT, lw=1.6 / digits)
            axes.axhline(-_MOST_LOST, color=style.OUTSIDE, lw=1.2, ls="--")
            axes.text(10, -11.5, f"{written(-_MOST_LOST)} %", ha="right", color=style.OUTSIDE)
            change = float(percent_change(example, digits, "nearest"))
            axes.plot(float(example), change, "o", color=style.INK, ms=5)
            axes.annotate(
                f"{example} becomes {round_uncertainty(example, digits, 'nearest')}\nand loses {-change:.2g} %",
                (float(example), change),
                (2.6, -33 if digits == 1 else -24),
                va="center",
                arrowprops={"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "relpos": (0, 0.5)},
            )
        return finish(
            figure,
            f"Two zigzag lines show how rounding to nearest changes a U between 1 and 10. With one digit, U can "
            f"lose up to {worst[0]:.0f} %. With two digits it never loses more than {worst[1]:.1f} %, and stays "
            f"above a line at −{_MOST_LOST} %.",
        )


def implied_uncertainty() -> Picture:
    """Three values with two significant digits each, and the uncertainty that each implies."""
    values = [Decimal("9.9"), Decimal("10"), Decimal("99")]
    halves = [Decimal(5).scaleb(value.adjusted() - 2) for value in values]
    percents = [float(100 * half / value) for half, value in zip(halves, values, strict=True)]
    with style.course_style():
        figure = style.new_figure(660, 240)
        axes = figure.add_axes((0.43, 0.21, 0.55, 0.6), xlim=(0, 5.9), ylim=(2.55, -0.55))
        style.number_line(axes).set_xlabel("Implied uncertainty (% of the value)")
        bars = axes.barh(range(len(values)), percents, 0.6, color=style.RESULT)
        axes.bar_label(bars, [f"±{percent:.1g} %" for percent in percents], padding=5, weight="bold")
        axes.axvline(0, color=style.MUTED, lw=1.5)
        rows, centred = axes.get_yaxis_transform(), {"ha": "center", "va": "center"}
        axes.text(-0.61, -0.95, "Two significant\ndigits", centred, transform=rows, color=style.MUTED)
        axes.text(-0.24, -0.95, "The range that\nthey imply", centred, transform=rows, color=style.MUTED)
        for row, (value, half) in enumerate(zip(values, halves, strict=True)):
            axes.text(-0.61, row, f"{value} g", centred, transform=rows, size=13, weight="bold")
            axes.text(-0.24, row, f"{value - half} g to {value + half} g", centred, transform=rows)
        described = ", ".join(f"{value} g implies ±{p:.1g} %" for value, p in zip(values, percents, strict=True))
        return finish(figure, f"Bars of the uncertainty implied by two significant digits: {described}.")
