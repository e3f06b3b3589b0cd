"""The editions of an assignment that have been handed out, which are listed in a file beside its key."""

import json
from pathlib import Path

from ..errors import UncertaintyError
from ..files.disk import write_whole
from ..marking.editions import read_edition
from ..marking.variants import FIRST_EDITION

FILE, _FORMAT = "released-editions.json", 1


def released_editions(folder: Path) -> set[str]:
    if not (folder / FILE).is_file():
        return {FIRST_EDITION}
    try:
        stored = json.loads((folder / FILE).read_bytes())
        if stored["format"] == _FORMAT:
            return {FIRST_EDITION, *map(read_edition, stored["editions"])}
    except (ValueError, KeyError, TypeError):
        pass
    raise UncertaintyError(
        f"{folder / FILE} is damaged, or is from a newer uncertainty-kit.",
        advice="Restore it, or delete it and release each edition again.",
    )


def note_release(folder: Path, edition: str) -> None:
    if edition not in (before := released_editions(folder)):
        write_whole(folder / FILE, json.dumps({"format": _FORMAT, "editions": sorted({*before, edition})}).encode())
