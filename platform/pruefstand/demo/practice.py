"""Some weeks of practice, so that the progress page has something to show."""

import random
from datetime import timedelta

from django.utils import timezone

from pruefstand.accounts.models import User
from pruefstand.attempts.drafts import Edit, save_drafts
from pruefstand.attempts.models import Attempt
from pruefstand.demo.answers import simulated_answers
from pruefstand.practice.progress import topics_for
from pruefstand.practice.services import check_answers, latest_attempt, practise

_ATTEMPTS = 18
_EXERCISES_A_TOPIC = 3


def simulate_practice(user: User) -> None:
    chance = random.Random(1)
    exercises = [s.exercise for topic in topics_for(user)[:5] for s in topic.standings[:_EXERCISES_A_TOPIC]]
    for number in range(_ATTEMPTS if exercises else 0):
        exercise = chance.choice(exercises)
        attempt = practise(user, exercise, "de", leaving=latest_attempt(user, exercise))
        answers = simulated_answers(attempt.variant, 0.5 + 0.5 * number / _ATTEMPTS, chance, "de")
        save_drafts(attempt, {name: Edit(answer) for name, answer in answers.items()}, "de")
        check_answers(attempt, answers, "de")
        when = timezone.now() - timedelta(days=_ATTEMPTS - number, minutes=chance.randrange(300))
        Attempt.objects.filter(pk=attempt.pk).update(started_at=when, worked_at=when)
        attempt.submissions.update(created_at=when)
