"""Real Chromium against real servers. Any console error, or request to another origin, fails the test."""

import shutil
import threading
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.desk import PASSWORD, Visitor
from tests.model_server import ModelServer
from tests.servers import add_user, serving

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
# Generous, for a busy machine; a test that passes never waits it out.
PATIENCE = 60_000


# Not for the whole session: Playwright holds this thread's event loop, which other tests need.
@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("needs Chromium")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture(scope="session")
def own_server(tmp_path_factory):
    """On loopback, with no login and no model."""
    with serving(tmp_path_factory.mktemp("workbench"), {"FITXA_AGENCY": "B0116"}) as server:
        yield server


@pytest.fixture(scope="session")
def scripted():
    model = ModelServer()
    threading.Thread(target=model.serve_forever, args=(0.01,), daemon=True).start()
    yield model
    model.shutdown()
    model.server_close()


@pytest.fixture(scope="session")
def network_server(tmp_path_factory, scripted):
    """With accounts and a scripted model."""
    home = tmp_path_factory.mktemp("network")
    tokens = {name: add_user(home, name, PASSWORD, admin=name == "ane") for name in ("ane", "jon")}
    with serving(home, {"FITXA_LOGIN": "true", **scripted.environment}) as server:
        server.tokens = tokens
        yield server


@pytest.fixture
def visit(browser):
    visitors = []
    with ExitStack() as stack:

        def new_visitor(server, user=None, **options):
            options = {"locale": "en-GB", "viewport": {"width": 1440, "height": 900}} | options
            context = stack.enter_context(browser.new_context(reduced_motion="reduce", **options))
            context.set_default_timeout(PATIENCE)
            api = stack.enter_context(server.client(server.tokens[user] if user else None))
            visitors.append(Visitor(context.new_page(), server.url, api))
            if user:
                visitors[-1].log_in(user)
            return visitors[-1]

        yield new_visitor
    for visitor in visitors:
        assert visitor.complaints() == []


@pytest.fixture
def me(visit, own_server):
    return visit(own_server)
