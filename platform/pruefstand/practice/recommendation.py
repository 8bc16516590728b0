"""Which exercise to practise next: what is due, then what trains the methods that she lacks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from enum import StrEnum

from django.utils import timezone

from exercises.models import StoredExercise
from pruefstand.practice.expected_time import expected_minutes
from pruefstand.practice.learner import Learner
from pruefstand.practice.progress import MASTERED, WEAK, Standing, Topic
from pruefstand.practice.skills import Method, methods_by_part

_DAY = timedelta(days=1)
# How long a calculation rests, by the least mastery that earns that rest.
_RESTS = ((MASTERED, 14 * _DAY), (WEAK, 3 * _DAY), (0, timedelta(minutes=30)))
# A project is no exercise for one sitting.
_LONGEST_PLANNED = 90


class Reason(StrEnum):
    WEAK = "weak"
    UNSEEN_FOR_LONG = "unseen-for-long"
    CARDS_DUE = "cards-due"
    WEAK_METHOD = "weak-method"
    NEW = "new"
    REPEAT = "repeat"


@dataclass(frozen=True, slots=True)
class Recommendation:
    standing: Standing
    reason: Reason
    # The weak one that it trains.
    method: Method | None = None
    # None if it is no repetition.
    due: datetime | None = None


def recommend(
    topics: Sequence[Topic],
    now: datetime,
    besides: StoredExercise | None = None,
    learner: Learner | None = None,
) -> Recommendation | None:
    return next(by_urgency(topics, now, learner or Learner(), besides), None)


def by_urgency(
    topics: Sequence[Topic], now: datetime, learner: Learner, besides: StoredExercise | None = None
) -> Iterator[Recommendation]:
    """Each exercise once. Before an exam, what she has never tried goes before what she has mastered."""
    topics = exam_topics(topics, learner)
    standings = [s for topic in topics for s in topic.standings if s.exercise != besides]
    if learner.goal:
        standings = [s for s in standings if expected_minutes(s.exercise) <= _LONGEST_PLANNED]
    repeats = [repeat for standing in standings if (repeat := _repetition(standing, learner))]
    repeated = {repeat.standing.exercise.pk for repeat in repeats}
    untried = [standing for standing in standings if standing.exercise.pk not in repeated]
    due = sorted(
        (r for r in repeats if r.due and r.due <= now), key=lambda r: _lateness(r, now), reverse=True
    )
    can_wait = [
        r for r in due if learner.goal and r.reason == Reason.UNSEEN_FOR_LONG and r.standing.is_mastered
    ]
    yield from (repeat for repeat in due if repeat not in can_wait)
    yield from _untried(topics, untried, learner)
    yield from can_wait
    for repeat in sorted((r for r in repeats if r.due and r.due > now), key=lambda r: r.due or now):
        yield Recommendation(repeat.standing, Reason.REPEAT, due=repeat.due)


def exam_topics(topics: Sequence[Topic], learner: Learner) -> Sequence[Topic]:
    """A topic that she asks for by itself is served even if her exam leaves it out."""
    return [topic for topic in topics if learner.goal and topic.slug in learner.goal.topics] or topics


def methods_of(standing: Standing) -> frozenset[Method]:
    if not standing.exercise.is_calculation:
        return frozenset()
    return frozenset[Method]().union(*methods_by_part(standing.exercise.current_version).values())


def _repetition(standing: Standing, learner: Learner) -> Recommendation | None:
    worked_at = standing.worked_at
    if deck := learner.cards.get(standing.exercise.pk):
        # A card that she has just passed over must not bring its exercise back at once.
        dues = (
            worked_at + _DAY if worked_at and card.due <= worked_at else card.due for card in deck.values()
        )
        return Recommendation(standing, Reason.CARDS_DUE, due=min(dues))
    if standing.mastery is None or worked_at is None:
        return None
    rest = next(rest for least, rest in _RESTS if standing.mastery >= least)
    if learner.goal:
        exam = timezone.make_aware(datetime.combine(learner.goal.day, time.min))
        rest = min(rest, max(_DAY, (exam - worked_at) / 2))
    reason = Reason.WEAK if standing.mastery < WEAK else Reason.UNSEEN_FOR_LONG
    return Recommendation(standing, reason, due=worked_at + rest)


def _lateness(repeat: Recommendation, now: datetime) -> float:
    """The time since it was due, in rests. What only a mock exam has tested counts in days."""
    due, worked_at = repeat.due or now, repeat.standing.worked_at
    return (now - due) / (due - worked_at if worked_at and worked_at < due else _DAY)


def _untried(
    topics: Sequence[Topic], untried: Sequence[Standing], learner: Learner
) -> Iterator[Recommendation]:
    """One for each weak method, and then the least covered topic in turn. Each pick counts as done."""
    weak = {method: skill.level for method, skill in learner.skills.items() if skill.is_weak}
    known = learner.skills.keys() - weak.keys()
    practised = {topic.slug: topic.practised for topic in topics}
    sizes = {topic.slug: len(topic.standings) for topic in topics}
    left = {standing.exercise.pk: standing for standing in untried}
    methods = {pk: methods_of(s) if weak or learner.goal else frozenset() for pk, s in left.items()}

    def mending(pk: int) -> float:
        return sum(1 - weak[m] for m in methods[pk] if m in weak) / expected_minutes(left[pk].exercise)

    def need(pk: int) -> tuple[float, int, float]:
        """Before an exam, the most methods that she has not met for her time. Theory is all unmet."""
        exercise = left[pk].exercise
        unmet = len(methods[pk] - known) if exercise.is_calculation else exercise.part_count / 2
        gain = unmet / expected_minutes(exercise) if learner.goal else 0
        return practised[exercise.topic] / sizes[exercise.topic], list(sizes).index(exercise.topic), -gain

    while left:
        pk = max(left, key=mending)
        if mending(pk):
            method = min(methods[pk] & weak.keys(), key=lambda m: (weak[m], m.anchor))
            yield Recommendation(left[pk], Reason.WEAK_METHOD, method)
        else:
            pk = min(left, key=need)
            yield Recommendation(left[pk], Reason.NEW)
        weak = {method: level for method, level in weak.items() if method not in methods[pk]}
        known |= methods[pk]
        practised[left.pop(pk).exercise.topic] += 1
