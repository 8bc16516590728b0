"""`pruefstand worker`: jobs and periodic chores, through Celery if there is a broker."""

import os
import sys
import threading
from argparse import SUPPRESS
from contextlib import suppress
from importlib import import_module
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection

from pruefstand.assignments.closing import mark_share
from pruefstand.jobs.registry import CHORES
from pruefstand.jobs.runner import Runner
from pruefstand.priority import CHORE_NICENESS, give_way
from pruefstand.startup import check_redis, require_database


class Command(BaseCommand):
    help = "Run jobs and the periodic beat. Without REDIS_URL, `serve` starts one by itself."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--only", choices=["jobs", "beat"], help="Default: both.")
        parser.add_argument("--concurrency", type=int, default=2, help="Jobs at a time. Default: 2.")
        parser.add_argument("--ping", action="store_true", help="Only ask this host's worker if it is alive.")
        parser.add_argument("--until-eof", action="store_true", help="End when standard input closes.")
        # The worker starts these for itself: which share of a hall to mark, and of how many.
        parser.add_argument("--marker", type=int, nargs=2, help=SUPPRESS)

    def handle(self, *args: Any, only: str | None, concurrency: int, until_eof: bool, **options: Any) -> None:
        if options["ping"]:
            _ping()
            return
        if concurrency < 1:
            raise CommandError("--concurrency must be at least 1.")
        # The demo is no app, so nothing else finds its job.
        import_module("pruefstand.demo.jobs")
        require_database()
        if until_eof:
            threading.Thread(target=_exit_at_eof, daemon=True).start()
        if options["marker"]:
            mark_share(*options["marker"])
            return
        check_redis()
        connection.close()
        give_way(CHORE_NICENESS)
        if settings.REDIS_URL:
            _run_celery(only, concurrency)
        else:
            Runner([] if only == "jobs" else CHORES.values(), 0 if only == "beat" else concurrency).start()
            with suppress(KeyboardInterrupt):
                threading.Event().wait()


def _ping() -> None:
    if not settings.REDIS_URL:
        raise CommandError("--ping asks through Redis, so it needs REDIS_URL.")
    from pruefstand.jobs.broker import worker_answers

    if not worker_answers():
        raise CommandError("No worker on this host answers.")


def _exit_at_eof() -> None:
    while os.read(sys.stdin.fileno(), 1024):
        pass
    os._exit(0)


def _run_celery(only: str | None, concurrency: int) -> None:
    from pruefstand.jobs.broker import CHORE_QUEUE, JOB_QUEUE, app

    queues = {"jobs": [JOB_QUEUE], "beat": [CHORE_QUEUE], None: [JOB_QUEUE, CHORE_QUEUE]}[only]
    arguments = [f"--queues={','.join(queues)}", f"--concurrency={concurrency}", "--loglevel=WARNING"]
    arguments += ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    app.start(["--quiet", "worker", *arguments, *([] if only == "jobs" else ["--beat"])])
