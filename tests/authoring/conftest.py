import pytest
import site_visitor


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    return site_visitor.built_once(tmp_path_factory)


@pytest.fixture(scope="session")
def address(site):
    with site_visitor.served(site) as address:
        yield address


@pytest.fixture
def page(address):
    with site_visitor.reader(address) as page:
        yield page
