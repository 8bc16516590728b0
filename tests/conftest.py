"""People, courses and stored exercises for the tests that use the database."""

from itertools import count

import pytest

from exercises.bank import load_bank
from exercises.models import StoredExercise
from exercises.store import publish
from pruefstand.accounts.models import User
from pruefstand.courses.models import Course, Membership, Role


@pytest.fixture
def make_user(db):
    """Without a password, since hashing one takes longer than most tests."""
    numbers = count(1)

    def make(email=None, password=None, **fields):
        return User.objects.create_user(email or f"person{next(numbers)}@example.org", password, **fields)

    return make


@pytest.fixture
def course(db):
    return Course.objects.create(title="Maschinenelemente 1", term="WS 2026/27")


@pytest.fixture
def enrol(course, make_user):
    """`enrol(Role.TUTOR, last_name="Weiß")` gives a new member of `course`."""

    def add(role=Role.STUDENT, course=course, **fields):
        return Membership.objects.create(course=course, user=make_user(**fields), role=role)

    return add


@pytest.fixture
def store(db):
    """`store("bolt-pulley-bracket")` puts that exercise of the bank into the database."""

    def put(slug):
        stored = StoredExercise.objects.filter(slug=slug, from_bank=True).first()
        if stored is None:
            stored = StoredExercise(slug=slug, from_bank=True)
            publish(stored, load_bank().files[slug].read_text(encoding="utf-8"))
        return stored

    return put
