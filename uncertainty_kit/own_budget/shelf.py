"""The learner's budgets, in progress.json. Each has its own entry, so a new one never replaces another."""

import json
import time
import uuid
from dataclasses import asdict

from ..progress.store import MAX_BYTES, Store
from .work import Work, restored

SECTION = "own-budget"
_SPARE = "spare"
_MOST_BYTES = MAX_BYTES // 4  # a larger progress.json would be refused whole, with the learner's answers in it


class Shelf:
    """`work` is the budget in the form. At first, it is the one that was changed last."""

    def __init__(self, store: Store) -> None:
        self._store, self._is_full = store, False
        entries = self._store.section(SECTION)
        latest = max(entries.keys() - {_SPARE}, key=lambda name: entries[name]["time"], default=uuid.uuid4().hex)
        self._name, self._saved = latest, entries.get(latest, {}).get("work")
        self.work = restored(self._saved)

    @property
    def trouble(self) -> str:
        full = (
            "This budget is not being saved, because your budgets hold too many readings. "
            "Download its workbook. To make room, close the files of readings in your other budgets."
        )
        return full if self._is_full else self._store.trouble

    def others(self) -> dict[str, str]:
        """The label of each by its name, the latest first."""
        labels = {}
        for name, entry in sorted(self._store.section(SECTION).items(), key=lambda pair: -pair[1]["time"]):
            if name != self._name and not (work := restored(entry.get("work"))).is_blank:
                title = (work.title.strip() or work.formula.strip() or "No name")[:60]
                aside = ", before the last removal or new file" * (name == _SPARE)
                labels[name] = f"{title}{aside} ({entry.get('changed', '')})"
        return labels

    def save(self) -> None:
        if self._store.section(SECTION).get(self._name, {}).get("work", self._saved) != self._saved:
            self._name, self._saved = uuid.uuid4().hex, None  # another open form has changed it, so both are kept
        if self._put(self._name):
            self._saved = asdict(self.work)

    def keep_a_copy(self) -> None:
        """Before a part is removed."""
        self._put(_SPARE)

    def start(self, work: Work) -> None:
        self._name, self._saved, self.work = uuid.uuid4().hex, None, work
        self.save()

    def go_to(self, name: str) -> None:
        stored = self._store.section(SECTION).get(name, {}).get("work")
        self._name, self._saved = (uuid.uuid4().hex, None) if name == _SPARE else (name, stored)
        self.work = restored(stored)
        self.save()

    def _put(self, name: str) -> bool:
        entry = {"work": asdict(self.work), "changed": time.strftime("%Y-%m-%d %H:%M")}
        self._is_full = len(json.dumps(self._store.section(SECTION) | {name: entry})) > _MOST_BYTES
        if not self._is_full:
            self._store.put(SECTION, name, entry)
        return not self._is_full
