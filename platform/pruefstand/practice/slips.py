"""The slips that she keeps making."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from exercises.notation.problems import ExerciseError
from pruefstand.attempts.models import Attempt
from pruefstand.grading.diagnosis import SLIPS
from pruefstand.practice.evidence import Observation
from solvers.text import LANGUAGES, Text

REMEMBERED = timedelta(days=30)


@dataclass(frozen=True, slots=True)
class RecurringSlip:
    title: Text
    # Markdown, as she has read it under her answer.
    hint: Text
    # The attempts in which she made it.
    count: int
    latest: Observation


def recurring_slips(observations: Iterable[Observation], now: datetime) -> list[RecurringSlip]:
    """Those of two attempts or more, the most frequent first. An author's belongs to its exercise."""
    made: dict[tuple[str, int | None], list[Observation]] = {}
    for seen in observations:
        for diagnosis in sorted(seen.diagnoses) if now - seen.at <= REMEMBERED else ():
            exercise = None if diagnosis in SLIPS else seen.attempt.version.exercise_id
            made.setdefault((diagnosis, exercise), []).append(seen)
    found = []
    for (diagnosis, _), times in made.items():
        count, latest = len({seen.attempt.pk for seen in times}), times[-1]
        if count > 1 and (words := SLIPS.get(diagnosis) or _authors_words(latest.attempt, diagnosis)):
            found.append(RecurringSlip(words[0], words[1], count, latest))
    return sorted(found, key=lambda slip: (slip.count, slip.latest.at), reverse=True)


def _authors_words(attempt: Attempt, diagnosis: str) -> tuple[Text, Text] | None:
    try:
        variant = attempt.variant
        hints = {slip.id: slip.hint for step in variant.exercise.steps.values() for slip in step.mistakes}
        for part in variant.parts.values():
            hints |= part.named_mistakes
    except ExerciseError:
        return None
    if diagnosis not in hints:
        return None
    return attempt.version.exercise.title, Text(*(variant.fill(hints[diagnosis], lang) for lang in LANGUAGES))
