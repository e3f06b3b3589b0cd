"""The class's own readings: paste them in, and see their scatter, their budget and their groups."""

import time
from dataclasses import astuple
from weakref import WeakSet

import ipywidgets as widgets

from ..display.download import download_link
from ..display.explorer import labelled
from ..display.live import make_button, set_visible
from ..display.markup import render
from ..errors import UncertaintyError
from ..messages import explains_bad_calls
from . import room_views
from .pasted import Pasted, read_pasted
from .room_csv import readings_csv
from .room_store import RoomStore, Typed
from .room_unsaved import Unsaved
from .room_views import View
from .slides import as_still, scaled_width, show_slide, style_sheet
from .typos import warning_about

_VIEWS = ("Dots", "Groups", "Budget")
_EXAMPLE = """A: 120.3 120.4 120.2
B: 120.0 119.9 120.1
C: 120.5 120.3 120.4
D: 120.1 120.2 120.2"""
# They are kept like any others, so their names must say what they are in the next lesson too.
_MADE_UP = Typed("\n".join(f"Demo {line}" for line in _EXAMPLE.splitlines()), "cm", "0.1", "0.1")
_RECOVERED = "The last readings that you typed are back. Please check them."
_PICTURE_SPACE = (870, 440)
_OPEN: "WeakSet[Room]" = WeakSet()  # one deck may have several of these slides


class Room:
    """The lesson's own text fills the boxes only while nothing is kept, so it never relabels kept readings."""

    def __init__(self, readings: str, unit: str, view: str, step: str = "", limits: str = "") -> None:
        self._start, self._kept = Typed(readings, unit, step, limits), RoomStore(readings)
        hint = "One to a line, or a line for each group:\n\n" + _EXAMPLE
        self.readings = widgets.Textarea(placeholder=hint, tooltip="Our readings", rows=9)
        self.unit, self.step, self.limits = (widgets.Text(tooltip=name) for name in ("Unit", "Step", "Limits, ±"))
        self._boxes, self._is_filling = (self.readings, self.unit, self.step, self.limits), False
        self.view = widgets.ToggleButtons(options=_VIEWS, value=view)
        self.example = make_button("Try made-up readings", lambda: self._change_to(_MADE_UP))
        self.afresh = make_button("Start afresh", lambda: self._change_to(Typed()))
        self.earlier = widgets.Dropdown(tooltip="Earlier readings")
        self.download, self.result = widgets.HTML(), widgets.HTML()
        self._unsaved = Unsaved(self._kept.place, self._recover)
        for box in self._boxes:
            box.observe(self._edited, "value")
        self.view.observe(self._refresh, "value")
        self.earlier.observe(self._bring_back, "value")
        self._fill()
        _OPEN.add(self)

    def _typed(self) -> Typed:
        return Typed(*(box.value for box in self._boxes))

    def _fill(self) -> None:
        kept, self._is_filling = self._kept.load(), True
        for box, text in zip(self._boxes, astuple(self._start if kept == Typed() else kept), strict=True):
            box.value = text
        self._is_filling = False
        self._refresh()

    def _edited(self, _change: object) -> None:
        if not self._is_filling:
            self._kept.save(self._typed())
            self._refresh()
            self._tell_the_others()

    def _change_to(self, typed: Typed) -> None:
        self._kept.save(typed, is_another_set=True)
        self._fill()
        self._tell_the_others()

    def _bring_back(self, change: dict) -> None:
        if change["new"]:
            self._change_to(change["new"])

    def _recover(self, typed: Typed) -> None:
        if typed != self._kept.load():
            self._kept.recover(typed)
            self._fill()
            self._tell_the_others()

    def _tell_the_others(self) -> None:
        for room in list(_OPEN):
            if room is not self and room._kept.place == self._kept.place:
                room._kept = self._kept  # which also holds what could not be saved
                room._fill()

    def _look_at(self, pasted: Pasted) -> View:
        if len(pasted.readings) < 2:
            return View("What did we get?", remarks=["Type or paste two readings or more."])
        if self.view.value == "Budget":
            return room_views.budget(pasted, self.step.value, self.limits.value)
        return room_views.dots(pasted) if self.view.value == "Dots" else room_views.by_group(pasted)

    def _offer_what_fits(self) -> None:
        # The example must never replace what the class has measured.
        set_visible(self.example, not self.readings.value.strip())
        set_visible(self.afresh, self.readings.value.strip())
        sets = [
            (f"{time.strftime('%d %b %H:%M', time.localtime(when))}, {typed.readings.strip()[:24]}", typed)
            for when, typed in self._kept.earlier()
        ]
        self.earlier.index = 0 if self.earlier.options else None
        self.earlier.options = [("Earlier readings…", False), *sets]
        self.earlier.index = 0
        set_visible(self.earlier, sets)

    def _refresh(self, _change: object = None) -> None:
        self._unsaved.report(self._typed() if self._kept.is_saved else None)
        self._offer_what_fits()
        view, warning, link = View(), "", ""
        try:
            pasted = read_pasted(self.readings.value, self.unit.value)
            if pasted.readings:
                link = str(download_link("Download", "our-readings.csv", readings_csv(pasted)))
            warning = warning_about(pasted)
            view = self._look_at(pasted)
        except UncertaintyError as error:
            warning = str(error)
        news = _RECOVERED if self._kept.is_recovered else ""
        warning = " ".join(filter(None, [self._kept.trouble, news, warning]))
        image = view.picture.tag(scaled_width(view.picture, _PICTURE_SPACE)) if view.picture else ""
        self.download.value = link
        self.result.value = str(render("lessons", "room.html", view=view, warning=warning, image=image))

    def show(self) -> None:
        figures = widgets.Box([labelled(one) for one in (self.unit, self.step, self.limits)]).add_class("uk-figures")
        keeping = widgets.Box([self.example, self.afresh, self.download]).add_class("uk-keeping")
        panel = widgets.VBox([self.view, labelled(self.readings), figures, keeping, self.earlier]).add_class("uk-panel")
        still = as_still("**Our readings.** Run this cell, and paste in what the class has measured.")
        show_slide("uk-room", [style_sheet("room.css"), panel, self.result, *self._unsaved.parts], still)


@explains_bad_calls
def our_readings(readings: str = "", unit: str = "", *, view: str = "Dots", step: str = "", limits: str = "") -> None:
    """A box for what the room has measured. `view` is where to start: "Dots", "Budget" or "Groups".

    What is typed there is kept, and every lesson shows it. Until then, `unit`, `step` and `limits` fill their boxes.
    A slide that is given `readings` stands apart: it neither shows the room's readings nor changes them.
    """
    if view not in _VIEWS or not all(isinstance(one, str) for one in (readings, unit, step, limits)):
        raise UncertaintyError(
            'The readings, unit, step and limits are text in quotes, and view is "Dots", "Budget" or "Groups".'
        )
    Room(readings, unit, view, step, limits).show()
