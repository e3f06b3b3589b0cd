"""Running and marking the notebooks that are new or changed, several at a time."""

import json
from collections.abc import Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from itertools import islice

from nbformat import NotebookNode
from nbgrader import utils
from nbgrader.preprocessors import LimitOutput

from ..errors import UncertaintyError
from ..files.disk import digest, write_whole
from ..marking.marks import AGAIN, Marked
from ..messages import some_of
from .course_folder import CourseFolder
from .intake.notebooks import as_bytes, read_notebook
from .paper import Paper
from .pipeline.execution import STOPPED, execute
from .pipeline.gathering import assigned_in
from .pipeline.marker import HandIn, doubt_about_id, read_hand_in, show_marks, show_no_marks, typed_id, wrong_id
from .pipeline.restore import ID_CELL, grade_id, id_cell, rebuild
from .pipeline.sanitize import is_test, make_text_inert
from .records import Record, Result, Slip
from .running.runner import Limits, Runner
from .settings import RELEASE

_LIMIT_ERRORS = (STOPPED, "TimeLimit", "MemoryError")


def work_digest(content: bytes, settled_id: str) -> str:
    return digest(content, settled_id)


def written_digests(rebuilt: NotebookNode, paper: Paper) -> dict[str, str]:
    cells = {grade_id(cell): cell for cell in rebuilt.cells}
    written = {question.name: cells[question.name] for question in paper.questions if question.is_written}
    return {
        name: digest(" ".join(cell.source.split()), json.dumps(cell.get("attachments", {}), sort_keys=True))
        for name, cell in written.items()
    }


