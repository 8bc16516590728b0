"""Proposals are confirmed in bulk, and a decision is remembered for its wording within the course."""

import re

import pytest
from django.urls import reverse

from pruefstand.assignments.models import MarkChange, PartMark, Precedent
from pruefstand.courses.models import Role
from pruefstand.reviews.forms import seen_token
from pruefstand.reviews.queue import open_marks
from tests.assignments.factories import make_assignment, sit

FULL, HALF, NONE = "Axialkraft, teurer, unbeliebt", "Axialkraft und schwer zu putzen", "Sie sind unbeliebt"


@pytest.fixture
def answer(course, store, enrol):
    homework = make_assignment(course, store("theory-helical-gears"))

    def hand_in(text, part="drawbacks", assignment=homework):
        sitting = sit(assignment, enrol().user, {part: text})
        return PartMark.objects.get(task__sitting=sitting, part=part)

    return hand_in


@pytest.fixture
def tutor(enrol, client_of):
    return client_of(enrol(Role.TUTOR).user)


def shown(tutor, course, mark):
    """The address of the page, and what its form sends untouched."""
    address = reverse("reviews:proposals", args=[course.pk, mark.pk])
    page = tutor.get(address).text
    chosen = dict(re.findall(r'name="(points-\d+)" value="([^"]*)" checked', page))
    return address, {"seen": re.findall(r'name="seen" value="([^"]*)"', page)} | chosen


def points(*marks):
    return [PartMark.objects.get(pk=mark.pk).decided_points for mark in marks]


def test_a_proposal_counts_only_once_it_is_confirmed(course, answer, tutor):
    marks = [answer(text) for text in (NONE, FULL, HALF, FULL)]
    assert [(mark.points, mark.is_open_review) for mark in marks] == [(0, True)] * 4
    address, form = shown(tutor, course, marks[0])
    assert address in tutor.get(reverse("reviews:queue", args=[course.pk])).text
    tutor.post(address, form)
    assert points(*marks) == [0, 2, 1, 2]
    assert not open_marks(course).exists()


def test_she_changes_one_and_leaves_one_open_and_can_undo_all(course, answer, tutor):
    marks = [answer(text) for text in (FULL, HALF, NONE)]
    address, form = shown(tutor, course, marks[0])
    tutor.post(address, form | {"points-0": "0.5", "points-1": ""})
    assert points(*marks) == [0.5, None, 0]
    tutor.post(reverse("reviews:undo", args=[course.pk]), {"decision": MarkChange.objects.first().pk})
    assert points(*marks, answer(FULL)) == [None] * 4


@pytest.mark.parametrize("bad", ["3", "-1", "NaN", "viel"])
def test_bad_points_decide_nothing(course, answer, tutor, bad):
    marks = [answer(FULL), answer(HALF)]
    address, form = shown(tutor, course, marks[0])
    assert tutor.post(address, form | {"points-1": bad}).status_code == 422
    assert points(*marks) == [None, None]
    assert not Precedent.objects.exists()


def test_a_decision_holds_for_the_same_wording_of_the_same_question(course, store, answer, tutor):
    first = answer(HALF)
    data = {"seen": seen_token(first), "given": "1,5", "comment": "Putzen zählt halb."}
    tutor.post(reverse("reviews:review", args=[course.pk, first.pk]), data)
    later = make_assignment(course, store("theory-helical-gears"), title="Blatt 2")
    again = answer(f" {HALF.upper()}.".replace("ZU", "zu"), assignment=later)
    assert (again.points, again.comment, again.task.open_reviews) == (1.5, "Putzen zählt halb.", 0)
    assert again.changes.get().changed_by == first.changes.get().changed_by
    assert points(answer(HALF.replace("und", "und nicht")), answer(HALF, "advantages")) == [None, None]


def test_another_course_decides_for_itself(course, store, answer, tutor, enrol):
    tutor.post(*shown(tutor, course, answer(FULL)))
    other = type(course).objects.create(title="Anderer Kurs", join_code="OTHER123")
    Precedent.objects.update(course=other)
    assert points(answer(FULL)) == [None]


def test_correcting_a_mark_ends_what_was_remembered(course, answer, tutor):
    tutor.post(*shown(tutor, course, answer(FULL)))
    mark = answer(FULL)
    data = {"seen": seen_token(mark), "points": "1", "reason": "Doch nicht."}
    tutor.post(reverse("reviews:sitting", args=[course.pk, mark.task.sitting_id]), data)
    assert points(mark, answer(FULL)) == [1, None]


def test_spacing_around_a_comma_is_the_same_wording(course, answer, tutor):
    tutor.post(*shown(tutor, course, answer(FULL)))
    same, other = answer("Axialkraft,teurer , unbeliebt"), answer("Axialkraft teurer, unbeliebt")
    assert points(same, other) == [2, None]


def test_a_third_is_shown_rounded(course, store, answer, tutor):
    homework = make_assignment(course, store("gear-root-form-factor"))
    address, form = shown(tutor, course, answer("Hebelarm und so Zeug", "combines", homework))
    assert form["points-0"] == "0.333333"
    assert "<span>0,33</span>" in tutor.get(address).text
