"""An undecided late answer counts wherever an open review does."""

from importlib import import_module

import pytest
from django.apps import apps
from django.urls import reverse

from pruefstand.api.tokens import new_token
from pruefstand.assignments import late, sittings
from pruefstand.assignments.marking import mark_task, tasks_of
from pruefstand.assignments.models import LateAnswer, Reveal, Task
from pruefstand.assignments.scores import Score, sitting_score
from pruefstand.assignments.standing import standing_in
from pruefstand.lti.models import GradeColumn, Platform
from pruefstand.lti.passback import entries
from pruefstand.reports.analysis import analyse
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.selection import Selection
from pruefstand.reports.tables import grades_table
from tests.assignments.factories import at, make_assignment, sit, type_answers


def blank(variant):
    return {}


def send_late(sitting):
    task = tasks_of(sitting)[0]
    type_answers(task, {"F_A": task.attempt.variant.model_answers("de")["F_A"]}, at(61))


@pytest.fixture
def sitting(exam, student):
    """Blank in time, with one right answer a minute after the end."""
    sitting = sit(exam, student, blank, hand_in=False)
    send_late(sitting)
    sitting.refresh_from_db()
    return sitting


def book(exam):
    return build_gradebook(Selection(exam.course, exam))


def passed_back(exam):
    platform, _ = Platform.objects.get_or_create(name="moodle")
    context, _ = platform.contexts.get_or_create(course=exam.course)
    (entry,) = entries(GradeColumn.objects.get_or_create(context=context, assignment=exam)[0])
    return entry.wanted["gradingProgress"], entry.wanted.get("scoreGiven")


def test_it_is_open_everywhere(sitting, exam, instructor, client_of):
    (row,) = grades_table(book(exam), "de").rows
    assert row[-4:] == ["offen", "offen", "offen", 1]
    assert [part.open_reviews for part in analyse(book(exam), "de")[0].parts] == [1, 0, 0, 0]
    assert passed_back(exam) == ("PendingManual", None)
    exam.marks_show = Reveal.ON_RELEASE
    exam.save()
    staff, late_page = client_of(instructor), reverse("assignments:late", args=[exam.course_id, exam.pk])
    assert late_page in staff.get(reverse("reviews:queue", args=[exam.course_id])).text
    overview = staff.get(exam.get_absolute_url()).text
    assert "Nachkorrektur: 1" in overview and "Ergebnisse trotzdem freigeben?" in overview
    token = {"Authorization": f"Bearer {new_token(instructor, 'test')}"}
    reply = staff.get(f"/api/v1/courses/{exam.course_id}/sittings/{sitting.pk}/", headers=token)
    assert reply.json()["score"] == {"points": "0.00", "open_reviews": 1}


@pytest.mark.parametrize(("accept", "points"), [(True, 4), (False, 0)])
def test_a_decision_makes_it_final(sitting, exam, instructor, accept, points):
    late.decide(LateAnswer.objects.get(), instructor, accept=accept)
    assert book(exam).rows[0].total.final == points
    assert passed_back(exam) == ("FullyGraded", points)


def test_it_takes_back_a_final_score(exam, student, announced, django_capture_on_commit_callbacks):
    sitting = sit(exam, student, blank)
    with django_capture_on_commit_callbacks(execute=True):
        send_late(sitting)
    assert (announced, book(exam).rows[0].grade) == ([sitting.pk], None)


def test_it_outlasts_marking_again_and_reopening(sitting):
    mark_task(tasks_of(sitting)[0])
    assert sitting_score(sitting) == Score(0, 1)
    sittings.reopen(sitting, at(5) - at(0), at(62))
    sittings.hand_in(sitting, at(63))
    assert sitting_score(sitting) == Score(0, 1)


def test_it_may_yet_beat_her_best_attempt(course, pulley, student):
    homework = make_assignment(course, pulley, max_attempts=2)
    send_late(sit(homework, student, blank))
    sit(homework, student, {"F_S": ""})
    assert standing_in(homework, student.pk, at(62)).score == Score(8, 1)


def test_the_mock_exam_waits_for_nobody(pulley, student):
    sitting = sit(make_assignment(None, pulley), student, blank)
    send_late(sitting)
    assert (LateAnswer.objects.count(), sitting_score(sitting)) == (1, Score(0, 0))


def test_an_upgrade_opens_those_that_were_stored_as_final(sitting):
    Task.objects.update(open_reviews=0)
    import_module("pruefstand.assignments.migrations.0002_late_answers_are_open").count_late_answers(
        apps, None
    )
    assert sitting_score(sitting) == Score(0, 1)


@pytest.mark.parametrize(("is_timed", "hours"), [(True, 2), (False, 24)])
def test_past_the_limit_it_is_kept_and_opens_no_grade(course, pulley, student, instructor, is_timed, hours):
    sitting = sit(make_assignment(course, pulley, duration_minutes=60 if is_timed else None), student, blank)
    task = tasks_of(sitting)[0]
    type_answers(task, {"F_A": task.attempt.variant.model_answers("de")["F_A"]}, at(60 * hours, 1))
    assert sitting_score(sitting) == Score(0, 0)
    late.decide(LateAnswer.objects.get(), instructor, accept=True)
    type_answers(task, {"F_S": "1 N"}, at(60 * hours))
    assert sitting_score(sitting) == Score(4, 1)
