"""Hints in graded work. They show no value, and each costs a share of its question's points."""

from collections.abc import Iterable
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from pruefstand.assignments.errors import Refused
from pruefstand.assignments.models import Task
from pruefstand.assignments.scores import lock_sitting
from pruefstand.attempts.drafts import Saved, read_drafts
from pruefstand.attempts.help import take_hint
from pruefstand.attempts.models import Help


@transaction.atomic
def buy_hint(task: Task, name: str, now: datetime, lang: str, seen: int | None = None) -> bool:
    """False if there is no further one. The caller has asked `secrecy.guard_sitting`."""
    sitting = task.sitting
    lock_sitting(sitting)
    if sitting.assignment.hint_percent is None:
        raise Refused(_("This assignment has no hints."))
    # The grace is for text under way. A hint could no longer help her, and would only cost.
    if sitting.closed_at or (sitting.deadline and now > sitting.deadline):
        raise Refused(_("This attempt has ended, so there are no more hints."))
    return take_hint(task.attempt, name, Saved(read_drafts(task.attempt), {}).answers, lang, seen)


def hint_percents(tasks: Iterable[Task]) -> dict[tuple[int, str], int]:
    """By the id of the task and the name of the question: how much of its points her hints have cost."""
    priced = {task.attempt_id: task for task in tasks if task.sitting.assignment.hint_percent}
    percents = {}
    for taken in Help.objects.filter(attempt__in=priced) if priced else ():
        task = priced[taken.attempt_id]
        percents[task.pk, taken.part] = min(
            100, len(taken.hints) * (task.sitting.assignment.hint_percent or 0)
        )
    return percents
