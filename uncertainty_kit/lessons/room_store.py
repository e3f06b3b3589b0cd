"""Where the room's readings are kept, so that they outlast a reload, a restart and the lesson."""

import os
from dataclasses import asdict, astuple, dataclass
from itertools import takewhile
from operator import eq
from pathlib import Path

from ..files.disk import digest
from ..progress import store
from ..progress.store import FOLDER_RECORD, Store, as_record

_NOW, _EARLIER = "room", "earlier-rooms"
_LONGEST_CORRECTION = 8  # characters that one edit may remove, which is about one reading
_CHECKOUT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Typed:
    """The text of each box, with any typo still in it."""

    readings: str = ""
    unit: str = ""
    step: str = ""
    limits: str = ""


def room_folder() -> Path:
    """In the teacher's own copy of the course. `present` runs a lesson among the originals, which are not that."""
    if chosen := os.environ.get("UNCERTAINTY_KIT_ROOM"):
        return Path(chosen)
    own = store.learners_folder()
    if not (own / FOLDER_RECORD).is_file():
        own = (_CHECKOUT if (_CHECKOUT / "run.py").is_file() else Path.home()) / "my-work"
    return own / "room"


def _same_start(first: str, second: str) -> int:
    return sum(1 for _ in takewhile(bool, map(eq, first, second)))


def _removed(old: str, new: str) -> int:
    """How many characters an edit took out of the old text."""
    start = _same_start(old, new)
    return len(old) - start - _same_start(old[start:][::-1], new[start:][::-1])


class RoomStore:
    """A slide that brings its `own` readings has an entry of its own, so it never changes the room's."""

    def __init__(self, own: str = "") -> None:
        self._store, self._name = Store(room_folder()), digest(own) if own.strip() else "shared"
        self.place = digest(str(self._store.path), self._name)
        self._seen, self.is_recovered = Typed(), False

    @property
    def trouble(self) -> str:
        return self._store.trouble or self._store.warning()

    @property
    def is_saved(self) -> bool:
        return not self._store.trouble

    def load(self) -> Typed:
        self._seen = as_record(Typed, self._store.section(_NOW).get(self._name))
        return self._seen

    def save(self, typed: Typed, *, is_another_set: bool = False) -> None:
        """The old readings join the earlier ones, unless this is only an addition or a correction to them."""
        seen, old = self._seen, self.load()
        is_from_another_window = old != seen
        is_replaced = is_another_set or _removed(old.readings, typed.readings) > _LONGEST_CORRECTION
        if old.readings.strip() and (is_replaced or is_from_another_window):
            self._store.put(_EARLIER, digest(*astuple(old)), asdict(old))
        self._store.put(_NOW, self._name, asdict(typed))
        self._seen, self.is_recovered = typed, False

    def recover(self, typed: Typed) -> None:
        """Text that only the browser had. The kept readings may be newer, so even a correction sets them aside."""
        self.save(typed, is_another_set=not typed.readings.startswith(self.load().readings))
        self.is_recovered = True

    def earlier(self) -> list[tuple[float, Typed]]:
        """Each with the time at which it was replaced, and the latest first."""
        entries = sorted(self._store.section(_EARLIER).values(), key=lambda entry: -entry["time"])
        return [(entry["time"], as_record(Typed, entry)) for entry in entries]
