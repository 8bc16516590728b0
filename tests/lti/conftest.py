import pytest
from django.core.cache import cache
from django.test import Client

from pruefstand.lti.client import public_keys
from tests.lti.platform import LearningPlatform

WINDOW = {"Sec-Fetch-Dest": "document"}


@pytest.fixture
def lms(db, start):
    cache.clear()
    platform = start(LearningPlatform, "http://testserver")
    platform.row = platform.register()
    # The test client has no address at which the platform could fetch them.
    platform.registration.set_tool_key_set(public_keys())
    platform.add("ines", "#Instructor")
    platform.add("sara")
    return platform


@pytest.fixture
def signed_message(lms):
    def make(client, name="ines", activity="course", **options):
        return lms.message(client.get(lms.login_url(name, activity))["Location"], **options)

    return make


@pytest.fixture
def launch(signed_message):
    """Gives the last response. Its `client` is her browser."""

    def run(name, activity="course", client=None, **options):
        client = client or Client()
        response = client.post("/lti/launch/", signed_message(client, name, activity, **options))
        return client.get(response["Location"], headers=WINDOW) if response.status_code == 302 else response

    return run
