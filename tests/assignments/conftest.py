import pytest

from pruefstand.assignments.signals import score_changed
from pruefstand.courses.models import Role
from tests.assignments.factories import at, make_assignment


@pytest.fixture
def pulley(store):
    """Asks F_A for 2 points, and Phi, F_SA and F_S for 1 each."""
    return store("bolt-pulley-bracket")


@pytest.fixture
def student(enrol):
    return enrol(first_name="Jörg", last_name="Weiß").user


@pytest.fixture
def instructor(enrol):
    return enrol(Role.INSTRUCTOR).user


@pytest.fixture
def exam(course, pulley):
    return make_assignment(course, pulley, opens_at=at(0), closes_at=at(70), duration_minutes=60)


@pytest.fixture
def announced():
    ids = []

    def listen(sitting_id, **_):
        ids.append(sitting_id)

    score_changed.connect(listen)
    yield ids
    score_changed.disconnect(listen)
