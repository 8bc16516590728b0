from pruefstand.accounts.models import User
from pruefstand.accounts.personal import Hers, PersonalData
from pruefstand.jobs.models import Job, JobFile


def _erase(user: User, courses: set[int]) -> None:
    # Exports and printed papers may name her.
    JobFile.objects.filter(job__course__in=courses, is_upload=False).delete()


DATA = PersonalData(
    hers=[
        Hers(Job, "created_by", withheld=["result", "fingerprint"]),
        Hers(JobFile, "job__created_by", withheld=["content"]),
    ],
    erase=_erase,
)
