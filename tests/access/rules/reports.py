from tests.access.world import INSTRUCTORS, TUTORS, Rule

RULES = [
    Rule("reports:gradebook", TUTORS),
    Rule("reports:parts", TUTORS),
    Rule("reports:student", TUTORS, lambda world: {"pk": world.student.pk}),
    Rule("reports:scale", INSTRUCTORS),
    Rule("reports:export", TUTORS, data=lambda world: {"format": "csv-de"}),
]
