"""When a student may see her marks and the solutions. Pages, the API and grade passback all ask here."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Q, QuerySet

from pruefstand.assignments.clock import GRACE, is_overdue
from pruefstand.assignments.models import Assignment, Reveal, Sitting
from pruefstand.rows import Blank, Prepared

_OPEN = Prepared(
    lambda: Sitting.objects.filter(
        assignment=Blank("assignment"), user=Blank("user"), closed_at=None, is_preview=False
    )
)


@dataclass(frozen=True, slots=True)
class Visible:
    marks: bool = False
    solutions: bool = False


def running_sittings(assignment: Assignment, now: datetime) -> QuerySet[Sitting]:
    """Those in which text still counts."""
    in_time = Q(deadline=None) | Q(deadline__gte=now - GRACE)
    return assignment.sittings.filter(in_time, closed_at=None, is_preview=False)


def is_writing(assignment: Assignment, user_id: int, now: datetime) -> bool:
    """Whether one of `running_sittings` is hers."""
    return any(not is_overdue(sitting, now) for sitting in _OPEN(assignment=assignment.pk, user=user_id))


def is_over(assignment: Assignment, now: datetime) -> bool:
    """Nobody is writing, and nobody may still start."""
    if assignment.on_paper and assignment.closes_at is None:
        return assignment.sittings.filter(is_preview=False).exists()
    if assignment.closes_at is None or now < assignment.closes_at + GRACE:
        return False
    allowances = assignment.allowances.filter(closes_at__gt=now)
    if assignment.max_attempts is not None:
        last_attempts = assignment.sittings.filter(number__gte=assignment.max_attempts)
        allowances = allowances.exclude(user__in=last_attempts.values("user"))
    return not allowances.exists() and not running_sittings(assignment, now).exists()


def visible_to_student(sitting: Sitting, now: datetime) -> Visible:
    if sitting.closed_at is None:
        return Visible()
    if sitting.is_preview:
        return Visible(marks=True, solutions=True)
    assignment = sitting.assignment
    return Visible(shows_marks(assignment, now), _shows_solutions(assignment, sitting.user_id, now))


def shows_marks(assignment: Assignment, now: datetime) -> bool:
    """Of closed sittings."""
    if assignment.marks_show == Reveal.ON_CLOSING:
        return is_over(assignment, now)
    if assignment.marks_show == Reveal.ON_RELEASE:
        return assignment.released_at is not None
    return assignment.marks_show == Reveal.ON_HAND_IN


def _shows_solutions(assignment: Assignment, user_id: int, now: datetime) -> bool:
    rule = assignment.solutions_show
    if rule == Reveal.NEVER or (rule == Reveal.ON_RELEASE and assignment.released_at is None):
        return False
    if rule == Reveal.ON_HAND_IN and not assignment.is_scheduled_exam:
        return not is_writing(assignment, user_id, now)
    return is_over(assignment, now)


def visible_to(reader_id: int, sitting: Sitting, now: datetime) -> Visible:
    """The reader is the student herself, or of the course's staff."""
    if sitting.user_id == reader_id:
        return visible_to_student(sitting, now)
    return Visible(marks=sitting.closed_at is not None, solutions=True)
