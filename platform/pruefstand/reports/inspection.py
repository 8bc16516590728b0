"""The window in which candidates inspect their exams."""

from datetime import datetime

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.assignments.log import TIME, record
from pruefstand.assignments.models import Assignment
from pruefstand.assignments.visibility import is_over
from pruefstand.reports.models import Inspection

_YEARS = range(2000, 2101)


def window_of(assignment: Assignment) -> Inspection | None:
    return Inspection.objects.filter(assignment=assignment).first()


def is_open(assignment: Assignment, now: datetime) -> bool:
    """Never while somebody may still write."""
    window = window_of(assignment)
    return window is not None and window.opens_at <= now < window.closes_at and is_over(assignment, now)


@transaction.atomic
def set_window(
    assignment: Assignment, opens_at: datetime | None, closes_at: datetime | None, by: User, reason: str = ""
) -> None:
    """Without either time there is no inspection. Raises a `ValidationError`."""
    Assignment.objects.select_for_update().get(pk=assignment.pk)
    old = window_of(assignment)
    if opens_at is None and closes_at is None:
        Inspection.objects.filter(assignment=assignment).delete()
    elif opens_at is None or closes_at is None:
        raise ValidationError(_("Give both a start and an end, or neither."))
    elif opens_at.year not in _YEARS or closes_at.year not in _YEARS:
        raise ValidationError(_("Check the year."))
    elif closes_at <= opens_at:
        raise ValidationError(_("It must close after it opens."))
    else:
        Inspection.objects.update_or_create(
            assignment=assignment, defaults={"opens_at": opens_at, "closes_at": closes_at}
        )
    for subject, before, after in (
        (_("Inspection from"), old and old.opens_at, opens_at),
        (_("Inspection until"), old and old.closes_at, closes_at),
    ):
        if before != after:
            record(assignment, TIME, subject=subject, before=before, after=after, by=by, reason=reason)
