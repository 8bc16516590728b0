"""Which exercises a course's staff may set and copy."""

from django.db.models import Q, QuerySet

from exercises.models import StoredExercise
from pruefstand.courses.models import Course


def available_exercises(course: Course) -> QuerySet[StoredExercise]:
    """The bank, the course's own published exercises, and those that other courses share."""
    return StoredExercise.objects.filter(
        Q(from_bank=True) | Q(home__course=course) | Q(home__is_shared=True),
        retired=False,
        current_version__isnull=False,
    )