@dataclass(frozen=True)
class Autograder:
    """`settled_ids` are those that the overrides file gives, by student."""

    folder: CourseFolder
    paper: Paper
    limits: Limits
    settled_ids: Mapping[str, str]

    def outstanding(self) -> list[Record]:
        return [record for record in self.folder.records.values() if record.received and not self._stands(record)]

    def _stands(self, record: Record) -> bool:
        submitted, result = self.folder.notebook("submitted", record.student), record.result
        return bool(
            result
            and not record.failure
            and submitted.is_file()
            and self.folder.notebook("autograded", record.student).is_file()
            and result.work == work_digest(submitted.read_bytes(), self.settled_ids.get(record.student, ""))
            and result.edition == self.paper.edition
            and result.limits in ("", repr(self.limits))
        )

    def mark(self, records: list[Record], runner: Runner, jobs: int) -> Iterator[Record]:
        """Yields each record once it is saved. Only a few notebooks are in memory at a time."""
        waiting = iter(records)
        running: dict[Future, Record] = {}
        with ThreadPoolExecutor(jobs) as pool:
            try:
                while True:
                    for record in islice(waiting, jobs + 1 - len(running)):
                        running[pool.submit(self._run, record, runner)] = record
                    if not running:
                        return
                    # With no timeout, Windows would not hear Ctrl+C.
                    for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
                        yield self._finish(running.pop(future), future)
            finally:
                if running:
                    runner.stop()

    def _run(self, record: Record, runner: Runner) -> tuple[NotebookNode, str, list[str], str]:
        content = self.folder.notebook("submitted", record.student).read_bytes()
        notebook = rebuild(read_notebook(content), self.paper.handout)
        written_id = typed_id(notebook)
        if settled := self.settled_ids.get(record.student, ""):
            id_cell(notebook).source += f"\nstudent_id = {settled!r}  # from the overrides file"
        broken = execute(notebook, runner, self.folder.notebook(RELEASE).parent, self.limits)
        return notebook, work_digest(content, settled), broken, written_id

    def _finish(self, record: Record, future: Future) -> Record:
        try:
            notebook, work, broken, written_id = future.result()
            result = self._mark(notebook, work, broken, written_id, self.settled_ids.get(record.student, ""))
        except Exception as error:  # whatever one notebook does to a key, the class goes on
            cause = str(error) if isinstance(error, UncertaintyError) else f"{type(error).__name__}: {error}"
            record.failure = cause[:200]
        else:
            make_text_inert(notebook, self.paper.handout)
            LimitOutput().preprocess(notebook, {})
            write_whole(self.folder.notebook("autograded", record.student), as_bytes(notebook))
            record.result, record.failure = result, ""
        self.folder.save(record)
        return record

    def _mark(self, notebook: NotebookNode, work: str, broken: list[str], written_id: str, settled_id: str) -> Result:
        hand_in = read_hand_in(notebook, self.paper.key)
        if hand_in.silent:
            raise UncertaintyError(f"its test cells handed nothing in{_first_error(notebook)}")
        result = Result(self.paper.edition, work, typed_ids=[settled_id] if settled_id else hand_in.typed_ids)
        self._note_answers(result, notebook, hand_in)
        self._note_errors(result, notebook, broken)
        if settled_id and written_id not in ("", settled_id):
            result.troubles.append(f'on the numbers for "{settled_id[:60]}", though {wrong_id(written_id)}')
        if len(result.typed_ids) != 1:
            show_no_marks(notebook, doubt_about_id(result.typed_ids, result.has_answers))
            return result
        marks = self.paper.key.mark(result.typed_ids[0], hand_in.answers)
        result.feedback = {name: str(bundle["text/html"]) for name, bundle in show_marks(notebook, marks).items()}
        result.scores = {name: float(sum(one.score for one in marked)) for name, marked in marks.items()}
        result.slips = [slip for name, marked in marks.items() for slip in _slips(name, marked)]
        return result

    def _note_answers(self, result: Result, notebook: NotebookNode, hand_in: HandIn) -> None:
        # With no id, an answer that is worked from `job` fails, and hands in nothing.
        result.has_answers = hand_in.has_answers or (not result.typed_ids and self._has_own_code(notebook))
        result.answers = {name: text.strip() for name, text in hand_in.answers.items() if isinstance(text, str)}
        result.digests = written_digests(notebook, self.paper)
        for question, makers in self.paper.key.questions.items():
            answers = [hand_in.answers[make.__name__] or "" for make in makers]
            result.digests[question] = digest(*result.typed_ids, " ".join(json.dumps(answers).split()))
        blank = written_digests(self.paper.handout, self.paper)
        for cell in notebook.cells:
            name = str(grade_id(cell))
            if name in blank and result.digests[name] != blank[name] and cell.source.strip():
                result.written[name] = cell.source.strip()
            elif utils.is_locked(cell) and not is_test(cell):
                result.paperwork += "".join(
                    output.get("data", {}).get("text/html", "") for output in cell.get("outputs", [])
                )

    def _has_own_code(self, notebook: NotebookNode) -> bool:
        starters = {cell.source for cell in self.paper.handout.cells}
        answers = (cell for cell in notebook.cells if cell.cell_type == "code" and utils.is_solution(cell))
        return any("job." in cell.source and cell.source not in starters for cell in answers)

    def _note_errors(self, result: Result, notebook: NotebookNode, broken: list[str]) -> None:
        """Right answers may have been lost where a cell that gives one failed, or their code broke a test cell."""
        starters = [one for one in self.paper.handout.cells if one.cell_type == "code" and utils.is_solution(one)]
        for cell in notebook.cells:
            errors = [output for output in cell.get("outputs", []) if output.output_type == "error"]
            for home in _answered_by(cell, starters) if errors else ():
                result.errors.setdefault(str(grade_id(home)), []).extend(error.traceback[0] for error in errors[:5])
            if any(error.ename in _LIMIT_ERRORS for error in errors):
                result.limits = repr(self.limits)
        is_blank = not (result.typed_ids or result.has_answers)  # a cell that needs the numbers then fails
        asked_in = {cell: one.name for one in self.paper.questions for cell in one.cells if cell != ID_CELL}
        failed = list(dict.fromkeys(asked_in.get(cell, cell) for cell in [*result.errors, *broken]))
        if failed and not is_blank:
            result.troubles.append(f"look at the error in {some_of(failed, 3)}")
        if result.limits:
            result.troubles.append("a cell crashed or ran into a limit")


def _answered_by(cell: NotebookNode, starters: list[NotebookNode]) -> list[NotebookNode]:
    """An answer cell itself, or those whose names are set in a cell that the student added."""
    if grade_id(cell):
        return [cell] if utils.is_solution(cell) else []
    return [starter for starter in starters if assigned_in(starter.source) & assigned_in(cell.source)]


def _first_error(notebook: NotebookNode) -> str:
    outputs = [(cell, output) for cell in notebook.cells if utils.is_locked(cell) for output in cell.get("outputs", [])]
    errors = (f", after {grade_id(cell)} gave {one.traceback[0]}" for cell, one in outputs if "traceback" in one)
    return next(errors, "")


def _slips(question: str, marked: list[Marked]) -> Iterator[Slip]:
    for line in (line for one in marked for line in one.lines):
        remarks = [remark for remark in line.remarks if remark != AGAIN]
        for remark in remarks if line.score < line.points else ():
            cost = (line.points - line.score) / len(remarks)
            yield Slip(question, line.label[:80], remark.text, remark.section, sorted(remark.mistakes), cost)
