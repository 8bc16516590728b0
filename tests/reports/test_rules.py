from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.urls import reverse

from pruefstand.assignments.errors import Refused
from pruefstand.assignments.records import State
from pruefstand.assignments.states import set_exempt, set_state, states_of
from pruefstand.reports.changes import change_scale
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.models import scale_of
from pruefstand.reports.rules import SUM, Earned, Part, Rule, Use, outcome_of
from pruefstand.reports.scales import GERMAN, GradeScale
from pruefstand.reports.selection import Selection
from pruefstand.reports.stated_rule import rule_of, set_rule
from pruefstand.reports.tables import grades_table
from tests.assignments.factories import make_assignment, sit

EXAM, HOMEWORK, PROJECT = 1, 2, 3
FINAL = Part(EXAM, Use.FINAL)
BONUS = Rule((FINAL, Part(HOMEWORK, Use.BONUS)))
ADMISSION = Rule((FINAL, Part(HOMEWORK, Use.ADMISSION)))
SHARED = Rule((Part(EXAM, Use.FINAL, Decimal(2)), Part(PROJECT, Use.COUNTS)))
FOUR = {"Phi": "", "F_SA": "", "F_S": ""}


def of(points, most=100, **more):
    return Earned(None if points is None else Decimal(points), Decimal(most), **more)


@pytest.mark.parametrize(
    ("rule", "earned", "expected"),
    [
        (BONUS, {EXAM: of(50), HOMEWORK: of(None)}, ("50.00", "4,0")),
        (BONUS, {EXAM: of(50), HOMEWORK: of(100)}, ("55.00", "3,7")),
        (BONUS, {EXAM: of(50), HOMEWORK: of(99)}, ("54.95", "4,0")),
        (BONUS, {EXAM: of("49.99"), HOMEWORK: of(100)}, ("49.99", "5,0")),
        (Rule(BONUS.parts, bonus_can_pass=True), {EXAM: of(45), HOMEWORK: of(100)}, ("50.00", "4,0")),
        (BONUS, {EXAM: of(98), HOMEWORK: of(100)}, ("100.00", "1,0")),
        (BONUS, {EXAM: of(50), HOMEWORK: of(10, is_pending=True)}, "open"),
        (BONUS, {EXAM: of(None), HOMEWORK: of(100)}, None),
        (BONUS, {EXAM: of(None, state=State.ILL), HOMEWORK: of(100)}, State.ILL),
        (ADMISSION, {EXAM: of(80), HOMEWORK: of(50)}, ("80.00", "2,0")),
        (ADMISSION, {EXAM: of(80), HOMEWORK: of("49.99")}, State.NOT_ADMITTED),
        (ADMISSION, {EXAM: of(80, is_exempt=True), HOMEWORK: of(None)}, ("80.00", "2,0")),
        # 2/3 · 1/3 + 1/3 · 5/6 is one half exactly, which rounding on the way would miss.
        (SHARED, {EXAM: of(1, 3), PROJECT: of(5, 6)}, ("50.00", "4,0")),
        (SHARED, {EXAM: of(90), PROJECT: of(None, state=State.CHEATING)}, ("60.00", "3,3")),
        (SHARED, {EXAM: of(90), PROJECT: of(None, state=State.ILL)}, State.INCOMPLETE),
        (SHARED, {EXAM: of(90)}, "open"),
    ],
)
def test_the_rule(rule, earned, expected):
    outcome = outcome_of(earned[EXAM], rule.carried(EXAM, earned), GERMAN)
    graded = outcome.grade and (str(outcome.percent), outcome.grade.label)
    assert (graded or outcome.state or ("open" if outcome.is_pending else None)) == expected


def overall(course):
    return [row[-2] for row in grades_table(build_gradebook(Selection(course)), "de").rows]


def test_a_new_course_has_no_overall_grade_and_an_old_one_keeps_the_sum(course, exam, enrol):
    sit(exam, enrol().user)
    assert overall(course) == ["–"]
    import_module("pruefstand.reports.migrations.0003_existing_courses_keep_the_sum").state_the_sum(
        apps, None
    )
    assert (rule_of(course), overall(course)) == (SUM, [1])


