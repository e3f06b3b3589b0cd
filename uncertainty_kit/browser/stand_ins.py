"""The little that the course and ipywidgets ask of IPython and filelock, which would double a page's start."""

import sys
from contextlib import nullcontext
from dataclasses import dataclass
from types import ModuleType

from .shell import DisplayHandle, Shell


@dataclass(frozen=True)
class HTML:
    data: str

    def _repr_html_(self) -> str:
        return self.data


def install(shell: Shell) -> None:
    finding = {"get_ipython": lambda: shell}
    showing = {"display": shell.display, "DisplayHandle": DisplayHandle, "HTML": HTML, "clear_output": shell.clear}
    modules: dict[str, dict] = {
        "IPython": finding,
        "IPython.core": {},
        "IPython.core.getipython": finding,
        "IPython.core.interactiveshell": {"InteractiveShell": Shell},
        "IPython.core.pylabtools": {},
        "IPython.display": showing,
        "filelock": {"FileLock": lambda *_, **__: nullcontext()},  # a worker's files are its own
    }
    for name, members in modules.items():
        sys.modules[name] = module = ModuleType(name)
        vars(module).update(members)
