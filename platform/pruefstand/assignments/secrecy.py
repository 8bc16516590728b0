"""While her timed exam runs, an account opens nothing else that shows a mark, a hint or a solution.

Every route is closed to a candidate unless it is listed here. `middleware.py` asks for the pages, and
`api/endpoint.py` for the API.
"""

from datetime import datetime
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext as _

from pruefstand.assignments.clock import GRACE, is_overdue
from pruefstand.assignments.models import Assignment, Sitting, Task
from pruefstand.assignments.visibility import is_over, visible_to_student
from pruefstand.attempts.models import Attempt
from pruefstand.rows import Blank, Prepared

# With any method.
_OPEN = frozenset(
    {
        # What the exam's pages need, and every way back in after a crash.
        *("health", "language", "image", "assignments:clock", "mock:clock"),
        *("accounts:sign-in", "accounts:sign-out", "accounts:reset", "accounts:set-password"),
        *("accounts:profile", "accounts:password", "openid_connect_login", "openid_connect_callback"),
        *("lti:keys", "lti:login", "lti:launch", "lti:enter"),
        # These ask `guard_sitting` or `guard_start`, since it depends on which one she means.
        *("assignments:sitting", "assignments:task", "assignments:hand-in", "assignments:start", "mock:task"),
        *("api:sitting", "api:task", "api:task-answers", "api:hand-in", "api:sittings"),
        "api:task-hints",
    }
)
# The way to her exam. Those that have scores leave them out.
_OPEN_TO_READ = frozenset(
    {
        *("courses:list", "courses:home", "assignments:list", "assignments:detail"),
        *("assignments:exam-browser", "assignments:quit"),
        *("api:me", "api:courses", "api:course", "api:assignments", "api:assignment"),
        *("api:root", "api:docs", "api:schema"),
    }
)
_RUNNING_EXAM = Prepared(
    lambda: (
        Sitting.objects.filter(user=Blank("user"), closed_at=None, deadline__gte=Blank("since"))
        .filter(
            is_preview=False, assignment__duration_minutes__isnull=False, assignment__course__isnull=False
        )
        .order_by("-started_at")[:1]
    )
)


class ExamRunning(PermissionDenied):
    def __init__(self, exam: Sitting) -> None:
        super().__init__(_("This is closed to you while your exam runs. It opens again afterwards."))
        self.exam = exam


class Withheld(PermissionDenied):
    def __init__(self) -> None:
        super().__init__(
            _("This exercise is part of an assignment of yours. You can practise it again afterwards.")
        )


def running_exam(user_id: int, now: datetime) -> Sitting | None:
    """In any course, until the grace after her own deadline has passed. Of several, the latest."""
    return _RUNNING_EXAM.first(user=user_id, since=now - GRACE)


def guard_route(request: HttpRequest, now: datetime) -> None:
    """An open route costs no query."""
    route = request.resolver_match.view_name if request.resolver_match else ""
    if route not in _OPEN and not (route in _OPEN_TO_READ and request.method in ("GET", "HEAD")):
        _require_no_exam(request.user.pk, now)


def guard_sitting(reader_id: int, sitting: Sitting, now: datetime) -> None:
    """A candidate opens only an exam that she is writing, which costs no query."""
    is_hers = sitting.user_id == reader_id and not sitting.is_preview
    if not (is_hers and sitting.assignment.is_exam and _is_running(sitting, now)):
        _require_no_exam(reader_id, now)


def guard_start(user_id: int, assignment: Assignment, now: datetime) -> None:
    """She may start a second exam: a forgotten timed self-test must not keep her from the real one."""
    if not assignment.is_exam:
        _require_no_exam(user_id, now)


def assigned_givens(user_id: int, exercise_id: int) -> list[Any]:
    """The numbers that practice must not draw for her."""
    return list(_her_tasks(user_id, exercise_id).values_list("attempt__givens", flat=True))


def guard_practice(practice: Attempt, now: datetime) -> None:
    """Outside exams: raises `Withheld` if it has the very numbers of a task that is still secret."""
    tasks = _her_tasks(practice.user_id, practice.version.exercise_id)
    for task in tasks.select_related("attempt", "sitting__assignment"):
        if task.attempt.givens == practice.givens and _is_secret(task.sitting, now):
            raise Withheld


def _require_no_exam(user_id: int | None, now: datetime) -> None:
    if user_id is not None and (exam := running_exam(user_id, now)):
        raise ExamRunning(exam)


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
