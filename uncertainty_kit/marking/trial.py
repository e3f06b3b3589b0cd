"""Trying a key on simulated students: right work earns everything, and a slip costs once and is named."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from .feedback import feedback_text
from .key import Key
from .marks import Marked
from .quantity import QuantityQuestion
from .sample_answers import Style, filled_with, right_answer, slips
from .script import Job, MakeQuestion, Script, mark_answer


@dataclass
class Findings:
    """`faults` and `alike` count the ids on which each happened. `examples` shows each fault once."""

    faults: Counter[str] = field(default_factory=Counter)
    examples: dict[str, str] = field(default_factory=dict)
    alike: Counter[str] = field(default_factory=Counter)
    slip_names: set[str] = field(default_factory=set)
    planted: int = 0
    followed: int = 0

    def add(self, other: "Findings") -> None:
        self.faults += other.faults
        self.alike += other.alike
        self.examples = other.examples | self.examples
        self.slip_names |= other.slip_names
        self.planted += other.planted
        self.followed += other.followed


class Trial:
    """One id. Every slip is planted; one in `follow_every` is also carried to the end, starting from `phase`."""

    def __init__(self, key: Key, student_id: str, follow_every: int = 1, phase: int = 0) -> None:
        self.student_id, self._follow_every, self._phase = student_id, follow_every, phase
        self._makers = key.makers
        self.job: Job = key.job(student_id)
        self._start = Script(self.job)
        self.findings = Findings()

    def fault(self, text: str, answer: object = "", marked: Marked | None = None) -> None:
        self.findings.faults[text] = 1
        shown = [f'For the id "{self.student_id}":', str(answer).strip(), feedback_text([marked]) if marked else ""]
        self.findings.examples.setdefault(text, "\n".join(filter(None, shown)))

    def _is_followed(self, place: int) -> bool:
        return (place + self._phase) % self._follow_every == 0

    def _finish(self, script: Script, makers: list[MakeQuestion], style: Style, complaint: str) -> None:
        """Answer the remaining questions soundly, each from this student's own earlier answers."""
        for make in makers:
            answer = right_answer(script.own_question(make), style)
            if not (marked := script.mark(make, answer)).is_right:
                self.fault(f"{make.__name__}: {complaint}", answer, marked)

    def right_work(self) -> None:
        for style in Style:
            self._finish(self._start.copy(), self._makers, style, f"a right answer, given {style}, loses marks.")

    def planted_slips(self) -> None:
        script = self._start.copy()
        for place, make in enumerate(self._makers):
            name, question = make.__name__, script.question(make)
            for slip, answer in slips(question, self._phase):
                self._judge(name, slip, answer, marked := mark_answer(question, answer))
                if marked.carried is None and question.right is not None:
                    self.fault(f'{name}: the slip "{slip}" is not carried forward.', answer, marked)
                if self._is_followed(self.findings.planted):
                    self.findings.followed += 1
                    slipped = script.copy()
                    slipped.mark(make, answer)
                    complaint = f'the slip "{slip}" in {name} is charged again here.'
                    self._finish(slipped, self._makers[place + 1 :], Style.BY_HAND, complaint)
            script.mark(make, right_answer(question, Style.EXACT))

    def _judge(self, name: str, slip: str, answer: str, marked: Marked) -> None:
        self.findings.planted += 1
        self.findings.slip_names.add(slip)
        charges = [remark for line in marked.lines if line.score < line.points for remark in line.remarks]
        if marked.is_right:
            self.fault(f'{name}: the slip "{slip}" earns full marks. Draw numbers that keep it apart.', answer)
        elif slip not in marked.mistakes:
            self.fault(f'{name}: the slip "{slip}" is not named.', answer, marked)
        elif len(charges) != 1:
            self.fault(f'{name}: the slip "{slip}" is charged more than once.', answer, marked)
        elif len(marked.mistakes) > 1:
            self.findings.alike[f"{name}: {', '.join(sorted(marked.mistakes))}"] = 1

    def no_work(self, printed: Iterable[str]) -> None:
        """Blanks, zeros, and each number that the question itself prints: as one quantity, or as every answer."""
        complaint = "{}: a zero, or a number copied from the question, earns marks."
        for place, number in enumerate(("", "0", *printed)):
            script, everywhere = self._start.copy(), not number or self._is_followed(place)
            for make in self._makers:
                question = script.question(make)
                if everywhere or isinstance(question, QuantityQuestion):
                    answer = filled_with(question, number) if number else ""
                    marked = script.mark(make, answer) if everywhere else mark_answer(question, answer)
                    if marked.score:
                        self.fault(complaint.format(make.__name__), answer, marked)
