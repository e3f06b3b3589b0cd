"""The part of the form for one input, and for each of its sources. Each says at once how it was read."""

from copy import copy
from decimal import Decimal
from typing import Protocol

import ipywidgets as widgets
from markupsafe import Markup

from ..budget.inputs import InputView, input_view
from ..budget.readings import ReadingsInUnit
from ..budget.sheet import divisor_text, estimate_text
from ..display.live import file_button, make_button, set_visible
from ..display.markup import panel
from ..errors import UncertaintyError
from ..quantities.printing import plain, significant, to_one_place
from . import readings
from .calls import input_call, source_call
from .controls import Boxes, heading, lines, refused, row
from .kinds import KINDS, LABELS
from .work import READINGS, VALUE, InputEntry, SourceEntry

_AUTOMATIC = {"": "Automatic"}
_DECIMALS = _AUTOMATIC | {".": "A point, as in 1.5", ",": "A comma, as in 1,5"}
_ENCODINGS = _AUTOMATIC | {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp932": "Japanese (Shift-JIS)",
    "gbk": "Chinese (GBK)",
    "cp949": "Korean",
}
_NO_CHOICES = dict.fromkeys(("column", "sheet", "decimal", "encoding", "skip"), "")
_MOST_SHOWN = 20


class Owner(Protocol):
    def changed(self) -> None: ...

    def keep_a_copy(self) -> None: ...

    def remove(self, entry: InputEntry) -> None: ...


class SourceCard(widgets.VBox):
    def __init__(self, entry: SourceEntry, card: "InputCard") -> None:
        self.entry, self._said = entry, widgets.HTML()
        self.boxes = boxes = Boxes(entry, lambda *_: card.owner.changed())
        self._remove = make_button("Remove", lambda: card.remove(self))
        kinds = {"": "Choose…"} | {name: kind.label for name, kind in KINDS.items()}
        first = [boxes.choice("kind", "Kind", 320, kinds), boxes.text("amount", "Amount", 190)]
        first += [boxes.text(name, LABELS[name], 160 if name == "k" else 200) for name in ("k", "n", "averaged")]
        second = [boxes.text("name", "Name of the source", 170), boxes.text("note", "Evidence (optional)", 210)]
        second += [boxes.text("dof", LABELS["dof"], 190), self._remove]
        super().__init__([row(*first), row(*second), self._said])
        self.add_class("uk-source")

    def refresh(self, place: int, of: InputEntry, is_ready: bool) -> None:
        kind, boxes = KINDS.get(self.entry.kind), self.boxes
        boxes["kind"].description, self._remove.description = f"Source {place}", f"Remove source {place}"
        for name in ("amount", "name", "note"):
            set_visible(boxes[name], kind)
        for name in ("k", "n", "averaged"):
            set_visible(boxes[name], kind and name in kind.boxes)
        set_visible(boxes["dof"], kind and "n" not in kind.boxes)
        if kind:
            boxes["amount"].description, boxes["name"].placeholder = kind.amount, kind.name
        try:
            call = source_call(self.entry)
            self._said.value = _working(input_view(input_call(of, call).result)) if is_ready else ""
        except UncertaintyError as error:
            self._said.value = refused(error)


def _working(one: InputView) -> Markup:
    attach, source = one.estimate.unit.attach, one.sources[-1]
    amount, u = attach(plain(one.amounts[-1], 6)), attach(significant(one.us[-1]))
    how = source.amount.how_read(one.estimate)
    said = lines([f"Read as: u = {amount} ÷ {divisor_text(source)} = {u}." + f" The amount is {how}." * bool(how)])
    if 0 < abs(one.estimate.number) < one.us[-1]:
        said += panel("caution", "This u is larger than the value itself. Check the amount and its unit.")
    return said


def _what_was_read(found: ReadingsInUnit, with_cautions: bool) -> Markup:
    first = to_one_place([Decimal(str(one)) for one in found[:_MOST_SHOWN]])
    if not with_cautions:
        found = copy(found)
        found.cautions = []
    listed = ";  ".join(first) + "; …" * (len(found) > _MOST_SHOWN)
    return panel("caution" if found.cautions else "plain", lines([*found.describe().splitlines(), listed]))


