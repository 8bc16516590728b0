"""From the marks of parts to the points of tasks and sittings, in exact decimals."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from django.db import transaction

from exercises.parts.true_false import is_claim
from pruefstand.assignments.freeze import require_markable
from pruefstand.assignments.models import LateAnswer, PartMark, Scoring, Sitting, Task, Void
from pruefstand.assignments.signals import announce_score
from pruefstand.rows import rows_where, store_fields

_HUNDREDTH = Decimal("0.01")


@dataclass(frozen=True, slots=True)
class Score:
    """While matters are open, `points` is not final. An undecided late answer counts as an open review."""

    points: Decimal
    open_reviews: int


def task_score(marks: Collection[PartMark], slot_points: Decimal) -> Score:
    """Minus points stop at zero for the true/false claims as a set. They take nothing off a voided one."""
    counted = [mark for mark in marks if not mark.void]
    claims = sum(mark.points - mark.hint_cost for mark in counted if is_claim(mark.kind))
    granted = sum(mark.max_points for mark in marks if mark.void == Void.FULL)
    earned = sum((mark.points - mark.hint_cost for mark in counted), Decimal(0)) - min(claims, 0) + granted
    possible = sum(mark.max_points for mark in counted) + granted
    scaled = earned * slot_points / possible if possible else Decimal(0)
    return Score(scaled.quantize(_HUNDREDTH, ROUND_HALF_UP), sum(mark.is_open_review for mark in marks))


def lock_sitting(sitting: Sitting) -> None:
    """Whoever writes a sitting's answers, marks or times holds this lock. It also refreshes the object."""
    (stored,) = rows_where(Sitting, "id", sitting.pk, locking=True)
    for name in ("deadline", "closed_at", "ending", "granted_until", "device"):
        setattr(sitting, name, getattr(stored, name))


@transaction.atomic
def refresh_task(task: Task) -> None:
    """Derive the task's points from its stored marks. A task of an open sitting has none."""
    lock_sitting(task.sitting)
    require_markable([task.sitting])
    task.refresh_from_db(fields=["points", "open_reviews"])
    marks = list(PartMark.objects.filter(task=task))
    if task.sitting.closed_at and store_score(task, marks):
        announce_score(task.sitting)


def undecided_late(tasks: Iterable[Task]) -> Counter[int]:
    """By the id of the task. In a preview or the mock exam nobody would ever decide them."""
    graded = [task.pk for task in tasks if not (task.sitting.is_preview or task.sitting.assignment.is_mock)]
    return Counter(
        LateAnswer.objects.filter(task__in=graded, is_accepted=None).values_list("task", flat=True)
    )


def store_score(task: Task, marks: Collection[PartMark], late_count: int | None = None) -> bool:
    """True if it changed. The caller holds the sitting's lock, and may have counted `undecided_late`."""
    marked = task_score(marks, task.slot.points)
    late_count = undecided_late([task])[task.pk] if late_count is None else late_count
    score = Score(marked.points, marked.open_reviews + late_count)
    if (task.points, task.open_reviews) == (score.points, score.open_reviews):
        return False
    if task.points is not None:
        # The first marking has asked for a whole batch at once.
        require_markable([task.sitting])
    task.points, task.open_reviews = score.points, score.open_reviews
    store_fields([task], "points", "open_reviews")
    return True


def sitting_score(sitting: Sitting) -> Score | None:
    """None while it is open. Prefetch `tasks` for many."""
    return None if sitting.closed_at is None else total_of(list(sitting.tasks.all()))


def total_of(tasks: Collection[Task]) -> Score:
    points = sum((task.points or Decimal(0) for task in tasks), Decimal(0))
    return Score(points, sum(task.open_reviews for task in tasks))


def counting_sitting(scoring: str, sittings: Iterable[Sitting]) -> Sitting | None:
    """Of one student's sittings, the closed one that counts. Among equals it is the later."""
    scores = {sitting: score for sitting in sittings if (score := sitting_score(sitting))}
    if scoring == Scoring.LAST:
        return max(scores, key=lambda sitting: sitting.number, default=None)
    return max(scores, key=lambda sitting: (scores[sitting].points, sitting.number), default=None)
