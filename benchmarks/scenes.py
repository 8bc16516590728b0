"""Sets up classes, and does the timed work that needs no web server. It runs inside an installation."""

from decimal import Decimal
from random import Random
from typing import Any

from django.db import transaction
from django.utils import timezone

from benchmarks.figures import peak_megabytes, seconds_for
from exercises.models import StoredExercise
from exercises.storage.store import publish
from pruefstand.accounts.models import User
from pruefstand.assignments.marking import mark_tasks
from pruefstand.assignments.models import Assignment, MarkChange, Sitting, Task
from pruefstand.attempts.models import Attempt
from pruefstand.attempts.services import draw_attempt
from pruefstand.authoring.jobs import regrade_class
from pruefstand.courses.models import Course
from pruefstand.jobs.models import Job
from pruefstand.jobs.registry import JobKind
from pruefstand.jobs.running import run_job
from pruefstand.jobs.services import enqueue
from pruefstand.operations.rehearsal.scenes import BATCH, enrolled_class, exam, fill
from pruefstand.printing.jobs import print_papers
from pruefstand.reports.jobs import export_grades
from tests.assignments.factories import make_assignment


def _run(kind: JobKind, arguments: dict[str, Any]) -> float:
    job = enqueue(kind, None, Course.objects.get(), arguments)
    seconds = seconds_for(lambda: run_job(job.pk))
    assert Job.objects.get(pk=job.pk).state == "done"
    return seconds


def _closed_sittings(assignment: Assignment, users: list[User]) -> list[Sitting]:
    now = timezone.now()
    rows = [
        Sitting(assignment=assignment, user=user, number=1, started_at=now, closed_at=now) for user in users
    ]
    return Sitting.objects.bulk_create(rows, BATCH)


def regrade(count: int) -> dict[str, float]:
    """The key of one step changes, so every attempt is marked anew."""
    (course, users), exercise = enrolled_class(count), StoredExercise.objects.get(slug="bolt-pulley-bracket")
    homework, version = make_assignment(course, exercise), exercise.current_version
    assert version is not None
    slot, attempts = (
        homework.slots.get(),
        [draw_attempt(user, version, "de", is_practice=False) for user in users],
    )
    with transaction.atomic():
        Attempt.objects.bulk_create(attempts, BATCH)
        pairs = zip(_closed_sittings(homework, users), attempts, strict=True)
        tasks = Task.objects.bulk_create([Task(sitting=s, slot=slot, attempt=a) for s, a in pairs], BATCH)
        fill(attempts)
        first = seconds_for(lambda: [mark_tasks(tasks[i : i + 500]) for i in range(0, count, 500)])
    newer = publish(exercise, version.source.replace("F_V + F_SA", "F_V + 3 * F_SA"))
    arguments = {"exercise": exercise.pk, "version": newer.pk, "assignments": [homework.pk], "dry_run": False}
    return {"seconds": _run(regrade_class, arguments), "first": first, "changed": MarkChange.objects.count()}


def graded_term(size: int) -> None:
    """Ten assignments of five exercises, all handed in."""
    (course, users), chance = enrolled_class(size), Random(1)
    exercise = StoredExercise.objects.get(slug="bolt-pulley-bracket")
    same = {
        "version_id": exercise.current_version_id,
        "seed": 1,
        "givens": {},
        "is_practice": False,
        "max_points": 5,
    }
    for number in range(10):
        homework = make_assignment(course, *[exercise] * 5, title=f"Blatt {number}")
        slots = list(homework.slots.all())
        with transaction.atomic():
            places = [(sitting, slot) for sitting in _closed_sittings(homework, users) for slot in slots]
            attempts = [Attempt(user_id=sitting.user_id, **same) for sitting, _ in places]
            Attempt.objects.bulk_create(attempts, BATCH)
            tasks = (
                Task(
                    sitting_id=sitting.pk,
                    slot_id=slot.pk,
                    attempt_id=attempt.pk,
                    points=Decimal(chance.randint(0, 40)) / 4,
                )
                for (sitting, slot), attempt in zip(places, attempts, strict=True)
            )
            Task.objects.bulk_create(tasks, BATCH)


def export(form: str) -> dict[str, float]:
    seconds = _run(export_grades, {"query": {}, "format": form, "of_parts": False})
    return {"seconds": seconds, "megabytes": peak_megabytes()}


def papers(count: int) -> dict[str, float]:
    exam(count)
    arguments = {"assignment": Course.objects.get().assignments.get().pk}
    return {
        "one": _run(print_papers, arguments | {"versions": 1}),
        "all": _run(print_papers, arguments | {"versions": 0}),
    }
