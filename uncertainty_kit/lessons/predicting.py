"""An explorer on a slide: the class predicts, the teacher reveals, and presets show what else is worth seeing."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Literal

import ipywidgets as widgets

from ..display.explorer import Explorer, made_by
from ..display.live import make_button, set_visible
from ..display.markup import status
from ..display.picture import Picture
from ..errors import UncertaintyError
from ..messages import explains_bad_calls, listed, quoted
from .slides import LEAST_SCALE, as_still, scaled_width, words
from .steps import SteppedSlide

Settings = Mapping[str, object]
_PICTURE_SPACE = (850, 580)  # beside the controls and under the question


def _controls(explorer: Explorer) -> dict[str, widgets.Widget]:
    named = {name: one for name, one in vars(explorer).items() if isinstance(one, widgets.Widget)}
    return {name: one for name, one in named.items() if one in explorer._defaults or isinstance(one, widgets.Button)}


def _ungrouped(label: object) -> str:
    """A lesson may write 10000 as "10,000" or as "10 000"."""
    return re.sub(r"(?<=\d)[, ](?=\d{3}\b)", "", str(label))


def _set(control: widgets.Widget, value: object) -> None:
    """A button is pressed that many times, and an option is chosen by its label."""
    if isinstance(control, widgets.Button):
        for _ in range(int(str(value))):
            control.click()
    elif hasattr(control, "options"):
        options = {_ungrouped(label): one for label, one in control.options}
        if _ungrouped(value) not in options:
            offered = listed([label for label, _ in control.options])
            raise UncertaintyError(f"{quoted(control.tooltip)} cannot be {value}. It offers {offered}.")
        control.value = options[_ungrouped(value)]
    else:
        control.value = value
        if control.value != value:  # a slider stops at its ends
            raise UncertaintyError(
                f"{quoted(control.tooltip)} runs from {control.min:g} to {control.max:g}, not to {value}."
            )


def _value_key(control: widgets.Widget) -> str:
    """An option's value may be a Decimal, which the browser cannot keep. Its place in the list will do."""
    return "index" if hasattr(control, "options") else "value"


class Prediction(SteppedSlide):
    """Its steps are the question, the answer, and then each preset."""

    def __init__(
        self,
        explorer: Explorer,
        texts: tuple[str, str],
        start: Settings | None,
        reveal: Settings,
        presets: Mapping[str, Settings],
        first: Picture | Literal["picture"] | None = None,
    ) -> None:
        super().__init__(texts[0], last_step=1 + len(presets))
        self.explorer, (self._question, self._answer), self._start, self._first = explorer, texts, start, first
        self._steps: list[Settings] = [{}, reveal, *presets.values()]
        self._controls = _controls(explorer)
        for name in (name for settings in (start or {}, *self._steps) for name in settings):
            if name not in self._controls:
                raise UncertaintyError(f'This explorer has no control "{name}". It has {listed(list(self._controls))}.')
        self.text = widgets.HTML()
        self.presets = {label: make_button(label, partial(self.go_to, step)) for step, label in enumerate(presets, 2)}
        self._band = widgets.Box([self.text, self.button]).add_class("uk-band")
        presets_box = widgets.Box(list(self.presets.values())).add_class("uk-presets")
        self._panel = widgets.Box([presets_box, explorer.panel]).add_class("uk-panel")
        explorer.panel.layout.width = explorer.panel.layout.margin = None
        explorer.zoom = scaled_width(explorer.picture, _PICTURE_SPACE) / explorer.picture.width
        self._stage = widgets.Box([explorer.image]).add_class("uk-stage")
        self._cover = widgets.HTML(self._covering()).add_class("uk-cover")
        with explorer.one_frame():  # so that a bad setting shows now, and not in front of the class
            for settings in self._steps[1:]:
                self._set_controls(settings)
            self.go_to(0)
        explorer.image.observe(self.report, "value")

    def _covering(self) -> str:
        """What the room sees in place of the explorer, until the answer."""
        if isinstance(self._first, Picture):
            return str(self._first.tag(scaled_width(self._first, (1220, 570))))
        if self._start is None and self._first is None:
            return "Make your prediction first. The picture comes with the answer."
        return ""

    def _set_controls(self, settings: Settings) -> None:
        """From the same start each time, so that a preset always shows the same thing."""
        with self.explorer.one_frame():
            self.explorer.reset()
            for name, value in [*(self._start or {}).items(), *settings.items()]:
                _set(self._controls[name], value)

    def draw_step(self) -> None:
        self._set_controls(self._steps[self.step])
        is_covered = not self.step and bool(self._cover.value)
        set_visible(self._cover, is_covered)
        self._stage.layout.visibility = "hidden" if is_covered else None
        self._panel.layout.visibility = "hidden" if is_covered or (not self.step and self._first) else None
        for step, button in enumerate(self.presets.values(), 2):
            (button.add_class if step == self.step else button.remove_class)("uk-chosen")
        # The answer's numbers are for its own settings, so they must not stand over a preset's picture.
        others = (f"**Another setting: {label}.** What has changed?" for label in self.presets)
        text = [f"**Predict.** {self._question}", self._answer, *others][self.step]
        self.text.value = status(words(text, "uk-answer" if self.step else "uk-predict"))

    def settings(self) -> dict[str, Any]:
        controls = {name: one for name, one in self._controls.items() if not isinstance(one, widgets.Button)}
        return {name: getattr(one, _value_key(one)) for name, one in controls.items()}

    def restore(self, settings: dict[str, Any]) -> None:
        with self.explorer.one_frame():
            for name, value in settings.items():
                setattr(self._controls[name], _value_key(self._controls[name]), value)

    def show(self) -> None:
        is_tall = self.explorer.picture.height * LEAST_SCALE > _PICTURE_SPACE[1]
        picture = self._first if isinstance(self._first, Picture) else self.explorer.picture
        still = as_still(f"**Predict.** {self._question}", picture, self._answer)
        parts = [self._band, self._panel, self._stage, self._cover]
        self.show_steps("uk-tall" if is_tall else "uk-explore", parts, still)


@explains_bad_calls
def explore(
    explorer: Callable[[], None],
    *,
    predict: str,
    answer: str,
    start: Settings | None = None,
    reveal: Settings | None = None,
    presets: Mapping[str, Settings] | None = None,
    first: Picture | Literal["picture"] | None = None,
) -> None:
    """Ask `predict`, and on Reveal set the controls to `reveal` and show `answer`.

    Until then the explorer is covered, unless `start` gives settings to show, which may be `{}`.
    Where it would give the answer away, `first` is a figure to show instead, or "picture" for its picture alone.
    Settings are by a control's name. A wrong name is answered with the list of them.
    """
    if not (first is None or isinstance(first, Picture) or (isinstance(first, str) and first == "picture")):
        raise UncertaintyError('For first, give a figure, such as plots.fences(), or the word "picture" in quotes.')
    Prediction(made_by(explorer), (predict, answer), start, reveal or {}, presets or {}, first).show()
