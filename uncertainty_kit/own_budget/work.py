"""All that is in the form, just as it was typed. These names are stored in progress.json, so they never change."""

from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

READINGS, VALUE = "readings", "value"
T = TypeVar("T", "SourceEntry", "InputEntry", "Work")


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


def restored(kind: type[T], stored: Any) -> T:
    """From JSON. A part that is missing or damaged is left blank, and the rest is kept."""
    made, parts = kind(), stored if isinstance(stored, dict) else {}
    inner: dict[str, Any] = {"inputs": InputEntry, "sources": SourceEntry}
    for name in (one.name for one in fields(made)):
        if type(part := parts.get(name)) is type(getattr(made, name)) and part is not None:
            setattr(made, name, [restored(inner[name], one) for one in part] if name in inner else part)
    return made
