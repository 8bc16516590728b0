"""What her stored marks say, question by question, from practice and mock exams alike.

Course work stays out, since its marks may not be hers to see yet.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from pruefstand.accounts.models import User
from pruefstand.assignments.models import PartMark
from pruefstand.attempts.models import Attempt, Help, Submission
from pruefstand.attempts.services import is_try
from pruefstand.grading import Status
from pruefstand.practice.services import own_share

# The latest so many are read.
ATTEMPTS_READ = 400


@dataclass(frozen=True, slots=True)
class Observation:
    """One question of one attempt."""

    attempt: Attempt
    part: str
    at: datetime
    # From 0 to 1: what her first judged try earned without help.
    share: float
    # Of all her tries.
    diagnoses: frozenset[str] = frozenset()


def observations(user: User) -> list[Observation]:
    """The oldest first. Five queries, however much she has done."""
    hers = Attempt.objects.filter(user=user).select_related("version__exercise")
    hers = hers.defer("version__source", "version__exercise__search_text").order_by("-worked_at")
    practised = hers.filter(is_practice=True)[:ATTEMPTS_READ]
    sat = hers.filter(task__sitting__assignment__course=None, task__sitting__closed_at__isnull=False)
    found = [*_of_practice(list(practised)), *_of_mock_exams(list(sat[:ATTEMPTS_READ]))]
    return sorted(found, key=lambda observation: observation.at)


def _of_practice(attempts: Sequence[Attempt]) -> Iterator[Observation]:
    checks: dict[UUID, list[Submission]] = defaultdict(list)
    for submission in Submission.objects.filter(attempt__in=attempts, after_solution=False):
        checks[submission.attempt_id].append(submission)
    helps: dict[UUID, dict[str, Help]] = defaultdict(dict)
    for taken in Help.objects.filter(attempt__in=attempts):
        helps[taken.attempt_id][taken.part] = taken
    for attempt in attempts:
        yield from _of_attempt(attempt, checks[attempt.pk], helps[attempt.pk])


def _of_attempt(
    attempt: Attempt, checks: Iterable[Submission], helps: Mapping[str, Help]
) -> Iterator[Observation]:
    first: dict[str, tuple[datetime, float]] = {}
    diagnoses: dict[str, set[str]] = defaultdict(set)
    undecided: dict[str, object] = {}
    for check in checks:
        for name, result in check.result.parts.items():
            answer = check.answers.get(name)
            if result.status == Status.REVIEW:
                undecided.setdefault(name, answer)
            # She has seen the model answer of an undecided one, so only her own mark on that wording counts.
            elif is_try(result.status) and result.max_points and undecided.get(name, answer) == answer:
                share = max(0, result.points) / result.max_points * own_share(helps.get(name), check.number)
                first.setdefault(name, (check.created_at, share))
                diagnoses[name].add(result.diagnosis)
    for name, taken in helps.items():
        if taken.revealed_after is not None:
            first.setdefault(name, (attempt.worked_at, 0.0))
    for name, (at, share) in first.items():
        yield Observation(attempt, name, at, share, frozenset(diagnoses[name] - {""}))


def _of_mock_exams(attempts: Sequence[Attempt]) -> Iterator[Observation]:
    """A blank says nothing of the method: her time may have run out."""
    by_id = {attempt.pk: attempt for attempt in attempts}
    for mark in PartMark.objects.filter(task__attempt__in=attempts).select_related("task").order_by("pk"):
        if mark.decided_points is not None and mark.max_points and is_try(Status(mark.status)):
            attempt, share = by_id[mark.task.attempt_id], max(0.0, float(mark.points / mark.max_points))
            yield Observation(
                attempt, mark.part, attempt.worked_at, share, frozenset({mark.diagnosis} - {""})
            )
