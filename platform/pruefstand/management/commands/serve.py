"""`pruefstand serve`: everything from an empty data folder to a running site."""

import errno
import os
import socket
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError, connections
from granian.constants import Interfaces
from granian.log import LogLevels
from granian.server.mp import MPServer

from exercises.bank import load_bank
from exercises.store import store_bank
from pruefstand.jobs.companion import keep_a_worker_running
from pruefstand.practice.demo import create_demo_student

HOST = "127.0.0.1"
_MAX_WORKERS = 4
_START_SECONDS = 60


class Command(BaseCommand):
    help = "Migrate, load the bank and serve the site on 127.0.0.1."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="Default: %(default)s.")
        parser.add_argument("--demo", action="store_true", help="Add demo data and print its passwords.")

    def handle(self, *args: Any, port: int, demo: bool, **options: Any) -> None:
        _require_free(port)
        try:
            call_command("migrate", verbosity=0)
            for error in store_bank(load_bank().files.values()):
                self.stderr.write(f"Not loaded: {error}")
            logins = [create_demo_student()] if demo else []
        except DatabaseError as error:
            raise CommandError(f"The database in {settings.DATA_FOLDER} cannot be used: {error}.") from error
        # The workers are forked, and must not share a connection.
        connections.close_all()

        def announce() -> None:
            self.stdout.write(f"Data folder: {settings.DATA_FOLDER}")
            for login in logins:
                self.stdout.write(f"Demo {login.role}: {login.email}  password: {login.password}")
            self.stdout.write(f"Prüfstand is running at http://{HOST}:{port}/  (Ctrl+C stops it)")
            self.stdout.flush()
            if not settings.REDIS_URL:
                keep_a_worker_running()

        _AnnouncingServer(port, announce).serve()


class _AnnouncingServer(MPServer):
    def __init__(self, port: int, announce: Callable[[], None]) -> None:
        super().__init__(
            "pruefstand.wsgi:application",
            address=HOST,
            port=port,
            interface=Interfaces.WSGI,
            workers=min(os.cpu_count() or 1, _MAX_WORKERS),
            # More threads only fight over the interpreter's lock.
            blocking_threads=1,
            websockets=False,
            log_level=LogLevels.error,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
        )
        self.announce = announce

    def startup(self, spawn_target: Any, target_loader: Any) -> None:
        super().startup(spawn_target, target_loader)  # type: ignore[no-untyped-call]
        deadline = time.monotonic() + _START_SECONDS
        while time.monotonic() < deadline and not self.main_loop_interrupt.wait(0.05):
            with socket.socket() as probe:
                if probe.connect_ex((HOST, self.bind_port)) == 0:
                    self.announce()
                    return


def _require_free(port: int) -> None:
    """Granian shares its port with any other granian, so it would not notice by itself."""
    if not 0 < port < 65536:
        raise CommandError("--port must be between 1 and 65535.")
    try:
        socket.create_server((HOST, port)).close()
    except OSError as error:
        cause = "is already in use" if error.errno == errno.EADDRINUSE else f"is refused ({error.strerror})"
        raise CommandError(f"Port {port} {cause}. Choose another with --port.") from error
