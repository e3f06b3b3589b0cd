"""The places in the course that feedback points to. A test holds each to a real heading."""

from enum import Enum


class Section(Enum):
    WHY = ("0.2", "Move a slider")
    WHOLE_BUDGET = ("0.4", "See a whole budget")
    PYTHON = ("0.5", "The little Python you need")
    SOURCES = ("9.1", "What are we measuring?")
    READINGS = ("9.2", "Ten readings")
    SCATTER = ("9.3", "Repeatability")
    CERTIFICATE = ("9.3", "A certificate")
    DISPLAY = ("9.3", "A scale or a display")
    LIMITS = ("9.3", "Limits")
    SENSITIVITY = ("9.3", "A source in another unit")
    CORRECTION = ("9.4", "Check, then correct")
    COMBINING = ("9.5", "Combine and expand")
    REPORTING = ("9.6", "Write it up")
    IMPROVING = ("9.8", "Where to spend the effort")
    BENCH = ("9.9", "The virtual bench")

    @property
    def number(self) -> str:
        return self.value[0]

    @property
    def title(self) -> str:
        return self.value[1]
