"""Figures for chapter 10, and the scenes that its explorers move."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.patches import Polygon, Rectangle

from ...budget.reporting import conformity
from ...display import style
from ...display.lettering import fitted, text_width
from ...display.picture import Picture, Scene, finish
from ...display.scale import Scale
from ...gum.conformity import assess
from ...gum.decisions import Risks, acceptance_limits
from ...gum.type_a import EXACT, Floats
from ...quantities.printing import written
from ..shared.chances import as_percent
from ..shared.intervals import mark_limits
from ..shared.sketch import arrow

# One result against its limits: cases a to d and the probability of conformity.

K = 2
CASES = {
    "a": "conforms",
    "b": "inside, but the interval crosses",
    "c": "outside, but the interval crosses",
    "d": "does not conform",
}
_ZONE_FILLS = {
    "a": to_rgba(style.RESULT),
    "b": to_rgba(style.RESULT, 0.3),
    "c": to_rgba(style.OUTSIDE, 0.35),
    "d": to_rgba(style.OUTSIDE),
}
_LEAD, _LIMIT, _U, _TAPS = "Lead in the water (µg/L)", 10, 1.2, (8.1, 9.4, 10.5, 11.9)
_CURVE_REACH = 3.6  # standard uncertainties


def _draw_result(axes: Axes, tap: float, height: float) -> None:
    axes.errorbar(tap, height, xerr=_U, fmt="none", color=style.RESULT, lw=2.5, capsize=7, capthick=1.5)
    axes.plot(tap, height, "D", color=style.RESULT, ms=9, mec="white", mew=0.8, zorder=3)


def four_cases() -> Picture:
    """Four taps against one upper limit: one in each of the cases a to d."""
    cases = [conformity(tap, _U, upper=_LIMIT).case for tap in _TAPS]
    with style.course_style():
        figure = style.new_figure(660, 320)
        axes = figure.add_axes((0.32, 0.155, 0.66, 0.76), xlim=(6.5, 13.5), ylim=(3.45, -0.75), xlabel=_LEAD)
        style.number_line(axes)
        mark_limits(axes, None, _LIMIT, ("", f"upper limit, {_LIMIT} µg/L"))
        rows = axes.get_yaxis_transform()
        for row, (tap, case) in enumerate(zip(_TAPS, cases, strict=True)):
            axes.axhline(row, color=style.FAINT, lw=0.8, zorder=0.5)
            _draw_result(axes, tap, row)
            # Near the limit, a label moves aside rather than sit on the line.
            x = min(tap, _LIMIT - 0.7) if tap <= _LIMIT else max(tap, _LIMIT + 0.78)
            axes.text(x, row - 0.2, f"{tap} ± {_U}", ha="center", color=style.RESULT)
            letter = {"color": "white" if case in "ad" else style.INK, "weight": "bold", "size": 14}
            axes.plot(-0.425, row, "s", ms=24, color=_ZONE_FILLS[case], mew=0, transform=rows, clip_on=False)
            axes.text(-0.425, row, case, letter, ha="center", va="center", transform=rows)
            words = CASES[case].capitalize().replace("the ", "the\n")
            axes.text(-0.365, row, words, va="center", transform=rows, weight="bold" if case in "ad" else "normal")
        described = " ".join(f"{tap} is case {case}: {CASES[case]}." for tap, case in zip(_TAPS, cases, strict=True))
        return finish(figure, f"Four results, each ±{_U} µg/L, against an upper limit of {_LIMIT} µg/L. {described}")


class _Curve:
    """A normal distribution of height 1, filled between the limits and hatched beyond them."""

    def __init__(self, axes: Axes) -> None:
        below, above = (Polygon([(0, 0)], fc="white", ec=style.OUTSIDE, hatch="/////", lw=0) for _ in range(2))
        self._areas = [below, Polygon([(0, 0)], fc=style.READING, lw=0), above]
        self._outline = axes.plot([], [], color=style.RESULT, lw=1.5)[0]
        self.artists = [*map(axes.add_patch, self._areas), self._outline]

    def place(self, value: float, u: float, lower: float | None, upper: float | None) -> None:
        def curve(start: float, stop: float) -> tuple[Floats, Floats]:
            z = np.linspace(start, stop, 90)
            return value + u * z, np.exp(-z * z / 2)

        low = -np.inf if lower is None else (lower - value) / u
        high = np.inf if upper is None else (upper - value) / u
        cuts = np.clip([-np.inf, low, high, np.inf], -_CURVE_REACH, _CURVE_REACH)
        for area, (start, stop) in zip(self._areas, pairwise(cuts), strict=True):
            x, y = curve(start, stop)
            area.set(xy=np.column_stack([[x[0], *x, x[-1]], [0, *y, 0]]), visible=start < stop)
        self._outline.set_data(*curve(-_CURVE_REACH, _CURVE_REACH))


def chance_of_conforming() -> Picture:
    """The normal distribution about one result, cut in two by the limit."""
    tap, u = _TAPS[1], _U / K
    chance = conformity(tap, _U, upper=_LIMIT, k=K).probability
    inside, outside = as_percent(chance), as_percent(1 - chance)
    with style.course_style():
        figure = style.new_figure(620, 310)
        axes = figure.add_axes((0.03, 0.16, 0.94, 0.755), xlim=(7.1, 11.9), ylim=(-0.32, 1.1), xlabel=_LEAD)
        style.number_line(axes).set_xticks([8, 9, tap, 10, 11], ["8", "9", f"{tap}", "10", "11"])
        _Curve(axes).place(tap, u, None, _LIMIT)
        mark_limits(axes, None, _LIMIT, ("", f"upper limit, {_LIMIT} µg/L"))
        _draw_result(axes, tap, -0.16)
        axes.text(tap - _U - 0.06, -0.16, f"{tap} ± {_U}", ha="right", va="center", color=style.RESULT)
        axes.text(7.15, 0.95, f"Where the true value\nmay be (u = {u:g} µg/L)", va="top", color=style.RESULT)
        axes.text(tap - 0.05, 0.42, inside, ha="center", size=16, weight="bold")
        axes.text(tap - 0.05, 0.29, "within the limit", ha="center")
        axes.text(11.05, 0.55, outside, ha="center", size=16, weight="bold", color=style.OUTSIDE)
        axes.text(11.05, 0.42, "over the limit", ha="center", color=style.OUTSIDE)
        axes.plot([10.25, 10.65], [0.17, 0.37], color=style.INK, lw=0.8)
        return finish(
            figure,
            f"A normal distribution centred on {tap} µg/L, with u = {u:g} µg/L, is cut by the upper limit of "
            f"{_LIMIT} µg/L. {inside} of its area is within the limit, and {outside} is over it.",
        )


def _zones(
    U: Decimal, lower: Decimal | None, upper: Decimal | None, start: Decimal, stop: Decimal
) -> list[tuple[str, Decimal, Decimal]]:
    """Each stretch from start to stop in which a result has one case. Zone a can be a single point."""
    limits = [limit for limit in (lower, upper) if limit is not None]
    edges = sorted({start, stop, *(EXACT.fma(side, U, limit) for limit in limits for side in (-1, 0, 1))})
    pieces = [piece for left, right in pairwise(edges) for piece in ((left, left), (left, right))]
    found = []
    for case, run in groupby(pieces, lambda piece: assess(EXACT.divide(EXACT.add(*piece), 2), U, lower, upper, K).case):
        members = list(run)
        found.append((case, members[0][0], members[-1][1]))
    return found


def _kept_apart(places: Sequence[float], gap: float) -> Floats:
    """Nudge rising places until each is a gap from the next, evenly to both sides."""
    steps = gap * np.arange(len(places))
    packed = np.subtract(places, steps)
    return (np.maximum.accumulate(packed) + np.minimum.accumulate(packed[::-1])[::-1]) / 2 + steps


class CasesScene(Scene):
    def __init__(self, scale: Scale, lower: Decimal | None, upper: Decimal | None, label: str) -> None:
        self._scale, self._limits, self._label = scale, (lower, upper), fitted(label, 540)
        self._lines = [None if limit is None else self._at(limit) for limit in self._limits]
        super().__init__(580, 360)

    def _at(self, number: Decimal) -> float:
        return float(EXACT.subtract(number, self._scale.origin))

    def build(self) -> None:
        axes = self.figure.add_axes((0.02, 0.14, 0.96, 0.645), ylim=(-0.85, 1.3), xlabel=self._label)
        self._scale.along(style.number_line(axes))
        self._pixel = (self._scale.high - self._scale.low) / (0.96 * 580)
        names = []
        for side, limit in zip(("lower", "upper"), self._limits, strict=True):
            full = "" if limit is None else f"{side} limit, {written(limit)}"
            names.append(full if text_width(full) < 165 else f"{side} limit")
        lower, upper = self._lines
        if lower is not None and upper is not None and upper - lower < 10 * self._pixel:
            names = ["", "both limits"]
        mark_limits(axes, lower, upper, (names[0], names[1]))
        self._verdict = self.moving(self.figure.text(0.5, 0.945, "", ha="center", size=12, weight="bold"))
        self._chance = self.moving(self.figure.text(0.5, 0.885, "", ha="center"))
        limit_lines = list(axes.lines)
        self._curve = _Curve(axes)
        for artist in self._curve.artists:
            self.moving(artist)
        self._strip = [self.moving(axes.add_patch(Rectangle((0, -0.6), 0, 0.15, lw=0))) for _ in range(7)]
        for line in limit_lines:
            self.moving(line)  # the limits stay on top of the curve
        self._letters = [self.moving(axes.text(0, -0.78, "", ha="center")) for _ in range(7)]
        self._interval = self.moving(axes.plot([], [], "-|", color=style.RESULT, lw=2.5, ms=14, mew=1.5)[0])
        self._pointer = self.moving(axes.plot([], [], ":", color=style.RESULT, lw=1.2)[0])
        self._result = self.moving(axes.plot([], [], "D", color=style.RESULT, ms=8, mec="white", mew=0.8)[0])

    def _show_zones(self, value: Decimal, U: Decimal, case: str) -> str:
        scale = self._scale
        found = _zones(U, *self._limits, scale.value(scale.low), scale.value(scale.high))
        middles = [(self._at(start) + self._at(stop)) / 2 for _, start, stop in found]
        for artist in (*self._strip, *self._letters):
            artist.set_visible(False)
        places = _kept_apart(middles, 16 * self._pixel)
        for (letter, start, stop), x, box, text in zip(found, places, self._strip, self._letters, strict=False):
            here = letter == case and start <= value <= stop
            width = max(float(stop - start), 2 * self._pixel)
            box.set(x=(self._at(start) + self._at(stop) - width) / 2, width=width, fc=_ZONE_FILLS[letter], visible=True)
            text.set(x=x, text=letter, visible=True, weight="bold" if here else "normal", size=12 if here else 10.5)
        return " ".join(letter for letter, _, _ in found)

    def show(self, value: Decimal, U: Decimal, case: str, chance: str) -> Picture:
        x, reach = self._at(value), float(U)
        self._curve.place(x, reach / K, self._lines[0], self._lines[1])
        self._interval.set_data([x - reach, x + reach], [-0.2, -0.2])
        self._result.set_data([x], [-0.2])
        self._pointer.set_data([x, x], [-0.2, -0.45])
        self._verdict.set_text(f"Case {case}: {CASES[case]}")
        self._chance.set_text(f"Probability of conformity: {chance}")
        letters = self._show_zones(value, U, case)
        limits = " and ".join(written(limit) for limit in self._limits if limit is not None)
        return self.frame(
            f"{self._label}: a result of {written(value)} ± {written(U)} with its normal distribution, against "
            f"{limits}. Zones along the axis read {letters}. This is case {case}: {CASES[case]}. "
            f"The probability of conformity is {chance}."
        )


# Where to draw the line for acceptance, and who bears the risk.

LOWER, UPPER = 495.0, 505.0  # mL
BOTTLES = 1000


def pass_marks() -> Picture:
    """Three decision rules for one exam: lenient, simple and strict."""
    mark, U = 70, 10
    rules = [
        ("Lenient", -U, "Some weak candidates\npass: the public's risk"),
        ("Simple", 0, "Both mistakes happen:\nthe risk is shared"),
        ("Strict", U, "Some good candidates\nfail: the candidate's risk"),
    ]
    starts = [acceptance_limits(guard, lower=mark)[0] for _, guard, _ in rules]
    with style.course_style():
        figure = style.new_figure(660, 370)
        axes = figure.add_axes((0.3, 0.135, 0.67, 0.79), xlim=(40, 100), ylim=(3, -1))
        style.number_line(axes).set_xlabel(f"Score in points, with U = {U}")
        mark_limits(axes, mark, None, (f"minimum score, {mark}", ""))
        rows = axes.get_yaxis_transform()
        for row, ((name, guard, risk), start) in enumerate(zip(rules, starts, strict=True)):
            axes.text(-0.43, row - 0.2, name, weight="bold", transform=rows)
            axes.text(-0.43, row - 0.11, risk, va="top", size=10, transform=rows)
            axes.add_patch(
                Rectangle(
                    (40, row - 0.14), start - 40, 0.4, fc="white", ec=style.MUTED, lw=0.8, zorder=0.5, clip_on=False
                )
            )
            axes.add_patch(Rectangle((start, row - 0.14), 100 - start, 0.4, color=style.RESULT, lw=0.8, zorder=0.5))
            axes.text(41.5, row + 0.07, "rejected", va="center")
            axes.text(99, row + 0.07, f"accepted from {start:g}", ha="right", va="center", color="white", size=9.5)
            if guard:
                arrow(axes, (mark, row - 0.29), (start, row - 0.29), lw=1.5, shrinkA=0, shrinkB=0)
                side = "left" if guard > 0 else "right"
                axes.text(mark + guard * 0.1, row - 0.41, "guard band", ha=side, size=10)
        axes.text(-0.43, 2.72, "The case", weight="bold", va="center", transform=rows)
        axes.vlines([mark - U, mark + U], 2.45, 3, color=style.MUTED, lw=0.8)
        for letter, middle in zip("dcba", (-2, -0.5, 0.5, 2), strict=True):
            axes.text(mark + middle * U, 2.72, letter, ha="center", va="center", size=13, weight="bold")
        described = " ".join(
            f"{name} accepts from {start:g}. {' '.join(risk.split())}."
            for (name, _, risk), start in zip(rules, starts, strict=True)
        )
        return finish(figure, f"An exam with a minimum score of {mark}, and U = {U}. {described}")


def per_thousand(fraction: float) -> str:
    """A long-run count. It is never quite nothing.

    >>> per_thousand(0.0312), per_thousand(0.00123), per_thousand(1e-9)
    ('31', '1.2', 'under 0.1')
    """
    count = BOTTLES * fraction
    return "under 0.1" if count < 0.1 else f"{count:.{1 if count < 9.95 else 0}f}"


class BottlesScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        low, high = 487.5, 512.5
        axes = self.figure.add_axes((0.105, 0.125, 0.595, 0.81), xlim=(low, high), ylim=(low, high))
        axes.set(xlabel="True volume, which nobody sees (mL)", ylabel="Measured volume (mL)")
        axes.set(xticks=range(490, 511, 5), yticks=range(490, 511, 5))
        mark_limits(axes, LOWER, UPPER, ("tolerance limit", "tolerance limit"))
        self._band = self.moving(
            axes.add_patch(Rectangle((low, 0), high - low, 0, fc=to_rgba(style.READING, 0.18), lw=0))
        )
        bad: dict[str, Any] = {"marker": "X", "color": style.OUTSIDE, "mec": "white", "mew": 0.4, "ms": 7.5, "ls": ""}
        good: dict[str, Any] = {"marker": "^", "color": style.INK, "mfc": "white", "mew": 0.9, "ms": 4.8, "ls": ""}
        self._right = self.moving(axes.plot([], [], "o", color=style.READING, ms=2.4, mew=0)[0])
        self._lines = [self.moving(axes.axhline(500, color=style.RESULT, lw=1.5, ls="--")) for _ in range(2)]
        self._wasted, self._missed = (self.moving(axes.plot([], [], **look)[0]) for look in (good, bad))
        self._guards = self.moving(axes.plot(np.full(5, low + 0.4), np.full(5, np.nan), color=style.RESULT, lw=7)[0])
        # The cloud runs from corner to corner, and leaves the other two corners free.
        lettering = {"color": style.RESULT, "size": 9.5}
        self._from = self.moving(axes.text(high - 0.2, 0, "", lettering, ha="right", va="top"))
        self._to = self.moving(axes.text(low + 1, 0, "", lettering, va="bottom"))
        key = self.figure.add_axes((0.715, 0, 0.285, 1), xlim=(0, 165), ylim=(0, 400))
        key.axis("off")
        key.text(4, 372, f"On average, in\nevery {BOTTLES} bottles:", va="top", color=style.MUTED)
        self._counts = []
        for top, look, what, whose in (
            (312, bad, "Bad, but accepted", "consumer"),
            (218, good, "Good, but rejected", "producer"),
        ):
            key.plot(10, top + 5, **look)[0].set_markersize(9)
            key.text(22, top, what, color=look["color"])
            key.text(22, top - 18, f"{whose}'s risk", color=look["color"])
            self._counts.append(self.moving(key.text(22, top - 48, "", size=17, weight="bold", color=look["color"])))
        key.plot(10, 125, "o", color=style.READING, ms=5)
        key.text(22, 120, "Right decision", color=style.MUTED)
        key.add_patch(Rectangle((3, 93), 14, 14, fc=to_rgba(style.READING, 0.3), ec=style.RESULT, ls="--"))
        key.text(22, 95, "Accepted", color=style.MUTED)
        self._guard_key = (
            self.moving(key.plot([10, 10], [67, 83], color=style.RESULT, lw=7)[0]),
            self.moving(key.text(22, 70, "Guard band", color=style.MUTED)),
        )
        key.text(4, 48, "The picture shows\none batch.", va="top", color=style.MUTED)

    def show(self, true: Floats, measured: Floats, guard: float, risks: Risks) -> Picture:
        first, last = acceptance_limits(guard, LOWER, UPPER)
        good, accepted = (true >= LOWER) & (true <= UPPER), (measured >= first) & (measured <= last)
        for dots, chosen in (
            (self._right, good == accepted),
            (self._missed, accepted & ~good),
            (self._wasted, good & ~accepted),
        ):
            dots.set_data(true[chosen], measured[chosen])
        self._band.set(y=first, height=last - first)
        for line, height in zip(self._lines, (first, last), strict=True):
            line.set_ydata(np.full(2, height))
        self._guards.set_ydata([LOWER, first, np.nan, last, UPPER])
        for part in self._guard_key:
            part.set_visible(bool(guard))
        self._from.set(y=first - 0.3, text=f"accept\nfrom {first:g}")
        self._to.set(y=last + 0.2, text=f"accept\nup to {last:g}")
        consumer, producer = per_thousand(risks.consumer), per_thousand(risks.producer)
        for label, count in zip(self._counts, (consumer, producer), strict=True):
            label.set_text(count)
        return self.frame(
            f"Measured against true volume for {BOTTLES} bottles. The tolerance is {LOWER:g} to {UPPER:g} mL, and "
            f"readings from {first:g} to {last:g} mL are accepted. On average, {consumer} in {BOTTLES} are bad "
            f"but accepted, and {producer} are good but rejected."
        )
