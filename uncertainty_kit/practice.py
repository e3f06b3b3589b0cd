"""The chapters' self-check questions. Chapters call `ask` with a question's name, so both stay."""

from .chapters.shared.card import Card
from .chapters.shared.exercise import find_exercise

__all__ = ["ask"]


def ask(name: str) -> None:
    """Show a question, with a check, hints one at a time, the solution on request, and another like it."""
    Card(find_exercise(name), name).show()
