"""What was typed in the room's boxes, but never reached Python, because the server had stopped.

This is one half of a conversation. The other is `deck.js`, which keeps what is typed until it is reported as saved.
"""

import json
from collections.abc import Callable
from dataclasses import astuple

import ipywidgets as widgets
from markupsafe import Markup

from .room_store import Typed


class Unsaved:
    """`name` is the same for all the slides that share their readings, in any deck."""

    def __init__(self, name: str, recover: Callable[[Typed], None]) -> None:
        self._name, self._recover = name, recover
        self._saved: Typed | None = None
        self._recovered: list[str] = []
        self._inbox = widgets.Text(layout={"display": "none"}).add_class("uk-unsaved")
        self._report = widgets.HTML(layout={"display": "none"})
        self._inbox.observe(self._receive, "value")
        self.parts = [self._inbox, self._report]

    def report(self, saved: Typed | None) -> None:
        """None if the disk refused the readings, so that the browser keeps its copy."""
        self._saved = saved
        state = {"name": self._name, "saved": saved and astuple(saved), "recovered": self._recovered if saved else []}
        self._report.value = str(Markup('<i data-room="{}"></i>').format(json.dumps(state)))

    def _receive(self, change: dict[str, str]) -> None:
        for key, texts in json.loads(change["new"]).items():
            self._recover(Typed(*texts))
            self._recovered.append(key)
        self.report(self._saved)
