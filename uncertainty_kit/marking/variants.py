"""Each student's own numbers.

They must never change, so they come from SHA-256 and whole numbers, not from a library's generator.
Every draw has its own label: adding one to an assignment leaves all the others as they were.
"""

import hashlib
import json
import unicodedata
from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")
FIRST_EDITION = "1"


def normalize_id(typed: object) -> str:
    """An id as it is compared and as it seeds numbers. Empty if none was typed.

    >>> normalize_id(" Ｓ1024 "), normalize_id(1024), normalize_id("...")
    ('s1024', '1024', '')
    """
    if isinstance(typed, bool) or not isinstance(typed, str | int):
        return ""
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", str(typed)).casefold()).strip()
    return "" if folded == "..." else folded


class Draw:
    def __init__(self, assignment: str, student_id: str, edition: str = FIRST_EDITION) -> None:
        self._assignment, self._id, self.edition = assignment, normalize_id(student_id), edition
        self._seed = (assignment if edition == FIRST_EDITION else [assignment, edition], self._id)

    def _number(self, *label: object) -> int:
        text = json.dumps([*self._seed, *label])
        return int.from_bytes(hashlib.sha256(text.encode("ascii")).digest(), "big")

    def choice(self, label: str, options: Sequence[T]) -> T:
        return options[self._number(label) % len(options)]

    def shuffled(self, label: str, items: Sequence[T]) -> list[T]:
        return [items[place] for place in sorted(range(len(items)), key=lambda place: self._number(label, place))]
