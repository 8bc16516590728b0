"""The page's save by the short path: it must agree with the view in every case."""

import time
from datetime import timedelta
from hashlib import sha256
from urllib.parse import urlencode

import pytest
from django.contrib.sessions.models import Session
from django.http import QueryDict
from django.utils import timezone

from pruefstand.accounts.models import User
from pruefstand.arrival import ARRIVED
from pruefstand.assignments import invigilation, short_path, sittings
from pruefstand.assignments.models import Assignment, LateAnswer, Sitting
from pruefstand.attempts.models import Draft
from pruefstand.courses.models import Membership
from tests.assignments.factories import make_assignment
from tests.assignments.test_admission import browser_of, start

TOKEN, KEY = "t" * 32, "ab" * 32


@pytest.fixture
def exam(course, pulley):
    return make_assignment(course, pulley, duration_minutes=60, one_device=True, marks_show="release")


@pytest.fixture
def browser(student):
    client = browser_of(student, enforce_csrf_checks=True)
    client.cookies["pruefstand_csrf"] = TOKEN
    return client


@pytest.fixture
def sitting(browser, exam):
    return start(browser, exam, csrfmiddlewaretoken=TOKEN)


def save(browser, sitting, text="5,8 kN", stamp="0:1:tab", headers=None, **meta):
    body = urlencode({"_action": "save", "_draft.F_A": stamp, "F_A": text, "_draft.F_S": "0:0:tab"})
    headers = {"Accept": "application/json", "X-CSRFToken": TOKEN} | (headers or {})
    kind = "application/x-www-form-urlencoded"
    return browser.post(sitting.address("task", 1), body, content_type=kind, headers=headers, **meta)


def is_short(response):
    return "X-Frame-Options" not in response


def saved():
    return list(Draft.objects.values_list("answer", flat=True))


def test_a_save_takes_five_statements(browser, sitting, django_assert_max_num_queries):
    save(browser, sitting)
    # And two for the test's savepoint.
    with django_assert_max_num_queries(7):
        response = save(browser, sitting, "6 kN", "1:2:tab")
    assert (is_short(response), saved(), "no-store" in response["Cache-Control"]) == (True, ["6 kN"], True)


@pytest.mark.parametrize("text", ["5,8 kN", "5 <b>m</b> {0}", "6,432 N", "", "a+b=%3A&ü", "9" * 30_000])
def test_both_paths_give_the_same_reply(browser, sitting, instructor, text, monkeypatch):
    invigilation.announce(sitting.assignment, "Noch zehn Minuten", instructor, timezone.now())
    short = [save(browser, sitting, text), save(browser, sitting, "1 N", "0:1:other")]
    Draft.objects.all().delete()
    monkeypatch.setattr(short_path, "_is_from_our_script", lambda _: False)
    long = [save(browser, sitting, text), save(browser, sitting, "1 N", "0:1:other")]
    assert [is_short(response) for response in short + long] == [True, True, False, False]
    replies = [response.json() for response in short + long]
    for reply in replies:
        assert 3500 < reply["clock"].pop("left") < 3600
    assert replies[:2] == replies[2:]
    assert "<b>" not in replies[0]["drafts"]["F_A"]["reading"]


@pytest.mark.parametrize("body", ["a=1&a=%C3%A4+%2B&b.c=%253A&d&e=", "%5Fdraft.x=1%3a2%3Az&y=%ff=%"])
def test_the_form_is_read_as_django_reads_it(body):
    assert short_path._fields(body) == dict(QueryDict(body).lists())


ENDS = {
    "signed out": (lambda: Session.objects.all().delete(), 302),
    "session expired": (lambda: Session.objects.update(expire_date=timezone.now()), 302),
    "password changed": (lambda: User.objects.update(password="!other"), 302),
    "account closed": (lambda: User.objects.update(is_active=False), 302),
    "removed": (lambda: Membership.objects.all().delete(), 404),
    "not admitted": (lambda: Membership.objects.update(needs_proof=True), 404),
    "other device": (lambda: Sitting.objects.update(device="0" * 32), 403),
    "other network": (lambda: Assignment.objects.update(networks="192.0.2.0/24"), 403),
    "exam browser": (lambda: Assignment.objects.update(needs_exam_browser=True), 403),
}


@pytest.mark.parametrize("end", ENDS)
def test_what_ends_her_access_ends_it_at_once(browser, sitting, end):
    assert is_short(save(browser, sitting))
    change, status = ENDS[end]
    change()
    assert save(browser, sitting, "1 N", "1:2:tab").status_code == status
    assert browser.get(sitting.address("clock")).status_code == status
    assert saved() == ["5,8 kN"]


