"""What a runner is. A faster or a safer one need only offer this."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol


@dataclass(frozen=True)
class Limits:
    """For one notebook."""

    seconds: float = 120
    megabytes: int = 2000
    output_bytes: int = 2_000_000
    processes: int = 32

    @property
    def statement_seconds(self) -> float:
        """One endless loop must leave time for the rest."""
        return self.seconds / 4


@dataclass(frozen=True)
class Cell:
    """`fallback` runs if the source is not Python. `skipped` holds the places of top-level statements to leave out."""

    source: str
    is_students: bool
    fallback: str = ""
    skipped: tuple[int, ...] = ()


@dataclass
class Run:
    """The outputs of each cell that ran to its end, as in a notebook. They are the student's word, and no more.

    If the run ended early, `stop` says why. `stuck` holds the (cell, statement) of each that hung or crashed.
    """

    outputs: list[list[dict]] = field(default_factory=list)
    stop: str = ""
    stuck: list[tuple[int, int]] = field(default_factory=list)


class Runner(Protocol):
    def run(self, cells: Sequence[Cell], files: Path, limits: Limits) -> Run:
        """Run the cells in order, in a new session, beside a copy of `files`. Many threads call this at once."""

    def stop(self) -> None:
        """End every run now."""
