"""Writing a file whole or not at all, and telling whether content has changed."""

import hashlib
from pathlib import Path


def write_whole(path: Path, content: bytes) -> None:
    """An interruption must not leave half a file under the real name."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.part")
    draft.write_bytes(content)
    draft.replace(path)


def digest(*parts: str | bytes) -> str:
    hashes = (hashlib.sha256(part.encode() if isinstance(part, str) else part).digest() for part in parts)
    return hashlib.sha256(b"".join(hashes)).hexdigest()
