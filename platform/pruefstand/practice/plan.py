"""Her days until the exam, filled in the order of "practise next"."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta

from django.utils import timezone

from pruefstand.assignments import mock_exam
from pruefstand.practice.expected_time import expected_minutes
from pruefstand.practice.learner import Learner
from pruefstand.practice.progress import Topic
from pruefstand.practice.recommendation import Recommendation, by_urgency

SHOWN_DAYS = 14
# That leaves a day to mend what it shows.
_MOCK_BEFORE = timedelta(days=2)


@dataclass(slots=True)
class Day:
    day: date
    has_mock_exam: bool = False
    # Expected of what she has already worked on.
    minutes_done: int = 0
    entries: list[Recommendation] = field(default_factory=list)

    @property
    def minutes(self) -> int:
        exercises = sum(expected_minutes(entry.standing.exercise) for entry in self.entries)
        return exercises + mock_exam.MINUTES * self.has_mock_exam


@dataclass(frozen=True, slots=True)
class Plan:
    days_left: int
    days: Sequence[Day]
    # The untried exercises that find no room, and the minutes that they would take.
    left_out: int
    minutes_short: int

    @property
    def shown_days(self) -> list[Day]:
        return [day for day in self.days if day.minutes or day.minutes_done][:SHOWN_DAYS]


def plan_for(topics: Sequence[Topic], now: datetime, learner: Learner) -> Plan | None:
    """It holds each exercise once. How she does then decides whether and when it comes again."""
    goal, today = learner.goal, timezone.localdate(now)
    if goal is None:
        return None
    days_left = (goal.day - today).days
    days = [Day(today + timedelta(days=number)) for number in range(max(1, days_left))]
    worked = {seen.attempt for seen in learner.observations if timezone.localdate(seen.at) == today}
    days[0].minutes_done = sum(expected_minutes(attempt.version.exercise) for attempt in worked)
    for day in days[1:]:
        day.has_mock_exam = day.day == goal.day - _MOCK_BEFORE and mock_exam.mock_exams().exists()
    entries = list(by_urgency(topics, now, learner))
    # A later repetition keeps its day, so it gets its room first.
    later = [entry for entry in entries if entry.due and timezone.localdate(entry.due) > today]
    left_out = []
    for entry in [*later, *(entry for entry in entries if entry not in later)]:
        minutes = expected_minutes(entry.standing.exercise)
        first = timezone.localdate(entry.due or now)
        if room := next((d for d in days if d.day >= first and _fits(d, minutes, goal.minutes_a_day)), None):
            room.entries.append(entry)
        elif entry.due is None:
            left_out.append(minutes)
    return Plan(days_left, days, len(left_out), sum(left_out))


def _fits(day: Day, minutes: int, allowed: int) -> bool:
    """An exercise that is longer than her day gets one to itself."""
    taken = day.minutes + day.minutes_done
    return not taken or taken + minutes <= allowed
