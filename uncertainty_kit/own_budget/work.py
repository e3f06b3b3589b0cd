"""All that is in the form, just as it was typed. These names are stored in progress.json, so they never change."""

from dataclasses import dataclass, field

from ..progress.store import as_record

READINGS, VALUE = "readings", "value"


@dataclass
class SourceEntry:
    kind: str = ""
    name: str = ""
    amount: str = ""
    k: str = ""
    n: str = ""
    averaged: str = ""
    dof: str = ""
    note: str = ""


@dataclass
class InputEntry:
    """An open `file` is read in place of what is `pasted`. `origin` says where reopened readings first came from."""

    name: str = "x"
    given: str = READINGS
    value: str = ""
    pasted: str = ""
    origin: str = ""
    file_name: str = ""
    file: str = ""  # compressed, in base 64
    unit: str = ""
    column: str = ""
    sheet: str = ""
    decimal: str = ""
    encoding: str = ""
    skip: str = ""
    averaged: str = ""
    sources: list[SourceEntry] = field(default_factory=list)

    @property
    def is_blank(self) -> bool:
        return not (self.value.strip() or self.pasted.strip() or self.file or self.unit.strip() or self.sources)


@dataclass
class Work:
    title: str = ""
    formula: str = ""
    unit: str = ""
    coverage: str = "2"
    notes: str = ""
    inputs: list[InputEntry] = field(default_factory=lambda: [InputEntry()])

    @property
    def is_blank(self) -> bool:
        return not (self.title + self.formula + self.notes).strip() and all(one.is_blank for one in self.inputs)


def restored(stored: object) -> Work:
    """From JSON. A part that is missing or damaged is left blank, and the rest is kept."""
    work = as_record(Work, stored)
    work.inputs = [as_record(InputEntry, one) for one in work.inputs]
    for entry in work.inputs:
        entry.sources = [as_record(SourceEntry, one) for one in entry.sources]
    return work
