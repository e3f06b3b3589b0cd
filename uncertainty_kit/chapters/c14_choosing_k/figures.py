"""Figures for chapter 14, and the scenes that its explorers move."""

import math

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.patches import Polygon, Rectangle

from ...display import style
from ...display.brackets import brackets_below
from ...display.lettering import U_C
from ...display.picture import Picture, Scene, finish
from ...gum.coverage import Term, exact_coverage, k_from_shape, k_from_t
from ...gum.type_a import Floats
from ...gum.type_b import NORMAL, RECTANGULAR
from ..c08_coverage_and_reporting.figures import GRID, sum_of_rectangles
from ..shared.readings import pile_up

# What an s from a few readings does to an interval, for the concrete cubes of chapter 14.

TRUE_STRENGTH, TRUE_SCATTER = 42, 1  # MPa
LABS = 50
_REACH = 4  # MPa, from the true value to either end of the axis
_LARGEST_S = 3  # MPa


class LabsScene(Scene):
    """Each lab's interval over its s. The labs stand in order of s, so that the misses gather at one end."""

    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        across, limits = (0, LABS + 1), (TRUE_STRENGTH - _REACH, TRUE_STRENGTH + _REACH)
        upper = self.figure.add_axes((0.1, 0.31, 0.77, 0.59), xlim=across, ylim=limits, xticks=[])
        upper.set(ylabel="Mean strength (MPa)", yticks=range(limits[0], limits[1] + 1, 2))
        upper.spines["bottom"].set_visible(False)
        upper.text(LABS + 1.7, TRUE_STRENGTH, f"true\nvalue,\n{TRUE_STRENGTH}", va="center")
        lower = self.figure.add_axes((0.1, 0.08, 0.77, 0.17), xlim=across, ylim=(0, _LARGEST_S), xticks=[])
        lower.set(ylabel="s (MPa)", xlabel=f"{LABS} laboratories, from the smallest s to the largest", yticks=range(3))
        lower.text(LABS + 1.7, TRUE_SCATTER, f"true\nscatter,\n{TRUE_SCATTER}", va="center")
        self.figure.align_ylabels()
        self._intervals, self._spreads = LineCollection([]), LineCollection([], lw=4)
        for axes, bars, truth in ((upper, self._intervals, TRUE_STRENGTH), (lower, self._spreads, TRUE_SCATTER)):
            self.moving(axes.add_collection(bars, autolim=False))
            self.moving(axes.axhline(truth, color=style.TRUTH, lw=1.2))
        self._arrows = [
            self.moving(upper.plot([], [], marker, color=style.RESULT, ms=6, mew=0, clip_on=False)[0])
            for marker in "v^"
        ]
        self._means = self.moving(upper.plot([], [], "D", color=style.RESULT, ms=3.2, mew=0)[0])
        self._crosses = self.moving(upper.plot([], [], "x", color=style.INK, ms=5.5, mew=1.3)[0])
        self._covered = self.moving(self.figure.text(0.1, 0.94, "", size=12, weight="bold", color=style.RESULT))
        self._missed = self.moving(self.figure.text(0.87, 0.94, "", size=12, ha="right", color=style.OUTSIDE))

    def show(self, means: Floats, s: Floats, reaches: Floats, hit: np.ndarray) -> Picture:
        places = 1 + np.argsort(np.argsort(s))
        colours = [style.READING if covers else style.OUTSIDE for covers in hit]
        for bars, low, high in ((self._intervals, means - reaches, means + reaches), (self._spreads, 0 * s, s)):
            bars.set_segments(list(np.array([[places, low], [places, high]]).transpose(2, 0, 1)))
            bars.set_color(colours)
        self._intervals.set_linewidth(np.where(hit, 2, 3).tolist())
        for arrows, side in zip(self._arrows, (-1, 1), strict=True):
            off = places[side * (means - TRUE_STRENGTH) + reaches > _REACH]
            arrows.set_data(off, np.full(len(off), TRUE_STRENGTH + side * _REACH))
        self._means.set_data(places[hit], means[hit])
        self._crosses.set_data(places[~hit], means[~hit])
        missed = int(np.sum(~hit))
        self._covered.set_text(f"{LABS - missed} of {LABS} cover the true value")
        self._missed.set_text(f"{missed} {'misses' if missed == 1 else 'miss'} it (×)")
        return self.frame(
            f"The intervals of {LABS} laboratories, in order of s, from {s.min():.2f} to {s.max():.2f} MPa. "
            f"{LABS - missed} cross the line of the true value, {TRUE_STRENGTH} MPa. Misses: {missed}, marked with a "
            f"cross, and {np.sum(~hit & (s < TRUE_SCATTER))} of them with an s under the true {TRUE_SCATTER} MPa."
        )


