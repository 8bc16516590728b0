from decimal import Decimal

import pytest
from django.utils import timezone

from pruefstand.assignments import sheets, sittings
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.hints import buy_hint
from pruefstand.assignments.marking import mark_task, override_mark, tasks_of
from pruefstand.assignments.models import PartMark, Void
from pruefstand.assignments.scores import sitting_score
from pruefstand.attempts.models import Help
from tests.assignments.factories import NOON, at, make_assignment, sit


def writing(assignment, student, answers=None, now=NOON):
    return tasks_of(sit(assignment, student, answers, now, hand_in=False)).get()


def test_hints_cost_their_share_but_never_more_than_the_question_earns(course, pulley, student, instructor):
    task = writing(make_assignment(course, pulley, points=5, hint_percent=20), student, {"F_S": "1 N"})
    for name in ("F_A", "F_A", "F_S"):
        assert buy_hint(task, name, NOON, "de")
    sittings.hand_in(task.sitting, NOON)
    assert sitting_score(task.sitting).points == Decimal("3.2")
    override_mark(PartMark.objects.get(part="F_S"), instructor, Decimal(1), "Right on paper.")
    mark_task(task)
    assert sitting_score(task.sitting).points == Decimal("4.0")


def test_no_hint_is_sold_without_leave_or_after_the_end(course, pulley, student):
    with pytest.raises(Refused):
        buy_hint(writing(make_assignment(course, pulley), student), "F_A", NOON, "de")
    task = writing(make_assignment(course, pulley, hint_percent=0, duration_minutes=10), student)
    with pytest.raises(Refused):
        buy_hint(task, "F_A", at(10, 1), "de")
    sittings.hand_in(task.sitting, NOON)
    with pytest.raises(Refused):
        buy_hint(task, "F_A", NOON, "de")
    assert not Help.objects.exists()


def test_all_hints_on_the_page_show_no_value(course, pulley, student, client_of):
    assignment = make_assignment(course, pulley, hint_percent=10, duration_minutes=60)
    task, client = writing(assignment, student, lambda _: {}, timezone.now()), client_of(student)
    address, variant = task.sitting.address("task", 1), task.attempt.variant
    for seen in (0, 0, 1):
        client.post(address, {"_action": f"hint:F_A:{seen}"})
    assert len(Help.objects.get().hints) == 2
    for name in variant.parts:
        while buy_hint(task, name, timezone.now(), "de"):
            pass
    page = client.get(address).text
    assert "Die Formel lautet" in page
    assert "Nächster Tipp" not in page
    values = [variant.shown(name, "de").text.removesuffix("\xa0N") for name in variant.exercise.steps]
    assert [value for value in values if f">{value}<" in page] == []


def test_a_second_exam_closes_the_hints_of_homework(course, pulley, student, client_of):
    now = timezone.now()
    task = writing(make_assignment(course, pulley, hint_percent=10), student, now=now)
    buy_hint(task, "F_A", now, "de")
    writing(make_assignment(course, pulley, duration_minutes=60), student, now=now)
    client, address, form = client_of(student), task.sitting.address("task", 1), {"_action": "hint:F_A:1"}
    assert client.post(address, form).status_code == 403
    assert "Seilkraft" not in client.post(address, form, headers={"Accept": "application/json"}).text
    assert len(Help.objects.get().hints) == 1


@pytest.mark.parametrize(("void", "cost"), [("", 0.4), *((void, 0) for void in Void.values)])
def test_a_voided_question_shows_no_cost(course, pulley, student, void, cost):
    task = writing(make_assignment(course, pulley, points=5, hint_percent=20), student)
    buy_hint(task, "F_A", NOON, "de")
    sittings.hand_in(task.sitting, NOON)
    task.marks.filter(part="F_A").update(void=void)
    shown = sheets.marked_sheet(task, "de").questions[0].help
    assert (len(shown.hints), shown.price, shown.cost) == (1, pytest.approx(cost), pytest.approx(cost))
