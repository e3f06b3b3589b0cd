"""Figures as pixels: a finished `Picture`, and a `Scene` that redraws only what moves."""

import base64
import html
import io
from dataclasses import dataclass
from typing import Any, TypeVar, cast

import numpy as np
from markupsafe import Markup
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from .style import course_style, new_figure

A = TypeVar("A", bound=Artist)


@dataclass(frozen=True, repr=False)
class Picture:
    """A figure with its alt text, which shows itself in a notebook."""

    png: bytes
    width: int
    alt: str

    @property
    def height(self) -> int:
        return Image.open(io.BytesIO(self.png)).height // 2

    def tag(self, width: int | None = None) -> Markup:
        """As HTML."""
        source = f"data:image/png;base64,{base64.b64encode(self.png).decode('ascii')}"
        return Markup(f'<img src="{source}" width="{width or self.width}" alt="{html.escape(self.alt)}">')

    def _repr_mimebundle_(self, **_: object) -> tuple[dict[str, str], dict[str, Any]]:
        encoded = base64.b64encode(self.png).decode("ascii")
        # JupyterLab gives a bare PNG no alt text, so it gets the same picture as HTML.
        data = {"image/png": encoded, "text/html": str(self.tag()), "text/plain": self.alt}
        return data, {"image/png": {"width": self.width, "alt": self.alt}}

    def __repr__(self) -> str:
        return self.alt


def _capture(figure: Figure, alt: str, compression: int) -> Picture:
    pixels = np.asarray(cast(FigureCanvasAgg, figure.canvas).buffer_rgba())
    stream = io.BytesIO()
    Image.fromarray(pixels).convert("RGB").save(stream, "png", compress_level=compression)
    return Picture(stream.getvalue(), pixels.shape[1] // 2, alt)


def finish(figure: Figure, alt: str) -> Picture:
    figure.canvas.draw()
    return _capture(figure, alt, compression=6)


class Scene:
    """A figure whose axes and labels are drawn once. A frame repaints only the artists that move."""

    def __init__(self, width: int, height: int) -> None:
        self._moving: list[Artist] = []
        with course_style():
            self.figure = new_figure(width, height)
            self.build()
            self._canvas = cast(FigureCanvasAgg, self.figure.canvas)
            self.draw_background()

    def draw_background(self) -> None:
        self._canvas.draw()
        self._background = self._canvas.copy_from_bbox(self.figure.bbox)

    def build(self) -> None:
        """Draw what holds still, and pass what does not to `moving`."""
        raise NotImplementedError

    def moving(self, artist: A) -> A:
        artist.set_animated(True)
        self._moving.append(artist)
        return artist

    def frame(self, alt: str) -> Picture:
        self._canvas.restore_region(self._background)
        for artist in self._moving:
            self.figure.draw_artist(artist)
        return _capture(self.figure, alt, compression=1)
