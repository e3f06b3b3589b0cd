"""What level of confidence a budget's k really gives, and a caution where the simple rule fails."""

import math
from dataclasses import dataclass

from ..errors import Caution, Code
from ..gum import coverage
from ..gum.type_b import NORMAL
from ..messages import listed
from .evaluation import Evaluation

MATTERS = 0.05  # a caution must move U by more than this fraction
FEW_DOF = 9 - 1e-9  # fewer than ten readings
# The coverage factors that people take from a normal table, and what they mean by them.
_USUAL = {1.0: 0.6827, 1.645: 0.90, 1.96: 0.95, 2.0: 0.95, 2.576: 0.99, 3.0: 0.9973}


@dataclass(frozen=True)
class Confidence:
    qualifier: str  # "about", "only about" or "at least"
    percent: str
    caution: str = ""

    @property
    def level(self) -> str:
        return f"{self.qualifier} {self.percent}"


def percent(p: float) -> str:
    """A probability with the digits that matter.

    >>> [percent(p) for p in (0.9545, 0.985, 0.99, 0.9973, 0.99994)]
    ['95 %', '98.5 %', '99 %', '99.7 %', '99.99 %']
    """
    places = 0 if p < 0.975 else 1 if p < 0.9995 else 2
    return f"{min(round(100 * p, places), 99.99):g} %"


def _differs(needed: float, k: float) -> bool:
    return abs(needed / k - 1) > MATTERS


def _aim(k: float, p: float | None, k_for_95: float) -> tuple[float, str] | None:
    """The probability that the user is after, where that can be told from k."""
    if p is not None:
        return p, f"{100 * p:.6g} %"
    if abs(k_for_95 / k - 1) < 0.01:  # picked to suit this budget
        return 0.95, "95 %"
    return next(((aim, percent(aim)) for usual, aim in _USUAL.items() if abs(usual / k - 1) < 0.004), None)


def assess_confidence(budget: Evaluation, k: float, p: float | None) -> Confidence:
    covered = coverage.p_from_t(k, budget.dof)
    aim = _aim(k, p, coverage.k_from_t(0.95, budget.dof))
    finite = [row for row in budget.rows if row.contribution and row.dof < math.inf]
    # By the usual rule, k = 2 stands wherever each Type A term rests on ten readings or more.
    is_excused = aim and aim[0] == 0.95 and all(row.dof >= FEW_DOF for row in finite)
    if aim and finite and not is_excused:
        needed = coverage.k_from_t(aim[0], budget.dof)
        if needed > k and _differs(needed, k):
            weakest = max(finite, key=lambda row: abs(row.contribution) / row.dof**0.25)
            # More readings would not help a row that rests on few groups, or on a certificate's own ν.
            source = budget.sources[budget.rows.index(weakest)]
            is_scatter = source.kind == "repeatability" and not source.is_dof_lowered
            remedy = "Take more readings" if is_scatter else "Get more evidence for that row"
            dof = coverage.whole_dof(budget.dof)
            return Confidence(
                "only about",
                percent(covered),
                Caution(
                    f'k = {k:.3g} is too small: "{weakest.name}" rests on '
                    f"{'few readings' if is_scatter else 'little evidence'}, which leaves "
                    f"{dof:g} effective degree{'s' * (dof != 1)} of freedom. "
                    f"{aim[1]} needs k = {needed:.3g}.",
                    f"{remedy}, or ask for p={aim[0]:.4g} in place of k.",
                    code=Code.K_TOO_SMALL,
                    p=aim[0],
                    remedy=remedy,
                ),
            )
    return _dominant_term(budget, k, p) or Confidence("about", aim[1] if aim else percent(covered))


def _dominant_term(budget: Evaluation, k: float, p: float | None) -> Confidence | None:
    if not budget.u:
        return None
    names = list(budget.inputs)
    correlated = {names[place] for group in budget.correlations.groups if len(group) > 1 for place in group}
    own = [(row, one) for row, one in zip(budget.rows, budget.sources, strict=True) if row.input not in correlated]
    terms = [coverage.Term(row.contribution / budget.u, source.shape) for row, source in own]
    if correlated:  # whatever they add up to is taken as normal
        terms.append(coverage.Term(math.sqrt(max(1 - sum(term.u**2 for term in terms), 0)), NORMAL))
    dominant = coverage.dominant_terms(terms)
    shape = coverage.dominant_shape([terms[place] for place in dominant])
    if shape is None:
        return None
    share = sum(terms[place].u ** 2 for place in dominant)

    # A normal term from few readings has a t's long tails, so it counts as that much wider.
    for place, (row, source) in enumerate(own):
        if source.shape == NORMAL and row.dof < FEW_DOF:
            terms[place] = coverage.Term(terms[place].u * coverage.k_from_t(0.95, row.dof) / 1.96, NORMAL)
    width = math.hypot(*(term.u for term in terms))
    rule_for_95 = coverage.k_from_shape(shape, 0.95)
    aim = _aim(k, p, k if 0 <= k - rule_for_95 < 0.06 else rule_for_95)  # 1.65 may be rounded up to 1.7
    covered, needed = coverage.exact_coverage(terms, k / width, aim[0] if aim else 0.95)
    needed *= width
    if aim is None:
        return Confidence("about", percent(covered))
    if not _differs(needed, k):
        return Confidence("about", aim[1] if covered > aim[0] - 0.02 else percent(covered))
    who = listed(f'"{own[place][0].name}"' for place in dominant)
    cause = (
        f"{who} {'holds' if len(dominant) == 1 else 'hold'} {100 * share:.0f} % of the variance, "
        f"so the result is closer to {shape.name} than to normal."
    )
    if needed > k:
        advice = f"k = {k:.3g} is too small: {aim[1]} needs k = {needed:.3g}."
        if shaky := [
            f'"{row.name}"' for row, one in own if row.contribution and one.shape == NORMAL and row.dof < FEW_DOF
        ]:
            advice = (
                f"But the few readings behind {listed(shaky)} give it long tails. {advice} Take more, or use that k."
            )
        return Confidence(
            "only about", percent(min(covered, aim[0] - 0.01)), Caution(cause, advice, code=Code.K_TOO_SMALL)
        )
    rule = coverage.k_from_shape(shape, aim[0])
    aside = f" (the dominant-term rule says {rule:.3g})" if abs(rule - needed) > 0.02 else ""
    advice = f"k = {k:.3g} is safe: k = {needed:.3g} would cover {aim[1]}{aside}."
    return Confidence("at least", aim[1], Caution(cause, advice, code=Code.K_ON_THE_SAFE_SIDE))
