"""Closes and marks the sittings whose time is up. A whole hall is marked by one process for each core."""

import logging
import os
import subprocess
import sys
import time
from collections.abc import Sequence
from datetime import datetime, timedelta
from uuid import UUID

from django.core.cache import cache
from django.db import connection
from django.db.models import QuerySet
from django.utils import timezone

from pruefstand.assignments.clock import GRACE
from pruefstand.assignments.marking import MarkedAhead, mark_ahead
from pruefstand.assignments.models import Sitting
from pruefstand.assignments.sittings import close_overdue
from pruefstand.jobs.running import DATABASE_OUTAGE

logger = logging.getLogger(__name__)

# Fewer are marked before further processes would have started.
HALL = 150
_MOST_MARKERS = 8
_AT_ONCE = 10
# Each holds its marks in memory.
_MOST_AHEAD = 1000
# SQLite has one writer and no queue. Without a gap, those who are still writing would never get a turn.
_GAP_SECONDS = 0.02
# Those who start together end within this time of each other.
_SAME_HALL = timedelta(seconds=10)
# In her last minute she changes a task or two. The marks of the others are then ready when the time is up.
_HEAD_START = timedelta(seconds=60)
_AT_WORK, _AT_WORK_SECONDS = "markers-at-work", 20


def close_what_is_due() -> None:
    now = timezone.now()
    if _ending(now + _HEAD_START).exists() and _ending(now + _HEAD_START + _SAME_HALL).count() >= HALL:
        if not cache.add(_AT_WORK, True, _AT_WORK_SECONDS):
            return
        try:
            _run_markers()
        finally:
            cache.delete(_AT_WORK)
    ids = list(_ending(timezone.now() - GRACE).values_list("pk", flat=True))
    for start in range(0, len(ids), _AT_ONCE):
        batch = ids[start : start + _AT_ONCE]
        _close(batch, _marked_ahead(batch, {}))
        _leave_a_gap()


def _leave_a_gap() -> None:
    time.sleep(_GAP_SECONDS if connection.vendor == "sqlite" else 0)


def _ending(until: datetime) -> QuerySet[Sitting]:
    return Sitting.objects.filter(closed_at=None, deadline__lt=until).order_by("deadline", "pk")


def _run_markers() -> None:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    count = min(cores, _MOST_MARKERS)
    command = [sys.executable, "-m", "pruefstand", "worker", "--until-eof", "--marker"]
    markers = [subprocess.Popen([*command, str(n), str(count)], stdin=subprocess.PIPE) for n in range(count)]
    for marker in markers:
        with marker:
            while marker.poll() is None:
                cache.touch(_AT_WORK, _AT_WORK_SECONDS)
                time.sleep(0.5)


def mark_share(share: int, shares: int) -> None:
    """One marker's part of a hall. It marks ahead until the grace is over, and then stores the marks."""
    try:
        _mark_share(share, shares)
    except Exception:
        # Python would print the message, in which PostgreSQL quotes the row that it was storing.
        logger.exception("A marker has stopped. The worker takes over its sittings.")


def _mark_share(share: int, shares: int) -> None:
    ahead: dict[UUID, MarkedAhead] = {}
    whole: set[UUID] = set()
    tried: set[UUID] = set()
    while due := [
        (pk, deadline)
        for pk, deadline in _ending(timezone.now() + _HEAD_START + _SAME_HALL).values_list("pk", "deadline")
        if pk.int % shares == share and pk not in tried and deadline
    ]:
        look_again = time.monotonic() + 1
        while due and time.monotonic() < look_again:
            now, within_reach = timezone.now(), due[:_MOST_AHEAD]
            overdue = [pk for pk, deadline in due[:_AT_ONCE] if deadline < now - GRACE]
            ended = [pk for pk, deadline in within_reach if deadline < now and pk not in whole][:_AT_ONCE]
            # Marking and storing take turns, so that one marker computes while another holds the lock.
            if ended:
                ahead |= _marked_ahead(ended, ahead)
                whole.update(ended)
            elif ending := [pk for pk, _ in within_reach if pk not in ahead][:_AT_ONCE]:
                ahead |= _marked_ahead(ending, ahead)
            elif overdue:
                _leave_a_gap()
            else:
                time.sleep(0.1)
            if overdue:
                _close(overdue, {pk: ahead.pop(pk, {}) for pk in overdue})
                tried.update(overdue)
                del due[: len(overdue)]


def _marked_ahead(ids: Sequence[UUID], earlier: dict[UUID, MarkedAhead]) -> dict[UUID, MarkedAhead]:
    """Without any lock, so that markers work side by side and no save waits."""
    try:
        return {pk: {} for pk in ids} | mark_ahead(ids, _by_attempt(ids, earlier))
    except DATABASE_OUTAGE:
        raise
    except Exception:
        # Closing meets the same fault, and finds the sitting that has it.
        return {pk: {} for pk in ids}


def _by_attempt(ids: Sequence[UUID], ahead: dict[UUID, MarkedAhead]) -> MarkedAhead:
    return {attempt: each for pk in ids for attempt, each in ahead.get(pk, {}).items()}


def _close(ids: Sequence[UUID], ahead: dict[UUID, MarkedAhead]) -> None:
    try:
        sittings = list(Sitting.objects.filter(pk__in=ids).select_related("assignment"))
        close_overdue(sittings, timezone.now(), _by_attempt(ids, ahead))
    except DATABASE_OUTAGE:
        raise
    except Exception:
        # Its answers are safe, and it must not hold up the others.
        if len(ids) == 1:
            logger.exception("Sitting %s cannot be marked.", ids[0])
            return
        for pk in ids:
            _close([pk], {})
