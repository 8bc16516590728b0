from tests.access.world import INSTRUCTORS, TUTORS, Rule, once
from tests.assignments.factories import at, make_assignment, sit


@once
def exam(world):
    """Over, and sat by the student."""
    exam = make_assignment(
        world.course, world.store("bolt-pulley-bracket"), closes_at=at(70), duration_minutes=60
    )
    sit(exam, world.student.user, {"F_S": ""})
    return exam


def of_exam(world):
    return {"pk": exam(world).pk}


RULES = [
    Rule("reports:gradebook", TUTORS),
    Rule("reports:parts", TUTORS),
    Rule("reports:student", TUTORS, lambda world: {"pk": world.student.pk}),
    Rule("reports:scale", INSTRUCTORS),
    Rule("reports:rule", INSTRUCTORS),
    Rule("reports:results", TUTORS, of_exam, INSTRUCTORS),
    Rule("reports:candidate", TUTORS, lambda w: of_exam(w) | {"member_id": w.student.pk}, INSTRUCTORS),
    Rule("reports:void", INSTRUCTORS, of_exam),
    Rule("reports:inspection", INSTRUCTORS, of_exam),
    Rule("reports:office", INSTRUCTORS, of_exam),
    Rule("reports:export", TUTORS, data=lambda world: {"format": "csv-de"}),
]
