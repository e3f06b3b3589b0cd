"""A question that sorts items into groups, such as Type A, Type B and neither."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ..errors import UncertaintyError
from ..messages import quoted
from ..quantities.numerals import normalized
from .marks import Line, Marked, Remark
from .reading.names import answers_by_item, match_name

_OUTSIDE = ("neither", "none", "not a source", "no")
_CLAUSE_END = re.compile(r"[(),;.:/?]|\s[-–—]\s|\b(?:or|and|but)\b")


def _group_called(words: str, groups: Sequence[str]) -> str | None:
    """The group that these words name, with nothing else beside them."""
    if words in _OUTSIDE:
        return next((group for group in groups if group.casefold() in _OUTSIDE), None)
    words = re.sub(r"^(an?|maybe) ", "", words)
    names = {group: group.casefold() for group in groups}
    found = [group for group, name in names.items() if words in (name, name.replace(" ", ""))] or [
        group for group, name in names.items() if words in name.split() or (words[2:] and name.startswith(words))
    ]
    return found[0] if len(found) == 1 else None


def read_group(typed: str, groups: Sequence[str]) -> str:
    """A group's name, or as much of it as tells it from the others. A reason may follow.

    >>> [read_group(typed, ["Type A", "Type B", "neither"]) for typed in ("b", "typeA", "not a source", "not A, B")]
    ['Type B', 'Type A', 'neither', 'Type B']
    """
    if typed in groups:
        return typed
    clauses = [clause.strip() for clause in _CLAUSE_END.split(normalized(typed).casefold())]
    clauses = [one for one in clauses if one and (one in _OUTSIDE or not re.search(r"\bnot\b", one))]
    named = [_group_called(clause, groups) for clause in clauses]
    if len(set(named) - {None}) > 1:
        raise UncertaintyError(f"{quoted(typed)} names more than one group. Choose one.")
    group = named and (named[0] or match_name(clauses[0], {group: group for group in groups}))
    if not group:
        raise UncertaintyError(f"{quoted(typed)} is not one of the groups. Write one of: {', '.join(groups)}.")
    return group


def only_answer(typed: list[str], read: Callable[[str], str]) -> str:
    """An item's one answer, from all the lines that name the item."""
    answers = set(map(read, typed))
    if len(answers) != 1:
        raise UncertaintyError("This has two different answers. Keep one." if answers else "This has no answer yet.")
    return answers.pop()


@dataclass(frozen=True)
class SortingQuestion:
    """`items` maps each item to (its group, what to think about if it is put elsewhere).

    Where more than one group can be defended, give them as a tuple. `each` is the marks for one item.
    """

    label: str
    groups: Sequence[str]
    items: Mapping[str, tuple[str | tuple[str, ...], str]]
    section: str = ""
    each: float = 1

    @property
    def points(self) -> float:
        return self.each * len(self.items)

    @property
    def kinds(self) -> tuple[str, ...]:
        return (f"sorting: {', '.join(self.groups)}",)

    def defensible(self, item: str) -> tuple[str, ...]:
        groups = self.items[item][0]
        return (groups,) if isinstance(groups, str) else groups

    @property
    def right(self) -> dict[str, str]:
        return {item: self.defensible(item)[0] for item in self.items}

    def mark(self, answer: str) -> Marked:
        lines, carried = [], self.right
        for item, typed in answers_by_item(answer, list(self.items)).items():
            try:
                carried[item] = group = only_answer(typed, lambda text: read_group(text, self.groups))
                is_right = group in self.defensible(item)
                remarks = () if is_right else (Remark(self.items[item][1], self.section, ("wrong-group",)),)
            except UncertaintyError as error:
                remarks = (Remark(str(error)),)
            lines.append(Line(item, 0 if remarks else self.each, self.each, remarks))
        return Marked(tuple(lines), carried)
