"""Links that were written for the repository, made to work on the site."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from ...classroom.settings import RELEASE, has_been_worked
from ...errors import UncertaintyError
from ...files.disk import write_whole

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
        if file.suffix == ".ipynb" and has_been_worked(file):
            raise UncertaintyError(
                f"Someone has typed answers into {target}, so it cannot go on the site. "
                "Move it elsewhere, and run `python run.py build`."
            )
        write_whole(self.html / target, file.read_bytes())
        download = "" if file.suffix in _SHOWN_BY_BROWSERS else ' class="reference download" download'
        return f'<a href="{self._way(page, target)}{anchor}"{download}>{text}</a>'

    def _way(self, page: Path, place: Path) -> str:
        return quote(Path(os.path.relpath(self.source / place, self.source / self.places[page].parent)).as_posix())
