"""Which assignments and sittings exist for whom. Pages and the API ask the same functions."""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from pruefstand.assignments.models import Assignment, Sitting
from pruefstand.assignments.standing import with_totals
from pruefstand.courses.models import Membership


def assignments_of(membership: Membership) -> QuerySet[Assignment]:
    """To a student, a draft does not exist."""
    assignments = with_totals(membership.course.assignments.all())
    return assignments if membership.is_tutor else assignments.filter(is_published=True)


def assignment_of(membership: Membership, pk: int) -> Assignment:
    return get_object_or_404(assignments_of(membership), pk=pk)


def sittings_for(user_id: int, membership: Membership | None, *, to_read: bool) -> QuerySet[Sitting]:
    """Staff may read those of their course. Without a membership, they are of the mock exam."""
    course_id = membership.course_id if membership else None
    found = Sitting.objects.filter(assignment__course=course_id).select_related("assignment")
    return found if to_read and membership and membership.is_tutor else found.filter(user=user_id)