def test_a_resit_takes_the_place_of_the_exam(course, make_exam, store, enrol, instructor):
    make_assignment(course, store("bolt-pulley-bracket"))
    exam, resit = make_exam(), make_exam()
    set_rule(course, Rule((Part(exam.pk, Use.FINAL), Part(resit.pk, Use.RESIT, replaces=exam.pk))))
    again, passed, ill, away = (enrol(last_name=name).user for name in "ABCD")
    sit(exam, again, FOUR), sit(resit, again, {"F_S": ""}), sit(exam, passed, {"F_A": ""}), sit(resit, ill)
    for assignment, user, state in (
        (resit, passed, State.ABSENT),
        (exam, ill, State.ILL),
        (exam, away, State.ABSENT),
    ):
        set_state(assignment, user.pk, state, instructor, "From the office.")
    assert overall(course) == [Decimal("2.0"), Decimal("3.3"), 1, "Nicht erschienen"]


def test_who_has_an_attempt_is_not_absent(course, exam, enrol, instructor):
    user = enrol().user
    set_state(exam, user.pk, State.ABSENT, instructor, "Empty seat.")
    sit(exam, user)
    assert (states_of(exam), build_gradebook(Selection(course, exam)).rows[0].percent) == ({}, 100)
    set_state(exam, user.pk, None, instructor, "She came.")
    with pytest.raises(Refused):
        set_state(exam, user.pk, State.ABSENT, instructor, "Empty seat.")


def test_moving_a_limit_shows_who_changes_and_needs_a_reason(course, exam, enrol, instructor):
    sit(exam, enrol(last_name="Knapp").user, FOUR), sit(exam, enrol().user)
    easier = GradeScale(
        tuple(g._replace(minimum=Decimal(40)) if g.label == "4,0" else g for g in GERMAN.grades)
    )
    (effect,) = change_scale(course, None, easier, instructor, "", dry_run=True)
    assert (effect.passed, effect.distribution[-2:]) == ((1, 2), [(4, 0, 1), (5, 1, 0)])
    assert [new.student.last_name for _, new in effect.changed] == ["Knapp"]
    with pytest.raises(Refused):
        change_scale(course, None, easier, instructor, " ")
    assert (scale_of(course), course.log.count()) == (GERMAN, 0)
    change_scale(course, None, easier, instructor, "Too long.")
    entry = course.log.get()
    assert (entry.by, entry.reason, "4,0 ≥ 50 %" in entry.before, "4,0 ≥ 40 %" in entry.after) == (
        instructor,
        "Too long.",
        True,
        True,
    )


@pytest.mark.parametrize(
    ("uses", "weights", "is_saved"),
    [
        (("final", "counts"), ("70", "30,5"), True),
        (("final", "resit:{exam}"), ("", ""), True),
        (("final", "counts"), ("70", ""), False),
        (("final", "final"), ("", ""), False),
        (("bonus", "resit:{exam}"), ("", ""), False),
    ],
)
def test_the_page_saves_only_a_rule_that_makes_sense(
    course, make_exam, instructor, client_of, uses, weights, is_saved
):
    exams, data = (
        (make_exam(), make_exam()),
        {"kind": "weighted", "admission_percent": 50, "bonus_percent": 5},
    )
    for exam, use, weight in zip(exams, uses, weights, strict=True):
        data |= {f"use-{exam.pk}": use.format(exam=exams[0].pk), f"weight-{exam.pk}": weight}
    client, page = client_of(instructor), reverse("reports:rule", args=[course.pk])
    assert (client.post(page, data | {"preview": 1}).status_code, rule_of(course)) == (
        200 if is_saved else 422,
        None,
    )
    client.post(page, data)
    assert (rule_of(course) is not None, course.log.count()) == (is_saved, is_saved)


@pytest.mark.parametrize(("exempt_in", "expected"), [(0, ["5,0", "1,0", "1,0"]), (1, [None, "1,0", "1,0"])])
def test_an_exemption_holds_for_later_resits(
    course, make_exam, store, enrol, instructor, exempt_in, expected
):
    exam, resit = exams = make_exam(), make_exam(title="Nachklausur")
    homework, student = make_assignment(course, store("bolt-pulley-bracket")), enrol().user
    parts = Part(exam.pk, Use.FINAL), Part(resit.pk, Use.RESIT, replaces=exam.pk)
    set_rule(course, Rule((*parts, Part(homework.pk, Use.ADMISSION))))
    sit(exam, student, FOUR)
    sit(resit, student)
    set_exempt(exams[exempt_in], student.pk, True, instructor, "Admitted last year.")
    rows = [build_gradebook(Selection(course, shown)).rows[0] for shown in (exam, resit, None)]
    assert [row.grade and row.grade.label for row in rows] == expected
