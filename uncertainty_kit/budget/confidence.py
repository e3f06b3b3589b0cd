"""What level of confidence a budget's k really gives, and a caution where the simple rule fails."""

import math
from dataclasses import dataclass

from ..gum import coverage
from ..gum.type_b import NORMAL
from .evaluation import Evaluation
from .messages import listed

MATTERS = 0.05  # a caution must move U by more than this fraction
FEW_DOF = 9 - 1e-9  # fewer than ten readings


@dataclass(frozen=True)
class Confidence:
    level: str  # "about 95 %"
    caution: str = ""


def percent(p: float) -> str:
    """A probability with the digits that matter: 95 %, 99 %, 99.7 %, 99.99 %."""
    if p > 0.999995:
        return "99.999 %"
    places = 0 if p < 0.993 else math.ceil(-math.log10(1 - p) - 0.15) - 2
    return f"{100 * p:.{max(places, 1) if p >= 0.993 else 0}f} %"


def _differs(needed: float, k: float) -> bool:
    return abs(needed / k - 1) > MATTERS


def _aim(k: float, p: float | None, k_for_95: float) -> tuple[float, str]:
    """The probability that the user is after. A k that was picked to suit this budget aims at 95 %."""
    if p is not None:
        return p, f"{100 * p:.6g} %"
    aim = 0.95 if k == 2 or not _differs(k_for_95, k) else min(coverage.p_from_t(k), 0.99999)
    return aim, percent(aim)


def assess_confidence(budget: Evaluation, k: float, p: float | None) -> Confidence:
    if not budget.u:
        return Confidence(f"about {_aim(k, p, 2)[1]}")
    few = [row for row in budget.rows if row.contribution and row.dof < FEW_DOF]
    if few and p is None:
        aim, level = _aim(k, p, coverage.k_from_t(0.95, budget.dof))
        needed = coverage.k_from_t(aim, budget.dof)
        if needed > k and _differs(needed, k):
            weakest = max(few, key=lambda row: abs(row.contribution) / row.dof**0.25)
            covered = percent(coverage.p_from_t(k, budget.dof))
            return Confidence(
                f"only about {covered}",
                f'k = {k:.3g} is too small: "{weakest.name}" rests on few readings, which leaves '
                f"{coverage.whole_dof(budget.dof):g} effective degrees of freedom. {level} needs k = {needed:.3g}. "
                f"Take more readings, or ask for p={aim:.4g} in place of k.",
            )
        if _differs(needed, coverage.k_from_t(aim)) and not _differs(needed, k):
            return Confidence(f"about {level}")
    by_t = coverage.k_from_t(0.95, budget.dof)
    return _dominant_term(budget, k, p) or Confidence(f"about {_aim(k, p, by_t)[1]}")


def _dominant_term(budget: Evaluation, k: float, p: float | None) -> Confidence | None:
    names = list(budget.inputs)
    correlated = {names[place] for group in budget.correlations.groups if len(group) > 1 for place in group}
    own = [(row, one) for row, one in zip(budget.rows, budget.sources, strict=True) if row.input not in correlated]
    terms = [coverage.Term(row.contribution, source.shape) for row, source in own]
    if correlated:  # whatever they add up to is taken as normal
        rest = 1 - sum((term.u / budget.u) ** 2 for term in terms)
        terms.append(coverage.Term(budget.u * math.sqrt(max(rest, 0)), NORMAL))
    dominant = coverage.dominant_terms(terms)
    shape = coverage.dominant_shape([terms[place] for place in dominant])
    if shape is None:
        return None
    aim, level = _aim(k, p, coverage.k_from_shape(shape, 0.95))
    covered, needed = coverage.exact_coverage(terms, k, aim)
    if not _differs(needed, k):
        return Confidence(f"about {level}")
    share = sum((terms[place].u / budget.u) ** 2 for place in dominant)
    who = listed(f'"{own[place][0].name}"' for place in dominant)
    cause = (
        f"{who} {'holds' if len(dominant) == 1 else 'hold'} {100 * share:.0f} % of the variance, "
        f"so the result is closer to {shape.name} than to normal."
    )
    if needed > k:
        return Confidence(
            f"only about {percent(covered)}", f"{cause} k = {k:.3g} is too small: {level} needs k = {needed:.3g}."
        )
    rule = coverage.k_from_shape(shape, aim)
    aside = f" (the dominant-term rule says {rule:.3g})" if abs(rule - needed) > 0.02 else ""
    return Confidence(
        f"at least {level}", f"{cause} k = {k:.3g} is on the safe side: k = {needed:.3g} would cover {level}{aside}."
    )
