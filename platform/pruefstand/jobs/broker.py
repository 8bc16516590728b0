"""Celery on Redis. Losing a message loses nothing: due jobs are announced again every few seconds."""

import logging
import socket
from collections.abc import Callable
from functools import partial
from urllib.parse import parse_qsl, urlencode, urlsplit
from uuid import UUID

from celery import Celery
from django.conf import settings
from kombu.exceptions import OperationalError
from redis import RedisError

from pruefstand.jobs.registry import CHORES
from pruefstand.jobs.running import due_jobs, run_job
from pruefstand.priority import PAGE_AND_JOB_NICENESS, give_way

logger = logging.getLogger(__name__)

JOB_QUEUE = "pruefstand.jobs"
# Apart from the jobs, so that a worker can be kept free for closing exams.
CHORE_QUEUE = "pruefstand.chores"
_SWEEP_SECONDS = 5
_MESSAGE_SECONDS = 60
_OUTAGE = (OperationalError, RedisError, OSError)
_TIMEOUTS = {"socket_connect_timeout": 1, "socket_timeout": 3}


def verifying(url: str) -> str:
    """Celery accepts any certificate for `rediss://`, unless the address says otherwise."""
    parts = urlsplit(url)
    if parts.scheme != "rediss":
        return url
    options = {"ssl_cert_reqs": "required", "ssl_check_hostname": "true"} | dict(parse_qsl(parts.query))
    return parts._replace(query=urlencode(options)).geturl()


app = Celery("pruefstand", broker=verifying(settings.REDIS_URL))
app.conf.update(
    task_ignore_result=True,
    task_default_queue=JOB_QUEUE,
    task_publish_retry=False,
    broker_connection_max_retries=None,
    broker_connection_retry_on_startup=True,
    broker_transport_options=_TIMEOUTS,
    worker_prefetch_multiplier=1,
    worker_hijack_root_logger=False,
    beat_scheduler="celery.beat:Scheduler",
)


@app.task(name="job")
def _job(job_id: str) -> None:
    give_way(PAGE_AND_JOB_NICENESS)
    _discreetly(partial(run_job, job_id))


@app.task(name="chore")
def _chore(name: str) -> None:
    _discreetly(CHORES[name].work)


@app.task(name="sweep")
def _sweep() -> None:
    _discreetly(_announce_due_jobs)


def _discreetly(work: Callable[[], object]) -> None:
    """Celery would log an exception's message, which can quote an answer."""
    try:
        work()
    except Exception:
        logger.exception("Background work failed. It will be tried again.")


def _announce_due_jobs() -> None:
    for job_id in due_jobs().values_list("pk", flat=True)[:100]:
        announce(job_id)


def announce(job_id: UUID) -> None:
    """Never keeps a page waiting for a broker that is down."""
    try:
        with app.connection_for_write(transport_options=_TIMEOUTS | {"max_retries": 0}) as connection:
            app.send_task(_job.name, (str(job_id),), connection=connection, expires=_MESSAGE_SECONDS)
    except _OUTAGE:
        logger.warning("Redis does not answer. Job %s waits in the database until it does.", job_id)


def worker_answers() -> bool:
    """Whether a worker on this host is alive and connected."""
    try:
        return bool(app.control.ping([f"celery@{socket.gethostname()}"], timeout=5))
    except _OUTAGE:
        return False


def _every(seconds: float, task: str, *arguments: str) -> dict[str, object]:
    options = {"queue": CHORE_QUEUE, "expires": max(seconds, _SWEEP_SECONDS)}
    return {"task": task, "args": arguments, "schedule": seconds, "options": options}


app.conf.beat_schedule = {
    "sweep": _every(_SWEEP_SECONDS, "sweep"),
    **{name: _every(chore.seconds, "chore", name) for name, chore in CHORES.items()},
}
