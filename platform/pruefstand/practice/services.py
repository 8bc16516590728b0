"""The rules of practice: which attempt she gets, and what counts towards her progress."""

from collections.abc import Collection, Mapping, Sequence

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from exercises.models import StoredExercise
from exercises.parts.base import Answer, Part
from exercises.parts.shapes import GridShape, PickShape
from exercises.variants.stages import Stage
from pruefstand.accounts.models import User
from pruefstand.assignments.secrecy import assigned_givens
from pruefstand.attempts.drafts import Saved, read_drafts, storable
from pruefstand.attempts.exam_style import unfold_failed
from pruefstand.attempts.help import helps_of, locked_help, note_revealed
from pruefstand.attempts.models import Attempt, Help, Submission
from pruefstand.attempts.self_marking import store_ticks
from pruefstand.attempts.services import draw_attempt, is_try, submit_answers
from pruefstand.attempts.sheet import Sheet
from pruefstand.attempts.working import count_answered
from pruefstand.grading import Status

# Of what a question counts towards her progress: what each hint takes, and what hints always leave.
_HINT_SHARE, _LEAST_SHARE = 0.1, 0.5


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
    attempt.is_exam_style = bool(latest and latest.is_exam_style)
    attempt.save(force_insert=True)
    return attempt


def set_exam_style(attempt: Attempt, is_exam_style: bool) -> None:
    attempt.is_exam_style = is_exam_style
    attempt.save(update_fields=["is_exam_style"])


@transaction.atomic
def keep_intermediate(attempt: Attempt, name: str, typed: Mapping[str, str]) -> None:
    taken = locked_help(attempt, name)
    taken.intermediate = storable(typed)
    taken.save()


@transaction.atomic
def check_answers(attempt: Attempt, answers: Mapping[str, Answer], lang: str) -> Submission | None:
    """None if there is nothing to check."""
    if not count_answered(answers):
        return None
    submission = submit_answers(attempt, answers, lang)
    if not submission.after_solution:
        attempt.mastery = mastery(attempt.variant.parts, list(attempt.submissions.all()), helps_of(attempt))
        attempt.save(update_fields=["mastery"])
    unfold_failed(attempt, answers, submission.result)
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


@transaction.atomic
def reveal_stage(attempt: Attempt, stage: Stage) -> None:
    """The other stages go on counting."""
    note_revealed(attempt, sorted(stage.parts))
    if all(is_revealed(attempt, other) for other in attempt.variant.exercise.stages):
        reveal_solution(attempt)


def is_revealed(attempt: Attempt, stage: Stage | None) -> bool:
    if attempt.solution_seen_at or stage is None:
        return attempt.solution_seen_at is not None
    revealed = attempt.helps.exclude(revealed_after=None).values_list("part", flat=True)
    return stage.parts <= set(revealed)


def own_share(taken: Help | None, check: int) -> float:
    """How much of an answer in her check with that number is her own work."""
    if taken is None:
        return 1.0
    if taken.revealed_after is not None and taken.revealed_after < check:
        return 0.0
    return max(_LEAST_SHARE, 1 - _HINT_SHARE * sum(hint["after"] < check for hint in taken.hints))


def mastery(
    parts: Mapping[str, Part], submissions: Sequence[Submission], helps: Mapping[str, Help] | None = None
) -> float | None:
    """The share of the points that she earned on her own, or None while nothing was judged.

    A typed answer counts with its best try. A picked one counts with its first, since the second is
    no feat. A part whose model answer was shown in place of a mark is left out. Help lowers only its own
    question, and only from then on.
    """
    earned: dict[str, float] = {}
    shown: set[str] = set()
    for submission in submissions:
        for name, result in submission.result.parts.items():
            if result.status == Status.REVIEW:
                shown.add(name)
            elif is_try(result.status) and name not in shown:
                own = result.points * own_share((helps or {}).get(name), submission.number)
                first = earned.setdefault(name, own)
                if not isinstance(parts[name].shape, PickShape | GridShape):
                    earned[name] = max(first, own)
    counted = parts.keys() - shown
    if not earned.keys() & counted:
        return None
    share = sum(earned.get(name, 0) for name in counted) / sum(parts[name].points for name in counted)
    return round(max(0.0, share), 6)
