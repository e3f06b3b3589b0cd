"""What an s from a few readings does to an interval, for the concrete cubes of chapter 14."""

import math

import numpy as np
from matplotlib.collections import LineCollection

from ..display import style
from ..display.brackets import brackets_below
from ..display.picture import Picture, Scene, finish
from ..gum.coverage import k_from_t
from ..gum.type_a import Floats
from .readings import pile_up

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
        lower.set(ylabel="s (MPa)", xlabel=f"{LABS} labs, from the smallest s to the largest", yticks=range(3))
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
        self._caught = self.moving(self.figure.text(0.1, 0.94, "", size=12, weight="bold", color=style.RESULT))
        self._missed = self.moving(self.figure.text(0.87, 0.94, "", size=12, ha="right", color=style.OUTSIDE))

    def show(self, means: Floats, s: Floats, reaches: Floats, hit: np.ndarray) -> Picture:
        places = 1 + np.argsort(np.argsort(s))
        colours = [style.READING if caught else style.OUTSIDE for caught in hit]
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
        self._caught.set_text(f"{LABS - missed} of {LABS} catch the true value")
        self._missed.set_text(f"{missed} {'misses' if missed == 1 else 'miss'} it (×)")
        return self.frame(
            f"{LABS} labs' intervals side by side, in order of each lab's s, from {s.min():.2f} to {s.max():.2f} MPa. "
            f"{LABS - missed} cross the line of the true value, {TRUE_STRENGTH} MPa. Misses: {missed}, marked with a "
            f"cross, and {np.sum(~hit & (s < TRUE_SCATTER))} of them with an s under the true {TRUE_SCATTER} MPa."
        )


def _t_density(x: Floats, dof: float) -> Floats:
    if math.isinf(dof):
        return np.exp(-(x**2) / 2) / math.sqrt(2 * math.pi)
    peak = math.gamma((dof + 1) / 2) / math.gamma(dof / 2) / math.sqrt(dof * math.pi)
    return peak * (1 + x**2 / dof) ** (-(dof + 1) / 2)


def t_curves() -> Picture:
    """The fewer the readings, the fatter the tails, and the further 95 % reaches."""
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
        axes.set(xlabel="Error of the mean, in multiples of the lab's own u", xticks=range(-6, 7))
        for dof, name, line, at, place in curves:
            axes.plot(x, _t_density(x, dof), zorder=3 if math.isinf(dof) else 2)[0].update(line)
            words = f"{name} (dashed)" if math.isinf(dof) else f"t, {name} ({dof + 1} readings)"
            leader = {"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "shrinkB": 0, "relpos": (0, 0.3)}
            axes.annotate(words, (at, np.interp(at, x, _t_density(x, dof))), place, arrowprops=leader)
        brackets_below(axes, {f"{name}: 95 % in ±{k:.2f}": k for name, k in factors.items()}, row=0.06)
        described = "; ".join(f"{name}, ±{k:.2f}" for name, k in factors.items())
        return finish(
            figure,
            "The normal bell and Student's t for 9 and 2 degrees of freedom. The smaller ν is, the lower the peak "
            f"and the fatter the tails. Brackets show where 95 % of each lies: {described}.",
        )


def wandering_U() -> Picture:
    """Twenty labs do the same job equally well, and from three readings they state very different U."""
    random, labs, widest = np.random.RandomState(1093), 20, 6
    described = []
    with style.course_style():
        figure = style.new_figure(660, 360)
        axes = figure.add_axes((0.17, 0.14, 0.81, 0.85), xlim=(0, widest), ylim=(0, 306))  # a pixel to a unit
        axes.set_xlabel("The U that each lab states, at 95 % (MPa)")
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
        return finish(figure, f"Three strips of dots, one dot for each of {labs} identical labs. {' '.join(described)}")
