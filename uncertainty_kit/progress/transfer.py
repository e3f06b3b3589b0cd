"""Taking in progress that was exported on another computer."""

from ..errors import UncertaintyError
from ..files.disk import digest, write_whole
from .store import Store, as_bytes, read_sections


def import_progress(store: Store, content: bytes) -> str:
    """Merge a file into the store, and say what that did. A file that is refused changes nothing."""
    given, own = read_sections(content), store.sections()
    newer = [
        name in own.get(section, {})
        for section, entries in given.items()
        for name, entry in entries.items()
        if entry["time"] > own.get(section, {}).get(name, {"time": -1})["time"]
    ]
    if not newer:
        return "Nothing changed. You already have all of the work in that file, or newer work."
    words = "The work in that file has been added to your progress."
    if any(newer):
        before = as_bytes(own)
        kept = store.path.with_name(f"progress-before-import-{digest(before)[:8]}.json")
        write_whole(kept, before)
        words += f" Some of it replaced older answers. Those are kept in {kept.name}."
    store.take_in(given)
    if store.trouble:
        raise UncertaintyError(store.trouble)
    return words
