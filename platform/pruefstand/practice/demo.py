"""A fictitious student whose simulated answers go through the real marking."""

import random
import secrets
from dataclasses import dataclass
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from exercises.model import Variant
from exercises.parts.base import Answer
from exercises.parts.steps import QuantityPart
from pruefstand.accounts.models import User
from pruefstand.attempts.drafts import Edit, save_drafts
from pruefstand.attempts.models import Attempt
from pruefstand.practice.progress import topics_for
from pruefstand.practice.services import check_answers, latest_attempt, practise

EMAIL = "student@demo.example"
_ATTEMPTS = 18
_EXERCISES_A_TOPIC = 3


@dataclass(frozen=True, slots=True)
class Login:
    role: str
    email: str
    password: str


@transaction.atomic
def create_demo_student() -> Login:
    """Safe to repeat: she keeps her history and gets a new password."""
    user, created = User.objects.get_or_create(
        email=EMAIL, defaults={"first_name": "Dora", "last_name": "Demo", "student_number": "0000001"}
    )
    password = secrets.token_urlsafe(9)
    user.set_password(password)
    user.save()
    if created:
        _simulate_history(user)
    return Login("student", EMAIL, password)


def simulated_answers(variant: Variant, skill: float, chance: random.Random, lang: str) -> dict[str, Answer]:
    """Each part is right with the probability `skill`. Otherwise a number is off, and the rest left blank."""
    answers: dict[str, Answer] = {}
    for name, part in variant.parts.items():
        if chance.random() < skill:
            answers[name] = part.model_answer(lang)
        elif isinstance(part, QuantityPart):
            answers[name] = part.step.format(float(part.key) * chance.choice((0.5, 1.25, 2)), lang)
    return answers


def _simulate_history(user: User) -> None:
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
