"""Three looks at the room's readings: their scatter, their budget, and the differences between groups."""

import math
from dataclasses import dataclass, field

from ..budget.budget import Budget, view_of
from ..budget.confidence import FEW_DOF
from ..budget.inputs import Input
from ..budget.readings import summarize
from ..budget.reporting import reported
from ..budget.sheet import lay_out
from ..budget.sources import Source, rectangular, resolution
from ..budget.studies import anova
from ..chapters.c15_analysis_of_variance.figures import low_groups
from ..chapters.shared.readings import dot_plot
from ..display.picture import Picture
from ..errors import UncertaintyError, refusals_in
from ..gum.coverage import whole_dof
from ..quantities.printing import significant
from ..quantities.quantity import Quantity
from ..quantities.units import Unit
from .letter_slips import require_no_slip
from .pasted import Pasted
from .room_scatter import scatter_of

_MOST_GROUPS_DRAWN = 8


@dataclass(frozen=True)
class View:
    """The first row of `table` is its headings. A `statement`, which is a result and its coverage, comes last."""

    heading: str = ""
    picture: Picture | None = None
    table: list[tuple[str, ...]] = field(default_factory=list)
    summary: str = ""
    remarks: list[str] = field(default_factory=list)
    statement: tuple[str, str] | None = None


def _to_the_place_of(number: float, spread: float) -> str:
    places = max(0, 2 - math.floor(math.log10(spread))) if spread else None
    return f"{number:.12g}" if places is None else f"{number:.{places}f}"


def dots(pasted: Pasted) -> View:
    numbers = pasted.numbers
    summary, attach = summarize(numbers), pasted.unit.attach
    within = sum(abs(float(number) - summary.mean) <= summary.s for number in numbers)
    mean = attach(_to_the_place_of(summary.mean, summary.s))
    remark = f"{within} of the {summary.n} are within s of the mean. Usually, about two in three are."
    return View(
        "Each dot is one of our readings",
        dot_plot(numbers, pasted.label),
        summary=f"n = {summary.n}, mean = {mean}, s = {attach(significant(summary.s))}",
        remarks=[remark if summary.s else "They are all the same, so the scale is too coarse to show any scatter."],
    )


def _type_b(step: str, limits: str, unit: Unit) -> list[Source]:
    rows = ((resolution, step, "Scale's step"), (rectangular, limits, "Instrument"))
    for _, typed, name in rows:
        with refusals_in(f"{name}:"):
            require_no_slip(typed.strip(), unit)
    return [make(typed, name=name) for make, typed, name in rows if typed.strip()]


def budget(pasted: Pasted, step: str, limits: str) -> View:
    """k is 2, unless the readings' row has ν below 9 (section 14.7)."""
    scatter = scatter_of(pasted)
    reading = Input(Quantity(scatter.mean, pasted.unit), scatter.row, *_type_b(step, limits, pasted.unit))
    uses_t = scatter.row.dof < FEW_DOF and scatter.u > 0
    result = Budget("result = reading", {"reading": reading}, p=0.95 if uses_t else None)
    if not result.u:
        return View(
            remarks=["The readings are all the same, but their uncertainty is not zero. Type the scale's step."]
        )
    sheet = lay_out(view_of(result))
    lines = [line.cells for block in sheet.blocks for line in block.lines if not line.is_subtotal]
    table = [("Source", "Amount", "Divisor", "u", "Share"), *((*cells[:2], *cells[3:5], cells[7]) for cells in lines)]
    table.append(("Combined, u_c", "", "", pasted.unit.attach(significant(result.u)), ""))
    remarks, coverage = [scatter.why], sheet.coverage
    if uses_t:
        dof = f"= {whole_dof(result.dof):g}" if result.dof < 1000 else "above 1000"
        coverage += f" This k is from the table of t, with ν_eff {dof}."
    if not (step.strip() and limits.strip()):
        remarks.append("This budget is not complete. Type the scale's step, and the limits of the instrument's error.")
    value, U = reported(result.value, result.U, pasted.unit.text, 2, "five-percent")
    statement = (f"Our result is {value} ± {U}", coverage)
    return View("The budget for our measurement", table=table, remarks=remarks, statement=statement)


def by_group(pasted: Pasted) -> View:
    grouped, attach, count = pasted.groups, pasted.unit.attach, len(pasted.readings)
    if len(grouped) < 2:
        raise UncertaintyError('This needs two groups or more. Start each line with its group, as in "A: 25.3 25.1".')
    scatter = scatter_of(pasted)
    picture = low_groups(grouped, pasted.label) if len(grouped) <= _MOST_GROUPS_DRAWN else None
    heading = "The scatter between our groups, and within them"
    found = f"The budget uses u = {attach(significant(scatter.u))}, which is {scatter.how}."
    if len(grouped) == count:
        advice = "To separate the two kinds of scatter, each group must repeat."
        return View(heading, picture, remarks=[f"{scatter.why} {found}", advice])
    study = anova(grouped)
    between = "How much their biases differ" if study.s_between else "Too small to detect here"
    table: list[tuple[str, ...]] = [
        ("Scatter", "What it shows", "Standard deviation"),
        ("Between groups, σ_A", between, attach(significant(study.s_between))),
        ("Within groups, σ_e", "How much repeats differ", attach(significant(study.s_within))),
    ]
    about_the_mean, naive = f"The grand mean uses all {count} readings.", summarize(pasted.numbers).u_mean
    if len(set(map(len, grouped.values()))) > 1:  # so the budget's mean is not the picture's grand mean
        mean = attach(_to_the_place_of(float(scatter.mean), scatter.u))
        about_the_mean = f"Each group counts once, so our result is the mean of the means, {mean}."
    elif study.s_between and naive < 0.95 * scatter.u:
        about_the_mean += f" Its u is more than s/√{count} = {attach(significant(naive))}."
    return View(heading, picture, table, remarks=[about_the_mean, found])
