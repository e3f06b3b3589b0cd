"""nbgrader's settings for this repository: sources in solutions/, hand-outs in exercises/, and our marker."""

from pathlib import Path

from uncertainty_kit.classroom import configure

configure(get_config(), Path(__file__).parent)  # noqa: F821  (nbgrader supplies get_config)
