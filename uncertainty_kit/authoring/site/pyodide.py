"""Pyodide's compiled libraries, such as NumPy. Its npm package has the runtime, and the hash of each of these."""

import hashlib
import json
from collections.abc import Iterable
from http.client import HTTPException
from pathlib import Path
from urllib.request import urlopen

from ...errors import UncertaintyError
from ...files.disk import write_whole

DOWNLOADS = "https://cdn.jsdelivr.net/pyodide/v{version}/full/"


class NoPyodide(UncertaintyError):
    """It cannot be had. A file that can be had, but is not the right one, is a plain refusal."""


def _download(address: str) -> bytes:
    try:
        with urlopen(address, timeout=60) as response:
            return response.read()
    except (OSError, HTTPException) as error:
        raise NoPyodide(f"{address} could not be downloaded ({getattr(error, 'reason', error)}).") from None


def _is_right(path: Path, sha256: str) -> bool:
    return path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == sha256


def find_libraries(names: Iterable[str], lock_file: Path, folder: Path | None, cache: Path) -> dict[str, Path]:
    """Each library's file, from `folder` if one is given. Otherwise it is downloaded once, and kept in `cache`."""
    lock = json.loads(lock_file.read_text(encoding="utf-8"))
    version, found = lock["info"]["version"], {}
    for name in names:
        file, sha256 = (lock["packages"][name][key] for key in ("file_name", "sha256"))
        found[name] = path = (folder or cache) / file
        if _is_right(path, sha256):
            continue
        if folder and not path.is_file():
            raise NoPyodide(f"{folder} does not have {file}, from Pyodide {version}.")
        source = str(path) if folder else DOWNLOADS.format(version=version) + file
        if folder or hashlib.sha256(content := _download(source)).hexdigest() != sha256:
            raise UncertaintyError(
                f"{source} is not the file that Pyodide {version} published: its SHA-256 differs. Nothing was built."
            )
        write_whole(path, content)
    return found
