"""What is kept of a learner's work on one practice question."""

from dataclasses import dataclass, field

from ...progress.store import Entry, as_record

SECTION = "practice"


@dataclass(frozen=True)
class Page:
    """One round as it stands on the page. `asked` is a digest of its words, which a newer course may change."""

    round_number: int = 0
    asked: str = ""
    answers: dict[str, str] = field(default_factory=dict)
    is_checked: bool = False
    hints_shown: int = 0
    solution_shown: bool = False
    is_missed: bool = False


@dataclass(frozen=True)
class Attempt:
    """`is_due` for review from a miss until a round is right at the first try. `worked_at` leaves out reviews."""

    page: Entry = field(default_factory=dict)
    is_solved: bool = False
    is_due: bool = False
    slips: list[Entry] = field(default_factory=list)
    reviews: int = 0
    worked_at: float = 0.0


def attempts(entries: dict[str, Entry]) -> dict[str, Attempt]:
    return {name: as_record(Attempt, entry) for name, entry in entries.items()}
