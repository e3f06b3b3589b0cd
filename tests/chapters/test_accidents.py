"""Typing accidents in a real IPython shell, and once in a real kernel."""

import os
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from IPython.core.interactiveshell import InteractiveShell
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from traitlets.config import Config

import uncertainty_kit
from uncertainty_kit.display import accidents
from uncertainty_kit.display.accidents import failed_names, watch

STARTUP = Path(uncertainty_kit.__file__).parent / "lab_config" / "startup.py"
TABLE = "source | amount\nruler  | 0.4 mm\n"
JOB = """
from uncertainty_kit.marking import Assignment
student_id = "ann"
kinds = {"best_change": "choice", "spread": "quantity: g", "statement": "statement", "model": "formula: V, R"}
job = Assignment("ps", lambda draw: {}, {"q1": kinds}, globals())
"""


@pytest.fixture
def shell(monkeypatch, tmp_path):
    monkeypatch.delenv("NBGRADER_EXECUTION", raising=False)
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])  # a shell puts its own there
    settings = Config({"HistoryManager": {"enabled": False}})
    shell = InteractiveShell(config=settings, ipython_dir=str(tmp_path), colors="nocolor")
    monkeypatch.setattr(accidents, "get_ipython", lambda: shell)
    monkeypatch.setattr(accidents, "_failed", {})
    return shell


@pytest.fixture
def fail(shell, capsys):
    """Run a cell that must fail, and return what the learner sees."""
    watch()

    def run(cell):
        capsys.readouterr()
        assert not shell.run_cell(cell).success
        return capsys.readouterr().out.strip()

    return run


@pytest.mark.parametrize(
    ("typed", "mended"),
    [
        ('x = "67.92" Nm', 'x = "67.92 Nm"'),
        ("x = '67.92' Nm", 'x = "67.92 Nm"'),
        ('x = ""67.92 Nm', 'x = "67.92 Nm"'),
        ('x = 67.92 Nm""', 'x = "67.92 Nm"'),
        ('x = ""67.92 Nm""', 'x = "67.92 Nm"'),
        ('x = "67.92 Nm', 'x = "67.92 Nm"'),
        ("x = \"67.92 Nm'", 'x = "67.92 Nm"'),
        ('x = ""2', 'x = "2"'),
        ('x = a"', 'x = "a"'),
        ("x = 66.90Nm", 'x = "66.90Nm"'),
        ("x = 66,90 N·m  # from the log", 'x = "66,90 N·m"'),
        ("x = 0.5 %", 'x = "0.5 %"'),
        ("x = 20.1 °C", 'x = "20.1 °C"'),
        ("x = −1.2e-3 m/s", 'x = "−1.2e-3 m/s"'),
        ("x = 4 mm²", 'x = "4 mm²"'),
        ("x = 0.3 m/°", 'x = "0.3 m/°"'),
        ("x = 5.0 g ± 0.2 g", 'x = "5.0 g ± 0.2 g"'),
        ("x = “67.92 Nm”", 'x = "67.92 Nm"'),
        ("x = „67,92 Nm“", 'x = "67,92 Nm"'),
        ("x = ＂67.92 Nm＂", 'x = "67.92 Nm"'),
        ("x ＝ 「a」", 'x = "a"'),
        ("x = “67.92” Nm", 'x = "67.92 Nm"'),
        ("x = ‘a’", "x = 'a'"),
        ("x = “The tester’s error”", 'x = "The tester\'s error"'),
        ("x = max(“a”, “b”)", 'x = max("a", "b")'),
        ('x = f"{2:.2f} Nm', 'x = f"{2:.2f} Nm"'),
        ("x = The torque is 67.9 Nm (k = 2).", 'x = "The torque is 67.9 Nm (k = 2)."'),
        ('x = "1 g"\n y = "2 g"', 'y = "2 g"'),
        ('x = ""\ny = 2 g\nz = "3 g"', 'y = "2 g"'),
        ("x = 1 g\ny = 2 g\nz = 3 g\nw = 4 g", 'x = "1 g"\ny = "2 g"\nz = "3 g"\nw = "4 g"'),
        ("student_id = Ann Lee", 'student_id = "Ann Lee"'),
        ("student_id = Ann O'Neil", 'student_id = "Ann O\'Neil"'),
        ("student_id = 0123", 'student_id = "0123"'),
        ("student_id = 21ab7", 'student_id = "21ab7"'),
        ("\n\nstudent_id = ann.lee@example.org", 'student_id = "ann.lee@example.org"'),
        ("student_id = 山田", 'student_id = "山田"'),
        ("best_change = a", 'best_change = "a"'),
        (f'budget = """\n{TABLE}', f'budget = """\n{TABLE}"""'),
        (f'budget = """\n{TABLE}""\nprint(budget)', f'budget = """\n{TABLE}"""'),
        (f'budget = """\n{TABLE}""""', f'budget = """\n{TABLE}"""'),
        (f'budget = ""\n{TABLE}"""', f'budget = """\n{TABLE}"""'),
        (f'budget =\n{TABLE}"""', f'budget = """\n{TABLE}"""'),
        (f'x = ""\nbudget =\n{TABLE}"""', f'budget = """\n{TABLE}"""'),
        ('x = ""\n\ny = 2 g"', 'y = "2 g"'),
        (f"budget = “““\n{TABLE}”””", f'budget = """\n{TABLE}"""'),
        (f'budget = """\n{TABLE}total = "1 g"', f'budget = """\n{TABLE}"""'),
        ('note = """\nIt is 5 g.\nk = 2', 'note = """\nIt is 5 g.\nk = 2\n"""'),
        ('note = "\nIt is 5 g.\n"', 'note = """\nIt is 5 g.\n"""'),
        ('note = """\nk = 2 here\n"""\nx = 5 g', 'x = "5 g"'),
    ],
)
def test_an_accident_gets_a_sentence_and_the_mended_line(shell, fail, typed, mended):
    sentence, _, line = fail(typed).partition("\n\n")
    assert line == mended and sentence.endswith(":") and "Error" not in sentence
    assert shell.run_cell(line).success


