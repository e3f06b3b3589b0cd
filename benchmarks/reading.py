"""A million readings from a clean CSV file, beside numpy.loadtxt, which checks nothing."""

import tempfile
from pathlib import Path

import numpy as np
from timing import compare, interleaved

import uncertainty_kit as uk

_COUNT = 10**6
_LOGS = {
    "one column": ("T (°C)", "{one:.4f}"),
    "numbered": ("No.,T (°C)", "{at},{one:.4f}"),
    "with times": ("Time,T (°C)", "2026-03-01 10:{minute:02}:{second:02},{one:.4f}"),
    "every digit of a float": ("No.,T (°C)", "{at},{one!r}"),
}


def reading() -> None:
    values = np.random.default_rng(0).normal(20, 0.1, _COUNT).tolist()
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "log.csv")
        for what, (headings, row) in _LOGS.items():
            lines = (
                row.format(at=at, one=one, minute=at // 60 % 60, second=at % 60) for at, one in enumerate(values, 1)
            )
            path.write_text("\n".join([headings, *lines]), encoding="utf-8")

            def plain(column: int = headings.count(",")) -> np.ndarray:
                return np.loadtxt(path, delimiter=",", skiprows=1, usecols=column, encoding="utf-8")

            assert uk.read_readings(path) == plain().tolist()
            compare(f"A million readings, {what}", *interleaved(lambda: uk.read_readings(path), plain, rounds=5), 10)
