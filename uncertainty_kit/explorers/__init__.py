"""The course's live pictures. Chapters call the names in `__all__`, so those stay from release to release."""

from .bench import virtual_bench
from .shelf import will_it_fit
from .string import string_budget

__all__ = ["string_budget", "virtual_bench", "will_it_fit"]
