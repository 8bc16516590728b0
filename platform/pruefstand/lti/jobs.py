from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.visibility import shows_marks
from pruefstand.courses.models import Role
from pruefstand.jobs.models import UNFINISHED, Job
from pruefstand.jobs.registry import job_kind, periodic
from pruefstand.jobs.run import JobError, Run
from pruefstand.jobs.services import enqueue
from pruefstand.lti import passback, people
from pruefstand.lti.client import PlatformError
from pruefstand.lti.models import Context, GradeColumn, Launch

_WHILE_HIDDEN = timedelta(minutes=1)


@job_kind("lti.roster", _("Fetch the participants"), role=Role.INSTRUCTOR, template="lti/synced.html")
def fetch_roster(run: Run) -> dict[str, int] | None:
    context = Context.objects.filter(course=run.job.course).exclude(members_url="").first()
    try:
        return people.sync_roster(context, run.progress) if context else None
    except PlatformError as error:
        raise JobError(str(error)) from error


@job_kind("lti.scores", _("Send the scores"), role=Role.INSTRUCTOR)
def send_scores(run: Run) -> None:
    if column := GradeColumn.objects.filter(pk=run.arguments["column"]).first():
        passback.send_scores(column, run.progress)


@periodic(seconds=5)
def queue_due_scores() -> None:
    now = timezone.now()
    due = GradeColumn.objects.filter(due_at__lte=now, is_gone=False)
    for column in due.select_related("assignment", "context__course"):
        arguments = {"column": column.pk}
        if Job.objects.filter(
            kind=send_scores.name, state__in=UNFINISHED, arguments__column=column.pk
        ).exists():
            continue
        is_shown = shows_marks(column.assignment, now)
        with transaction.atomic():
            unclaimed = GradeColumn.objects.filter(pk=column.pk, due_at=column.due_at)
            if (
                unclaimed.update(due_at=now + (passback.LOOK_AGAIN if is_shown else _WHILE_HIDDEN))
                and is_shown
            ):
                enqueue(send_scores, None, column.context.course, arguments)


@periodic(seconds=600)
def forget_old_launches() -> None:
    Launch.objects.filter(expires_at__lt=timezone.now()).delete()
