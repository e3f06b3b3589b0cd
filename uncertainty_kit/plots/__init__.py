"""The course's figures. Chapters call the names in `__all__`, so those stay from release to release."""

from .budgets import variance_shares
from .readings import dot_plot, histogram
from .string import string_on_tape, string_sources

__all__ = ["dot_plot", "histogram", "string_on_tape", "string_sources", "variance_shares"]
