"""Tolerances so wide that copying a given earns the points."""

import math
from collections.abc import Iterator, Sequence

from exercises.formula.compound import CompoundSort
from exercises.formula.values.arrays import Vector
from exercises.notation.problems import Problem
from exercises.variants.exercise import Exercise, Variant
from exercises.variants.graph import Given, Step
from solvers.rounding import round_down, same
from solvers.text import Text

# Less often it is a coincidence, on which nobody can count.
_TOO_OFTEN = 0.25
_ENOUGH_VARIANTS = 8


def givens_that_pass(exercise: Exercise, variants: Sequence[Variant]) -> Iterator[Problem]:
    for step in exercise.asked_steps if len(variants) >= _ENOUGH_VARIANTS else ():
        if not step.is_number or step.choice:
            continue
        gaps = {
            given.name: found
            for given in _copyable(exercise, step)
            if (found := _usual_gap(step, given, variants))
        }
        if gaps:
            name = next(iter(gaps))
            band = _round_below(min(gaps.values()) / 2 / step.unit.factor)
            # A number without a unit is in the step's own, and "%" would be a share of the key.
            unit = "" if step.unit.text == "%" else "K" if step.unit.temperature else step.unit.text
            advice = f"tolerance: {band:g} {unit}".strip()
            message = Text(
                f"Die Toleranz von {step.name} ist so weit, dass die Angabe {name} als Antwort gilt. "
                f"Setzen Sie bei {step.name} {advice}",
                f"The tolerance of {step.name} is so wide that the given {name} passes for the answer. "
                f"On {step.name}, set {advice}",
            )
            yield exercise.source.problem("given-passes", message, (*step.path, "tolerance"))


def _copyable(exercise: Exercise, step: Step) -> list[Given]:
    """The visible givens of its kind that it is computed from. A series counts with each of its values."""
    series = CompoundSort(Vector, step.unit.dimension)
    used = {name for own in (step.name, *step.ancestors) for name in exercise.steps[own].inputs}
    return [
        given
        for name, given in exercise.givens.items()
        if name in used and given.sort in (step.sort, series) and name in exercise.shown_givens
        if given.unit.converts_to(step.unit) and not given.spec.hand_over
    ]


def _usual_gap(step: Step, given: Given, variants: Sequence[Variant]) -> float | None:
    """If the given passes too often: a distance in SI that it keeps from the key in nearly all variants."""
    values = [(variant.si[given.name], variant.si[step.name]) for variant in variants]
    pairs = [(one, key) for own, key in values for one in (own if isinstance(own, Vector) else (own,))]
    numbers = [(a, b) for a, b in pairs if isinstance(a, float) and isinstance(b, float)]
    if sum(step.matches(a, b) and not same(a, b) for a, b in numbers) < _TOO_OFTEN * len(pairs):
        return None
    gaps = sorted(abs(a - b) for a, b in numbers if not same(a, b))
    return gaps[len(gaps) // 20]


def _round_below(value: float) -> float:
    return float(f"{round_down(value, 10 ** math.floor(math.log10(value))):.1g}")
