"""Pieces that many refusals and notes share."""

import functools
import inspect
from collections.abc import Callable, Iterable
from difflib import get_close_matches
from typing import ParamSpec, TypeVar

from .errors import UncertaintyError

P = ParamSpec("P")
R = TypeVar("R")


class CallError(UncertaintyError, TypeError):
    """A function was called with arguments that it does not take."""


def quoted(thing: object) -> str:
    """What the user gave, short enough for a sentence."""
    if isinstance(thing, int) and thing.bit_length() > 200:
        return "a very long number"
    text = f'"{thing}"' if isinstance(thing, str) else repr(thing)
    return text if len(text) <= 60 else text[:57] + "…"


def listed(words: Iterable[str]) -> str:
    """Join words as a sentence does.

    >>> listed(["a", "b", "c"])
    'a, b and c'
    """
    *rest, last = words
    return f"{', '.join(rest)} and {last}" if rest else last


def some_of(words: list[str], most: int = 8) -> str:
    """A list that may be too long to give whole.

    >>> some_of(["a", "b", "c", "d"], most=2)
    'a, b and 2 more'
    """
    return listed(words if len(words) <= most else [*words[:most], f"{len(words) - most} more"])


def nearest_match(word: str, choices: Iterable[str]) -> str:
    """A sentence that offers the nearest of the choices, or nothing if none is near."""
    by_folded = {choice.casefold(): choice for choice in choices}
    matches = get_close_matches(word.casefold(), by_folded, n=1, cutoff=0.5)
    if len(word) > 2 and len(begun := [one for one in by_folded if one.startswith(word.casefold())]) == 1:
        matches = matches or begun
    return f' Did you mean "{by_folded[matches[0]]}"?' if matches else ""


def explains_bad_calls(function: Callable[P, R]) -> Callable[P, R]:
    """Answer a misspelt, missing or unnamed argument with a sentence, like every other refusal."""

    @functools.wraps(function)
    def checked(*args: P.args, **kwargs: P.kwargs) -> R:
        try:
            return function(*args, **kwargs)
        except TypeError:
            problem = _call_problem(function, args, kwargs)
            if problem is None:
                raise
            raise CallError(problem) from None

    return checked


def _call_problem(function: Callable[..., object], args: tuple, kwargs: dict) -> str | None:
    signature = inspect.signature(function)
    name = function.__qualname__.removesuffix(".__init__")
    for keyword in kwargs:
        if keyword not in signature.parameters:
            return f'{name}() has no argument "{keyword}".{nearest_match(keyword, signature.parameters)}'
    try:
        signature.bind(*args, **kwargs)
    except TypeError as error:
        named = [f"{one.name}=" for one in signature.parameters.values() if one.kind is one.KEYWORD_ONLY]
        advice = f" These are given by name: {listed(named)}." if named else ""
        return f"{name}() cannot be called like that: {error}.{advice}"
    return None
