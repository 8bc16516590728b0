from pruefstand.assignments.models import PartMark
from pruefstand.reviews.forms import seen_token
from tests.access.world import TUTORS, Rule, once
from tests.assignments.factories import make_assignment, sit


@once
def mark(world):
    assignment = make_assignment(world.course, world.store("bolt-pulley-bracket"))
    sit(assignment, world.student.user, {"F_S": "viel"})
    return PartMark.objects.get(status="review")


def decision(world):
    return {"seen": seen_token(mark(world)), "points": "1", "reason": "Readable after all."}


RULES = [
    Rule("reviews:queue", TUTORS),
    Rule("reviews:log", TUTORS),
    Rule("reviews:undo", TUTORS),
    Rule("reviews:review", TUTORS, lambda world: {"pk": mark(world).pk}, data=decision),
    Rule("reviews:sitting", TUTORS, lambda world: {"pk": mark(world).task.sitting_id}, data=decision),
]
