"""A library is downloaded when it is first imported, so SciPy and SymPy come only to a page that uses them."""

import importlib
import io
import re
import sys
import zipfile
from collections.abc import Callable, Mapping, Sequence
from types import FrameType
from typing import Any

JAPANESE_FONT = "japanese-font"
_JAPANESE = re.compile("[\u2e80-\u9fff\uff00-\uffef]")
_ONLY_LOOKING = {"scipy": ("pint", "sympy"), "PIL": ("openpyxl",)}  # they try the import, and do well without


class NotDownloaded(BaseException):
    """Not an Exception, or a marker could take it for a fault in the learner's answer."""


def _importer() -> str:
    frame: FrameType | None = sys._getframe(2)
    while frame and "importlib" in frame.f_globals.get("__name__", ""):
        frame = frame.f_back
    return frame.f_globals.get("__name__", "").partition(".")[0] if frame else ""


class Libraries:
    """`modules` gives the bundle of each. `fetch` gives its zip, as a JavaScript array. `link` loads a .so."""

    def __init__(
        self, modules: Mapping[str, str], folder: str, fetch: Callable[[str], Any], link: Callable[[str], None]
    ) -> None:
        self._modules, self._folder, self._fetch, self._link = modules, folder, fetch, link
        self._unpacked: set[str] = set()
        self._has_seen_japanese = False

    def find_spec(self, name: str, _path: Sequence[str] | None = None, _target: object = None) -> None:
        """It only puts the files in place, for Python's usual finder."""
        if name in self._modules and _importer() not in _ONLY_LOOKING.get(name, ()):
            self._unpack(self._modules[name])
            self.notice("")

    def notice(self, text: str) -> None:
        """The font is larger than matplotlib, so it waits until a figure may need it."""
        self._has_seen_japanese |= bool(_JAPANESE.search(text))
        if self._has_seen_japanese and "matplotlib" in self._unpacked and JAPANESE_FONT not in self._unpacked:
            self._unpack(JAPANESE_FONT)
            if fonts := sys.modules.get("matplotlib.font_manager"):
                fonts._get_font.cache_clear()

    def _unpack(self, bundle: str) -> None:
        if bundle in self._unpacked:
            return
        try:
            archive = zipfile.ZipFile(io.BytesIO(self._fetch(bundle).to_bytes()))
            archive.extractall(self._folder)
        except Exception as error:
            raise NotDownloaded(bundle) from error
        for name in archive.namelist():
            if re.fullmatch(r"lib\w+\.so", name):
                self._link(name)
        self._unpacked.add(bundle)
        importlib.invalidate_caches()
