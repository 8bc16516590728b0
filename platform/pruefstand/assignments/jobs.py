import logging
import time
from contextlib import suppress
from uuid import UUID

from django.db import DatabaseError, connection
from django.utils import timezone

from exercises.notation.problems import ExerciseError
from exercises.storage.store import VARIANTS_KEPT
from pruefstand.assignments.clock import GRACE
from pruefstand.assignments.marking import ready_to_mark
from pruefstand.assignments.models import Sitting, Task
from pruefstand.assignments.sittings import close_overdue
from pruefstand.jobs.registry import periodic

logger = logging.getLogger(__name__)

# SQLite has one writer and no queue. Without a gap, those who are still writing would never get a turn.
_GAP_SECONDS = 0.02
_AT_ONCE = 8


@periodic(seconds=1)
def close_overdue_sittings() -> None:
    overdue = Sitting.objects.filter(closed_at=None, deadline__lt=timezone.now() - GRACE)
    ids = list(overdue.order_by("deadline", "pk").values_list("pk", flat=True))
    for start in range(0, len(ids), _AT_ONCE):
        _close(ids[start : start + _AT_ONCE])
        time.sleep(_GAP_SECONDS if connection.vendor == "sqlite" else 0)
    _prepare_variants()


def _prepare_variants() -> None:
    """The grace after a deadline is idle time, in which the first variants to be marked can be rebuilt."""
    now = timezone.now()
    ending = Task.objects.filter(sitting__closed_at=None, sitting__deadline__range=(now - GRACE, now))
    for task in ready_to_mark(ending).order_by("sitting__deadline", "sitting")[:VARIANTS_KEPT]:
        with suppress(ExerciseError):
            len(task.attempt.variant.parts)


def _close(ids: list[UUID]) -> None:
    try:
        close_overdue(list(Sitting.objects.filter(pk__in=ids).select_related("assignment")), timezone.now())
    except DatabaseError:
        raise
    except Exception:
        # Its answers are safe, and it must not hold up the others.
        if len(ids) == 1:
            logger.exception("Sitting %s cannot be marked.", ids[0])
            return
        for pk in ids:
            _close([pk])
