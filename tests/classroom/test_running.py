"""The sandbox and the limits, with real processes."""

import os
import socket
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import psutil
import pytest
from repository import ROOT

from uncertainty_kit import UncertaintyError
from uncertainty_kit.classroom.pipeline.execution import safest_runner
from uncertainty_kit.classroom.running import process
from uncertainty_kit.classroom.running.process import ProcessRunner
from uncertainty_kit.classroom.running.recovery import plain_assignments, run_to_the_end
from uncertainty_kit.classroom.running.runner import Cell, Limits
from uncertainty_kit.classroom.running.sandbox import library_folders

ANSWERS = Cell("print(globals().get('before'), globals().get('after'))", is_students=False)


@pytest.fixture(scope="module")
def sandboxed():
    runner, warning = safest_runner([library_folders()[0] / "pytest"])
    if warning and not os.environ.get("CI"):
        pytest.skip(warning)
    assert not warning
    return runner


@pytest.fixture
def files(tmp_path):
    (tmp_path / "handout").mkdir()
    (tmp_path / "handout" / "data.txt").write_text("42", encoding="utf-8")
    return tmp_path / "handout"


def run(runner, files, *sources, **limits):
    cells = [Cell(source, True, plain_assignments(source)) for source in sources]
    return run_to_the_end(runner, [*cells, ANSWERS], files, Limits(**limits))


def printed(outputs):
    return "".join(output.get("text", "") for output in outputs).strip()


def test_a_sandboxed_notebook_sees_nothing_private(sandboxed, files, monkeypatch):
    monkeypatch.setenv("A_SECRET", "hush")
    gradebook = files.parent / "gradebook.db"
    gradebook.write_text("marks", encoding="utf-8")
    private = [gradebook, ROOT / "solutions", ROOT / "tests", library_folders()[0] / "pytest" / "__init__.py"]
    with socket.create_server(("127.0.0.1", 0)) as ours:
        looks = [
            f"import os, socket; print([os.path.exists(path) for path in {list(map(str, private))}])",
            f"print(socket.socket().connect_ex(('127.0.0.1', {ours.getsockname()[1]})) == 0)",
            "print('A_SECRET' in os.environ)",
            f"print(any({os.getpid()} == int(name) for name in os.listdir('/proc') if name.isdigit()))",
            f"import uncertainty_kit as uk; print(os.access(uk.__file__, os.W_OK), os.access({str(files)!r}, os.W_OK))",
            "print(open('data.txt').read()); open('data.txt', 'w').close()",
        ]
        inside, outside = (
            list(map(printed, run(one, files, *looks).outputs)) for one in (sandboxed, ProcessRunner(None))
        )
    assert inside[:6] == [str([False] * 4), "False", "False", "False", "False False", "42"]
    assert outside[:6] == [str([True] * 4), "True", "True", "True", "True True", "42"]
    assert (files / "data.txt").read_text(encoding="utf-8") == "42"


def test_it_sees_no_more_of_the_home_folder_than_python_and_nothing_of_the_last_student(sandboxed, files):
    run(sandboxed, files, "open('/tmp/left', 'w').close(); open('left', 'w').close()")
    look = f"import os; print(os.path.exists('/tmp/left'), os.listdir()); print(*os.listdir({str(Path.home())!r}))"
    first, _, home = printed(run(sandboxed, files, look).outputs[0]).partition("\n")
    needed = {part for path in (sys.prefix, sys.base_prefix, ROOT) for part in Path(path).resolve().parts}
    assert first.startswith("False") and "left" not in first and set(home.split()) <= needed


def test_with_no_sandbox_it_says_what_that_risks(monkeypatch):
    monkeypatch.setenv("PATH", "")
    _, warning = safest_runner([])
    assert "no sandbox" in warning and "your rights" in warning and "Linux with bubblewrap" in warning


@pytest.mark.parametrize(
    ("accident", "stop"),
    [
        ("float(input('A number?')); exit(); raise SystemExit", None),
        ("while True: print('x' * 1000)", None),
        ("hoard = bytearray(3 * 10**9)", None),
        ("import os; os._exit(1)", "crashed"),
        ("import time\nwhile True:\n try: time.sleep(9)\n except: pass", "ran out of time"),
        (
            "import os, time\nfor _ in range(40): os.fork() or time.sleep(60)\nelse: time.sleep(3)",
            "started too many processes",
        ),
    ],
)
def test_an_accident_between_two_answers_loses_neither(sandboxed, files, accident, stop):
    result = run(
        sandboxed,
        files,
        f"before = 1 + 1\n{accident}\nafter = before + 1",
        seconds=16,
        megabytes=9000 if stop else 2000,
    )
    assert (printed(result.outputs[1]), result.stops.get(0)) == ("2 3", stop)
    assert len(str(result.outputs)) < 30_000


