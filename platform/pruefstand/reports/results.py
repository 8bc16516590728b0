"""The grade of each candidate of one exam: as finalised, or else as it stands."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from hashlib import sha256

from pruefstand.accounts.names import name_key
from pruefstand.assignments.freeze import is_finalised
from pruefstand.assignments.models import Assignment
from pruefstand.courses.models import Course, Membership
from pruefstand.reports.gradebook import Gradebook, Row, Student, build_gradebook
from pruefstand.reports.models import FinalGrade
from pruefstand.reports.rules import Outcome
from pruefstand.reports.selection import Selection


@dataclass(frozen=True, slots=True)
class ExamResult:
    # Her `membership_id` is 0 if she has left the course since it was finalised.
    student: Student
    points: Decimal | None
    max_points: Decimal
    outcome: Outcome
    # The number of the sitting that counts.
    attempt: int | None = None
    # The finalised grade and each amendment, oldest first. Empty until it is finalised.
    history: Sequence[FinalGrade] = ()

    @property
    def is_amended(self) -> bool:
        return bool(self.history and self.history[-1].reason)


def course_of(assignment: Assignment) -> Course:
    assert assignment.course, "The mock exam has no grades."
    return assignment.course


def exam_book(assignment: Assignment, member: Membership | None = None) -> Gradebook:
    return build_gradebook(Selection(course_of(assignment), assignment, member=member))


def exam_results(assignment: Assignment, member: Membership | None = None) -> list[ExamResult]:
    """By name. A candidate has sat it, has a state, or is on the exam's list."""
    book = exam_book(assignment, member)
    if not is_finalised(assignment.pk):
        listed = listed_candidates(assignment)
        return [
            ExamResult(row.student, row.total.points, book.max_points, row.outcome, row.results[0].attempt)
            for row in book.rows
            if has_result(row) or row.student.user_id in listed
        ]
    rows, results = {row.student.user_id: row for row in book.rows}, []
    for user_id, history in histories(assignment, member).items():
        last, row = history[-1], rows.get(user_id)
        student = (
            row.student
            if row
            else Student(0, user_id, last.last_name, last.first_name, "", last.student_number, "")
        )
        attempt = row.results[0].attempt if row else None
        results.append(ExamResult(student, last.points, last.max_points, last.outcome, attempt, history))
    return sorted(results, key=lambda r: name_key(r.student.last_name, r.student.first_name, r.student.email))


def listed_candidates(assignment: Assignment) -> set[int]:
    """The ids of the users who were expected, whether or not they came."""
    named = assignment.candidates.filter(assignment__candidates_only=True).values_list("user", flat=True)
    return {*named, *assignment.allowances.values_list("user", flat=True)}


def has_result(row: Row) -> bool:
    return row.total.points is not None or row.total.is_pending or row.total.state is not None


def histories(assignment: Assignment, member: Membership | None = None) -> dict[int, list[FinalGrade]]:
    found: dict[int, list[FinalGrade]] = {}
    rows = FinalGrade.objects.filter(assignment=assignment).select_related("by")
    for final in rows.filter(user=member.user_id) if member else rows:
        found.setdefault(final.user_id, []).append(final)
    return found


def stamp_of(results: Sequence[ExamResult]) -> str:
    """Stands for the list as it was shown, so that nobody signs what she has not seen."""
    lines = [
        (
            r.student.user_id,
            r.points,
            r.max_points,
            r.outcome.percent,
            r.outcome.state,
            r.outcome.grade and r.outcome.grade.label,
        )
        for r in results
    ]
    return sha256(repr(lines).encode()).hexdigest()[:16]
