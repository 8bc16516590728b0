"""Each question of a theory exercise is a card. FSRS says when it is due, from a replay of her answers."""

from collections.abc import Iterable
from datetime import UTC, timedelta

from fsrs import Card, Rating, Scheduler

from pruefstand.practice.evidence import Observation
from pruefstand.practice.progress import MASTERED, WEAK

# The chance of recall at which a card is due.
RETENTION, RETENTION_FOR_EXAM = 0.9, 0.95
_SOON = (timedelta(minutes=30),)


def cards_from(observations: Iterable[Observation], retention: float) -> dict[int, dict[str, Card]]:
    """By the id of the exercise and the name of the question."""
    scheduler = Scheduler(
        desired_retention=retention, learning_steps=_SOON, relearning_steps=_SOON, enable_fuzzing=False
    )
    decks: dict[int, dict[str, Card]] = {}
    for seen in observations:
        exercise = seen.attempt.version.exercise
        if not exercise.is_calculation:
            deck, at = decks.setdefault(exercise.pk, {}), seen.at.astimezone(UTC)
            # Without an id, the library sleeps to make one.
            card = deck.get(seen.part) or Card(card_id=len(deck), due=at)
            deck[seen.part], _ = scheduler.review_card(card, _rating(seen.share), at)
    return decks


def _rating(share: float) -> Rating:
    return Rating.Good if share >= MASTERED else Rating.Hard if share >= WEAK else Rating.Again
