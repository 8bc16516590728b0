"""In practice and in the mock exam she marks what is undecided herself, and never in graded work."""

import re

import pytest
from django.urls import reverse

from pruefstand.assignments.errors import Refused
from pruefstand.assignments.marking import mark_herself
from pruefstand.assignments.scores import sitting_score
from pruefstand.practice.services import check_answers, practise
from tests.assignments.factories import make_assignment, sit

UNUSUAL = "Die Räder wollen seitlich ausweichen und gehen ins Geld."


def fields(client, address):
    return re.findall(r'name="shown" value="(\w+)"', client.get(address).text)


@pytest.fixture
def attempt(store, enrol):
    started = practise(enrol().user, store("theory-helical-gears"), "de")
    check_answers(started, {"drawbacks": UNUSUAL, "advantages": "leiser"}, "de")
    return started


@pytest.mark.parametrize(
    ("ticks", "status", "points"),
    [([], "wrong", 0), (["0.0", "0.0", "9.9"], "partial", 1), (["0.0", "0.1", "0.3"], "correct", 2)],
)
def test_ticked_ideas_give_a_result_in_practice(attempt, client_of, ticks, status, points):
    client, address = client_of(attempt.user), reverse("practice:self-mark", args=[attempt.pk])
    assert "Axialkräfte" in client.get(address).text
    (field,) = fields(client, address)
    page = client.post(address, {"shown": field, field: ticks}, follow=True).text
    result = attempt.submissions.last().result
    assert (result.parts["drawbacks"].status, result.points, result.needs_review) == (
        status,
        1 + points,
        False,
    )
    assert 'value="self-mark"' in page
    assert fields(client, address) == [field]


def test_ticks_hold_for_that_answer_alone(attempt, client_of):
    client, address = client_of(attempt.user), reverse("practice:self-mark", args=[attempt.pk])
    (field,) = fields(client, address)
    client.post(address, {"shown": field, field: ["0.0"]})
    attempt.refresh_from_db()
    assert check_answers(attempt, {"drawbacks": UNUSUAL}, "de").result.points == 1
    check_answers(attempt, {"drawbacks": "Sie sind unbeliebt"}, "de")
    client.post(address, {"shown": field, field: ["0.0", "0.1"]})
    assert attempt.submissions.last().result.parts["drawbacks"].status == "review"


def test_the_mock_exam_always_has_a_grade(store, enrol, client_of):
    exam = make_assignment(
        None, store("theory-helical-gears"), store("bolt-pulley-bracket"), solutions_show="hand-in"
    )
    sitting = sit(exam, enrol().user, {"drawbacks": UNUSUAL, "F_S": "viel"})
    client, address = client_of(sitting.user), sitting.address("self-mark")
    summary = client.get(sitting.get_absolute_url()).text
    assert "Note bisher: " in summary
    assert address in summary
    words, number = fields(client, address)
    data = {"shown": [words, number], words: ["0.0", "0.3"], number: "right"}
    assert "Note: 1,0" in client.post(address, data, follow=True).text
    score = sitting_score(sitting)
    assert (score.points, score.open_reviews) == (20, 0)


def test_a_running_mock_exam_shows_no_ideas(store, enrol, client_of):
    exam = make_assignment(None, store("theory-helical-gears"), solutions_show="hand-in")
    sitting = sit(exam, enrol().user, {"drawbacks": UNUSUAL}, hand_in=False)
    assert client_of(sitting.user).get(sitting.address("self-mark")).url == sitting.get_absolute_url()


def test_graded_work_is_never_marked_by_the_student(course, store, enrol, client_of):
    sitting = sit(
        make_assignment(course, store("theory-helical-gears")), enrol().user, {"drawbacks": UNUSUAL}
    )
    client = client_of(sitting.user)
    assert "self-mark" not in client.get(sitting.address("task", 1)).text
    for name, pk in (("mock:self-mark", sitting.pk), ("practice:self-mark", sitting.tasks.get().attempt_id)):
        assert client.post(reverse(name, args=[pk])).status_code == 404
    with pytest.raises(Refused):
        mark_herself(sitting, {}, "de")


def test_she_can_tick_a_right_idea_that_is_not_listed(attempt, client_of):
    client, address = client_of(attempt.user), reverse("practice:self-mark", args=[attempt.pk])
    ((field, value),) = re.findall(
        r'name="(\w+)" value="([\d.]+)"><span>etwas anderes', client.get(address).text
    )
    client.post(address, {"shown": field, field: ["0.0", value]})
    assert attempt.submissions.last().result.parts["drawbacks"].status == "correct"
