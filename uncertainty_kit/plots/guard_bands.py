"""Where to draw the line for acceptance, and who bears the risk, for chapter 10."""

from typing import Any

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.patches import Rectangle

from ..display import style
from ..display.picture import Picture, Scene, finish
from ..gum.decisions import Risks, acceptance_limits
from ..gum.type_a import Floats
from .limits import mark_limits

LOWER, UPPER = 495.0, 505.0  # mL
BOTTLES = 1000


def pass_marks() -> Picture:
    """Three decision rules for one exam: lenient, simple and strict."""
    mark, U = 70, 10
    rules = [
        ("Lenient", -U, "Some weak candidates\npass: the public's risk"),
        ("Simple", 0, "Mistakes go both ways:\nthe risk is shared"),
        ("Strict", U, "Some good candidates\nfail: the candidate's risk"),
    ]
    starts = [acceptance_limits(guard, lower=mark)[0] for _, guard, _ in rules]
    with style.course_style():
        figure = style.new_figure(660, 370)
        axes = figure.add_axes((0.3, 0.135, 0.67, 0.79), xlim=(40, 100), ylim=(3, -1))
        style.number_line(axes).set_xlabel(f"Mark awarded, with U = {U}")
        mark_limits(axes, mark, None, (f"pass mark, {mark}", ""))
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
                arrow = {"arrowstyle": "-|>", "color": style.INK, "lw": 1.5, "shrinkA": 0, "shrinkB": 0}
                axes.annotate("", (start, row - 0.29), (mark, row - 0.29), arrowprops=arrow)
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
        return finish(figure, f"An exam with a pass mark of {mark}, and U = {U}. {described}")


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
        key.text(4, 372, f"In the long run, in\nevery {BOTTLES} bottles:", va="top", color=style.MUTED)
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
        key.text(22, 120, "Judged rightly", color=style.MUTED)
        key.add_patch(Rectangle((3, 93), 14, 14, fc=to_rgba(style.READING, 0.3), ec=style.RESULT, ls="--"))
        key.text(22, 95, "Accepted", color=style.MUTED)
        self._guard_key = (
            self.moving(key.plot([10, 10], [67, 83], color=style.RESULT, lw=7)[0]),
            self.moving(key.text(22, 70, "Guard band", color=style.MUTED)),
        )
        key.text(4, 48, f"The picture is one\nrun of {BOTTLES} bottles.", va="top", color=style.MUTED)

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
            f"readings from {first:g} to {last:g} mL are accepted. In the long run, {consumer} in {BOTTLES} are bad "
            f"but accepted, and {producer} are good but rejected."
        )
