"""Running one of nbgrader's converters from Python."""

import logging
from pathlib import Path

from nbgrader.converters import NbGraderException
from nbgrader.coursedir import CourseDirectory
from traitlets.config import Config

from ..errors import UncertaintyError
from .settings import configure


def run_step(step: type, root: Path, assignment: str, **settings: dict) -> None:
    """Run one of nbgrader's converters, and raise its own account of a failure."""
    config = Config()
    configure(config, root)
    config.merge(Config(settings))
    config[step.__name__].force = True
    course = CourseDirectory(config=config)
    course.assignment_id = assignment
    errors = _Errors()
    log = logging.Logger("nbgrader")  # not in the global tree, so the user's logging is left alone
    log.addHandler(errors)
    try:
        step(coursedir=course, config=config, log=log).start()
    except NbGraderException as error:
        raise UncertaintyError(errors.cause or str(error)) from None


class _Errors(logging.Handler):
    cause = ""

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno >= logging.ERROR and record.getMessage().startswith("Traceback"):
            self.cause = record.getMessage().strip().splitlines()[-1]
