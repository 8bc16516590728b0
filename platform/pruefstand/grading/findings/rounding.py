"""Whether rounding as the task allows costs marks, and which digits cure that."""

from collections.abc import Mapping, Sequence

from exercises.formula import Undefined
from exercises.notation.numbers import ALL_DIGITS
from exercises.parts.base import Answer, Value
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from exercises.variants.step_parts import step_part
from pruefstand.grading.choices import solution_variant
from pruefstand.grading.marking import grade
from pruefstand.grading.marks import Status
from solvers.text import Text

USUAL_DIGITS = 4
# Digits by step, in place of those that the file sets.
Digits = Mapping[str, int]


def rounded_answers(variant: Variant, lang: str) -> dict[str, Answer]:
    """The answers of a student who rounds every step as the task allows, and goes on with what she wrote."""
    return variant.model_answers(lang) | _as_typed(variant, _rounded_values(variant, {}), lang)


def lost_by_rounding(variant: Variant, lang: str, digits: Digits | None = None) -> list[str]:
    rounded = _rounded_values(variant, digits or {})
    if all(step.matches(rounded[step.name], variant.si[step.name]) for step in variant.exercise.asked_steps):
        return []
    typed = _as_typed(variant, rounded, lang)
    # In her own design, rounding may pick another row of a table, and the other parts follow it.
    answers = solution_variant(variant, typed, lang).model_answers(lang) | typed
    return [
        name
        for name, part in grade(variant, answers, lang).parts.items()
        if part.status != Status.CORRECT and not variant.parts[name].is_essay
    ]


def rounding_advice(failing: Sequence[Variant], variants: Sequence[Variant]) -> Text:
    """Digits that have been tried on all the variants, for as few steps as will do."""
    sample = list(failing[:20])
    while digits := _fewest_digits(sample):
        if (other := next((v for v in variants if _loses(v, digits)), None)) is None:
            names, count = ", ".join(digits), max(digits.values())
            return Text(f"Setzen Sie digits: {count} bei {names}.", f"Set digits: {count} on {names}.")
        sample.insert(0, other)
    return Text(
        "Mehr Stellen helfen nicht. Erweitern Sie die Toleranz, oder meiden Sie die Grenze mit require.",
        "More digits do not help. Widen the tolerance, or keep clear of the limit with require.",
    )


def _fewest_digits(sample: Sequence[Variant]) -> dict[str, int]:
    steps = [step for step in sample[0].exercise.steps.values() if _is_rounded(step) and step.is_calculated]
    for count in range(USUAL_DIGITS + 1, ALL_DIGITS + 1):
        digits = {step.name: count for step in steps if (step.spec.digits or USUAL_DIGITS) < count}
        if any(_loses(variant, digits) for variant in sample):
            continue
        for name in list(digits):
            fewer = {other: count for other in digits if other != name}
            if not any(_loses(variant, fewer) for variant in sample):
                digits = fewer
        return digits
    return {}


def _loses(variant: Variant, digits: Digits) -> bool:
    try:
        return bool(lost_by_rounding(variant, "en", digits))
    except Undefined:
        return True


def _is_rounded(step: Step) -> bool:
    return not (step.spec.hidden or step.choice or step.tolerance.exact)


def _rounded_values(variant: Variant, digits: Digits) -> dict[str, Value]:
    values = dict(variant.si)
    for step in variant.exercise.plan:
        if isinstance(step, Step) and not step.spec.hidden and not step.choice:
            value = step.formula.evaluate(values)
            if _is_rounded(step):
                value = step.rounded(value, digits.get(step.name, step.spec.digits or USUAL_DIGITS))
            values[step.name] = value
    return values


def _as_typed(variant: Variant, values: dict[str, Value], lang: str) -> dict[str, Answer]:
    return {
        step.name: step_part(step, values[step.name]).model_answer(lang)
        for step in variant.exercise.asked_steps
    }