def test_a_change_of_device_just_before_the_write_is_seen(browser, sitting, monkeypatch):
    checked = short_path._checked
    monkeypatch.setattr(short_path, "_checked", lambda r: (checked(r), ENDS["other device"][0]())[0])
    assert (save(browser, sitting).status_code, saved()) == (403, [])


@pytest.mark.parametrize("headers", [{"X-CSRFToken": "u" * 32}, {"Origin": "https://example.org"}])
def test_a_forged_save_is_refused(browser, sitting, headers):
    assert (save(browser, sitting, headers=headers).status_code, saved()) == (403, [])


def test_nobody_saves_into_the_sitting_of_another(browser, sitting, enrol):
    browser.force_login(enrol().user)
    browser.cookies["pruefstand_csrf"] = TOKEN
    assert (save(browser, sitting).status_code, saved()) == (404, [])


def test_safe_exam_browser_takes_the_short_path(browser, sitting):
    Assignment.objects.update(needs_exam_browser=True, config_keys=KEY)
    proof = sha256(f"http://testserver{sitting.address('task', 1)}{KEY}".encode()).hexdigest()
    assert is_short(save(browser, sitting, headers={"X-SafeExamBrowser-ConfigKeyHash": proof}))


@pytest.mark.parametrize("was_closed_meanwhile", [False, True])
@pytest.mark.parametrize(("waited", "counts"), [(0, False), (45, True)])
def test_waiting_for_the_server_makes_no_save_late(browser, sitting, waited, counts, was_closed_meanwhile):
    Sitting.objects.update(deadline=timezone.now() - timedelta(seconds=40))
    if was_closed_meanwhile:
        sittings.close_overdue([sitting], timezone.now())
    save(browser, sitting, **{ARRIVED: time.monotonic() - waited})
    assert (saved(), LateAnswer.objects.count()) == ((["5,8 kN"], 0) if counts else ([], 1))


@pytest.mark.parametrize(("later_text", "kept_aside"), [("5,8 kN", 0), ("6 kN", 1)])
def test_a_late_repeat_that_overtakes_its_save_leaves_nothing_open(browser, sitting, later_text, kept_aside):
    Sitting.objects.update(deadline=timezone.now() - timedelta(seconds=40))
    save(browser, sitting, later_text, f"0:{1 + kept_aside}:tab")
    save(browser, sitting, **{ARRIVED: time.monotonic() - 45})
    assert saved() == ["5,8 kN"]
    assert (LateAnswer.objects.count(), sitting.tasks.get().open_reviews) == (kept_aside, kept_aside)


def test_waiting_for_the_start_takes_no_time_from_her(browser, exam):
    exam.closes_at = timezone.now() - timedelta(seconds=5)
    exam.save()
    path, data = f"{exam.get_absolute_url()}start/", {"csrfmiddlewaretoken": TOKEN}
    browser.post(path, data, **{ARRIVED: time.monotonic() - 65})
    sitting = exam.sittings.get()
    assert (sitting.deadline - sitting.started_at).total_seconds() == pytest.approx(60, abs=1)


@pytest.mark.parametrize(("overdue", "is_closed"), [(20, False), (60, True)])
def test_the_clock_leaves_marking_to_the_worker_for_a_while(browser, sitting, overdue, is_closed):
    Sitting.objects.update(deadline=timezone.now() - timedelta(seconds=overdue))
    assert browser.get(sitting.address("clock"), **{ARRIVED: time.monotonic()}).json()["closed"] is is_closed
    assert browser.get(sitting.address("clock")).json()["closed"] is True


def test_the_clock_takes_one_statement_and_is_hers_alone(browser, sitting, enrol, django_assert_num_queries):
    with django_assert_num_queries(1):
        assert is_short(browser.get(sitting.address("clock")))
    browser.force_login(enrol().user)
    assert browser.get(sitting.address("clock")).status_code == 404


@pytest.mark.parametrize("number", [2**15, 2**31, 2**63, 10**30])
def test_a_number_too_large_for_the_database_names_no_task(browser, sitting, number, monkeypatch):
    address = sitting.address
    monkeypatch.setattr(sitting, "address", lambda *_: address("task", number))
    assert (save(browser, sitting).status_code, saved()) == (404, [])


def test_what_the_front_has_tried_goes_straight_to_the_view(browser, sitting):
    assert not is_short(save(browser, sitting, **{short_path.DECLINED: True}))
    assert saved() == ["5,8 kN"]
