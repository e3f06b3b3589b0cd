"""How far a learner has come: the figures and links of the home page, worked out from the store's sections."""

from collections import Counter
from dataclasses import dataclass, field
from urllib.parse import quote

from ..chapters.shared.attempt import SECTION, Attempt, attempts
from ..marking.sections import split_pointer
from .outline import Notebook
from .store import Entry, Sections, as_record

_MOST_SLIPS, _MOST_TO_REVIEW = 3, 5


@dataclass(frozen=True)
class Link:
    """To a notebook, or to a heading or a question in it. If it `resumes`, the learner has worked there before."""

    notebook: Notebook
    heading: str = ""
    question: str = ""
    resumes: bool = False

    @property
    def address(self) -> str:
        """As seen from course/."""
        anchor = "#" + quote(self.heading.replace(" ", "-")) if self.heading else ""
        return f"../{quote(self.notebook.path)}{anchor}"


@dataclass(frozen=True)
class Row:
    link: Link
    done: int
    of: int
    words: str
    is_finished: bool
    worked_at: float


@dataclass(frozen=True)
class Slip:
    text: str = ""
    section: str = ""
    mistakes: list[str] = field(default_factory=list)

    @property
    def kind(self) -> str:
        """A wrong option or group has the same name in every question, so its words tell it apart."""
        name = str(self.mistakes[0])
        return self.text if name.startswith(("option-", "wrong-")) else name


@dataclass(frozen=True)
class _Assignment:
    """What an assignment's form keeps. `points` is 0 until something has been marked."""

    heading: str = ""  # of the first question that lacks an answer
    answered: int = 0
    of: int = 0
    score: float = 0.0
    points: float = 0.0
    slips: list[Entry] = field(default_factory=list)
    is_made: bool = False
    time: float = 0.0


class Standing:
    def __init__(self, notebooks: list[Notebook], sections: Sections) -> None:
        self._notebooks, self._attempts = notebooks, attempts(sections.get(SECTION, {}))
        self._forms = {name: as_record(_Assignment, one) for name, one in sections.get("assignments", {}).items()}
        self.rows = [self._assignment(one) if one.is_assignment else self._chapter(one) for one in notebooks]

    def _tried(self, chapter: Notebook) -> dict[str, Attempt]:
        return {name: self._attempts[name] for name in chapter.questions if name in self._attempts}

    def _chapter(self, chapter: Notebook) -> Row:
        tried, of = self._tried(chapter), len(chapter.questions)
        if not tried:
            return Row(Link(chapter), 0, of, "Not started", False, 0)
        last = max(tried, key=lambda name: tried[name].worked_at)
        done = sum(one.is_solved for one in tried.values())
        words = f"{done} of {of} questions right"
        return Row(_to_question(chapter, last), done, of, words, done == of, tried[last].worked_at)

    def _assignment(self, notebook: Notebook) -> Row:
        form = self._forms.get(notebook.name, _Assignment())
        if not form.answered:
            return Row(Link(notebook), 0, form.of, "Not started", False, 0)
        words = [f"{form.answered} of {form.of} answered"]
        words += [f"{form.score:g} of {form.points:g} marks"] * bool(form.points)
        words += ["the file to hand in is made"] * form.is_made
        is_finished = form.is_made and form.answered >= form.of
        link = Link(notebook, form.heading, resumes=True)
        return Row(link, form.answered, form.of, ", ".join(words), is_finished, form.time)

    def stopped_at(self) -> Row | None:
        return max((row for row in self.rows if row.link.resumes), key=lambda row: row.worked_at, default=None)

    def next_up(self) -> Row | None:
        """The first that is not finished, after the place where the learner stopped."""
        after = self.rows[self.rows.index(last) + 1 :] if (last := self.stopped_at()) else self.rows
        return next((row for row in after if not row.is_finished), None)

    def commonest_slips(self) -> list[tuple[Slip, int, Link, Link | None]]:
        """Each with how often it was made, where it was last made, and the section that explains it."""
        made = [
            (one.worked_at, one.slips, _to_question(chapter, name))
            for chapter in self._notebooks
            for name, one in self._tried(chapter).items()
        ]
        for row in self.rows:
            if form := self._forms.get(row.link.notebook.name):
                made.append((form.time, form.slips, row.link))
        counts: Counter[str] = Counter()
        latest: dict[str, tuple[Slip, Link]] = {}
        for _, entries, link in sorted(made, key=lambda one: -one[0]):
            for slip in (as_record(Slip, entry) for entry in reversed(entries)):
                if slip.mistakes:
                    counts[slip.kind] += 1
                    latest.setdefault(slip.kind, (slip, link))
        return [
            (slip, count, link, self._section(slip.section))
            for kind, count in counts.most_common(_MOST_SLIPS)
            for slip, link in [latest[kind]]
        ]

    def _section(self, pointer: str) -> Link | None:
        start = split_pointer(pointer)[0] + " "
        chapters = (one for one in self._notebooks if not one.is_assignment)
        return next((Link(one, words) for one in chapters for words in one.headings if words.startswith(start)), None)

    def to_review(self) -> list[Link]:
        """Those that have had least review come first, and then the oldest."""
        due = [(one, name) for one in self._notebooks for name, tried in self._tried(one).items() if tried.is_due]
        due.sort(key=lambda pair: (self._attempts[pair[1]].reviews, self._attempts[pair[1]].worked_at))
        return [_to_question(*pair) for pair in due[:_MOST_TO_REVIEW]]


def _to_question(chapter: Notebook, name: str) -> Link:
    return Link(chapter, chapter.questions[name], name, resumes=True)
