"""A practice question on the page."""

import itertools
from collections.abc import Callable

import ipywidgets as widgets
from IPython.display import HTML
from markupsafe import Markup, escape

from ...display.live import make_button, show_live
from ...display.markup import TINTS, from_markdown, panel, render
from ...marking.feedback import remark_html
from ...marking.marks import Marked
from ...marking.script import mark_answer
from ...marking.sorting import SortingQuestion
from .exercise import Exercise, MakeExercise, Pick


class Card:
    def __init__(self, make: MakeExercise) -> None:
        self._make, self._rounds, first = make, itertools.count(1), Pick(0)
        self.prompt, self.verdict, self.help, self._form = (
            widgets.HTML(),
            widgets.HTML(),
            widgets.HTML(),
            widgets.VBox(),
        )
        self.hint_button = make_button("Hint", self.hint)
        self.solution_button = make_button("Show the solution", self.solve)
        self._present(make(first))
        buttons = [make_button("Check", self.check, main=True), self.hint_button, self.solution_button]
        if first.has_choices:
            buttons.append(make_button("Another like this", self.another))
        self.widget = widgets.VBox(
            [self.prompt, self._form, widgets.HBox(buttons, layout={"flex_flow": "row wrap"}), self.verdict, self.help],
            layout={"border_left": f"4px solid {TINTS['info'][0]}", "padding": "4px 12px", "max_width": "760px"},
        ).add_class("uk-question")

    def _present(self, exercise: Exercise) -> None:
        self.exercise, self.hints_shown, self.solution_shown = exercise, 0, False
        self.prompt.value = str(from_markdown("**Question.** " + exercise.prompt))
        self.fields, self._form.children = _form(exercise, self.check, self._clear_verdict)
        self._clear_verdict()
        self._show_help()

    def _clear_verdict(self) -> None:
        self.verdict.value = ""

    def another(self) -> None:
        fresh = (self._make(Pick(number)) for number in self._rounds)
        now = (self.exercise.prompt, self.exercise.solution)
        self._present(next(one for one in fresh if (one.prompt, one.solution) != now))

    def _answer(self) -> str:
        if "" in self.fields:
            return self.fields[""].value or ""
        return "\n".join(f"{item} | {field.value}" for item, field in self.fields.items() if field.value)

    def check(self) -> None:
        if not (answer := self._answer()).strip():
            self._say("plain", Markup("There is no answer yet. A guess costs nothing."))
            return
        marked = mark_answer(self.exercise.question, answer)
        if marked.is_right:
            self._say("good", Markup("<b>✓ Right.</b>"))
            self.solve()
        else:
            self._say("bad", Markup("<b>✗ Not yet.</b> ") + _remarks(marked))

    def _say(self, tint: str, words: Markup) -> None:
        self.verdict.value = str(Markup('<div role="status">{}</div>').format(panel(tint, words)))

    def hint(self) -> None:
        self.hints_shown = min(self.hints_shown + 1, len(self.exercise.hints))
        self._show_help()

    def solve(self) -> None:
        self.solution_shown = True
        self._show_help()

    def _show_help(self) -> None:
        texts = [f"**Hint.** {hint}" for hint in self.exercise.hints[: self.hints_shown]]
        if self.solution_shown:
            texts = [f"**Solution.** {self.exercise.solution}"]
        self.help.value = "".join(panel("plain", from_markdown(text, inline="\n" not in text)) for text in texts)
        self.hint_button.disabled = self.solution_shown or self.hints_shown == len(self.exercise.hints)
        self.solution_button.disabled = self.solution_shown

    def show(self) -> None:
        question = self.exercise.question
        sorting = question if isinstance(question, SortingQuestion) else None
        show_live(
            self.widget, HTML(str(render("chapters/shared", "still.html", exercise=self.exercise, sorting=sorting)))
        )


def _remarks(marked: Marked) -> Markup:
    if len(marked.lines) == 1:
        return Markup(" ").join(map(remark_html, marked.lines[0].remarks))
    line = Markup("<div><i>{}:</i> {}</div>")
    return Markup("").join(
        line.format(one.label, remark_html(remark)) for one in marked.lines for remark in one.remarks
    )


def _form(
    exercise: Exercise, on_enter: Callable[[], None], on_change: Callable[[], None]
) -> tuple[dict[str, widgets.ValueWidget], list[widgets.Widget]]:
    """The fields by the item that each is for, and the rows to show. A lone field is under the name ""."""
    if isinstance(question := exercise.question, SortingQuestion):
        groups = [("Choose…", ""), *((group, group) for group in question.groups)]
        layout = {"width": "150px", "flex": "0 0 auto"}
        fields = {item: widgets.Dropdown(options=groups, tooltip=item, layout=layout) for item in question.items}
        rows = [
            widgets.HBox([field, widgets.HTML(str(escape(item)))], layout={"align_items": "center"})
            for item, field in fields.items()
        ]
    elif exercise.options:
        options = [(text, letter) for letter, text in exercise.options.items()]
        rows = [widgets.RadioButtons(options=options, value=None, layout={"width": "auto"})]
        fields = {"": rows[0]}
    else:  # the value arrives on Enter, and before a click on Check
        box = widgets.Text(placeholder="Your answer", continuous_update=False, layout={"width": "min(460px, 98%)"})
        box.observe(lambda _: on_enter(), "value")
        return {"": box}, [box]
    for field in fields.values():
        field.observe(lambda _: on_change(), "value")
    return fields, rows
