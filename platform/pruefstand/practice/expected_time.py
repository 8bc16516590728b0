"""How long an exercise takes at the pace of an exam."""

import math

from exercises.models import StoredExercise
from pruefstand.assignments import mock_exam

_MINUTES_A_POINT = mock_exam.MINUTES / sum(points for points, _ in mock_exam.TASKS)
# Some calculations give few points for many steps.
_MINUTES_A_RESULT = 1.5


def expected_minutes(exercise: StoredExercise) -> int:
    """From a quarter of an hour on, in steps of five."""
    least = _MINUTES_A_RESULT * exercise.part_count if exercise.is_calculation else 1
    minutes = max(least, _MINUTES_A_POINT * exercise.max_points)
    return math.ceil(minutes) if minutes < 15 else 5 * round(minutes / 5)