@pytest.mark.parametrize(
    "typed",
    [
        "x = maen / 2",
        "x = maen",
        "x = job",
        "x = job.readings",
        "student_id = job.id",
        "standard_deviation = s",
        "u = 1\nhalf_width = a",
        'x = f"{maen} Nm"',
        "x = max(1, 2",
        "x = max(1 2)",
        'x = float("1.2"',
        'x = float("1.2)',
        'x = "a" + str(1',
        'x = "mean: " mean',
        'x = "a", "b',
        'x = "a" if mean',
        "x = 2 mean",
        "x = 2 u_c",
        "x = 2 pi r",
        "y = 2x",
        "x = 2 sqrt(3)",
        "x = 5 +",
        "x = 1.2 1.3 1.4",
        "x = 010",
        "x =",
        "x = 5 g\ny = max(1, 2",
        "for n in range(3):\n    x = 1\n      y = 2",
        "b = dict(\n    a=5 g,\n)",
        "def f():\n    best_change = a\nf()",
        'x = eval("5 g")',
        "x = 1 / 0",
    ],
)
def test_a_mistake_in_a_program_keeps_its_usual_error(shell, fail, typed):
    shell.run_cell("mean = 3")
    seen = fail(typed)
    assert "Error" in seen and "like this" not in seen


def test_the_assignment_says_which_answers_are_choices(shell, fail):
    assert shell.run_cell(JOB).success
    assert fail("n = 1\nbest_change = b").endswith('\nbest_change = "b"')
    assert fail("statement = (5.0 ± 0.2) g, k = 2").endswith('\nstatement = "(5.0 ± 0.2) g, k = 2"')
    assert fail("model = V² / R").endswith('\nmodel = "V² / R"')
    for typed in ("spread = a", "half_width = a", "best_change = largest", "model = V / R"):
        assert "NameError" in fail(typed)


def test_a_name_is_failed_until_it_is_set(shell, fail):
    shell.run_cell('x = "1 g"; y = "2 g"')
    fail('x = 3 g\ny = "4 g"')
    assert failed_names() == {"x", "y"}
    shell.run_cell("print(x)")
    shell.run_cell("def f():\n    x = 1")
    shell.run_cell("")
    shell.run_cell("if False:\n    x = 1")
    assert failed_names() == {"x", "y"}
    shell.run_cell('x = "1 g"')
    assert failed_names() == {"y"}
    shell.run_cell("if True:\n    y = 1")
    assert failed_names() == set()


def test_only_the_names_from_the_error_onwards_have_failed(fail):
    fail("a = 5 g")
    fail("\n\n%time pass\na = 1\nb, c = max(\n    1 / 0, 2), [n for n in 'ab']\nd: int = 4")
    assert failed_names() == {"b", "c", "d"}


def test_a_word_inside_an_answer_is_not_a_failed_name(fail):
    fail('statement = """\nIt is 5 g, with\nk = 2.\n"""\nx = max(1,\n    key=abs')
    assert failed_names() == {"statement", "x"}


def test_watching_twice_is_harmless(fail):
    fail("x = 5 g")
    watch()
    assert failed_names() == {"x"} and fail("x = 5 g").count('x = "5 g"') == 1


def test_a_markers_kernel_is_left_alone(shell, monkeypatch, capsys):
    monkeypatch.setenv("NBGRADER_EXECUTION", "autograde")
    watch()
    shell.run_cell("x = 5 g")
    assert "SyntaxError" in capsys.readouterr().out and failed_names() == set()


def test_the_startup_file_is_light_and_needs_no_shell():
    check = f"import runpy, sys; runpy.run_path({str(STARTUP)!r}); print({{'numpy', 'ipywidgets'}} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", check], capture_output=True, text=True).stdout == "set()\n"


def test_in_a_kernel_the_cell_still_fails_and_stops_the_run():
    cells = ["print({'watch', 'accidents', 'uncertainty_kit'} & set(globals()))", "x = 66.90Nm", "print('too far')"]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in cells])
    with pytest.raises(CellExecutionError):
        NotebookClient(notebook, kernel_name="python3").execute(env={**os.environ, "PYTHONSTARTUP": str(STARTUP)})
    [names], [error], after = (cell.outputs for cell in notebook.cells)
    assert names.text == "set()\n" and after == []
    assert error.output_type == "error" and error.traceback[1:] == ["", 'x = "66.90Nm"']
