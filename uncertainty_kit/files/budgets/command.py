"""`uncertainty-kit budget`: its options, and what it prints."""

import json
import math
import re
from dataclasses import asdict
from pathlib import Path

from ...budget.budget import Budget, view_of
from ...budget.sheet import lay_out
from ...display.terminal import paragraphs
from ...errors import UncertaintyError
from ...messages import quoted
from ..public import read_budget


def report_on(
    file: Path, columns: list[str], decimal: str | None, sheet: str | None, encoding: str | None, as_json: bool
) -> str:
    chosen: dict[str, list[str | int]] = {}
    for role, sign, heading in (typed.partition("=") for typed in columns):
        if not sign:
            raise UncertaintyError(f'Write --columns like "value=Its heading", but this is {quoted(role)}.')
        chosen.setdefault(role.strip(), []).append(int(heading) if re.fullmatch("[0-9]{1,3}", heading) else heading)
    budget = read_budget(file, chosen, decimal=decimal, sheet=sheet, encoding=encoding)
    return _as_json(budget) if as_json else _as_text(budget)


def _as_text(budget: Budget) -> str:
    count = len(view_of(budget).findings)
    verdict = (
        f"{count} finding{'s' * (count > 1)}:"
        if count
        else "No findings: no figure in the sheet disagrees with the others."
    )
    findings = paragraphs([verdict, *(f"- {finding}" for finding in view_of(budget).findings)])
    return f"{lay_out(view_of(budget), with_findings=False).as_text()}\n\n{findings}"


def _finite(values: dict[str, object]) -> dict[str, object]:
    """JSON has no infinity, so infinite degrees of freedom are null."""
    return {name: None if isinstance(one, float) and not math.isfinite(one) else one for name, one in values.items()}


def _as_json(budget: Budget) -> str:
    whole = {
        **{name: getattr(budget, name) for name in ("u", "k", "U", "unit", "dof")},
        "statement": budget.statement(),
        "rows": [_finite(asdict(row)) for row in budget.rows],
        "findings": list(view_of(budget).findings),
        "cautions": view_of(budget).cautions,
    }
    return json.dumps(_finite(whole), indent=2)
