"""The shapes of distributions and the areas under them, for chapter 05."""

import numpy as np
from matplotlib.axes import Axes

from ..display import style
from ..display.lettering import signed
from ..display.picture import Picture, Scene, finish
from ..gum.type_a import Floats, summarize
from ..gum.type_b import NORMAL, RECTANGULAR, TRIANGULAR, U_SHAPED, Shape
from ..messages import listed

HALF_WIDTH = 0.5  # °C, the limits of all three errors in the incubator lab


def outline(shape: Shape, u: float, reach: float) -> tuple[Floats, Floats]:
    """Errors within ±reach, and the height of the distribution at each. The area of the whole shape is 1."""
    if shape != NORMAL:
        reach = min(reach, u * shape.divisor)
    edges = np.linspace(-reach, reach, 401)
    heights = np.diff(shape.fraction_below(edges / u)) / np.diff(edges)
    # The ends drop to the axis, so that the outline can be filled.
    return np.r_[-reach, -reach, (edges[1:] + edges[:-1]) / 2, reach, reach], np.pad(np.pad(heights, 1, "edge"), 1)


def percent_within(shape: Shape, k: float) -> str:
    """The share within ±k·u. It says 100 % only when nothing at all is left outside."""
    percent = 100 * float(np.diff(shape.fraction_below(np.array([-k, k])))[0])
    return "100 %" if percent > 100 - 1e-9 else f"{percent:.{2 if percent >= 99.95 else 1}f} %"


def _span(axes: Axes, half: float, height: float) -> None:
    axes.errorbar(0, height, xerr=half, color=style.INK, capsize=4, lw=1.8, capthick=1.8)


def normal_areas() -> Picture:
    """The bell, and how much of it lies within one, two and three standard deviations."""
    with style.course_style():
        figure = style.new_figure(620, 330)
        axes = style.number_line(figure.add_axes((0.03, 0.15, 0.94, 0.83), xlim=(-3.8, 3.8), ylim=(0, 0.67)))
        axes.set_xlabel("Distance from the mean (standard deviations)")
        axes.set_xticks(range(-3, 4), [signed(tick, 0) for tick in range(-3, 4)])
        for k, opacity in ((1, 1.0), (2, 0.35), (3, 0.25)):
            height = 0.36 + 0.085 * k
            axes.fill(*outline(NORMAL, 1, k), fc=style.SOURCE, alpha=opacity, lw=0)
            axes.vlines([-k, k], 0, height, color=style.MUTED, ls=":", lw=1.2)
            _span(axes, k, height)
            axes.text(0, height + 0.018, f"{percent_within(NORMAL, k)} within ±{k}", ha="center")
        axes.plot(*outline(NORMAL, 1, 3.8), color=style.INK, lw=1.5)
        shares = listed(f"{percent_within(NORMAL, k)} within {k}" for k in (1, 2, 3))
        return finish(figure, f"The bell of the normal distribution, with {shares} standard deviations of the mean.")


def three_shapes() -> Picture:
    """The same limits give three values of u: the more errors lie near the limits, the larger it is."""
    shapes = {"Triangular": TRIANGULAR, "Rectangular": RECTANGULAR, "U-shaped": U_SHAPED}
    described = []
    with style.course_style():
        figure = style.new_figure(660, 290, automatic_layout=True)
        figure.supxlabel("Possible error (°C)", size="medium")
        for axes, (name, shape) in zip(figure.subplots(1, 3), shapes.items(), strict=True):
            u, divisor = HALF_WIDTH / shape.divisor, f"√{shape.divisor**2:.0f}"
            style.number_line(axes).set(xlim=(-0.62, 0.62), ylim=(-0.75, 2.7))
            axes.set_xticks([-HALF_WIDTH, 0, HALF_WIDTH], [signed(-HALF_WIDTH, 1), "0", signed(HALF_WIDTH, 1)])
            axes.set_title(f"u = {HALF_WIDTH}/{divisor} = {u:.3f} °C", size="medium")
            axes.annotate(name, (0.5, 1), (0, 22), "axes fraction", "offset points", ha="center", weight="bold")
            axes.fill(*outline(shape, u, HALF_WIDTH), fc=style.SOURCE, ec=style.INK, lw=1.2)
            axes.vlines([-HALF_WIDTH, HALF_WIDTH], -0.75, 2.7, color=style.MUTED, ls=":", lw=1)
            _span(axes, u, -0.22)
            for end, text in ((-u, "−u"), (u, "+u")):
                axes.text(end, -0.6, text, ha="center")
            described.append(f"{name}: divisor {divisor}, u = {u:.3f} °C.")
        return finish(figure, f"Three distributions with the same limits, ±{HALF_WIDTH} °C. {' '.join(described)}")


