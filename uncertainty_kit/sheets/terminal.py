"""A budget sheet in plain text."""

import io
import textwrap

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from .sheet import HEADINGS, Sheet

_PROSE_WIDTH = 100


def _plain(text: str) -> str:
    """Without control characters, which a terminal would obey."""
    return "".join(character if character.isprintable() else " " for character in text)


def draw(sheet: Sheet) -> str:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for heading in HEADINGS:
        table.add_column(heading, justify="left" if heading in ("Source", "Distribution") else "right")
    remarks = []
    for block in sheet.blocks:
        table.add_row(Text(_plain(block.title)))
        for line in block.lines:
            table.add_row(*(Text(_plain(cell)) for cell in ("  " + line.cells[0], *line.cells[1:])))
            if line.remark:
                remarks.append(f"{line.cells[0]}: {line.remark}.")
    screen = io.StringIO()
    Console(file=screen, width=1000, color_system=None, force_jupyter=False, legacy_windows=False).print(table)

    def paragraphs(sentences: list[str]) -> str:
        return "\n".join(textwrap.fill(_plain(one), _PROSE_WIDTH, subsequent_indent="  ") for one in sentences)

    width = max(len(label) for label, _ in sheet.totals)
    parts = [
        paragraphs(list(sheet.model)),
        "\n".join(line.rstrip() for line in screen.getvalue().splitlines()),
        "\n".join(f"{label:<{width}}  {value}" for label, value in sheet.totals),
        _plain(sheet.statement),
        paragraphs([f"Caution: {caution}" for caution in sheet.cautions]),
        paragraphs(remarks + sheet.notes),
    ]
    return "\n\n".join(filter(None, parts))
