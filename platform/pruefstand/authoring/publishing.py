"""Publishes YAML sources as a course's own exercises."""

from itertools import count

from django.db import transaction
from django.db.models import QuerySet

from exercises.loader import load_text
from exercises.models import ExerciseVersion, StoredExercise
from exercises.storage.store import publish
from pruefstand.accounts.models import User
from pruefstand.authoring.models import Publication
from pruefstand.courses.models import Course, CourseExercise

_ID_STEM = 72


def own_exercises(course: Course) -> QuerySet[StoredExercise]:
    """Retired ones too. Each has its `id` as its `slug`, and no two have the same."""
    return StoredExercise.objects.filter(home__course=course)


def free_id(course: Course, wanted: str) -> str:
    """`wanted`, with a number behind it if the course has an exercise of that id."""
    taken = set(own_exercises(course).filter(slug__startswith=wanted[:40]).values_list("slug", flat=True))
    if wanted not in taken:
        return wanted
    numbered = (f"{wanted[:_ID_STEM].rstrip('-')}-{number}" for number in count(2))
    return next(name for name in numbered if name not in taken)


def lock_course(course: Course) -> None:
    """Until the transaction ends, nobody else publishes in this course."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)


@transaction.atomic
def publish_in_course(
    course: Course, source: str, author: User | None = None, note: str = ""
) -> ExerciseVersion:
    """A new version of the course's exercise with the source's `id`, or else a new, private exercise.

    An unchanged source gives the current version. The self-check is the caller's. Raises `ExerciseError`.
    """
    slug = load_text(source).id
    lock_course(course)
    stored = own_exercises(course).filter(slug=slug).first()
    if stored and stored.current_version and stored.current_version.source == source:
        return stored.current_version
    version = publish(stored or StoredExercise(slug=slug), source)
    if stored is None:
        CourseExercise.objects.create(course=course, exercise=version.exercise)
    Publication.objects.create(version=version, author=author, note=note[:300])
    return version
