"""From a draft to a published version: the check, and the rule that only a checked text goes out."""

from django.utils.translation import gettext as _

from exercises.models import ExerciseVersion
from exercises.notation.problems import ExerciseError
from pruefstand.accounts.models import User
from pruefstand.assignments.errors import Refused
from pruefstand.authoring.drafts import publish_draft, publishable_source
from pruefstand.authoring.jobs import check_draft
from pruefstand.authoring.models import ExerciseDraft
from pruefstand.jobs.models import Job, State
from pruefstand.jobs.services import enqueue


def start_check(draft: ExerciseDraft, user: User) -> Job:
    return enqueue(check_draft, user, draft.course, {"draft": draft.pk, "source": _text_to_check(draft)})


def _text_to_check(draft: ExerciseDraft) -> str:
    try:
        return publishable_source(draft)
    except ExerciseError:
        return draft.source


def last_check(draft: ExerciseDraft) -> Job | None:
    checks = draft.course.jobs.filter(kind=check_draft.name, state=State.DONE, arguments__draft=draft.pk)
    return checks.order_by("created_at").last()


def is_current(check: Job, draft: ExerciseDraft) -> bool:
    return bool(check.arguments["source"] == _text_to_check(draft))


def publish_checked(draft: ExerciseDraft, user: User, note: str = "") -> ExerciseVersion:
    check = last_check(draft)
    if check is None or check.result["problems"]:
        raise Refused(_("Only a draft that has passed the check can be published."))
    return publish_draft(draft, check.arguments["source"], user, note)
