"""An experiment that feeds a budget: the analysis of variance."""

from dataclasses import asdict, dataclass, field, replace

from ..gum.anova import AnovaTable, analyse, dofs_in_a_budget
from ..gum.type_a import coded
from ..messages import explains_bad_calls
from ..quantities.numerals import to_count, to_decimal
from ..quantities.quantity import Quantity
from ..quantities.units import NO_UNIT, Unit
from .readings import Groups, parse_groups
from .sources import Source, repeatability, standard


@dataclass(frozen=True)
class Anova(AnovaTable):
    _unit: Unit = field(default=NO_UNIT, repr=False)

    @property
    def cautions(self) -> list[str]:
        found = []
        if self.ms_between < self.ms_within:
            found.append(
                "The groups differ less than their own scatter would make them, so the variance between groups "
                "came out negative and is taken as 0. The study was too small to show it; it may still exist."
            )
        if not self.ms_within:
            found.append("The readings within each group are identical. The display may be too coarse for the study.")
        return found

    @explains_bad_calls
    def sources(self, *, averaged: int, name: str = "Between groups") -> tuple[Source, Source]:
        """Two rows for a routine test in one group, whose result averages `averaged` readings.

        The study's own numbers of groups and repeats divide neither.
        """
        s_between, s_within = (Quantity(to_decimal(s), self._unit) for s in (self.s_between, self.s_within))
        note = f"analysis of variance of {self.dof_between + 1} groups"
        dof_between, dof_within = dofs_in_a_budget(self, to_count(averaged, "averaged", least=1))
        between = standard(s_between, name=name, dof=dof_between, note=note)
        if self.ms_between < self.ms_within:
            between = replace(between, caution=lambda _: self.cautions[0])
        is_lowered = dof_within < self.dof_within
        note += f", so ν is lowered from {self.dof_within}" * is_lowered
        within = repeatability(s_within, averaged=averaged, dof=dof_within, note=note)
        return between, replace(within, is_dof_lowered=is_lowered)

    def __repr__(self) -> str:
        figures = ("ms_between", "ms_within", "F", "s_between", "s_within")
        summary = ", ".join(f"{name}={getattr(self, name):.6g}" for name in figures)
        return "\n".join([f"Anova({summary})", *(f"Caution: {caution}" for caution in self.cautions)])


@explains_bad_calls
def anova(groups: Groups) -> Anova:
    """Separate the scatter between groups of readings from the scatter within them. Sizes may differ.

    >>> round(anova([[5.3, 5.2, 5.4], [5.1, 5.2, 5.0]]).s_within, 6)
    0.1
    """
    named, unit = parse_groups(groups)
    parsed = named.values()
    origin = next((group[0] for group in parsed if len(group)), 0.0)
    return Anova(**asdict(analyse([coded(group, origin) for group in parsed])), _unit=unit)
