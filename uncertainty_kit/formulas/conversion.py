"""Bringing a formula's result into its unit. After this, a model is plain numbers."""

import math
from collections.abc import Mapping
from fractions import Fraction

from ..errors import UncertaintyError
from ..messages import listed
from ..quantities.units import DECIBELS, NO_UNIT, TEMPERATURE, TURNING, Unit, si_unit
from .dimensions import UnitCheck, can_be_decibels
from .syntax import Node, number_node, times
from .temperatures import shift_to
from .unit_steps import Findings, InputUnit, Step


def convert_units(tree: Node, inputs: Mapping[str, InputUnit], unit: Unit) -> tuple[Node, Unit, Findings]:
    """A tree that takes inputs in their own units and gives the result in `unit`, or else in the formula's own."""
    check = UnitCheck(inputs)
    step, findings = check.whole(tree), check.findings
    if check.is_bare(tree):
        _explain_label(tree, step, unit, findings)
        return step.tree, unit, findings
    if unit == NO_UNIT:
        unit = step.unit or si_unit(step.dimension)
        if step.level and step.level.scale.zero != unit.zero:
            unit = step.level.scale
    if step.dimension != unit.dimension and not (unit.dimension == DECIBELS and can_be_decibels(step)):
        raise UncertaintyError(
            f"The model gives {step.described}, which cannot be expressed in {unit.text}. "
            "Check the formula, and the unit of each input."
        )
    _check_turns_and_levels(step, unit, [inputs[name].unit for name in tree.names], findings)
    findings.check_typed_conversion(step, float(unit.factor))
    if "ratio" in unit.tags and not step.unit:
        findings.notes.append(f"The formula gives a plain ratio, which is shown in {unit.text}.")
    shift = _temperature_shift(step, unit, check)
    shifted = Node("sum", tree.text, (step.tree, number_node(shift)), (1, 1)) if shift else step.tree
    return times(shifted, 1 / unit.factor), unit, findings


def _explain_label(tree: Node, step: Step, unit: Unit, findings: Findings) -> None:
    if unit == NO_UNIT:
        return
    sentence = f"No input has a unit, so {unit.text} is only a label, and nothing was converted."
    is_ratio_or_angle = (tree.kind == "product" and -1 in tree.signs) or tree.kind.startswith(("asin", "acos", "atan"))
    if is_ratio_or_angle and not unit.dimension and unit.factor != 1 and step.coefficient == 1:
        findings.cautions.append(f"{sentence} The formula itself must give {unit.text}, not a plain ratio or radians.")
    else:
        findings.notes.append(sentence)


def _check_turns_and_levels(step: Step, unit: Unit, used: list[Unit], findings: Findings) -> None:
    if step.turning ^ (unit.tags & TURNING) == TURNING:
        raise UncertaintyError(
            f"A factor of 2π lies between {step.described} and {unit.text}, because one counts radians and the "
            "other cycles. The kit never adds it: write it into the formula, as in 2*pi*f."
        )
    if any(one.dimension and one.factor == Fraction(1, 60) and "cycles" in one.tags for one in used):
        findings.notes.append("60 rpm is read as 1 Hz. For radians per second, the formula needs its own 2π.")
    if {"gauge", "absolute"} <= {tag for one in [*used, unit] for tag in one.tags}:
        findings.cautions.append(
            "Gauge and absolute pressures are mixed. The formula itself must add the air's pressure."
        )
    references = sorted({one.text for one in [*used, unit] if "absolute level" in one.tags})
    if len(references) > 1 and step.dimension == DECIBELS:
        raise UncertaintyError(f"Decibels add as typed, so {listed(references)} cannot be mixed. Use one of them.")


def _temperature_shift(step: Step, unit: Unit, check: UnitCheck) -> Fraction:
    if step.level:
        shift, note = shift_to(step.level, unit)
        check.findings.notes += [note] if note else []
        if step.celsius and step.tree.kind == "product" and not math.isclose(step.level.added, 1):
            check.findings.celsius_factor(step.tree)
        return shift
    mentioned = check.scales_mentioned(step.tree)
    sentence = f"The result was taken as a temperature difference, so its zero was not moved for {unit.text}."
    if unit.zero and unit.text not in mentioned:
        check.findings.cautions.append(f"{sentence} If it is a temperature, ask for it on the inputs' own scale.")
    elif unit.dimension == TEMPERATURE and not unit.zero and mentioned:
        check.findings.notes.append(sentence)
    return Fraction(0)
