"""Marking a made-up class, beside `nbgrader autograde` and `generate_feedback` on the same notebooks.

    python benchmarks/marking.py [--rounds 3] [--sizes 50 100 200]

Notebooks that need running are timed on the same 24 as nbgrader. Typed answers are timed on 200, for each notebook.
Each timed run starts with nobody marked. Needs Linux and bubblewrap, since the sandbox is part of what is timed.
"""

import argparse
import csv
import os
import shutil
import statistics
import sys
import sysconfig
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests" / "support"))

from made_up_class import students  # noqa: E402
from ps3_student import save, with_code  # noqa: E402
from repository import PS3  # noqa: E402

BESIDE_NBGRADER, TYPED = 24, 200
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"} | {
    "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
}


def timed(*words: object, cwd: Path) -> tuple[float, float]:
    """The seconds that `python -m WORDS` takes, and the most megabytes that its own process held."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        start, peak = time.perf_counter(), 0
        command = [sys.executable, "-m", *map(str, words)]
        process = psutil.Popen(command, cwd=cwd, env=ENVIRONMENT, stdout=log, stderr=log)
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, process.memory_info().rss)
            time.sleep(0.05)
        seconds = time.perf_counter() - start
        log.seek(0)
        if process.returncode or "no sandbox" in log.read():
            log.seek(0)
            sys.exit(log.read())
    return seconds, peak / 1e6


def course_with(count: int, root: Path, is_typed: bool = False) -> Path:
    shutil.copytree(ROOT / "solutions" / PS3, root / "solutions" / PS3)
    shutil.copy(ROOT / "nbgrader_config.py", root)
    for one in students(count):
        save(
            one.notebook() if is_typed else with_code(one.notebook()),
            root / "submitted" / one.id / PS3 / f"{PS3}.ipynb",
        )
    return root


def require_right_marks(table: Path, student_column: str, count: int) -> None:
    with table.open(encoding="utf-8-sig", newline="") as file:
        scores = {row[student_column]: float(row["score"]) for row in csv.DictReader(file)}
    if scores != {one.id: one.automatic_marks for one in students(count)}:
        sys.exit(f"The marks in {table.name} are wrong: {scores}")


def ours(count: int, is_typed: bool = False) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as scratch:
        root = course_with(count, Path(scratch), is_typed)
        measured = timed("uncertainty_kit", "grade", PS3, "submitted", "--out", "marked", cwd=root)
        require_right_marks(root / "marked" / "grades.csv", "student", count)
    return measured


def nbgrader(count: int) -> float:
    """Its own kernels and pages, with our marker as one preprocessor. Its set-up step is not counted."""
    with tempfile.TemporaryDirectory() as scratch:
        root = course_with(count, Path(scratch))
        timed("nbgrader", "generate_assignment", PS3, cwd=root)
        seconds = sum(timed("nbgrader", step, PS3, cwd=root)[0] for step in ("autograde", "generate_feedback"))
        timed("nbgrader", "export", cwd=root)
        require_right_marks(root / "grades.csv", "student_id", count)
    return seconds


def main(words: list[str]) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--sizes", type=int, nargs="*", default=[50, 100, 200])
    arguments = parser.parse_args(words)
    ours(1), nbgrader(1)  # so that neither pays for compiling its libraries
    print(f"{BESIDE_NBGRADER} notebooks, on {len(os.sched_getaffinity(0))} cores")
    ratios, typed_ratios = [], []
    for _ in range(arguments.rounds):
        theirs, (seconds, _) = nbgrader(BESIDE_NBGRADER), ours(BESIDE_NBGRADER)
        ratios.append(theirs / seconds)
        print(f"  nbgrader {theirs:.1f} s, grade {seconds:.1f} s: {ratios[-1]:.1f} times as fast")
        seconds, _ = ours(TYPED, is_typed=True)
        typed_ratios.append((theirs / BESIDE_NBGRADER) / (seconds / TYPED))
        print(f"    {TYPED} with typed answers, {seconds:.1f} s: {typed_ratios[-1]:.1f} times as fast for each")
    if ratios:
        print(f"  medians: {statistics.median(ratios):.1f} times, and {statistics.median(typed_ratios):.1f} if typed")
    for count in arguments.sizes:
        seconds, megabytes = ours(count)
        print(f"{count} notebooks: {seconds:.1f} s, {seconds / count:.2f} s each; the parent held {megabytes:.0f} MB")


if __name__ == "__main__":
    main(sys.argv[1:])
