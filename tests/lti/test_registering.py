from io import StringIO
from urllib.parse import urlsplit

import pytest
from django.core.management import CommandError, call_command

from pruefstand.lti.models import Platform
from tests.counterpart import as_json
from tests.lti.platform import TOOL


@pytest.fixture
def paste(lms, client):
    """What the platform does with the address that its administrator pastes."""
    Platform.objects.all().delete()
    printed = StringIO()
    call_command("lti", "invite", "campus", stdout=printed)

    def open_it(path=urlsplit(printed.getvalue().strip()).path, query="", token="once"):  # noqa: B008
        return client.get(
            path, {"openid_configuration": f"{lms.url}/configuration{query}", "registration_token": token}
        )

    return open_it


def test_one_address_registers_a_platform_once(lms, paste, launch):
    response = paste()
    assert response.status_code == 200
    assert f"frame-ancestors {lms.url}" in response["Content-Security-Policy"]
    assert lms.registered[0]["redirect_uris"] == ["http://testserver/lti/launch/"]
    assert {"email", "family_name"} <= set(lms.registered[0][TOOL]["claims"])
    assert launch("ines")["Location"].startswith("/courses/")
    assert ("schon benutzt" in paste().text, len(lms.registered)) == (True, 1)
    with pytest.raises(CommandError, match="already"):
        call_command("lti", "invite", "campus")


def test_a_deployment_that_was_not_named_is_the_first_that_launches(lms, paste, launch):
    lms.serve_registration = lambda request: as_json({"client_id": "pruefstand"})
    paste()
    launch("ines")
    assert Platform.objects.get().deployment_ids == ["3"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"path": "/lti/register/guessed/"}, "abgelaufen"),
        ({"query": "?issuer=https://other.example"}, "anderen Server"),
        ({"token": "stale"}, "HTTP 401"),
    ],
)
def test_a_faulty_registration_names_its_cause_and_stores_nothing(lms, paste, options, words):
    response = paste(**options)
    assert (response.status_code, words in response.text) == (400, True)
    assert (lms.registered, Platform.objects.count()) == ([], 0)
