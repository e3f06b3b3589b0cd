"""An answer that is one of a few: a letter, a case of conformity, or a group."""

import re
from collections.abc import Callable, Sequence

from ...calibration.verdicts import decision_rule
from ...errors import Code, UncertaintyError
from ...messages import quoted
from ...quantities.numerals import normalized
from .names import match_name, without_a_label


def _is_hedged(after: str) -> bool:
    """Whether the words after a letter only offer more letters, as in "or maybe b" and "/c/d"."""
    return bool(re.fullmatch(r"(\W*\b(or|and|maybe|perhaps|case|option|[a-z])\b)+\W*", after))


def _code(refused: str) -> Code | None:
    letters = set(re.findall(r"\b[a-z]\b", normalized(refused).lower()))
    return Code.NO_ANSWER if len(letters - {"i"}) > 1 else None


def holds_a_choice(text: str, error: UncertaintyError) -> bool:
    """Whether a person might give marks for what was refused, such as "I choose b" or "sistemático"."""
    return error.code is not Code.NO_ANSWER and any(map(str.isalpha, text))


def read_letter(answer: str) -> str:
    match = re.fullmatch(
        r"(?:option )?\(?([a-z])((?:[).:]|\s+[-–(]).*)?",
        normalized(without_a_label(answer)).strip().rstrip("。").lower(),
    )
    if not match or _is_hedged(match[2] or ""):
        raise UncertaintyError(
            f'{quoted(answer)} is not one letter. Give the letter of your choice, such as "a".', code=_code(answer)
        )
    return match[1]


def read_case(text: str) -> str:
    """
    >>> [read_case(text) for text in ("B", "case (c)", "a: conforms", "d does not conform", "Conditional pass")]
    ['b', 'c', 'a', 'd', 'b']
    """
    if (name := " ".join(normalized(text).lower().split())) in (names := decision_rule("cases").names):
        return "abcd"[names.index(name)]
    match = re.fullmatch(r"(?:case ?)?\(?([a-d])(\W.*)?", normalized(text).strip().lower())
    if not match or _is_hedged(match[2] or ""):
        raise UncertaintyError(f"{quoted(text)} is not one case. Give one letter: a, b, c or d.", code=_code(text))
    return match[1]


_OUTSIDE = ("neither", "none", "not a source", "no")
_CLAUSE_END = re.compile(r"[(),;.:/?]|\s[-–—]\s|\b(?:or|and|but)\b")


def _group_called(words: str, groups: Sequence[str]) -> str | None:
    """The group that these words name, with nothing else beside them."""
    if words in _OUTSIDE:
        return next((group for group in groups if group.casefold() in _OUTSIDE), None)
    words = re.sub(r"^(an?|maybe) | ?タイプ ?|^(?:typ|tipo) ", "", words)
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
        raise UncertaintyError(f"{quoted(typed)} names more than one group. Choose one.", code=Code.NO_ANSWER)
    group = named and (named[0] or match_name(clauses[0], {group: group for group in groups}))
    if not group:
        raise UncertaintyError(f"{quoted(typed)} is not one of the groups. Write one of: {', '.join(groups)}.")
    return group


def only_answer(typed: list[str], read: Callable[[str], str]) -> str:
    """An item's one answer, from all the lines that name the item."""
    answers = set(map(read, typed))
    if len(answers) != 1:
        raise UncertaintyError(
            "This has two different answers. Keep one." if answers else "This has no answer yet.", code=Code.NO_ANSWER
        )
    return answers.pop()
