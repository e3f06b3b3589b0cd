"""What every explorer shares: controls beside a picture, a line that says what it shows, and a reset."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar

import ipywidgets as widgets
from markupsafe import Markup, escape
from traitlets import Unicode

from ..errors import UncertaintyError
from .live import make_button, show_live
from .markup import panel, subscripted, unbroken
from .picture import Picture

_PANEL_WIDTH = 230
_WANTED: ContextVar[list["Explorer"] | None] = ContextVar("wanted", default=None)


class _Image(widgets.Image):
    # The tooltip is the picture's text for a screen reader. The front end crashes on one with no description.
    description = Unicode("").tag(sync=True)


class Explorer:
    """Subclasses list their controls in `controls`, and answer `draw` with a picture and a sentence."""

    first_seed = 0  # for those that draw random numbers
    zoom = 1.0  # a slide shows the picture larger
    refusal = ""  # why what was typed cannot be drawn, for those that have a text box

    def __init__(self) -> None:
        self.seed = self.first_seed
        self._defaults: dict[widgets.ValueWidget, object] = {}
        self._holding = False
        self.image = _Image(format="png")
        self.readout = widgets.HTML()
        self.panel = widgets.VBox(
            [*self.controls(), widgets.HBox([*self.restarts(), self.button("Reset", self.reset)]), self.readout],
            layout={"width": f"{_PANEL_WIDTH}px", "flex": "0 0 auto", "margin": "0 10px 0 0"},
        )
        self.widget = widgets.HBox([self.panel, self.image], layout={"align_items": "flex-start"})
        self.image.layout.min_width = "0"
        self.refresh()

    def controls(self) -> list[widgets.Widget]:
        raise NotImplementedError

    def restarts(self) -> list[widgets.Button]:
        """Buttons to stand beside Reset."""
        return []

    def draw(self) -> tuple[Picture, str]:
        raise NotImplementedError

    def still(self) -> Picture:
        """What a reader with no kernel sees."""
        return self.picture

    def refresh(self, _change: object = None) -> None:
        if self._holding:
            return
        self.picture, self.sentence = self.draw()
        with self.image.hold_sync():
            self.image.value, self.image.tooltip = self.picture.png, self.picture.alt
        self.image.layout.width = f"{self.picture.width * self.zoom:.0f}px"
        words = subscripted(unbroken(self.sentence))
        if self.refusal:
            words = panel("bad", Markup("<b>✖ Not drawn.</b> {}").format(words))
        self.readout.value = str(Markup('<div role="status" style="margin-top:6px">{}</div>').format(words))

    @contextmanager
    def one_frame(self) -> Iterator[None]:
        """Make several changes, and draw once."""
        was_holding, self._holding = self._holding, True
        try:
            with ExitStack() as held:  # a slider that is sent two values in a row can answer with the first
                for control in self._defaults:
                    held.enter_context(control.hold_sync())
                yield
        finally:
            self._holding = was_holding
        self.refresh()

    def next_seed(self) -> None:
        self.seed += 1

    def reset(self) -> None:
        self.seed = self.first_seed
        with self.one_frame():
            for control, value in self._defaults.items():
                control.value = value

    def watch(self, control: widgets.ValueWidget) -> widgets.ValueWidget:
        """Redraw when the control changes, and restore it on a reset."""
        self._defaults[control] = control.value
        control.observe(self.refresh, "value")
        return control

    def slider(self, label: str, value: float, low: float, high: float, step: float) -> widgets.FloatSlider:
        places = len(f"{step:g}".partition(".")[2])
        layout = {"width": f"{_PANEL_WIDTH - 6}px"}
        return self.watch(
            widgets.FloatSlider(
                value, min=low, max=high, step=step, readout_format=f".{places}f", tooltip=label, layout=layout
            )
        )

    def steps(self, label: str, options: Mapping[str, object], value: object) -> widgets.SelectionSlider:
        """A slider over uneven steps, such as 1, 10 and 100. `options` maps each step's text to its value."""
        layout = {"width": f"{_PANEL_WIDTH - 6}px"}
        slider = widgets.SelectionSlider(options=list(options.items()), value=value, tooltip=label, layout=layout)
        return self.watch(slider)

    def pick(self, label: str, options: Mapping[str, object], value: object) -> widgets.RadioButtons:
        layout = {"width": "auto", "margin": "0 2px"}
        return self.watch(
            widgets.RadioButtons(options=list(options.items()), value=value, tooltip=label, layout=layout)
        )

    def checkbox(self, label: str, value: bool = False) -> widgets.Checkbox:
        layout = {"width": "auto", "height": "22px", "margin": "0 2px"}
        return self.watch(widgets.Checkbox(value, description=label, indent=False, layout=layout))

    def button(self, label: str, action: Callable[[], None], main: bool = False) -> widgets.Button:
        def act() -> None:
            with self.one_frame():
                action()

        return make_button(label, act, main)

    def show(self) -> None:
        if (wanted := _WANTED.get()) is None:
            show_live(self.widget, self.still())
        else:
            wanted.append(self)


def made_by(function: Callable[[], None]) -> Explorer:
    """The explorer that a chapter's function would show, for a slide to lay out in its own way."""
    wanted: list[Explorer] = []
    token = _WANTED.set(wanted)
    try:
        if callable(function):
            function()
    finally:
        _WANTED.reset(token)
    if len(wanted) != 1:
        raise UncertaintyError(
            "Give an explorer with no brackets after it, such as explorers.tangent. "
            'To give it arguments, write lambda: explorers.tangent("1/x", 1, 5).'
        )
    return wanted[0]


def heading(text: str) -> widgets.HTML:
    return widgets.HTML(f"<b>{escape(text)}</b>", layout={"margin": "6px 2px 0"})


def labelled(control: widgets.ValueWidget) -> widgets.VBox:
    """A control under its label, which would be cut short beside it."""
    return widgets.VBox([widgets.HTML(str(escape(control.tooltip)), layout={"margin": "4px 2px 0"}), control])
