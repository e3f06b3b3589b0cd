"""A runner that gives each notebook a new process, and keeps the limits from outside it."""

import contextlib
import json
import os
import queue
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import IO

import psutil

from ...errors import UncertaintyError
from .runner import Cell, Limits, Run
from .sandbox import Sandbox, library_folders

TOO_SLOW, TOO_BIG, TOO_LOUD, CRASHED = "ran out of time", "ran out of memory", "gave too much output", "crashed"
_SECONDS_TO_START = 120
_SECONDS_TO_HEED = 3  # an interruption
_TICK = 0.2
_SECONDS_OF_A_STALL = 3  # between two ticks
_TRIES = 3
_SETTINGS = {
    "NBGRADER_EXECUTION": "autograde",
    "MPLBACKEND": "module://matplotlib_inline.backend_inline",
    "PIP_NO_INDEX": "1",  # a leftover "!pip install" then fails at once
    **dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "MALLOC_ARENA_MAX"), "1"),
}


class _Stalled(Exception):
    """The marker itself stood still, as after Ctrl+Z, so the clock says nothing about the student's code."""


class ProcessRunner:
    def __init__(self, sandbox: Sandbox | None) -> None:
        self._sandbox, self._is_stopped = sandbox, False

    def stop(self) -> None:
        self._is_stopped = True

    def run(self, cells: Sequence[Cell], files: Path, limits: Limits) -> Run:
        for _ in range(_TRIES):
            with contextlib.suppress(_Stalled):
                return self._run_once(cells, files, limits)
        raise UncertaintyError("This machine kept pausing while it ran. Run the same command again.")

    def _run_once(self, cells: Sequence[Cell], files: Path, limits: Limits) -> Run:
        with (
            tempfile.TemporaryDirectory(prefix="uncertainty-kit-", ignore_cleanup_errors=True) as scratch,
            tempfile.TemporaryFile() as complaints,
        ):
            command = [sys.executable, "-I", "-X", "utf8", str(Path(__file__).resolve().with_name("shell.py"))]
            # With no sandbox, a cell that writes to ~ or .. by accident must still not reach the instructor's files.
            (work := Path(scratch, "home", "course", "work")).mkdir(parents=True)
            homes = dict.fromkeys(("HOME", "USERPROFILE"), str(work.parents[1]))
            environment = os.environ | _SETTINGS | homes | {"IPYTHONDIR": scratch}
            if self._sandbox:
                command, files = [*self._sandbox.command(files), *command], self._sandbox.FILES
                environment = self._sandbox.environment | _SETTINGS
            job = {
                **asdict(limits),
                "statement_seconds": limits.statement_seconds,
                "cells": [asdict(cell) for cell in cells],
                "files": str(files),
                "path": [*map(str, library_folders()), str(Path(__file__).resolve().parents[3])],
                "marker": os.getpid(),
            }
            with subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=complaints,
                bufsize=0,
                cwd=work,
                env=environment,
                start_new_session=True,
            ) as process:
                try:
                    run = self._follow(process, json.dumps(job).encode() + b"\n", len(cells), limits)
                finally:
                    _kill(process)
            if run is None:
                complaints.seek(0)
                cause = complaints.read(10_000).decode(errors="replace").strip().rpartition("\n")[2]
                raise UncertaintyError(f"Python could not be started for it: {cause or 'there was no reply'}")
            return run

    def _follow(self, process: subprocess.Popen, job: bytes, count: int, limits: Limits) -> Run | None:
        """None if the shell never started, which is no fault of the student's."""
        replies: queue.Queue[dict | str] = queue.Queue(maxsize=100)
        is_over = threading.Event()
        most = 5 * limits.output_bytes + 10**7  # JSON's escapes, and our own cells
        threading.Thread(target=_talk, args=(process, job, most, replies, is_over), daemon=True).start()
        run: Run | None = None
        statement: int | None = None
        now = time.monotonic()
        deadline = statement_deadline = now + _SECONDS_TO_START
        next_look, stop, has_stalled = 0.0, "", False
        try:
            while not stop and (run is None or len(run.outputs) < count):
                try:
                    reply = replies.get(timeout=_TICK)
                except queue.Empty:
                    reply = {}
                last, now = now, time.monotonic()
                has_stalled |= now - last > _SECONDS_OF_A_STALL
                if self._is_stopped:
                    raise UncertaintyError("Marking was interrupted.")
                if isinstance(reply, str):
                    stop = reply
                elif run is None:
                    if "ready" in reply:
                        run, deadline = Run(), now + limits.seconds
                        statement_deadline = deadline
                elif isinstance(reply.get("outputs"), list):
                    run.outputs.append(reply["outputs"])
                    statement, statement_deadline = None, deadline
                elif isinstance(reply.get("statement"), int):
                    statement = reply["statement"]
                    statement_deadline = now + limits.statement_seconds + _SECONDS_TO_HEED
                elif "stuck" in reply and statement is not None and len(run.stuck) < 100:
                    run.stuck.append((len(run.outputs), statement))
                if now > min(deadline, statement_deadline):
                    stop = TOO_SLOW
                elif now > next_look and not stop:
                    next_look, stop = now + _TICK, _excess(process, limits)
        finally:
            is_over.set()
        if has_stalled and (stop == TOO_SLOW or (run and run.stuck)):
            raise _Stalled
        if run is not None and len(run.outputs) < count:
            run.stop = stop
            if statement is not None:
                run.stuck.append((len(run.outputs), statement))
        return run


def _talk(process: subprocess.Popen, job: bytes, room: int, replies: queue.Queue, is_over: threading.Event) -> None:
    """Send the job, then pass on each reply, and at last the reason why there are no more."""

    def pass_on(reply: dict | str) -> None:
        while not is_over.is_set():
            with contextlib.suppress(queue.Full):
                return replies.put(reply, timeout=_TICK)

    assert process.stdin and process.stdout
    with contextlib.suppress(OSError, ValueError, RecursionError), _buffered(process.stdout) as lines:
        unsent = memoryview(job)
        while unsent:
            unsent = unsent[process.stdin.write(unsent) :]
        while (line := lines.readline(room)) and (room := room - len(line)) > 0:
            reply = json.loads(line)
            pass_on(reply if isinstance(reply, dict) else {})
    pass_on(CRASHED if room > 0 else TOO_LOUD)


def _buffered(pipe: IO[bytes]) -> IO[bytes]:
    """A reader of our own, since closing a shared one would wait for any process that still holds the pipe."""
    return os.fdopen(os.dup(pipe.fileno()), "rb")


def _family(process: subprocess.Popen) -> list[psutil.Process]:
    try:
        head = psutil.Process(process.pid)
        return [head, *head.children(recursive=True)]
    except psutil.Error:
        return []


def _excess(process: subprocess.Popen, limits: Limits) -> str:
    family, memory = _family(process), 0
    if len(family) > limits.processes:
        return "started too many processes"
    for member in family:
        with contextlib.suppress(psutil.Error):
            memory += member.memory_info().rss + _held_in_files(member)
    return TOO_BIG if memory > limits.megabytes * 10**6 else ""


def _held_in_files(process: psutil.Process) -> int:
    """Linux has files that live in memory, and count towards no process's size."""
    size = 0
    with contextlib.suppress(OSError):
        for handle in Path(f"/proc/{process.pid}/fd").iterdir():
            size += handle.stat().st_size if str(handle.readlink()).startswith("/memfd:") else 0
    return size


def _kill(process: subprocess.Popen) -> None:
    family = _family(process)
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL)
    for member in family:
        with contextlib.suppress(psutil.Error):
            member.kill()
