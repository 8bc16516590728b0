from datetime import timedelta
from smtplib import SMTPRecipientsRefused

from django.core import mail
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy

from pruefstand.courses.invitations import mail_invitation, not_yet_mailed
from pruefstand.courses.models import ListUpload, Role
from pruefstand.jobs.registry import job_kind, periodic
from pruefstand.jobs.run import JobError, Run


@job_kind(
    "courses.invitations",
    gettext_lazy("Send invitations"),
    role=Role.INSTRUCTOR,
    template="courses/invitations_sent.html",
)
def send_invitations(run: Run) -> dict[str, object]:
    """Each mail is recorded as it goes out, so a second run sends only the rest."""
    members, refused, sent = list(not_yet_mailed(run.job.course)), [], 0
    try:
        with mail.get_connection() as connection:
            for done, member in enumerate(members, 1):
                try:
                    if not_yet_mailed(run.job.course).filter(pk=member.pk, user=member.user).exists():
                        mail_invitation(member, run.arguments["site"], connection)
                        sent += 1
                except SMTPRecipientsRefused:
                    refused.append(member.user.email)
                run.progress(done, len(members))
    except OSError as error:
        message = gettext(
            "The mail server failed after %(sent)d of %(total)d invitations. Send the rest again later."
        )
        raise JobError(message % {"sent": sent, "total": len(members)}) from error
    return {"sent": sent, "refused": refused}


@periodic(seconds=3600)
def forget_old_uploads() -> None:
    ListUpload.objects.filter(created_at__lt=timezone.now() - timedelta(days=1)).delete()
