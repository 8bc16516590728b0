"""What a job's work sees of its job."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from pruefstand.jobs.models import Job, JobFile, State

_SECONDS_BETWEEN_REPORTS = 0.5


class JobError(Exception):
    """Ends the job. Its message is shown to the person who started it."""


class Superseded(Exception):
    """Another worker has taken the job over, or the job is gone."""


class Run:
    def __init__(self, job: Job) -> None:
        self.job = job
        self._reported_at = float("-inf")

    @property
    def arguments(self) -> dict[str, Any]:
        arguments: dict[str, Any] = self.job.arguments
        return arguments

    def upload(self) -> tuple[str, bytes]:
        """The name and content of the file that the job was given."""
        file = self.job.files.get(is_upload=True)
        return file.name, bytes(file.content)

    def progress(self, done: int, total: int) -> None:
        """Cheap enough to call for every item."""
        if done == total or time.monotonic() - self._reported_at >= _SECONDS_BETWEEN_REPORTS:
            self.write(done=done, total=total)
            self._reported_at = time.monotonic()

    @contextmanager
    def step(self) -> Iterator[dict[str, Any]]:
        """A transaction for effects that must happen once. Keep it short: on SQLite, other writers wait.

        It yields `Job.result`, which is stored with the effects. A job notes there how far it has come,
        and reads that when it is started again.
        """
        with transaction.atomic():
            self.write()
            result = deepcopy(self.job.result)
            yield result
            self.write(result=result)
        self.job.result = result

    def attach(self, name: str, content_type: str, content: bytes) -> None:
        """Offer a file for download, in place of any earlier one of this name."""
        fields = {"content_type": content_type, "content": content, "size": len(content)}
        with self.step():
            JobFile.objects.update_or_create(job=self.job, is_upload=False, name=name[-255:], defaults=fields)

    def write(self, **fields: Any) -> None:
        """Update the row and renew the lease, provided that the job is still this run's."""
        lease = {"due_at": timezone.now() + timedelta(seconds=settings.JOB_LEASE_SECONDS)}
        own = Job.objects.filter(pk=self.job.pk, starts=self.job.starts, state=State.RUNNING)
        if not own.update(**lease | fields):
            raise Superseded
