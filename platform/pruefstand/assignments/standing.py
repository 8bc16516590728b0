"""Where one student stands in an assignment, as far as she may know."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db.models import QuerySet, Sum, prefetch_related_objects

from pruefstand.assignments.clock import Terms, terms_for
from pruefstand.assignments.models import Assignment, Scoring, Sitting
from pruefstand.assignments.scores import Score, counting_sitting, sitting_score
from pruefstand.assignments.secrecy import running_exam
from pruefstand.assignments.sittings import close_if_overdue, why_not_admitted, why_not_start
from pruefstand.assignments.visibility import shows_marks


@dataclass(frozen=True, slots=True)
class Standing:
    assignment: Assignment
    terms: Terms
    now: datetime
    # With its score, if she may see it.
    attempts: Sequence[tuple[Sitting, Score | None]]
    counting: Sitting | None
    # Why she cannot start now.
    obstacle: str | None

    @property
    def running(self) -> Sitting | None:
        return next((sitting for sitting, _ in self.attempts if sitting.closed_at is None), None)

    @property
    def score(self) -> Score | None:
        counted = next((score for sitting, score in self.attempts if sitting == self.counting), None)
        if counted is None or self.assignment.scoring == Scoring.LAST:
            return counted
        # Any attempt with an open matter may yet turn out to be the best.
        return Score(counted.points, sum(score.open_reviews for _, score in self.attempts if score))

    @property
    def next_number(self) -> int:
        return len(self.attempts) + 1

    @property
    def is_upcoming(self) -> bool:
        return self.assignment.opens_at is not None and self.now < self.assignment.opens_at

    @property
    def cut_short_at(self) -> datetime | None:
        """The end, if a start now would not give her the whole time."""
        deadline, duration = self.terms.deadline(self.now), self.terms.duration
        return deadline if deadline and duration and deadline < self.now + duration else None


def with_totals(assignments: QuerySet[Assignment]) -> QuerySet[Assignment]:
    """Adds `total_points`."""
    return assignments.annotate(total_points=Sum("slots__points", default=Decimal(0)))


def standing_in(assignment: Assignment, user_id: int | None, now: datetime) -> Standing:
    """It closes what she has abandoned. Somebody who has never signed in has no `user_id`."""
    sittings, terms = [], Terms(assignment)
    if user_id is not None:
        sittings = list(assignment.sittings.filter(user_id=user_id, is_preview=False).order_by("number"))
        terms = terms_for(assignment, user_id)
    closed = [sitting for sitting in sittings if close_if_overdue(sitting, now)]
    is_shown = closed and shows_marks(assignment, now) and not running_exam(closed[0].user_id, now)
    scored = closed if is_shown else []
    prefetch_related_objects(scored, "tasks")
    return Standing(
        assignment,
        terms,
        now,
        [(sitting, sitting_score(sitting) if sitting in scored else None) for sitting in sittings],
        counting_sitting(assignment.scoring, scored),
        why_not_admitted(assignment, user_id) or why_not_start(terms, len(sittings), now),
    )
