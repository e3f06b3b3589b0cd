"""Two weights calibrated against one reference, and so correlated, for chapter 13."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import FancyArrow, FancyBboxPatch, Rectangle

from ..display import style
from ..display.lettering import signed
from ..display.picture import Picture, Scene, finish
from .clouds import sum_and_difference

_SHARED: dict[str, Any] = {"fc": style.SOURCE, "ec": style.INK, "lw": 0.8}
_OWN: dict[str, Any] = {"fc": "white", "ec": style.INK, "lw": 0.8}
_CENTRED = {"ha": "center", "va": "center"}


@dataclass(frozen=True)
class Standards:
    """u(q) of the reference, and u(z) of each comparison with it, in mg."""

    shared: float = 0.4
    own: float = 0.3

    @property
    def u(self) -> float:
        return math.hypot(self.shared, self.own)

    @property
    def r(self) -> float:
        return (self.shared / self.u) ** 2


def _draw_weight(axes: Axes, x: float, y: float, name: str, fill: str) -> None:
    """A knobbed weight, standing on (x, y)."""
    for width, bottom, height in ((12, 42, 12), (26, 51, 12), (54, 0, 45)):
        shape = "round,pad=0,rounding_size=4"
        axes.add_patch(FancyBboxPatch((x - width / 2, y + bottom), width, height, shape, fc=fill, ec=style.INK))
    axes.text(x, y + 21, name, _CENTRED, weight="bold", size=12)


def shared_reference() -> Picture:
    """Each weight inherits the reference's one error, and adds an error of its own."""
    pair = Standards()
    with style.course_style():
        figure = style.new_figure(620, 350)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(-310, 310), ylim=(0, 350))
        axes.axis("off")
        _draw_weight(axes, 0, 277, "Ref.", style.SOURCE)
        axes.text(42, 315, "The reference, shared by both", weight="bold")
        axes.text(42, 295, f"u(q) = {pair.shared:g} mg")
        for side, name in ((-1, "A"), (1, "B")):
            x, align = 150 * side, "right" if side < 0 else "left"
            axes.add_patch(FancyArrow(25 * side, 268, 88 * side, -88, width=7, head_width=19, head_length=18, **_OWN))
            axes.text(112 * side, 238, f"{name}'s own comparison", ha=align, weight="bold")
            axes.text(112 * side, 218, f"u(z) = {pair.own:g} mg", ha=align)
            _draw_weight(axes, x, 100, name, style.FAINT)
            axes.text(x + 38 * side, 117, f"u = {pair.u:g} mg", ha=align, color=style.RESULT, weight="bold")
            left, width = x - 110.0, 220
            for share, label, look in (
                (pair.r, f"shared\n{pair.shared:g}²", _SHARED),
                (1 - pair.r, f"own\n{pair.own:g}²", _OWN),
            ):
                axes.add_patch(Rectangle((left, 38), share * width, 46, **look))
                axes.text(left + share * width / 2, 60, label, _CENTRED)
                left += share * width
            axes.text(x, 20, f"{name}'s variance, {pair.u:g}²", _CENTRED)
        return finish(
            figure,
            f"One reference, with u(q) = {pair.shared:g} mg, is shared by weights A and B. Each is compared with it "
            f"separately, which adds u(z) = {pair.own:g} mg of its own. Each weight has u = {pair.u:g} mg, "
            "and a bar beneath it splits its variance into the shared part and its own.",
        )


