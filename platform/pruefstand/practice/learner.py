"""All that is known of one student when her practice is planned."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from django.utils import timezone
from fsrs import Card

from pruefstand.accounts.models import User
from pruefstand.practice.cards import RETENTION, RETENTION_FOR_EXAM, cards_from
from pruefstand.practice.evidence import Observation, observations
from pruefstand.practice.models import ExamGoal
from pruefstand.practice.skills import Method, Skill, skills_from


@dataclass(frozen=True)
class Learner:
    observations: Sequence[Observation] = ()
    # None once its day has passed.
    goal: ExamGoal | None = None

    @cached_property
    def skills(self) -> Mapping[Method, Skill]:
        return skills_from(self.observations)

    @cached_property
    def cards(self) -> Mapping[int, Mapping[str, Card]]:
        return cards_from(self.observations, RETENTION_FOR_EXAM if self.goal else RETENTION)


def learner_of(user: User | None, now: datetime) -> Learner:
    if user is None:
        return Learner()
    goal = ExamGoal.objects.filter(user=user, day__gte=timezone.localdate(now)).first()
    return Learner(observations(user), goal)


def move_goal(guest: User, user: User, **_: Any) -> None:
    """What she has just set as a guest replaces the account's."""
    if ExamGoal.objects.filter(user=guest).exists():
        ExamGoal.objects.filter(user=user).delete()
        ExamGoal.objects.filter(user=guest).update(user=user)
