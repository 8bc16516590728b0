"""What a project's pages add to an answer sheet: its stages, her sketches, and answers gone stale."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from exercises.figures import Figure, FigureError
from exercises.parts.base import Answer
from exercises.variants.exercise import Exercise, Variant
from exercises.variants.stages import Stage
from pruefstand.attempts.models import Draft
from pruefstand.grading import is_blank
from pruefstand.grading.choices import read_values


@dataclass(frozen=True, slots=True)
class Progress:
    stage: Stage
    answered: int
    stale: int
    blank: int = 0
    # Its choices that break a condition.
    broken: int = 0


def basis_of(exercise: Exercise, name: str, answers: Mapping[str, Answer]) -> dict[str, str]:
    """The choices that an answer rests on, as they stand."""
    behind = (choice for choice in exercise.choices_of_part.get(name, ()) if choice != name)
    return {
        c: "".join(str(answers[c]).replace(",", ".").split()) for c in behind if not is_blank(answers.get(c))
    }


def stale_answers(exercise: Exercise, drafts: Mapping[str, Draft]) -> dict[str, list[str]]:
    """For each, the choices that have changed since it was typed. It says nothing about right or wrong."""
    answers, stale = {name: draft.answer for name, draft in drafts.items()}, {}
    for name, draft in drafts.items():
        now = basis_of(exercise, name, answers) if draft.basis and not is_blank(draft.answer) else {}
        if changed := [choice for choice, value in now.items() if draft.basis.get(choice, value) != value]:
            stale[name] = changed
    return stale


def stage_numbered(exercise: Exercise, number: str) -> Stage | None:
    """The first, unless `number` names another. None if the exercise has no stages."""
    named = (stage for stage in exercise.stages if str(stage.number) == number)
    return next(named, next(iter(exercise.stages), None))


def sketches(variant: Variant, answers: Mapping[str, Answer], lang: str) -> list[Figure]:
    """Drawn from her answers alone. One that they do not yet allow is left out."""
    if not variant.exercise.spec.sketch:
        return []
    values, figures = read_values(variant, answers, lang, list(variant.exercise.asked_steps)), []
    for name in variant.exercise.spec.sketch:
        with suppress(FigureError):
            figures.append(variant.figure(name, lang, values))
    return figures
