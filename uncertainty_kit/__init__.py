"""Uncertainty budgets by the GUM, for the course that comes with this package."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .budget.budget import Budget
    from .budget.inputs import Input
    from .budget.readings import summarize
    from .budget.reporting import conformity, report
    from .budget.sources import (
        normal,
        rectangular,
        repeatability,
        resolution,
        standard,
        trapezoidal,
        triangular,
        u_shaped,
    )
    from .budget.studies import anova, fit_line
    from .calibration.calibration import Calibration
    from .errors import UncertaintyError
    from .files.public import read_budget, read_readings, write_budget

__all__ = [
    "Budget",
    "Calibration",
    "Input",
    "UncertaintyError",
    "anova",
    "conformity",
    "fit_line",
    "normal",
    "read_budget",
    "read_readings",
    "rectangular",
    "repeatability",
    "report",
    "resolution",
    "standard",
    "summarize",
    "trapezoidal",
    "triangular",
    "u_shaped",
    "write_budget",
]
_HOMES = {
    "budget.budget": "Budget",
    "budget.inputs": "Input",
    "budget.readings": "summarize",
    "budget.reporting": "conformity report",
    "budget.sources": "normal rectangular repeatability resolution standard trapezoidal triangular u_shaped",
    "budget.studies": "anova fit_line",
    "files.public": "read_budget read_readings write_budget",
    "calibration.calibration": "Calibration",
    "errors": "UncertaintyError",
}


def __getattr__(name: str) -> object:
    """Each name is loaded when it is first used, so that a program pays only for what it needs."""
    for home, names in _HOMES.items():
        if name in names.split():
            globals()[name] = getattr(import_module(f".{home}", __name__), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
