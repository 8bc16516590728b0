"""A finalised result without an attempt, such as “absent”, follows her place to another account."""

from typing import Any

from pruefstand.assignments.handover import worked_on
from pruefstand.courses.handover import move_entries
from pruefstand.reports.models import FinalGrade


def follow_place(course_id: int, old: int, new: int, **_: Any) -> None:
    finals = FinalGrade.objects.filter(assignment__course=course_id)
    move_entries(finals, old, new, worked_on(course_id, old, new))
