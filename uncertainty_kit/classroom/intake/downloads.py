"""The files in a zip or a folder. Nothing is ever unpacked, so no name in a zip becomes a path."""

import io
import os
import re
import time
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ...errors import UncertaintyError
from ...files.tables.grids import encoding_of
from ..records import SETTINGS

MAX_FILE_BYTES, MAX_TOTAL_BYTES = 50_000_000, 5_000_000_000
MAX_FILES, MAX_FILES_IN_A_STUDENTS_ZIP = 20_000, 1_000
_DEEPEST = 5
_UTF8_NAME = 0x800
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, OSError, RuntimeError)  # the last if encrypted


@dataclass(frozen=True)
class Entry:
    """`parts` is its path, `time` is when it was last changed, and `read` raises UncertaintyError if it cannot."""

    parts: tuple[str, ...]
    time: float | None
    read: Callable[[], bytes]


def is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


@contextmanager
def open_download(path: Path) -> Iterator[list[Entry]]:
    if path.is_dir():
        yield _in_folder(path)
    elif not path.is_file():
        raise UncertaintyError(f"There is no file or folder {path}.")
    elif not is_zip(path.name):
        yield [_file(path, (path.name,))]
    else:
        try:
            archive = zipfile.ZipFile(path)
        except _DAMAGED:
            raise UncertaintyError(f"{path} is not a zip file, or it was cut short. Download it again.") from None
        with archive:
            # One student's huge file is never read, and must not stop the class.
            sizes = [info.file_size for info in archive.infolist()]
            if len(sizes) > MAX_FILES or sum(size for size in sizes if size <= MAX_FILE_BYTES) > MAX_TOTAL_BYTES:
                raise UncertaintyError(
                    f"{path} is past the limit of {MAX_FILES:,} files or {MAX_TOTAL_BYTES // 10**9} GB unpacked. "
                    "Download the class in parts, and mark each into the same folder."
                )
            yield _in_zip(archive)


def inside(entry: Entry) -> list[Entry]:
    """The files in a zip that a student handed in."""
    content = entry.read()
    if content.count(b"PK\x01\x02") > MAX_FILES_IN_A_STUDENTS_ZIP:
        raise UncertaintyError(f"it is a zip of more than {MAX_FILES_IN_A_STUDENTS_ZIP:,} files")
    try:
        return _in_zip(zipfile.ZipFile(io.BytesIO(content)))
    except _DAMAGED:
        raise UncertaintyError("it is a damaged zip file") from None


def _is_clutter(part: str) -> bool:
    is_someones = "_assignsubmission_" in part and not part.startswith("._")  # "." can stand for a missing first name
    return part in ("__MACOSX", "__pycache__") or (part.startswith(".") and not is_someones)


def _require_small(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise UncertaintyError(f"it is larger than the limit of {MAX_FILE_BYTES // 10**6} MB")


def _file(path: Path, parts: tuple[str, ...]) -> Entry:
    def read() -> bytes:
        try:
            _require_small(path.stat().st_size)
            return path.read_bytes()
        except OSError as error:
            raise UncertaintyError(f"it cannot be opened ({error.strerror})") from None

    return Entry(tuple(map(_composed, parts)), path.stat().st_mtime, read)


def _in_folder(root: Path) -> list[Entry]:
    entries: list[Entry] = []
    for folder, folders, names in os.walk(root, followlinks=True):
        above = Path(folder).relative_to(root).parts
        if "submitted" in folders and not above:  # a course folder, whose other notebooks are nobody's work
            return _in_folder(root / "submitted")
        if above and SETTINGS in names:
            folders.clear()
            continue
        folders[:] = sorted(name for name in folders if not _is_clutter(name) and len(above) < _DEEPEST)
        paths = [Path(folder, name) for name in sorted(names) if not _is_clutter(name)]
        entries += [_file(path, (*above, path.name)) for path in paths if path.is_file()]
        if len(entries) > MAX_FILES:
            raise UncertaintyError(f"{root} holds more than {MAX_FILES:,} files. Give the folder of the class's work.")
    return entries


def _in_zip(archive: zipfile.ZipFile) -> list[Entry]:
    entries = []
    for info in archive.infolist():
        name = _zip_name(info)
        parts = tuple(part for part in re.split(r"[/\\]", name) if part.strip("."))
        if parts and not name.endswith(("/", "\\")) and not any(map(_is_clutter, parts)):
            stamp = time.mktime((*info.date_time, 0, 0, -1)) if info.date_time[0] > 1980 else None
            entries.append(Entry(parts, stamp, partial(_unpacked, archive, info)))
    return entries


def _zip_name(info: zipfile.ZipInfo) -> str:
    """Many programs write names in UTF-8 or Shift-JIS without saying so."""
    name = info.orig_filename
    if not info.flag_bits & _UTF8_NAME and not name.isascii():
        raw = name.encode("cp437")
        if (encoding := (encoding_of(raw) or "").lower()) in ("utf-8", "cp932"):
            name = raw.decode(encoding)
    return _composed(name)


def _composed(name: str) -> str:
    """macOS stores é as two characters."""
    return unicodedata.normalize("NFC", name.encode("utf-8", "replace").decode())


def _unpacked(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> bytes:
    _require_small(info.file_size)
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # the others unpack with no bound
        raise UncertaintyError("it is zipped by an unusual method")
    try:
        with archive.open(info) as file:
            return file.read(MAX_FILE_BYTES)
    except _DAMAGED:
        raise UncertaintyError("it is damaged in its zip, or needs a password") from None
