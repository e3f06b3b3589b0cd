"""Tables and paragraphs in plain text."""

import io
import textwrap
from collections.abc import Container, Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

_PROSE_WIDTH = 100


def printable(text: str) -> str:
    """Without control characters, which a terminal would obey."""
    return "".join(character if character.isprintable() else " " for character in text)


def paragraphs(sentences: Iterable[str]) -> str:
    return "\n".join(textwrap.fill(printable(one), _PROSE_WIDTH, subsequent_indent="  ") for one in sentences)


def tabulated(headings: Sequence[str], lines: Iterable[Sequence[str]], left: Container[str]) -> str:
    """Columns line up on the right, unless their heading is in `left`."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for heading in headings:
        table.add_column(Text(printable(heading)), justify="left" if heading in left else "right")
    for cells in lines:
        table.add_row(*(Text(printable(cell)) for cell in cells))
    screen = io.StringIO()
    Console(file=screen, width=1000, color_system=None, force_jupyter=False, legacy_windows=False).print(table)
    return "\n".join(line.rstrip() for line in screen.getvalue().splitlines())
