"""The one look of the course. It is applied figure by figure, never to matplotlib as a whole.

The colours are from Okabe and Ito's colour-blind-safe palette. Each means the same in every chapter.
"""

from contextlib import AbstractContextManager
from importlib.metadata import distribution
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontEntry, fontManager

READING = "#56B4E9"  # what the instrument showed
RESULT = "#0072B2"  # what we state: a result and its interval
SOURCE = "#E69F00"  # one source of uncertainty, or one error
TRUTH = "#000000"  # the true value
OUTSIDE = "#D55E00"  # missed, or beyond a limit
INK = "#222222"
MUTED = "#666666"
FAINT = "#E4E4E4"

DPI = 200  # shown at half size, for sharp type on dense screens

FONTS = ["DejaVu Sans", "IPAexGothic"]  # the second has what the first lacks for Japanese

_SETTINGS: dict[Any, Any] = {
    "font.family": FONTS,
    "font.size": 10.5,
    "text.color": INK,
    "text.parse_math": False,  # a $ in a source's name is only a $
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.facecolor": "none",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "lines.solid_capstyle": "butt",
}


# Importing the font's package would change the user's own figures. It has no bold, so the one face serves for both.
_JAPANESE = str(distribution("matplotlib-fontja").locate_file("matplotlib_fontja/fonts/ipaexg.ttf"))
fontManager.ttflist += [FontEntry(_JAPANESE, name=FONTS[1], weight=weight, size="scalable") for weight in (400, 700)]


def course_style() -> AbstractContextManager[None]:
    """Use round any drawing. It starts from matplotlib's defaults, whatever the user has set."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    return matplotlib.rc_context(defaults | _SETTINGS)


def new_figure(width: int, height: int, automatic_layout: bool = False) -> Figure:
    """A figure of this many screen pixels, unknown to pyplot."""
    figure = Figure(figsize=(width / 100, height / 100), dpi=DPI, facecolor="white")
    figure.set_layout_engine("constrained" if automatic_layout else "none")
    FigureCanvasAgg(figure)
    return figure


def number_line(axes: Axes) -> Axes:
    """Keep only the horizontal axis."""
    axes.set_yticks([])
    axes.spines["left"].set_visible(False)
    return axes
