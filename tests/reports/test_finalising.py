"""An exam after its end: voided questions, the log, finalising, amendments and the inspection."""

import csv
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from io import StringIO

import pytest
from django.urls import reverse
from django.utils import timezone

from pruefstand.api.tokens import new_token
from pruefstand.assignments import sittings
from pruefstand.assignments.editing import copy_assignment
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.log import acting
from pruefstand.assignments.marking import override_mark, tasks_of
from pruefstand.assignments.models import PartMark, Void
from pruefstand.authoring.next_term import copy_course
from pruefstand.courses.models import Role
from pruefstand.courses.services import remove_member, update_member
from pruefstand.reports import finalising
from pruefstand.reports.changes import change_void
from pruefstand.reports.inspection import set_window
from pruefstand.reports.models import Objection, scale_of, set_scale
from pruefstand.reports.results import exam_results, stamp_of
from pruefstand.reports.rules import Part, Rule, Use
from pruefstand.reports.scales import GERMAN, LETTERS
from pruefstand.reports.stated_rule import set_rule
from pruefstand.reviews.queue import open_marks
from tests.assignments.factories import at, make_assignment, sit, type_answers

AFTER = at(200)


def mark_of(sitting, part):
    return PartMark.objects.get(task__sitting=sitting, part=part)


def key_of(sitting, part):
    return f"1:{tasks_of(sitting)[0].void_key(part)}"


def figures(exam):
    return [(r.points, r.max_points, r.outcome.grade and r.outcome.grade.label) for r in exam_results(exam)]


@pytest.mark.parametrize(
    ("void", "expected"),
    [
        (Void.FULL, [(10, 10, "1,0"), (6, 10, "3,3"), (8, 10, "2,0")]),
        (Void.REMOVED, [(6, 6, "1,0"), (2, 6, "5,0"), (4, 6, "3,0")]),
    ],
)
def test_a_voided_question_keeps_its_answers_and_marks(
    course, exam, enrol, instructor, client_of, void, expected
):
    marked, *_ = (
        sit(exam, enrol(last_name=name).user, answers)
        for name, answers in (
            ("A", {"F_A": "viel"}),
            ("B", {"F_SA": "", "F_S": ""}),
            ("C", {"F_A": "wenig", "F_S": ""}),
        )
    )
    override_mark(mark_of(marked, "F_A"), instructor, Decimal("1.5"), "Ansatz")
    before, key = figures(exam), key_of(marked, "F_A")
    assert change_void(exam, key, void, instructor, "", AFTER, dry_run=True)[0].changed
    assert figures(exam) == before
    change_void(exam, key, void, instructor, "Misprint.", AFTER)
    assert (figures(exam), open_marks(course).count()) == (expected, 0)
    assert (mark_of(marked, "F_A").points, mark_of(marked, "F_A").changes.count()) == (Decimal("1.5"), 1)
    page = client_of(instructor).get(reverse("reviews:sitting", args=[course.pk, marked.pk])).text
    assert [word for word in ("viel", "1,5", "annulliert") if word not in page] == []
    assert copy_assignment(exam).slots.get().points == 10
    change_void(exam, key, None, instructor, "No misprint.", AFTER)
    assert (figures(exam), open_marks(course).count()) == (before, 1)


def test_it_is_void_for_somebody_who_sits_it_later(exam, enrol, instructor):
    first = sit(exam, enrol().user)
    change_void(exam, key_of(first, "F_A"), Void.REMOVED, instructor, "Misprint.", AFTER)
    sit(exam, enrol().user, {"F_A": ""})
    assert figures(exam) == [(6, 6, "1,0")] * 2


def test_a_question_that_only_some_had_cannot_leave_the_maximum(exam, store, enrol, instructor):
    first = sit(exam, enrol().user)
    exam.slots.get().pool.set([store("bearing-thrust-collar")])
    sit(exam, enrol().user)
    for key, now, cause in (
        (key_of(first, "F_A"), AFTER, "Nicht alle"),
        ("1", AFTER, "keine"),
        ("1", at(1), "erst"),
        ("9", AFTER, "niemandem"),
    ):
        with pytest.raises(Refused, match=cause):
            change_void(exam, key, Void.REMOVED, instructor, "Misprint.", now)
    assert figures(exam) == [(10, 10, "1,0")] * 2


