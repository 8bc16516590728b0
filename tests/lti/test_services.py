import threading
from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from pruefstand.assignments import editing, sittings
from pruefstand.assignments.marking import override_mark
from pruefstand.assignments.models import PartMark, Reveal
from pruefstand.courses.models import Course, Role
from pruefstand.jobs.models import Job
from pruefstand.jobs.running import run_due_jobs
from pruefstand.lti import client
from pruefstand.lti.jobs import queue_due_scores
from pruefstand.lti.models import GradeColumn, Participant
from tests.assignments.factories import make_assignment, sit
from tests.counterpart import as_json

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def instructor(lms, launch):
    for name in ("tom", "uta", "vera"):
        lms.add(name, lis_person_sourcedid=f"00{len(lms.people)}")
    browser = launch("ines").client
    run_due_jobs()
    return browser


@pytest.fixture
def homework(instructor, launch, store):
    assignment = make_assignment(Course.objects.get(), store("bolt-pulley-bracket"))
    launch("ines", assignment.pk)
    return assignment


def user(name):
    return Participant.objects.get(subject=name).user


def status(browser, **post):
    address = f"/courses/{Course.objects.get().pk}/platform/"
    return browser.post(address, post) if post else browser.get(address).text


def work_off():
    queue_due_scores()
    run_due_jobs()


def members():
    return {member.user.first_name: member for member in Course.objects.get().memberships.all()}


def test_the_roster_follows_the_platform_over_all_pages(lms, instructor, homework):
    assert (len(members()), members()["Vera"].student_number) == (5, "004")
    sit(homework, user("tom"))
    del lms.people["tom"], lms.people["uta"]
    lms.add("sara", status="Inactive")
    lms.add("vera", "/Instructor#TeachingAssistant")
    lms.add("willi")
    page = status(instructor, roster="")["Location"]
    run_due_jobs()
    roles = {name: member.role for name, member in members().items()}
    assert roles == {"Ines": Role.INSTRUCTOR, "Tom": Role.STUDENT, "Vera": Role.TUTOR, "Willi": Role.STUDENT}
    assert "Neu: 1. Entfernt: 2." in instructor.get(page).text


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (lambda lms: as_json({"members": []}), "leer"),
        (lambda lms: as_json({"members": [{"roles": []}]}), "nicht lesbar"),
        (lambda lms: as_json({}, 500), "HTTP 500"),
        (lambda lms: as_json({"members": []}, Link=f'<{lms.url}/members>; rel="next"'), "enden nicht"),
        (
            lambda lms: as_json(
                {"members": []}, Link=f'<{lms.url.replace("127.0.0.1", "localhost")}/x>; rel="next"'
            ),
            "anderen Server",
        ),
    ],
)
def test_a_broken_list_removes_nobody(lms, instructor, answer, words):
    lms.serve_members = lambda request: answer(lms)
    status(instructor, roster="")
    run_due_jobs()
    assert (words in Job.objects.latest("created_at").error, len(members())) == (True, 5)


def test_every_change_of_a_score_arrives_once(lms, instructor, homework):
    sitting = sit(homework, user("sara"))
    work_off()
    assert (
        lms.scores["sara"].items()
        >= {"scoreGiven": 10, "scoreMaximum": 10, "gradingProgress": "FullyGraded"}.items()
    )
    for mark in PartMark.objects.all():
        override_mark(mark, user("ines"), Decimal(0), "Copied.")
    work_off()
    assert lms.scores["sara"]["scoreGiven"] == 0
    sittings.reopen(sitting, timedelta(hours=1), timezone.now())
    work_off()
    assert lms.scores["sara"]["gradingProgress"] == "Pending"
    status(instructor, scores="due")
    work_off()
    assert lms.score_requests == 3


def test_an_open_review_is_never_sent_as_points(lms, homework):
    sit(homework, user("sara"), {"F_S": "etwa so viel"})
    work_off()
    assert (lms.scores["sara"]["gradingProgress"], "scoreGiven" in lms.scores["sara"]) == (
        "PendingManual",
        False,
    )


def test_scores_wait_until_students_may_see_them(lms, instructor, homework):
    homework.marks_show = Reveal.ON_RELEASE
    homework.save()
    sit(homework, user("sara"))
    work_off()
    assert (lms.scores, "Wartend: 1" in status(instructor)) == ({}, True)
    editing.set_released(homework, timezone.now())
    work_off()
    assert list(lms.scores) == ["sara"]


def test_failures_are_shown_and_tried_again(lms, instructor, homework):
    for name in ("sara", "tom"):
        sit(homework, user(name))
    lms.is_down, lms.ungradable = True, {"sara"}
    work_off()
    assert "HTTP 503" in status(instructor)
    assert timedelta(0) < GradeColumn.objects.get().due_at - timezone.now() < timedelta(minutes=1)

    lms.is_down = False
    GradeColumn.objects.update(due_at=timezone.now())
    work_off()
    assert list(lms.scores) == ["tom"]
    assert "Weiß, Sara: Die Lernplattform hat es abgelehnt (HTTP 400)" in status(instructor)

    lms.ungradable.clear()
    status(instructor, scores="due")
    work_off()
    assert "Gesendet: 2 · Wartend: 0 · Gescheitert: 0" in status(instructor)
    lms.scores.clear()
    status(instructor, scores="all")
    work_off()
    assert len(lms.scores) == 2


def test_a_platform_that_hangs_is_given_up(lms, instructor, homework, monkeypatch):
    monkeypatch.setattr(client, "TIMEOUT_SECONDS", 0.2)
    released = threading.Event()
    lms.serve_token = lambda request: released.wait(60) and as_json({})
    sit(homework, user("sara"))
    work_off()
    released.set()
    assert "antwortet nicht" in status(instructor)
