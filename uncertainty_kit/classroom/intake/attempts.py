"""Which of a student's files is the one to mark."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from nbformat import NotebookNode

from ...errors import Code, UncertaintyError
from ...marking.form.handout import OPENED, USED, hand_in_name
from ..paper import Paper
from ..pipeline.restore import has_answers, rebuild
from .downloads import inside, is_zip
from .notebooks import read_notebook, require_copy_of
from .senders import Attempt, Sender, notebook_stem

_MOST_TRIED = 20


@dataclass(frozen=True)
class Chosen:
    """`notebook` is None if nothing can be marked, and `note` then says why. Or it tells of a file passed over."""

    attempt: Attempt | None
    notebook: NotebookNode | None
    note: str = ""
    is_blank: bool = False


def choose(sender: Sender, paper: Paper) -> Chosen:
    """The latest file that is a worked copy of the assignment, or failing that a blank one."""
    passed_over: list[tuple[Attempt, str]] = []
    blank: Chosen | None = None
    for attempt in islice(_latest_first(sender.attempts), _MOST_TRIED):
        try:
            notebook = read_notebook(content := attempt.entry.read())
            require_copy_of(paper.name, notebook)
            is_worked = has_answers(rebuild(notebook, paper.handout), paper.handout)
            if USED.encode() in content or (OPENED.encode() in content and not is_worked):
                raise UncertaintyError(
                    f"it is the notebook with the form, and the form's answers are in {hand_in_name(paper.name)}"
                )
        except UncertaintyError as error:
            if notebook_stem(attempt.file) is not None or is_zip(attempt.file) or len(sender.attempts) == 1:
                passed_over.append((attempt, str(error)))
            continue
        if is_worked:
            later = [reason for other, reason in passed_over if _order(other) > _order(attempt)]
            return Chosen(attempt, notebook, f"a later file was passed over, as {later[0]}" if later else "")
        blank = blank or Chosen(attempt, notebook, is_blank=True)
        passed_over.append((attempt, "it has no answers"))
    if blank:
        return blank
    if passed_over:
        return Chosen(passed_over[0][0], None, passed_over[0][1])
    return Chosen(max(sender.attempts, key=_order, default=None), None, "there is no notebook")


def why_no_copy(sender: Sender, assignment: str) -> tuple[str, Code | None] | None:
    """None if one of their files is a copy of the assignment."""
    reasons = []
    for attempt in islice(_latest_first(sender.attempts), _MOST_TRIED):
        try:
            require_copy_of(assignment, read_notebook(attempt.entry.read()))
        except UncertaintyError as error:
            reasons.append((error.cause, error.code))
        else:
            return None
    return [*reasons, ("there is no notebook", None)][0]


def _order(attempt: Attempt) -> tuple[bool, int, bool, float]:
    return "-checkpoint." not in attempt.file, attempt.number, attempt.is_expected, attempt.time or 0


def _latest_first(attempts: list[Attempt]) -> Iterator[Attempt]:
    for attempt in _ranked([attempt for attempt in attempts if attempt.file]):
        if not is_zip(attempt.file):
            yield attempt
            continue
        try:
            entries = [entry for entry in inside(attempt.entry) if notebook_stem(entry.parts[-1])]
        except UncertaintyError:
            entries = []
        # The times inside rank the files. They are the student's own, so they say nothing of lateness.
        for one in _ranked([Attempt(entry, entry.parts[-1]) for entry in entries]):
            yield replace(attempt, entry=replace(one.entry, time=attempt.entry.time), file=one.file)
        if not entries:
            yield attempt


def _ranked(attempts: list[Attempt]) -> list[Attempt]:
    """Files that are named as notebooks come first. Of two at one time, "work (1)" is later than "work"."""
    return sorted(
        attempts,
        key=lambda one: (notebook_stem(one.file) is not None or is_zip(one.file), _order(one), len(one.file), one.file),
        reverse=True,
    )