@pytest.mark.parametrize(
    "hoard",
    [
        "for _ in range(3): os.fork() or (b'x' * 300_000_000, time.sleep(60))",
        pytest.param(
            "for _ in range(15): os.write(os.memfd_create('a'), b'x' * 50_000_000)",
            marks=pytest.mark.skipif(not hasattr(os, "memfd_create"), reason="this Python has no files in memory"),
        ),
    ],
)
def test_memory_is_counted_over_all_of_a_notebooks_processes_and_files(sandboxed, files, hoard):
    cells = [Cell(f"import os, time\n{hoard}\ntime.sleep(20)", True)]
    assert sandboxed.run(cells, files, Limits(megabytes=700)).stop == "ran out of memory"


def test_output_is_limited_from_outside_too(sandboxed, files):
    flood = "import gc\nline = next(o for o in gc.get_objects() if type(o).__name__ == 'Channel')\n"
    cells = [Cell(flood + "while True: line.send(noise='x' * 10**6)", True)]
    assert sandboxed.run(cells, files, Limits()).stop == "gave too much output"


def test_plain_answers_outlive_a_syntax_error_and_endless_crashes(files):
    crashes = "import os\n" + "os._exit(1)\n" * 5 + 'after = """\nb\n"""'
    assert printed(run(ProcessRunner(None), files, 'before = "a"\ns = 0.2 mm', crashes).outputs[2]) == "a \nb"


def test_a_plot_comes_back_as_a_picture(sandboxed, files):
    outputs = run(sandboxed, files, "%matplotlib inline\nimport matplotlib.pyplot as plt\nplt.plot([1, 2]);").outputs
    assert [output["data"]["image/png"][:5] for output in outputs[0] if "data" in output] == ["iVBOR"]


@pytest.mark.parametrize("runner", ["safest_runner([])[0]", "ProcessRunner(None)"])
def test_a_notebook_does_not_outlive_a_marker_that_is_killed(files, runner):
    script = f"""
import threading, time, pathlib
from uncertainty_kit import UncertaintyError
from uncertainty_kit.classroom.running import process
from uncertainty_kit.classroom.running.process import *
from uncertainty_kit.classroom.running.sandbox import *
def safest_runner(private):
    try: return [ProcessRunner(Sandbox(private))]
    except NoSandbox: return [ProcessRunner(None)]
cells = [Cell("import time; time.sleep(100)", False)]
threading.Thread(target={runner}.run, args=(cells, pathlib.Path({str(files)!r}), Limits())).start()
time.sleep(2); print(flush=True)
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as marker:
        marker.stdout.readline()
        family = psutil.Process(marker.pid).children(recursive=True)
        marker.kill()

    def is_running(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    for _ in range(100):
        left = list(filter(is_running, family))
        psutil.wait_procs(left, timeout=0.2)
    assert family and not left


def test_with_no_sandbox_a_stray_file_stays_in_scratch_space(files, tmp_path, monkeypatch):
    (home := tmp_path / "home").mkdir()
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(home))
    source = "from pathlib import Path\nfor at in (Path.home(), Path('../..')):\n (at / 'stray').touch()\n"
    source += " print(at.resolve())"
    places = printed(run(ProcessRunner(None), files, source).outputs[0]).splitlines()
    assert len(places) == 2 and not any(Path(place).exists() for place in places) and not list(home.iterdir())


@pytest.mark.skipif(sys.platform != "linux", reason="bubblewrap is for Linux")
def test_where_apparmor_stops_bubblewrap_it_says_so(tmp_path, monkeypatch):
    (tmp_path / "bwrap").write_text(
        "#!/bin/sh\necho 'bwrap: setting up uid map: Permission denied' >&2; exit 1\n", "utf-8"
    )
    (tmp_path / "bwrap").chmod(0o755)
    (tmp_path / "restricted").write_text("1\n", "utf-8")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr("uncertainty_kit.classroom.running.sandbox._APPARMOR", tmp_path / "restricted")
    _, warning = safest_runner([])
    assert "AppArmor" in warning and "sysctl" in warning and "bubblewrap installed" not in warning


@pytest.mark.parametrize("pauses", [1, 3])
def test_a_pause_of_the_marker_is_not_charged_to_the_student(files, monkeypatch, pauses):
    paused = set()

    def pause_once_in_each_run(running, limits):
        if (files.parent / str(running.pid)).exists() and len(paused) < pauses:
            paused.add(running.pid)
        return ""

    monkeypatch.setattr(process, "_excess", pause_once_in_each_run)
    clock = SimpleNamespace(monotonic=lambda: time.monotonic() + 500 * len(paused))
    monkeypatch.setattr(process, "time", clock)
    work = f"import os, time\nopen(os.path.join({str(files.parent)!r}, str(os.getpid())), 'w').close()\ntime.sleep(1.5)"
    cells = [Cell(work, True), Cell("print('done')", False)]
    if pauses == 3:
        with pytest.raises(UncertaintyError, match="kept pausing"):
            ProcessRunner(None).run(cells, files, Limits())
    else:
        ran = ProcessRunner(None).run(cells, files, Limits())
        assert (len(paused), ran.stop, ran.stuck, printed(ran.outputs[-1])) == (1, "", [], "done")
