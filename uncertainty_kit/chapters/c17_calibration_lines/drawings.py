"""The apparatus of chapter 17."""

from matplotlib.axes import Axes
from matplotlib.patches import Ellipse, Rectangle

from ...display import style
from ...display.picture import Picture, finish
from ...quantities.printing import signed
from ..shared.sketch import sketch
from .figures import CORRECTIONS, READINGS


def _draw_thermometer(axes: Axes, side: int, name: str, reading: float, colour: str) -> None:
    """A display on one side of the bath, with a cable to its probe."""
    middle, probe = 3.1 * side, 0.3 * side
    axes.add_patch(Rectangle((middle - 1.45, 5.2), 2.9, 1.0, fc="white", ec=colour, lw=3))
    axes.text(middle, 5.68, f"{reading:.3f} °C", ha="center", va="center", size=15)
    axes.text(middle, 6.45, name, ha="center", size=14)
    axes.plot([middle - 1.45 * side, probe, probe], [5.7, 5.7, 5.0], color=style.MUTED, lw=1.5)
    axes.add_patch(Rectangle((probe - 0.17, 4.3), 0.34, 0.8, fc=colour, lw=0, zorder=3))
    axes.plot([probe, probe], [4.3, 1.5], color=colour, lw=4, solid_capstyle="round")


def bath() -> Picture:
    reading, correction = READINGS[0], CORRECTIONS[0]
    working = f"correction = {reading + correction:.3f} − {reading:.3f} = {signed(correction, 3)} °C"
    with sketch(520, 400, xlim=(-5.2, 5.2), ylim=(-0.8, 7.2), aspect="equal") as (figure, axes):
        axes.add_patch(Rectangle((-3.9, 0.3), 7.8, 3.7, fc=style.FAINT, ec=style.MUTED))
        axes.add_patch(Rectangle((-3.6, 0.6), 7.2, 3.42, fc="white", lw=0))
        axes.add_patch(Rectangle((-3.6, 0.6), 7.2, 3.0, fc=style.READING, alpha=0.2, lw=0))
        axes.plot([-3.6, -3.6, 3.6, 3.6], [4, 0.6, 0.6, 4], color=style.MUTED, lw=1)
        _draw_thermometer(axes, -1, "your thermometer", reading, style.READING)
        _draw_thermometer(axes, 1, "reference", reading + correction, style.INK)
        axes.text(-0.65, 1.5, "tips close\ntogether", ha="right", va="center", size=14)
        axes.text(-3.4, 3.05, "water", size=14)
        axes.plot([2.9, 2.9], [4.3, 1.3], color=style.MUTED, lw=2)
        axes.add_patch(Rectangle((2.6, 4.2), 0.6, 0.5, fc=style.MUTED, lw=0))
        axes.plot([2.9, 3.75, 3.75], [4.45, 4.45, 4.0], color=style.MUTED, lw=2)
        for across in (2.62, 3.18):
            axes.add_patch(Ellipse((across, 1.3), 0.56, 0.24, fc=style.MUTED, lw=0))
        axes.text(2.7, 2.4, "mixer", ha="right", size=14)
        axes.text(0, -0.45, working, ha="center", size=14)
        return finish(
            figure,
            "Two thermometers stand in one bath of water, with their tips close together. A mixer keeps the water "
            f"moving. Your thermometer shows {reading:.3f} °C, and the reference shows {reading + correction:.3f} °C. "
            f"So the {working}.",
        )
