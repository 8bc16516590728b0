"""The rules of practice: which attempt she gets, and what counts towards her progress."""

from collections.abc import Collection, Mapping, Sequence

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from exercises.models import StoredExercise
from exercises.parts.base import Answer, Part
from exercises.parts.shapes import GridShape, PickShape
from pruefstand.accounts.models import User
from pruefstand.assignments.secrecy import assigned_givens
from pruefstand.attempts.drafts import Saved, read_drafts
from pruefstand.attempts.models import Attempt, Submission
from pruefstand.attempts.self_marking import store_ticks
from pruefstand.attempts.services import draw_attempt, is_try, submit_answers
from pruefstand.attempts.sheet import Sheet
from pruefstand.grading import Status, is_blank


def practice_attempts(user: User | None) -> QuerySet[Attempt]:
    """Hers, the newest first."""
    attempts = Attempt.objects.filter(user=user, is_practice=True) if user else Attempt.objects.none()
    return (
        attempts.select_related("version__exercise")
        .defer("version__source", "version__exercise__search_text")
        .order_by("-started_at")
    )


def latest_attempt(user: User | None, exercise: StoredExercise) -> Attempt | None:
    return practice_attempts(user).filter(version__exercise=exercise).first()


def stored_sheet(attempt: Attempt, lang: str) -> Sheet:
    return Sheet(attempt, lang, Saved(read_drafts(attempt), {}), submission=attempt.submissions.last())


def is_finished(attempt: Attempt) -> bool:
    return attempt.has_full_marks or attempt.solution_seen_at is not None


@transaction.atomic
def practise(user: User, exercise: StoredExercise, lang: str, *, leaving: Attempt | None = None) -> Attempt:
    """Her unfinished attempt, or else new numbers. The attempt that she is `leaving` is never resumed."""
    # A double click waits here, and then finds the attempt that the first click started.
    User.objects.select_for_update().get(pk=user.pk)
    latest = latest_attempt(user, exercise)
    if latest and latest != leaving and not is_finished(latest) and not (leaving and latest.drafts.exists()):
        return latest
    assert exercise.current_version is not None
    assigned = assigned_givens(user.pk, exercise.pk)
    attempt = draw_attempt(user, exercise.current_version, lang, is_practice=True, avoiding=assigned)
    attempt.save(force_insert=True)
    return attempt


@transaction.atomic
def check_answers(attempt: Attempt, answers: Mapping[str, Answer], lang: str) -> Submission | None:
    """None if there is nothing to check."""
    if all(map(is_blank, answers.values())):
        return None
    submission = submit_answers(attempt, answers, lang)
    if not submission.after_solution:
        attempt.mastery = mastery(attempt.variant.parts, list(attempt.submissions.all()))
        attempt.save(update_fields=["mastery"])
    return submission


@transaction.atomic
def mark_herself(attempt: Attempt, ticks: Mapping[str, Collection[str]], lang: str) -> None:
    if store_ticks(attempt, ticks, lang) and (latest := attempt.submissions.last()):
        submit_answers(attempt, latest.answers, latest.language)


@transaction.atomic
def reveal_solution(attempt: Attempt) -> None:
    unseen = Attempt.objects.filter(pk=attempt.pk, solution_seen_at=None)
    # Reading the solution without a try shows a weak spot, too.
    unseen.filter(mastery=None).update(mastery=0)
    unseen.update(solution_seen_at=timezone.now())
    attempt.refresh_from_db(fields=["mastery", "solution_seen_at"])


def mastery(parts: Mapping[str, Part], submissions: Sequence[Submission]) -> float | None:
    """The share of the points that she earned on her own, or None while nothing was judged.

    A typed answer counts with its best try. A picked one counts with its first, since the second is
    no feat. A part whose model answer was shown in place of a mark is left out.
    """
    earned: dict[str, float] = {}
    shown: set[str] = set()
    for submission in submissions:
        for name, result in submission.result.parts.items():
            if result.status == Status.REVIEW:
                shown.add(name)
            elif is_try(result.status) and name not in shown:
                first = earned.setdefault(name, result.points)
                if not isinstance(parts[name].shape, PickShape | GridShape):
                    earned[name] = max(first, result.points)
    counted = parts.keys() - shown
    if not earned.keys() & counted:
        return None
    share = sum(earned.get(name, 0) for name in counted) / sum(parts[name].points for name in counted)
    return round(max(0.0, share), 6)
