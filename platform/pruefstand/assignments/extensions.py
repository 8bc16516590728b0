"""More time for a whole class or for one student, and deadlines that follow changed settings."""

from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef
from django.utils import timezone
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.assignments.clock import class_terms, later
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.freeze import require_not_finalised
from pruefstand.assignments.log import TIME, record
from pruefstand.assignments.models import Assignment, Ending, Sitting
from pruefstand.assignments.sittings import reopen
from pruefstand.courses.models import Membership


@transaction.atomic
def retime(assignment: Assignment, now: datetime, user_id: int | None = None) -> None:
    """Bring open sittings in line with the settings. A running exam is never cut short."""
    sittings = assignment.sittings.select_for_update().filter(closed_at=None, is_preview=False).order_by("pk")
    terms, moved = class_terms(assignment), []
    for sitting in sittings if user_id is None else sittings.filter(user_id=user_id):
        deadline = terms[sitting.user_id].deadline(sitting.started_at)
        if deadline is not None:
            earliest = sitting.deadline if assignment.is_timed else min(now, sitting.deadline or now)
            deadline = max(filter(None, (deadline, earliest, sitting.granted_until)))
        if deadline != sitting.deadline:
            sitting.deadline = deadline
            moved.append(sitting)
    Sitting.objects.bulk_update(moved, ["deadline"])


def apply_extra_time(instance: Membership, **_: Any) -> None:
    """Extra time that was forgotten, and is entered during the exam, counts for that exam."""
    if instance.extra_time_percent:
        running = Sitting.objects.filter(user_id=instance.user_id, closed_at=None).values("assignment")
        for assignment in Assignment.objects.filter(course_id=instance.course_id, pk__in=running):
            retime(assignment, timezone.now(), instance.user_id)


def record_extra_time(member: Membership, before: int, by: User | None, **_more: Any) -> None:
    subject, after = _("Extra time for all exams"), member.extra_time_percent
    record(
        member.course,
        TIME,
        student_id=member.user_id,
        subject=subject,
        before=f"{before} %",
        after=f"{after} %",
        by=by,
    )


@transaction.atomic
def extend_all(
    assignment: Assignment,
    by: timedelta,
    now: datetime,
    *,
    reopening: bool = False,
    revision_seen: str | None = None,
) -> int:
    """Extends every open sitting, and a closing time that lies ahead. Returns the number of sittings.

    With `reopening`, those whose time ran out get `by` from now. Who has handed in stays finished.
    A form names the `revision_seen`, so that sending it twice gives the time once.
    """
    assignment = Assignment.objects.select_for_update().get(pk=assignment.pk)
    if revision_seen not in (None, str(assignment.revision)):
        raise Refused(_("The times have changed meanwhile. Check them, and try again if need be."))
    require_not_finalised(assignment.pk)
    record(
        assignment, TIME, subject=_("More time for everybody"), after=f"+ {by // timedelta(minutes=1)} min"
    )
    if (before := assignment.closes_at) and before > now:
        assignment.closes_at = later(before, by, assignment)
        record(assignment, TIME, subject=_("Closes"), before=before, after=assignment.closes_at)
    assignment.revision += 1
    assignment.save(update_fields=["closes_at", "revision"])
    real = assignment.sittings.filter(is_preview=False).order_by("pk")
    extended = list(real.select_for_update().filter(closed_at=None, deadline__isnull=False))
    for sitting in extended:
        sitting.deadline = sitting.granted_until = later(max(sitting.deadline or now, now), by, assignment)
    Sitting.objects.bulk_update(extended, ["deadline", "granted_until"])
    newer = real.filter(user=OuterRef("user"), number__gt=OuterRef("number"))
    ran_out = list(real.filter(~Exists(newer), ending=Ending.TIME_UP)) if reopening else []
    for sitting in ran_out:
        reopen(sitting, by, now)
    return len(extended) + len(ran_out)


@transaction.atomic
def allow_until(assignment: Assignment, user_id: int, closes_at: datetime, now: datetime) -> None:
    """A closing time of her own, as for someone who was ill."""
    if assignment.closes_at is None or closes_at <= assignment.closes_at:
        raise Refused(_("The assignment is open until then anyway."))
    _record_allowance(assignment, user_id, closes_at)
    assignment.allowances.update_or_create(user_id=user_id, defaults={"closes_at": closes_at})
    retime(assignment, now, user_id)


@transaction.atomic
def withdraw_allowance(assignment: Assignment, user_id: int, now: datetime) -> None:
    _record_allowance(assignment, user_id, None)
    assignment.allowances.filter(user_id=user_id).delete()
    retime(assignment, now, user_id)


def _record_allowance(assignment: Assignment, user_id: int, after: datetime | None) -> None:
    Assignment.objects.select_for_update().get(pk=assignment.pk)
    require_not_finalised(assignment.pk)
    before = assignment.allowances.filter(user_id=user_id).values_list("closes_at", flat=True).first()
    if before != after:
        subject = _("Personal closing time")
        record(assignment, TIME, student_id=user_id, subject=subject, before=before, after=after)
