from datetime import timedelta

from django.utils import timezone

from pruefstand.jobs.models import Job
from pruefstand.jobs.registry import periodic

KEPT_FOR = timedelta(days=7)


@periodic(seconds=3600)
def forget_old_jobs() -> None:
    """Their files hold grades, and can be made again."""
    Job.objects.filter(finished_at__lt=timezone.now() - KEPT_FOR).delete()
