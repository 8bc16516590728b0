from datetime import timedelta

from django.utils import timezone

from pruefstand.assignments.models import PartMark
from pruefstand.reports.inspection import set_window
from pruefstand.reviews.forms import seen_token
from tests.access.rules.reports import exam
from tests.access.world import STUDENTS, TUTORS, Rule, once
from tests.assignments.factories import at, make_assignment, sit


@once
def mark(world):
    assignment = make_assignment(world.course, world.store("bolt-pulley-bracket"))
    sitting = sit(assignment, world.student.user, {"F_S": "viel"})
    return PartMark.objects.get(task__sitting=sitting, status="review")


@once
def in_words(world):
    assignment = make_assignment(world.course, world.store("theory-helical-gears"))
    sitting = sit(assignment, world.student.user, {"drawbacks": "Axialkraft, und sie sind unbeliebt"})
    return PartMark.objects.get(task__sitting=sitting, status="review")


@once
def inspected(world):
    set_window(exam(world), at(80), timezone.now() + timedelta(days=1), world.instructor.user)
    return exam(world)


def decision(world):
    return {"seen": seen_token(mark(world)), "points": "1", "reason": "Readable after all."}


RULES = [
    Rule("reviews:queue", TUTORS),
    Rule("reviews:log", TUTORS),
    Rule("reviews:inspection", STUDENTS, lambda world: {"pk": inspected(world).pk}),
    Rule("reviews:undo", TUTORS),
    Rule("reviews:review", TUTORS, lambda world: {"pk": mark(world).pk}, data=decision),
    Rule("reviews:proposals", TUTORS, lambda world: {"pk": in_words(world).pk}),
    Rule("reviews:sitting", TUTORS, lambda world: {"pk": mark(world).task.sitting_id}, data=decision),
]
