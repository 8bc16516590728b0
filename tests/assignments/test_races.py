from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Barrier

import pytest
from django.db import connection

from pruefstand.assignments import sittings
from pruefstand.assignments.models import LateAnswer, PartMark, Sitting, Task
from pruefstand.attempts.models import Attempt, Submission
from tests.assignments.factories import at, make_assignment, sit, type_answers

pytestmark = pytest.mark.django_db(transaction=True)


def at_once(*calls):
    barrier = Barrier(len(calls))

    def run(call):
        barrier.wait()
        try:
            return call()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def test_simultaneous_starts_and_hand_ins_count_once(course, pulley, student, announced):
    homework = make_assignment(course, pulley, max_attempts=None)
    started = at_once(*[partial(sittings.start_sitting, homework, student, at(0))] * 4)
    assert set(started) == {Sitting.objects.get()}
    assert Attempt.objects.count() == 1
    at_once(*[partial(sittings.hand_in, sitting, at(1)) for sitting in started])
    assert (Submission.objects.count(), PartMark.objects.count(), len(announced)) == (1, 4, 1)


def test_a_save_that_races_the_hand_in_is_either_marked_or_kept_aside(course, pulley, student):
    homework = make_assignment(course, pulley, max_attempts=None)
    for _ in range(4):
        sitting = sit(homework, student, {"F_S": ""}, hand_in=False)
        task = Task.objects.get(sitting=sitting)
        at_once(partial(type_answers, task, {"F_S": "7 N"}), partial(sittings.hand_in, sitting, at(1)))
        kept = LateAnswer.objects.filter(task=task).values_list("answer", flat=True).first()
        assert {task.marks.get(part="F_S").answer, kept} == {"7 N", None}
