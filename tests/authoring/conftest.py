import pytest
import website


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    return website.built_once(tmp_path_factory)


@pytest.fixture(scope="session")
def address(site):
    with website.served(site) as address:
        yield address


@pytest.fixture
def page(address):
    with website.reader(address) as page:
        yield page
