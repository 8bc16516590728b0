"""A term so far: two closed homeworks, a closed exam, and a homework that is open."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from random import Random

from django.utils import timezone

from exercises.models import StoredExercise
from pruefstand.accounts.models import User
from pruefstand.assignments.marking import override_mark, tasks_of
from pruefstand.assignments.models import Assignment, Ending
from pruefstand.assignments.sittings import close_sitting, start_sitting
from pruefstand.attempts.models import Draft
from pruefstand.courses.models import Course
from pruefstand.demo.answers import simulated_answers
from pruefstand.reports.rules import Part, Rule, Use
from pruefstand.reports.stated_rule import set_rule
from pruefstand.reviews.queue import open_marks

_LANG = "de"
_DEMO_STUDENTS_SKILL = 0.75
_SECOND_ATTEMPTS = 0.15


@dataclass(frozen=True, slots=True)
class Plan:
    title: str
    opened_days_ago: int
    # None while it is open.
    open_for: timedelta | None
    # The points of each task, and its pool.
    tasks: Sequence[tuple[int, Sequence[str]]]
    turnout: float
    attempts: int = 3
    minutes: int | None = None


_WEEK = timedelta(days=7)
PLANS = (
    Plan(
        "Blatt 1: Schrauben", 35, _WEEK, [(5, ["bolt-pulley-bracket"]), (5, ["theory-yielding-bolts"])], 0.95
    ),
    Plan("Blatt 2: Wellen", 21, _WEEK, [(10, ["shaft-torsion-diameter", "shaft-hollow-weight-saving"])], 0.9),
    Plan(
        "Zwischenklausur",
        6,
        timedelta(hours=2),
        [
            (15, ["spring-torque-wrench-torsion-bar"]),
            (10, ["bolt-cylinder-head-load"]),
            (5, ["theory-helical-gears"]),
        ],
        0.96,
        attempts=1,
        minutes=45,
    ),
    Plan("Blatt 3: Lager", 2, None, [(3, ["bearing-thrust-collar"])], 0.3),
)


def simulate_term(course: Course, students: Sequence[User], tutor: User) -> None:
    """The first student takes all that has closed, and nothing that is open."""
    chance = Random(1)
    skills = [_DEMO_STUDENTS_SKILL, *(chance.betavariate(6, 2) for _ in students[1:])]
    for plan in PLANS:
        opens_at = timezone.localtime(timezone=course.zone) - timedelta(days=plan.opened_days_ago)
        opens_at = opens_at.replace(hour=10, minute=0, second=0, microsecond=0)
        assignment = _set(course, plan, opens_at)
        if assignment is None:
            continue
        window = (plan.open_for or timedelta(days=1)) / 4
        for student, skill in zip(students, skills, strict=True):
            if plan.open_for is None if student is students[0] else chance.random() > plan.turnout:
                continue
            _sit(assignment, student, skill, opens_at + window * chance.random(), chance)
            if plan.attempts > 1 and chance.random() < _SECOND_ATTEMPTS:
                _sit(assignment, student, (1 + skill) / 2, opens_at + window * (2 + chance.random()), chance)
    _begin_reviewing(course, tutor)
    _state_the_rule(course)


def _set(course: Course, plan: Plan, opens_at: datetime) -> Assignment | None:
    """An exercise that the bank lacks is left out."""
    bank = StoredExercise.objects.in_bank()
    tasks = [(points, pool) for points, slugs in plan.tasks if (pool := bank.filter(slug__in=slugs))]
    if not tasks:
        return None
    assignment = course.assignments.create(
        title=plan.title,
        is_published=True,
        opens_at=opens_at,
        closes_at=opens_at + plan.open_for if plan.open_for else None,
        duration_minutes=plan.minutes,
        max_attempts=plan.attempts,
    )
    for position, (points, pool) in enumerate(tasks, start=1):
        assignment.slots.create(position=position, points=points).pool.set(pool)
    return assignment


def _sit(assignment: Assignment, student: User, skill: float, start: datetime, chance: Random) -> None:
    sitting = start_sitting(assignment, student, start, _LANG)
    Draft.objects.bulk_create(
        Draft(attempt=task.attempt, part=name, answer=answer, revision=1)
        for task in tasks_of(sitting)
        for name, answer in simulated_answers(task.attempt.variant, skill, chance, _LANG).items()
    )
    close_sitting(sitting, start + timedelta(minutes=chance.uniform(20, 44)), Ending.HANDED_IN)


def _begin_reviewing(course: Course, tutor: User) -> None:
    """The homework's reviews are done, and the exam's wait."""
    for mark in open_marks(course).filter(task__sitting__assignment__duration_minutes=None):
        override_mark(mark, tutor, Decimal(0), "Kein eindeutiges Ergebnis.", "Bitte legen Sie sich fest.")


def _state_the_rule(course: Course) -> None:
    """The exam makes the grade, and the closed homework earns a bonus."""
    closed = course.assignments.exclude(closes_at=None)
    rule = Rule(tuple(Part(each.pk, Use.FINAL if each.is_timed else Use.BONUS) for each in closed))
    if rule.weights:
        set_rule(course, rule)
