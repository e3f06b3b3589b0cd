"""Slips that the questions of several chapters name."""

from ...marking import Mistake
from ...marking.sections import Section


def not_expanded(u: float) -> Mistake:
    return Mistake("u-c-for-U", u, "That is the standard uncertainty. Multiply it by k.", Section.EXPANDING)
