"""A worker's files go when its page closes. So progress is passed to the page, and other files are offered."""

from pathlib import Path

from ..progress.store import FILE, Sections, Store


class Saving:
    def __init__(self, folder: Path) -> None:
        self._folder, self._store = folder, Store(folder)
        self._known: Sections = {}
        self._files = self._stamps()

    def take_in(self, sections: Sections) -> None:
        """What the browser has kept, or another tab has just done."""
        self._store.take_in(sections)
        self._known = self._store.sections()

    def new_progress(self) -> Sections:
        before, self._known = self._known, self._store.sections()
        changed = {
            section: {name: entry for name, entry in entries.items() if entry != before.get(section, {}).get(name)}
            for section, entries in self._known.items()
        }
        return {section: entries for section, entries in changed.items() if entries}

    def _stamps(self) -> dict[Path, int]:
        paths = {*self._folder.iterdir(), *Path.cwd().iterdir()}
        return {path: path.stat().st_mtime_ns for path in paths if path.is_file()}

    def new_files(self) -> list[Path]:
        """Not notebooks, since an assignment's form has its own button for the one that it writes."""
        before, self._files = self._files, self._stamps()
        changed = (path for path, stamp in self._files.items() if stamp != before.get(path))
        return sorted(path for path in changed if path.name != FILE and path.name[0] != "." and path.suffix != ".ipynb")
