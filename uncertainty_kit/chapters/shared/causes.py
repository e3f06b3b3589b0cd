"""The cause-and-effect diagram, or fishbone: from a list of causes, or from a budget."""

import math
from collections.abc import Mapping, Sequence

from ...budget.budget import Budget, view_of
from ...calibration.calibration import Calibration
from ...display import style
from ...display.picture import Picture, finish
from ...errors import UncertaintyError
from ...messages import listed, quoted
from ...quantities.printing import plain, significant
from ...quantities.units import Unit
from .fishbone import BONES_ON_A_SPINE, Bones, draw_fishbone

_MAX_BONES, _MAX_CAUSES, _MAX_LETTERS = BONES_ON_A_SPINE, 4, 80
MAX_INPUTS, MAX_SOURCES = 2 * BONES_ON_A_SPINE, 12  # in a budget, and on one of its inputs


def _words(given: object, what: str) -> str:
    if not isinstance(given, str) or not given.strip():
        raise UncertaintyError(f"{what} must be a few words in quotes, but this is {quoted(given)}.")
    if len(given) > _MAX_LETTERS:
        raise UncertaintyError(f"{what} has room for {_MAX_LETTERS} characters. Shorten {quoted(given)}.")
    return " ".join(given.split())


def _checked(causes: object) -> list[tuple[str, list[str]]]:
    if not isinstance(causes, Mapping):
        raise UncertaintyError(
            'Give each bone a name and a list of causes, such as {"Machine": ["Worn jaws"]}, '
            f"but this is {quoted(causes)}."
        )
    if not 1 <= len(causes) <= _MAX_BONES:
        raise UncertaintyError(f"A fishbone has room for 1 to {_MAX_BONES} bones, but there are {len(causes)}.")
    bones = []
    for key, items in causes.items():
        name = _words(key, "A bone's name")
        if isinstance(items, str | bytes) or not isinstance(items, Sequence):
            raise UncertaintyError(
                f'The causes of {quoted(name)} must be a list, such as ["Worn jaws"], but this is {quoted(items)}.'
            )
        if len(items) > _MAX_CAUSES:
            raise UncertaintyError(
                f"A bone has room for {_MAX_CAUSES} causes, but {quoted(name)} has {len(items)}. Split it in two."
            )
        bones.append((name, [_words(item, "A cause") for item in items]))
    return bones


def _cut(name: str) -> str:
    """A budget is not refused for a long name: its sheet has the whole of it."""
    text = " ".join(name.split())
    return text if len(text) <= _MAX_LETTERS else text[: _MAX_LETTERS - 1] + "…"


def _estimate(value: float, u: float, unit: Unit) -> str:
    """Down to about the third digit of u."""
    digits = 3 + math.floor(math.log10(abs(value))) - math.floor(math.log10(u)) if value and u else 12
    return unit.attach(plain(value, min(max(digits, 3), 16)).replace(" ", ""))  # or a line could break in it


def _from_budget(budget: Budget) -> tuple[str, Bones, list[str]]:
    """The head, the bones, and the names of the exact inputs."""
    working = view_of(budget).working
    uncertain = {name: one for name, one in working.inputs.items() if one.sources}
    if not uncertain:
        raise UncertaintyError("Every input of this budget is exact, so there are no bones to draw. Give one a source.")
    if len(uncertain) > MAX_INPUTS:
        raise UncertaintyError(
            f"A fishbone has room for {MAX_INPUTS} inputs with sources, but this budget has {len(uncertain)}."
        )
    bones = []
    for name, one in uncertain.items():
        unit, rows = one.estimate.unit, [row for row in budget.rows if row.input == name]
        if len(rows) > MAX_SOURCES:
            raise UncertaintyError(f"A bone has room for {MAX_SOURCES} sources, but {quoted(name)} has {len(rows)}.")
        # As on the sheet, unless that needs a power of ten.
        us = [plain(row.u, 3) if "e" in significant(row.u) else significant(row.u) for row in rows]
        ribs = [f"{_cut(row.name)}\nu = {unit.attach(u)}" for row, u in zip(rows, us, strict=True)]
        bones.append((f"{_cut(name)} = {_estimate(one.number, one.u, unit)}", ribs))
    head = f"{_cut(working.model.result)} = {_estimate(budget.value, budget.u, working.model.unit)}"
    return head, bones, [name for name in working.inputs if name not in uncertain]


def fishbone(effect: str | Budget, causes: Mapping[str, Sequence[str]] | None = None) -> Picture:
    """A cause-and-effect diagram: 1 to 8 named bones, each with up to 4 short causes, lead to the effect.

    The first half of the bones stand above the spine, from left to right, and the rest hang below it.

    Given a budget alone, it draws a bone for each input that has a source, up to 16, and a rib for each source,
    up to 12 on a bone.
    """
    exact: list[str] = []
    if isinstance(effect, Calibration):
        raise UncertaintyError("A calibration has a budget at each point. Draw one, as in fishbone(result.at(100)).")
    if not isinstance(effect, Budget):
        bones: Bones
        head, bones = _words(effect, "The effect"), _checked(causes)
    elif causes is None:
        head, bones, exact = _from_budget(effect)
    else:
        raise UncertaintyError("A budget brings its own causes. Give it alone, as in fishbone(budget).")
    described = " ".join(f"{name}: {'; '.join(items)}." if items else f"{name}." for name, items in bones)
    alt = f"Fishbone diagram. The effect: {head}. The causes, bone by bone. {described}"
    if exact:
        alt += f" Exact, and so with no bone: {listed(exact)}."
    with style.course_style():
        return finish(draw_fishbone(head, bones, unbroken=causes is None), alt.replace("\n", ", "))
