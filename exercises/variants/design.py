"""A student's own design: the variant as it turns out with her open choices in place of the model's."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from exercises.formula import Undefined
from exercises.parts.base import Value
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from solvers.rounding import same

# What rounding to four digits can do to a value.
_ROUNDING = 5e-4


class _Values(dict[str, Value]):
    """A bad choice can leave later steps without a value."""

    def __missing__(self, name: str) -> Value:
        raise Undefined(f"{name} cannot be computed for these choices")


def with_choices(
    variant: Variant, chosen: Mapping[str, Value], looked_up: Mapping[str, Value] | None = None
) -> Variant:
    """Values are in SI. A choice that is missing is made as the model would make it, given her others.

    Nothing keeps her design clear of a table's edges. So where rounding decides between two rows, the one
    that she has `looked_up` holds.
    """
    steps, si = variant.exercise.steps, _Values(variant.si)
    changed: set[str] = set()
    for step in variant.exercise.designed_steps:
        name = step.name
        value = chosen.get(name) if step.choice else None
        if value is None:
            is_affected = not changed.isdisjoint(step.formula.names)
            value = _computed(step, si) if is_affected else si[name]
        if step.choice:
            value = si[name] if value is None else value
        elif value is not None and (hers := (looked_up or {}).get(name, value)) != value:
            value = next((near for near in _neighbours(step, si, steps) if step.matches(hers, near)), value)
        if value is None:
            del si[name]
        elif is_same(value, si[name]):
            continue
        else:
            si[name] = value
        changed.add(name)
    return replace(variant, si=si) if changed else variant


def is_same(a: Value | None, b: Value | None) -> bool:
    return same(a, b) if isinstance(a, float) and isinstance(b, float) else a == b


def is_valid(design: Variant) -> bool:
    """Whether every step has a value, and every choice meets all its conditions."""
    exercise = design.exercise
    return all(name in design.si for name in exercise.steps) and all(
        rule.holds(design.si) for choice in exercise.choices.values() for rule in choice.rules
    )


def _computed(step: Step, si: Mapping[str, Value]) -> Value | None:
    try:
        return step.compute(si)
    except Undefined:
        return None


def _neighbours(step: Step, si: Mapping[str, Value], steps: Mapping[str, Step]) -> Iterator[Value]:
    inputs = {name: si[name] for name in step.inputs if name in si}
    for name, value in inputs.items():
        if isinstance(value, float) and name in steps and not steps[name].tolerance.exact:
            for factor in (1 - _ROUNDING, 1 + _ROUNDING):
                if (result := _computed(step, _Values(inputs | {name: value * factor}))) is not None:
                    yield result
