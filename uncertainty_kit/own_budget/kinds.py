"""The list of sources, in a technician's words."""

from collections.abc import Callable
from typing import NamedTuple

from ..budget import sources


class Kind(NamedTuple):
    """`name` is the row's, unless one is typed. `amount` labels its first box, and `boxes` are its others."""

    make: Callable[..., sources.Source]
    label: str
    name: str
    amount: str
    boxes: tuple[str, ...] = ()


_HALF_WIDTH = "Half-width (the ± amount)"
KINDS = {
    "normal": Kind(sources.normal, "A calibration certificate", "Certificate", "Expanded uncertainty, U", ("k",)),
    "resolution": Kind(sources.resolution, "The step of a display or a scale", "Resolution", "One whole step"),
    "rectangular": Kind(sources.rectangular, "Limits: data sheet, drift, room (rectangular)", "Limits", _HALF_WIDTH),
    "triangular": Kind(sources.triangular, "Limits, mostly near the middle (triangular)", "Limits", _HALF_WIDTH),
    "U-shaped": Kind(sources.u_shaped, "Limits, mostly near the ends (U-shaped)", "Limits", _HALF_WIDTH),
    "repeatability": Kind(
        sources.repeatability,
        "Repeatability from an earlier study",
        "Repeatability",
        "Standard deviation, s",
        ("n", "averaged"),
    ),
    "standard": Kind(sources.standard, "A standard uncertainty that I know", "Standard uncertainty", "Its size, u"),
}
LABELS = {
    "k": "Its k, or its level in %",
    "n": "Readings in that study",
    "averaged": "Readings averaged in your value",
    "dof": "Degrees of freedom (optional)",
}
