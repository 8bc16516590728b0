"""Which students and assignments a report is about."""

from dataclasses import dataclass

from django.db import models
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.models import Assignment, Scoring, Sitting
from pruefstand.courses.models import Course, Membership, TutorialGroup


class Scope(models.TextChoices):
    ALL = "all", _("All assignments")
    CLOSED = "closed", _("All closed assignments")
    HOMEWORK = "homework", _("All homework")
    EXAMS = "exams", _("All exams")


class Order(models.TextChoices):
    NAME = "name", _("Name")
    NUMBER = "number", _("Student number")
    POINTS = "points", _("Points")


@dataclass(frozen=True, slots=True)
class Selection:
    course: Course
    # With one assignment the columns are its tasks; otherwise they are the assignments of `scope`.
    assignment: Assignment | None = None
    scope: Scope = Scope.ALL
    group: TutorialGroup | None = None
    # In place of what each assignment says.
    scoring: Scoring | None = None
    # Words of a name, an address or a student number.
    search: str = ""
    order: Order = Order.NAME
    member: Membership | None = None
    # Also those with a finalised grade in `assignment` who are students of the course no more.
    with_leavers: bool = False

    def assignments(self) -> list[Assignment]:
        if self.assignment:
            return [self.assignment]
        conditions = {
            Scope.ALL: Q(),
            Scope.CLOSED: Q(closes_at__lte=timezone.now()),
            Scope.HOMEWORK: Q(duration_minutes=None),
            Scope.EXAMS: ~Q(duration_minutes=None),
        }
        return list(begun_assignments(self.course).filter(conditions[self.scope]))


def begun_assignments(course: Course) -> QuerySet[Assignment]:
    """A draft or a future assignment does not count against anybody. One that was taken always counts."""
    has_opened = Q(is_published=True) & (Q(opens_at=None) | Q(opens_at__lte=timezone.now()))
    was_taken = Exists(Sitting.objects.filter(assignment=OuterRef("pk"), is_preview=False))
    return course.assignments.filter(has_opened | was_taken)
