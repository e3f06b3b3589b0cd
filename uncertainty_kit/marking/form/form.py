"""The parts of the form that a hand-out's cells show: the id, each question, and handing in."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

import ipywidgets as widgets
from IPython import get_ipython
from IPython.display import HTML, DisplayHandle, display
from markupsafe import Markup

from ...display.download import download_link
from ...display.live import make_button, set_visible, show_live
from ...display.markup import panel, render, status
from ...errors import UncertaintyError
from ..feedback import feedback_bundle
from ..marks import Marked
from ..reading.names import is_blank
from ..reading.own_data import READINGS
from ..variants import normalize_id
from .fields import Field, field_for
from .grid import BudgetGrid
from .handout import OPENED, USED
from .readings_box import ReadingsBox
from .reopening import Reopening
from .work import Answer, Work

Marks = dict[str, list[Marked]]
_STILL = "The boxes for your answers are here. To see them, choose Run ▸ Run All Cells. All that you typed is kept."
_NEEDS_AN_ID = "Type your student id at the top of this page first."


def _said() -> widgets.HTML:
    return widgets.HTML().add_class("uk-said")


class Form:
    """Any change is saved, and then every part on show is brought up to date."""

    open: "Form | None" = None

    def __init__(self, work: Work) -> None:
        self.work = work
        self._parts: dict[str, tuple[widgets.Widget, Callable[[Marks], None]]] = {}
        self._marker: DisplayHandle | None = None
        if shell := get_ipython():
            if Form.open:
                Form.open._close()
            shell.events.register("post_run_cell", self._after_a_cell)
        Form.open = self

    def _close(self) -> None:
        """Its cells above have been run again, so its boxes would answer for a job that is gone."""
        with suppress(ValueError):
            get_ipython().events.unregister("post_run_cell", self._after_a_cell)
        for box, _ in self._parts.values():
            box.children = [widgets.HTML(str(panel("info", _STILL)))]

    def _after_a_cell(self, _result: object) -> None:
        self.work.settle_id()
        self.refresh()

    def refresh(self) -> None:
        self.work.reread()
        marks = self.work.marks()
        self.work.save(marks)
        for _, update in self._parts.values():
            update(marks)
        if self._marker and self.work.uses_the_form:
            self._marker.update(HTML(f'<span class="{OPENED} {USED}"></span>'))
            self._marker = None

    def _show(self, name: str, children: list[widgets.Widget], update: Callable[[Marks], None]) -> None:
        box = widgets.VBox([widgets.HTML(str(render("marking", "form-style.html"))), *children]).add_class("uk-form")
        self._parts[name] = box, update
        update(self.work.marks())
        show_live(box, HTML(str(panel("info", _STILL))))

    def _trouble(self) -> str:
        return panel("bad", self.work.trouble) if self.work.trouble else Markup()

    def _to_rework(self, marks: Marks) -> str:
        titles = "; ".join(map(self.work.handout.title, self.work.overtaken(marks)))
        words = f"You changed an answer that a later question uses. Work this out again with your new figures: {titles}"
        return panel("caution", words) if titles else Markup()

    def show_id(self) -> None:
        work, said, records = self.work, _said(), widgets.HTML()
        box = widgets.Text(work.job._id, description="Your student id", continuous_update=False)

        def take(_change: object = None) -> None:
            if not work.id_in_cell:
                work.settle_id(box.value.strip())
                self.refresh()

        def update(_marks: Marks) -> None:
            set_visible(row, not work.id_in_cell)
            if not work.id_in_cell and normalize_id(box.value) != work.job._id:  # a file has brought another
                box.value = work.job._id
            records.value = work.job._paperwork() if work.job._id and work.job._documents else ""
            if work.id_in_cell:
                said.value = status(panel("info", "Your id comes from the first cell, where you typed it in Python."))
            else:
                hint = "Type your id and press Enter. If you are not in a class, any name will do."
                said.value = status("" if work.job._id else hint, self._trouble())

        box.observe(take, "value")
        row = widgets.HBox([box, make_button("Show my records" if work.job._documents else "Start", take, main=True)])
        self._show("the id", [row, said, Reopening(work, self.refresh).widget, records], update)
        self._marker = display(HTML(f'<span class="{OPENED}"></span>'), display_id=True)

    def _field(self, question: str, name: str, answer: Answer) -> Field:
        handout = self.work.handout
        label = "Your answer" if name == question else handout.label(question, name)
        if answer.kind.startswith("table"):
            field: Field = BudgetGrid(handout.starter(name))
        elif answer.kind.startswith(READINGS):
            field = ReadingsBox(label, answer.kind.partition(": ")[2])
        else:
            field = field_for(label, answer.kind, handout.starter(name), handout.letters(question))
        field.changed = partial(self._typed, name)
        return field

    def _typed(self, name: str, text: str) -> None:
        self.work.type(name, text)
        self.refresh()

    def _check(self, question: str) -> None:
        self.work.check(question)
        self.refresh()

    def show_question(self, question: str) -> None:
        work = self.work
        if question not in work.answers():
            raise UncertaintyError(f"This notebook has no cell for the answer to {question}. It may have been deleted.")
        fields = {name: self._field(question, name, one) for name, one in work.answers()[question].items()}
        readings, feedback = {name: _said() for name in fields}, _said()
        button = make_button("Check", partial(self._check, question), main=True)
        boxes = widgets.VBox([*(part for name in fields for part in (fields[name].widget, readings[name])), button])
        set_visible(button, work.key and question in work.job._questions)

        def update(marks: Marks) -> None:
            set_visible(boxes, work.job._id)
            for name, answer in work.answers().get(question, {}).items():
                fields[name].load(work.typed(name))
                set_visible(fields[name].widget, not answer.is_in_cell)
                is_overruled = answer.is_in_cell and not is_blank(work.typed(name))
                values = {"label": work.handout.label(question, name), "answer": answer, "note": fields[name].note}
                readings[name].value = status(
                    render("marking", "form-reading.html", is_overruled=is_overruled, **values)
                )
            if question in marks:
                score = sum(one.score for marked in marks.values() for one in marked)
                total = f"So far you have {score:g} of {work.points:g} marks. "
                total += f"You have checked {len(marks)} of the {len(work.job._questions)} "
                total += "questions that have a Check button."
                table = Markup(feedback_bundle(marks[question])["text/html"])
                feedback.value = status(table, self._to_rework(marks), total, self._trouble())
            else:
                feedback.value = status(self._trouble() if work.job._id else panel("caution", _NEEDS_AN_ID))

        self._show(question, [boxes, feedback], update)

    def show_hand_in(self) -> None:
        work, listing, outcome = self.work, widgets.HTML(), _said()
        link: list[str] = []

        def make() -> None:
            work.reread()
            try:
                link[:] = [download_link(f"Download {work.file.name}", work.file.name, work.as_notebook())]
                work.note_download()
            except UncertaintyError as error:
                link[:] = [panel("bad", f"The file could not be made. {error}")]
            self.refresh()

        button = make_button("", make, main=True)

        def update(marks: Marks) -> None:
            answers = [
                (work.handout.title(q), work.handout.label(q, name) * (name != q), one)
                for q, theirs in work.answers().items()
                for name, one in theirs.items()
                if one.is_wanted
            ]
            missing = sum(not one.is_given for *_, one in answers)
            unread = sum(one.is_given and not one.reading[0] for *_, one in answers)
            is_ready = work.job._id and missing < len(answers)
            listing.value = str(
                render(
                    "marking",
                    "form-hand-in.html",
                    work=work,
                    student_id=work.job._id,
                    answers=answers,
                    missing=missing,
                    unread=unread,
                    has_code=any(isinstance(one.value, dict) for *_, one in answers),
                )
            )
            button.description = "Make the file to hand in" + (
                ", although it is not complete" if missing + unread else ""
            )
            set_visible(button, is_ready)
            if work.download_state == "stale":
                link.clear()
                outcome.value = status(
                    panel("caution", "You have changed an answer since you made the file. Make it again.")
                )
            else:
                outcome.value = status(*link * bool(is_ready and work.download_state), self._trouble())

        self._show("handing in", [listing, button, outcome], update)
