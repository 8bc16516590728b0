"""Where a student stands, and which steps lie between there and a question."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from exercises.variants.exercise import Exercise, Variant
from exercises.variants.graph import Step
from pruefstand.grading.choices import Design, read_values
from pruefstand.grading.follow_through import OwnWork


@dataclass(frozen=True, slots=True)
class Route:
    """Both in the order to calculate in."""

    # The nearest steps that are questions of their own.
    earlier: tuple[Step, ...]
    # The steps from there on, which nobody asks for.
    between: tuple[Step, ...]


def inputs_of(exercise: Exercise, name: str) -> list[str]:
    """What a question is directly calculated from. For an open choice, what limits it beforehand."""
    step = exercise.steps.get(name)
    if step is None:
        return list(dict.fromkeys(n for f in exercise.part_formulas[name].values() for n in f.names))
    if step.choice is None:
        return list(step.inputs)
    place = {other: index for index, other in enumerate(exercise.steps)}
    used = dict.fromkeys(other for rule in step.choice.rules for other in rule.names)
    return [other for other in used if place.get(other, -1) < place[name]]


def route_to(exercise: Exercise, name: str) -> Route:
    waiting, steps = inputs_of(exercise, name), exercise.steps
    for used in waiting:
        if used in steps and not steps[used].spec.points:
            waiting += [other for other in steps[used].inputs if other not in waiting]
    found = [n for n in exercise.plan if isinstance(n, Step) and n.name in waiting and not n.spec.hidden]
    return Route(
        tuple(step for step in found if step.spec.points),
        tuple(step for step in found if not step.spec.points),
    )


def work_so_far(variant: Variant, answers: Mapping[str, Any], lang: str, before: str) -> OwnWork:
    """Her answers to the steps that the question `before` rests on, judged on her own design."""
    exercise, design = variant.exercise, Design.read(variant, answers, lang)
    work = OwnWork(design.variant)
    on_the_way = work.on_the_way(inputs_of(exercise, before))
    steps = [step for step in exercise.asked_steps if step.name in on_the_way and not step.choice]
    work.right |= {name: value for name, value in design.chosen.items() if name in on_the_way}
    for name, value in read_values(variant, answers, lang, steps).items():
        if name in design.variant.si:
            work.record(exercise.steps[name], value, work.judge(exercise.steps[name], value))
    return work
