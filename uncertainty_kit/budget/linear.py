"""A model that is known only by its slopes, as in a laboratory's spreadsheet."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from ..errors import UncertaintyError
from ..gum.type_a import Floats
from ..quantities.quantity import Quantity
from ..quantities.units import Unit


@dataclass(frozen=True)
class Tangents:
    """Each input's estimate, and the slope there. `value` is None where a sheet gives no result.

    `lines` stand in for the formula, and `curvature` is any caution that the model drew while it was known.
    """

    result: str
    value: float | None
    slopes: Mapping[str, tuple[Quantity, float]]
    lines: tuple[str, ...]
    curvature: str = ""


class LinearModel:
    curvature_steps: tuple[float, ...] = (1.0,)
    unused_inputs: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()

    def __init__(self, tangents: Tangents, estimates: Mapping[str, Quantity], unit: Unit) -> None:
        self.result, self.unit, self.lines, self.tangents = tangents.result, unit, tangents.lines, tangents
        note = "A file cannot hold a Python function, so this model is its tangents at these estimates."
        self.notes: tuple[str, ...] = () if tangents.value is None else (note,)
        slopes = []
        for name, now in estimates.items():
            then, slope = tangents.slopes[name]
            step = float(Quantity(Decimal(1), now.unit).difference_in(then.unit))
            if abs(float(now.number) * step - float(then.number)) > 1e-12 * abs(float(then.number)):
                raise UncertaintyError(f"This budget has no model, so the estimate of {name} must stay at {then}.")
            slopes.append(slope * step)
        self._slopes, self._origin = np.array(slopes), np.array([float(one.number) for one in estimates.values()])

    def tangent(self, estimates: list[float], us: list[float]) -> tuple[float, list[float]]:
        return self.tangents.value or 0.0, self._slopes.tolist()

    def values(self, points: Floats) -> Floats:
        return (self.tangents.value or 0.0) + np.nan_to_num(self._slopes) @ (points - self._origin[:, None])

    def slopes(self, points: Floats, us: Floats) -> Floats:
        return np.repeat(self._slopes[:, None], points.shape[1], axis=1)

    def slope_formula(self, name: str) -> str:
        return ""


def has_value(model: object) -> bool:
    return not (isinstance(model, LinearModel) and model.tangents.value is None)
