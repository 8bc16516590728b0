"""Loads the exercises of a coming exam while the web process is idle, so that the rush need not."""

import asyncio
import logging
from collections.abc import Callable
from functools import partial

from django.db import close_old_connections
from django.utils import timezone

from exercises.storage.store import compiled
from pruefstand.assignments.preparing.ahead import coming_versions
from pruefstand.operations.front.lane import Lane
from pruefstand.operations.front.ranks import Rank

logger = logging.getLogger(__name__)

_EVERY_SECONDS = 30


async def keep_warm(lane: Lane) -> None:
    while True:
        await asyncio.sleep(_EVERY_SECONDS)
        _when_idle(lane, partial(warm, lane))


def warm(lane: Lane) -> None:
    close_old_connections()
    # One at a time, so that a save can come between.
    for version in coming_versions(timezone.now()):
        _when_idle(lane, partial(compiled, version))


def _when_idle(lane: Lane, work: Callable[[], object]) -> None:
    def attempt() -> None:
        try:
            work()
        except Exception:
            # The request that needs it meets the same fault, and reports it.
            logger.info("An exam's exercises could not be loaded ahead.", exc_info=True)

    lane.submit(max(Rank) + 1, attempt)
