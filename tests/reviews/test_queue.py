from decimal import Decimal

import pytest
from django.urls import reverse

from pruefstand.assignments.models import MarkChange, PartMark
from pruefstand.courses.models import Role
from pruefstand.reviews.forms import seen_token
from pruefstand.reviews.queue import groups_in, open_marks, pile_of
from tests.assignments.factories import make_assignment, sit


@pytest.fixture
def groups(course, store, enrol):
    homework = make_assignment(course, store("theory-helical-gears"))
    for text in (
        "Die Räder wollen seitlich ausweichen.",
        "die räder wollen  seitlich ausweichen",
        "Sie sind unbeliebt",
    ):
        sit(homework, enrol().user, {"drawbacks": text})
    waiting = open_marks(course)
    return groups_in(pile_of(waiting, waiting.first()))


def decide(client, course, marks, points):
    data = {
        "seen": [seen_token(mark) for mark in marks],
        "given": points,
        "comment": "Gemeint ist die Axialkraft.",
    }
    return client.post(reverse("reviews:review", args=[course.pk, marks[0].pk]), data)


def test_one_decision_settles_like_answers_and_is_logged(course, groups, enrol, client_of):
    assert [len(group.marks) for group in groups] == [2, 1]
    tutor = enrol(Role.TUTOR).user
    response = decide(client_of(tutor), course, groups[0].marks, "0,5")
    assert response.url == reverse("reviews:review", args=[course.pk, groups[1].marks[0].pk])
    logged = [
        (c.changed_by, c.points_before, c.points_after, "Axialkraft" in c.reason)
        for c in MarkChange.objects.all()
    ]
    assert logged == [(tutor, None, Decimal("0.5"), True)] * 2
    sitting = groups[0].marks[0].task.sitting
    assert "Gemeint ist die Axialkraft." in client_of(sitting.user).get(sitting.address("task", 1)).text


def test_a_second_tutor_does_not_overwrite_the_first(course, groups, enrol, client_of):
    for points in ("1", "0"):
        decide(client_of(enrol(Role.TUTOR).user), course, groups[1].marks, points)
    assert PartMark.objects.get(pk=groups[1].marks[0].pk).manual_points == 1


def test_too_many_points_are_refused(course, groups, enrol, client_of):
    assert decide(client_of(enrol(Role.TUTOR).user), course, groups[0].marks, "99").status_code == 422
    assert open_marks(course).count() == 3


def test_an_override_needs_a_reason(course, groups, enrol, client_of):
    mark, client = PartMark.objects.filter(status="correct").first(), client_of(enrol(Role.TUTOR).user)
    address = reverse("reviews:sitting", args=[course.pk, mark.task.sitting_id])
    client.post(address, {"seen": seen_token(mark), "points": "0"})
    assert not MarkChange.objects.exists()
    client.post(address, {"seen": seen_token(mark), "points": "0", "reason": "<b>Abgeschrieben</b>"})
    assert "&lt;b&gt;Abgeschrieben" in client.get(reverse("reviews:log", args=[course.pk])).text
