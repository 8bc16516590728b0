from datetime import timedelta
from decimal import Decimal

import pytest

from exercises.storage.store import publish
from pruefstand.assignments import sittings
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.marking import override_mark
from pruefstand.assignments.models import MarkChange, PartMark
from pruefstand.assignments.scores import Score, counting_sitting, sitting_score, task_score
from pruefstand.authoring.regrading import regrade
from tests.assignments.factories import at, make_assignment, sit, type_answers


def marks(*rows):
    return [PartMark(kind=k, automatic_points=Decimal(p), max_points=Decimal(m)) for k, p, m in rows]


@pytest.mark.parametrize(
    ("rows", "slot", "points"),
    [
        ([("true-false", -1, 1), ("true-false", -1, 1), ("quantity", 2, 2)], 8, "4.00"),
        ([("true-false", -1, 1), ("true-false", 2, 2), ("quantity", 1, 1)], 8, "4.00"),
        ([("table", "0.333333", 1)] * 3, 30, "10.00"),
        ([("quantity", 1, 8)], 1, "0.13"),
        ([("quantity", "0.1", "0.1"), ("quantity", "0.2", "0.2")], "7.3", "7.30"),
    ],
)
def test_points_are_floored_scaled_and_rounded_half_up(rows, slot, points):
    assert str(task_score(marks(*rows), Decimal(slot)).points) == points


def test_the_assignment_sets_follow_through_credit(course, pulley, student):
    def from_a_wrong_load(variant):
        values = variant.values
        return {"F_A": f"{values['F_A'] * 1.5:.0f} N", "F_SA": f"{values['F_SA'] * 1.5:.2f} N"}

    sitting = sit(make_assignment(course, pulley, follow_through_percent=50), student, from_a_wrong_load)
    assert PartMark.objects.get(part="F_SA").status == "follow-through"
    assert sitting_score(sitting).points == 1


@pytest.mark.parametrize(("minus_points", "points"), [(True, 4), (False, 5)])
def test_the_assignment_sets_minus_points(course, store, student, minus_points, points):
    def one_wrong(variant):
        answers = variant.model_answers("de")
        name = next(name for name, part in variant.parts.items() if part.kind == "true-false")
        assert variant.parts[name].points == 1
        return answers | {name: "false" if answers[name] == "true" else "true"}

    assignment = make_assignment(course, store("theory-gear-statements"), points=6, minus_points=minus_points)
    assert sitting_score(sit(assignment, student, one_wrong)).points == points


def test_best_or_last_attempt_counts(course, pulley, student):
    homework = make_assignment(course, pulley, max_attempts=None)
    all_three = [sit(homework, student), sit(homework, student, {"F_S": ""})]
    all_three.append(sit(homework, student, hand_in=False))
    assert [counting_sitting(rule, all_three).number for rule in ("best", "last")] == [1, 2]


def test_an_override_settles_a_review_and_is_logged_once(
    exam, student, instructor, announced, django_capture_on_commit_callbacks
):
    sitting = sit(exam, student, {"F_S": "viel"})
    with django_capture_on_commit_callbacks(execute=True):
        for _ in range(2):
            override_mark(
                PartMark.objects.get(part="F_S"), instructor, Decimal("0.5"), "Ansatz", "Zahl fehlt"
            )
    assert (sitting_score(sitting), announced) == (Score(9, 0), [sitting.pk])
    override_mark(PartMark.objects.get(part="F_S"), instructor, None, "Irrtum")
    assert sitting_score(sitting) == Score(8, 1)
    assert list(MarkChange.objects.values_list("points_before", "points_after", "reason")) == [
        (None, Decimal("0.5"), "Ansatz"),
        (Decimal("0.5"), None, "Irrtum"),
    ]


@pytest.mark.parametrize(("points", "reason"), [("1.01", "x"), ("-1", "x"), ("NaN", "x"), ("1", " ")])
def test_an_override_needs_possible_points_and_a_reason(exam, student, instructor, points, reason):
    sit(exam, student)
    with pytest.raises(Refused):
        override_mark(PartMark.objects.get(part="F_S"), instructor, Decimal(points), reason)


def test_a_regrade_keeps_the_numbers_and_manual_points(exam, pulley, student, instructor):
    sitting = sit(exam, student, {"Phi": "viel"})
    task = sitting.tasks.get()
    givens = task.attempt.givens
    override_mark(task.marks.get(part="Phi"), instructor, Decimal(1), "lesbar")
    source = pulley.current_version.source
    assert "F_V + F_SA" in source
    version = publish(pulley, source.replace("F_V + F_SA", "3 * F_V + F_SA"))
    for _ in range(2):
        regrade([task.pk], version, instructor, dry_run=False)
    task = sitting.tasks.get()
    assert (task.points, task.attempt.version, task.attempt.givens) == (8, version, givens)
    assert task.marks.get(part="Phi").manual_points == 1
    assert [change.mark.part for change in MarkChange.objects.filter(reason__contains="Version 2")] == ["F_S"]


def test_a_decision_does_not_outlive_the_answer_that_it_judged(exam, student, instructor):
    sitting = sit(exam, student, {"F_S": "viel", "Phi": "wenig"})
    task = sitting.tasks.get()
    for mark in task.marks.filter(status="review"):
        override_mark(mark, instructor, Decimal(1), "Kulanz")
    sittings.reopen(sitting, timedelta(minutes=5), at(1))
    type_answers(task, {"F_S": "1 N"}, at(2))
    sittings.hand_in(sitting, at(3), even_if_unreadable=True)
    assert dict(task.marks.exclude(manual_points=None).values_list("part", "manual_points")) == {"Phi": 1}
    assert sitting_score(sitting) == Score(8, 0)
