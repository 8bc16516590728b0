"""Who is working on an assignment right now. The number of queries does not grow with the class."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Max, Q, QuerySet

from exercises.notation.search import fold
from pruefstand.accounts.names import person_key
from pruefstand.assignments.admission.candidates import candidates_of
from pruefstand.assignments.clock import is_overdue
from pruefstand.assignments.models import Assignment, LateAnswer, Sitting
from pruefstand.assignments.records import State
from pruefstand.assignments.states import states_of
from pruefstand.attempts.models import Draft
from pruefstand.courses.models import Membership
from pruefstand.grading import WORKING


@dataclass(frozen=True, slots=True)
class Seat:
    member: Membership
    # Her latest.
    sitting: Sitting | None
    is_working: bool
    answer_count: int
    saved_at: datetime | None
    is_present: bool = False
    state: State | None = None

    def matches(self, search: str) -> bool:
        text = fold(f"{self.member.user} {self.member.user.email} {self.member.student_number}")
        return all(word in text for word in fold(search).split())


def seats(assignment: Assignment, now: datetime) -> list[Seat]:
    """Those who are working come first."""
    latest = {s.user_id: s for s in assignment.sittings.filter(is_preview=False).order_by("number")}
    activity = {
        sitting_id: (count, saved_at)
        for sitting_id, count, saved_at in Draft.objects.filter(attempt__task__sitting__assignment=assignment)
        .values_list("attempt__task__sitting")
        .annotate(
            count=Count("pk", filter=~Q(answer="") & ~Q(part=WORKING)), saved_at=Max("attempt__worked_at")
        )
    }
    present, states = set(assignment.attendances.values_list("user", flat=True)), states_of(assignment)
    found = []
    for member in students_of(assignment):
        sitting = latest.get(member.user_id)
        is_working = sitting is not None and sitting.closed_at is None and not is_overdue(sitting, now)
        count, saved_at = activity.get(sitting and sitting.pk, (0, None))
        is_present, state = member.user_id in present, states.get(member.user_id)
        found.append(Seat(member, sitting, is_working, count, saved_at, is_present, state))
    return sorted(found, key=lambda s: (not s.is_working, person_key(s.member.user)))


def students_of(assignment: Assignment) -> QuerySet[Membership]:
    return candidates_of(assignment)


def late_answers(assignment: Assignment) -> QuerySet[LateAnswer]:
    return LateAnswer.objects.filter(task__sitting__assignment=assignment, task__sitting__is_preview=False)
