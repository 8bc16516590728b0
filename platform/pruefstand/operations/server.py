"""The web server."""

import errno
import os
import resource
import socket
import tempfile
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import django
from django.core.management.base import CommandError
from granian.constants import HTTPModes, Interfaces
from granian.http import HTTP1Settings
from granian.log import LogLevels
from granian.server.mp import MPServer

from pruefstand.operations.metrics.board import Board
from pruefstand.operations.scratch import Scratch

USUAL_WORKERS = min(os.cpu_count() or 1, 4)
_START_SECONDS = 60
# Longer than a page waits before it asks the time, so that a hall keeps its connections.
_IDLE_SECONDS = 75
_BACKLOG = 4096
_WANTED_FILES = 16_384
_FILES_FOR_OTHER_USES = 100


def _connection_limit() -> int:
    """For one web process. It raises the usual allowance of 1,024 open files as far as it may."""
    allowed, ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _WANTED_FILES if ceiling == resource.RLIM_INFINITY else min(_WANTED_FILES, ceiling)
    if 0 <= allowed < wanted:
        try:
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, ceiling))
        except (ValueError, OSError):
            wanted = allowed
    return wanted - _FILES_FOR_OTHER_USES


def _front(board: Board, number: int, scratch: str) -> object:
    tempfile.tempdir = os.environ["TMPDIR"] = scratch
    # Where processes are spawned and not forked, as on macOS, nothing is set up yet.
    django.setup()
    from pruefstand.operations.front.application import Front

    return Front(board, number)


class Server(MPServer):
    def __init__(self, host: str, port: int, workers: int, on_ready: Callable[[], None]) -> None:
        super().__init__(
            "pruefstand",
            address=host,
            port=port,
            interface=Interfaces.RSGI,
            # In HTTP/2, which only a proxy would speak here, a body that breaks off could pass for whole.
            http=HTTPModes.http1,
            http1_settings=HTTP1Settings(header_read_timeout=_IDLE_SECONDS * 1000),
            workers=workers,
            # It counts idle connections too, of which each browser in a lecture hall keeps several.
            backpressure=_connection_limit(),
            backlog=_BACKLOG,
            websockets=False,
            log_level=LogLevels.error,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
        )
        self.on_ready, self._board = on_ready, Board(workers)
        self._scratch: dict[int, Scratch] = {}

    def signal_handler_interrupt(self, *args: Any, **kwargs: Any) -> None:
        # `make` repeats a signal to its group. Within the first one's handler, the second would deadlock.
        if not self.interrupt_signal:
            super().signal_handler_interrupt(*args, **kwargs)  # type: ignore[no-untyped-call]

    def _spawn_worker(self, idx: int, target: Any, callback_loader: Any) -> Any:  # type: ignore[override]
        scratch = self._scratch[idx] = Scratch()
        return super()._spawn_worker(idx, target, partial(_front, self._board, idx, scratch.path))

    def _respawn_workers(self, workers: Any, spawn_target: Any, target_loader: Any, delay: float = 0) -> None:
        left_behind = [self._scratch[idx] for idx in workers]
        super()._respawn_workers(workers, spawn_target, target_loader, delay)
        for scratch in left_behind:
            scratch.remove()

    def _stop_workers(self) -> None:
        super()._stop_workers()  # type: ignore[no-untyped-call]
        while self._scratch:
            self._scratch.popitem()[1].remove()

    def startup(self, spawn_target: Any, target_loader: Any) -> None:
        super().startup(spawn_target, target_loader)  # type: ignore[no-untyped-call]
        deadline = time.monotonic() + _START_SECONDS
        while time.monotonic() < deadline and not self.main_loop_interrupt.wait(0.05):
            with socket.socket() as probe:
                if probe.connect_ex((self.bind_addr, self.bind_port)) == 0:
                    self.on_ready()
                    return


def require_free(host: str, port: int) -> None:
    """Granian shares its port with any other granian, so it would not notice by itself."""
    if not 0 < port < 65536:
        raise CommandError("--port must be between 1 and 65535.")
    try:
        socket.create_server((host, port)).close()
    except OSError as error:
        if error.errno not in (errno.EADDRINUSE, errno.EACCES):
            raise CommandError(f"--host {host} is no IPv4 address of this machine.") from error
        cause = "is already in use" if error.errno == errno.EADDRINUSE else f"is refused ({error.strerror})"
        raise CommandError(f"Port {port} {cause}. Choose another with --port.") from error
