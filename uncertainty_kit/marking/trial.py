"""Trying a key on simulated students: right work earns everything, and a slip costs once and is named."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from .anchors import evidence_in
from .feedback import feedback_text
from .key import Key
from .marks import Marked
from .quantity import QuantityQuestion
from .sample_answers import Style, filled_with, right_answer, slips
from .sample_students import guessed_answers, share_earned, worked_answers
from .script import Job, MakeQuestion, Script, mark_answer


@dataclass
class Findings:
    """`faults` and `alike` count the ids on which each happened. `examples` shows each fault once.

    A fault is named for its cause, and `cases` has the slips or the styles of answer that showed it.
    `copied` and `guessed` are the shares of the marks that such students earned.
    """

    faults: Counter[str] = field(default_factory=Counter)
    examples: dict[str, str] = field(default_factory=dict)
    cases: set[tuple[str, str]] = field(default_factory=set)
    copied: list[float] = field(default_factory=list)
    guessed: list[float] = field(default_factory=list)
    alike: Counter[str] = field(default_factory=Counter)
    slip_names: set[str] = field(default_factory=set)
    awkward: Counter[str] = field(default_factory=Counter)
    has_own_data: bool = False
    planted: int = 0
    followed: int = 0
    hidden: int = 0  # slips that gave the right answer, on a student's own data

    def add(self, other: "Findings") -> None:
        self.faults += other.faults
        self.cases |= other.cases
        self.copied += other.copied
        self.guessed += other.guessed
        self.alike += other.alike
        self.awkward += other.awkward
        self.has_own_data |= other.has_own_data
        self.examples = other.examples | self.examples
        self.slip_names |= other.slip_names
        self.planted += other.planted
        self.followed += other.followed
        self.hidden += other.hidden


class Trial:
    """One id. Every slip is planted; one in `follow_every` is also carried to the end, starting from `phase`."""

    def __init__(self, key: Key, student_id: str, follow_every: int = 1, phase: int = 0) -> None:
        self.student_id, self._follow_every, self._phase = student_id, follow_every, phase
        self._key, self._makers = key, key.for_marks
        self.job: Job = key.job(student_id)
        self._start = Script(self.job)
        self.findings = Findings(has_own_data=bool(key.data))

    def fault(self, text: str, answer: object = "", marked: Marked | None = None, case: str = "") -> None:
        self.findings.faults[text] = 1
        self.findings.cases |= {(text, case)} if case else set()
        data = (f"{name}: {' '.join(one.split())}" for name, one in self._key.sample_data(self.student_id).items())
        feedback = feedback_text([marked]) if marked else ""
        shown = [f'For the id "{self.student_id}":', *data, str(answer).strip(), feedback]
        self.findings.examples.setdefault(text, "\n".join(filter(None, shown)))

    def _is_followed(self, place: int) -> bool:
        return (place + self._phase) % self._follow_every == 0

    def _finish(self, script: Script, makers: list[MakeQuestion], style: Style, complaint: str, case: str) -> None:
        """Answer the remaining questions soundly, each from this student's own earlier answers."""
        for make in makers:
            answer = right_answer(script.own_question(make), style)
            if not (marked := script.mark(make, answer)).is_right:
                self.fault(f"{make.__name__}: {complaint}", answer, marked, case)

    def right_work(self) -> None:
        for style in Style:
            self._finish(self._start.copy(), self._makers, style, "a right answer loses marks.", f"given {style}")

    def whole_paper(self, answers: Mapping[str, object], complaint: str) -> None:
        """Each of these answers must be right, with the data read as a marker reads it."""
        for name, marked in self._key.mark_each(self.student_id, answers).items():
            if name in answers and not marked.is_right:
                self.fault(f"{name}: {complaint}", answers[name], marked)

    def planted_slips(self) -> None:
        script = self._start.copy()
        for place, make in enumerate(self._makers):
            name, question = make.__name__, script.question(make)
            for slip, answer in slips(question, self._phase):
                self._judge(name, slip, answer, marked := mark_answer(question, answer))
                if marked.is_right and self._key.data:
                    continue
                if marked.carried is None and question.right is not None:
                    self.fault(f"{name}: a slip is not carried forward.", answer, marked, slip)
                if self._is_followed(self.findings.planted):
                    self.findings.followed += 1
                    slipped = script.copy()
                    slipped.mark(make, answer)
                    complaint, case = "an earlier slip is charged again here.", f"{slip} in {name}"
                    self._finish(slipped, self._makers[place + 1 :], Style.BY_HAND, complaint, case)
                    if not evidence_in(slipped.marks, self._key.first_hand).is_anchored:
                        self.fault(f"{name}: after one slip, nothing ties the work to the records.", answer, case=slip)
            script.mark(make, right_answer(question, Style.EXACT))

    def _judge(self, name: str, slip: str, answer: str, marked: Marked) -> None:
        self.findings.planted += 1
        self.findings.slip_names.add(slip)
        charges = [remark for line in marked.lines if line.score < line.points for remark in line.remarks]
        if marked.is_right and self._key.data:  # nobody can choose real readings that keep it apart
            self.findings.hidden += 1
        elif marked.is_right:
            self.fault(f"{name}: a slip earns full marks. Draw numbers that keep it apart.", answer, case=slip)
        elif slip not in marked.mistakes:
            self.fault(f"{name}: a slip is not named.", answer, marked, slip)
        elif len(charges) != 1:
            self.fault(f"{name}: a slip is charged more than once.", answer, marked, slip)
        elif len(marked.mistakes) > 1:
            self.findings.alike[f"{name}: {', '.join(sorted(marked.mistakes))}"] = 1

    def work_that_is_not_their_own(self) -> None:
        key, friend = self._key, f"friend of {self.student_id}"
        self.findings.copied.append(share_earned(key, self.student_id, worked_answers(key, friend)))
        self.findings.guessed.append(share_earned(key, self.student_id, guessed_answers(key, self.student_id, friend)))

    def no_work(self, printed: Iterable[str]) -> None:
        """Blanks, zeros, and each number that the question itself prints: as one quantity, or as every answer."""
        complaint = "{}: a zero, or a number copied from the question, earns marks."
        for place, number in enumerate(("",) if self._key.data else ("", "0", *printed)):  # real data may give 0
            script, everywhere = self._start.copy(), not number or self._is_followed(place)
            for make in self._makers:
                question = script.question(make)
                if everywhere or isinstance(question, QuantityQuestion):
                    answer = filled_with(question, number) if number else ""
                    marked = script.mark(make, answer) if everywhere else mark_answer(question, answer)
                    if marked.score:
                        self.fault(complaint.format(make.__name__), answer, marked)
