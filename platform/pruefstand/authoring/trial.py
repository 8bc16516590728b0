"""A variant as a tutor tries it: marked like any attempt, and stored nowhere."""

from collections.abc import Mapping
from typing import Any
from uuid import UUID

from exercises.parts.base import Answer
from exercises.variants.exercise import Variant
from pruefstand.attempts.drafts import Saved
from pruefstand.attempts.models import Attempt, Draft
from pruefstand.attempts.services import mark_answers
from pruefstand.attempts.sheet import Sheet
from pruefstand.authoring.previewing import STAND_IN
from pruefstand.grading import Policy, is_blank


def trial_context(variant: Variant, answers: Mapping[str, Answer], lang: str) -> dict[str, Any]:
    """For `authoring/trial.html`."""
    attempt = Attempt(id=UUID(int=0), is_practice=False, max_points=variant.exercise.max_points)
    attempt.variant = variant
    drafts = {name: Draft(part=name, answer=answer, revision=0) for name, answer in answers.items()}
    is_tried = not all(map(is_blank, answers.values()))
    marked = mark_answers(attempt, answers, lang, Policy()) if is_tried else None
    sheet = Sheet(attempt, lang, Saved(drafts, {}), submission=marked)
    values = [
        (name, quantity.spec.label, f"{{{name}}}", name in variant.exercise.steps)
        for name, quantity in variant.exercise.quantities.items()
        if name != STAND_IN
    ]
    return {"variant": variant, "sheet": sheet, "values": values, "asks_nothing": STAND_IN in variant.parts}
