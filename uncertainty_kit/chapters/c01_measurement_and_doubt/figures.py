"""Figures for chapter 01, and the scenes that its explorers move."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.patches import FancyBboxPatch, Rectangle
from matplotlib.ticker import NullLocator

from ...display import style
from ...display.picture import Picture, Scene, finish
from ...gum.rounding import to_digits
from ...gum.type_a import Floats

# A suitcase on bathroom scales.

TRUE_MASS, _BATHROOM_RESULT, _BATHROOM_REACH = 23.25, 22.6, 0.8  # kg
PEOPLE = 100


def error_and_uncertainty() -> Picture:
    """One result. Its error is a single arrow that nobody sees; its uncertainty is a reach that we state."""
    result, reach, error = _BATHROOM_RESULT, _BATHROOM_REACH, TRUE_MASS - _BATHROOM_RESULT
    arrow = {"shrinkA": 0, "shrinkB": 0, "mutation_scale": 16}
    with style.course_style():
        figure = style.new_figure(660, 290)
        axes = style.number_line(figure.add_axes((0.03, 0.17, 0.94, 0.81), xlim=(21.6, 23.9), ylim=(0, 10)))
        axes.set(xlabel="Mass of the suitcase (kg)", xticks=np.arange(21.8, 23.9, 0.4))
        axes.vlines(TRUE_MASS, 0, 9.9, color=style.TRUTH, lw=1.5, ls="--")
        axes.text(TRUE_MASS + 0.03, 9.8, f"true value, {TRUE_MASS:g} kg\n(nobody knows it)", va="top")
        axes.vlines(result, 4.6, 7.2, color=style.RESULT, ls=":")
        axes.annotate(
            "", (result, 7), (TRUE_MASS, 7), arrowprops={"arrowstyle": "-|>", "color": style.SOURCE, "lw": 3} | arrow
        )
        axes.text(result + error / 2, 8.5, "Error", ha="center", weight="bold")
        axes.text(result + error / 2, 7.6, f"{error:.2f} kg too low", ha="center")
        axes.text(result + error / 2, 5.8, "We cannot see this.", ha="center", color=style.MUTED)
        axes.errorbar(result, 4.3, xerr=reach, fmt="D", color=style.RESULT, ms=9, lw=3, capsize=8)
        axes.text(result - 0.04, 5, f"our result, {result:g} kg", ha="right", color=style.RESULT)
        for side, sign in ((-1, "−"), (1, "+")):
            ends = (result + side * reach, 3.1), (result + side * 0.015, 3.1)
            axes.annotate("", *ends, arrowprops={"arrowstyle": "->", "color": style.RESULT} | arrow)
            backing = {"fc": "white", "lw": 0, "pad": 3}
            words = f"{sign}{reach:g} kg"
            axes.text(result + side * reach / 2, 3.1, words, ha="center", va="center", color=style.RESULT, bbox=backing)
        axes.text(result, 1.6, "Uncertainty", ha="center", weight="bold", color=style.RESULT)
        axes.text(result, 0.7, "We can state this.", ha="center", color=style.MUTED)
        return finish(
            figure,
            f"A result of {result:g} kg, with a bar that reaches {reach:g} kg on each side: the uncertainty, which we "
            f"can state. The true value, {TRUE_MASS:g} kg, lies within the bar. An arrow from it to the result is the "
            f"error, {error:.2f} kg too low, which we cannot see.",
        )


def covers(results: Floats, reach: float) -> np.ndarray:
    return np.abs(results - TRUE_MASS) <= reach


class HundredIntervalsScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 380)

    def build(self) -> None:
        axes = self.figure.add_axes((0.09, 0.13, 0.8, 0.77), xlim=(-0.5, PEOPLE + 1.5), ylim=(20.2, 26.6))
        axes.set(xlabel="Person", ylabel="Mass of the suitcase (kg)", xticks=[1, 25, 50, 75, PEOPLE])
        axes.text(PEOPLE + 2.5, TRUE_MASS, f"true\nvalue,\n{TRUE_MASS:g}", va="center")
        self._hits, self._misses = (
            self.moving(LineCollection([], color=colour, lw=width))
            for colour, width in ((style.READING, 1.5), (style.OUTSIDE, 2.3))
        )
        axes.add_collection(self._hits, autolim=False)
        axes.add_collection(self._misses, autolim=False)
        self._results = self.moving(axes.plot([], [], "D", color=style.RESULT, ms=2.6, mew=0)[0])
        self._crosses = self.moving(axes.plot([], [], "x", color=style.INK, ms=4.5, mew=1.2)[0])
        self.moving(axes.axhline(TRUE_MASS, color=style.TRUTH, lw=1.2))
        self._covered = self.moving(self.figure.text(0.09, 0.93, "", size=12, weight="bold", color=style.RESULT))
        self._missed = self.moving(self.figure.text(0.89, 0.93, "", size=12, ha="right", color=style.OUTSIDE))

    def show(self, results: Floats, reach: float) -> Picture:
        people, hit = np.arange(1, PEOPLE + 1), covers(results, reach)
        bars = np.array([[people, results - reach], [people, results + reach]]).transpose(2, 0, 1)
        self._hits.set_segments(list(bars[hit]))
        self._misses.set_segments(list(bars[~hit]))
        self._results.set_data(people[hit], results[hit])
        self._crosses.set_data(people[~hit], results[~hit])
        covered = int(hit.sum())
        self._covered.set_text(f"{covered} of {PEOPLE} cover the true value")
        self._missed.set_text(f"{PEOPLE - covered} {'misses' if PEOPLE - covered == 1 else 'miss'} it (×)")
        return self.frame(
            f"{PEOPLE} vertical intervals, each ±{reach:.1f} kg around one person's result. {covered} cross "
            f"the line of the true value, {TRUE_MASS:g} kg. Those that miss it are marked with a cross."
        )


# A chain of calibrations, from the national standard down to a suitcase.

NAMES = (
    "National standard",
    "Laboratory's weights",
    "Engineer's weights",
    "Check-in scales",
    "Weighing your suitcase",
)
_LEFT = 0.001  # g


@dataclass(frozen=True)
class Link:
    """What a link adds, and its ± with all that it inherits, in grams. None where nobody knows."""

    adds: float | None
    total: float | None


def in_plain_units(grams: float) -> str:
    """To two digits at most.

    >>> in_plain_units(0.0304), in_plain_units(197.2), in_plain_units(1019)
    ('30 mg', '200 g', '1 kg')
    """
    rounded = to_digits(Decimal(str(grams)), 2)
    power, unit = (-3, "kg") if rounded >= 1000 else (0, "g") if rounded >= Decimal("0.1") else (3, "mg")
    return f"{float(rounded.scaleb(power)):g} {unit}"


class ChainScene(Scene):
    """The top two links never change, so they are drawn once, as they are in `start`."""

    def __init__(self, start: Sequence[Link]) -> None:
        self._start = start
        super().__init__(580, 380)

    def build(self) -> None:
        bottom, height, rows = 0.18, 0.81, (len(NAMES) - 0.3, -0.7)
        chain = self.figure.add_axes((0, bottom, 0.39, height), xlim=(0, 3.75), ylim=rows)
        chain.axis("off")
        axes = self.figure.add_axes((0.4, bottom, 0.59, height), xscale="log", xlim=(_LEFT, 14000), ylim=rows)
        axes.set_xticks([10.0**power for power in range(-3, 4)])
        axes.set_xticklabels(["1\nmg", "10\nmg", "100\nmg", "1\ng", "10\ng", "100\ng", "1\nkg"])
        axes.xaxis.set_minor_locator(NullLocator())
        axes.set(xlabel="Total uncertainty (each step is × 10)", yticks=[])
        axes.xaxis.set_label_coords(0.44, -0.155)
        self._rows = []
        for row, name in enumerate(NAMES):
            ring = FancyBboxPatch((0.19, row - 0.6), 0.34, 1.2, "round,pad=0,rounding_size=0.17", fill=False, lw=2.5)
            chain.text(0.7, row - 0.05, name)
            drop = axes.plot([], [], ":", color=style.INK, lw=1.2)[0]
            bar = Rectangle((_LEFT, row - 0.24), 0, 0.48, fc=style.RESULT, lw=0)
            chain.add_patch(ring)
            axes.add_patch(bar)
            note, total = chain.text(0.7, row + 0.27, "", size=9.5), axes.text(1, row, "", va="center", weight="bold")
            parts = ring, bar, drop, note, total
            for part in parts if row > 1 else ():
                self.moving(part)
            self._rows.append(parts)
        self._arrange(self._start)

    def _arrange(self, links: Sequence[Link]) -> list[str]:
        above, said = _LEFT, []
        for row, (link, parts) in enumerate(zip(links, self._rows, strict=True)):
            ring, bar, drop, note, total = parts
            known, broken = link.total is not None, link.adds is None
            ring.set(visible=not broken, edgecolor=style.RESULT if known else style.MUTED, ls="-" if known else ":")
            own = "never calibrated" if link.adds is None else f"its own part: ±{in_plain_units(link.adds)}"
            note.set(text=own, color=style.OUTSIDE if broken else style.MUTED)
            for part in (bar, drop):
                part.set_visible(known)
            if link.total is None:
                total.set(x=1.25 * _LEFT, text="unknown", color=style.OUTSIDE)
            else:
                bar.set_width(link.total - _LEFT)
                drop.set_data([above, above], [row - 0.76, row - 0.24] if row else [row, row])
                total.set(x=1.2 * link.total, text=f"±{in_plain_units(link.total)}", color=style.INK)
                above = link.total
            said.append(f"{NAMES[row]}, {total.get_text()}")
        return said

    def show(self, links: Sequence[Link]) -> Picture:
        said = self._arrange(links)
        return self.frame(
            "A chain of five links, each with a bar for its uncertainty, which is never shorter than that of "
            f"the link above. {'; '.join(said)}."
        )