def test_the_log_keeps_who_reopened_and_the_earlier_answer(course, exam, enrol, instructor, client_of):
    member = enrol(last_name="Weiß")
    sitting = sit(exam, member.user, {"F_S": "=1 kN"})
    with acting(instructor, "Laptop broke."):
        sittings.reopen(sitting, timedelta(minutes=10), at(5))
    type_answers(tasks_of(sitting)[0], {"F_S": "2 kN"}, at(6))
    sittings.hand_in(sitting, at(7))
    update_member(member, by=instructor, extra_time_percent=20)
    client, page = client_of(instructor), reverse("reviews:log", args=[course.pk])
    assert "Laptop broke." in client.get(page).text
    file = client.get(page, {"csv": 1, "show": exam.pk}).content.decode("utf-8-sig")
    _, reopened, answer, _mark, extra = csv.reader(StringIO(file), delimiter=";")
    assert (reopened[1], reopened[2], reopened[9]) == ("Prüfer", "Versuch wieder geöffnet", "Laptop broke.")
    assert (answer[4], answer[7:9], extra[1], extra[7:9]) == (
        "Weiß",
        ["'=1 kN", "2 kN"],
        "Prüfer",
        ["0 %", "20 %"],
    )


def test_only_what_is_closed_and_was_seen_can_be_finalised(exam, enrol, instructor):
    sitting = sit(exam, enrol().user, {"F_S": "viel"})
    seen = stamp_of(exam_results(exam))
    for by, now, cause in (
        (instructor, at(5), "nicht für alle"),
        (instructor, AFTER, "nicht entschieden"),
        (enrol(Role.TUTOR).user, AFTER, "Lehrperson"),
    ):
        with pytest.raises(Refused, match=cause):
            finalising.finalise(exam, by, now)
    override_mark(mark_of(sitting, "F_S"), instructor, Decimal(0), "Nothing.")
    with pytest.raises(Refused, match="inzwischen"):
        finalising.finalise(exam, instructor, AFTER, stamp=seen)
    finalising.finalise(exam, instructor, AFTER, stamp=stamp_of(exam_results(exam)))
    with pytest.raises(Refused, match="wieder offen"), finalising.amending(exam, instructor, "Unsure."):
        override_mark(mark_of(sitting, "F_S"), instructor, None, "Unsure.")
    assert figures(exam) == [(8, 10, "2,0")]


def test_it_waits_for_a_project_that_counts_and_can_still_be_handed_in(
    course, exam, store, enrol, instructor
):
    project = make_assignment(course, store("bolt-pulley-bracket"), closes_at=at(300))
    set_rule(course, Rule((Part(exam.pk, Use.FINAL), Part(project.pk, Use.COUNTS))))
    sit(exam, enrol().user)
    with pytest.raises(Refused, match="zählt ebenfalls"):
        finalising.finalise(exam, instructor, AFTER)
    finalising.finalise(exam, instructor, at(301))
    assert figures(exam) == [(10, 10, "4,0")]


def test_the_second_examiner_is_somebody_else(exam, enrol, instructor):
    sit(exam, enrol().user)
    finalising.finalise(exam, instructor, AFTER, needs_second=True)
    finalising.withdraw_signature(exam, instructor, "Too soon.")
    finalising.finalise(exam, instructor, AFTER, needs_second=True)
    with pytest.raises(Refused):
        finalising.countersign(exam, instructor, AFTER)
    assert not finalising.finalisation_of(exam).is_complete
    finalising.countersign(exam, enrol(Role.INSTRUCTOR).user, AFTER)
    assert (finalising.finalisation_of(exam).is_complete, len(exam_results(exam)[0].history)) == (True, 1)


def test_an_amendment_keeps_the_bonus_as_it_was_finalised(course, exam, store, enrol, instructor):
    homework, user = make_assignment(course, store("bolt-pulley-bracket"), max_attempts=2), enrol().user
    set_rule(course, Rule((Part(exam.pk, Use.FINAL), Part(homework.pk, Use.BONUS))))
    sitting = sit(exam, user, {"F_A": ""})
    finalising.finalise(exam, instructor, AFTER)
    sit(homework, user)
    with finalising.amending(exam, instructor, "On the back of the sheet."):
        override_mark(mark_of(sitting, "F_A"), instructor, Decimal(1), "On the back of the sheet.")
    assert len(finalising.outdated(exam)) == 1
    finalising.take_anew(exam, instructor, "Homework came by post.")
    assert [(final.percent, final.grade, final.reason) for final in exam_results(exam)[0].history] == [
        (60, "3,3", ""),
        (80, "2,0", "On the back of the sheet."),
        (85, "1,7", "Homework came by post."),
    ]


