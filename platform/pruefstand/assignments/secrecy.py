"""Keeps practice, which shows marks and solutions at will, away from what a student is being examined on."""

from datetime import datetime
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from pruefstand.assignments.clock import is_overdue
from pruefstand.assignments.models import Sitting, Task
from pruefstand.assignments.visibility import is_over, visible_to_student
from pruefstand.attempts.models import Attempt


class Withheld(PermissionDenied):
    def __init__(self) -> None:
        super().__init__(
            _("This exercise is part of an assignment of yours. You can practise it again afterwards.")
        )


def assigned_givens(user_id: int, exercise_id: int) -> list[Any]:
    """The numbers that practice must not draw for her."""
    return list(_her_tasks(user_id, exercise_id).values_list("attempt__givens", flat=True))


def guard_practice(practice: Attempt, now: datetime) -> None:
    """Raises `Withheld` if it has the numbers of a task that is still secret, or during her exam on it."""
    tasks = _her_tasks(practice.user_id, practice.version.exercise_id)
    for task in tasks.select_related("attempt", "sitting__assignment"):
        sitting = task.sitting
        is_exam = sitting.assignment.is_timed and not sitting.assignment.is_mock
        if is_exam and _is_running(sitting, now):
            raise Withheld
        if task.attempt.givens == practice.givens and _is_secret(sitting, now):
            raise Withheld


def _her_tasks(user_id: int, exercise_id: int) -> QuerySet[Task]:
    return Task.objects.filter(
        sitting__user_id=user_id, sitting__is_preview=False, attempt__version__exercise_id=exercise_id
    )


def _is_running(sitting: Sitting, now: datetime) -> bool:
    return sitting.closed_at is None and not is_overdue(sitting, now)


def _is_secret(sitting: Sitting, now: datetime) -> bool:
    """An exercise without numbers has one variant only, and must not be barred for good."""
    if _is_running(sitting, now):
        return True
    assignment = sitting.assignment
    is_pending = assignment.closes_at is not None and not is_over(assignment, now)
    return is_pending and not visible_to_student(sitting, now).solutions
