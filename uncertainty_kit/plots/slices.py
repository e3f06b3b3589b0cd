"""One slice for each input of a tank's volume, V = x·y·z, with the other two held still."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.collections import PolyCollection

from ..display import style
from ..display.picture import Picture, Scene
from .carrying import CURVE, OUTPUT_TAG, Carry, plain

INPUTS = {"x": "Length", "y": "Width", "z": "Height"}
SHORTEST, LONGEST = 1, 5  # m
_REACH = LONGEST + 0.3
_PIXELS = np.array([(8.5, 0), (3.6, 3.2), (0, 8.5)])  # where a metre along each edge leads in the sketch
# The face that each input pushes outwards, by its corners on a unit cube: the end, the front and the top.
_FACES = np.array(
    [
        [(1, 0, 0), (1, 1, 0), (1, 1, 1), (1, 0, 1)],
        [(0, 0, 0), (1, 0, 0), (1, 0, 1), (0, 0, 1)],
        [(0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)],
    ]
)


def slopes_of(sizes: Sequence[float]) -> list[float]:
    """The slope along each input is the product of the other two."""
    return [math.prod([*sizes[:place], *sizes[place + 1 :]]) for place in range(len(sizes))]


class SlicesScene(Scene):
    def __init__(self, u: float) -> None:
        self._u = u
        super().__init__(580, 400)

    def build(self) -> None:
        self._panels = []
        for place, (name, word) in enumerate(INPUTS.items()):
            left = (56 + 176 * place) / 580
            axes = self.figure.add_axes((left, 0.115, 162 / 580, 0.69), xlim=(0, _REACH), ylim=(0, _REACH * LONGEST**2))
            axes.set(xlabel=f"{word}, {name} (m)", xticks=range(LONGEST + 1), yticks=range(0, 126, 25))
            axes.tick_params(labelleft=not place)
            axes.set_ylabel("" if place else "Volume, V (m³)", labelpad=1)
            top = self.figure.add_axes((left, 0.82, 162 / 580, 0.18), xlim=(-2, 160), ylim=(-4, 68))
            top.axis("off")
            fills = [style.SOURCE if face == place else "white" for face in range(len(_FACES))]
            box = PolyCollection([], fc=fills, ec=style.INK, lw=0.8, joinstyle="round")
            self.moving(top.add_collection(box, autolim=False))
            top.text(64, 48, f"slope = {' × '.join(other for other in INPUTS if other != name)}", size=9.5)
            slope = self.moving(top.text(64, 30, "", size=10, weight="bold"))
            spread = self.moving(top.text(67, 7, "", OUTPUT_TAG, size=10))
            bands = Carry(axes, self.moving)
            line = self.moving(axes.plot([], [], **CURVE)[0])
            point = self.moving(axes.plot([], [], "o", color=style.INK, ms=6)[0])
            self._panels.append((box, slope, spread, bands, line, point))

    def show(self, sizes: Sequence[float]) -> Picture:
        volume, described = math.prod(sizes), []
        for name, size, c, panel in zip(INPUTS, sizes, slopes_of(sizes), self._panels, strict=True):
            box, slope, spread, bands, line, point = panel
            box.set_verts(list(_FACES * sizes @ _PIXELS))
            slope.set_text(f"{plain(c)} m³/m")
            spread.set_text(f"±{plain(c * self._u)} m³")
            within = size + self._u * np.array([-1, 0, 1])
            bands.place(within, c * within)
            line.set_data([0, _REACH], [0, c * _REACH])
            point.set_data([size], [volume])
            described.append(f"at {name} = {size:g} m the slope is {slope.get_text()} and gives {spread.get_text()}")
        return self.frame(
            f"Three straight lines show a tank's volume, {plain(volume)} m³, against each input with the other two "
            f"held. On each, ±{self._u:g} m goes up and across: {'; '.join(described)}. Above each line is the tank, "
            "shaded on the face that moves."
        )
