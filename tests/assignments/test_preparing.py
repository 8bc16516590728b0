import re
from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.db import DataError, OperationalError
from django.utils import timezone

from exercises.storage.store import publish
from pruefstand.accounts.models import User
from pruefstand.accounts.services import guest_merging
from pruefstand.assignments import closing, marking, sittings
from pruefstand.assignments.jobs import prepare_coming_exams
from pruefstand.assignments.marking import mark_ahead, tasks_of
from pruefstand.assignments.models import Assignment, PartMark, Sitting, Slot
from pruefstand.assignments.preparing import ahead
from pruefstand.assignments.preparing.models import PreparedTask
from pruefstand.attempts.models import Attempt
from pruefstand.jobs.models import Job
from pruefstand.jobs.running import run_due_jobs
from pruefstand.operations.front import warming
from pruefstand.operations.front.ranks import Rank
from pruefstand.operations.logs import DiscreetFormatter
from tests.assignments.factories import at, make_assignment, sit, type_answers


@pytest.fixture
def exam(course, pulley, store, student, monkeypatch):
    monkeypatch.setattr(ahead, "LEAST_CANDIDATES", 1)
    pools = pulley, store("theory-helical-gears"), store("gear-power-split")
    return make_assignment(course, *pools, duration_minutes=60, hint_percent=10, method_percent=50)


def prepare():
    prepare_coming_exams()
    run_due_jobs()
    return set(PreparedTask.objects.values_list("pk", flat=True))


def started(exam, student):
    sitting = sittings.start_sitting(Assignment.objects.get(pk=exam.pk), student, timezone.now())
    return sitting, set(sitting.tasks.values_list("attempt", flat=True))


def is_prepared(response):
    return "assignments/workbench.html" not in [template.name for template in response.templates]


def test_a_start_claims_what_was_prepared_and_shows_the_same_pages(exam, student, client_of):
    prepared = prepare()
    assert (len(prepared), Attempt.objects.count(), prepare(), Job.objects.count()) == (3, 0, prepared, 1)
    (sitting, attempts), client = started(exam, student), client_of(student)
    assert attempts == prepared

    def pages():
        responses = [client.get(sitting.address("task", number)) for number in (1, 2, 3)]
        changing = r'data-left="[^"]*"|(?<=csrfmiddlewaretoken" value=")\w{64}"'
        return [is_prepared(r) for r in responses], [re.sub(changing, "", r.text) for r in responses]

    kinds, before = pages()
    PreparedTask.objects.all().delete()
    assert (kinds, pages()) == ([True] * 3, ([False] * 3, before))


def test_a_prepared_page_never_hides_her_text_or_a_change(exam, student, client_of):
    prepare()
    (sitting, _), client = started(exam, student), client_of(student)
    type_answers(tasks_of(sitting)[0], {"F_A": "4711 N"}, timezone.now())
    assert "4711 N" in client.get(sitting.address("task", 1)).text
    third = sitting.address("task", 3)
    client.post(third, {"_action": f"hint:{next(iter(tasks_of(sitting)[2].attempt.variant.parts))}:0"})
    assert not is_prepared(client.get(third))
    second = sitting.address("task", 2)
    assert is_prepared(client.get(second))
    assert not is_prepared(client.get(second, headers={"Accept-Language": "en"}))
    Slot.objects.update(points=7)
    assert not is_prepared(client.get(second))


@pytest.mark.parametrize("change", ["version", "pool", "task", "practice"])
def test_a_start_draws_anew_if_the_preparation_is_outdated(exam, student, pulley, store, change):
    prepared = prepare()
    if change == "version":
        publish(pulley, pulley.current_version.source.replace("F_V + F_SA", "F_SA + F_V"))
    elif change == "pool":
        exam.slots.first().pool.add(store("bolt-door-hinge"))
    elif change == "task":
        exam.slots.last().delete()
    else:
        row = PreparedTask.objects.get(slot__position=1)
        same = {"user": student, "version": row.version, "seed": 1, "givens": row.givens}
        Attempt.objects.create(**same, is_practice=True, max_points=5)
    assert not started(exam, student)[1] & prepared


@pytest.mark.parametrize("has_met_them", [False, True])
def test_her_earlier_practice_as_a_guest_is_avoided_too(exam, student, enrol, has_met_them):
    prepared, guest = prepare(), enrol().user
    row = PreparedTask.objects.get(slot__position=1)
    givens = row.givens if has_met_them else row.givens | {"m": 1}
    Attempt.objects.create(
        user=guest, version=row.version, seed=1, givens=givens, is_practice=True, max_points=5
    )
    Attempt.objects.update(started_at=row.prepared_at - timedelta(days=1))
    guest_merging.send(User, guest=guest, user=student)
    assert started(exam, student)[1] & prepared == (set() if has_met_them else prepared)


def test_a_second_attempt_gets_numbers_of_its_own(exam, student):
    Assignment.objects.update(max_attempts=2)
    prepared = prepare()
    sittings.close_sitting(started(exam, student)[0], timezone.now())
    assert not started(exam, student)[1] & prepared


