"""Writing a file whole or not at all, and telling whether content has changed."""

import hashlib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path


def write_whole(path: Path, content: bytes) -> None:
    """An interruption must not leave half a file under the real name."""
    write_together({path: content})


def write_together(contents: Mapping[Path, bytes]) -> None:
    """If the disk fills, every one of them is left as it was."""
    drafts = {path: path.with_name(f".{path.name}.part") for path in contents}
    for path, draft in drafts.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(contents[path])
        except OSError as error:
            for one in drafts.values():
                with suppress(OSError):
                    one.unlink()
            raise OSError(error.errno, error.strerror, str(path)) from None
    for path, draft in drafts.items():
        draft.replace(path)


def digest(*parts: str | bytes) -> str:
    hashes = (hashlib.sha256(part.encode() if isinstance(part, str) else part).digest() for part in parts)
    return hashlib.sha256(b"".join(hashes)).hexdigest()
