import os
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")
# Every Jupyter or nbgrader command that a test starts would spend two seconds on a check that no notebook needs.
_PATHS = [str(Path(__file__).parent / "support" / "skipped_imports"), os.environ.get("PYTHONPATH")]
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, _PATHS))


@pytest.fixture(autouse=True)
def own_environment():
    """A variable that one test leaves set would reach the kernels of whichever test the same worker takes next."""
    with mock.patch.dict(os.environ):
        yield


@pytest.fixture(autouse=True)
def learners_folder(tmp_path_factory, own_environment, monkeypatch):
    """Each test has its own, so that none leaves a progress.json in the checkout."""
    folder = tmp_path_factory.mktemp("learner")
    monkeypatch.setattr("uncertainty_kit.progress.store.learners_folder", lambda: folder)
    monkeypatch.setenv("UNCERTAINTY_KIT_ROOM", str(folder / "room"))
    return folder
