"""The rule's edges. `tests/access/test_routes.py` holds every route to it."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from pruefstand.api.tokens import new_token
from pruefstand.assignments import sittings
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import LateAnswer, Reveal
from pruefstand.assignments.secrecy import running_exam
from pruefstand.attempts.drafts import read_drafts
from pruefstand.courses.invitations import invitation_link, invite
from pruefstand.courses.models import Role
from tests.assignments.factories import at, make_assignment, sit

AUTOSAVE = {"Accept": "application/json"}


@pytest.fixture
def begin(course, pulley, student):
    """Starts an assignment that shows everything on handing in."""

    def start(minutes=60, **fields):
        fields = {"duration_minutes": minutes, "solutions_show": Reveal.ON_HAND_IN} | fields
        return sit(make_assignment(course, pulley, **fields), student, now=timezone.now(), hand_in=False)

    return start


@pytest.fixture
def api(student, course):
    client = Client(headers={"Authorization": f"Bearer {new_token(student, 'test')}"})
    return lambda method, path: getattr(client, method)(
        f"/api/v1/courses/{course.pk}/{path}", content_type="application/json"
    )


def test_it_lasts_through_her_extra_time_and_the_grace(exam, enrol):
    member = enrol()
    member.extra_time_percent = 50
    member.save()
    sitting = sit(exam, member.user, hand_in=False)
    assert running_exam(member.user_id, at(90, 10)) == sitting
    assert running_exam(member.user_id, at(90, 11)) is None
    sittings.close_if_overdue(sitting, at(91))
    sittings.reopen(sitting, timedelta(minutes=5), at(100))
    assert running_exam(member.user_id, at(101)) == sitting


def test_homework_the_mock_exam_and_a_preview_close_nothing(course, exam, pulley, student):
    sit(make_assignment(course, pulley, closes_at=at(60)), student, hand_in=False)
    sit(make_assignment(None, pulley, duration_minutes=75), student, hand_in=False)
    sittings.start_preview(exam, student, at(0))
    assert running_exam(student.pk, at(1)) is None


def test_an_earlier_result_is_hidden_until_she_hands_in(begin, student, client_of, course, api):
    earlier, client = begin(), client_of(student)
    sittings.hand_in(earlier, timezone.now())

    def seen():
        lists = (reverse("assignments:list", args=[course.pk]), earlier.assignment.get_absolute_url())
        return [
            *("score-figure" in client.get(address).text for address in lists),
            'class="solution"' in client.get(earlier.address("task", 1)).text,
            api("get", f"assignments/{earlier.assignment_id}/sittings/").json()["results"][0]["score"],
            api("get", f"sittings/{earlier.pk}/tasks/1/").json().get("solution"),
        ]

    resit = begin()
    assert not any(seen())
    assert client.get(resit.address("task", 1)).status_code == 200
    client.post(resit.address("hand-in"))
    assert all(seen())


def test_a_second_exam_can_be_sat_but_shows_no_result(begin, student, client_of, course, pulley, api):
    first, client = begin(), client_of(student)
    second = make_assignment(course, pulley, duration_minutes=5, solutions_show=Reveal.ON_HAND_IN)
    assert (
        client.post(reverse("assignments:start", args=[course.pk, second.pk]), follow=True).status_code == 200
    )
    sitting = second.sittings.get()
    assert api("get", f"sittings/{first.pk}/tasks/1/").status_code == 200
    handed_in = api("post", f"sittings/{sitting.pk}/hand-in/").json()
    assert (bool(handed_in["closed_at"]), handed_in["score"]) == (True, None)
    refused = client.get(sitting.address("task", 1))
    assert (refused.status_code, first.get_absolute_url() in refused.text) == (403, True)


def test_text_from_another_tab_is_kept_and_gets_no_mark(begin, student, client_of):
    homework, ended, client = begin(minutes=None), begin(), client_of(student)
    sittings.hand_in(ended, timezone.now())
    begin()
    for sitting in (homework, ended):
        sent = {"F_A": "123 N", "_draft.F_A": "1:2:tab"}
        reply = client.post(sitting.address("task", 1), sent, headers=AUTOSAVE)
        assert (reply.status_code, "Richtig" in reply.text, "Falsch" in reply.text) == (200, False, False)
    assert read_drafts(tasks_of(homework)[0].attempt)["F_A"].answer == "123 N"
    assert LateAnswer.objects.get().answer == "123 N"


@pytest.mark.parametrize("headers", [AUTOSAVE, {}])
def test_saving_does_not_look_for_an_exam(begin, student, client_of, headers):
    sitting, client = begin(), client_of(student)

    def searches(send):
        with CaptureQueriesContext(connection) as queries:
            send()
        return sum('"duration_minutes" IS NOT NULL' in query["sql"] for query in queries)

    sent = {"F_A": "1 N", "_draft.F_A": "1:2:tab"}
    assert searches(lambda: client.post(sitting.address("task", 1), sent, headers=headers)) == 0
    assert searches(lambda: client.get("/")) == 1


def test_an_exam_on_the_bank_gives_a_warning(course, pulley, instructor, client_of):
    def warns(**fields):
        page = client_of(instructor).get(make_assignment(course, pulley, **fields).get_absolute_url())
        return "kann jeder üben" in page.text

    assert (warns(duration_minutes=60), warns()) == (True, False)
    pulley.from_bank = False
    pulley.save()
    assert not warns(duration_minutes=60)


def test_guest_practice_can_be_closed(settings, client, client_of, student, pulley):
    make_assignment(None, pulley)
    start = reverse("practice:start", args=[pulley.slug])
    attempt = client.post(start).url
    settings.GUEST_PRACTICE_IS_OPEN = False
    for visitor in (client, Client()):
        replies = [visitor.get(address) for address in ("/", attempt, "/formulas/", "/mock-exam/")]
        replies += [visitor.post(address) for address in (start, "/next/", "/mock-exam/start/")]
        assert {reply.url.partition("?")[0] for reply in replies} == {reverse("accounts:sign-in")}
    assert client_of(student).post(start, follow=True).resolver_match.view_name == "practice:attempt"


def test_sign_up_can_be_closed_and_invitations_still_work(settings, client, course):
    sign_up, sign_in = reverse("accounts:sign-up"), reverse("accounts:sign-in")
    assert sign_up in client.get(sign_in).text
    settings.SIGN_UP_IS_OPEN = False
    assert sign_up not in client.get(sign_in).text
    assert (client.get(sign_up).status_code, client.post(sign_up).status_code) == (403, 403)
    link = invitation_link(invite(course, "neu@example.org", Role.STUDENT), "")
    client.post(link, {"first_name": "Neu", "last_name": "Hier", "password": "Welle-Nabe-42"})
    assert client.get(reverse("assignments:list", args=[course.pk])).status_code == 200


def test_the_api_gives_the_warning_to_staff_alone(exam, pulley, instructor, client, api):
    path, token = f"assignments/{exam.pk}/", {"Authorization": f"Bearer {new_token(instructor, 'test')}"}
    to_staff = client.get(f"/api/v1/courses/{exam.course_id}/{path}", headers=token)
    assert to_staff.json()["public_exercises"] == [pulley.pk]
    assert api("get", path).json()["public_exercises"] is None
