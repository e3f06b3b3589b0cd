"""Readings on a beam that balances at their mean, for chapter 02."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np
from matplotlib.text import Text

from ..display import style
from ..display.lettering import fitted, text_width, written
from ..display.picture import Picture, Scene
from ..display.scale import Scale
from ..gum.type_a import coded, summarize
from .readings import pile_up

_WIDTH, _INNER, _HEIGHT = 580, 556, 272  # pixels; heights on the axes are in pixels too
_BEAM, _S_BAR, _RANGE_BAR, _PILE = 165, 74, 22, 68


class BalanceScene(Scene):
    """All the readings hold still but the last, which can go anywhere from `low` to `high`."""

    def __init__(self, readings: Sequence[Decimal], label: str, low: Decimal, high: Decimal, place: int) -> None:
        self._readings, self._label, self._place = list(readings), label, place
        ends = []
        for last in (low, high):
            values = coded([*readings[:-1], last], readings[0])
            summary = summarize(values)
            ends += [values[-1], summary.mean - summary.s, summary.mean + summary.s]
        margin = 0.03 * (max(ends) - min(ends))
        self._scale = Scale(readings[0], min(ends) - margin, max(ends) + margin)
        self._pixel = (self._scale.high - self._scale.low) / _INNER
        super().__init__(_WIDTH, _HEIGHT + 50)

    def build(self) -> None:
        box = (12 / _WIDTH, 48 / (_HEIGHT + 50), _INNER / _WIDTH, _HEIGHT / (_HEIGHT + 50))
        axes = style.number_line(self.figure.add_axes(box, ylim=(0, _HEIGHT), xlabel=fitted(self._label, _INNER)))
        self._scale.along(axes)
        axes.axhline(_BEAM, color=style.MUTED, lw=3)
        self._edges = self.moving(axes.plot([], [], ":", color=style.MUTED, lw=0.9)[0])
        self._pointer = self.moving(axes.plot([], [], color=style.INK, lw=0.9)[0])
        self._dots = self.moving(axes.plot([], [], "o", color=style.READING, mec=style.RESULT)[0])
        self._moved = self.moving(axes.plot([], [], "o", color=style.SOURCE, mec=style.INK, mew=2)[0])
        self._pivot = self.moving(axes.plot([], [], "^", color=style.RESULT, ms=16, mew=0)[0])
        self._s = self.moving(axes.plot([], [], "-|", color=style.RESULT, lw=2.5, ms=11, mew=1.5)[0])
        self._middle = self.moving(axes.plot([], [], "D", color=style.RESULT, ms=7, mec="white")[0])
        self._range = self.moving(axes.plot([], [], "-|", color=style.INK, lw=1.5, ms=11, mew=1.5)[0])
        backing = {"fc": "white", "lw": 0, "pad": 1.5}
        self._words = [
            self.moving(axes.text(0, y, "", ha="center", color=colour, bbox=backing))
            for y, colour in (
                (_HEIGHT - 18, style.INK),
                (_BEAM - 42, style.RESULT),
                (_S_BAR + 14, style.RESULT),
                (_RANGE_BAR + 13, style.INK),
            )
        ]

    def _say(self, text: Text, words: str, at: float) -> None:
        half = text_width(words) / 2 * self._pixel
        text.set(text=words, x=min(max(at, self._scale.low + half), self._scale.high - half))

    def figures(self, last: Decimal) -> tuple[str, str, str]:
        """The mean, s and the range, as they are written."""
        values = coded([*self._readings[:-1], last], self._scale.origin)
        summary, fine = summarize(values), self._place - 1
        return (
            written(self._scale.value(summary.mean), fine),
            written(summary.s, fine),
            written(np.ptp(values), self._place),
        )

    def show(self, last: Decimal) -> Picture:
        values = coded([*self._readings[:-1], last], self._scale.origin)
        summary, low, high = summarize(values), values.min(), values.max()
        # The others are piled first, so that they hold still while the last one passes over them.
        levels, diameter = pile_up(values[:-1] / self._pixel, room=_PILE - 15, largest=15)
        beneath = levels[np.abs(values[:-1] - values[-1]) < 0.9 * diameter * self._pixel]
        levels = np.append(levels, beneath.max(initial=0) + 1)
        heights = _BEAM + 2 + (levels - 0.5) * min(diameter + 1, _PILE / levels.max())
        self._dots.set(data=(values[:-1], heights[:-1]), ms=0.72 * diameter)
        self._moved.set(data=(values[-1:], heights[-1:]), ms=0.72 * max(diameter, 10))
        self._pointer.set_data([values[-1]] * 2, [heights[-1], _HEIGHT - 24])
        self._pivot.set_data([summary.mean], [_BEAM - 13])
        self._s.set_data([summary.mean - summary.s, summary.mean + summary.s], [_S_BAR] * 2)
        self._middle.set_data([summary.mean], [_S_BAR])
        self._range.set_data([low, high], [_RANGE_BAR] * 2)
        self._edges.set_data([low, low, np.nan, high, high], [_RANGE_BAR, _BEAM, np.nan, _RANGE_BAR, _BEAM])
        mean, s, spread = self.figures(last)
        moved = written(last, self._place)
        lines = f"last reading = {moved}", f"mean = {mean}", f"mean ± s, with s = {s}", f"range = {spread}"
        for text, words, at in zip(
            self._words, lines, (values[-1], summary.mean, summary.mean, (low + high) / 2), strict=True
        ):
            self._say(text, words, at)
        return self.frame(
            f"{summary.n} readings as dots on a beam, which balances at their mean. {self._label}: with the last at "
            f"{moved}, the mean is {mean}. Bars beneath show s, {s} either side of the mean, and the range, {spread}."
        )
