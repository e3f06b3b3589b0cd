"""A budget sheet in plain text."""

from ..display.terminal import paragraphs, printable, tabulated
from .sheet import HEADINGS, Sheet


def draw(sheet: Sheet) -> str:
    lines: list[tuple[str, ...]] = []
    remarks = []
    for block in sheet.blocks:
        lines += [(block.title,)] if block.title else []
        for line in block.lines:
            lines.append(("  " + line.cells[0], *line.cells[1:]))
            if line.remark:
                remarks.append(f"{line.cells[0]}: {line.remark}.")
    width = max(len(label) for label, _ in sheet.totals)
    parts = [
        paragraphs(sheet.model),
        tabulated(HEADINGS, lines, left=("Source", "Distribution")),
        "\n".join(f"{label:<{width}}  {value}" for label, value in sheet.totals),
        printable(f"{sheet.result}. {sheet.coverage}"),
        paragraphs([f"Caution: {caution}" for caution in sheet.cautions]),
        paragraphs(remarks + sheet.notes),
    ]
    return "\n\n".join(filter(None, parts))
