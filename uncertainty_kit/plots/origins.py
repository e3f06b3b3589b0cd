"""Where the shapes of chapter 05 come from."""

import numpy as np

from ..display import style
from ..display.lettering import signed
from ..display.picture import Picture, Scene, finish
from ..gum.type_a import Floats
from ..gum.type_b import Shape
from .readings import stack_heights
from .shapes import HALF_WIDTH, outline

_MOST_LARGE_DOTS, _MOST_DOTS = 30, 100


def thermostat() -> Picture:
    """A steady swing, sampled at equal steps of time, is caught most often near its ends."""
    period, minutes = 24, np.arange(0.25, 48, 0.5)
    smooth = np.linspace(0, 48, 600)
    swing, samples = (HALF_WIDTH * np.sin(2 * np.pi * times / period) for times in (smooth, minutes))
    # Seven bands are few enough for these dots to rise steadily from the middle to the ends.
    counts, edges = np.histogram(samples, bins=7, range=(-HALF_WIDTH, HALF_WIDTH))
    centres = (edges[1:] + edges[:-1]) / 2
    with style.course_style():
        figure = style.new_figure(660, 320, automatic_layout=True)
        trace, tally = figure.subplots(1, 2, sharey=True, width_ratios=[2.6, 1])
        trace.set(xlabel="Time (minutes)", ylabel="Air temperature − setting (°C)", xlim=(0, 48), ylim=(-0.58, 0.66))
        trace.set_xticks(range(0, 49, 12))
        trace.set_yticks([-HALF_WIDTH, 0, HALF_WIDTH], [signed(-HALF_WIDTH, 1), "0", signed(HALF_WIDTH, 1)])
        for axes in (trace, tally):
            for low, high in (edges[:2], edges[-2:]):
                axes.axhspan(low, high, fc=style.FAINT, alpha=0.7, lw=0, zorder=0)
        trace.plot(smooth, swing, color=style.MUTED, lw=1)
        trace.plot(minutes, samples, "o", ms=4.5, color=style.SOURCE, mec=style.INK, mew=0.6)
        trace.text(30, 0.55, "slow at the turn", ha="center")
        trace.text(13.4, 0.08, "quick in\nthe middle", va="center")
        bars = tally.barh(centres, counts, np.diff(edges), color=style.SOURCE, ec="white")
        tally.bar_label(bars, padding=3)
        tally.set(xlabel="How many dots", xlim=(0, 1.25 * counts.max()))
        return finish(
            figure,
            f"Air temperature swings smoothly by ±{HALF_WIDTH} °C, with {len(samples)} dots at equal steps of time. "
            f"A sideways histogram of the dots piles up at both ends: {counts[-1]} in the top band and {counts[0]} "
            f"in the bottom one, against {counts[len(counts) // 2]} in the middle.",
        )


class DotsScene(Scene):
    """Errors as stacked dots or as bars. Height is in per cent of the errors, so a hundred dots match the bars."""

    _EDGES, _TOP = np.linspace(-0.9, 0.9, 37), 18

    def __init__(self) -> None:
        super().__init__(580, 370)

    def build(self) -> None:
        axes = style.number_line(self.figure.add_axes((0.03, 0.135, 0.94, 0.76), xlim=(-0.9, 0.9)))
        axes.set(xlabel="Error (°C)", ylim=(0, self._TOP + 0.5))
        ticks = np.linspace(-0.75, 0.75, 7)
        axes.set_xticks(ticks, [signed(tick, 2).removesuffix("0") if tick else "0" for tick in ticks])
        self._bars = self.moving(axes.stairs(np.zeros(36), self._EDGES, fill=True, color=style.SOURCE, lw=0))
        self._seams = self.moving(axes.vlines(self._EDGES, 0.1, self._TOP, color="white", lw=0.6))
        self._dots = self.moving(axes.plot([], [], "o", color=style.SOURCE, mec=style.INK, mew=0.7)[0])
        self._ideal = self.moving(axes.plot([], [], color=style.INK, lw=2)[0])
        self._name = self.moving(axes.text(0.62, 4.5, ""))
        self._leader = self.moving(axes.plot([], [], color=style.MUTED, lw=0.8)[0])
        self._title = self.moving(self.figure.text(0.03, 0.94, ""))

    def show(self, source: str, errors: Floats, ideal: tuple[Shape, float] | None) -> Picture:
        """`ideal` is the shape to draw over the errors, with its u."""
        n, step = len(errors), self._EDGES[1] - self._EDGES[0]
        size = 2 if n <= _MOST_LARGE_DOTS else 1  # a dot's width and height, in bins
        edges = self._EDGES[::size]
        places = np.digitize(errors, edges[1:-1])
        counts = np.bincount(places, minlength=len(edges) - 1)
        as_dots = n <= _MOST_DOTS
        heights = counts * (size if as_dots else 100 / n)
        scale = min(1, self._TOP / heights.max())  # a freak pile is squeezed to fit
        self._dots.set_visible(as_dots)
        self._bars.set_visible(not as_dots)
        self._seams.set_visible(not as_dots)
        if as_dots:
            levels = scale * (stack_heights(places.astype(float)) - 1) + 0.5
            self._dots.set(data=(edges[places] + size * step / 2, size * levels), ms=10 * size)
        else:
            self._bars.set_data(scale * heights)
        for artist in (self._ideal, self._name, self._leader):
            artist.set_visible(ideal is not None)
        if ideal:
            along, density = outline(*ideal, reach=self._EDGES[-1])
            curve = 100 * step * scale * density
            self._ideal.set_data(along, curve)
            nearest = np.flatnonzero(curve > 3)[-1]
            self._leader.set_data([along[nearest], 0.6], [3, 5])
            self._name.set_text(f"ideal shape:\n{ideal[0].name}")
        self._title.set_text(f"{source}: {n:,} errors, {'one dot each' if as_dots else 'counted into bars'}")
        return self.frame(
            f"{source}: {'a dot plot' if as_dots else 'a histogram'} of {n:,} errors, from {signed(errors.min(), 2)} "
            f"to {signed(errors.max(), 2)} °C.{f' The ideal shape over it is {ideal[0].name}.' if ideal else ''}"
        )
