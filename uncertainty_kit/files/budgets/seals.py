"""Telling a file that is just as we wrote it, and so may be replaced, from one that holds someone's work."""

import io
import itertools
import re
import zipfile
from pathlib import Path

from ..disk import digest, write_whole
from ..tables.grids import WORKBOOK

BLANK = f" (seal {'0' * 12})"
_SEAL = re.compile(rb" \(seal ([0-9a-f]{12})\)")
_LARGEST = 100_000_000  # bytes


def _filled_in(content: bytes) -> bytes:
    """A workbook's seal is at its very end, and any other file's is the first."""
    seals = list(_SEAL.finditer(content))
    start, end = seals[-1 if content.startswith(WORKBOOK) else 0].span(1)
    return content[:start] + digest(content[:start], content[end:])[:12].encode() + content[end:]


def sealed(content: bytes) -> bytes:
    """Text must have BLANK in it already. A workbook gets it as the zip's comment, which no spreadsheet keeps."""
    if content.startswith(WORKBOOK):
        stream = io.BytesIO(content)
        with zipfile.ZipFile(stream, "a") as archive:
            archive.comment = BLANK.encode()
        content = stream.getvalue()
    return _filled_in(content)


def _is_as_written(path: Path) -> bool:
    content = path.read_bytes() if path.stat().st_size < _LARGEST else b"?"
    return not content or bool(_SEAL.search(content) and _filled_in(content) == content)


def save(path: Path, content: bytes) -> Path | None:
    """Returns where the file that was there has gone, if it was anyone's work."""
    kept = None
    if path.is_file() and not _is_as_written(path):
        names = (path.with_stem(f"{path.stem}-kept-{count}") for count in itertools.count(1))
        kept = path.rename(next(name for name in names if not name.exists()))
    write_whole(path, content)
    return kept