def test_an_objection_goes_to_the_queue_and_gets_an_answer(course, exam, enrol, instructor, client_of):
    user, now = enrol().user, timezone.now()
    sitting, other = sit(exam, user, {"F_S": ""}), sit(exam, enrol().user)
    finalising.finalise(exam, instructor, AFTER)
    student, staff = client_of(user), client_of(instructor)
    page, data = (
        reverse("reviews:inspection", args=[course.pk, exam.pk]),
        {"mark": mark_of(sitting, "F_S").pk, "text": "<b>See over"},
    )
    closed = student.post(page, data)
    assert (closed.status_code, "&lt;b&gt;See over" in closed.text, closed.context["result"]) == (
        422,
        True,
        None,
    )
    set_window(exam, AFTER, now + timedelta(days=1), instructor)
    assert student.get(page).context["result"].outcome.grade.label == "2,0"
    assert student.post(page, data | {"mark": mark_of(other, "F_S").pk}).status_code == 404
    student.post(page, data), student.post(page, data)
    assert "See over" in staff.get(reverse("reviews:queue", args=[course.pk])).text
    set_window(exam, None, None, instructor)
    reply = {"objection": Objection.objects.get().pk, "text": "You are right.", "points": "0,5"}
    staff.post(reverse("reviews:sitting", args=[course.pk, sitting.pk]), reply)
    assert "You are right." in student.get(page).text
    assert [final.grade for final in exam_results(exam)[0].history] == ["2,0", "1,3"]


def test_from_review_to_objection_through_the_api(course, exam, enrol, instructor, client):
    user = enrol().user
    sit(exam, user, {"F_S": "viel"})
    tokens, base = {each: new_token(each, "test") for each in (user, instructor)}, f"assignments/{exam.pk}/"

    def call(path, caller=instructor, **body):
        send, headers = client.post if body else client.get, {"Authorization": f"Bearer {tokens[caller]}"}
        options = {"data": body, "content_type": "application/json"} if body else {}
        return send(f"/api/v1/courses/{course.pk}/{path}", headers=headers, **options).json()

    assert call(f"{base}finalisation/", signing_step="finalise")["error"]["code"] == "refused"
    (mark,) = call("marks/")["results"]
    assert (
        call(f"marks/{mark['id']}/", points=0, reason="Nothing.", stamp=mark["stamp"])["points"] == "0.000000"
    )
    call("rule/", rule={"parts": [{"assignment_id": exam.pk, "use": "final"}]})
    assert call("rule/")["in_words"] == ["„Klausur“ zählt 100 %."]
    stamp = call(f"{base}finalisation/")["stamp"]
    assert call(f"{base}finalisation/", signing_step="finalise", stamp=stamp)["signature"]["is_complete"]
    assert call(f"{base}inspection/", user)["result"] is None
    call(f"{base}inspection/", opens_at="2026-01-01T00:00Z", closes_at="2099-01-01T00:00Z")
    assert call(f"{base}inspection/", user)["result"]["grade"] == "2,0"
    objection = call(f"marks/{mark['id']}/objections/", user, text="It is a lot.")
    call(f"objections/{objection['id']}/reply/", text="So it is.", points=1)
    assert [final["grade"] for final in call(f"{base}results/")["results"][0]["history"]] == ["2,0", "1,0"]
    assert call("grades/")["results"][0]["grade"] == "1,0"
    assert [line["event"] for line in call("log/")["results"] if line["is_amendment"]] == ["amended", "mark"]


def test_an_amendment_reaches_those_who_are_students_no_more(exam, enrol, instructor):
    gone, promoted, _stays = members = [enrol(last_name=name) for name in "ABC"]
    first, *_ = [sit(exam, member.user, {"F_A": "", "F_S": ""}) for member in members]
    finalising.finalise(exam, instructor, AFTER)
    remove_member(gone)
    update_member(promoted, role=Role.TUTOR)
    assert (figures(exam), finalising.outdated(exam)) == ([(4, 10, "5,0")] * 3, [])
    change_void(exam, key_of(first, "F_A"), Void.FULL, instructor, "Wrong sketch.", AFTER)
    assert figures(exam) == [(8, 10, "2,0")] * 3


@pytest.mark.parametrize("own", [None, GERMAN])
def test_a_signature_ties_no_scale_once_withdrawn_or_in_the_next_term(course, exam, enrol, instructor, own):
    set_scale(course, None, LETTERS)
    set_scale(course, exam, own)
    sit(exam, enrol().user)
    finalising.finalise(exam, instructor, AFTER, needs_second=True)
    instructor.can_teach = True
    next_term = copy_course(course, instructor, course.title, "SS 2027")
    finalising.withdraw_signature(exam, instructor, "The limits are too hard.")
    easier = replace(LETTERS, grades=(LETTERS.grades[0]._replace(minimum=Decimal(85)), *LETTERS.grades[1:]))
    for each in (course, next_term):
        set_scale(each, None, easier)
        assert scale_of(each, each.assignments.get()) == (own or easier)
