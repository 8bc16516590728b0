"""Takes a job and sees it through. Any number of workers may try the same one."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import InterfaceError, OperationalError, connection
from django.db.models import F, QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from pruefstand.jobs.models import UNFINISHED, Job, State
from pruefstand.jobs.registry import KINDS
from pruefstand.jobs.run import JobError, Run, Superseded

logger = logging.getLogger(__name__)

# A job that kills its worker must not do so for ever.
MAX_STARTS = 5
DATABASE_OUTAGE = (OperationalError, InterfaceError)


def due_jobs() -> QuerySet[Job]:
    """Those that wait, and those whose worker has fallen silent."""
    return Job.objects.filter(state__in=UNFINISHED, due_at__lte=timezone.now()).order_by("created_at")


def run_due_jobs() -> None:
    while job_id := due_jobs().values_list("pk", flat=True).first():
        run_job(job_id)


def run_job(job_id: UUID | str) -> None:
    job = _claim(job_id)
    if job is None:
        return
    run = Run(job)
    with suppress(Superseded), translation.override(job.language), timezone.override(job.course.zone):
        with _heartbeat(run):
            outcome = _outcome(run)
        run.write(finished_at=timezone.now(), **outcome)
        job.files.filter(is_upload=True).delete()


def _claim(job_id: UUID | str) -> Job | None:
    job = due_jobs().select_related("course", "created_by").filter(pk=job_id).first()
    if job is None:
        return None
    lease = timezone.now() + timedelta(seconds=settings.JOB_LEASE_SECONDS)
    unchanged = due_jobs().filter(pk=job_id, starts=job.starts)
    if not unchanged.update(state=State.RUNNING, starts=F("starts") + 1, due_at=lease):
        return None
    job.state, job.starts = State.RUNNING, job.starts + 1
    return job


def _outcome(run: Run) -> dict[str, Any]:
    if run.job.starts > MAX_STARTS:
        return {"state": State.FAILED, "error": _("The work was interrupted again and again.")}
    try:
        returned = KINDS[run.job.kind].work(run)
    except JobError as error:
        return {"state": State.FAILED, "error": str(error)}
    except (Superseded, *DATABASE_OUTAGE):
        # After an outage the lease runs out, and the job is started again.
        raise
    except Exception:
        logger.exception("Job %s failed.", run.job)
        return {"state": State.FAILED, "error": _("An unexpected error occurred. The server’s log has it.")}
    return {"state": State.DONE, "result": run.job.result if returned is None else returned}


@contextmanager
def _heartbeat(run: Run) -> Iterator[None]:
    """Renews the lease while the work is busy with something that reports no progress."""
    over = threading.Event()

    def beat() -> None:
        while not over.wait(settings.JOB_LEASE_SECONDS / 4):
            with suppress(Superseded, *DATABASE_OUTAGE):
                run.write()
            connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        over.set()
