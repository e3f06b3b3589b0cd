"""A question that sorts items into groups, such as Type A, Type B and neither."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..errors import UncertaintyError
from .marks import Line, Marked, Remark
from .reading.choices import holds_a_choice, only_answer, read_group
from .reading.names import answers_by_item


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
                lines.append(Line(item, self.each * is_right, self.each, remarks, read=group))
            except UncertaintyError as error:
                lines.append(
                    Line(item, 0, self.each, (Remark(str(error)),), waits=holds_a_choice("".join(typed), error))
                )
        return Marked(tuple(lines), carried)

    def may_hold_a_result(self, answer: str, error: UncertaintyError) -> bool:
        return holds_a_choice(answer, error)