def _t_density(x: Floats, dof: float) -> Floats:
    if math.isinf(dof):
        return np.exp(-(x**2) / 2) / math.sqrt(2 * math.pi)
    peak = math.gamma((dof + 1) / 2) / math.gamma(dof / 2) / math.sqrt(dof * math.pi)
    return peak * (1 + x**2 / dof) ** (-(dof + 1) / 2)


def t_curves() -> Picture:
    """The fewer the readings, the longer the tails, and the further 95 % reaches."""
    x = np.linspace(-6, 6, 601)
    curves = [  # ν, its name, its line, where the label points, and where the label stands
        (math.inf, "normal", {"color": style.INK, "lw": 1.3, "ls": "--"}, 0.2, (1.3, 0.395)),
        (9, "ν = 9", {"color": style.READING, "lw": 2.2}, 0.85, (1.9, 0.29)),
        (2, "ν = 2", {"color": style.RESULT, "lw": 3}, 2.8, (3.0, 0.11)),
    ]
    factors = {name: k_from_t(0.95, dof) for dof, name, *_ in curves}
    with style.course_style():
        figure = style.new_figure(660, 420)
        axes = style.number_line(figure.add_axes((0.03, 0.12, 0.94, 0.87), xlim=(-6, 6), ylim=(0, 0.43)))
        axes.set(xlabel="Error of the mean, in multiples of the laboratory's own u", xticks=range(-6, 7))
        for dof, name, line, at, place in curves:
            axes.plot(x, _t_density(x, dof), zorder=3 if math.isinf(dof) else 2)[0].update(line)
            words = f"{name} (dashed)" if math.isinf(dof) else f"t, {name} ({dof + 1} readings)"
            leader = {"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 0, "relpos": (0, 0.3)}
            axes.annotate(words, (at, np.interp(at, x, _t_density(x, dof))), place, arrowprops=leader)
        brackets_below(axes, {f"{name}: 95 % in ±{k:.2f}": k for name, k in factors.items()}, row=0.06)
        described = "; ".join(f"{name}, ±{k:.2f}" for name, k in factors.items())
        return finish(
            figure,
            "The normal distribution, and Student's t for 9 and 2 degrees of freedom. A smaller ν gives a lower "
            f"peak and longer tails. Brackets show where 95 % of each lies: {described}.",
        )


def wandering_U() -> Picture:
    """Twenty labs do the same job equally well, and from three readings they state very different U."""
    random, labs, widest = np.random.RandomState(1093), 20, 6
    described = []
    with style.course_style():
        figure = style.new_figure(660, 360)
        axes = figure.add_axes((0.17, 0.14, 0.81, 0.85), xlim=(0, widest), ylim=(0, 306))  # a pixel to a unit
        axes.set_xlabel("The U that each laboratory states, at 95 % (MPa)")
        bases = {3: 258, 10: 166, 30: 30}
        axes.set_yticks(list(bases.values()), [f"{n} readings" for n in bases], weight="bold")
        axes.tick_params(left=False)
        axes.spines["left"].set_visible(False)
        for n, base in bases.items():
            s = random.normal(TRUE_STRENGTH, TRUE_SCATTER, (labs, n)).std(axis=1, ddof=1)
            U = np.round(k_from_t(0.95, n - 1) * s / math.sqrt(n), 2)
            levels, size = pile_up(U * 535 / widest, room=110, largest=8)
            axes.axhline(base, color=style.FAINT, zorder=0)
            axes.plot(U, base + size * (levels - 1), "o", ms=0.72 * size, color=style.RESULT, mec="white", mew=0.4)
            for end, side in ((U.min(), "right"), (U.max(), "left")):
                axes.vlines(end, base - 11, base, color=style.MUTED, lw=0.8, zorder=1)
                axes.text(end + (0.04 if side == "right" else -0.04), base - 23, f"{end:.2f}", ha=side, size=9.5)
            ratio = f"{U.max() / U.min():.1f}"
            axes.text(widest, base + 7, f"largest ÷\nsmallest: {ratio}", ha="right", color=style.MUTED)
            described.append(f"From {n} readings, U runs from {U.min():.2f} to {U.max():.2f} MPa, a ratio of {ratio}.")
        return finish(figure, f"Three strips of dots, one dot for each of {labs} laboratories. {' '.join(described)}")


# Totals that one or two rectangular errors dominate.

_STRING_NORMALS = (2.1 / math.sqrt(10), 2.5)  # u in mm: repeatability, and the tape's calibration
_STRING_RECTANGLES = (0.5, 10)  # half-widths in mm: the tape's divisions, and the bends


class TrapezoidScene(Scene):
    """Two rectangles and their total, all on one scale. The first is ±1, so the total's top is always 0.5 high."""

    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        axes = style.number_line(self.figure.add_axes((0.03, 0.125, 0.94, 0.865), xlim=(-2.2, 2.2), ylim=(0, 1.24)))
        axes.set_xlabel("Error, in the same unit as a₁ and a₂")
        for name, height in (("First error", 1.16), ("Second error", 1.02), ("Their total", 0.84)):
            axes.text(-2.2, height, name, va="center", weight="bold")
        axes.axhline(0.92, color=style.FAINT)
        first, self._second = (Rectangle((-1, y), 2, 0.1, fc=style.SOURCE, ec=style.INK, lw=0.8) for y in (1.11, 0.97))
        axes.add_patch(first)
        self.moving(axes.add_patch(self._second))
        axes.text(1.08, 1.16, "±1", va="center")
        self._width = self.moving(axes.text(1.08, 1.02, "", va="center"))
        self._whole = self.moving(axes.add_patch(Polygon([(0, 0)], fc="white", ec=style.OUTSIDE, hatch="//////", lw=0)))
        self._inside = self.moving(axes.add_patch(Polygon([(0, 0)], fc=style.READING, lw=0)))
        self._outline = self.moving(axes.plot([], [], color=style.RESULT, lw=2.2)[0])
        self._brackets = []
        for height, colour, dashes in ((0.57, style.RESULT, "-"), (0.73, style.INK, "--")):
            line = axes.plot([], [], color=colour, lw=1.3, ls=dashes)[0]
            words = axes.text(0, height + 0.03, "", ha="center", color=colour, parse_math=True)
            self._brackets.append((height, self.moving(line), self.moving(words)))
        self._brackets[0][2].set_fontweight("bold")

    def show(self, a: float, shape: str, u_c: float, k: float, covered: float) -> Picture:
        self._second.set(x=-a, width=2 * a)
        self._width.set_text(f"±{a:g}" if a else "none")
        corners, heights, reach = [-1 - a, a - 1, 1 - a, 1 + a], [0, 0.5, 0.5, 0], k * u_c
        self._whole.set(xy=np.column_stack([corners, heights]))
        self._outline.set_data(corners, heights)
        x = np.clip(corners, -reach, reach)
        self._inside.set(xy=[(-reach, 0), *zip(x, np.interp(x, corners, heights), strict=True), (reach, 0)])
        percent = f"{100 * covered:.1f} %"
        labels = {f"95 %: ±{k:.2f}{U_C} = ±{reach:.2f}": reach, f"{percent}: ±2{U_C} = ±{2 * u_c:.2f}": 2 * u_c}
        for (height, line, words), (text, end) in zip(self._brackets, labels.items(), strict=True):
            line.set_data([-end, -end, end, end], [0, height, height, 0])
            words.set_text(text)
        return self.frame(
            f"Rectangular errors of ±1 and ±{a:g}. Their total is a {shape} that reaches ±{1 + a:g}. Its middle 95 % "
            f"is shaded, out to ±{reach:.2f}. Dashed lines mark two combined standard uncertainties, ±{2 * u_c:.2f}, "
            f"which cover {percent}."
        )


def string_coverage() -> Picture:
    """The bends dominate the string's budget, but the other terms round off their rectangle."""
    terms = [Term(u, NORMAL) for u in _STRING_NORMALS]
    terms += [Term(a / RECTANGULAR.divisor, RECTANGULAR) for a in _STRING_RECTANGLES]
    u_c = math.hypot(*(term.u for term in terms))
    u_rectangles = math.hypot(*_STRING_RECTANGLES) / RECTANGULAR.divisor
    x = GRID * u_rectangles
    normal = np.exp(-0.5 * (x / math.hypot(*_STRING_NORMALS)) ** 2)
    density = np.convolve(sum_of_rectangles(_STRING_RECTANGLES) / u_rectangles, normal / normal.sum(), "same")
    factors = round(k_from_shape(RECTANGULAR, 0.95), 2), exact_coverage(terms, 2, 0.95)[1], 2
    reaches = {
        f"k = {k:.3g} covers {100 * exact_coverage(terms, k, 0.95)[0]:.1f} %  (±{k * u_c:.1f} mm)": k * u_c
        for k in factors
    }
    edge = RECTANGULAR.divisor * u_c
    with style.course_style():
        figure = style.new_figure(660, 400)
        axes = style.number_line(figure.add_axes((0.03, 0.125, 0.94, 0.865), xlim=(-21, 21), ylim=(0, 0.057)))
        axes.set_xlabel("Total error in the string's length (mm)")
        axes.add_patch(Rectangle((-edge, 0), 2 * edge, 0.5 / edge, fc=style.FAINT, ec=style.MUTED, ls="--", lw=1))
        axes.plot(x, density, color=style.RESULT, lw=2.5)
        axes.text(0, 0.052, "the exact total", ha="center", color=style.RESULT, weight="bold")
        axes.text(edge + 0.5, 0.5 / edge, f"a pure rectangle\nwith the same {U_C}", va="top", parse_math=True)
        brackets_below(axes, reaches, row=0.0105)
        return finish(
            figure,
            "The string's total error has a flat top, rounded corners, and tails that reach beyond a pure rectangle "
            f"with the same combined standard uncertainty, {u_c:.2f} mm. Brackets below it: {'; '.join(reaches)}.",
        )
