"""Leaving the instructor's JupyterLab usable after nbgrader's Autograde button has failed."""

import os
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def ending_autograde_on_error() -> Iterator[None]:
    """nbgrader unsets this variable only after a success.

    The formgrader runs inside JupyterLab's server, so every notebook opened later would inherit it, and show no form.
    """
    try:
        yield
    except Exception:
        os.environ.pop("NBGRADER_EXECUTION", None)
        raise
