"""What the certificate's table says, cell by cell, and the sentences that go under it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from ..budget.budget import Budget, view_of
from ..gum.coverage import whole_dof
from ..gum.rounding import round_value
from ..gum.type_a import EXACT
from ..quantities.printing import signed
from ..quantities.units import Unit
from .table import Record
from .tolerance import Tolerance
from .verdicts import DecisionRule

_CMC_MARK = "*"


@dataclass(frozen=True)
class PrintedPoint:
    """A point's corrected reference, error and U as they are printed, and its tolerance in full."""

    record: Record
    reference: Decimal
    error: Decimal
    U: Decimal
    k: float
    dof: float
    limits: Tolerance | None
    is_cmc: bool

    @property
    def name(self) -> str:
        return self.record.name


Lines = Sequence[tuple[PrintedPoint, Budget, str]]  # with each point's verdict


@dataclass(frozen=True)
class Certificate:
    headings: list[str]
    cells: list[list[str]]
    notes: list[str]
    cautions: list[str]

    def as_html(self) -> str:
        from ..display.markup import render

        return str(render("calibration", "certificate.html", certificate=self))

    def as_text(self) -> str:
        from ..display.terminal import paragraphs, tabulated

        table = tabulated(self.headings, self.cells, left=("Point", "Verdict"))
        cautions = [f"Caution: {caution}" for caution in self.cautions]
        return "\n\n".join(filter(None, [table, paragraphs(self.notes), paragraphs(cautions)]))


def _rounded(limits: Tolerance, U: Decimal) -> Tolerance:
    """To U's last place, or to one more if a limit needs that."""

    def at(step: Decimal) -> Tolerance:
        lower, upper = (None if one is None else round_value(one, step) for one in (limits.lower, limits.upper))
        return Tolerance(lower, upper)

    level, finer = at(U), at(U.scaleb(-1, EXACT))
    return level if level == finer else finer


def _tolerance(printed: PrintedPoint) -> str:
    if printed.limits is None:
        return ""
    shown = _rounded(printed.limits, printed.U)
    if printed.limits.is_symmetric:
        return f"±{shown.upper:f}"
    bound = "≤ " if shown.lower is None else "≥ " if shown.upper is None else ""
    return bound + " to ".join(map(signed, shown.values))


def _levels(lines: Lines) -> str:
    places: dict[str, list[str]] = {}
    for printed, budget, _ in lines:
        confidence = view_of(budget).confidence
        percent = "95 %" if confidence.percent == "95.45 %" else confidence.percent  # as certificates put it
        places.setdefault(f"{confidence.qualifier} {percent}", []).append(printed.name)
    usual, *others = sorted(places, key=lambda level: -len(places[level]))
    return f"{usual}." + "".join(f" At {'; '.join(places[level])} it is {level}." for level in others)


def _method(records: list[Record]) -> str:
    """Saying how the table was read shows up one that was meant otherwise."""
    fewest, most = (extreme(len(record.readings) for record in records) for extreme in (min, max))
    count = f"{fewest} to {most}" if fewest < most else str(most)
    what = {
        "reference": "of the instrument, with the reference set to the point",
        "instrument": "of the reference, with the instrument set to the point",
        "": "of the instrument, beside the reference",
    }
    return f"Each is from {count} reading{'s' * (most > 1)} {what[records[0].was_set]}."


def _notes(lines: Lines, decision: DecisionRule, is_t: bool) -> Iterator[str]:
    yield (
        "An error is the instrument's reading minus the reference's value. To correct a reading, subtract it. "
        + _method([printed.record for printed, _, _ in lines])
    )
    yield (
        "U is the error's expanded uncertainty: its combined standard uncertainty times k, "
        f"for a level of confidence of {_levels(lines)}"
    )
    if is_t:
        yield "k is from the t distribution, at the effective degrees of freedom, ν_eff."
    if any(printed.is_cmc for printed, _, _ in lines):
        yield f"{_CMC_MARK} U has been raised to the laboratory's calibration and measurement capability (CMC)."
    if any(verdict for _, _, verdict in lines):
        yield f"Decision rule: {decision.sentence}"
    tolerances = [printed.limits for printed, _, _ in lines if printed.limits]
    if any(limits.lower is None for limits in tolerances):
        yield "A tolerance with ≤ is an upper limit on the error, with its sign. There is no lower limit."
    if any(limits.upper is None for limits in tolerances):
        yield "A tolerance with ≥ is a lower limit on the error, with its sign. There is no upper limit."
    for printed, _, verdict in lines:
        if printed.limits:
            as_printed = _rounded(printed.limits, printed.U).case(printed.error, printed.U, printed.k)
            if decision.verdict(as_printed) != verdict:
                yield f"At {printed.name} the verdict comes from the unrounded figures. The rounded ones hide it."


def lay_out(
    lines: Lines, table_unit: Unit, unit: Unit, decision: DecisionRule, cautions: list[str], is_t: bool
) -> Certificate:
    """`is_t` says that k came from Student's t, and then a certificate gives ν_eff too."""
    in_unit, rows = f" ({unit.text})" if unit.text else "", [printed for printed, _, _ in lines]
    columns = {"Point": [row.name for row in rows]}
    if any(row.reference != row.record.point for row in rows):
        columns["Reference"] = [table_unit.attach(f"{row.reference:f}".replace("-", "−")) for row in rows]
    columns |= {
        f"Error{in_unit}": [signed(row.error) for row in rows],
        f"U{in_unit}": [f"{_CMC_MARK * row.is_cmc} {row.U:f}".strip() for row in rows],
        "k": [f"{row.k:.2f}" for row in rows],
    }
    if is_t:
        columns["ν_eff"] = [f"{whole_dof(row.dof):g}" if row.dof < 1000 else "∞" for row in rows]
    if any(verdicts := [verdict for _, _, verdict in lines]):
        columns |= {f"Tolerance{in_unit}": list(map(_tolerance, rows)), "Verdict": verdicts}
    cells = [list(line) for line in zip(*columns.values(), strict=True)]
    return Certificate(list(columns), cells, list(_notes(lines, decision, is_t)), cautions)
