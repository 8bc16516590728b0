import pytest

from pruefstand.courses.models import Role
from tests.assignments.factories import at, make_assignment


@pytest.fixture
def instructor(enrol):
    return enrol(Role.INSTRUCTOR, last_name="Prüfer").user


@pytest.fixture
def make_exam(course, store):
    """Over, and worth 10 points: 4 for F_A, and 2 each for Phi, F_SA and F_S."""

    def make(**fields):
        times = {"title": "Klausur", "closes_at": at(70), "duration_minutes": 60, "marks_show": "release"}
        return make_assignment(course, store("bolt-pulley-bracket"), **times | fields)

    return make


@pytest.fixture
def exam(make_exam):
    return make_exam()
