import resource
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import pytest

from pruefstand.operations.server import Server
from tests.servers import Web, environment

IDLE = 1500


@pytest.mark.sweep
def test_idle_browsers_keep_nobody_waiting(start, tmp_path):
    ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    # The server starts with what a login shell gets.
    resource.setrlimit(resource.RLIMIT_NOFILE, (1024, ceiling))
    web = start(Web, environment(tmp_path), "--workers", 1)
    resource.setrlimit(resource.RLIMIT_NOFILE, (IDLE + 1024, ceiling))
    with ExitStack() as browsers:
        statuses = []
        for _ in range(IDLE):
            # Shorter than the server's patience with an idle connection, whose end would free a place.
            browser = browsers.enter_context(closing(HTTPConnection("127.0.0.1", web.port, timeout=20)))
            browser.request("GET", "/healthz")
            response = browser.getresponse()
            statuses.append((response.status, response.read()))
    assert statuses == [(200, b"ok\n")] * IDLE


def test_a_second_signal_does_not_wait_for_the_lock_that_the_first_holds():
    server, entered = Server("127.0.0.1", 8000, 1, lambda: None), []

    def interrupted_again():
        entered.append(True)
        if len(entered) == 1:
            server.signal_handler_interrupt()

    server.main_loop_interrupt.set = interrupted_again
    server.signal_handler_interrupt()
    assert (server.interrupt_signal, entered) == (True, [True])
