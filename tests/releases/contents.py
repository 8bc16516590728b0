"""What an installation holds, in plain values. It runs inside that installation."""

from django.apps import apps

from exercises.models import ExerciseVersion
from exercises.storage.store import compiled
from pruefstand.attempts.models import Attempt
from pruefstand.courses.models import Course
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.selection import Selection


def contents():
    own = [model for model in apps.get_models() if model.__module__.startswith(("pruefstand", "exercises"))]
    return {
        "rows": {model._meta.label: model.objects.count() for model in own},
        "points": {
            f"{v.exercise.slug} {v.number}": compiled(v).max_points for v in ExerciseVersion.objects.all()
        },
        "grades": {
            row.student.name: [str(score.points) for score in (*row.scores, row.total)]
            for course in Course.objects.all()
            for row in build_gradebook(Selection(course)).rows
        },
        # A stored pick names its option by a place, so it must still read as the same words.
        "answers": {
            f"{attempt.pk.hex[:8]} {draft.part}": attempt.variant.parts[draft.part].describe(
                draft.answer, "de"
            )
            for attempt in Attempt.objects.all()
            for draft in attempt.drafts.all()
        },
    }