class StandardsScene(Scene):
    _SEED = 23242  # no arrow is too short to see, or too long for the strip
    _ROWS = np.array([107.0, 65.0, 23.0])  # pixels
    _REACH = 2.3  # mg

    def __init__(self) -> None:
        # For each pair: the reference's error, then A's own and B's own, each in units of its u.
        self._draws = np.random.RandomState(self._SEED).standard_normal((len(self._ROWS), 3))
        super().__init__(580, 400)

    def build(self) -> None:
        self._build_pairs()
        axes = self.figure.add_axes((0.345, 0.115, 0.63, 0.37), xlim=(0, 2.5), ylim=(3.3, -0.55), yticks=[])
        axes.set_xlabel("Standard uncertainty (mg)")
        self._bars = [self.moving(bar) for bar in axes.barh(range(3), 0, 0.62, color=style.RESULT)]
        self._values = []
        for row, name in enumerate(("One weight", "Sum, A + B", "Difference, A − B")):
            axes.text(-1.3, row, name, va="center")
            value = axes.text(-0.05, row, "", ha="right", va="center", color=style.RESULT, weight="bold")
            self._values.append(self.moving(value))
        # White beneath the dashes, so that they show on a bar too.
        self._marks = [
            self.moving(axes.plot([0, 0], [0.55, 2.6], dashes, color=colour, lw=width)[0])
            for dashes, colour, width in (("-", "white", 3), ("--", style.INK, 1.4))
        ]
        self._independent = self.moving(axes.text(0, 2.9, "", _CENTRED))

    def _build_pairs(self) -> None:
        right = 2.8  # with room for the differences
        axes = self.figure.add_axes((0.02, 0.55, 0.955, 0.44), xlim=(-self._REACH, right), ylim=(0, 176))
        axes.axis("off")
        axes.text(-self._REACH, 158, "The errors of three pairs", weight="bold")
        for x, name, look in ((0.7, "shared", _SHARED), (1.8, "own", _OWN)):
            self._point(self._arrow(axes, look), x, 0.3, 162)
            axes.text(x + 0.36, 158, name)
        axes.hlines([*(self._ROWS + 21), 2], -self._REACH, right, color=style.FAINT, lw=0.8)
        axes.vlines(0, 2, self._ROWS[0] + 21, color=style.TRUTH, lw=0.8)
        axes.text(0, self._ROWS[0] + 26, "no error", ha="center", size=9.5)
        self._pairs = [
            (
                [self.moving(self._arrow(axes, look)) for look in (_SHARED, _OWN, _OWN)],
                [
                    self.moving(axes.text(0, row + shift, name, _CENTRED, size=9.5))
                    for name, shift in (("A", 9), ("B", -11))
                ],
                self.moving(axes.text(right, row, "", ha="right", va="center", size=9.5)),
            )
            for row in self._ROWS
        ]

    @staticmethod
    def _arrow(axes: Axes, look: dict[str, Any]) -> FancyArrow:
        arrow = FancyArrow(0, 0, 1, 0, length_includes_head=True, **look)
        axes.add_patch(arrow)
        return arrow

    @staticmethod
    def _point(arrow: FancyArrow, start: float, length: float, height: float) -> None:
        arrow.set_data(x=start, y=height, dx=length, width=5, head_width=11, head_length=min(abs(length), 0.08))
        arrow.set_visible(bool(length))  # matplotlib draws an arrow of no length as an endless line

    def show(self, pair: Standards) -> Picture:
        errors = self._draws * [pair.shared, pair.own, pair.own]
        for (arrows, names, difference), (q, *own), row in zip(self._pairs, errors, self._ROWS, strict=True):
            self._point(arrows[0], 0, q, row)
            for arrow, name, z, shift in zip(arrows[1:], names, own, (10, -10), strict=True):
                self._point(arrow, q, z, row + shift)
                name.set_x(q + z + math.copysign(0.1, z))
            difference.set_text(f"A − B: {signed(own[0] - own[1], 2)} mg")
        sizes = pair.u, *sum_and_difference(pair.u, pair.r)
        for bar, value, size in zip(self._bars, self._values, sizes, strict=True):
            bar.set_width(size)
            value.set_text(f"{size:.3f}")
        independent, _ = sum_and_difference(pair.u, 0)
        for mark in self._marks:
            mark.set_xdata([independent, independent])
        self._independent.set(x=np.clip(independent, 0.58, 1.95), text=f"if independent: {independent:.3f}")
        return self.frame(
            f"Three pairs of weights, each drawn as one shared error and two of their own. Beneath, bars of standard "
            f"uncertainty: one weight {sizes[0]:.3f} mg, the sum {sizes[1]:.3f} mg, the difference {sizes[2]:.3f} mg. "
            f"A dashed mark shows the {independent:.3f} mg that independence would give for both."
        )
