"""Marking the notebooks that are new or changed. Those that need running are run, several at a time."""

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import islice

from nbgrader.preprocessors import LimitOutput

from ..errors import UncertaintyError
from ..files.disk import digest, write_whole
from .assessing import Work, assess
from .course_folder import CourseFolder
from .intake.notebooks import as_bytes, read_notebook
from .paper import Paper
from .pipeline.execution import execute
from .pipeline.marker import typed_id
from .pipeline.restore import edition_in, id_cell, rebuild
from .pipeline.sanitize import make_text_inert
from .pipeline.typed_answers import Typed, read_typed
from .records import Record
from .running.runner import Limits, Runner
from .settings import RELEASE


def work_digest(content: bytes, settled_id: str) -> str:
    return digest(content, settled_id)


@dataclass(frozen=True)
class Autograder:
    """`settled_ids` are those that the overrides file gives, by student. `to_run` fills as the notebooks are read."""

    folder: CourseFolder
    paper: Paper
    limits: Limits
    settled_ids: Mapping[str, str]
    may_run: bool
    to_run: list[Record] = field(default_factory=list)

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
            and result.version == self.paper.version
            and result.limits in ("", repr(self.limits))
            and not (result.needs_running and self.may_run)
        )

    def mark(self, records: list[Record], find_runner: Callable[[], Runner], jobs: int) -> Iterator[Record]:
        """Yields each record once it is saved."""
        for record in records:
            work = None
            with _failure_noted(record):
                work = self._read(record)
            if work and work.typed.needs_running and self.may_run:
                self.to_run.append(record)
            else:
                yield self._finish(record, work)
        if self.to_run:
            yield from self._run_all(find_runner(), jobs)

    def _run_all(self, runner: Runner, jobs: int) -> Iterator[Record]:
        """Only a few notebooks are in memory at a time."""
        waiting = iter(self.to_run)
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
                        record = running.pop(future)
                        yield self._finish(record, future.result())
            finally:
                if running:
                    runner.stop()

    def _read(self, record: Record) -> Work:
        content = self.folder.notebook("submitted", record.student).read_bytes()
        notebook = rebuild(read_notebook(content), self.paper.handout)
        written_id = typed_id(notebook)
        if settled := self.settled_ids.get(record.student, ""):
            id_cell(notebook).source += f"\nstudent_id = {settled!r}  # from the overrides file"
        typed = read_typed(notebook, self.paper.key.in_edition(edition_in(notebook)))
        return Work(notebook, work_digest(content, settled), written_id, settled, typed)

    def _run(self, record: Record, runner: Runner) -> Work | None:
        with _failure_noted(record):
            work = self._read(record)
            broken = execute(work.notebook, runner, self.folder.notebook(RELEASE).parent, self.limits)
            return replace(work, typed=Typed(code=work.typed.code), broken=broken)
        return None

    def _finish(self, record: Record, work: Work | None) -> Record:
        result = None
        with _failure_noted(record):
            result = assess(work, self.paper, self.limits) if work else None
        if work and result:
            make_text_inert(work.notebook, self.paper.handout)
            LimitOutput().preprocess(work.notebook, {})
            write_whole(self.folder.notebook("autograded", record.student), as_bytes(work.notebook))
            record.result, record.failure = result, ""
        self.folder.save(record)
        return record


@contextmanager
def _failure_noted(record: Record) -> Iterator[None]:
    """Whatever one notebook does to a key, the class goes on."""
    try:
        yield
    except Exception as error:
        record.failure = (str(error) if isinstance(error, UncertaintyError) else f"{type(error).__name__}: {error}")[
            :200
        ]
