import pytest

from tests.servers import serving


@pytest.fixture(scope="session")
def local_server(tmp_path_factory):
    """`fitxa serve` as it comes: on loopback, with no login and no model."""
    with serving(tmp_path_factory.mktemp("local"), {"FITXA_AGENCY": "B0116"}) as server:
        yield server


@pytest.fixture
def api(local_server):
    with local_server.client() as client:
        yield client
