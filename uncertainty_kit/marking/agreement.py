"""Whether a student's number agrees with ours."""

import math

# Three digits carried through two or three steps stay within this.
HAND_WORK = 0.01


def agrees(typed: float, expected: float) -> bool:
    """Within the error of hand work, or correctly rounded to two digits.

    >>> agrees(0.289, 0.28868), agrees(0.12, 0.1235), agrees(0.3, 0.28868)
    (True, True, False)
    """
    if not math.isclose(typed, expected, rel_tol=0.05):  # most comparisons end here
        return False
    if math.isclose(typed, expected, rel_tol=HAND_WORK):
        return True
    return any(math.isclose(typed, float(f"{expected * tie:.2g}")) for tie in (1 - 1e-9, 1 + 1e-9))
