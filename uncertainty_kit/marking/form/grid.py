"""A budget as a grid of boxes, into which a block of cells can be pasted from a spreadsheet."""

from collections.abc import Sequence
from itertools import zip_longest

import ipywidgets as widgets
from markupsafe import escape

from ...files.tables.grids import pasted_grid
from ...quantities.distributions import distribution_named
from ..reading.budgets import ENTRIES
from ..reading.names import MAX_LINES, match_name, starter_rows
from .fields import Field, show_in

_COLUMNS = ("source", *ENTRIES)
_SHAPES = ["", "normal", "rectangular", "triangular", "U-shaped"]
_FREE_ROWS = 10  # where the starter names no sources


def _box(row: str, column: str) -> widgets.ValueWidget:
    """A one-line box would lose the line breaks of a paste. Its label is only for a screen reader."""
    if column == "distribution":
        return widgets.Dropdown(options=_SHAPES, description=f"{row}, {column}")
    return widgets.Textarea(rows=1, description=f"{row}, {column}")


def _is_headings(row: list[str]) -> bool:
    return any(cell.casefold() in ("amount", "distribution", "divisor") for cell in row)


class BudgetGrid(Field):
    def __init__(self, starter: str) -> None:
        self._names = [row[0] for row in starter_rows(starter)]
        labels = self._names or [f"row {place + 1}" for place in range(_FREE_ROWS)]
        self._boxes = [{column: _box(row, column) for column in _COLUMNS[bool(self._names) :]} for row in labels]
        cells = [widgets.HTML(f"<b>{column}</b>") for column in _COLUMNS]
        for label, boxes in zip(labels, self._boxes, strict=True):
            cells += [widgets.HTML(str(escape(label)))] * bool(self._names) + list(boxes.values())
        grid = widgets.GridBox(cells).add_class("uk-grid")
        super().__init__(grid, [box for boxes in self._boxes for box in boxes.values()])

    @property
    def text(self) -> str:
        lines: list[tuple[str, ...]] = [_COLUMNS]
        for place, boxes in enumerate(self._boxes):
            lines.append((*self._names[place : place + 1], *(box.value.strip() for box in boxes.values())))
        return "\n".join(" | ".join(line) for line in lines if any(line))

    def _show(self, text: str) -> None:
        for box in self.controls:
            box.value = ""
        self._place(starter_rows(text), 0, _COLUMNS)

    def _heard(self, change: dict) -> None:
        if self._is_loading:
            return
        self.note = ""
        if set(change["new"]) & set("\t\n|"):
            self._is_loading = True
            try:
                self._paste(change["owner"], change["old"], change["new"])
            finally:
                self._is_loading = False
        self.changed(self.text)

    def _paste(self, box: widgets.ValueWidget, before: str, text: str) -> None:
        if text.replace("\n", "") == before:  # only Enter was pressed
            box.value = before
            return
        text = text.removeprefix(before) if text.startswith(before) and "\t" in text else text
        grid = pasted_grid(text[:20_000].strip("\n"), "|" if "|" in text else "\t")
        rows = [[" ".join(cell.replace("|", " ").split()) for cell in row] for row in grid.rows[:MAX_LINES]]
        top, column = next((at, name) for at, row in enumerate(self._boxes) for name in row if row[name] is box)
        box.value = before
        headings = [cell.casefold() for cell in rows.pop(0)] if rows and _is_headings(rows[0]) else []
        has_names = any(row and self._row_named(row[0]) is not None for row in rows)
        columns: Sequence[str] = _COLUMNS[0 if has_names else _COLUMNS.index(column) :]
        if headings and len(set(headings) & set(_COLUMNS)) == len(headings):
            columns = headings
        elif any(name in _COLUMNS and name != ours for name, ours in zip_longest(headings, columns) if name):
            self.note = f"Nothing was pasted, since its columns are not these. Head them: {', '.join(_COLUMNS)}."
            return
        if left_out := self._place(rows, top, columns):
            self.note = (
                f"Some of what you pasted has no place in the table, and was left out: {', '.join(left_out[:6])}."
            )

    def _row_named(self, typed: str) -> int | None:
        name = match_name(typed, dict(zip(self._names, self._names, strict=True))) if typed[:1].isalpha() else None
        return self._names.index(name) if name else None

    def _place(self, rows: list[list[str]], top: int, columns: Sequence[str]) -> list[str]:
        """A row with a source's name goes to that source. Returns what had no place."""
        left_out, used = [], set()
        for offset, cells in enumerate(row or [""] for row in rows):
            given = dict(zip(columns, cells, strict=False))
            place = self._row_named(given.get("source", "")) if self._names and "source" in columns else top + offset
            if place is None or place >= len(self._boxes) or place in used:
                left_out += [cell for cell in cells if cell][:1]
                continue
            used.add(place)
            for column, cell in given.items():
                if column in self._boxes[place]:
                    show_in(self._boxes[place][column], (column == "distribution" and distribution_named(cell)) or cell)
            left_out += filter(None, cells[len(columns) :])
        return left_out
