"""Three looks at the room's readings: their scatter, their budget, and the differences between groups."""

import math
from dataclasses import dataclass, field

from ..budget.budget import Budget, view_of
from ..budget.inputs import Input
from ..budget.readings import summarize
from ..budget.sheet import lay_out
from ..budget.sources import Source, rectangular, resolution
from ..budget.studies import anova
from ..chapters.c15_analysis_of_variance.figures import low_groups
from ..chapters.shared.readings import dot_plot
from ..display.picture import Picture
from ..errors import UncertaintyError
from ..quantities.printing import significant
from .pasted import Pasted

_MOST_GROUPS_DRAWN = 8


@dataclass(frozen=True)
class View:
    """The first row of `table` is its headings."""

    picture: Picture | None = None
    table: list[tuple[str, ...]] = field(default_factory=list)
    headline: str = ""
    remarks: list[str] = field(default_factory=list)


def _label(pasted: Pasted) -> str:
    return f"Reading ({pasted.unit.text})" if pasted.unit.text else "Reading"


def _to_the_place_of(number: float, spread: float) -> str:
    places = max(0, 2 - math.floor(math.log10(spread))) if spread else None
    return f"{number:.12g}" if places is None else f"{number:.{places}f}"


def scatter(pasted: Pasted) -> View:
    numbers = pasted.numbers
    summary, attach = summarize(numbers), pasted.unit.attach
    within = sum(abs(float(number) - summary.mean) <= summary.s for number in numbers)
    mean = attach(_to_the_place_of(summary.mean, summary.s))
    remark = f"{within} of the {summary.n} lie within one s of the mean. From a bell, about two in three would."
    return View(
        dot_plot(numbers, _label(pasted)),
        headline=f"n = {summary.n}, mean = {mean}, s = {attach(significant(summary.s))}",
        remarks=[remark if summary.s else "They are all the same, so the scale is too coarse to show any scatter."],
    )


def _type_b(step: str, limits: str) -> list[Source]:
    rows = ((resolution, step, "Scale's step"), (rectangular, limits, "Instrument"))
    return [make(typed, name=name) for make, typed, name in rows if typed.strip()]


def budget(pasted: Pasted, step: str, limits: str) -> View:
    """For the mean of all the readings, taken as independent."""
    numbers = pasted.numbers
    reading = Input.from_readings(numbers, pasted.unit.text, *_type_b(step, limits))
    result = Budget("mean = reading", {"reading": reading}, p=0.95 if len(numbers) < 10 else None)
    sheet = lay_out(view_of(result))
    lines = [line.cells for block in sheet.blocks for line in block.lines if not line.is_subtotal]
    table = [("Source", "Amount", "Divisor", "u", "Share"), *((*cells[:2], *cells[3:5], cells[7]) for cells in lines)]
    table.append(("Combined, u_c", "", "", pasted.unit.attach(significant(result.u)), ""))
    remarks = [sheet.coverage]
    if not (step.strip() and limits.strip()):
        remarks.append(
            "Scatter is not the only source. Type the scale's step, and the limits of the instrument's error."
        )
    if 1 < len(pasted.groups) < len(numbers):
        remarks.append(
            f"Dividing by √{len(numbers)} supposes that a group's readings share no error. Do they? See Groups."
        )
    return View(table=table, headline=sheet.result, remarks=remarks)


def by_group(pasted: Pasted) -> View:
    grouped, attach = pasted.groups, pasted.unit.attach
    if not 1 < len(grouped) < len(pasted.readings):
        raise UncertaintyError(
            'This needs two groups or more, with repeats. Start each line with its group, as in "A: 25.3 25.1".'
        )
    study, count = anova(grouped), len(pasted.readings)
    table: list[tuple[str, ...]] = [
        ("Analysis of variance", "ν", "Mean square", "Estimate"),
        (
            "Between groups, σ_A",
            f"{study.dof_between}",
            significant(study.ms_between),
            attach(significant(study.s_between)),
        ),
        (
            "Within groups, σ_e",
            f"{study.dof_within}",
            significant(study.ms_within),
            attach(significant(study.s_within)),
        ),
    ]
    # Each group's own error is in the mean as often as that group has readings.
    weight = sum((len(one) / count) ** 2 for one in grouped.values())
    u = math.sqrt(weight * study.s_between**2 + study.s_within**2 / count)
    naive = summarize(pasted.numbers).u_mean
    honest, hopeful = (attach(significant(one, 2)) for one in (u, naive))
    remark = f"So scatter gives the mean u = {honest}, where s/√{count} gave {hopeful}."
    picture = low_groups(grouped, _label(pasted)) if len(grouped) <= _MOST_GROUPS_DRAWN else None
    return View(picture, table, remarks=study.cautions[:1] or [remark])
