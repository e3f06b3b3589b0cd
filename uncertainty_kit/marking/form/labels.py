"""The words beside a box, for an answer whose cell gives it no label of its own."""

from ..reading.names import label_of

# The answers that `FromBudget` asks for. Other assignments use the same names for the same things.
_TOTALS = {
    "combined_u": "Combined standard uncertainty",
    "effective_dof": "Effective degrees of freedom",
    "expanded_U": "Expanded uncertainty",
}
# These need their question too. Elsewhere, c_p may be a specific heat, and s_p a pooled standard deviation.
_OF_AN_INPUT = {
    ("q-readings", "mean"): "Mean of {}",
    ("q-readings", "s"): "Standard deviation of {}",
    ("q-slopes", "c"): "Sensitivity to {}",
}


def usual_label(question: str, name: str) -> str:
    """
    >>> usual_label("q-slopes", "c_p"), usual_label("q-heat", "c_p"), usual_label("q-readings", "s_T_ref")
    ('Sensitivity to p', 'c_p', 'Standard deviation of T_ref')
    """
    start, _, symbol = name.partition("_")
    if symbol and (words := _OF_AN_INPUT.get((question, start))):
        return words.format(symbol)
    return _TOTALS.get(name) or label_of(name)
