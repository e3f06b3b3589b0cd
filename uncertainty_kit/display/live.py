"""Showing a widget so that a saved notebook still has something to read."""

from collections.abc import Callable

import ipywidgets as widgets
from IPython.display import display

# The widget carries the rule that hides its still, so the still shows exactly when the widget does not.
_RULES = """<style>
.jp-OutputArea-child:has(.uk-live) + .jp-OutputArea-child { display: none; }
.uk-live .widget-html-content { line-height: 1.45; min-width: 0; }
.uk-live .widget-html-content p { margin: 0 0 0.5em; }
.uk-live .widget-checkbox label, .uk-live .widget-radio-box label { white-space: normal; }
.uk-live .widget-radio-box label { height: auto; line-height: 1.4; margin: 3px 0; }
.uk-live .widget-radio-box input { margin: 0 8px 0 0; height: 1.4em; }
.uk-live .slider-container { margin-left: 10px; margin-right: 12px; }
.uk-live .widget-slider .noUi-handle { background: var(--jp-brand-color1, #1976d2); border: none; }
.uk-live .widget-slider .noUi-handle:focus { outline: 2px solid var(--jp-ui-font-color1, #000); outline-offset: 1px; }
.uk-live .widget-slider [disabled] .noUi-handle { background: var(--jp-layout-color3, #bbb); }
.uk-live .widget-readout { min-width: 44px; }
.uk-live .widget-image { object-fit: contain; object-position: top left; border-radius: 4px; }
.uk-question .widget-html-content,
.uk-question .widget-radio-box label { font-size: var(--jp-content-font-size1, 14px); }
</style>"""
_NOT_RUNNING = (
    "This part is not running. To bring it back, choose Run > Run All Cells. Your answers to questions are kept."
)


class _Live(widgets.VBox):
    def _repr_mimebundle_(self, **options: object) -> dict[str, object]:
        """JupyterLab shows the plain text in place of a saved widget whose kernel has gone."""
        return super()._repr_mimebundle_(**options) | {"text/plain": _NOT_RUNNING}


def make_button(label: str, action: Callable[[], None], main: bool = False) -> widgets.Button:
    layout = {"width": "auto", "flex": "0 0 auto"}
    button = widgets.Button(description=label, button_style="primary" if main else "", layout=layout)
    button.on_click(lambda _: action())
    return button


def file_button(label: str, action: Callable[[str, bytes], None]) -> widgets.FileUpload:
    """The browser hands the file to Python itself, with no help from a server."""

    def take(change: dict) -> None:
        for file in change["new"]:
            button.value = ()  # or the same file could not be opened twice
            action(file["name"], bytes(file["content"]))

    button = widgets.FileUpload(description=label, tooltip=label, layout={"width": "auto", "flex": "0 0 auto"})
    button.observe(take, "value")
    return button


def set_visible(widget: widgets.Widget, is_shown: object) -> None:
    widget.layout.display = None if is_shown else "none"


def show_live(widget: widgets.Widget, still: object) -> None:
    """Two outputs: the live widget, then a still for readers with no kernel."""
    rules = widgets.HTML(_RULES, layout={"display": "none"})
    display(_Live([rules, widget], layout={"overflow": "visible"}).add_class("uk-live"))
    display(still)
