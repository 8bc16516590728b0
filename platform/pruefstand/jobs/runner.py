"""Runs jobs and chores without a broker, by watching the database."""

import logging
import threading
from collections.abc import Callable, Iterable

from django.db import connection

from pruefstand.jobs.registry import Chore
from pruefstand.jobs.running import DATABASE_OUTAGE, run_due_jobs
from pruefstand.priority import PAGE_AND_JOB_NICENESS, give_way

logger = logging.getLogger(__name__)

_POLL_SECONDS = 0.2
_PAUSE_AFTER_ERROR_SECONDS = 2


def _run_jobs() -> None:
    give_way(PAGE_AND_JOB_NICENESS)
    run_due_jobs()


class Runner:
    """Each chore has a thread of its own, so that no long job keeps an exam from being closed."""

    def __init__(self, chores: Iterable[Chore], concurrency: int) -> None:
        self._stopping = threading.Event()
        loops = [(chore.work, chore.seconds) for chore in chores]
        loops += [(_run_jobs, _POLL_SECONDS)] * concurrency
        self._threads = [threading.Thread(target=self._repeat, args=loop, daemon=True) for loop in loops]

    def start(self) -> None:
        for thread in self._threads:
            thread.start()

    def stop(self) -> None:
        """Waits for the work in hand."""
        self._stopping.set()
        for thread in self._threads:
            thread.join()

    def _repeat(self, work: Callable[[], object], seconds: float) -> None:
        while not self._stopping.is_set():
            pause = seconds
            try:
                work()
            except Exception as error:
                is_outage = isinstance(error, DATABASE_OUTAGE)
                logger.error("%s failed: %s", work.__name__, type(error).__name__, exc_info=not is_outage)
                connection.close()
                pause = _PAUSE_AFTER_ERROR_SECONDS if is_outage else max(seconds, _PAUSE_AFTER_ERROR_SECONDS)
            self._stopping.wait(pause)
        connection.close()
