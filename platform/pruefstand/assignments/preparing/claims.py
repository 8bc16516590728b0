"""Takes up what was prepared, provided that nothing it rests on has changed since."""

import zlib
from collections.abc import Sequence
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import Exists, OuterRef, QuerySet

from pruefstand.accounts.models import User
from pruefstand.assignments.drawing import pool_entries
from pruefstand.assignments.models import Assignment, Task
from pruefstand.assignments.preparing.models import PreparedTask
from pruefstand.attempts.models import Attempt, Draft, Help
from pruefstand.rows import Blank, Prepared


class Claim(NamedTuple):
    sitting_id: UUID
    # Unsaved, by the id of their slot.
    attempts: dict[int, Attempt]


def _waiting() -> QuerySet[PreparedTask]:
    since = Attempt.objects.filter(user=OuterRef("user"), started_at__gte=OuterRef("prepared_at"))
    return (
        PreparedTask.objects.filter(user=Blank("user"), assignment=Blank("assignment"))
        .defer("page", "look", "assignment")
        .annotate(is_taken=Exists(Attempt.objects.filter(pk=OuterRef("pk"))), has_practised=Exists(since))
    )


def _untouched() -> QuerySet[PreparedTask]:
    work = [model.objects.filter(attempt=OuterRef("pk")) for model in (Draft, Help)]
    found = PreparedTask.objects.filter(pk=Blank("attempt"), look=Blank("look"))
    return found.filter(*(~Exists(rows) for rows in work)).only("page")


_WAITING, _UNTOUCHED = Prepared(_waiting), Prepared(_untouched)


def claim(assignment: Assignment, user: User, lang: str) -> Claim | None:
    rows: Sequence[Any] = _WAITING(user=user.pk, assignment=assignment.pk) if assignment.is_exam else []
    basis = basis_of(assignment) if rows else ""
    if not rows or any(row.is_taken or row.basis != basis for row in rows):
        return None
    if rows[0].has_practised and _has_met_the_numbers(user, rows):
        return None
    return Claim(rows[0].sitting_key, {row.slot_id: attempt_of(row, lang) for row in rows})


def _has_met_the_numbers(user: User, rows: Sequence[PreparedTask]) -> bool:
    known = list(user.attempts.filter(started_at__gte=rows[0].prepared_at).values_list("givens", flat=True))
    return any(row.givens and row.givens in known for row in rows)


def forget_what_the_guest_met(guest: User, user: User, **_: Any) -> None:
    """Her practice as a guest may be older than the preparation, so that `claim` would not look at it."""
    if rows := list(PreparedTask.objects.filter(user=user).defer("page")):
        known = list(Attempt.objects.filter(user__in=[guest, user]).values_list("pk", "givens"))
        taken, numbers = {pk for pk, _givens in known}, [givens for _pk, givens in known if givens]
        met = {row.assignment_id for row in rows if row.pk not in taken and row.givens in numbers}
        PreparedTask.objects.filter(user=user, assignment__in=met).delete()


def attempt_of(row: PreparedTask, lang: str) -> Attempt:
    same = {name: getattr(row, name) for name in ("id", "user_id", "version_id", "seed", "givens")}
    return Attempt(**same, max_points=row.max_points, is_practice=False, language=lang)


def prepared_page(task: Task, task_count: int, lang: str, csrf_token: str) -> str | None:
    """Until she writes in it."""
    row = _UNTOUCHED.first(attempt=task.attempt_id, look=look_of(task, task_count, lang))
    if row is None or row.page is None:
        return None
    return zlib.decompress(row.page).decode().replace(token_mark(task), csrf_token)


def token_mark(task: Task) -> str:
    """Stands in a prepared page where her token against forgery belongs."""
    return f"token-of-{task.attempt_id}"


def basis_of(assignment: Assignment) -> str:
    pools = sorted(
        (entry.slot_id, entry.version_id, entry.position, entry.points) for entry in pool_entries(assignment)
    )
    return _digest(assignment, pools)


def look_of(task: Task, task_count: int, lang: str) -> str:
    slot = task.slot
    own = (task.attempt.version_id, slot.position, slot.points, slot.voided_points, task_count, lang)
    return _digest(task.sitting.assignment, own)


def _digest(exam: Assignment, more: object) -> str:
    shown = (exam.method_percent, exam.hint_percent, exam.working_calculates, exam.minus_points)
    return sha256(repr((_release(), shown, more)).encode()).hexdigest()


@cache
def _release() -> str:
    return version("pruefstand")
