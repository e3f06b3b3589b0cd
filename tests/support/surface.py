"""What a program can rely on in a name or a command, in a form that can be stored and compared."""

import dataclasses
import inspect

from typer.main import get_command

from uncertainty_kit import cli

_PLAIN = (type(None), bool, int, float, str, tuple)


def parameters(function):
    """Each as [name, kind, default]. The default is None if one must be given."""

    def default(one):
        if one.default is one.empty:
            return None
        return repr(one.default) if type(one.default) in _PLAIN else "optional"

    try:
        return [[one.name, one.kind.name, default(one)] for one in inspect.signature(function).parameters.values()]
    except (TypeError, ValueError):
        return []


def members(kind):
    fields = [one.name for one in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    own = [name for base in kind.__mro__ if base.__module__.startswith("uncertainty_kit") for name in vars(base)]
    return sorted({name for name in [*fields, *own] if not name.startswith("_")})


def commands():
    """The arguments of each in order, then its options."""
    return {
        name: [
            [one.opts[0] if one.param_type_name == "option" else one.name, one.required, str(one.default)]
            for one in command.params
        ]
        for name, command in get_command(cli.app).commands.items()
    }
