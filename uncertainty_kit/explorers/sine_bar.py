"""The same two lengths give a better angle at some tilts than at others."""

import ipywidgets as widgets
import numpy as np

from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..plots.angles import STEEPEST, SineBarScene, angle_parts


class SineBarAngle(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = SineBarScene()
        self.angle = self.slider("Angle, degrees", 30, 5, STEEPEST, 1)
        self.u_stack = self.slider("Stack's u(E), µm", 2, 0.5, 4, 0.5)
        self.u_bar = self.slider("Bar's u(L), µm", 3, 0.5, 4, 0.5)
        return [labelled(slider) for slider in (self.angle, self.u_stack, self.u_bar)]

    def draw(self) -> tuple[Picture, str]:
        degrees, u_stack, u_bar = self.angle.value, self.u_stack.value, self.u_bar.value
        total, stack, bar = angle_parts(np.array(degrees), u_stack, u_bar)
        sentence = (
            f"At {degrees:g}°, the stack contributes {stack:.1f} µrad and the bar {bar:.1f} µrad. "
            f"Together, u(a) = {total:.1f} µrad."
        )
        return self.scene.show(degrees, u_stack, u_bar), sentence


def sine_bar_angle() -> None:
    """Tilt a 100 mm sine bar, and follow the uncertainty of its angle."""
    SineBarAngle().show()
