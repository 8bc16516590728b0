import random
from datetime import timedelta

import pytest

from pruefstand.assignments import late, sittings
from pruefstand.assignments.drawing import pick_from_pools
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.models import Assignment, Ending, LateAnswer, MarkChange, Sitting
from pruefstand.assignments.scores import Score, sitting_score
from pruefstand.attempts.drafts import Edit
from pruefstand.courses.models import Membership
from tests.assignments.factories import at, make_assignment, sit, type_answers


@pytest.mark.parametrize(
    ("start", "percent", "end"), [(0, 0, 60), (30, 0, 70), (0, 25, 75), (10, 50, 100), (69, 50, 100)]
)
def test_the_closing_time_cuts_a_late_start_short_but_never_the_extra_time(
    exam, student, start, percent, end
):
    Membership.objects.update(extra_time_percent=percent)
    assert sittings.start_sitting(exam, student, at(start)).deadline == at(end)


@pytest.mark.parametrize("now", [at(0, -1), at(70)])
def test_nobody_starts_outside_the_window(exam, student, now):
    with pytest.raises(Refused):
        sittings.start_sitting(exam, student, now)
    assert not Sitting.objects.exists()


def test_attempts_are_counted_and_a_repeated_start_uses_none(course, pulley, student):
    homework = make_assignment(course, pulley, max_attempts=2)
    first = sittings.start_sitting(homework, student, at(0), number=1)
    assert sittings.start_sitting(homework, student, at(1)) == first
    sittings.hand_in(first, at(2))
    assert sittings.start_sitting(homework, student, at(3), number=1) == first
    second = sit(homework, student)
    assert second.number == 2
    assert second.tasks.get().attempt.givens != first.tasks.get().attempt.givens
    with pytest.raises(Refused):
        sittings.start_sitting(homework, student, at(4))


def test_a_start_notices_that_the_assignment_was_withdrawn_meanwhile(exam, student):
    Assignment.objects.update(is_published=False, revision=1)
    with pytest.raises(Refused):
        sittings.start_sitting(exam, student, at(0))


def test_overlapping_pools_give_no_exercise_twice():
    pools = {1: [1, 2, 3], 2: [1, 2], 3: [1], 4: [4, 5]}
    picks = {tuple(pick_from_pools(pools, random.Random(seed))[slot] for slot in pools) for seed in range(30)}
    assert picks == {(3, 2, 1, 4), (3, 2, 1, 5)}
    assert pick_from_pools({1: [7], 2: [7]}) == {1: 7, 2: 7}


def test_unreadable_answers_cost_no_attempt_and_go_to_review_at_the_end(exam, student):
    sitting = sit(exam, student, {"F_S": "viel", "Phi": ""}, hand_in=False)
    (state,) = sittings.task_states(sitting)
    assert (state.blank, state.unreadable) == ([2], [4])
    with pytest.raises(sittings.UnreadableAnswers):
        sittings.hand_in(sitting, at(5))
    assert not sittings.close_if_overdue(sitting, at(60, 10))
    assert sittings.close_if_overdue(sitting, at(60, 11))
    assert (sitting.closed_at, sitting.ending) == (at(60), Ending.TIME_UP)
    assert sitting_score(sitting) == Score(6, open_reviews=1)


@pytest.mark.parametrize("closed_meanwhile", [False, True])
def test_a_save_in_flight_at_the_deadline_counts(exam, student, closed_meanwhile):
    sitting = sittings.start_sitting(exam, student, at(0))
    task = sitting.tasks.get()
    if closed_meanwhile:
        sittings.close_if_overdue(sitting, at(61))
    assert not type_answers(task, task.attempt.variant.model_answers("de"), at(60, 9)).refused
    sittings.close_if_overdue(sitting, at(61))
    assert sitting_score(sitting).points == 10


def test_a_late_answer_is_kept_aside_until_it_is_accepted(exam, student, instructor):
    sitting = sit(exam, student, {"F_S": "1 N"}, hand_in=False)
    task = sitting.tasks.get()
    right = task.attempt.variant.model_answers("de")
    edits = {"F_S": Edit(right["F_S"], 1, 3, "tab"), "Phi": Edit(right["Phi"], 0, 1, "tab")}
    for arriving in ({"F_S": Edit("5", 1, 2, "tab")}, edits, edits, {"F_S": Edit("5", 1, 2, "tab")}):
        assert sittings.save_answers(task, arriving, at(63)).refused == {"F_S": "late"}
    kept = LateAnswer.objects.get()
    assert (kept.answer, sitting_score(sitting).points) == (right["F_S"], 8)
    late.decide(kept, instructor, accept=False)
    assert sitting_score(sitting).points == 8
    late.decide(kept, instructor, accept=True)
    late.decide(kept, instructor, accept=True)
    assert (sitting_score(sitting).points, kept.replaced) == (10, "1 N")
    change = MarkChange.objects.get()
    assert (change.changed_by, change.points_before, change.points_after) == (instructor, 0, 1)


def test_nothing_counts_after_handing_in_and_little_is_stored(exam, student):
    task = sit(exam, student).tasks.get()
    for number in range(late.MAX_KEPT_A_PART + 1):
        refusal = type_answers(task, {"F_S": f"{number} N"}, at(1)).refused["F_S"]
        assert (refusal == "late") == (number < late.MAX_KEPT_A_PART)
    assert LateAnswer.objects.count() == late.MAX_KEPT_A_PART
    assert sitting_score(task.sitting).points == 10


def test_an_extension_beats_a_closer_who_read_the_old_deadline(exam, student):
    sitting = sittings.start_sitting(exam, student, at(0))
    stale = Sitting.objects.get()
    sittings.extend(sitting, timedelta(minutes=15), at(50))
    assert not sittings.close_if_overdue(stale, at(61))
    assert stale.deadline == at(75)


def test_a_reopened_sitting_has_no_score_until_it_closes_again(
    exam, student, announced, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        sitting = sit(exam, student, {"F_S": ""})
        sittings.reopen(sitting, timedelta(minutes=10), at(80))
        task = sitting.tasks.get()
        assert (task.points, sitting.deadline) == (None, at(90))
        type_answers(task, task.attempt.variant.model_answers("de"), at(85))
        sittings.hand_in(sitting, at(86))
        sittings.hand_in(sitting, at(86))
        assert not announced
    assert sitting_score(sitting).points == 10
    assert announced == [sitting.pk] * 3


def test_only_the_latest_attempt_reopens(course, pulley, student):
    homework = make_assignment(course, pulley, max_attempts=None)
    first, _ = sit(homework, student), sit(homework, student)
    with pytest.raises(Refused):
        sittings.reopen(first, timedelta(minutes=5), at(1))
