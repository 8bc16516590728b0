"""Which exercise to practise next: weak ones come back soon, mastered ones after weeks."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from exercises.models import StoredExercise
from pruefstand.practice.progress import MASTERED, Standing, Topic

_WEAK = 0.6
# How long an exercise rests, by the least mastery that earns that rest.
_RESTS = ((MASTERED, timedelta(days=14)), (_WEAK, timedelta(days=3)), (0, timedelta(minutes=30)))


class Reason(StrEnum):
    WEAK = "weak"
    UNSEEN_FOR_LONG = "unseen-for-long"
    NEW = "new"
    REPEAT = "repeat"


@dataclass(frozen=True, slots=True)
class Recommendation:
    standing: Standing
    reason: Reason


def recommend(
    topics: Sequence[Topic], now: datetime, besides: StoredExercise | None = None
) -> Recommendation | None:
    """The most overdue exercise; else an untried one of the least covered topic; else the next one due."""
    tried = [
        s for topic in topics for s in topic.standings if s.mastery is not None and s.exercise != besides
    ]
    due = max(tried, key=lambda standing: _rests_passed(standing, now), default=None)
    if due and _rests_passed(due, now) >= 1:
        return Recommendation(due, Reason.WEAK if (due.mastery or 0) < _WEAK else Reason.UNSEEN_FOR_LONG)
    for topic in sorted(topics, key=lambda topic: topic.practised / len(topic.standings)):
        for standing in topic.standings:
            if standing.mastery is None and standing.exercise != besides:
                return Recommendation(standing, Reason.NEW)
    return Recommendation(due, Reason.REPEAT) if due else None


def _rests_passed(standing: Standing, now: datetime) -> float:
    rest = next(rest for least, rest in _RESTS if (standing.mastery or 0) >= least)
    return (now - (standing.worked_at or now)) / rest
