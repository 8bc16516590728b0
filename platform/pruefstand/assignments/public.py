"""Which of an exam's exercises a candidate could practise as a guest or with a second account."""

from functools import lru_cache
from typing import Any

from django.db.models import Q

from exercises.format.source import read_source
from exercises.models import ExerciseVersion, StoredExercise
from exercises.notation.problems import ExerciseError
from pruefstand.assignments.models import Assignment
from pruefstand.courses.models import CourseExercise

# A copy that differs only in these has the bank's solution.
_WORDING = ("id", "topic", "title", "text")


def public_exercises(assignment: Assignment) -> list[StoredExercise]:
    """Those of the bank, and a course's copies of them that ask the same."""
    if not assignment.is_exam:
        return []
    used = StoredExercise.objects.filter(slots__assignment=assignment).distinct().order_by("slug")
    return [e for e in used if (not e.retired if e.from_bank else _is_copy_of_bank(e))]


def _is_copy_of_bank(exercise: StoredExercise) -> bool:
    """One that came by file names no original, but has its id or its title."""
    if exercise.current_version is None or (own := _substance(exercise.current_version.source)) is None:
        return False
    related = Q(pk__in=_ancestors(exercise)) | Q(slug=exercise.slug) | Q(title_de=exercise.title_de)
    versions = ExerciseVersion.objects.filter(exercise__in=StoredExercise.objects.in_bank().filter(related))
    return any(_substance(source) == own for source in versions.values_list("source", flat=True))


def _ancestors(exercise: StoredExercise) -> list[int]:
    line, originals = [exercise.pk], CourseExercise.objects.values_list("copied_from", flat=True)
    while (original := originals.filter(exercise=line[-1]).first()) and original not in line:
        line.append(original)
    return line


@lru_cache(maxsize=128)
def _substance(source: str) -> dict[str, Any] | None:
    try:
        return {key: value for key, value in read_source(source, "").data.items() if key not in _WORDING}
    except ExerciseError:
        return None
