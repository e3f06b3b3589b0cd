"""From what was typed to calls of the kit. The form runs the very calls that it shows, so the two cannot differ."""

import json
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from typing import Any

from ..budget.budget import Budget
from ..budget.inputs import Input
from ..budget.readings import ReadingsInUnit
from ..errors import UncertaintyError, refusals_in
from ..files.public import read_readings
from ..formulas.parsing import NAME
from ..messages import quoted
from ..quantities.amounts import PLUS_MINUS
from ..quantities.numerals import normalized, to_count, to_decimal, to_float
from ..quantities.quantity import parse_quantity
from . import readings
from .kinds import KINDS, LABELS
from .symbols import symbols_in
from .work import VALUE, InputEntry, SourceEntry, Work

_LARGEST_K = 20  # past this, it is surely a level that has lost its % sign
_WIDTH = 100


class NotYet(UncertaintyError):
    """A box is still empty. That is the next step, and not a mistake."""


class Call:
    """A function of the kit with its arguments, and its `result`."""

    def __init__(self, function: Callable[..., Any], *arguments: Any, **options: Any) -> None:
        self.function, self.arguments, self.options = function, arguments, options
        self.result = self._run()

    def _run(self) -> Any:
        return self.function(*map(_value, self.arguments), **{name: _value(one) for name, one in self.options.items()})


class _FileCall(Call):
    """The file is in the form and not on the disk, so it has been read already."""

    def __init__(self, entry: InputEntry, found: ReadingsInUnit) -> None:
        self.function, self.arguments, self.options = read_readings, (entry.file_name,), readings.options_of(entry)
        self.result = found


def _value(thing: Any) -> Any:
    if isinstance(thing, dict):
        return {name: _value(one) for name, one in thing.items()}
    return thing.result if isinstance(thing, Call) else thing


def as_python(budget: Call) -> str:
    return f"import uncertainty_kit as uk\n\nbudget = {_spelled(budget)}\nbudget"


def _spelled(thing: Any, indent: str = "") -> str:
    inner = indent + "    "
    if isinstance(thing, Call):
        start, end = f"uk.{thing.function.__qualname__}(", ")"
        parts = [_spelled(one, inner) for one in thing.arguments]
        parts += [f"{name}={_spelled(one, inner)}" for name, one in thing.options.items()]
    elif isinstance(thing, dict):
        start, end, parts = "{", "}", [f"{_spelled(name)}: {_spelled(one, inner)}" for name, one in thing.items()]
    elif isinstance(thing, list | tuple):
        return f"[{', '.join(map(_spelled, thing))}]"
    else:  # JSON's numbers and strings are Python's too. As text, a Decimal loses no digit.
        return json.dumps(str(thing) if isinstance(thing, Decimal) else thing, ensure_ascii=False)
    line = start + ", ".join(parts) + end
    if len(indent + line) <= _WIDTH and "\n" not in line:
        return line
    return start + "".join(f"\n{inner}{part}," for part in parts) + f"\n{indent}{end}"


def _filled(text: str, label: str) -> str:
    if not text.strip():
        raise NotYet(f"Fill in the box {quoted(label)}.")
    return text.strip()


def _tidy(number: float) -> float:
    return int(number) if number.is_integer() else number


def _coverage(text: str, label: str) -> dict[str, float]:
    """
    >>> _coverage("k = 2,0", "k"), _coverage("95.45 %", "k")
    ({'k': 2}, {'p': 0.9545})
    """
    typed = normalized(_filled(text, label)).lstrip("kK= ")
    with suppress(UncertaintyError):
        if typed.endswith("%") and 50 <= (level := to_decimal(typed[:-1].strip())) < 100:
            return {"p": float(level / 100)}
        if 1 <= (k := to_float(typed, "k")) <= _LARGEST_K:
            return {"k": _tidy(k)}
    raise UncertaintyError(
        f"{quoted(text)} is not a coverage factor or a level of confidence.",
        advice=f"Type a k from 1 to {_LARGEST_K}, such as 2, or a level with its % sign, such as 95 %.",
    )


def source_call(entry: SourceEntry) -> Call:
    if entry.kind not in KINDS:
        raise NotYet("Choose what kind of source this is.")
    kind, options = KINDS[entry.kind], dict[str, Any]()
    amount = _filled(entry.amount, kind.amount)
    if "k" in kind.boxes:
        options |= _coverage(entry.k, LABELS["k"])
    for box in (box for box in kind.boxes if box != "k"):
        options[box] = to_count(_filled(getattr(entry, box), LABELS[box]), quoted(LABELS[box]), 1 + (box == "n"))
    if entry.dof.strip() and "n" not in kind.boxes:
        options["dof"] = _tidy(to_float(entry.dof, "The degrees of freedom"))
    options["name"] = entry.name.strip() or kind.name
    return Call(kind.make, amount, **options, **({"note": entry.note.strip()} if entry.note.strip() else {}))


def input_call(entry: InputEntry, *sources: Call) -> Call:
    if entry.given == VALUE:
        value = _filled(entry.value, "Value, with its unit")
        if PLUS_MINUS.search(value):
            raise UncertaintyError("Type the value alone, with no ±. Then add the ± amount as a source.")
        parse_quantity(value)
        return Call(Input, value, *sources)
    if not (entry.file or entry.pasted.strip()):
        raise NotYet('Paste the readings, or open their file. If you have no readings, choose "One value".')
    found = readings.find(entry)
    if found.readings is None:
        raise readings.in_the_forms_words(found.refusal or UncertaintyError("The readings cannot be read."))
    if len(found.readings) == 1:
        raise NotYet('There is only one reading. Add the others, one on each line, or choose "One value".')
    if not (found.readings.unit or entry.unit.strip()):
        raise NotYet(f"Fill in the box {quoted(readings.LABELS['unit'])}. If they have no unit, type 1.")
    options = {"averaged": to_count(entry.averaged, "The number averaged", 1)} if entry.averaged.strip() else {}
    given = _FileCall(entry, found.readings) if entry.file else found.readings
    return Call(Input.from_readings, given, found.readings.unit, *sources, **options)


def budget_call(work: Work) -> Call:
    inputs = {}
    used = symbols_in(work.formula)
    for entry in work.inputs:
        name = entry.name.strip()
        if not NAME.fullmatch(normalized(name)):
            raise UncertaintyError(f"{quoted(name)} cannot be a symbol. Use a letter, then letters, digits or _.")
        if name in inputs:
            raise UncertaintyError(f"Two inputs have the symbol {name}. Change one, or remove it.")
        if used and normalized(name) not in used:
            raise UncertaintyError(f"The formula does not use {name}. Change its symbol, or remove that input.")
        calls = []
        for place, source in enumerate(entry.sources, 1):
            with refusals_in(f"Input {name}, source {place}:"):
                calls.append(source_call(source))
        with refusals_in(f"Input {name}:"):
            inputs[name] = input_call(entry, *calls)
    if not used and len(inputs) != 1:
        raise UncertaintyError("Type a formula that joins the inputs, or remove all but one of them.")
    model = work.formula.strip() or f"{'Y' if 'y' in inputs else 'y'} = {next(iter(inputs))}"
    options = {"unit": work.unit.strip()} if work.unit.strip() else {}
    call = Call(Budget, model, inputs=inputs, **options, **_coverage(work.coverage, "Coverage"))
    if not call.result.u:
        raise UncertaintyError("The uncertainty comes to zero. Add a source, such as the step of the display.")
    return call
