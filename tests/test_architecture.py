"""What is public, and which way imports point."""

import ast
import subprocess
import sys

from repository import ROOT

import uncertainty_kit as uk
from uncertainty_kit import classroom, explorers, marking, plots, practice
from uncertainty_kit.gum import decisions

PACKAGE = ROOT / "uncertainty_kit"
LAYERS = [
    *("gum", "budget", "sheets", "plots", "explorers", "marking", "practice"),
    *("validation", "files", "kernels", "classroom", "authoring", "workspace", "launcher", "cli", "__main__"),
]


def test_imports_point_up_the_list():
    downward = set()
    for path in PACKAGE.rglob("*.py"):
        parts = path.relative_to(PACKAGE).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts) and parts != ("__init__",):
                for target in [node.module] if node.module else [alias.name for alias in node.names]:
                    if LAYERS.index(target.partition(".")[0]) > LAYERS.index(parts[0]):
                        downward.add(("/".join(parts), target))
    assert downward == {("budget/budget", "sheets.sheet")}


def test_released_names_stay():
    released = {
        uk: "Budget Input UncertaintyError anova conformity fit_line normal rectangular repeatability "
        "report resolution standard summarize trapezoidal triangular u_shaped",
        plots: "dot_plot histogram string_on_tape string_sources variance_shares",
        explorers: "string_budget virtual_bench will_it_fit",
        decisions: "acceptance_limits global_risks normalized_error uncertainty_ratio",
        practice: "ask",
        marking: "Assignment",
        classroom: "configure",
    }
    for module, names in released.items():
        assert sorted(module.__all__) == sorted(names.split())


def test_importing_the_kit_is_light_and_changes_nothing():
    script = """
import decimal, sys, warnings, numpy
before = numpy.geterr(), list(warnings.filters), repr(decimal.getcontext())
import uncertainty_kit
assert before == (numpy.geterr(), list(warnings.filters), repr(decimal.getcontext()))
print(*sorted({"IPython", "ipywidgets", "matplotlib", "nbgrader", "pint", "scipy", "sympy"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == ""
