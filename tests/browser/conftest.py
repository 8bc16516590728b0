"""A real Chromium on a live server. A console error or a request to another host fails the test."""

import os
import threading
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.conf import settings
from django.test import Client
from playwright.sync_api import expect, sync_playwright

from pruefstand.jobs.runner import Runner
from tests.chromium import chromium_path
from tests.servers import wait_until

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# Generous, for a busy machine. A passing test never waits this long.
_PATIENCE_MS = 30_000


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        found = chromium_path(playwright)
        if not Path(found).exists():
            reason = "Chromium is not installed, so the browser tests cannot run."
            (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
        expect.set_options(timeout=_PATIENCE_MS)
        chromium = playwright.chromium.launch(executable_path=found, args=_QUIET)
        yield chromium
        chromium.close()


@pytest.fixture
def complaints():
    """What the browser objected to. A test that provokes something takes it out of this list."""
    found = []
    yield found
    assert found == []


@pytest.fixture
def new_context(browser, complaints):
    """`new_context(address, **options)` gives a fresh German browser profile for the server at `address`."""
    contexts = []

    def create(address, **options):
        context = browser.new_context(**{"base_url": address, "locale": "de-DE"} | options)
        context.set_default_timeout(_PATIENCE_MS)
        context.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        context.on("weberror", lambda error: complaints.append(str(error.error)))
        context.on("request", lambda request: _is_local(request.url) or complaints.append(request.url))
        contexts.append(context)
        return context

    yield create
    for context in contexts:
        context.close()


def _is_local(url):
    return url.startswith(("data:", "blob:")) or urlsplit(url).hostname in ("localhost", "127.0.0.1")


@pytest.fixture
def drained_server(live_server, transactional_db):
    """A closed page's last request may still run, and would deadlock with the emptying of the database."""
    yield
    # Connections are taken up in order, so after this one each has its thread.
    with closing(HTTPConnection(urlsplit(live_server.url).netloc)) as last:
        last.request("GET", "/healthz")
        last.getresponse().read()
    wait_until(
        lambda: not any("process_request_thread" in thread.name for thread in threading.enumerate()),
        "the last requests",
    )


@pytest.fixture
def open_page(live_server, drained_server, new_context):
    """`open_page(user, **options)` gives a page in a profile of its own, signed in if `user` is given."""

    def create(user=None, **options):
        context = new_context(live_server.url, **options)
        if user:
            client = Client()
            client.force_login(user)
            name = settings.SESSION_COOKIE_NAME
            context.add_cookies([{"name": name, "value": client.cookies[name].value, "url": live_server.url}])
        return context.new_page()

    return create


@pytest.fixture
def job_runner(transactional_db):
    """Works off jobs in the background, as `serve` does."""
    runner = Runner(chores=[], concurrency=1)
    runner.start()
    yield
    runner.stop()


@pytest.fixture
def page(open_page):
    return open_page()


@pytest.fixture(scope="session")
def serious_violations():
    """`serious_violations(page)` lists what axe finds serious or critical."""
    axe = Axe()

    def find(page):
        return [
            (violation["id"], [node["target"] for node in violation["nodes"]])
            for violation in axe.run(page).response["violations"]
            if violation["impact"] in ("serious", "critical")
        ]

    return find
