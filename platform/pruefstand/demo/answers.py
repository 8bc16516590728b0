"""Answers as a student of some skill might give them."""

from random import Random

from exercises.formula import Undefined
from exercises.parts.base import Answer, Part, Value
from exercises.parts.shapes import GridShape, LineShape, PickShape
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from exercises.variants.step_parts import step_part

_SLIPS = (10, 0.1, 2, -1, 1.17, 0.78)
# By the name of the part. Marking settles some of these, and leaves the others to a tutor.
_OWN_WORDS = {
    "advantages": (
        "Sie ist leiser.",
        "Leiser Lauf, größere Überdeckung",
        "Sie ist billiger herzustellen.",
        "Sie ist leiser, und das Getriebe wird handlicher.",
        "sie ist leiser und das Getriebe wird handlicher",
        "Sie ist leiser und das Getriebe wird viel handlicher.",
    ),
    "drawbacks": (
        "Axialkräfte",
        "Axialkräfte und teurere Fertigung",
        "Weiß ich nicht.",
        "Die Räder wollen seitlich ausweichen.",
    ),
}


def simulated_answers(variant: Variant, skill: float, chance: Random, lang: str) -> dict[str, Answer]:
    """`skill` is about the chance of getting one step right. Later steps build on earlier errors."""
    answers = _calculated(variant, skill, chance, lang)
    for name in variant.exercise.spec.parts:
        part = variant.parts[name]
        if answer := part.model_answer(lang) if chance.random() < skill else _guess(part, chance, lang):
            answers[name] = answer
    return answers


def _calculated(variant: Variant, skill: float, chance: Random, lang: str) -> dict[str, Answer]:
    answers: dict[str, Answer] = {}
    errors: dict[str, Value] = {}
    for step in (node for node in variant.exercise.plan if isinstance(node, Step)):
        if step.spec.points and chance.random() < (1 - skill) ** 2 / 2:
            break
        values = variant.recalculated(dict(errors))
        try:
            value = values[step.name]
            if chance.random() > skill:
                if step.mistakes and chance.random() < 0.75:
                    # Authors tend to list the commonest mistake first.
                    mistake = step.mistakes[int(len(step.mistakes) * chance.random() ** 2)]
                    value = errors[step.name] = mistake.formula.evaluate(values)
                elif step.spec.points and isinstance(value, float):
                    value = errors[step.name] = value * chance.choice(_SLIPS)
        except Undefined:
            continue
        if step.spec.points:
            part = step_part(step, value)
            answer = part.model_answer(lang)
            is_careless = step.is_number and chance.random() < (1 - skill) / 150
            answers[step.name] = f"{answer} oder so" if is_careless else answer
    return answers


def _guess(part: Part, chance: Random, lang: str) -> Answer:
    match part.shape:
        case PickShape(options=options, multiple=multiple):
            option = chance.choice(options).id
            return [option] if multiple else option
        case GridShape(rows=rows, options=options):
            return {row.id: chance.choice(options).id for row in rows}
        case LineShape(symbols=symbols) if symbols:
            return f"2*({part.model_answer(lang)})"
    return chance.choice(_OWN_WORDS.get(part.name, ("",)))
