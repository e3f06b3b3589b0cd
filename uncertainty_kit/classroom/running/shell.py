"""The program that runs one student's cells: IPython with no kernel, which starts far sooner.

It reads one job from its standard input, and answers in lines of JSON. The student's code shares this process,
so the limits kept here are a courtesy: process.py keeps them again from outside, and trusts nothing that it reads.
"""

import base64
import builtins
import contextlib
import io
import json
import os
import shutil
import signal
import sys
import threading
from pathlib import Path
from typing import Any

from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

MAX_PRINTED = 20_000  # characters, from one cell
MAX_OUTPUTS = 50  # from one cell


class Channel:
    """The way back to the marker, moved off the standard streams so that nothing printed can garble it."""

    def __init__(self) -> None:
        self._orders, self._replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        self._process = os.getpid()
        self.job = json.loads(self._orders.readline())

    def open(self) -> None:
        nothing = os.open(os.devnull, os.O_RDWR)
        for stream in range(3):
            os.dup2(nothing, stream)
        threading.Thread(target=self._leave_with_the_marker, daemon=True).start()
        self.send(ready=True)

    def send(self, **message: object) -> None:
        if os.getpid() != self._process:  # the student's code forked
            os._exit(0)
        self._replies.write(json.dumps(message, default=str).encode() + b"\n")
        self._replies.flush()

    def _leave_with_the_marker(self) -> None:
        while True:  # polled on Windows, where a pending read on a pipe can stall the loading of a library
            if sys.platform != "win32":
                os.read(self._orders.fileno(), 1)
                break
            import psutil

            if not psutil.pid_exists(self.job["marker"]):
                break
            threading.Event().wait(1)
        os._exit(1)


class Outputs(io.TextIOBase):
    """What the present cell has printed and displayed, up to the limits."""

    encoding = "utf-8"

    def __init__(self, room: int) -> None:
        self._room, self._printable = room, MAX_PRINTED
        self._kept: list[dict] = []

    def write(self, text: str) -> int:
        if text and self._printable > 0 and self._room > 0:
            part = text[: self._printable]
            self._printable, self._room = self._printable - len(part), self._room - len(part)
            if not self._kept or "text" not in self._kept[-1]:
                self._kept.append({"output_type": "stream", "text": ""})
            self._kept[-1]["text"] += part if self._printable else part + "\n(The rest was cut.)"
        return len(text)

    def show(self, bundle: dict, is_students: bool) -> None:
        data = {
            kind: base64.b64encode(value).decode() if isinstance(value, bytes) else value
            for kind, value in bundle.items()
        }
        if is_students:
            size = len(str(data))
            if size > self._room or len(self._kept) >= MAX_OUTPUTS:
                return
            self._room -= size
        self._kept.append({"output_type": "display_data", "data": data})

    def error(self, name: str, message: str) -> None:
        if len(self._kept) < 2 * MAX_OUTPUTS:
            self._kept.append({"output_type": "error", "ename": name, "evalue": message[:300]})

    def take(self) -> list[dict]:
        kept, self._kept, self._printable = self._kept, [], MAX_PRINTED
        return kept


class Publisher(DisplayPublisher):
    def publish(self, data: dict, *_: Any, **__: Any) -> None:
        session.outputs.show(data, session.cell["is_students"])

    def clear_output(self, wait: bool = False) -> None:
        pass


class LastValue(DisplayHook):
    def write_output_prompt(self) -> None:
        pass

    def write_format_data(self, format_dict: dict, md_dict: object = None) -> None:
        session.outputs.show(format_dict, session.cell["is_students"])


class Shell(InteractiveShell):
    async def run_code(self, code_obj: Any, result: Any = None, *, async_: bool = False) -> bool:
        """Try each of a student's statements in turn, so that one accident does not take the answers below it."""
        if not session.cell["is_students"]:
            return await super().run_code(code_obj, result, async_=async_)
        session.statement += 1
        if session.statement not in session.cell["skipped"]:
            session.channel.send(statement=session.statement)
            with session.alarm():
                await super().run_code(code_obj, result, async_=async_)
        return False

    def showtraceback(self, *_: Any, **__: Any) -> None:
        """A whole traceback is slow to draw, and would show the student the instructor's folders."""
        error = sys.exception()
        if isinstance(error, KeyboardInterrupt):
            session.channel.send(stuck=True)
            session.outputs.error("TimeLimit", f"This was stopped after {session.statement_seconds:g} seconds.")
        elif isinstance(error, SyntaxError):
            session.outputs.error("SyntaxError", f"{error.msg}, in line {error.lineno}")
        else:
            session.outputs.error(type(error).__name__, str(error))

    showsyntaxerror = showindentationerror = showtraceback

    def enable_gui(self, gui: object = None) -> None:
        pass

    def ask_exit(self) -> None:
        pass


class Session:
    def __init__(self) -> None:
        self.channel = Channel()
        self.outputs = Outputs(self.channel.job["output_bytes"])
        self.statement_seconds = self.channel.job["statement_seconds"]
        self.cell: dict = {}
        self.statement = -1
        self._is_timed = False

    @contextlib.contextmanager
    def alarm(self) -> Any:
        timer = threading.Timer(self.statement_seconds, self._ring)
        self._is_timed = timer.daemon = True
        with contextlib.suppress(RuntimeError):  # no memory left for a thread
            timer.start()
        try:
            yield
        finally:
            self._is_timed = False
            timer.cancel()

    def _ring(self) -> None:
        if sys.platform == "win32":
            signal.raise_signal(signal.SIGINT)
        else:  # this also ends a sleep
            signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)

    def _interrupt(self, *_: object) -> None:
        if self._is_timed:
            raise KeyboardInterrupt

    def run(self) -> None:
        job = self.channel.job
        sys.path += [folder for folder in job["path"] if folder not in sys.path]
        import uncertainty_kit.marking  # noqa: F401  (before the student's clock starts)

        for file in filter(Path.is_file, Path(job["files"]).rglob("*")):
            copy = file.relative_to(job["files"])
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
        sys.path.append("")
        settings = Config(HistoryManager={"enabled": False}, InteractiveShell={"cache_size": 10})
        shell = Shell.instance(config=settings, display_pub_class=Publisher, displayhook_class=LastValue)
        _set_limits(job["megabytes"] * 10**6)
        signal.signal(signal.SIGINT, self._interrupt)
        builtins.input = lambda prompt="": ""
        self.channel.open()
        for self.cell in job["cells"]:
            sys.stdout = sys.stderr = self.outputs
            self.statement = -1
            if shell.run_cell(self.cell["source"], store_history=True).error_before_exec:
                shell.run_cell(self.cell["fallback"])
            self.channel.send(outputs=self.outputs.take())


def _set_limits(memory: int) -> None:
    """Asking for too much then gives a MemoryError, and the session lives on."""
    if sys.platform == "linux":
        import resource

        limits = {resource.RLIMIT_AS: memory, resource.RLIMIT_FSIZE: 10**8, resource.RLIMIT_NOFILE: 256}
        for kind, most in (limits | {resource.RLIMIT_CORE: 0}).items():
            with contextlib.suppress(ValueError):  # it is lower already
                resource.setrlimit(kind, (most, most))
        with contextlib.suppress(OSError):  # if the machine runs short, this goes before the marker does
            Path("/proc/self/oom_score_adj").write_text("1000", encoding="ascii")


if __name__ == "__main__":
    session = Session()
    session.run()
    os._exit(0)  # a student's threads and exit handlers get no more time
