"""The chapters' self-check questions. Chapters call `ask` with a question's name, so both stay."""

from ..budget.messages import nearest_match
from ..gum.errors import UncertaintyError
from . import first_budget, start_here
from .card import Card

__all__ = ["ask"]

_EXERCISES = start_here.EXERCISES | first_budget.EXERCISES


def ask(name: str) -> None:
    """Show a question, with a check, hints one at a time, and the solution on request."""
    if name not in _EXERCISES:
        raise UncertaintyError(f'There is no question "{name}".{nearest_match(str(name), _EXERCISES)}')
    Card(_EXERCISES[name]).show()
