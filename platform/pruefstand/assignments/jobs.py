import logging
import time

from django.db import DatabaseError
from django.utils import timezone

from pruefstand.assignments.clock import GRACE
from pruefstand.assignments.models import Sitting
from pruefstand.assignments.sittings import close_if_overdue
from pruefstand.jobs.registry import periodic

logger = logging.getLogger(__name__)

# SQLite has one writer and no queue. Without a gap, those who are still writing would never get a turn.
_GAP_SECONDS = 0.002


@periodic(seconds=2)
def close_overdue_sittings() -> None:
    overdue = Sitting.objects.filter(closed_at=None, deadline__lt=timezone.now() - GRACE)
    for sitting in overdue.select_related("assignment").order_by("deadline"):
        try:
            close_if_overdue(sitting, timezone.now())
        except DatabaseError:
            raise
        except Exception:
            # Its answers are safe, and it must not hold up the others.
            logger.exception("Sitting %s cannot be marked.", sitting.pk)
        time.sleep(_GAP_SECONDS)