def odd_shapes() -> Picture:
    """Two distributions whose mean is not their most common value."""
    random = np.random.RandomState(2)
    pins = np.r_[random.normal(19.95, 0.015, 1000), random.normal(20.05, 0.015, 1000)]
    askew = 300 * (1 / np.cos(np.radians(random.normal(0, 2, 2000))) - 1)  # a 300 mm length, some 2° out of line
    pin_mean, askew_mean = summarize(pins).mean, summarize(askew).mean
    with style.course_style():
        figure = style.new_figure(660, 290, automatic_layout=True)
        left, right = figure.subplots(1, 2)
        left.set(xlabel="Length of a pin (mm)", ylabel="How many", xticks=[19.9, 19.95, 20, 20.05, 20.1])
        right.set(xlabel="Error of the reading (mm)", xlim=(-0.42, 1.25), xticks=[0, 0.5, 1])
        panels = [
            (left, "Two-peaked: pins from two machines", pins, np.linspace(19.89, 20.11, 34), pin_mean),
            (right, "Skewed: a ruler laid askew", askew, np.linspace(0, 1.25, 26), askew_mean),
        ]
        for axes, title, values, edges, mean in panels:
            tallest = np.max(axes.hist(values, edges.tolist(), color=style.SOURCE, ec="white", lw=0.5)[0])
            axes.set(ylim=(0, 1.35 * tallest), yticks=[])
            axes.set_title(title, size=10, weight="bold")
            axes.plot([mean, mean], [0, 1.12 * tallest], "--D", markevery=[1], color=style.RESULT, lw=1.5)
            axes.text(mean, 1.19 * tallest, f"mean {mean:.2f} mm", ha="center", color=style.RESULT)
        right.text(0.125, 0.12, "never\nshort", transform=right.transAxes, ha="center", color=style.MUTED)
        right.text(0.72, 0.12, "now and then\nmuch too long", transform=right.transAxes, ha="center", color=style.MUTED)
        return finish(
            figure,
            f"Two histograms. Pins from two machines make two peaks, and their mean, {pin_mean:.2f} mm, falls in the "
            "gap between. The errors of a ruler laid askew pile up at zero, with a tail on the long side only, "
            f"and have a mean of {signed(askew_mean, 2)} mm.",
        )


class AreaScene(Scene):
    """One shape with u = 1, shaded within ±k."""

    _REACH, _TOP, _SPAN = 3.6, 0.7, 0.73

    def __init__(self) -> None:
        super().__init__(580, 330)

    def build(self) -> None:
        axes = style.number_line(self.figure.add_axes((0.03, 0.15, 0.94, 0.83)))
        axes.set(xlim=(-self._REACH, self._REACH), ylim=(0, 0.86), xlabel="Possible error, in multiples of u")
        axes.set_xticks(range(-3, 4), ["−3u", "−2u", "−u", "0", "+u", "+2u", "+3u"])
        self._whole = self.moving(axes.fill(0, 0, fc=style.FAINT, lw=0)[0])
        self._inside = self.moving(axes.fill(0, 0, fc=style.SOURCE, lw=0)[0])
        self._curve = self.moving(axes.plot([], [], color=style.INK, lw=1.5)[0])
        self._edges = self.moving(axes.plot([], [], ":", color=style.INK, lw=1.2)[0])
        self._bar = self.moving(axes.plot([], [], "-|", color=style.INK, lw=1.8, ms=9, mew=1.8)[0])
        self._label = self.moving(axes.text(0, self._SPAN + 0.04, "", ha="center", size=13, weight="bold"))

    def show(self, shape: Shape, k: float) -> Picture:
        for patch, reach in ((self._whole, self._REACH), (self._inside, k)):
            errors, heights = outline(shape, 1, reach)
            patch.set_xy(np.c_[errors, np.minimum(heights, self._TOP)])  # a U's horns have no top
        self._curve.set_data(*self._whole.get_xy()[:-1].T)
        self._edges.set_data([-k, -k, np.nan, k, k], [0, self._SPAN, np.nan, 0, self._SPAN])
        self._bar.set_data([-k, k], [self._SPAN] * 2)
        share = f"{percent_within(shape, k)} within ±{'' if k == 1 else f'{k:g}'}u"
        self._label.set_text(share)
        return self.frame(f"A {shape.name} distribution with its middle shaded: {share}.")
