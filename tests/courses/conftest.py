import pytest
from django.test import Client
from django.urls import reverse

from pruefstand.courses.models import Role


@pytest.fixture
def instructor(enrol):
    return enrol(Role.INSTRUCTOR, last_name="Lehr", can_teach=True, email_verified=True)


@pytest.fixture
def browser_of():
    """`browser_of(user)` gives an English client, signed in if `user` is given."""

    def create(user=None):
        client = Client(headers={"Accept-Language": "en"})
        if user:
            client.force_login(user)
        return client

    return create


@pytest.fixture
def staff(instructor, browser_of):
    return browser_of(instructor.user)


@pytest.fixture
def url(course):
    """`url("member", 7)` is a page of `course`."""
    return lambda name, *arguments: reverse(f"courses:{name}", args=[course.pk, *arguments])


@pytest.fixture
def gets_in(url):
    """Whether a client can open `course`."""
    return lambda client: client.get(url("settings")).status_code in (200, 403)
