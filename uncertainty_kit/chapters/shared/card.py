"""A practice question on the page. It comes back as it was left."""

import itertools
import random
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, replace

import ipywidgets as widgets
from IPython.display import HTML
from markupsafe import Markup, escape

from ...display.live import make_button, show_live
from ...display.markup import TINTS, from_markdown, panel, render, status, unbroken
from ...files.disk import digest
from ...marking.choice import ChoiceQuestion
from ...marking.feedback import remark_html
from ...marking.marks import Marked
from ...marking.script import mark_answer
from ...marking.sorting import SortingQuestion
from ...progress.store import Entry, Store, as_record
from .attempt import SECTION, Attempt, Page
from .exercise import Exercise, MakeExercise, Pick

_MOST_SLIPS = 20
_FIRST_REVIEW = 1000  # a round that "Another like this" will not have reached


class Card:
    """Its work is kept under `name`, if it has one. A review has new numbers, and leaves the chapter's page alone."""

    def __init__(self, make: MakeExercise, name: str = "", is_review: bool = False) -> None:
        self._make, self._name, self._is_review, self._store = make, name, is_review, Store()
        self.prompt, self.verdict, self.help, self.trouble = (widgets.HTML() for _ in range(4))
        self._form = widgets.VBox()
        self.hint_button = make_button("Hint", self.hint)
        self.solution_button = make_button("Show the solution", self.solve)
        buttons = [make_button("Check", self.check, main=True), self.hint_button, self.solution_button]
        make(first := Pick(0))
        if first.has_choices:
            buttons.append(make_button("Another like this", self.another))
        row = widgets.HBox(buttons, layout={"flex_flow": "row wrap"})
        self.widget = widgets.VBox(
            [self.prompt, self._form, row, self.verdict, self.help, self.trouble],
            layout={"border_left": f"4px solid {TINTS['info'][0]}", "padding": "4px 12px", "max_width": "760px"},
        ).add_class("uk-question")
        attempt = as_record(Attempt, self._stored())
        page = as_record(Page, attempt.page)
        if is_review:
            start = _FIRST_REVIEW + 10 * attempt.reviews
            page = Page(self._round_unlike(page.round_number, start) if first.has_choices else start)
        self._present(page)

    def _stored(self) -> Entry:
        return self._store.section(SECTION).get(self._name, {})

    def _present(self, page: Page) -> None:
        self.exercise = exercise = self._make(Pick(page.round_number))
        asked = digest(exercise.prompt, *exercise.options.values())[:12]
        self._page = page = page if page.asked == asked else Page(page.round_number, asked)
        self.prompt.value = str(from_markdown("**Question.** " + unbroken(exercise.prompt)))
        options = options_in_order(exercise, self._name, page.round_number)
        self.fields, self._form.children = _form(exercise, options, page.answers, self.check, self._changed)
        self.verdict.value = ""
        if page.is_checked:
            self._judge()
        self._show_help()

    def _round_unlike(self, other: int, start: int) -> int:
        def words(number: int) -> tuple[str, str]:
            exercise = self._make(Pick(number))
            return exercise.prompt, exercise.solution

        return next(number for number in itertools.count(start) if words(number) != words(other))

    def another(self) -> None:
        self._present(Page(self._round_unlike(self._page.round_number, self._page.round_number + 1)))
        self._keep()

    def answer_first_round(self, answers: dict[str, str], is_checked: bool) -> None:
        """Take what was typed into the website's still, which shows that round."""
        page = Page() if self._page.round_number else self._page
        self._present(replace(page, answers=answers, is_checked=False))
        if is_checked:
            self.check()
        else:
            self._keep()

    def _changed(self) -> None:
        self.verdict.value = ""
        self._page = replace(self._page, is_checked=False)
        self._keep()

    def _answer(self) -> str:
        if "" in self.fields:
            return self.fields[""].value or ""
        return "\n".join(f"{item} | {field.value}" for item, field in self.fields.items() if field.value)

    def _judge(self) -> Marked | None:
        if not (answer := self._answer()).strip():
            self._say("plain", Markup("There is no answer yet. A guess costs nothing."))
            return None
        marked = mark_answer(self.exercise.question, answer)
        if marked.is_right:
            self._say("good", Markup("<b>✓ Right.</b>"))
        else:
            self._say("bad", Markup("<b>✗ Not yet.</b> ") + _remarks(marked))
        return marked

    def check(self) -> None:
        marked = self._judge()
        self._page = replace(self._page, is_checked=marked is not None)
        if marked and marked.is_right:
            self._page = replace(self._page, solution_shown=True)
            self._show_help()
            self._keep(is_right=True)
        elif marked and not (self._page.solution_shown or any(line.unread for line in marked.lines)):
            self._keep(is_miss=True, slips=self._slips(marked))
        else:  # an answer that could not be read is no miss, nor is one that is tried beside the solution
            self._keep()

    def _slips(self, marked: Marked) -> list[Entry]:
        """Each with enough words to be understood on the home page."""
        chosen = self.exercise.options.get(self._answer())
        return [
            {
                "text": f"“{about}” {remark.text}" if about else remark.text,
                "section": remark.section,
                "mistakes": list(remark.mistakes),
                "round": self._page.round_number,
            }
            for line in marked.lines
            for about in [line.label if len(marked.lines) > 1 else chosen]
            for remark in line.remarks
            if remark.mistakes
        ]

    def _keep(self, is_right: bool = False, is_miss: bool = False, slips: Sequence[Entry] = ()) -> None:
        if not self._name:
            return
        answers = {item: one.value or "" for item, one in self.fields.items()}
        self._page = page = replace(self._page, answers=answers, is_missed=self._page.is_missed or is_miss)
        stored = self._stored()
        old = as_record(Attempt, stored)
        new = replace(
            old,
            is_solved=old.is_solved or is_right,
            is_due=is_miss or (old.is_due and (page.is_missed or not is_right)),
            slips=[*old.slips, *(one for one in slips if one not in old.slips)][-_MOST_SLIPS:],
        )
        if self._is_review:
            new = replace(new, reviews=old.reviews + 1)
        else:
            new = replace(new, page=asdict(page), worked_at=time.time())
        self._store.put(SECTION, self._name, stored | vars(new))
        self.trouble.value = str(panel("caution", self._store.trouble)) if self._store.trouble else ""

    def _say(self, tint: str, words: Markup) -> None:
        self.verdict.value = status(panel(tint, words))

    def hint(self) -> None:
        self._page = replace(self._page, hints_shown=min(self._page.hints_shown + 1, len(self.exercise.hints)))
        self._show_help()
        self._keep()

    def solve(self) -> None:
        self._page = replace(self._page, solution_shown=True)
        self._show_help()
        self._keep(is_miss=True)

    def _show_help(self) -> None:
        page = self._page
        texts = [f"**Hint.** {hint}" for hint in self.exercise.hints[: page.hints_shown]]
        if page.solution_shown:
            texts = [f"**Solution.** {self.exercise.solution}"]
        self.help.value = "".join(panel("plain", from_markdown(text, inline="\n" not in text)) for text in texts)
        self.hint_button.disabled = page.solution_shown or page.hints_shown >= len(self.exercise.hints)
        self.solution_button.disabled = page.solution_shown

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


def options_in_order(exercise: Exercise, name: str, round_number: int) -> list[tuple[str, str]]:
    """Each option with its letter, which is never shown. The four cases of conformity keep their own order."""
    options = [(text, letter) for letter, text in exercise.options.items()]
    if isinstance(exercise.question, ChoiceQuestion):
        random.Random(f"{name}-{round_number}").shuffle(options)
    return options


def _form(
    exercise: Exercise,
    options: list[tuple[str, str]],
    answers: Mapping[str, str],
    on_enter: Callable[[], None],
    on_change: Callable[[], None],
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
    elif options:
        rows = [widgets.RadioButtons(options=options, value=None, layout={"width": "auto"})]
        fields = {"": rows[0]}
    else:  # the value arrives on Enter, and before a click on Check
        box = widgets.Text(placeholder="Your answer", continuous_update=False, layout={"width": "min(460px, 98%)"})
        box.value = str(answers.get("", ""))
        box.observe(lambda _: on_enter(), "value")
        return {"": box}, [box]
    for item, field in fields.items():
        if answers.get(item) in [value for _, value in field.options]:
            field.value = answers[item]
        field.observe(lambda _: on_change(), "value")
    return fields, rows
