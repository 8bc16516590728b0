"""Queues jobs, and says who may see them."""

import json
from collections.abc import Mapping
from functools import partial
from hashlib import sha256
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import get_language

from pruefstand.accounts.models import User
from pruefstand.courses.models import Course, Membership
from pruefstand.jobs.models import Job, State
from pruefstand.jobs.registry import KINDS, JobKind


@transaction.atomic
def enqueue(
    kind: JobKind,
    user: User | None,
    course: Course,
    arguments: Mapping[str, Any] | None = None,
    upload: tuple[str, bytes] | None = None,
) -> Job:
    """The same work that is still waiting is not queued again. `upload` is a file's name and content."""
    fields = {"kind": kind.name, "language": get_language(), "arguments": dict(arguments or {})}
    digest = sha256(json.dumps(fields, sort_keys=True).encode() + (upload[1] if upload else b""))
    if user:
        # A double click waits here, and then finds the job of the first click.
        User.objects.select_for_update(no_key=True).get(pk=user.pk)
    same = {"course": course, "created_by": user, "fingerprint": digest.hexdigest()}
    if waiting := Job.objects.filter(state=State.QUEUED, **same).first():
        return waiting
    job = Job.objects.create(**fields, **same)
    if upload:
        name, content = upload
        job.files.create(is_upload=True, name=name[-255:], content=content, size=len(content))
    if settings.REDIS_URL:
        # Importing Celery takes time and memory that an installation without a broker can spare.
        from pruefstand.jobs.broker import announce

        transaction.on_commit(partial(announce, job.pk))
    return job


def visible_jobs(membership: Membership) -> QuerySet[Job]:
    """Her own jobs in this course, as far as her role still allows them. The newest come first."""
    allowed = [name for name, kind in KINDS.items() if kind.role <= membership.role]
    own = Job.objects.filter(course=membership.course_id, created_by=membership.user_id)
    return own.filter(kind__in=allowed).order_by("-created_at")
