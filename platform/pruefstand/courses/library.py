"""Which exercises a course's staff may set and copy."""

from collections.abc import Iterable
from itertools import groupby

from django.db.models import Q, QuerySet
from django.utils.translation import get_language

from exercises.bank import TOPICS
from exercises.models import StoredExercise
from exercises.notation.search import fold
from pruefstand.courses.models import Course
from solvers.text import Text


def available_exercises(course: Course) -> QuerySet[StoredExercise]:
    """The bank, the course's own published exercises, and those that other courses share."""
    return StoredExercise.objects.filter(
        Q(from_bank=True) | Q(home__course=course) | Q(home__is_shared=True),
        retired=False,
        current_version__isnull=False,
    )


def by_topic(exercises: Iterable[StoredExercise]) -> list[tuple[Text | str, list[StoredExercise]]]:
    """The bank's topics come first, in the order of the course, and calculations before theory."""
    places, lang = {topic: place for place, topic in enumerate(TOPICS)}, get_language()
    ordered = sorted(
        exercises,
        key=lambda e: (
            places.get(e.topic, len(places)),
            e.topic,
            not e.is_calculation,
            fold(e.title[lang]),
            e.pk,
        ),
    )
    return [(TOPICS.get(topic, topic), list(own)) for topic, own in groupby(ordered, lambda e: e.topic)]
