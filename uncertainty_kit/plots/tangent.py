"""Any curve, with a chord closing on its tangent, and the tangent carrying ±u(x) over to ±u(y)."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.lines import Line2D
from matplotlib.text import Text

from ..display import style
from ..display.lettering import fitted, text_width
from ..display.picture import Picture, Scene
from ..display.scale import round_steps
from .carrying import CURVE, INPUT_TAG, OUTPUT_TAG, TANGENT, Carry, plain
from .tracing import Trace, Window

_WIDTH, _HEIGHT = 580, 400
_RIGHT, _BOTTOM, _TOP = 568, 52, 346  # the edges of the graph, in screen pixels
_NAME_ROOM = 24 * style.DPI / 100  # for the name of the y axis, in the canvas's pixels
_CHORD: dict[str, Any] = {"color": style.MUTED, "lw": 1.2}
_CHORD_END: dict[str, Any] = {"marker": "o", "ms": 7, "mfc": "white", "mec": style.INK, "mew": 1.3}


@dataclass(frozen=True)
class Touch:
    """What there is to draw at one estimate. A value or a slope that does not exist is NaN."""

    x: float
    y: float
    u: float
    h: float
    chord: float
    c: float


def _ticks(window: Window, pixels: float, is_across: bool) -> dict[float, str]:
    """As many round values as have room for their labels."""
    for step in round_steps(window.span / 9):
        counts = range(math.ceil(window.low / float(step)), math.floor(window.high / float(step)) + 1)
        ticks = {float(count * step): window.written(float(count * step)) for count in counts}
        if not is_across or max(map(text_width, ticks.values()), default=0) + 14 < pixels * float(step) / window.span:
            break
    return ticks


class TangentScene(Scene):
    """Everything is plotted from 0 to 1, so that the size of the learner's numbers matters only to the labels."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        super().__init__(_WIDTH, _HEIGHT)

    def build(self) -> None:
        curve, across, up = self.trace.curve, self.trace.across, self.trace.up
        self._names = fitted(curve.input, 200), fitted(curve.result, 200)
        y_ticks = _ticks(up, _TOP - _BOTTOM, is_across=False)
        widest = max(map(text_width, [*y_ticks.values(), "±0.0000"]))
        left = 42 + 1.1 * widest
        box = (left / _WIDTH, _BOTTOM / _HEIGHT, (_RIGHT - left) / _WIDTH, (_TOP - _BOTTOM) / _HEIGHT)
        axes = self._axes = self.figure.add_axes(box, xlim=(0, 1), ylim=(0, 1))
        x_ticks = _ticks(across, _RIGHT - left, is_across=True)
        axes.set_xticks(across.place(list(x_ticks)), [])
        axes.set_yticks(up.place(list(y_ticks)), [])
        # The labels are ours, not the axes', because each must make way for the tag that slides along its axis.
        self._x_labels = [
            self._label(at, "x", text) for at, text in zip(axes.get_xticks(), x_ticks.values(), strict=True)
        ]
        self._y_labels = [
            self._label(at, "y", text) for at, text in zip(axes.get_yticks(), y_ticks.values(), strict=True)
        ]
        self.figure.text(box[0] + box[2] / 2, 0.018, f"Input, {self._names[0]}", ha="center")
        self.figure.text(0.008, box[1] + box[3] / 2, f"Result, {self._names[1]}", va="center", rotation=90)

        self._bands = Carry(axes, self.moving)
        self.moving(axes.plot(across.place(self.trace.xs), up.place(self.trace.ys), **CURVE)[0])
        self._chord = self.moving(axes.plot([], [], **_CHORD)[0])
        self._tangent = self.moving(axes.plot([], [], **TANGENT)[0])
        self._ends = self.moving(axes.plot([], [], ls="", **_CHORD_END)[0])
        self._point = self.moving(axes.plot([], [], "o", color=style.INK, ms=4)[0])
        self._x_tag, self._y_tag = self._label(0, "x", "", **INPUT_TAG), self._label(0, "y", "", **OUTPUT_TAG)
        self._key(0.025, 0.962, CURVE).set(text=fitted(curve.text, 420), weight="bold")
        self._chord_key = self._key(0.025, 0.91, _CHORD | _CHORD_END)
        self._tangent_key = self._key(0.48, 0.91, TANGENT)

    def _label(self, at: float, axis: str, text: str, **lettering: Any) -> Text:
        xy, shift, ha = ((at, 0), (0, -13), "center") if axis == "x" else ((0, at), (-8, 0), "right")
        label = self._axes.annotate(text, xy, shift, textcoords="offset points", ha=ha, va="center", **lettering)
        label.set(annotation_clip=False, multialignment="center")
        return self.moving(label)

    def _key(self, x: float, y: float, line: dict[str, Any]) -> Text:
        self.figure.add_artist(Line2D([x, x + 0.05], [y, y], **line))
        return self.moving(self.figure.text(x + 0.07, y, "", va="center"))

    def _rule(self, line: Line2D, touch: Touch, slope: float) -> None:
        """A straight line through the point, from edge to edge."""
        across, up = self.trace.across, self.trace.up
        reach = min(across.span, 100 * up.span / abs(slope)) if slope else across.span
        steps = np.array([-reach, reach])
        line.set_data(across.place(touch.x + steps), up.place(touch.y + slope * steps))

    def _slide(self, tag: Any, xy: tuple[float, float], text: str, labels: list[Text]) -> None:
        """Move a tag along its axis, on the page and off the axis's name, and hide the labels under it."""
        tag.xy = xy
        tag.set(text=text, visible=True)
        page, box = self.figure.bbox.padded(-10), tag.get_window_extent()
        overhang = max(page.x0 + _NAME_ROOM - box.x0, 0) - max(box.x1 - page.x1, 0)
        tag.xy = (xy[0] + overhang / self._axes.bbox.width, xy[1])
        tag.set_visible(bool(text))
        for label in labels:
            label.set_visible(True)
            room = label.get_window_extent()
            is_covered = text and room.overlaps(tag.get_window_extent().padded(10))
            label.set_visible(not is_covered and room.x0 > 0 and room.x1 < self.figure.bbox.x1)

    def show(self, touch: Touch, sentence: str) -> Picture:
        across, up, (x_name, y_name) = self.trace.across, self.trace.up, self._names
        has_tangent = not math.isnan(touch.c)
        crosses = has_tangent and up.holds(touch.y)
        steps = touch.u * np.array([-1, 0, 1])
        heights = touch.y + (touch.c if has_tangent else 0) * steps
        self._bands.place(across.place(touch.x + steps), np.nan_to_num(up.place(heights)), crosses)
        self._rule(self._chord, touch, touch.chord)
        self._rule(self._tangent, touch, touch.c)
        x, y = float(across.place(touch.x)), float(up.place(touch.y))
        self._point.set_data([x], [y])
        self._ends.set_data(
            across.place([touch.x, touch.x + touch.h]), up.place([touch.y, touch.y + touch.chord * touch.h])
        )
        self._chord_key.set_text("no chord" if math.isnan(touch.chord) else f"chord, slope {plain(touch.chord)}")
        self._tangent_key.set_text(f"tangent, slope c = {plain(touch.c)}" if has_tangent else "no tangent")
        self._slide(self._x_tag, (x, 0), f"{across.written(touch.x)} ± {plain(touch.u)}", self._x_labels)
        spread = f"{up.written(touch.y)}\n±{plain(abs(touch.c) * touch.u, 3)}" if crosses else ""
        self._slide(self._y_tag, (0, min(max(y, 0.07), 0.94) if crosses else 0), spread, self._y_labels)
        bands = f"goes up to the dashed tangent, and across to the {y_name} axis" if crosses else "goes up"
        return self.frame(
            f"The curve {self.trace.curve.text}. A band of ±{plain(touch.u)} on the {x_name} axis {bands}. {sentence}"
        )
