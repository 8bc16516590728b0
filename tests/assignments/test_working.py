import re
from decimal import Decimal

import pytest
from django.urls import reverse
from django.utils import timezone

from pruefstand.assignments import late, sheets, sittings
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import LateAnswer, Reveal
from pruefstand.attempts.drafts import Edit, Refusal, read_drafts
from pruefstand.grading import WORKING
from pruefstand.reviews.queue import groups_in, open_marks
from tests.assignments.factories import at, make_assignment, type_answers

FORMULA = "F_A = 2·m·g/z"


@pytest.fixture
def start(course, pulley, student):
    def begin(now=None, **settings):
        assignment = make_assignment(course, pulley, points=5, **settings)
        return tasks_of(sittings.start_sitting(assignment, student, now or timezone.now())).get()

    return begin


def answers(task):
    return {name: draft.answer for name, draft in read_drafts(task.attempt).items()}


def slip(task):
    return f"{task.attempt.variant.values['F_A'] * 1.23:.0f} N"


@pytest.mark.parametrize(("percent", "points"), [(0, 0), (40, Decimal("0.8"))])
def test_a_right_formula_earns_what_the_assignment_says(start, percent, points):
    task = start(method_percent=percent)
    type_answers(task, {WORKING: f"{FORMULA} = {slip(task)}"})
    assert answers(task)["F_A"] == slip(task)
    assert sheets.contents([task])[0].answered == 1
    sittings.hand_in(task.sitting, timezone.now())
    task.refresh_from_db()
    assert task.points == points


def test_a_line_fills_a_field_only_until_she_types_there(start):
    task = start()
    type_answers(task, {WORKING: "F_A = 1 N"})
    type_answers(task, {WORKING: "F_A = 2 N"})
    type_answers(task, {WORKING: ""})
    assert answers(task)["F_A"] == "2 N"
    # Her page has not yet heard of the filled value.
    assert not sittings.save_answers(task, {"F_A": Edit("3 N", 0, 1, "tab")}, timezone.now()).refused
    type_answers(task, {WORKING: "F_A = 4 N"})
    assert answers(task)["F_A"] == "3 N"


def test_a_stale_tab_does_not_overwrite_the_working(start):
    task = start()
    type_answers(task, {WORKING: "new"})
    saved = sittings.save_answers(task, {WORKING: Edit("old", 0, 1, "tab")}, timezone.now())
    assert (saved.refused, saved.answers) == ({WORKING: Refusal.CONFLICT}, {WORKING: "new"})


@pytest.mark.parametrize("calculates", [False, True])
def test_graded_work_gives_no_verdict_and_calculates_only_if_allowed(start, student, client_of, calculates):
    task = start(working_calculates=calculates)
    browser, url = client_of(student), task.sitting.address("task", 1)
    posted = {f"_draft.{WORKING}": "0:1:tab", WORKING: f"{FORMULA}\nx = F_S\nΦ = 0,999"}
    reply = browser.post(url, posted, headers={"Accept": "application/json"}).json()
    for html in (reply["slots"]["working"] + reply["drafts"][WORKING]["reading"], browser.get(url).text):
        assert "data-line" in html
        assert "data-verdict" not in html
        assert "data-status" not in html
        assert html.count('class="calculated"') == calculates
    assert ("F_A" in answers(task)) == calculates


@pytest.mark.parametrize(("solutions", "is_judged"), [(Reveal.NEVER, False), (Reveal.ON_HAND_IN, True)])
def test_she_sees_verdicts_with_the_solutions_and_the_tutor_always(
    start, student, instructor, client_of, course, solutions, is_judged
):
    task = start(solutions_show=solutions, method_percent=50)
    wrong = f"{task.attempt.variant.values['F_A'] / 2:.1f} N".replace(".", ",")
    type_answers(task, {WORKING: f"<b>Ansatz</b>\n{FORMULA} = {wrong}"})
    sittings.hand_in(task.sitting, timezone.now())
    result = client_of(student).get(task.sitting.address("task", 1)).text
    assert "&lt;b&gt;Ansatz" in result
    assert ('data-verdict="wrong"' in result) == is_judged
    staff, mark = client_of(instructor), task.marks.get(status="review")
    for name, pk in (("sitting", task.sitting_id), ("review", mark.pk)):
        assert 'data-verdict="wrong"' in staff.get(reverse(f"reviews:{name}", args=[course.pk, pk])).text


def test_a_late_working_counts_once_it_is_accepted(start, instructor, client_of, course):
    task = start(at(0), duration_minutes=10, method_percent=50)
    saved = type_answers(task, {WORKING: f"{FORMULA} = {slip(task)}"}, at(20))
    assert (saved.refused, answers(task)) == ({WORKING: Refusal.LATE}, {})
    page = client_of(instructor).get(
        reverse("assignments:late", args=[course.pk, task.sitting.assignment_id])
    )
    assert "1. Rechenweg" in page.text
    late.decide(LateAnswer.objects.get(), instructor, accept=True)
    task.refresh_from_db()
    assert (task.points, answers(task)["F_A"]) == (1, slip(task))


def test_review_proposes_the_share_and_keeps_other_workings_apart(
    start, enrol, instructor, client_of, course
):
    task = start(method_percent=40)
    other = tasks_of(sittings.start_sitting(task.sitting.assignment, enrol().user, timezone.now())).get()
    other.attempt.givens = task.attempt.givens
    other.attempt.save()
    wrong = f"{task.attempt.variant.values['F_A'] / 2:.1f} N".replace(".", ",")
    for one, formula in ((task, FORMULA), (other, "F_A = m·g·2/z")):
        type_answers(one, {WORKING: f"{formula} = {wrong}"})
        sittings.hand_in(one.sitting, timezone.now())
    assert [len(group.marks) for group in groups_in(open_marks(course))] == [1, 1]
    place = [course.pk, task.marks.get(status="review").pk]
    page = client_of(instructor).get(reverse("reviews:review", args=place)).text
    assert re.search(r"(Proposed points|Vor[a-z]+( Punkte)?): 0[.,]8<", page)
    assert reverse("reviews:proposals", args=place) not in page
