"""A story with the line <!-- questions --> in it, written out in full from the key beside it."""

import itertools
import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import jinja2

from ..budget.sheet import sensitivity_unit
from ..errors import UncertaintyError
from ..gum.coverage import k_from_t
from ..marking.coverage_questions import MOST_DOF, TABLE_OF_T, DofQuestion
from ..marking.form.labels import usual_label
from ..marking.from_budget import BudgetSteps
from ..marking.key import NUMBERS_CELL, Key, key_for
from ..marking.mistakes.in_budgets import power_of
from ..marking.own_data import OwnReadings, step_of
from ..marking.quantity import QuantityQuestion
from ..marking.reading.budgets import ENTRIES
from ..marking.sample_answers import Style, right_answer
from ..marking.sample_data import EXAMPLE_ID
from ..marking.script import Script
from ..quantities.units import superscript

MARK = "<!-- questions -->"
_NO_NUMBERS = "def draw_numbers(draw):\n    return {}\n"
_BLOCK = re.compile(r"^```(numbers|records) *\n(.*?)^``` *\n?", re.MULTILINE | re.DOTALL)
_HEADING = re.compile(r"^## (?:\d+\. )?(?=.*\([\d.]+ marks?\) *$)", re.MULTILINE)
_WORDING = Path(__file__).parent / "templates" / "questions.txt"


