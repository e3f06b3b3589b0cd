"""Users' files and pasted text: tables, readings and budgets."""

from .disk import write_whole  # a hub's installed scripts import it from here

__all__ = ["write_whole"]
