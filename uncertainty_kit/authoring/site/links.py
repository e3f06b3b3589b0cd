"""Links that were written for the repository, made to work on the site."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from ...classroom.settings import RELEASE
from ...errors import UncertaintyError
from ...files.disk import write_whole
from .home_folder import require_blank

# We name what may be published, not what may not, so that no link can carry a key onto the site.
_PUBLIC = (Path("docs"), Path("hub"), Path(RELEASE), Path("course", "data"))
_SHOWN_BY_BROWSERS = (".html", ".pdf", ".png", ".jpg", ".svg")
# Code is matched only to be passed over, since `rows[0](x)` looks like a link.
_CODE_OR_LINK = re.compile(
    r"""^[ ]*(?P<fence>`{3,}|~{3,})[^`\n]*\n(?s:.*?)^[ ]*(?P=fence)
      | (?P<ticks>`+)[^`]+?(?P=ticks)
      | (?P<image>!?)\[(?P<text>(?:[^\[\]]|\[[^\[\]]*\])*)\]
        \((?:<(?P<spaced>[^>\n]+)>|(?P<address>[^)\s]+))(?P<title>[ ]+"[^"]*")?\)""",
    re.MULTILINE | re.VERBOSE,
)


@dataclass(frozen=True)
class Links:
    root: Path
    places: dict[Path, Path]  # each page of the repository, and where it stands on the site
    source: Path  # what Sphinx reads
    html: Path  # what is published

    def rewritten(self, markdown: str, page: Path) -> str:
        """A link leads to a page, or to a file that is copied for it, or becomes plain text."""
        return _CODE_OR_LINK.sub(lambda match: self._link(match, page), markdown)

    def _link(self, match: re.Match[str], page: Path) -> str:
        address = urlsplit(match["spaced"] or match["address"] or "")
        if address.scheme or address.netloc or not address.path:
            return match[0]
        file = (self.root / page.parent / unquote(address.path)).resolve()
        if not (file.exists() and file.is_relative_to(self.root)):
            raise UncertaintyError(f"{page} links to {address.path}, which is not in the repository.")
        target, text, title = file.relative_to(self.root), match["text"], match["title"] or ""
        anchor = f"#{address.fragment}" if address.fragment else ""
        if target in self.places:
            return f"[{text}]({self._way(page, self.places[target])}{anchor}{title})"
        if not (file.is_file() and any(map(target.is_relative_to, _PUBLIC))):
            return text
        if match["image"]:
            write_whole(self.source / target, file.read_bytes())
            return f"![{text}]({self._way(page, target)}{title})"
        return self.offered(target, text, page, anchor)

    def offered(self, target: Path, text: str, page: Path, anchor: str = "") -> str:
        """A link to the file itself, which is copied."""
        file = self.root / target
        if file.suffix == ".ipynb":
            require_blank(file)
        write_whole(self.html / target, file.read_bytes())
        download = "" if file.suffix in _SHOWN_BY_BROWSERS else ' class="reference download" download'
        return f'<a href="{self._way(page, target)}{anchor}"{download}>{text}</a>'

    def _way(self, page: Path, place: Path) -> str:
        return quote(Path(os.path.relpath(self.source / place, self.source / self.places[page].parent)).as_posix())


def without_course_links(markdown: str, folder: Path, source: Path) -> str:
    """For a hand-out's page that stands alone. A file of its own is copied to `source`, for Sphinx to offer."""

    def link(match: re.Match[str]) -> str:
        address = urlsplit(match["spaced"] or match["address"] or "")
        if address.scheme or address.netloc or not address.path:
            return match[0]
        file = (folder / unquote(address.path)).resolve()
        if not (file.is_file() and file.is_relative_to(folder.resolve())) or file.suffix in (".ipynb", ".md"):
            return match["text"]
        write_whole(source / file.relative_to(folder.resolve()), file.read_bytes())
        return match[0]

    return _CODE_OR_LINK.sub(link, markdown)
