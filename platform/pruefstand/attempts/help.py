"""The help that a student has taken for each question. Who may take it, and when, is the caller's rule."""

from collections.abc import Iterable, Mapping

from django.db import transaction
from django.utils import timezone

from exercises.parts.base import Answer
from pruefstand.attempts.models import Attempt, Help, Upcoming
from pruefstand.grading.hinting.ladder import Hint, ladder
from pruefstand.rows import store_fields
from solvers.text import LANGUAGES


def helps_of(attempt: Attempt) -> dict[str, Help]:
    return {taken.part: taken for taken in Help.objects.filter(attempt=attempt)}


def locked_help(attempt: Attempt, name: str) -> Help:
    """Inside a transaction. Writing the attempt first makes simultaneous requests queue."""
    attempt.worked_at = timezone.now()
    store_fields([attempt], "worked_at")
    return Help.objects.filter(attempt=attempt, part=name).first() or Help(attempt=attempt, part=name)


@transaction.atomic
def take_hint(
    attempt: Attempt, name: str, answers: Mapping[str, Answer], lang: str, seen: int | None = None
) -> bool:
    """The gentlest that she has not had. With `seen`, only if she has had just that many, so that a double
    click takes one. False if none was taken."""
    taken = locked_help(attempt, name)
    if seen is not None and seen != len(taken.hints):
        return False
    is_graded, had = not attempt.is_practice, {hint["key"] for hint in taken.hints}
    # Her numbers are read in the language that she typed them in, whichever they are shown in.
    worded = {
        shown_in: ladder(attempt.variant, name, answers, shown_in, is_graded=is_graded, typed_in=lang)
        for shown_in in LANGUAGES
    }
    unseen = [hint for hint in worded[lang] if hint.key not in had]
    if not unseen:
        if taken.pk and not any(hint.is_provisional for hint in worded[lang]):
            taken.upcoming = Upcoming.NOTHING
            taken.save()
        return False
    hint, *later = unseen
    checks = attempt.submissions.count()
    texts = {
        shown_in: next((same for same in hints if same.key == hint.key), hint).markdown
        for shown_in, hints in worded.items()
    }
    taken.hints = [*taken.hints, {"key": hint.key, "after": checks, **texts}]
    taken.upcoming, taken.is_unfolded = _upcoming(hint, later), True
    if hint.reveals and taken.revealed_after is None:
        taken.revealed_after = checks
    taken.save()
    return True


def _upcoming(hint: Hint, later: list[Hint]) -> Upcoming:
    if later:
        return Upcoming.ANSWER if later[0].reveals else Upcoming.HINT
    return Upcoming.ANSWER if hint.is_provisional else Upcoming.NOTHING


@transaction.atomic
def note_revealed(attempt: Attempt, names: Iterable[str]) -> None:
    checks = attempt.submissions.count()
    for name in names:
        taken = locked_help(attempt, name)
        if taken.revealed_after is None:
            taken.revealed_after, taken.is_unfolded = checks, True
            taken.save()


def requested(action: str, verb: str, attempt: Attempt) -> tuple[str, int | None] | None:
    """The question and the count in a button's value, such as `hint:F_A` or `hint:F_A:2`."""
    said, name, count = [*action.split(":"), "", ""][:3]
    if said != verb or name not in attempt.variant.parts:
        return None
    return name, int(count) if count.isascii() and count.isdecimal() and len(count) < 5 else None


def place_of(attempt: Attempt, name: str) -> str:
    """What follows the address of a sheet to lead to one question."""
    stages = (f"?stage={stage.number}" for stage in attempt.variant.exercise.stages if name in stage.parts)
    return f"{next(stages, '')}#{attempt.anchor(name)}"
