"""A form in which a technician makes a budget with no code."""

from .page import form

__all__ = ["form"]
