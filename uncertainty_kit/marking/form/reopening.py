"""Carrying on from a file that the form made, on another computer or after a browser has forgotten."""

import json
from collections.abc import Callable

import ipywidgets as widgets

from ...display.live import file_button, make_button, set_visible
from ...display.markup import panel, status
from ...errors import UncertaintyError
from ...messages import quoted, some_of
from ..editions import FIRST_EDITION, stated_edition
from ..reading.names import is_blank
from ..variants import normalize_id
from .handout import Handout
from .work import Work

_MOST_BYTES = 50_000_000
_TAKEN = "The answers in that file are now in their boxes."


def _typed_in(content: bytes, work: Work) -> dict[str, str]:
    """Refused unless it has this form's questions and numbers."""
    if len(content) > _MOST_BYTES:
        raise UncertaintyError("It is larger than 50 MB.")
    try:
        made = Handout(json.loads(content))
        is_hand_in, code, typed = made.is_hand_in, made.code, made.typed()
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise UncertaintyError("It is not a notebook, or it was cut short.") from None
    if not is_hand_in:
        raise UncertaintyError(f"It is not a file that this form made. Look for {work.file.name}.")
    if f'"{work.job._name}"' not in code:
        raise UncertaintyError("It belongs to another assignment.")
    if (stated_edition(code) or FIRST_EDITION) != work.job._edition:
        raise UncertaintyError("It belongs to another edition of this assignment, which has other numbers.")
    if not normalize_id(typed.get("student_id")):
        raise UncertaintyError("It has no student id.")
    if work.id_in_cell not in ("", normalize_id(typed["student_id"])):
        raise UncertaintyError("Its id is not the one that you typed in the first cell.")
    return typed


class Reopening:
    """An empty box is filled at once. One that has another answer is changed only if the student says so."""

    def __init__(self, work: Work, refresh: Callable[[], None]) -> None:
        self._work, self._refresh, self._said = work, refresh, widgets.HTML()
        self._id, self._differing = "", dict[str, str]()
        self._replace = make_button("Use the file's answers for those too", self._take_the_rest)
        set_visible(self._replace, False)
        opening = file_button("Carry on from a file that you made", self._open)
        self.widget = widgets.VBox([widgets.HBox([opening]), self._said, self._replace])

    def _say(self, tint: str, words: str) -> None:
        self._said.value = status(panel(tint, words))
        set_visible(self._replace, self._differing)
        self._refresh()

    def _open(self, file_name: str, content: bytes) -> None:
        work, self._differing = self._work, {}
        try:
            typed = _typed_in(content, work)
        except UncertaintyError as error:
            return self._say("bad", f"{quoted(file_name)} was not opened. {error}")
        work.settle_id(typed["student_id"])
        self._id = work.job._id
        labels = []
        for question, theirs in work.answers().items():
            for name in (name for name in theirs if not is_blank(typed.get(name))):
                if is_blank(work.typed(name)):
                    work.type(name, typed[name])
                elif work.typed(name).strip() != typed[name].strip():
                    self._differing[name] = typed[name]
                    labels.append(work.handout.title(name) if name == question else work.handout.label(question, name))
        if not labels:
            return self._say("good", _TAKEN)
        kept = f"You have other answers here, which were kept, for: {some_of(labels)}."
        self._say("caution", f"That file has filled the empty boxes. {kept}")

    def _take_the_rest(self) -> None:
        self._work.settle_id(self._id)
        for name, text in self._differing.items():
            self._work.type(name, text)
        self._differing = {}
        self._say("good", _TAKEN)
