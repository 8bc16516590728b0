"""An instructor's changes to how grades come about, each with a preview. Pages and the API call these."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.log import acting
from pruefstand.assignments.models import Assignment, Void
from pruefstand.assignments.records import State
from pruefstand.assignments.states import set_exempt, set_state
from pruefstand.assignments.visibility import is_over
from pruefstand.assignments.voiding import set_void
from pruefstand.courses.models import Course
from pruefstand.reports.finalising import amending, countersign, finalise, take_anew, withdraw_signature
from pruefstand.reports.gradebook import Gradebook, Row, build_gradebook
from pruefstand.reports.models import set_scale
from pruefstand.reports.results import course_of, exam_results
from pruefstand.reports.rules import Outcome, Rule
from pruefstand.reports.scales import GradeScale
from pruefstand.reports.selection import Selection, begun_assignments
from pruefstand.reports.stated_rule import set_rule
from pruefstand.reports.tables import Cell, grade_cell, outcome_cell, report_title


@dataclass(frozen=True, slots=True)
class Effect:
    """What a change does to one list of grades."""

    title: str
    # Each grade, with how many have it before and after.
    distribution: Sequence[tuple[Cell, int, int]]
    passed: tuple[int, int]
    # Before and after, of those whose grade or state changes.
    changed: Sequence[tuple[Row, Row]]


def change_scale(
    course: Course,
    assignment: Assignment | None,
    scale: GradeScale | None,
    by: User,
    reason: str,
    *,
    dry_run: bool = False,
) -> list[Effect]:
    def change(why: str) -> None:
        with amending(assignment, by, why) if assignment else acting(by, why):
            set_scale(course, assignment, scale)

    return _tried([Selection(course, assignment)] if assignment else _lists(course), change, reason, dry_run)


def change_rule(
    course: Course, rule: Rule | None, by: User, reason: str, *, dry_run: bool = False
) -> list[Effect]:
    def change(why: str) -> None:
        with acting(by, why):
            set_rule(course, rule)

    return _tried(_lists(course), change, reason, dry_run)


def change_void(
    assignment: Assignment,
    key: str,
    void: Void | None,
    by: User,
    reason: str,
    now: datetime,
    *,
    dry_run: bool = False,
) -> list[Effect]:
    def change(why: str) -> None:
        with amending(assignment, by, why):
            set_void(assignment, key, void, by, why, now)

    return _tried([Selection(course_of(assignment), assignment)], change, reason, dry_run)


def change_state(
    assignment: Assignment,
    user_id: int,
    state: State | None,
    by: User,
    reason: str,
    *,
    is_exempt: bool | None = None,
) -> None:
    with amending(assignment, by, reason):
        set_state(assignment, user_id, state, by, reason)
        if is_exempt is not None:
            set_exempt(assignment, user_id, is_exempt, by, reason)


@transaction.atomic
def enter_absent(assignment: Assignment, by: User, now: datetime) -> None:
    """All on the exam's list who have neither an attempt nor a state."""
    if not is_over(assignment, now):
        raise Refused(_("It has not closed for everyone yet."))
    for result in exam_results(assignment):
        if result.outcome == Outcome() and not result.history:
            set_state(assignment, result.student.user_id, State.ABSENT, by, _("Did not start the exam."))


def sign(
    assignment: Assignment,
    step: str,
    by: User,
    now: datetime,
    reason: str,
    *,
    needs_second: bool,
    stamp: str | None = None,
) -> None:
    """A step on the way to finalised grades, by the name that the page and the API give it."""
    match step:
        case "enter-absent":
            enter_absent(assignment, by, now)
        case "finalise":
            finalise(assignment, by, now, needs_second=needs_second, stamp=stamp)
        case "countersign":
            countersign(assignment, by, now, stamp=stamp)
        case "withdraw":
            withdraw_signature(assignment, by, reason)
        case "take-anew":
            take_anew(assignment, by, reason)


def _lists(course: Course) -> list[Selection]:
    """The overall grades, and those of each exam."""
    exams = begun_assignments(course).exclude(duration_minutes=None)
    return [Selection(course), *(Selection(course, exam) for exam in exams)]


@transaction.atomic
def _tried(
    lists: Sequence[Selection], change: Callable[[str], None], reason: str, dry_run: bool
) -> list[Effect]:
    """A dry run does the very same, and then takes it back."""
    before = [build_gradebook(selection) for selection in lists]
    change(_("Preview") if dry_run else reason)
    effects = [_effect(book, build_gradebook(book.selection)) for book in before]
    if not (dry_run or reason.strip()) and any(old.grade for e in effects for old, _new in e.changed):
        raise Refused(_("This changes grades. Give a reason for the log."))
    transaction.set_rollback(dry_run)
    return [effect for effect in effects if effect.changed] or effects[:1]


def _effect(before: Gradebook, after: Gradebook) -> Effect:
    old, new = (Counter(grade_cell(row.grade) for row in book.rows if row.grade) for book in (before, after))
    labels = dict.fromkeys([*(grade_cell(grade) for grade in after.scale.grades), *new, *old])
    passed = [sum(bool(row.grade and row.grade.passes) for row in book.rows) for book in (before, after)]
    was = {row.student.user_id: row for row in before.rows}
    pairs = [(was[row.student.user_id], row) for row in after.rows if row.student.user_id in was]
    return Effect(
        report_title(after) if after.selection.assignment else _("Overall grade"),
        [(label, old[label], new[label]) for label in labels],
        (passed[0], passed[1]),
        [(first, second) for first, second in pairs if _verdict(first) != _verdict(second)],
    )


def _verdict(row: Row) -> tuple[Cell, bool]:
    return outcome_cell(row.outcome), bool(row.grade and row.grade.passes)
