"""A student who works ps3 on a calculator, to three digits, with no help from the kit or the key."""

import functools
import json
import math

import nbformat
from repository import HANDOUT

from uncertainty_kit.marking.variants import Draw

ROOT_3 = math.sqrt(3)
ENTRIES = ("amount", "distribution", "divisor", "u", "sensitivity", "contribution")
CELLS = {
    "answer-1": ["mean_reading", "standard_deviation"],
    "answer-2": ["corrected_result"],
    "answer-3": ["budget"],
    "answer-4": ["combined_u", "coverage_factor", "expanded_U"],
    "answer-5": ["statement"],
    "answer-6": ["best_change"],
}


@functools.cache
def _draw_numbers():
    (cell,) = (cell for cell in nbformat.read(HANDOUT, 4).cells if cell.id == "numbers")
    namespace = {}
    exec(cell.source, namespace)
    return namespace["draw_numbers"]


def numbers(student_id):
    return _draw_numbers()(Draw("ps3-first-budget", student_id))


def three(number):
    return float(f"{number:.3g}")


def work(student_id, **slips):
    """The answers, each step taken from the rounded one before. A slip replaces a step: f(right, numbers)."""
    given = numbers(student_id)

    def step(name, value):
        return slips[name](value, given) if name in slips else value

    readings = given["readings"]
    mean = step("mean", round(sum(readings) / 10, 2))
    s = three(step("s", math.sqrt(sum((x - sum(readings) / 10) ** 2 for x in readings) / 9)))
    result = round(mean - step("error", given["error"]), 2)
    plan = step(
        "rows",
        [
            ("repeatability", s, "Nm", "normal", math.sqrt(10), 1),
            ("calibration", given["U"], "Nm", "normal", given["k"], 1),
            ("resolution", 0.1, "Nm", "rectangular", ROOT_3, 1),
            ("drift", given["drift"] / 100 * mean, "Nm", "rectangular", ROOT_3, 1),
            ("temperature", given["swing"], "degC", "rectangular", ROOT_3, given["per_degree"] / 100 * mean),
        ],
    )
    lines, contributions = [], {}
    for name, amount, unit, distribution, divisor, c in plan:
        amount, divisor = three(step(f"{name}_amount", amount)), three(step(f"{name}_divisor", divisor))
        u, c = three(step(f"{name}_u", amount / divisor)), three(step(f"{name}_sensitivity", c))
        contribution = three(u * c)
        contributions.setdefault(name, []).append(contribution)
        distribution = step(f"{name}_distribution", distribution)
        lines.append(f"{name} | {amount} {unit} | {distribution} | {divisor} | {u} {unit} | {c} | {contribution} Nm")
    terms = [term for row in contributions.values() for term in row]
    u_c = three(slips.get("combine", lambda terms: math.hypot(*terms))(terms))
    k = step("k", 2)
    U = three(step("U", k * u_c))
    places = 1 - math.floor(math.log10(float(f"{U:.2g}")))

    def rounded(number):
        return f"{round(number, places):.{max(places, 0)}f}"

    left = {
        "repeatability": 0.5,
        "calibration": 0.5,
        "drift": 0.5,
        "resolution": 0.1,
        "temperature": 0.5 / given["swing"],
    }
    gains = [contributions.get(name, [0])[0] ** 2 * (1 - part**2) for name, part in left.items()]
    return {
        "mean_reading": f"{mean} Nm",
        "standard_deviation": f"{s} Nm",
        "corrected_result": f"{result} Nm",
        "budget": "\n".join(lines),
        "combined_u": f"{u_c} Nm",
        "coverage_factor": str(k),
        "expanded_U": f"{U} Nm",
        "statement": f"{rounded(result)} Nm +/- {rounded(U)} Nm, k = {k}, about 95 %",
        "best_change": "abcde"[gains.index(max(gains))],
    }


def undivided(student_id):
    return work(student_id, calibration_divisor=lambda k, _: 1)


def notebook(student_id, answers, essay="Only the scatter shrinks."):
    """The hand-out, filled in."""
    worked = nbformat.read(HANDOUT, 4)
    for cell in worked.cells:
        if cell.id == "student-id":
            cell.source = f"student_id = {json.dumps(student_id)}"
        elif cell.id in CELLS and answers:
            cell.source = "\n".join(f"{name} = {answers[name]!r}" for name in CELLS[cell.id])
        elif cell.id == "q7-foreman" and answers:
            cell.source = essay
    return worked


def with_code(worked):
    """The same answers, in a notebook that has to be run."""
    next(cell for cell in worked.cells if cell.id == "answer-6").source += ".strip()"
    return worked


def save(worked, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(worked), encoding="utf-8")
    return path
