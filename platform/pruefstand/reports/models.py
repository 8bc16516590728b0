from decimal import Decimal
from typing import Any

from django.db import models

from pruefstand.assignments.models import Assignment
from pruefstand.courses.models import Course
from pruefstand.reports.scales import GERMAN, Grade, GradeScale


class StoredScale(models.Model):
    """The grade scale of a course, or of one of its assignments."""

    course = models.ForeignKey(Course, on_delete=models.CASCADE, related_name="scales")
    assignment = models.OneToOneField(Assignment, null=True, on_delete=models.CASCADE, related_name="scale")
    # [label, minimum, passes] for each grade. The minimum is text, so that it never becomes a float.
    grades = models.JSONField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["course"], condition=models.Q(assignment=None), name="one_scale_a_course"
            )
        ]

    def __str__(self) -> str:
        return str(self.assignment or self.course)


def scale_of(course: Course, assignment: Assignment | None = None) -> GradeScale:
    """The assignment's own scale, or else the course's, or else the German one."""
    stored: dict[int | None, Any] = dict(course.scales.values_list("assignment_id", "grades"))
    grades = stored.get(assignment.pk if assignment else None) or stored.get(None)
    if not grades:
        return GERMAN
    return GradeScale(tuple(Grade(label, Decimal(minimum), passes) for label, minimum, passes in grades))


def set_scale(course: Course, assignment: Assignment | None, scale: GradeScale | None) -> None:
    """None removes the scale, so that the next more general one applies."""
    if scale is None:
        StoredScale.objects.filter(course=course, assignment=assignment).delete()
        return
    grades = [[grade.label, str(grade.minimum), grade.passes] for grade in scale.grades]
    StoredScale.objects.update_or_create(course=course, assignment=assignment, defaults={"grades": grades})