def _table(rows: Sequence[Sequence[str]]) -> str:
    lines = [("source", *ENTRIES), *rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join(" | ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _solution(key: Key, steps: BudgetSteps) -> dict[str, object]:
    """As the hand-out asks for it. A quantity is a plain number, so that the author's own cells can use it."""
    script, solution = Script(key.job(EXAMPLE_ID)), dict[str, object](key.sample_data(EXAMPLE_ID))
    places = {f"mean_{x}": 2 - round(math.log10(step_of(steps.readings(x)))) for x in steps.measured}
    for make in (make for makers in steps.questions.values() for make in makers):
        name, question = make.__name__, script.own_question(make)
        solution[name] = right_answer(question, Style.BY_HAND)
        if isinstance(question, QuantityQuestion):
            decimals = (places | {"result": steps.decimals}).get(name)
            digits = 4 if name == "expanded_U" else 3  # or it may be rounded twice, for the statement
            figure = float(f"{question.right:.{digits}g}") if decimals is None else round(question.right, decimals)
            solution[name] = min(figure, MOST_DOF) if isinstance(question, DofQuestion) else figure
        script.mark(make, str(solution[name]))
    solution["budget"] = _table([line.split(" | ") for line in str(solution["budget"]).splitlines()])
    return solution | {"statement": f"{steps.example.working.model.result} = {solution['statement']}"}


def _working(steps: BudgetSteps, solution: dict[str, object]) -> Iterator[tuple[str, str]]:
    """A line that explains each answer of the worked solution."""
    working, y = steps.example.working, steps.example.working.model.result
    for x in steps.measured:
        n = len(steps.readings(x))
        yield f"mean_{x}", f"The sum of the readings, divided by {n}"
        yield f"s_{x}", f"Add the squared deviations, divide by {n - 1}, and take the root"
    estimates = (f"{x} = {one.estimate.unit.attach(f'{one.number:.9g}')}" for x, one in working.inputs.items())
    yield "result", f"{'; '.join(working.model.lines)}, with {', '.join(estimates)}"
    for x in steps.sloped:
        power = power_of(x, steps.example, {name: one.number for name, one in working.inputs.items()})
        slope = f"{power:g} × {y}/{x}".removeprefix("1 × ") if power else working.model.slope_formula(x)
        yield f"c_{x}", f"The slope is {slope or 'found by a small change in the input'}"
    typed = [line.split("|")[-1].split()[0] for line in str(solution["budget"]).splitlines()[1:]]
    yield "combined_u", f"√({' + '.join(f'{one}²' for one in typed)})"
    terms = (f"{one}⁴/{row.dof:g}" for one, row in zip(typed, working.rows, strict=True) if row.dof < math.inf)
    yield "effective_dof", f"{solution['combined_u']}⁴ / ({' + '.join(terms) or 0}), or {MOST_DOF} if that is more"
    yield "coverage_factor", "Student's t, with the degrees of freedom rounded down"
    yield "expanded_U", f"{solution.get('coverage_factor', steps.example.k):g} × {solution['combined_u']}"


def _as_on_paper(formula: str) -> str:
    """
    >>> _as_on_paper("g = 4 * pi^2 * L / (t / 20)**2")
    'g = 4 × π² × L / (t / 20)²'
    """
    text = re.sub(r"\bpi\b", "π", formula.replace("**", "^"))
    text = re.sub(r" *\^ *(\d+)(?![\d.])", lambda found: superscript(found[1]), text)
    return re.sub(r" *\* *", " × ", text)


def _from_the_budget(key: Key, steps: BudgetSteps) -> dict[str, object]:
    view, solution = steps.example, _solution(key, steps)
    # In alphabetical order, so that the place of a row does not say whether it belongs.
    offered = sorted([*steps.rows, *steps.given.not_sources], key=str.casefold)
    units = {x: one.estimate.unit for x, one in view.working.inputs.items()}
    return {
        "solution": solution,
        "starters": {"budget": _table([(name, *[""] * len(ENTRIES)) for name in offered])},
        "working": dict(_working(steps, solution)),
        "model": "`, then `".join(map(_as_on_paper, view.working.model.lines)),
        "view": view,
        "units": {x: unit.text for x, unit in units.items()},
        "slope_units": {x: sensitivity_unit(view.unit, unit) for x, unit in units.items()},
        "t": {dof: f"{k_from_t(view.given.p, dof):.2f}" for dof in TABLE_OF_T} if view.given.p else {},
    }


def _as_python(text: object) -> str:
    if not isinstance(text, str):
        return f"{text:.15g}"
    return f'"""\n{text}\n"""' if "\n" in text else f'"{text}"'


def in_full(typed: str, folder: Path) -> str:
    if typed.count(MARK) != 1:
        raise UncertaintyError(f"The line {MARK} must be in the text once, where the questions go.")
    blocks = _BLOCK.findall(typed)
    numbers = "".join(text for kind, text in blocks if kind == "numbers") or _NO_NUMBERS
    key = key_for(folder, [{"metadata": {"nbgrader": {"grade_id": NUMBERS_CELL}}, "source": numbers}])
    script = Script(key.job(EXAMPLE_ID))
    questions = {cell: [script.question(make) for make in makers] for cell, makers in key.questions.items()}
    story, _, rest = _BLOCK.sub("", typed).partition(MARK)
    values: dict[str, object] = {"solution": key.sample_data(EXAMPLE_ID), "starters": {}, "working": {}}
    values |= _from_the_budget(key, key.steps) if key.steps else {}
    environment = jinja2.Environment(trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined)
    environment.filters.update(python=_as_python)
    text = environment.from_string(_WORDING.read_text(encoding="utf-8")).render(
        values,
        key=key,
        label=usual_label,
        story=story.strip(),
        rest=rest.strip(),
        numbers=numbers.rstrip(),
        records=[text.strip().replace('"""', r"\"\"\"") for kind, text in blocks if kind == "records"],
        names={cell: [make.__name__ for make in makers] for cell, makers in key.questions.items()},
        kinds={name: "table or Budget" if kind == "table" else kind for name, kind in key.kinds.items()},
        points={cell: f"{sum(one.points for one in theirs):g}" for cell, theirs in questions.items()},
        readings=[name for name, one in key.data.items() if isinstance(one, OwnReadings)],
        most_dof=MOST_DOF,
    )
    count = itertools.count(1)
    return _HEADING.sub(lambda _: f"## {next(count)}. ", text)