def test_only_coming_exams_are_prepared_and_spent_ones_go(exam):
    now = timezone.now()
    Assignment.objects.update(opens_at=now + timedelta(days=2))
    assert not prepare()
    Assignment.objects.update(opens_at=now + timedelta(hours=2))
    assert prepare()
    Assignment.objects.update(opens_at=None, closes_at=now - timedelta(hours=3))
    assert not prepare()


def test_an_idle_web_process_loads_the_exercises_of_a_prepared_exam(exam, monkeypatch):
    loaded, lane = [], SimpleNamespace(submit=lambda rank, work: rank > max(Rank) and work())
    monkeypatch.setattr(warming, "compiled", loaded.append)
    monkeypatch.setattr(warming, "close_old_connections", lambda: None)
    warming.warm(lane)
    assert loaded == []
    prepare()
    warming.warm(lane)
    assert {version.pk for version in loaded} == set(
        exam.slots.values_list("pool__current_version", flat=True)
    )


def test_marks_made_ahead_give_way_to_a_later_save(course, pulley, enrol):
    exam = make_assignment(course, pulley, duration_minutes=60)
    kept, changed = (sit(exam, enrol().user, hand_in=False) for _ in range(2))
    ahead = mark_ahead([kept.pk, changed.pk])
    type_answers(tasks_of(changed)[0], {"F_S": "1 N"}, at(60, 5))
    closing._close([kept.pk, changed.pk], ahead)
    assert [sitting.tasks.get().points for sitting in (kept, changed)] == [10, 8]
    assert (PartMark.objects.count(), Sitting.objects.filter(closed_at=None).count()) == (8, 0)


@pytest.mark.parametrize("fault", [ValueError, DataError])
def test_a_sitting_that_cannot_be_marked_holds_up_no_other(course, pulley, enrol, monkeypatch, fault):
    exam = make_assignment(course, pulley, duration_minutes=60)
    faulty, *_ = (sit(exam, enrol().user, hand_in=False) for _ in range(3))
    store_score = marking.store_score

    def refusing(task, *more):
        if task.sitting_id == faulty.pk:
            raise fault
        return store_score(task, *more)

    monkeypatch.setattr(marking, "store_score", refusing)
    closing.close_what_is_due()
    assert list(Sitting.objects.filter(closed_at=None)) == [faulty]


def test_a_task_marked_before_the_end_is_marked_again_if_she_returns_to_it(course, pulley, student):
    exam = make_assignment(course, pulley, pulley, pulley, duration_minutes=60)
    sitting = sit(exam, student, hand_in=False)
    resting, returned_to, in_hand = tasks_of(sitting)
    type_answers(in_hand, {"F_S": "1 N"}, at(59, 50))
    ids = [task.attempt_id for task in (resting, returned_to, in_hand)]
    early = mark_ahead([sitting.pk])[sitting.pk]
    assert [early[pk].variant is not None for pk in ids] == [False, False, True]
    type_answers(in_hand, {"F_S": ""}, at(59, 58))
    type_answers(returned_to, {"F_S": "1 N"}, at(59, 59))
    ahead = mark_ahead([sitting.pk], early)
    assert [ahead[sitting.pk][pk].marks is early[pk].marks for pk in ids] == [True, False, False]
    closing._close([sitting.pk], ahead)
    assert [task.points for task in tasks_of(sitting)] == [10, 8, 8]
    assert [task.marks.get(part="F_S").answer for task in (returned_to, in_hand)] == ["1 N", None]


def test_a_marker_that_loses_the_database_logs_no_answer(course, pulley, student, monkeypatch, caplog):
    sitting = sit(make_assignment(course, pulley, duration_minutes=60), student, hand_in=False)
    message = 'terminating connection\nCONTEXT:  COPY assignments_partmark, line 3: "her own words"'

    def interrupted(rows):
        raise OperationalError(message)

    with monkeypatch.context() as outage:
        outage.setattr(marking, "insert_rows", interrupted)
        closing.mark_share(0, 1)
    (logged,) = map(DiscreetFormatter().format, caplog.records)
    assert logged.endswith("OperationalError: terminating connection")
    assert "her own words" not in logged
    closing.close_what_is_due()
    assert sitting.tasks.get().points == 10


def test_the_markers_shares_make_up_the_hall(course, pulley, enrol):
    exam = make_assignment(course, pulley, duration_minutes=60)
    hall = [sit(exam, enrol().user, hand_in=False) for _ in range(12)]
    writing = sit(exam, enrol().user, now=timezone.now(), hand_in=False)
    closing.mark_share(0, 2)
    assert set(Sitting.objects.exclude(closed_at=None)) == {s for s in hall if s.pk.int % 2 == 0}
    closing.mark_share(1, 2)
    assert list(Sitting.objects.filter(closed_at=None)) == [writing]
    assert {sitting.tasks.get().points for sitting in hall} == {10}
