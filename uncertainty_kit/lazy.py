"""Public names that are loaded when they are first used, so that a program pays only for what it needs."""

from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from typing import Any


def lazy_names(owner: str, homes: Mapping[str, str]) -> tuple[list[str], Callable[[str], Any], Callable[[], list[str]]]:
    """A module's `__all__`, `__getattr__` and `__dir__`. `homes` gives the names in each of our modules."""
    modules = {name: module for module, names in homes.items() for name in names.split()}

    @cache
    def load(name: str) -> Any:
        if name not in modules:
            raise AttributeError(f"module {owner!r} has no attribute {name!r}")
        return getattr(import_module(f".{modules[name]}", __package__), name)

    return sorted(modules), load, lambda: sorted(modules)
