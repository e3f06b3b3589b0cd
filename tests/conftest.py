import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def learners_folder(tmp_path_factory, monkeypatch):
    """Each test has its own, so that none leaves a progress.json in the checkout."""
    folder = tmp_path_factory.mktemp("learner")
    monkeypatch.setattr("uncertainty_kit.progress.store.learners_folder", lambda: folder)
    return folder
