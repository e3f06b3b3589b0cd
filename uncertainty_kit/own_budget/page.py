"""The whole form. Each change is saved, and then everything is worked out again."""

import ipywidgets as widgets
from IPython.display import HTML
from markupsafe import Markup

from ..display.live import file_button, make_button, set_visible, show_live
from ..display.markup import panel
from ..errors import UncertaintyError
from ..messages import listed
from ..progress.store import Store
from .cards import InputCard
from .controls import Boxes, heading, lines, refused, row
from .documents import opened
from .result import result_of
from .shelf import Shelf
from .symbols import follow_the_formula, symbols_in
from .work import InputEntry, Work

_NOT_RUNNING = "The form is not running. In the Run menu, choose Run All Cells. Your work comes back with it."
_KEPT = 'The budget that was here is kept. It is in the list "Your other budgets".'
_RULES = f"""<style>
.uk-own {{ max-width: 880px; }}
.uk-own, .uk-own .widget-box {{ overflow: visible; }}
.uk-own .uk-row {{ flex-flow: row wrap; align-items: flex-end; gap: 2px 8px; }}
.uk-own .uk-box {{ flex-direction: column; align-items: stretch; height: auto; min-width: min-content; }}
.uk-own .uk-box > label {{ width: auto; height: auto; text-align: left; line-height: 1.6; white-space: nowrap; }}
.uk-own .uk-box > input, .uk-own .uk-box > select {{ flex: none; width: 100%; height: 28px; }}
.uk-own select {{ appearance: auto !important; background-image: none !important; }}
.uk-own .uk-box > textarea {{ flex: none; width: 100%; }}
.uk-own :is(input, select, textarea, button, a):focus {{ outline: 2px solid #2196f3 !important; }}
.uk-own .uk-input {{ border: 1px solid rgba(128,128,128,0.5); padding: 4px 10px 8px; margin: 6px 0; }}
.uk-own .uk-source {{ border-top: 1px dashed rgba(128,128,128,0.6); padding: 4px 0 4px 14px; }}
/* Its own text ends with a count of files, which is always 0 here. */
.uk-own .widget-upload {{ font-size: 0; }}
.uk-own .widget-upload::after {{ content: attr(title) / ""; font-size: var(--jp-widgets-font-size, 13px); }}
.uk-own h3 {{ margin: 18px 0 2px; font-size: 17px; }}
.uk-own h4 {{ margin: 2px 0; font-size: 15px; }}
.uk-own pre {{ white-space: pre-wrap; user-select: all; padding: 8px; background: rgba(128,128,128,0.1); }}
.uk-own.jupyter-widgets-disconnected > * {{ display: none; }}
.uk-own.jupyter-widgets-disconnected::before {{ content: "{_NOT_RUNNING}"; font: inherit; border: 0; padding: 8px; }}
</style>"""


class Form(widgets.VBox):
    def __init__(self, store: Store) -> None:
        super().__init__()
        self._shelf = Shelf(store)
        self._others = widgets.Dropdown(description="Your other budgets", layout={"width": "300px"})
        self._going_back = row(self._others.add_class("uk-box"), make_button("Go back to it", self._go_back))
        self._top = row(
            make_button("Start a new budget", lambda: self._start(Work(), [])),
            file_button("Open a saved workbook", self._open),
            self._going_back,
        )
        self._notice, self._trouble, self._formula, self._result, self._python = (widgets.HTML() for _ in range(5))
        self._inputs = widgets.VBox()
        self.add_class("uk-own")
        self._draw()

    def _draw(self) -> None:
        boxes = Boxes(self._shelf.work, lambda *_: self.changed())
        self.children = [
            widgets.HTML(_RULES, layout={"display": "none"}),
            *(self._top, self._notice, self._trouble),
            widgets.HTML(heading("1. What you measured")),
            row(
                boxes.text("title", "Name of the measurement", 300),
                boxes.area("formula", "Formula (optional)", 440, 1, "none: the readings are the result"),
            ),
            self._formula,
            widgets.HTML(heading("2. The inputs and their sources of uncertainty")),
            self._inputs,
            widgets.HTML(heading("3. The result")),
            row(
                boxes.text("unit", "Unit of the result (optional)", 170),
                boxes.text("coverage", "Coverage: k, or a level in %", 180),
                boxes.area("notes", "Notes for the signed page (optional)", 380, 1),
            ),
            self._result,
            self._python,
        ]
        self._refresh()

    def changed(self) -> None:
        follow_the_formula(self._shelf.work)
        self._shelf.save()
        self._refresh()

    def keep_a_copy(self) -> None:
        self._shelf.keep_a_copy()

    def remove(self, entry: InputEntry) -> None:
        self.keep_a_copy()
        self._shelf.work.inputs = [one for one in self._shelf.work.inputs if one is not entry]
        self.changed()

    def _refresh(self) -> None:
        others = [(label, name) for name, label in self._shelf.others().items()]
        if list(self._others.options) != others:
            self._others.options, self._others.index = others, 0 if others else None
        set_visible(self._going_back, others)
        self._trouble.value = trouble = self._shelf.trouble and panel("bad", self._shelf.trouble)
        # If anything below fails, an old result must not stay beside new figures.
        result, python = panel("bad", "The form could not work this out. Check what you typed last."), Markup()
        try:
            self._refresh_inputs()
            result, python = result_of(self._shelf.work)
        finally:
            self._result.value = trouble + result
            self._python.value = python and heading("4. The same in Python") + python

    def _refresh_inputs(self) -> None:
        work = self._shelf.work
        try:
            used = symbols_in(work.formula)
            self._formula.value = lines([f"Its inputs: {listed(used)}."] if used else [])
        except UncertaintyError as error:
            used, self._formula.value = [], refused(error)
        cards = {id(card.entry): card for card in self._inputs.children}
        self._inputs.children = [cards.get(id(entry)) or InputCard(entry, self) for entry in work.inputs]
        names = [entry.name.strip() for entry in work.inputs]
        for name, card in zip(names, self._inputs.children, strict=True):
            card.refresh(is_needed=names.count(name) == 1 and (name in used or len(names) == 1))

    def _start(self, work: Work, notices: list[str]) -> None:
        kept = [] if self._shelf.work.is_blank else [panel("info", _KEPT)]
        self._shelf.start(work)
        self._notice.value = Markup().join([*kept, *(panel("caution", one) for one in notices)])
        self._draw()

    def _open(self, name: str, content: bytes) -> None:
        try:
            self._start(*opened(name, content))
        except UncertaintyError as error:
            # An option that the reader offers is Python's, and the form has no box for it here.
            self._notice.value = panel("bad", error.cause if error.options else str(error))

    def _go_back(self) -> None:
        self._shelf.go_to(self._others.value)
        self._notice.value = ""
        self._draw()


def form() -> None:
    """Show the form, with the budget that was last in it."""
    show_live(Form(Store()), HTML(panel("info", _NOT_RUNNING)))
