"""A practice question on the page."""

import ipywidgets as widgets
from IPython.display import HTML
from markupsafe import Markup

from ..explorers.live import make_button, show_live
from ..marking.key import mark_answer
from ..sheets.markup import TINTS, from_markdown, panel, render
from .exercise import Exercise


class Card:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self.hints_shown = 0
        self.solution_shown = False
        self.verdict, self.help = widgets.HTML(), widgets.HTML()
        if exercise.options:
            options = [(text, letter) for letter, text in exercise.options.items()]
            self.answer = widgets.RadioButtons(options=options, value=None, layout={"width": "auto"})
            self.answer.observe(lambda _: setattr(self.verdict, "value", ""), "value")
        else:
            # The value arrives on Enter, and before a click on Check.
            self.answer = widgets.Text(
                placeholder="Your answer", continuous_update=False, layout={"width": "min(460px, 98%)"}
            )
            self.answer.observe(lambda _: self.check(), "value")
        self.hint_button = make_button("Hint", self.hint)
        self.solution_button = make_button("Show the solution", self.solve)
        buttons = widgets.HBox([make_button("Check", self.check, main=True), self.hint_button, self.solution_button])
        prompt = widgets.HTML(str(from_markdown("**Question.** " + exercise.prompt)))
        self.widget = widgets.VBox(
            [prompt, self.answer, buttons, self.verdict, self.help],
            layout={"border_left": f"4px solid {TINTS['info'][0]}", "padding": "4px 12px", "max_width": "760px"},
        ).add_class("uk-question")

    def check(self) -> None:
        marked = mark_answer(self.exercise.question, self.answer.value)
        is_right = marked.score == marked.points
        remarks = [render("marking", "remark.html", remark=remark) for line in marked.lines for remark in line.remarks]
        words = Markup("<b>{}</b> {}").format("✓ Right." if is_right else "✗ Not yet.", Markup(" ").join(remarks))
        self.verdict.value = str(
            Markup('<div role="status">{}</div>').format(panel("good" if is_right else "bad", words))
        )
        if is_right:
            self.solve()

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
        self.help.value = "".join(panel("plain", from_markdown(text, inline=True)) for text in texts)
        self.hint_button.disabled = self.solution_shown or self.hints_shown == len(self.exercise.hints)
        self.solution_button.disabled = self.solution_shown

    def show(self) -> None:
        show_live(self.widget, HTML(str(render("practice", "still.html", exercise=self.exercise))))
