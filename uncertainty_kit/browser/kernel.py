"""The page's requests, one at a time: run a cell, pass a message to a widget, or take in progress."""

import json
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import comm
from comm.base_comm import BaseComm

from . import stand_ins
from .libraries import Libraries, NotDownloaded
from .shell import Printed, Shell

Post = Callable[[str, list[bytes]], None]
_NOT_DOWNLOADED = (
    "A part of Python could not be downloaded, so this was not worked out. Any result above is an old one."
)


class Kernel:
    """`home` is the learner's folder, and `place` is the folder in it of the page's notebook."""

    def __init__(self, post: Post, libraries: Libraries, home: str, place: str) -> None:
        self._post, self._libraries, self._cell = post, libraries, -1
        self._shell = Shell(self._send)
        stand_ins.install(self._shell)
        sys.meta_path.insert(0, libraries)
        sys.stdout = sys.stderr = Printed(self._shell)
        os.environ.update(MPLBACKEND="agg", JUPYTER_WIDGETS_ECHO="0")
        os.chdir(Path(home, place))
        kernel = self

        class PageComm(BaseComm):
            def publish_msg(
                self, msg_type: str, data: Any = None, metadata: Any = None, buffers: Any = None, **_: Any
            ) -> None:
                vars(self).setdefault("cell", kernel._cell)  # where its errors and files are shown
                kernel._send(msg_type, buffers or (), comm_id=self.comm_id, data=data, metadata=metadata)

        comm.create_comm = PageComm

        # These import IPython and filelock, so they come after the stand-ins.
        from ..display.accidents import watch
        from .saving import Saving

        watch()
        self._saving = Saving(Path(home))

    def _send(self, kind: str, buffers: Sequence[bytes] = (), **fields: object) -> None:
        self._post(json.dumps({"kind": kind, "cell": self._cell, **fields}, default=str), list(map(bytes, buffers)))

    def handle(self, text: str, buffers: Sequence[bytes] = ()) -> None:
        request = json.loads(text)
        self._shell.begin()
        try:
            self._libraries.notice(text)
            is_done = getattr(self, f"_on_{request['kind']}")(request, buffers)
        except NotDownloaded:
            is_done = False
            self._send("output", data={"error": _NOT_DOWNLOADED})
            self._send("missing")
        if sections := self._saving.new_progress():
            self._send("progress", sections=sections)
        for path in self._saving.new_files():
            self._send("output", [path.read_bytes()], data={"file": path.name})
        self._send("done", ok=is_done is not False)

    def _on_run(self, request: dict, _buffers: object) -> bool:
        """A question or an explorer has names of its own, so that nothing a learner runs can break it."""
        self._cell = request["cell"]
        namespace = {"early": request.get("early")} if request.get("alone") else self._shell.user_ns
        return self._shell.run_cell(request["code"], namespace)

    def _on_comm_msg(self, request: dict, buffers: Sequence[bytes]) -> None:
        if widget := comm.get_comm_manager().comms.get(request["comm_id"]):
            self._cell = vars(widget)["cell"]
            widget.handle_msg({"content": {"data": request["data"]}, "buffers": buffers})

    def _on_progress(self, request: dict, _buffers: object) -> None:
        self._saving.take_in(request["sections"])
