"""A question takes over from its still, in which the reader may already have answered."""

from ..chapters.shared.card import Card
from ..chapters.shared.exercise import find_exercise


def ask(name: str, early: dict | None) -> None:
    card = Card(find_exercise(name), name)
    if early:
        card.answer_first_round(early["answers"], early["checked"])
    card.show()
