"""Names at the ends of two curves that may cross."""

from collections.abc import Mapping

from matplotlib.text import Text


def name_ends(ends: Mapping[Text, float], gap: float) -> None:
    """Move each of two names to the height of its curve's end, or as near as leaves a gap between them."""
    (lower, low), (upper, high) = sorted(ends.items(), key=lambda end: end[1])
    nudge = max(0, gap - (high - low)) / 2
    lower.set_y(low - nudge)
    upper.set_y(high + nudge)