class InputCard(widgets.VBox):
    def __init__(self, entry: InputEntry, owner: Owner) -> None:
        self.entry, self.owner = entry, owner
        self._title, self._said, self._file = widgets.HTML(), widgets.HTML(), widgets.HTML()
        self.boxes = boxes = Boxes(entry, self._changed)
        self._remove = make_button("Remove this input", lambda: owner.remove(entry))
        self._close = make_button("Close the file", lambda: self._use_file("", ""))
        self._add = make_button("Add a source", self._add_source, main=True)
        self._sources = widgets.VBox([SourceCard(one, self) for one in entry.sources])
        labels = readings.LABELS
        options = row(
            boxes.text("unit", labels["unit"], 150),
            boxes.choice("sheet", labels["sheet"], 150, _AUTOMATIC),
            boxes.choice("column", labels["column"], 190, _AUTOMATIC),
            boxes.choice("decimal", labels["decimal"], 170, _DECIMALS),
            boxes.choice("encoding", labels["encoding"], 170, _ENCODINGS),
            boxes.text("skip", labels["skip"], 150, "none"),
            boxes.text("averaged", "Readings averaged in the result", 200, "all of them"),
        )
        opening = row(file_button("Open a file of readings", self._open), self._close, self._file)
        pasted = boxes.area("pasted", "Paste or type the readings, one on each line", 300, 7)
        self._readings = row(pasted, widgets.VBox([opening, options], layout={"flex": "1 1 330px"}))
        self._readings.layout.align_items = "flex-start"
        top = row(
            boxes.text("name", "Symbol", 100),
            boxes.choice("given", "I have", 150, {READINGS: "Readings", VALUE: "One value"}),
            boxes.text("value", "Value, with its unit", 190),
            self._remove,
        )
        super().__init__([self._title, top, self._readings, self._said, self._sources, row(self._add)])
        self.add_class("uk-input")

    def _changed(self, name: str, old: str) -> None:
        if name == "sheet":
            self.boxes.put(column="", skip="")
        if name == "pasted":
            before, after = old.split("\n"), self.entry.pasted.split("\n")
            self.boxes.put(origin="")
            if len(set(before) ^ set(after)) > 2:  # other readings, which the old choices could misread
                is_retyping = len(after) == 1  # by the same hand, so with the same decimal mark
                self.boxes.put(**_NO_CHOICES | {"decimal": self.entry.decimal * is_retyping})
            elif len(before) != len(after) and not (after[:-1] == before or before[:-1] == after):
                self.boxes.put(skip="")  # the rows have new numbers
        self.owner.changed()

    def _open(self, name: str, content: bytes) -> None:
        try:
            self._use_file(name, readings.packed(name, content))
        except UncertaintyError as error:
            self._file.value = refused(error)

    def _use_file(self, name: str, file: str) -> None:
        if self.entry.file or self.entry.pasted:
            self.owner.keep_a_copy()
        self.boxes.put(file_name=name, file=file, unit="", **_NO_CHOICES)
        self.owner.changed()
        self.boxes["unit" if file else "pasted"].focus()

    def _add_source(self) -> None:
        self.entry.sources.append(SourceEntry())
        self._sources.children += (card := SourceCard(self.entry.sources[-1], self),)
        self.owner.changed()
        card.boxes["kind"].focus()

    def remove(self, card: SourceCard) -> None:
        self.owner.keep_a_copy()
        self._sources.children = [one for one in self._sources.children if one is not card]
        self.entry.sources = [one.entry for one in self._sources.children]
        self.owner.changed()
        self._add.focus()

    def refresh(self, is_needed: bool) -> None:
        entry, boxes = self.entry, self.boxes
        boxes.put(name=entry.name)
        self._title.value, self._add.description = heading(f"Input {entry.name}", 4), f"Add a source to {entry.name}"
        set_visible(self._remove, not is_needed)
        set_visible(boxes["value"], entry.given == VALUE)
        set_visible(self._readings, entry.given != VALUE)
        found = readings.find(entry) if entry.file or entry.pasted.strip() else readings.Found()
        self._offer_choices(found)
        said, is_ready = Markup(), False
        if found.readings and entry.given != VALUE:  # with no unit, the form asks for one in its own words
            said = _what_was_read(found.readings, bool(found.readings.unit or entry.unit.strip()))
            if entry.origin and not entry.file:
                said += panel("plain", lines(f"They first came from: {entry.origin}".splitlines()))
        try:
            one, is_ready = input_view(input_call(entry).result), True
            said += _summary(one, bool(entry.sources))
        except UncertaintyError as error:
            said += refused(error)
        self._said.value = said
        for place, card in enumerate(self._sources.children, 1):
            card.refresh(place, entry, is_ready)

    def _offer_choices(self, found: readings.Found) -> None:
        """A list appears only where there is something to choose."""
        entry, boxes, asked = self.entry, self.boxes, readings.asked_by(found.refusal)
        columns = {str(at): f"{at}: {text}" if text else str(at) for at, text in enumerate(found.columns, 1)}
        boxes.offer("column", _AUTOMATIC | columns)
        boxes.offer("sheet", _AUTOMATIC | {one: one for one in found.sheets})
        useful = {"column": len(columns) > 1, "sheet": found.sheets[1:], "encoding": entry.file and not found.sheets}
        for name in ("column", "sheet", "decimal", "encoding"):
            set_visible(boxes[name], useful.get(name) or name in asked or getattr(entry, name))
        set_visible(boxes["pasted"], not entry.file)
        set_visible(self._close, entry.file)
        self._file.value = lines([entry.file_name])


def _summary(one: InputView, has_sources: bool) -> Markup:
    attach = one.estimate.unit.attach
    if one.readings is None:
        unit = "" if one.estimate.unit.text else ", with no unit"
        return lines([f"Read as: {one.estimate}{unit}." + " With no source, it is taken as exact." * (not has_sources)])
    mean, s, u = estimate_text(one), attach(significant(one.amounts[0])), attach(significant(one.u))
    working = f"u = s ÷ {divisor_text(one.sources[0])} = {u}"
    return lines([f"Mean = {mean}, s = {s}. Their repeatability is in the budget already: {working}."])
