from django.urls import resolve
from django.utils import timezone

from pruefstand.assignments.admission.exam_browser import configuration_path
from pruefstand.assignments.sittings import start_sitting
from tests.access.world import EVERYONE, INSTRUCTORS, MEMBERS, OWNER, READING, STUDENTS, TUTORS, Rule, once
from tests.assignments.factories import make_assignment, sit


@once
def assignment(world):
    return make_assignment(world.course, world.store("bolt-pulley-bracket"))


@once
def mock_exam(world):
    return make_assignment(
        None, world.store("bolt-pulley-bracket"), solutions_show="hand-in", max_attempts=None
    )


@once
def exam(world):
    exercise = world.store("bolt-pulley-bracket")
    return make_assignment(world.course, exercise, duration_minutes=60, needs_exam_browser=True)


def configuration(world):
    return {"pk": exam(world).pk, "secret": resolve(configuration_path(exam(world))).kwargs["secret"]}


def of_assignment(world):
    return {"pk": assignment(world).pk}


def with_mock_exam(world):
    return mock_exam(world) and {}


@once
def undecided_mock_exam(world):
    return {"pk": sit(mock_exam(world), world.student.user, {"F_S": "viel"}).pk}


def sitting_rules(namespace, build, readers):
    def sitting(world):
        return {"pk": start_sitting(build(world), world.student.user, timezone.now()).pk}

    return [
        Rule(f"{namespace}:sitting", readers, sitting),
        Rule(f"{namespace}:task", readers, lambda world: sitting(world) | {"number": 1}, writers=OWNER),
        Rule(f"{namespace}:hand-in", OWNER, sitting),
        Rule(f"{namespace}:clock", OWNER, sitting, in_exam=READING),
    ]


RULES = [
    Rule("assignments:list", MEMBERS, in_exam=READING),
    Rule("assignments:create", INSTRUCTORS),
    Rule("assignments:detail", MEMBERS, of_assignment, in_exam=READING),
    Rule("assignments:start", STUDENTS, of_assignment),
    Rule("assignments:preview", TUTORS, of_assignment),
    *(
        Rule(f"assignments:{name}", INSTRUCTORS, of_assignment)
        for name in ("settings", "state", "arrange", "pick")
    ),
    Rule(
        "assignments:pool",
        INSTRUCTORS,
        lambda w: of_assignment(w) | {"slot_id": assignment(w).slots.get().pk},
    ),
    Rule("assignments:monitor", TUTORS, of_assignment, writers=INSTRUCTORS),
    Rule("assignments:invigilate", TUTORS, of_assignment),
    Rule("assignments:admission", INSTRUCTORS, lambda world: {"pk": exam(world).pk}),
    Rule("assignments:exam-browser", EVERYONE, configuration, in_exam=READING),
    Rule("assignments:quit", MEMBERS, of_assignment, in_exam=READING),
    Rule("assignments:late", TUTORS, of_assignment, writers=INSTRUCTORS),
    Rule(
        "assignments:student", TUTORS, lambda w: of_assignment(w) | {"member_id": w.student.pk}, INSTRUCTORS
    ),
    *sitting_rules("assignments", assignment, OWNER | TUTORS),
    Rule("mock:detail", EVERYONE, with_mock_exam),
    Rule("mock:start", EVERYONE, with_mock_exam),
    Rule("mock:self-mark", OWNER, undecided_mock_exam),
    *sitting_rules("mock", mock_exam, OWNER),
]
