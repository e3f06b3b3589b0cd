"""Figures for the length of a piece of string, the example of chapter 09."""

import numpy as np
from matplotlib.patches import Rectangle

from ..display import style
from ..display.picture import Picture, finish
from ..gum.type_b import NORMAL, RECTANGULAR


def string_on_tape() -> Picture:
    """The string as it lies beside the tape, and as it would lie if it were straight."""
    along = np.linspace(0, 8, 400)
    waves = 0.13 * np.sin(3.1 * along) * np.sin(0.39 * along) + 0.05 * np.sin(7.46 * along)
    with style.course_style():
        figure = style.new_figure(660, 210)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(-0.3, 10.7), ylim=(-1.05, 2.35))
        axes.axis("off")
        axes.add_patch(Rectangle((0, -0.45), 10.4, 0.45, fc=style.FAINT, ec=style.MUTED))
        marks = np.arange(0, 10.4, 0.1)
        axes.vlines(marks, np.where(np.arange(len(marks)) % 10, -0.12, -0.26), 0, color=style.MUTED, lw=0.7)
        axes.plot(along, 0.38 + waves, color=style.READING, lw=4)
        axes.plot([0, 9], [1.5, 1.5], color=style.RESULT, lw=4)
        axes.text(0, 0.72, "The string as it lies")
        axes.text(0, 1.72, "The same string, straight")
        axes.text(0, -0.85, "The tape (not to scale)", color=style.MUTED)
        axes.vlines([8, 9], -0.55, [1.1, 1.5], color=style.INK, ls=":", lw=1.2)
        axes.annotate("", (9, 0.95), (8, 0.95), arrowprops={"arrowstyle": "<->", "color": style.INK})
        axes.text(9.12, 0.95, "lost in\nthe bends", va="center")
        axes.text(8.1, -0.85, "what we read", ha="right")
        axes.text(8.9, -0.85, "what we want")
        return finish(
            figure,
            "A wavy string beside a tape ends short of where the same string would end if it were straight. "
            "The gap is the length lost in the bends.",
        )


def string_sources() -> Picture:
    """The four sources' distributions on one scale, each with a bar for ±u."""
    sources = [
        ("Repeatability", NORMAL, (40 / 9 / 10) ** 0.5),
        ("Tape calibration", NORMAL, 5.0 / 2),
        ("Tape divisions", RECTANGULAR, 0.5 / RECTANGULAR.divisor),
        ("Bends", RECTANGULAR, 10 / RECTANGULAR.divisor),
    ]
    edges = np.linspace(-11, 11, 881)
    with style.course_style():
        figure = style.new_figure(660, 330)
        axes = figure.add_axes((0.2, 0.16, 0.6, 0.82), xlim=(-11, 11), ylim=(-3.35, 0.8))
        axes.set(xlabel="Possible error in the length (mm)", xticks=range(-10, 11, 5))
        axes.set_yticks([0.2 - row for row in range(4)], [name for name, _, _ in sources])
        axes.tick_params(left=False)
        axes.spines["left"].set_visible(False)
        for row, (_, shape, u) in enumerate(sources):
            chances = np.diff(shape.fraction_below(edges / u))
            axes.stairs(0.6 * chances / chances.max() - row, edges, baseline=-row, fill=True, color=style.SOURCE)
            axes.axhline(-row, color=style.FAINT, zorder=0)
            axes.errorbar(0, -row - 0.13, xerr=u, color=style.INK, capsize=3, lw=1.5)
            axes.text(11.6, 0.2 - row, f"u = {u:#.3g} mm", va="center")
        return finish(
            figure,
            "Four distributions on one scale. Repeatability is a narrow bell, the tape's calibration "
            "a wider bell, the divisions a very narrow rectangle, and the bends a rectangle 20 mm wide.",
        )
