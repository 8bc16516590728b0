"""Which exams are prepared, and the work itself."""

import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from uuid import uuid4

from django.conf import settings
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.template.loader import render_to_string
from django.utils import timezone, translation

from exercises.models import ExerciseVersion
from pruefstand.accounts.models import User
from pruefstand.assignments import sheets
from pruefstand.assignments.admission.candidates import candidates_of
from pruefstand.assignments.drawing import draw_attempts, pool_entries
from pruefstand.assignments.models import Assignment, Sitting, Task
from pruefstand.assignments.preparing.claims import attempt_of, basis_of, look_of, token_mark
from pruefstand.assignments.preparing.models import PreparedTask
from pruefstand.attempts.drafts import Saved
from pruefstand.rows import insert_rows

# A smaller class has all its first pages within two seconds anyway.
LEAST_CANDIDATES = 50
LEAD = timedelta(hours=24)
_KEPT = timedelta(days=3)


def exams_ahead(now: datetime) -> QuerySet[Assignment]:
    """Those that open soon, or are open and not begun. Once the rush is on, preparing would only slow it."""
    begun = Sitting.objects.filter(assignment=OuterRef("pk"), is_preview=False)
    return (
        Assignment.objects.filter(is_published=True, course__isnull=False, duration_minutes__isnull=False)
        .filter(Q(opens_at=None) | Q(opens_at__lte=now + LEAD), Q(closes_at=None) | Q(closes_at__gt=now))
        .filter(~Exists(begun), on_paper=False)
    )


def needs_preparing(exam: Assignment) -> bool:
    is_large = candidates_of(exam).count() >= LEAST_CANDIDATES
    return is_large and exam.slots.exists() and (_unprepared(exam).exists() or _unset(exam).exists())


def prepare(exam: Assignment) -> Iterator[tuple[int, int]]:
    """Yields how many of how many are done, and may be left there. Everybody's first page comes first."""
    users = list(_unprepared(exam))
    count = exam.slots.count()
    total = len(users) * (count + 1) + _unset(exam).exclude(user__in=_unprepared(exam)).count()
    for done, user in enumerate(users, start=1):
        _draw(exam, user)
        yield done, total
    unset = _unset(exam).order_by("slot__position").values_list("pk", flat=True)
    for done, pk in enumerate(list(unset), start=len(users) + 1):
        for row in _unset(exam).filter(pk=pk).select_related("slot", "version").defer("version__source"):
            _set_page(exam, row, count)
        yield done, total


def coming_versions(now: datetime) -> list[ExerciseVersion]:
    """Those that prepared exams can draw, until they begin."""
    exams = exams_ahead(now).filter(Exists(PreparedTask.objects.filter(assignment=OuterRef("pk"))))
    ids = {entry.version_id for exam in exams for entry in pool_entries(exam)}
    return list(ExerciseVersion.objects.filter(pk__in=ids).only("digest"))


def discard_spent(now: datetime) -> None:
    spent = Q(prepared_at__lt=now - _KEPT) | Q(assignment__closes_at__lt=now - timedelta(hours=2))
    # Few at a time, since on SQLite other writers wait.
    while ids := list(PreparedTask.objects.filter(spent).values_list("pk", flat=True)[:200]):
        PreparedTask.objects.filter(pk__in=ids).delete()


def _unprepared(exam: Assignment) -> QuerySet[User]:
    ready = exam.prepared_tasks.filter(basis=basis_of(exam)).values("user")
    return User.objects.filter(pk__in=candidates_of(exam).values("user")).exclude(pk__in=ready)


def _unset(exam: Assignment) -> QuerySet[PreparedTask]:
    return exam.prepared_tasks.filter(look="")


def _draw(exam: Assignment, user: User) -> None:
    # Both are from before the draw, so that a change during it shows.
    shared = {"basis": basis_of(exam), "prepared_at": timezone.now(), "sitting_key": uuid4()}
    rows = [
        PreparedTask(
            **shared,
            **{name: getattr(attempt, name) for name in ("id", "version", "seed", "givens", "max_points")},
            assignment=exam,
            user=user,
            slot_id=slot_id,
        )
        for slot_id, attempt in draw_attempts(exam, user, settings.LANGUAGE_CODE).items()
    ]
    with transaction.atomic():
        # Two jobs for one exam take turns here.
        Assignment.objects.select_for_update().get(pk=exam.pk)
        exam.prepared_tasks.filter(user=user).delete()
        insert_rows(rows)


def _set_page(exam: Assignment, row: PreparedTask, task_count: int) -> None:
    lang = _language_of(row.user_id)
    attempt = attempt_of(row, lang)
    attempt.version = row.version
    sitting = Sitting(id=row.sitting_key, assignment=exam, user_id=row.user_id)
    task = Task(sitting=sitting, slot=row.slot, attempt=attempt)
    with translation.override(lang):
        context = sheets.workbench(
            task, sheets.plain_sheet(task, lang, Saved({}, {})).at_stage(""), task_count
        )
        more = {"visit": {"is_sealed": True}, "sitting": sitting, "csrf_token": token_mark(task)}
        page = render_to_string("assignments/workbench.html", context | more)
    stored = PreparedTask.objects.filter(pk=row.pk)
    stored.update(page=zlib.compress(page.encode()), look=look_of(task, task_count, lang))


def _language_of(user_id: int) -> str:
    """The one that she last worked in."""
    latest = User(pk=user_id).attempts.order_by("-started_at").values_list("language", flat=True).first()
    return latest or settings.LANGUAGE_CODE
