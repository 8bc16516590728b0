from datetime import timedelta

import jwt
import pytest
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from pruefstand.accounts.models import User
from pruefstand.courses.enrolment import enrol as enrol_list
from pruefstand.courses.models import Course, Membership, Role
from pruefstand.courses.roster import Person
from pruefstand.lti import claims
from pruefstand.lti.models import Context, Launch, Platform
from tests.counterpart import key_pair
from tests.lti.conftest import WINDOW
from tests.lti.platform import ROLE

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"


def signed_in(client):
    return User.objects.filter(pk=client.session.get("_auth_user_id")).first()


def assert_refused(response, words):
    assert (response.status_code, signed_in(response.client)) == (400, None)
    assert words in response.text


def test_the_instructor_makes_the_course_and_a_student_joins(launch):
    assert_refused(launch("sara"), "Zuerst muss eine Lehrperson")
    for name, role in (("ines", Role.INSTRUCTOR), ("sara", Role.STUDENT), ("sara", Role.STUDENT)):
        response = launch(name)
        member = Membership.objects.get(user=signed_in(response.client))
        assert (member.role, member.user.first_name, member.user.email) == (role, name.title(), None)
        assert response["Location"] == f"/courses/{member.course_id}/"
    assert (User.objects.count(), Course.objects.get().title) == (2, "Maschinenelemente <1>")


@pytest.mark.parametrize(
    ("roles", "role"),
    [
        ([f"{ROLE}#Learner"], Role.STUDENT),
        (["Learner"], Role.STUDENT),
        (["Instructor", "Learner"], Role.INSTRUCTOR),
        ([f"{ROLE}#Instructor", f"{ROLE}/Instructor#TeachingAssistant"], Role.TUTOR),
        ([f"{ROLE}#ContentDeveloper"], Role.TUTOR),
        (
            [f"{ROLE}#Learner", "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"],
            Role.STUDENT,
        ),
        (["http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator"], None),
        ([f"{ROLE}#Mentor"], None),
        ([], None),
    ],
)
def test_roles(roles, role):
    assert claims.Person(roles=roles).role == role


def test_a_role_set_here_holds_until_the_platform_changes_it(lms, launch):
    launch("ines")
    member = Membership.objects.filter(user=signed_in(launch("sara").client))
    member.update(role=Role.TUTOR)
    launch("sara")
    assert member.get().role == Role.TUTOR
    for given, role in (("#Instructor", Role.INSTRUCTOR), ("#Learner", Role.STUDENT)):
        lms.add("sara", given)
        launch("sara")
        assert member.get().role == role


def test_a_replayed_message_and_a_used_ticket_are_refused(client, signed_message):
    message = signed_message(client)
    ticket = client.post("/lti/launch/", message)["Location"]
    assert_refused(Client().post("/lti/launch/", message), "schon benutzt")
    # Nor under the state of a launch that is still open.
    assert_refused(
        Client().post("/lti/launch/", signed_message(Client()) | {"id_token": message["id_token"]}),
        "schon benutzt",
    )
    assert client.get(ticket, headers=WINDOW).status_code == 302
    assert_refused(Client().post(ticket, headers={"Origin": "http://testserver"}), "schon benutzt")


def test_expired_launches_are_refused(client, launch, signed_message):
    assert_refused(launch("ines", lasts=-120), "abgelaufen")
    message = signed_message(client)
    Launch.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert_refused(client.post("/lti/launch/", message), "abgelaufen")


def test_wrongly_signed_launches_are_refused(client, signed_message):
    message = signed_message(client)
    token = message["id_token"]
    body, header = (
        jwt.decode(token, options={"verify_signature": False}),
        {"kid": jwt.get_unverified_header(token)["kid"]},
    )
    for forged in (
        jwt.encode(body, key_pair()[0], "RS256", header),
        jwt.encode(body, key_pair()[0], "RS256", {"kid": "another"}),
        jwt.encode(body, "x" * 32, "HS256", header),
        jwt.encode(body, None, "none", header),
        token[:-20],
        "",
    ):
        assert_refused(
            client.post("/lti/launch/", message | {"id_token": forged}),
            "nicht von der Lernplattform signiert",
        )
    assert client.post("/lti/launch/", message).status_code == 302


@pytest.mark.parametrize(
    ("changed", "words"),
    [
        ({"aud": "another tool"}, "nicht für uns"),
        ({"aud": ["pruefstand", "another tool"], "azp": "another tool"}, "nicht für uns"),
        ({"iss": "https://elsewhere.example"}, "nicht für uns"),
        ({f"{CLAIM}deployment_id": "4"}, "„4“ ist hier nicht registriert"),
        ({f"{CLAIM}version": "1.1"}, "„version“"),
        ({f"{CLAIM}context": {}}, "„context id“"),
        ({"sub": ""}, "„sub“"),
        ({f"{CLAIM}roles": []}, "keine Rolle"),
    ],
)
def test_other_faults_are_named(launch, changed, words):
    assert_refused(launch("ines", claims=changed), words)


def test_an_unknown_or_silent_platform_is_named(lms, client, launch):
    assert_refused(client.get("/lti/login/?iss=https://elsewhere.example&login_hint=1"), "nicht registriert")
    lms.is_down = True
    assert_refused(launch("ines"), "Schlüssel der Lernplattform")


def test_another_browser_is_never_signed_in_unasked(client, signed_message):
    ticket = client.post("/lti/launch/", signed_message(Client()))["Location"]
    assert "Ines Weiß" in client.get(ticket, headers=WINDOW).text
    client.post(ticket, headers={"Origin": "https://elsewhere.example"})
    assert signed_in(client) is None
    client.post(ticket, headers={"Origin": "http://testserver"})
    assert signed_in(client).first_name == "Ines"


@pytest.mark.parametrize(("theirs", "ours"), [(True, True), (True, False), (False, True), (False, False)])
def test_an_address_links_accounts_only_if_both_sides_verified_it(launch, make_user, theirs, ours):
    Platform.objects.update(verifies_email=theirs)
    holder = make_user("ines@example.org", email_verified=ours)
    assert (signed_in(launch("ines").client) == holder) == (theirs and ours)


def test_an_instructor_connects_her_course_and_listed_students_find_their_places(launch, enrol, course):
    Platform.objects.update(verifies_email=True)
    enrol(Role.INSTRUCTOR, email="ines@example.org", email_verified=True)
    enrol_list(course, [Person(email="sara@example.org", student_number="007")])
    page = launch("ines")
    page.client.post(
        page.request["PATH_INFO"], {"course": course.pk}, headers={"Origin": "http://testserver"}
    )
    assert Context.objects.get().course == course
    assert Membership.objects.admitted().get(user=signed_in(launch("sara").client)).student_number == "007"


def test_only_an_instructor_picks(launch):
    assert_refused(launch("sara", "pick"), "Nur Lehrende")


def test_the_command_registers_and_removes(db, capsys):
    add = ["add", "moodle", "--issuer=https://m.example", "--client-id=c", "--deployment-id=1"]
    urls = [f"--{name}-url=https://m.example/{name}" for name in ("auth", "token", "keys")]
    call_command("lti", *add, *urls)
    call_command("lti", *add, *urls, "--deployment-id=2")
    assert Platform.objects.get().deployment_ids == ["1", "2"]
    assert "/lti/login/" in capsys.readouterr().out
    with pytest.raises(CommandError, match="--keys-url must be an https"):
        call_command("lti", *add, *urls, "--keys-url=http://m.example/keys")
    call_command("lti", "remove", "moodle")
    assert not Platform.objects.exists()
