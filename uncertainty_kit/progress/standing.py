"""How far a learner has come: the figures and links of the home page, worked out from the store's sections."""

from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import dropwhile
from urllib.parse import quote

from markupsafe import Markup

from ..chapters.shared.attempt import SECTION, Attempt, attempts
from ..display.markup import from_markdown, subscripted, unbroken
from ..errors import UncertaintyError
from ..marking.sections import split_pointer
from .outline import Notebook
from .placement import chapter_to_begin, tested_at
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
    """A chapter keeps the question's `round`. An assignment keeps its `heading`, and the label of the `answer`."""

    text: str = ""
    section: str = ""
    mistakes: list[str] = field(default_factory=list)
    round: int = 0
    heading: str = ""
    answer: str = ""

    @property
    def kind(self) -> str:
        """A wrong option or group has the same name in every question, so its words tell it apart."""
        name = str(self.mistakes[0])
        return self.text if name.startswith(("option-", "wrong-")) else name


@dataclass(frozen=True)
class CommonSlip:
    """`asked` is the question in which it was last made. `section` explains the slip."""

    text: str
    count: int
    asked: Markup
    place: Link
    section: Link | None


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

    def placed_at(self) -> Row | None:
        """The chapter that the placement test gave, until the learner has worked there or further on."""
        if not tested_at(self._attempts):
            return None
        start = f"{chapter_to_begin(self._attempts):02}-"
        rest = list(dropwhile(lambda row: not row.link.notebook.name.startswith(start), self.rows))
        return rest[0] if rest and not any(row.link.resumes for row in rest) else None

    def to_continue(self) -> Row | None:
        """Where the learner stopped, unless the placement test has sent them further on since then."""
        last = self.stopped_at()
        return None if last and self.placed_at() and last.worked_at < tested_at(self._attempts) else last

    def next_up(self) -> Row | None:
        """The first that is not finished, after the place to continue. A placed learner may still read chapter 0."""
        last, placed = self.to_continue(), self.placed_at()
        if placed and last in (None, self.rows[0]):
            return placed
        after = self.rows[self.rows.index(last) + 1 :] if last else self.rows
        return next((row for row in after if not row.is_finished), None)

    def commonest_slips(self) -> list[CommonSlip]:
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
                    latest.setdefault(slip.kind, (slip, replace(link, heading=slip.heading or link.heading)))
        return [
            CommonSlip(slip.text, count, _asked(slip, link), link, self._section(slip.section))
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


def _asked(slip: Slip, place: Link) -> Markup:
    if not place.question:
        words = Markup("<p><b>Question {}</b> ({})</p>").format(slip.heading, slip.answer)
        return subscripted(words) if slip.heading else Markup()
    # The questions and their marker take a while to load, so a home page with no slips opens without them.
    from ..chapters.shared.exercise import Pick, find_exercise

    try:
        prompt = find_exercise(place.question)(Pick(slip.round)).prompt
    except UncertaintyError:  # the folder has a chapter from a newer course than is installed
        return Markup()
    return from_markdown(f"**Question.** {unbroken(prompt)}")


def _to_question(chapter: Notebook, name: str) -> Link:
    return Link(chapter, chapter.questions[name], name, resumes=True)
