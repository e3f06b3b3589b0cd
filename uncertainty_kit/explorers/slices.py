"""A model of three inputs has three slopes, and each depends on where the others stand."""

import math

import ipywidgets as widgets

from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..messages import listed
from ..plots.carrying import plain
from ..plots.slices import INPUTS, LONGEST, SHORTEST, SlicesScene, slopes_of

_U = 0.25  # m, for each input: large enough for the bands to be seen


class Slices(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = SlicesScene(_U)
        self.x, self.y, self.z = (
            self.slider(f"{word}, {name} in m", start, SHORTEST, LONGEST, 0.1)
            for (name, word), start in zip(INPUTS.items(), (2, 3, 4), strict=True)
        )
        return [labelled(slider) for slider in (self.x, self.y, self.z)]

    def draw(self) -> tuple[Picture, str]:
        sizes = [round(slider.value, 1) for slider in (self.x, self.y, self.z)]
        slopes = slopes_of(sizes)
        carried = listed(f"±{plain(c * _U)} m³ from {name}" for name, c in zip(INPUTS, slopes, strict=True))
        sentence = (
            f"V = {plain(math.prod(sizes))} m³. The slopes are {listed(map(plain, slopes))} m³/m: each is the area "
            f"of the shaded face. So ±{_U:g} m comes across as {carried}."
        )
        return self.scene.show(sizes), sentence


def slices() -> None:
    """A tank's volume against its length, its width and its height, one at a time."""
    Slices().show()
