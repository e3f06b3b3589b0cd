"""Add rectangular errors, and watch their total turn normal."""

import ipywidgets as widgets

from ..display.explorer import Explorer, labelled
from ..display.picture import Picture
from ..gum.coverage import Term, exact_coverage, p_from_t
from ..gum.type_b import RECTANGULAR
from ..plots.coverage import RectanglesScene

_K, _WIDE = 2, 5


def _shape(count: int, wide: bool) -> str:
    if count == 1:
        return "a rectangle"
    if wide:
        return "flat-topped, like the wide one"
    return "a triangle" if count == 2 else "close to a bell"


class AddRectangles(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = RectanglesScene(_K)
        self.count = self.slider("Rectangular errors added", 1, 1, 8, 1)
        self.wide = self.checkbox(f"First one {_WIDE} times as wide")
        return [labelled(self.count), self.wide]

    def draw(self) -> tuple[Picture, str]:
        count, wide = round(self.count.value), self.wide.value
        widths = [_WIDE if wide else 1] + [1] * (count - 1)
        covered, _ = exact_coverage([Term(width, RECTANGULAR) for width in widths], _K, p_from_t(_K))
        share, shape = f"{100 * covered:.1f} %".replace("100.0", "100"), _shape(count, wide)
        sentence = "The total is {}, and {} of it lies within ±{}u_c. For a normal curve it is {:.1f} %."
        return self.scene.show(widths, shape, share), sentence.format(shape, share, _K, 100 * p_from_t(_K))


def add_rectangles() -> None:
    """The exact distribution of a sum of one to eight rectangular errors."""
    AddRectangles().show()
