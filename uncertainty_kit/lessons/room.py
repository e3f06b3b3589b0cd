"""The class's own readings: paste them in, and see their scatter, their budget and their groups."""

import ipywidgets as widgets

from ..display.explorer import labelled
from ..display.live import make_button
from ..display.markup import render
from ..errors import UncertaintyError
from ..messages import explains_bad_calls
from . import room_views
from .pasted import Pasted, read_pasted
from .room_views import View
from .slides import as_still, scaled_width, show_slide
from .typos import warning_about

_VIEWS = ("Dots", "Budget", "Groups")
_EXAMPLE = """A: 120.3 120.4 120.2
B: 120.0 119.9 120.1
C: 120.5 120.3 120.4
D: 120.1 120.2 120.2"""
_ROOM = (870, 440)


class Room:
    def __init__(self, readings: str, unit: str, view: str) -> None:
        hint = "One to a line, or a line for each group:\n\n" + _EXAMPLE
        self.readings = widgets.Textarea(readings, placeholder=hint, tooltip="Our readings", rows=9)
        self.unit = widgets.Text(unit, tooltip="Unit")
        self.step, self.limits = widgets.Text(tooltip="Step"), widgets.Text(tooltip="Limits, ±")
        self.view = widgets.ToggleButtons(options=_VIEWS, value=view)
        self.example, self.result = make_button("Try made-up readings", self._try_example), widgets.HTML()
        for control in (self.readings, self.unit, self.step, self.limits, self.view):
            control.observe(self.refresh, "value")
        self.refresh()

    def _try_example(self) -> None:
        self.unit.value, self.step.value, self.limits.value, self.readings.value = "cm", "0.1", "0.1", _EXAMPLE

    def _look_at(self, pasted: Pasted) -> View:
        if len(pasted.readings) < 2:
            return View(headline="What did we get?", remarks=["Type or paste two readings or more."])
        if self.view.value == "Budget":
            return room_views.budget(pasted, self.step.value, self.limits.value)
        return room_views.scatter(pasted) if self.view.value == "Dots" else room_views.by_group(pasted)

    def refresh(self, _change: object = None) -> None:
        # The example must never replace what the class has measured.
        self.example.layout.display = "none" if self.readings.value.strip() else None
        view, warning = View(), ""
        try:
            pasted = read_pasted(self.readings.value, self.unit.value)
            warning = warning_about(pasted)
            view = self._look_at(pasted)
        except UncertaintyError as error:
            warning = str(error)
        image = view.picture.tag(scaled_width(view.picture, _ROOM)) if view.picture else ""
        self.result.value = str(render("lessons", "room.html", view=view, warning=warning, image=image))

    def show(self) -> None:
        figures = widgets.Box([labelled(one) for one in (self.unit, self.step, self.limits)]).add_class("uk-figures")
        panel = widgets.VBox([self.view, labelled(self.readings), figures, self.example]).add_class("uk-panel")
        still = as_still("**Our readings.** Run this cell, and paste in what the class has measured.")
        show_slide("uk-room", [panel, self.result], still)


@explains_bad_calls
def our_readings(readings: str = "", unit: str = "", *, view: str = "Dots") -> None:
    """A box for what the room has measured. `view` is where to start: "Dots", "Budget" or "Groups"."""
    if view not in _VIEWS or not (isinstance(readings, str) and isinstance(unit, str)):
        raise UncertaintyError(
            'The readings and the unit are text in quotes, and view is "Dots", "Budget" or "Groups".'
        )
    Room(readings, unit, view).show()
