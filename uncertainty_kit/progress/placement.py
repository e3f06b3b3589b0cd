"""The result of the test in where-to-begin.ipynb."""

from collections.abc import Mapping

from ..chapters.shared.attempt import Attempt

# Its questions in order, each with the chapter for a learner who stops there.
_STOPS = {
    "placement-meaning": 1,
    "placement-spread": 2,
    "placement-correction": 4,
    "placement-display": 5,
    "placement-type-a": 6,
    "placement-product": 7,
    "placement-statement": 8,
    "placement-guard-band": 9,
    "placement-sensitivity": 11,
    "placement-correlation": 13,
}
_IF_ALL_ARE_RIGHT = 14


def tested_at(attempts: Mapping[str, Attempt]) -> float:
    """When the learner last worked on the test, or 0."""
    return max((attempts[name].worked_at for name in _STOPS if name in attempts), default=0)


def chapter_to_begin(attempts: Mapping[str, Attempt]) -> int:
    """The test stops at the first question that has no answer, or that was wrong at the first try."""
    for name, chapter in _STOPS.items():
        attempt = attempts.get(name, Attempt())
        if not attempt.is_solved or attempt.is_due or attempt.slips:
            return chapter
    return _IF_ALL_ARE_RIGHT
