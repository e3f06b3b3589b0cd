"""A chain of calibrations, from the national standard down to a suitcase, for chapter 01."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from matplotlib.patches import FancyBboxPatch, Rectangle
from matplotlib.ticker import NullLocator

from ..display import style
from ..display.picture import Picture, Scene
from ..gum.rounding import to_digits

NAMES = (
    "National standard",
    "Calibration lab's weights",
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
        axes.set(xlabel="All its doubt (each step is ten times the last)", yticks=[])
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
            own = "never calibrated" if link.adds is None else f"its own doubt: {in_plain_units(link.adds)}"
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
