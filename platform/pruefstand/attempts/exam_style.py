"""Practice that asks only for each sub-task's result, until she fails at it or asks for the steps."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from django.db import transaction

from exercises.parts.base import Answer
from exercises.variants.subtasks import results_by_step
from pruefstand.attempts.help import helps_of, locked_help
from pruefstand.attempts.models import Attempt, Help
from pruefstand.grading import PartResult, Result, Status, is_blank

_EARNING = (Status.CORRECT, Status.FOLLOW_THROUGH)


def folded_steps(
    attempt: Attempt, answers: Mapping[str, Answer], helps: Mapping[str, Help] | None = None
) -> dict[str, list[str]]:
    """The steps that are not asked at present, each with the results that stand for it."""
    if not attempt.is_exam_style:
        return {}
    helps = helps_of(attempt) if helps is None else helps
    unfolded = {name for name, taken in helps.items() if taken.is_unfolded}
    return {
        name: results
        for name, results in results_by_step(attempt.variant.exercise).items()
        if is_blank(answers.get(name)) and unfolded.isdisjoint([name, *results])
    }


def with_folded_steps(result: Result, folded: Mapping[str, list[str]]) -> Result:
    """Right results earn the points of the steps that they stand for."""
    carried = {
        name: PartResult(Status.CORRECT, result.parts[name].max_points, result.parts[name].max_points)
        for name, results in folded.items()
        if all(result.parts[other].status in _EARNING for other in results)
    }
    gained = sum(part.points for part in carried.values())
    return replace(result, points=round(result.points + gained, 6), parts={**result.parts, **carried})


@transaction.atomic
def unfold(attempt: Attempt, names: Iterable[str]) -> None:
    for name in names:
        taken = locked_help(attempt, name)
        taken.is_unfolded = True
        taken.save()


def unfold_failed(attempt: Attempt, answers: Mapping[str, Answer], result: Result) -> None:
    standing_in = {name for results in folded_steps(attempt, answers).values() for name in results}
    failed = (Status.WRONG, Status.PARTIAL)
    unfold(attempt, sorted(name for name in standing_in if result.parts[name].status in failed))
